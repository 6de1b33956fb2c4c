/** The tags that panvimdoc gave. Where one worked and differs from ours, it stays as a second tag. */

import type { Nodes, Root } from "mdast";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";
import { lowerAscii } from "./names.js";

/** pandoc keeps an image's text and drops `<Key>` as HTML. */
function legacyText(node: Nodes): string {
  if (node.type === "image") return node.data?.origin === "html" ? "" : (node.alt ?? "");
  if (node.type === "text") return node.value.replace(/<[A-Za-z][\w-]*>/g, "");
  return "children" in node ? node.children.map(legacyText).join("") : textOf(node);
}

/** Must run while headings still have their badges and shortcodes. */
export function noteLegacyText(tree: Root): void {
  for (const node of collect(tree, "heading", "term"))
    node.data = { ...node.data, legacyText: legacyText(node).slice(0, 300) };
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
