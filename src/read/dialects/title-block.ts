import type { Root } from "mdast";
import { sourceOf } from "../markdown/as-typed.js";

/** Up to three lines, for the title, the authors and the date. A sentence about `%` is none. */
const titleBlock = /^(?:%(?: .*[^.\s])? *(?:\n {2,}\S.*)*(?:\n|$)){1,3}$/;

/** pandoc's title block speaks to pandoc, and not to the reader. */
export function dropTitleBlock(tree: Root, source: string): void {
  const [first] = tree.children;
  if (!source.startsWith("% ") || first?.type !== "paragraph") return;
  const start = first.position?.start;
  if (start?.offset === 0 && start.line === 1 && titleBlock.test(sourceOf(first, source)))
    tree.children.shift();
}
