import type { Nodes, Root } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Point } from "unist";
import { checkLimit, limits } from "../../support/limits.js";
import type { Place } from "../../support/messages.js";
import { cleanSource, countLines } from "../../support/text.js";
import { TimeBudget } from "../../support/time.js";
import { checkDepth } from "../../tree/depth.js";
import { append } from "../../tree/walk.js";
import { keepAsTyped } from "./as-typed.js";
import { countBlocks, countersFor } from "./counts.js";
import { type Defined, declaring, guessDefined, namesIn } from "./definitions.js";
import { elementTest, type IsElement } from "./elements.js";
import { type Syntax, syntaxFor } from "./extensions.js";
import { splitFrontMatter } from "./front-matter.js";
import { withoutAddressSearch } from "./gfm.js";
import { type ParseWindow, parseInWindows, type Window } from "./windows.js";

/** micromark keeps about a kilobyte for each line end and mark of a block, and would use up the memory before the time. */
function checkBlockSize(text: string, place: Place): void {
  if (text.length > limits.blockSize.most)
    checkLimit("blockSize", text.replace(/[^\n*_~`[\]<>&\\|]+/g, "").length, place);
}

function movePoint(point: Point, origin: Place): void {
  if (point.line === 1) point.column += origin.column - 1;
  point.line += origin.line - 1;
  if (point.offset !== undefined) point.offset += origin.offset ?? 0;
}

/** Moves positions to where the text stands in its file. The tree may be too deep to recurse into, and is then refused. */
export function locateNodes(tree: Root, origin: Place): void {
  const pending: Nodes[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("children" in node) append(pending, node.children);
    if (!node.position) continue;
    node.position.path = origin.path;
    movePoint(node.position.start, origin);
    movePoint(node.position.end, origin);
  }
  checkDepth(tree.children);
}

/** The time limit is a backstop, far above what valid input needs. Counts decide what is valid. */
const [defaultSeconds, secondsPerCharacter] = [60, 60 / 2 ** 20];

interface ParserOptions {
  timeLimit?: number | undefined;
  windowSize?: number;
}

/** Parses the Markdown of one document. */
export class MarkdownParser {
  readonly #added: Partial<Syntax>;
  readonly #windowSize: number | undefined;
  /** Where the parser is, for an error about a limit. */
  #reached: Place = { path: "", line: 1, column: 1 };
  readonly #budget: TimeBudget;
  readonly #hasFixedTime: boolean;

  /** `added` is the syntax of the user's own plugins. `timeLimit` is in seconds. */
  constructor(added: Partial<Syntax> = {}, { timeLimit, windowSize }: ParserOptions = {}) {
    this.#added = added;
    this.#windowSize = windowSize;
    this.#hasFixedTime = Boolean(timeLimit);
    this.#budget = new TimeBudget(
      timeLimit || defaultSeconds,
      "the markup from here on is too tangled to parse; --time-limit allows more",
    );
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
    // A block that is too much for the parser takes up most of its window.
    const blockStart = text.lastIndexOf("\n\n", text.length / 2) + 1;
    this.#reached = { ...place, line: place.line + countLines(text.slice(0, blockStart + 1)) };
    checkBlockSize(text, this.#reached);
    const syntax = syntaxFor(text, (at) => isElement(offset + at));
    const tree = unified()
      .data("micromarkExtensions", [
        ...(this.#added.micromarkExtensions ?? []),
        ...syntax.micromarkExtensions,
        ...declaring(defined, text),
        ...countersFor(text, place),
      ])
      .data(
        "fromMarkdownExtensions",
        [...(this.#added.fromMarkdownExtensions ?? []), ...syntax.fromMarkdownExtensions]
          .flat()
          .map(withoutAddressSearch),
      )
      .use(remarkParse)
      .parse(text);
    locateNodes(tree, place);
    return tree.children;
  }

  /** Adds a file to the input that the time limit grows with. */
  allowFor(text: string): void {
    if (!this.#hasFixedTime) this.#budget.extend(text.length * secondsPerCharacter);
  }

  /** Parses Markdown that starts at `origin`. `outer` holds the definitions of the file around it. */
  parse(source: string, origin: Place, outer?: Defined): Root {
    // A block takes at least one character, so a README needs no count.
    if (source.length > limits.blockCount.most) countBlocks(source, origin);
    const isElement = elementTest(source);
    const isBrief = source.length < 200;
    return this.#budget.run(
      () => this.#parse(source, origin, isElement, outer),
      () => this.#reached,
      isBrief,
    );
  }

  #parse(source: string, origin: Place, isElement: IsElement, outer?: Defined): Root {
    const parseKnowing = (own: Defined): Root => {
      const defined = { has: (name: string): boolean => own.has(name) || outer?.has(name) === true };
      const parseWindow: ParseWindow = (window) => this.#parseWindow(window, origin, isElement, defined);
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
    tree.data = { source };
    return tree;
  }

  parseFile(content: string, path: string): Root {
    checkLimit("fileSize", Buffer.byteLength(content), { path });
    this.allowFor(content);
    const [frontMatter, source] = splitFrontMatter(cleanSource(content), path);
    const tree = this.parse(source, { path, line: 1, column: 1 });
    if (frontMatter) tree.children.unshift(frontMatter);
    return tree;
  }
}
