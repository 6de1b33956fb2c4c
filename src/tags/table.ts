import { failure, locate, type Place, type Subject } from "../support/messages.js";
import { isDefinable } from "../vim/syntax.js";

/** `README.md:3:5`, for a message that names a second place. */
function describePlace(subject: Subject): string {
  const { path, point } = locate(subject);
  return [path, point?.line, point?.column].filter(Boolean).join(":");
}

/** Why an automatic tag exists. */
export interface Origin {
  rule: string;
  place: Place;
}

/** The one table of the tags that a help file defines. No name gets in twice. */
export class TagTable {
  readonly #owners = new Map<string, Subject | undefined>();
  readonly #lastSuffix = new Map<string, number>();

  /** The origin of each automatic tag. */
  readonly origins = new Map<string, Origin>();

  readonly #neighbours: ReadonlySet<string>;

  /** `neighbours` are the tags of the other help files in the folder. */
  constructor(neighbours: ReadonlySet<string> = new Set()) {
    this.#neighbours = neighbours;
  }

  has(name: string): boolean {
    return this.#owners.has(name);
  }

  /** Whether the author named this tag. */
  isNamed(name: string): boolean {
    return this.#owners.get(name) !== undefined;
  }

  /** The tags of this help. */
  names(): string[] {
    return [...this.#owners.keys()];
  }

  /** The tags of the whole folder. */
  knownNames(): string[] {
    return [...this.#owners.keys(), ...this.#neighbours];
  }

  /** Whether a link to a name leads somewhere in the folder. */
  isKnown(name: string): boolean {
    return this.has(name) || this.#neighbours.has(name);
  }

  /** Adds a name that the author chose. It cannot change, so a repeat is an error. */
  reserve(name: string, subject: Subject): void {
    if (!isDefinable(name)) {
      throw failure(
        subject,
        `"${name}" cannot be a tag: it must be short and hold no blank, star or bar`,
        "bad-tag",
      );
    }
    if (this.has(name)) {
      const first = this.#owners.get(name);
      const place = first ? `at ${describePlace(first)}` : "by the title";
      throw failure(subject, `the tag "${name}" is already defined ${place}`, "duplicate-tag");
    }
    this.#owners.set(name, subject);
  }

  /** Adds a name if it is free. */
  claim(name: string): boolean {
    if (this.has(name)) return false;
    this.#owners.set(name, undefined);
    return true;
  }

  /** Adds a name that the help can do without, if no file of the folder has it. */
  claimOptional(name: string): boolean {
    return !this.#neighbours.has(name) && this.claim(name);
  }

  /** Takes out a name that its node no longer needs. */
  release(name: string): void {
    this.#owners.delete(name);
  }

  /** Adds the first free one of `name-2`, `name-3` and so on. */
  claimNumbered(name: string): string {
    let suffix = this.#lastSuffix.get(name) ?? 1;
    while (!this.claim(`${name}-${++suffix}`));
    this.#lastSuffix.set(name, suffix);
    return `${name}-${suffix}`;
  }
}
