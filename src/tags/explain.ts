/** The report of `--explain`: each decision on a page, with its line, its reason and its rule. */

import type { Decision } from "../rules/decisions.js";
import { locate } from "../support/messages.js";
import { oneLine, printable } from "../support/text.js";
import type { Page } from "../tree/page.js";
import { tagsOfPage } from "./list.js";
import type { TagTable } from "./table.js";

/** Why a tag that is not automatic exists, by the name that `--list-tags` gives its kind. */
const fixedKinds: Record<string, string> = {
  title: "it names the file",
  named: "you named it",
  heading: "it is the heading's own",
  term: "it is the term's own",
  anchor: "a link or a doc comment names this place",
  contents: "it names the contents",
  "doc-comment": "a doc comment defines it",
};

/** One line for each decision, as `README.md:3: dropped the badge "CI" [badges]`, which editors can jump to. */
export function explain(page: Page, table: TagTable): string {
  const fixed = [...tagsOfPage(page)].flatMap(([tag, { rule, place }]): Decision[] =>
    table.origins.has(tag) || !fixedKinds[rule]
      ? []
      : [{ rule: undefined, subject: place, reason: `tagged ${tag}, since ${fixedKinds[rule]}` }],
  );
  const rows = [...page.rules.made, ...fixed].map(({ rule, subject, reason }) => {
    const { path, point } = locate(subject);
    return {
      path: path || page.file.path,
      line: point?.line ?? 1,
      text: reason + (rule ? ` [${rule}]` : ""),
    };
  });
  const paths = [...new Set([page.file.path, ...rows.map(({ path }) => path)])];
  return rows
    .sort((a, b) => paths.indexOf(a.path) - paths.indexOf(b.path) || a.line - b.line)
    .map(({ path, line, text }) => `${oneLine(printable(`${path}:${line}: ${text}`))}\n`)
    .join("");
}
