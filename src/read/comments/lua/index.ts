import { append } from "../../../tree/walk.js";
import { type CommentLine, readAnnotations, type WarnAt } from "../comment.js";
import { type Item, isDefinition, type Prose } from "../definition.js";
import type { Dialect, Naming, PrefixKind } from "../dialects.js";
import { asExample } from "../examples.js";
import { DocReader } from "./annotations.js";
import { LuaModule, type Subject } from "./code.js";
import { memberDefinition, taggedByClass, typeDefinition } from "./definitions.js";
import { type Doc, isHidden, moveAliasText, saysAnything } from "./doc.js";
import { beforeExport, type DocBlock, type LuaSource, scanLua } from "./scan.js";
import { isDefaults, readEnumMembers, statementAt } from "./tables.js";
import { macroExpander, readTopics } from "./topics.js";

/** The name that `require` takes: the path under `lua/`, or else the file's own name. */
export function moduleName(path: string): string {
  const under = /(?:^|\/)lua\/(.+)$/.exec(path)?.[1] ?? /[^/]+(?:\/init\.lua)?$/.exec(path)?.[0] ?? path;
  return under.replace(/(?:\/init)?\.lua$/i, "").replaceAll("/", ".");
}

interface LuaOptions {
  dialect: Dialect;
  isNeovimStyle?: boolean;
  module: string;
  /** The directive gave the module's name. */
  isGiven?: boolean;
  /** The kinds whose tags start with the last `@mod`. */
  prefixed?: readonly PrefixKind[] | undefined;
}

/** The heading of `@toc_entry`. It takes the first tag of the item below it. */
function contentsTitle({ text, line }: CommentLine, item: Item | undefined): Item {
  const tags = item?.kind === "prose" ? item.optionalTags : item && isDefinition(item) ? item.tags : [];
  return { kind: "title", name: text, tags: tags?.slice(0, 1) ?? [], isAdded: true, line };
}

/** All that a comment says, as text. */
function asProse({ text, sections, tags }: Doc): Prose {
  const titled = sections.flatMap(({ title, text: lines }) => {
    const [first] = lines;
    if (!first || !title) return lines;
    return [{ ...first, text: "" }, { ...first, text: `${title}:`, isMade: true }, ...lines];
  });
  return { kind: "prose", text: [...text, ...titled], optionalTags: tags };
}

class LuaReader {
  readonly items: Item[] = [];
  readonly #source: LuaSource;
  readonly #code: LuaModule;
  readonly #options: LuaOptions;
  #mod: string | undefined;
  readonly #expandMacros = macroExpander();
  /** The name of each class, by its variable. A local table that is a class has public methods. */
  readonly #classes = new Map<string | undefined, string>();
  /** The tables that are hidden with all their members. */
  readonly #privateTables = new Set<string | undefined>();

  constructor(source: LuaSource, options: LuaOptions) {
    [this.#source, this.#code, this.#options] = [source, new LuaModule(source), options];
  }

  readonly #namingOf = (kind: PrefixKind): Naming => {
    const { module, isGiven = false, prefixed } = this.#options;
    return { module, isGiven, mod: prefixed?.includes(kind) ? this.#mod : undefined };
  };

  #isInPrivateTable({ owner, path }: Subject): boolean {
    const name = (owner + path).slice(0, 200);
    return [...name.matchAll(/[.:]/g)].some(({ index }) => this.#privateTables.has(name.slice(0, index)));
  }

  /** Notes what a comment says of the table below it, for the members that follow. */
  #noteTable({ declares, isPrivate }: Doc, at: number): void {
    const target = this.#code.targetAt(at);
    if (declares?.kind === "class" && !isPrivate) this.#classes.set(target, declares.name);
    else if (isPrivate && !this.#code.isModule(target ?? "")) this.#privateTables.add(target);
  }

  #isShown({ owner, path, isInModule }: Subject): boolean {
    const { shows } = this.#options.dialect;
    const variable = owner || path;
    return (
      shows === "all" ||
      isInModule ||
      (shows === "public" && (!this.#code.isHidden(variable) || this.#classes.has(variable)))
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
    const { dialect, isNeovimStyle } = this.#options;
    if (at !== undefined) this.#noteTable(doc, at);
    if (doc.declares) {
      if (at !== undefined && doc.declares.kind === "enum") doc.values = readEnumMembers(this.#source, at);
      if (at !== undefined) this.#addTable(doc, at);
      return typeDefinition(doc, doc.declares, dialect, this.#namingOf);
    }
    const subject = at === undefined ? undefined : this.#code.subjectAt(at);
    if (isHidden(doc) || (subject && this.#isInPrivateTable(subject))) return undefined;
    if (at === undefined || !subject || !this.#isShown(subject)) {
      const isTopic = doc.tags.length > 0 || doc.isText || dialect.shows === "all";
      if (at !== undefined && doc.tableAt) this.#addTable(doc, at);
      return isTopic && saysAnything(doc) ? asProse(doc) : undefined;
    }
    const isTypeEnough = doc.type && (doc.type.startsWith("fun(") || dialect.shows !== "public");
    if (!saysAnything(doc) && !doc.tableAt && !isTypeEnough) return undefined;
    this.#addTable(doc, at);
    const definition = memberDefinition(doc, subject, dialect, this.#namingOf, warn);
    const [table, method] = (subject.owner + subject.path).split(":");
    const owner = isNeovimStyle && method ? this.#classes.get(table) : undefined;
    return owner ? taggedByClass(definition, `${owner}:${method}`) : definition;
  }

  read({ lines, subject }: DocBlock, warn: WarnAt): void {
    const { dialect } = this.#options;
    const annotated = readAnnotations(lines);
    if (dialect.isSectioned && lines[0]?.column !== 4) return;
    const expanded = dialect.isSectioned ? this.#expandMacros(annotated) : annotated;
    const topics = readTopics(expanded, dialect.syntax === "help");
    append(this.items, topics.items);
    this.#mod = topics.items.findLast((item) => item.kind === "title")?.tags[0] || this.#mod;

    // Faults in the comments of what is left out are not the help's concern.
    const faults: [CommentLine, string][] = [];
    const note: WarnAt = (line, reason) => void faults.push([line, reason]);
    const below = subject === undefined ? undefined : this.#code.subjectAt(subject);
    const { docs } = new DocReader(topics.rest, dialect, below?.isPlain === true, note);
    moveAliasText(docs, this.#options.isNeovimStyle === true);
    const shown: Item[] = [];
    for (const doc of docs) {
      const item = this.#define(doc, doc === docs.at(-1) ? subject : undefined, note);
      if (doc.contentsLine && !isHidden(doc)) this.items.push(contentsTitle(doc.contentsLine, item));
      if (item) this.items.push(item);
      if (item && !isHidden(doc)) shown.push(item);
    }
    const isAboutTypes = lines.some((line) => /^\s*@(class|alias|enum|field)\b/.test(line.text));
    const isPublic =
      below?.isPlain && !docs.some(isHidden) && this.#isShown(below) && !this.#isInPrivateTable(below);
    const isLeftOut = shown.some((item) => isDefinition(item) && item.isPrivate);
    if (!isLeftOut && (shown.length > 0 || isAboutTypes || isPublic))
      for (const fault of faults) warn(...fault);
  }
}

/** Text that opens a module is what a link to the module means. One at the top has the plugin's own tag. */
function tagIntroduction(items: readonly Item[], { dialect, module }: LuaOptions): void {
  const first = items.find((item) => !(isDefinition(item) && item.isHidden));
  if (first?.kind !== "prose" || dialect.syntax !== "markdown" || first.optionalTags?.length) return;
  if (module.includes(".")) first.optionalTags = [module];
}

/** What a Lua file documents, in order. */
export function readLua(text: string, options: LuaOptions, warn: WarnAt): Item[] {
  const source = scanLua(text);
  const reader = new LuaReader(source, options);
  for (const block of options.dialect.endsAtExport ? beforeExport(source.blocks) : source.blocks)
    reader.read(block, warn);
  tagIntroduction(reader.items, options);
  return reader.items;
}
