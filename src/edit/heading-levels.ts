/** Shifts headings, and takes out the one that the file's title stands for. */

import type { Root } from "mdast";
import { isProjectName } from "../support/plugin-name.js";
import { oneLine } from "../support/text.js";
import { paragraph } from "../tree/build.js";
import { shiftHeadings } from "../tree/headings.js";
import { loneTitle } from "../tree/outline.js";
import type { Page } from "../tree/page.js";
import { isMark, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

/** Applies `shiftHeadingLevelBy` and `shortTags`. If they make a heading the title, the page gets it. */
export function settleLevels(tree: Root, page: Page): void {
  const { settings } = page;
  const headings = collect(tree, "heading");
  const title = loneTitle(headings);
  const shift = settings.shiftHeadingLevelBy;
  const isShortTitle = settings.shortTags && shift === 0 && title?.depth === 1;
  const heading = isShortTitle
    ? title
    : headings.find((candidate, index) => index < 2 && candidate.depth + shift === 0);
  if (heading)
    rewrite(tree, (node) => (node === heading ? [paragraph(heading.children.filter(isMark))] : undefined));
  shiftHeadings(tree, isShortTitle ? -1 : shift);
  if (!heading) return;
  page.title = heading;
  const said = oneLine(textOf(heading));

  // What the heading says beyond the project's name stands as the description.
  if (!isShortTitle || settings.description || isProjectName(said, settings.projectName)) return;
  page.settings = { ...settings, description: said };
  // Starred words in a heading define no tags.
  page.descriptionTags = [];
}
