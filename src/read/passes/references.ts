import type { Root } from "mdast";
import { outputCounter } from "../../support/limits.js";
import { collect, rewrite } from "../../tree/walk.js";

/** URLs by the names of their definitions. */
type Definitions = Map<string, string>;

/** Turns reference links and images into plain ones. Returns the tree's own definitions, which come before `outer`. */
export function resolveReferences(tree: Root, outer?: Definitions): Definitions {
  const found = collect(tree, "definition", "linkReference", "imageReference");
  const definitions: Definitions = new Map();
  for (const node of found.reverse())
    if (node.type === "definition") definitions.set(node.identifier.toLowerCase(), node.url);
  if (found.length === 0) return definitions;
  const spend = outputCounter();
  rewrite(tree, (node) => {
    if (node.type === "definition") return [];
    if (node.type !== "linkReference" && node.type !== "imageReference") return undefined;
    const { position } = node;
    const name = node.identifier.toLowerCase();
    const url = definitions.get(name) ?? outer?.get(name) ?? "";
    spend(url.length, node);
    if (node.type === "imageReference") return [{ type: "image", url, alt: node.alt, position }];
    return [{ type: "link", url, children: node.children, position }];
  });
  return definitions;
}
