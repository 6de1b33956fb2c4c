import type { Code } from "mdast";
import { showControls, trimLines } from "../../support/text.js";
import { blanks, widthOf } from "../../support/width.js";
import { isRawVimdoc, languageOf } from "../../tree/code.js";
import { assignedTags } from "../../tree/query.js";
import { endsInsideBlock } from "../../vim/syntax.js";
import { flush, type Line, tagLines } from "../layout/lines.js";
import type { Context } from "./context.js";

/** After the block's indent, Vim's tab stops would fall out of step with the author's. */
function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  let column = 0;
  return line.replace(/([^\t]*)\t/gy, (_, before: string) => {
    column += widthOf(before);
    const gap = 4 - (column % 4);
    column += gap;
    return before + blanks(gap);
  });
}

export function renderCode(node: Code, { settings }: Context): Line[] {
  const lines = trimLines(showControls(node.value).split("\n"));
  if (lines.length === 0) return [];
  if (isRawVimdoc(node)) return (endsInsideBlock(lines) ? [...lines, "<"] : lines).map(flush);
  const language = languageOf(node);
  const needsTabs = language.startsWith("make");
  const body = lines.map((line) => (line.trim() ? `    ${needsTabs ? line : expandTabs(line)}` : ""));
  const block = [`>${settings.treesitter && !node.data?.hidesLanguage ? language : ""}`, ...body, "<"].map(
    flush,
  );
  return [...tagLines(assignedTags(node), settings.width), ...block];
}
