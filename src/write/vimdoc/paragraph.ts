import type { Paragraph } from "mdast";
import { blanks } from "../../support/width.js";
import type { Verbatim } from "../../tree/nodes.js";
import { isMarksOnly } from "../../tree/query.js";
import { type Line, tagLines } from "../layout/lines.js";
import { toWords } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf, inside, withTags } from "./context.js";
import { tagsOf, wordsOf } from "./inline.js";

export function renderParagraph(node: Paragraph, context: Context): Line[] {
  if (isMarksOnly(node)) return tagLines(tagsOf(node, true), context.settings.width);
  return withTags(wrap(wordsOf(node.children), frameOf(context)), tagsOf(node, false), context);
}

/** Keeps each line and its indent. Only what Vim would misread changes. */
export function renderVerbatim(node: Verbatim, context: Context): Line[] {
  return node.value.split("\n").flatMap((line) => {
    const indent = line.search(/\S/);
    if (indent < 0) return [];
    const frame = { ...frameOf(inside(context, indent)), width: Number.POSITIVE_INFINITY };
    return wrap(toWords([{ kind: "text", text: line }]), frame).map(({ text }) => ({
      text: blanks(indent) + text,
    }));
  });
}
