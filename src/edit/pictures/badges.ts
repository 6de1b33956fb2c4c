/** Drops badges and colour swatches, with the separators that stood between them. */

import type { Image, Nodes, Paragraph, Root, RootContent, Table, TableCell } from "mdast";
import { letters } from "../../support/text.js";
import { text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { isBlank, isMark, quote, textOf } from "../../tree/query.js";
import { collect, rewrite, rewriteChildren } from "../../tree/walk.js";
import { isWebUrl } from "../urls.js";
import { colourOf, isBadge, isInSentence, nameOfPicture } from "./kinds.js";

function isBadgeImage(node: Nodes): node is Image {
  return node.type === "image" && isBadge(node) && !node.data?.isPromised;
}

/** A badge, or a link or emphasis around nothing else. */
function isBadgeGroup(node: Nodes): boolean {
  if (node.type !== "link" && node.type !== "strong" && node.type !== "emphasis") return isBadgeImage(node);
  return (
    node.children.some(isBadgeGroup) && node.children.every((child) => isBadgeGroup(child) || isBlank(child))
  );
}

function isSeparator(node: RootContent): boolean {
  return node.type === "break" || (node.type === "text" && /^[\s|•·/,–—-]*$/.test(node.value));
}

/** Of the separators around a run of badges, one stays if there is text on both sides. */
function withoutBadges(children: readonly RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  let gap: RootContent[] = [];
  let hasBadge = false;
  for (const node of children) {
    if (isBadgeGroup(node)) hasBadge = true;
    else if (isSeparator(node)) gap.push(node);
    else {
      const kept = result.length === 0 ? [] : gap.slice(0, 1);
      result.push(...(hasBadge ? kept : gap), node);
      [gap, hasBadge] = [[], false];
    }
  }
  return hasBadge ? result : [...result, ...gap];
}

/** A badge that is a part of its sentence leaves its text there, and its link. */
function keepBadgesInSentence(block: Paragraph | TableCell): void {
  for (const node of block.children.filter((_, index) => isInSentence(block.children, index)))
    if (isBadgeGroup(node)) {
      const words = collect(node, "image").flatMap((image) => nameOfPicture(image) || []);
      const said = words.length > 0 ? [text(words.join(" "))] : [];
      if (node.type === "link" && isWebUrl(node.url)) node.children = said;
      else if (said.length > 0) block.children.splice(block.children.indexOf(node), 1, ...said);
    }
}

/** Under a header, a badge is its cell's value, so its text or its colour stands in for it. */
function keepBadgesInColumns({ children: [header, ...rows] }: Table): void {
  const isOnlyBadges = ({ children }: TableCell): boolean =>
    children.every((node) => isBadgeGroup(node) || isBlank(node));
  const columns: TableCell[][] = [];
  for (const [column, cell] of rows.flatMap((row) => [...row.children.entries()])) {
    columns[column] ??= [];
    columns[column].push(cell);
  }
  header?.children.forEach((head, column) => {
    const [name, cells] = [letters(textOf(head)), columns[column] ?? []];
    for (const cell of name ? cells.filter(isOnlyBadges) : [])
      rewrite(cell, (node) => {
        const value = isBadgeImage(node) && (colourOf(node) ?? node.alt);
        return value && letters(value) !== name ? [text(value)] : undefined;
      });
    // A header over nothing but badges would head an empty column.
    if (cells.every(isOnlyBadges) && !cells.every(isBlank)) head.children = head.children.filter(isMark);
  });
}

export function dropBadges(tree: Root, { rules }: Page): void {
  const badges = collect(tree, "image").filter(isBadgeImage);
  for (const badge of badges)
    rules.allow("badges", badge, `dropped the picture ${quote(badge)}, since its URL is that of a badge`);
  if (badges.length === 0 || !rules.isOn("badges")) return;
  for (const table of collect(tree, "table")) keepBadgesInColumns(table);
  for (const block of collect(tree, "paragraph", "tableCell")) keepBadgesInSentence(block);
  rewriteChildren(tree, (children, parent) =>
    children.some(isBadgeGroup) && !isBadgeGroup(parent) ? withoutBadges(children) : children,
  );
}
