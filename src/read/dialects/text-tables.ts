/** pandoc's tables that are drawn in columns of text: grid, simple and multiline. */

import type { AlignType, Root, RootContent, TableCell, TableRow } from "mdast";
import { placeOf } from "../../support/messages.js";
import { dedent } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import { cellContent } from "../html/table.js";
import { parsePhrasing, type Reader } from "../reader.js";
import { alignmentOf } from "./pipe-tables.js";

/** A table as typed. Each cell is its lines. The header may be empty. */
interface Drawn {
  /** How many lines it takes. */
  length: number;
  rows: string[][][];
  align: AlignType[];
}

const gridBorder = /^ {0,3}\+(?::?[-=]+:?\+)+$/;
const columnRule = /^ {0,3}-{2,}(?: +-{2,})+$/;
const fullRule = /^ {0,3}-{5,}$/;

/** Cuts a line at some display columns. The first piece starts at the line's start. */
function cut(line: string, starts: readonly number[]): string[] {
  const pieces = [""];
  let column = 0;
  for (const character of line) {
    while (column >= (starts[pieces.length] ?? Number.POSITIVE_INFINITY)) pieces.push("");
    pieces[pieces.length - 1] += character;
    column += widthOf(character);
  }
  return pieces;
}

/** The cells of a row, from the pieces of each of its lines. */
function cellsOf(lines: readonly string[][]): string[][] {
  const cells: string[][] = [];
  for (const pieces of lines)
    for (const [column, piece] of pieces.entries()) {
      cells[column] ??= [];
      cells[column].push(piece.trimEnd());
    }
  return cells;
}

function readGrid(lines: readonly string[], start: number): Drawn | undefined {
  const top = lines[start] as string;
  const starts = [...top.slice(0, -1).matchAll(/\+/g)].map((match) => match.index);
  const rows: Drawn["rows"] = [];
  let [ruled, hasHeader, row, end] = [top, false, [] as string[][], start + 1];
  for (; /^ {0,3}[+|]/.test(lines[end] ?? ""); end++) {
    const line = lines[end] as string;
    if (gridBorder.test(line)) {
      if (line.includes("=") && rows.length === 0) [hasHeader, ruled] = [true, line];
      rows.push(cellsOf(row));
      row = [];
      continue;
    }
    // Where a column's bar is missing, a cell spans that column.
    const pieces: string[] = [];
    for (const piece of cut(line.replace(/[|+]$/, ""), starts)) {
      const isOwn = pieces.length === 0 || /^[|+]/.test(piece);
      if (!isOwn) pieces[pieces.findLastIndex(Boolean)] += piece;
      pieces.push(isOwn ? piece.replace(/^ *[|+](-+$)?/, "") || " " : "");
    }
    row.push(pieces);
  }
  if (rows.length === 0 || row.length > 0) return undefined;
  const align = ruled.trim().slice(1, -1).split("+").map(alignmentOf);
  return { length: end - start, rows: hasHeader ? rows : [[], ...rows], align };
}

/** A column is aligned as its header stands over its dashes. */
function alignmentUnder(piece: string, dashes: number): AlignType {
  if (!piece.startsWith(" ") || piece.trim() === "") return null;
  return widthOf(piece.trimEnd()) >= dashes ? "right" : "center";
}

function readRuled(lines: readonly string[], start: number): Drawn | undefined {
  const isRule = (index: number): boolean =>
    fullRule.test(lines[index] ?? "") || columnRule.test(lines[index] ?? "");
  const isFramed = isRule(start);
  // Over the rule of the columns stands nothing, one line, or a full rule and a few lines.
  let ruleAt = start;
  while (lines[ruleAt] && !columnRule.test(lines[ruleAt] as string) && ruleAt < start + (isFramed ? 6 : 1))
    ruleAt++;
  const rule = lines[ruleAt] ?? "";
  if (!columnRule.test(rule) || !lines[ruleAt + 1]) return undefined;
  let end = ruleAt + 1;
  while (end < lines.length && !isRule(end) && (isFramed || lines[end])) end++;
  if (isFramed && (!isRule(end) || !lines[end - 1] || lines[end + 1])) return undefined;

  const dashes = [...rule.matchAll(/-+/g)];
  const starts = dashes.map((match) => match.index);
  const rowOf = (text: readonly string[]): string[][] =>
    cellsOf(text.map((line) => cut(line, starts).map((piece) => piece.trim())));
  const header = lines.slice(isFramed ? start + 1 : start, ruleAt);
  const body = lines.slice(ruleAt + 1, end);
  const isMultiline = fullRule.test(lines[start] as string) || body.includes("");
  const rows = isMultiline ? body.join("\n").split(/\n\n+/) : body;
  const guide = cut(header[0] ?? (body[0] as string), starts);
  const align = dashes.map((match, column) =>
    alignmentUnder((guide[column] ?? "").slice(column === 0 ? match.index : 0), match[0].length),
  );
  const cells = [header, ...rows.map((row) => row.split("\n"))].map(rowOf);
  return { length: end - start + (isRule(end) ? 1 : 0), rows: cells, align };
}

export function readTextTables(tree: Root, source: string, reader: Reader): void {
  if (!/^ {0,3}(\+:?[-=]|--+ +--)/m.test(source)) return;
  const lines = source.split("\n").map((line) => line.trimEnd());
  const firstLine = tree.position?.start.line ?? 1;
  const startOf = (node: RootContent | undefined): number =>
    (node?.position?.start.line ?? Number.POSITIVE_INFINITY) - firstLine;
  const result: RootContent[] = [];
  for (let index = 0; index < tree.children.length; index++) {
    const node = tree.children[index] as RootContent;
    const start = startOf(node);
    const mayStart =
      (node.type === "paragraph" || node.type === "thematicBreak" || node.type === "heading") &&
      /^(#|$)/.test(lines[start - 1] ?? "") &&
      !lines[start]?.startsWith("#");
    const read = gridBorder.test(lines[start] ?? "") ? readGrid : readRuled;
    const drawn = mayStart ? read(lines, start) : undefined;
    let last = index;
    while (drawn && startOf(tree.children[last + 1]) < start + drawn.length) last++;
    // Markdown has read the table's lines as blocks of its own, which must end with it.
    const endsWithIt =
      drawn && (tree.children[last]?.position?.end.line ?? 0) - firstLine <= start + drawn.length;
    if (!drawn || !endsWithIt) {
      result.push(node);
      continue;
    }
    const cellOf = (text: string[]): TableCell => {
      const markdown = dedent(text).join("\n").trim();
      const content = text.some((line, row) => row > 0 && line)
        ? cellContent(reader.parse(markdown, placeOf(node)).children)
        : parsePhrasing(markdown, node, reader);
      return { type: "tableCell", children: content };
    };
    const children = drawn.rows.map((cells): TableRow => ({ type: "tableRow", children: cells.map(cellOf) }));
    result.push({ type: "table", align: drawn.align, children, position: node.position });
    index = last;
  }
  tree.children = result;
}
