/** pandoc's braces after code, a link, an image or bracketed text, and its raw `{=format}`. `[x]{2}` and `{motion}` are text. */

import type { Code, InlineCode, Root, RootContent, Text } from "mdast";
import { inlineCode, mergeText, text } from "../../tree/build.js";
import { textOf } from "../../tree/query.js";
import { append, rewriteChildren } from "../../tree/walk.js";
import { type Attributes, parseAttributes } from "../markdown/attributes.js";

/** Raw text is for one format alone. Ours are HTML and vimdoc. */
function raw(format: string, node: Code | InlineCode): RootContent[] {
  if (/^html5?$/.test(format)) return [{ type: "html", value: node.value, position: node.position }];
  if (format !== "vimdoc") return [];
  return [node.type === "code" ? { ...node, lang: format } : text(node.value, node.position)];
}

function anchorOf({ id }: Attributes, at: RootContent): RootContent[] {
  return id ? [{ type: "anchor", id, position: at.position }] : [];
}

/** What stands in place of a node, if the text after it starts with its attributes. Those leave the text. */
function withAttributes(node: RootContent, next: RootContent | undefined): RootContent[] {
  if (next?.type !== "text" || !/^(link|image|inlineCode)/.test(node.type)) return [node];
  const [braces = "", inner = ""] = /^\{([^{}\n]{1,300})\}/.exec(next.value) ?? [];
  const isLink = /^(link|image)/.test(node.type);
  const format = node.type === "inlineCode" ? /^=(\w+)$/.exec(inner)?.[1] : undefined;
  const attributes = (isLink ? /^\s*([.#]\p{L}|[\w-]+=)/u : /^\s*(\.|#:?)\p{L}/u).test(inner)
    ? parseAttributes(inner)
    : undefined;
  // The marks for notes are ours, and are read later.
  if (/^\.(no-)?note$/.test(inner) || !(format || attributes)) return [node];
  next.value = next.value.slice(braces.length);
  return attributes ? [...anchorOf(attributes, node), node] : raw(format as string, node as InlineCode);
}

const spanEnd = /\]\{(\s*[.#]\p{L}[^{}\n]{0,300})\}/gu;

/** Takes the brackets and attributes off each span that ends in a text. It may start in one of the nodes before. */
function readSpans(node: Text, result: RootContent[]): void {
  let done = 0;
  for (const match of node.value.matchAll(spanEnd)) {
    const attributes = parseAttributes(match[1] as string);
    result.push(text(node.value.slice(done, match.index), node.position));
    done = match.index;
    const from = Math.max(0, result.length - 20);
    const at =
      from + result.slice(from).findLastIndex((each) => each.type === "text" && /[[\]]/.test(each.value));
    const opener = at >= from ? result[at] : undefined;
    if (!attributes || opener?.type !== "text") continue;
    const bracket = opener.value.lastIndexOf("[");
    if (bracket < opener.value.lastIndexOf("]")) continue;
    const content = [text(opener.value.slice(bracket + 1), opener.position), ...result.splice(at + 1)];
    opener.value = opener.value.slice(0, bracket);
    const shown = attributes.classes.includes("kbd") ? [inlineCode(textOf(content))] : content;
    append(result, [...anchorOf(attributes, node), ...shown]);
    done += match[0].length;
  }
  result.push(done === 0 ? node : text(node.value.slice(done), node.position));
}

export function readInlineAttributes(tree: Root): void {
  const isCandidate = (node: RootContent): boolean =>
    node.type === "text"
      ? /^\{|\]\{/.test(node.value)
      : node.type === "code" && node.lang?.startsWith("{=") === true;
  rewriteChildren(tree, (children) => {
    if (!children.some(isCandidate)) return children;
    const result: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const format = node.type === "code" ? /^\{=(\w+)\}$/.exec(node.lang ?? "")?.[1] : undefined;
      if (node.type === "text") readSpans(node, result);
      else if (node.type === "code" && format) append(result, raw(format, node));
      else append(result, withAttributes(node, children[index + 1]));
    }
    return mergeText(result).filter((node) => node.type !== "text" || node.value !== "");
  });
}
