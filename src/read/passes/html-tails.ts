/** A block of HTML runs to the next empty line, and swallows any Markdown before that. This finds where it starts again. */

import type { Html } from "mdast";
import type { Position } from "unist";
import { positionsIn } from "../../tree/build.js";

/** The starts of lines that are never meant as HTML. */
const markdownStarts = [
  // A `:::` line.
  /[ \t]*:{3}/,
  // A list right below a summary.
  /(?<=<\/summary>[ \t]*\n)[ \t]*(?:[-*+]|\d+\.) /,
  // A tab in VitePress.
  /== /,
];

const comment = /<!--(?:-?>|(?<text>[\s\S]*?)(?<closer>-->|$(?![\s\S])))/;
/** Matched so that what stands in it is passed over. */
const code = /<(?<element>pre|script|style)\b[\s\S]*?(?:<\/\k<element>>|$(?![\s\S]))/;
const start = `^(?<start>${markdownStarts.map((pattern) => pattern.source).join("|")})`;
const boundary = new RegExp(`${comment.source}|${code.source}|${start}`, "gim");

/** A quick test, which most HTML fails. */
const mayBeCut = /<!--|\n(?![ \t]*<)/;

export interface Piece {
  kind: "html" | "markdown" | "comment" | "unclosed comment";
  value: string;
  position: Position | undefined;
}

/** Cuts HTML at each comment and each line of Markdown. All after such a line is Markdown, as is all after a comment that opens a block. */
export function splitHtml(node: Html, isBlock: boolean): Piece[] {
  const pieces: Piece[] = [];
  const positionAt = positionsIn(node);
  let kind: Piece["kind"] = isBlock && /^\s*<!--/.test(node.value) ? "markdown" : "html";
  let done = 0;
  const cutAt = (end: number): void => {
    if (end > done) pieces.push({ kind, value: node.value.slice(done, end), position: positionAt(done) });
    done = end;
  };
  for (const match of mayBeCut.test(node.value) ? node.value.matchAll(boundary) : []) {
    const { text = "", closer, element, start } = match.groups ?? {};
    if (element || (start && (!isBlock || match.index === 0))) continue;
    cutAt(match.index);
    if (start) kind = "markdown";
    else {
      const position = positionAt(done);
      pieces.push({ kind: closer === "" ? "unclosed comment" : "comment", value: text, position });
      done += match[0].length;
    }
  }
  cutAt(node.value.length);
  return pieces;
}
