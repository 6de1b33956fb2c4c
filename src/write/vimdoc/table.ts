/**
 * A table stays a table as long as it can: as it is, then with its URLs in notes, then with its descriptions or its
 * long names on lines of their own, then split into several. Records come last.
 */

import type {
  AlignType,
  Link,
  ListItem,
  PhrasingContent,
  RootContent,
  Table,
  TableCell,
  TableRow,
} from "mdast";
import { list, listItem, paragraph, text, toPhrasing } from "../../tree/build.js";
import { isRawVimdoc } from "../../tree/code.js";
import { assignedTags, isBlank, isPhrasing, isSelfDescribing } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { emptyLine, indent, type Line, tagLines } from "../layout/lines.js";
import { type Context, inside } from "./context.js";
import { Grid } from "./grid.js";
import { withNamesAsTags } from "./names-as-tags.js";
import { renderRecords } from "./records.js";

/** More columns than this are data, which no one reads in a table. */
const mostColumns = 60;

/** The columns that are not empty. */
function usedColumns({ children: rows }: Table): number[] {
  const used = rows.flatMap((row) => row.children.flatMap((cell, column) => (isBlank(cell) ? [] : column)));
  return [...new Set(used)].sort((a, b) => a - b);
}

function mapCells(
  rows: readonly TableRow[],
  change: (nodes: PhrasingContent[]) => PhrasingContent[],
): TableRow[] {
  const changed = (cell: TableCell): TableCell => ({ ...cell, children: change(cell.children) });
  return rows.map((row) => ({ ...row, children: row.children.map(changed) }));
}

/** A copy of some rows in which each URL is the number of a note, and those notes. */
function withNotes(rows: readonly TableRow[], firstNumber: number): [TableRow[], ListItem[]] {
  const notes = new Map<string, [label: string, link: Link]>();
  const cite = (node: PhrasingContent): PhrasingContent[] => {
    if (node.type !== "link" || (node.data?.isPath && isSelfDescribing(node)))
      return ["children" in node ? { ...node, children: node.children.flatMap(cite) } : node];
    const [label] = notes.get(node.url) ?? [`[${firstNumber + notes.size}]`];
    notes.set(node.url, [label, { ...node, children: [] }]);
    return [...(isSelfDescribing(node) ? [] : node.children), text(label)];
  };
  const cited = mapCells(rows, (children) => children.flatMap(cite));
  const width = `[${firstNumber + notes.size - 1}] `.length;
  const items = [...notes.values()].map(([label, link]) =>
    listItem([paragraph([link])], label.padEnd(width)),
  );
  return [cited, items];
}

/** The rows with phrasing in every cell, if their only blocks are text and single lines of code. */
function flattened(rows: readonly TableRow[]): TableRow[] | undefined {
  const fits = (node: RootContent): boolean =>
    collect(node, "code", "table", "labelled", "heading", "entry").every(
      (block) => block.type === "code" && !isRawVimdoc(block) && /^.{1,60}$/.test(block.value.trim()),
    );
  const nodes = rows.flatMap((row) => row.children.flatMap((cell) => cell.children));
  return nodes.every((node) => isPhrasing(node) || fits(node)) ? mapCells(rows, toPhrasing) : undefined;
}

function renderFitted(given: readonly TableRow[], aligns: readonly AlignType[], context: Context): Line[] {
  const rows = aligns.length <= mostColumns ? flattened(given) : undefined;
  if (!rows) return renderRecords(given, context);
  const grid = new Grid(rows, aligns, context);
  const described = grid.described();
  const whole = described ? undefined : grid.whole();
  const inParts = (of: Grid): Line[] | undefined => of.hung() ?? of.split();
  const [cited, notes] = withNotes(rows, context.notes.count + 1);
  if (notes.length === 0) return described ?? whole ?? inParts(grid) ?? renderRecords(rows, context);

  const narrow = new Grid(cited, aligns, context);
  const table = narrow.described() ?? narrow.whole() ?? (whole ? undefined : inParts(narrow));
  // URLs that fit stay where they are, unless they squeeze the rest into a much longer table.
  if (whole && (!table || whole.length <= 1.25 * (table.length + notes.length + 1))) return whole;
  context.notes.count += notes.length;
  return [...(table ?? renderRecords(cited, context)), emptyLine, ...context.blocks([list(notes)], context)];
}

export function renderTable(given: Table, context: Context): Line[] {
  const node = withNamesAsTags(given);
  const kept = usedColumns(node);
  const emptyCell: TableCell = { type: "tableCell", children: [] };
  // Cells are not filled in past a row's end: a wide header over many short rows would multiply them.
  const rows = node.children.map((row) => ({
    ...row,
    children: kept.slice(0, row.children.length).map((column) => row.children[column] ?? emptyCell),
  }));
  const aligns = kept.map((column) => node.align?.[column] ?? null);
  const lines = indent(renderFitted(rows, aligns, { ...inside(context, 2), isInList: false }), 2);
  return [...tagLines(assignedTags(node), context.settings.width), ...lines];
}
