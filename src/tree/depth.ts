import type { Nodes, Parent } from "mdast";
import { limits, overLimit } from "../support/limits.js";

function checkBelow(nodes: readonly Nodes[], depth: number, outer: Nodes | undefined): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Nodes;
    const located = node.position || !outer ? node : outer;
    if (depth > limits.nesting.most) throw overLimit("nesting", located);
    const { children } = node as Partial<Parent>;
    if (children) checkBelow(children, node.type === "list" ? depth : depth + 1, located);
  }
}

/** Checks the nesting limit. Whatever nests nodes further must call it, since all else recurses. A list and its items count as one level. */
export function checkDepth<Node extends Nodes>(nodes: Node[]): Node[] {
  checkBelow(nodes, 1, undefined);
  return nodes;
}
