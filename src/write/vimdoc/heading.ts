import type { Heading } from "mdast";
import { blanks } from "../../support/width.js";
import { text } from "../../tree/build.js";
import { levelOf } from "../../tree/headings.js";
import type { Label } from "../../tree/nodes.js";
import { oldTagsOf } from "../../tree/query.js";
import { headline } from "../../vim/syntax.js";
import { flush, type Line, placeTags, tagLines } from "../layout/lines.js";
import type { Word } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf } from "./context.js";
import { type Style, tagsOf, wordsOf } from "./inline.js";

export const headingStyle: Style = { isPlain: true, isCodeBare: true, omitsTags: true };

/** Wraps words after a section's number or a bullet. */
export function wrapAfter(prefix: string, words: readonly Word[], width: number): string[] {
  const lines = wrap(words, { width: width - prefix.length, atMargin: !prefix, isHeading: true });
  if (lines.length === 0) return prefix ? [prefix.trimEnd()] : [];
  return lines.map(({ text }, index) => (index === 0 ? prefix : blanks(prefix.length)) + text);
}

/** `Text ~`. Vim would show the stars of a tag on such a line, so tags go above it. */
export function renderColumnHeading(node: Heading | Label, context: Context): Line[] {
  const isHeading = node.type === "heading" && !context.isInEntry;
  const words = wordsOf([text(context.levelMarks.get(node) ?? ""), ...node.children], {
    ...headingStyle,
    isUpperCase: context.inCapitals.has(node),
  });
  // Neovim's outline only has what starts in column 1.
  const frame = frameOf(isHeading ? { ...context, indent: 0 } : context);
  const lines = wrap(words, { ...frame, width: frame.width - 2, isHeading: true });
  return [
    ...tagLines([...tagsOf(node, true), ...oldTagsOf(node)], context.settings.width),
    ...lines.map(({ text }) => (isHeading ? flush(`${text} ~`) : { text: `${text} ~` })),
  ];
}

function titleOf(node: Heading, number: string, width: number, isUpperCase: boolean): Line[] {
  const words = wordsOf(node.children, { ...headingStyle, isUpperCase });
  return wrapAfter(number, words, width).map(flush);
}

/** Whether an H2 would be taken for prose by Vim or Neovim, unless it has a rule above it. */
export function needsRule(node: Heading, width: number, isUpperCase: boolean): boolean {
  const [line, more] = titleOf(node, "", width, isUpperCase);
  return more !== undefined || !headline.test(line?.text ?? "");
}

export function renderHeading(node: Heading, context: Context): Line[] {
  const isSection = node.data?.isSection;
  const { width } = context.settings;
  // The ` ~` keeps an entry in Neovim's outline, though the contents leave it out.
  if (!isSection && (levelOf(node) > 2 || node.data?.isEntry || context.isInEntry))
    return renderColumnHeading(node, context);
  const [title, rest] = placeTags(
    titleOf(node, context.outline.get(node) ?? "", width, context.inCapitals.has(node)),
    tagsOf(node, true),
    width,
  );
  // A tag that is only kept for old links stays off the heading's line.
  const more = tagLines([...rest, ...oldTagsOf(node)], width);
  if (!isSection && !context.hasRuledSubsections) return [...more, ...title];
  // The line after a rule is what Neovim's outline shows, so left-over tags go below it.
  return [flush((isSection ? "=" : "-").repeat(width)), ...title, ...more.map(({ text }) => flush(text))];
}
