/** Takes out a table of contents that the author wrote by hand. */

import type { Heading, Link, List, Nodes, Root, RootContent } from "mdast";
import { tally } from "../support/tally.js";
import { letters } from "../support/text.js";
import { AnchorIndex } from "../tree/anchors.js";
import { labelled, list, listItem, paragraph, paragraphIfAny, text } from "../tree/build.js";
import { leastDepth, marksOf } from "../tree/headings.js";
import type { Contents, Target } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { holdsBlocks, isBlank, quote, textOf, wordCount } from "../tree/query.js";
import { blockAfter, isEmptySection, shownBlocks } from "../tree/siblings.js";
import { collect, rewriteChildren } from "../tree/walk.js";

/** The lists that are tried as contents with no telling label. More would only cost time. */
const mostTried = 5;

function labelOf(node: Nodes | undefined): string {
  const isName = node?.type === "heading" || node?.type === "paragraph" || node?.type === "label";
  return isName ? letters(textOf(node).slice(0, 99)) : "";
}

function isContentsLabel(node: Nodes | undefined): boolean {
  return /^(tableofcontents?|contents?|toc|目录|目錄|目次|목차)$/.test(labelOf(node));
}

function isToAnchor({ url }: Link): boolean {
  return url.startsWith("#");
}

/** The links of a block that holds nothing but links, their numbers and their separators, most of them to anchors. */
function linksOf(node: Nodes): Link[] | undefined {
  const isOnlyLinks = (child: Nodes): boolean => {
    if (child.type === "link") return true;
    if (child.type === "text") return !/\p{L}/u.test(child.value);
    const isWrapper = ["list", "listItem", "paragraph", "strong", "emphasis"].includes(child.type);
    return isWrapper && "children" in child ? child.children.every(isOnlyLinks) : isBlank(child);
  };
  const links =
    (node.type === "list" || node.type === "paragraph") && isOnlyLinks(node) ? collect(node, "link") : [];
  return 2 * links.filter(isToAnchor).length > links.length ? links : undefined;
}

/** What share of the sections after a block are among some targets. */
function coverageOf(targets: ReadonlySet<Target | undefined>, block: RootContent, tree: Root): number {
  const blocks = collect(tree, "heading", "list", "paragraph");
  const later = blocks.slice(blocks.indexOf(block as List)).filter((node) => node.type === "heading");
  const depth = leastDepth(later.filter((heading) => targets.has(heading)));
  // A list of one section's own parts is no table of contents.
  if (depth > Math.max(2, leastDepth(later))) return 0;
  const peers = later.filter((heading) => heading.depth === depth);
  return peers.filter((heading) => targets.has(heading)).length / Math.max(1, peers.length);
}

/** Returns the function that tells whether the links of a block name at least a given share of the sections. */
function sectionTest(tree: Root): (links: readonly Link[], block: RootContent, least: number) => boolean {
  let index: AnchorIndex | undefined;
  let tried = 0;
  const targetOf = (link: Link): Target | undefined => {
    index ??= new AnchorIndex([tree]);
    return index.resolve(link)?.target;
  };
  // Steps that link to sections say more than the sections' names, and would be lost.
  const saysMore = (link: Link): boolean => {
    const target = targetOf(link);
    return target?.type === "heading" && wordCount(link) > wordCount(target) + 1;
  };
  return (links, block, least) =>
    links.length > 1 &&
    2 * links.filter(saysMore).length <= links.length &&
    tried++ < mostTried &&
    coverageOf(new Set(links.map(targetOf)), block, tree) >= least;
}

/** Returns the function that lists the links of some contents to files and sites that nothing else links to. */
function otherLinksLister(tree: Root): (links: readonly Link[]) => RootContent[] {
  const uses = tally(collect(tree, "link").map(({ url }) => url));
  return (links) => {
    const others = links.filter((link) => !isToAnchor(link) && uses.get(link.url) === 1);
    const items = others.map((link) => listItem([paragraph([link])]));
    return items.length > 0 ? [labelled([text("See also")], [list(items)], 0)] : [];
  };
}

/** Whether a block stands above the fourth section. */
function isNearTop(block: RootContent, { children }: Root): boolean {
  const index = children.indexOf(block);
  const above = children.slice(0, index).filter((node) => node.type === "heading" && node.depth <= 2);
  return index >= 0 && index < 50 && above.length < 4;
}

/** Whether a block only introduces the list under it, if `next` follows that list. */
function introduces(node: RootContent | undefined, next: RootContent | undefined): node is RootContent {
  if (node?.type === "heading") return node.depth > 1 && isEmptySection(node, next);
  if (node?.type === "label") return !next;
  return node?.type === "paragraph" && /:\s*$|contents\W*$/i.test(textOf(node));
}

const backToTop = /^\W*((back|return|go|jump) to (the )?)?(top|toc|contents)\W*$/i;

/** A row of links may be set as a heading, only to make it bold. */
function isHeadingOfLinks(node: RootContent): node is Heading {
  return node.type === "heading" && node.depth > 2 && (linksOf(paragraph(node.children))?.length ?? 0) > 2;
}

export function dropHandWritten(tree: Root, contents: Contents, { rules }: Page): void {
  tree.children = tree.children.map((node) =>
    isHeadingOfLinks(node) ? paragraph(node.children, node.position) : node,
  );
  const [listsSections, listOthers] = [sectionTest(tree), otherLinksLister(tree)];
  const record = (node: Nodes, what: string): boolean =>
    rules.allow("contents-by-hand", node, `dropped ${what}`);
  /** `label` is the block that only introduces the links, if one does. */
  const isContents = (node: RootContent, links: Link[], label: RootContent | undefined): boolean => {
    if (label) return links.length > 2 && labelOf(label).length <= 40 && listsSections(links, node, 0.75);
    // A row of links across the top of a page leads to a few of its sections.
    const isBar = node.type === "paragraph" && links.length > 2 && isNearTop(node, tree);
    return listsSections(links, node, isBar ? 0.01 : 0.5);
  };
  /** Links to a label that is dropped lead to our contents. */
  const forget = (label: RootContent): RootContent[] => {
    const own = (label.type === "heading" && label.data?.anchors) || [];
    contents.data?.anchors?.push(...own, ...collect(label, "anchor").map(({ id }) => id));
    if (label.type !== "heading") return paragraphIfAny(collect(label, "vimTag"));
    return [marksOf({ ...label, children: label.children.filter((node) => node.type !== "anchor") })];
  };
  rewriteChildren(tree, (all, parent) => {
    if (!holdsBlocks(parent) || parent.type === "tableRow") return all;
    const children = shownBlocks(all);
    const result: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const next = blockAfter(children, index);
      const links = parent.type === "listItem" ? undefined : linksOf(node);
      const label = links && introduces(before, next) ? before : undefined;
      if (before && (links || node.type === "contents") && isContentsLabel(before)) {
        const what = quote(before) + (links ? " and its links" : "");
        record(before, `${what}, since the help has its own contents`);
        result.splice(-1, 1, ...forget(before), ...(links ? listOthers(links) : [node]));
      } else if (node.type === "heading" && isEmptySection(node, next) && isContentsLabel(node)) {
        record(node, `the heading ${quote(node)}, since nothing is under it`);
        result.push(...forget(node));
      } else if (links?.length === 1 && backToTop.test(textOf(node))) {
        record(node, `the link ${quote(node)}, since a reader of help has keys for that`);
      } else if (links && isContents(node, links, label)) {
        const what = `${label ? `${quote(label)} and its ` : ""}${links.length} links`;
        record(label ?? node, `${what}, since they list the sections`);
        if (label) result.splice(-1, 1, ...forget(label));
        result.push(...listOthers(links));
      } else result.push(node);
    }
    return result;
  });
}
