/** Tables with bars that GitHub gets wrong: a bar in a cell's text, and a rule with `+` or the wrong number of columns. */

import type { AlignType, Paragraph, Root, RootContent, TableCell, TableRow } from "mdast";
import { placeOf } from "../../support/messages.js";
import { rewrite } from "../../tree/walk.js";
import { sourceOf } from "../markdown/as-typed.js";
import { parsePhrasing, type Reader } from "../reader.js";

/** From a rule's cell, such as `:--:`. */
export function alignmentOf(rule: string): AlignType {
  const [isLeft, isRight] = [rule.startsWith(":"), rule.endsWith(":")];
  return isRight ? (isLeft ? "center" : "right") : isLeft ? "left" : null;
}

/** The cells of a row. A bar ends none if it is escaped, or in code that does not start or end with a blank. */
function splitRow(line: string): string[] {
  const cells = [""];
  for (const [token] of line
    .trim()
    // On GitHub, a bar after any backslash is text.
    .replaceAll("\\\\|", "\\|")
    .replace(/^\||(?<!\\)\|$/g, "")
    .matchAll(/`[^`\s](?:[^`]*[^`\s])?`|\\.|[^`\\|]+|./g)) {
    if (token === "|") cells.push("");
    else cells[cells.length - 1] += token.startsWith("`") ? token.replaceAll("\\|", "|") : token;
  }
  return cells.map((cell) => cell.trim());
}

function rowOf(cells: readonly string[], at: RootContent, reader: Reader): TableRow {
  const children = cells.map(
    (cell): TableCell => ({ type: "tableCell", children: parsePhrasing(cell, at, reader) }),
  );
  return { type: "tableRow", children, position: at.position };
}

/** Stray bars are text of the last column, which GitHub would cut short. */
function inColumns(cells: readonly string[], columns: number): string[] {
  const end = Math.max(columns, cells.findLastIndex(Boolean) + 1);
  return [...cells.slice(0, columns - 1), cells.slice(columns - 1, end).join(" \\| ")];
}

const ruleCell = /^:?-+:?$/;

function mendParagraph(node: Paragraph, source: string, reader: Reader): RootContent[] | undefined {
  const typed = sourceOf(node, source);
  if (!/-[ :]*\||\|[ :]*-/.test(typed)) return undefined;
  const lines = typed.split("\n").map((line, index) => (index > 0 ? line.replace(/^[ \t>]+/, "") : line));
  const rows = lines.map((line) => splitRow(/^[-:|+ ]+$/.test(line) ? line.replaceAll("+", "|") : line));
  const ruleAt = rows.findIndex(
    (cells, index) => index > 0 && lines[index]?.includes("|") && cells.every((cell) => ruleCell.test(cell)),
  );
  const [header, rule] = [rows[ruleAt - 1], rows[ruleAt]];
  if (!header || !rule || !lines[ruleAt - 1]?.includes("|")) return undefined;
  const place = placeOf(node);
  if (header.length !== rule.length) {
    const reason = `this table has ${header.length} columns and its rule has ${rule.length}, so GitHub shows it as prose`;
    reader.warn({ ...place, line: place.line + ruleAt }, reason, "table");
  }
  const children = [header, ...rows.slice(ruleAt + 1)].map((cells) =>
    rowOf(inColumns(cells, Math.max(header.length, rule.length)), node, reader),
  );
  const before = reader.parse(lines.slice(0, ruleAt - 1).join("\n"), place).children;
  return [...before, { type: "table", align: rule.map(alignmentOf), children, position: node.position }];
}

export function mendPipeTables(tree: Root, source: string, reader: Reader): void {
  if (!source.includes("|")) return;
  rewrite(tree, (node, parent) => {
    if (node.type === "paragraph" && node.position?.start.line !== node.position?.end.line)
      return mendParagraph(node, source, reader);
    const columns = (parent.type === "table" && parent.align?.length) || 0;
    if (node.type !== "tableRow" || columns === 0 || !node.position) return undefined;
    const typed = sourceOf(node, source);
    if (node.children.length <= columns && !typed.includes("\\\\|")) return undefined;
    return [rowOf(inColumns(splitRow(typed), columns), node, reader)];
  });
}
