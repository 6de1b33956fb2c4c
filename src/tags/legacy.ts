/** The tags that panvimdoc gave. Where one worked and differs from ours, it stays as a second tag. */

import type { Nodes, Root } from "mdast";
import type { Settings } from "../settings/resolve.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";
import { lowerAscii } from "./names.js";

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

/** Must run while headings still have their badges and shortcodes. */
export function noteLegacyText(tree: Root, { demojify }: Settings): void {
  const unseen = new Set<Nodes>(
    tree.children.filter(
      (node, index) => node.type === "heading" && continuesBlock(node, tree.children[index - 1]),
    ),
  );
  for (const node of collect(tree, "heading", "term")) {
    const text = legacyText(node).slice(0, 300);
    // With `demojify`, panvimdoc dropped shortcodes as we do.
    if (!unseen.has(node))
      node.data = { ...node.data, legacyText: demojify ? text.replace(/:[\w+-]+: ?/g, "") : text };
  }
}

export function legacyHeadingName(text: string): string {
  return lowerAscii(text.replace(/\s/g, "-"));
}

/** panvimdoc dropped all from the first bracket to the last. */
export function legacyMappingName(text: string): string {
  return text
    .replace(/\{.+\}/, "")
    .replace(/\[.+\]/, "")
    .trim()
    .replace(/\s/g, "-");
}

/** Whether panvimdoc's tag worked: it is plain, and had room for a blank before it on its heading's line. */
export function isWorthKeeping(legacyTag: string, text: string): boolean {
  return (
    /^[!-~]+$/.test(legacyTag) &&
    !/--|-$|[`"?^@*|]/.test(legacyTag) &&
    text.length + legacyTag.length + 2 < 78
  );
}
