import { basename, dirname, extname, join } from "node:path";
import { VFile } from "vfile";
import type { Files } from "../read/includes/sources.js";
import { codeOf, failure, suggest, type Warn } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import { isHelpName } from "../vim/helptags.js";
import { decode } from "./decode.js";
import { plainReason } from "./disk/errors.js";
import { type Disk, readStream } from "./disk/index.js";

/** A file as it was read. */
export interface Original {
  bytes: Buffer;
  text: string;
  encoding: string;
}

/** Turns the files that a run names into text and plugins, with errors that say what to do. */
export class Inputs implements Files {
  readonly #disk: Disk;
  readonly #encoding: string;
  readonly #originals = new Map<string, Original>();
  readonly #warn: Warn;

  constructor(disk: Disk, encoding: string, warn: Warn) {
    this.#disk = disk;
    this.#encoding = encoding;
    this.#warn = warn;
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

  async readInput(name: string): Promise<VFile> {
    const path = name === "-" ? "<stdin>" : name;
    let value: string;
    try {
      value = this.#decode(
        await (name === "-" ? readStream(process.stdin) : this.#disk.readInput(name)),
        path,
      );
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
    if (this.refusal(folder)) return "";
    if (this.#disk.kindOf(folder) !== "folder") return this.#suggestFile(folder);
    const names = this.#disk
      .list(folder, "include")
      .filter((name) => !name.startsWith(".") && extname(name) === extname(path))
      .filter((name) => !this.#disk.isSource(join(folder, name)) && !this.refusal(join(folder, name)));
    return suggest(basename(path), names, pathFrom("", folder).replace(/.$/, "$&/"));
  }

  readonly refusal = (path: string): string | undefined => this.#disk.refusal(path, "include");

  readonly readFile = (path: string): string => {
    try {
      return this.#decode(this.#disk.readSource(path, "include"), pathFrom("", path));
    } catch (error) {
      throw new Error(plainReason(error) + (codeOf(error) === "ENOENT" ? this.#suggestFile(path) : ""));
    }
  };

  readonly findFiles = (glob: string, folder: string): string[] => this.#disk.glob(glob, folder, "include");
}
