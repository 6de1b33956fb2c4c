/** A type may go on over the lines below its annotation. */

import { type Annotation, type CommentLine, hasText, isAnnotation } from "../comment.js";
import { splitType } from "./types.js";

const mostLines = 50;

/** An annotation's text from its type on, if it has one. */
function fromType({ name, text }: Annotation): string | undefined {
  if (/^(return|type|overload|vararg)$/.test(name)) return text;
  if (!/^(param|field|alias)$/.test(name)) return undefined;
  return text.replace(/^(?:(?:public|private|protected|package)\s+)?\S+\s*/, "");
}

/** A bracket is open, or the line ends in `|` or `&`, or before a function's result. */
function isUnfinished(text: string): boolean {
  const split = splitType(text);
  return !split || (split[1] === "" && /([|&]|\)\s?:)$/.test(text) && !text.startsWith("|"));
}

/** The lines below an annotation that finish its type. None if they never do. */
function restOfType(start: string, lines: readonly CommentLine[], from: number): string[] {
  const rest: string[] = [];
  while (isUnfinished([start, ...rest].join(" "))) {
    const next = lines[from + rest.length];
    if (!next || isAnnotation(next) || !hasText(next) || rest.length === mostLines) return [];
    rest.push(next.text.trim());
  }
  return rest;
}

export function joinLongTypes(lines: readonly CommentLine[]): CommentLine[] {
  const joined: CommentLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as CommentLine;
    const start = isAnnotation(line) ? fromType(line) : undefined;
    const rest = start ? restOfType(start, lines, at + 1) : [];
    const text = rest.reduce(
      (all, each) => all + (/[(<]$/.test(all.slice(-1)) || /^[)>]/.test(each) ? "" : " ") + each,
      line.text,
    );
    joined.push(rest.length > 0 ? { ...line, text } : line);
    at += rest.length;
  }
  return joined;
}
