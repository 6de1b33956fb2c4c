import type { Root } from "mdast";
import type { Page } from "../tree/page.js";
import { changeBlocks, shownBlocks } from "../tree/siblings.js";

/** Drops the horizontal rules that would stand beside another rule or a heading, or at an end of the file. */
export function dropNeedlessRules(tree: Root, { rules }: Page): void {
  changeBlocks(tree, (blocks, parent) =>
    shownBlocks(blocks).filter((node, index, shown) => {
      if (node.type !== "thematicBreak") return true;
      const [before, next] = [shown[index - 1]?.type, shown[index + 1]?.type];
      const isAtHeading = [before, next].some((type) => type === "heading" || type === "contents");
      const partsNothing = !next || next === "thematicBreak" || (!before && parent === tree);
      const reason = `dropped a horizontal rule, since ${isAtHeading ? "a heading is beside it" : "it has no text on one side"}`;
      return !((isAtHeading || partsNothing) && rules.allow("horizontal-rules", node, reason));
    }),
  );
}
