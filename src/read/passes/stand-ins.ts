/** An author may hide a heading from the help and put a help-only line beside it. Links to the heading then lead to that line. */

import type { RootContent } from "mdast";
import { paragraph } from "../../tree/build.js";
import { isRawVimdoc } from "../../tree/code.js";
import type { Anchor } from "../../tree/nodes.js";
import { scanTags } from "../../vim/syntax.js";

/** The block with the anchors of a heading in it or before it. */
function withAnchors(block: RootContent, ids: readonly string[]): RootContent[] {
  const [line = block] = block.type === "labelled" ? block.children : [];
  const [typed] = block.type === "code" && isRawVimdoc(block) ? scanTags(block.value) : [];
  const anchorOf = (id: string): Anchor => {
    const data = { isStandIn: true, leadsTo: typed?.name };
    return { type: "anchor", id, position: block.position, data };
  };
  const anchors = ids.map(anchorOf);
  if (line.type !== "label" && line.type !== "heading" && line.type !== "paragraph")
    return [paragraph(anchors), block];
  line.children.push(...anchors);
  return [block];
}

/** Returns the blocks that are `kept` of `all`, with the anchors of the hidden headings that they stand in for. */
export function linkStandIns(all: readonly RootContent[], kept: RootContent[]): RootContent[] {
  const isKept = new Set(kept);
  const anchors = new Map<RootContent, string[]>();
  const blocks = all.filter(({ type }) => type !== "comment" && type !== "colonFence");
  blocks.forEach((node, index) => {
    if (node.type !== "heading" || isKept.has(node)) return;
    const standIn = [blocks[index - 1], blocks[index + 1]].find(
      (block) => block?.data?.startsHelpOnly && isKept.has(block) && !anchors.has(block),
    );
    if (standIn) anchors.set(standIn, node.data?.anchors ?? []);
  });
  return kept.flatMap((block) => {
    const ids = anchors.get(block);
    return ids ? withAnchors(block, ids) : block;
  });
}
