/**
 * Tells the automatic tags of a help file that we wrote, which come and go without a warning. Nothing marks
 * them, so it goes by their place: an automatic tag stands by text that shows its name.
 */

import { escapeRegExp, letters } from "../support/text.js";
import { scanTags, tagPattern } from "./syntax.js";

const tags = new RegExp(tagPattern.source, "g");
const rule = /^[-=]{12}/;

/** The tags that are gathered above a block are at most this many lines from their names. */
const reach = 2000;

function isTagsOnly(line: string): boolean {
  return line.replace(tags, "").trim() === "";
}

/** Whether a line of text shows a name, other than as the term of a mapping, which stands bare at the margin. */
function shows(line: string, word: string, isPrefixed: boolean): boolean {
  const shown = line.replace(/(?<=\S) {2,}\*\S+\*( \*\S+\*)*$/, "");
  if (shown.endsWith(" ~")) return letters(shown).includes(letters(word));
  const isSetOff = shown !== line || /^( |[-•] |\d+\. )/.test(line);
  return shown.includes(word) && (isSetOff || !shown.startsWith(word) || !isPrefixed);
}

/** Returns the test of whether a tag is automatic. */
export function automaticTagTest(help: string): (tag: string) => boolean {
  const lines = help.split("\n");
  const projectName = /^\*(\S+?)(\.\w+)?\*/.exec(help)?.[1] ?? "";
  const found = scanTags(help);
  const lineOf = new Map(found.map(({ name, line }) => [name, line]));
  // The contents link to the usual tags of headings.
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm));
  // On one page of several, the prefix is the start of the page's name.
  const prefix = new RegExp(
    `^(${escapeRegExp(projectName)}|${escapeRegExp(projectName.replace(/-.*/, ""))})-`,
  );
  return (tag) => {
    if (tag === projectName) return true;
    const at = lineOf.get(tag) ?? 0;
    const [line = "", name] = [lines[at], tag.replace(prefix, "")];
    const isPrefixed = name !== tag;
    if (isPrefixed && listed.has(tag)) {
      // The short tag of a heading stands beside the long one.
      const near = scanTags(lines.slice(Math.max(0, at - 1), at + 2).join("\n"));
      return near.some((other) => other.name.length > tag.length && other.name.endsWith(`-${name}`));
    }
    const word =
      /(?<=^|[:.#(]|hl-|^:\w+-)[\w#-]+(?=\)?(\(\))?$)/.exec(name.replace(/^hl-|^:\w+-/, ""))?.[0] ?? name;
    // In a sentence, a tag is one that the author named.
    if (!isTagsOnly(line))
      return (
        !/^(?![-•] |\d+\. )\S(?!.* {2}\*)/.test(line) &&
        (line.replace(tags, "").includes(word) || !isPrefixed)
      );
    if (rule.test(lines[at - 2] ?? "")) return shows(`${lines[at - 1]} ~`, word, isPrefixed);
    const below = lines.slice(at + 1, at + reach);
    const end = below.findIndex((text) => rule.test(text));
    const text = below.slice(0, end < 0 ? undefined : end).filter((each) => !isTagsOnly(each));
    if (isPrefixed && text[0]?.startsWith(name) && !text[0].endsWith(" ~")) return false;
    return text.some((each) => shows(each, word, isPrefixed));
  };
}
