import type { AlignType, PhrasingContent, RootContent, TableCell, TableRow } from "mdast";
import { toBlocks, toPhrasing } from "../../tree/build.js";
import type { Anchor } from "../../tree/nodes.js";
import { isBlank, isPhrasing } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import { anchorsOf, attribute, type DomNode, type Element, isElement } from "./dom.js";
import type { Fragment } from "./parse.js";

type Convert = (nodes: readonly DomNode[]) => RootContent[];

/** Spans only keep later cells in their columns, so a huge one needs no more than this. */
const longestSpan = 50;

function spanOf(cell: Element, name: string): number {
  return Math.min(longestSpan, Math.max(1, Number.parseInt(attribute(cell, name) ?? "", 10) || 1));
}

/** Paragraphs and lists fit a column as lines. A cell with more keeps its blocks, and its table becomes records. */
export function cellContent(nodes: RootContent[]): PhrasingContent[] {
  const needsBlocks = nodes.some(
    (node) =>
      !isPhrasing(node) && collect(node, "code", "table", "labelled", "heading", "blockquote").length > 0,
  );
  return needsBlocks ? (toBlocks(nodes) as PhrasingContent[]) : toPhrasing(nodes);
}

function isHeader(cells: readonly Element[], row: TableRow): boolean {
  const isBold = (cell: TableCell): boolean =>
    cell.children.every((node) => node.type === "strong" || node.type === "anchor" || isBlank(node));
  return cells.every((cell) => cell.tagName === "th") || row.children.every(isBold);
}

export function convertTable(table: Element, convert: Convert, { positionOf }: Fragment): RootContent[] {
  /** A caption, and Markdown that stands between the rows. */
  const outside: RootContent[] = [];
  const rows: Element[][] = [];
  /** The anchors of a row, and of the group that it starts, go to its first cell. */
  const anchors = new Map<Element, Anchor[]>();
  const pending: Anchor[] = [];
  const contentOf = (cell: Element): RootContent[] => [
    ...convert(cell.childNodes),
    ...(anchors.get(cell) ?? []),
  ];
  const read = (parent: Element): void => {
    for (const node of parent.childNodes) {
      if (isElement(node, "td", "th")) {
        rows.at(-1)?.push(node);
        anchors.set(node, [...pending.splice(0), ...anchorsOf(node, positionOf(node))]);
      } else if (!isElement(node, "thead", "tbody", "tfoot", "tr"))
        append(outside, toBlocks(convert([node])));
      else {
        if (node.tagName === "tr") rows.push([]);
        append(pending, anchorsOf(node, positionOf(node)));
        read(node);
      }
    }
  };
  read(table);
  const filled = rows.filter((cells) => cells.length > 0);
  const [head = []] = filled;
  const isLayout =
    filled.every((cells) => cells.length === 1) ||
    (filled.length === 1 && !head.some((cell) => cell.tagName === "th"));
  if (isLayout) return [...outside, ...filled.flat().flatMap((cell) => toBlocks(contentOf(cell)))];

  /** For each column, the row up to which a cell above covers it. */
  const coveredUntil: number[] = [];
  const children = filled.map((cells, rowIndex): TableRow => {
    const row: TableCell[] = [];
    for (const cell of cells) {
      while (row.length < longestSpan && (coveredUntil[row.length] ?? 0) > rowIndex)
        row.push({ type: "tableCell", children: [] });
      for (let column = 0; column < spanOf(cell, "colspan"); column++)
        coveredUntil[row.length + column] = rowIndex + spanOf(cell, "rowspan");
      row.push({ type: "tableCell", children: cellContent(contentOf(cell)), position: positionOf(cell) });
    }
    return { type: "tableRow", children: row };
  });
  const align = head.map(
    (cell) => (/^(left|right|center)$/.exec(attribute(cell, "align") ?? "")?.[0] ?? null) as AlignType,
  );
  if (!children[0] || !isHeader(head, children[0])) children.unshift({ type: "tableRow", children: [] });
  return [...outside, { type: "table", position: positionOf(table), align, children }];
}
