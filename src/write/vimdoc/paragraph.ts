import type { Paragraph } from "mdast";
import { blanks } from "../../support/width.js";
import type { Verbatim } from "../../tree/nodes.js";
import { assignedTags, isMarksOnly } from "../../tree/query.js";
import { type Line, tagLines } from "../layout/lines.js";
import { toWords } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf, inside } from "./context.js";
import { asEntry, placeEntryTags } from "./entry-tags.js";
import { tagsOf, wordsOf } from "./inline.js";

export function renderParagraph(node: Paragraph, context: Context): Line[] {
  if (isMarksOnly(node)) return tagLines(tagsOf(node, true), context.settings.width);
  const [lines, tags] = [wrap(wordsOf(node.children), frameOf(context)), tagsOf(node, false)];
  if (tags.length === 0 && !context.isInList) return lines;
  if (context.isInList) return asEntry(lines, tags, context);
  // The tags of names stand above their sentence, and an anchor's may stay beside its line.
  const own = assignedTags(node);
  return placeEntryTags(asEntry(lines, tags.slice(own.length), context), own, context);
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
