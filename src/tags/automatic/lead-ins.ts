/**
 * `:help` puts a tag at the top of the window, and so hides what is above it. A tag therefore stands above the text
 * that leads up to its name.
 */

import type { Code, Nodes, RootContent } from "mdast";
import { countLines, letters } from "../../support/text.js";
import { levelOf } from "../../tree/headings.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { linesInView } from "../../vim/screen.js";
import type { Occurrence } from "./names.js";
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

const pointsBack = /\bthis (variable|command|option|setting|function|mapping)\b/i;
const pointsAhead = /(:|\b(?<!see )(below|the following|as follows|like (this|so))\b[^.]*\.?)$/i;

/** Whether the text around `blocks[index]` has the habit of showing code first, and explaining it after. */
function isCodeFirst(blocks: readonly RootContent[], index: number): boolean {
  let votes = 0;
  for (let at = endOfRun(blocks, index, -1), last = endOfRun(blocks, index, 1); at <= last; at++) {
    const said = blocks[at]?.type === "paragraph" ? textOf(blocks.slice(at, at + 1)) : "";
    if (blocks[at + 1]?.type === "code" && said.endsWith(":")) votes--;
    else if (blocks[at - 1]?.type === "code" && pointsBack.test(said)) votes++;
  }
  return votes > 1;
}

/** Whether the paragraph just above a code block is about that block, and not about an earlier one. */
function isAboutCodeBelow(blocks: readonly RootContent[], index: number): boolean {
  const [first, last] = [endOfRun(blocks, index, -1), endOfRun(blocks, index, 1)];
  if (pointsAhead.test(textOf(blocks.slice(index - 1, index)).slice(-200))) return true;
  if (blocks[first]?.type !== "paragraph") return false;
  const isFirstCode = blocks.slice(first, index).every(({ type }) => type === "paragraph");
  return isFirstCode || blocks[last]?.type === "code";
}

const goesOn =
  /^\W*(?:for (?:example|instance)|e\.?g\b|(?:an? )?examples?\b|usage\b|(?:the )?defaults?\b|to \w+ (?:this|that|so|it)\b|(?:this|that|it) can be|you can \w+ (?:this|that|it)\b)/i;
/** It stands between two ways to do one thing. */
const alternative = /^\W*(?:or|alternatively)\b[^.]{0,30}$/i;

/** Whether the explanation in `blocks[index]` has begun in the block above it. */
function goesOnFromAbove(blocks: readonly RootContent[], index: number): boolean {
  const [node, above] = [blocks[index], blocks[index - 1]];
  // A note may stand between a sentence and the code that it announces.
  const announces = (at: number): boolean =>
    blocks[at]?.type === "paragraph" && textOf(blocks.slice(at, at + 1)).endsWith(":");
  if (node?.type === "blockquote") return announces(index - 1);
  if (node?.type === "code" && above?.type === "blockquote") return announces(index - 2);
  if (node?.type === "code")
    return (
      above?.type === "paragraph" && (alternative.test(textOf(above)) || isAboutCodeBelow(blocks, index))
    );
  const said = textOf(blocks.slice(index, index + 1));
  if (above?.type === "code") return alternative.test(said);
  return above?.type === "paragraph" && goesOn.test(said);
}

/** About how many lines a block takes, with the gap below it. */
export function heightOf(node: Nodes, width: number): number {
  if (node.type === "code") return countLines(node.value) + 4;
  const items = node.type === "list" || node.type === "table" ? node.children.length : 0;
  return Math.ceil(textOf(node).length / (width - 8) + items / 2) + 1;
}

/** The most lines of text that a tag climbs over. */
const mostLeadIn = 12;

/** A block, or its label if it is nothing else, as a line in bold is. */
function titleAt(blocks: readonly RootContent[], index: number): RootContent | undefined {
  const node = blocks[index];
  return node?.type === "labelled" && node.children.length === 1 ? node.children[0] : node;
}

/** An address with a caption, such as a picture's, is no place to land on. */
function isText(node: RootContent): boolean {
  if (node.type !== "paragraph") return false;
  return node.children.at(-1)?.type !== "link" || textOf(node.children.slice(0, -1)).length > 30;
}

/** The most blocks between a heading and a name that the tag climbs over. */
const longSection = 12;

/** The blocks from the start of the section or the item to `blocks[index]`, unless other names have a place there. */
function sectionAbove(
  blocks: readonly RootContent[],
  index: number,
  isTaken: (block: Nodes) => boolean,
): RootContent[] {
  const isTitle = (at: number): boolean =>
    /^(heading|label|term|thematicBreak)$/.test(titleAt(blocks, at)?.type ?? "heading");
  let first = index;
  while (!isTitle(first - 1)) if (index - --first > longSection) return [];
  const above = blocks.slice(first, index);
  const holders = [
    titleAt(blocks, first - 1) ?? [],
    above.flatMap((block) => collect(block, "paragraph", "code", "tableRow")),
  ];
  return holders.flat().some(isTaken) ? [] : above;
}

/** Whether the heading above a name has its last word, so that a reader who lands below it knows where they are. */
function isSaidByHeading({ name, standing, section }: Occurrence): boolean {
  const word = /[a-z\d]+(?=\W*$)/i.exec(name)?.[0] ?? name;
  return standing === "topic" && letters(textOf(section ?? [])).includes(word.toLowerCase());
}

/**
 * The block whose top is the start of what is said of some names. They have `blocks[index]` for their holder, and must
 * stay in view. `isTaken` tells the holders of other names, which a tag only passes on its way to an alternative.
 */
export function startOfText(
  names: readonly Occurrence[],
  blocks: readonly RootContent[],
  index: number,
  isTaken: (block: Nodes) => boolean,
): Nodes {
  const { holder, page } = names[0] as Occurrence;
  const { width } = page.settings;
  const stands = (...standings: Occurrence["standing"][]): boolean =>
    names.some(({ standing }) => standings.includes(standing));
  if (stands("entry") || (holder.type === "code" && isCodeFirst(blocks, index))) return holder;
  const lowest = Math.max(
    ...names.map(({ code }) => (code?.node === holder ? 0 : heightOf(holder, width)) + (code?.line ?? 0)),
  );
  const fits = (first: number): boolean =>
    blocks.slice(first, index).reduce((sum, block) => sum + heightOf(block, width), 0) <=
    Math.min(mostLeadIn, linesInView - lowest);
  // A minor heading is all that is said of the code right under it.
  const title = titleAt(blocks, index - 1);
  const isMinor =
    (title?.type === "label" && !title.data?.isSummary) || (title?.type === "heading" && levelOf(title) > 3);
  if (holder.type === "code" && isMinor && names.length < 3 && !isTaken(title)) return title;
  // The text at the top of the page is about the whole plugin.
  const section = stands("options") || !names[0]?.section ? [] : sectionAbove(blocks, index, isTaken);
  const opening = section.slice(0, 2).find((block) => block.type === "list" || isText(block));
  if (opening && names.every(isSaidByHeading)) return opening;
  // A short section is about these names from its start if its heading says so, or if it has no others.
  const isOwn =
    stands("topic") ||
    (section.every(({ type }) => type !== "code") &&
      !blocks.slice(index + 1, endOfRun(blocks, index, 1) + 1).some(isTaken));
  if (opening && isOwn && fits(index - section.length + section.indexOf(opening))) return opening;
  let [start, isShared] = [holder, false];
  for (let at = index; goesOnFromAbove(blocks, at) && fits(at - 1); at--) {
    const above = blocks[at - 1] as RootContent;
    isShared ||= alternative.test(textOf(blocks.slice(at, at + 1)));
    if (isTaken(above) && !isShared) break;
    if (isText(above) && !alternative.test(textOf(above))) start = above;
  }
  return start;
}
