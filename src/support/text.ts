export const NBSP = "\u00a0";

/** Gives text LF line ends and takes out byte order marks and control characters, other than tabs. */
export function cleanText(text: string): string {
  if (/^[ -~\n]*$/.test(text)) return text;
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\f\v\u2028\u2029]/g, " ")
    .replace(/[^\P{Cc}\t\n]|\ufeff/gu, "");
}

/** What a terminal puts around coloured text, which comes along when it is pasted. */
const colourCode = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");

/** As `cleanText`, but keeps the control characters inside a line, since one in code has a meaning. */
export function cleanSource(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(colourCode, "")
    .replace(/^[^\P{Cc}\t\n]+|[\0\ufeff]/gmu, "");
}

/** Spells control characters as Vim shows them, such as `^V`. */
export function showControls(text: string): string {
  const caret = (control: string): string =>
    control < " " ? `^${String.fromCharCode(control.charCodeAt(0) + 64)}` : "";
  return cleanText(text.replace(/[^\P{Cc}\t\n\r]/gu, caret));
}

export function oneLine(text: string): string {
  return cleanText(text).replace(/\s+/g, " ").trim();
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Only letters and digits, in lower case: for asking whether two texts say the same. */
export function letters(text: string): string {
  return text.toLowerCase().replace(isAscii(text) ? /[^a-z0-9]/g : /[^\p{L}\p{N}]/gu, "");
}

/** Removes the indent that all lines with text share. */
export function dedent(lines: readonly string[]): string[] {
  const indent = lines.reduce((least, line) => {
    const start = line.search(/\S/);
    return start < 0 ? least : Math.min(least, start);
  }, Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(indent));
}

/** Removes the empty lines at both ends. */
export function trimLines(lines: readonly string[]): string[] {
  const hasText = (line: string): boolean => line.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Undoes percent-encoding, where the text is validly encoded. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The line ends in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Spells out the characters that a terminal would act on, and those that would turn the direction of a message. */
export function printable(text: string): string {
  return showControls(text).replace(
    /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `<${mark.charCodeAt(0).toString(16).padStart(4, "0")}>`,
  );
}
