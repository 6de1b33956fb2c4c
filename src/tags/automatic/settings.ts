/** Tells the settings in a table of options from its data, such as samples and the rows of a table of keys or icons. */

import type { Field } from "../../support/lua-table.js";
import { proseOf } from "../reference/comments.js";

export interface Option {
  /** Its whole path, such as `window.border`. */
  name: string;
  field: Field;
}

const tableOfRows =
  /(^|_)(key(s|maps?|binds|bindings)|map(ping)?s|icons?|symbols|glyphs|chars|kinds|colou?rs|palette)$/i;

function isNamed({ key, isQuoted }: Field): boolean {
  // A key of one letter is a mode or a keystroke.
  return key !== undefined && !isQuoted && (key.length > 1 || /[xyz]/.test(key));
}

function hasComment({ above, beside }: Field): boolean {
  return proseOf([...above, ...beside]).length > 0;
}

/** A comment marks a key as one that the reader would make up. */
function isSample({ above, beside, table }: Field): boolean {
  const [first = ""] = proseOf([...above, ...beside]);
  return (
    /^(?:for )?example\b/i.test(first) || (table !== undefined && /^(?:an? )?(?:custom|your)\b/i.test(first))
  );
}

/** A key, an icon or a colour, as opposed to a switch or a number that stands among them. */
function isRow({ value, table }: Field): boolean {
  return table ? table.length > 0 && !table.some(hasComment) : /^["'[]/.test(value);
}

/** A top-level key is an option. A nested one is if a comment explains it, or if one key holds nearly all. */
function candidatesIn(fields: readonly Field[], path: string, isTop: boolean): Option[] {
  const named = fields.filter((field) => isNamed(field) && (isTop || !isSample(field)));
  return named.flatMap((field) => {
    const name = path + field.key;
    const all = field.table ?? [];
    const inner = tableOfRows.test(field.key ?? "") ? all.filter((each) => !isRow(each)) : all;
    const isWrapper =
      path === "" && named.length <= 3 && /^(options|opts|defaults|config|settings)$/.test(name);
    return [
      ...(isTop || hasComment(field) ? [{ name, field }] : []),
      ...candidatesIn(inner, `${name}.`, isWrapper),
    ];
  });
}

/** A key that comes back with the same comment this often is a column of some rows. */
const leastRows = 4;

export function optionsIn(fields: readonly Field[]): Option[] {
  const options = candidatesIn(fields, "", true);
  const columnOf = ({ field: { key, above, beside } }: Option): string =>
    [key, ...above, ...beside].join("\n");
  const counts = new Map<string, number>();
  for (const column of options.map(columnOf)) counts.set(column, (counts.get(column) ?? 0) + 1);
  return options.filter((option) => (counts.get(columnOf(option)) ?? 0) < leastRows);
}
