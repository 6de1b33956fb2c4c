import type { Root } from "mdast";
import { paragraph, text } from "../tree/build.js";
import { rewrite } from "../tree/walk.js";

/** A directive that nothing has claimed is text. One can come from remark-directive in a user's own pipeline. */
export function restoreDirectives(tree: Root): void {
  rewrite(tree, (node) => {
    if (node.type !== "textDirective" && node.type !== "leafDirective") return undefined;
    const typed = text(node.data?.typed ?? `:${node.name}`, node.position);
    return [node.type === "textDirective" ? typed : paragraph([typed])];
  });
}
