import { createReadStream } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Pluggable } from "unified";
import { VFile } from "vfile";
import type { ReadFile } from "../read/includes/sources.js";
import { codeOf, failure, reasonOf, suggest, type Warn } from "../support/messages.js";
import { pathFrom, refusal } from "../support/paths.js";
import { isHelpName } from "../vim/helptags.js";
import { decode } from "./decode.js";
import { listFolder, plainReason, readRegularFile, readStream, realPath, statOf } from "./disk.js";
import { expandGlob } from "./glob.js";
import type { Request } from "./request.js";

/** Hears of a file that a run depends on or, with `matches`, of a glob. */
export type OnRead = (path: string, matches?: () => string) => void;

/** A file as it was read. */
export interface Original {
  bytes: Buffer;
  text: string;
  encoding: string;
}

/** Reads what a run needs from the disk, and tells `onRead` of each file before it tries it. */
export class Inputs {
  readonly #root: string;
  readonly #encoding: string;
  readonly #originals = new Map<string, Original>();
  readonly #included = new Set<string>();
  readonly #warn: Warn;
  readonly #onRead: OnRead;

  constructor({ includeRoot, encoding }: Request, warn: Warn, onRead: OnRead) {
    this.#root = realPath(resolve(includeRoot));
    this.#warn = warn;
    this.#encoding = encoding;
    this.#onRead = onRead;
  }

  originalOf(path: string): Original {
    return this.#originals.get(path) as Original;
  }

  #decode(bytes: Buffer, path: string): string {
    const { text, encoding, guess } = decode(bytes, this.#encoding);
    if (!this.#originals.has(path)) this.#originals.set(path, { bytes, text, encoding });
    if (guess)
      this.#warn(
        { path, ...guess },
        `this is not UTF-8, so it was read as ${guess.encoding}; save the file as UTF-8, or give --encoding`,
        "encoding",
      );
    return text;
  }

  async #readBytes(name: string): Promise<Buffer> {
    if (name === "-") return readStream(process.stdin);
    this.#onRead(resolve(name));
    const isPipe = statOf(name)?.isFIFO() || statOf(name)?.isCharacterDevice();
    return isPipe ? readStream(createReadStream(name)) : readRegularFile(name);
  }

  async readInput(name: string): Promise<VFile> {
    const path = name === "-" ? "<stdin>" : name;
    let value: string;
    try {
      value = this.#decode(await this.#readBytes(name), path);
    } catch (error) {
      throw failure(
        { path },
        `cannot read this file: ${plainReason(error)}${isHelpName(name) ? `; to write it, use -o ${name}` : ""}`,
        "read",
      );
    }
    if (isHelpName(name) && /^\ufeff?\*\S+\.txt\*|\bvim?:.*\b(ft|filetype)=help\b.*\s*$/.test(value))
      throw failure({ path }, `this is a help file, not Markdown; to write it, use -o ${name}`, "read");
    if (value.trim() === "") this.#warn({ path }, "this file is empty", "empty");
    return new VFile({ path, value });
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

  readonly findFiles = (glob: string, folder: string): string[] => {
    this.#onRead(resolve(folder, glob), () => expandGlob(glob, folder).join("\n"));
    return expandGlob(glob, folder);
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
