import {
  load
} from "./chunk-AAJRLRR5.js";

// src/run/decode.ts
import { isUtf8 } from "node:buffer";

// src/run/guess-encoding.ts
var candidates = [
  "GB18030",
  "Shift_JIS",
  "EUC-JP",
  "EUC-KR",
  "Big5",
  "windows-1252",
  "ISO-8859-1",
  "windows-1251",
  "KOI8-R"
];
function decodes(bytes, encoding) {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
function guessEncoding(bytes) {
  const words = bytes.toString("latin1").split(/[\0- ]+/).filter((word) => /[\x80-\xff]/.test(word)).join(" ").slice(0, 2e4);
  const count = (pattern) => words.match(pattern)?.join("").length ?? 0;
  const inRuns = count(/[\x80-\xff]{3,}|(?:[\x81-\x83][@-~]){2,}|(?:[\xa1-\xf9][@-~\xa1-\xfe]){4,}/g);
  if (inRuns < 4 || inRuns < count(/[\x80-\xff]/g) / 2) return void 0;
  const matches = load("chardet").analyse(Buffer.from(`${words} `.repeat(4), "latin1"));
  const confidence = (name) => {
    const given = matches.find((match) => match.name === name)?.confidence ?? 0;
    return given < 80 && !/^(windows|ISO|KOI)/.test(name) ? Math.min(given, 10) : given;
  };
  const [best] = candidates.filter((name) => confidence(name) > 0 && decodes(bytes, name)).sort((a, b) => confidence(b) - confidence(a));
  return best === "windows-1252" || best === "ISO-8859-1" ? void 0 : best;
}

// src/run/decode.ts
var windowsHigh = "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
var sequence = /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g;
function utf16Order(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
  if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (bytes.length % 2 === 1 || !sample.includes(0)) return void 0;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) > Math.max(even, odd) / 10)
    return void 0;
  return odd > even ? "utf-16le" : "utf-16be";
}
function isBinary(text) {
  const sample = text.slice(0, 8192);
  const odd = sample.match(new RegExp("(?!\\p{Cc}\\[\\d)[^\\P{Cc}\\t-\\r]|\\ufffd", "gu"))?.length ?? 0;
  const hasSignature = new RegExp("^(%PDF-|PK\\p{Cc}|.PNG\\r?\\n|GIF8[79]a|\\p{Cc}ELF)", "u").test(sample);
  return hasSignature || (sample.includes("\0") ? odd > sample.length / 10 || odd > 16 : odd > 8 && odd > sample.length / 12);
}
function decodeMixed(bytes) {
  return bytes.toString("latin1").replace(
    sequence,
    (byte, valid) => valid ? Buffer.from(valid, "latin1").toString() : windowsHigh[byte.charCodeAt(0) - 128] ?? byte
  );
}
function decodeAs(encoding, bytes) {
  const decoder = new TextDecoder(encoding ?? "windows-1252");
  return decoder.encoding === "windows-1252" ? decodeMixed(bytes) : decoder.decode(bytes);
}
function decodeByGuess(bytes) {
  const latin = bytes.toString("latin1");
  let [first, strays, valids] = [0, 0, 0];
  for (const match of latin.matchAll(sequence)) {
    if (match[1]) valids++;
    else if (strays++ === 0) first = match.index;
  }
  const encoding = valids >= 2 * strays || isBinary(latin.replace(/[\x80-\xff]/g, "a")) ? void 0 : guessEncoding(bytes);
  const lines = bytes.toString("utf8", 0, first).split(/\r\n?|\n/);
  const guess = {
    encoding: encoding ?? "Windows-1252",
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1
  };
  return {
    text: decodeAs(encoding, bytes),
    encoding: encoding ?? (valids > 0 ? "utf-8" : "windows-1252"),
    guess
  };
}
function decode(bytes, encoding) {
  const known = utf16Order(bytes) ?? (isUtf8(bytes) ? void 0 : encoding);
  const decoded = known === void 0 ? { text: bytes.toString(), encoding: "utf-8" } : known ? { text: decodeAs(known, bytes), encoding: new TextDecoder(known).encoding } : decodeByGuess(bytes);
  if (isBinary(decoded.text)) throw new Error("it is a binary file, not text");
  return decoded;
}

export {
  decode
};
