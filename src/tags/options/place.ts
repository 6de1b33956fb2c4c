/** A tag cannot stand inside code. A block that fits on a screen has its tags above it, and a longer one has entries below it. */

import type { Nodes, RootContent } from "mdast";
import { memoize } from "../../support/memoize.js";
import type { Entry } from "../../tree/nodes.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { rewriteBlocks } from "../../tree/walk.js";
import { linesInView, mostTagLines, tagRows } from "../../vim/screen.js";
import type { Claims, Wanted } from "../automatic/claims.js";
import type { Block } from "../automatic/passages.js";
import { entryOf, saidOf } from "./entries.js";

/** `:help` hides what is above a tag, so the tags stand above the text that leads into the block, if that is short. */
function topOf({ node, leadIn }: Block, isLong: boolean): Nodes {
  const mostCharacters = isLong ? 150 : 400;
  // An earlier paragraph with a tag is about another name.
  const isOwn = leadIn.slice(0, -1).every((each) => assignedTags(each).length === 0);
  const choices = [isOwn && !isLong ? leadIn : [], leadIn.slice(-1)];
  return (
    choices.find((each) => each.length > 0 && each.length < 6 && textOf(each).length < mostCharacters)?.[0] ??
    node
  );
}

/** Whether the tags of some names, and those that a node has already, take few enough lines above it. */
function fitAbove(top: Nodes, names: readonly Wanted[]): boolean {
  const width = names[0]?.page.settings.width ?? 0;
  const tags = [...assignedTags(top), ...names.map(({ tag }) => tag)];
  return names.length < 100 && tagRows(tags, width).length <= mostTagLines;
}

/** Gives the names of one block their tags, and returns its entries. */
function placeInBlock(block: Block, names: readonly Wanted[], claims: Claims): Entry[] {
  const lines = block.node.value.split("\n");
  const isLong = lines.length > linesInView;
  const top = topOf(block, isLong);
  if (!isLong && fitAbove(top, names)) {
    for (const wanted of names) claims.give(wanted, top);
    return [];
  }
  const hasEntries = block.section.page.rules.isOn("reference");
  const saidBy = memoize((wanted: Wanted) => saidOf(wanted, lines));
  // The whole block is about `setup()`.
  const isSilent = (wanted: Wanted): boolean =>
    !hasEntries || wanted.name.endsWith(".setup()") || saidBy(wanted).text.length === 0;
  // A table with no comment stands with the first of its keys that has one.
  const hosts = new Map<string, Wanted>();
  for (const wanted of names.filter((each) => each.kind === "option" && !isSilent(each)).reverse())
    for (const { index } of wanted.name.matchAll(/\./g)) hosts.set(wanted.name.slice(0, index), wanted);
  // Any other name with no comment stands above the block while there is room, and first if it has no value to show.
  const silent = names.filter((wanted) => isSilent(wanted) && !hosts.has(wanted.name));
  const hasValue = (wanted: Wanted): number => Number(saidBy(wanted).code !== undefined);
  const order = new Map(names.map((wanted, index) => [wanted, index]));
  let above: Wanted[] = [];
  for (const wanted of silent.sort((a, b) => hasValue(a) - hasValue(b))) {
    const more = [...above, wanted].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    if (fitAbove(top, more)) above = more;
  }
  for (const wanted of above) claims.give(wanted, top);
  const entries = new Map<Wanted, Entry>();
  const hostOf = (wanted: Wanted): Wanted => (isSilent(wanted) && hosts.get(wanted.name)) || wanted;
  const below = names.filter((wanted) => !above.includes(wanted));
  // An entry's own tag comes before those of its tables.
  for (const wanted of below.sort((a, b) => Number(hostOf(a) !== a) - Number(hostOf(b) !== b))) {
    if (hasEntries && hostOf(wanted) === wanted) entries.set(wanted, entryOf(wanted, saidBy(wanted)));
    const term = entries.get(hostOf(wanted))?.children[0];
    if (term) claims.give(wanted, term);
    else claims.refuse(wanted, wanted.name, "the rule reference is off, and the block has too many names");
  }
  return [...entries.values()];
}

export function placeInBlocks(names: readonly Wanted[], claims: Claims): void {
  const byBlock = new Map<Block, Wanted[]>();
  for (const name of names)
    if (name.code && !byBlock.get(name.code.block)?.push(name)) byBlock.set(name.code.block, [name]);
  const withEntries = new Map<Nodes, RootContent[]>();
  for (const [block, own] of byBlock) {
    const [{ node, section }, entries] = [block, placeInBlock(block, own, claims)];
    const reason = `put ${entries.length} entries below the block, since a tag cannot stand inside code`;
    if (entries.length > 0 && section.page.rules.allow("reference", node, reason))
      withEntries.set(node, [node, ...entries]);
  }
  for (const { tree } of new Set(names.map(({ page }) => page)))
    rewriteBlocks(tree, (node) => withEntries.get(node));
}
