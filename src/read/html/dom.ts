import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import type { Position } from "unist";
import type { Anchor } from "../../tree/nodes.js";
import { restoreText } from "./parse.js";

export type Element = Dom.Element;
export type DomNode = Dom.ChildNode;

export function isElement(node: DomNode, ...names: string[]): node is Element {
  return "tagName" in node && (names.length === 0 || names.includes(node.tagName));
}

export function attribute(element: Element, name: string): string | undefined {
  const value = element.attrs.find((candidate) => candidate.name === name)?.value;
  return value === undefined ? undefined : restoreText(value).trim();
}

/** The first element of a name at or below a node. */
export function findElement(node: DomNode, name: string): Element | undefined {
  if (!isElement(node)) return undefined;
  if (node.tagName === name) return node;
  for (const child of node.childNodes) {
    const found = findElement(child, name);
    if (found) return found;
  }
  return undefined;
}

/** The anchor that an element's `id` makes, if it has one. */
export function anchorsOf(element: Element, position?: Position): Anchor[] {
  const id = (element.tagName === "a" && attribute(element, "name")) || attribute(element, "id");
  return id ? [{ type: "anchor", id, position }] : [];
}
