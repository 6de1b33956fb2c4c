/** Changes some lines of a user's own file. Every other byte stays, with its encoding and its line ends. */

import { failure } from "../support/messages.js";
import { iconv } from "../support/packages.js";
import type { Change } from "./changes.js";
import { decode } from "./decode.js";
import type { Disk } from "./disk/index.js";
import type { Original } from "./inputs.js";
import type { Request } from "./request.js";

/** New text, with LF line ends, for the lines from `start` up to `end`. They count from 0. */
export interface LineEdit {
  start: number;
  end: number;
  text: string;
}

/** Each with its line end. */
export function linesOf(text: string): string[] {
  return text.split(/(?<=\r\n|\r(?!\n)|\n)/);
}

/** The offset of each line's first byte. No encoding that we read has a line end's byte inside another character, but UTF-16. */
function lineStarts(bytes: Buffer, encoding: string): number[] {
  const isWide = encoding.startsWith("utf-16");
  const units = isWide
    ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
    : bytes.toString("latin1");
  // The first line starts after a byte order mark.
  const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(units)?.[0].length ?? 0;
  const ends = [...units.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length);
  return [mark, ...ends].map((offset) => offset * (isWide ? 2 : 1));
}

function encode(text: string, encoding: string): Buffer {
  return encoding === "utf-8" ? Buffer.from(text) : iconv().encode(text, encoding);
}

/** `edits` are in order. */
export function editLines(
  path: string,
  { bytes, text: old, encoding }: Original,
  edits: readonly LineEdit[],
): Change & { bytes: Buffer } {
  const starts = lineStarts(bytes, encoding);
  const [mark = ""] = /^\ufeff?/.exec(old) ?? [];
  const lines = linesOf(old.slice(mark.length));
  const byteAt = (line: number): number => starts[line] ?? bytes.length;
  const [pieces, texts] = [[bytes.subarray(0, byteAt(0))], [mark]];
  let done = 0;
  for (const { start, end, text } of edits) {
    const lineEnd = /\r\n?$|\n$/.exec(lines[Math.max(0, start - 1)] ?? "")?.[0] ?? "\n";
    const copy = text.replaceAll("\n", lineEnd);
    pieces.push(bytes.subarray(byteAt(done), byteAt(start)), encode(copy, encoding));
    texts.push(lines.slice(done, start).join(""), copy);
    done = end;
  }
  return {
    path,
    old,
    text: [...texts, ...lines.slice(done)].join(""),
    bytes: Buffer.concat([...pieces, bytes.subarray(byteAt(done))]),
  };
}

/** Makes sure that the new bytes read back as the new text, and that they replace the file that was read. */
export function checkEdit(
  { path, text, bytes }: Change & { bytes: Buffer },
  original: Original,
  request: Request,
  disk: Disk,
): void {
  if (decode(bytes, request.encoding).text !== text)
    throw failure(
      { path },
      `the new text cannot be written in ${original.encoding}; save the file as UTF-8`,
      "sync",
    );
  disk.allowWriting(path);
  if (!disk.readOutput(path)?.equals(original.bytes))
    throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
}
