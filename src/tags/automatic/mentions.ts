/** Makes a link of each code span that is an automatic tag or one that the author named, where that leaves its sentence or its row as it was. */

import type { Nodes, PhrasingContent } from "mdast";
import { memoize } from "../../support/memoize.js";
import { helpLink } from "../../tree/build.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import type { Outline } from "./passages.js";

/** Neovim sees no link that touches the text before it, and a link that runs on into a word would hide where it ends. */
function setsApart(node: PhrasingContent | undefined, edge: RegExp): boolean {
  return !node || node.type === "break" || (node.type === "text" && edge.test(node.value));
}

/** `automatic` has the node that carries each automatic tag. */
export function linkMentions(outlines: readonly Outline[], automatic: ReadonlyMap<string, Nodes>): void {
  const [holders, passages] = [new Map(automatic), outlines.flatMap((outline) => outline.passages)];
  const hasBar = memoize((node: Nodes) => textOf(node).includes("|"));
  for (const page of new Set(passages.map(({ section }) => section.page)))
    for (const parent of collect(page.tree, "heading", "paragraph", "term", "label"))
      for (const node of parent.children) if (node.type === "vimTag") holders.set(node.name, parent);
  for (const { node: parent, form, holder, section } of passages) {
    if (form === "heading" || !section.page.settings.autoTags) continue;
    const children = parent.children as PhrasingContent[];
    children.forEach((node, index) => {
      const target = node.type === "inlineCode" ? holders.get(node.value) : undefined;
      if (node.type !== "inlineCode" || !target || target === holder || target === section.heading) return;
      const link = children[index + 2];
      // The words of a link that the author made get their tag from that link.
      if (link?.type === "helpLink" && link.data?.words?.includes(node)) return;
      if (!setsApart(children[index - 1], /[\s([]$/) || !setsApart(children[index + 1], /^(?![\w/])/)) return;
      // Another bar on the line could pair up with a link's.
      if (hasBar(parent)) return;
      if (section.page.rules.allow("mention-links", node, `made a link of ${node.value}, since it is a tag`))
        children[index] = helpLink(node.value, node.position);
    });
  }
}
