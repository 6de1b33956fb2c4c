import { gemoji } from "./packages.js";

/** Pictographs that are ordinary text: arrows, marks such as © and ™, stars and CJK symbols. */
const notEmoji = String.raw`[©®‼⁉™★\u2190-\u21ff\u27a1\u2934\u2935\u2b05-\u2b07〰〽㊗㊙]|[\u25aa-\u25fc](?!\ufe0f)`;
const pictograph = String.raw`[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]`;
const joiners = String.raw`[\ufe0e\ufe0f\u200d\u{e0020}-\u{e007f}]*`;

/** A run of emoji, or the marks that make a keycap of a digit. */
export const emojiPattern = new RegExp(`(?:(?!${notEmoji})${pictograph}${joiners})+|\\ufe0f?\\u20e3`, "gu");

/** What may be a shortcode. The `:20:` in `10:20:30` and the `:b:` in `a:b:c` are not. */
const shortcodes = /(?<![\p{L}\p{N}:])(?::[a-z0-9_+-]+:)+(?![\p{L}\p{N}:])/gu;

/** Replaces each shortcode that GitHub knows, such as `:zap:`, by its emoji. */
export function expandShortcodes(text: string): string {
  if (!/:[a-z0-9_+-]+:/.test(text)) return text;
  return text.replace(shortcodes, (run) =>
    run.replace(/:([^:]+):/g, (code, name: string) => {
      const { nameToEmoji } = gemoji();
      return Object.hasOwn(nameToEmoji, name) ? (nameToEmoji[name] ?? code) : code;
    }),
  );
}
