/** What a line of code says of a name that it maps, sets or starts with. */

import { oneLine } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import type { FromCode } from "../automatic/claims.js";
import { proseOf, type Said } from "./comments.js";

const commentLine = /^\s*(--|" |"(?!.*"[,)]))/;
/** A comment after code. In Vim script its quote is the last on the line. */
const trailingComment = /\s+(?:--\s.*|" [^"]*|#\s[^"']*)$/;

const vimMapping =
  /^\s*(?:au(?:tocmd)?\b.*? )?(\w{0,5}map!? +(?:<(?:silent|buffer|expr|nowait|unique)> *)*(\S+) .*)/i;
/** A call with a mode and then the keys, or an item of a table that starts with the keys. */
const luaMapping =
  /^\s*(?:[\w.]+\((?:\d+, )?(?:["']\w?["']|\{[^{}]*\}), *|[{[] *)(["'])(?![\w-]+\/[\w.-]+\1)(.+?)\1 *[,\]]/;
/** At the margin, a command, an assignment, a highlight or a call, perhaps with a name for its result. */
const statement =
  /^ ?(?::|<[Pp]lug>|(?:let|hi|highlight|call|lua)!? |(?:local \w+ = )?(?:require\b|[\w.#[\]]+ ?[({=]))/;

/** The comment right above a line, unless it heads a group of such lines with other names. */
function commentAbove(lines: readonly string[], index: number, name: string): string[] {
  const [line = "", next = ""] = [lines[index], lines[index + 1]];
  const firstWord = (text: string): string | undefined => /\w+/.exec(text)?.[0];
  if (
    !commentLine.test(next) &&
    firstWord(next) === firstWord(line) &&
    !next.includes(name.replace(/.*\.|\)$/g, ""))
  )
    return [];
  let start = index;
  while (start > 0 && index - start < 12 && commentLine.test(lines[start - 1] ?? "")) start--;
  return proseOf(lines.slice(start, index));
}

/** A line's code, and the comment or the column of words after it. */
function split(line: string): [code: string, beside: string] {
  const [command = "", ...said] = line.startsWith(":") ? line.split(/ {2,}(?:[-"#]+ )?| +(?:["#]|--?) /) : [];
  if (command) return [command, said.join(" ")];
  const beside = trailingComment.exec(line)?.[0] ?? "";
  return [line.slice(0, line.length - beside.length), beside.replace(/^\s*#/, "")];
}

/** The `desc` of a mapping, which may stand on the next line. */
function descriptionAt(lines: readonly string[], index: number): string[] {
  const [line = "", next = ""] = [lines[index], lines[index + 1]];
  const description = /\bdesc ?= ?(["'])(.+?)\1/.exec(/^\s*desc\b/.test(next) ? next : line)?.[2];
  return description ? [description] : [];
}

/** Nothing, if the line only uses the name. `room` is the most columns that the code of an entry may take. */
export function ofLine(
  { kind, name, code: { line: index } }: FromCode,
  lines: readonly string[],
  room: number,
): Said | undefined {
  const typed = lines[index]?.slice(0, 500) ?? "";
  const isCommentedOut = commentLine.test(typed);
  if (isCommentedOut && kind === "function") return undefined;
  const [code, beside] = split(isCommentedOut ? typed.replace(/^[\s"-]+/, "") : typed);
  const description = descriptionAt(lines, index);
  const comments = [isCommentedOut ? [] : commentAbove(lines, index, name), proseOf([beside]), description];
  const [, mapping, vimKeys] = vimMapping.exec(code) ?? [];
  const keys = vimKeys ?? luaMapping.exec(code)?.[2];
  if (mapping && kind !== "function" && widthOf(oneLine(mapping)) <= room)
    return { code: oneLine(mapping), comments };
  if (keys && !keys.includes("`")) {
    const last = comments.findLast((prose) => prose.length > 0);
    last?.push(`(mapped to \`${keys}\`)`);
    return { code: undefined, comments: last ? comments : [[`Mapped to \`${keys}\` in the example.`]] };
  }
  if (keys || description.length > 0) return { code: undefined, comments };
  if (!statement.test(code)) return undefined;
  // A line that opens a statement says nothing by itself.
  const isWhole = code.split(/[{([]/).length === code.split(/[})\]]/).length && !/=\s*$/.test(code);
  if (!isWhole && kind === "function" && comments.flat().length === 0) return undefined;
  return { code: isWhole ? oneLine(code).replace(/,$/, "") : undefined, comments };
}
