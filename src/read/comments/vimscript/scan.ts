/** Splits Vimscript into doc comments, which open with `""` and go on with `"`, and the code below each. */
import type { CommentLine } from "../comment.js";

export interface Block {
  lines: CommentLine[];
  /** The line below it, with its continuation lines. */
  code: string;
}

export function scanVimscript(source: string): Block[] {
  const lines = source.split("\n");
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (!/^\s*""(\s|$)/.test(lines[index] as string)) continue;
    const block: Block = { lines: [], code: "" };
    for (let marker = /^\s*""/; marker.test(lines[index] ?? ""); index++, marker = /^\s*"(?!"(\s|$))/) {
      const line = lines[index] as string;
      const start = marker.exec(line)?.[0].length ?? 0;
      if (!/^"+$/.test(line.slice(start)))
        block.lines.push({ text: line.slice(start).trimEnd(), line: index + 1, column: start + 1 });
    }
    // A default is often set only if the user has set none.
    const first = /^\s*if\s+!\s*(exists|has_key|hasmapto)\(/.test(lines[index] ?? "") ? index + 1 : index;
    block.code = lines[first] ?? "";
    // `"\ ` starts a comment among continuation lines.
    for (let next = first + 1; /^\s*(\\|"\\ )/.test(lines[next] ?? ""); next++)
      block.code += lines[next]?.replace(/^\s*(\\|".*)/, " ");
    blocks.push(block);
    index--;
  }
  return blocks;
}
