import type { Heading } from "mdast";
import { isMappingHeading } from "../../tree/headings.js";
import type { Label } from "../../tree/nodes.js";
import { flush, type Line, spread, tagLines } from "../layout/lines.js";
import { blanks } from "../layout/width.js";
import type { Word } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf } from "./context.js";
import { type Style, tagsOf, wordsOf } from "./inline.js";

export const headingStyle: Style = { isPlain: true, isCodeBare: true, omitsTags: true };

/** Puts as many tags as fit beside the first line of a title. Returns the lines, and the tags left over. */
export function placeTags(
  title: readonly Line[],
  tags: readonly string[],
  width: number,
): [Line[], string[]] {
  const [first, ...rest] = title;
  let placed = 0;
  let text = first?.text ?? "";
  for (let right = ""; first && placed < tags.length; placed++) {
    right = `${right} *${tags[placed]}*`.trimStart();
    const line = spread(first.text, right, width);
    if (line === undefined) break;
    text = line;
  }
  return [first ? [{ ...first, text }, ...rest] : [], tags.slice(placed)];
}

/** Wraps words after a section's number or a bullet. */
export function wrapAfter(prefix: string, words: readonly Word[], width: number): string[] {
  const lines = wrap(words, { width: width - prefix.length, atMargin: !prefix, isHeading: true });
  if (lines.length === 0) return prefix ? [prefix.trimEnd()] : [];
  return lines.map(({ text }, index) => (index === 0 ? prefix : blanks(prefix.length)) + text);
}

/** `Text ~`. Vim would show the stars of a tag on such a line, so tags go above it. */
export function renderColumnHeading(node: Heading | Label, context: Context): Line[] {
  const words = wordsOf(node.children, { ...headingStyle, isUpperCase: node.type === "heading" });
  const frame = frameOf(context);
  const lines = wrap(words, { ...frame, width: frame.width - 2, isHeading: true });
  return [
    ...tagLines(tagsOf(node, true), context.settings.width),
    ...lines.map(({ text }) => ({ text: `${text} ~` })),
  ];
}

export function renderHeading(node: Heading, context: Context): Line[] {
  if (node.depth === 3) return renderColumnHeading(node, context);
  const { width } = context.settings;
  const tags = tagsOf(node, true);
  // A tag that is only kept for old links stays off the heading's line.
  const ownLines = (rest: string[]): Line[] => tagLines(rest.concat(node.data?.legacyTag ?? []), width);
  const isUpperCase = node.depth > 1 && !isMappingHeading(node, context.settings);
  const words = wordsOf(node.children, { ...headingStyle, isUpperCase });
  if (node.depth > 3) {
    const frame = { ...frameOf(context), isHeading: true };
    const [title, rest] = placeTags(wrap(words, frame), tags, frame.width);
    return [...ownLines(rest), ...title];
  }
  const [title, rest] = placeTags(
    wrapAfter(context.outline.get(node) ?? "", words, width).map(flush),
    tags,
    width,
  );
  if (node.depth === 2) return [...ownLines(rest), ...title];
  // The line after the rule is what Neovim's outline shows, so left-over tags go below it.
  return [flush("=".repeat(width)), ...title, ...ownLines(rest).map(({ text }) => flush(text))];
}
