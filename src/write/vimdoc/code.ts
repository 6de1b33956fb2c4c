import type { Code } from "mdast";
import type { Settings } from "../../options/settings.js";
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

/** What Vim hides in prose: the marks of a link, a tag, a code span, a heading, a code block and a drawing. */
const hiddenInProse = /(?<!\\)\|[#-)!+-{}~]+\||\*[#-)!+-~]+\*(?!\S)|`[^`\n]+`|~$| [>`]$/m;

/** Before 9.1, Vim reads a block that names its language as prose. Lua is for Neovim, which knows the names. */
function showsLanguage(node: Code, language: string, settings: Settings): boolean {
  if (!settings.treesitter || node.data?.hidesLanguage) return false;
  return settings.keepsEveryLanguage || language === "lua" || !hiddenInProse.test(node.value);
}

export function renderCode(node: Code, { settings }: Context): Line[] {
  const lines = trimLines(showControls(node.value).split("\n"));
  if (lines.length === 0) return [];
  if (isRawVimdoc(node)) return (endsInsideBlock(lines) ? [...lines, "<"] : lines).map(flush);
  const language = languageOf(node);
  const needsTabs = language.startsWith("make");
  const body = lines.map((line) => (line.trim() ? `    ${needsTabs ? line : expandTabs(line)}` : ""));
  const block = [`>${showsLanguage(node, language, settings) ? language : ""}`, ...body, "<"].map(flush);
  return [...tagLines(assignedTags(node), settings.width), ...block];
}
