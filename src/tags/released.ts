/** Tags that earlier releases wrote for what the help now leaves out. They come last, so they take no other's name. */

import type { Heading } from "mdast";
import type { Page } from "../tree/page.js";
import { assignedTags } from "../tree/query.js";
import { collect } from "../tree/walk.js";
import { assign } from "./assign.js";
import { type TagRequest, tagByText } from "./requests.js";
import type { TagTable } from "./table.js";

function keptTag(tag: string): string {
  return `tagged ${tag}, since panvimdoc or an earlier release did, and links may use it`;
}

/** Adds the tags that panvimdoc gave, where ours differ. */
export function assignLegacy({ rules }: Page, requests: readonly TagRequest[], table: TagTable): void {
  const legacyTags = new Set(requests.map(({ legacy }) => legacy));
  // CTRL-] reads a question mark as any character, and would rather go to a tag with a hyphen there.
  const isHidden = (tag: string): boolean =>
    tag.endsWith("?") && (table.has(`${tag.slice(0, -1)}-`) || legacyTags.has(`${tag.slice(0, -1)}-`));
  for (const { target, legacy } of requests)
    if (
      legacy &&
      assignedTags(target).length > 0 &&
      !isHidden(legacy) &&
      !table.isKnown(legacy) &&
      rules.allow("old-tags", target, keptTag(legacy))
    ) {
      table.claim(legacy);
      target.data = { ...target.data, legacyTag: legacy };
    }
}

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
  const { rules, tree, oldTags, footerTags } = page;
  if (!rules.isOn("old-tags")) return;
  for (const contents of collect(tree, "contents")) {
    const replaced = contents.data?.replaced ?? [];
    const listed = new Set(replaced.map((node) => (node.type === "link" ? node.data?.target : undefined)));
    // An anchor in a heading shares the heading's tag.
    const untagged = requests
      .filter(({ target }) => listed.has(target) && assignedTags(target).length === 0)
      .filter(({ target, names }) => target.type !== "anchor" || !names.some((name) => table.has(name)));
    assign(untagged, table);
    for (const { target } of untagged) rules.allow("old-tags", target, keptTag(assignedTags(target).join()));
    for (const label of replaced) {
      if (label.type !== "heading" || label.depth > 2) continue;
      const tag = tagOfLabel(label, page);
      footerTags.push(table.claim(tag) ? tag : table.claimNumbered(tag));
    }
  }
  const ofTitle = page.formerSection ? [tagByText(page.formerSection, undefined, page.settings)] : [];
  footerTags.push(...[...ofTitle, ...oldTags].filter((tag) => table.claimOptional(tag)));
  for (const tag of footerTags) rules.allow("old-tags", tree, keptTag(tag));
}
