/** Code spans that Markdown reads otherwise than their authors meant. */

import type { Root } from "mdast";
import { inlineCode, replaceInText } from "../../tree/build.js";
import { rewrite } from "../../tree/walk.js";
import { sourceOf } from "../markdown/as-typed.js";

export function mendCodeSpans(tree: Root, source: string): void {
  if (!/` [^\w\s`]{1,4} `|\\``/.test(source)) return;
  rewrite(tree, (node) => {
    // A backslash cannot escape a backtick in code, so such a span never closes and is left as text.
    if (node.type === "text" && sourceOf(node, source).includes("\\``"))
      return replaceInText(node, /(?<!`)`([^`\s]{0,40}`)`(?!`)/g, ([, value = ""], at) => [
        inlineCode(value, at),
      ]);
    // Markdown takes a blank off each end, but those around a separator are part of it.
    const isSeparator =
      node.type === "inlineCode" &&
      /^[^\w\s`]{1,4}$/.test(node.value) &&
      sourceOf(node, source) === `\` ${node.value} \``;
    return isSeparator ? [{ ...node, value: ` ${node.value} ` }] : undefined;
  });
}
