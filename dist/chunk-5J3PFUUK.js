import {
  hasFooter,
  languageFiles,
  startsWithUtf8,
  tagsOfFile
} from "./chunk-BGYMBWEC.js";
import {
  scanTags,
  tagPattern
} from "./chunk-UCQZV3EH.js";
import {
  escapeRegExp,
  letters
} from "./chunk-RAHPXOM4.js";

// src/run/help-folder.ts
import { basename, dirname, join, resolve } from "node:path";

// src/vim/automatic-tags.ts
var tags = new RegExp(tagPattern.source, "g");
var rule = /^[-=]{12}/;
var reach = 2e3;
function isTagsOnly(line) {
  return line.replace(tags, "").trim() === "";
}
function shows(line, word, isPrefixed) {
  const shown = line.replace(/(?<=\S) {2,}\*\S+\*( \*\S+\*)*$/, "");
  if (shown.endsWith(" ~")) return letters(shown).includes(letters(word));
  const isSetOff = shown !== line || /^( |[-•] |\d+\. )/.test(line);
  return shown.includes(word) && (isSetOff || !shown.startsWith(word) || !isPrefixed);
}
function automaticTagTest(help) {
  const lines = help.split("\n");
  const projectName = /^\*(\S+?)(\.\w+)?\*/.exec(help)?.[1] ?? "";
  const found = scanTags(help);
  const lineOf = new Map(found.map(({ name, line }) => [name, line]));
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm));
  const prefix = new RegExp(
    `^(${escapeRegExp(projectName)}|${escapeRegExp(projectName.replace(/-.*/, ""))})-`
  );
  return (tag) => {
    if (tag === projectName) return true;
    const at = lineOf.get(tag) ?? 0;
    const [line = "", name] = [lines[at], tag.replace(prefix, "")];
    const isPrefixed = name !== tag;
    if (isPrefixed && listed.has(tag)) {
      const near = scanTags(lines.slice(Math.max(0, at - 1), at + 2).join("\n"));
      return near.some((other) => other.name.length > tag.length && other.name.endsWith(`-${name}`));
    }
    const word = /(?<=^|[:.#(]|hl-|^:\w+-)[\w#-]+(?=\)?(\(\))?$)/.exec(name.replace(/^hl-|^:\w+-/, ""))?.[0] ?? name;
    if (!isTagsOnly(line))
      return !/^(?![-•] |\d+\. )\S(?!.* {2}\*)/.test(line) && (line.replace(tags, "").includes(word) || !isPrefixed);
    if (rule.test(lines[at - 2] ?? "")) return shows(`${lines[at - 1]} ~`, word, isPrefixed);
    const below = lines.slice(at + 1, at + reach);
    const end = below.findIndex((text2) => rule.test(text2));
    const text = below.slice(0, end < 0 ? void 0 : end).filter((each) => !isTagsOnly(each));
    if (isPrefixed && text[0]?.startsWith(name) && !text[0].endsWith(" ~")) return false;
    return text.some((each) => shows(each, word, isPrefixed));
  };
}

// src/run/help-folder.ts
function listFiles(folder, isDeep, disk, above = []) {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder" ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`) : [name];
  });
}
function readNeighbours(outputs, isTagsWanted, disk) {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const own = new Set(outputs.map((path) => disk.identityOf(path)));
  return new Map(
    listFiles(folder, isTagsWanted || basename(resolve(folder)) === "doc", disk).filter(
      (name) => name.endsWith(languageFiles(output).ending) && !own.has(disk.identityOf(join(folder, name)))
    ).flatMap((name) => {
      const bytes = disk.readIfPresent(join(folder, name));
      return bytes ? [[name, bytes.toString("latin1")]] : [];
    })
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
    const yields = clashes.length > 0 && hasFooter(bytes) ? automaticTagTest(fromBytes(bytes)) : void 0;
    const shared = clashes.filter((tag) => !yields?.(tag));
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
  const isAutomatic = gone.length > 0 && (hasFooter(old) || !hasFooter(help)) ? automaticTagTest(old) : void 0;
  const removed = gone.filter((tag) => !isAutomatic?.(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag"
    );
}

export {
  readNeighbours,
  fromBytes,
  tagsOfFiles,
  warnOfClashes,
  warnOfMixedEncodings,
  warnOfRemovedTags
};
