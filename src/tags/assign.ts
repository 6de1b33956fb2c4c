/** Fills the tag table before anything is rendered, and points every link at a tag in it. */

import type { Heading, Root } from "mdast";
import { type PassContext, placeOf } from "../passes/context.js";
import { showControls } from "../text.js";
import { isRawVimdoc, lineOfCode } from "../tree/code.js";
import type { Target } from "../tree/nodes.js";
import { collect, walk } from "../tree/walk.js";
import { scanTags } from "../vim/syntax.js";
import type { PendingLinks } from "./links.js";
import { TagTable } from "./table.js";
import { collectWishes, ranks, type Wish } from "./wishes.js";

function reserveNamedTags(tree: Root, table: TagTable): void {
  walk(tree, (node) => {
    if (node.type === "vimTag") table.reserve(node.name, node);
    if (node.type !== "code" || !isRawVimdoc(node)) return;
    for (const { name, line } of scanTags(showControls(node.value)))
      table.reserve(name, { ...placeOf(node), line: lineOfCode(node, line) });
  });
}

function addTag(target: Target, tag: string): void {
  target.data = { ...target.data, tags: [...(target.data?.tags ?? []), tag] };
}

function namedTags(target: Target): string[] {
  return collect(target, "vimTag").map((tag) => tag.name);
}

/** Everyone's first choices come before anyone's `-2`, so a repeat never takes the name of a later "Examples 2". */
function grant(wishes: readonly Wish[], table: TagTable): void {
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

export function assignTags(
  tree: Root,
  pending: PendingLinks,
  title: Heading | undefined,
  { settings, warn }: PassContext,
): TagTable {
  const table = new TagTable();
  table.claim(settings.fileTag);
  if (title) addTag(title, settings.fileTag);
  reserveNamedTags(tree, table);
  if (settings.shortTags && table.claim(settings.projectName)) {
    tree.children.unshift({ type: "paragraph", children: [{ type: "vimTag", name: settings.projectName }] });
  }

  const links = collect(tree, "helpLink");
  const typed = links.filter((link) => !pending.has(link));
  const typedTags = new Set(typed.map((link) => link.tag));
  const linked = new Set(pending.values());
  const isWanted = ({ rank, target, names }: Wish): boolean =>
    rank !== "whenLinked" ||
    linked.has(target) ||
    names.some((name) => typedTags.has(name) && !table.has(name));
  grant(collectWishes(tree, settings).filter(isWanted), table);

  for (const link of links) {
    const target = pending.get(link);
    // A target can have left the help with an uncited footnote.
    if (target) link.tag = target.data?.tags?.[0] ?? namedTags(target)[0] ?? settings.fileTag;
  }
  for (const link of typed) {
    if (!link.tag.startsWith(`${settings.projectName}-`) || table.has(link.tag)) continue;
    warn(link, `this help defines no tag "${link.tag}"`, "unknown-tag").actual = link.tag;
  }
  return table;
}
