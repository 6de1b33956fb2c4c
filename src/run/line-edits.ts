/** Changes some lines of a user's own file. Every other byte stays, with its encoding and its line ends. */

import { failure } from "../support/messages.js";
import type { Change } from "./changes.js";
import { bytesOf, type Original, textOf } from "./decode.js";
import type { Run } from "./state.js";

/** New text, with LF line ends, for the lines from `start` up to `end`. They count from 0. */
interface LineEdit {
  start: number;
  end: number;
  text: string;
}

/** Each with its line end. */
export function linesOf(text: string): string[] {
  return text.split(/(?<=\r\n|\r(?!\n)|\n)/);
}

/** `edits` are in order. */
export function editLines(old: string, edits: readonly LineEdit[]): string {
  const [mark = ""] = /^\ufeff?/.exec(old) ?? [];
  const lines = linesOf(old.slice(mark.length));
  let [edited, done] = [mark, 0];
  for (const { start, end, text } of edits) {
    const lineEnd = /\r\n?$|\n$/.exec(lines[Math.max(0, start - 1)] ?? "")?.[0] ?? "\n";
    edited += lines.slice(done, start).join("") + text.replaceAll("\n", lineEnd);
    done = end;
  }
  return edited + lines.slice(done).join("");
}

/** The change that gives the file which was read a new text, in its own encoding. */
export function planEdit(path: string, text: string, { inputs, disk }: Run): Change {
  const original = inputs.originals.get(path) as Original;
  const { encoding, text: old } = original;
  const bytes = bytesOf(text, encoding);
  if (textOf(bytes, encoding) !== text)
    throw failure({ path }, `the new text cannot be written in ${encoding}; save the file as UTF-8`, "sync");
  // Some encodings have two spellings of one character.
  if (!bytesOf(old, encoding).equals(original.bytes))
    throw failure({ path }, `writing ${encoding} would change other lines; save the file as UTF-8`, "sync");
  disk.boundary.allowWriting(path);
  if (!disk.readOutput(path)?.equals(original.bytes))
    throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
  return { path, old, text, bytes };
}
