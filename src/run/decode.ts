/** Turns a file's bytes into text, and back. A byte order mark stays in the text. */

import { failure } from "../support/messages.js";
import { iconv } from "../support/packages.js";

/** A file as it was read. */
export interface Original {
  bytes: Buffer;
  text: string;
  encoding: string;
}

const byteOrderMarks = Object.entries({ "utf-8": "efbbbf", "utf-16le": "fffe", "utf-16be": "feff" });

/** Text may hold a stray control character or a pasted colour code, but it is not made of them. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  const odd = sample.match(/(?!\p{Cc}\[\d)[^\P{Cc}\t-\r]/gu)?.length ?? 0;
  const hasSignature = /^(%PDF-|PK\p{Cc}|.PNG\r?\n|GIF8[79]a|\p{Cc}ELF)/u.test(sample);
  return (
    hasSignature ||
    (sample.includes("\0") ? odd > sample.length / 10 || odd > 16 : odd > 8 && odd > sample.length / 12)
  );
}

/** Node's own decoder misreads windows-1252 and EUC-KR, so it gets only Unicode. */
export function textOf(bytes: Buffer, encoding: string): string {
  return encoding.startsWith("utf-")
    ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
    : iconv().decode(bytes, encoding);
}

export function bytesOf(text: string, encoding: string): Buffer {
  return encoding === "utf-8" ? Buffer.from(text) : iconv().encode(text, encoding);
}

/** `named` is the value of `--encoding`, which only a byte order mark overrules. */
export function decode(path: string, bytes: Buffer, named: string): Original {
  const [marked] = byteOrderMarks.find(([, mark]) => bytes.toString("hex", 0, 3).startsWith(mark)) ?? [];
  const { encoding } = new TextDecoder(marked ?? (named || "utf-8"));
  const text = textOf(bytes, encoding);
  // A decoder puts U+FFFD for bytes that it cannot read, but a file in Unicode may hold that character itself.
  const isMisread =
    text.includes("\ufffd") && !(encoding.startsWith("utf-") && bytesOf(text, encoding).equals(bytes));
  if (isMisread || isBinary(text))
    throw failure(
      { path },
      `this file is not in ${encoding}, or is binary; save it as UTF-8, or name its encoding with --encoding`,
      "read",
    );
  return { bytes, text, encoding };
}
