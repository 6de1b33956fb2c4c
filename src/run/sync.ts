/** `--sync`: the one place that writes to a user's own file. Only the bytes between two markers change. */

import { VFile } from "vfile";
import { readPages, toMarkdown } from "../pipeline.js";
import type { Job } from "../read/index.js";
import { load } from "../support/lazy.js";
import { failure } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Region } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import type { Change } from "./changes.js";
import { decode } from "./decode.js";
import { readIfPresent } from "./disk.js";
import type { Inputs, Original } from "./inputs.js";
import type { Request } from "./request.js";

/** The offset of each line's first byte. No encoding that we read has a line end's byte inside another character, but UTF-16. */
function lineStarts(bytes: Buffer, encoding: string): number[] {
  const isWide = encoding.startsWith("utf-16");
  const units = isWide
    ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
    : bytes.toString("latin1");
  return [
    0,
    ...[...units.matchAll(/\r\n?|\n/g)].map((match) => (match.index + match[0].length) * (isWide ? 2 : 1)),
  ];
}

function encode(text: string, encoding: string): Buffer {
  return encoding === "utf-8" ? Buffer.from(text) : load("iconv-lite").encode(text, encoding);
}

/** A file with new text in its regions, in its own encoding and with its own line ends. */
function spliced(
  name: string,
  { bytes, text, encoding }: Original,
  regions: readonly [Region, string][],
): Required<Change> & { old: string } {
  const starts = lineStarts(bytes, encoding);
  const lines = text.split(/(?<=\r\n|\r(?!\n)|\n)/);
  const [pieces, texts]: [Buffer[], string[]] = [[], []];
  let done = 0;
  for (const [region, markdown] of regions) {
    const { after, before } = region;
    const [opener = "", closer = ""] = [lines[after - 1], lines[before - 1]];
    if (before <= after || !/-->\s*$/.test(opener) || !/^\s*<!--/.test(closer))
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    const copy = (markdown ? `\n${markdown}\n` : "").replaceAll("\n", /\r\n?$|\n$/.exec(opener)?.[0] ?? "\n");
    pieces.push(bytes.subarray(starts[done], starts[after]), encode(copy, encoding));
    texts.push(lines.slice(done, after).join(""), copy);
    done = before - 1;
  }
  return {
    path: name,
    old: text,
    text: [...texts, ...lines.slice(done)].join(""),
    bytes: Buffer.concat([...pieces, bytes.subarray(starts[done])]),
  };
}

/** The regions of each of a job's files. Its warnings are left to the run that makes the help. */
async function regionsOf(
  job: Job,
  textOf: (file: VFile) => string,
): Promise<(file: VFile) => [Region, string][]> {
  const copy = (file: VFile): VFile => new VFile({ path: file.path, value: textOf(file) });
  const [page] = await readPages(
    [{ ...job, file: copy(job.file), moreFiles: job.moreFiles?.map(copy) ?? [], isForGithub: true }],
    [],
  );
  const writer = await toMarkdown(page as Page);
  return (file) => writer.regionsIn(pathFrom(file.cwd, file.path));
}

export async function planSync(job: Job, inputs: Inputs, request: Request): Promise<Change[]> {
  const files = [job.file, ...(job.moreFiles ?? [])].filter((file) =>
    String(file).includes("panvimdoc-sync"),
  );
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = new Map<VFile, Required<Change>>();
  for (const file of files) {
    const { path } = file;
    const original = inputs.originalOf(path);
    const change = spliced(path, original, regions(file));
    if (change.text === change.old) continue;
    if (decode(change.bytes, request.encoding).text !== change.text)
      throw failure(
        { path },
        `the new text cannot be written in ${original.encoding}; save the file as UTF-8`,
        "sync",
      );
    if (!readIfPresent(path)?.equals(original.bytes))
      throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
    changes.set(file, change);
  }
  if (changes.size === 0) return [];

  // Whatever a comment holds, the next run must find the same regions, or it would write over the author's own text.
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, change] of changes) {
    const next = spliced(change.path, { ...inputs.originalOf(change.path), ...change }, again(file));
    if (next.text !== change.text || again(file).length !== regions(file).length)
      throw failure({ path: change.path }, "the new text would hide a sync marker", "sync");
  }
  return [...changes.values()];
}
