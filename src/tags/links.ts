import type { Nodes, Root } from "mdast";
import { memoize } from "../support/memoize.js";
import type { Target } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { assignedTags, textOf } from "../tree/query.js";
import { collect, rewriteChildren } from "../tree/walk.js";
import { namedTags } from "./assign.js";
import type { TagRequest } from "./requests.js";
import type { TagTable } from "./table.js";

/** Returns the test of whether a request counts: some targets only get a tag if a link leads there. */
export function wantedTest(pages: readonly Page[], table: TagTable): (request: TagRequest) => boolean {
  const linked = new Set(
    pages.flatMap(({ tree }) => collect(tree, "helpLink").map((link) => link.data?.target ?? link.tag)),
  );
  return ({ rank, target, names }) =>
    rank !== "whenLinked" || linked.has(target) || names.some((name) => linked.has(name) && !table.has(name));
}

/** A line that stands in for a heading needs no tag for the heading's anchor if it has another. */
function reuseTagsOfStandIns(tree: Root, table: TagTable): void {
  for (const line of collect(tree, "label", "heading", "paragraph"))
    for (const node of line.children) {
      if (node.type !== "anchor" || !node.data?.isStandIn || node.data.leadsTo) continue;
      const others = [line, ...line.children].filter((other) => other !== node);
      const [leadsTo] = [...namedTags(line), ...others.flatMap(assignedTags)];
      if (!leadsTo) continue;
      for (const tag of assignedTags(node)) if (tag !== leadsTo) table.release(tag);
      node.data = { leadsTo };
    }
}

/** Gives each link the tag of its target. Where its words are one of those tags, the link alone says it. */
export function pointLinks(pages: readonly Page[], table: TagTable): void {
  for (const { tree } of pages) reuseTagsOfStandIns(tree, table);
  const tagOf = memoize(
    (target: Target) =>
      (target.type === "anchor" && target.data?.leadsTo) || (target.data?.tags?.[0] ?? namedTags(target)[0]),
  );
  for (const { tree, settings } of pages)
    rewriteChildren(tree, (children, parent) => {
      const needless = new Set<Nodes>();
      for (const link of children) {
        if (link.type !== "helpLink") continue;
        const { target, words = [] } = link.data ?? {};
        if (!target) {
          if (!table.isKnown(link.tag) && table.origins.has(`${link.tag}()`)) link.tag += "()";
          continue;
        }
        const said = textOf(words).trim();
        const own = assignedTags(target).find((tag) => tag === said || tag === `${said}()`);
        // A target can have left the help with an uncited footnote.
        link.tag = own ?? tagOf(target) ?? settings.fileTag;
        // CTRL-] on a cell's one word finds the tag that ends in it, and a link would double the column.
        const isFoundByWord =
          parent.type === "tableCell" &&
          children.length === words.length + 1 &&
          /^\S{4,}$/.test(said) &&
          link.tag.endsWith(`-${said.toLowerCase()}`);
        for (const node of own ? words : isFoundByWord ? [link] : []) needless.add(node);
      }
      return needless.size > 0 ? children.filter((node) => !needless.has(node)) : children;
    });
}
