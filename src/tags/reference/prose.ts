/** Lays out the comments of an entry as blocks of the help. */

import type { PhrasingContent, RootContent } from "mdast";
import { widthOf } from "../../support/width.js";
import { list, listItem, paragraph, text } from "../../tree/build.js";
import type { CommentLine } from "./comments.js";

const bullet = /^(?:[-*+•]|\d+[.):]) +/;
/** A line that starts with a value or a word, and says what that means. */
const definition = /^["'`][^"'`]+["'`]\s*(?:[-:=]|\s\s)|^(?:true|false|nil)\s*[-:]|^[\w.]+(?::| +->?) |^@/;

/** Whether a line ends in a comma or in a word that needs another. */
function isOpen(line: string): boolean {
  return /,$|\b(?:an?|the|of|to|for|with|without|and|or|by|on|in|from|is|are|see|use|as|if|it|that|when|like|than|be|will)$/i.test(
    line,
  );
}

/**
 * Whether a line goes on with the one above it. Joining can run two statements together, so lines are only joined if
 * the first cannot end there, or if its author broke it because the next word would have passed `limit` columns.
 */
function continues(line: string, above: string, limit: number | undefined): boolean {
  // An odd backtick would pair up with one in the next line.
  if (bullet.test(line) || definition.test(line) || above.split("`").length % 2 === 0) return false;
  if (isOpen(above)) return true;
  const isFull = limit !== undefined && widthOf(`${above} ${line.split(" ", 1)[0]}`) > limit;
  const startsStatement = /^(?:[A-Z][a-z]* |["']|defaults?\b)/.test(line) && !above.endsWith(".");
  return isFull && !startsStatement && !/:\/\/\S+$/.test(above);
}

/** Code keeps its backticks, and a help link its bars. */
function phrasingOf(line: string): PhrasingContent[] {
  return line
    .replace(/\*\*(\S[^*]*)\*\*|(?<!\S)\*(\w+)\*(?!\S)/g, "$1$2")
    .replace(/\|(:h(?:elp)? [^\s|]+)\||"(:h(?:elp)? [^\s|"]+)"/g, "`$1$2`")
    .replace(/(?<!\S)[[{] ?["'][^`[\]{}]*["'] ?[\]}](?![^\s.,])/g, (list) =>
      line.includes("`") ? list : `\`${list}\``,
    )
    .split(/((?<!["'])`[^`]+`|(?<![^\s(])(?:\|[^\s|*"]+\|(?![\w|])|:h(?:elp)? [^\s|*"`]*(?:[\w']|\(\))))/)
    .map((part, at): PhrasingContent => {
      if (at % 2 === 0) return text(part);
      const tag = /^\|(.+)\|$|^`?:h(?:elp)? ([^\s|*"`]+)`?$/.exec(part)?.slice(1).join("");
      return tag
        ? { type: "helpLink", tag, data: { isFromCode: true } }
        : { type: "inlineCode", value: part.slice(1, -1) };
    });
}

/** A sentence or an item, with its indent and its bullet as `marker`. */
type Statement = { marker: string; text: string };

function statementsOf(lines: readonly CommentLine[], room: number): Statement[] {
  const widest = Math.max(...lines.map((line) => widthOf(line.text)));
  // A comment of several long lines was filled by its author, even if it fits.
  const limit = widest > room || (lines.length > 2 && widest > 55) ? Math.min(room, widest - 4) : undefined;
  const statements: Statement[] = [];
  let itemIndent = 0;
  lines.forEach(({ text: typed, startsParagraph }, index) => {
    const [line, above = "", last] = [typed.trim(), lines[index - 1]?.text, statements.at(-1)];
    // The later lines of an item may hang under its text.
    const isHung = last?.marker.trim() && typed.search(/\S/) > itemIndent && !bullet.test(line);
    if (last && !startsParagraph && (isHung || continues(line, above.trim(), limit))) last.text += ` ${line}`;
    else {
      itemIndent = typed.search(/\S/);
      const mark = bullet.exec(line)?.[0] ?? "";
      const indent = itemIndent > 1 ? "  " : "";
      statements.push({
        marker: indent + mark.replace(/^[*+•]/, "-").replace(/ +/, " "),
        text: line.slice(mark.length),
      });
    }
  });
  return statements;
}

/** `sentences` follow the comments. `room` is the width of an entry's text, and `lang` the language of its block. */
export function blocksOf(
  comments: readonly CommentLine[][],
  sentences: readonly PhrasingContent[][],
  room: number,
  lang: string,
): RootContent[] {
  const blocks: RootContent[] = [];
  // As the items of one list, statements have no empty lines between them.
  const addStatement = (phrasing: PhrasingContent[], marker: string): void => {
    const [last, item] = [blocks.at(-1), listItem([paragraph(phrasing)], marker)];
    if (last?.type === "list") last.children.push(item);
    else blocks.push(list([item]));
  };
  for (const comment of comments) {
    for (let start = 0, end = 0; start < comment.length; start = end) {
      const isCode = comment[start]?.isCode;
      while (end < comment.length && comment[end]?.isCode === isCode) end++;
      const lines = comment.slice(start, end);
      if (isCode) blocks.push({ type: "code", lang, value: lines.map((line) => line.text).join("\n") });
      else for (const each of statementsOf(lines, room)) addStatement(phrasingOf(each.text), each.marker);
    }
  }
  for (const sentence of sentences) addStatement(sentence, "");
  return blocks;
}
