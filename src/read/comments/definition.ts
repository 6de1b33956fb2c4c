import type { CommentLine } from "./comment.js";

/** A parameter, a field, a returned value or one of a type's values. */
export interface Member {
  name: string;
  type: string;
  text: CommentLine[];
  values: Member[];
  /** Its type, if that is a class marked `@inlinedoc`. The first place that shows the class has its tags. */
  inlined?: { definition: Definition; origin: Origin; fields: Member[]; tags: string[] };
  /** Where its text is from, if not from its entry's file. */
  origin?: Origin;
}

/** Text under a name of its own, such as a note or an example. With no title, it goes on with the description. */
export interface Section {
  title: string;
  text: CommentLine[];
}

interface Tagged {
  /** The tags that it must have. A repeat is numbered. */
  tags: string[];
  /** Those that it gets if they are free. */
  optionalTags?: string[];
  line: number;
}

/** Something that a source file documents, in either language. */
export interface Definition extends Tagged {
  kind: "function" | "value" | "type" | "command" | "mapping" | "option";
  signature: string;
  /** What `name=` and references find it by. */
  names: string[];
  /** Only `name=` shows it. */
  isPrivate?: boolean;
  /** Nothing shows it, but a class may inherit its fields. */
  isHidden?: boolean;
  /** A class whose fields stand wherever it is the type. */
  isInline?: boolean;
  parents?: string[];
  /** A line before the description: an alias's type, a class's parents, an option's type and default. */
  summary?: { label: string; type: string } | undefined;
  text: CommentLine[];
  /** Present, perhaps with no text, if it is deprecated. */
  deprecated?: CommentLine[] | undefined;
  lists: { title: string; members: Member[] }[];
  sections: Section[];
  see: CommentLine[][];
}

/** Text that belongs to no definition. */
export interface Prose {
  kind: "prose";
  text: CommentLine[];
  isIndented?: boolean;
  optionalTags?: string[];
}

/** A heading. With no tags, it has the usual one. */
export interface Title extends Tagged {
  kind: "title";
  name: string;
  /** The tags of the headings after it are made as if it were not there. */
  isAdded?: boolean;
}

/** The plugin's name and its one line, or the tag of its contents. */
export interface Front {
  kind: "plugin" | "contents";
  name: string;
  text: CommentLine[];
  line: number;
}

/** What a source file gives, in the order to show it. */
export type Item = Definition | Prose | Title | Front;

/** A file, and how to read the text of its comments. */
export interface Origin {
  path: string;
  syntax: "markdown" | "docvim" | "help";
  /** Its text is typed to fill the page, so it is not indented. */
  isFlush?: boolean;
  /** Its comments are written for Neovim's generator. */
  isNeovimStyle?: boolean;
  /** How many sections of the comments stand around its own. */
  nesting?: number;
}

export interface Found extends Origin {
  item: Item;
}

export function isDefinition(item: Item): item is Definition {
  return "signature" in item;
}

export function member(name: string, type: string, text: CommentLine[] = []): Member {
  return { name, type, text, values: [] };
}

/** `name({a}, {b})`, as Vim's help writes a function. */
export function callSignature(name: string, parameters: readonly string[]): string {
  return `${name}(${parameters.map((parameter) => parameter.replace(/^[^ ]+/, "{$&}")).join(", ")})`;
}

/** What `@since` says, as a sentence. */
export function sinceSentence(text: string): string {
  const [, version, rest] = /^(v?\d[\w.+-]*)(?:\s+(?:[-#]+\s+)?(.+))?$/.exec(text) ?? [];
  const said = rest && /^\p{Lu}/u.test(rest) ? `${version?.replace(/\.$/, "")}. ${rest}` : text;
  return `Available since ${said}${/[.!?:,]$/.test(said) ? "" : "."}`;
}

/** The title of a section, from the name of its annotation. */
export function titleOf(name: string): string {
  return name === "seealso"
    ? "See also"
    : name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase());
}
