/** What is taken of an included file: some lines or all, as Markdown, as help or as code. */

import { posix } from "node:path";
import type { Code, Root } from "mdast";
import { checkPattern } from "../../options/table.js";
import { checkLimit } from "../../support/limits.js";
import type { Place } from "../../support/messages.js";
import { failure } from "../../support/messages.js";
import { cleanSource, dedent } from "../../support/text.js";
import type { TimeBudget } from "../../support/time.js";
import { isHelpName } from "../../vim/helptags.js";
import { countBlocks } from "../markdown/counts.js";
import type { Assembly } from "../reader.js";
import { looksLikeHelp, withoutEnds } from "./help-file.js";
import type { Source } from "./sources.js";

export interface Range {
  /** It is code whatever its name: in this language or, if that is empty, in its own. */
  language?: string | undefined;
  /** Regular expressions for the first line and the last. */
  from?: string | undefined;
  to?: string | undefined;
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

/** The lines in a range, and how many stand before them. */
function linesIn(
  { path, text }: Source,
  range: Range,
  place: Place,
  budget: TimeBudget,
): [lines: string[], skipped: number] {
  const lines = cleanSource(text).split("\n");
  const find = (key: "from" | "to", start: number): number | undefined => {
    const typed = range[key];
    if (!typed) return undefined;
    if (checkPattern(typed))
      throw failure(place, `${key} must be a regular expression, not "${typed}"`, "include");
    const pattern = new RegExp(typed);
    const found = budget.run(
      () => lines.findIndex((line, index) => index >= start && pattern.test(line)),
      () => place,
    );
    if (found < 0)
      throw failure(
        place,
        `no line of ${path}${start > 0 ? ` after line ${start}` : ""} matches ${key}="${typed}"`,
        "include",
      );
    return found;
  };
  const first = find("from", 0);
  const last = find("to", first === undefined ? 0 : first + 1) ?? lines.length;
  return [lines.slice(first, last + 1), first ?? 0];
}

/** An excerpt that is measured, and not yet parsed. */
export interface Excerpt {
  blocks: number;
  parse: () => Root;
}

export function excerptOf(
  source: Source,
  range: Range,
  place: Place,
  { parser, settings }: Assembly,
  budget: TimeBudget,
): Excerpt {
  const { path } = source;
  checkLimit("fileSize", Buffer.byteLength(source.text), { path });
  const [lines, skipped] = linesIn(source, range, place, budget);
  const ending = posix.extname(path).slice(1).toLowerCase();
  const isHelp = range.language === undefined && isHelpName(path) && looksLikeHelp(source.text);
  if (range.language === undefined && !isHelp && markdownEnding.test(ending)) {
    // Empty lines keep the positions true.
    const markdown = "\n".repeat(skipped) + lines.join("\n");
    return {
      blocks: countBlocks(markdown, { path, line: 1, column: 1 }),
      parse: () => parser.parseFile(markdown, path),
    };
  }
  const point = { line: skipped, column: 1 };
  const code: Code = {
    type: "code",
    lang: isHelp ? "vimdoc" : range.language || (languages[ending] ?? ending),
    value: (isHelp ? withoutEnds(lines, settings.fileTag) : dedent(lines)).join("\n"),
    position: { start: point, end: point, path },
  };
  return { blocks: 1, parse: () => ({ type: "root", children: [code] }) };
}
