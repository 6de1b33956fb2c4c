import { chardet } from "../support/packages.js";

/** Guesses the encoding of bytes that are not UTF-8. */

/** By chardet's names. The first wins a tie. */
const candidates = [
  "GB18030",
  "Shift_JIS",
  "EUC-JP",
  "EUC-KR",
  "Big5",
  "windows-1252",
  "ISO-8859-1",
  "windows-1251",
  "KOI8-R",
];

function decodes(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The name of an encoding for another script, or `undefined` if the text looks Western. */
export function guessEncoding(bytes: Buffer): string | undefined {
  // Most of a README is ASCII, which would drown the evidence.
  const words = bytes
    .toString("latin1")
    .split(/[\0- ]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .join(" ")
    .slice(0, 20_000);
  const count = (pattern: RegExp): number => words.match(pattern)?.join("").length ?? 0;
  // Western accents and quotes stand alone among letters. Other scripts come in runs, as does katakana in Shift-JIS.
  const inRuns = count(/[\x80-\xff]{3,}|(?:[\x81-\x83][@-~]){2,}|(?:[\xa1-\xf9][@-~\xa1-\xfe]){4,}/g);
  if (inRuns < 4 || inRuns < count(/[\x80-\xff]/g) / 2) return undefined;
  const matches = chardet().analyse(Buffer.from(`${words} `.repeat(4), "latin1"));
  const confidence = (name: string): number => {
    const given = matches.find((match) => match.name === name)?.confidence ?? 0;
    // Cyrillic can pass for pairs of bytes, but never with the common characters that make such a guess sure.
    return given < 80 && !/^(windows|ISO|KOI)/.test(name) ? Math.min(given, 10) : given;
  };
  const [best] = candidates
    .filter((name) => confidence(name) > 0 && decodes(bytes, name))
    .sort((a, b) => confidence(b) - confidence(a));
  return best === "windows-1252" || best === "ISO-8859-1" ? undefined : best;
}
