/** Reads docvim's comments: a block opens with `""` and goes on with `"`. */

import {
  type Annotation,
  type CommentLine,
  hasText,
  isAnnotation,
  readAnnotations,
  restOf,
  type WarnAt,
} from "../comment.js";
import type { Definition, Item, Prose } from "../definition.js";
import { signatureOfAnnotation, signatureOfCode } from "./signatures.js";

/** In the order that they are shown. `body` is what no part claims. */
const partNames = ["plugin", "body", "commands", "functions", "mappings", "options", "footer"] as const;
type PartName = (typeof partNames)[number];

interface Block {
  lines: CommentLine[];
  /** The line below it, with its continuation lines. */
  code: string;
}

function scan(source: string): Block[] {
  const lines = source.split("\n");
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (!/^\s*""(\s|$)/.test(lines[index] as string)) continue;
    const block: Block = { lines: [], code: "" };
    for (let marker = /^\s*""/; marker.test(lines[index] ?? ""); index++, marker = /^\s*"(?!"(\s|$))/) {
      const line = lines[index] as string;
      const start = marker.exec(line)?.[0].length ?? 0;
      if (!/^"+$/.test(line.slice(start)))
        block.lines.push({ text: line.slice(start).trimEnd(), line: index + 1, column: start + 1 });
    }
    block.code = lines[index] ?? "";
    for (let next = index + 1; /^\s*\\/.test(lines[next] ?? ""); next++)
      block.code += lines[next]?.replace(/^\s*\\/, " ");
    blocks.push(block);
    index--;
  }
  return blocks;
}

function define(
  { tag, ...signature }: NonNullable<ReturnType<typeof signatureOfAnnotation>>,
  line: number,
): Definition {
  return {
    ...signature,
    tags: [tag],
    names: [tag, tag.replace(/^(:|g:)|\(\)$/, "")],
    line,
    text: [],
    lists: [],
    see: [],
  };
}

/** Items that stay together: a definition or a part's introduction, and the text after it. */
interface Group {
  part: PartName;
  isIntroduction: boolean;
  items: Item[];
}

class BlockReader {
  readonly groups: Group[] = [];
  readonly #warn: WarnAt;
  /** Where the next line of text goes. */
  #target: Definition | Prose | undefined;

  constructor(warn: WarnAt) {
    this.#warn = warn;
  }

  #start(part: PartName, isIntroduction: boolean, items: Item[]): void {
    this.groups.push({ part, isIntroduction, items });
    this.#target = undefined;
  }

  #define(definition: Definition): void {
    this.#start(`${definition.kind}s` as PartName, false, [definition]);
    this.#target = definition;
  }

  #addProse(isIndented: boolean): Prose {
    const prose: Prose = { kind: "prose", text: [], isIndented };
    if (this.groups.length === 0) this.#start("body", false, []);
    this.groups.at(-1)?.items.push(prose);
    this.#target = prose;
    return prose;
  }

  #annotate(at: Annotation, below: ReturnType<typeof signatureOfCode>): void {
    const { name, text, line } = at;
    if (name === "command" || name === "function" || name === "mapping" || name === "option") {
      const signature =
        signatureOfAnnotation(name, text) ??
        (typeof below === "object" && below.kind === name && !text ? below : undefined);
      if (!signature) this.#warn(at, `this @${name} must start with a name`);
      else if (name === "option" && !signature.summary) this.#warn(at, "this @option has no type");
      if (signature) this.#define(define(signature, line));
      else this.#start("body", false, []);
    } else if (name === "indent" || name === "dedent") {
      this.#addProse(name === "indent").text.push(at);
    } else if (name === "plugin") {
      const [title = ""] = text.split(/\s/);
      if (!title) this.#warn(at, "this @plugin has no name");
      this.#start(name, true, title ? [{ kind: "title", name: title, line }] : []);
      this.#addProse(false).text.push(restOf(at, text.slice(title.length)));
      this.#target = undefined;
    } else if (name === "footer") {
      this.#start(name, true, []);
    } else if (partNames.includes(name as PartName) && name !== "body") {
      const isTitled = this.groups.some((group) => group.part === name && group.isIntroduction);
      const title = text || name.replace(/^./, (letter) => letter.toUpperCase());
      this.#start(name as PartName, true, isTitled ? [] : [{ kind: "title", name: title, line }]);
    }
  }

  read(block: Block): void {
    const lines = readAnnotations(block.lines);
    const names = lines.filter(isAnnotation).map((annotation) => annotation.name);
    const below = signatureOfCode(block.code);
    const isPlaced = names.some((name) => /^(plugin|footer|(command|function|mapping|option)s?)$/.test(name));
    if (names.includes("private") || (below === "private" && !isPlaced)) return;
    this.#target = undefined;
    const [first] = lines.filter((line) => isAnnotation(line) || hasText(line));
    if (!first) return;
    if (!isPlaced && typeof below === "object") this.#define(define(below, first.line));
    // Text above an annotation belongs to what that defines.
    const lead = isPlaced ? lines.splice(0, lines.findIndex(isAnnotation)) : [];
    for (const line of lines) {
      if (isAnnotation(line)) this.#annotate(line, below);
      for (const text of isAnnotation(line) ? lead.splice(0) : [line])
        (this.#target ?? this.#addProse(false)).text.push(text);
    }
  }
}

/** A part with a title gathers the definitions of its kind. The others keep the order of the file. */
export function readVimscript(source: string, warn: WarnAt): Item[] {
  const reader = new BlockReader(warn);
  for (const block of scan(source)) reader.read(block);
  const titled = new Set(reader.groups.filter((group) => group.isIntroduction).map((group) => group.part));
  const rank = ({ part, isIntroduction }: Group): number =>
    2 * partNames.indexOf(titled.has(part) ? part : "body") + (isIntroduction ? 0 : 1);
  return reader.groups.toSorted((a, b) => rank(a) - rank(b)).flatMap((group) => group.items);
}
