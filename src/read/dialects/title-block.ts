/** Lines that speak to a site generator or to pandoc, and not to the reader. */

import type { Root } from "mdast";
import { sourceOf } from "../markdown/as-typed.js";

/** Up to three lines, for the title, the authors and the date. A sentence about `%` is none. */
const titleBlock = /^(?:%(?: .*[^.\s])? *(?:\n {2,}\S.*)*(?:\n|$)){1,3}$/;
const importLine = /^import (?:[\w{}*, ]+ from )?["'][^"'\n]+["'];?$/;

function isImports(typed: string, source: string): boolean {
  // Some component that they name must be in use.
  const isUsed = (name: string): boolean => source.includes(`<${name}`);
  return (
    typed.split("\n").every((line) => importLine.test(line.trim())) &&
    (typed.match(/\b[A-Z]\w+/g) ?? []).slice(0, 20).some(isUsed)
  );
}

export function dropPreamble(tree: Root, source: string): void {
  tree.children = tree.children.filter((node) => {
    const start = node.type === "paragraph" ? node.position?.start : undefined;
    if (start?.offset === 0 && start.line === 1 && source.startsWith("% "))
      return !titleBlock.test(sourceOf(node, source));
    return !(
      start &&
      source.startsWith("import ", start.offset) &&
      isImports(sourceOf(node, source), source)
    );
  });
}
