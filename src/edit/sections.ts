/** Decides how each heading is shown, and how deep the contents go. The levels as typed stay, since tags are made from those. */

import type { Heading, Root } from "mdast";
import { isInContents, isMappingHeading, leastDepth } from "../tree/headings.js";
import { loneTitle, Trail } from "../tree/outline.js";
import { hasTidyTags, type Page } from "../tree/page.js";
import { quote, textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";

const usualDepth = 2;
/** Contents with no more lines than this list next to nothing. */
const fewLines = 3;

/** The headings below a lone title are shown from the second level on, whichever they were typed at. */
function closeGapBelowTitle(headings: readonly Heading[], { rules }: Page): void {
  const [title, others] = [loneTitle(headings), headings.slice(1)];
  const next = leastDepth(others);
  if (!title || others.length < 2 || next === 2) return;
  if (
    !rules.allow("headings", title, `raised the headings under ${quote(title)} from level ${next} to level 2`)
  )
    return;
  for (const heading of others) heading.data = { ...heading.data, level: heading.depth - next + 2 };
}

function depthOfContents(headings: readonly Heading[], { settings }: Page): number {
  const count = (tocDepth: number): number =>
    headings.filter((heading) => isInContents(heading, { ...settings, tocDepth })).length;
  const usual = count(usualDepth);
  return usual <= fewLines && count(usualDepth + 1) >= usual + fewLines ? usualDepth + 1 : usualDepth;
}

/** The H2s of an H1 that is left out would seem to be parts of the section before, unless that is the title. */
function raiseOrphans(headings: readonly Heading[]): void {
  let [shown, isLeftOut] = [0, false];
  for (const heading of headings) {
    if (heading.depth === 1) isLeftOut = heading.data?.isTagOnly === true;
    if (heading.depth === 1 && !isLeftOut) shown++;
    if (heading.depth === 2 && isLeftOut && shown > 1) heading.data = { ...heading.data, isSection: true };
  }
}

/** The questions of a FAQ would fill the contents, and no one would type their tags. */
function markQuestions(headings: readonly Heading[]): void {
  const trail = new Trail<{ isFaq: boolean; below: Heading[] }>();
  const sections = headings.map((heading) => {
    const section = {
      isFaq: /\bf\.?a\.?q|frequently|q ?& ?a/i.test(textOf(heading)),
      below: [] as Heading[],
    };
    trail.enter(heading.depth, section).at(-1)?.below.push(heading);
    return section;
  });
  const isSentence = (heading: Heading): boolean => /\?\s*$|( \S+){5}/.test(textOf(heading).slice(0, 300));
  for (const { below } of sections.filter(({ isFaq }) => isFaq))
    if (2 * below.filter(isSentence).length >= below.length)
      for (const heading of below) heading.data = { ...heading.data, isUnlisted: true, isQuestion: true };
}

/** The sections are every H1, and a top heading that has none above it. */
export function markSections(tree: Root, page: Page): void {
  const { settings } = page;
  const headings = collect(tree, "heading").filter(
    (heading) => !isMappingHeading(heading, settings) && !heading.data?.isTagOnly,
  );
  const typed = headings.filter(({ data }) => data?.origin !== "generated");
  const top = leastDepth(typed);
  let above = 6;
  for (const heading of headings) {
    above = Math.min(above, heading.depth);
    if (heading.depth === above && heading.depth <= Math.max(2, top))
      heading.data = { ...heading.data, isSection: true };
  }
  if (hasTidyTags(page)) markQuestions(typed);
  raiseOrphans(collect(tree, "heading"));
  closeGapBelowTitle(typed, page);
  if (settings.tocDepth === 0) page.settings = { ...settings, tocDepth: depthOfContents(typed, page) };
}
