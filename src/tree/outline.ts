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
