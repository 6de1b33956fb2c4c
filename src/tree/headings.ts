import type { Heading, Nodes, Paragraph } from "mdast";
import type { Settings } from "../options/settings.js";
import { labelled, paragraph } from "./build.js";
import type { Anchor } from "./nodes.js";
import { isMark } from "./query.js";
import { copyTree, rewrite } from "./walk.js";

/** A heading shifted above the first level is a label. */
export function shiftHeadings(tree: Nodes, by: number): void {
  if (by === 0) return;
  rewrite(tree, (node) => {
    if (node.type !== "heading") return undefined;
    if (node.depth + by < 1) {
      const [id] = node.data?.anchors ?? [];
      const anchor = id ? [{ type: "anchor", id, position: node.position } as const] : [];
      return [labelled([...node.children, ...anchor], [], 0, node.position)];
    }
    node.depth = Math.min(6, node.depth + by) as Heading["depth"];
    return undefined;
  });
}

/** What stays of a heading that is left out: the tags and anchors in it, and a place for the tags that the old help gave it. */
export function marksOf(heading: Heading): Paragraph {
  const { position, children } = heading;
  const place: Anchor = { type: "anchor", id: "", position, data: { formerHeading: heading } };
  return paragraph([place, ...children.filter(isMark)]);
}

export function asParagraph(heading: Heading): Paragraph[] {
  const words = heading.children.filter((node) => !isMark(node));
  return [marksOf(heading), paragraph(words.map(copyTree), heading.position)];
}

export function levelOf({ depth, data }: Heading): number {
  return data?.level ?? depth;
}

export function isInContents(heading: Heading, { tocDepth }: Settings): boolean {
  const { isSection, isUnlisted } = heading.data ?? {};
  return isSection === true || (levelOf(heading) <= tocDepth && !isUnlisted);
}

/** The depth of the highest of some headings. */
export function leastDepth(headings: readonly Heading[]): number {
  return headings.reduce((least, { depth }) => Math.min(least, depth), 6);
}
