/** Leaves out what stands between ignore comments or in `:::markdown-only`, at any depth. For GitHub, that is `:::vimdoc-only`. */

import type { Parent, Root, RootContent } from "mdast";
import { isBlank } from "../../tree/query.js";
import { depthChange, parseFence } from "../markdown/colon-fence.js";
import type { Reader } from "../reader.js";

export function dropIgnored(tree: Root, { warn, isForGithub }: Reader): void {
  const unwanted = isForGithub ? "vimdoc-only" : "markdown-only";
  /** The marker that started the part being left out. */
  let opener: RootContent | undefined;
  let openFences = 0;
  let dropped = 0;

  const isKept = (node: RootContent): boolean => {
    const wasIgnoring = opener !== undefined;
    const keyword = node.type === "comment" ? node.value.trim() : undefined;
    const fence = node.type === "colonFence" ? parseFence(node.value) : undefined;
    if (isForGithub && keyword?.startsWith("panvimdoc-ignore-")) return false;
    if (keyword === "panvimdoc-ignore-start") opener ??= node;
    else if (keyword === "panvimdoc-ignore-end") {
      if (!opener) warn(node, "this panvimdoc-ignore-end has no start", "unpaired-ignore");
      if (opener?.type === "comment") opener = undefined;
    } else if (fence && (opener?.type === "colonFence" || (!opener && fence.name === unwanted))) {
      openFences += depthChange[fence.kind];
      opener = openFences > 0 ? (opener ?? node) : undefined;
    } else if (node.type === "footnoteDefinition" && wasIgnoring) {
      // A note stands where it is cited, not where it is defined.
      return true;
    } else if ("children" in node) {
      const droppedBefore = dropped;
      filter(node);
      if (node.type === "tableCell" || (!wasIgnoring && dropped === droppedBefore)) return true;
      if (!node.children.every(isBlank)) return true;
    } else if (!wasIgnoring) return true;
    dropped++;
    return false;
  };

  const filter = (parent: Parent): void => {
    const [first] = parent.children;
    parent.children = parent.children.filter(isKept);
    // A table's first row is its header, so one that is left out leaves an empty row.
    if (first?.type === "tableRow" && parent.children[0] !== first)
      parent.children.unshift({ ...first, children: [] });
  };

  filter(tree);
  if (opener) {
    const name = opener.type === "comment" ? "panvimdoc-ignore-start" : `:::${unwanted}`;
    warn(opener, `this ${name} is never closed, so the rest of the file is left out`, "unpaired-ignore");
  }
}
