/** Notes the text that panvimdoc would have made each tag from. */

import type { Nodes, Root } from "mdast";
import { emojiPattern } from "../support/emoji.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";

/** With `demojify`, panvimdoc dropped an emoji or a shortcode with the blank after it. */
const emojiAndBlank = new RegExp(`(?::[\\w+-]+:|${emojiPattern.source}) ?`, "gu");

/** pandoc keeps an image's text and drops `<Key>` as HTML. */
function legacyText(node: Nodes): string {
  if (node.type === "image") return node.data?.origin === "html" ? "" : (node.alt ?? "");
  if (node.type === "text") return node.value.replace(/<[A-Za-z][\w-]*>/g, "");
  return "children" in node ? node.children.map(legacyText).join("") : textOf(node);
}

/** For pandoc, a `#` line directly under a paragraph, a list or a quote is more of its text. */
function continuesBlock(heading: Nodes, before: Nodes | undefined): boolean {
  const takesMore = before?.type === "paragraph" || before?.type === "list" || before?.type === "blockquote";
  const [above, own] = [before?.position, heading.position];
  return takesMore && above?.path === own?.path && (above?.end.line ?? -1) + 1 === own?.start.line;
}

export function noteLegacyText(tree: Root, { settings: { demojify } }: Page): void {
  const unseen = new Set<Nodes>(
    tree.children.filter(
      (node, index) => node.type === "heading" && continuesBlock(node, tree.children[index - 1]),
    ),
  );
  for (const node of collect(tree, "heading", "term")) {
    const text = legacyText(node).slice(0, 300);
    if (!unseen.has(node))
      node.data = { ...node.data, legacyText: demojify ? text.replace(emojiAndBlank, "") : text };
  }
}
