import type { RootContent } from "mdast";
import { blanks, widthOf } from "../../support/width.js";
import type { Entry, Term } from "../../tree/nodes.js";
import { isMarksOnly, oldTagsOf, textOf } from "../../tree/query.js";
import { hang, indent, type Line, placeTags, tagLines } from "../layout/lines.js";
import { wrap } from "../layout/wrap.js";
import { allowedIndent, type Context, frameOf, inside } from "./context.js";
import { tagsOf, wordsOf } from "./inline.js";

const termStyle = { isCodeBare: true, omitsTags: true };

/** The term at the left and its description from the middle of the page, if both are short. A function is not. */
function sideBySide(term: Term, body: readonly RootContent[], context: Context): Line[] | undefined {
  const shown = body.filter((node) => !isMarksOnly(node));
  const isFunction = /(?<!<Plug)[\w#]\(.*\)/.test(textOf(term).slice(0, 200));
  if (isFunction || shown.length > 1 || shown[0]?.type !== "paragraph") return undefined;
  const frame = frameOf(context);
  const column = Math.floor(frame.width / 2);
  const words = wordsOf(term.children, termStyle);
  const [left, more] = wrap(words, { ...frame, isConcealed: true, isHeading: true });
  if (!left || more || left.width > column - 2) return undefined;
  const right = context.blocks(body, inside(context, column));
  const fits = right.every((line) => line.fixed || widthOf(line.text) <= frame.width - column);
  const isHeadline = frame.atMargin && !/[a-z]/.test(left.text + right[0]?.text);
  if (!fits || isHeadline || right.every((line) => line.fixed)) return undefined;
  return hang(left.text + blanks(column - left.width), right, column);
}

export function renderEntry(node: Entry, context: Context): Line[] {
  const { width } = context.settings;
  const frame = frameOf(context);
  const terms = node.children.filter((child) => child.type === "term");
  const body = node.children.filter((child) => child.type !== "term");
  const tags = [...new Set(terms.flatMap((term) => [...tagsOf(term, true), ...oldTagsOf(term)]))];
  const linesOf = (term: Term): Line[] => wrap(wordsOf(term.children, termStyle), frame);
  const lastTerm = terms.at(-1);
  const columns = node.form === "mapping" && lastTerm && sideBySide(lastTerm, body, context);
  if (columns) return [...tagLines(tags, width), ...terms.slice(0, -1).flatMap(linesOf), ...columns];

  const by = node.data?.isFlush ? 0 : allowedIndent(context, 4);
  const title = terms.flatMap(linesOf);
  const [head, above] = node.form === "reference" ? placeTags(title, tags, frame.width) : [title, tags];
  return [...tagLines(above, width), ...head, ...indent(context.blocks(body, inside(context, by)), by)];
}
