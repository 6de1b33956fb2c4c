import { blanks } from "../../support/width.js";
import { isInContents } from "../../tree/headings.js";
import type { Contents } from "../../tree/nodes.js";
import { Trail } from "../../tree/outline.js";
import { alignRight, emptyLine, flush, type Line, placeTags, spread, tagLines } from "../layout/lines.js";
import type { Context } from "./context.js";
import { headingStyle, wrapAfter } from "./heading.js";
import { tagsOf, wordsOf } from "./inline.js";

export function renderContents(node: Contents, { settings, outline }: Context): Line[] {
  const { width } = settings;
  const trail = new Trail<string>();
  const rows = [...outline].flatMap(([heading, number]) => {
    const tag = isInContents(heading, settings) ? tagsOf(heading, true)[0] : undefined;
    if (tag === undefined) return [];
    const above = trail.enter(heading.depth, tag);
    const prefix = heading.data?.isSection ? number : `${blanks(2 * above.length)}- `;
    const lines = wrapAfter(prefix, wordsOf(heading.children, headingStyle), width);
    const last = spread(lines.at(-1) ?? "", `|${tag}|`, width);
    return last === undefined ? [...lines, alignRight(`|${tag}|`, width)] : [...lines.slice(0, -1), last];
  });
  const [title, rest] = placeTags([flush("Table of Contents")], tagsOf(node, true), width);
  return [flush("=".repeat(width)), ...title, ...tagLines(rest, width), emptyLine, ...rows.map(flush)];
}
