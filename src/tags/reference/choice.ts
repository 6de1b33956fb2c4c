/** Which of a long block's names are worth entries? A reference that only repeats its blocks is worse than none. */

import type { FromCode } from "../automatic/claims.js";
import type { InCode } from "../automatic/names.js";
import { pathsTo } from "../automatic/option-paths.js";
import { callsItDefaults, wordsAround } from "../automatic/source-tables.js";
import { isCalledExample, isInstallation } from "../automatic/topics.js";
import type { Said } from "./comments.js";
import { explains, saidOf } from "./entries.js";

export type Moved = FromCode & { said: Said };

/** Fewer lines than this, with no comments, are no index worth having. */
const shortestIndex = 8;
/** The comments on fewer calls than this tell the steps of an example, and not what each function does. */
const leastFunctions = 4;
/** A section at the end of the help needs at least so many entries. */
export const leastEntries = 3;

/** Whether a block has the values of its author's choice, which are not the defaults. */
export function isExample({ node, context }: InCode): boolean {
  const said = wordsAround(node, context);
  if (callsItDefaults(said) || /default/i.test(context.heading + context.leadIn)) return false;
  return (
    isCalledExample(`${context.heading} ${context.leadIn}`) ||
    isInstallation(context) ||
    /\bnot copy\b/i.test(context.prose)
  );
}

/** The entries for the names of one kind in one block: all of them, or none. */
export function entriesOf(names: readonly FromCode[], lines: readonly string[]): Moved[] {
  const tables = new Set(
    names.flatMap(({ kind, name }) => (kind === "option" ? pathsTo(name).slice(0, -1) : [])),
  );
  const entries = names.flatMap((name) => {
    const said = saidOf(name, lines);
    // With no comment, a table's entry would only name its keys, and `:help` finds the first of those by the table's name.
    const isOnlyItsKeys = said?.comments.length === 0 && tables.has(name.name);
    return said && !isOnlyItsKeys ? { ...name, said } : [];
  });
  const [first] = entries;
  if (!first) return [];
  const leaves = entries.filter(({ said }) => said.keys === undefined || said.comments.length > 0);
  const explained = entries.filter(({ said }) => explains(said.comments)).length;
  if (explained >= (first.kind === "function" ? leastFunctions : 2) && explained * 3 >= leaves.length)
    return entries;
  // A list of defaults or of declarations is an index, even with few comments.
  const values = entries.filter(({ said }) => said.code && !said.code.endsWith("... }")).length;
  return values >= shortestIndex && (first.kind === "mapping" || !isExample(first.code)) ? entries : [];
}
