/**
 * Tags that the author did not ask for, which take only the names that are free. docs/automatic-tags.md has the five rules:
 *
 *   spellings.ts   a name is known by its spelling
 *   passages.ts    what siblings are
 *   siblings.ts    if half of them are names, all are
 *   owners.ts      whose a name is
 *   search.ts      where its tag goes
 */

import type { Nodes } from "mdast";
import { memoize } from "../../support/memoize.js";
import type { VimTag } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { assignedTags } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { PluginName } from "../../vim/plugin-name.js";
import { placeInBlocks } from "../options/place.js";
import type { TagTable } from "../table.js";
import { Claims, type Wanted } from "./claims.js";
import { addShortTags, dropTextTag, tagIds, tagProject, tagTopics } from "./headings.js";
import { linkMentions } from "./mentions.js";
import { type Found, places, ruleFor } from "./names.js";
import { hasPluginName } from "./owners.js";
import { Outline } from "./passages.js";
import { type Plugin, readPlugin } from "./plugin.js";
import { search } from "./search.js";

/** A name without the plugin's gets that as a prefix, so that it cannot clash with another plugin's tag. */
function tagFor(found: Found, plugin: Plugin, byFullName: Plugin, table: TagTable): string {
  const { kind, name, holder, section } = found;
  // A short form of the plugin's name is too common a word to keep a command or a group apart from other plugins'.
  const isScoped = kind === "variable" || kind === "mapping" || kind === "function";
  if (hasPluginName(found, isScoped ? plugin : byFullName)) return name;
  const tag = `${section.page.plugin}-${name}`;
  // A section may have the name of an option.
  const isTaken =
    kind === "option" && table.has(tag) && !table.isNamed(tag) && !assignedTags(holder).includes(tag);
  return isTaken ? `${section.page.plugin}-config.${name}` : tag;
}

/** Why a name needs no tag at its place, if it does not. `named` are the tags that the author put there. */
function reasonToSkip(wanted: Wanted, named: readonly VimTag[], table: TagTable): string | undefined {
  const { holder, kind, name, tag } = wanted;
  if (tag !== name && kind !== "option" && kind !== "key" && table.has(name)) return "it is a tag as it is";
  if ((holder.type === "heading" && holder.data?.hasDocName) || named.some(({ isSole }) => isSole))
    return "you chose the tag of its heading";
  const own = [...assignedTags(holder).slice(0, 20), ...named.map((node) => node.name)];
  const isCovered = tag !== name && own.some((other) => `-${other}`.endsWith(`-${name}`));
  return isCovered ? "the tag of its place stands for it" : undefined;
}

export function addAutomaticTags(all: readonly Page[], table: TagTable): void {
  const pages = all.filter(({ settings }) => settings.autoTags || settings.names.length > 0);
  if (pages.length === 0) return;
  const automatic = pages.filter(({ settings }) => settings.autoTags);
  const claims = new Claims(pages, table);
  const outlines = pages.map((page) => new Outline(page));
  const plugin = readPlugin(pages, outlines);
  for (const page of automatic) {
    tagProject(page, plugin, claims);
    tagIds(page, plugin, claims);
    addShortTags(page, plugin, claims);
  }
  const byFullName = { ...plugin, name: new PluginName(pages[0]?.plugin ?? "") };
  const linked = new Set(pages.flatMap(({ tree }) => collect(tree, "helpLink").map(({ tag }) => tag)));
  const namedIn = memoize((node: Nodes) => (/^(list|table)$/.test(node.type) ? [] : collect(node, "vimTag")));
  const inBlocks: Wanted[] = [];
  for (const found of search(pages, outlines, plugin)) {
    const { kind, holder, section, rank, isRequested } = found;
    const tag = tagFor(found, plugin, byFullName, table);
    const id = isRequested ? undefined : ruleFor(found);
    const wanted = { ...found, tag, id, rule: kind, page: section.page, reason: places[rank] };
    const refusal = reasonToSkip(wanted, namedIn(holder), table) ?? claims.obstacleTo(tag);
    if (refusal) claims.refuse(wanted, found.name, refusal);
    else if (found.code) inBlocks.push(wanted);
    else {
      if (rank === "heading") dropTextTag(wanted, linked, table);
      claims.give(wanted, holder);
    }
  }
  placeInBlocks(inBlocks, claims);
  for (const page of automatic) tagTopics(page, claims);
  linkMentions(outlines, claims.holders);
}
