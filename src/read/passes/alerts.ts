import type { Blockquote, Paragraph, Root, RootContent } from "mdast";
import { labelled, text } from "../../tree/build.js";
import { textOf } from "../../tree/query.js";
import { rewrite } from "../../tree/walk.js";

const marker = /^\s*\[!([a-z]+)\][-+:]?[ \t]*/i;
const boldMarker = /^(note|tip|important|warning|caution)$/i;

/** Takes `[!NOTE]`, or the older `**Note**` on a line of its own, off the start of a paragraph. */
function takeKind(node: Paragraph): string | undefined {
  const [first, second] = node.children;
  if (first?.type === "text") {
    const kind = marker.exec(first.value)?.[1];
    first.value = first.value.replace(marker, "");
    return kind;
  }
  const isAlone =
    !second || second.type === "break" || (second.type === "text" && second.value.startsWith("\n"));
  const bold = first?.type === "strong" ? textOf(first) : "";
  const [whole, marked] = marker.exec(bold) ?? [];
  const kind = whole === bold ? marked : isAlone ? boldMarker.exec(bold)?.[1] : undefined;
  if (kind) node.children.shift();
  return kind;
}

function toAlert(node: Blockquote): RootContent[] | undefined {
  const [first] = node.children;
  const kind = first?.type === "paragraph" ? takeKind(first) : undefined;
  return kind ? [labelled([text(kind.toUpperCase())], node.children, 2, node.position)] : undefined;
}

export function readAlerts(tree: Root): void {
  rewrite(tree, (node) => (node.type === "blockquote" ? toAlert(node) : undefined));
}
