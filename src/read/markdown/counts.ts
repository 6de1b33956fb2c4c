/**
 * Refuses markup that would keep the parser busy for minutes. Blocks are counted before it starts. Marks are counted
 * by the parser itself, before the slow part of its work, so code and separate paragraphs do not add up.
 */

import type { Extension, Point, TokenizeContext } from "micromark-util-types";
import { checkLimit, limits, overLimit } from "../../support/limits.js";
import type { Place } from "../../support/messages.js";
import { matchAt, watcher } from "./construct.js";

interface Tally {
  start: Point;
  marks: number;
  unpaired: number;
  /** For each kind of mark, how many are open. */
  open: Map<string, number>;
}

/** 1 for a mark that can only open, -1 for one that can only close, and 0 for one that can do both or neither. */
function directionOf(text: string, offset: number): number {
  if (text[offset] === "<") return Number(text.startsWith("<!--", offset));
  if (text[offset] === "[" || text[offset] === "]") return text[offset] === "[" ? 1 : -1;
  const end = offset + (matchAt(/([*_~])\1*/y, text, offset)?.[0].length ?? 1);
  const isSolid = (character = " "): number =>
    Number(!/\s/.test(character)) + Number(/[^\W_]/.test(character));
  return Math.sign(isSolid(text[end]) - isSolid(text[offset - 1]));
}

function countMarks(text: string, placeAt: (point: Point) => Place): Extension {
  // Each paragraph, heading and cell has a tokenizer of its own.
  const tallies = new WeakMap<TokenizeContext, Tally>();
  const count = watcher((context) => {
    const now = context.now();
    // Three or more tildes are text, and are tried one by one.
    if (text[now.offset] === "~" && text[now.offset - 1] === "~") return;
    const tally = tallies.get(context) ?? { start: now, marks: 0, unpaired: 0, open: new Map() };
    tallies.set(context, tally);
    const kind = text[now.offset] === "]" ? "[" : (text[now.offset] ?? "");
    const [open, direction] = [tally.open.get(kind) ?? 0, directionOf(text, now.offset)];
    tally.open.set(kind, Math.max(0, open + direction));
    tally.unpaired += open > 0 ? direction : Math.abs(direction);
    checkLimit("marks", ++tally.marks, placeAt(tally.start));
    checkLimit("unpairedMarks", tally.unpaired, placeAt(tally.start));
  });
  return { text: Object.fromEntries([..."*_~[]<"].map((mark) => [mark.charCodeAt(0), count])) };
}

/** Counts the lists and quotes that open on one line. */
function countContainers(placeAt: (point: Point) => Place): Extension {
  let [line, offset, depth] = [0, -1, 0];
  const count = watcher((context) => {
    const now = context.now();
    // The parser looks at each place twice, and the last marker may turn out to start a rule or a word.
    if (now.offset !== offset) depth = now.line === line ? depth + 1 : 0;
    ({ line, offset } = now);
    checkLimit("nesting", depth, placeAt(now));
  });
  return { document: Object.fromEntries([..."-+*>0123456789"].map((mark) => [mark.charCodeAt(0), count])) };
}

/** The counters that a text needs, which for most is none. `origin` is where it starts. */
export function countersFor(text: string, origin: Place): Extension[] {
  const placeAt = ({ line, column }: Point): Place => ({
    path: origin.path,
    line: origin.line + line - 1,
    column,
  });
  const { most } = limits.unpairedMarks;
  const hasManyMarks = text.length > most && (text.match(/[*_~[\]<]/g)?.length ?? 0) > most;
  const hasManyMarkers = /^[-+*>\d.) \t]{100}/m.test(text);
  return [
    ...(hasManyMarks ? [countMarks(text, placeAt)] : []),
    ...(hasManyMarkers ? [countContainers(placeAt)] : []),
  ];
}

/** The marker of a quote, an item or a definition. */
const containerMarker = /[ \t]*(?:>|(?:[-+*:]|\d{1,9}[.)])(?=[ \t]|$))/y;
const fenceMarker = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** A line that is a block or a row even with no empty line before it. */
const ownBlock = /^(?:[#<]|:{2}|[-=*_]+$|\[[^\]]*\]:)|\|/;

interface Fence {
  marker: string;
  /** What each line of the code starts with, if the block stands in a quote or an item. */
  container: RegExp | undefined;
}

/**
 * How many blocks a text has, going by how its lines start, which takes a small part of the time of a parse. A code
 * block is one, however long. Refuses the text at the line where the count passes the limit, with `before` from other files.
 */
export function countBlocks(text: string, origin: Place, before = 0): number {
  let [count, line, isAfterGap, isInList] = [0, origin.line - 1, true, false];
  let fence: Fence | undefined;
  for (const typed of text.split(/\r\n?|\n/)) {
    line++;
    if (fence && fence.container?.test(typed) !== false) {
      const closer = (fence.container ? /^[ \t>]*(`+|~+)[ \t]*$/ : /^ {0,3}(`+|~+)[ \t]*$/).exec(typed)?.[1];
      if (closer?.startsWith(fence.marker)) fence = undefined;
      continue;
    }
    fence = undefined;
    const indent = typed.search(/\S/);
    if (indent < 0) isAfterGap = true;
    if (indent < 0 || (!isInList && /^(?: {4}|\t)/.test(typed))) continue;
    let [markers, end] = [0, 0];
    for (; matchAt(containerMarker, typed, end); markers++) end = containerMarker.lastIndex;
    const [prefix, rest] = [typed.slice(0, end), typed.slice(end).trim()];
    const marker = fenceMarker.exec(rest)?.[0];
    if (/[^\s>]/.test(prefix)) isInList = true;
    else if (indent === 0 && (isAfterGap || marker)) isInList = false;
    if (marker)
      fence = { marker, container: prefix.includes(">") ? /^\s*>/ : isInList ? /^(?:\s|$)/ : undefined };
    count += markers || Number(isAfterGap || marker !== undefined || ownBlock.test(rest));
    isAfterGap = marker !== undefined;
    if (before + count > limits.blockCount.most)
      throw overLimit("blockCount", { ...origin, line, column: 1 });
  }
  return count;
}
