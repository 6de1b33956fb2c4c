import {
  isReadable,
  isSameFile,
  listFolder,
  realPath,
  statOf
} from "./chunk-ZY322SKL.js";
import {
  hasFooter
} from "./chunk-WDXVUEAM.js";
import {
  escapeRegExp,
  scanTags,
  tagPattern
} from "./chunk-AAJRLRR5.js";

// src/vim/helptags.ts
import { isUtf8 } from "node:buffer";
var longestLine = 1024;
function tagsOfFile(bytes) {
  const shortened = bytes.replace(new RegExp(`^([^\\n]{${longestLine}})[^\\n]+`, "gm"), "$1");
  return scanTags(shortened).map((tag) => tag.name);
}
function startsWithUtf8(bytes) {
  const line = /^[^\n]*/.exec(bytes)?.[0] ?? "";
  return /[\x80-\xff]/.test(line) && isUtf8(Buffer.from(line, "latin1"));
}
function tagsFile(files) {
  const rows = [...files].flatMap(([name, bytes]) => {
    const file = Buffer.from(name).toString("latin1");
    return tagsOfFile(bytes).map((tag) => `${tag}	${file}`);
  });
  const lines = rows.sort().map((row) => `${row}	/*${row.slice(0, row.indexOf("	")).replace(/[\\/]/g, "\\$&")}*
`);
  const header = [...files.values()].some(startsWithUtf8) ? "!_TAG_FILE_ENCODING	utf-8	//\n" : "";
  return Buffer.from(header + lines.join(""), "latin1");
}
function isHelpName(name) {
  return /\.(txt|(?!mdx)[a-z]{2}x)$/i.test(name);
}
function languageFiles(name) {
  const language = /\.([a-z]{2})x$/i.exec(name)?.[1]?.toLowerCase();
  return language ? { ending: `.${language}x`, index: language === "en" ? "tags" : `tags-${language}` } : { ending: ".txt", index: "tags" };
}

// src/run/help-folder.ts
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

// src/vim/automatic-tags.ts
var tags = new RegExp(tagPattern.source, "g");
function namesLine(tag, line, projectName) {
  const name = tag.startsWith(`${projectName}-`) ? tag.slice(projectName.length + 1) : tag.replace(new RegExp(`^${escapeRegExp(projectName.replace(/-.*/, ""))}-`), "");
  const word = /([\w#-]+)\)?(?:\(\))?$/.exec(name.replace(/^hl-/, ""))?.[1];
  const shown = line.replace(/(?<=\S) {2,}\*\S+\*( \*\S+\*)*$/, "");
  const isHeading = shown !== line || line.endsWith(" ~");
  return word !== void 0 && shown.includes(word) && (isHeading || /^( |[-•] |\d+\. )/.test(line) || name === tag && !line.includes(`*${tag}*`));
}
function automaticTags(help) {
  const lines = help.split("\n");
  const projectName = /^\*(\S+?)(\.\w+)?\*/.exec(help)?.[1] ?? "";
  const listed = new Set(
    help.match(/(?<= \|)\S+(?=\|$)/gm)?.filter((tag) => tag.startsWith(`${projectName}-`))
  );
  const found = scanTags(help).filter(({ name, line }) => {
    const subject = lines.slice(line, line + 4).find((text) => text.replace(tags, "").trim() !== "") ?? "";
    const isUnderRule = /^[-=]{12}/.test(lines[line - 2] ?? "");
    return !listed.has(name) && [subject, isUnderRule ? lines[line - 1] ?? "" : ""].some((text) => namesLine(name, text, projectName));
  });
  return /* @__PURE__ */ new Set([projectName, ...found.map(({ name }) => name)]);
}

// src/run/help-folder.ts
function listHelpFiles(folder, ending, isDeep, above = []) {
  const real = realPath(resolve(folder));
  if (above.includes(real)) return [];
  return listFolder(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    if (isDeep && statOf(path)?.isDirectory())
      return listHelpFiles(path, ending, isDeep, [...above, real]).map((inner) => `${name}/${inner}`);
    return name.endsWith(ending) && isReadable(path) ? [name] : [];
  });
}
function readNeighbours(outputs, isTagsWanted) {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const isHelpFolder = isTagsWanted || basename(resolve(folder)) === "doc";
  const names = listHelpFiles(folder, languageFiles(output).ending, isHelpFolder);
  return new Map(
    names.filter((name) => !outputs.some((each) => isSameFile(join(folder, name), each))).map((name) => [name, readFileSync(join(folder, name), "latin1")])
  );
}
function fromBytes(tag) {
  return Buffer.from(tag, "latin1").toString();
}
function tagsOfFiles(files) {
  return new Set([...files.values()].flatMap(tagsOfFile).map(fromBytes));
}
function some(names) {
  const rest = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return names.slice(0, 5).map((name) => `"${name}"`).join(", ") + rest;
}
function warnOfClashes(output, help, neighbours, warn) {
  const own = new Map(neighbours.size > 0 ? scanTags(help).map(({ name, line }) => [name, line + 1]) : []);
  for (const [name, bytes] of neighbours) {
    const clashes = tagsOfFile(bytes).map(fromBytes).filter((tag) => own.has(tag));
    const yielding = clashes.length > 0 && hasFooter(bytes) ? automaticTags(fromBytes(bytes)) : void 0;
    const shared = clashes.filter((tag) => !yielding?.has(tag));
    if (shared.length === 0) continue;
    const place = { path: output, line: own.get(shared[0]) ?? 1, column: 1 };
    warn(
      place,
      `${join(dirname(output), name)} also defines ${some(shared)}, so :helptags will report E154`,
      "duplicate-tag"
    );
  }
}
function warnOfMixedEncodings(output, neighbours, warn) {
  const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
  for (const [name, bytes] of neighbours)
    if (startsWithUtf8(bytes))
      warn({ path: join(dirname(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
}
function warnOfRemovedTags(output, help, old, kept, warn) {
  const own = new Set(scanTags(help).map(({ name }) => name));
  const gone = [...new Set(scanTags(old).map(({ name }) => name))].filter(
    (tag) => !own.has(tag) && !kept.has(tag)
  );
  const automatic = gone.length > 0 && (hasFooter(old) || !hasFooter(help)) ? automaticTags(old) : void 0;
  const removed = gone.filter((tag) => !automatic?.has(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag"
    );
}

export {
  tagsOfFile,
  tagsFile,
  isHelpName,
  languageFiles,
  readNeighbours,
  fromBytes,
  tagsOfFiles,
  warnOfClashes,
  warnOfMixedEncodings,
  warnOfRemovedTags
};
