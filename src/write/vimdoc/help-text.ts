/** Writes text that was typed as help. It keeps its lines, unless the indent of its entry pushes one off the page. */

import { NBSP, showControls } from "../../support/text.js";
import { blanks, widthOf } from "../../support/width.js";
import type { HelpText } from "../../tree/nodes.js";
import { append } from "../../tree/walk.js";
import { modelineStart, scanTags, tagPattern } from "../../vim/syntax.js";
import { emptyLine, type Line, tagLines } from "../layout/lines.js";
import type { Word } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";
import type { Context } from "./context.js";

/** A typed line may be this much wider than the page: 78 columns of text have an 80-column window. */
const slack = 2;
/** The fewest columns that wrapped text is given. */
const leastRoom = 24;
/** A shorter line ends where its author wanted it to, not where the page did. */
const shortestFullLine = 60;

const blankBeforeModeline = new RegExp(` (?=${modelineStart.source})`, "g");
const listMarker = /^\s*(?:[-*+•]|\d+[.)])\s+/;
/** The blanks between two columns. Two blanks after a sentence are not. */
const columnGap = /(?<=\S)(?:\s{3,}|\t\s*|(?<![.!?]) {2})(?=\S)/g;
/** A name and what it means, as in `left - the west` or `Default: none`. */
const namedItem = /^\s*(?:(?:'[^']*'|`[^`]*`|\S+)\s+--?|\S+:)\s/;

function isTagLine(line: string): boolean {
  return /^\s{8,}\*/.test(line) && line.replace(tagPattern, "").trim() === "";
}

/** Vim hides the bars of a link and the backticks of code. */
function shownWidth(line: string): number {
  return widthOf(line.replace(/[|`]/g, ""));
}

function indentOf(line: string): number {
  return line.search(/\S|$/);
}

/** Where the columns after a line's first start. */
function columnsOf(line: string): number[] {
  const start = listMarker.exec(line)?.[0].length ?? 0;
  const masked = line.replace(/`[^`]+`/g, (code) => "x".repeat(code.length));
  return [...masked.matchAll(columnGap)].map((gap) => gap.index + gap[0].length).filter((at) => at > start);
}

/** A drawing, a row of a table, a subheading or a line with a tag at its right, which a break would spoil. */
function isRigid(line: string): boolean {
  return /[─-▟]|[-=_]{4}|^\s*\|\s|~$|\s\s\*\S+\*$/.test(line) || columnsOf(line).length > 1;
}

/** The column that the rest of a wrapped line starts in: that of the author's next line, of its second column or of its text. */
function hangOf(line: string, next: string, room: number): number {
  const isUnder = indentOf(next) > indentOf(line) && !listMarker.test(next) && !isTagLine(next);
  const wanted = [
    ...columnsOf(line).map((at) => widthOf(line.slice(0, at))),
    ...(isUnder ? [indentOf(next)] : []),
    listMarker.exec(line)?.[0].length ?? indentOf(line),
  ];
  return wanted.find((column) => room - column >= leastRoom) ?? Math.max(0, room - leastRoom);
}

/** Whether a line goes on with the sentence of the one above it. */
function goesOn(above: string, line: string, hang: number): boolean {
  if (line === "" || indentOf(line) !== hang || widthOf(above) < shortestFullLine) return false;
  if (isTagLine(line) || isRigid(line) || columnsOf(line).length > 0) return false;
  if (listMarker.test(line) || namedItem.test(line) || /[.:;!?]$/.test(above)) return false;
  return /[\p{Ll},]$/u.test(above) || /^\s*\p{Ll}/u.test(line);
}

/** Fills a line and those that finish its sentence. Its indent, list marker and first column stay as typed. */
function refill([first = "", ...more]: readonly string[], hang: number, room: number): string[] {
  const start = columnsOf(first)[0] ?? listMarker.exec(first)?.[0].length ?? indentOf(first);
  const parts = [first.slice(start), ...more].join(" ").match(/(?:`[^`]{1,200}`|[^ \t])+/g) ?? [];
  const words = parts.map((part, index): Word => {
    const text = index === 0 ? first.slice(0, start) + part : part;
    // The first line starts `hang` columns left of the others.
    return { text, width: widthOf(text) - (index === 0 ? hang : 0), hidden: 0, gap: " " };
  });
  return wrap(words, { width: room - hang }).map(({ text }, index) => (index > 0 ? blanks(hang) : "") + text);
}

/** Wraps the lines of a paragraph that are too wide for the room. */
function wrapLongLines(lines: readonly string[], room: number): string[] {
  const result: string[] = [];
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] as string;
    let end = at + 1;
    if (shownWidth(line) <= room + slack || isTagLine(line) || isRigid(line)) result.push(line);
    else {
      const hang = hangOf(line, lines[end] ?? "", room);
      while (goesOn(lines[end - 1] as string, lines[end] ?? "", hang)) end++;
      append(result, refill(lines.slice(at, end), hang, room));
    }
    at = end;
  }
  return result;
}

/** A drawing or a table that is too wide moves left as one piece. The text around it keeps its indent. */
function renderParagraph(typed: readonly string[], { indent, settings: { width } }: Context): Line[] {
  const isDrawn = (line: string): boolean => isRigid(line) && !isTagLine(line);
  const [from, to] = [typed.findIndex(isDrawn), typed.findLastIndex(isDrawn) + 1];
  const widest = typed.filter(isDrawn).reduce((most, line) => Math.max(most, shownWidth(line)), 0);
  const drawnIndent = Math.max(0, Math.min(indent, width + slack - widest));
  const place = (lines: readonly string[], by: number): Line[] =>
    (by > 0 ? wrapLongLines(lines, width - by) : lines).flatMap((line): Line[] => {
      if (!isTagLine(line)) return [line ? { text: blanks(by) + line, fixed: "typed" } : emptyLine];
      const tags = scanTags(line).map(({ name }) => name);
      return tagLines(tags, width);
    });
  if (from < 0 || drawnIndent === indent) return place(typed, indent);
  return [
    ...place(typed.slice(0, from), indent),
    ...place(typed.slice(from, to), drawnIndent),
    ...place(typed.slice(to), indent),
  ];
}

export function renderHelpText({ value }: HelpText, context: Context): Line[] {
  const paragraphs: string[][] = [[]];
  for (const line of showControls(value).split("\n")) {
    // Code has been taken out, so a `>` that is left would swallow text.
    const text = line
      .trimEnd()
      .replace(/(?<=^|\s)>[a-z0-9]*$/, "`$&`")
      .replace(blankBeforeModeline, NBSP);
    paragraphs.at(-1)?.push(text);
    if (text === "") paragraphs.push([]);
  }
  return paragraphs.flatMap((lines) => renderParagraph(lines, context));
}
