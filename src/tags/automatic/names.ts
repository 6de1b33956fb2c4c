/** What the search finds: a name, and one place where it stands. */

import type { Nodes } from "mdast";
import type { Field } from "../../lua/table.js";
import type { RuleId } from "../../rules/table.js";
import type { Place } from "../../support/messages.js";
import type { Comment } from "../options/comments.js";
import type { Block, Section } from "./passages.js";

export type Kind =
  "command" | "function" | "variable" | "mapping" | "key" | "highlight" | "event" | "option" | "name";

export interface Name {
  kind: Kind;
  /** As Vim's help would tag it: `:Open`, `hl-Border`, `g:speed`, `demo.setup()`. */
  name: string;
}

/** The places for a tag, best first, each in the words of `--explain`. */
export const places = {
  heading: "this heading names it",
  listed: "this entry starts with it, in a list of such names",
  entry: "this entry starts with it",
  paragraph: "this paragraph starts with it",
  subcommands: "its subcommands are listed here",
  code: "this code sets it, or starts a line with it",
  mention: "this is its first mention",
  installation: "only the steps to install the plugin name it",
  use: "only this code uses it",
} as const;

export interface Found extends Name {
  rank: keyof typeof places;
  /** Of two places of one rank, the one with more weight wins, and otherwise the first. */
  weight?: number;
  /** The node that would carry its tag. */
  holder: Nodes;
  section: Section;
  place: Place;
  /** The text that its entry starts with, such as a command with its arguments. */
  lead?: string;
  /** It and its siblings are names of one kind. */
  isListed?: boolean;
  /** The setting `names` asks for its tag. */
  isRequested?: boolean;
  /** The line of a block that shows it, counted from 0, and for an option its key and its comments there. */
  code?: { block: Block; line: number; field?: Field; comments?: Comment[]; isMapped?: boolean };
}

/** The rule that turns off the tags of one kind. */
export function ruleFor({ kind }: Name): RuleId {
  return kind === "option" ? "option-tags" : kind === "key" ? "key-tags" : "name-tags";
}
