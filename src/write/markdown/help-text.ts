/** Text that was typed as help, as Markdown. */

import type { PhrasingContent, Root, RootContent } from "mdast";
import { paragraph, text } from "../../tree/build.js";
import { rewrite } from "../../tree/walk.js";
import { scanTags } from "../../vim/syntax.js";

const markup = /(`[^`\n]+`|\|[^\s|]+\||(?<!\S)\*[^\s*|]+\*(?!\S))/;

function phrasingOf(line: string): PhrasingContent[] {
  return line
    .trim()
    .split(markup)
    .map((part, index): PhrasingContent => {
      const inner = part.slice(1, -1);
      if (index % 2 === 0) return text(part);
      return part[0] === "`"
        ? { type: "inlineCode", value: inner }
        : part[0] === "|"
          ? { type: "helpLink", tag: inner }
          : { type: "vimTag", name: inner };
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
  return [
    paragraph(
      lines.flatMap((line, index): PhrasingContent[] => {
        const startsLine = isTitle(line) || isTitle(lines[index - 1]) || /^\s*([-*•]|\d+\.) /.test(line);
        const gap: PhrasingContent[] = index === 0 ? [] : [startsLine ? { type: "break" } : text("\n")];
        return [
          ...gap,
          ...(isTitle(line)
            ? [{ type: "strong", children: phrasingOf(line.replace(/^#+ | ~$/g, "")) } as PhrasingContent]
            : phrasingOf(line)),
        ];
      }),
    ),
  ];
}

export function readHelpText(tree: Root): void {
  rewrite(tree, (node) =>
    node.type === "helpText" ? node.value.split(/\n\s*\n/).flatMap(fromParagraph) : undefined,
  );
}
