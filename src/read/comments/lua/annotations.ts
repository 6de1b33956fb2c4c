/** Reads the LuaCATS annotations of one doc comment. */

import {
  type Annotation,
  type CommentLine,
  hasText,
  isAnnotation,
  readAnnotations,
  restOf,
  type WarnAt,
} from "../comment.js";
import { type Member, member } from "../definition.js";
import { optional, splitType } from "./types.js";

/** What a comment says of one thing: a type that it declares, or else the code below it. */
export interface Doc {
  declares?: { kind: "class" | "alias" | "enum"; name: string; generics: string; type: string; line: number };
  text: CommentLine[];
  parameters: (Member & { at: CommentLine })[];
  returns: Member[];
  fields: Member[];
  values: Member[];
  see: CommentLine[];
  deprecated?: CommentLine[];
  isPrivate: boolean;
}

interface LuaAnnotation extends Annotation {
  /** A list of values follows it, which can stand for its type. */
  hasValues: boolean;
}

function emptyDoc(): Doc {
  return { text: [], parameters: [], returns: [], fields: [], values: [], see: [], isPrivate: false };
}

/** A description may be set off from its type by `#`, `@`, `:` or hyphens. */
function description(line: CommentLine, rest: string): CommentLine[] {
  return [restOf(line, rest.replace(/^(?:#|--|[@:-](?=\s|$))/, ""))];
}

function readTyped(name: string, at: LuaAnnotation, text: string, warn: WarnAt): Member {
  const split = text.startsWith("#") ? ["", text] : splitType(text, at.name === "return");
  if (!split) warn(at, `the type in this @${at.name} has a bracket that is never closed`);
  else if (!split[0] && !at.hasValues) warn(at, `this @${at.name} has no type`);
  const [type = "", rest = text] = split ?? [];
  // Older comments put the type in parentheses, as the help does.
  const bare = /^\(([^()]*)\)$/.exec(type)?.[1] ?? type;
  const named = at.name === "return" ? rest.replace(/^(\w+|\.\.\.)\s+#\s*/, "$1: ") : rest;
  return member(name, bare, description(at, named));
}

function readNamed(at: LuaAnnotation, text: string, warn: WarnAt): Member | undefined {
  const [whole, name, mark] = /^(\[[^\]]*\]+|\.\.\.|[\w.-]+)(\?)?(?::?\s+|:?$)/.exec(text) ?? [];
  if (!whole || !name) return void warn(at, `this @${at.name} must start with a name`);
  const named = readTyped(name, at, text.slice(whole.length), warn);
  return mark ? { ...named, type: optional(named.type) } : named;
}

function readDeclaration(at: LuaAnnotation, kind: "class" | "alias" | "enum", doc: Doc, warn: WarnAt): void {
  const [whole, name, generics = ""] =
    /^(?:\([\w, ]+\)\s*)?([A-Za-z_][\w.*-]*)(<[^<>]*>)?\s*/.exec(at.text) ?? [];
  if (!whole || !name) {
    warn(at, `this @${kind} must start with a name`);
    doc.isPrivate = true;
    return;
  }
  const after = at.text.slice(whole.length);
  const hasType = kind === "alias" ? !after.startsWith("#") : after.startsWith(":");
  const split = hasType ? splitType(after.replace(/^:\s*/, ""), kind === "class") : ["", after];
  if (!split) warn(at, `the type in this @${kind} has a bracket that is never closed`);
  const [type = "", rest = after] = split ?? [];
  doc.declares = { kind, name, generics, type, line: at.line };
  doc.text.push(...description(at, rest));
}

/** `---| 'left' # text`, a value of the type above it. */
function readValue(line: CommentLine): Member | undefined {
  const start = /^\s?\|[>+]?\s*/.exec(line.text)?.[0];
  const [type, rest = ""] = (start && splitType(line.text.slice(start.length))) || [];
  const isTextOrTable =
    !type || /\|\s*$/.test(line.text) || (rest !== "" && !/^(#|--)/.test(rest) && type.endsWith("|"));
  return isTextOrTable
    ? undefined
    : member("", type.replace(/^'(".*")'$|^`(.*)`$/, "$1$2"), description(line, rest));
}

class DocReader {
  readonly docs: Doc[] = [];
  readonly #warn: WarnAt;
  #doc = emptyDoc();
  /** The last annotation's member, which the lines below it may go on with. */
  #last: Pick<Member, "text" | "values"> | undefined;
  /** Text that waits to see what follows: above a field or a type, it describes that. */
  #pending: CommentLine[] = [];

  constructor(lines: readonly CommentLine[], warn: WarnAt) {
    this.#warn = warn;
    for (const [index, line] of readAnnotations(lines).entries()) {
      const values =
        this.#pending.length > 0
          ? undefined
          : (this.#last?.values ?? (this.#doc.declares && this.#doc.values));
      const value = values && !isAnnotation(line) ? readValue(line) : undefined;
      if (value) values?.push(value);
      else if (isAnnotation(line))
        this.#annotate({ ...line, hasValues: /^\s?\|/.test(lines[index + 1]?.text ?? "") });
      else this.#pending.push(line);
    }
    this.#settle();
    this.docs.push(this.#doc);
  }

  /** Gives waiting text to the last member, up to an empty line that no indented line follows, and the rest to the whole. */
  #settle(): void {
    const lines = this.#pending.splice(0);
    const end = lines.findIndex(
      (line, index) => /^ ?\S/.test(line.text) && index > 0 && !hasText(lines[index - 1] as CommentLine),
    );
    const own = this.#last ? (end < 0 ? lines.length : end) : 0;
    for (const [index, line] of lines.entries()) (index < own ? this.#last : this.#doc)?.text.push(line);
  }

  /** Takes the waiting lines that stand directly above a field or a type, less those indented under the member before. */
  #takeAbove(): CommentLine[] {
    const isContinued = (line: CommentLine): boolean => this.#last !== undefined && /^\s{2}/.test(line.text);
    const start = this.#last
      ? this.#pending.findIndex((line) => hasText(line) && !isContinued(line))
      : this.#pending.findLastIndex((line) => !hasText(line)) + 1;
    return start < 0 ? [] : this.#pending.splice(start);
  }

  #startNext(): void {
    const above = this.#takeAbove();
    this.#settle();
    this.docs.push(this.#doc);
    this.#doc = { ...emptyDoc(), text: above };
    this.#last = undefined;
  }

  #addField(at: LuaAnnotation): void {
    const [, scope, text = ""] =
      /^(?:(public|private|protected|package)\s+(?=\S+\s+\S))?(.*)$/s.exec(at.text) ?? [];
    const field = readNamed(at, text, this.#warn);
    // Above a field with a description of its own, text goes on with what came before.
    if (field && !field.text.some(hasText)) field.text = this.#takeAbove();
    this.#settle();
    if (this.#doc.declares?.kind !== "class") this.#warn(at, "this @field has no @class above it");
    else if (field && (!scope || scope === "public")) this.#doc.fields.push(field);
    this.#last = field;
  }

  #annotate(at: LuaAnnotation): void {
    const { name, text } = at;
    const isType = name === "class" || name === "alias" || name === "enum";
    if (this.#doc.declares && (isType || /^(param|vararg|return)$/.test(name))) this.#startNext();
    if (name === "field") {
      this.#addField(at);
      return;
    }
    this.#settle();
    const doc = this.#doc;
    this.#last = undefined;
    if (isType) readDeclaration(at, name, doc, this.#warn);
    else if (name === "param" || name === "vararg") {
      const parameter = readNamed(at, name === "vararg" ? `... ${text}` : text, this.#warn);
      if (parameter) doc.parameters.push({ ...parameter, at });
      this.#last = parameter;
    } else if (name === "return" || name === "returns") {
      // `@returns` is followed by prose, with no type.
      const value =
        name === "return" ? readTyped("", at, text, this.#warn) : member("", "", description(at, text));
      doc.returns.push(value);
      this.#last = value;
    } else if (name === "deprecated") {
      doc.deprecated = description(at, text);
    } else if (name === "see") {
      if (text) doc.see.push(at);
      else this.#warn(at, "this @see names nothing");
    } else if (/^(private|package|protected|nodoc)$/.test(name)) doc.isPrivate = true;
  }
}

export function readDocs(lines: readonly CommentLine[], warn: WarnAt): Doc[] {
  return new DocReader(lines, warn).docs;
}
