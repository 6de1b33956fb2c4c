/** Finds and reads the files that a document names, inside the include boundary and the limits. */

import { dirname, resolve } from "node:path";
import { checkLimit } from "../../support/limits.js";
import { failure, type Place, reasonOf } from "../../support/messages.js";
import { pathFrom, refusal } from "../../support/paths.js";

/** Returns the text of the file at an absolute path, or throws an error that says why it cannot. */
export type ReadFile = (path: string) => string;

export interface Source {
  /** From the working directory, with forward slashes. */
  path: string;
  text: string;
}

export class Sources {
  readonly #cwd: string;
  readonly #root: string;
  readonly #readFile: ReadFile | undefined;

  constructor(cwd: string, includeRoot: string, readFile: ReadFile | undefined) {
    this.#cwd = cwd;
    this.#root = resolve(cwd, includeRoot);
    this.#readFile = readFile;
  }

  #fail(name: string, place: Place, chain: readonly string[], reason: string): Error {
    const trail = chain.length > 1 ? ` (${[...chain, name].join(" -> ")})` : "";
    return failure(place, `cannot include ${name}: ${reason}${trail}`, "include");
  }

  /**
   * The path of a file that is named in the last file of `chain`, if it may be read.
   * Names start at the working directory or, in an included file, at its folder.
   */
  locate(name: string, place: Place, chain: readonly string[]): string {
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(name))
      throw this.#fail(name, place, chain, "it is a URL, and only files can be included");
    const absolute = resolve(this.#cwd, chain.length > 1 ? dirname(chain.at(-1) as string) : "", name);
    const path = pathFrom(this.#cwd, absolute);
    if (chain.includes(path))
      throw failure(place, `these includes form a cycle: ${[...chain, path].join(" -> ")}`, "include");
    const refused = refusal(absolute, this.#root);
    if (refused) throw this.#fail(name, place, chain, refused);
    checkLimit("includeDepth", chain.length, place);
    return path;
  }

  /** `path` is for a caller that has located the file already. */
  read(name: string, place: Place, chain: readonly string[], path = this.locate(name, place, chain)): Source {
    if (!this.#readFile) throw this.#fail(name, place, chain, "the readFile option is not set");
    try {
      return { path, text: this.#readFile(resolve(this.#cwd, path)) };
    } catch (error) {
      throw this.#fail(name, place, chain, reasonOf(error));
    }
  }
}
