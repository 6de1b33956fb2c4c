/** Splits Lua source into doc comments and code. The source is only read, never run. */

import type { CommentLine } from "../comment.js";

export interface DocBlock {
  lines: CommentLine[];
  /** The index of the line of code that it documents, unless an empty line sets it apart. */
  subject: number | undefined;
}

export interface LuaSource {
  lines: string[];
  /** The lines with their comments and long strings blanked out. */
  code: string[];
  blocks: DocBlock[];
}

const token = /(--)?\[(=*)\[[\s\S]*?(?:\]\2\]|$)|(--.*)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

export function scanLua(source: string): LuaSource {
  // Line comments stay for now: one that is left at the start of a line is real, not part of a string.
  const withComments = source.replace(token, (whole, _dashes, level?: string) =>
    level === undefined ? whole : blank(whole),
  );
  const lines = withComments.split("\n");
  const code = withComments
    .replace(token, (whole, _dashes, _level, comment?: string) => (comment ? "" : whole))
    .split("\n");
  const blocks: DocBlock[] = [];
  let open: DocBlock | undefined;
  lines.forEach((line, index) => {
    const marker = /^\s*---(?!-)/.exec(line)?.[0];
    if (marker) {
      if (!open) blocks.push({ lines: [], subject: undefined });
      open = blocks.at(-1);
      open?.lines.push({
        text: line.slice(marker.length).trimEnd(),
        line: index + 1,
        column: marker.length + 1,
      });
    } else if (open && !/^\s*--/.test(line)) {
      // A plain comment, such as one for a linter, may stand between a doc comment and its subject.
      if (line.trim()) open.subject = index;
      open = undefined;
    }
  });
  return { lines, code, blocks };
}
