/** Decides what is a label: a line such as `Defaults ~`, which Vim highlights and Neovim lists in its outline. */

import type { Nodes, Paragraph, Root, RootContent } from "mdast";
import { labelled, paragraph } from "../tree/build.js";
import { isBlank, isMark, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

/** Anything longer is a sentence that the author stressed. */
const longestLabel = 70;

/** A summary that only says how to open it. */
const instruction =
  /^\W*((click|tap|press)\b|(expand|show|see|read|view)( (more|all|details|me))?\W*$|(more|details)\.\.\.$)/i;

export function isInstruction(node: Nodes): boolean {
  return instruction.test(textOf(node));
}

function isBoldLine(node: Paragraph): boolean {
  const [bold, colon, more] = node.children.filter((child) => !isBlank(child) && !isMark(child));
  if (bold?.type !== "strong" || more || (colon && textOf(colon).trim() !== ":")) return false;
  const said = textOf(bold).trim();
  return (
    /^[^\n]*[^.!。\n]$/.test(said) &&
    said.length <= longestLabel &&
    collect(bold, "link", "footnoteReference").length === 0
  );
}

function settle(node: RootContent, parent: Nodes): RootContent[] | undefined {
  if (node.type === "paragraph") {
    // In a list or a cell, bold text is the item.
    const isLabel =
      parent.type !== "listItem" &&
      parent.type !== "tableCell" &&
      parent.type !== "footnoteDefinition" &&
      isBoldLine(node);
    return isLabel && !isInstruction(node) ? [labelled(node.children, [], 0, node.position)] : undefined;
  }
  const [label, ...body] = node.type === "labelled" && node.indent === 0 ? node.children : [];
  return label?.type === "label" && isInstruction(label) ? [paragraph(label.children), ...body] : undefined;
}

export function settleLabels(tree: Root): void {
  rewrite(tree, settle);
}
