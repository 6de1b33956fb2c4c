/** Parses a run of HTML and Markdown siblings as one HTML fragment, in which comments stand for the Markdown. */

import type { Html, RootContent } from "mdast";
import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import type { Position } from "unist";
import { checkLimit } from "../../support/limits.js";
import { parse5 } from "../../support/packages.js";
import { cleanText } from "../../support/text.js";
import { positionsIn } from "../../tree/build.js";
import { elementTest, mayStayOpen, voidElements } from "../markdown/elements.js";

export interface Fragment {
  nodes: Dom.ChildNode[];
  /** The Markdown node that a comment stands for. */
  markdownOf: (comment: Dom.CommentNode) => RootContent | undefined;
  /** Where a node was typed. */
  positionOf: (node: Dom.ChildNode) => Position | undefined;
}

/** Stands for a `<` that starts no tag, and takes the same room, so that offsets hold. */
const lessThan = "\ufdd0";

export function restoreText(text: string): string {
  return cleanText(text).replaceAll(lessThan, "<");
}

const attributeValue = `"[^"]{0,100000}"|'[^'<>]*'`;
/** A whole tag: its attributes, then the slash that closes it. */
const tagEnd = String.raw`((?:\s(?:${attributeValue}|[^<>"])*?)?)(/?)>`;
/** A tag whose `>` was forgotten, which browsers forgive. */
const missingEnd = String.raw`((?:\s+[\w-]+=(?:${attributeValue}))*)(?=\s*(?:<|$))`;
const tag = new RegExp(String.raw`<(/?)([A-Za-z][\w-]*)(?:${tagEnd}|${missingEnd})|<!doctype[^<>]*>|<`, "gi");

/** The content of these would be read as text, Markdown's comments included. */
const rawTextElements = new Set(["iframe", "noscript"]);

/** A tag in a sentence that is bare and never closed, such as `<b>` or `<label>`, is a placeholder. */
function unclosedTags(children: readonly RootContent[]): Set<RootContent> {
  const open = new Map<string, RootContent[]>();
  for (const node of children) {
    const [, slash, name = ""] =
      (node.type === "html" && /^<(\/?)([A-Za-z][\w-]*)[^>]*(?<!\/)>$/.exec(node.value)) || [];
    if (!name || mayStayOpen(name.toLowerCase())) continue;
    const stack = open.get(name) ?? [];
    open.set(name, stack);
    if (slash) stack.pop();
    else stack.push(node);
  }
  return new Set(
    [...open.values()].flat().filter((node) => node.type === "html" && !node.value.includes("=")),
  );
}

/** Where a tag or a text starts in the fragment, and in its file. */
interface Segment {
  start: number;
  position: Position | undefined;
}

function findSegment(segments: readonly Segment[], offset: number): Segment | undefined {
  let [low, high] = [0, segments.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((segments[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return segments[low];
}

export function parseSiblings(children: readonly RootContent[], isInline: boolean): Fragment {
  const placeholders = isInline ? unclosedTags(children) : new Set();
  const htmlNodes = children.filter((node): node is Html => node.type === "html");
  const isElement = elementTest(htmlNodes.map((node) => node.value).join("\n"));
  const segments: Segment[] = [];
  // One wrapper, since parse5 takes quadratic time to hand over many top-level nodes.
  let source = "<x-root>";
  let joinedOffset = 0;
  children.forEach((node, index) => {
    if (node.type !== "html") {
      source += `<!--${index}-->`;
      return;
    }
    const positionAt = positionsIn(node);
    const add = (piece: string, offset: number): void => {
      segments.push({ start: source.length, position: positionAt(offset) });
      source += piece;
    };
    let done = 0;
    for (const match of node.value.matchAll(tag)) {
      const [whole, slash, typed, closed, selfClosing, unclosed] = match;
      add(node.value.slice(done, match.index), done);
      done = match.index + whole.length;
      // The Markdown parser has judged each inline tag already, with the whole file in view.
      const isMarkup =
        whole !== "<" && !placeholders.has(node) && (isInline || isElement(joinedOffset + match.index));
      const lower = typed?.toLowerCase() ?? "";
      const name = rawTextElements.has(lower) ? "video" : lower;
      // Authors mean `<video />` to be closed, though HTML would leave it open.
      const end = selfClosing && !voidElements.has(name) ? `</${name}>` : "";
      if (!isMarkup) add(whole.replaceAll("<", lessThan), match.index);
      else if (typed) add(`<${slash}${name}${closed ?? unclosed}>${end}`, match.index);
    }
    add(node.value.slice(done) + (isInline ? "" : "\n"), done);
    joinedOffset += node.value.length + 1;
  });

  const positionOf: Fragment["positionOf"] = (node) =>
    findSegment(segments, node.sourceCodeLocation?.startOffset ?? 0)?.position;
  const { defaultTreeAdapter, parseFragment } = parse5();
  let depth = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: (element) => checkLimit("nesting", ++depth - 2, { position: positionOf(element) }),
    onItemPop: () => void depth--,
  };
  const fragment = parseFragment(source, { treeAdapter, sourceCodeLocationInfo: true });
  return { nodes: fragment.childNodes, positionOf, markdownOf: (comment) => children[Number(comment.data)] };
}
