/** Picks the lines of an included file that its patterns ask for. */

import { checkPattern } from "../../options/table.js";
import { failure } from "../../support/messages.js";
import { cleanSource } from "../../support/text.js";
import type { TimeBudget } from "../../support/time.js";
import type { PatternKey, Wanted } from "./requests.js";
import type { Source } from "./sources.js";

interface Picked {
  lines: string[];
  /** The number in the file of each of them. */
  numbers: number[];
  /** The line that `after` has matched. */
  marker: string | undefined;
}

export function pickLines({ path, text }: Source, patterns: Wanted, budget: TimeBudget): Picked {
  const { place } = patterns;
  const inTime = <Result>(work: () => Result): Result => budget.run(work, () => place);
  const lines = cleanSource(text).split("\n");
  const compile = (key: PatternKey): RegExp | undefined => {
    const typed = patterns[key];
    if (!typed) return undefined;
    if (checkPattern(typed))
      throw failure(place, `${key} must be a regular expression, not "${typed}"`, "include");
    return new RegExp(typed);
  };
  const find = (key: PatternKey, start: number): number | undefined => {
    const pattern = compile(key);
    if (!pattern) return undefined;
    const found = inTime(() => lines.findIndex((line, index) => index >= start && pattern.test(line)));
    if (found >= 0) return found;
    const where = start > 0 ? ` after line ${start}` : "";
    throw failure(place, `no line of ${path}${where} matches ${key}="${patterns[key]}"`, "include");
  };

  const after = find("after", 0);
  const below = (after ?? -1) + 1;
  const from = find("from", below);
  // The line that opens a range cannot close it too.
  const next = from === undefined ? below : from + 1;
  const end = Math.min((find("to", next) ?? lines.length - 1) + 1, find("before", next) ?? lines.length);
  const start = from ?? below;

  const lineAt = (number: number): string => lines[number - 1] as string;
  const all = lines.slice(start, end).map((_, index) => start + index + 1);
  const except = compile("except");
  let numbers = except ? inTime(() => all.filter((number) => !except.test(lineAt(number)))) : all;
  // The empty lines that set a marker off are no part of what it marks.
  if (patterns.after || patterns.before || except) {
    const hasText = (number: number): boolean => lineAt(number).trim() !== "";
    numbers = numbers.slice(Math.max(0, numbers.findIndex(hasText)), numbers.findLastIndex(hasText) + 1);
  }
  return { lines: numbers.map(lineAt), numbers, marker: after === undefined ? undefined : lines[after] };
}
