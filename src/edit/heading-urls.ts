import type { Heading, Root, RootContent } from "mdast";
import { paragraph, text } from "../tree/build.js";
import type { Label } from "../tree/nodes.js";
import { textOf } from "../tree/query.js";
import { collect, rewrite, rewriteBlocks } from "../tree/walk.js";
import { isHelpUrl } from "./help-links.js";

/** A heading has no room for a URL, so the web links in one are given on a line below it. */
export function moveUrlsBelowHeadings(tree: Root): void {
  const urlsOf = (node: Heading | Label): RootContent[] => {
    const links = collect(node, "link").filter(
      (link) => /^https?:/.test(link.url) && textOf(link) !== link.url,
    );
    rewrite(node, (child) => (child.type === "link" ? child.children : undefined));
    // Alone on a line, a link to a help tag would not say what it is.
    const isSentence = links.some((link) => isHelpUrl(link.url));
    const urls = links.flatMap((link, index) => [
      ...(index > 0 ? [text(" ")] : []),
      { ...link, children: [] },
    ]);
    return links.length > 0 ? [paragraph(isSentence ? [text("See "), ...urls, text(".")] : urls)] : [];
  };
  rewriteBlocks(tree, (node) =>
    node.type === "heading" || node.type === "label" ? [node, ...urlsOf(node)] : undefined,
  );
}
