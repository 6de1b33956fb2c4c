/** Turns a file's bytes into text, however its author's editor saved it. */

import { isUtf8 } from "node:buffer";
import { guessEncoding } from "./guess-encoding.js";

export interface Decoded {
  text: string;
  /** What more text for the file must be written in. */
  encoding: string;
  /** What a text that is not UTF-8 was taken to be, and where its first such byte stands. */
  guess?: { encoding: string; line: number; column: number };
}

/** Windows-1252 from 0x80 to 0x9f. Node 20 decodes that encoding as Latin-1, which has controls there. */
const windowsHigh = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** In bytes read as Latin-1: a well-formed UTF-8 sequence, or else one byte that is not ASCII. */
const sequence =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g;

/** By its byte order mark or, without one, by the zero half of its ASCII characters. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) > Math.max(even, odd) / 10)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Text may hold a stray control character or a pasted colour code, but it is not made of them. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  const odd = sample.match(/(?!\p{Cc}\[\d)[^\P{Cc}\t-\r]|\ufffd/gu)?.length ?? 0;
  const hasSignature = /^(%PDF-|PK\p{Cc}|.PNG\r?\n|GIF8[79]a|\p{Cc}ELF)/u.test(sample);
  return (
    hasSignature ||
    (sample.includes("\0") ? odd > sample.length / 10 || odd > 16 : odd > 8 && odd > sample.length / 12)
  );
}

/** A file is often UTF-8 with something pasted in, so what is UTF-8 stays so, and the rest is Windows-1252. */
function decodeMixed(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(sequence, (byte, valid: string | undefined) =>
      valid ? Buffer.from(valid, "latin1").toString() : (windowsHigh[byte.charCodeAt(0) - 0x80] ?? byte),
    );
}

function decodeAs(encoding: string | undefined, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding ?? "windows-1252");
  return decoder.encoding === "windows-1252" ? decodeMixed(bytes) : decoder.decode(bytes);
}

function decodeByGuess(bytes: Buffer): Decoded {
  const latin = bytes.toString("latin1");
  let [first, strays, valids] = [0, 0, 0];
  for (const match of latin.matchAll(sequence)) {
    if (match[1]) valids++;
    else if (strays++ === 0) first = match.index;
  }
  // In other encodings, few bytes happen to be valid UTF-8.
  const encoding =
    valids >= 2 * strays || isBinary(latin.replace(/[\x80-\xff]/g, "a")) ? undefined : guessEncoding(bytes);
  const lines = bytes.toString("utf8", 0, first).split(/\r\n?|\n/);
  const guess = {
    encoding: encoding ?? "Windows-1252",
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
  };
  return {
    text: decodeAs(encoding, bytes),
    encoding: encoding ?? (valids > 0 ? "utf-8" : "windows-1252"),
    guess,
  };
}

/** `encoding` is the user's word on files that are not UTF-8. */
export function decode(bytes: Buffer, encoding: string): Decoded {
  const known = utf16Order(bytes) ?? (isUtf8(bytes) ? undefined : encoding);
  const decoded =
    known === undefined
      ? { text: bytes.toString(), encoding: "utf-8" }
      : known
        ? { text: decodeAs(known, bytes), encoding: new TextDecoder(known).encoding }
        : decodeByGuess(bytes);
  if (isBinary(decoded.text)) throw new Error("it is a binary file, not text");
  return decoded;
}
