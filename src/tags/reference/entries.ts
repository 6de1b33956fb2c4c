/** What the reference says of one name: its default or its line of code, and its comment. */

import type { Field } from "../../support/lua-table.js";
import { letters, oneLine } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import type { FromCode } from "../automatic/claims.js";
import { type CommentLine, proseOf, readComment, type Said } from "./comments.js";
import { ofLine } from "./lines.js";

export function hasComment({ above, beside }: Field): boolean {
  return readComment([...above, ...beside]).length > 0;
}

/** A value on one line, unless it is a function's body, or holds one or a comment. */
function flatValue({ value, table }: Field): string | undefined {
  if (!table) return /^function\b.*\bend$/.test(value) && value.length > 40 ? undefined : value;
  const items = itemsOf(table);
  return items && (items.length > 0 ? `{ ${items.join(", ")} }` : "{}");
}

function itemsOf(table: readonly Field[]): string[] | undefined {
  if (table.length > 20) return undefined;
  const items = table.map((field) => {
    const [key, value] = [field.isQuoted ? `["${field.key}"]` : field.key, flatValue(field)];
    return value === undefined || hasComment(field) ? undefined : (key ? `${key} = ` : "") + value;
  });
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** The most lines of a value that an entry repeats. */
const longValue = 3;

/** An option and its value in a few lines of `room` columns, broken between the items of its table. */
function linesOf(name: string, field: Field, room: number): string[] | undefined {
  const items = field.table && itemsOf(field.table);
  const lines = items ? [`${name} = {`] : field.table || outlineOf(field) ? [] : [`${name} = ${field.value}`];
  for (const [index, item] of items?.entries() ?? []) {
    const word = item + (index + 1 === items?.length ? " }" : ",");
    const joined = `${lines.at(-1)} ${word}`;
    if (index === 0 || widthOf(joined) <= room) lines[lines.length - 1] = joined;
    else lines.push(`  ${word}`);
  }
  return lines.length > 0 && lines.length <= longValue && lines.every((line) => widthOf(line) <= room)
    ? lines
    : undefined;
}

/** A value that is too long for a line, with its inside left out. */
function outlineOf({ value, table }: Field): string | undefined {
  return table ? "{ ... }" : /^function ?\([^()]{0,50}\)/.exec(value)?.[0].concat(" ... end");
}

/** A name for several settings, such as "Core settings" or "Extensions", unlike "Show icons". */
const groupName = /^(?!(?:enable|disable|show|hide|use|set)\b).*(?:[a-z]s|config\w*)$/i;

/** A comment over a key heads a group of keys if it says so, or if it is a few words and is not the key's only one. */
function isBanner(said: string, { key = "", table, startsGroup }: Field, hasOwn: boolean): boolean {
  if (/^(these|the (following|next))\b/i.test(said)) return !table;
  const count = said.split(" ").length;
  if (count <= 6 && !table && startsGroup && /\b(options|settings|config(uration)?)$/i.test(said))
    return true;
  return (
    count <= 3 &&
    (hasOwn || (startsGroup === true && groupName.test(said) && !letters(said).includes(letters(key))))
  );
}

/** A key that is commented out keeps the comment above it, unless that announces it as an example or names `key`. */
function afterOtherKey(comment: readonly string[], key: string): readonly string[] {
  const last = comment.findLastIndex((line, index) => {
    const other = /^--+ ?(\w+) = .*[,{]$/.exec(line)?.[1];
    return (
      other !== undefined && other !== key && !/(:|example|e\.g\.|[,{])\s*$/i.test(comment[index - 1] ?? "")
    );
  });
  const isOwn = letters(comment.slice(0, last + 1).join("")).includes(letters(key));
  return isOwn ? comment : comment.slice(last + 1);
}

/** The first line of a comment, as it reads below its key and value. */
function standingAlone(line: string, key: string): string {
  return line.startsWith(`${key}: `) ? line.slice(key.length + 2) : line.replace(/^or /, "Can also be ");
}

/** The comments that say more than the key does. */
function commentsOf(field: Field): CommentLine[][] {
  const key = field.key ?? "";
  const [above, beside] = [afterOtherKey(field.above, key), field.beside].map((lines) =>
    readComment(lines).map((line, index) => (index === 0 ? { text: standingAlone(line.text, key) } : line)),
  ) as [CommentLine[], CommentLine[]];
  const comments = isBanner(proseOf(above), field, beside.length > 0) ? [beside] : [above, beside];
  return comments.filter((lines) => lines.length > 0 && proseOf(lines).toLowerCase() !== key.toLowerCase());
}

/** An option may be documented by a table of its `description` and its `default`. */
export function asDocumented(field: Field): Field {
  const [description, value] = ["description", "default"].map((name) =>
    field.table?.find(({ key }) => key === name),
  );
  if (!description || !value) return field;
  const said = oneLine(description.value.replace(/^(?:\[=*\[|["'])|(?:\]=*\]|["'])$/g, ""));
  return { ...value, key: field.key, above: [...field.above, `-- ${said}`] };
}

/** Whether some comments say what a name is for, and not only which other values it takes. */
export function explains(comments: readonly CommentLine[][]): boolean {
  return comments.some((lines) =>
    /^(?!Can also be |defaults?\b\W+\S+$|Type: `[^`]*`$)\S+ /i.test(proseOf(lines)),
  );
}

export function hasExplanation(field: Field): boolean {
  return explains(commentsOf(asDocumented(field)));
}

/** More keys than this are read more easily in the block. */
export const mostKeys = 16;

function rowsOf({ table = [] }: Field, room: number): CommentLine[] | undefined {
  if (table.length > mostKeys || !table.some(hasComment)) return undefined;
  const rows = table.map((field) => {
    const [item] = itemsOf([{ ...field, above: [], beside: [] }]) ?? [];
    const said = proseOf(commentsOf(field).flat());
    return item && !item.includes("`") && widthOf(item) < room - 8
      ? { text: `- \`${item}\`${said && `: ${said}`}` }
      : undefined;
  });
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

function ofOption(name: string, field: Field, room: number): Said {
  const comments = commentsOf(field);
  // `speed = speed` passes on a variable of the example.
  if (field.value === field.key) return { code: undefined, comments };
  const [whole, outline] = [flatValue(field), outlineOf(field)];
  if (whole && widthOf(`${name} = ${whole}`) <= room) return { code: `${name} = ${whole}`, comments };
  const keys = field.table?.flatMap(({ key, isQuoted }) => (key && !isQuoted ? key : [])) ?? [];
  return {
    code: outline && `${name} = ${outline}`,
    comments,
    source: linesOf(name, field, room - 2),
    rows: rowsOf(field, room),
    keys: keys.length === field.table?.length ? [...new Set(keys)] : undefined,
  };
}

/** `lines` are those of the name's block. There is nothing to say of a name that an example only uses on its way. */
export function saidOf(found: FromCode, lines: readonly string[]): Said | undefined {
  const { name, code, page } = found;
  const room = page.settings.width - 2;
  // The line of a subcommand has its own entry.
  if (found.standing === "subcommand") return undefined;
  const said = code.field ? ofOption(name, asDocumented(code.field), room) : ofLine(found, lines, room);
  if (!said) return undefined;
  const isShown = said.code !== undefined && said.code !== name && widthOf(said.code) <= room;
  return {
    ...said,
    code: isShown ? said.code : undefined,
    comments: said.comments.filter((comment) => comment.length > 0),
  };
}
