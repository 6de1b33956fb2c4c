/** Text that was typed as help, as Markdown. */

import type { PhrasingContent, Root, RootContent } from "mdast";
import { helpLink, inlineCode, paragraph, text } from "../../tree/build.js";
import { rewrite } from "../../tree/walk.js";
import { scanTags } from "../../vim/syntax.js";

const markup = /(`[^`\n]+`|\|[^\s|]+\||(?<!\S)\*[^\s*|]+\*(?!\S))/;

function phrasingOf(line: string): PhrasingContent[] {
  const parts = line.trim().split(markup);
  return parts.map((part, index): PhrasingContent => {
    const inner = part.slice(1, -1);
    if (index % 2 === 0) return text(part);
    if (part[0] === "`") return inlineCode(inner);
    return part[0] === "|" ? helpLink(inner) : { type: "vimTag", name: inner };
  });
}

function fromParagraph(typed: string): RootContent[] {
  const lines = typed.split("\n");
  // Columns and drawings only hold in a fixed font.
  if (/\S {3,}[^\s*]/.test(typed)) {
    const tags = scanTags(typed).map(({ name }): PhrasingContent => ({ type: "vimTag", name }));
    return [paragraph(tags), { type: "code", lang: "vimdoc", value: typed }];
  }
  const isTitle = (line = ""): boolean => line.endsWith(" ~");
  const words = lines.flatMap((line, index): PhrasingContent[] => {
    const startsLine = isTitle(line) || isTitle(lines[index - 1]) || /^\s*([-*•]|\d+\.) /.test(line);
    const gap: PhrasingContent[] = index === 0 ? [] : [startsLine ? { type: "break" } : text("\n")];
    if (!isTitle(line)) return [...gap, ...phrasingOf(line)];
    return [...gap, { type: "strong", children: phrasingOf(line.replace(/^#+ | ~$/g, "")) }];
  });
  return [paragraph(words)];
}

export function readHelpText(tree: Root): void {
  rewrite(tree, (node) =>
    node.type === "helpText" ? node.value.split(/\n\s*\n/).flatMap(fromParagraph) : undefined,
  );
}
