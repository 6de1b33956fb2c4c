import type { CommentLine } from "../comment.js";
import type { Member, Section } from "../definition.js";

/** What a comment says of one thing: a type that it declares, or else the code below it. */
export interface Doc {
  declares?: { kind: "class" | "alias" | "enum"; name: string; generics: string; type: string; line: number };
  text: CommentLine[];
  parameters: (Member & { at: CommentLine })[];
  returns: Member[];
  fields: Member[];
  values: Member[];
  see: CommentLine[][];
  deprecated?: CommentLine[];
  isPrivate: boolean;
  overloads: Member[];
  /** Those that have bounds. */
  generics: Member[];
  sections: Section[];
  /** From `@tag`. */
  tags: string[];
  /** From `@type`. */
  type?: string;
  signature?: string;
  /** It has `@text`, so it is shown though no code is below it. */
  isText?: boolean;
  /** From `@toc_entry`. */
  contentsLine?: CommentLine | undefined;
  /** The `@eval` that asks for the table below. */
  tableAt?: CommentLine;
}

export function emptyDoc(): Doc {
  return {
    text: [],
    parameters: [],
    returns: [],
    fields: [],
    values: [],
    see: [],
    overloads: [],
    generics: [],
    sections: [],
    tags: [],
    isPrivate: false,
  };
}
