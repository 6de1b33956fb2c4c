/** Decides which bold lines are labels: lines such as `Defaults ~`, which Vim highlights and Neovim lists in its outline. */

import type { Paragraph, Root, RootContent } from "mdast";
import { labelled, paragraph } from "../tree/build.js";
import { isBlank, isMark, textOf } from "../tree/query.js";
import { collect, rewriteChildren } from "../tree/walk.js";

/** Anything longer is a sentence that the author stressed, unless it has several labels for siblings. */
const longest = { alone: 70, amongLabels: 150 };

/** No name ends in one of these, so the sentence goes on below. */
const unfinished =
  /\s(to|the|an?|of|and|or|that|is|are|be|has|have|must|should|can|will|may|if|when|because|but),?$/;

function isBoldLine(
  node: Paragraph,
  next: RootContent | undefined,
  isFirst: boolean,
  longestLabel: number,
): boolean {
  if (node.children[0]?.type === "text" && !isBlank(node.children[0])) return false;
  const [first, colon, more] = node.children.filter((child) => !isBlank(child) && !isMark(child));
  const bold = first?.type === "link" && first.children.length === 1 ? first.children[0] : first;
  if (bold?.type !== "strong" || more || (colon && textOf(colon).trim() !== ":")) return false;
  const said = textOf(bold).trim();
  // With nothing below it, a link leads elsewhere, and the only line of a section is its text.
  const isLink = collect(node, "link").length > 0;
  const isOverContent = next !== undefined && next.type !== "heading" && next.type !== "thematicBreak";
  return (
    /^[^\n]*[^.!。\n]$/.test(said) &&
    said.length <= longestLabel &&
    !unfinished.test(said) &&
    !/^(click|tap|press)\b/i.test(said) &&
    collect(bold, "footnoteReference").length === 0 &&
    (isOverContent || (!isLink && !isFirst)) &&
    collect(node, "link").every(({ url }) => /^https?:/.test(url))
  );
}

/** A bold first line of a paragraph is a label over the rest. */
function settle(
  node: Paragraph,
  before: RootContent | undefined,
  next: RootContent | undefined,
  longestLabel: number,
): RootContent[] {
  const end =
    node.children[0]?.type === "strong" && node.children[1]?.type === "break" ? 1 : node.children.length;
  const line = paragraph(node.children.slice(0, end), node.position);
  const rest = end < node.children.length ? [paragraph(node.children.slice(end + 1))] : [];
  return isBoldLine(line, rest[0] ?? next, before?.type === "heading", longestLabel)
    ? [labelled(line.children, [], 0, node.position), ...rest]
    : [node];
}

export function settleLabels(tree: Root): void {
  rewriteChildren(tree, (children, { type }) => {
    // In a list or a cell, bold text is the item.
    if (type === "listItem" || type === "tableCell" || type === "footnoteDefinition") return children;
    if (!children.some((node) => node.type === "paragraph")) return children;
    const settleAll = (longestLabel: number): RootContent[] =>
      children.flatMap((node, index) =>
        node.type === "paragraph"
          ? settle(node, children[index - 1], children[index + 1], longestLabel)
          : node,
      );
    const countIn = (nodes: readonly RootContent[]): number =>
      nodes.filter((node) => node.type === "labelled").length;
    const settled = settleAll(longest.alone);
    return countIn(settled) - countIn(children) > 1 ? settleAll(longest.amongLabels) : settled;
  });
}
