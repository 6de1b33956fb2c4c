import type { List, ListItem } from "mdast";
import { emptyLine, hang, type Line } from "../layout/lines.js";
import { widthOf } from "../layout/width.js";
import { paragraph, text } from "../tree/build.js";
import { append } from "../tree/walk.js";
import { allowedIndent, type Context, inside } from "./context.js";

function renderItem(item: ListItem, marker: string, context: Context): Line[] {
  const [first, ...rest] =
    item.children[0]?.type === "paragraph" ? item.children : [paragraph([]), ...item.children];
  const indent = allowedIndent(context, widthOf(marker));
  const box = typeof item.checked === "boolean" ? `[${item.checked ? "x" : " "}] ` : "";
  if (indent > 0 && !box)
    return hang(marker, context.blocks(item.children, inside(context, indent), !item.spread), indent);
  if (indent > 0 && first) {
    // A task's text hangs under itself, and what follows stands under the box.
    const said = context.blocks([first], inside(context, indent + box.length));
    const task = said.some((line) => !line.fixed)
      ? hang(box, said, box.length)
      : [...said, { text: box.trimEnd() }];
    const more = context.blocks(rest, inside(context, indent), !item.spread);
    const gap = more.length > 0 && (item.spread || rest[0]?.type !== "list") ? [emptyLine] : [];
    return hang(marker, [...task, ...gap, ...more], indent);
  }
  // With no room left to indent, the marker is the item's first word.
  const words = first?.type === "paragraph" ? first.children : [];
  return context.blocks([paragraph([text(marker + box), ...words]), ...rest], context, !item.spread);
}

export function renderList(node: List, context: Context): Line[] {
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
