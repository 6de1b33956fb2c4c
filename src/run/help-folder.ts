/** Checks the new help against the old one, and against the other help files in its folder. */

import { basename, dirname, join, resolve } from "node:path";
import type { VFileMessage } from "vfile-message";
import { notice, type Warn, warnTo } from "../support/messages.js";
import { tally } from "../support/tally.js";
import { hasFooter } from "../vim/footer.js";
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

/** The other files that `:helptags` would read. Subfolders count in a help folder, but not in, say, the home folder. */
export function readNeighbours(outputs: readonly string[], isTagsWanted: boolean, disk: Disk): HelpFiles {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const own = new Set(outputs.map((path) => disk.identityOf(path)));
  return new Map(
    listFiles(folder, isTagsWanted || basename(resolve(folder)) === "doc", disk)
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
 * Returns the test of whether a help file proves that a tag is a fixed one. Ours does so only for a tag that its
 * contents list, unless that is a heading's short tag, which stands beside a longer one, or that of the reference.
 */
function fixedTagTest(help: string, isOurs: boolean): (tag: string) => boolean {
  if (!isOurs) return () => true;
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm));
  listed.delete(/\*(\S+-reference(?:-\d+)?)\*\n\n[A-Z][a-z ]+, from\s/.exec(help)?.[1] ?? "");
  const tags = scanTags(help);
  const lines = new Map(tags.map(({ name, line }) => [name, line]));
  const counts = tally(tags.flatMap(({ line }) => [line - 1, line, line + 1]));
  return (tag) => listed.has(tag) && counts.get(lines.get(tag) ?? 0) === 1;
}

export function reportClashes(
  output: string,
  help: string,
  neighbours: HelpFiles,
  messages: VFileMessage[],
): void {
  const own = new Map(neighbours.size > 0 ? scanTags(help).map(({ name, line }) => [name, line + 1]) : []);
  for (const [name, bytes] of neighbours) {
    const clashes = tagsOfFile(bytes)
      .map(fromBytes)
      .filter((tag) => own.has(tag));
    if (clashes.length === 0) continue;
    const place = { path: output, line: own.get(clashes[0] as string) ?? 1, column: 1 };
    const more = clashes.length > 5 ? ` and ${clashes.length - 5} more` : "";
    const reason = `${join(dirname(output), name)} also defines ${quoted(clashes.slice(0, 5))}${more}, so :helptags will report E154`;
    if (clashes.some(fixedTagTest(fromBytes(bytes), hasFooter(bytes))))
      warnTo(messages)(place, reason, "duplicate-tag");
    else
      messages.push(
        notice(place, `${reason}; an automatic tag yields when that file is next written`, "duplicate-tag"),
      );
  }
}

export function warnOfMixedEncodings(output: string, neighbours: HelpFiles, warn: Warn): void {
  const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
  for (const [name, bytes] of neighbours)
    if (startsWithUtf8(bytes))
      warn({ path: join(dirname(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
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
  // Where the new file has no footer, neither would an old one of ours.
  const isFixed = fixedTagTest(old, hasFooter(old) || !hasFooter(help));
  for (const isWarning of [true, false]) {
    const tags = gone.filter((tag) => isFixed(tag) === isWarning);
    for (let start = 0; start < tags.length; start += tagsInOneMessage) {
      const named = quoted(tags.slice(start, start + tagsInOneMessage));
      const reason = `this run ${start > 0 ? "also " : ""}removes ${tags.length > 1 ? "tags" : "a tag"} that the old file had: ${named}`;
      if (isWarning) warnTo(messages)({ path: output }, reason, "removed-tag");
      else messages.push(notice({ path: output }, reason, "removed-tag"));
    }
  }
}
