/** Places the table of contents. */

import type { Root } from "mdast";
import { isInContents } from "../tree/headings.js";
import type { Contents } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { collect, rewriteBlocks } from "../tree/walk.js";
import { dropHandWritten } from "./contents-by-hand.js";

export function placeContents(tree: Root, page: Page): void {
  const { settings, warn, rules } = page;
  const contents: Contents = { type: "contents", data: { anchors: [] } };
  let isPlaced = false;
  rewriteBlocks(tree, (node) => {
    if (node.type !== "leafDirective" || node.name !== "toc") return undefined;
    if (isPlaced) warn(node, "the contents already stand at an earlier ::toc", "repeated-toc");
    const blocks = settings.toc && !isPlaced ? [contents] : [];
    isPlaced = true;
    return blocks;
  });
  if (!settings.toc) return;
  if (rules.isOn("contents-by-hand")) dropHandWritten(tree, contents, page);
  if (!isPlaced) tree.children.unshift(contents);
}

/** Contents with nothing to list are left out. */
export function dropEmptyContents(tree: Root, { settings }: Page): void {
  if (collect(tree, "heading").some((heading) => isInContents(heading, settings))) return;
  rewriteBlocks(tree, (node) => (node.type === "contents" && !node.data?.anchors?.length ? [] : undefined));
}

/** GitHub has contents of its own. */
export function dropToc(tree: Root): void {
  rewriteBlocks(tree, (node) => (node.type === "leafDirective" && node.name === "toc" ? [] : undefined));
}
