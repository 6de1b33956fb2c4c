/** What is taken of an included file: some lines or all, as Markdown, as help or as code. */

import { posix } from "node:path";
import type { Code, Root } from "mdast";
import type { Point } from "unist";
import { checkLimit } from "../../support/limits.js";
import { dedent } from "../../support/text.js";
import type { TimeBudget } from "../../support/time.js";
import { lineOfCode } from "../../tree/code.js";
import { walk } from "../../tree/walk.js";
import { isHelpName } from "../../vim/helptags.js";
import { countBlocks } from "../markdown/counts.js";
import type { Assembly } from "../reader.js";
import { looksLikeHelp, withoutEnds } from "./help-file.js";
import { pickLines } from "./range.js";
import type { Wanted } from "./requests.js";
import type { Source } from "./sources.js";

declare module "mdast" {
  interface CodeData {
    /** The line that it was included `after`. */
    marker?: string | undefined;
  }
}

/** Endings that say nothing of a language, such as that of LICENSE or of a template, count as Markdown. */
const markdownEnding = /^(|md|markdown|mdx|mkdn?|mdown|mdwn|[qr]md|pandoc|pdc|te?xt|html?|in|inc|tm?pl)$/i;

const languages: Record<string, string> = {
  fnl: "fennel",
  js: "javascript",
  ts: "typescript",
  py: "python",
  rb: "ruby",
  rs: "rust",
  yml: "yaml",
  scm: "query",
  mk: "make",
};

/** Gives the nodes of Markdown that was parsed without some of its lines the places that they have in the file. */
function restoreLines(tree: Root, numbers: readonly number[]): Root {
  const first = numbers[0] ?? 1;
  const inFile = (line: number): number => numbers[line - first] ?? line;
  const moved = (point: Point): Point => ({ ...point, line: inFile(point.line) });
  walk(tree, (node) => {
    if (node.type === "code") {
      const sourceLines = node.value.split("\n").map((_, index) => inFile(lineOfCode(node, index)));
      node.data = { ...node.data, sourceLines };
    }
    const { position } = node;
    if (position) node.position = { ...position, start: moved(position.start), end: moved(position.end) };
  });
  return tree;
}

/** An excerpt that is measured, and not yet parsed. */
export interface Excerpt extends Source {
  blocks: number;
  /** Its patterns have left no line. */
  isEmpty: boolean;
  parse: () => Root;
}

export function excerptOf(source: Source, range: Wanted, assembly: Assembly, budget: TimeBudget): Excerpt {
  const { parser, settings } = assembly;
  const { path } = source;
  checkLimit("fileSize", Buffer.byteLength(source.text), { path });
  const { lines, numbers, marker } = pickLines(source, range, budget);
  const [skipped, isEmpty] = [(numbers[0] ?? 1) - 1, lines.length === 0];
  const ending = posix.extname(path).slice(1).toLowerCase();
  const isHelp = range.language === undefined && isHelpName(path) && looksLikeHelp(source.text);
  if (range.language === undefined && !isHelp && markdownEnding.test(ending)) {
    // Empty lines keep the positions true.
    const markdown = "\n".repeat(skipped) + lines.join("\n");
    const parse = (): Root => {
      const tree = parser.parseFile(markdown, path);
      return range.except ? restoreLines(tree, numbers) : tree;
    };
    return { ...source, blocks: countBlocks(markdown, { path, line: 1, column: 1 }), isEmpty, parse };
  }
  const point = { line: skipped, column: 1 };
  const code: Code = {
    type: "code",
    lang: isHelp ? "vimdoc" : range.language || (languages[ending] ?? ending),
    value: (isHelp ? withoutEnds(lines, settings) : dedent(lines)).join("\n"),
    position: { start: point, end: point, path },
    data: { sourceLines: range.except ? numbers : undefined, marker },
  };
  return { ...source, blocks: 1, isEmpty, parse: () => ({ type: "root", children: isEmpty ? [] : [code] }) };
}
