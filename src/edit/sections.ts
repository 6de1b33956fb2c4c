import type { Root } from "mdast";
import { isMappingHeading } from "../tree/headings.js";
import type { Page } from "../tree/page.js";
import { collect } from "../tree/walk.js";

/**
 * Marks the headings that are shown as sections: every H1, and a top heading that has none above it.
 * Their levels stay as typed, since tags are made from those.
 */
export function markSections(tree: Root, { settings }: Page): void {
  const headings = collect(tree, "heading").filter((heading) => !isMappingHeading(heading, settings));
  const top = headings.reduce(
    (least, { depth, data }) => (data?.origin === "generated" ? least : Math.min(least, depth)),
    6,
  );
  let above = 6;
  for (const heading of headings) {
    above = Math.min(above, heading.depth);
    if (heading.depth === above && heading.depth <= Math.max(2, top))
      heading.data = { ...heading.data, isSection: true };
  }
}
