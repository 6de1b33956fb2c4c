/** Puts names in the table, and on the nodes that get them. */

import type { Nodes, Root } from "mdast";
import { placeOf } from "../support/messages.js";
import { showControls } from "../support/text.js";
import { isRawVimdoc, lineOfCode } from "../tree/code.js";
import type { Target } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { assignedTags } from "../tree/query.js";
import { collect, walk } from "../tree/walk.js";
import { isDefinable, scanTags, tagPattern } from "../vim/syntax.js";
import type { TagRequest } from "./requests.js";
import { ranks } from "./requests.js";
import type { TagTable } from "./table.js";

export function reserveNamedTags(tree: Root, table: TagTable): void {
  walk(tree, (node) => {
    if (node.type === "vimTag") table.reserve(node.name, node);
    if (node.type !== "code" || !isRawVimdoc(node)) return;
    for (const { name, line } of scanTags(showControls(node.value)))
      table.reserve(name, { ...placeOf(node), line: lineOfCode(node, line) });
  });
}

export function addTag(target: Nodes, tag: string): void {
  const tags = assignedTags(target);
  if (tags.length > 0) tags.push(tag);
  else target.data = { ...target.data, tags: [tag] };
}

export function namedTags(target: Nodes): string[] {
  return collect(target, "vimTag").map((tag) => tag.name);
}

/** All first choices are assigned before any `-2`, so a repeat never takes the name of a later "Examples 2". */
export function assign(requests: readonly TagRequest[], table: TagTable): void {
  const unmet: TagRequest[] = [];
  /** An anchor in a heading or a term shares its tag, if both want the same. */
  const hosts = new Map<Target, Target>();
  for (const { target } of requests)
    for (const anchor of target.type === "anchor" ? [] : collect(target, "anchor")) hosts.set(anchor, target);
  for (const rank of ranks) {
    for (const request of requests) {
      if (request.rank !== rank) continue;
      const own = [...namedTags(request.target), ...(hosts.get(request.target)?.data?.tags ?? [])];
      const name = request.names.find((candidate) => own.includes(candidate) || table.claim(candidate));
      if (name === undefined) unmet.push(request);
      else addTag(request.target, name);
    }
  }
  for (const { target, names } of unmet) addTag(target, table.claimNumbered(names.at(-1) as string));
}

/** Assigns the tags that were typed between stars, in the description in text for the help alone or in doc comments. */
export function assignOptional(page: Page, table: TagTable): void {
  const claim = (name: string): boolean => isDefinable(name) && table.claimOptional(name);
  page.descriptionTags ??= scanTags(page.settings.description)
    .map(({ name }) => name)
    .filter(claim);
  const [contents] = collect(page.tree, "contents");
  page.topTags = page.optionalTags.top.filter(claim);
  for (const name of page.optionalTags.contents.filter(claim)) {
    if (contents) addTag(contents, name);
    else page.topTags.push(name);
  }
  for (const node of collect(page.tree, "anchor", "helpText")) {
    if (node.type === "helpText")
      node.value = node.value
        .split("\n")
        .map((line) =>
          line.replace(tagPattern, (whole, name: string) => (claim(name) ? whole : `\`${name}\``)),
        )
        .join("\n");
    else if (node.data?.optionalTag && claim(node.data.optionalTag)) addTag(node, node.data.optionalTag);
  }
}
