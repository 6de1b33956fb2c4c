/** Checks the new help against the old one, and against the other help files in its folder. */

import { basename, dirname, join, resolve } from "node:path";
import type { VFileMessage } from "vfile-message";
import { isPlainTag } from "../layouts/panvimdoc-spelling.js";
import { notice, type Warn, warnTo } from "../rules/warnings.js";
import { failure } from "../support/messages.js";
import { isGenerated } from "../vim/authorship.js";
import { type HelpFiles, languageFiles, startsWithUtf8, tagsOfFile } from "../vim/helptags.js";
import { scanTags } from "../vim/syntax.js";
import type { Disk } from "./disk/index.js";

/** Follows symbolic links, as Vim does. `above` holds the folders on the way, so that a loop ends. */
function listFiles(folder: string, isDeep: boolean, disk: Disk, above: readonly string[] = []): string[] {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder"
      ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`)
      : [name];
  });
}

/** Whether `:helptags` is run on the folder of a help file. */
export function isInHelpFolder(output: string, isTagsWanted: boolean): boolean {
  return isTagsWanted || basename(resolve(dirname(output))) === "doc";
}

/** The other files that `:helptags` would read. Subfolders count in a help folder, but not in, say, the home folder. */
export function readNeighbours(outputs: readonly string[], isTagsWanted: boolean, disk: Disk): HelpFiles {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const own = new Set(outputs.map((path) => disk.identityOf(path)));
  return new Map(
    listFiles(folder, isInHelpFolder(output, isTagsWanted), disk)
      .filter(
        (name) =>
          name.endsWith(languageFiles(output).ending) && !own.has(disk.identityOf(join(folder, name))),
      )
      .flatMap((name) => {
        const bytes = disk.readIfPresent(join(folder, name));
        return bytes ? [[name, bytes.toString("latin1")]] : [];
      }),
  );
}

export function fromBytes(tag: string): string {
  return Buffer.from(tag, "latin1").toString();
}

export function tagsOfFiles(files: HelpFiles): Set<string> {
  return new Set([...files.values()].flatMap(tagsOfFile).map(fromBytes));
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}

/**
 * Returns the test of whether people may have linked to a tag of a help file. In one made by hand, any tag is meant for
 * that. In a generated one, it is a tag that the contents list and that can be typed, unless its section was generated too.
 */
function fixedTagTest(help: string, isByHand: boolean): (tag: string) => boolean {
  if (isByHand) return () => true;
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm));
  listed.delete(/\*(\S+-reference(?:-\d+)?)\*\n\n[A-Z][a-z ]+, from\s/.exec(help)?.[1] ?? "");
  listed.delete([...help.matchAll(/^(?:\d+\. )?Links +\*(\S+)\*$/gm)].at(-1)?.[1] ?? "");
  return (tag) => listed.has(tag) && isPlainTag(tag);
}

/** A tag that two files have stops `:helptags` for every user. A folder that is not for help may hold several versions. */
export function reportClashes(
  outputs: ReadonlyMap<string, string>,
  neighbours: HelpFiles,
  isIndexed: boolean,
  warn: Warn,
): void {
  const owners = new Map(
    [...neighbours].flatMap(([name, bytes]) => tagsOfFile(bytes).map((tag) => [fromBytes(tag), name])),
  );
  for (const [output, help] of owners.size > 0 ? outputs : []) {
    const shared = scanTags(help).flatMap(({ name }) => (owners.has(name) ? name : []));
    const other = owners.get(shared[0] ?? "");
    if (other === undefined) continue;
    const clashes = shared.filter((tag) => owners.get(tag) === other);
    const more = clashes.length > 5 ? ` and ${clashes.length - 5} more` : "";
    const reason = `${join(dirname(output), other)} also defines ${quoted(clashes.slice(0, 5))}${more}, so :helptags would stop with E154`;
    const remedy =
      "rename the tag in one of them, or delete that file and, if it is generated, build it after this one";
    if (isIndexed) throw failure({ path: output }, `${reason}; ${remedy}`, "duplicate-tag");
    warn({ path: output }, reason, "duplicate-tag");
  }
}

/** Vim wants all first lines of one language to be ASCII, or none (E670). Returns whether ours must not be. */
export function needsUtf8FirstLine(output: string, neighbours: HelpFiles, warn: Warn): boolean {
  const files = [...neighbours].filter(([, bytes]) => bytes !== "");
  const [plain] = files.find(([, bytes]) => !startsWithUtf8(bytes)) ?? [];
  if (plain === undefined) return files.length > 0;
  const reason = `this first line is not ASCII and that of ${join(dirname(output), plain)} is, so :helptags will stop with E670`;
  for (const [name, bytes] of files)
    if (startsWithUtf8(bytes))
      warn({ path: join(dirname(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
  return false;
}

/** GitHub cuts a long annotation short, so many tags take several messages. */
const tagsInOneMessage = 20;

/** Names every tag that a run removes. `kept` are the tags that other files in the folder have. */
export function reportRemovedTags(
  output: string,
  help: string,
  old: string,
  kept: ReadonlySet<string>,
  messages: VFileMessage[],
): void {
  const own = new Set(scanTags(help).map(({ name }) => name));
  const gone = [...new Set(scanTags(old).map(({ name }) => name))].filter(
    (tag) => !own.has(tag) && !kept.has(tag),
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
