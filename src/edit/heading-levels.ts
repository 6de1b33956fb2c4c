/** Shifts headings, and takes out the one that the file's title stands for. */

import type { Heading, Root } from "mdast";
import { isProjectName, PluginName } from "../support/plugin-name.js";
import { oneLine } from "../support/text.js";
import { paragraph } from "../tree/build.js";
import { leastDepth, shiftHeadings } from "../tree/headings.js";
import { loneTitle } from "../tree/outline.js";
import { hasTidyTags, type Page } from "../tree/page.js";
import { isMark, quote, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

/** An H1 above the one that names the plugin is a notice in large letters. */
function settleBanner(tree: Root, { settings, rules }: Page): void {
  const [banner, title] = tree.children.filter((node) => node.type === "heading");
  const isName = (heading: Heading): boolean => isProjectName(textOf(heading), settings.projectName);
  if (banner?.depth !== 1 || title?.depth !== 1 || isName(banner) || !isName(title)) return;
  if (
    rules.allow(
      "headings",
      banner,
      `made a paragraph of the heading ${quote(banner)}, since the title follows it`,
    )
  )
    tree.children.splice(tree.children.indexOf(banner), 1, paragraph(banner.children, banner.position));
}

/** Makes H1s of the highest headings, so that the contents list those and the level below them. */
function raiseToTop(tree: Root): void {
  const shown = collect(tree, "heading").filter(({ data }) => !data?.isTagOnly);
  if (shown.length > 0) shiftHeadings(tree, 1 - leastDepth(shown));
}

/** Applies `shiftHeadingLevelBy` and `shortTags`. If they make a heading the title, the page gets it. */
export function settleLevels(tree: Root, page: Page): void {
  const { settings } = page;
  if (hasTidyTags(page)) settleBanner(tree, page);
  const headings = collect(tree, "heading");
  const shift = settings.shiftHeadingLevelBy;
  const [title, lone] = [headings[0], loneTitle(headings)];
  const namesProject = (text: string): boolean =>
    isProjectName(text.replace(/^readme\b/i, ""), settings.projectName);
  // A first heading that names the plugin, or is an H1 in HTML, is its title, whatever the levels of the others.
  const isName =
    title !== undefined &&
    !settings.docMapping &&
    (namesProject(textOf(title)) ||
      (title.data?.origin === "html" &&
        (title.depth === 1 || new PluginName(settings.projectName).starts(textOf(title)))));
  const isShortTitle = settings.shortTags && shift === 0 && (lone?.depth === 1 || isName);
  const hadOtherH1 = collect(tree, "contents").some(({ data }) =>
    data?.replaced?.some((node) => node.type === "heading" && node.depth === 1),
  );
  if (isShortTitle && title && (lone?.depth !== 1 || hadOtherH1)) page.formerSection = title;
  const heading = isShortTitle
    ? title
    : headings.find((candidate, index) => index < 2 && candidate.depth + shift === 0);
  if (heading)
    rewrite(tree, (node) => (node === heading ? [paragraph(heading.children.filter(isMark))] : undefined));
  shiftHeadings(tree, isShortTitle ? -(lone?.depth ?? 0) : shift);
  if (hasTidyTags(page) && shift === 0 && !settings.docMapping) raiseToTop(tree);
  if (!heading) return;
  page.title = heading;
  const said = oneLine(textOf(heading));

  // What the heading says beyond the project's name stands as the description.
  const isOnlyName = said.startsWith(".") || namesProject(said);
  if (!isShortTitle || settings.description || isOnlyName) return;
  page.settings = { ...settings, description: said };
  // Starred words in a heading define no tags.
  page.descriptionTags = [];
}
