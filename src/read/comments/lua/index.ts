import { append } from "../../../tree/walk.js";
import type { CommentLine, WarnAt } from "../comment.js";
import { hasText, readAnnotations } from "../comment.js";
import type { Item, Prose } from "../definition.js";
import { isDefinition } from "../definition.js";
import type { Dialect, Naming } from "../dialects.js";
import { asExample } from "../examples.js";
import { readDocs } from "./annotations.js";
import type { Subject } from "./code.js";
import { LuaModule } from "./code.js";
import { memberDefinition, typeDefinition } from "./definitions.js";
import type { Doc } from "./doc.js";
import type { DocBlock, LuaSource } from "./scan.js";
import { scanLua } from "./scan.js";
import { isDefaults, readEnumMembers, statementAt } from "./tables.js";
import { macroExpander, readTopics } from "./topics.js";

/** The name that `require` takes: the path under `lua/`, or else the file's own name. */
export function moduleName(path: string): string {
  const under = /(?:^|\/)lua\/(.+)$/.exec(path)?.[1] ?? /[^/]+(?:\/init\.lua)?$/.exec(path)?.[0] ?? path;
  return under.replace(/(?:\/init)?\.lua$/i, "").replaceAll("/", ".");
}

export interface LuaOptions {
  dialect: Dialect;
  module: string;
  /** Tags start with the last `@mod`. */
  isPrefixed?: boolean;
}

function saysAnything(doc: Doc): boolean {
  const { text, deprecated, parameters, returns, see, sections, overloads, tags } = doc;
  return (
    text.some(hasText) ||
    deprecated !== undefined ||
    [parameters, returns, see, sections, overloads, tags].some((list) => list.length > 0)
  );
}

/** All that a comment says, as text. */
function asProse({ text, sections, tags }: Doc): Prose {
  const titled = sections.flatMap(({ title, text: [first, ...rest] }) =>
    first && title
      ? [{ ...first, text: "" }, { ...first, text: `${title}:`, isMade: true }, first, ...rest]
      : first
        ? [first, ...rest]
        : [],
  );
  return { kind: "prose", text: [...text, ...titled], optionalTags: tags };
}

class LuaReader {
  readonly items: Item[] = [];
  readonly #source: LuaSource;
  readonly #code: LuaModule;
  readonly #options: LuaOptions;
  readonly #naming: Naming;
  readonly #expandMacros = macroExpander();
  /** A local table that is a documented class has public methods. */
  readonly #classVariables = new Set<string | undefined>();

  constructor(source: LuaSource, options: LuaOptions) {
    [this.#source, this.#code, this.#options] = [source, new LuaModule(source), options];
    this.#naming = { module: options.module, mod: undefined };
  }

  #isShown({ owner, path, isInModule }: Subject): boolean {
    const { shows } = this.#options.dialect;
    const variable = owner || path;
    return (
      shows === "all" ||
      isInModule ||
      (shows === "public" && (!this.#code.isHidden(variable) || this.#classVariables.has(variable)))
    );
  }

  /** Puts the table below a comment in its text: where mini.doc's `@eval` asks for it, or else if it holds defaults. */
  #addTable(doc: Doc, at: number): void {
    const isModule = this.#code.isModule(this.#code.variableAt(at) ?? "");
    const isCalled = doc.parameters.length + doc.returns.length > 0;
    const isShown = doc.declares?.kind !== "enum" && !isModule && !isCalled && isDefaults(this.#source, at);
    const place = doc.tableAt ?? (isShown ? { text: "", line: at + 1, column: 1 } : undefined);
    if (place) append(doc.text, asExample(statementAt(this.#source, at), "lua", place));
  }

  /** `at` is the index of the line of code that the comment is about, if any. */
  #define(doc: Doc, at: number | undefined, warn: WarnAt): Item | undefined {
    const { dialect } = this.#options;
    const subject = at === undefined ? undefined : this.#code.subjectAt(at);
    const isFunction = doc.type?.startsWith("fun(") === true;
    if (doc.declares) {
      if (at !== undefined && doc.declares.kind === "class")
        this.#classVariables.add(this.#code.variableAt(at));
      if (at !== undefined && doc.declares.kind === "enum") doc.values = readEnumMembers(this.#source, at);
    } else if (!subject || !this.#isShown(subject)) {
      const isTopic = doc.tags.length > 0 || doc.isText || dialect.shows === "all";
      if (at !== undefined && doc.tableAt) this.#addTable(doc, at);
      return isTopic && saysAnything(doc) ? asProse(doc) : undefined;
    } else if (
      !saysAnything(doc) &&
      !doc.tableAt &&
      !(doc.type && (isFunction || dialect.shows !== "public"))
    ) {
      return undefined;
    }
    if (at !== undefined) this.#addTable(doc, at);
    if (doc.declares) return typeDefinition(doc, doc.declares, dialect, this.#naming);
    return memberDefinition(doc, subject as Subject, (at as number) + 1, dialect, this.#naming, warn);
  }

  read({ lines, subject }: DocBlock, warn: WarnAt): void {
    const { dialect, isPrefixed } = this.#options;
    const annotated = readAnnotations(lines);
    if (dialect.isSectioned && lines[0]?.column !== 4) return;
    const topics = readTopics(dialect.isSectioned ? this.#expandMacros(annotated) : annotated);
    append(this.items, topics.items);
    const mod = topics.items.findLast((item) => item.kind === "title")?.tags[0];
    if (isPrefixed && mod) this.#naming.mod = mod;

    // Faults in the comments of what is left out are not the help's concern.
    const faults: [CommentLine, string][] = [];
    const note: WarnAt = (line, reason) => void faults.push([line, reason]);
    const below = subject === undefined ? undefined : this.#code.subjectAt(subject);
    const docs = readDocs(topics.rest, dialect, below?.isPlain === true, note);
    const count = this.items.length;
    for (const doc of docs.filter(({ isPrivate }) => !isPrivate)) {
      const item = this.#define(doc, doc === docs.at(-1) ? subject : undefined, note);
      if (doc.contentsLine)
        this.items.push({
          kind: "title",
          name: doc.contentsLine.text,
          tags: [],
          isAdded: true,
          line: doc.contentsLine.line,
        });
      if (item) this.items.push(item);
    }
    const isAboutTypes = lines.some((line) => /^\s*@(class|alias|enum|field)\b/.test(line.text));
    const isPublic = below?.isPlain && !docs.some((doc) => doc.isPrivate) && this.#isShown(below);
    const isLeftOut = this.items.slice(count).some((item) => isDefinition(item) && item.isPrivate);
    if (!isLeftOut && (this.items.length > count || isAboutTypes || isPublic))
      for (const fault of faults) warn(...fault);
  }
}

/** Text that opens a module is what a link to the module means. One at the top has the plugin's own tag. */
function tagIntroduction([first]: readonly Item[], { dialect, module }: LuaOptions): void {
  if (
    first?.kind === "prose" &&
    dialect.syntax === "markdown" &&
    module.includes(".") &&
    !first.optionalTags?.length
  )
    first.optionalTags = [module];
}

/** What a Lua file documents, in order. */
export function readLua(text: string, options: LuaOptions, warn: WarnAt): Item[] {
  const source = scanLua(text);
  const reader = new LuaReader(source, options);
  for (const block of source.blocks) reader.read(block, warn);
  tagIntroduction(reader.items, options);
  return reader.items;
}
