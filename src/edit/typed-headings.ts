/** Notes each heading as it was typed, before the passes change it. Tags in panvimdoc's layout are made from that. */

import type { Heading, Nodes, Root } from "mdast";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";

/** pandoc keeps an image's text and drops `<Key>` as HTML. */
function panvimdocText(node: Nodes): string {
  if (node.type === "image") return node.data?.origin === "html" ? "" : (node.alt ?? "");
  if (node.type === "text") return node.value.replace(/<[A-Za-z][\w-]*>/g, "");
  return "children" in node ? node.children.map(panvimdocText).join("") : textOf(node);
}

/** For pandoc, a `#` line directly under a paragraph, a list or a quote is more of its text. */
function continuesBlock(heading: Nodes, before: Nodes | undefined): boolean {
  const takesMore = before?.type === "paragraph" || before?.type === "list" || before?.type === "blockquote";
  const [above, own] = [before?.position, heading.position];
  return takesMore && above?.path === own?.path && (above?.end.line ?? -1) + 1 === own?.start.line;
}

export function notePanvimdocText(tree: Root): void {
  const { children } = tree;
  const unseen = new Set<Nodes>(children.filter((node, index) => continuesBlock(node, children[index - 1])));
  for (const node of collect(tree, "heading", "term"))
    if (!unseen.has(node)) node.data = { ...node.data, panvimdocText: panvimdocText(node).slice(0, 300) };
}

export function noteTypedLevels(tree: Root, { settings }: Page): void {
  let h1: Heading | undefined;
  let h1OfPanvimdoc: Heading | undefined;
  for (const heading of collect(tree, "heading")) {
    const depth = heading.depth + settings.shiftHeadingLevelBy;
    if (depth === 1 && !heading.data?.origin) h1 = heading;
    if (h1 === heading && heading.data?.panvimdocText !== undefined) h1OfPanvimdoc = heading;
    const typed = depth === 2 ? { depth, h1, h1OfPanvimdoc } : { depth };
    heading.data = { ...heading.data, typed, isMapping: settings.docMapping && depth === 4 };
  }
}
