/** The cells of a table, laid out in columns. */

import type { AlignType, TableCell, TableRow } from "mdast";
import { NBSP } from "../../support/text.js";
import { blanks } from "../../support/width.js";
import { append } from "../../tree/walk.js";
import { bareMarker } from "../../vim/syntax.js";
import { type Column, fitColumns } from "../layout/columns.js";
import { emptyLine, indent, type Line, placeTags, tagLines } from "../layout/lines.js";
import type { Word } from "../layout/words.js";
import { type Filled, wrap } from "../layout/wrap.js";
import { type Context, frameOf } from "./context.js";
import { asEntry, placeTagsTidily } from "./entry-tags.js";
import { tagsOf, wordsOf } from "./inline.js";

/** The gap between columns, then a narrower one for a table that needs the room. */
const gaps = [3, 2];

/** Centred text of any length is ragged on both sides, so only short values are centred. */
const widestCentred = 14;

/** With more rows than this, empty lines between them cost a screen or more. */
const longTable = 15;

/** Prose in a narrower column goes under its row. */
const narrowestProse = 30;
const proseIndent = 4;

interface Layout {
  columns: number[];
  widths: number[];
  gap: number;
  /** A name that is too long for the first column stands on a line of its own. */
  isHung?: boolean;
  /** A column of prose that stands under each row, and not beside it. */
  below?: number;
}

/** Code in a sentence needs its backticks. In the last column, they put no other column out of line. */
function wordsOfCell({ children }: TableCell, isLast: boolean): Word[] {
  const isSentence =
    isLast &&
    children.some((node) => node.type === "inlineCode") &&
    children.some((node) => node.type === "text" && /[a-z]{2}/i.test(node.value));
  return isSentence
    ? wordsOf(children).map((word) => ({ ...word, hidden: 0 }))
    : wordsOf(children, { isCodeBare: true });
}

function wrapCell(words: readonly Word[], width: number): Filled[] {
  return wrap(words, { width, isConcealed: true, isCell: true });
}

function widest(words: readonly Word[], width: number): number {
  return wrapCell(words, width).reduce((most, line) => Math.max(most, line.width), 0);
}

function offsetOf(spare: number, align: AlignType | undefined): number {
  if (align === "right") return spare;
  return align === "center" ? Math.floor(spare / 2) : 0;
}

export class Grid {
  readonly #rows: readonly TableRow[];
  readonly #aligns: readonly AlignType[];
  readonly #context: Context;
  readonly #words: Word[][][];
  /** The width of each cell on one line. */
  readonly #lengths: number[][];
  readonly #needs: Column[];
  readonly #isCentred: boolean[];

  constructor(rows: readonly TableRow[], aligns: readonly AlignType[], context: Context) {
    [this.#rows, this.#aligns, this.#context] = [rows, aligns, context];
    this.#words = rows.map((row) =>
      row.children.map((cell, column) => wordsOfCell(cell, column > 0 && column === aligns.length - 1)),
    );
    this.#lengths = this.#words.map((row) => row.map((words) => widest(words, Number.POSITIVE_INFINITY)));
    this.#isCentred = aligns.map((_, column) =>
      this.#lengths.every((row, index) => index === 0 || (row[column] ?? 0) <= widestCentred),
    );
    this.#needs = aligns.map((_, column) => ({
      least: this.#words.reduce((most, row) => Math.max(most, widest(row[column] ?? [], 1)), 1),
      most: this.#lengths.reduce((most, row) => Math.max(most, row[column] ?? 0), 1),
    }));
  }

  /** With `nameWidth`, the first column gets no more than that. */
  #fit(columns: number[], nameWidth?: number): Layout | undefined {
    const needs = columns.map((column) =>
      column === 0 && nameWidth ? { least: nameWidth, most: nameWidth } : (this.#needs[column] as Column),
    );
    for (const gap of gaps) {
      const widths = fitColumns(needs, frameOf(this.#context).width - gap * (columns.length - 1));
      if (widths) return { columns, widths, gap, isHung: nameWidth !== undefined };
    }
    return undefined;
  }

  /** About how many lines a layout takes. */
  #height({ columns, widths, isHung }: Layout): number {
    const linesAt = (row: readonly number[], index: number): number =>
      Math.ceil((row[columns[index] ?? 0] ?? 0) / (widths[index] ?? 1));
    const heightOf = (row: readonly number[]): number => {
      const rest = Math.max(1, ...columns.slice(1).map((_, index) => linesAt(row, index + 1)));
      return isHung ? rest + Number(linesAt(row, 0) > 1) : Math.max(rest, linesAt(row, 0));
    };
    return this.#lengths.slice(0, 200).reduce((sum, row) => sum + heightOf(row), 2);
  }

  #renderRow(cells: readonly Filled[][], { columns, widths, gap }: Layout): Line[] {
    const height = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
    return Array.from({ length: height }, (_, row) => {
      let text = "";
      let pending = 0;
      widths.forEach((width, index) => {
        const line = cells[index]?.[row];
        const spare = width - (line?.width ?? 0);
        const align = this.#aligns[columns[index] ?? 0];
        const before =
          line && (align !== "center" || this.#isCentred[columns[index] ?? 0]) ? offsetOf(spare, align) : 0;
        if (line) [text, pending] = [text + blanks(pending + before) + line.text, 0];
        pending += spare - before + gap;
      });
      return { text: bareMarker.test(text.trimStart()) ? text + NBSP : text };
    });
  }

  /** The length of all the text in a column. */
  #totalOf(column: number): number {
    return this.#lengths.reduce((sum, row) => sum + (row[column] ?? 0), 0);
  }

  /**
   * All parts of a split table but one repeat the first column without its tags. If the tags fit neither beside the rows
   * nor above the table, a row in `headed` starts with a line for its first cell and its tags.
   */
  #render(layout: Layout, isRepeat = false, headed: ReadonlySet<number> = new Set()): Line[] {
    const { columns, widths, gap } = layout;
    const wordsAt = (row: number, column: number): Word[] =>
      isRepeat && column === 0
        ? wordsOf(this.#rows[row]?.children[0]?.children ?? [], { isCodeBare: true, isRepeat: true })
        : (this.#words[row]?.[column] ?? []);
    const hangs = (row: number): boolean =>
      headed.has(row) || (layout.isHung === true && (this.#lengths[row]?.[0] ?? 0) > (widths[0] ?? 0));
    const filled = this.#rows.map((_, row) =>
      columns.map((column, index) =>
        column === 0 && hangs(row) ? [] : wrapCell(wordsAt(row, column), widths[index] ?? 1),
      ),
    );
    // Rows are set apart if many wrap or, in a short table, if the first column does not show where each starts.
    const wrapped = filled.slice(1).filter((row) => row.some((cell) => cell.length > 1));
    const areUnclear = filled.length <= longTable && wrapped.some((row) => row[0]?.length !== 1);
    const isSpaced =
      layout.below !== undefined ||
      (wrapped.length > 1 && (wrapped.length * 3 >= filled.length || areUnclear));
    const rule = widths
      .map((width, index) => "-".repeat(index < widths.length - 1 ? width + gap - 1 : width))
      .join(" ");
    const { width } = frameOf(this.#context);
    const lines: Line[] = [];
    const [tagged, crowded] = [new Set<number>(), new Set<number>()];
    this.#rows.forEach((row, index) => {
      const name = hangs(index) ? wrap(wordsAt(index, 0), { width, isConcealed: true }) : [];
      const prose =
        layout.below === undefined ? [] : wrapCell(wordsAt(index, layout.below), width - proseIndent);
      const own = [...name, ...this.#renderRow(filled[index] ?? [], layout), ...indent(prose, proseIndent)];
      const tags = isRepeat ? [] : tagsOf(row, false);
      if (isSpaced && index > 1 && own.length > 0) lines.push(emptyLine);
      const [placed, left] = placeTags(own.slice(0, 1), tags, width);
      if (tags.length > 0) tagged.add(index);
      if (tags.length > 0 && (left.length > 0 || (own.length > 1 && layout.below === undefined)))
        crowded.add(index);
      if (headed.size > 0)
        append(lines, [...tagLines(left, this.#context.settings.width), ...placed, ...own.slice(1)]);
      else if (index === 0 && tags.length === 0) append(lines, own);
      else append(lines, asEntry(own, tags, this.#context, layout.below !== undefined));
      if (index === 0 && own.length > 0) lines.push({ text: rule.length === 1 ? "--" : rule });
    });
    if (headed.size > 0) return lines;
    // A few rows in another form than their siblings are an exception, and many would be a muddle.
    const toHead = crowded.size > 0 && 4 * crowded.size < tagged.size ? crowded : tagged;
    return placeTagsTidily(lines, [], this.#context) ?? this.#render(layout, isRepeat, toHead);
  }

  /** All columns side by side, if they fit. */
  whole(): Line[] | undefined {
    const layout = this.#fit([...this.#aligns.keys()]);
    return layout && this.#render(layout);
  }

  /** For a table whose other columns leave its descriptions too little room. */
  described(): Line[] | undefined {
    const all = [...this.#aligns.keys()];
    const [below] = all.slice(1).sort((a, b) => this.#totalOf(b) - this.#totalOf(a));
    if (below === undefined || all.length < 3 || (this.#fit(all)?.widths[below] ?? 0) >= narrowestProse)
      return undefined;
    const words = this.#words.reduce((sum, row) => sum + (row[below]?.length ?? 0), 0);
    const isProse =
      words >= 6 * (this.#rows.length - 1) && this.#totalOf(below) >= 45 * (this.#rows.length - 1);
    // Short values may move ahead of the description, but other prose would be read in the wrong order.
    const isLastProse = all.every(
      (column) => column <= below || this.#totalOf(column) <= 16 * this.#rows.length,
    );
    const layout = isProse && isLastProse ? this.#fit(all.filter((column) => column !== below)) : undefined;
    return layout && this.#render({ ...layout, below });
  }

  /** For a table of names and their descriptions, which must not be parted. */
  hung(): Line[] | undefined {
    const layouts = [24, 16, 8].flatMap((nameWidth) => this.#fit([...this.#aligns.keys()], nameWidth) ?? []);
    const isReadable = ({ widths }: Layout): boolean =>
      this.#needs.some(({ most }, column) => column > 0 && most > 28 && (widths[column] ?? 0) >= 20);
    const [best] = layouts.filter(isReadable).sort((a, b) => this.#height(a) - this.#height(b));
    return best && this.#render(best);
  }

  /** Several tables that each start with the first column, cut where that takes the fewest lines. */
  split(): Line[] | undefined {
    // A row with no name continues the one above, and could not be found again in the next part.
    if (this.#lengths.some((row, index) => index > 0 && !row[0] && row.some(Boolean))) return undefined;
    /** For each count of columns, the best way to show that many. */
    const best: ({ parts: Layout[]; height: number } | undefined)[] = [undefined, { parts: [], height: 0 }];
    for (let end = 2; end <= this.#aligns.length; end++) {
      for (let columns = [end - 1]; columns[0]; columns = [columns[0] - 1, ...columns]) {
        const [before, part] = [best[columns[0]], this.#fit([0, ...columns])];
        if (!part) break;
        const height = (before?.height ?? 0) + this.#height(part);
        if (before && height < (best[end]?.height ?? Number.POSITIVE_INFINITY))
          best[end] = { parts: [...before.parts, part], height };
      }
    }
    const parts = best[this.#aligns.length]?.parts ?? [];
    this.#context.spend(10 * this.#totalOf(0) * parts.length, this.#rows[0] as TableRow);
    if (parts.length === 0) return undefined;
    // The tags go to the part that says most.
    const sizes = parts.map(({ columns }) =>
      columns.slice(1).reduce((sum, column) => sum + this.#totalOf(column), 0),
    );
    const main = sizes.indexOf(Math.max(...sizes));
    return parts.flatMap((part, index) => [
      ...(index > 0 ? [emptyLine] : []),
      ...this.#render(part, index !== main),
    ]);
  }
}
