import type { Parent, Root, RootContent } from "mdast";
import { holdsBlocks } from "../tree/query.js";
import { shownBlocks } from "../tree/siblings.js";
import { walk } from "../tree/walk.js";

function needsNoRule(next: RootContent | undefined): boolean {
  return !next || next.type === "thematicBreak" || next.type === "contents" || next.type === "heading";
}

/** Drops the rules that would stand beside another rule or a heading, or at an end of the file. */
export function dropNeedlessRules(tree: Root): void {
  walk(tree, (parent) => {
    if (!holdsBlocks(parent)) return false;
    const shown = shownBlocks(parent.children);
    const isNeedless = (index: number): boolean => {
      const before = shown[index - 1];
      return (
        (!before && parent === tree) ||
        before?.type === "heading" ||
        before?.type === "contents" ||
        needsNoRule(shown[index + 1])
      );
    };
    (parent as Parent).children = shown.filter(
      (node, index) => node.type !== "thematicBreak" || !isNeedless(index),
    );
    return true;
  });
}
