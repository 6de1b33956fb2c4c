import type { Nodes } from "mdast";
import { checkLimit } from "../limits.js";

/**
 * Checks the nesting limit, without recursing itself. Whatever nests nodes further must call it,
 * since all else does recurse. A list and its items count as one level.
 */
export function checkDepth<Node extends Nodes>(nodes: Node[]): Node[] {
  const pending = nodes.map((node): [node: Nodes, depth: number, located: Nodes] => [node, 1, node]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth, outer] = next;
    const located = node.position ? node : outer;
    checkLimit("nesting", depth, located);
    if (!("children" in node)) continue;
    for (const child of node.children)
      pending.push([child, node.type === "list" ? depth : depth + 1, located]);
  }
  return nodes;
}
