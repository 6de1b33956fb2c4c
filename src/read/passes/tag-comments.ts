import type { Root } from "mdast";
import type { Warn } from "../../rules/warnings.js";
import { paragraph } from "../../tree/build.js";
import type { VimTag } from "../../tree/nodes.js";
import { holdsPhrasing } from "../../tree/query.js";
import { rewrite } from "../../tree/walk.js";

/** Reads `<!-- panvimdoc-tag a b -->` and `<!-- panvimdoc-heading-tag a -->`, and removes every comment. */
export function readTagComments(tree: Root, warn: Warn): void {
  rewrite(tree, (node, parent) => {
    if (node.type !== "comment") return undefined;
    const [keyword = "", ...names] = node.value.trim().split(/\s+/);
    const isSole = keyword === "panvimdoc-heading-tag";
    if (keyword !== "panvimdoc-tag" && !isSole) {
      const isUnknown = /^panvimdoc-/.test(keyword) && keyword !== "panvimdoc-config";
      if (isUnknown) warn(node, `unknown comment "${keyword}"`, "unknown-comment");
      return [];
    }
    const { position } = node;
    const tags = names.map((name): VimTag => ({ type: "vimTag", name, position, isComment: true, isSole }));
    return holdsPhrasing(parent) ? tags : [paragraph(tags)];
  });
}
