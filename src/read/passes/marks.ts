import type { Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { paragraph } from "../../tree/build.js";
import { isBlank, isMark, isMarksOnly } from "../../tree/query.js";
import { append, rewriteChildren } from "../../tree/walk.js";

/** Tags after the last sentence of a paragraph are not part of its text, and go above it. */
function splitOffTags(node: Paragraph): RootContent[] {
  const isText = (child: PhrasingContent): boolean => !isMark(child) && !isBlank(child);
  const end = node.children.findLastIndex(isText) + 1;
  const last = node.children[end - 1];
  const trailing = node.children.slice(end);
  const isAfterSentence = last?.type === "text" && /[.:!?]\s*$/.test(last.value);
  if (!isAfterSentence || !trailing.some((child) => child.type === "vimTag")) return [node];
  return [paragraph(trailing), { ...node, children: node.children.slice(0, end) }];
}

/** Tags on a line of their own go to the heading above them, or else to a heading or term below. Anchors go below first. */
export function attachMarks(tree: Root): void {
  rewriteChildren(tree, (children) => {
    if (!children.some((node) => node.type === "paragraph" && node.children.some(isMark))) return children;
    const result: RootContent[] = [];
    /** The last paragraph of marks that found no owner. */
    let loose: Paragraph | undefined;
    for (const [index, node] of children.entries()) {
      if (node.type !== "paragraph" || !isMarksOnly(node)) {
        append(result, node.type === "paragraph" ? splitOffTags(node) : [node]);
        continue;
      }
      const [before, after] = [result.at(-1), children[index + 1]];
      const above = before?.type === "heading" ? before : before === loose ? loose : undefined;
      const below = after?.type === "entry" ? after.children[0] : after;
      const next = below?.type === "heading" || below?.type === "term" ? below : undefined;
      const isNamed = node.children.some((child) => child.type === "vimTag");
      const owner = isNamed ? (above ?? next) : (next ?? above);
      if (owner) append(owner.children, node.children.filter(isMark));
      else {
        result.push(node);
        loose = node;
      }
    }
    return result;
  });
}
