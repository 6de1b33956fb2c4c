import { fenceTracker } from "../passes/help-lines.js";

/** A line of a doc comment, without the comment's marker. `column` is that of its first character. */
export interface CommentLine {
  text: string;
  line: number;
  column: number;
  /** It follows an annotation, or we wrote it, so its indent says nothing of the comment's. */
  isMade?: boolean;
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
  return { text, line: line.line, column: line.column + line.text.length - text.length, isMade: true };
}

const known =
  /^(param|return|class|field|alias|enum|type|see|private|deprecated|overload|generic|usage|command|function|mapping|option)$/;

/** Tells annotations from text. An `@` in a code fence or between `[[` and `]]` is text, as is an indented one that we do not know. */
export function readAnnotations(lines: readonly CommentLine[]): CommentLine[] {
  const isFenced = fenceTracker();
  let bracketed: string | undefined;
  return lines.map((line) => {
    const [, indent = "", name, rest = ""] = /^(\s*)@([a-z_]+)\b(?![./(-])(.*)$/s.exec(line.text) ?? [];
    const isText = bracketed
      ? name !== bracketed
      : isFenced(line.text) || (indent.length > 1 && !known.test(name ?? ""));
    if (!name || isText) return line;
    bracketed = /^(brief|usage)$/.test(name) && rest.endsWith("[[") ? name : undefined;
    return { ...restOf(line, rest), name } as Annotation;
  });
}

/** A comment's lines in order, from the first with text to the last, without the indent that they share. */
export function aligned(lines: readonly CommentLine[]): CommentLine[] {
  const sorted = lines.toSorted((a, b) => a.line - b.line);
  const kept = sorted.slice(Math.max(0, sorted.findIndex(hasText)), sorted.findLastIndex(hasText) + 1);
  const indent = kept.reduce(
    (least, line) => (!line.isMade && hasText(line) ? Math.min(least, line.text.search(/\S/)) : least),
    1000,
  );
  return kept.map((line) =>
    line.isMade ? line : { ...line, text: line.text.slice(indent), column: line.column + indent },
  );
}

/** Aligned lines as Markdown, with each on the line that it has in its file, so that messages name the right one. */
export function toMarkdown(kept: readonly CommentLine[]): string {
  const gapBefore = (line: CommentLine, index: number): number =>
    index === 0 ? 0 : Math.max(1, line.line - (kept[index - 1] as CommentLine).line);
  // Beside an annotation, `>` means "more than" and starts no quote.
  const textOf = ({ text, isMade }: CommentLine): string =>
    isMade && text.startsWith(">") ? `\\${text}` : text;
  return kept.map((line, index) => "\n".repeat(gapBefore(line, index)) + textOf(line)).join("");
}
