/** Makes prose of the comments in a code block. */

import type { PhrasingContent } from "mdast";
import { widthOf } from "../../support/width.js";
import { text } from "../../tree/build.js";

/** What the reference says of one name. */
export interface Said {
  /** The name with its value, or its line of code. Absent if that would be too long. */
  code: string | undefined;
  /** The prose of each of its comments. */
  comments: string[][];
}

/** Code that is commented out: an assignment, a call, a bracket, an item of a list, or a statement. */
const code =
  /^(?:[\w.]+|\[.+\])\s*=\s*(?:\S+|.*[,{(]|[{"'].*|function\b.*)(?:\s*--.*)?$|^[{})\]]|^(?:\[\[ )?[\w.:#]+\((?:.*[,({]|.*\),?(?:\s*--.*)?)$|^["'][^"']*["'],$|^(?:end\b\W*$|local \w|return (?:not )?\S+(?: --.*)?$|if .* then$|else$|let [gb]:|\w{0,6}map!? (?!the )(?:<\w+> *)*\S+ +[:<])/;
/** An annotation, a word to a tool, or a banner. */
const noProse = /^@|^\|[^|]*(?:$|\| )|^(?:stylua|luacheck|selene):|^\W*$|^[=#*~─━-]{3}|[=#*~─━-]{4}$| --$/;
const listItem =
  /^(?:[-*+•]|\d+[.):]) |^["'`][^"'`]+["'`]\s*(?:[-:=]|\s\s)|^(?:true|false|nil)\s*[-:]|^\w+: /;

/** Past this many lines, a comment is cut at the end of a paragraph, since the block has it whole. */
const longComment = 12;

/** The lines of some comments that are prose, without their marks. */
export function proseOf(comments: readonly string[]): string[] {
  const lines = comments
    .flatMap((comment) => comment.replace(/^--\[=*\[(.*)\]=*\]$/s, "$1").split("\n"))
    .map((line) => line.slice(0, 500).replace(/^\s*(?:--+|"+(?= |$)|"(?!.*"))/, ""))
    // The text of an annotation may go on in indented lines.
    .join("\n")
    .replace(/^( ?@.*)(?:\n {2}.*)+/gm, "$1")
    .split("\n")
    .map((line) => line.trim());
  const prose: string[] = [];
  /** How many brackets of commented-out code are open. */
  let depth = 0;
  let isFenced = false;
  for (const [index, line] of lines.entries()) {
    const isInList = listItem.test(lines[index + 1] ?? "") || prose.at(-1)?.endsWith(":");
    if (line === "" && prose.length > longComment && !isInList) break;
    const isFence = line.startsWith("```");
    if (isFence) isFenced = !isFenced;
    const isCode = isFence || isFenced || depth > 0 || code.test(line);
    if (isCode && !isFenced)
      depth = Math.max(0, depth + line.split(/[{(]/).length - line.split(/[})]/).length);
    // The words that lead up to code mean nothing without it.
    if (isCode && /(:|\be\.g\.,?|\bexample)$/i.test(prose.at(-1) ?? ""))
      prose.push(...withoutLeadIn(prose.pop() ?? ""));
    if (!isCode && !noProse.test(line)) prose.push(line);
  }
  if (/\b(example|e\.g\.|like this):$/i.test(prose.at(-1) ?? ""))
    prose.push(...withoutLeadIn(prose.pop() ?? ""));
  return prose;
}

function withoutLeadIn(line: string): string[] {
  const rest = line.replace(/[,;]? ?\(?\b(?:(?:for )?example|e\.g\.|like (?:this|so)|such as)\W*$|:$/i, "");
  return rest.includes(" ") ? [rest] : [];
}

/** Whether a line ends in a comma or in a word that needs another. */
function isOpen(line: string): boolean {
  return /,$|\b(?:an?|the|of|to|for|with|and|or|by|from|is|are|see|use|as|if|it|that|when|like)$/i.test(line);
}

/** Whether a line of a comment goes on with the one above it. After one that must be wrapped, it does unless it starts a sentence. */
function continues(line: string, above: string, room: number): boolean {
  if (listItem.test(line)) return false;
  return (
    isOpen(above) || (widthOf(above) > room && (above.endsWith(".") || !/^[A-Z][a-z]* |^["']/.test(line)))
  );
}

/**
 * Each of `comments` is the prose of one comment. It keeps the lines that fit in `room` columns, since joining them
 * can run two statements together. Code keeps its backticks, and a help link its bars.
 */
export function phrasingOf(comments: readonly string[][], room: number): PhrasingContent[] {
  const lines = comments.flatMap((prose) => {
    const isJoined = (line: string, above = ""): boolean =>
      above !== "" && (line.startsWith("(mapped") || continues(line, above, room));
    return prose.map((line, index) => (isJoined(line, prose[index - 1]) ? ` ${line}` : `\n${line}`));
  });
  return lines
    .join("")
    .split("\n")
    .slice(1)
    .flatMap((line, index): PhrasingContent[] => [
      ...(index > 0 ? [{ type: "break" } as const] : []),
      ...line
        .replace(/^[*+] /, "- ")
        .replace(/\*\*(\S[^*]*)\*\*/g, "$1")
        .replace(/\|(:h(?:elp)? [^\s|]+)\|/g, "`$1`")
        .split(/((?<!["'])`[^`]+`|(?<![^\s(])(?:\|[^\s|*"]+\|(?![\w|])|:h(?:elp)? [^\s|*"`]*[\w']))/)
        .map((part, at): PhrasingContent => {
          if (at % 2 === 0) return text(part);
          const tag = /^\|(.+)\|$|^`?:h(?:elp)? ([^\s|*"`]+)`?$/.exec(part)?.slice(1).join("");
          return tag
            ? { type: "helpLink", tag, data: { isFromCode: true } }
            : { type: "inlineCode", value: part.slice(1, -1) };
        }),
    ]);
}
