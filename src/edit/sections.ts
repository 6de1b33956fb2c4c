/** Decides how each heading is shown, and how deep the contents go. */

import type { Heading, Root } from "mdast";
import { layoutOf } from "../layouts/index.js";
import { isInContents, leastDepth } from "../tree/headings.js";
import type { Page } from "../tree/page.js";
import { quote } from "../tree/query.js";
import { collect } from "../tree/walk.js";

const usualDepth = 2;
/** Contents with no more lines than this list next to nothing. */
const fewLines = 3;

/** The headings below a lone title are shown from the second level on, whichever they were typed at. */
function closeGapBelowTitle([title, ...others]: readonly Heading[], { rules }: Page): void {
  const next = leastDepth(others);
  if (!title || others.length < 2 || next <= title.depth || next === 2) return;
  const reason = `raised the headings under ${quote(title)} from level ${next} to level 2`;
  if (!rules.allow("headings", title, reason)) return;
  for (const heading of others) heading.data = { ...heading.data, level: heading.depth - next + 2 };
}

function depthOfContents(headings: readonly Heading[], { settings }: Page): number {
  const count = (tocDepth: number): number =>
    headings.filter((heading) => isInContents(heading, { ...settings, tocDepth })).length;
  const usual = count(usualDepth);
  return usual <= fewLines && count(usualDepth + 1) >= usual + fewLines ? usualDepth + 1 : usualDepth;
}

/** The sections are every H1, and a top heading that has none above it. */
export function markSections(tree: Root, page: Page): void {
  const { settings } = page;
  const headings = collect(tree, "heading").filter(({ data }) => !data?.isMapping);
  const typed = headings.filter(({ data }) => data?.origin !== "generated");
  const top = leastDepth(typed);
  let above = 6;
  for (const heading of headings) {
    above = Math.min(above, heading.depth);
    if (heading.depth === above && heading.depth <= Math.max(2, top))
      heading.data = { ...heading.data, isSection: true };
  }
  layoutOf(settings).markUnlisted(typed, page);
  closeGapBelowTitle(typed, page);
  if (settings.tocDepth === 0) page.settings = { ...settings, tocDepth: depthOfContents(typed, page) };
}
