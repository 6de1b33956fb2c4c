/** Places the tags of a list, a table or a paragraph: all beside their entries, each above its entry, or all above the block. */

import { emptyLine, type Line, spread, tagLines } from "../layout/lines.js";
import { type Context, frameOf } from "./context.js";

/** From tags that are gathered above a block, a reader sees this many of its lines. */
const linesInView = 18;
/** So many lines of short tags, such as those of keys, are tidier than a block of three times the length. */
const fewTagLines = 5;

/** Marks the first of some lines as the start of an entry that has these tags. */
export function asEntry(lines: Line[], tags: readonly string[], context: Context): Line[] {
  const [first] = lines;
  if (!first || first.fixed) return [...tagLines(tags, context.settings.width), ...lines];
  return [
    { ...first, entry: { tags, isOneLine: lines.length === 1, depth: context.indent } },
    ...lines.slice(1),
  ];
}

function tagsAt(line: Line): readonly string[] {
  return line.entry?.tags ?? [];
}

/** The lines with each entry's tags beside it, if all have room. */
function atMargin(lines: readonly Line[], context: Context): Line[] | undefined {
  const result: Line[] = [];
  for (const line of lines) {
    const tags = tagsAt(line)
      .map((tag) => `*${tag}*`)
      .join(" ");
    const text = tags ? spread(line.text, tags, frameOf(context).width) : line.text;
    if (text === undefined || (tags && !line.entry?.isOneLine)) return undefined;
    result.push({ ...line, text });
  }
  return result;
}

/** Each entry's tags on a line of their own, and an empty line between entries. */
function parted(lines: readonly Line[], context: Context): Line[] {
  const deepest = lines.reduce(
    (most, line) => Math.max(most, tagsAt(line).length > 0 ? (line.entry?.depth ?? 0) : 0),
    0,
  );
  return lines.flatMap((line, index) => {
    if (!line.entry || line.entry.depth > deepest) return line;
    const isTouching = /[^-\s]/.test(lines[index - 1]?.text ?? "");
    return [...(isTouching ? [emptyLine] : []), ...tagLines(line.entry.tags, context.settings.width), line];
  });
}

/** A block that is short, or has few tags, is not worth spreading out. One that is parted already loses nothing. */
function isWorthParting(lines: readonly Line[], gathered: readonly Line[]): boolean {
  const starts = lines.flatMap((line, index) => (line.entry ? index : []));
  const tagged = starts.filter((index) => tagsAt(lines[index] as Line).length > 0);
  const areShort =
    gathered.length <= fewTagLines &&
    lines.flatMap(tagsAt).every((tag) => !/[a-z]{4}[^-]*$/.test(tag.replace(/<\w+>/g, "")));
  const isParted = starts.slice(1).every((index) => lines[index - 1]?.text === "");
  return (
    isParted ||
    ((tagged.at(-1) ?? 0) >= linesInView * (areShort ? 3 : 1) && 3 * tagged.length >= starts.length)
  );
}

/** Places the tags of the entries in a block's lines, below the block's `own`. */
export function placeEntryTags(lines: Line[], own: readonly string[], context: Context): Line[] {
  const above = (tags: readonly string[]): Line[] => tagLines(tags, context.settings.width);
  const unmarked = (marked: readonly Line[]): Line[] =>
    marked.map((line) => (line.entry ? { text: line.text } : line));
  const tags = lines.flatMap(tagsAt);
  const placed =
    tags.length === 0
      ? lines
      : (atMargin(lines, context) ??
        (isWorthParting(lines, above(tags)) ? parted(lines, context) : undefined));
  return placed ? [...above(own), ...unmarked(placed)] : [...above([...own, ...tags]), ...unmarked(lines)];
}
