/** Which headings are in capitals, and what in them keeps its case. */

import type { Heading, Nodes } from "mdast";
import { levelOf } from "../../tree/headings.js";
import { Trail } from "../../tree/outline.js";
import { textOf } from "../../tree/query.js";

/** What has a case that matters. */
const caseSensitive = new RegExp(
  `(${[
    // Keys, Ex commands, scoped variables, URLs, flags, hidden files, arguments and options.
    /<[^\s<>]+>(?:\([^\s()]*\))?|\b[ACMS]-[a-z]\b|(?<!\S):[A-Za-z]\S*|\b[abglstvw]:\w\S*|\bhttps?:\/\/\S+|(?<!\S)(?:--|\.|~\/)\w\S*|\{[^\s{}]+\}|(?<!\w)'[a-z]{2,}'/,
    // A call, with its arguments.
    /(?<![\w.:#])[\w.:#]+\((?!s\))[^()]*\)/,
    // A name in camelCase, in snake_case or with dots.
    /(?<![\w.-])(?=[\w.-]*?(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2}|\w_\w|\bv\d|\w\w\.[A-Za-z]\w))[\w.-]+/,
  ]
    .map((pattern) => pattern.source)
    .join("|")})`,
);

export function upperCase(text: string): string {
  return text
    .split(caseSensitive)
    .map((part, index) => (index % 2 ? part : part.toUpperCase()))
    .join("");
}

function inCapitals(node: Nodes): string {
  if (node.type === "text") return upperCase(node.value);
  return "children" in node ? node.children.map(inCapitals).join("") : textOf(node);
}

/**
 * Whether a heading holds a name that keeps its case, and so could only be partly in capitals.
 * One word of code after the capitals of an H2 is the style of Vim's own help.
 */
function holdsName(heading: Heading): boolean {
  const last = heading.children.at(-1);
  const endsInWord =
    levelOf(heading) === 2 &&
    heading.children.length > 1 &&
    last?.type === "inlineCode" &&
    /^\w+$/.test(last.value);
  const words = endsInWord ? heading.children.slice(0, -1) : heading.children;
  return words.some((node) => /[a-z]/.test(inCapitals(node)));
}

function shownLevel(heading: Heading): number {
  return heading.data?.isSection ? 1 : levelOf(heading);
}

/** H2s and H3s are in capitals. If one is a question, or holds a name, all of its level stay as typed. */
export function headingsInCapitals(headings: readonly Heading[]): Set<Heading> {
  const staysAsTyped = (heading: Heading): boolean => holdsName(heading) || /[?？]\s*$/.test(textOf(heading));
  const levels = [2, 3].map((level) => headings.filter((heading) => shownLevel(heading) === level));
  return new Set(levels.filter((ofLevel) => !ofLevel.some(staysAsTyped)).flat());
}

/** A heading that would look like the one above it gets a mark for each such step, so that its level shows. */
export function levelMarks(
  headings: readonly Heading[],
  capitals: ReadonlySet<Heading>,
): Map<Heading, string> {
  const trail = new Trail<Heading>();
  const isPlain = (heading: Heading): boolean => shownLevel(heading) > 2 && !capitals.has(heading);
  const stepsTo = (heading: Heading): number =>
    trail.enter(shownLevel(heading), heading).filter(isPlain).length;
  return new Map(headings.map((heading) => [heading, "› ".repeat(stepsTo(heading))]));
}
