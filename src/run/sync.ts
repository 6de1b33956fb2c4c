/** `--sync`: renews the regions of a user's own file. Only the bytes between two markers change. */

import { VFile } from "vfile";
import { readPages, toMarkdown } from "../pipeline.js";
import type { Job } from "../read/index.js";
import { failure } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Region } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import type { Change } from "./changes.js";
import { filesOfJob } from "./jobs.js";
import { editLines, linesOf, planEdit } from "./line-edits.js";
import type { Run } from "./state.js";

type Filled = [region: Region, markdown: string];

/** A file's text with new text in its regions. */
function synced(text: string, regions: readonly Filled[]): string {
  const lines = linesOf(text);
  const edits = regions.map(([region, markdown]) => {
    const { after, before } = region;
    const standAlone = /-->\s*$/.test(lines[after - 1] ?? "") && /^\s*<!--/.test(lines[before - 1] ?? "");
    if (before <= after || !standAlone)
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    return { start: after, end: before - 1, text: markdown ? `\n${markdown}\n` : "" };
  });
  return editLines(text, edits);
}

/** The regions of each of a job's files. Its warnings are left to the run that makes the help. */
async function regionsOf(job: Job, textOf: (file: VFile) => string): Promise<(file: VFile) => Filled[]> {
  const copy = (file: VFile): VFile => new VFile({ path: file.path, value: textOf(file) });
  const copied = { ...job, file: copy(job.file), moreFiles: job.moreFiles?.map(copy), isForGithub: true };
  const [page] = await readPages([copied], []);
  const writer = await toMarkdown(page as Page);
  return (file) => writer.regionsIn(pathFrom(file.cwd, file.path));
}

export async function planSync(job: Job, run: Run): Promise<Change[]> {
  const files = filesOfJob(job).filter((file) => String(file).includes("panvimdoc-sync"));
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = new Map<VFile, Change>();
  for (const file of files) {
    // A plugin may have changed the file's value.
    const old = run.inputs.originals.get(file.path)?.text ?? "";
    const text = synced(old, regions(file));
    if (text !== old) changes.set(file, planEdit(file.path, text, run));
  }
  if (changes.size === 0) return [];

  // Whatever a comment holds, the next run must find the same regions, or it would write over the author's own text.
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, { path, text }] of changes)
    if (synced(text, again(file)) !== text || again(file).length !== regions(file).length)
      throw failure({ path }, "the new text would hide a sync marker", "sync");
  return [...changes.values()];
}
