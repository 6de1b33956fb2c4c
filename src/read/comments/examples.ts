/** Finds the examples in a comment, however they are marked, so that nothing reads them as text. */

import { dedent } from "../../support/text.js";
import { type CommentLine, hasText } from "./comment.js";

/** Some lines of text, or of code in a language, which may be unnamed. */
export interface Stretch {
  lines: CommentLine[];
  lang?: string;
}

const helpOpener = /(?:^|\s)>([a-z0-9]*)$/;
const helpCloser = /^(\s*<$|<(\s|$))/;

/** The index after the body of a block that opens in Vim's way, if one does. Some leave the code unindented, and some leave the closer out. */
function helpBlockEnd(lines: readonly CommentLine[], at: number, isMarkdown: boolean): number | undefined {
  const { text } = lines[at] as CommentLine;
  const next = endAt(lines, at + 1, (each) => helpCloser.test(each) || helpOpener.test(each));
  // In Markdown, a lone `>` is also an empty line of a quote.
  const isInQuote = [lines[at - 1], lines[at + 1]].some((line) => /^\s*> /.test(line?.text ?? ""));
  if (isMarkdown && /^\s*>$/.test(text) && isInQuote) return undefined;
  if (helpCloser.test(lines[next]?.text ?? "")) return next;
  const end = endAt(lines, at + 1, (each) => /^\S/.test(each));
  return lines.slice(at + 1, end).some(hasText) && (!isMarkdown || /:\s+>|>\w/.test(text)) ? end : undefined;
}

function endAt(lines: readonly CommentLine[], from: number, isCloser: (text: string) => boolean): number {
  let end = from;
  while (end < lines.length && !isCloser(lines[end]?.text ?? "")) end++;
  return end;
}

export function hasExample(lines: readonly CommentLine[]): boolean {
  return splitExamples(lines, true).some((stretch) => stretch.lang !== undefined);
}

export function splitExamples(given: readonly CommentLine[], isMarkdown: boolean): Stretch[] {
  const lines = [...given];
  const stretches: Stretch[] = [{ lines: [] }];
  const addText = (line: CommentLine, text: string): void =>
    void stretches.at(-1)?.lines.push({ ...line, text });
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as CommentLine;
    const [, fence, info] = /^\s*(`{3,}(?!.*`)|~{3,})\s*(\S*)/.exec(line.text) ?? [];
    const opener = fence ? null : helpOpener.exec(line.text);
    let end = opener ? helpBlockEnd(lines, at, isMarkdown) : undefined;
    if (fence)
      end = endAt(lines, at + 1, (text) => text.trim().startsWith(fence) && /^\s*[`~]+\s*$/.test(text));
    else if (line.text.trim() === "<pre>") end = endAt(lines, at + 1, (text) => text.trim() === "</pre>");
    if (end === undefined) {
      addText(line, line.text);
      continue;
    }
    if (opener) addText(line, line.text.slice(0, opener.index));
    stretches.push({ lines: lines.slice(at + 1, end), lang: info ?? opener?.[1] ?? "" }, { lines: [] });
    const closer = lines[end];
    // Whatever ends a block in Vim is read as any other line, but for a `<`.
    if (opener && closer) lines[end] = { ...closer, text: closer.text.replace(/^\s*<(\s+|$)/, "") };
    at = opener ? end - 1 : end;
  }
  return stretches.filter((stretch) => stretch.lines.some(hasText));
}

/** Lines of code as a fenced block in a comment, at the place of one of its lines. */
export function asExample(code: readonly string[], lang: string, at: CommentLine): CommentLine[] {
  const fence = "~".repeat(12);
  const { line, column } = at;
  return [fence + lang, ...dedent(code), fence].map((text) => ({ text, line, column, isMade: true }));
}
