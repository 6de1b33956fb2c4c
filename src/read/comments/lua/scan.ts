/** Splits Lua source into doc comments and code. The source is only read, never run. */

import { blankLineComments, blankLongBrackets } from "../../../lua/source.js";
import type { CommentLine } from "../comment.js";

export interface DocBlock {
  lines: CommentLine[];
  /** The index of the line of code that it documents, unless an empty line sets it apart. */
  subject: number | undefined;
}

export interface LuaSource {
  typed: string[];
  /** The lines with their long comments and long strings blanked out. */
  lines: string[];
  /** The lines without their other comments too. */
  code: string[];
  blocks: DocBlock[];
}

export function scanLua(source: string): LuaSource {
  // Line comments stay for now: one that is left at the start of a line is real, not part of a string.
  const withComments = blankLongBrackets(source);
  const lines = withComments.split("\n");
  const code = blankLineComments(withComments)
    .split("\n")
    .map((line) => line.trimEnd());
  const blocks: DocBlock[] = [];
  let open: DocBlock | undefined;
  /** Between `@brief [[` and `@brief ]]`, an empty line ends nothing. */
  let isBracketed = false;
  lines.forEach((line, index) => {
    // More hyphens are a divider or, inside a comment, the start of a Lua comment in an example.
    const marker = (open ? /^\s*---(?!-+\s*$|-.*---\s*$)/ : /^\s*---(?!-)/).exec(line)?.[0];
    if (marker) {
      if (!open) blocks.push({ lines: [], subject: undefined });
      open = blocks.at(-1);
      if (/^--- ?@brief\b/.test(line)) isBracketed = line.includes("[[");
      const text = line.slice(marker.length).trimEnd();
      open?.lines.push({ text, line: index + 1, column: marker.length + 1 });
    } else if (open && !/^\s*--/.test(line) && !(isBracketed && line.trim() === "")) {
      // A plain comment, such as one for a linter, may stand between a doc comment and its subject.
      if (line.trim()) open.subject = index;
      [open, isBracketed] = [undefined, false];
    } else if (open && line.trim() === "") {
      open.lines.push({ text: "", line: index + 1, column: 4 });
    }
  });
  return { typed: source.split("\n"), lines, code, blocks };
}

/** The comments up to the first `@export`. */
export function beforeExport(blocks: readonly DocBlock[]): readonly DocBlock[] {
  const isExport = ({ text }: CommentLine): boolean => /^ ?@export\s+\w/.test(text);
  const at = blocks.findIndex(({ lines }) => lines.some(isExport));
  const lines = blocks[at]?.lines;
  return lines
    ? [...blocks.slice(0, at), { lines: lines.slice(0, lines.findIndex(isExport)), subject: undefined }]
    : blocks;
}
