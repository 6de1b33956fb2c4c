import {
  applyChanges,
  checkPageName,
  editLines,
  findInputs,
  findReadme,
  hasComment,
  inputRefusal,
  isGenerated,
  nameOfOutput,
  outputRefusal,
  planEdit,
  readRequest,
  readStep,
  readStored,
  settingsIn,
  tried
} from "./run-build.js";
import {
  PluginName,
  collect,
  countLines,
  emojiPattern,
  escapeRegExp,
  expandShortcodes,
  failure,
  fileKeys,
  hasScheme,
  isProjectName,
  isSpellingOf,
  nameFrom,
  oneLine,
  optionTable,
  parse,
  pathFrom,
  plainName,
  readPages,
  reasonOf,
  refusal,
  runTable,
  settingTable,
  splitTitle,
  textOf
} from "./pipeline.js";

// src/run/init/index.ts
import { VFile } from "vfile";

// src/run/init/advice.ts
var isReleased = typeof RELEASE_REPOSITORY === "string";
var repository = isReleased ? RELEASE_REPOSITORY : "OWNER/panvimdoc-ts";
var actionRef = isReleased ? `v${RELEASE_VERSION.split(".")[0]}` : "COMMIT";
var hookRef = isReleased ? `v${RELEASE_VERSION}` : "COMMIT";
function optionsOf(values) {
  return Object.entries(runTable).flatMap(([key, spec]) => {
    const value = values[key] ?? spec.default;
    return String(value) === String(spec.default) ? [] : [[spec, value]];
  });
}
function argumentsOf(options) {
  return optionsOf(options).flatMap(([spec, value]) => {
    const words = [value].flat().map(String);
    if (spec === runTable.inputFiles) return words.map((name) => name.startsWith("-") ? `./${name}` : name);
    return value === true ? `--${spec.flag}` : words.flatMap((word) => [`--${spec.flag}`, word]);
  });
}
function shellWord(word) {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function commandFor(options) {
  return ["panvimdoc-ts", ...argumentsOf(options).map(shellWord)].join(" ");
}
function stepFor(options, caller) {
  const given = optionsOf(options).flatMap(([{ input }, value]) => {
    const lines2 = [value].flat().join("\n");
    const text = lines2.replace(/\$\{\{/g, (opening) => `${opening} '${opening}' }}`);
    return input ? [[input, typeof value === "boolean" || typeof value === "number" ? value : text]] : [];
  });
  const lines = Object.entries({ ...caller?.expressions, ...Object.fromEntries(given) }).map(
    ([input, value]) => `      ${input}: ${JSON.stringify(value)}`
  );
  return [
    caller?.kind === "workflow" ? `In ${caller.path}, replace the step by:` : "To renew it in a GitHub workflow, add this step:",
    "",
    `  - uses: ${repository}@${actionRef}`,
    ...lines.length > 0 ? ["    with:", ...lines] : []
  ];
}
function hookFor({ check, failOnChange, ...options }, caller) {
  const args = argumentsOf(options).map((word) => JSON.stringify(word));
  const id = check ? "panvimdoc-check" : "panvimdoc";
  const url = `https://github.com/${repository}`;
  return [
    caller?.kind === "hook" ? `In ${caller.path}, replace the hook by:` : "To renew it on each commit, add this to .pre-commit-config.yaml:",
    "",
    ...caller?.path.endsWith(".toml") ? [
      "  [[repos]]",
      `  repo = "${url}"`,
      `  rev = "${hookRef}"`,
      `  hooks = [{ id = "${id}"${args.length > 0 ? `, args = [${args.join(", ")}]` : ""} }]`
    ] : [
      `  - repo: ${url}`,
      `    rev: ${hookRef}`,
      "    hooks:",
      `      - id: ${id}`,
      ...args.length > 0 ? [`        args: [${args.join(", ")}]`] : []
    ]
  ];
}
function adviceOnOther({ kind, request }) {
  const { settings, inputFiles, output } = request;
  const call = { workflow: "step", hook: "hook", script: "call" }[kind];
  const target = output || settings.projectName;
  const source = inputFiles.join(" ") || "the README";
  return `the settings of the ${call} that compiles ${source}${target ? ` to ${target}` : ""} are not taken; replace it too, or remove it`;
}
function adviceFor(left, caller) {
  const { each, pageName, sync, init: init2, scriptsDir, ...all } = left;
  const { watch, preview, listTags, explain, ...options } = all;
  const { check, failOnChange, ...writing } = options;
  const commands = [`To write the help, run: ${commandFor(writing)}`];
  if (check) commands.push(`To check it, run: ${commandFor(options)}`);
  if (caller?.kind === "script") {
    const call = /makefile$/i.test(caller.path) ? commandFor(all).split("$").join("$$") : commandFor(all);
    commands.push(`In ${caller.path}, replace the call by: ${call}`);
  }
  const parts = [
    commands,
    ...caller?.kind === "hook" ? [] : [stepFor(options, caller)],
    ...caller?.kind === "workflow" ? [] : [hookFor(options, caller)],
    ...isReleased ? [] : [["OWNER and COMMIT are those of the repository that you installed this from."]]
  ];
  return parts.map((lines) => `${lines.join("\n")}
`).join("\n");
}

// src/run/init/callers.ts
import { basename as basename3, resolve as resolve4 } from "node:path";
import { parse as parse2 } from "yaml";
import { toml } from "./packages.cjs";

// src/run/init/pandoc-call.ts
import { basename as basename2, resolve as resolve3 } from "node:path";

// src/run/init/shell.ts
import { resolve as resolve2 } from "node:path";

// src/run/init/variables.ts
import { basename, resolve } from "node:path";
function unknown(expression) {
  return `\${${expression.match(/[\w.-]+/g)?.join("-") ?? "variable"}-}`;
}
function linesOf(script) {
  return script.replace(/[ \t]*\\\r?\n[ \t]*/g, " ").split(/\r?\n/);
}
var makeFunctions = /* @__PURE__ */ new Map([
  ["notdir", (word) => basename(word)],
  ["basename", (word) => word.replace(/\.[^./]*$/, "")],
  ["strip", (word) => word],
  // A run expands a glob itself.
  ["wildcard", (word) => word]
]);
var makeReference = /\$(?:([^({])|\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)|\{([^{}]*)\})/g;
var mostReferences = 200;
function expandMake(text, values, budget = { left: mostReferences }) {
  return text.replace(makeReference, (_, ...groups) => {
    const name = groups[0] ?? groups[1] ?? groups[2] ?? "";
    if (name === "$") return "$";
    if (budget.left-- <= 0) return unknown(name);
    const value = values.get(name);
    if (value !== void 0) return expandMake(value, values, budget);
    const [, called = "", argument = ""] = /^(\w+)\s+(.*)/.exec(name) ?? [];
    const apply = makeFunctions.get(called);
    const words = apply && expandMake(argument, values, budget).trim();
    return apply && words && !words.includes("$") ? words.split(/\s+/).map(apply).join(" ") : unknown(name);
  });
}
function recipesOfMakefile(text) {
  const values = new Map(["CURDIR", "PWD", "shell pwd"].map((name) => [name, resolve()]));
  const recipes = [];
  let rule = "";
  for (const line of linesOf(text)) {
    const code = line.replace(/(?<!\\)#.*/, "").replaceAll("\\#", "#").trim();
    const [, name, operator, value = ""] = /^(?:(?:export|override)\s+)*([\w.-]+)\s*([:?+!]*)=\s*(.*)/.exec(code) ?? [];
    if (line.startsWith("	") && rule) recipes.push([rule, line]);
    else if (name === void 0) {
      if (code.includes(":")) rule = code;
      recipes.push([rule, code.replace(/^[^;]*:[^;]*;/, "")]);
    } else if (operator === "+") values.set(name, `${values.get(name) ?? ""} ${value}`.trim());
    else if (operator === "!") values.delete(name);
    else if (operator?.startsWith(":")) values.set(name, expandMake(value, values).split("$").join("$$"));
    else if (operator !== "?" || !values.has(name)) values.set(name, value);
  }
  return recipes.map(([header, line]) => {
    const [targets = [], sources = []] = expandMake(header, values).split(/:+|[|;]/).map((part) => part.match(/\S+/g) ?? []);
    const automatic = Object.entries({ "@": targets[0], "<": sources[0], "^": sources.join(" ") }).filter(
      (entry) => /^[^%]+$/.test(entry[1] ?? "")
    );
    return expandMake(line, new Map([...values, ...automatic]));
  });
}
function recipesOfJustfile(text) {
  const assignments = text.matchAll(
    /^(?:export +)?([\w-]+) *:= *(?:"([^"\\\n]*)"|'([^'\n]*)')\s*(?:#.*)?$/gm
  );
  const values = new Map([...assignments].map(([, name, double, single]) => [name, double ?? single]));
  values.set("justfile_directory()", resolve());
  return linesOf(text).map(
    (line) => line.replace(/\{\{(.*?)\}\}/g, (_, name) => values.get(name.trim()) ?? unknown(name))
  );
}

// src/run/init/shell.ts
var tokenPattern = /#.*|\d?[<>]+&?|[;&|()]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\$\([^()]*\)|`[^`]*`|[^\s"';&|<>()\\])+/g;
function isKnown(word) {
  return !/\$[\w{(]/.test(word);
}
function unquote(word, values) {
  const fill = (text) => text.replace(/\\([$`"\\ '])|\$\{(\w+)\}|\$(\w+)|\$\(([^()]*)\)|`([^`]*)`/g, (whole, ...groups) => {
    const [escaped, braced, bare, command, ticked] = groups;
    const run = command ?? ticked;
    if (run !== void 0) return run === "pwd" ? resolve2() : unknown(run);
    return escaped ?? values.get(braced ?? bare ?? "") ?? whole;
  });
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|((?:\\.|[^"'\\])+)/g,
    (_, single, double, bare) => single ?? fill(double ?? bare)
  );
}
function commandsOf(script, env = {}, start = ".") {
  const given = Object.entries({ PWD: resolve2(), GITHUB_WORKSPACE: resolve2(), ...env });
  const values = new Map(given.map(([name, value]) => [name, String(value)]));
  const commands = [];
  let command = { words: [], folder: start };
  const finish = () => {
    const { words, folder } = command;
    const [name = "", place = ""] = words;
    for (const word of name === "export" ? words.slice(1) : words) {
      const [, key, value = ""] = /^(\w+)=(.*)/.exec(word) ?? [];
      if (key === void 0) break;
      values.set(key, value);
    }
    commands.push(command);
    const next = place.startsWith("/") || place.startsWith("$") ? place : `${folder}/${place}`;
    command = { words: [], folder: /^[@-]*cd$/.test(name) ? next : folder };
  };
  for (const line of linesOf(script)) {
    const tokens = line.match(tokenPattern) ?? [];
    for (let token = tokens.shift(); token !== void 0; token = tokens.shift()) {
      if (/^\d?[<>]/.test(token)) {
        const file = unquote(tokens.shift() ?? "", values);
        if (token === ">") command.output = file;
      } else if (/^[#;&|()]/.test(token)) finish();
      else command.words.push(unquote(token, values));
    }
    finish();
  }
  return commands;
}

// src/run/init/pandoc-call.ts
var longNames = {
  "-M": "--metadata",
  "-L": "--lua-filter",
  "-F": "--filter",
  "-o": "--output",
  "-t": "--to",
  "-w": "--to",
  "--write": "--to"
};
var takesValue = /^(-[MLFotwfrVdHBA]|--(metadata(-file)?|(lua-)?filter|output|to|write|from|read|variable|defaults|data-dir|template|include-[a-z-]+|shift-heading-level-by))$/;
var settingNames = /* @__PURE__ */ new Map([
  ["project", "vimdoc"],
  ["vimversion", "version"],
  ["docmappingproject", "docmappingprojectname"]
]);
function optionsOf2(words) {
  const rest = [...words];
  const options = [];
  for (let word = rest.shift(); word !== void 0; word = rest.shift()) {
    const [, name = "", attached] = /^(--[\w-]+|-\w|)=?(.+)?/.exec(word) ?? [];
    const value = attached ?? (takesValue.test(word) ? rest.shift() : "");
    options.push([longNames[name] ?? name, value ?? ""]);
  }
  return options;
}
function readPandocCall(command, onLoss) {
  const options = optionsOf2(command.words);
  const valuesOf = (wanted) => options.filter(([name]) => name === wanted).map(([, value]) => value);
  if (!valuesOf("--to").some((writer) => writer.endsWith("panvimdoc.lua"))) return void 0;
  const files = valuesOf("");
  if (files.some((file) => /\.(org|norg|rst|tex|html|adoc|wiki)$/i.test(file))) return void 0;
  const given = /* @__PURE__ */ new Map();
  const take = (name, value) => {
    if (isKnown(value)) given.set(name, value);
    else onLoss(`pandoc gets ${name} from a variable whose value is not known, so that setting is not taken`);
  };
  for (const pair of valuesOf("--metadata")) {
    const [, key = "", value = "true"] = /^([^:=]*)(?:[:=](.*))?/.exec(pair) ?? [];
    const name = settingNames.get(key) ?? key;
    if (Object.values(settingTable).some(({ input }) => input === name)) take(name, value);
  }
  for (const shift of valuesOf("--shift-heading-level-by")) take("shiftheadinglevelby", shift);
  if (!given.has("dedupsubheadings")) given.set("dedupsubheadings", "false");
  if (given.get("docmapping") === "true" && !given.has("docmappingprojectname"))
    given.set("docmappingprojectname", "false");
  for (const filter of [...valuesOf("--lua-filter"), ...valuesOf("--filter")]) {
    if (basename2(filter) === "remove-emojis.lua") given.set(settingTable.demojify.input, "true");
    else if (!/^(include-files|skip-blocks)\.lua$/.test(basename2(filter)))
      onLoss(`the pandoc filter ${basename2(filter)} is not taken; --use runs a remark plugin in its place`);
  }
  for (const file of [...valuesOf("--metadata-file"), ...valuesOf("--defaults"), ...valuesOf("-d")])
    onLoss(`the settings in ${file} are not taken`);
  const located = (file) => {
    const path = resolve3(command.folder, file);
    if (!isKnown(file) || !isKnown(path))
      onLoss("pandoc gets a file from a variable whose value is not known, so that file is not taken");
    else if (refusal(path, resolve3())) onLoss(`${file} is outside the project, so it is not taken`);
    else return [pathFrom("", path)];
    return [];
  };
  const late = options.slice(options.findIndex(([name]) => name.startsWith("--"))).filter(([name]) => !name);
  const isInput = (file) => /\.(md|markdown|mkd|mdown|mdx)$/i.test(file) || !isKnown(file) && !/pandoc|image/i.test(file) && late.some(([, word]) => word === file);
  given.set("pandoc", files.filter(isInput).flatMap(located));
  given.set("output", [valuesOf("--output").at(-1) ?? command.output ?? []].flat().flatMap(located));
  return readRequest(({ input = "" }) => [`pandoc's "${input}"`, given.get(input)]);
}

// src/run/init/callers.ts
function listOf(value) {
  return Array.isArray(value) ? value.filter((item) => item !== null && item !== void 0) : [];
}
function callOf(command, { readArguments, onLoss }) {
  const start = command.words.findIndex((word) => /\bpanvimdoc(\.sh|-ts)$/.test(word));
  const known = (word) => isKnown(word) ? word : /^--[\w-]+=/.exec(word)?.[0] ?? "";
  const args = command.words.slice(start + 1).map((word) => known(word).replace(`${resolve4()}/`, ""));
  const isOwn = start >= 0 && args.some((word) => word.startsWith("-"));
  return { request: readPandocCall(command, onLoss) ?? (isOwn ? readArguments(args) : void 0) };
}
function callsInRecipes(path, text, reader) {
  return (/makefile$/i.test(path) ? recipesOfMakefile(text) : recipesOfJustfile(text)).flatMap((line) => commandsOf(line)).flatMap((command) => tried(() => callOf(command, reader)) ?? []);
}
function expanded(value, env, standIn) {
  return String(value ?? "").replace(/\$\{\{\s*(.*?)\s*\}\}/g, (whole, name) => {
    const known = name === "github.event.repository.name" ? basename3(resolve4()) : env[name.replace(/^env\./, "")];
    return typeof known === "string" && !known.includes("${{") ? known : standIn(whole);
  });
}
function callOfAction(step, env, { onLoss }) {
  const inputs = new Map(Object.entries(step.with ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
  const expressions = {};
  const request = readStep((input) => {
    const filled = expanded(inputs.get(input), env, (expression) => {
      onLoss(`only GitHub knows ${expression}, so that setting is not taken`);
      expressions[input] = String(inputs.get(input));
      return "";
    });
    return input in expressions ? "" : filled;
  });
  return { request, expressions };
}
function callsInWorkflow(config, reader) {
  return Object.values(config.jobs ?? {}).flatMap(
    (job) => listOf(job?.steps).flatMap((step) => {
      const env = { ...config.env, ...job?.env, ...step.env };
      if (/\/panvimdoc(-ts)?(@|$)/i.test(String(step.uses))) return [callOfAction(step, env, reader)];
      const fill = (text) => expanded(text, { ...env, "github.workspace": resolve4() }, unknown);
      const script = /^docker:\/\/pandoc\//.test(String(step.uses)) ? step.with?.args : step.run;
      const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)]));
      return commandsOf(fill(script), variables, fill(step["working-directory"] ?? ".")).map(
        (command) => callOf(command, reader)
      );
    })
  );
}
function callsInHooks(config, { readArguments }) {
  return listOf(config.repos).flatMap((repo) => listOf(repo.hooks)).filter(({ id }) => /^panvimdoc\b/.test(String(id))).map(({ id, args = [] }) => ({
    request: readArguments([id === "panvimdoc-check" ? "--check=true" : [], args].flat().map(String))
  }));
}
function callsIn(kind, path, text, reader) {
  if (kind === "script") return callsInRecipes(path, text, reader);
  const config = path.endsWith(".toml") ? toml().parse(text) : parse2(text, { schema: "failsafe", logLevel: "error" });
  return (kind === "workflow" ? callsInWorkflow : callsInHooks)(config ?? {}, reader);
}
function findCallers(disk, readArguments, warn) {
  const places = [
    ["workflow", disk.glob(".github/workflows/*.{yml,yaml}", ".", "read")],
    ["hook", ["prek.toml", ".pre-commit-config.yaml", ".pre-commit-config.yml"]],
    ["script", disk.list(".").filter((name) => /^((GNU)?makefile|\.?justfile)$/i.test(name))]
  ];
  return places.flatMap(
    ([kind, paths]) => paths.flatMap((path) => {
      const text = disk.readIfPresent(path)?.toString() ?? "";
      if (!/panvimdoc/i.test(text)) return [];
      const reader = { readArguments, onLoss: (reason) => void warn({ path }, reason, "init") };
      try {
        return callsIn(kind, path, text, reader).flatMap(
          ({ request, ...rest }) => typeof request === "object" ? { path, kind, request, ...rest } : []
        );
      } catch (error) {
        const [reason] = reasonOf(error).split("\n");
        throw failure({ path }, `cannot take the settings from here: ${reason}`, "init");
      }
    })
  );
}

// src/run/init/comment.ts
import { stringify } from "yaml";
function entriesOf(settings) {
  const keys = [...Object.keys(settingTable), ...fileKeys];
  return keys.flatMap((key) => key in settings ? [[key, settings[key]]] : []);
}
function commentFor(entries) {
  const lines = entries.map(([key, value]) => {
    const plain = stringify(value, { lineWidth: 0 }).trimEnd();
    const text = /--|\n|^- /.test(plain) ? JSON.stringify(value).replace(/(?<=-)-/g, "\\x2d") : plain;
    return `${optionTable[key]?.input}: ${text}
`;
  });
  return `<!-- panvimdoc-config
${lines.join("")}-->
`;
}
function withComment(file, comment) {
  const [text, [node]] = [String(file), parse(file, {}, {}).children];
  const titleLines = text.match(/^\ufeff?(?:% .*(?:\r\n?|\n))+/)?.[0].match(/\r\n?|\n/g)?.length ?? 0;
  const start = node?.type === "yaml" ? countLines(node.value) + 2 : titleLines;
  return editLines(text, [{ start, end: start, text: `${start > 0 ? "\n" : ""}${comment}
` }]);
}

// src/run/init/files.ts
import { posix } from "node:path";
function isAdopted(file) {
  if (!String(file).includes("panvimdoc-config")) return false;
  return collect(parse(file, {}, {}), "html").some(({ value }) => /<!--\s*panvimdoc-config\s/.test(value));
}
async function chooseHome(names, callers, run) {
  const { disk, inputs } = run;
  const paths = findInputs(names, disk);
  const readme = findReadme(disk);
  const isReadme = (path) => disk.identityOf(path) === disk.identityOf(readme);
  const first = await inputs.readInput(paths[0]);
  const canHold = [...names, ...paths].every((name) => !inputRefusal(name, readme, disk));
  if (isReadme(first.path) || !canHold || disk.kindOf(readme) !== "file")
    return { file: first, first, holdsInputs: canHold && isReadme(first.path) };
  const file = await inputs.readInput(readme);
  const holdsThese = String(readStored(file, run).values.inputFiles) === String(names);
  const servesAnother = !paths.some(isReadme) && (isAdopted(file) || callers.some(({ request }) => request.to === "vimdoc" && isReadme(request.inputFiles[0] ?? readme)));
  const isCopy = hasComment(String(file));
  const holdsInputs = holdsThese || !(servesAnother || isCopy);
  return { file: holdsInputs ? file : first, first, holdsInputs };
}
function filesToStore({ inputFiles = [], output, each = false, pageName, sync }, name, own, document, disk) {
  const values = { ...each && { each }, ...each && pageName && { pageName } };
  if (sync) values.sync = sync;
  const isDocument = inputFiles.length === 1 && disk.identityOf(inputFiles[0]) === disk.identityOf(document);
  if (inputFiles.length > 0 && (!isDocument || own.inputFiles)) values.inputFiles = inputFiles;
  if (!output) return values;
  const path = pathFrom("", output) || ".";
  const isDefault = path === "doc" || !each && path === posix.join("doc", `${name}.txt`);
  const isFolder = /[/\\]$/.test(output) || disk.kindOf(output) === "folder";
  if (own.output && pathFrom("", own.output) === pathFrom("", output)) values.output = own.output;
  else if (!isDefault || own.output) values.output = isFolder ? `${path}/` : path;
  return values;
}

// src/run/init/guess.ts
import { basename as basename4, join as join2, resolve as resolve5 } from "node:path";

// src/run/init/description.ts
var aside = /^(?:(?:note|warning|important|caution|tip|table of|see|starting|please|if|for|when|since|as of|i|it|we|just|dear|sorry|hey|hi|hello|welcome|you|your|check out|click|read|requires?|install|thanks|thank|credits?|copyright|by|author|maintainer|sponsored|special|(?:\w+ly )?(?:inspired|based|forked|derived|adapted)|originally|(?:made|written|created|maintained|developed|built) (?:by|with))\b|["“(©])/i;
var news = /\b(?:deprecated|archived|unmaintained|no longer|breaking changes?|work in progress|wip|under (?:\w+ )?development|maintainers?|sponsors?|has (?:been )?(?:moved|renamed)|(?:fork|mirror) of|thanks to|credits? (?:to|goes))\b|https?:\/\/| [|·•] /i;
var introduction = /^(?:intro\w*|about|abstract|preface|overview|description|summary|synopsis|what(?:'s| is| does).*)\W*$/i;
var mostCharacters = 140;
function plainText(node) {
  const text = expandShortcodes(textOf(node).slice(0, 1e3)).replace(
    emojiPattern,
    (emoji, at, all) => (
      // Between two words of a sentence, it stands for a third.
      /\w $/.test(all.slice(0, at)) && /^ [a-z]/.test(all.slice(at + emoji.length)) ? emoji : ""
    )
  );
  return oneLine(
    text.replaceAll("*", "").replace(/[‘’]/g, "'").replace(/ ?[–—] ?/g, " - ")
  );
}
function firstSentence(text) {
  return text.split(/(?<!\b(?:e\.g|i\.e|etc|vs|a\.k\.a)|\.)[.!](?: |$)|。/, 1)[0]?.trimEnd() ?? "";
}
function isProse(node) {
  const isQuotation = new RegExp(`[.!?"\u201D']\\s*(?:--?|[\u2013\u2014\u2015~]) ?\\p{Lu}[\\p{L}.]*(?: \\p{Lu}[\\p{L}.]*){0,3}(?:,.{0,60})?$`, "u");
  const marked = textOf(collect(node, "link", "inlineCode")).length;
  const text = textOf(node).trim();
  return plainText(node).split(" ").length > 2 && 2 * marked < text.length && !isQuotation.test(text.slice(-200));
}
function openingOf(tree, projectName) {
  const texts = [];
  let [isOpening, isFirst] = [true, true];
  for (const node of tree.children.slice(0, 20)) {
    if (node.type === "heading") {
      const text = plainText(node);
      const title = splitTitle(text, projectName, true);
      const isLarge = node.data?.origin === "html" || isFirst && node.depth === 1 || text.split(" ").length > 3;
      const isBanner = isOpening && texts.length === 0 && isLarge && !introduction.test(text);
      if (title?.tagline) texts.push(title.tagline);
      else if (isBanner && !title && isProse(node) && !new PluginName(projectName).starts(text))
        texts.push(text);
      isOpening = isBanner || title !== void 0 || introduction.test(text);
      isFirst = false;
    }
    const blocks = !isOpening ? [] : node.type === "blockquote" && isProse(node) ? node.children : [node];
    texts.push(...blocks.filter((block) => block.type === "paragraph" && isProse(block)).map(plainText));
    if (node.type === "paragraph" && plainText(node).endsWith(":")) isOpening = false;
  }
  return texts;
}
function descriptionOf(tree, oldHelp, projectName) {
  const ofHelp = /^(?:\*\S+\*[ \t]+)+(?![^\n]*(?:Last change|For (?:Neo|N)?vim))(?:- )?([^*\n]{10,200})$/i.exec(
    oldHelp.split("\n", 1)[0]
  )?.[1];
  const sentences = [...ofHelp ? [oneLine(ofHelp)] : [], ...openingOf(tree, projectName)].map(
    firstSentence
  );
  const [first = ""] = sentences.filter((sentence) => !aside.test(sentence) && !news.test(sentence));
  const isWhole = !/[,?]$|\b(following|these|this|below)\b[^.]{0,30}:$/.test(first) && first.split("(").length === first.split(")").length;
  return isWhole && first.length <= mostCharacters ? first.replace(/^- |:$/g, "").replace(/^an? /, (word) => `A${word.slice(1)}`) : "";
}

// src/run/init/remote.ts
import { join } from "node:path";
var remote = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(?:\w+:\/\/)?(?:[^\s/]+@)?(github\.com|gitlab\.com)[:/]((?:[\w.-]+\/)+[\w.-]+?)(?:\.git)?\/?\s*$/m;
function repoUrlFor(tree, disk) {
  if (collect(tree, "link", "image").every(({ url }) => hasScheme(url) || /^(#|$)/.test(url)))
    return void 0;
  const [, host, path] = remote.exec(disk.readIfPresent(join(".git", "config"))?.toString() ?? "") ?? [];
  return host && `https://${host}/${path}`;
}

// src/run/init/guess.ts
function findHelp(disk) {
  const files = disk.list("doc").filter((name) => name.endsWith(".txt")).map((name) => {
    const text = disk.readIfPresent(join2("doc", name))?.toString().replaceAll("\r\n", "\n") ?? "";
    return { name: basename4(name, ".txt"), text, isGenerated: isGenerated(text) };
  });
  const rank = (file) => 2 * Number(file.isGenerated) + Number(isProjectName(file.name, basename4(resolve5())));
  return files.sort((a, b) => rank(b) - rank(a) || a.name.length - b.name.length)[0];
}
function nameInCode(folder, readme, disk) {
  const stems = (parent, ending) => disk.list(parent).flatMap((name) => ending.test(name) ? name.replace(ending, "") : []);
  const luaFolders = disk.list("lua").filter((name) => disk.kindOf(join2("lua", name)) === "folder");
  const loadable = luaFolders.filter((name) => disk.kindOf(join2("lua", name, "init.lua")));
  const isTelling = (name) => !/^([._]|(init|main|plugin|utils?|config|health|tests?)$)/.test(name);
  const modules = [.../* @__PURE__ */ new Set([...loadable, ...stems("lua", /\.lua$/)])].filter(isTelling);
  const scripts = [...new Set(stems("plugin", /\.(vim|lua)$/))].filter(isTelling);
  const required = new Set([...readme.matchAll(/\brequire[ (]*["']([\w-]+)/g)].map(([, name]) => name));
  const only = (names) => names.length === 1 ? names[0] : void 0;
  const isScriptOfFolder = scripts.some((name) => new PluginName(folder).starts(name));
  return [...modules, ...luaFolders].find((name) => isProjectName(name, folder)) ?? (isScriptOfFolder ? plainName(folder) : void 0) ?? only(modules) ?? only(modules.filter((name) => required.has(name))) ?? only(scripts);
}
function hasEmojiInHeadings(tree) {
  return collect(tree, "heading", "label").some(
    (heading) => expandShortcodes(textOf(heading)).search(emojiPattern) >= 0
  );
}
function showsName(tree, text, name) {
  return textOf(collect(tree, "heading").slice(0, 1)).trim() === name || new RegExp(`["'][\\w-]+/${escapeRegExp(name)}["']`).test(text);
}
function guessSettings(tree, text, known, disk) {
  const help = findHelp(disk);
  const folder = basename4(resolve5());
  const projectName = known.projectName ?? nameFrom(help?.name ?? nameInCode(folder, text, disk) ?? folder);
  const isNew = !help?.isGenerated;
  const description = descriptionOf(tree, isNew ? help?.text ?? "" : "", projectName);
  const repoUrl = known.repoUrl ? void 0 : repoUrlFor(tree, disk);
  return {
    projectName,
    ...description && { description },
    ...repoUrl && { repoUrl },
    // Users look for the name that they installed, which the README may never spell out.
    ...folder !== projectName && isSpellingOf(folder, projectName) && !showsName(tree, text, folder) && { names: [folder] },
    // Two branches that renew the help on different days would conflict on the date.
    ...isNew && !known.date && !known.titleDatePattern && { noDate: true },
    // A help that is out already keeps its sections.
    ...isNew && { pictures: "drop" },
    ...!known.demojify && hasEmojiInHeadings(tree) && { demojifyHeadings: true }
  };
}

// src/run/init/index.ts
function chooseCaller(callers, { request, disk }) {
  const firstInput = ({ inputFiles: [name] }) => disk.identityOf(name ?? findReadme(disk));
  const ofHelp = callers.filter((caller) => caller.request.to === "vimdoc");
  const same = ofHelp.find((caller) => firstInput(caller.request) === firstInput(request));
  return same ?? (request.inputFiles.length === 0 ? ofHelp[0] : void 0);
}
function settingsOf(request, { disk }) {
  const name = nameOfOutput(request, disk);
  const entries = Object.entries({ ...name && { projectName: nameFrom(name) }, ...request.settings });
  const stored = entries.map(([key, value]) => [key, typeof value === "string" ? oneLine(value) : value]);
  return Object.fromEntries(stored.filter(([, value]) => value !== ""));
}
async function readDocument(path, value, run) {
  const file = new VFile({ path, value });
  const [{ tree, ownSettings }] = await readPages([{ file, options: {}, files: run.inputs }], []);
  return { tree, own: { ...ownSettings, ...readStored(file, run).values } };
}
async function init(run, readArguments) {
  const { request, disk, warn, notice } = run;
  const callers = findCallers(disk, readArguments, warn);
  const caller = chooseCaller(callers, run);
  for (const other of callers)
    if (other !== caller) notice({ path: other.path }, adviceOnOther(other), "init");
  const asked = { ...caller?.request.given, ...request.given };
  run.inputs.encoding = asked.encoding ?? "";
  const { file, first, holdsInputs } = await chooseHome(asked.inputFiles ?? [], callers, run);
  const { path } = file;
  const { tree, own } = await readDocument(path, String(file), run);
  const each = asked.each ?? own.each ?? false;
  checkPageName({ ...request, each });
  if (!each && first !== file) Object.assign(own, settingsIn([first], run));
  const settings = {
    ...caller && settingsOf(caller.request, run),
    ...settingsOf({ ...request, each }, run)
  };
  if ("abstract" in own && settings.description) delete own.description;
  const mayGuess = !caller && ![file, first].some(isAdopted);
  const guessed = mayGuess ? guessSettings(tree, String(file), { ...own, ...settings }, disk) : {};
  const { projectName, description } = { ...guessed, ...settings, ...own };
  const noDescription = "no tagline or first sentence says what the plugin is";
  if (mayGuess && !description)
    notice({ path }, `${noDescription}; set description for the help's first line`, "init");
  const { inputFiles, output } = asked;
  const refusal2 = output && outputRefusal(output, each, disk);
  if (refusal2)
    notice({ path }, `the output ${output} is not stored, so give it with each run: ${refusal2}`, "init");
  const files = { inputFiles: holdsInputs ? inputFiles : [], output: refusal2 ? "" : output, each };
  const given = {
    ...settings,
    ...filesToStore({ ...asked, ...files }, projectName, own, path, disk)
  };
  const wanted = { ...guessed, ...given };
  const isSame = (key, held) => String(held[key]) === String(wanted[key]);
  const conflicts = entriesOf(given).filter(([key]) => key in own && !isSame(key, own));
  for (const [key, value] of conflicts)
    warn({ path }, `this file sets ${optionTable[key]?.input} already, and not to "${value}"`, "init");
  const needsNames = !holdsInputs || conflicts.some(([key]) => key === "inputFiles");
  const left = { ...asked, inputFiles: needsNames ? inputFiles : [], output: refusal2 ? output : "" };
  const advice = adviceFor(left, caller);
  const added = entriesOf(wanted).filter(([key]) => !(key in own));
  if (added.length === 0) {
    run.printed = `${path} needs no more settings, and is unchanged.

${advice}`;
    return;
  }
  const comment = commentFor(added);
  const change = planEdit(path, withComment(file, comment), run);
  const after = await readDocument(path, change.text, run);
  const isReadBack = added.every(([key]) => isSame(key, after.own));
  const reason = `the settings cannot go at the top of this file; add them by hand:
${comment}`;
  if (!isReadBack || after.tree.children.length !== tree.children.length)
    throw failure({ path }, reason, "init");
  applyChanges([change], run);
  run.printed = `Wrote these settings${caller ? `, those of ${caller.path},` : ""} into ${path}:

${comment}
${advice}`;
}
export {
  init
};
