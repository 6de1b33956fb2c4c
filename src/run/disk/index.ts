/** The one object through which a run reads, lists and writes files. Paths start at the working directory. */

import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import { limits } from "../../support/limits.js";
import { failure } from "../../support/messages.js";
import { type Access, Boundary } from "./boundary.js";
import { commit, type Write } from "./commit.js";
import { expandGlob } from "./glob.js";
import { realPath, statOf, tried } from "./look.js";
import { isStream } from "./streams.js";

function checkSize(size: number): void {
  const { most, name, text } = limits.fileSize;
  // UTF-16 takes two bytes a letter. The parser checks the text itself.
  if (size > 2 * most + 2) throw new Error(`it is over the ${name} limit of ${text}`);
}

/** Stops at the size limit, since a pipe may never end. */
export async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : "missing";
}

export class Disk {
  readonly boundary: Boundary;
  /** The identities of the files that the help is made from. */
  readonly #sources = new Set<string>();
  /** For each file and glob that the help depends on: how to look at it, and how it looked before it was read. */
  readonly #watched = new Map<string, [look: () => string, known: string]>();

  constructor(includeRoot = "", isConfined = false) {
    this.boundary = new Boundary(includeRoot, isConfined);
  }

  /** With `access`, what is outside the boundary counts as missing. */
  kindOf(path: string, access?: Access): "file" | "folder" | "stream" | undefined {
    const stats = access && this.boundary.refusal(path, access) ? undefined : statOf(path);
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "stream");
  }

  /** Whether an output is a stream such as /dev/stdout, whose name and folder say nothing of the help. */
  isBareStream(path: string): boolean {
    return extname(path) === "" && isStream(path);
  }

  /** The same text for all the names of one file or folder. */
  identityOf(this: void, path: string): string {
    const stats = statOf(path);
    return stats?.ino ? `${stats.dev} ${stats.ino}` : realPath(path);
  }

  isSource(path: string): boolean {
    return this.kindOf(path) === "file" && this.#sources.has(this.identityOf(path));
  }

  #watch(key: string, look: () => string): string {
    const state = look();
    if (!this.#watched.has(key)) this.#watched.set(key, [look, state]);
    return state;
  }

  /** Notes that the help depends on a file, which must be inside the boundary. Returns a text that changes with it. */
  dependOn(path: string, access: Access): string {
    const stamp = this.#watch(resolve(path), () => stampOf(path));
    const refused = this.boundary.refusal(path, access);
    if (refused) throw new Error(refused);
    this.#sources.add(this.identityOf(path));
    return stamp;
  }

  /** Whether any file or glob that the help depends on is not as it was. */
  hasChanged(): boolean {
    return [...this.#watched.values()].some(([look, known]) => look() !== known);
  }

  readSource(path: string, access: Access): Buffer {
    this.dependOn(path, access);
    const stats = statOf(path);
    if (stats && !stats.isFile())
      throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    checkSize(Number(stats?.size ?? 0));
    return readFileSync(path);
  }

  /** An input may also be a pipe. */
  async readInput(path: string): Promise<Buffer> {
    const refused = this.boundary.inputRefusal(path);
    if (refused) throw new Error(refused);
    if (this.kindOf(path) !== "stream") return this.readSource(path, "read");
    this.dependOn(path, "read");
    return readStream(createReadStream(path));
  }

  /** The bytes of a regular file, if there is one that may and can be read. */
  readIfPresent(path: string): Buffer | undefined {
    return this.kindOf(path, "read") === "file" ? tried(() => readFileSync(path)) : undefined;
  }

  #checkWritable(path: string): void {
    const refused = this.boundary.refusal(path, "write");
    if (refused) throw failure({ path }, `cannot write this file: ${refused}`, "write");
  }

  /** The bytes that writing a file would replace. A stream has none. */
  readOutput(path: string): Buffer | undefined {
    this.#checkWritable(path);
    return isStream(path) ? undefined : this.readIfPresent(path);
  }

  /** The names in a folder, or none if it may not or cannot be read. */
  list(folder: string, access: Access = "read"): string[] {
    return this.boundary.refusal(folder, access) ? [] : (tried(() => readdirSync(folder).sort()) ?? []);
  }

  /** The files inside the boundary that a glob matches, as paths from `folder`. */
  glob(pattern: string, folder: string, access: Access): string[] {
    const look = (): string =>
      expandGlob(pattern, folder, (path) => !this.boundary.refusal(path, access)).join("\0");
    return this.#watch(`${resolve(folder)}\0${pattern}`, look)
      .split("\0")
      .filter(Boolean);
  }

  /** Writes all of some files, or none. */
  commit(writes: readonly Write[]): void {
    for (const { path } of writes) this.#checkWritable(path);
    commit(writes);
  }
}
