/** Whether the text above a code block leads up to it, and so should be on the screen with the block's tags. */

import type { Code, RootContent } from "mdast";
import { countLines } from "../../support/text.js";
import type { Opening } from "./openings.js";

/** Whether the blocks from `index` to the end of their section are text and code by turns, and end in code. */
function endsInCode(blocks: readonly RootContent[], index: number): boolean {
  let last = index;
  while (last < index + 60 && blocks[last + 1]?.type === "paragraph" && blocks[last + 2]?.type === "code")
    last += 2;
  return (blocks[last + 1]?.type ?? "heading") === "heading";
}

/** `before` is the paragraph or the item above the code, which is `blocks[index]`. */
export function leadsUpTo(
  code: Code,
  before: Opening & { text: string; form: string },
  blocks: readonly RootContent[],
  index: number,
): boolean {
  const { text, form, isCode, starts } = before;
  if (form === "item" && isCode && code.value.includes(`${starts[0]}(`)) return true;
  if (text.length <= 3 || text.length >= 500) return false;
  const end = text.trimEnd().slice(-1);
  if (":：".includes(end)) return true;
  // Without a colon, a text may be about the code above it, unless it opens its section or no text follows the last code.
  const isOpening = index < 2 || blocks[index - 2]?.type === "heading";
  return (
    (isOpening && !".!?。".includes(end)) ||
    (countLines(code.value) < 4 &&
      form === "paragraph" &&
      endsInCode(blocks, index) &&
      startsWithText(blocks, index))
  );
}

/** Whether the turns of text and code up to `index` start with text. */
function startsWithText(blocks: readonly RootContent[], index: number): boolean {
  let first = index;
  while (first > index - 60 && blocks[first - 1]?.type === "paragraph" && blocks[first - 2]?.type === "code")
    first -= 2;
  return blocks[first - 1]?.type === "paragraph";
}
