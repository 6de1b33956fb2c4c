import type { Nodes, Root } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { checkLimit } from "../limits.js";
import type { Place } from "../messages.js";
import { cleanSource } from "../text.js";
import { keepAsTyped } from "./as-typed.js";
import { knowing } from "./construct.js";
import { elementTest } from "./elements.js";
import { type Syntax, syntaxFor } from "./extensions.js";
import { splitFrontMatter } from "./front-matter.js";

/** Moves positions to where the text stands in its file, and checks the tree's depth before anything recurses into it. */
export function locateNodes(tree: Root, origin: Place): void {
  const pending: [Nodes, number][] = [[tree, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (node.position && node.position.path === undefined) {
      node.position.path = origin.path;
      for (const point of [node.position.start, node.position.end]) {
        if (point.line === 1) point.column += origin.column - 1;
        point.line += origin.line - 1;
      }
    }
    checkLimit("nesting", depth, node);
    if (!("children" in node)) continue;
    const inner = node.type === "list" ? depth : depth + 1;
    for (const child of node.children) pending.push([child, inner]);
  }
}

/** Parses Markdown that starts at `origin`. `added` is the syntax of the user's own plugins. */
export function parseMarkdown(
  source: string,
  origin: Place,
  added?: Partial<Syntax>,
  defined: readonly string[] = [],
): Root {
  const syntax = syntaxFor(source, elementTest(source));
  if (defined.length > 0) syntax.micromarkExtensions.push(knowing(defined));
  const tree = unified()
    .data("micromarkExtensions", [...(added?.micromarkExtensions ?? []), ...syntax.micromarkExtensions])
    .data("fromMarkdownExtensions", [
      ...(added?.fromMarkdownExtensions ?? []),
      ...syntax.fromMarkdownExtensions,
    ])
    .use(remarkParse)
    .parse(source);
  locateNodes(tree, origin);
  keepAsTyped(tree, source);
  return tree;
}

export function parseFile(content: string, path: string, added?: Partial<Syntax>): Root {
  checkLimit("fileSize", Buffer.byteLength(content), { path });
  const [frontMatter, source] = splitFrontMatter(cleanSource(content), path);
  const tree = parseMarkdown(source, { path, line: 1, column: 1 }, added);
  if (frontMatter) tree.children.unshift(frontMatter);
  return tree;
}
