import { load } from "../lazy.js";

/** Latin, Greek and Cyrillic letters, common punctuation, arrows and box drawing: one cell each. */
const narrow = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u22ff\u2500-\u25fc]*$/;

const known = new Map<string, number>();

/** The display cells that a text takes. */
export function widthOf(text: string): number {
  if (narrow.test(text)) return text.length;
  let width = known.get(text);
  if (width === undefined) {
    width = measure(text);
    if (text.length <= 2) known.set(text, width);
  }
  return width;
}

/** Measures in slices, as the time to find a text's graphemes grows with the square of its length. */
function measure(text: string): number {
  const stringWidth = load("string-width").default;
  return (text.match(/.{1,1000}/gsu) ?? []).reduce((sum, slice) => sum + stringWidth(slice), 0);
}

export function blanks(count: number): string {
  return " ".repeat(Math.max(0, count));
}
