/** Tells the settings in a table of options from its data, such as samples and the rows of a table of keys or icons. */

import type { Field } from "../../support/lua-table.js";
import { tally } from "../../support/tally.js";
import { proseOf, readComment } from "../reference/comments.js";
import { asDocumented, hasComment } from "../reference/entries.js";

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

/** A comment marks a key as one that the reader would make up. */
function isSample({ above, beside, table }: Field): boolean {
  const first = proseOf(readComment([...above, ...beside]));
  return (
    /^(?:for )?example\b/i.test(first) || (table !== undefined && /^(?:an? )?(?:custom|your)\b/i.test(first))
  );
}

/** A key, an icon or a colour, as opposed to a switch or a number that stands among them. */
function isRow({ value, table }: Field): boolean {
  return table ? table.length > 0 && !table.some(hasComment) : /^["'[]/.test(value);
}

/** So many tables with the same key and comment are the rows of a table. */
const leastRows = 4;

/** Whether most of some fields are tables that repeat one another, each with the same few keys. */
function areRows(fields: readonly Field[]): boolean {
  const cellsOf = ({ table = [] }: Field): string[] =>
    table.map(({ key, above, beside }) => [key, ...above, ...beside].join("\n"));
  const cells = fields.flatMap(cellsOf);
  const counts = tally(cells);
  return cells.filter((cell) => (counts.get(cell) ?? 0) >= leastRows).length * 2 > cells.length;
}

function holdsComment(typed: Field): boolean {
  const field = asDocumented(typed);
  return hasComment(field) || (field.table ?? []).some(holdsComment);
}

/**
 * A top-level key is an option, and so is each key of a table that holds nearly all. The keys of another table are
 * options if comments explain a good part of them. If only a few have comments, those few are.
 */
function optionsBelow(fields: readonly Field[], path: string, isTop: boolean): Option[] {
  const named = fields.filter((field) => isNamed(field) && (isTop || !isSample(field)));
  const isExplained = (field: Field): boolean => hasComment(asDocumented(field));
  const areSettings = isTop || named.filter(holdsComment).length * 5 >= named.length;
  const hasRows = !isTop && areRows(named);
  return named.flatMap((field) => {
    const name = path + field.key;
    const all = hasRows ? [] : (asDocumented(field).table ?? []);
    const isOfRows = tableOfRows.test(field.key ?? "");
    const isWrapper =
      path === "" && named.length <= 3 && /^(options|opts|defaults?|config|settings)$/.test(name);
    const inner = optionsBelow(isOfRows ? all.filter((each) => !isRow(each)) : all, `${name}.`, isWrapper);
    return [...(areSettings || isExplained(field) ? [{ name, field }] : []), ...inner];
  });
}

export function optionsIn(fields: readonly Field[]): Option[] {
  return optionsBelow(fields, "", true);
}
