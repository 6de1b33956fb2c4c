import type { Paragraph, PhrasingContent } from "mdast";
import { blanks } from "../../support/width.js";
import type { Verbatim } from "../../tree/nodes.js";
import { assignedTags, isMarksOnly } from "../../tree/query.js";
import { type Line, tagLines } from "../layout/lines.js";
import { toWords } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf, inside } from "./context.js";
import { asEntry, placeEntryTags } from "./entry-tags.js";
import { tagsOf, wordsOf } from "./inline.js";

/** Takes out the tags of comments that punctuation follows, since the blank after a tag would part that from its word. */
function partTags(children: readonly PhrasingContent[]): [words: PhrasingContent[], tags: string[]] {
  const [words, tags]: [PhrasingContent[], string[]] = [[], []];
  for (const [index, node] of children.entries()) {
    const [last, next] = [words.at(-1), children[index + 1]];
    if (node.type !== "vimTag" || !node.isComment || next?.type !== "text" || !/^[:,.;]/.test(next.value)) {
      words.push(node);
      continue;
    }
    tags.push(node.name);
    if (last?.type === "text") words[words.length - 1] = { ...last, value: last.value.trimEnd() };
  }
  return [words, tags];
}

export function renderParagraph(node: Paragraph, context: Context): Line[] {
  if (isMarksOnly(node)) return tagLines(tagsOf(node, true), context.settings.width);
  const [words, named] = partTags(node.children);
  const [lines, tags] = [wrap(wordsOf(words), frameOf(context)), [...tagsOf(node, false), ...named]];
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
