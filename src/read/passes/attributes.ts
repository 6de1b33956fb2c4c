/** Reads `{doc=name}` and `{#id}` after a heading or term, and `{.note}` or `{.no-note}` after a link. */

import type { Heading, Root } from "mdast";
import { mergeText } from "../../tree/build.js";
import type { Term } from "../../tree/nodes.js";
import { isBlank, isMark } from "../../tree/query.js";
import { rewriteChildren } from "../../tree/walk.js";
import { parseAttributes } from "../markdown/attributes.js";

/** Other braces, such as `{motion}` or `{key=value}`, are a mapping's arguments. */
const attributeBlock = /\{(\s*(?:doc=|#:?\p{L}|\.\p{L})[^{}]*|(?<= \{)-(?: [#.][^{}]*)?)\}\s*$/u;

function readTrailingAttributes(node: Heading | Term): void {
  const last = node.children.findLast((child) => !isMark(child) && !isBlank(child));
  const match = last?.type === "text" && last.value.includes("{") ? attributeBlock.exec(last.value) : null;
  // `{-}` is a mapping's argument in a term.
  const attributes =
    match && (node.type === "heading" || !match[1]?.startsWith("-")) && parseAttributes(match[1] ?? "");
  if (last?.type !== "text" || !match || !attributes) return;
  last.value = last.value.slice(0, match.index).trimEnd();
  const name = attributes.values.get("doc");
  if (name) node.children.push({ type: "vimTag", name, position: node.position });
  const anchors = [...(node.data?.anchors ?? []), ...(attributes.id ? [attributes.id] : [])];
  node.data = { ...node.data, anchors, id: attributes.id, hasDocName: Boolean(name) };
  const isUnnumbered = attributes.values.has("-") || attributes.classes.includes("unnumbered");
  if (isUnnumbered && node.type === "heading") node.data = { ...node.data, isUnnumbered };
}

export function readAttributes(tree: Root): void {
  rewriteChildren(tree, (given, parent) => {
    const children = mergeText(given);
    for (const [index, node] of children.entries()) {
      const next = children[index + 1];
      if (node.type !== "link" || next?.type !== "text") continue;
      const [mark = "", no] = /^\{\.(no-)?note\}/.exec(next.value) ?? [];
      if (mark) node.data = { ...node.data, note: !no };
      next.value = next.value.slice(mark.length);
    }
    if (parent.type !== "heading" && parent.type !== "term") return children;
    parent.children = children as Heading["children"];
    readTrailingAttributes(parent);
    return parent.children;
  });
}
