/** What the rules find: a name, and one place where it stands. */

import type { Code, Heading, Nodes } from "mdast";
import type { RuleId } from "../../rules/table.js";
import type { Field } from "../../support/lua-table.js";
import type { Place } from "../../support/messages.js";
import type { Page } from "../../tree/page.js";

export interface Name {
  kind: "command" | "function" | "variable" | "mapping" | "key" | "highlight" | "event" | "option";
  /** As Vim's help would tag it: `:Open`, `hl-Border`, `g:speed`, `demo.setup()`. */
  name: string;
}

/** The kinds of place for a name, from the one that explains it least to the best, each in the words of `--explain`. */
export const standings = {
  example: "this example uses it",
  remark: "a note or a section on other plugins names it",
  mapped: "this example maps or sets it",
  sentence: "this is the first sentence of the manual that names it",
  assignment: "this code sets it",
  call: "this code is there to show its call",
  options: "its options are explained here",
  subcommand: "this block shows its subcommands",
  topic: "the heading of this section says it in words",
  opening: "this paragraph starts with it",
  entry: "this item or row starts with it",
  heading: "this heading names it",
} as const;

/** Whether prose only holds the name, and is not about it. */
export function isMention({ standing }: Occurrence): boolean {
  return standing === "sentence" || standing === "remark";
}

/** The rule that turns off the tags of one kind. */
export function ruleFor({ kind }: Name): RuleId {
  return kind === "option" ? "option-tags" : kind === "key" ? "key-tags" : "name-tags";
}

/** What the text above a passage says of it. */
export interface Context {
  page: Page;
  /** The headings above it, outermost first. */
  trail: readonly string[];
  /** Those headings themselves. */
  sections: readonly Heading[];
  /** The nearest heading, and the label below that. */
  heading: string;
  /** The paragraph that introduces its list, table or code. */
  leadIn: string;
  /** The end of the section's prose so far. */
  prose: string;
}

/** The line of a code block that shows a name. */
export interface InCode {
  node: Code;
  /** Counted from 0. */
  line: number;
  /** For an option, its key in the table. */
  field?: Field;
  context: Context;
}

export interface Occurrence extends Name {
  code?: InCode | undefined;
  /** The rule that found it, for `--list-tags`. */
  rule: string;
  standing: keyof typeof standings;
  /** What decides between places of one standing: how much text stands with it, or how well its section fits. */
  size: number;
  /** The node that would carry its tag. */
  holder: Nodes;
  /** The heading that it stands under. */
  section?: Nodes | undefined;
  page: Page;
  place: Place;
  /** The headings above another place that says more of it, outermost first. */
  elsewhere?: readonly Heading[] | undefined;
  /** Why this place gives the name no tag, if it does not. */
  refusal?: string | undefined;
}
