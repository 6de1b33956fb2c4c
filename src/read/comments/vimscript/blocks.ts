/** Reads the doc comments of one Vimscript file into groups, each for one part of the document. */

import type { Annotation, CommentLine, WarnAt } from "../comment.js";
import { hasText, isAnnotation, readAnnotations, restOf } from "../comment.js";
import type { Definition, Item, Prose, Title } from "../definition.js";
import { isDefinition, sinceSentence, titleOf } from "../definition.js";
import { sentenceOf, withOptionals, withReferences, withUsage } from "./google.js";
import type { Block } from "./scan.js";
import type { Signature } from "./signatures.js";
import { signatureOfAnnotation, signatureOfCode } from "./signatures.js";

/** In the order that they are shown. `body` is what no part claims. */
export const partNames = [
  "header",
  "plugin",
  "body",
  "dicts",
  "commands",
  "mappings",
  "options",
  "functions",
  "footer",
] as const;
export type PartName = (typeof partNames)[number];

/** Items that stay together: a definition or a part's introduction, and the text after it. */
export interface Group {
  part: PartName;
  /** Set on the introduction to a part, or to a section of the body. It may be empty. */
  title?: Title;
  /** What `@order` knows a section by. */
  id?: string;
  /** It defines a key of a dictionary. */
  isKey?: boolean;
  items: Item[];
}

const placing = /^(header|plugin|footer|backmatter|section|setting|(command|function|mapping|option)s?)$/;
const silent = /^(library|public|exception|standalone|stylized|parentsection)$/;

export class BlockReader {
  readonly groups: Group[] = [];
  /** The sections' ids, as `@order` lists them. */
  order: string[] = [];
  readonly #warn: WarnAt;
  readonly #plugin: string;
  readonly #namespace: string;
  #definition: Definition | undefined;
  /** Where the next line of text goes. */
  #target: CommentLine[] | undefined;

  constructor(path: string, plugin: string, warn: WarnAt) {
    [this.#warn, this.#plugin] = [warn, plugin];
    this.#namespace = /(?:^|\/)autoload\/(.+)\.vim$/.exec(path)?.[1]?.replaceAll("/", "#") ?? "";
  }

  #start(group: Group): void {
    this.groups.push(group);
    [this.#target, this.#definition] = [undefined, undefined];
  }

  #define({ tag, optionalTags, isKey = false, ...signature }: Signature, line: number): void {
    const names = [
      tag,
      tag.replace(/^(:|g:|[\w-]+[:.](?=\w+$))|\(\)$/, ""),
      ...(optionalTags ?? []).map((spare) => spare.replace(/\(\)$/, "")),
    ];
    const definition: Definition = {
      ...signature,
      tags: [tag],
      optionalTags: optionalTags ?? [],
      names,
      line,
      text: [],
      lists: [],
      sections: [],
      see: [],
    };
    this.#start({
      part: definition.kind === "type" ? "dicts" : (`${definition.kind}s` as PartName),
      isKey,
      items: [definition],
    });
    [this.#target, this.#definition] = [definition.text, definition];
  }

  #addProse(isIndented = false): CommentLine[] {
    const prose: Prose = { kind: "prose", text: [], isIndented };
    if (this.groups.length === 0) this.#start({ part: "body", items: [] });
    this.groups.at(-1)?.items.push(prose);
    this.#target = prose.text;
    return prose.text;
  }

  #addParagraph(at: CommentLine, text: string): void {
    (this.#target ?? this.#addProse()).push(
      { text: "", line: at.line, column: 1 },
      { text, line: at.line, column: at.column, isMade: true },
    );
  }

  /** Handles an annotation that starts a definition or a part. */
  #place(at: Annotation, below: Signature | undefined): void {
    const { text, line } = at;
    const name = at.name === "setting" ? "option" : at.name;
    const [word = ""] = text.split(/\s/);
    const title = (said: string, optionalTags: string[] = []): Title => ({
      kind: "title",
      name: said,
      tags: [],
      optionalTags,
      line,
    });
    if (name === "command" || name === "function" || name === "mapping" || name === "option") {
      const signature =
        signatureOfAnnotation(name, text) ?? (below?.kind === name && !text ? below : undefined);
      if (!signature) this.#warn(at, `this @${name} must start with a name`);
      else if (at.name === "option" && !signature.summary) this.#warn(at, "this @option has no type");
      if (signature) this.#define(signature, line);
      else this.#start({ part: "body", items: [] });
    } else if (name === "plugin") {
      if (!word) this.#warn(at, "this @plugin has no name");
      this.#start({
        part: name,
        items: word ? [{ kind: name, name: word, text: [restOf(at, text.slice(word.length))], line }] : [],
      });
    } else if (name === "section") {
      const [, said = text, id = said.toLowerCase().replace(/\s+/g, "-")] =
        /^(.*?)(?:,\s*([\w-]+))?$/.exec(text) ?? [];
      this.#start({
        part: "body",
        id,
        title: { ...title(said, [`${this.#plugin}-${id}`]), isAdded: true },
        items: [],
      });
    } else if (name === "header" || name === "footer" || name === "backmatter") {
      this.#start({ part: name === "header" ? name : "footer", items: [] });
    } else {
      this.#start({ part: name as PartName, title: title(text || titleOf(name)), items: [] });
    }
  }

  #annotate(at: Annotation, below: Signature | undefined): void {
    const { name, text } = at;
    const definition = this.#definition;
    const sentence = sentenceOf(at);
    if (placing.test(name)) this.#place(at, below);
    else if (name === "indent" || name === "dedent") this.#addProse(name === "indent").push(at);
    else if (name === "order") this.order = text.split(/\s+/);
    else if (sentence !== undefined) this.#addParagraph(at, sentence);
    else if (name === "since" && text) this.#addParagraph(at, sinceSentence(text));
    else if (name === "usage" && definition && text) definition.signature = withUsage(definition, text);
    else if (name === "deprecated" && definition) definition.deprecated = [at];
    else if (name !== "dict" && !silent.test(name) && text)
      this.#addParagraph(at, `${titleOf(name)}: ${text}`);
  }

  /** With `@dict Name`, a comment is about that dictionary or, above a function, about its method. */
  #signatureBelow(block: Block, dict: string | undefined): Signature | "private" | undefined {
    const below = signatureOfCode(block.code, this.#plugin);
    if (!dict) return below;
    if (typeof below !== "object")
      return below ?? { kind: "type", signature: dict, tag: `${this.#plugin}.${dict}` };
    const signature = below.signature.replace(/^[^(]*[#.]/, () => `${dict}.`);
    return { ...below, signature, optionalTags: [signature.replace(/\(.*/, "()")] };
  }

  read(block: Block): void {
    const lines = readAnnotations(
      block.lines.map((line) => withReferences(line, this.#namespace, this.#plugin)),
    );
    const annotations = lines.filter(isAnnotation);
    const has = (pattern: RegExp): boolean => annotations.some(({ name }) => pattern.test(name));
    const below = this.#signatureBelow(block, annotations.find(({ name }) => name === "dict")?.text);
    const isPlaced = has(placing);
    const first = lines.find((line) => isAnnotation(line) || hasText(line));
    if (!first || has(/^private$/) || (below === "private" && !isPlaced)) return;
    const signature = below === "private" ? undefined : below;
    [this.#target, this.#definition] = [undefined, undefined];
    if (!isPlaced && signature) this.#define(signature, first.line);
    // Text that names no part is loose, unless it says how it stands to what is above.
    else if (!isPlaced && !has(/^(indent|dedent)$/)) this.#start({ part: "body", items: [] });
    // Text above an annotation belongs to what that defines.
    const lead = isPlaced ? lines.splice(0, lines.findIndex(isAnnotation)) : [];
    for (const line of lines) {
      if (isAnnotation(line)) this.#annotate(line, signature);
      for (const text of isAnnotation(line) ? lead.splice(0) : [line])
        (this.#target ?? this.#addProse()).push(text);
    }
    const definition = this.groups.at(-1)?.items[0];
    if (definition && isDefinition(definition) && definition.line >= first.line)
      definition.signature = withOptionals(definition);
  }
}
