/** Every pass goes through these, mostly before V8 has optimized them. There an index is much faster than `for...of`. */

import type { Nodes, Parent, Parents, RootContent } from "mdast";

/** Visits nodes in document order. Returning `false` skips a node's children. */
export function walk(node: Nodes, visit: (node: Nodes) => unknown): void {
  if (visit(node) === false) return;
  const { children } = node as Partial<Parent>;
  if (children) for (let index = 0; index < children.length; index++) walk(children[index] as Nodes, visit);
}

/** The kinds that never stand inside a paragraph, which holds most of a document's nodes. */
const blockTypes: ReadonlySet<string> = new Set([
  "heading",
  "contents",
  "paragraph",
  "table",
  "tableCell",
  "term",
  "label",
  "list",
]);

function gather(node: Nodes, types: readonly string[], found: Nodes[], skipsText: boolean): void {
  const { type } = node;
  if (types.length === 1 ? type === types[0] : types.includes(type)) found.push(node);
  const { children } = node as Partial<Parent>;
  if (!children || (skipsText && type === "paragraph")) return;
  for (let index = 0; index < children.length; index++)
    gather(children[index] as Nodes, types, found, skipsText);
}

export function collect<Type extends Nodes["type"]>(
  tree: Nodes,
  ...types: Type[]
): Extract<Nodes, { type: Type }>[] {
  const found: Extract<Nodes, { type: Type }>[] = [];
  gather(
    tree,
    types,
    found,
    types.every((type) => blockTypes.has(type)),
  );
  return found;
}

/** Gives each parent the children that `change` returns for it, innermost parents first. */
export function rewriteChildren(
  node: Nodes,
  change: (children: RootContent[], parent: Parents) => RootContent[],
): void {
  const { children } = node as Partial<Parent>;
  if (!children) return;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Nodes;
    if ("children" in child) rewriteChildren(child, change);
  }
  (node as Parent).children = change(children, node as Parents);
}

/** Puts what `change` returns in the place of each node, innermost first. `undefined` keeps the node. */
export function rewrite(
  node: Nodes,
  change: (node: RootContent, parent: Parents) => RootContent[] | undefined,
  skipsText = false,
): void {
  const { children } = node as Partial<Parent>;
  if (!children || (skipsText && (node.type === "paragraph" || node.type === "heading"))) return;
  let changed: RootContent[] | undefined;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as RootContent;
    if ("children" in child) rewrite(child, change, skipsText);
    const replacement = change(child, node as Parents);
    if (replacement) {
      changed ??= children.slice(0, index);
      append(changed, replacement);
    } else {
      changed?.push(child);
    }
  }
  if (changed) (node as Parent).children = changed;
}

/** As `rewrite`, for a change of blocks. It is faster, since it passes over the text in paragraphs and headings. */
export function rewriteBlocks(node: Nodes, change: (node: RootContent) => RootContent[] | undefined): void {
  rewrite(node, change, true);
}

/** `list.push(...items)`, which would overflow the stack for a large document. */
export function append<Item>(list: Item[], items: readonly Item[]): void {
  for (let index = 0; index < items.length; index++) list.push(items[index] as Item);
}

/** A copy for the passes to change. It shares the values in `data`, which may be anything, a function too. */
export function copyTree<Tree extends Nodes>(node: Tree): Tree {
  return {
    ...node,
    ...(node.data && { data: { ...node.data } }),
    ...("children" in node && { children: node.children.map(copyTree) }),
  };
}
