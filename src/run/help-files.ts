/** Makes the help files of a run, and compares them with what is in their folder. */

import { basename, dirname, join } from "node:path";
import type { VFileMessage } from "vfile-message";
import { toHelp } from "../pipeline.js";
import { notice, type Warn, warnTo } from "../rules/warnings.js";
import type { Page } from "../tree/page.js";
import { append } from "../tree/walk.js";
import { isGenerated } from "../vim/authorship.js";
import { sourceInFooter } from "../vim/footer.js";
import type { HelpFiles } from "../vim/helptags.js";
import { languageFiles } from "../vim/helptags.js";
import { scanTags } from "../vim/syntax.js";
import type { Change } from "./changes.js";
import { readOldText } from "./changes.js";
import type { Disk } from "./disk/index.js";
import { comparable } from "./freshness.js";
import {
  fromBytes,
  isInHelpFolder,
  needsUtf8FirstLine,
  readNeighbours,
  reportClashes,
  reportRemovedTags,
  tagsOfFiles,
} from "./help-folder.js";
import type { Request } from "./request.js";
import { planTags } from "./tags-file.js";

export interface Plan {
  changes: Change[];
  /** The text of each page. */
  texts: string[];
  /** All the help files that the folder will hold, by their names there. */
  folder?: HelpFiles;
}

/** In a run with `--each`, the footer names the page, so that a file is known once that is gone. */
function warnOfOrphans(neighbours: HelpFiles, folder: string, plugin: string, disk: Disk, warn: Warn): void {
  for (const [name, bytes] of neighbours) {
    const source = sourceInFooter(fromBytes(bytes));
    if (
      source === undefined ||
      (disk.kindOf(source) &&
        ![..."-._"].some((mark) => name.startsWith(plugin + mark) && name !== `${plugin}.txt`))
    )
      continue;
    const state = disk.kindOf(source) ? "which gives no such file now" : "which is gone";
    warn(
      { path: join(folder, name) },
      `this file was generated from ${source}, ${state}; delete it if it is not needed`,
      "orphan",
    );
  }
}

/** A new file beside a generated one is most often the same help, under a name that the command was not told. */
function noticeSecondHelp(path: string, neighbours: HelpFiles): VFileMessage[] {
  const [name] =
    [...neighbours].find(([other, bytes]) => !other.includes("/") && isGenerated(fromBytes(bytes))) ?? [];
  if (name === undefined) return [];
  const reason = `this is a second help file beside ${join(dirname(path), name)}; to renew that one instead, delete this and run panvimdoc-ts --init`;
  return [notice({ path }, reason, "second-help")];
}

/** A tags file that is there already must list exactly the tags of the help files that are written. */
function noticeStaleIndex(path: string, written: readonly Change[], disk: Disk): VFileMessage[] {
  const rows = disk
    .readIfPresent(path)
    ?.toString()
    .split("\n")
    .map((row) => row.split("\t"));
  const isStale = (help: Change): boolean => {
    const listed = rows?.flatMap(([tag, file]) => (file === basename(help.path) ? [tag] : []));
    return (
      String(listed?.sort()) !==
      String(
        scanTags(help.text)
          .map(({ name }) => name)
          .sort(),
      )
    );
  };
  if (!rows || !written.some(isStale)) return [];
  const reason =
    "this index no longer fits the help; renew it with --helptags, or with :helptags in the editor";
  return [notice({ path }, reason, "stale-tags-file")];
}

/** The help that each page replaces. The page is told its tags, so that it can keep them. */
export function readOldHelp(
  pages: readonly Page[],
  paths: readonly string[],
  disk: Disk,
): (string | undefined)[] {
  return pages.map((page, index) => {
    const old = readOldText(paths[index] as string, disk);
    page.tagsOfOldHelp = new Set(scanTags(old ?? "").map(({ name }) => name));
    return old;
  });
}

export function planHelp(
  pages: readonly Page[],
  paths: readonly string[],
  request: Request,
  disk: Disk,
  messages: VFileMessage[],
): Plan {
  const warn = warnTo(messages);
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], texts: toHelp(pages) };
  const neighbours = readNeighbours(paths, request.helptags, disk);
  const theirs = tagsOfFiles(neighbours);
  const startsWithUtf8 = needsUtf8FirstLine(first, neighbours, warn);
  for (const page of pages) page.startsWithUtf8 = startsWithUtf8;
  const oldTexts = readOldHelp(pages, paths, disk);
  const texts = toHelp(pages, theirs);
  const outputs = new Map(paths.map((path, index) => [path, texts[index] as string]));
  reportClashes(outputs, neighbours, isInHelpFolder(first, request.helptags), warn);
  const folder = new Map([
    ...neighbours,
    ...[...outputs].map(([path, help]) => [basename(path), Buffer.from(help).toString("latin1")] as const),
  ]);
  // A tag that only moves to another page is not removed.
  const kept = pages.length > 1 ? tagsOfFiles(folder) : theirs;

  const changes = pages.flatMap(({ settings }, index): Change[] => {
    const [path, text] = [paths[index] as string, texts[index] as string];
    const onDisk = oldTexts[index];
    const old = onDisk === undefined ? undefined : comparable(onDisk, text, settings);
    if (old !== undefined && old !== text) reportRemovedTags(path, text, old, kept, messages);
    return old === text
      ? []
      : [{ path, old, text, replacesWork: old !== undefined && !isGenerated(old, text) }];
  });
  if (!request.each && !request.preview && changes.length > 0 && changes[0]?.old === undefined)
    append(messages, noticeSecondHelp(first, neighbours));
  if (request.each) warnOfOrphans(neighbours, dirname(first), pages[0]?.plugin ?? "", disk, warn);
  const index = join(dirname(first), languageFiles(first).index);
  if (request.helptags) append(changes, planTags(index, folder, disk));
  else if (changes.length > 0 && !request.check && !request.preview)
    append(messages, noticeStaleIndex(index, changes, disk));
  return { changes, texts, folder };
}
