/** Which headings are in capitals, and what in them keeps its case. */

import type { Heading, Nodes } from "mdast";
import { levelOf } from "../../tree/headings.js";
import { Trail } from "../../tree/outline.js";
import { textOf } from "../../tree/query.js";

/** What has a case that matters. */
const caseSensitive = new RegExp(
  `(${[
    // Keys, Ex commands, scoped variables, URLs, flags, arguments and options.
    /<[^\s<>]+>(?:\([^\s()]*\))?|(?<!\S):[A-Za-z]\S*|\b[abglstvw]:\w\S*|\bhttps?:\/\/\S+|(?<!\S)--\w\S*|\{[^\s{}]+\}|(?<!\w)'[a-z]{2,}'/,
    // A call, with its arguments.
    /(?<![\w.:#])[\w.:#]+\((?!s\))[^()]*\)/,
    // A name in camelCase, in snake_case or with dots.
    /(?<![\w.-])(?=[\w.-]*?(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2}|\w_\w|\w\w\.[A-Za-z]\w))[\w.-]+/,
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

/** Whether a heading would stand out among siblings in capitals. An H3 does if it is mostly a name, and an H2 if it is all one. */
function standsOut(heading: Heading): boolean {
  const shown = inCapitals(heading);
  const [small, capitals] = [/[a-z]/g, /[A-Z]/g].map((pattern) => shown.match(pattern)?.length ?? 0) as [
    number,
    number,
  ];
  return small > 0 && (shown === textOf(heading) || (levelOf(heading) === 3 && small >= capitals));
}

/** H2s and H3s are in capitals. If one would stand out by a name that must keep its case, it and its siblings stay as typed. */
export function headingsInCapitals(headings: readonly Heading[]): Set<Heading> {
  const trail = new Trail<number>();
  const runs = new Map<string, Heading[]>();
  for (const [index, heading] of headings.entries()) {
    const level = heading.data?.isSection ? 1 : levelOf(heading);
    const key = `${level} under ${trail.enter(level, index).at(-1)}`;
    if (level === 2 || level === 3) (runs.get(key) ?? runs.set(key, []).get(key))?.push(heading);
  }
  return new Set([...runs.values()].filter((run) => !run.some(standsOut)).flat());
}
