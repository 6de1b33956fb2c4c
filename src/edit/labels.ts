/** Decides which bold lines are labels: lines such as `Defaults ~`, which Vim highlights and Neovim lists in its outline. */

import type { Paragraph, Root, RootContent } from "mdast";
import { labelled, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { isBlank, isMark, quote, textOf } from "../tree/query.js";
import { collect, rewriteChildren } from "../tree/walk.js";
import { isWebUrl } from "./urls.js";

/** Anything longer is a sentence that the author stressed. */
const longestLabel = 70;

/** No name ends in one of these, so the sentence goes on below. */
const unfinished =
  /\s(to|the|an?|of|and|or|that|is|are|be|has|have|must|should|can|will|may|if|when|because|but),?$/;

/** Whether a paragraph is one line in bold that could name the block after it. */
function isLabel(node: Paragraph, next: RootContent | undefined): boolean {
  const [bold, colon, more] = node.children.filter((child) => !isBlank(child) && !isMark(child));
  if (bold?.type !== "strong" || more || (colon && textOf(colon).trim() !== ":")) return false;
  const said = textOf(bold).trim();
  if (said === "" || said.length > longestLabel || /[.!。]$/.test(said) || unfinished.test(said))
    return false;
  if (collect(bold, "break", "footnoteReference").length > 0) return false;
  // With nothing below it a link leads elsewhere, and with a colon its URL would part it from what it leads into.
  const mayLink = !colon && next !== undefined && next.type !== "heading" && next.type !== "thematicBreak";
  return collect(node, "link").every(({ url }) => mayLink && isWebUrl(url));
}

export function settleLabels(tree: Root, { rules }: Page): void {
  rewriteChildren(tree, (children, { type }) => {
    // In a list or a cell, bold text is the item.
    if (type === "listItem" || type === "tableCell" || type === "footnoteDefinition") return children;
    return children.map((node, index) => {
      if (node.type !== "paragraph" || !isLabel(node, children[index + 1])) return node;
      const isAllowed = rules.allow("labels", node, `made a label of ${quote(node)}, since the line is bold`);
      return isAllowed ? labelled(node.children, [], 0, node.position) : node;
    });
  });
}

/** Where only bold type sets a question, or the letter Q or A, apart from the text after it, a line break or a colon does. */
export function partQuestionsFromAnswers(tree: Root, { rules }: Page): void {
  for (const node of collect(tree, "paragraph")) {
    const [bold, after] = node.children;
    if (bold?.type !== "strong" || after?.type !== "text" || !/^\s+[A-Z]/.test(after.value)) continue;
    const said = textOf(bold).trim();
    const reason = `set ${quote(bold)} apart from the text after it, since it is bold`;
    if (/^[QA]$|\?$/.test(said) && rules.allow("labels", node, reason))
      node.children.splice(1, 0, said.endsWith("?") ? { type: "break" } : text(":"));
  }
}
