/** The marks with which VitePress places its contents and colours lines of code. */

import type { Root } from "mdast";
import { rewrite } from "../../tree/walk.js";
import { sourceOf } from "../markdown/as-typed.js";

const mark = /[ \t]?\[!code (\+\+|--|focus|highlight|hl|error|warning|word:[^\]\n]{1,100}?)(?::\d+)?\]/g;
const emptyComment = /(?:^|[ \t])(?:--|\/\/|#|"|;+|<!--\s*-->|\/\*\s*\*\/)\s*$/;

/** A colour that has a meaning becomes a word in the comment. */
const words: Record<string, string> = {
  "++": " added",
  "--": " removed",
  error: " error",
  warning: " warning",
};

function withoutMarks(line: string): string[] {
  if (!line.includes("[!code ")) return [line];
  const plain = line.replace(mark, (_, kind: string) => words[kind] ?? "");
  if (plain === line) return [line];
  const rest = plain.replace(emptyComment, "").trimEnd();
  return rest === "" ? [] : [rest];
}

export function dropVitepressMarks(tree: Root, source: string): void {
  if (!/\[!code |\[\[_?toc_?\]\]/i.test(source)) return;
  rewrite(tree, (node) => {
    if (node.type === "code") node.value = node.value.split("\n").flatMap(withoutMarks).join("\n");
    return node.type === "paragraph" && /^\[\[_?toc_?\]\]$/i.test(sourceOf(node, source).trim())
      ? []
      : undefined;
  });
}
