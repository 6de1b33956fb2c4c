/** The tidiest way for a list or a table to show its tags: the name that starts each entry is the tag. */

import type { List, Nodes, Paragraph, PhrasingContent, Table, TableCell } from "mdast";
import { assignedTags, isBlank } from "../../tree/query.js";
import { collect, copyTree } from "../../tree/walk.js";

/** The phrasing with a tag in place of its first name, if that is the tag. */
function withTagFirst(tag: string, { type, children }: Paragraph | TableCell): PhrasingContent[] | undefined {
  const [first, next, ...others] = children;
  const name = first?.type === "strong" && first.children.length === 1 ? first.children[0] : first;
  if (name?.type !== "inlineCode" && name?.type !== "text") return undefined;
  const [, word, args] = /^(\S+)(?: +(.*))?$/s.exec(name.value) ?? [];
  if (word !== tag && `:${word}` !== tag) return undefined;
  const rest = next ? [next, ...others] : [];
  const shown: PhrasingContent = { type: "vimTag", name: tag };
  if (args) return [shown, { ...name, value: args }, ...rest];
  // With nothing else in it, an item would be a line of tags.
  if (type === "paragraph" && rest.every(isBlank)) return undefined;
  if (!next || next.type === "break") return [shown, ...rest];
  // A tag must have a blank after it, so a colon there becomes a dash.
  if (next.type !== "text" || !/^:?(\s|$)/.test(next.value)) return undefined;
  return [shown, { ...next, value: next.value.replace(/^:$/, "").replace(/^:/, " -") }, ...others];
}

/** A copy in which the names are the tags, if all of them can be. Otherwise the block itself. */
export function withNamesAsTags<Block extends List | Table>(block: Block): Block {
  const taggedIn = (root: Nodes): Nodes[] =>
    collect(root, "paragraph", "tableRow", "anchor").filter((node) => assignedTags(node).length > 0);
  if (taggedIn(block).length === 0) return block;
  const copy = copyTree(block);
  for (const holder of taggedIn(copy)) {
    const [tag = "", more] = assignedTags(holder);
    const line = holder.type === "tableRow" ? holder.children[0] : holder;
    if (more || (line?.type !== "paragraph" && line?.type !== "tableCell")) return block;
    const children = withTagFirst(tag, line);
    if (!children) return block;
    line.children = children;
    holder.data = { ...holder.data, tags: [] };
  }
  return copy;
}
