import type { Root } from "mdast";
import { oneLine } from "../support/text.js";
import { generatedHeading, list, listItem, paragraph, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";

/** What a page is about: its description, its title, or its first heading. */
function subjectOf({ settings, title, tree }: Page): string {
  const heading = title ?? collect(tree, "heading").find(({ data }) => data?.origin !== "generated");
  return oneLine(heading ? textOf(heading) : settings.description).slice(0, 200);
}

/** The main page ends in a list of the others. */
export function listPages(tree: Root, page: Page, pages: readonly Page[]): void {
  if (pages.length < 2 || page.settings.projectName !== page.plugin) return;
  const items = pages
    .filter((other) => other !== page)
    .map((other) =>
      listItem([
        paragraph([{ type: "helpLink", tag: other.settings.fileTag }, text(` ${subjectOf(other)}`)]),
      ]),
    );
  tree.children.push(generatedHeading("Other pages"), list(items));
}
