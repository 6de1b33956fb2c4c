/** Places the tags of a list, a table or a paragraph: all beside their entries, all above the block, or each above its entry. */

import { linesInView, tagRows } from "../../vim/screen.js";
import { emptyLine, type Line, spread, tagLines } from "../layout/lines.js";
import { type Context, frameOf } from "./context.js";

/** Marks the first of some lines as the start of an entry that has these tags. With `isHeaded`, that line is whole by itself. */
export function asEntry(lines: Line[], tags: readonly string[], context: Context, isHeaded = false): Line[] {
  const [first] = lines;
  if (!first || first.fixed) return [...tagLines(tags, context.settings.width), ...lines];
  return [{ ...first, entry: { tags, isOneLine: isHeaded || lines.length === 1 } }, ...lines.slice(1)];
}

function tagsAt(line: Line): readonly string[] {
  return line.entry?.tags ?? [];
}

/** The line with its entry's tags beside it, if there is room. */
function beside(line: Line, context: Context): Line | undefined {
  const tags = tagsAt(line).map((tag) => `*${tag}*`);
  const text = line.entry?.isOneLine ? spread(line.text, tags.join(" "), frameOf(context).width) : undefined;
  return text === undefined ? undefined : { text };
}

/** More lines of tags in one place would be a heap. */
const mostGathered = 2;

/** Whether all the tags of a block fit in two lines above it, on a screen with their entries, and not over one that has none. */
function fitAbove(lines: readonly Line[], own: readonly string[], width: number): boolean {
  const last = lines.findLastIndex((line) => tagsAt(line).length > 0);
  const isFirstTagged = tagsAt(lines.find(({ entry }) => entry) ?? emptyLine).length > 0;
  const rows = tagRows([...own, ...lines.flatMap(tagsAt)], width);
  return isFirstTagged && last < linesInView && rows.length <= mostGathered;
}

function unmarked(lines: readonly Line[]): Line[] {
  return lines.map((line) => (line.entry ? { text: line.text } : line));
}

/** The lines with all their entries' tags at the margin, or gathered above them, if either fits. */
export function placeTagsTidily(lines: Line[], own: readonly string[], context: Context): Line[] | undefined {
  const { width } = context.settings;
  const atMargin = lines.map((line) => (tagsAt(line).length > 0 ? beside(line, context) : line));
  if (atMargin.every((line) => line !== undefined)) return [...tagLines(own, width), ...unmarked(atMargin)];
  if (!fitAbove(lines, own, width)) return undefined;
  return [...tagLines([...own, ...lines.flatMap(tagsAt)], width), ...unmarked(lines)];
}

/** Places the tags of the entries in a block's lines, below the block's `own`. */
export function placeEntryTags(lines: Line[], own: readonly string[], context: Context): Line[] {
  const { width } = context.settings;
  const tidy = placeTagsTidily(lines, own, context);
  if (tidy) return tidy;
  const each = lines.flatMap((line) => [...tagLines(tagsAt(line), width), line]);
  return [...tagLines(own, width), ...unmarked(each)];
}
