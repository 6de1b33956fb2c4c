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
  let next = at + 1;
  while (
    next < lines.length &&
    !helpCloser.test(lines[next]?.text ?? "") &&
    !helpOpener.test(lines[next]?.text ?? "")
  )
    next++;
  // In Markdown, a lone `>` is also an empty line of a quote.
  if (
    isMarkdown &&
    /^\s*>$/.test(text) &&
    [lines[at - 1], lines[at + 1]].some((line) => /^\s*> /.test(line?.text ?? ""))
  )
    return undefined;
  if (helpCloser.test(lines[next]?.text ?? "")) return next;
  let end = at + 1;
  while (end < lines.length && /^(\s|$)/.test(lines[end]?.text ?? "")) end++;
  return lines.slice(at + 1, end).some(hasText) && (!isMarkdown || /:\s+>|>\w/.test(text)) ? end : undefined;
}

function endAt(lines: readonly CommentLine[], from: number, isCloser: (text: string) => boolean): number {
  let end = from;
  while (end < lines.length && !isCloser(lines[end]?.text.trim() ?? "")) end++;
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
    if (fence) end = endAt(lines, at + 1, (text) => text.startsWith(fence) && /^[`~]+$/.test(text));
    else if (line.text.trim() === "<pre>") end = endAt(lines, at + 1, (text) => text === "</pre>");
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
  return [fence + lang, ...dedent(code), fence].map((text) => ({
    text,
    line: at.line,
    column: at.column,
    isMade: true,
  }));
}
