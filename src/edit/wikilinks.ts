import type { Heading, Root } from "mdast";
import { letters } from "../support/text.js";
import { replaceInText, text } from "../tree/build.js";
import { textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

const wikilink = /\[\[#?([^[\]|\n]{1,200})(?:\|([^[\]\n]{1,200}))?\]\]/g;

/** `[[Heading]]` and `[[Heading|text]]` are links if the heading exists. */
export function readWikilinks(tree: Root): void {
  let headings: Map<string, [Heading, number]> | undefined;
  const keyOf = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim();
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type === "link" || !node.value.includes("[[")) return undefined;
    headings ??= new Map(
      collect(tree, "heading")
        .map((heading, index): [string, [Heading, number]] => [keyOf(textOf(heading)), [heading, index]])
        .reverse(),
    );
    return replaceInText(node, wikilink, ([, name = "", label], position) => {
      const [heading, index] = (letters(name) && headings?.get(keyOf(name))) || [];
      if (!heading) return undefined;
      const anchor = `panvimdoc:heading-${index}`;
      heading.data = { ...heading.data, anchors: [...new Set([...(heading.data?.anchors ?? []), anchor])] };
      return [{ type: "link", url: `#${anchor}`, children: [text(label ?? name)], position }];
    });
  });
}
