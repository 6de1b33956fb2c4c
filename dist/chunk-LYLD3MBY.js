import {
  languageFiles,
  startsWithUtf8,
  tagsOfFile
} from "./chunk-QU26DSRX.js";
import {
  hasFooter
} from "./chunk-WDXVUEAM.js";
import {
  scanTags,
  tagPattern
} from "./chunk-UCQZV3EH.js";
import {
  escapeRegExp
} from "./chunk-I7VSH6MB.js";

// src/run/help-folder.ts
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
  readNeighbours,
  fromBytes,
  tagsOfFiles,
  warnOfClashes,
  warnOfMixedEncodings,
  warnOfRemovedTags
};
