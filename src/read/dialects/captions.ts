import type { Root, RootContent } from "mdast";
import { textOf } from "../../tree/query.js";
import { rewriteChildren } from "../../tree/walk.js";

/** `: Caption` above or below a table goes above it. After a term, such a line is that term's description. */
export function readCaptions(tree: Root): void {
  rewriteChildren(tree, (children) => {
    if (!children.some((node) => node.type === "description")) return children;
    const result: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const [caption, more] = node.type === "description" ? node.children : [];
      const mayHaveTerm =
        before?.type === "description" ||
        (before?.type === "paragraph" && !/[\p{L}`)][.:!?]$/u.test(textOf(before).slice(-2)));
      if (caption?.type !== "paragraph" || more) result.push(node);
      else if (before?.type === "table") result.splice(-1, 0, caption);
      else result.push(children[index + 1]?.type === "table" && !mayHaveTerm ? caption : node);
    }
    return result;
  });
}
