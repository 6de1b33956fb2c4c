/** Makes the help files of a run and their index, and compares them with what is in their folder. */

import { basename, join } from "node:path";
import { toHelp } from "../pipeline.js";
import type { Page } from "../tree/page.js";
import { isGenerated } from "../vim/authorship.js";
import { languageFiles, tagsFile } from "../vim/helptags.js";
import { tagNames } from "../vim/syntax.js";
import { type Change, type Plan, readOldText } from "./changes.js";
import { comparable } from "./freshness.js";
import { HelpFolder } from "./help-folder.js";
import { reportRemovedTags } from "./removed-tags.js";
import type { Run } from "./state.js";

/** Reads the folder and the help that each page replaces. The page is told its old tags, so that it can keep them. */
export function readFolder(
  pages: readonly Page[],
  run: Run,
): { folder: HelpFolder; olds: (string | undefined)[] } {
  const olds = run.paths.map((path) => readOldText(path, run.disk));
  for (const [index, page] of pages.entries()) page.tagsOfOldHelp = new Set(tagNames(olds[index] ?? ""));
  return { folder: new HelpFolder(run), olds };
}

/** A tags file that is there already must list exactly the tags of each help file that is written. */
function noticeStaleIndex(path: string, written: readonly Change[], folder: HelpFolder, { disk }: Run): void {
  const index = disk.readIfPresent(path)?.toString();
  if (index === undefined) return;
  const rows = index.split("\n").map((row) => row.split("\t"));
  const isStale = (help: Change): boolean => {
    const listed = rows.flatMap(([tag, file]) => (file === basename(help.path) ? [tag] : []));
    return String(listed.sort()) !== String(tagNames(help.text).sort());
  };
  const reason =
    "this index no longer fits the help; renew it with --helptags, or with :helptags in the editor";
  if (written.some(isStale)) folder.notice({ path }, reason, "stale-tags-file");
}

function planIndex(path: string, { folder, disk }: Run): Change[] {
  const bytes = tagsFile(folder);
  const [old, text] = [readOldText(path, disk), bytes.toString()];
  return old === text ? [] : [{ path, old, text, bytes, isIndex: true }];
}

export function planHelp(pages: readonly Page[], run: Run): Plan {
  const { request, paths } = run;
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], result: toHelp(pages).join("") };
  const { folder, olds } = readFolder(pages, run);
  const startsWithUtf8 = folder.needsUtf8FirstLine();
  for (const page of pages) page.startsWithUtf8 = startsWithUtf8;
  const texts = toHelp(pages, folder.tags);

  const files = new Map(folder.neighbours);
  const changes = pages.flatMap(({ settings }, index): Change[] => {
    const [path, text, onDisk] = [paths[index] as string, texts[index] as string, olds[index]];
    folder.reportClashes(path, text);
    files.set(basename(path), Buffer.from(text).toString("latin1"));
    const old = onDisk && comparable(onDisk, text, settings);
    return old === text
      ? []
      : [{ path, old, text, replacesWork: old !== undefined && !isGenerated(old, text) }];
  });
  run.folder = files;
  const replaced = changes.filter(({ old }) => old !== undefined);
  if (replaced.length > 0) {
    // A tag that only moves to another page is not removed.
    const kept = new Set([...folder.tags, ...texts.flatMap(tagNames)]);
    for (const change of replaced) reportRemovedTags(change, kept, folder.messages);
  }
  if (request.each) folder.warnOfOrphans(pages[0]?.plugin ?? "", run.disk);
  else if (!request.preview && olds[0] === undefined) folder.noticeSecondHelp(first);

  const index = join(folder.path, languageFiles(first).index);
  if (request.helptags) changes.push(...planIndex(index, run));
  else if (!request.check && !request.preview) noticeStaleIndex(index, changes, folder, run);
  return { changes, messages: folder.messages };
}
