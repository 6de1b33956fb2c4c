/** Questions about a page's headings, each answered once for every rule. */

import type { Heading } from "mdast";

/** The headings that are open while a page is read in order, or whatever stands for each of them. */
export class Trail<Item> {
  readonly #open: { level: number; item: Item }[] = [];

  /** Ends the sections at a level and below it, and returns those that stay open, outermost first. */
  above(level: number): Item[] {
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    return this.#open.map(({ item }) => item);
  }

  /** Starts a section, and returns those above it. */
  enter(level: number, item: Item): Item[] {
    const above = this.above(level);
    this.#open.push({ level, item });
    return above;
  }
}

/** The first of some headings, if all the others stand below it. */
export function loneTitle([first, ...others]: readonly Heading[]): Heading | undefined {
  return first && others.every(({ depth }) => depth > first.depth) ? first : undefined;
}
