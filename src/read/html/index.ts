import type { Html, Parents, Root, RootContent } from "mdast";
import { toBlocks, toPhrasing } from "../../tree/build.js";
import { checkDepth } from "../../tree/depth.js";
import type { Page } from "../../tree/page.js";
import { holdsPhrasing, isForeign, isPhrasing } from "../../tree/query.js";
import { rewrite, rewriteChildren } from "../../tree/walk.js";
import type { AnchorMaker } from "../passes/heading-anchors.js";
import { convertAll } from "./convert.js";
import { parseSiblings } from "./parse.js";
import { cellContent } from "./table.js";

function isCopied(node: RootContent): node is Html {
  return node.type === "html" && !/<\/?(details|summary)\b/i.test(node.value);
}

/** HTML and include-comments can put blocks among phrasing. Each parent gets back the content that it can hold. */
function fitTo(parent: Parents, nodes: RootContent[]): RootContent[] {
  if (!holdsPhrasing(parent)) return toBlocks(nodes);
  if (parent.type === "paragraph" || nodes.every(isPhrasing)) return nodes;
  return parent.type === "tableCell" ? cellContent(nodes) : toPhrasing(nodes);
}

export function convertHtml(tree: Root, { settings }: Pick<Page, "settings">, onHeading: AnchorMaker): void {
  rewriteChildren(tree, (given, parent) => {
    const isInline = holdsPhrasing(parent);
    if (isInline) for (const node of given) if (isForeign(node)) node.data = { ...node.data, isInline: true };
    const children =
      isInline || settings.ignoreRawblocks
        ? given
        : given.map((node): RootContent => (isCopied(node) ? { ...node, type: "verbatim" } : node));
    if (!children.some((node) => node.type === "html")) return isInline ? fitTo(parent, children) : children;
    const fragment = parseSiblings(children, isInline);
    return fitTo(parent, checkDepth(convertAll(fragment.nodes, { ...fragment, onHeading })));
  });
  rewrite(tree, (node) =>
    node.type === "paragraph" && !node.children.every(isPhrasing) ? toBlocks(node.children) : undefined,
  );
}
