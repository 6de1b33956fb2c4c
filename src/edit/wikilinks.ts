/** Links that name a heading by its text: `[[Heading]]`, `[[Page#Heading|text]]`, and pandoc's `[Heading]` and `[text][Heading]`. */

import type { Heading, PhrasingContent, Root } from "mdast";
import type { Position } from "unist";
import { oneLine } from "../support/text.js";
import { replaceInText, text } from "../tree/build.js";
import { Trail } from "../tree/outline.js";
import { oncePerRun, type Page } from "../tree/page.js";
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
function indexHeadings(index: Map<string, Heading>, { tree }: Page): Map<string, Heading> {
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

const indexOfAll = oncePerRun((pages) => pages.reduce(indexHeadings, new Map<string, Heading>()));

/** The keys of the headings that a wikilink may mean, the likeliest first. */
function keysOf(name: string): string[] {
  const [file = "", ...headings] = name.split("#");
  const inFile = `${keyOf(file.replace(/.*\/|\.md$/g, ""))}#${keyOf(headings.at(-1) ?? "")}`;
  return [...(headings.length > 0 ? [inFile] : []), keyOf(name), `${keyOf(name)}#`];
}

export function readWikilinks(tree: Root, page: Page, pages: readonly Page[]): void {
  let headings: Map<string, Heading> | undefined;
  const linkTo = (keys: string[], label: string, position?: Position): PhrasingContent[] | undefined => {
    headings ??= indexHeadings(new Map(), page);
    // The page's own headings come first.
    const target = keys.map((key) => headings?.get(key) ?? indexOfAll(pages).get(key)).find(Boolean);
    if (!target) return undefined;
    const reason = `made a link of ${quote(label)} in brackets, since it names the heading ${quote(target)}`;
    if (!page.rules.allow("guessed-links", { position }, reason)) return undefined;
    return [{ type: "link", url: "#", children: [text(label)], position, data: { target } }];
  };
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type === "link" || !node.value.includes("[[")) return undefined;
    return replaceInText(node, wikilink, ([, name = "", label], position) =>
      linkTo(keysOf(name), label ?? (name.split("#").at(-1) || name), position),
    );
  });
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type !== "paragraph" || !node.value.includes("[")) return undefined;
    return replaceInText(node, implicit, ([, label, name = ""], at) =>
      linkTo([`=${name}`], label ?? name, at),
    );
  });
}
