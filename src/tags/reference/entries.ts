/** What the reference says of one name: its default or its line of code, and its comment. */

import type { Field } from "../../support/lua-table.js";
import { oneLine } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import type { FromCode } from "../automatic/claims.js";
import { proseOf } from "./comments.js";

export interface Said {
  /** The name with its value, or its line of code. Absent if that would be too long. */
  code: string | undefined;
  /** The prose of each of its comments. */
  comments: string[][];
}

/** A value on one line, unless it is a function's body or a table that has comments or tables of its own. */
function shortValue({ value, table }: Field): string | undefined {
  if (!table) return /^function\b.*\bend$/.test(value) && value.length > 40 ? undefined : value;
  if (
    table.length > 12 ||
    table.some((field) => field.table?.length || proseOf([...field.above, ...field.beside]).length > 0)
  )
    return undefined;
  const items = table.map((field) => {
    const key = field.isQuoted ? `["${field.key}"]` : field.key;
    return (key ? `${key} = ` : "") + (field.table ? "{}" : field.value);
  });
  return items.length > 0 ? `{ ${items.join(", ")} }` : "{}";
}

/** A few words over a key that has its own comment head a group of keys. */
function ofOption(name: string, field: Field): Said {
  const [value, above, beside] = [shortValue(field), proseOf(field.above), proseOf(field.beside)];
  const isBanner = beside.length > 0 && above.join(" ").split(" ").length <= 3;
  return { code: value && `${name} = ${value}`, comments: isBanner ? [beside] : [above, beside] };
}

const commentLine = /^\s*(--|"(?!.*"[,)]))/;
/** A comment after code. In Vim script its quote is the last on the line. */
const trailingComment = /\s+(?:--\s.*|" [^"]*|#\s[^"']*)$/;

/** The comment right above a line, unless it heads a group of such lines. */
function commentAbove(lines: readonly string[], index: number): string[] {
  const [line = "", next = ""] = [lines[index], lines[index + 1]];
  const firstWord = (text: string): string | undefined => /\w+/.exec(text)?.[0];
  if (!commentLine.test(next) && firstWord(next) === firstWord(line)) return [];
  let start = index;
  while (start > 0 && index - start < 12 && commentLine.test(lines[start - 1] ?? "")) start--;
  return proseOf(lines.slice(start, index));
}

function ofLine(lines: readonly string[], index: number): Said {
  const line = lines[index]?.slice(0, 500) ?? "";
  if (commentLine.test(line)) {
    const prose = proseOf([line]);
    return prose.length > 0
      ? { code: undefined, comments: [prose] }
      : ofLine([line.replace(/^[\s"-]+/, "")], 0);
  }
  const [command = "", ...said] = line.startsWith(":") ? line.split(/ {2,}(?:[-"#]+ )?| +(?:["#]|--?) /) : [];
  const beside = command ? said.join(" ") : (trailingComment.exec(line)?.[0] ?? "");
  // Of an autocommand that makes a mapping, the mapping says enough.
  const code = (command || line.slice(0, line.length - beside.length)).replace(
    /^\s*au(tocmd)?\b.*? (?=\w{0,5}map )/,
    "",
  );
  // A line that opens or continues a statement says nothing by itself.
  const isWhole = code.split(/[{([]/).length === code.split(/[})\]]/).length && !/^\s*\\|=\s*$/.test(code);
  return {
    code: isWhole ? oneLine(code).replace(/,$/, "") : undefined,
    comments: [commentAbove(lines, index), proseOf([beside.replace(/^\s*#/, "")])],
  };
}

/** `lines` are those of the name's block. An option with no comment must fit on one line with its tag. */
export function saidOf({ name, tag, code: { field, line }, page }: FromCode, lines: readonly string[]): Said {
  const said = field ? ofOption(name, field) : ofLine(lines, line);
  const comments = said.comments.filter((prose) => prose.length > 0);
  const room = page.settings.width - (field && comments.length === 0 ? widthOf(tag) + 4 : 2);
  const isShown = said.code !== undefined && said.code !== name && widthOf(said.code) <= room;
  return { code: isShown ? said.code : undefined, comments };
}

export function saysAnything({ said: { code, comments } }: { said: Said }): boolean {
  return code !== undefined || comments.length > 0;
}
