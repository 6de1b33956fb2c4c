import type { PhrasingContent, TableCell, TableRow } from "mdast";
import { paragraph, text, toBlocks } from "../../tree/build.js";
import { isBlank, isPhrasing, textOf } from "../../tree/query.js";
import { append } from "../../tree/walk.js";
import { emptyLine, indent, type Line, tagLines } from "../layout/lines.js";
import { widthOf } from "../layout/width.js";
import { wrap } from "../layout/wrap.js";
import { type Context, frameOf, inside, withTags } from "./context.js";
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
  if (cell.children.every(isPhrasing))
    return renderPhrasing([...lead, ...cell.children], context, name ? 2 : 0);
  return [...renderPhrasing(lead, context, 0), ...context.blocks(toBlocks(cell.children), context)];
}

/** The header's first cell, and whatever else in it the records would not repeat. */
function captionOf(header: readonly TableCell[], rows: readonly TableRow[]): PhrasingContent[] {
  const used = new Set<number>();
  for (const row of rows) row.children.forEach((cell, column) => void (isBlank(cell) || used.add(column)));
  const isRepeatedWhole = (cell: TableCell, column: number): boolean =>
    column > 0 && used.has(column) && cell.children.every((node) => !/link|tag|anchor/i.test(node.type));
  return header
    .filter((cell, column) => !isBlank(cell) && !isRepeatedWhole(cell, column))
    .flatMap((cell, index) => (index > 0 ? [text(", "), ...cell.children] : cell.children));
}

/** A table that cannot be columns: for each row its first cell, then `Header: value` for the others. */
export function renderRecords([header, ...rows]: readonly TableRow[], context: Context): Line[] {
  const names = header?.children.map((cell) => textOf(cell).trim()) ?? [];
  const lines = renderPhrasing(captionOf(header?.children ?? [], rows), context, 0);
  const ruleWidth = Math.min(widthOf(lines.at(-1)?.text ?? ""), frameOf(context).width);
  if (lines.length > 0) lines.push({ text: "-".repeat(Math.max(2, ruleWidth)) });
  const start = lines.length;
  for (const row of rows) {
    const own = row.children.flatMap((cell, column) => {
      if (isBlank(cell)) return [];
      // A name is laid out again for each row, which costs far more than copying it.
      context.spend(10 * (names[column]?.length ?? 0), row);
      return column === 0
        ? renderField("", cell, context)
        : indent(renderField(names[column] ?? "", cell, inside(context, 4)), 4);
    });
    if (own.length > 0 && lines.length > start) lines.push(emptyLine);
    append(lines, withTags(own, row.data?.tags ?? [], context));
  }
  return lines;
}
