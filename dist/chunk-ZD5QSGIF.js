import {
  isGenerated
} from "./chunk-R2XWGCEM.js";
import {
  isPlainTag,
  languageFiles,
  startsWithUtf8,
  tagsOfFile
} from "./chunk-NNF7DXIT.js";
import {
  notice,
  warnTo
} from "./chunk-AKQU4XWZ.js";
import {
  scanTags
} from "./chunk-4RICKEIZ.js";
import {
  failure
} from "./chunk-FQB6TJJV.js";

// src/run/help-folder.ts
import { basename, dirname, join, resolve } from "node:path";
function listFiles(folder, isDeep, disk, above = []) {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder" ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`) : [name];
  });
}
function isInHelpFolder(output, isTagsWanted) {
  return isTagsWanted || basename(resolve(dirname(output))) === "doc";
}
function readNeighbours(outputs, isTagsWanted, disk) {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const own = new Set(outputs.map((path) => disk.identityOf(path)));
  return new Map(
    listFiles(folder, isInHelpFolder(output, isTagsWanted), disk).filter(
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
function quoted(names) {
  return names.map((name) => `"${name}"`).join(", ");
}
function fixedTagTest(help, isByHand) {
  if (isByHand) return () => true;
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm));
  listed.delete(/\*(\S+-reference(?:-\d+)?)\*\n\n[A-Z][a-z ]+, from\s/.exec(help)?.[1] ?? "");
  listed.delete([...help.matchAll(/^(?:\d+\. )?Links +\*(\S+)\*$/gm)].at(-1)?.[1] ?? "");
  return (tag) => listed.has(tag) && isPlainTag(tag);
}
function reportClashes(outputs, neighbours, isIndexed, warn) {
  const owners = new Map(
    [...neighbours].flatMap(([name, bytes]) => tagsOfFile(bytes).map((tag) => [fromBytes(tag), name]))
  );
  for (const [output, help] of owners.size > 0 ? outputs : []) {
    const shared = scanTags(help).flatMap(({ name }) => owners.has(name) ? name : []);
    const other = owners.get(shared[0] ?? "");
    if (other === void 0) continue;
    const clashes = shared.filter((tag) => owners.get(tag) === other);
    const more = clashes.length > 5 ? ` and ${clashes.length - 5} more` : "";
    const reason = `${join(dirname(output), other)} also defines ${quoted(clashes.slice(0, 5))}${more}, so :helptags would stop with E154`;
    const remedy = "rename the tag in one of them, or delete that file and, if it is generated, build it after this one";
    if (isIndexed) throw failure({ path: output }, `${reason}; ${remedy}`, "duplicate-tag");
    warn({ path: output }, reason, "duplicate-tag");
  }
}
function needsUtf8FirstLine(output, neighbours, warn) {
  const files = [...neighbours].filter(([, bytes]) => bytes !== "");
  const [plain] = files.find(([, bytes]) => !startsWithUtf8(bytes)) ?? [];
  if (plain === void 0) return files.length > 0;
  const reason = `this first line is not ASCII and that of ${join(dirname(output), plain)} is, so :helptags will stop with E670`;
  for (const [name, bytes] of files)
    if (startsWithUtf8(bytes))
      warn({ path: join(dirname(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
  return false;
}
var tagsInOneMessage = 20;
function reportRemovedTags(output, help, old, kept, messages) {
  const own = new Set(scanTags(help).map(({ name }) => name));
  const gone = [...new Set(scanTags(old).map(({ name }) => name))].filter(
    (tag) => !own.has(tag) && !kept.has(tag)
  );
  if (gone.length === 0) return;
  const isFixed = fixedTagTest(old, !isGenerated(old, help));
  for (const isWarning of [true, false]) {
    const tags = gone.filter((tag) => isFixed(tag) === isWarning);
    for (let start = 0; start < tags.length; start += tagsInOneMessage) {
      const named = quoted(tags.slice(start, start + tagsInOneMessage));
      const reason = `this run ${start > 0 ? "also " : ""}removes ${tags.length > 1 ? "tags" : "a tag"} that the old file had: ${named}`;
      const remedy = "to accept that, run once without --strict, or with --disable removed-tag";
      if (isWarning) warnTo(messages)({ path: output }, `${reason}; ${remedy}`, "removed-tag");
      else messages.push(notice({ path: output }, reason, "removed-tag"));
    }
  }
}

export {
  isInHelpFolder,
  readNeighbours,
  fromBytes,
  tagsOfFiles,
  reportClashes,
  needsUtf8FirstLine,
  reportRemovedTags
};
