import type { Settings } from "../../options/settings.js";
import { isAscii } from "../../support/text.js";
import { blanks, widthOf } from "../../support/width.js";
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

/** The tag, then the version and the date spaced evenly, if that makes one ASCII line. */
function oneLineTitle(tag: string, facts: readonly string[], width: number): string | undefined {
  const [first, second] = facts;
  if (first === undefined) return tag;
  const gap = second === undefined ? 0 : Math.floor((width - widthOf(tag + first + second)) / 2);
  if (second !== undefined && gap < 2) return undefined;
  const line = spread(tag, first + blanks(gap) + (second ?? ""), width);
  return line !== undefined && isAscii(line) ? line : undefined;
}

/** The version and the date at the right, on one line if they fit. */
function factLines(facts: readonly string[], width: number): string[] {
  const joined = facts.join(blanks(4));
  const lines = widthOf(joined) <= width ? [joined] : facts.flatMap((fact) => fill(fact, width - 1));
  return lines.filter(Boolean).map((line) => alignRight(line, width));
}

/** The first lines of the file. Line 1 is ASCII, since a mix of encodings there stops `:helptags` (E670). */
export function renderTitle(settings: Settings, descriptionTags: readonly string[]): string[] {
  const { width, fileTag } = settings;
  const tag = `*${fileTag}*`;
  const version = settings.noVimVersion || !settings.vimVersion ? "" : `For ${settings.vimVersion}`;
  const date = settings.noDate ? "" : `${dateLabel} ${settings.date}`;
  const facts = [version, date].flatMap((fact) => fill(fact, Number.POSITIVE_INFINITY));
  const below = (lines: string[]): string[] => lines.map((line) => alignRight(line, width));
  if (!isAscii(tag)) {
    const rule = "=".repeat(width);
    return [
      rule,
      tag,
      ...below(fill(settings.description, width - 1, descriptionTags)),
      ...factLines(facts, width),
    ];
  }

  const [beside, alone] = [Math.max(20, width - tag.length - 2), width - 1].map((room) =>
    fill(settings.description, room, descriptionTags),
  ) as [string[], string[]];
  // In the layout for a new plugin, a sentence takes a line of its own rather than break.
  const description = settings.shortTags && alone.length === 1 ? alone : beside;
  const [first, ...overflow] = description;
  const described = first !== undefined && description.every(isAscii) ? spread(tag, first, width) : undefined;
  if (described !== undefined) return [described, ...below(overflow), ...factLines(facts, width)];
  const line = oneLineTitle(tag, facts, width);
  return line === undefined
    ? [tag, ...below(description), ...factLines(facts, width)]
    : [line, ...below(description)];
}
