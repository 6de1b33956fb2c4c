/** What a line of code says of a name that it maps, sets or starts with. */

import { dedent } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import type { FromCode } from "../automatic/claims.js";
import { isInstallation } from "../automatic/topics.js";
import { type CommentLine, longExample, proseOf, readComment, type Said } from "./comments.js";

const commentLine = /^\s*(--|" |"(?!.*"[,)]))/;
/** A comment after code. In Vim script its quote is the last on the line. */
const trailingComment = /\s+(?:--\s.*|" [^"]*|#\s[^"']*)$/;

const vimMapping =
  /^\s*(?:au(?:tocmd)?\b.*? )?(\w{0,5}map!? +(?:<(?:silent|buffer|expr|nowait|unique)> *)*(\S+) .*)/i;
/** A call with a mode and then the keys, or an item of a table that starts with the keys. */
const luaMapping =
  /^\s*(?:[\w.]+\((?:\d+, )?(?:["']\w?["']|\{[^{}]*\}), *|[{[] *)(["'])(?![\w-]+\/[\w.-]+\1)(.+?)\1 *[,\]]/;
/** The most lines that one comment can explain together. */
const mostSharing = 4;
/** At the margin, a command, an assignment, a highlight or a call, perhaps with a name for its result. */
const statement =
  /^ ?(?::|<[Pp]lug>|(?:let|hi|highlight|call|lua)!? |(?:local \w+ = )?(?:require\b|[\w.#[\]]+ ?[({=]))/;

const firstWord = (line = ""): string | undefined => /\w+/.exec(line)?.[0].replace(/^\w{0,5}map$/, "map");

/** The comment above a line. One above a few lines of a kind is about them all if they are mappings, or if it says "options". */
function commentAbove(lines: readonly string[], index: number, isMapped: boolean): CommentLine[] {
  const isAlike = (at: number): boolean =>
    !commentLine.test(lines[at] ?? "") && firstWord(lines[at]) === firstWord(lines[index]);
  let [first, last] = [index, index];
  while (index - first <= mostSharing && isAlike(first - 1)) first--;
  while (last - index <= mostSharing && isAlike(last + 1)) last++;
  let start = first;
  while (start > 0 && first - start < 40 && commentLine.test(lines[start - 1] ?? "")) start--;
  // Over many lines, a comment is a heading.
  const comment = last - first < mostSharing ? readComment(lines.slice(start, first)) : [];
  return first === index || isMapped || /\b(options|settings)\W*$/i.test(proseOf(comment)) ? comment : [];
}

/** The lines of the statement that starts at `index`, if they are few. */
function statementAt(lines: readonly string[], index: number): string[] | undefined {
  let depth = 0;
  for (let end = index; end < Math.min(lines.length, index + longExample); end++) {
    const line = lines[end] as string;
    depth += line.split(/[{([]/).length - line.split(/[})\]]/).length;
    if (depth <= 0 && !/=\s*$/.test(line) && !/^\s*\\/.test(lines[end + 1] ?? ""))
      return dedent(lines.slice(index, end + 1));
  }
  return undefined;
}

/** Blanks that line up a block's columns go, and those in a string stay. */
function tidied(code: string): string {
  return code
    .trim()
    .replace(/("[^"]*"|'[^']*')|\s+/g, (_, string) => string ?? " ")
    .replace(/,$/, "");
}

/** A line's code, and the comment or the column of words after it. */
function split(line: string): [code: string, beside: string] {
  const [command = "", ...said] = line.startsWith(":") ? line.split(/ {2,}(?:[-"#]+ )?| +(?:["#]|--?) /) : [];
  if (command) return [command, said.join(" ")];
  const beside = trailingComment.exec(line)?.[0] ?? "";
  return [line.slice(0, line.length - beside.length), beside.replace(/^\s*#/, "")];
}

/** The `desc` of a mapping, which may stand on the next line. */
function descriptionAt(lines: readonly string[], index: number): CommentLine[] {
  const [line = "", next = ""] = [lines[index], lines[index + 1]];
  const description = /\bdesc ?= ?(["'])(.+?)\1/.exec(/^\s*desc\b/.test(next) ? next : line)?.[2];
  return description ? [{ text: description }] : [];
}

/** Nothing, if the line only uses the name. `room` is the most columns that the code of an entry may take. */
export function ofLine(
  { kind, code: { line: index, context } }: FromCode,
  lines: readonly string[],
  room: number,
): Said | undefined {
  const typed = lines[index]?.slice(0, 500) ?? "";
  const isCommentedOut = commentLine.test(typed);
  // The row of a table in plain text means nothing without its header.
  if ((isCommentedOut && kind === "function") || /^\s*:?\w+ +\| /.test(typed)) return undefined;
  const [code, beside] = split(isCommentedOut ? typed.replace(/^[\s"-]+/, "") : typed);
  // In a plugin manager's spec, a `desc` is the label of a key.
  const description = isInstallation(context) ? [] : descriptionAt(lines, index);
  const [, mapping, vimKeys] = vimMapping.exec(code) ?? [];
  const isMapped = vimKeys !== undefined || luaMapping.test(code);
  const own = [readComment([beside]), description].filter((comment) => comment.length > 0);
  const hasOwnLine = commentLine.test(lines[index - 1] ?? "");
  const above = isCommentedOut || (own.length > 0 && !hasOwnLine) ? [] : commentAbove(lines, index, isMapped);
  const comments = [above, ...own];
  if (mapping && kind !== "function" && widthOf(tidied(mapping)) <= room)
    return { code: tidied(mapping), comments };
  if (isMapped || description.length > 0)
    return comments.flat().length > 0 ? { code: undefined, comments } : undefined;
  if (!statement.test(code)) return undefined;
  const source = isCommentedOut ? [code] : statementAt(lines, index);
  const isOneLine = source?.length === 1 && widthOf(tidied(code)) <= room;
  if (!isOneLine && kind === "function" && comments.flat().length === 0) return undefined;
  return isOneLine
    ? { code: tidied(code), comments }
    : { code: undefined, comments, source: kind === "function" ? undefined : source };
}
