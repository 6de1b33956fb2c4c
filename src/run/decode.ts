/** Turns a file's bytes into text, however its author's editor saved it. */

import { isUtf8 } from "node:buffer";

export interface Decoded {
  text: string;
  /** Where the first byte that is not UTF-8 stands, if the text was read as Windows-1252. */
  guessedAt?: { line: number; column: number };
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

/** What is UTF-8 stays so, since such a file is often UTF-8 with something pasted in. */
function decodeMixed(bytes: Buffer): Decoded {
  const latin = bytes.toString("latin1");
  let first: number | undefined;
  const text = latin.replace(sequence, (byte, valid: string | undefined, offset: number) => {
    if (valid) return Buffer.from(valid, "latin1").toString();
    first ??= offset;
    return windowsHigh[byte.charCodeAt(0) - 0x80] ?? byte;
  });
  const lines = bytes.toString("utf8", 0, first).split(/\r\n?|\n/);
  return { text, guessedAt: { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 } };
}

export function decode(bytes: Buffer): Decoded {
  const order = utf16Order(bytes);
  let decoded: Decoded;
  if (order) decoded = { text: new TextDecoder(order).decode(bytes) };
  else decoded = isUtf8(bytes) ? { text: bytes.toString() } : decodeMixed(bytes);
  if (isBinary(decoded.text))
    throw new Error("it is a binary file, or text in an encoding other than UTF-8, UTF-16 and Windows-1252");
  return decoded;
}
