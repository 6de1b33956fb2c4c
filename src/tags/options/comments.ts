/** Decides by position which key a comment is about. In doubt, it is about none. */

import type { Field } from "../../lua/table.js";
import { dedent } from "../../support/text.js";
import { wordsOfName } from "../../vim/plugin-name.js";

/** What a comment says of one name. */
export interface Comment {
  /** Lines of prose, each with its indent against the others. An empty one parts two paragraphs. */
  lines: string[];
  /** The code that the prose leads into. */
  example: string[];
  type?: string | undefined;
}

/** Code that is commented out: an assignment, a call, a bracket, an item of a list, or a statement. */
const code =
  /^(?:[\w.]+|\[.+\])\s*=\s*(?:\S+|.*[,{(]|[{"'].*|function\b.*)(?:\s*--.*)?$|^[{})\]](?!.* \w+ \w+ \w+$)|^(?!fun\()[\w.:#]+\((?:.*[,({]|.*\),?(?:\s*--.*)?)$|^["'][^"']*["'],(?:\s*--.*)?$|^(?:end\b\W*$|local \w+ =|local function|function ?\([\w, ]*\)$|return (?:not )?\S+$|if .* then$|let [gb]:|\w{0,6}map!? (?:<\w+> *)*(?![a-z]{3,} )\S+ +[:<])/;
const opener = /[{(]|^function(?= ?\(.*\)$)/;
const closer = /[})]|^end\b/;
/** What starts a comment. A rule of dashes stays whole. */
const mark = /^\s*(?:(?!-{8})--+|"+|#)/;
/** A rule, a title between rules, a fold marker or a word to a tool. */
const banner = /^[=#*~─━-]{3}|[=#*~─━-]{4}$| ---?$|^[╭╰│]|\{\{\{|\}\}\}|^(?:stylua|luacheck|selene):/;
const type = String.raw`(?:\(?fun(?:ction)?\([^()]*\)(?::\s*[^\s|]+)?|\w*[<{][^<>{}]*[>}]\S*|"[^"]*"|'[^']*'|[^\s|]+)`;
const typeAnnotation = new RegExp(String.raw`^@type\s+(${type}(?:\s*\|\s*${type}){0,20})\s*[#@:-]*\s*(.*)`);
const mostExampleLines = 8;

function withoutMarks(comments: readonly string[]): string[] {
  const lines = comments
    .flatMap((comment) => comment.replace(/^--\[=*\[(.*)\]=*\]$/s, " $1").split("\n"))
    .map((line) => line.replace(mark, "").replaceAll("\t", "  ").trimEnd());
  return dedent(lines.map((line) => line.replace(/^(?=\S)/, " ")));
}

/** Words that lead into code which is not shown would lead nowhere. */
function withoutLeadIn(lines: readonly string[]): string[] {
  const whole = lines.join("\n").trimEnd();
  const text = whole.replace(/,? *(?:like (?:this|so))?:$/, "");
  const rest = text.replace(
    /(?:^|[,.;(\n] *)[^,.;(\n]{0,30}(?:\be\.g\.|\bexamples?|\bone of)[^\w)]{0,3}$/i,
    "",
  );
  return rest === "" ? [] : rest.split("\n");
}

/**
 * Reads the comments at a key or a line. Code that is commented out takes the words above it with it, unless it sets
 * that same `key`, or those words announce it with a colon.
 */
export function readComment(comments: readonly string[], key = ""): Comment {
  let comment: Comment = { lines: [], example: [] };
  /** How many brackets and functions of commented-out code are open. */
  let depth = 0;
  let state: "prose" | "example" | "skipped" | "annotation" = "prose";
  for (const text of comments.length > 0 ? withoutMarks(comments) : []) {
    const line = text.trim().slice(0, 500);
    if (depth > 0 || code.test(line) || line.startsWith("```")) {
      if (state === "prose" || state === "annotation") {
        const other = /^\[?["']?([\w.<>-]+)["']?\]?\s*=/.exec(line)?.[1] ?? key;
        const isAnnounced = /(?::-?|\be\.g\.,?|\bexample)$/i.test(comment.lines.findLast(Boolean) ?? "");
        state = isAnnounced && comment.example.length === 0 ? "example" : "skipped";
        if (!isAnnounced && other !== key) comment = { lines: [], example: [] };
      }
      if (state === "example" && !line.startsWith("```")) comment.example.push(text);
      depth = Math.max(0, depth + line.split(opener).length - line.split(closer).length);
    } else if (banner.test(line)) comment = { lines: [], example: [] };
    else if (/^[@|]/.test(line) && !/^\|\S+\|/.test(line)) {
      const [, types, said] = typeAnnotation.exec(line) ?? [];
      state = "annotation";
      comment.type ??= types;
      if (said?.includes(" ")) comment.lines.push(said);
    } else if (state !== "annotation" || !text.startsWith(" ")) {
      // Words after an example would stand above it in the entry.
      if (comment.example.length === 0) comment.lines.push(text);
      if (line !== "" || state !== "example") state = "prose";
    }
  }
  const isShown = comment.example.length > 0 && comment.example.length <= mostExampleLines;
  return isShown
    ? { ...comment, example: dedent(comment.example) }
    : { ...comment, lines: withoutLeadIn(comment.lines), example: [] };
}

/** Whether a comment has a word that tells a key from the one beside it, and none that tells the other from it. */
function namesKey({ lines }: Comment, key: string, other = ""): boolean {
  const said = wordsOfName(lines.join(" "));
  const has = (one: string, but: string): boolean =>
    wordsOfName(one).some(
      (word) =>
        !wordsOfName(but).includes(word) && said.some((each) => each.slice(0, 5) === word.slice(0, 5)),
    );
  return has(key, other) && !has(other, key) && said[0] !== "these";
}

/**
 * The comment above a key is its own, with three exceptions, in which it must name the key: it heads several keys that
 * have none above them, it follows a key whose comment it may go on with, or the table has comments below its keys.
 */
export function commentAbove(field: Field, siblings: readonly Field[], index: number): Comment {
  const { key = "", line, endLine, above } = field;
  const comment = readComment(above, key);
  if (comment.lines.length === 0) return comment;
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  const headsOthers =
    after?.above.length === 0 &&
    after.line <= endLine + 1 &&
    (endLine === line || !field.table || index === 0);
  const follows = before !== undefined && before.endLine === line - above.length - 1;
  const isAfterRemark = follows && before.beside.length > 0 && before.above.length === 0;
  const mayGoOn = isAfterRemark && !/^[A-Z]/.test(comment.lines[0] ?? "");
  const mayBeBelow =
    follows && siblings[0]?.above.length === 0 && readComment(siblings.at(-1)?.below ?? []).lines.length > 0;
  const isPlural = !field.table && /^these /i.test(comment.lines[0] ?? "");
  if (!headsOthers && !mayGoOn && !mayBeBelow && !isPlural) return comment;
  // With words of its own beside it, the key needs none above. A list of choices there is no such words.
  const hasOwnWords = field.beside.some((each) => /[A-Za-z]{4}/.test(each.replace(/"[^"]*"|'[^']*'/g, "")));
  const isOwn = namesKey(comment, key, (headsOthers ? after : before)?.key) && !(headsOthers && hasOwnWords);
  return isOwn ? comment : { lines: [], example: [], type: comment.type };
}

/** A comment after several keys on one line could be about any of them. */
export function commentBeside(field: Field, siblings: readonly Field[], index: number): Comment {
  return readComment(siblings[index - 1]?.endLine === field.line ? [] : field.beside, field.key);
}
