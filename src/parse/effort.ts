/**
 * micromark takes minutes over a few kilobytes of some markup, and cannot be interrupted. These constructs match
 * nothing: they estimate the work that each mark will cause, and stop the parse before it is done.
 * micromark tries none of them inside code, so rules and drawings there cost nothing.
 */

import { codeText } from "micromark-core-commonmark";
import type { Extension, TokenizeContext } from "micromark-util-types";
import { checkLimit } from "../limits.js";
import type { Place } from "../messages.js";
import { matchAt, watcher } from "./construct.js";

/** The steps that each character of input pays for. A step is about one character read again. */
const stepsPerCharacter = 100;

/** The work that the input so far has not paid for. */
export class Meter {
  #owed = 0;

  pay(characters: number): void {
    this.#owed = Math.max(0, this.#owed - characters * stepsPerCharacter);
  }

  /** Returns what is owed. */
  charge(steps: number): number {
    this.#owed += steps;
    return this.#owed;
  }
}

/** What is open in one paragraph, heading or cell. */
interface Inline {
  start: number;
  marks: number;
  /** Runs of emphasis marks that are not plainly an opener or its closer. */
  unpaired: number;
  openers: { run: string; offset: number }[];
  brackets: number[];
  codeLengths: Set<number>;
}

const run = /([*_~`])\1*/y;
const containerMark = /[-+*:](?=\s|$)|\d{1,9}[.)](?=\s|$)|>|\[\^/y;
const ruleLike = /[-* \t]*/y;
const underline = /(?:=+|-+)[ \t]*$/my;

function distanceTo(wanted: string, text: string, offset: number): number {
  const found = text.indexOf(wanted, offset);
  return (found < 0 ? text.length : found) - offset;
}

/** A closer is looked for back to its opener or, failing that, back to the start of the paragraph. */
function costOfRun(inline: Inline, text: string, offset: number): number {
  if (text[offset - 1] === text[offset]) return 0;
  const marks = matchAt(run, text, offset)?.[0] ?? "";
  const [before = " ", after = " "] = [text[offset - 1], text[offset + marks.length]];
  if (marks[0] === "`") {
    const isNew = inline.codeLengths.size < inline.codeLengths.add(marks.length).size;
    return isNew && marks.length > 2 ? (text.length - offset) / 4 : 0;
  }
  const isInsideWord = marks[0] === "_" && /[^\W_]/.test(before) && /[^\W_]/.test(after);
  if (isInsideWord || (/\s/.test(before) && /\s/.test(after))) return 0;
  if (/[\s([]/.test(before) && /[^\s\p{P}\p{S}]|`/u.test(after)) {
    inline.openers.push({ run: marks, offset });
    return 0;
  }
  const opener = inline.openers.at(-1)?.run === marks ? inline.openers.pop() : undefined;
  const inside = opener
    ? 3 * (offset - opener.offset)
    : (offset - inline.start) / 8 + 4 * (inline.openers.length + inline.unpaired++);
  return inside + 3 * marks.length ** 2;
}

function costOfMark(inline: Inline, text: string, offset: number): number {
  switch (text[offset]) {
    case "!":
      if (text[offset + 1] === "[") inline.brackets.push(offset);
      return 0;
    case "[":
      inline.brackets.push(offset);
      return 0;
    case "]": {
      const label = offset - (inline.brackets.pop() ?? offset);
      return text[offset + 1] === "(" ? 12 * label + 4 * distanceTo(")", text, offset) : label / 2;
    }
    case "<":
      return text.startsWith("<!--", offset) ? 4 * distanceTo("-->", text, offset) : 0;
    default:
      return costOfRun(inline, text, offset);
  }
}

/** `placeAt` turns a point in `text` into one in its file. */
export function metered(
  text: string,
  meter: Meter,
  placeAt: (point: { line: number; column: number }) => Place,
): Extension {
  const paid = { blocks: 0, inline: 0 };
  const charge = (kind: keyof typeof paid, offset: number, place: Place, steps: number): void => {
    meter.pay(Math.max(0, offset - paid[kind]));
    paid[kind] = offset;
    checkLimit(kind === "inline" ? "inlineEffort" : "blockEffort", meter.charge(steps), place);
  };

  const inlines = new Map<TokenizeContext, Inline>();
  const onMark = (context: TokenizeContext): void => {
    const point = context.now();
    const { offset } = point;
    if (text[offset] === "~" && text[offset - 1] === "~") return;
    const inline = inlines.get(context) ?? {
      start: offset,
      marks: 0,
      unpaired: 0,
      openers: [],
      brackets: [],
      codeLengths: new Set(),
    };
    inlines.set(context, inline);
    const place = placeAt(point);
    checkLimit("marks", ++inline.marks, place);
    charge("inline", offset, place, costOfMark(inline, text, offset));
  };

  let [line, depth, last] = [0, 0, -1];
  const onLine = (context: TokenizeContext): void => {
    const point = context.now();
    if (point.offset === last) return;
    [line, depth, last] = [point.line, point.line === line ? depth + 1 : 0, point.offset];
    const place = placeAt(point);
    const isContainer = matchAt(containerMark, text, point.offset) !== null;
    // A container that is continued, not opened, shows only in the column. A level takes about four.
    if (isContainer) checkLimit("nesting", Math.max(depth, point.column / 4), place);
    const isLazy = context.parser.lazy[point.line - 1] === true;
    const share = isLazy || matchAt(underline, text, point.offset) ? 1 : isContainer ? 1 / 16 : 0;
    // Before each bullet on a line, the rest of the line is tried as a rule.
    const asRule =
      isContainer && depth > 0 ? 30 * (matchAt(ruleLike, text, point.offset)?.[0].length ?? 0) : 0;
    charge(
      "blocks",
      point.offset,
      place,
      context.events.length * share + asRule + (isContainer ? depth * 10 + point.column : 0),
    );
  };

  // A construct without code's `previous` would have code tried in the middle of a run of backticks.
  const marks = [..."*_~`![]<"].map((mark) => [
    mark.charCodeAt(0),
    { ...watcher(onMark), previous: mark === "`" ? codeText.previous : undefined },
  ]);
  // The constructs of a character come before those of `null`, and the first that matches ends the search.
  const lines = ["null", ...[..."-+*>:[0123456789"].map((mark) => mark.charCodeAt(0))].map((key) => [
    key,
    watcher(onLine),
  ]);
  return { document: Object.fromEntries(lines), text: Object.fromEntries(marks) };
}
