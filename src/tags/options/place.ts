/** A tag cannot stand inside code. A block that fits on a screen has its tags above it, and a longer one has entries below it. */

import type { Nodes, RootContent } from "mdast";
import { countLines } from "../../support/text.js";
import type { Entry } from "../../tree/nodes.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { rewriteBlocks } from "../../tree/walk.js";
import { linesInView, mostTagLines, tagRows } from "../../vim/screen.js";
import { addTag } from "../assign.js";
import type { Claims, Wanted } from "../automatic/claims.js";
import type { Block } from "../automatic/passages.js";
import { entryOf, type Said, saidOf } from "./entries.js";

/** `:help` hides what is above a tag, so the tags stand above a short sentence that leads into the block. */
function topOf({ node, before }: Block): Nodes {
  const leadIn = before ? textOf(before).trimEnd() : "";
  return before && /[:：]$/.test(leadIn) && leadIn.length < 240 ? before : node;
}

/** Returns the node that carries each tag. */
export function placeInBlocks(names: readonly Wanted[], claims: Claims): Map<string, Nodes> {
  const holders = new Map<string, Nodes>();
  const entries = new Map<Nodes, RootContent[]>();
  const byBlock = new Map<Block, Wanted[]>();
  for (const name of names)
    if (name.code && !byBlock.get(name.code.block)?.push(name)) byBlock.set(name.code.block, [name]);
  const put = (wanted: Wanted, holder: Nodes): void => {
    if (!claims.claim(wanted)) return;
    addTag(holder, wanted.tag);
    holders.set(wanted.tag, holder);
  };
  for (const [block, own] of byBlock) {
    const { settings, rules } = block.section.page;
    const top = topOf(block);
    const fitsAbove = (more: readonly Wanted[]): boolean =>
      more.length < 100 &&
      tagRows([...assignedTags(top), ...more.map(({ tag }) => tag)], settings.width).length <= mostTagLines;
    if (countLines(block.node.value) < linesInView && fitsAbove(own)) {
      for (const wanted of own) put(wanted, top);
      continue;
    }
    const lines = block.node.value.split("\n");
    const said = new Map(own.map((wanted) => [wanted, saidOf(wanted, lines)]));
    const isSilent = (wanted: Wanted): boolean =>
      !rules.isOn("reference") || said.get(wanted)?.text.length === 0;
    // A table with no comment stands with the first of its keys that has one.
    const hosts = new Map<string, Wanted>();
    for (const wanted of own.filter((each) => each.kind === "option" && !isSilent(each)).reverse())
      for (const { index } of wanted.name.matchAll(/\./g)) hosts.set(wanted.name.slice(0, index), wanted);
    // Any other name with no comment has no entry, as long as there is room above the block.
    const silent = own.filter((wanted) => isSilent(wanted) && !hosts.has(wanted.name));
    const hasValue = (wanted: Wanted): number => Number(said.get(wanted)?.code !== undefined);
    const order = new Map(own.map((wanted, index) => [wanted, index]));
    const above = new Set<Wanted>();
    for (const wanted of silent.sort((a, b) => hasValue(a) - hasValue(b)))
      if (fitsAbove([...above, wanted].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))))
        above.add(wanted);
    const listed = new Map<Wanted, Entry>();
    const tables: [Wanted, Entry][] = [];
    for (const wanted of own) {
      if (above.has(wanted)) put(wanted, top);
      else if (!rules.isOn("reference"))
        claims.refuse(wanted, wanted.name, "the rule reference is off, and the block has too many names");
      else {
        const host = (isSilent(wanted) && hosts.get(wanted.name)) || wanted;
        const entry = listed.get(host) ?? entryOf(host, said.get(host) as Said);
        listed.set(host, entry);
        if (wanted === host) put(wanted, entry.children[0] as Nodes);
        else tables.push([wanted, entry]);
      }
    }
    for (const [table, entry] of tables) put(table, entry.children[0] as Nodes);
    const list = [...listed.values()];
    if (
      list.length > 0 &&
      rules.allow(
        "reference",
        block.node,
        `put ${list.length} entries below the block, since a tag cannot stand inside code`,
      )
    )
      entries.set(block.node, list);
  }
  for (const { tree } of new Set([...byBlock.keys()].map(({ section }) => section.page)))
    rewriteBlocks(tree, (node) => (entries.has(node) ? [node, ...(entries.get(node) ?? [])] : undefined));
  return holders;
}
