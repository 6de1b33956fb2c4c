import type { Nodes } from "mdast";
import { isBlank, isMark } from "./query.js";
import { collect } from "./walk.js";

export function hasNoText(node: Nodes): boolean {
  if (node.type === "image" || isMark(node)) return true;
  return node.type !== "listItem" && "children" in node ? node.children.every(hasNoText) : isBlank(node);
}

/** Whether a node shows images and nothing else. */
export function isPictures(node: Nodes): boolean {
  return hasNoText(node) && collect(node, "image").length > 0;
}
