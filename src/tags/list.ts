/** The report of `--list-tags`: each tag, with its source line and the rule that gave it. */

import type { Nodes } from "mdast";
import { placeOf } from "../support/messages.js";
import { isRawVimdoc, lineOfCode } from "../tree/code.js";
import type { Page } from "../tree/page.js";
import { assignedTags, oldTagsOf } from "../tree/query.js";
import { walk } from "../tree/walk.js";
import { scanTags } from "../vim/syntax.js";
import type { Origin, TagTable } from "./table.js";

function ruleOf({ type, data }: Nodes): string {
  return data && "wantedTags" in data ? "doc-comment" : type;
}

export function tagsOfPage(page: Page): Map<string, Origin> {
  const { settings, tree, file, topTags = [], descriptionTags = [] } = page;
  const top = { path: file.path ?? "", line: 1, column: 1 };
  const found = new Map(
    [settings.fileTag, ...descriptionTags, ...topTags].map((tag) => [tag, { rule: "title", place: top }]),
  );
  for (const tag of page.title?.data?.oldTags ?? []) found.set(tag, { rule: "old-link", place: top });
  walk(tree, (node) => {
    const place = node.position ? placeOf(node) : top;
    if (node.type === "vimTag") found.set(node.name, { rule: "named", place });
    for (const tag of assignedTags(node)) if (!found.has(tag)) found.set(tag, { rule: ruleOf(node), place });
    for (const tag of oldTagsOf(node)) found.set(tag, { rule: "old-link", place });
    if (node.type === "helpText" || (node.type === "code" && isRawVimdoc(node)))
      for (const { name, line } of scanTags(node.value))
        found.set(name, {
          rule: "named",
          place: { ...place, line: node.type === "code" ? lineOfCode(node, line) : place.line + line },
        });
  });
  return found;
}

/** One line for each tag, as `README.md:12: :DemoOpen (command, automatic)`, which editors can jump to. */
export function listTags(pages: readonly Page[], table: TagTable): string {
  const lines = pages.flatMap((page) =>
    [...tagsOfPage(page)].map(([tag, own]) => {
      const automatic = table.origins.get(tag);
      const { rule, place } = automatic ?? own;
      return `${place.path || page.file.path}:${place.line}: ${tag} (${rule}${automatic ? ", automatic" : ""})\n`;
    }),
  );
  return lines.join("");
}
