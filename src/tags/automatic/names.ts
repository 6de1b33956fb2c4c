/** What the rules find: a name, and one place where it stands. */

import type { Nodes } from "mdast";
import type { Place } from "../../support/messages.js";

export interface Name {
  kind: "command" | "function" | "variable" | "mapping" | "key" | "highlight" | "event" | "option";
  /** As Vim's help would tag it: `:Open`, `hl-Border`, `g:speed`, `demo.setup()`. */
  name: string;
}

/** How well each kind of place explains a name, from the worst to the best. */
export const standings = [
  "example",
  "sentence",
  "assignment",
  "subcommand",
  "opening",
  "entry",
  "heading",
] as const;

export interface Occurrence extends Name {
  /** The rule that found it, for `--list-tags`. */
  rule: string;
  standing: (typeof standings)[number];
  /** How much text stands with it. */
  size: number;
  /** The node that would carry its tag. */
  holder: Nodes;
  place: Place;
}
