import type { Heading, Nodes } from "mdast";
import type { Settings } from "../options/settings.js";
import { labelled } from "./build.js";
import { rewrite } from "./walk.js";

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

export function isMappingHeading(heading: Heading, settings: Settings): boolean {
  return settings.docMapping && heading.depth === 4;
}

export function levelOf({ depth, data }: Heading): number {
  return data?.level ?? depth;
}

export function isInContents(heading: Heading, { tocDepth }: Settings): boolean {
  const { isSection, isUnlisted, isTagOnly } = heading.data ?? {};
  return !isTagOnly && (isSection === true || (levelOf(heading) <= tocDepth && !isUnlisted));
}

/** The depth of the highest of some headings. */
export function leastDepth(headings: readonly Heading[]): number {
  return headings.reduce((least, { depth }) => Math.min(least, depth), 6);
}
