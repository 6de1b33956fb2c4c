import type { Heading, Nodes, RootContent } from "mdast";
import type { Settings } from "../../options/settings.js";
import type { Line } from "../layout/lines.js";
import { spread, tagLines } from "../layout/lines.js";
import type { Frame } from "../layout/wrap.js";

/** All that a handler knows of its surroundings. */
export interface Context {
  settings: Settings;
  /** The columns that containers have taken at the left. */
  indent: number;
  /** Every heading in order, with the number of each section. */
  outline: ReadonlyMap<Heading, string>;
  /** Counts text that is written many times over, before it is, against the limit on the output. */
  spend: (characters: number, node: Nodes) => void;
  /** Every H2 has a rule above it, since one of them needs it. */
  hasRuledSubsections: boolean;
  /** How many notes have numbers so far. */
  notes: { count: number };
  blocks: (nodes: readonly RootContent[], context: Context, isTight?: boolean) => Line[];
}

export function frameOf(context: Context): Frame {
  return { width: context.settings.width - context.indent, atMargin: context.indent === 0 };
}

export function inside(context: Context, by: number): Context {
  return { ...context, indent: context.indent + by };
}

/** The indent that a container may take: none once the text would be too narrow to read. */
export function allowedIndent(context: Context, wanted: number): number {
  return frameOf(context).width - wanted >= 20 ? wanted : 0;
}

/** Puts tags in the free space beside the first of some lines, well clear of its text, or else above it. */
export function withTags(lines: Line[], tags: readonly string[], context: Context): Line[] {
  if (tags.length === 0) return lines;
  const [first, ...rest] = lines;
  const beside =
    first && !first.fixed
      ? spread(`${first.text} `, tags.map((tag) => `*${tag}*`).join(" "), frameOf(context).width)
      : undefined;
  return beside === undefined
    ? [...tagLines(tags, context.settings.width), ...lines]
    : [{ text: beside }, ...rest];
}
