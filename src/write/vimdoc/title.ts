import type { Settings } from "../../options/settings.js";
import { isAscii, NBSP } from "../../support/text.js";
import { blanks, widthOf } from "../../support/width.js";
import type { Page } from "../../tree/page.js";
import { tagPattern } from "../../vim/syntax.js";
import { alignRight, spread } from "../layout/lines.js";
import type { Span } from "../layout/span.js";
import { toWords } from "../layout/words.js";
import { wrap } from "../layout/wrap.js";

export const dateLabel = "Last change:";

/** Of the starred words in a text, those in `tags` stay tags. */
function fill(text: string, width: number, tags: readonly string[] = []): string[] {
  const left = new Set(tags);
  const spans = text.split(tagPattern).map((part, index): Span => {
    if (index % 2 === 1 && left.delete(part)) return { kind: "tag", text: part };
    return { kind: "text", text: index % 2 === 1 ? `*${part}*` : part };
  });
  return wrap(toWords(spans), { width }).map((line) => line.text);
}

/** The tag, then the version and the date spaced evenly, if that makes one line. */
function oneLineTitle(tag: string, facts: readonly string[], width: number): string | undefined {
  const [first, second] = facts;
  if (first === undefined) return tag;
  const gap = second === undefined ? 0 : Math.floor((width - widthOf(tag + first + second)) / 2);
  if (second !== undefined && gap < 2) return undefined;
  return spread(tag, first + blanks(gap) + (second ?? ""), width);
}

/** The version and the date at the right, on one line if they fit. */
function factLines(facts: readonly string[], width: number): string[] {
  const joined = facts.join(blanks(4));
  const lines = widthOf(joined) <= width ? [joined] : facts.flatMap((fact) => fill(fact, width - 1));
  return lines.filter(Boolean).map((line) => alignRight(line, width));
}

/** `mayLead` tells whether a text may stand on line 1. */
function layOut(settings: Settings, tags: readonly string[], mayLead: (text: string) => boolean): string[] {
  const { width, fileTag } = settings;
  const tag = `*${fileTag}*`;
  const version = settings.noVimVersion || !settings.vimVersion ? "" : `For ${settings.vimVersion}`;
  const date = settings.noDate ? "" : `${dateLabel} ${settings.date}`;
  const facts = [version, date].flatMap((fact) => fill(fact, Number.POSITIVE_INFINITY));
  const below = (lines: string[]): string[] => lines.map((line) => alignRight(line, width));
  const alone = fill(settings.description, width - 1, tags);
  if (!mayLead(tag)) return ["=".repeat(width), tag, ...below(alone), ...factLines(facts, width)];

  const beside = fill(settings.description, Math.max(20, width - widthOf(tag) - 2), tags);
  const [first, ...overflow] = beside;
  // `:help local-additions` shows only the first line, so a long description starts there too.
  const lead = `${tag}  `;
  const described = first !== undefined && mayLead(first) ? spread(tag, first, width) : undefined;
  if (described !== undefined && overflow.length === 0) return [described, ...factLines(facts, width)];
  const hung = overflow.map((line) => blanks(widthOf(lead)) + line);
  if (described !== undefined && widthOf(lead) + 20 <= width)
    return [lead + first, ...hung, ...factLines(facts, width)];
  const line = oneLineTitle(tag, facts, width);
  return line === undefined || !mayLead(line)
    ? [tag, ...below(alone), ...factLines(facts, width)]
    : [line, ...below(alone)];
}

/** The first lines of the file. `:helptags` stops (E670) unless line 1 is ASCII in all files of a language, or in none. */
export function renderTitle({ settings, descriptionTags = [], startsWithUtf8 }: Page): string[] {
  if (!startsWithUtf8) return layOut(settings, descriptionTags, isAscii);
  const [first = "", ...rest] = layOut(settings, descriptionTags, () => true);
  // A no-break space does not show. It must not touch a tag.
  const marked = first.includes("   ") ? first.replace("   ", ` ${NBSP} `) : `${first} ${NBSP}`;
  return [isAscii(first) ? marked : first, ...rest];
}
