import { posix } from "node:path";
import type { Root } from "mdast";
import { compareNaturally } from "../support/paths.js";
import { oneLine } from "../support/text.js";
import { generatedHeading, helpLink, list, listItem, paragraph, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";

/** What a page is about: its description, its title, or its first heading. */
function subjectOf({ settings, title, tree }: Page): string {
  const heading = title ?? collect(tree, "heading").find(({ data }) => data?.origin !== "generated");
  return oneLine(heading ? textOf(heading) : settings.description).slice(0, 200);
}

/** Names stay in the order given, unless they are numbered. */
function inNaturalOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const isNumbered = items.some((item) => /\d/.test(nameOf(item)));
  return isNumbered ? items.toSorted((a, b) => compareNaturally(nameOf(a), nameOf(b))) : [...items];
}

/** As in a site's sidebar: folder by folder, and in each by `sidebar_position`. */
function inSidebarOrder(pages: readonly Page[]): Page[] {
  const pathOf = ({ tree }: Page): string => tree.position?.path ?? "";
  if (!pages.some((page) => page.sidebarPosition !== undefined || /\d/.test(pathOf(page)))) return [...pages];
  const folderOf = (page: Page): string => posix.dirname(pathOf(page));
  const positionOf = ({ sidebarPosition = Number.MAX_SAFE_INTEGER }: Page): number => sidebarPosition;
  return inNaturalOrder([...new Set(pages.map(folderOf))], String).flatMap((folder) =>
    inNaturalOrder(
      pages.filter((page) => folderOf(page) === folder),
      (page) => posix.basename(pathOf(page)),
    ).sort((a, b) => positionOf(a) - positionOf(b)),
  );
}

/** The main page ends in a list of the others. */
export function listPages(tree: Root, page: Page, pages: readonly Page[]): void {
  if (pages.length < 2 || page.settings.projectName !== page.plugin) return;
  const items = inSidebarOrder(pages.filter((other) => other !== page)).map((other) =>
    listItem([paragraph([helpLink(other.settings.fileTag), text(` ${subjectOf(other)}`)])]),
  );
  tree.children.push(generatedHeading("Other pages"), list(items));
}
