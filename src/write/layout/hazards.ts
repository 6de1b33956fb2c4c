/** Every way in which Vim would take prose for markup. Vimdoc has no escape character, so each has its own remedy. */

import { bareMarker, modelineStart } from "../../vim/syntax.js";

interface WordHazard {
  /** The characters at fault. A word is only at risk if one of them is in its plain text. */
  culprit: RegExp;
  pattern: RegExp;
}

/** Where Neovim's parser may start a token within a word. */
const tokenStart = String.raw`(?:^|[.,()[\]>}'~|*\x60])`;

function unfinished(opener: string): RegExp {
  return new RegExp(tokenStart + opener);
}

/** A backtick that Neovim would take for the start of a code span. Remedy: double quotes, as in Vim's own help. */
export const loneBacktick = /^([(["]*)((?<!")`+[^`]*?)((?:(?<=`[^`(])\))?[.,;:]?)$/;

/** A few words in braces or single quotes, whose first would be an unfinished argument or option. Remedy: backticks around the braces, and a no-break space after the first quoted word. */
export const bracketedPhrase =
  /(?<=^|[\s(])(\{[^\s{}`|*]+\s[^{}`|*]{0,44}\}|'[a-z]{2,}\s[^'`|*]{0,30}'(?!\w))/;

/** Unsafe anywhere. Remedy: backticks, which Vim hides. */
export const wordHazards: readonly WordHazard[] = [
  // A tag, or stars that are hidden as a tag's.
  { culprit: /\*/, pattern: /\*[^ *|]+\*/ },
  // A tag, a link, an argument or an option that is never finished, which is a parse error in Neovim.
  { culprit: /\*/, pattern: unfinished(String.raw`\*.`) },
  { culprit: /\|/, pattern: unfinished(String.raw`\|[^|]`) },
  { culprit: /\{/, pattern: unfinished(String.raw`\{[^{}][^}]*$`) },
  { culprit: /'/, pattern: unfinished("'[a-z]{2,}$") },
  { culprit: /\|/, pattern: /'\w+\|[^|]+$/ },
  // A link.
  { culprit: /\|/, pattern: /\|[^ |]+\|/ },
  // A remark such as `{not in Vi}`, coloured up to the next `}` however far that is.
  { culprit: /\{/, pattern: /\{(?:not|only)(?![^{}]*\})/ },
];

/** A blank that is unsafe for what follows it: a tag inside a code span, or a modeline. Remedy: a no-break space. */
export const blankHazard = new RegExp(` (?=\\*[^ *|]+\\*(?: |$)|${modelineStart.source})`, "g");

export interface EdgeHazard {
  pattern: RegExp;
  /** Only unsafe in column 1. */
  atMargin?: true;
  /** What to do when no other place to break the line exists. */
  remedy: "backticks" | "no-break space" | "joined";
}

/** Unsafe after any blank. Remedy: a no-break space after a plain word, and else backticks. */
export const modelineWord = new RegExp(`^(?:${modelineStart.source})`);

/** Unsafe as the first word of a line. */
export const startHazards: readonly EdgeHazard[] = [
  { pattern: modelineWord, remedy: "backticks" },
  // Neovim hides it as the closer of a code block.
  { pattern: /^<(?![-\w])/, atMargin: true, remedy: "backticks" },
  // A list item.
  { pattern: bareMarker, remedy: "joined" },
];

/** Unsafe as the last word of a line. */
export const endHazards: readonly EdgeHazard[] = [
  // The opener of a code block.
  { pattern: /^>[a-z0-9]*$/, remedy: "backticks" },
  // A column heading. The tildes of struck text cannot take backticks, as they pair up across words.
  { pattern: /~~$/, remedy: "no-break space" },
  { pattern: /~$/, remedy: "backticks" },
  // A line of graphics, whose backtick is hidden.
  { pattern: /^`$/, remedy: "no-break space" },
];

/** Unsafe as a whole line that starts in column 1. Remedy: other line breaks, a no-break space after a paragraph of one line, or else one space of indent. */
export const lineHazards = {
  headline: /^[A-Z.][-A-Z0-9 .,()_']*\??(?: \*|$)|^[0-9()][-A-Z0-9.()_]+(?: [-A-Z0-9.()_]{2,})*(?: \*|$)/,
  separator: /^===.*===$|^---.*--$/,
} as const;
