/** Shortens a sentence about a plugin to the room of one line, in ways that leave a whole statement. */

import { widthOf } from "../../support/width.js";

const commonWord = String.raw`(?:small|tiny|simple|minimal|lightweight|powerful|lua|(?:neo|n)?vim(?:/\w+)?|[\d.]+\+?)`;
/** "A small Neovim plugin", which every reader of the help knows already. */
const aPlugin = `(?:(?:an?|the|this) )?(?:${commonWord},? )*plug-?in(?: for (?:neo|n)?vim)?`;

/** Each opening ends just before what the plugin does. */
const openings: readonly RegExp[] = [
  String.raw`(?:(?:the )?(?:goal|aim|purpose)(?: of [\w.-]+)? is|${aPlugin}(?:(?: is)? designed| that aims)?|aims|designed) to (?:let you )?`,
  `(?:${aPlugin} (?:that |which )?)?(?:lets you|(?:allows|enables|helps) you(?: to)?|will) `,
  String.raw`${aPlugin} (?:that |which |for (?=(?:\w+ly )?\w+ing )|(?=(?:provides|adds|allows) ))`,
].map((source) => new RegExp(`^${source}`, "i"));

/** The starts of parts that only add to a statement: first a clause, and then a phrase. */
const additions: readonly RegExp[] = [
  /; | (?:[–—]|--?) |,? (?:inspired by|based on|written (?:\w+ )?in|powered by|similar to|such as|including) |, (?:which|with|like|\w+ing|designed) /g,
  / (?:allowing|using|without|by \w+ing|to (?:help|make|enhance)|that|which|like) | (?:for|in|inside|within) (?:[Nn]eo|N)?[Vv]im$/g,
  / with /g,
];

/** A statement cannot end in one of these, or before the end of a list or of brackets. */
function isWhole(text: string): boolean {
  const needsMore =
    /\b(?:an?|the|and|or|of|to|for|in|it|is|are|so|such|just|more|tool|solution|plugin(?: written in \w+)?|\w+ly|works?|working|interact\w*|integrat(?:es?|ing)|comes?|deals?)$/i;
  const isInList = /, [^,]*$/.test(text) && !/\b(?:and|or|&) [^,]*$|^(?:\S+ ){0,3}\S+, [^,]*$/.test(text);
  return (
    text.split(" ").length > 2 &&
    !needsMore.test(text) &&
    !isInList &&
    text.split("(").length === text.split(")").length
  );
}

/** What is left of a text before each match of a pattern, longest first. */
function cutsOf(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ({ index }) => text.slice(0, index).replace(/,$/, ""))
    .filter(isWhole)
    .reverse();
}

/** The fullest form of a sentence that fits in `room` columns, if any does. */
export function shorten(sentence: string, room: number): string | undefined {
  const bare = sentence.replace(/ \([^()]*\)(?!\w)/g, "");
  const opening = openings.find((pattern) => pattern.test(bare));
  const brief = opening ? bare.replace(opening, "") : bare;
  return [sentence, bare, brief, ...additions.flatMap((pattern) => cutsOf(brief, pattern))].find(
    (text) => widthOf(text) <= room,
  );
}
