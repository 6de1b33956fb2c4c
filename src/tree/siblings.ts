import type { Heading, Parent, Root, RootContent } from "mdast";
import { holdsBlocks, isBlank } from "./query.js";
import { walk } from "./walk.js";

/** Blocks less the paragraphs that passes have emptied. */
export function shownBlocks(blocks: readonly RootContent[]): RootContent[] {
  return blocks.filter((node) => node.type !== "paragraph" || !isBlank(node));
}

/** Gives each parent of blocks the children that `change` returns for it, outermost parents first. */
export function changeBlocks(
  tree: Root,
  change: (blocks: RootContent[], parent: Parent) => RootContent[],
): void {
  walk(tree, (parent) => {
    if (holdsBlocks(parent)) (parent as Parent).children = change(parent.children, parent);
    return holdsBlocks(parent);
  });
}

/** The block after the one at `index`, past a rule. */
export function blockAfter(blocks: readonly RootContent[], index: number): RootContent | undefined {
  return blocks[index + (blocks[index + 1]?.type === "thematicBreak" ? 2 : 1)];
}

/** Whether a heading has nothing under it, if `next` follows it. */
export function isEmptySection(heading: Heading, next: RootContent | undefined): boolean {
  return !next || (next.type === "heading" && next.depth <= heading.depth);
}
