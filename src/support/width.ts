import { stringWidth } from "./packages.js";

/** Latin, Greek and Cyrillic letters, punctuation, arrows, technical signs, box drawing and icon fonts. */
const allNarrow =
  /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u203b\u2190-\u2319\u232b-\u23e8\u2400-\u2426\u2500-\u25fc\u2713\u2717\u2800-\u28ff\ue000-\uf8ff]*$/;

/** Kana, Han, Hangul and their punctuation. */
const wide = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;

/** The icons of Nerd Fonts in the supplementary private-use plane. */
const icon = /[\u{f0000}-\u{ffffd}]/gu;

/** One pictograph, or several joined into one. The group holds one that is shown as text, in one cell. */
const pictograph =
  /\p{Extended_Pictographic}\ufe0f?(?:\u200d\p{Extended_Pictographic}\ufe0f?){1,3}|(?=\p{Emoji})(?![〰〽㊗㊙🈂🈷])(?:\p{Extended_Pictographic}\ufe0f|(?!\p{Emoji_Presentation})(\p{Extended_Pictographic})|\p{Extended_Pictographic})/gu;

/** The display cells that a text takes. string-width takes long to start, so the common characters are counted here. */
export function widthOf(text: string): number {
  if (allNarrow.test(text)) return text.length;
  const padded = text
    .replace(wide, "..")
    .replace(icon, ".")
    .replace(pictograph, (_, asText?: string) => (asText ? "." : ".."));
  if (allNarrow.test(padded)) return padded.length;
  // In slices, as the time to find a text's graphemes grows with the square of its length.
  return (text.match(/.{1,1000}/gsu) ?? []).reduce((sum, slice) => sum + stringWidth().default(slice), 0);
}

export function blanks(count: number): string {
  return " ".repeat(Math.max(0, count));
}
