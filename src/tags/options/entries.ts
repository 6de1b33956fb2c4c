/** The entry of a name that a long block shows: its value or its line, and what its comment says. */

import type { RootContent } from "mdast";
import { type Field, longestValue } from "../../lua/table.js";
import { widthOf } from "../../support/width.js";
import { inlineCode } from "../../tree/build.js";
import type { Entry } from "../../tree/nodes.js";
import type { Found } from "../automatic/names.js";
import { readComment } from "./comments.js";
import { textOfComments } from "./prose.js";

export interface Said {
  /** The name with its value, or its line of code. A value is whole, or is not shown. */
  code: string | undefined;
  text: RootContent[];
}

/** A value on one line, if all of it is known. */
function flatValue({ value, table }: Field): string | undefined {
  if (!table) return value.length > longestValue || value.includes("\n") ? undefined : value;
  // Keys with comments have entries of their own.
  if (table.length > 20 || table.some(({ key, above, beside }) => key && above.length + beside.length > 0))
    return undefined;
  const items = table.map((field) => {
    const [key, inner] = [field.isQuoted ? `["${field.key}"]` : field.key, flatValue(field)];
    return inner && (key ? `${key} = ${inner}` : inner);
  });
  return items.every(Boolean) ? (items.length > 0 ? `{ ${items.join(", ")} }` : "{}") : undefined;
}

const commentLine = /^\s*(?:--|"(?!.*"[,)]))/;

/** A line's code, and the comment after it. In a list of commands, that may be a second column. */
function split(line: string): [code: string, beside: string] {
  const masked = line.replace(/"[^"]*"|'[^']*'/g, (string) => "x".repeat(string.length));
  const at = masked.search(line.startsWith(":") ? / {2,}\S| +(?:["#]|--?) / : /\s+(?:--\s|"|#\s)/);
  return at < 0 ? [line, ""] : [line.slice(0, at), line.slice(at).replace(/^\s*-(?= )/, "")];
}

function ofLine({ name, kind }: Found, index: number, lines: readonly string[]): Said {
  const line = lines[index] ?? "";
  // A line that is commented out cannot be told from the comments around it.
  if (commentLine.test(line)) return { code: undefined, text: [] };
  const [code, beside] = split(line);
  let start = index;
  while (index - start < 40 && commentLine.test(lines[start - 1] ?? "")) start--;
  const next = lines[index + 1] ?? "";
  const isOpen =
    code.split(/[{([]/).length !== code.split(/[})\]]/).length || /^\s*\\/.test(next) || /=\s*$/.test(code);
  // A comment over several lines of code is about their group, and one over a long call is the caption of the block.
  const isAlone = isOpen ? kind !== "function" : next.trim() === "" || commentLine.test(next);
  const description = /\bdesc ?= ?(["'])(.+?)\1/.exec(line)?.[2];
  const above = isAlone ? lines.slice(start, index) : [];
  const text = textOfComments([readComment(above), readComment([description ?? beside])], name);
  // The blanks that line up a block's columns go, and those in a string stay.
  const tidied = code.trim().replace(/("[^"]*"|'[^']*')|\s+/g, (_, string) => string ?? " ");
  const isShown = !isOpen && !(kind === "function" && description);
  return { code: isShown ? tidied.replace(/^let /, "") : undefined, text };
}

/** `lines` are those of the name's block. */
export function saidOf(found: Found, lines: readonly string[]): Said {
  const { field, comments = [], line = 0 } = found.code ?? {};
  const value = field && flatValue(field);
  const said = field
    ? { code: value && `${found.name} = ${value}`, text: textOfComments(comments, field.key ?? "") }
    : ofLine(found, line, lines);
  const fits = widthOf(said.code ?? "") <= found.section.page.settings.width - 2;
  return { ...said, code: (fits && said.code) || undefined };
}

export function entryOf({ name }: Found, { code, text }: Said): Entry {
  const value = code ?? name.replace(/^hl-/, "");
  const children = [{ type: "term" as const, children: [inlineCode(value)] }, ...text];
  return { type: "entry", form: "reference", children, data: { isPacked: text.length === 0 } };
}
