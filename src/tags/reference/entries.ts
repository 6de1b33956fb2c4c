/** What the reference says of one name: its default or its line of code, and its comment. */

import type { Field } from "../../support/lua-table.js";
import { letters, oneLine } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import type { FromCode } from "../automatic/claims.js";
import { proseOf, type Said } from "./comments.js";
import { ofLine } from "./lines.js";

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

/** A value that is too long for a line, with its inside left out. */
function outlineOf({ value, table }: Field): string | undefined {
  return table ? "{ ... }" : /^function ?\([^()]{0,30}\)/.exec(value)?.[0].concat(" ... end");
}

/** A name for several settings, such as "Core settings" or "Extensions", unlike "Show icons". */
const groupName = /^(?!(?:enable|disable|show|hide|use|set)\b).*(?:[a-z]s|config\w*)$/i;

/** A comment over a key heads a group of keys if it says so, or if it is a few words and is not the key's only one. */
function isBanner(said: string, { key = "", table, startsGroup }: Field, hasOwn: boolean): boolean {
  if (/^(these|the (following|next))\b/i.test(said)) return !table;
  const isLabel = said.split(" ").length <= 3;
  return (
    isLabel &&
    (hasOwn || (startsGroup === true && groupName.test(said) && !letters(said).includes(letters(key))))
  );
}

/** The comments that say more than the key does. */
function commentsOf(field: Field): string[][] {
  const key = field.key ?? "";
  const [above, beside] = [field.above, field.beside].map((lines) =>
    proseOf(lines).map((line, index) =>
      index === 0 && line.startsWith(`${key}: `) ? line.slice(key.length + 2) : line,
    ),
  ) as [string[], string[]];
  const comments = isBanner(above.join(" "), field, beside.length > 0) ? [beside] : [above, beside];
  return comments.filter((prose) => prose.length > 0 && letters(prose.join("")) !== letters(key));
}

export function hasExplanation(field: Field): boolean {
  return commentsOf(asDocumented(field)).length > 0;
}

/** An option may be documented by a table of its `description` and its `default`. */
function asDocumented(field: Field): Field {
  const [description, value] = ["description", "default"].map((name) =>
    field.table?.find(({ key }) => key === name),
  );
  if (!description || !value) return field;
  const said = oneLine(description.value.replace(/^(?:\[=*\[|["'])|(?:\]=*\]|["'])$/g, ""));
  return { ...value, key: field.key, above: [...field.above, `-- ${said}`] };
}

function ofOption(name: string, field: Field, room: number): Said {
  const comments = commentsOf(field);
  // `speed = speed` passes on a variable of the example.
  if (field.value === field.key) return { code: undefined, comments };
  const [whole, outline] = [shortValue(field), outlineOf(field)];
  if (whole && widthOf(`${name} = ${whole}`) <= room) return { code: `${name} = ${whole}`, comments };
  // The keys of a table say what it is for, where no comment does.
  const keys = field.table?.flatMap(({ key, isQuoted }) => (key && !isQuoted ? `\`${key}\`` : [])) ?? [];
  const listsKeys =
    comments.length === 0 && keys.length > 1 && keys.length <= 16 && keys.length === field.table?.length;
  return {
    code: outline && `${name} = ${outline}`,
    comments: listsKeys ? [[`Keys: ${[...new Set(keys)].join(", ")}`]] : comments,
  };
}

/** `lines` are those of the name's block. There is nothing to say of a name that an example only uses on its way. */
export function saidOf(found: FromCode, lines: readonly string[]): Said | undefined {
  const {
    name,
    code: { field },
    page,
  } = found;
  const room = page.settings.width - 2;
  // The line of a subcommand has its own entry.
  if (found.standing === "subcommand") return undefined;
  const said = field ? ofOption(name, asDocumented(field), room) : ofLine(found, lines, room);
  if (!said) return undefined;
  const isShown = said.code !== undefined && said.code !== name && widthOf(said.code) <= room;
  return {
    code: isShown ? said.code : undefined,
    comments: said.comments.filter((prose) => prose.length > 0),
  };
}

export function saysAnything({ said: { code, comments } }: { said: Said }): boolean {
  return code !== undefined || comments.length > 0;
}

/** Fewer names than this, with nothing to say of any, are worth neither a part of the reference nor a shared line. */
export const leastPointers = 4;
