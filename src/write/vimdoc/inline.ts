import type { Emphasis, Nodes, PhrasingContent } from "mdast";
import { oneLine, percentDecode } from "../../support/text.js";
import { assignedTags, isSelfDescribing, oldTagsOf, textOf } from "../../tree/query.js";
import { walk } from "../../tree/walk.js";
import type { Span } from "../layout/span.js";
import { toWords, type Word } from "../layout/words.js";
import { upperCase } from "./case.js";

export interface Style {
  /** Code loses its backticks, which Vim would hide in a column or show in a heading. */
  isCodeBare?: boolean;
  /** No emphasis and no links: for a heading or a label. */
  isPlain?: boolean;
  isUpperCase?: boolean;
  /** The caller writes the tags. */
  omitsTags?: boolean;
  /** The tags have been written already, and are only words here. */
  isRepeat?: boolean;
}

/** Whether code is read as it should be without its backticks. A heading never has them. */
function mayBeBare(code: string, style: Style): boolean {
  if (!style.isCodeBare || code.trim() === "") return false;
  if (style.isPlain) return true;
  // Bare code may be wrapped, which would turn the end of a comment into code.
  if (!/[^!-/:-@[-`{-~]/.test(code) || /\s(--|#|\/\/|")\s[^"]*\s[^"]*$/.test(code)) return false;
  // Wrapping would also shorten the blanks in a string.
  if (/(["']) *[^"' ]* {2}[^"']*\1/.test(code.slice(0, 200))) return false;
  // Backticks around one of its words would be copied with it.
  if (!/[*|{']/.test(code)) return true;
  const words = toWords([span("text", code)]).map((word) => word.text);
  return words.join(" ") === oneLine(code);
}

/** Quotes show the edges of code that backticks cannot: Vim hides those, and no span can hold one. */
function withEdges(code: string): string {
  const hasBlankEnd = /^ | $/.test(code) && code.trim().length <= 4;
  return hasBlankEnd || /^[^`"]+`[^`]*$/.test(code) ? `"${code}"` : code;
}

/** A URL as the help shows it, between `<` and `>`. */
function shownUrl(url: string): string {
  return url.replace(/^mailto:/i, "").replace(/[\s|`<>]/g, encodeURIComponent);
}

/** Underscores stress a word or two. Around a sentence or a lead-in they are only noise. */
function isAside(emphasis: Emphasis): boolean {
  const said = textOf(emphasis).trim();
  return said.endsWith(":") || said.split(" ", 7).length > 6;
}

function span(kind: Span["kind"], text: string): Span {
  return { kind, text };
}

/** Puts a delimiter tight around some text, inside any blanks at its ends. */
function surround(delimiter: string, spans: readonly Span[]): Span[] {
  const hasText = ({ kind, text }: Span): boolean =>
    kind !== "break" && (kind !== "text" || text.trim() !== "");
  const [first, last] = [spans.findIndex(hasText), spans.findLastIndex(hasText)];
  // A link must not touch what is before it, and matters more than emphasis.
  if (delimiter === "_" && spans[first]?.kind === "link") return [...spans];
  return spans.flatMap(({ kind, text }, index) => {
    if (index !== first && index !== last) return [span(kind, text)];
    const [start, end] = [index === first ? delimiter : "", index === last ? delimiter : ""];
    if (kind !== "text") return [span("text", start), span(kind, text), span("text", end)];
    const [before, after] = [/^\s/.test(text) ? " " : "", /\s$/.test(text) ? " " : ""];
    return [span("text", before + start + text.trim() + end + after)];
  });
}

/** `open` holds the delimiters that are around the nodes already. */
function toSpans(nodes: readonly PhrasingContent[], style: Style, open = ""): Span[] {
  const delimited = (delimiter: string, children: readonly PhrasingContent[]): Span[] =>
    open.includes(delimiter)
      ? toSpans(children, style, open)
      : surround(delimiter, toSpans(children, style, open + delimiter));

  return nodes.flatMap((node): Span | Span[] => {
    switch (node.type) {
      case "text":
        return span("text", style.isUpperCase ? upperCase(node.value) : node.value);
      case "inlineCode":
        return span(mayBeBare(node.value, style) ? "text" : "code", withEdges(node.value));
      case "break":
        return style.isPlain ? span("text", " ") : span("break", "");
      case "emphasis":
        return style.isPlain || isAside(node)
          ? toSpans(node.children, style, open)
          : delimited("_", node.children);
      case "delete":
        return delimited("~~", node.children);
      case "helpLink":
        return span(style.isPlain ? "text" : "link", node.tag);
      case "vimTag":
        return style.omitsTags ? [] : span(style.isRepeat ? "text" : "tag", node.name);
      case "link": {
        const label = toSpans(node.children, style, open);
        if (style.isPlain) return label;
        if (node.data?.isPath) {
          const path = percentDecode(node.url);
          return isSelfDescribing(node) ? span("text", path) : [...label, span("text", ` (${path})`)];
        }
        const url = span("url", shownUrl(node.url));
        return isSelfDescribing(node) ? url : [...label, span("text", " "), url];
      }
      default:
        // Strong text, since stars are tag syntax, and whatever a user's plugin has added.
        if ("children" in node) return toSpans(node.children, style, open);
        return "value" in node ? span("text", node.value) : [];
    }
  });
}

export function wordsOf(nodes: readonly PhrasingContent[], style: Style = {}): Word[] {
  return toWords(toSpans(nodes, style));
}

/** The tags to write beside or above a node: its own, its anchors' and, if asked, those named in it. */
export function tagsOf(node: Nodes, withNamed: boolean): string[] {
  const tags = new Set<string>();
  walk(node, (child) => {
    if (child.type === "vimTag" && withNamed) tags.add(child.name);
    for (const tag of assignedTags(child)) tags.add(tag);
    if (child !== node) for (const tag of oldTagsOf(child)) tags.add(tag);
  });
  return [...tags];
}
