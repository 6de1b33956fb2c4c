import type { Root } from "mdast";
import { hasNoText } from "../../tree/pictures.js";
import { isEmptySection } from "../../tree/siblings.js";
import { collect } from "../../tree/walk.js";
import { isStarChart } from "./kinds.js";

/** A section that only shows a chart of the repository's stars goes with it. */
export function dropStarCharts(tree: Root): void {
  const blocks = tree.children;
  const dropped = new Set<unknown>();
  blocks.forEach((heading, index) => {
    if (heading.type !== "heading" || index === 0) return;
    let end = index + 1;
    while (blocks[end]?.type === "paragraph" && hasNoText(blocks[end] as typeof heading)) end++;
    const shown = blocks.slice(index + 1, end);
    const images = shown.flatMap((node) => collect(node, "image"));
    const next = blocks[blocks[end]?.type === "thematicBreak" ? end + 1 : end];
    if (
      !images.some(isStarChart) ||
      !images.every(isStarChart) ||
      !(isEmptySection(heading, next) || next?.type === "definition")
    )
      return;
    heading.data = { ...heading.data, isTagOnly: true };
    for (const node of shown) if (collect(node, "anchor", "vimTag").length === 0) dropped.add(node);
  });
  if (dropped.size > 0) tree.children = blocks.filter((node) => !dropped.has(node));
}
