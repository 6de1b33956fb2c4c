import type { Root, RootContent } from "mdast";
import { shownBlocks } from "../tree/siblings.js";

function drawsRule(node: RootContent | undefined): boolean {
  return (
    !node ||
    node.type === "thematicBreak" ||
    node.type === "contents" ||
    (node.type === "heading" && node.data?.isSection === true)
  );
}

/** Drops the rules that would stand beside another rule, under a heading, or at an end of the file. */
export function dropSpareRules(tree: Root): void {
  const shown = shownBlocks(tree.children);
  tree.children = shown.filter((node, index) => {
    if (node.type !== "thematicBreak") return true;
    const before = shown[index - 1];
    return before !== undefined && before.type !== "heading" && !drawsRule(shown[index + 1]);
  });
}
