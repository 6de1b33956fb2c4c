import type { Root, RootContent } from "mdast";
import type { Page } from "../../tree/page.js";
import { hasNoText } from "../../tree/pictures.js";
import { quote } from "../../tree/query.js";
import { blockAfter, isEmptySection } from "../../tree/siblings.js";
import { collect } from "../../tree/walk.js";
import { isStarChart } from "./kinds.js";

/** A section that only shows a chart of the repository's stars goes with it. Its tags stay. */
export function dropStarCharts(tree: Root, { rules }: Page): void {
  const blocks = tree.children;
  const dropped = new Set<RootContent>();
  blocks.forEach((heading, index) => {
    if (heading.type !== "heading" || index === 0) return;
    let last = index;
    while (blocks[last + 1]?.type === "paragraph" && hasNoText(blocks[last + 1] as RootContent)) last++;
    const shown = blocks.slice(index + 1, last + 1);
    const images = shown.flatMap((node) => collect(node, "image"));
    if (
      images.length === 0 ||
      !images.every(isStarChart) ||
      !isEmptySection(heading, blockAfter(blocks, last))
    )
      return;
    const reason = `dropped the section ${quote(heading)}, since it only has a picture of the repository's stars`;
    if (!rules.allow("decorations", heading, reason)) return;
    heading.data = { ...heading.data, isTagOnly: true };
    for (const node of shown) if (collect(node, "anchor", "vimTag").length === 0) dropped.add(node);
  });
  tree.children = blocks.filter((node) => !dropped.has(node));
}
