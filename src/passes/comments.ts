/** Makes a node of each HTML comment, and reads the Markdown that raw HTML has swallowed. */

import type { Html, Root, RootContent } from "mdast";
import { checkLimit } from "../limits.js";
import { type Defined, namesIn } from "../parse/definitions.js";
import { dedent } from "../text.js";
import { positionsIn } from "../tree/build.js";
import type { Comment } from "../tree/nodes.js";
import { holdsPhrasing } from "../tree/query.js";
import { append, rewrite } from "../tree/walk.js";
import { placeOf, type Reader } from "./context.js";

/** Code is matched so that what stands in it is passed over. */
const commentOrFence =
  /<!--(?:-?>|([\s\S]*?)(-->|$(?![\s\S])))|<(pre|script|style)\b[\s\S]*?(?:<\/\3>|$(?![\s\S]))|^[ \t]*(:{3,}.*)|^(?=== )/gim;

/**
 * A block of HTML runs to the next empty line, so it can hold comments and `:::` lines.
 * Markdown starts again after the comments that open the block, after a `:::` line, and at a `== Tab` line.
 */
function splitHtml(node: Html, isBlock: boolean, reader: Reader, depth: number): RootContent[] | undefined {
  if (!/<!--|:::|\n== /.test(node.value)) return undefined;
  const nodes: RootContent[] = [];
  const positionAt = positionsIn(node);
  let done = 0;
  let isMarkdown = isBlock && /^\s*<!--/.test(node.value);
  const addUpTo = (end: number): void => {
    const value = node.value.slice(done, end);
    const position = positionAt(done);
    if (!isMarkdown) nodes.push({ type: "html", value, position });
    else if (value.trim()) append(nodes, readPart(value.replace(/^[ \t]+/, ""), { position }, reader, depth));
  };
  for (const match of node.value.matchAll(commentOrFence)) {
    const [whole, value = "", closer, element, fence] = match;
    const isTab = whole === "";
    if (element || ((fence || isTab) && !isBlock) || (isTab && (isMarkdown || match.index === 0))) continue;
    if (match.index > done) addUpTo(match.index);
    const position = positionAt(match.index);
    if (closer === "")
      reader.warn(
        { position },
        'this comment has no "-->", so it hides all that follows',
        "unclosed-comment",
      );
    if (!isTab)
      nodes.push(
        fence ? { type: "colonFence", value: fence.trim(), position } : { type: "comment", value, position },
      );
    isMarkdown ||= isTab || Boolean(fence);
    done = match.index + whole.length;
  }
  if (done === 0) return undefined;
  if (done < node.value.length) addUpTo(node.value.length);
  return nodes;
}

function readPart(
  markdown: string,
  at: Pick<Html, "position">,
  reader: Reader,
  depth: number,
): RootContent[] {
  const tree = reader.parse(markdown, placeOf(at));
  readAll(tree, reader, depth + 1);
  return tree.children;
}

function readIncludeComment(
  node: Comment,
  isBlock: boolean,
  reader: Reader,
  depth: number,
): RootContent[] | undefined {
  const keyword = /^\s*panvimdoc-include-comment(?:[ \t]+|(?=\n|$))/.exec(node.value)?.[0];
  if (keyword === undefined) return undefined;
  const [first = "", ...rest] = node.value.slice(keyword.length).split("\n");
  const position = positionsIn({ ...node, value: `<!--${keyword}` })(keyword.length + 4);
  const blocks = readPart([first, ...dedent(rest)].join("\n"), { position }, reader, depth);
  const [only] = blocks;
  return !isBlock && blocks.length === 1 && only?.type === "paragraph" ? only.children : blocks;
}

function readAll(tree: Root, reader: Reader, depth: number): void {
  // Each level parses its text again, so it counts for ten.
  checkLimit("nesting", depth * 10, tree);
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return undefined;
    const isBlock = !holdsPhrasing(parent);
    return splitHtml(node, isBlock, reader, depth)?.flatMap(
      (part) => (part.type === "comment" && readIncludeComment(part, isBlock, reader, depth)) || [part],
    );
  });
}

export function readComments(tree: Root, reader: Reader): void {
  let defined: Defined | undefined;
  const parse: Reader["parse"] = (markdown, origin) => {
    defined ??= namesIn(tree).defined;
    return reader.parse(markdown, origin, defined);
  };
  readAll(tree, { ...reader, parse }, 0);
}
