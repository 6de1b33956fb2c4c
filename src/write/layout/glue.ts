/** Neovim sees no code span or link that touches the text before it, unless that is an opening bracket. */

import { isAscii } from "../../support/text.js";
import type { Span } from "./span.js";

function isMarkup(span: Span | undefined): boolean {
  return span?.kind === "link" || span?.kind === "url" || (span?.kind === "code" && !span.text.includes("`"));
}

/** A word, perhaps with the punctuation of a sentence, unlike the `g:` of a name or an opening quote. */
const endsWord = /(^|\s)[A-Za-z]{2,}[.,:;]?$/;

/** Sets such a span apart by a blank or, where a blank would change a name, makes text of the code. */
export function unglue(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans) {
    if (span.text === "" && span.kind !== "break") continue;
    const before = result.at(-1);
    const isGlued =
      before &&
      span.kind !== "url" &&
      isMarkup(span) &&
      before.kind !== "break" &&
      before.kind !== "tag" &&
      (isMarkup(before) || !/[\s([]/.test(before.text.slice(-1)));
    // After code, Neovim would take `'ed` for an option that is never finished.
    const isSuffix = before?.kind === "code" && span.kind === "text" && /^'(ed|ing)\b/.test(span.text);
    // The strokes of one key sequence may each be an element of their own.
    const isStroke =
      before?.kind === "code" &&
      span.kind === "code" &&
      /^[!-_a-~]{2,4}$/.test(before.text + span.text) &&
      span.text.length === 1 &&
      !before.text.includes("-");
    if (isStroke) result.splice(-1, 1, { kind: "code", text: before.text + span.text });
    else if (isSuffix) result.push({ kind: "text", text: `-${span.text.slice(1)}` });
    else if (!isGlued) result.push(span);
    else if (!isMarkup(before) && /^[-+/|,&=]$/.test(before.text) && isMarkup(result.at(-2)))
      result.splice(-1, 1, { kind: "text", text: before.text === "," ? ", " : ` ${before.text} ` }, span);
    else if (
      span.kind === "code" &&
      !isMarkup(before) &&
      isAscii(before.text.slice(-1)) &&
      !endsWord.test(before.text.slice(-40))
    )
      result.push({ kind: "text", text: span.text });
    else result.push({ kind: "text", text: " " }, span);
  }
  return result;
}
