import type { PhrasingContent, TableCell, TableRow } from "mdast";
import { paragraph, text, toBlocks } from "../../tree/build.js";
import { isBlank, isPhrasing, soleChild, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import { emptyLine, indent, type Line, placeTags, tagLines } from "../layout/lines.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf, inside } from "./context.js";
import { tagsOf, wordsOf } from "./inline.js";

/** Lines after the first hang by `by`. */
function renderPhrasing(nodes: PhrasingContent[], context: Context, by: number): Line[] {
  const words = wordsOf(nodes, { isCodeBare: true });
  const lines = wrap(words, { width: frameOf(context).width - by, isConcealed: true });
  const tags = tagLines(tagsOf(paragraph(nodes), false), context.settings.width);
  return [...tags, ...lines.slice(0, 1), ...indent(lines.slice(1), by)];
}

function renderField(name: string, cell: TableCell, context: Context): Line[] {
  const lead = name ? [text(`${name.replace(/:$/, "")}: `)] : [];
  const only = soleChild(cell);
  // Code that is wrapped cannot be copied.
  if (only?.type === "inlineCode" && only.value.includes(" ") && only.value.length > frameOf(context).width)
    return [
      ...renderPhrasing(lead, context, 0),
      ...context.blocks([{ ...only, type: "code", data: {} }], context),
    ];
  if (cell.children.every(isPhrasing))
    return renderPhrasing([...lead, ...cell.children], context, name ? 2 : 0);
  return [...renderPhrasing(lead, context, 0), ...context.blocks(toBlocks(cell.children), context)];
}

/** A row's tags stand beside its first line, as far as they have room. */
function withTags(lines: readonly Line[], row: TableRow, context: Context): Line[] {
  const tags = row.data?.tags ?? [];
  const [placed, left] = lines[0]?.fixed ? [lines, tags] : placeTags(lines, tags, frameOf(context).width);
  return [...tagLines(left, context.settings.width), ...placed];
}

/** A table that cannot be columns: for each row, `Header: value` for its first cell, and for the others below that. */
export function renderRecords([header, ...rows]: readonly TableRow[], context: Context): Line[] {
  if (!header) return [];
  const used = new Set<number>();
  for (const row of rows) row.children.forEach((cell, column) => void (isBlank(cell) || used.add(column)));
  // A header that has more than words, or nothing under it, is shown once, as it is.
  const isName = (cell: TableCell, column: number): boolean =>
    used.has(column) &&
    cell.children.every(isPhrasing) &&
    collect(cell, "link", "helpLink", "vimTag", "anchor").length === 0;
  const names = header.children.map((cell) => textOf(cell).trim());
  const lines = header.children.flatMap((cell, column) =>
    isName(cell, column) ? [] : renderField("", cell, context),
  );
  for (const row of rows) {
    const own = row.children.flatMap((cell, column) => {
      if (isBlank(cell)) return [];
      const name = names[column] ?? "";
      // A name is laid out again for each row, which costs far more than copying it.
      context.spend(10 * name.length, row);
      return column === 0
        ? renderField(name, cell, context)
        : indent(renderField(name, cell, inside(context, 4)), 4);
    });
    const continuesRow = row.children[0] !== undefined && isBlank(row.children[0]);
    if (own.length > 0 && lines.length > 0 && !continuesRow) lines.push(emptyLine);
    append(lines, withTags(own, row, context));
  }
  return lines;
}
