import type { List, ListItem } from "mdast";
import { widthOf } from "../../support/width.js";
import { startingWith, text } from "../../tree/build.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import { emptyLine, hang, indent, type Line } from "../layout/lines.js";
import { allowedIndent, type Context, inside } from "./context.js";
import { placeEntryTags } from "./entry-tags.js";
import { withNamesAsTags } from "./names-as-tags.js";
import { renderWordColumns } from "./word-columns.js";

/** A task's text hangs under itself, and what follows stands under the box. */
function renderTask(item: ListItem, box: string, context: Context): Line[] {
  const blocks = startingWith([], item.children);
  const rest = blocks.slice(1);
  const said = context.blocks(blocks.slice(0, 1), inside(context, box.length));
  const task = said.some((line) => !line.fixed)
    ? hang(box, said, box.length)
    : [...said, { text: box.trimEnd() }];
  const more = context.blocks(rest, context, !item.spread);
  const gap = more.length > 0 && (item.spread || rest[0]?.type !== "list") ? [emptyLine] : [];
  return [...task, ...gap, ...more];
}

function renderItem(item: ListItem, marker: string, context: Context): Line[] {
  // A heading stands at the margin, where a bullet has no place. A number becomes a part of it.
  const [first] = item.children;
  if (first?.type === "heading" && !item.data?.marker) {
    if (marker !== "- " && !textOf(first).startsWith(marker)) first.children.unshift(text(marker));
    return context.blocks(item.children, context);
  }
  const by = allowedIndent(context, widthOf(marker));
  const box = typeof item.checked === "boolean" ? `[${item.checked ? "x" : " "}] ` : "";
  // With no room left to indent, the marker is the item's first word.
  if (by === 0)
    return context.blocks(startingWith([text(marker + box)], item.children), context, !item.spread);
  const inner = inside(context, by);
  // A bullet before a block of code would stand alone.
  if (marker === "- " && !box && item.children[0]?.type === "code")
    return indent(context.blocks(item.children, inner), by);
  const lines = box ? renderTask(item, box, inner) : context.blocks(item.children, inner, !item.spread);
  return hang(marker, lines, by);
}

function renderItems(node: List, context: Context): Line[] {
  const columns = renderWordColumns(node, context);
  if (columns) return columns;
  const lines: Line[] = [];
  let number = node.start ?? 1;
  let wasSpaced = false;
  for (const item of node.children) {
    const marker = item.data?.marker ?? (node.ordered ? `${number++}. ` : "- ");
    const own = renderItem(item, marker, context);
    if (own.length === 0) continue;
    const isSpaced = Boolean(node.spread) || own.some((line) => line.text === "");
    if (lines.length > 0 && (wasSpaced || node.spread)) lines.push(emptyLine);
    append(lines, own);
    wasSpaced = isSpaced;
  }
  return lines;
}

/** The outermost list places the tags of all its items. */
export function renderList(node: List, context: Context): Line[] {
  if (context.isInList) return renderItems(node, context);
  const lines = renderItems(withNamesAsTags(node), { ...context, isInList: true });
  return placeEntryTags(lines, collect(node, "list").flatMap(assignedTags), context);
}
