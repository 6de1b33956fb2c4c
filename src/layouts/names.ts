/** Makes tag names from text. The names are panvimdoc's, less what never worked in a tag. */

import type { Heading } from "mdast";
import { emojiPattern } from "../support/emoji.js";
import { isAscii } from "../support/text.js";
import { textOf } from "../tree/query.js";
import { plainName } from "../vim/plugin-name.js";

/** What a tag cannot hold, what CTRL-] reads as a pattern, icons from private-use fonts, and invisible characters. */
const unusable = /[*|"?^`\p{Co}\p{Cf}\p{Cc}\p{Variation_Selector}]/gu;

/** `:helptags` reads only the start of a long line. */
const longestName = 150;

function cleanWord(word: string): string {
  const marked = (isAscii(word) ? word : word.replace(emojiPattern, "\0")).replace(unusable, "\0");
  // A hyphen that only joined the word to something left out goes with it.
  return marked
    .replace(/^\0+-|-\0+$/g, "")
    .replace(/-\0+-/g, "-")
    .replaceAll("\0", "");
}

function hyphenate(text: string): string {
  const words = text.slice(0, 10 * longestName).split(/\s+/);
  const characters = [...words.map(cleanWord).filter(Boolean).join("-")];
  const name = characters.slice(0, longestName).join("");
  // CTRL-] takes a final `@de` for a language.
  return name.replace(/@(?=[A-Za-z]{2}$)/, "");
}

/** Whether a name can be a tag as it is. */
export function isUsableName(name: string): boolean {
  return hyphenate(name) === name;
}

export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function headingName(text: string): string {
  return lowerAscii(hyphenate(text));
}

/** A heading less the arrows, shapes and bullets at its ends, which no one could type in a tag. */
function withoutOrnaments(text: string): string {
  return text.replace(/^[\s•·»«›‹§¶\u2190-\u2bff]+|(?<=\s)[•·»«›‹§¶\u2190-\u2bff]{1,9}\s*$/g, "") || text;
}

/** The text that a heading's tag is made from. */
export function textOfName(heading: Heading): string {
  return heading.data?.name ?? textOf(heading);
}

/** A heading's name with all its words and punctuation, as in panvimdoc's layout. */
export function longName(heading: Heading): string {
  return headingName(withoutOrnaments(textOfName(heading).slice(0, 10 * longestName))) || "section";
}

/** A mapping's name: its text less every `{...}` and `[...]`, and less the commas between those. */
export function mappingName(text: string): string {
  let rest = text;
  for (let level = 0; level < 3; level++) rest = rest.replace(/\{[^{}]+\}|\[[^[\]]+\]/g, "\0");
  const name = hyphenate(rest.replace(/\0(?:[\s,]*\0)+/g, "\0").replaceAll("\0", ""));
  return name || hyphenate(text);
}

/**
 * The name that a hand-made help would give a heading: without its brackets and punctuation, and without the
 * project's name, with which the tag starts anyway. Empty if nothing else is left.
 */
export function tidyName(text: string, projectName: string): string {
  // The key `F` is not the key `f`.
  if (/^[A-Za-z]$/.test(text.trim())) return text.trim();
  const words = withoutOrnaments(text)
    .replace(/^\(\w+\)(?= )|(?<=\S) ?(?:\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\})/g, " ")
    .split(/\s+/)
    .map((word) => word.replace(/^\d+[.)]$|^["“'‘](?=\w)|(?<=\S)[,:;.!"”'’]+$|^[^\p{L}\p{N}]+$/gu, ""));
  const name = headingName(words.join(" "));
  const project = headingName(plainName(projectName)).replace(/\W/g, "\\$&");
  return name.replace(new RegExp(`^:?(?:n?vim-)?${project}(?:[.-]n?vim)?-(?=\\w{2})`), "");
}

/** A longer name is a sentence, which no one would type after `:help`. */
const mostLetters = 25;

const fillers = new Set(
  (
    "a an the to of in on at for with from and or but if so my your i i'm it its it's is are was be do does did can " +
    "could should would will how what why when where which that this there q get have has some any me you as by"
  ).split(" "),
);

/** The first words of a name that carry meaning. */
export function keywordsOf(name: string): string[] {
  return name
    .split("-")
    .filter((word) => !fillers.has(word))
    .slice(0, 4);
}

/** The runs of words between a name's small words. An article ends no run. */
function phrasesOf(name: string): string[][] {
  const phrases: string[][] = [[]];
  for (const word of name.split("-"))
    if (!fillers.has(word) && !/^(into|via|using|without|based)$/.test(word)) phrases.at(-1)?.push(word);
    else if (!/^(an?|the|your|my)$/.test(word)) phrases.push([]);
  return phrases.filter((words) => words.length > 0);
}

/** A tidy name that is short enough to type. Of a sentence, the first whole phrases stay, or else the end of the first. */
export function shortName(text: string, projectName: string): string {
  const fits = (words: readonly string[]): boolean => words.join("-").length <= mostLetters;
  const name = tidyName(text.slice(0, 10 * longestName), projectName);
  if (fits([name]) || text.trim().split(/\s+/, 4).length < 4) return name;
  const [words = [], ...phrases] = phrasesOf(name);
  while (words.length > 2 && !fits(words)) words.shift();
  for (const phrase of phrases) {
    // One word alone would say too little, so it takes the end of the next phrase.
    while (words.length === 1 && phrase.length > 1 && !fits([...words, ...phrase])) phrase.shift();
    if (!fits([...words, ...phrase])) break;
    words.push(...phrase);
  }
  return words.join("-");
}
