import {
  Inputs,
  applyChanges,
  checkEdit,
  editLines,
  findInputs,
  isGenerated,
  namesFolder,
  readRequest
} from "./chunk-7F55CNXX.js";
import "./chunk-RLWE6NZR.js";
import {
  emojiPattern,
  expandShortcodes,
  nameFrom,
  parse,
  readPages
} from "./chunk-MFV3RIGD.js";
import "./chunk-BGYMBWEC.js";
import "./chunk-WGYU37PU.js";
import "./chunk-LEHLT4KR.js";
import {
  collect,
  textOf
} from "./chunk-EPM37ANF.js";
import "./chunk-UCQZV3EH.js";
import {
  countLines,
  failure,
  isProjectName,
  oneLine,
  reasonOf,
  warnTo
} from "./chunk-RAHPXOM4.js";
import {
  settingTable
} from "./chunk-EZ74ULDZ.js";

// src/run/init/index.ts
import { basename as basename3, extname } from "node:path";
import { VFile } from "vfile";
import { stringify } from "yaml";

// src/run/init/advice.ts
function shellWord(word) {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function adviceFor(inputs, caller) {
  const quoted = inputs.map((name) => JSON.stringify(name));
  const step = [
    caller?.kind === "workflow" ? `In ${caller.path}, replace the step by:` : "To renew it in a GitHub workflow, add this step:",
    "",
    "  - uses: OWNER/panvimdoc-ts@COMMIT",
    ...inputs.length > 0 ? ["    with:", `      pandoc: ${JSON.stringify(inputs.join("\n"))}`] : []
  ];
  const hook = [
    caller?.kind === "hook" ? `In ${caller.path}, replace the hook by:` : "To renew it on each commit, add this to .pre-commit-config.yaml:",
    "",
    "  - repo: https://github.com/OWNER/panvimdoc-ts",
    "    rev: COMMIT",
    "    hooks:",
    "      - id: panvimdoc",
    ...inputs.length > 0 ? [`        args: [${quoted.join(", ")}]`] : []
  ];
  const parts = [
    [`To write the help, run: ${["panvimdoc-ts", ...inputs.map(shellWord)].join(" ")}`],
    ...caller?.kind === "hook" ? [] : [step],
    ...caller?.kind === "workflow" ? [] : [hook],
    ["OWNER and COMMIT are those of the repository that you installed this from."]
  ];
  return parts.map((lines) => `${lines.join("\n")}
`).join("\n");
}

// src/run/init/callers.ts
import { basename, resolve } from "node:path";
import { parse as parse2 } from "yaml";
function listOf(value) {
  return Array.isArray(value) ? value.filter((item) => item !== null && item !== void 0) : [];
}
function callsInScript(script, readArguments) {
  const calls = script.replace(/\\\r?\n/g, " ").matchAll(/^[^#\n]*?\bpanvimdoc(?:\.sh|-ts)[ \t]+(.*)/gm);
  return [...calls].flatMap(([, rest = ""]) => {
    const words = rest.match(/(?:"[^"]*"|'[^']*'|[^\s"';&|<>])+|[;&|<>].*/g) ?? [];
    const args = words.filter((word) => !/^[;&|<>]/.test(word)).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2").replace(/^(--[\w-]+=)?.*\$[\w{(].*/, "$1"));
    return args.some((word) => word.startsWith("-")) ? [() => readArguments(args)] : [];
  });
}
function expanded(value, env, onUnknown) {
  let isKnown = true;
  const text = String(value ?? "").replace(/\$\{\{\s*(.*?)\s*\}\}/g, (whole, name) => {
    const known = name === "github.event.repository.name" ? basename(resolve()) : env[name.replace(/^env\./, "")];
    if (typeof known === "string" && !known.includes("${{")) return known;
    onUnknown(whole);
    isKnown = false;
    return "";
  });
  return isKnown ? text.trim() : "";
}
function callsInWorkflow(config, readArguments, onUnknown) {
  return Object.values(config.jobs ?? {}).flatMap(
    (job) => listOf(job?.steps).flatMap((step) => {
      if (typeof step.run === "string") return callsInScript(step.run, readArguments);
      if (!/\/panvimdoc(-ts)?(@|$)/i.test(String(step.uses))) return [];
      const env = { ...config.env, ...job?.env, ...step.env };
      const inputs = new Map(
        Object.entries(step.with ?? {}).map(([name, value]) => [name.toLowerCase(), value])
      );
      const lookUp = ({ input = "", kind }) => {
        const text = expanded(inputs.get(input), env, onUnknown);
        return [`the input "${input}"`, kind === "list" ? text.split(/\s*\n\s*/) : text];
      };
      return [() => readRequest(lookUp)];
    })
  );
}
function callsInHooks(config, readArguments) {
  return listOf(config.repos).flatMap((repo) => listOf(repo.hooks)).filter(({ id }) => /^panvimdoc\b/.test(String(id))).map((hook) => () => readArguments([hook.args ?? []].flat().map(String)));
}
function findCallers(disk, readArguments, warn) {
  const places = [
    ["workflow", disk.glob(".github/workflows/*.{yml,yaml}", ".", "read")],
    ["hook", [".pre-commit-config.yaml", ".pre-commit-config.yml"]],
    ["script", ["Makefile", "justfile", "Justfile"]]
  ];
  return places.flatMap(
    ([kind, paths]) => paths.flatMap((path) => {
      const text = disk.readIfPresent(path)?.toString() ?? "";
      if (!/panvimdoc/i.test(text)) return [];
      const onUnknown = (expression) => void warn({ path }, `only GitHub knows ${expression}, so that setting is not taken`, "init");
      try {
        const config = () => parse2(text, { schema: "failsafe", logLevel: "error" }) ?? {};
        const calls = kind === "workflow" ? callsInWorkflow(config(), readArguments, onUnknown) : kind === "hook" ? callsInHooks(config(), readArguments) : callsInScript(text, readArguments);
        return calls.map((call) => call()).flatMap((request) => typeof request === "string" ? [] : { path, kind, request });
      } catch (error) {
        if (kind === "script") return [];
        throw failure(
          { path },
          `cannot take the settings from here: ${reasonOf(error).split("\n")[0]}`,
          "init"
        );
      }
    })
  );
}

// src/run/init/guess.ts
import { basename as basename2, join, resolve as resolve2 } from "node:path";
function findHelp(disk) {
  const files = disk.list("doc").filter((name) => name.endsWith(".txt")).map((name) => ({
    name: basename2(name, ".txt"),
    isGenerated: isGenerated(
      disk.readIfPresent(join("doc", name))?.toString().replaceAll("\r\n", "\n") ?? ""
    )
  }));
  const rank = (file) => 2 * Number(file.isGenerated) + Number(isProjectName(file.name, basename2(resolve2())));
  return files.sort((a, b) => rank(b) - rank(a) || a.name.length - b.name.length)[0];
}
function plainText(node) {
  return oneLine(expandShortcodes(textOf(node).slice(0, 1e3)).replace(emojiPattern, "").replaceAll("*", ""));
}
var longestDescription = 110;
function summaryOf(text, name) {
  const [sentence = ""] = text.split(/(?<!\b(?:e\.g|i\.e|etc|vs))[.!。](?: |$)/, 1);
  const [, subject = "", rest = ""] = /^(\S+|This plugin)(?: is|:| [-–—]) (.+)/.exec(sentence) ?? [];
  const said = isProjectName(subject, name) || subject === "This plugin" ? rest : sentence;
  const start = said.slice(0, longestDescription + 1);
  const short = said.length <= longestDescription ? said : /^.{20,}?(?=[,;:] | \(| [-–—] | that | which )/.exec(start)?.[0] ?? "";
  return short.replace(/[: ]+$/, "").replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}
function descriptionOf(tree, name) {
  const [title] = collect(tree, "heading");
  const tagline = title && /^\S+(?::| [-–—]+) (.{10,})/.exec(plainText(title))?.[1];
  if (tagline) return summaryOf(tagline, name);
  const isProse = (node) => {
    const linked = textOf(collect(node, "link")).length;
    return plainText(node).split(" ").length > 2 && 2 * linked < textOf(node).length;
  };
  const blocks = tree.children.slice(0, 20).flatMap((node) => node.type === "blockquote" ? node.children : [node]);
  const prose = blocks.filter((node) => node.type === "paragraph" && isProse(node)).map(plainText);
  const first = prose.find(
    (text) => !/^(?:(?:note|warning|important|table of|see|starting|please)\b|")/i.test(text)
  );
  return first ? summaryOf(first, name) : "";
}
var statedVersion = /\b(n(?:eo)?)?vim\b[ :(]*(?:version |>= ?|≥ ?|at least )*v?(\d+\.\d+(?:\.\d+)?)(\+| or (?:later|newer|higher|above))?/i;
function versionOf(tree) {
  let section = "";
  const stated = collect(tree, "heading", "paragraph").flatMap((node) => {
    const text = plainText(node);
    if (node.type === "heading") section = text;
    const match = statedVersion.exec(text);
    if (!match) return [];
    const isRequired = /requir|prerequi|depend|compatib/i.test(section) || /\b(requir\w+|needs?|minimum)\b/i.test(text);
    const isAlone = text.length < match[0].length + 20 && (match[3] || /[>≥]/.test(match[0]));
    return isRequired || isAlone ? [{ isRequired, name: match[1] ? `NVIM v${match[2]}` : `Vim ${match[2]}` }] : [];
  });
  return (stated.find(({ isRequired }) => isRequired) ?? stated[0])?.name ?? "";
}
function guessSettings(tree, name, disk) {
  const help = findHelp(disk);
  const projectName = name ?? nameFrom(help?.name ?? basename2(resolve2()));
  const [description, vimVersion] = [descriptionOf(tree, projectName), versionOf(tree)];
  return {
    projectName,
    ...description && { description },
    ...vimVersion && { vimVersion },
    // Short tags would break the links to a help that is out already.
    ...!help?.isGenerated && { shortTags: true }
  };
}

// src/run/init/index.ts
function chooseCaller(callers, request, disk) {
  const firstInput = ({ inputFiles: [name] }) => disk.identityOf(name ?? findInputs([], disk)[0] ?? "");
  const ofHelp = callers.filter((caller) => caller.request.to === "vimdoc");
  const same = ofHelp.find((caller) => firstInput(caller.request) === firstInput(request));
  return same ?? (request.inputFiles.length === 0 ? ofHelp[0] : void 0);
}
function settingsOf(request, disk) {
  const { output, settings } = request;
  if (output === "-" || namesFolder(request, disk)) return settings;
  return { projectName: nameFrom(basename3(output, extname(output))), ...settings };
}
function entriesOf(settings) {
  return Object.keys(settingTable).flatMap(
    (key) => key in settings ? [[key, settings[key]]] : []
  );
}
function commentFor(settings) {
  const lines = entriesOf(settings).map(([key, value]) => {
    const plain = stringify(value, { lineWidth: 0 }).trimEnd();
    const text = /--|\n|^- /.test(plain) ? JSON.stringify(value).replace(/(?<=-)-/g, "\\x2d") : plain;
    return `${settingTable[key].input}: ${text}
`;
  });
  return `<!-- panvimdoc-config
${lines.join("")}-->
`;
}
function headerLength(text, { type, value }) {
  if (type === "yaml") return countLines(String(value)) + 2;
  return text.match(/^\ufeff?(?:% .*(?:\r\n?|\n))+/)?.[0].match(/\r\n?|\n/g)?.length ?? 0;
}
async function init(request, disk, outcome, readArguments) {
  const warn = warnTo(outcome.messages);
  const caller = chooseCaller(findCallers(disk, readArguments, warn), request, disk);
  const names = request.inputFiles.length > 0 ? request.inputFiles : caller?.request.inputFiles ?? [];
  const paths = findInputs(names, disk);
  const inputs = new Inputs(disk, request.encoding, warn);
  const file = await inputs.readInput(paths[0]);
  const { path } = file;
  const read = async (value) => (await readPages([{ file: new VFile({ path, value }), options: {}, files: inputs }], []))[0];
  const { tree, ownSettings } = await read(String(file));
  const typed = parse(file, {}, {});
  const isAdopted = collect(typed, "html").some(({ value }) => /<!--\s*panvimdoc-config\s/.test(value));
  const given = { ...caller && settingsOf(caller.request, disk), ...settingsOf(request, disk) };
  const guessed = isAdopted || caller ? {} : guessSettings(tree, given.projectName ?? ownSettings.projectName, disk);
  const wanted = { ...guessed, ...given };
  const isSame = (key, own) => String(own[key]) === String(wanted[key]);
  for (const [key, value] of entriesOf(given))
    if (key in ownSettings && !isSame(key, ownSettings))
      warn({ path }, `this file sets ${settingTable[key].input} already, and not to "${value}"`, "init");
  const added = Object.fromEntries(entriesOf(wanted).filter(([key]) => !(key in ownSettings)));
  const isReadme = paths.length === 1 && disk.identityOf(path) === disk.identityOf(findInputs([], disk)[0] ?? "");
  const advice = adviceFor(isReadme ? [] : names, caller);
  if (entriesOf(added).length === 0) {
    outcome.printed = `${path} needs no more settings, and is unchanged.

${advice}`;
    return;
  }
  const original = inputs.originalOf(path);
  const start = headerLength(original.text, typed.children[0] ?? {});
  const comment = commentFor(added);
  const change = editLines(path, original, [
    { start, end: start, text: `${start > 0 ? "\n" : ""}${comment}
` }
  ]);
  checkEdit(change, original, request, disk);
  const after = await read(change.text);
  if (!entriesOf(added).every(([key]) => isSame(key, after.ownSettings)) || after.tree.children.length !== tree.children.length)
    throw failure(
      { path },
      `the settings cannot go at the top of this file; add them by hand:
${comment}`,
      "init"
    );
  applyChanges([change], request, disk, outcome);
  outcome.printed = `Wrote these settings${caller ? `, those of ${caller.path},` : ""} into ${path}:

${comment}
${advice}`;
}
export {
  init
};
