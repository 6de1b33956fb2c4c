import type { Contents } from "../../tree/nodes.js";
import { alignRight, emptyLine, flush, type Line, spread, tagLines } from "../layout/lines.js";
import { blanks } from "../layout/width.js";
import type { Context } from "./context.js";
import { headingStyle, placeTags, wrapAfter } from "./heading.js";
import { tagsOf, wordsOf } from "./inline.js";

export function renderContents(node: Contents, { settings, outline }: Context): Line[] {
  const { width, tocDepth } = settings;
  const rows = [...outline].flatMap(([heading, number]) => {
    const tag = heading.depth <= tocDepth ? tagsOf(heading, true)[0] : undefined;
    if (tag === undefined) return [];
    const prefix = heading.depth === 1 ? number : `${blanks(2 * (heading.depth - 1))}- `;
    const lines = wrapAfter(prefix, wordsOf(heading.children, headingStyle), width);
    const last = spread(lines.at(-1) ?? "", `|${tag}|`, width);
    return last === undefined ? [...lines, alignRight(`|${tag}|`, width)] : [...lines.slice(0, -1), last];
  });
  const [title, rest] = placeTags([flush("Table of Contents")], tagsOf(node, true), width);
  return [flush("=".repeat(width)), ...title, ...tagLines(rest, width), emptyLine, ...rows.map(flush)];
}
