import type { AlignType, Table, TableCell, TableRow } from "mdast";
import { NBSP } from "../../support/text.js";
import { isBlank, isPhrasing, textOf } from "../../tree/query.js";
import { append } from "../../tree/walk.js";
import { bareMarker } from "../../vim/syntax.js";
import { type Column, fitColumns } from "../layout/columns.js";
import { emptyLine, indent, type Line } from "../layout/lines.js";
import { blanks } from "../layout/width.js";
import type { Word } from "../layout/words.js";
import { type Filled, wrap } from "../layout/wrap.js";
import { type Context, frameOf, inside, withTags } from "./context.js";
import { tagsOf, wordsOf } from "./inline.js";
import { renderRecords } from "./records.js";

const margin = 2;

/** The gap between columns, then a narrower one for a table that needs the room. */
const gaps = [3, 2];

function wrapCell(words: readonly Word[], width: number): Filled[] {
  return wrap(words, { width, isConcealed: true, isCell: true });
}

function measure(cells: readonly Word[][]): Column {
  const widest = (width: number): number =>
    cells.reduce(
      (max, words) => wrapCell(words, width).reduce((most, line) => Math.max(most, line.width), max),
      1,
    );
  return { least: widest(1), most: widest(Number.POSITIVE_INFINITY) };
}

function offsetOf(spare: number, align: AlignType | undefined): number {
  if (align === "right") return spare;
  return align === "center" ? Math.floor(spare / 2) : 0;
}

function renderRow(
  cells: readonly Filled[][],
  widths: readonly number[],
  aligns: readonly AlignType[],
  gap: number,
): Line[] {
  const height = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, row) => {
    let text = "";
    let pending = 0;
    widths.forEach((width, column) => {
      const line = cells[column]?.[row];
      const spare = width - (line?.width ?? 0);
      const before = line ? offsetOf(spare, aligns[column]) : 0;
      if (line) [text, pending] = [text + blanks(pending + before) + line.text, 0];
      pending += spare - before + gap;
    });
    return { text: bareMarker.test(text.trimStart()) ? text + NBSP : text };
  });
}

/** The table in columns, or `undefined` if it does not fit. */
function renderColumns(
  rows: readonly TableRow[],
  aligns: readonly AlignType[],
  context: Context,
): Line[] | undefined {
  const room = frameOf(context).width - margin;
  const words = rows.map((row) => row.children.map((cell) => wordsOf(cell.children, { isCodeBare: true })));
  const columns = aligns.map((_, column) => measure(words.map((row) => row[column] ?? [])));
  for (const gap of gaps) {
    const widths = fitColumns(columns, room - gap * (columns.length - 1));
    if (!widths) continue;
    const filled = words.map((row) => row.map((cell, column) => wrapCell(cell, widths[column] ?? 1)));
    // Rows are set apart unless few wrap, and the first column still shows where each starts.
    const wrapped = filled.slice(1).filter((row) => row.some((cell) => cell.length > 1));
    const isSpaced = wrapped.length * 5 >= rows.length || wrapped.some((row) => row[0]?.length !== 1);
    const rule = widths
      .map((width, column) => "-".repeat(column < widths.length - 1 ? width + gap - 1 : width))
      .join(" ");
    const lines: Line[] = [];
    rows.forEach((row, index) => {
      const own = renderRow(filled[index] ?? [], widths, aligns, gap);
      if (isSpaced && index > 1 && own.length > 0) lines.push(emptyLine);
      append(lines, withTags(own, tagsOf(row, false), inside(context, margin)));
      if (index === 0 && own.length > 0) lines.push({ text: rule });
    });
    return lines;
  }
  return undefined;
}

export function renderTable(node: Table, context: Context): Line[] {
  // A column is left out if it is empty, or if only an icon heads what dropped badges have emptied.
  const used = new Set<number>();
  node.children.forEach((row, index) => {
    const isOverRows = index === 0 && node.children.length > 1;
    row.children.forEach((cell, column) => {
      const isIcon = isOverRows && cell.children.length === 1 && /^\p{So}\p{M}?$/u.test(textOf(cell));
      if (!isBlank(cell) && !isIcon) used.add(column);
    });
  });
  const kept = [...used].sort((a, b) => a - b);
  const emptyCell: TableCell = { type: "tableCell", children: [] };
  // Cells are not filled in past a row's end: a wide header over many short rows would multiply them.
  const rows = node.children.map((row) => ({
    ...row,
    children: kept.slice(0, row.children.length).map((column) => row.children[column] ?? emptyCell),
  }));
  const mayFit =
    kept.length < context.settings.width / 2 &&
    rows.every((row) => row.children.every((cell) => cell.children.every(isPhrasing)));
  const aligns = kept.map((column) => node.align?.[column] ?? null);
  const columns = mayFit ? renderColumns(rows, aligns, context) : undefined;
  return indent(columns ?? renderRecords(rows, { ...context, indent: context.indent + margin }), margin);
}
