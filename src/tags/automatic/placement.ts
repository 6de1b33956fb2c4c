/** A tag cannot stand inside code. Those of a block go above it if that is near enough, and else to the reference. */

import type { Code, Nodes } from "mdast";
import { tally } from "../../support/tally.js";
import { countLines } from "../../support/text.js";
import { assignedTags } from "../../tree/query.js";
import { linesInView, mostTagLines, tagRows } from "../../vim/screen.js";
import { addTag } from "../assign.js";
import { entriesOf, leastEntries, type Moved } from "../reference/choice.js";
import type { Claims, FromCode, Wanted } from "./claims.js";
import { heightOf, startOfText } from "./lead-ins.js";
import { pathsTo } from "./option-paths.js";
import type { Outline } from "./passages.js";

/** Entries for a block of no more lines than this would only repeat it. */
export const shortBlock = 14;

function isNear({ holder, code, page }: FromCode): boolean {
  const leadIn = holder === code.node ? 0 : heightOf(holder, page.settings.width);
  return leadIn + code.line < linesInView;
}

function fitAbove(names: readonly FromCode[]): boolean {
  const [first] = names;
  if (!first) return true;
  const tags = [...assignedTags(first.holder), ...names.map(({ tag }) => tag)];
  return tagRows(tags, first.page.settings.width).length <= mostTagLines;
}

/** The first of some names, as many as have room above their block. */
function firstThatFit(names: readonly FromCode[]): FromCode[] {
  const count = names.findIndex((_, index) => !fitAbove(names.slice(0, index + 1)));
  return count < 0 ? [...names] : names.slice(0, count);
}

/** Which names of one block keep their tags above it, and which go to the reference. The others get none. */
function divide(node: Code, names: readonly FromCode[]): [above: FromCode[], moved: Moved[]] {
  const fitting = names.every(isNear) ? firstThatFit(names) : [];
  // A short block would rather go without a few tags than be repeated.
  const isShort = countLines(node.value) < shortBlock;
  if (fitting.length >= names.length * (isShort ? 2 / 3 : 1)) return [fitting, []];
  const lines = node.value.split("\n");
  // The names of a kind move together, so that the reference has them all.
  const moved = [...new Set(names.map(({ kind }) => kind))].flatMap((kind) => {
    const ofKind = names.filter((name) => name.kind === kind);
    return ofKind.every(isNear) && fitAbove(ofKind) && kind !== "option" ? [] : entriesOf(ofKind, lines);
  });
  return [stayingAbove(names, moved), moved];
}

function stayingAbove(names: readonly FromCode[], moved: readonly Moved[]): FromCode[] {
  const gone = new Set(moved.flatMap(({ name }) => pathsTo(name)));
  return firstThatFit(names.filter((each) => isNear(each) && !gone.has(each.name)));
}

/** Moves the tags of each holder up to the start of their names' explanation, unless they would make a wall there. */
function raiseTags(held: ReadonlyMap<Nodes, readonly Wanted[]>, outlines: readonly Outline[]): void {
  for (const [holder, names] of held) {
    const among = outlines.find(({ siblings }) => siblings.has(holder))?.siblings.get(holder);
    const start = among ? startOfText(names, ...among, (block) => held.has(block)) : holder;
    const tags = names.map(({ tag }) => tag);
    const { width } = (names[0] as Wanted).page.settings;
    if (start === holder || tagRows([...assignedTags(start), ...tags], width).length > mostTagLines) continue;
    holder.data = { ...holder.data, tags: assignedTags(holder).filter((tag) => !tags.includes(tag)) };
    for (const tag of tags) addTag(start, tag);
  }
}

/** Gives each name its tag. Returns the node that explains each, by its tag, and the names that need an entry. */
export function placeNames(
  names: readonly Wanted[],
  claims: Claims,
  outlines: readonly Outline[],
): { holders: Map<string, Nodes>; moved: Moved[] } {
  const [holders, moved] = [new Map<string, Nodes>(), [] as Moved[]];
  const blocks = new Map<Code, FromCode[]>();
  const inPlace = new Map<Nodes, Wanted[]>();
  const tagInPlace = (name: Wanted): void => {
    if (!claims.claim(name)) return;
    addTag(name.holder, name.tag);
    if (!inPlace.get(name.holder)?.push(name)) inPlace.set(name.holder, [name]);
    holders.set(name.tag, name.holder);
  };
  for (const name of names) {
    if (!name.code) tagInPlace(name);
    else if (!blocks.get(name.code.node)?.push(name as FromCode))
      blocks.set(name.code.node, [name as FromCode]);
  }
  const divided = [...blocks].map(([node, ofBlock]) => [node, ofBlock, ...divide(node, ofBlock)] as const);
  const counts = tally(divided.flatMap(([, , , entries]) => entries.map(({ page }) => page)));
  for (const [node, ofBlock, staying, entries] of divided) {
    const toMove = entries.filter(({ page }) => (counts.get(page) ?? 0) >= leastEntries);
    const above = toMove.length === entries.length ? staying : stayingAbove(ofBlock, []);
    for (const name of above) tagInPlace(name);
    for (const name of toMove) {
      const wish = {
        ...name,
        id: "reference",
        reason: "its block has no room for the tag, which stands at the end",
      } as const;
      if (!name.page.rules.isOn("reference"))
        claims.refuse(name, name.name, "it needs the reference, which is turned off");
      else if (claims.claim(wish)) {
        moved.push(name);
        holders.set(name.tag, node);
      }
    }
    const placed = new Set([...above, ...toMove].map(({ tag }) => tag));
    for (const name of ofBlock)
      if (!placed.has(name.tag))
        claims.refuse(
          name,
          name.name,
          "its tag has no room near it, and an entry would add nothing to its block",
        );
  }
  raiseTags(inPlace, outlines);
  return { holders, moved };
}
