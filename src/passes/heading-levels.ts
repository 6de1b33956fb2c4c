/** Shifts headings, and takes out the one that the file's title stands for. */

import type { Heading, Nodes, Root } from "mdast";
import { letters, oneLine } from "../text.js";
import { labelled, paragraph } from "../tree/build.js";
import { isMark, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";
import type { PassContext } from "./context.js";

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

export interface Title {
  heading: Heading;
  /** What the heading says beyond the project's name, to stand as the description. */
  description: string;
}

/** Applies `shiftHeadingLevelBy` and `shortTags`. Returns the title, if they make one of a heading. */
export function settleLevels(tree: Root, { settings }: PassContext): Title | undefined {
  const headings = collect(tree, "heading");
  const [first] = headings;
  const shift = settings.shiftHeadingLevelBy;
  const isLone = first?.depth === 1 && !headings.some((heading) => heading.depth === 1 && heading !== first);
  const isShortTitle = settings.shortTags && shift === 0 && isLone;
  const heading = isShortTitle
    ? first
    : headings.find((candidate, index) => index < 2 && candidate.depth + shift === 0);
  if (heading)
    rewrite(tree, (node) => (node === heading ? [paragraph(heading.children.filter(isMark))] : undefined));
  shiftHeadings(tree, isShortTitle ? -1 : shift);
  if (!heading) return undefined;
  const said = oneLine(textOf(heading));
  const bare = (name: string): string => letters(name.replace(/^n?vim-|\.(n?vim|lua)$/gi, ""));
  return { heading, description: isShortTitle && bare(said) !== bare(settings.projectName) ? said : "" };
}
