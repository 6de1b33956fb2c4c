/** Tells Lua's code from its comments and strings. The source is only read, never run. */

import { countLines } from "../support/text.js";

const stringOrComment =
  /(--)?\[(=*)\[[\s\S]*?(?:\]\2\]|$)|(--.*)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;

/** Puts blanks in place of long comments and long strings. Every character keeps its place. */
export function blankLongBrackets(source: string): string {
  return source.replace(stringOrComment, (whole, _dashes, level?: string) =>
    level === undefined ? whole : whole.replace(/[^\n]/g, " "),
  );
}

/** Puts blanks in place of the comments that end with their line. */
export function blankLineComments(source: string): string {
  return source.replace(stringOrComment, (whole, _dashes, _level, comment?: string) =>
    comment ? " ".repeat(whole.length) : whole,
  );
}

export interface Token {
  kind: "comment" | "string" | "name" | "other";
  text: string;
  offset: number;
  end: number;
  /** Its first and last line, counted from that of the first token. */
  line: number;
  endLine: number;
  column: number;
}

function kindOf([text, dashes, level, comment]: RegExpExecArray): Token["kind"] {
  if (dashes || comment) return "comment";
  if (level !== undefined || text[0] === '"' || text[0] === "'") return "string";
  return /^[A-Za-z_]/.test(text) ? "name" : "other";
}

const token = new RegExp(String.raw`${stringOrComment.source}|\w+|[=~<>]=|\S`, "g");

export function* tokensFrom(source: string, start: number): Generator<Token, undefined> {
  let [end, endLine, lineStart] = [start, 0, source.lastIndexOf("\n", start) + 1];
  for (;;) {
    token.lastIndex = end;
    const match = token.exec(source);
    if (!match) return;
    const { 0: text, index: offset } = match;
    let line = endLine;
    for (let at = end; at < offset; at++) if (source[at] === "\n") [line, lineStart] = [line + 1, at + 1];
    [end, endLine] = [offset + text.length, line + countLines(text)];
    yield { kind: kindOf(match), text, offset, end, line, endLine, column: offset - lineStart };
  }
}
