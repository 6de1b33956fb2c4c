/** Places the tags of a list, a table or a paragraph: all beside their entries, each above its entry, or all above the block. */

import { linesInView, mostTagLines, tagRows } from "../../vim/screen.js";
import { emptyLine, type Line, spread, tagLines } from "../layout/lines.js";
import { type Context, frameOf } from "./context.js";

/** Marks the first of some lines as the start of an entry that has these tags. With `isHeaded`, that line is whole by itself. */
export function asEntry(lines: Line[], tags: readonly string[], context: Context, isHeaded = false): Line[] {
  const [first] = lines;
  if (!first || first.fixed) return [...tagLines(tags, context.settings.width), ...lines];
  return [
    { ...first, entry: { tags, isOneLine: isHeaded || lines.length === 1, depth: context.indent } },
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

/** Whether an empty line and a line of tags before each entry would at most double a block. */
function isWorthParting(lines: readonly Line[], spread: readonly Line[]): boolean {
  const starts = lines.filter((line) => line.entry);
  const tagged = starts.filter((line) => tagsAt(line).length > 0);
  return spread.length <= 2 * lines.length && 3 * tagged.length >= starts.length;
}

/** Cuts a block into runs of entries whose tags fit above them, and are on one screen with them. */
function runsOf(
  lines: readonly Line[],
  own: readonly string[],
  width: number,
): { tags: string[]; lines: Line[] }[] {
  const runs = [{ tags: [...own], lines: [] as Line[] }];
  for (const line of lines) {
    const [run, tags] = [runs.at(-1) as (typeof runs)[number], tagsAt(line)];
    const isFull = (): boolean =>
      run.lines.length >= linesInView || tagRows([...run.tags, ...tags], width).length > mostTagLines;
    if (tags.length > 0 && run.lines.some(({ entry }) => entry) && isFull())
      runs.push({ tags: [...tags], lines: [line] });
    else {
      run.tags.push(...tags);
      run.lines.push(line);
    }
  }
  return runs;
}

/** Places the tags of the entries in a block's lines, below the block's `own`. */
export function placeEntryTags(lines: Line[], own: readonly string[], context: Context): Line[] {
  const { width } = context.settings;
  const unmarked = (marked: readonly Line[]): Line[] =>
    marked.map((line) => (line.entry ? { text: line.text } : line));
  const beside = lines.some((line) => tagsAt(line).length > 0) ? atMargin(lines, context) : lines;
  if (beside) return [...tagLines(own, width), ...unmarked(beside)];

  const [runs, spread] = [runsOf(lines, own, width), parted(lines, context)];
  const isPartedAlready = lines.every(
    (line, index) => !line.entry || !/[^-\s]/.test(lines[index - 1]?.text ?? ""),
  );
  if (isPartedAlready || (runs.length > 1 && isWorthParting(lines, spread)))
    return [...tagLines(own, width), ...unmarked(spread)];
  return runs.flatMap((run, index) => [
    ...(index > 0 && runs[index - 1]?.lines.at(-1)?.text ? [emptyLine] : []),
    ...tagLines(run.tags, width),
    ...unmarked(run.lines),
  ]);
}
