/** Takes out the heading that the file's first line stands for, and gives the others their depths. */

import type { Heading, Root, RootContent } from "mdast";
import { layoutOf } from "../layouts/index.js";
import { letters, oneLine } from "../support/text.js";
import { paragraph, text } from "../tree/build.js";
import { asParagraph, shiftHeadings } from "../tree/headings.js";
import type { Page } from "../tree/page.js";
import { isMark, quote, textOf } from "../tree/query.js";
import { collect, rewriteBlocks } from "../tree/walk.js";
import { isProjectName, splitTitle } from "../vim/plugin-name.js";

function findTitle(headings: readonly Heading[], { settings, rules }: Page): Heading | undefined {
  const shift = settings.shiftHeadingLevelBy;
  // As in pandoc, a heading that is shifted to level 0 is the title.
  if (shift !== 0) return headings.slice(0, 2).find(({ depth }) => depth + shift === 0);
  const [first] = headings;
  const title = layoutOf(settings).titleOf(headings, settings);
  if (!first || !title || title === first) return title;
  const reason = `made a paragraph of the heading ${quote(first)}, since the title follows it`;
  return rules.allow("headings", first, reason) ? title : undefined;
}

/** What the title says beyond the project's name is the description or, if there is one already, the first paragraph. */
function wordsOfTitle(title: Heading, page: Page): RootContent[] {
  const { settings } = page;
  const whole = oneLine(textOf(title));
  const { name = whole, tagline = "" } = splitTitle(whole, settings.projectName, true) ?? {};
  const said = name === "" || isProjectName(name, settings.projectName) ? tagline : whole;
  if (letters(settings.description).includes(letters(said)) || said.startsWith(".")) return [];
  if (settings.description) return [paragraph([text(said)], title.position)];
  page.settings = { ...settings, description: said };
  // Starred words in a heading define no tags.
  page.descriptionTags = [];
  return [];
}

export function settleLevels(tree: Root, page: Page): void {
  const { shiftHeadingLevelBy: shift } = page.settings;
  const headings = collect(tree, "heading");
  const title = findTitle(headings, page);
  if (title) {
    const words = shift === 0 ? wordsOfTitle(title, page) : [];
    rewriteBlocks(tree, (node) => {
      if (node === title) return [paragraph(title.children.filter(isMark)), ...words];
      return node === headings[0] && shift === 0 ? asParagraph(node) : undefined;
    });
  }
  page.title = title;
  const left = collect(tree, "heading").filter(({ data }) => !data?.isMapping);
  if (shift === 0) layoutOf(page.settings).setDepths(left, title !== undefined);
  else shiftHeadings(tree, shift);
}
