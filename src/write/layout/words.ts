/** Turns spans of inline text into the words that a line is filled with, each safe wherever it stands. */

import { cleanText, NBSP } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import { canBreakBetween, hasCjk, joinCjkLines } from "./cjk.js";
import { unglue } from "./glue.js";
import { blankHazard, bracketedPhrase, loneBacktick, modelineWord, wordHazards } from "./hazards.js";
import type { Span } from "./span.js";

export interface Word {
  /** The word as written in the file. */
  text: string;
  width: number;
  /** How many of its cells Vim hides. */
  hidden: number;
  /** It starts with a letter and has no markup, so it is safe at either end of a line. */
  isPlain?: boolean;
  /** What stands between it and the word before. A line may break at any gap, and must at `\n`. */
  gap: " " | "" | "\n";
}

/** A noncharacter that stands for a no-break space of our own, since those of the author's are ordinary blanks. */
const joint = "\ufdd0";

const delimiters = {
  text: ["", ""],
  break: ["", ""],
  code: ["`", "`"],
  link: ["|", "|"],
  tag: ["*", "*"],
  url: ["<", ">"],
} as const;

function write(spans: readonly Span[]): string {
  return spans.reduce(
    (written, { kind, text }) => written + delimiters[kind][0] + text + delimiters[kind][1],
    "",
  );
}

function toWord(spans: readonly Span[], gap: Word["gap"]): Word {
  const written = write(spans);
  const text = written.includes(" ") ? written.replace(blankHazard, NBSP) : written;
  let hidden = 0;
  for (const { kind } of spans) if (kind === "code" || kind === "link" || kind === "tag") hidden += 2;
  return { text, width: widthOf(text), hidden, gap };
}

/** Puts a whole word in one code span, but for the punctuation around it. */
function quoteWhole(spans: readonly Span[]): Span[] {
  const whole = spans.map((span) => span.text).join("");
  const start = whole.search(/[^("]/);
  const end = whole.search(/[.,;:!?")]{0,4}$/);
  // Neovim sees no code span after a quote.
  if (whole[start - 1] === '"') return [{ kind: "code", text: whole }];
  const isCall = whole.slice(start, end).includes("(") && whole[end] === ")";
  const cut = isCall ? end + 1 : end;
  return [
    { kind: "text", text: whole.slice(0, start) },
    { kind: "code", text: whole.slice(start, cut) },
    { kind: "text", text: whole.slice(cut) },
  ];
}

/** Puts only the characters at fault in code spans. */
function quoteCulprits(spans: readonly Span[], culprits: readonly RegExp[]): Span[] {
  const pattern = new RegExp(`((?:${culprits.map((culprit) => culprit.source).join("|")})+)`);
  return spans.flatMap((span) =>
    span.kind === "text"
      ? span.text.split(pattern).map((text, index): Span => ({ kind: index % 2 ? "code" : "text", text }))
      : [span],
  );
}

/** Defuses a run of spans with no blank between them. */
function defuse(spans: readonly Span[]): readonly Span[] {
  const written = write(spans);
  if (!/[*|{'`]/.test(written)) return spans;
  const isText = spans.every(({ kind }) => kind === "text");
  if (isText && loneBacktick.test(written))
    return defuse([{ kind: "text", text: written.replace(loneBacktick, '$1"$2"$3') }]);
  const culprits = wordHazards
    .filter(({ culprit }) => spans.some((span) => span.kind === "text" && culprit.test(span.text)))
    .filter(({ pattern }) => pattern.test(written))
    .map(({ culprit }) => culprit);
  if (culprits.length === 0) return spans;
  const fitsOneSpan = spans.every(
    ({ kind, text }) => (kind === "text" || kind === "code") && !text.includes("`"),
  );
  return fitsOneSpan && !hasCjk(written) ? quoteWhole(spans) : quoteCulprits(spans, culprits);
}

/** Splits a run of spans wherever CJK text may break. */
function splitCjk(spans: readonly Span[]): (readonly Span[])[] {
  if (!spans.some((span) => span.kind === "text" && hasCjk(span.text))) return [spans];
  const parts: Span[][] = [];
  let before = "";
  for (const span of spans) {
    const atoms =
      span.kind === "text" ? [...span.text].map((text): Span => ({ kind: "text", text })) : [span];
    for (const atom of atoms) {
      // Towards its neighbours, a code span or a link behaves as a letter.
      const character = atom.kind === "text" ? atom.text : "a";
      if (parts.length === 0 || canBreakBetween(before, character)) parts.push([]);
      parts.at(-1)?.push(atom);
      before = character;
    }
  }
  return parts;
}

/** Reads spans into runs that have no blank inside, and hands each to `take` with the gap before it. */
function eachRun(spans: readonly Span[], take: (run: Span[], gap: Word["gap"]) => void): void {
  let run: Span[] = [];
  let gap: Word["gap"] = " ";
  const end = (): void => {
    if (run.length === 0) return;
    take(run, gap);
    run = [];
    gap = " ";
  };
  for (const { kind, text: given } of spans) {
    const text = cleanText(given);
    if (kind === "break") {
      end();
      gap = "\n";
    } else if (kind === "tag") {
      // Vim indexes a tag only between blanks.
      end();
      run.push({ kind, text });
      end();
    } else if (kind === "text" || (kind === "code" && text.includes("`"))) {
      // No code span can hold a backtick, so such code is written as text.
      (hasCjk(text) ? joinCjkLines(text) : text).split(/\s+/).forEach((part, index) => {
        if (index > 0) end();
        if (part) run.push({ kind: "text", text: part.replace(joint, NBSP) });
      });
    } else if (text) {
      run.push({ kind, text: text.replace(/[\t\n]/g, " ") });
    }
  }
  end();
}

function quotePhrases(span: Span): Span | Span[] {
  return span.kind === "text" && /[{']/.test(span.text)
    ? span.text.split(bracketedPhrase).map((text, index): Span => {
        if (index % 2 === 0) return { kind: "text", text };
        return text.startsWith("'")
          ? { kind: "text", text: text.replace(/\s/, joint) }
          : { kind: "code", text };
      })
    : span;
}

/** Two words with a no-break space between them. */
function joined(first: Word, second: Word): Word {
  const [width, hidden] = [first.width + 1 + second.width, first.hidden + second.hidden];
  return { text: first.text + NBSP + second.text, width, hidden, gap: first.gap };
}

export function toWords(spans: readonly Span[]): Word[] {
  const words: Word[] = [];
  eachRun(unglue(spans.flatMap(quotePhrases)), (run, gap) => {
    // Most words are only letters.
    const only = run.length === 1 ? run[0] : undefined;
    if (only?.kind === "text" && /^[A-Za-z][\w./,()"-]*$/.test(only.text)) {
      words.push({ text: only.text, width: only.text.length, hidden: 0, gap, isPlain: true });
      return;
    }
    splitCjk(defuse(run)).forEach((part, index) => {
      const word = toWord(part, index > 0 ? "" : gap);
      const isModeline = word.gap === " " && modelineWord.test(word.text);
      const before = isModeline && words.at(-1)?.isPlain ? words.pop() : undefined;
      words.push(before ? joined(before, word) : isModeline ? inBackticks(word, modelineWord) : word);
    });
  });
  return words;
}

/** Puts a word in a code span. If it holds markup already, only its unsafe `edge` can be quoted. */
export function inBackticks(word: Word, edge: RegExp): Word {
  const isPlain = word.hidden === 0 && !word.text.includes("`");
  const text = isPlain ? `\`${word.text}\`` : word.text.replace(edge, "`$&`");
  return { ...word, text, width: word.width + 2, hidden: word.hidden + 2 };
}
