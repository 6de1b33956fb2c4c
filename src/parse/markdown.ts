import type { Nodes, Root } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { checkLimit } from "../limits.js";
import type { Place } from "../messages.js";
import { cleanSource, countLines } from "../text.js";
import { checkDepth } from "../tree/depth.js";
import { append } from "../tree/walk.js";
import { keepAsTyped } from "./as-typed.js";
import { type Defined, guessDefined, knowing, namesIn } from "./definitions.js";
import { Meter, metered } from "./effort.js";
import { elementTest, type IsElement } from "./elements.js";
import { type Syntax, syntaxFor } from "./extensions.js";
import { splitFrontMatter } from "./front-matter.js";
import { openBlockCounter } from "./open-blocks.js";
import { type ParseWindow, parseInWindows, type Window } from "./windows.js";

function moved(point: { line: number; column: number }, origin: Place): Place {
  const column = point.line === 1 ? point.column + origin.column - 1 : point.column;
  return { path: origin.path, line: point.line + origin.line - 1, column };
}

/** Moves positions to where the text stands in its file. The tree may be too deep to recurse into, and is then refused. */
export function locateNodes(tree: Root, origin: Place): void {
  const pending: Nodes[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("children" in node) append(pending, node.children);
    if (!node.position) continue;
    node.position.path = origin.path;
    for (const point of [node.position.start, node.position.end]) {
      if (point.line === 1) point.column += origin.column - 1;
      point.line += origin.line - 1;
      if (point.offset !== undefined) point.offset += origin.offset ?? 0;
    }
  }
  checkDepth(tree.children);
}

/** Parses the Markdown of one document. */
export class MarkdownParser {
  readonly #added: Partial<Syntax>;
  readonly #windowSize: number | undefined;
  readonly #meter = new Meter();

  /** `added` is the syntax of the user's own plugins. */
  constructor(added: Partial<Syntax> = {}, windowSize?: number) {
    this.#added = added;
    this.#windowSize = windowSize;
  }

  #parseWindow(
    { text, offset, line }: Window,
    origin: Place,
    isElement: IsElement,
    defined: Defined,
  ): Root["children"] {
    const place = {
      path: origin.path,
      line: origin.line + line,
      column: text.startsWith("\n") ? 1 : origin.column,
      offset,
    };
    checkLimit("blockLines", countLines(text), place);
    const syntax = syntaxFor(text, (at) => isElement(offset + at));
    const watchers = [metered(text, this.#meter, (point) => moved(point, place)), knowing(defined)];
    const tree = unified()
      .data("micromarkExtensions", [
        ...(this.#added.micromarkExtensions ?? []),
        ...syntax.micromarkExtensions,
        ...watchers,
      ])
      .data("fromMarkdownExtensions", [
        ...(this.#added.fromMarkdownExtensions ?? []),
        ...syntax.fromMarkdownExtensions,
      ])
      .use(remarkParse)
      .parse(text);
    locateNodes(tree, place);
    return tree.children;
  }

  /** Parses Markdown that starts at `origin`. `outer` holds the definitions of the file around it. */
  parse(source: string, origin: Place, outer?: Defined): Root {
    const isElement = elementTest(source);
    const parseKnowing = (own: Defined): Root => {
      const defined = { has: (name: string): boolean => own.has(name) || outer?.has(name) === true };
      const countOpen = openBlockCounter();
      const parseWindow: ParseWindow = (window) => {
        const blocks = this.#parseWindow(window, origin, isElement, defined);
        countOpen(blocks);
        return blocks;
      };
      const children = parseInWindows(source, parseWindow, this.#windowSize);
      const start = { line: origin.line, column: origin.column, offset: 0 };
      return {
        type: "root",
        children,
        position: { start, end: children.at(-1)?.position?.end ?? start, path: origin.path },
      };
    };
    const guessed = guessDefined(source);
    let tree = parseKnowing(guessed);
    if (source.includes("]:")) {
      const { defined, used } = namesIn(tree);
      const isGuessWrong =
        [...defined].some((name) => !guessed.has(name)) ||
        [...used].some((name) => guessed.has(name) && !defined.has(name));
      if (isGuessWrong) tree = parseKnowing(defined);
    }
    keepAsTyped(tree, source);
    return tree;
  }

  parseFile(content: string, path: string): Root {
    checkLimit("fileSize", Buffer.byteLength(content), { path });
    const [frontMatter, source] = splitFrontMatter(cleanSource(content), path);
    const tree = this.parse(source, { path, line: 1, column: 1 });
    if (frontMatter) tree.children.unshift(frontMatter);
    return tree;
  }
}
