/** Fills lines with words, and never breaks where the break would make markup. */

import { NBSP } from "../../support/text.js";
import { type EdgeHazard, endHazards, lineHazards, startHazards } from "./hazards.js";
import { inBackticks, type Word } from "./words.js";

export interface Frame {
  width: number;
  /** The lines start in column 1. */
  atMargin?: boolean;
  /** The lines are a heading, and may look like one. */
  isHeading?: boolean;
  /** Count only the cells that Vim shows, so that columns line up there. */
  isConcealed?: boolean;
  /** Other text stands beside the lines. */
  isCell?: boolean;
}

export interface Filled {
  text: string;
  width: number;
}

function hazardOf(
  hazards: readonly EdgeHazard[],
  word: Word | undefined,
  frame: Frame,
): EdgeHazard | undefined {
  if (word?.isPlain) return undefined;
  return (
    word && hazards.find((hazard) => (frame.atMargin || !hazard.atMargin) && hazard.pattern.test(word.text))
  );
}

function remedied(hazards: readonly EdgeHazard[], word: Word, frame: Frame): Word {
  const hazard = hazardOf(hazards, word, frame);
  if (hazard?.remedy === "backticks") return inBackticks(word, hazard.pattern);
  if (hazard?.remedy === "no-break space") return { ...word, text: word.text + NBSP, width: word.width + 1 };
  return word;
}

function cellsOf(word: Word, frame: Frame): number {
  return frame.isConcealed ? word.width - word.hidden : word.width;
}

/** Writes some words as one line, with a remedy for whatever is unsafe there. */
function fill(
  all: readonly Word[],
  start: number,
  end: number,
  frame: Frame,
): Filled & { isIndented: boolean } {
  const words = all.slice(start, end);
  // Where the author starts a line of prose with a list marker, a list is what they meant.
  const isMeant =
    !frame.isHeading &&
    (start === 0 || words[0]?.gap === "\n") &&
    (words.length > 1 || (frame.isCell && start === 0));
  // A dash in a sentence would still look like a bullet, so it is doubled.
  if (!isMeant && start > 0 && words[0]?.text === "-") words[0] = { ...words[0], text: "--", width: 2 };
  const isJoined = !isMeant && hazardOf(startHazards, words[0], frame)?.remedy === "joined";
  let text = "";
  let width = 0;
  words.forEach((given, index) => {
    let word = index === 0 ? remedied(startHazards, given, frame) : given;
    if (index === words.length - 1) word = remedied(endHazards, word, frame);
    // After capitals, Neovim takes a star for the start of the heading's tag.
    if (frame.isHeading && frame.atMargin && word.text === "*" && !/[a-z]/.test(text))
      word = inBackticks(word, /\*/);
    const gap = index === 0 ? "" : index === 1 && isJoined ? NBSP : word.gap;
    text += gap + word.text;
    width += gap.length + cellsOf(word, frame);
  });
  if (isJoined && words.length === 1) [text, width] = [text + NBSP, width + 1];
  // A no-break space at the end is enough, and does not show.
  const isWholeParagraph = end - start === all.length && frame.atMargin && !frame.isHeading;
  if (isWholeParagraph && width < frame.width && !text.includes("*") && lineHazards.headline.test(text))
    return { text: text + NBSP, width: width + 1, isIndented: false };
  const isIndented =
    frame.atMargin === true &&
    (lineHazards.separator.test(text) || (!frame.isHeading && lineHazards.headline.test(text)));
  return isIndented ? { text: ` ${text}`, width: width + 1, isIndented } : { text, width, isIndented };
}

/** The index after the last word that fits on a line from `start`, remedies aside. One word always fits. */
function reach(words: readonly Word[], start: number, frame: Frame): number {
  let width = 0;
  for (let index = start; index < words.length; index++) {
    const word = words[index] as Word;
    width += cellsOf(word, frame) + (index > start ? word.gap.length : 0);
    if (index > start && (word.gap === "\n" || width > frame.width)) return index;
  }
  return words.length;
}

function isSafeBreak(words: readonly Word[], index: number, frame: Frame): boolean {
  const next = words[index];
  if (!next || next.gap === "\n") return true;
  // An emoji or a stop that ends a paragraph would look lost on a line of its own.
  if (
    index === words.length - 1 &&
    next.gap === " " &&
    next.width <= 3 &&
    !/[\w\xc0-\u1fff\u3040-\ud7a3]/.test(next.text) &&
    !frame.isCell
  )
    return false;
  if (hazardOf(endHazards, words[index - 1], frame) || hazardOf(startHazards, next, frame)) return false;
  const couldBeHeadline = frame.atMargin && /^[-=.()A-Z0-9]/.test(next.text);
  return !couldBeHeadline || !fill(words, index, reach(words, index, frame), frame).isIndented;
}

/** How many words a line gives up in search of a safe break, before it takes a remedy. */
const mostWordsGivenUp = 6;

export function wrap(words: readonly Word[], frame: Frame): Filled[] {
  // Most cells and many terms are one word.
  const only = words.length === 1 && !frame.atMargin ? words[0] : undefined;
  if (only?.isPlain) return [{ text: only.text, width: only.width }];
  const lines: (Filled & { isIndented: boolean })[] = [];
  for (let start = 0; start < words.length; ) {
    let longest = reach(words, start, frame);
    while (longest > start + 1 && fill(words, start, longest, frame).width > frame.width) longest--;
    let end = longest;
    const shortest = Math.max(start + 1, longest - mostWordsGivenUp);
    while (end >= shortest && !isSafeBreak(words, end, frame)) end--;
    if (end < shortest) end = longest;
    lines.push(fill(words, start, end, frame));
    start = end;
  }
  if (frame.isHeading || lines.filter((line) => line.isIndented).length < 2) return lines;
  // A paragraph in capitals, such as a licence's, is indented whole and keeps a straight edge.
  return wrap(words, { ...frame, width: frame.width - 2, atMargin: false }).map(({ text, width }) => ({
    text: `  ${text}`,
    width: width + 2,
  }));
}
