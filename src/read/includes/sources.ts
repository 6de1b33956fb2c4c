/** Finds and reads the files that a document names, inside the include boundary and the limits. */

import { dirname, resolve } from "node:path";
import { VFileMessage } from "vfile-message";
import type { Options } from "../../options/public.js";
import { checkLimit } from "../../support/limits.js";
import { failure, type Place, reasonOf } from "../../support/messages.js";
import { hiddenRefusal, pathFrom, refusal } from "../../support/paths.js";
import { patternBudget } from "../../support/time.js";

/** What a document may read. Paths are absolute. */
export interface Files extends Pick<Options, "readFile" | "findFiles"> {
  /** Why a file is outside the boundary, if it is. */
  refusal: (path: string) => string | undefined;
}

/** The library has no disk to ask, so it judges a path as it is spelled. */
export function filesOf(options: Options, cwd: string): Files {
  const { readFile, includeRoot = "" } = options;
  const root = resolve(cwd, includeRoot);
  const files: Files = { ...options, refusal: (path) => refusal(path, root) };
  if (readFile)
    files.readFile = (path) => {
      const refused = hiddenRefusal(path, [resolve(cwd), root]);
      if (refused) throw new Error(refused);
      return readFile(path);
    };
  return files;
}

export interface Source {
  /** From the working directory, with forward slashes. */
  path: string;
  text: string;
}

export class Sources {
  readonly #cwd: string;
  readonly #files: Files;
  readonly #budget = patternBudget("this glob takes too long to match");

  constructor(cwd: string, files: Files) {
    this.#cwd = cwd;
    this.#files = files;
  }

  #fail(name: string, place: Place, chain: readonly string[], reason: string): Error {
    const trail = chain.length > 1 ? ` (${[...chain, name].join(" -> ")})` : "";
    return failure(place, `cannot include ${name}: ${reason}${trail}`, "include");
  }

  #folderOf(chain: readonly string[]): string {
    return resolve(this.#cwd, chain.length > 1 ? dirname(chain.at(-1) as string) : "");
  }

  /**
   * The path of a file that is named in the last file of `chain`, if it may be read.
   * Names start at the working directory or, in an included file, at its folder.
   */
  locate(name: string, place: Place, chain: readonly string[]): string {
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(name))
      throw this.#fail(name, place, chain, "it is a URL, and only files can be included");
    const absolute = resolve(this.#folderOf(chain), name);
    const path = pathFrom(this.#cwd, absolute);
    if (chain.includes(path))
      throw failure(place, `these includes form a cycle: ${[...chain, path].join(" -> ")}`, "include");
    const refused = this.#files.refusal(absolute);
    if (refused) throw this.#fail(name, place, chain, refused);
    checkLimit("includeDepth", chain.length, place);
    return path;
  }

  /** The names that a glob stands for, in path order. The search does not leave the boundary. */
  find(glob: string, place: Place, chain: readonly string[]): string[] {
    this.locate(glob, place, chain);
    // Many stars would make the match slow, and braces could hide a way out.
    if (glob.split(/\*+/).length > 7 || glob.length > 500 || /[*?{(].*\.\.|[{,(|][/\\]/.test(glob))
      throw this.#fail(glob, place, chain, 'a glob may have six stars, and no ".." or root after its first');
    const { findFiles } = this.#files;
    if (!findFiles) throw this.#fail(glob, place, chain, "the findFiles option is not set");
    const names = this.#budget.run(
      () => findFiles(glob, this.#folderOf(chain)),
      () => place,
    );
    checkLimit("includeCount", names.length, place);
    return names.toSorted();
  }

  /** `path` is for a caller that has located the file already. */
  read(name: string, place: Place, chain: readonly string[], path = this.locate(name, place, chain)): Source {
    const { readFile } = this.#files;
    if (!readFile) throw this.#fail(name, place, chain, "the readFile option is not set");
    try {
      return { path, text: readFile(resolve(this.#cwd, path)) };
    } catch (error) {
      throw error instanceof VFileMessage ? error : this.#fail(name, place, chain, reasonOf(error));
    }
  }
}
