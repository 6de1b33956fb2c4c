/** Mends the nodes that only the source text can explain. */

import type { Link, Paragraph, Parent, Root, RootContent, Text } from "mdast";
import type { Directives } from "mdast-util-directive";
import type { Node } from "unist";
import { failure } from "../../support/messages.js";
import { cleanText, dedent, showControls } from "../../support/text.js";
import { isJoinable, replaceInText, text } from "../../tree/build.js";
import { holdsPhrasing } from "../../tree/query.js";
import { collect, rewrite } from "../../tree/walk.js";
import { parseAttributes } from "./attributes.js";
import { elementTest } from "./elements.js";

export function sourceOf(node: Node, source: string): string {
  return source.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0);
}

/** A tag's name is taken from the source, since Markdown would change `__index` or `<Plug>(a_b_)`. */
function mendDirective(node: Directives, source: string): RootContent[] | undefined {
  const { position } = node;
  const typed = sourceOf(node, source);
  if (node.type !== "textDirective") return undefined;
  const label = /^:vim-(tag|ref)\[(.+)\]/s.exec(typed);
  if (!label) return node.name.startsWith("vim-") ? [text(typed, position)] : undefined;
  const name = (label[2] ?? "")
    .trim()
    .replace(/^`(.+)`$/, "$1")
    .replace(/\\([[\]\\])/g, "$1");
  return [
    label[1] === "tag" ? { type: "vimTag", name, position } : { type: "helpLink", tag: name, position },
  ];
}

/** `<lua:x>`, `me@example.com` and `www.example.com` are links to Markdown, and are written as typed. */
function mendAutolink(node: Link, source: string): RootContent[] | undefined {
  const typed = sourceOf(node, source);
  return /^(\[|<?(\w+:\/\/|mailto:))/i.test(typed) || !typed ? undefined : [text(typed, node.position)];
}

/** In `H~2~O`, the tildes strike nothing out. */
function mendSubscript(node: RootContent, source: string): RootContent[] | undefined {
  const typed = sourceOf(node, source);
  const isInWord = /\w/.test(source[(node.position?.start.offset ?? 0) - 1] ?? "");
  return isInWord && /^~[^\s~]+~$/.test(typed) ? [text(typed, node.position)] : undefined;
}

/** Display math keeps its lines, as code. */
function mendMath(node: Paragraph, source: string): RootContent[] | undefined {
  if (!source.startsWith("$$\n", node.position?.start.offset)) return undefined;
  const [first = "", ...rest] = sourceOf(node, source).split("\n");
  const lines = dedent(rest.map((line) => line.replace(/^(?: *>)+/, "")));
  return lines.at(-1)?.trim() === "$$"
    ? [{ type: "code", value: [first, ...lines].join("\n"), position: node.position }]
    : undefined;
}

/** remark-directive wants quotes around a value such as `<Plug>(x)`, and makes text of a directive without them. */
function mendLeaf(node: Paragraph, source: string): RootContent[] | undefined {
  if (!source.startsWith("::", node.position?.start.offset)) return undefined;
  const [, name, list = ""] = /^::(api|include)\{(.*)\}$/.exec(sourceOf(node, source)) ?? [];
  if (!name) return undefined;
  const values = parseAttributes(list)?.values;
  if (!values) throw failure(node, `the attributes of ::${name} must look like {file=path name="a b"}`, name);
  return [
    {
      type: "leafDirective",
      name,
      attributes: Object.fromEntries(values),
      children: [],
      position: node.position,
    },
  ];
}

/** A bar in each of its spellings, or an escaped backslash, which escapes nothing after it. */
const typedBar = /\\?\||\\\\|&(?:#0*124|#x0*7c|vert|verbar);/gi;

/** Gives each escaped bar a node of its own, so that it is no part of a `|link|`. */
function splitAtEscapedBars(node: Text, source: string): RootContent[] | undefined {
  if (!/\|[^\s|]+\|/.test(node.value)) return undefined;
  const bars = (sourceOf(node, source).match(typedBar) ?? []).filter((bar) => bar !== "\\\\").values();
  return replaceInText(node, /\|/g, (_, position) =>
    (bars.next().value ?? "|") === "|" ? undefined : [{ ...text("|", position), data: { isEscaped: true } }],
  );
}

function joinTexts(parent: Parent): void {
  let before: RootContent | undefined;
  parent.children = parent.children.filter((node) => {
    if (!isJoinable(node) || !isJoinable(before)) {
      before = node;
      return true;
    }
    before.value += node.value;
    if (before.position && node.position) before.position.end = node.position.end;
    return false;
  });
}

export function keepAsTyped(tree: Root, source: string): void {
  rewrite(tree, (node) => {
    if (node.type === "text") {
      node.value = cleanText(node.value);
      return splitAtEscapedBars(node, source);
    }
    if (holdsPhrasing(node) && "children" in node) joinTexts(node);
    if (node.type === "inlineCode") node.value = showControls(node.value);
    if (node.type === "delete") return mendSubscript(node, source);
    if (node.type === "link") return mendAutolink(node, source);
    if (node.type === "paragraph") return mendMath(node, source) ?? mendLeaf(node, source);
    if (node.type === "textDirective" || node.type === "leafDirective") {
      node.data = { ...node.data, typed: sourceOf(node, source) };
      return mendDirective(node, source);
    }
    return undefined;
  });
}

/** Another parser has read `<leader>` as HTML. */
export function keysToText(tree: Root): void {
  const isElement = elementTest(
    collect(tree, "html")
      .map((node) => node.value)
      .join("\n"),
  );
  let offset = 0;
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return undefined;
    const isMarkup = isElement(offset + node.value.indexOf("<"));
    offset += node.value.length + 1;
    return isMarkup || !holdsPhrasing(parent) ? undefined : [text(node.value, node.position)];
  });
}
