import type { Parent, Root } from "mdast";
import type { Page } from "../tree/page.js";
import { holdsBlocks } from "../tree/query.js";
import { shownBlocks } from "../tree/siblings.js";
import { walk } from "../tree/walk.js";

/** Drops the horizontal rules that would stand beside another rule or a heading, or at an end of the file. */
export function dropNeedlessRules(tree: Root, { rules }: Page): void {
  walk(tree, (parent) => {
    if (!holdsBlocks(parent)) return false;
    (parent as Parent).children = shownBlocks(parent.children).filter((node, index, shown) => {
      if (node.type !== "thematicBreak") return true;
      const [before, next] = [shown[index - 1]?.type, shown[index + 1]?.type];
      const isAtHeading = [before, next].some((type) => type === "heading" || type === "contents");
      const partsNothing = !next || next === "thematicBreak" || (!before && parent === tree);
      const reason = `dropped a horizontal rule, since ${isAtHeading ? "a heading is beside it" : "it has no text on one side"}`;
      return !((isAtHeading || partsNothing) && rules.allow("horizontal-rules", node, reason));
    });
    return true;
  });
}
