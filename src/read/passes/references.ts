import type { Definition, Root } from "mdast";
import { outputCounter } from "../../support/limits.js";
import { collect, rewrite } from "../../tree/walk.js";

/** Turns reference links and images into plain ones, while each file still has its own definitions. */
export function resolveReferences(tree: Root): void {
  const definitions = new Map<string, Definition>();
  for (const node of collect(tree, "definition").reverse()) definitions.set(node.identifier, node);
  if (definitions.size === 0 && collect(tree, "linkReference", "imageReference").length === 0) return;
  const spend = outputCounter();
  rewrite(tree, (node) => {
    if (node.type === "definition") return [];
    if (node.type !== "linkReference" && node.type !== "imageReference") return undefined;
    const { position } = node;
    const url = definitions.get(node.identifier)?.url ?? "";
    spend(url.length, node);
    return [
      node.type === "linkReference"
        ? { type: "link", url, children: node.children, position }
        : { type: "image", url, alt: node.alt, position },
    ];
  });
}
