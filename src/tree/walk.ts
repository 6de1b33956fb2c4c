import type { Nodes, Parent, Parents, RootContent } from "mdast";

/** Visits nodes in document order. Returning `false` skips a node's children. */
export function walk(node: Nodes, visit: (node: Nodes) => unknown): void {
  if (visit(node) === false || !("children" in node)) return;
  for (const child of node.children) walk(child, visit);
}

export function collect<Type extends Nodes["type"]>(
  tree: Nodes,
  ...types: Type[]
): Extract<Nodes, { type: Type }>[] {
  const found: Nodes[] = [];
  walk(tree, (node) => {
    if (types.includes(node.type as Type)) found.push(node);
  });
  return found as Extract<Nodes, { type: Type }>[];
}

/** Gives each parent the children that `change` returns for it, innermost parents first. */
export function rewriteChildren(
  node: Nodes,
  change: (children: RootContent[], parent: Parents) => RootContent[],
): void {
  if (!("children" in node)) return;
  for (const child of node.children) rewriteChildren(child, change);
  (node as Parent).children = change(node.children, node);
}

/** Puts what `change` returns in the place of each node, innermost first. `undefined` keeps the node. */
export function rewrite(
  node: Nodes,
  change: (node: RootContent, parent: Parents) => RootContent[] | undefined,
): void {
  if (!("children" in node)) return;
  let changed: RootContent[] | undefined;
  const children: RootContent[] = node.children;
  children.forEach((child, index) => {
    rewrite(child, change);
    const replacement = change(child, node);
    if (replacement) {
      changed ??= children.slice(0, index);
      append(changed, replacement);
    } else {
      changed?.push(child);
    }
  });
  if (changed) (node as Parent).children = changed;
}

/** `list.push(...items)`, which would overflow the stack for a large document. */
export function append<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) list.push(item);
}
