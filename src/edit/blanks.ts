import type { Parent, Root } from "mdast";
import { holdsBlocks } from "../tree/query.js";
import { shownBlocks } from "../tree/siblings.js";
import { walk } from "../tree/walk.js";

/** Drops the paragraphs that earlier passes have emptied, so that later ones see a block's real neighbours. */
export function dropBlankParagraphs(tree: Root): void {
  walk(tree, (node) => {
    if (!holdsBlocks(node)) return false;
    (node as Parent).children = shownBlocks(node.children);
    return true;
  });
}
