/** Makes the text of an entry from its comments. A list of choices keeps its lines, and other lines are joined. */

import type { PhrasingContent, RootContent } from "mdast";
import { letters } from "../../support/text.js";
import { helpLink, inlineCode, paragraph, text } from "../../tree/build.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import type { Comment } from "./comments.js";

/** The start of a line that is a choice or an item: a bullet, a number, a value in quotes or brackets, or a word and then a colon or a dash. */
const item = /^\s*(?:[-*•+] |\d+[.)] |\[\w+\]|["'`][^"'`]*["'`]|[\w.<>-]+(?: *: | +[-=–]>? | {2,}))/;
const unfinished = /(?:,|\b(?:the|an?|of|to|and|or|in|by|for|with|is|if))$/;

/** Code, or a word between bars, which is a link if the editor has that tag. */
const span = /((?<!["'])`[^`]+`|(?<!\S)\|[^\s|]+\|(?![\w"']))/;

function phrasingOf(line: string): PhrasingContent[] {
  const parts = line.replace(/\*\*(\S[^*]*)\*\*/g, "$1").split(span);
  return parts.map((part, index) => {
    if (index % 2 === 0) return text(part);
    const value = part.slice(1, -1);
    return part[0] === "|" && isEditorTag(value) ? helpLink(value) : inlineCode(value);
  });
}

/** Whether a line was only broken for width. If in doubt it was not, which costs no more than a short line. */
function goesOn(line: string, before: string): boolean {
  if (line === "" || before === "") return false;
  if (unfinished.test(before) && !/^\s*(?:[-*•+]|\d+[.)]) /.test(line) && !item.test(before)) return true;
  if (item.test(line) || before.endsWith(":")) return false;
  const step = line.search(/\S/) - before.search(/\S/);
  if (item.test(before) || step < 0) return step > 0 || (/^\s*[a-z(]/.test(line) && before.length > 50);
  if (/[.!?]$/.test(before) && /^\s*[a-z]/.test(line)) return false;
  return /[.;!?]$/.test(before) || (before.length > 45 && !/^\s*[A-Z][a-z]/.test(line));
}

/** The statements of some lines, each on one line. */
function joined(lines: readonly string[]): string[] {
  const parts = lines.map((line, index) => (goesOn(line, lines[index - 1] ?? "") ? " " : "\n") + line.trim());
  return parts.join("").split("\n").filter(Boolean);
}

/** A type that is one word, which the value shows as well. */
const plainType = /^[\w.]+\??$/;

/** `key` is left out where a comment starts with it. A comment that has only the key, or no word, says nothing. */
export function textOfComments(comments: readonly Comment[], key: string): RootContent[] {
  const said = comments.flatMap(({ lines: [first = "", ...others] }) => {
    const lines = joined([first.startsWith(`${key}: `) ? first.slice(key.length + 2) : first, ...others]);
    const words = lines.join(" ").replace(/ (?:settings|options|config(?:uration)?)\W*$/i, "");
    return /\p{L}{2}/u.test(words) && !["same", "ditto", letters(key)].includes(letters(words)) ? lines : [];
  });
  const type = comments.find((comment) => comment.type)?.type;
  if (type && (said.length > 0 || !plainType.test(type))) said.push(`Type: \`${type}\``);
  const children = said.flatMap((line, index) => [
    ...(index > 0 ? [{ type: "break" } as const] : []),
    ...phrasingOf(line),
  ]);
  const example = comments.flatMap((comment) => comment.example).join("\n");
  return [
    ...(children.length > 0 ? [paragraph(children)] : []),
    ...(example ? [{ type: "code", lang: "lua", value: example } as const] : []),
  ];
}
