/** Makes the help files of a run, and compares them with what is in their folder. */

import { basename, dirname, join } from "node:path";
import { toHelp } from "../pipeline.js";
import type { Warn } from "../support/messages.js";
import type { Page } from "../tree/page.js";
import { append } from "../tree/walk.js";
import { sourceInFooter } from "../vim/footer.js";
import type { HelpFiles } from "../vim/helptags.js";
import { languageFiles, tagsFile } from "../vim/helptags.js";
import type { Change } from "./changes.js";
import { changeTo } from "./changes.js";
import { readIfPresent, statOf } from "./disk.js";
import { comparable } from "./freshness.js";
import {
  fromBytes,
  readNeighbours,
  tagsOfFiles,
  warnOfClashes,
  warnOfMixedEncodings,
  warnOfRemovedTags,
} from "./help-folder.js";
import type { Request } from "./request.js";

export interface Plan {
  changes: Change[];
  /** The text of each page. */
  texts: string[];
  /** All the help files that the folder will hold, by their names there. */
  folder?: HelpFiles;
}

/** In a run with `--each`, the footer names the page, so that a file is known once that is gone. */
function warnOfOrphans(neighbours: HelpFiles, folder: string, plugin: string, warn: Warn): void {
  for (const [name, bytes] of neighbours) {
    const source = sourceInFooter(fromBytes(bytes));
    if (source === undefined || (statOf(source) && !name.startsWith(`${plugin}-`))) continue;
    const state = statOf(source) ? "which gives no such file now" : "which is gone";
    warn(
      { path: join(folder, name) },
      `this file was generated from ${source}, ${state}; delete it if it is not needed`,
      "orphan",
    );
  }
}

export function planHelp(
  pages: readonly Page[],
  paths: readonly string[],
  request: Request,
  warn: Warn,
): Plan {
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], texts: toHelp(pages) };
  const neighbours = readNeighbours(paths, request.helptags);
  const theirs = tagsOfFiles(neighbours);
  const texts = toHelp(pages, theirs);
  const folder = new Map([
    ...neighbours,
    ...texts.map(
      (help, index) => [basename(paths[index] as string), Buffer.from(help).toString("latin1")] as const,
    ),
  ]);
  // A tag that only moves to another page is not removed.
  const kept = pages.length > 1 ? tagsOfFiles(folder) : theirs;

  const changes = pages.flatMap(({ settings }, index): Change[] => {
    const [path, text] = [paths[index] as string, texts[index] as string];
    const onDisk = readIfPresent(path)?.toString();
    const old = onDisk === undefined ? undefined : comparable(onDisk, text, settings);
    warnOfClashes(path, text, neighbours, warn);
    if (old !== undefined && old !== text) warnOfRemovedTags(path, text, old, kept, warn);
    return old === text ? [] : [{ path, old, text }];
  });
  warnOfMixedEncodings(first, neighbours, warn);
  if (request.each) warnOfOrphans(neighbours, dirname(first), pages[0]?.plugin ?? "", warn);
  const tags = request.helptags ? tagsFile(folder) : undefined;
  if (tags)
    append(changes, changeTo(join(dirname(first), languageFiles(first).index), tags.toString(), tags));
  return { changes, texts, folder };
}
