/** The annotations whose text runs on under a title: examples, notes, and any that we do not know. */
import { type CommentLine, hasText } from "../comment.js";
import { asExample, hasExample } from "../examples.js";

/** They speak to a tool, and have nothing for the reader. */
export const silent = /^(diagnostic|cast|meta|module|export|nodiscard|source|as)$/;

export function isExample(name: string): boolean {
  return /^(usage|examples?)$/.test(name);
}

/** An example that marks no code of its own is all code: `[[` to `]]`, a code span, or the lines below. A language may come first. */
export function exampleText(lines: readonly CommentLine[]): CommentLine[] {
  const [first, ...rest] = lines;
  if (!first) return [];
  const [, lang = "lua", brackets, span] = /^(?:(\w+) +)?(?:(\[\[)|`([^`]+)`)$/.exec(first.text) ?? [];
  if (span) return [...asExample([span], lang, first), ...rest];
  if (hasExample(lines) && !brackets) return [...lines];
  const code = rest.map((line) => line.text);
  if (brackets || !hasText(first)) return asExample(code, lang, first);
  // Words beside the annotation are the example's title, unless they are all that there is.
  return rest.some(hasText) || !/[({=:]/.test(first.text)
    ? [first, ...asExample(code, lang, first)]
    : asExample([first.text], lang, first);
}
