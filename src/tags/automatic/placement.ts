/** A tag cannot stand inside code. Those of a block go above it if that is near enough, and else to the reference. */

import type { Code, Nodes } from "mdast";
import { countLines } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { linesInView, mostTagLines, tagRows } from "../../vim/screen.js";
import { addTag } from "../assign.js";
import type { Said } from "../reference/comments.js";
import { leastPointers, saidOf, saysAnything } from "../reference/entries.js";
import type { Claims, FromCode, Wanted } from "./claims.js";

export type Moved = FromCode & { said: Said };

/** Entries for a block of no more lines than this would only repeat it. */
export const shortBlock = 14;

/** Fewer names than this are not worth a section at the end of the help, unless one is an option with a comment. */
const leastEntries = 2;

function isNear({ holder, code, page }: FromCode): boolean {
  const leadIn = holder === code.node ? 0 : Math.ceil(textOf(holder).length / (page.settings.width - 8)) + 1;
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
  const entries = new Map(names.map((name) => [name, saidOf(name, lines)]));
  for (const [name, said] of entries)
    if (name.kind === "option" && said && !saysAnything({ said })) entries.delete(name);
  // The names of a kind move together, so that the reference has them all.
  const leaving = new Set(
    names
      .filter((name) => entries.get(name) && (name.kind === "option" || !isNear(name)))
      .map(({ kind }) => kind),
  );
  const mayStay = names.filter((name) => isNear(name) && !(leaving.has(name.kind) && entries.get(name)));
  const above = fitAbove(mayStay) ? mayStay : firstThatFit(mayStay.filter((name) => !entries.get(name)));
  for (const name of above) entries.delete(name);
  const moved = [...entries].flatMap(([name, said]) => (said ? { ...name, said } : []));
  return [above, moved.some(saysAnything) || moved.length >= leastPointers ? moved : []];
}

/** Gives each name its tag. Returns the node that explains each, by its tag, and the names that need an entry. */
export function placeNames(
  names: readonly Wanted[],
  claims: Claims,
): { holders: Map<string, Nodes>; moved: Moved[] } {
  const [holders, moved] = [new Map<string, Nodes>(), [] as Moved[]];
  const blocks = new Map<Code, FromCode[]>();
  const tagInPlace = (name: Wanted): void => {
    if (!claims.claim(name)) return;
    addTag(name.holder, name.tag);
    holders.set(name.tag, name.holder);
  };
  for (const name of names) {
    if (!name.code) tagInPlace(name);
    else if (!blocks.get(name.code.node)?.push(name as FromCode))
      blocks.set(name.code.node, [name as FromCode]);
  }
  const divided = [...blocks].map(([node, ofBlock]) => [node, ofBlock, ...divide(node, ofBlock)] as const);
  const weights = new Map<Page, number>();
  for (const { page, kind, said } of divided.flatMap(([, , , entries]) => entries)) {
    const isExplainedOption = kind === "option" && said.comments.length > 0;
    weights.set(page, (weights.get(page) ?? 0) + (isExplainedOption ? leastEntries : 1));
  }
  for (const [node, ofBlock, above, entries] of divided) {
    const toMove = entries.filter(({ page }) => (weights.get(page) ?? 0) >= leastEntries);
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
  return { holders, moved };
}
