import { memoize } from "../support/memoize.js";
import type { Target } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { collect } from "../tree/walk.js";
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

/** Gives each link the tag of its target. */
export function pointLinks(pages: readonly Page[], table: TagTable): void {
  const tagOf = memoize((target: Target) => target.data?.tags?.[0] ?? namedTags(target)[0]);
  for (const { tree, settings } of pages) {
    for (const link of collect(tree, "helpLink")) {
      // A target can have left the help with an uncited footnote.
      if (link.data?.target) link.tag = tagOf(link.data.target) ?? settings.fileTag;
      else if (!table.isKnown(link.tag) && table.origins.has(`${link.tag}()`)) link.tag += "()";
    }
  }
}
