/**
 * `:help` puts a tag at the top of the window, and so hides what is above it. A tag therefore stands above the text
 * that leads up to its name.
 */

import type { Code, Nodes, RootContent } from "mdast";
import { countLines } from "../../support/text.js";
import { textOf } from "../../tree/query.js";
import type { Opening } from "./openings.js";

/** Whether the paragraph or the item `before` announces the code, which is `blocks[index]`. */
export function leadsUpTo(
  code: Code,
  before: Opening & { text: string; form: string },
  blocks: readonly RootContent[],
  index: number,
): boolean {
  const { text, form, isCode, starts } = before;
  if (form === "item" && isCode && code.value.includes(`${starts[0]}(`)) return true;
  if (text.length <= 3 || text.length >= 500) return false;
  const end = text.trimEnd().slice(-1);
  // Without a colon, a text may be about the code above it, unless it opens its section.
  const isOpening = index < 2 || blocks[index - 2]?.type === "heading";
  return ":：".includes(end) || (isOpening && !".!?。".includes(end));
}

const isTextOrCode = (node: RootContent | undefined): boolean =>
  node?.type === "paragraph" || node?.type === "code";

/** The index of the last of the paragraphs and code blocks that follow one another from `index`, in the direction `step`. */
function endOfRun(blocks: readonly RootContent[], index: number, step: number): number {
  let last = index;
  while (Math.abs(last - index) < 60 && isTextOrCode(blocks[last + step])) last += step;
  return last;
}

/** Whether the paragraph just above a code block is about that block, and not about an earlier one. */
function isAboutCodeBelow(blocks: readonly RootContent[], index: number): boolean {
  const [first, last] = [endOfRun(blocks, index, -1), endOfRun(blocks, index, 1)];
  if (/\b(below|the following|as follows|like (this|so))\b/i.test(textOf(blocks.slice(index - 1, index))))
    return true;
  if (blocks[first]?.type !== "paragraph") return false;
  const isFirstCode = blocks.slice(first, index).every(({ type }) => type === "paragraph");
  return isFirstCode || blocks[last]?.type === "code";
}

const goesOn =
  /^\W*(?:for (?:example|instance)|e\.?g\b|(?:an? )?examples?\b|usage\b|(?:the )?defaults?\b|to \w+ (?:this|that|so|it)\b|(?:this|that|it) can be|you can \w+ (?:this|that|it)\b)/i;
/** It stands between two ways to do one thing. */
const alternative = /^\W*(?:or|alternatively)\b[^.]{0,30}$/i;

/** How many blocks above `blocks[index]` its explanation starts, going by that block alone. */
function stepUp(blocks: readonly RootContent[], index: number): number {
  const [node, above] = [blocks[index], blocks[index - 1]];
  if (node?.type === "code")
    return Number(
      above?.type === "paragraph" && (alternative.test(textOf(above)) || isAboutCodeBelow(blocks, index)),
    );
  const said = textOf(blocks.slice(index, index + 1));
  if (above?.type === "code") return Number(alternative.test(said));
  return Number(above?.type === "paragraph" && goesOn.test(said));
}

/** About how many lines a paragraph or a code block takes, with the gap below it. */
export function heightOf(node: Nodes, width: number): number {
  return node.type === "code" ? countLines(node.value) + 4 : Math.ceil(textOf(node).length / (width - 8)) + 1;
}

/**
 * The blocks above `blocks[index]` that lead up to it, nearest first. If its section is about it alone (`isTopic`),
 * those are all up to the heading.
 */
export function leadInsOf(blocks: readonly RootContent[], index: number, isTopic: boolean): RootContent[] {
  let first = isTopic ? endOfRun(blocks, index, -1) : index;
  while (index - first < 8 && stepUp(blocks, first) > 0) first--;
  return blocks.slice(first, index).reverse();
}

export function isAlternative(node: Nodes): boolean {
  return node.type === "paragraph" && alternative.test(textOf(node));
}
