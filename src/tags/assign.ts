/** Puts names in the table, and on the nodes that get them. */

import type { Nodes, Root } from "mdast";
import { placeOf } from "../support/messages.js";
import { showControls } from "../support/text.js";
import { isRawVimdoc, lineOfCode } from "../tree/code.js";
import type { Target } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { collect, walk } from "../tree/walk.js";
import { isDefinable, scanTags, tagPattern } from "../vim/syntax.js";
import type { TagTable } from "./table.js";
import type { Wish } from "./wishes.js";
import { ranks } from "./wishes.js";

export function reserveNamedTags(tree: Root, table: TagTable): void {
  walk(tree, (node) => {
    if (node.type === "vimTag") table.reserve(node.name, node);
    if (node.type !== "code" || !isRawVimdoc(node)) return;
    for (const { name, line } of scanTags(showControls(node.value)))
      table.reserve(name, { ...placeOf(node), line: lineOfCode(node, line) });
  });
}

export function addTag(target: Nodes, tag: string): void {
  target.data = { ...target.data, tags: [...(target.data?.tags ?? []), tag] };
}

export function namedTags(target: Target): string[] {
  return collect(target, "vimTag").map((tag) => tag.name);
}

/** Everyone's first choices come before anyone's `-2`, so a repeat never takes the name of a later "Examples 2". */
export function grant(wishes: readonly Wish[], table: TagTable): void {
  const unmet: Wish[] = [];
  /** An anchor in a heading shares the heading's tag, if both want the same. */
  const hosts = new Map<Target, Target>();
  for (const { target } of wishes)
    for (const anchor of target.type === "heading" ? collect(target, "anchor") : [])
      hosts.set(anchor, target);
  for (const rank of ranks) {
    for (const wish of wishes) {
      if (wish.rank !== rank) continue;
      const own = [...namedTags(wish.target), ...(hosts.get(wish.target)?.data?.tags ?? [])];
      const name = wish.names.find((candidate) => own.includes(candidate) || table.claim(candidate));
      if (name === undefined) unmet.push(wish);
      else addTag(wish.target, name);
    }
  }
  for (const { target, names } of unmet) addTag(target, table.claimNumbered(names.at(-1) as string));
  for (const { target, legacy } of wishes)
    if (legacy && table.claim(legacy)) target.data = { ...target.data, legacyTag: legacy };
}

/** Grants the tags that were typed between stars, in the description in text for the help alone or in doc comments. */
export function grantSpare(page: Page, table: TagTable): void {
  const claim = (name: string): boolean => isDefinable(name) && table.claim(name);
  page.descriptionTags ??= scanTags(page.settings.description)
    .map(({ name }) => name)
    .filter(claim);
  const [contents] = collect(page.tree, "contents");
  page.topTags?.push(...page.spareTags.top.filter(claim));
  for (const name of page.spareTags.contents.filter(claim)) {
    if (contents) addTag(contents, name);
    else page.topTags?.push(name);
  }
  for (const node of collect(page.tree, "anchor", "helpText")) {
    if (node.type === "helpText")
      node.value = node.value
        .split("\n")
        .map((line) =>
          line.replace(tagPattern, (whole, name: string) => (claim(name) ? whole : `\`${name}\``)),
        )
        .join("\n");
    else if (node.data?.spareTag && claim(node.data.spareTag)) addTag(node, node.data.spareTag);
  }
}
