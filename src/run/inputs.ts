import { createReadStream } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Pluggable } from "unified";
import { VFile } from "vfile";
import type { ReadFile } from "../read/includes/sources.js";
import { codeOf, failure, reasonOf, suggest, type Warn } from "../support/messages.js";
import { pathFrom, refusal } from "../support/paths.js";
import { decode } from "./decode.js";
import { listFolder, plainReason, readRegularFile, readStream, realPath, statOf } from "./disk.js";

/** Reads what a run needs from the disk, and tells `onRead` of each file before it tries it. */
export class Inputs {
  readonly #root: string;
  readonly #included = new Set<string>();
  readonly #warn: Warn;
  readonly #onRead: (path: string) => void;

  constructor(includeRoot: string, warn: Warn, onRead: (path: string) => void) {
    this.#root = realPath(resolve(includeRoot));
    this.#warn = warn;
    this.#onRead = onRead;
  }

  #decode(bytes: Buffer, path: string): string {
    const { text, guessedAt } = decode(bytes);
    if (guessedAt)
      this.#warn(
        { path, ...guessedAt },
        "this is not UTF-8, so it was read as Windows-1252; save the file as UTF-8",
        "encoding",
      );
    return text;
  }

  async readInput(name: string): Promise<VFile> {
    const path = name === "-" ? "<stdin>" : name;
    try {
      if (name === "-")
        return new VFile({ path, value: this.#decode(await readStream(process.stdin), path) });
      this.#onRead(resolve(name));
      const isPipe = statOf(name)?.isFIFO() || statOf(name)?.isCharacterDevice();
      return new VFile({
        path,
        value: this.#decode(isPipe ? await readStream(createReadStream(name)) : readRegularFile(name), path),
      });
    } catch (error) {
      throw failure({ path }, `cannot read this file: ${plainReason(error)}`, "read");
    }
  }

  /** Offers the nearest name in the deepest folder of a path that exists. */
  #suggestFile(path: string): string {
    const folder = dirname(path);
    if (refusal(folder, this.#root)) return "";
    if (!statOf(folder)?.isDirectory()) return this.#suggestFile(folder);
    const names = listFolder(folder).filter(
      (name) => !name.startsWith(".") && extname(name) === extname(path),
    );
    const unread = names.filter((name) => !this.#included.has(join(folder, name)));
    return suggest(basename(path), unread, pathFrom("", folder).replace(/.$/, "$&/"));
  }

  /** The compiler has checked the path as typed. Only the disk knows where its symbolic links lead. */
  readonly readIncluded: ReadFile = (path) => {
    this.#onRead(path);
    const real = realPath(path);
    this.#included.add(real);
    const refused = refusal(real, this.#root);
    if (refused) throw new Error(`through a symbolic link, ${refused}`);
    try {
      return this.#decode(readRegularFile(real), pathFrom("", path));
    } catch (error) {
      throw new Error(plainReason(error) + (codeOf(error) === "ENOENT" ? this.#suggestFile(real) : ""));
    }
  };

  async loadPlugin(path: string): Promise<Pluggable> {
    this.#onRead(resolve(path));
    const stats = statOf(path);
    if (!stats) throw failure({ path }, "cannot load this plugin: no such file", "plugin");
    let plugin: unknown;
    try {
      // The query makes --watch load a plugin again once it has changed.
      plugin = (await import(`${pathToFileURL(path)}?${stats.mtimeNs}`)).default;
    } catch (error) {
      throw failure({ path }, `cannot load this plugin: ${reasonOf(error)}`, "plugin");
    }
    if (typeof plugin !== "function")
      throw failure({ path }, "the default export of a plugin must be a function", "plugin");
    return plugin as Pluggable;
  }
}
