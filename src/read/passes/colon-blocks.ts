/** Pairs `:::` lines, and makes a block of what stands between them. */

import type { Nodes, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { checkLimit } from "../../support/limits.js";
import { joinLines, labelled, paragraph, paragraphIfAny, splitLines, text } from "../../tree/build.js";
import { checkDepth } from "../../tree/depth.js";
import type { ColonFence } from "../../tree/nodes.js";
import { textOf } from "../../tree/query.js";
import { append, rewrite, rewriteChildren } from "../../tree/walk.js";
import { type Fence, parseFence } from "../markdown/colon-fence.js";
import { parsePhrasing, type Reader } from "../reader.js";

/** Names that only arrange their body on a web page. */
const layoutNames = new Set([
  "",
  "center",
  "code-group",
  "column",
  "columns",
  "div",
  "left",
  "markdown-only",
  "raw",
  "right",
  "v-pre",
  "vimdoc-only",
]);

interface OpenBlock {
  node: ColonFence;
  fence: Fence;
  children: RootContent[];
}

/** In VitePress, `== Name` starts a tab. */
function labelTabs(children: readonly RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  let body = result;
  const lines: PhrasingContent[][] = [];
  const endParagraph = (): void => void body.push(...paragraphIfAny(joinLines(lines.splice(0))));
  for (const node of children) {
    if (node.type !== "paragraph") body.push(node);
    for (const line of node.type === "paragraph" ? splitLines(node.children) : []) {
      const [first, ...rest] = line;
      const name = first?.type === "text" ? /^={2,} (.*)/.exec(first.value)?.[1] : undefined;
      if (name === undefined) {
        lines.push(line);
        continue;
      }
      endParagraph();
      const tab = labelled([text(name), ...rest], [], 0, first?.position);
      result.push(tab);
      body = tab.children;
    }
    endParagraph();
  }
  return result;
}

/** In a code group, `[Name]` after the language names a block. */
function labelCode(children: readonly RootContent[]): RootContent[] {
  return children.map((node) => {
    const name = node.type === "code" ? /\[(.+)\]/.exec(node.meta ?? "")?.[1] : undefined;
    return name ? labelled([text(name)], [node], 0, node.position) : node;
  });
}

function toBlock({ node, fence, children }: OpenBlock, reader: Reader): RootContent[] {
  const { name, attributes } = fence;
  const { position } = node;
  if (name === "api" || name === "include") {
    const values = Object.fromEntries(attributes?.values ?? []);
    return [{ type: "containerDirective", name, attributes: values, children: children as [], position }];
  }
  const title = parsePhrasing(fence.title, node, reader);
  const [heading, body] = fence.kind === "whole" ? [[], [paragraph(title)]] : [title, children];
  const marks: PhrasingContent[] = attributes?.id
    ? [{ type: "anchor", id: attributes.id, position, data: { isAlwaysTagged: true } }]
    : [];
  if (name === "tabs") return [...paragraphIfAny(marks), ...labelTabs(body)];
  if (layoutNames.has(name))
    return [...paragraphIfAny([...marks, ...heading]), ...(name === "code-group" ? labelCode(body) : body)];
  if (name === "details")
    return [labelled([...marks, ...(heading.length > 0 ? heading : [text("Details")])], body, 0, position)];
  const kind = name.replaceAll("-", " ").toUpperCase();
  const isNamedTwice = textOf(heading).toUpperCase() === kind;
  const label = heading.length === 0 || isNamedTwice ? [text(kind)] : [text(`${kind}: `), ...heading];
  return [labelled([...marks, ...label], body, 2, position)];
}

function isCloser(node: RootContent | undefined): boolean {
  return node?.type === "colonFence" && parseFence(node.value).kind === "close";
}

/** Formatters indent a closer that follows a list, which puts it inside the last item. */
function takeNestedCloser(node: Nodes): boolean {
  if (!("children" in node)) return false;
  const last = node.children.at(-1);
  if (!isCloser(last)) return last !== undefined && takeNestedCloser(last);
  (node as Parent).children.pop();
  return true;
}

function pairFences(children: readonly RootContent[], reader: Reader): RootContent[] {
  const result: RootContent[] = [];
  const open: OpenBlock[] = [];
  const current = (): RootContent[] => open.at(-1)?.children ?? result;
  const close = (): void => {
    const block = open.pop();
    if (block) append(current(), toBlock(block, reader));
  };
  for (const node of children) {
    const fence = node.type === "colonFence" ? parseFence(node.value) : undefined;
    if (node.type === "colonFence" && fence && fence.kind !== "close") {
      checkLimit("nesting", open.push({ node, fence, children: [] }), node);
      if (fence.kind === "whole") close();
    } else if (fence && open.length > 0) {
      close();
    } else {
      current().push(node);
      while (open.length > 0 && takeNestedCloser(node)) close();
    }
  }
  for (const { node } of open) reader.warn(node, 'this block has no closing ":::"', "unpaired-fence");
  while (open.length > 0) close();
  return result;
}

export function readColonBlocks(tree: Root, reader: Reader): void {
  let hasFences = false;
  rewriteChildren(tree, (children) => {
    if (!children.some((node) => node.type === "colonFence")) return children;
    hasFences = true;
    return checkDepth(pairFences(children, reader));
  });
  if (!hasFences) return;
  rewrite(tree, (node) => {
    if (node.type !== "colonFence") return undefined;
    // A long run of colons is a rule that the author drew.
    if (node.value.length > 6) return [paragraph([text(node.value, node.position)])];
    reader.warn(node, 'this ":::" closes nothing', "unpaired-fence");
    return [];
  });
}
