import type { Root } from "mdast";
import { paragraph, text } from "../tree/build.js";
import { textOf } from "../tree/query.js";
import { collect, rewriteBlocks } from "../tree/walk.js";

/** A heading that is only a logo says what the logo's text does. One that says nothing is no heading. */
export function settleEmptyHeadings(tree: Root): void {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" || textOf(node).trim() !== "") return undefined;
    const name = collect(node, "image").find((image) => image.alt?.trim())?.alt;
    if (!name) return [paragraph(node.children, node.position)];
    node.children.push(text(name));
    return undefined;
  });
}
