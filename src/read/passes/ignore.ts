/** Leaves out what stands between ignore comments or in `:::markdown-only`, at any depth. For GitHub, that is `:::vimdoc-only`. */

import type { Parent, Root, RootContent } from "mdast";
import { failure, placeOf } from "../../support/messages.js";
import { isBlank } from "../../tree/query.js";
import { depthChange, parseFence } from "../markdown/colon-fence.js";
import type { Reader } from "../reader.js";
import { linkStandIns } from "./stand-ins.js";

function unclosed(opener: RootContent, fenceName: string, nextStart?: RootContent): Error {
  const [start, end] =
    opener.type === "comment"
      ? ["panvimdoc-ignore-start", "<!-- panvimdoc-ignore-end -->"]
      : [`:::${fenceName}`, 'a line of ":::"'];
  const before = nextStart ? ` before the next start, in line ${placeOf(nextStart).line}` : "";
  return failure(
    opener,
    `this ${start} has no end${before}; add ${end} after the last line to leave out`,
    "unpaired-ignore",
  );
}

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
    if (opener && !isForGithub && (node.data?.startsHelpOnly || fence?.name === "vimdoc-only")) {
      const reason = `this text is only for the help, which leaves it out with the part that starts in line ${placeOf(opener).line}`;
      warn(node, reason, "ignored-help-text").fatal = undefined;
    }
    if (keyword === "panvimdoc-ignore-start") {
      if (opener?.type === "comment") throw unclosed(opener, unwanted, node);
      opener ??= node;
    } else if (keyword === "panvimdoc-ignore-end") {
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
    const all = parent.children;
    const kept = all.filter(isKept);
    parent.children = kept.length < all.length ? linkStandIns(all, kept) : kept;
    // A table's first row is its header, so one that is left out leaves an empty row.
    if (all[0]?.type === "tableRow" && kept[0] !== all[0])
      parent.children.unshift({ ...all[0], children: [] });
  };

  filter(tree);
  if (opener) throw unclosed(opener, unwanted);
}
