/** Reads the comments in a code block: their prose, their lists, and the examples that the prose leads up to. */

import { dedent } from "../../support/text.js";

/** A line of a comment, without its mark. It keeps its indent against the other lines. */
export interface CommentLine {
  text: string;
  isCode?: true;
  /** An empty line stands above it. */
  startsParagraph?: boolean;
}

/** What the reference says of one name. */
export interface Said {
  /** The name with its value, or its line of code. Absent if that would be too long. */
  code: string | undefined;
  comments: CommentLine[][];
  /** Its value or its statement, where that takes a few lines and so has no room in `code`. */
  source?: string[] | undefined;
  /** A line for each key of its table, with its value and its comment, if some have comments and all are short. */
  rows?: CommentLine[] | undefined;
  /** The keys of its table, if `code` has no room for them. */
  keys?: string[] | undefined;
}

/** Code that is commented out: an assignment, a call, a bracket, an item of a list, or a statement. */
const code =
  /^(?:[\w.]+|\[.+\])\s*=\s*(?:\S+|.*[,{(]|[{"'].*|function\b.*)(?:\s*--.*)?$|^[{})\]](?!.* \w+ \w+ \w+$)|^(?:\[\[ )?(?!fun\()[\w.:#]+\((?:.*[,({]|.*\),?(?:\s*--.*)?)$|^["'][^"']*["'],$|^(?:end\b\W*$|local \w|return (?:not )?\S+(?: --.*)?$|if .* then$|else$|let [gb]:|\w{0,6}map!? (?!the )(?:<\w+> *)*\S+ +[:<])/;
/** A word to a tool, a value of an `@alias`, or a banner. */
const noProse = /^\|[^|]*(?:$|\| )|^(?:stylua|luacheck|selene):|^\W*$|^[=#*~─━-]{3}|[=#*~─━-]{4}$| ---?$/;
const leadIn = /(?:[:,]|\be\.g\.|\b(?:example|for instance|like this))$/i;
/** A type of LuaCATS, such as `string[]`, `"a" | "b"`, `table<string, number>` or `fun(x: number): boolean`. */
const type = String.raw`(?:fun(?:ction)?\([^()]*\)(?::\s*[^\s|]+)?|\w*[<{][^<>{}]*[>}]\S*|[^\s|]+)`;
const typeAnnotation = new RegExp(String.raw`^@type\s+(${type}(?:\s*\|\s*${type}){0,12})\s*[#@:-]?\s*(.*)`);

const fieldAnnotation = new RegExp(
  String.raw`^[ \t]*--- ?@field (?:public )?(\w+)\?? +${type}(?: ?\| ?${type}){0,12}[ \t]+[#@:-]* ?(\S+ .*)`,
  "gm",
);

/** What the `---@field` lines of some code say of each key. A key that two of them describe differently is left out. */
export function describedFields(code: string): Map<string, string> {
  const said = new Map<string, string>();
  for (const [, key = "", words = ""] of code.matchAll(fieldAnnotation))
    said.set(key, (said.get(key) ?? words) === words ? words : "");
  return new Map([...said].filter(([, words]) => words));
}

/** The most lines of an example that an entry repeats. */
export const longExample = 8;

/** What an annotation tells a reader: the words after a type, a choice of values, or a described parameter or result. */
function ofAnnotation(line: string): string {
  const [, types = "", said = ""] = typeAnnotation.exec(line) ?? [];
  const shown = /^fun\(.+\)|["'].*\|/.test(types) ? `Type: \`${types}\`` : "";
  if (types) return [said.includes(" ") ? said : "", shown].filter(Boolean).join("\n ");
  return /^@(?:param \S+|returns?) (?:\S+ ){3}/.test(line) ? line : "";
}

function withoutLeadIn(line: CommentLine | undefined): CommentLine[] {
  const text = line?.text.replace(
    /[,;]? ?\(?\b(?:(?:for )?example|for instance|e\.g\.|like (?:this|so)|such as)\W*$|[:,]$/i,
    "",
  );
  return text?.trim().includes(" ") ? [{ text }] : [];
}

/** The lines of some comments without their marks. An annotation that goes on in indented lines is one line. */
function linesOf(comments: readonly string[]): string[] {
  const lines = comments
    .flatMap((comment) => comment.replace(/^--\[=*\[(.*)\]=*\]$/s, " $1").split("\n"))
    .map((line) =>
      line
        .slice(0, 500)
        .replace(/^\s*(?:--+|"+(?= |$)|"(?!.*"))/, "")
        .replaceAll("\t", "  ")
        .trimEnd(),
    )
    .join("\n")
    .replace(/^ ?@.*(?:\n {2}.*)+/gm, (annotation) => annotation.replace(/\n +/g, " "))
    .split("\n");
  return dedent(
    lines.flatMap((line) =>
      /^ ?@/.test(line) ? ` ${ofAnnotation(line.trim())}`.split("\n") : line.replace(/^(?=\S)/, " "),
    ),
  );
}

/** Code that is commented out is left out, unless it is a short example that the prose announces or goes on after. */
export function readComment(comments: readonly string[]): CommentLine[] {
  if (comments.length === 0) return [];
  const kept: CommentLine[] = [];
  let example: string[] = [];
  const endExample = (isInside: boolean): void => {
    const before = kept.at(-1)?.text;
    if (example.length > 0 && before !== undefined && (isInside || leadIn.test(before))) {
      const shown = dedent(example.filter((line) => !line.includes("```")));
      if (shown.length > longExample) kept.push(...withoutLeadIn(kept.pop()));
      else kept.push(...shown.map((text) => ({ text, isCode: true as const })));
    }
    example = [];
  };
  /** How many brackets of commented-out code are open. */
  let depth = 0;
  let isFenced = false;
  const lines = linesOf(comments);
  for (const [index, text] of lines.entries()) {
    const line = text.trim();
    const isFence = line.startsWith("```");
    if (isFence) isFenced = !isFenced;
    const isCode = isFence || isFenced || depth > 0 || code.test(line);
    if (isCode && !isFenced)
      depth = Math.max(0, depth + line.split(/[{(]/).length - line.split(/[})]/).length);
    if (isCode) example.push(text);
    else if (!noProse.test(line)) {
      endExample(true);
      kept.push({ text, startsParagraph: lines[index - 1]?.trim() === "" });
    }
  }
  endExample(false);
  // Words that lead up to the line of code itself mean nothing below it.
  const last = kept.at(-1);
  if (last && !last.isCode && leadIn.test(last.text)) kept.push(...withoutLeadIn(kept.pop()));
  return kept;
}

/** The words of a comment, on one line. */
export function proseOf(lines: readonly CommentLine[]): string {
  return lines.flatMap(({ text, isCode }) => (isCode ? [] : text.trim())).join(" ");
}
