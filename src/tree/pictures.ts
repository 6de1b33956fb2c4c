import type { Image, Nodes, PhrasingContent } from "mdast";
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

export function imagesIn(nodes: readonly Nodes[]): Image[] {
  return nodes.flatMap((node) => collect(node, "image"));
}

/** The tags and anchors that must stay when the pictures beside them go. */
export function marksIn(nodes: readonly Nodes[]): PhrasingContent[] {
  return nodes.flatMap((node) => collect(node, "anchor", "vimTag"));
}
