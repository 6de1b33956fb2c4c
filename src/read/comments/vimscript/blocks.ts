/** Reads the doc comments of one Vimscript file into groups, each for one part of the document. */

import { outputCounter } from "../../../support/limits.js";
import {
  type Annotation,
  type CommentLine,
  hasText,
  isAnnotation,
  readAnnotations,
  restOf,
  type WarnAt,
} from "../comment.js";
import { type Definition, type Item, type Prose, sinceSentence, type Title, titleOf } from "../definition.js";
import { type Plugin, sentenceOf, withListsEnded, withReferences, withScope } from "./google.js";
import type { Block } from "./scan.js";
import { renamed, type Signature, signatureOfAnnotation, signatureOfCode } from "./signatures.js";
import { usageOf } from "./usage.js";

/** Items that stay together: a definition or a part's introduction, and the text after it. */
export interface Group {
  /** The id of its section, or `@header`, `@plugin`, `@body` or `@footer`. `@body` is what no part claims. */
  part: string;
  /** Set on the introduction to a part. It may be empty. */
  title?: Title;
  /** The id of the section that its own stands in. */
  parent?: string;
  /** It ends its part. */
  isLast?: boolean;
  /** The name of the dictionary that it defines, or that name and a `!` for a method. */
  dict?: string;
  /** It defines a key of a dictionary. */
  isKey?: boolean | undefined;
  items: Item[];
}

interface Form {
  call: Signature;
  definition: Definition;
}

const placing = /^(header|plugin|footer|backmatter|section|setting|(command|function|mapping|option)s?)$/;
const silent = /^(library|public|exception|standalone|stylized|dict)$/;

/** The part for a kind of entry, by its plural. */
function partOf(kinds: string): string {
  return kinds === "options" ? "config" : kinds;
}

export class BlockReader {
  readonly groups: Group[] = [];
  /** The sections' ids, as `@order` lists them. */
  order: string[] = [];
  readonly #warn: WarnAt;
  readonly #plugin: Plugin;
  readonly #path: string;
  readonly #spend = outputCounter();
  /** The part that loose text goes to. */
  #section = "@body";
  /** The text of each annotation of the comment, by its name. */
  #said = new Map<string, string>();
  /** What the comment has defined, with each form of a call on its own. */
  #forms: Form[] = [];
  #tags = new Set<string>();
  /** The last of those, until another part starts. */
  #form: Form | undefined;
  /** Where the next line of text goes. After `@all`, that is every form. */
  #targets: CommentLine[][] = [];

  constructor(path: string, plugin: Plugin, warn: WarnAt) {
    [this.#warn, this.#plugin, this.#path] = [warn, plugin, path];
  }

  #start(group: Group): void {
    this.groups.push(group);
    [this.#targets, this.#form] = [[], undefined];
  }

  /** What `@dict` or `@exception` makes of a definition, and where that goes. */
  #placed(call: Signature): [Signature, Omit<Group, "items">] {
    const [dict, method] = this.#said.get("dict")?.split(".") ?? [];
    const exception = this.#said.get("exception");
    const own = call.tag.slice(0, -2).split(/\W/).at(-1);
    if (dict && call.kind === "type") return [call, { part: "dicts", dict }];
    if (call.kind !== "function") return [call, { part: partOf(`${call.kind}s`), isKey: call.isKey }];
    if (!dict && exception === undefined) return [call, { part: "functions" }];
    const name = dict ? `${dict}.${method ?? own}` : `ERROR(${exception || own})`;
    if (!dict) return [{ ...renamed(call, name, name), kind: "value" }, { part: "exceptions" }];
    const asMethod = renamed(call, call.signature.replace(/^[^(]*/, name), `${name}()`);
    return [asMethod, { part: "dicts", dict: `${dict}!` }];
  }

  #define(given: Signature, line: number): void {
    const [call, place] = this.#placed(given);
    const { kind, signature, summary, tag, optionalTags = [] } = call;
    const names = [tag, ...optionalTags].flatMap((each) => [
      each,
      each.replace(/^(:|g:|[\w-]+[:.](?=\w+$))|\(\)$/, ""),
    ]);
    // Of several forms of a call, the first has the tags.
    const tagged = this.#tags.has(tag) ? { tags: [] } : { tags: [tag], optionalTags };
    const empty = { text: [], lists: [], sections: [], see: [] };
    const definition: Definition = { kind, signature, summary, names, line, ...tagged, ...empty };
    this.#start({ ...place, items: [definition] });
    [this.#targets, this.#form] = [[definition.text], { call: { ...call }, definition }];
    this.#forms.push(this.#form);
    this.#tags.add(tag);
  }

  #addUsage({ text, line }: Annotation, call: Signature): void {
    if (!this.#form || (call.usage ?? call.form) !== undefined) this.#define(call, line);
    if (this.#form) this.#form.call.usage = text;
  }

  #addProse(isIndented = false): void {
    const prose: Prose = { kind: "prose", text: [], isIndented };
    if (this.groups.length === 0) this.#start({ part: this.#section, items: [] });
    this.groups.at(-1)?.items.push(prose);
    this.#targets = [prose.text];
  }

  #addText(line: CommentLine): void {
    if (this.#targets.length === 0) this.#addProse();
    // Each copy is parsed again, which costs more than its length.
    this.#spend((this.#targets.length - 1) * (line.text.length + 200), { path: this.#path });
    for (const target of this.#targets) target.push(line);
  }

  #addParagraph({ line, column }: CommentLine, text: string): void {
    this.#addText({ text: "", line, column: 1 });
    this.#addText({ text, line, column, isMade: true });
  }

  /** Handles an annotation that starts a definition or a part. */
  #place(at: Annotation, below: Signature | undefined): void {
    const { text, line } = at;
    const name = at.name === "setting" ? "option" : at.name;
    const [word = ""] = text.split(/\s/);
    const title: Title = { kind: "title", name: text || titleOf(name), tags: [], optionalTags: [], line };
    if (name === "command" || name === "function" || name === "mapping" || name === "option") {
      const signature = signatureOfAnnotation(name, at.name === "setting" ? withScope(text) : text, below);
      if (!signature) this.#warn(at, `this @${name} must start with a name`);
      else if (at.name === "option" && !signature.summary) this.#warn(at, "this @option has no type");
      if (signature) this.#define(signature, line);
      else this.#start({ part: this.#section, items: [] });
    } else if (name === "plugin") {
      if (!word) this.#warn(at, "this @plugin has no name");
      const front: Item = { kind: name, name: word, text: [restOf(at, text.slice(word.length))], line };
      this.#start({ part: "@plugin", items: word ? [front] : [] });
    } else if (name === "section") {
      const [, said = text, id = said.toLowerCase().replace(/\s+/g, "-")] =
        /^(.*?)(?:(?<!\\),\s*([\w-]+))?$/.exec(text) ?? [];
      const tags = [`${this.#plugin.name}-${id}`, ...(this.#said.get("stylized")?.match(/^\S+$/) ?? [])];
      this.#section = id;
      const own = { name: said.replace(/\\([,\\])/g, "$1"), optionalTags: tags, isAdded: true };
      this.#start({ part: id, title: { ...title, ...own }, items: [] });
    } else if (name === "backmatter") this.#start({ part: word || "@footer", isLast: true, items: [] });
    else if (name === "header" || name === "footer") this.#start({ part: `@${name}`, items: [] });
    else this.#start({ part: partOf(name), title, items: [] });
  }

  #annotate(at: Annotation, below: Signature | undefined): void {
    const { name, text } = at;
    const [group, call] = [this.groups.at(-1), this.#form?.call ?? below];
    const sentence = sentenceOf(at);
    if (placing.test(name)) this.#place(at, below);
    else if (name === "indent" || name === "dedent") {
      this.#addProse(name === "indent");
      this.#addText(at);
    } else if (name === "order") this.order = text.split(/\s+/);
    else if (name === "parentsection" && group?.title) group.parent = text.toLowerCase();
    else if (name === "all") {
      this.#targets = this.#forms.map(({ definition }) => definition.text);
      this.#addText(at);
    } else if (sentence !== undefined) this.#addParagraph(at, sentence);
    else if (name === "since" && text) this.#addParagraph(at, sinceSentence(text));
    else if (name === "usage" && (call?.kind === "function" || call?.kind === "command"))
      this.#addUsage(at, call);
    else if (name === "deprecated" && this.#form) this.#form.definition.deprecated = [at];
    else if (!silent.test(name) && text) this.#addParagraph(at, `${titleOf(name)}: ${text}`);
  }

  /** With `@dict`, a comment that stands above no function is about that dictionary, or the method that it names. */
  #signatureBelow(code: string): Signature | undefined {
    const below = signatureOfCode(code, this.#plugin.name);
    const dict = this.#said.get("dict");
    if (!dict || below?.kind === "function") return below;
    if (!dict.includes(".")) return { kind: "type", signature: dict, tag: `${this.#plugin.name}.${dict}` };
    const signature = `${dict}({...})`;
    return { kind: "function", signature, tag: `${dict}()`, parameters: ["..."], isLocal: true };
  }

  read(block: Block): void {
    const namespace = /(?:^|\/)autoload\/(.+)\.vim$/.exec(this.#path)?.[1]?.replaceAll("/", "#") ?? "";
    const typed = this.#plugin.isGoogles ? withListsEnded(block.lines) : block.lines;
    const lines = readAnnotations(withReferences(typed, namespace, this.#plugin));
    for (const line of lines.filter(({ text }) => text.includes("@plugin(author)")))
      this.#warn(line, "@plugin(author) needs addon-info.json, which is not read; write the name");
    const said = new Map(lines.filter(isAnnotation).map(({ name, text }) => [name, text]));
    [this.#said, this.#forms, this.#tags, this.#targets, this.#form] = [said, [], new Set(), [], undefined];
    const below = this.#signatureBelow(block.code);
    const isPlaced = [...said.keys()].some((name) => placing.test(name));
    const first = lines.find((line) => isAnnotation(line) || hasText(line));
    const isLocal = below?.isLocal && !said.has("dict");
    if (!first || said.has("private") || (isLocal && !isPlaced)) return;
    if (isPlaced) {
      // What stands above an annotation belongs to what that starts.
      const starts = (name: string): boolean => placing.test(name) || /^(indent|dedent|usage)$/.test(name);
      const at = lines.findIndex((line) => isAnnotation(line) && starts(line.name));
      lines.unshift(...lines.splice(at, 1));
    } else if (below) this.#define(below, first.line);
    // To google/vimdoc, a comment on other code is no documentation.
    else if (this.#plugin.isGoogles && said.size === 0 && block.code.trim()) return;
    // Text that names no part is loose, unless it says how it stands to what is above.
    else if (!said.has("indent") && !said.has("dedent")) this.#start({ part: this.#section, items: [] });
    for (const line of lines) {
      if (isAnnotation(line)) this.#annotate(line, isLocal ? undefined : below);
      else this.#addText(line);
    }
    for (const { call, definition } of this.#forms) definition.signature = usageOf(call, definition.text);
  }
}
