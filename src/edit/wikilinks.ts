/** Links that name a heading by its text: `[[Heading]]`, `[[Page#Heading|text]]`, and pandoc's `[Heading]` and `[text][Heading]`. */

import type { Heading, PhrasingContent, Root } from "mdast";
import type { Position } from "unist";
import { oneLine } from "../support/text.js";
import { replaceInText, text } from "../tree/build.js";
import { Trail } from "../tree/outline.js";
import type { Page } from "../tree/page.js";
import { quote, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

const wikilink = /\[\[#?([^[\]|\n]{1,200})(?:\|([^[\]\n]{1,200}))?\]\]/g;
/** Unlike `[count]` or `a[I]`, it starts with a capital and stands apart. */
const implicit = /(?<![^\s("])(?:\[([^[\]\n]{1,200})\])?\[(\p{Lu}[^[\]\n]{1,200})\](?:\[\])?(?![\w[(])/gu;

function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Each heading by its text, and by that after the name of its file or of a heading above it. */
function indexHeadings({ tree }: Page, index = new Map<string, Heading>()): Map<string, Heading> {
  const trail = new Trail<string>();
  for (const heading of collect(tree, "heading")) {
    const said = oneLine(textOf(heading)).slice(0, 300);
    const key = keyOf(said);
    const above = trail.enter(heading.depth, key).filter(Boolean);
    if (!key) continue;
    const file = keyOf(/([^/]*?)(\.\w+)?$/.exec(heading.position?.path ?? "")?.[1] ?? "");
    for (const name of [key, `${file}#`, `=${said}`, ...[file, ...above].map((page) => `${page}#${key}`)])
      if (!index.has(name)) index.set(name, heading);
  }
  return index;
}

const sharedIndexes = new WeakMap<readonly Page[], Map<string, Heading>>();

function indexOfAll(pages: readonly Page[]): Map<string, Heading> {
  const index = sharedIndexes.get(pages) ?? pages.reduce((all, page) => indexHeadings(page, all), new Map());
  sharedIndexes.set(pages, index);
  return index;
}

export function readWikilinks(tree: Root, page: Page, pages: readonly Page[]): void {
  let headings: Map<string, Heading> | undefined;
  const linkTo = (
    keys: string[],
    label: string,
    position: Position | undefined,
  ): PhrasingContent[] | undefined => {
    headings ??= indexHeadings(page);
    // The page's own headings come first.
    const target = keys.map((key) => headings?.get(key) ?? indexOfAll(pages).get(key)).find(Boolean);
    if (!target) return undefined;
    const reason = `made a link of ${quote(label)} in brackets, since it names the heading ${quote(target)}`;
    if (!page.rules.allow("guessed-links", { position }, reason)) return undefined;
    return [{ type: "link", url: "#", children: [text(label)], position, data: { target } }];
  };
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type === "link" || !node.value.includes("[[")) return undefined;
    return replaceInText(node, wikilink, ([, name = "", label], position) => {
      const parts = name.split("#");
      const inPage =
        parts.length > 1
          ? [`${keyOf(parts[0]?.replace(/.*\/|\.md$/g, "") ?? "")}#${keyOf(parts.at(-1) ?? "")}`]
          : [];
      return linkTo([...inPage, keyOf(name), `${keyOf(name)}#`], label ?? (parts.at(-1) || name), position);
    });
  });
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type !== "paragraph" || !node.value.includes("[")) return undefined;
    return replaceInText(node, implicit, ([, label, name = ""], position) =>
      linkTo([`=${name}`], label ?? name, position),
    );
  });
}
