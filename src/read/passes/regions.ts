/** A region of a README that `--sync` keeps current. Its directive is read, and never the copy that stands in it. */

import type { Root, RootContent } from "mdast";
import { failure, placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import type { Comment, Region } from "../../tree/nodes.js";
import { collect } from "../../tree/walk.js";
import type { Reader } from "../reader.js";

const opener = /^\s*panvimdoc-sync(?:\s+(.*?))?\s*$/s;

function isCloser(node: RootContent): boolean {
  return node.type === "comment" && node.value.trim() === "panvimdoc-sync-end";
}

export function isSyncMarker(node: RootContent): node is Comment {
  return node.type === "comment" && (opener.test(node.value) || isCloser(node));
}

function directiveOf(marker: Comment, reader: Reader): RootContent {
  // A directive may be wrapped, but the blanks within a line may be a pattern's.
  const lines = (opener.exec(marker.value)?.[1] ?? "").split("\n").map((line) => line.trim());
  const [directive, more] = reader.parse(lines.filter(Boolean).join(" "), placeOf(marker)).children;
  if (!more && directive?.type === "leafDirective" && /^(api|include)$/.test(directive.name))
    return directive;
  const example = "panvimdoc-sync ::api{file=lua/plugin/init.lua}";
  throw failure(marker, `panvimdoc-sync needs an ::api or ::include, as in ${example}`, "sync");
}

export function readRegions(tree: Root, reader: Reader): void {
  const markers = collect(tree, "comment").filter(isSyncMarker);
  if (markers.length === 0) return;
  const top = new Set<RootContent>(tree.children);
  const nested = markers.find((marker) => !top.has(marker));
  if (nested)
    throw failure(nested, "a sync marker must stand on a line of its own, outside any list or quote", "sync");

  const result: RootContent[] = [];
  let open: Comment | undefined;
  for (const node of tree.children) {
    if (!isSyncMarker(node)) {
      if (!open) result.push(node);
    } else if (!isCloser(node)) {
      if (open) break;
      open = node;
    } else {
      if (!open) throw failure(node, "this panvimdoc-sync-end has no start", "sync");
      const directive = directiveOf(open, reader);
      const lines = { after: placeOf(open).line + countLines(open.value), before: placeOf(node).line };
      const region: Region = { type: "region", ...lines, children: [directive], position: open.position };
      result.push(reader.isForGithub ? region : directive);
      open = undefined;
    }
  }
  if (open) throw failure(open, "this panvimdoc-sync has no panvimdoc-sync-end", "sync");
  tree.children = result;
}
