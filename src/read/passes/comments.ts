/** Makes a node of each HTML comment, and reads the Markdown that raw HTML has swallowed. */

import type { Root, RootContent } from "mdast";
import { checkLimit } from "../../support/limits.js";
import { type Place, placeOf } from "../../support/messages.js";
import { positionsIn } from "../../tree/build.js";
import type { Comment } from "../../tree/nodes.js";
import { holdsPhrasing } from "../../tree/query.js";
import { collect, rewrite } from "../../tree/walk.js";
import { readDialects } from "../dialects/index.js";
import { type Defined, namesIn } from "../markdown/definitions.js";
import type { Reader } from "../reader.js";
import { readHelpLines } from "./help-lines.js";
import { type Piece, splitHtml } from "./html-tails.js";

/** `depth` counts the comments and pieces of HTML that the text stands in. */
type NestedReader = Reader & { depth: number };

function readPiece(piece: Piece, isBlock: boolean, reader: NestedReader): RootContent[] {
  const { kind, value, position } = piece;
  if (kind === "html") return [{ type: "html", value, position }];
  if (kind === "markdown")
    return value.trim() ? readPart(value.replace(/^[ \t]+/, ""), placeOf({ position }), reader) : [];
  if (kind === "unclosed comment")
    reader.warn({ position }, 'this comment has no "-->", so it hides all that follows', "unclosed-comment");
  return readComment({ type: "comment", value, position }, isBlock, reader);
}

function readPart(markdown: string, origin: Place, reader: NestedReader): RootContent[] {
  const tree = reader.parse(markdown, origin);
  readAll(tree, { ...reader, depth: reader.depth + 1 });
  return tree.children;
}

/** A `panvimdoc-include-comment` gives its Markdown. Any other stays. */
function readComment(node: Comment, isBlock: boolean, reader: NestedReader): RootContent[] {
  const keyword = /^\s*panvimdoc-include-comment(?:[ \t]+|(?=\n|$))/.exec(node.value)?.[0];
  if (keyword === undefined) return [node];
  if (reader.isForGithub) return [];
  const lines = node.value.slice(keyword.trimEnd().length).split("\n");
  const start = placeOf({ position: positionsIn({ ...node, value: `<!--${keyword}` })(keyword.length + 4) });
  const blocks = readHelpLines(lines, (markdown, line) =>
    readPart(markdown, line === 0 ? start : { ...start, line: start.line + line, column: 1 }, reader),
  );
  for (const heading of collect({ type: "root", children: blocks }, "heading"))
    heading.data = { ...heading.data, isHidden: true };
  const [only] = blocks;
  const nodes = !isBlock && blocks.length === 1 && only?.type === "paragraph" ? only.children : blocks;
  if (nodes[0]) nodes[0].data = { ...nodes[0].data, startsHelpOnly: true };
  return nodes;
}

function readAll(tree: Root, reader: NestedReader): void {
  // Each level parses its text again, so it counts for ten.
  checkLimit("nesting", reader.depth * 10, tree);
  readDialects(tree, reader);
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return undefined;
    const isBlock = !holdsPhrasing(parent);
    return splitHtml(node, isBlock).flatMap((piece) => readPiece(piece, isBlock, reader));
  });
}

export function readComments(tree: Root, reader: Reader): void {
  let defined: Defined | undefined;
  const parse: Reader["parse"] = (markdown, origin) => {
    defined ??= namesIn(tree).defined;
    return reader.parse(markdown, origin, defined);
  };
  readAll(tree, { ...reader, parse, depth: 0 });
}
