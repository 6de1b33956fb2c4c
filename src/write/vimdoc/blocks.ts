/** Hands each block to its handler, and decides the spacing between blocks. */

import type { RootContent } from "mdast";
import { paragraph, text, toBlocks } from "../../tree/build.js";
import { levelOf } from "../../tree/headings.js";
import type { Labelled } from "../../tree/nodes.js";
import { append } from "../../tree/walk.js";
import { emptyLine, indent, type Line } from "../layout/lines.js";
import { renderCode } from "./code.js";
import { renderContents } from "./contents.js";
import { allowedIndent, type Context, frameOf, inside } from "./context.js";
import { renderEntry } from "./entry.js";
import { renderColumnHeading, renderHeading } from "./heading.js";
import { renderHelpText } from "./help-text.js";
import { renderList } from "./list.js";
import { renderParagraph, renderVerbatim } from "./paragraph.js";
import { renderTable } from "./table.js";

function renderIndented(nodes: readonly RootContent[], context: Context, wanted: number): Line[] {
  const by = allowedIndent(context, wanted);
  return indent(renderBlocks(nodes, inside(context, by)), by);
}

function renderLabelled(node: Labelled, context: Context): Line[] {
  const [label, ...body] = node.children;
  if (label?.type !== "label") return renderBlocks(node.children, context);
  const head = renderColumnHeading(label, context);
  const lines = renderIndented(body, context, node.indent);
  // An indented body is seen to belong to its label. Any other is set off, as under a heading.
  const isSetOff = head.length > 0 && lines.length > 0 && (node.indent === 0 || lines[0]?.fixed === "flush");
  return [...head, ...(isSetOff ? [emptyLine] : []), ...lines];
}

function renderBlock(node: RootContent, before: RootContent | undefined, context: Context): Line[] {
  switch (node.type) {
    case "paragraph":
      return renderParagraph(node, context);
    case "heading":
      return renderHeading(node, context);
    case "code":
      return renderCode(node, context);
    case "list":
      return renderList(node, context);
    case "table":
      return renderTable(node, context);
    case "blockquote":
      // Below a list, an indent would make it a part of the last item.
      return renderIndented(node.children, context, before?.type === "list" ? 0 : 2);
    case "labelled":
      return renderLabelled(node, context);
    case "entry":
      return renderEntry(node, context);
    case "contents":
      return renderContents(node, context);
    case "helpText":
      return renderHelpText(node, context);
    case "verbatim":
      return renderVerbatim(node, context);
    case "thematicBreak":
      // After a rule of hyphens, Neovim would take the next line for a heading.
      return [{ text: "─".repeat(Math.max(1, frameOf(context).width)) }];
    case "definition":
    case "footnoteDefinition":
    case "yaml":
    case "comment":
      return [];
    default:
      // A node from a user's plugin keeps its text.
      if ("children" in node) return renderBlocks(toBlocks(node.children), context);
      return "value" in node ? renderParagraph(paragraph([text(node.value)]), context) : [];
  }
}

function isOneLineEntry(node: RootContent): boolean {
  return node.type === "entry" && node.data?.isPacked === true;
}

function emptyLinesBetween(before: RootContent, after: RootContent, isTight: boolean): number {
  if (isOneLineEntry(before) && isOneLineEntry(after)) return 0;
  if (before.type === "heading" && before.data?.isEntry && after.type !== "heading") return 0;
  if (after.type === "heading" && !after.data?.isEntry && (levelOf(after) <= 2 || after.data?.isSection))
    return before.type === "contents" && after.data?.isSection ? 1 : 2;
  return isTight && before.type === "paragraph" && (after.type === "list" || after.type === "helpText")
    ? 0
    : 1;
}

export function renderBlocks(
  nodes: readonly RootContent[],
  context: Context,
  isTight = false,
  onBlock?: (lines: readonly Line[], node: RootContent) => void,
): Line[] {
  const lines: Line[] = [];
  let before: RootContent | undefined;
  /** The depth of the heading that is an entry, while its text lasts. */
  let entryDepth = 0;
  for (const node of nodes) {
    if (node.type === "heading" && node.depth <= entryDepth) entryDepth = 0;
    const by = entryDepth > 0 ? allowedIndent(context, 4) : 0;
    const inner = by > 0 ? { ...inside(context, by), isInEntry: true } : context;
    const block = renderBlock(node, before, inner);
    const own = by > 0 ? indent(block, by) : block;
    if (node.type === "heading" && node.data?.isEntry) entryDepth ||= node.depth;
    if (own.length === 0) continue;
    onBlock?.(own, node);
    if (before) {
      const isUnderTags =
        lines.at(-1)?.fixed === "tags" &&
        (own[0]?.fixed !== "flush" || (node.type === "heading" && levelOf(node) > 2));
      const count = isUnderTags ? 0 : emptyLinesBetween(before, node, isTight && own[0]?.fixed !== "tags");
      append(lines, Array<Line>(count).fill(emptyLine));
    }
    append(lines, own);
    before = node;
  }
  return lines;
}
