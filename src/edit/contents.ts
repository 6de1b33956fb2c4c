/** Places the table of contents, and takes out one that the author wrote by hand. */

import type { Heading, Link, Nodes, Root, RootContent } from "mdast";
import { letters } from "../support/text.js";
import { AnchorIndex } from "../tree/anchors.js";
import type { Contents } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { isBlank, textOf } from "../tree/query.js";
import { blockAfter, isEmptySection, shownBlocks } from "../tree/siblings.js";
import { collect, rewrite, rewriteChildren } from "../tree/walk.js";

function isContentsLabel(node: Nodes | undefined): boolean {
  const isName = node?.type === "heading" || node?.type === "paragraph" || node?.type === "label";
  return (
    isName &&
    /^(tableofcontents?|contents?|toc|目录|目錄|目次|목차)$/.test(letters(textOf(node).slice(0, 99)))
  );
}

/** The links of a block that holds nothing but `#anchor` links, their numbers and their separators. */
function ownLinks(node: Nodes): Link[] | undefined {
  const isOnlyLinks = (child: Nodes): boolean => {
    if (child.type === "link") return child.url.startsWith("#");
    if (child.type === "text") return !/\p{L}/u.test(child.value);
    const isWrapper = ["list", "listItem", "paragraph", "strong", "emphasis"].includes(child.type);
    return isWrapper && "children" in child ? child.children.every(isOnlyLinks) : isBlank(child);
  };
  return (node.type === "list" || node.type === "paragraph") && isOnlyLinks(node)
    ? collect(node, "link")
    : undefined;
}

/** Returns the test of whether links with no label over them are the contents: they lead to most of the sections that follow. */
function coverageTest(tree: Root): (links: readonly Link[], block: RootContent) => boolean {
  let index: AnchorIndex | undefined;
  // Only a list near the top can be the contents, which also bounds the work.
  const sections = collect(tree, "heading").filter((heading) => heading.depth <= 2);
  const limit = tree.children.indexOf(sections[3] as Heading);
  const early = new Set(tree.children.slice(0, limit < 0 ? 50 : Math.min(limit, 50)));
  return (links, block) => {
    if (links.length < 2 || !early.has(block)) return false;
    index ??= new AnchorIndex([tree]);
    const targets = new Set(links.map((link) => index?.resolve(link)?.target));
    const later = tree.children.slice(tree.children.indexOf(block)).filter((node) => node.type === "heading");
    const depth = Math.min(
      ...new Set(later.filter((heading) => targets.has(heading)).map((heading) => heading.depth)),
    );
    const peers = later.filter((heading) => heading.depth === depth);
    const reached = peers.filter((heading) => targets.has(heading)).length;
    return depth <= 2 && reached > 0 && reached * 2 >= peers.length;
  };
}

/** Whether tags would go, or change, with a label: its own, or those of the H2 after it. */
function givesTags(label: RootContent, next: RootContent | undefined): boolean {
  const isParent =
    label.type === "heading" && label.depth === 1 && next?.type === "heading" && next.depth === 2;
  return isParent || collect(label, "vimTag").length > 0;
}

function dropHandWritten(tree: Root, contents: Contents): void {
  const coversSections = coverageTest(tree);
  const anchors = contents.data?.anchors ?? [];
  const forget = (label: RootContent): void => {
    anchors.push(
      ...((label.type === "heading" && label.data?.anchors) || []),
      ...collect(label, "anchor").map((anchor) => anchor.id),
    );
  };
  rewriteChildren(tree, (all) => {
    const children = shownBlocks(all);
    const result: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const next = blockAfter(children, index);
      const links = ownLinks(node);
      if (before && isContentsLabel(before) && (links?.length || node.type === "contents")) {
        if (!givesTags(before, next)) forget(result.pop() as RootContent);
        if (node.type === "contents") result.push(node);
      } else if (node.type === "heading" && isContentsLabel(node) && isEmptySection(node, next)) {
        forget(node);
      } else {
        const isSoleContent = before?.type === "heading" && before.depth > 1 && isEmptySection(before, next);
        const isIntroduced = before?.type === "paragraph" && textOf(before).trim().endsWith(":");
        if (!links || isSoleContent || isIntroduced || !coversSections(links, node)) result.push(node);
      }
    }
    return result;
  });
}

export function placeContents(tree: Root, { settings, warn }: Page): void {
  const contents: Contents = { type: "contents", data: { anchors: [] } };
  let isPlaced = false;
  rewrite(tree, (node) => {
    if (node.type !== "leafDirective" || node.name !== "toc") return undefined;
    if (isPlaced) warn(node, "the contents already stand at an earlier ::toc", "repeated-toc");
    const isFirst = !isPlaced;
    isPlaced = true;
    return isFirst && settings.toc ? [contents] : [];
  });
  if (!settings.toc) return;
  dropHandWritten(tree, contents);
  if (!isPlaced) tree.children.unshift(contents);
}

/** Contents with nothing to list are left out. */
export function dropEmptyContents(tree: Root, { settings }: Page): void {
  if (
    collect(tree, "heading").some((heading) => heading.data?.isSection || heading.depth <= settings.tocDepth)
  )
    return;
  rewrite(tree, (node) => (node.type === "contents" && !node.data?.anchors?.length ? [] : undefined));
}

/** GitHub has contents of its own. */
export function dropToc(tree: Root): void {
  rewrite(tree, (node) => (node.type === "leafDirective" && node.name === "toc" ? [] : undefined));
}
