import type { Heading, Nodes, RootContent } from "mdast";
import type { Settings } from "../../options/settings.js";
import type { Decisions } from "../../rules/decisions.js";
import type { Line } from "../layout/lines.js";
import type { Frame } from "../layout/wrap.js";

/** All that a handler knows of its surroundings. */
export interface Context {
  settings: Settings;
  rules: Decisions;
  /** The columns that containers have taken at the left. */
  indent: number;
  /** A list around it places the tags of its entries. */
  isInList?: boolean;
  /** It stands below a heading that is an entry. */
  isInEntry?: boolean;
  /** Every heading in order, with the number of each section. */
  outline: ReadonlyMap<Heading, string>;
  /** Counts text that is written many times over, before it is, against the limit on the output. */
  spend: (characters: number, node: Nodes) => void;
  inCapitals: ReadonlySet<Nodes>;
  /** What stands before a deep heading to show its level. */
  levelMarks: ReadonlyMap<Nodes, string>;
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
