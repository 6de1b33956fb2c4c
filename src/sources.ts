/** Finds and reads the files that a document names, inside the include boundary and the limits. */

import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { checkLimit } from "./limits.js";
import { failure, type Place, reasonOf } from "./messages.js";

/** Returns the text of the file at an absolute path, or throws an error that says why it cannot. */
export type ReadFile = (path: string) => string;

export interface Source {
  /** From the working directory, with forward slashes. */
  path: string;
  text: string;
}

/** Why a file may not be included, if it may not. A pull request's README must not read a runner's secrets. */
export function refusal(path: string, root: string): string | undefined {
  const inner = relative(root, path);
  if (inner === ".." || inner.startsWith(`..${sep}`) || isAbsolute(inner)) {
    return "it is outside the include root; --include-root DIR moves that boundary";
  }
  // Windows takes `.git.` and `GIT~1` for `.git`.
  const isGit = (part: string): boolean => /^(\.git[. ]*|git~\d+)(:.*)?$/i.test(part);
  const parts = [...root.split(sep).slice(-1), ...inner.split(sep)];
  return parts.some(isGit) ? "it is inside .git" : undefined;
}

export class Sources {
  readonly #cwd: string;
  readonly #root: string;
  readonly #readFile: ReadFile | undefined;
  #count = 0;
  #bytes = 0;

  constructor(cwd: string, includeRoot: string, readFile: ReadFile | undefined) {
    this.#cwd = cwd;
    this.#root = resolve(cwd, includeRoot);
    this.#readFile = readFile;
  }

  /** The path by which messages and links know a file. */
  nameOf(path: string): string {
    return relative(this.#cwd, resolve(this.#cwd, path)).replaceAll(sep, "/");
  }

  /** Counts a text towards the limit on all input. */
  count(text: string, place: Place | { path: string }): void {
    this.#bytes += Buffer.byteLength(text);
    checkLimit("totalSize", this.#bytes, place);
  }

  /** Reads a file named in the last file of `chain`. Paths start at the working directory, or in an included file at its folder. */
  read(name: string, place: Place, chain: readonly string[]): Source {
    const trail = (last: string): string => [...chain, last].join(" -> ");
    const fail = (reason: string): Error =>
      failure(
        place,
        `cannot include ${name}: ${reason}${chain.length > 1 ? ` (${trail(name)})` : ""}`,
        "include",
      );
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(name)) throw fail("it is a URL, and only files can be included");
    const absolute = resolve(this.#cwd, chain.length > 1 ? dirname(chain.at(-1) as string) : "", name);
    const path = this.nameOf(absolute);
    if (chain.includes(path)) throw failure(place, `these includes form a cycle: ${trail(path)}`, "include");
    const refused = refusal(absolute, this.#root);
    if (refused) throw fail(refused);
    checkLimit("includeDepth", chain.length, place);
    checkLimit("includeCount", ++this.#count, place);
    if (!this.#readFile) throw fail("the readFile option is not set");
    let text: string;
    try {
      text = this.#readFile(absolute);
    } catch (error) {
      throw fail(reasonOf(error));
    }
    this.count(text, place);
    return { path, text };
  }
}
