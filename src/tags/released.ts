/** Tags that earlier releases wrote for what the help now leaves out. They come last, so they take no other's name. */

import type { Heading } from "mdast";
import type { Page } from "../tree/page.js";
import { assignedTags } from "../tree/query.js";
import { collect } from "../tree/walk.js";
import { assign } from "./assign.js";
import { type TagRequest, tagByText } from "./requests.js";
import type { TagTable } from "./table.js";

/** The tag that the heading over hand-written contents had while it was shown. */
function tagOfLabel(label: Heading, { tree, settings }: Page): string {
  const lineOf = ({ position }: Heading): number => position?.start.line ?? 0;
  const section = collect(tree, "heading").findLast(
    (heading) => heading.depth === 1 && !heading.data?.origin && lineOf(heading) < lineOf(label),
  );
  return tagByText(label, settings.shiftHeadingLevelBy === 0 ? section : undefined, settings);
}

/** `requests` are all that the page made, also those of targets that no link leads to. */
export function assignReleased(page: Page, requests: readonly TagRequest[], table: TagTable): void {
  for (const contents of collect(page.tree, "contents")) {
    const replaced = contents.data?.replaced ?? [];
    const listed = new Set(replaced.map((node) => (node.type === "link" ? node.data?.target : undefined)));
    assign(
      requests.filter(({ target }) => listed.has(target) && assignedTags(target).length === 0),
      table,
    );
    for (const label of replaced) {
      if (label.type !== "heading") continue;
      const tag = tagOfLabel(label, page);
      if (label.depth <= 2) page.footerTags.push(table.claim(tag) ? tag : table.claimNumbered(tag));
    }
  }
  page.footerTags.push(...page.oldTags.filter((tag) => table.claim(tag)));
}
