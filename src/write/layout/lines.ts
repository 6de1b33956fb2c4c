import { NBSP } from "../../support/text.js";
import { blanks, widthOf } from "../../support/width.js";
import { tagRows } from "../../vim/screen.js";

export interface EntryStart {
  tags: readonly string[];
  /** Its text ends on this line, so a tag beside it is not inside a sentence. */
  isOneLine: boolean;
}

export interface Line {
  text: string;
  /**
   * Set on a line that keeps its column in every container: `flush` for code and section headings,
   * `tags` for a row of tags, which belongs to the line below it, and `typed` for help that has its indent already.
   */
  fixed?: "flush" | "tags" | "typed";
  /** Set on the first line of an item, a row or a paragraph, until its block has placed the tags. */
  entry?: EntryStart;
}

export const emptyLine: Line = { text: "" };

/** The fewest blanks between a line's text and what stands at its right margin. */
const leastGap = 1;

export function flush(text: string): Line {
  return { text, fixed: "flush" };
}

export function indent(lines: readonly Line[], by: number): Line[] {
  const prefix = blanks(by);
  return lines.map((line) => (line.fixed || !line.text ? line : { ...line, text: prefix + line.text }));
}

/** Indents lines, with a list marker or a term in the indent of the first. */
export function hang(marker: string, lines: readonly Line[], by: number): Line[] {
  const first = lines.findIndex((line) => line.fixed !== "tags" && line.text !== "");
  if (first < 0) return [...lines];
  const line = lines[first] as Line;
  // To Neovim, a marker with nothing after it is an error.
  const head = line.fixed
    ? [{ text: marker.trimEnd() + NBSP }, emptyLine, line]
    : [{ ...line, text: marker + line.text }];
  return [...lines.slice(0, first), ...head, ...indent(lines.slice(first + 1), by)];
}

export function alignRight(text: string, width: number): string {
  return blanks(width - widthOf(text)) + text;
}

/** `right` at the right margin, on the line of `left`, if it has room there. Every tag or link at the margin asks this. */
export function spread(left: string, right: string, width: number): string | undefined {
  const gap = width - widthOf(left) - widthOf(right);
  // A backtick with no partner can hide the tags after it.
  const hasLoneBacktick = right.startsWith("*") && left.replace(/`[^`]+`/g, "").includes("`");
  return gap >= leastGap && !hasLoneBacktick ? left + blanks(gap) + right : undefined;
}

/** Tags at the right edge, as many to a line as fit. */
export function tagLines(tags: readonly string[], width: number): Line[] {
  return tagRows(tags, width).map((row) => ({ text: alignRight(row, width), fixed: "tags" }));
}

/** Puts as many tags as fit beside the first line of a title. Returns the lines, and the tags left over. */
export function placeTags(
  title: readonly Line[],
  tags: readonly string[],
  width: number,
): [Line[], string[]] {
  const [first, ...rest] = title;
  let placed = 0;
  let text = first?.text ?? "";
  for (let right = ""; first && placed < tags.length; placed++) {
    right = `${right} *${tags[placed]}*`.trimStart();
    const line = spread(first.text, right, width);
    if (line === undefined) break;
    text = line;
  }
  return [first ? [{ ...first, text }, ...rest] : [], tags.slice(placed)];
}
