import { append } from "../../../tree/walk.js";
import { type CommentLine, hasText } from "../comment.js";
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
  /** From `@private`, `@package` or `@protected`. */
  isPrivate: boolean;
  /** From `@nodoc`, which hides a class or a table but not its members. */
  isUnlisted?: boolean;
  /** From `@inlinedoc`. */
  isInline?: boolean;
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

export function saysAnything(doc: Doc): boolean {
  const { text, deprecated, parameters, returns, see, sections, overloads, tags } = doc;
  return (
    text.some(hasText) ||
    deprecated !== undefined ||
    [parameters, returns, see, sections, overloads, tags].some((list) => list.length > 0)
  );
}

export function isHidden({ isPrivate, isUnlisted }: Doc): boolean {
  return isPrivate || isUnlisted === true;
}

/**
 * Gives a class the text that stands above the aliases before it, in the docs of one comment. Neovim's generator always
 * does. In another style, it is only for a class that has no text and touches the last alias.
 */
export function moveAliasText(docs: readonly Doc[], isNeovimStyle: boolean): void {
  let aliases: Doc[] = [];
  for (const doc of docs) {
    if (doc.declares?.kind === "alias" && !isHidden(doc)) {
      aliases.push(doc);
      continue;
    }
    const last = aliases.at(-1);
    const touches = last?.declares && doc.declares?.line === last.declares.line + last.values.length + 1;
    const takes =
      doc.declares?.kind === "class" &&
      !isHidden(doc) &&
      (isNeovimStyle || (touches && !doc.text.some(hasText)));
    for (const alias of takes ? aliases : []) {
      const isBeside = ({ line }: CommentLine): boolean => line === alias.declares?.line;
      const above = alias.text.filter((line) => !isBeside(line));
      append(doc.text, above);
      alias.text = alias.text.filter(isBeside);
    }
    aliases = [];
  }
}
