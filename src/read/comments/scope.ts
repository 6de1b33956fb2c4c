import type { Position } from "unist";
import type { Assembly } from "../reader.js";
import type { Origin } from "./definition.js";

/** All that is needed to make nodes of a comment. */
export interface Scope extends Origin {
  assembly: Assembly;
  /** The level of the heading that the items stand under, or 0. */
  depth: number;
  /** The tag of each type that this help documents. */
  types: ReadonlyMap<string, string>;
  /** The tag of a definition that this help documents, by any of its names. */
  tagOf: (name: string) => string | undefined;
}

export function positionOf(line: number, { path }: Scope): Position {
  return { start: { line, column: 1 }, end: { line, column: 1 }, path };
}
