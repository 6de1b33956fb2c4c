import type { Nodes, PhrasingContent } from "mdast";
import { type Span, toWords, type Word } from "../layout/words.js";
import { isSelfDescribing, textOf } from "../tree/query.js";
import { walk } from "../tree/walk.js";

export interface Style {
  /** Code loses its backticks, which Vim would hide in a column or show in a heading. */
  isCodeBare?: boolean;
  /** No emphasis and no links: for a heading or a label. */
  isPlain?: boolean;
  isUpperCase?: boolean;
  /** The caller writes the tags. */
  omitsTags?: boolean;
}

/** Keys, Ex commands, scoped variables and URLs, whose case matters. */
const caseSensitive = /(<[^\s<>]+>(?:\([^\s()]*\))?|(?<!\S):[A-Za-z]\S*|\b[abglstvw]:\w\S*|\bhttps?:\/\/\S+)/;

function upperCase(text: string): string {
  return text
    .split(caseSensitive)
    .map((part, index) => (index % 2 ? part : part.toUpperCase()))
    .join("");
}

/** A URL as the help shows it, between `<` and `>`. */
function shownUrl(url: string): string {
  return url.replace(/^mailto:/i, "").replace(/[\s|`<>]/g, encodeURIComponent);
}

function toSpans(nodes: readonly PhrasingContent[], style: Style): Span[] {
  const spans: Span[] = [];
  const add = (kind: Span["kind"], text: string): void => void spans.push({ kind, text });
  const open = new Set<string>();

  /** Puts a delimiter tight around the children's text. */
  const surround = (delimiter: string, children: readonly PhrasingContent[]): void => {
    const content = textOf(children);
    const isDelimited = content.trim() !== "" && !open.has(delimiter);
    const start = spans.length;
    if (isDelimited) open.add(delimiter);
    children.forEach(visit);
    if (!isDelimited) return;
    open.delete(delimiter);
    const inner = spans.splice(start);
    const hasText = (span: Span): boolean =>
      span.kind !== "break" && (span.kind !== "text" || span.text.trim() !== "");
    const [first, last] = [inner.findIndex(hasText), inner.findLastIndex(hasText)];
    inner.forEach(({ kind, text }, index) => {
      const isText = kind === "text";
      if (index === first) add("text", isText && /^\s/.test(text) ? ` ${delimiter}` : delimiter);
      const started = isText && index === first ? text.trimStart() : text;
      add(kind, isText && index === last ? started.trimEnd() : started);
      if (index === last) add("text", isText && /\s$/.test(text) ? `${delimiter} ` : delimiter);
    });
  };

  const visit = (node: PhrasingContent): void => {
    switch (node.type) {
      case "text":
        return add("text", style.isUpperCase ? upperCase(node.value) : node.value);
      case "inlineCode":
        return add(style.isCodeBare && node.value.trim() ? "text" : "code", node.value);
      case "break":
        return style.isPlain ? add("text", " ") : add("break", "");
      case "emphasis":
        return style.isPlain ? node.children.forEach(visit) : surround("_", node.children);
      case "delete":
        return surround("~~", node.children);
      case "helpLink":
        return add(style.isPlain ? "text" : "link", node.tag);
      case "vimTag":
        return style.omitsTags ? undefined : add("tag", node.name);
      case "link":
        if (style.isPlain) return node.children.forEach(visit);
        if (!isSelfDescribing(node)) {
          node.children.forEach(visit);
          add("text", " ");
        }
        return add("url", shownUrl(node.url));
      default:
        // Strong text, since stars are tag syntax, and whatever a user's plugin has added.
        if ("children" in node) node.children.forEach(visit);
        else if ("value" in node) add("text", node.value);
    }
  };
  nodes.forEach(visit);
  return spans;
}

export function wordsOf(nodes: readonly PhrasingContent[], style: Style = {}): Word[] {
  return toWords(toSpans(nodes, style));
}

/** The tags to write beside or above a node: its own, its anchors' and, if asked, those named in it. */
export function tagsOf(node: Nodes, withNamed: boolean): string[] {
  const tags = new Set<string>();
  walk(node, (child) => {
    if (child.type === "vimTag" && withNamed) tags.add(child.name);
    for (const tag of child.data?.tags ?? []) tags.add(tag);
  });
  return [...tags];
}
