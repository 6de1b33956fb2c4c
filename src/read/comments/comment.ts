import type { Place } from "../../support/messages.js";
import { dedent } from "../../support/text.js";
import { fenceTracker } from "../passes/help-lines.js";

/** A line of a doc comment, without the comment's marker. `column` is that of its first character. */
export interface CommentLine {
  text: string;
  line: number;
  column: number;
}

export interface Annotation extends CommentLine {
  /** Without its `@`. `text` is what follows it. */
  name: string;
}

export type WarnAt = (line: CommentLine, reason: string) => void;

export function hasText(line: CommentLine): boolean {
  return line.text.trim() !== "";
}

export function isAnnotation(line: CommentLine): line is Annotation {
  return "name" in line;
}

/** What is left of a line, once its start has been read. */
export function restOf(line: CommentLine, rest: string): CommentLine {
  const text = rest.trimStart();
  return { text, line: line.line, column: line.column + line.text.length - text.length };
}

/** Tells annotations from text. An `@` in a code fence is text. */
export function readAnnotations(lines: readonly CommentLine[]): (CommentLine | Annotation)[] {
  const isFenced = fenceTracker();
  return lines.map((line) => {
    const [, name, rest = ""] =
      (!isFenced(line.text) && /^\s*@([a-z_]+)\b(?![./])(.*)$/s.exec(line.text)) || [];
    return name ? { ...restOf(line, rest), name } : line;
  });
}

/** Lines as Markdown, with each on the line that it has in its file, so that messages name the right one. */
export function toMarkdown(
  lines: readonly CommentLine[],
  path: string,
): { markdown: string; origin: Place } | undefined {
  const sorted = lines.toSorted((a, b) => a.line - b.line);
  const kept = sorted.slice(Math.max(0, sorted.findIndex(hasText)), sorted.findLastIndex(hasText) + 1);
  const [first, ...more] = kept;
  if (!first) return undefined;
  // A first line that follows an annotation has no indent to compare with the others'.
  const isTail = more.some((line) => line.column < first.column);
  const texts = isTail
    ? [first.text, ...dedent(more.map((line) => line.text))]
    : dedent(kept.map((line) => line.text));
  const markdown = kept
    .map((line, index) => "\n".repeat(line.line - (kept[index - 1] ?? line).line) + texts[index])
    .join("");
  return {
    markdown,
    origin: { path, line: first.line, column: first.column + first.text.length - (texts[0]?.length ?? 0) },
  };
}
