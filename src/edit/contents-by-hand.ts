/** Takes out a table of contents that the author wrote by hand. */

import type { Heading, Link, List, ListItem, Nodes, Root, RootContent } from "mdast";
import { letters } from "../support/text.js";
import { AnchorIndex } from "../tree/anchors.js";
import { labelled, list, listItem, paragraph, text } from "../tree/build.js";
import { marksOf } from "../tree/headings.js";
import type { Contents } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { holdsBlocks, isBlank, quote, textOf } from "../tree/query.js";
import { blockAfter, isEmptySection, shownBlocks } from "../tree/siblings.js";
import { collect, rewriteChildren } from "../tree/walk.js";
import { repositoryOf } from "./urls.js";

/** The lists that are tried as contents with no telling label. More would only cost time. */
const mostTried = 5;

function labelOf(node: Nodes | undefined): string {
  const isName = node?.type === "heading" || node?.type === "paragraph" || node?.type === "label";
  return isName ? letters(textOf(node).slice(0, 99)) : "";
}

function isContentsLabel(node: Nodes | undefined): boolean {
  return /^(tableofcontents?|contents?|toc|目录|目錄|目次|목차)$/.test(labelOf(node));
}

/** The anchor that a link names, also by way of the README's own address on GitHub. */
function anchorOf({ url }: Link): string | undefined {
  const address = repositoryOf(url)?.address;
  if (!address) return url.startsWith("#") ? url : undefined;
  return /^\/?(?:\?[^#]*|blob\/[^/]+\/readme\.md)?(#.*)/i.exec(url.slice(address.length))?.[1];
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
  return 2 * links.filter(anchorOf).length > links.length ? links : undefined;
}

/** Returns the function that tells what share of the sections after a block its links lead to. */
function coverageOf(tree: Root): (links: readonly Link[], block: RootContent) => number {
  let tried = 0;
  return (links, block) => {
    if (links.length < 2 || tried++ >= mostTried) return 0;
    const { index } = surveyOf(tree);
    const targets = new Set(
      links.map((link) => index.resolve({ ...link, url: anchorOf(link) ?? link.url })?.target),
    );
    const blocks = collect(tree, "heading", "list", "paragraph");
    const later = blocks.slice(blocks.indexOf(block as List)).filter((node) => node.type === "heading");
    const depthOf = (headings: Heading[]): number =>
      headings.reduce((least, { depth }) => Math.min(least, depth), 7);
    const depth = depthOf(later.filter((heading) => targets.has(heading)));
    // A list of one section's own parts is no table of contents.
    if (depth > Math.max(2, depthOf(later))) return 0;
    const peers = later.filter((heading) => heading.depth === depth);
    return peers.filter((heading) => targets.has(heading)).length / Math.max(1, peers.length);
  };
}

const surveys = new WeakMap<Root, { index: AnchorIndex; uses: Map<string, number> }>();

/** A document's anchors, and how often it links to each URL. */
function surveyOf(tree: Root): { index: AnchorIndex; uses: Map<string, number> } {
  const known = surveys.get(tree);
  if (known) return known;
  const survey = { index: new AnchorIndex([tree]), uses: new Map<string, number>() };
  for (const { url } of collect(tree, "link")) survey.uses.set(url, (survey.uses.get(url) ?? 0) + 1);
  surveys.set(tree, survey);
  return survey;
}

/** What hand-written contents say beyond ours: their links to files and sites that nothing else links to. */
function linksElsewhere(links: readonly Link[], tree: Root): RootContent[] {
  if (links.every(({ url }) => url.startsWith("#"))) return [];
  const { index, uses } = surveyOf(tree);
  const leadsAway = (link: Link): boolean => {
    const url = anchorOf(link);
    return (
      uses.get(link.url) === 1 &&
      (url === undefined || (url !== link.url && !index.resolve({ ...link, url })?.target))
    );
  };
  const items = links.filter(leadsAway).map((link): ListItem => listItem([paragraph([link])]));
  return items.length > 0 ? [labelled([text("See also")], [list(items)], 0)] : [];
}

/** Whether a block stands above the fourth section. */
function isNearTop(block: RootContent, { children }: Root): boolean {
  const index = children.indexOf(block);
  const above = children.slice(0, index).filter((node) => node.type === "heading" && node.depth <= 2);
  return index >= 0 && index < 50 && above.length < 4 && !block.data?.wasFolded;
}

/** Whether a block only introduces the list under it, if `next` follows that list. */
function introduces(node: RootContent | undefined, next: RootContent | undefined): node is RootContent {
  if (node?.type === "heading") return node.depth > 1 && isEmptySection(node, next);
  if (node?.type === "label") return !next;
  return node?.type === "paragraph" && /:\s*$|contents\W*$/i.test(textOf(node));
}

const backToTop = /^\W*((back|return|go|jump) to (the )?)?(top|toc|contents)\W*$/i;

/** Whether most links only name their targets. Steps that link to sections say more, and would be lost. */
function namesTargets(links: readonly Link[], tree: Root): boolean {
  const { index } = surveyOf(tree);
  const saysMore = (link: Link): boolean => {
    const target = index.resolve({ ...link, url: anchorOf(link) ?? link.url })?.target;
    return (
      target?.type === "heading" && textOf(link).split(" ").length > textOf(target).split(" ").length + 1
    );
  };
  return 2 * links.filter(saysMore).length <= links.length;
}

/** A row of links may be set as a heading, only to make it bold. */
function isHeadingOfLinks(node: RootContent): node is Heading {
  return node.type === "heading" && node.depth > 2 && (linksOf(paragraph(node.children))?.length ?? 0) > 2;
}

export function dropHandWritten(tree: Root, contents: Contents, { rules }: Page): void {
  tree.children = tree.children.map((node) =>
    isHeadingOfLinks(node) ? paragraph(node.children, node.position) : node,
  );
  const coverage = coverageOf(tree);
  const record = (node: Nodes, what: string): boolean =>
    rules.allow("contents-by-hand", node, `dropped ${what}`);
  /** Links to a label that is dropped lead to our contents. */
  const forget = (label: RootContent): RootContent[] => {
    contents.data?.anchors?.push(
      ...((label.type === "heading" && label.data?.anchors) || []),
      ...collect(label, "anchor").map((anchor) => anchor.id),
    );
    const named = collect(label, "vimTag");
    if (label.type === "heading")
      return [marksOf({ ...label, children: label.children.filter((node) => node.type !== "anchor") })];
    return named.length > 0 ? [paragraph(named)] : [];
  };
  rewriteChildren(tree, (all, parent) => {
    if (!holdsBlocks(parent) || parent.type === "tableRow") return all;
    const children = shownBlocks(all);
    const result: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const next = blockAfter(children, index);
      const links = parent.type === "listItem" ? undefined : linksOf(node);
      if (before && (links || node.type === "contents") && isContentsLabel(before)) {
        record(
          before,
          `${quote(before)}${links ? " and its links" : ""}, since the help has its own contents`,
        );
        result.push(...forget(result.pop() as RootContent));
        result.push(...(links ? linksElsewhere(links, tree) : [node]));
      } else if (node.type === "heading" && isEmptySection(node, next) && isContentsLabel(node)) {
        record(node, `the heading ${quote(node)}, since nothing is under it`);
        result.push(...forget(node));
      } else if (links?.length === 1 && backToTop.test(textOf(node))) {
        record(node, `the link ${quote(node)}, since a reader of help has keys for that`);
      } else {
        // Any other label goes too, if the list is all that it stands for.
        const label = links && introduces(before, next) ? before : undefined;
        // A row of links across the top of a page leads to a few of its sections.
        const isBar =
          node.type === "paragraph" && !label && (links?.length ?? 0) > 2 && isNearTop(node, tree);
        const least = isBar ? 0.01 : !label ? 0.5 : labelOf(label).includes("contents") ? 0.01 : 0.75;
        const mayBeContents = links && (!label || (links.length >= 3 && labelOf(label).length <= 40));
        if (!mayBeContents || !namesTargets(links, tree) || coverage(links, node) < least) {
          result.push(node);
          continue;
        }
        record(
          label ?? node,
          `${label ? `${quote(label)} and its ` : ""}${links.length} links, since they list the sections`,
        );
        if (label) result.push(...forget(result.pop() as RootContent));
        result.push(...linksElsewhere(links, tree));
      }
    }
    return result;
  });
}
