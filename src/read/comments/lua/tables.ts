/** Reads the table constructor below a comment. */

import { readTable } from "../../../lua/table.js";
import { hasText } from "../comment.js";
import { type Member, member } from "../definition.js";
import type { LuaSource } from "./scan.js";

const string = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

/** The index after the last line of the statement that starts on a line: where its brackets have closed or, if they never do, the next starts. */
function endOfStatement({ code, lines }: LuaSource, start: number): number {
  const startsNext = (at: number): boolean => /^(---|local |function |\w+\.[\w.]+\s*=)/.test(lines[at] ?? "");
  let [depth, end] = [0, start];
  do {
    for (const [bracket] of code[end]?.replace(string, "").matchAll(/[{(})]/g) ?? [])
      depth += "{(".includes(bracket) ? 1 : -1;
  } while (++end < code.length && depth > 0 && !startsNext(end));
  return end;
}

/** That statement as typed, with its comments. mini.doc's markers put a placeholder in place of some lines. */
export function statementAt(source: LuaSource, start: number): string[] {
  let isReplaced = false;
  return source.typed.slice(start, endOfStatement(source, start)).flatMap((line) => {
    const [, indent = "", edge, placeholder] = /^(\s*)--minidoc_replace_(start|end) ?(.*)/.exec(line) ?? [];
    if (edge) isReplaced = edge === "start";
    return placeholder ? [indent + placeholder] : edge || isReplaced ? [] : [line];
  });
}

/** Whether a line starts a table that says something of its own: one named as settings are, or one with comments. */
export function isDefaults(source: LuaSource, start: number): boolean {
  const [, name] = /^(?:local\s+)?([\w.]+)\s*=\s*\{(?!\s*\})/.exec(source.code[start] ?? "") ?? [];
  if (!name) return false;
  const lines = statementAt(source, start);
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (has(/^\s*---@(param|return)/)) return false;
  return /default|config|opt(ion)?s|settings/i.test(name) || (has(/--/) && !has(/\bfunction\b/));
}

/** The keys of the table constructor that starts on a line, each with its value and its comment. */
export function readEnumMembers(source: LuaSource, start: number): Member[] {
  const end = endOfStatement(source, start);
  const opening = source.code[start]?.indexOf("{") ?? -1;
  if (opening < 0) return [];
  const docs = new Map(source.blocks.map((block) => [block.subject, block.lines]));
  const { fields } = readTable(source.typed.slice(start, end).join("\n"), opening);
  return fields.flatMap(({ key, value, table, line, beside: [comment = ""] }) => {
    if (key === undefined) return [];
    const above = (line > 0 && docs.get(start + line)) || [];
    const column = (source.code[start + line]?.length ?? 0) + 1;
    const beside = { text: comment.replace(/^-+[\s#]*/, ""), line: start + line + 1, column };
    const text = [...above.filter((each) => !each.text.trim().startsWith("@")), beside].filter(hasText);
    return { ...member(key, table ? "" : value), text };
  });
}
