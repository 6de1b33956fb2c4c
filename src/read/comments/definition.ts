import type { CommentLine } from "./comment.js";

/** A parameter, a field, a returned value or one of a type's values. */
export interface Member {
  name: string;
  type: string;
  text: CommentLine[];
  values: Member[];
}

/** Something that a source file documents, in either language. */
export interface Definition {
  kind: "function" | "type" | "command" | "mapping" | "option";
  signature: string;
  tags: string[];
  /** What `name=` finds it by. */
  names: string[];
  line: number;
  /** A line before the description: an alias's type, a class's parents, an option's type and default. */
  summary?: { lead: string; type: string } | undefined;
  text: CommentLine[];
  /** Present, perhaps with no text, if it is deprecated. */
  deprecated?: CommentLine[] | undefined;
  lists: { title: string; members: Member[] }[];
  see: CommentLine[];
}

/** Text that belongs to no definition. */
export interface Prose {
  kind: "prose";
  text: CommentLine[];
  isIndented: boolean;
}

export interface Title {
  kind: "title";
  name: string;
  line: number;
}

/** What a source file gives, in the order to show it. */
export type Item = Definition | Prose | Title;

export function isDefinition(item: Item): item is Definition {
  return item.kind !== "prose" && item.kind !== "title";
}

export function member(name: string, type: string, text: CommentLine[] = []): Member {
  return { name, type, text, values: [] };
}

/** `name({a}, {b})`, as Vim's help writes a function. */
export function callSignature(name: string, parameters: readonly string[]): string {
  return `${name}(${parameters.map((parameter) => `{${parameter}}`).join(", ")})`;
}
