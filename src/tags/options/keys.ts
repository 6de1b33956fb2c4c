/** Which keys of a table are options, and which table a set of keys belongs to. */

import type { Field } from "../../lua/table.js";
import { tally } from "../../support/tally.js";
import { type Comment, commentAbove, commentBeside } from "./comments.js";

function isKeyed(field: Field): field is Field & { key: string } {
  return /^[A-Za-z_][\w-]*$/.test(field.key ?? "");
}

interface Option {
  name: string;
  field: Field;
  comments: Comment[];
  isExplained: boolean;
}

/** Every key of the outermost table is an option. In an inner one, so is a key with a comment, and all are if half have one. */
export function optionsIn(fields: readonly Field[], path: string, isOutermost: boolean): Option[] {
  const keys = fields.flatMap((field, index) => {
    if (!isKeyed(field)) return [];
    const name = path + field.key;
    const comments = [commentAbove(field, fields, index), commentBeside(field, fields, index)];
    const isExplained = comments.some(({ type, lines }) => type || lines.some(Boolean));
    const inner = optionsIn(field.table ?? [], `${name}.`, false);
    return { option: { name, field, comments, isExplained }, inner };
  });
  const areAll = isOutermost || 2 * keys.filter(({ option }) => option.isExplained).length >= keys.length;
  return keys.flatMap(({ option, inner }) => (areAll || option.isExplained ? [option, ...inner] : inner));
}

/** Knows which tables have each key. */
export class KeyIndex {
  readonly #paths = new Map<string, Set<string>>();
  readonly #outermost = new Set<string>();

  /** The path of a table that does not say whose it is: that of the table whose keys it shares. The first is the options. */
  pathOf(fields: readonly Field[], isNamed: boolean): string | undefined {
    const keys = fields.filter(isKeyed).map(({ key }) => key);
    const [shared, { size }] = [keys.filter((key) => this.#outermost.has(key)).length, this.#outermost];
    const isOutermost = isNamed || 2 * shared >= size || (shared > 0 && keys.length > size);
    return keys.length < 2 ? undefined : (this.tableOf(keys) ?? (isOutermost ? "" : undefined));
  }

  add(fields: readonly Field[], path: string): void {
    for (const { key, table = [] } of fields.filter(isKeyed)) {
      if (path === "") this.#outermost.add(key);
      const paths = this.#paths.get(key) ?? new Set();
      if (paths.size < 20) this.#paths.set(key, paths.add(path));
      this.add(table, `${path}${key}.`);
    }
  }

  /** The path of the table that has the most of some keys, if that is half of them. */
  readonly tableOf = (keys: readonly string[]): string | undefined => {
    const counts = tally(keys.flatMap((key) => [...(this.#paths.get(key) ?? [])]));
    const [[path, count] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length);
    return count > 0 && 2 * count >= keys.length ? path : undefined;
  };
}
