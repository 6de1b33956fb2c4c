/** Reads the table constructor below a comment. */

import { hasText } from "../comment.js";
import type { Member } from "../definition.js";
import { member } from "../definition.js";
import type { LuaSource } from "./scan.js";

const string = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

/** The index after the last line of the statement that starts on a line: where its brackets have closed or, if they never do, the next starts. */
function endOfStatement({ code, lines }: LuaSource, start: number): number {
  let [depth, end] = [0, start];
  do {
    for (const [bracket] of code[end]?.replace(string, "").matchAll(/[{(})]/g) ?? [])
      depth += "{(".includes(bracket) ? 1 : -1;
  } while (
    ++end < code.length &&
    depth > 0 &&
    !/^(---|local |function |\w+\.[\w.]+\s*=)/.test(lines[end] ?? "")
  );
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
  const isData = !lines.some((line) => /^\s*---@(param|return)/.test(line));
  return (
    isData &&
    (/default|config|opt(ion)?s|settings/i.test(name) ||
      (lines.some((line) => line.includes("--")) && !lines.some((line) => /\bfunction\b/.test(line))))
  );
}

/** The keys of the table constructor that starts on a line, each with its value and its comment. */
export function readEnumMembers(source: LuaSource, start: number): Member[] {
  const { code, lines, blocks } = source;
  const members: Member[] = [];
  let depth = 0;
  let docs: Map<number | undefined, Member["text"]> | undefined;
  for (let index = start, end = endOfStatement(source, start); index < end; index++) {
    const line = code[index] as string;
    const onLine: Member[] = [];
    for (const [whole, bare, quoted, value] of line.matchAll(
      /[{}]|(?:\b(\w+)|\[["']([^"']*)["']\])\s*=\s*("[^"]*"|'[^']*'|[^,;{}]*)/g,
    )) {
      if (whole === "{" || whole === "}") depth += whole === "{" ? 1 : -1;
      else if (depth === 1) onLine.push(member(bare ?? quoted ?? "", value?.trim() ?? ""));
    }
    const last = onLine.at(-1);
    if (!last) continue;
    docs ??= new Map(blocks.map((block) => [block.subject, block.lines]));
    const comment = {
      text: (lines[index] ?? "").slice(line.length).replace(/^-+[\s#]*/, ""),
      line: index + 1,
      column: line.length + 1,
    };
    const above = index > start ? (docs.get(index) ?? []) : [];
    last.text = [...above.filter((each) => !each.text.trim().startsWith("@")), comment].filter(hasText);
    for (const each of onLine) members.push(each);
  }
  return members;
}
