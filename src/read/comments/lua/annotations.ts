/** Reads the LuaCATS annotations of one doc comment. */

import { blanks } from "../../../support/width.js";
import { append } from "../../../tree/walk.js";
import { type CommentLine, hasText, isAnnotation, restOf, type WarnAt } from "../comment.js";
import { type Member, member, type Section, sinceSentence, titleOf } from "../definition.js";
import type { Dialect } from "../dialects.js";
import { type Doc, emptyDoc } from "./doc.js";
import { joinLongTypes } from "./long-types.js";
import {
  description,
  type LuaAnnotation,
  readNamed,
  readReturns,
  readTyped,
  readValue,
  withFieldScopes,
} from "./members.js";
import { exampleText, isExample, silent } from "./sections.js";
import { plainType, splitType } from "./types.js";

function readDeclaration(at: LuaAnnotation, kind: "class" | "alias" | "enum", doc: Doc, warn: WarnAt): void {
  const [whole, name, generics = ""] =
    /^(?:\([\w, ]+\)\s*)?([\p{L}_][\p{L}\p{M}\w.*-]*)(<[^<>]*>)?\s*/u.exec(at.text) ?? [];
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
  doc.declares = { kind, name, generics, type: plainType(type), line: at.line };
  doc.text.push(...description(at, rest));
}

/** The words after `@see` go on in a line that is indented, or that finishes their sentence. */
function goesOnFrom(above: CommentLine, line: CommentLine): boolean {
  return (
    /^\s{2,}\S/.test(line.text) || (/\s\S*[\w,]$/.test(above.text.slice(-40)) && /^ ?[a-z`|]/.test(line.text))
  );
}

/** A comment may declare several types before it describes the code below it. Each of those is one of `docs`. */
export class DocReader {
  readonly docs: Doc[] = [];
  readonly #warn: WarnAt;
  #doc = emptyDoc();
  /** The last annotation's member, which the lines below it may go on with. */
  #last: Pick<Member, "text" | "values"> | undefined;
  /** Text that waits to see what follows: above a field or a type, it describes that. */
  #pending: CommentLine[] = [];

  /** The section that the lines below go on with. */
  #section: Section | undefined;
  readonly #dialect: Dialect;
  readonly #examples: Section[] = [];
  /** The `@see` that the next line may go on with. */
  #see: CommentLine[] | undefined;

  constructor(typed: readonly CommentLine[], dialect: Dialect, isAboveFunction: boolean, warn: WarnAt) {
    this.#warn = warn;
    this.#dialect = dialect;
    const lines = withFieldScopes(joinLongTypes(typed));
    const lastOfTypes = lines.findLastIndex(
      (line) => isAnnotation(line) && /^(class|field|alias|enum)$/.test(line.name),
    );
    for (const [index, line] of lines.entries()) {
      if (this.#see && !isAnnotation(line) && goesOnFrom(this.#see.at(-1) as CommentLine, line)) {
        this.#see.push(restOf(line, line.text));
        continue;
      }
      this.#see = undefined;
      if (isAboveFunction && index > lastOfTypes && isAnnotation(line)) this.#startFunction();
      const values =
        this.#pending.length > 0 || this.#section
          ? undefined
          : (this.#last?.values ?? (this.#doc.declares && this.#doc.values));
      const value = values && !isAnnotation(line) ? readValue(line) : undefined;
      if (value) values?.push(value);
      else if (isAnnotation(line))
        this.#annotate({ ...line, hasValues: /^\s?\|/.test(lines[index + 1]?.text ?? "") });
      else (this.#section?.text ?? this.#pending).push(line);
    }
    if (isAboveFunction) this.#startFunction();
    this.#settle();
    for (const section of this.#examples) section.text = exampleText(section.text);
    this.#doc.sections = this.#doc.sections.filter((section) => section.text.some(hasText));
    this.docs.push(this.#doc);
  }

  /** Gives waiting text to the last member, up to an empty line that no indented line follows, and the rest to the whole. */
  #settle(): void {
    const lines = this.#pending.splice(0);
    const end = lines.findIndex(
      (line, index) => /^ ?\S/.test(line.text) && index > 0 && !hasText(lines[index - 1] as CommentLine),
    );
    const own = this.#last ? (end < 0 || this.#dialect.isSectioned ? lines.length : end) : 0;
    for (const [index, line] of lines.entries()) (index < own ? this.#last : this.#doc)?.text.push(line);
  }

  /** Takes the waiting lines that stand directly above a field or a type, less those indented straight under the member before. */
  #takeAbove(): CommentLine[] {
    const isSetOff = this.#pending[0]?.text.trim() === "";
    const start = this.#last
      ? this.#pending.findIndex((line) => hasText(line) && (isSetOff || !/^\s{2}/.test(line.text)))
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

  /** Text between a type and a function describes the function. */
  #startFunction(): void {
    if (this.#doc.declares && this.#pending.some(hasText)) this.#startNext();
  }

  #addField(at: LuaAnnotation): void {
    const [, scope, text = ""] =
      /^(?:(public|private|protected|package)\s+(?=\S+\s+\S))?(.*)$/s.exec(at.text) ?? [];
    const field = readNamed(at, text, this.#warn);
    // Above a field with a description of its own, text goes on with what came before.
    if (field && !field.text.some(hasText)) field.text = this.#takeAbove();
    this.#settle();
    if (this.#doc.declares?.kind !== "class" && !this.#dialect.isSectioned)
      this.#warn(at, "this @field has no @class above it");
    else if (field && (!scope || scope === "public")) this.#doc.fields.push(field);
    this.#last = field;
  }

  #annotate(at: LuaAnnotation): void {
    const { name, text } = at;
    this.#section = undefined;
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
      const results =
        name === "return" ? readReturns(at, this.#warn) : [member("", "", description(at, text))];
      append(doc.returns, results);
      this.#last = doc.returns.at(-1);
    } else if (name === "deprecated") {
      doc.deprecated = description(at, text);
    } else if (name === "see") {
      this.#see = text ? [restOf(at, text.replace(/^#\s/, ""))] : undefined;
      if (this.#see) doc.see.push(this.#see);
      else this.#warn(at, "this @see names nothing");
    } else if (/^(private|package|protected)$/.test(name)) doc.isPrivate = true;
    else if (name === "nodoc") doc.isUnlisted = true;
    else if (name === "inlinedoc") doc.isInline = true;
    else this.#annotateRare(at);
  }

  #annotateRare(at: LuaAnnotation): void {
    const { name, text } = at;
    const doc = this.#doc;
    if (name === "type") {
      const typed = readTyped("", at, text, () => {});
      doc.type = typed.type;
      // Its words are a paragraph of their own.
      if (typed.text.some(hasText)) doc.text.push(restOf(at, ""), ...typed.text);
    } else if (name === "overload") {
      this.#last = readTyped("", at, text, this.#warn);
      doc.overloads.push(this.#last as Member);
    } else if (name === "generic") {
      const bounded = text.matchAll(/(\w+)\s*:\s*(.+?)(?=,\s*\w+\s*(?:[:,]|$)|$)/g);
      for (const [, generic = "", bound = ""] of bounded)
        doc.generics.push(readTyped(generic, at, bound, this.#warn));
    } else if (name === "tag") append(doc.tags, text.split(/\s+/).filter(Boolean));
    else if (name === "since" && text) this.#addSince(at);
    else if (name === "signature") doc.signature = text;
    else if (name === "toc_entry") doc.contentsLine = text ? at : undefined;
    else if (name === "eval" && text.includes("afterlines_to_code")) doc.tableAt = at;
    else if (name === "eval") this.#warn(at, "no code is run, so the text that this @eval makes is left out");
    else if (!silent.test(name) && text !== "]]") this.#startSection(at);
  }

  /** A sentence in a paragraph of its own. Only in mini.doc do the lines below it go on with that. */
  #addSince(at: LuaAnnotation): void {
    const section = { title: "", text: [restOf(at, ""), restOf(at, sinceSentence(at.text))] };
    this.#doc.sections.push(section);
    if (this.#dialect.isSectioned) this.#section = section;
  }

  #startSection(at: LuaAnnotation): void {
    const { name } = at;
    const doc = this.#doc;
    doc.isText ||= name === "text";
    // mini.doc's `@text` has no title, and its blanks may push a tag to the margin.
    const first = name === "text" && at.text.startsWith("*") ? { ...at, text: blanks(8) + at.text } : at;
    this.#section = {
      title: name === "text" ? "" : titleOf(name),
      text: [name === "async" ? restOf(at, "It must be called in a coroutine.") : first],
    };
    doc.sections.push(this.#section);
    if (isExample(name) && !this.#dialect.isSectioned) this.#examples.push(this.#section);
    if (name === "async") this.#section = undefined;
  }
}
