import { basename, dirname, extname, join } from "node:path";
import { VFile } from "vfile";
import type { Files } from "../read/includes/sources.js";
import type { Warn } from "../rules/warnings.js";
import { codeOf, failure, suggest } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import { isHelpName } from "../vim/helptags.js";
import { decode, type Original } from "./decode.js";
import { plainReason } from "./disk/errors.js";
import { type Disk, readStream } from "./disk/index.js";

/** Org, reStructuredText and AsciiDoc. */
const otherMarkup = /\.(org|rst|rest|adoc|asciidoc)$/i;
const onlyMarkdown = "only Markdown is read; convert it first";

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** Turns the files that a run names into text, with errors that say what to do. */
export class Inputs implements Files {
  /** The value of `--encoding`. */
  encoding = "";
  /** Each file as it was first read, by its path. */
  readonly originals = new Map<string, Original>();
  readonly #disk: Disk;
  readonly #warn: Warn;

  constructor(disk: Disk, warn: Warn) {
    this.#disk = disk;
    this.#warn = warn;
  }

  #decode(bytes: Buffer, path: string): string {
    const original = decode(path, bytes, this.encoding);
    if (!this.originals.has(path)) this.originals.set(path, original);
    return original.text;
  }

  /** What may have been meant by an input that cannot be read. */
  #hintFor(name: string): string {
    if (isHelpName(name)) return `; to write it, use -o ${name}`;
    const isTwin = (each: string): boolean => each !== basename(name) && stemOf(each) === stemOf(name);
    const other = this.#disk.list(dirname(name)).find((each) => otherMarkup.test(each) && isTwin(each));
    return other ? `; there is ${other}, but ${onlyMarkdown}` : "";
  }

  async readInput(name: string): Promise<VFile> {
    const path = name === "-" ? "<stdin>" : name;
    let bytes: Buffer;
    try {
      bytes = await (name === "-" ? readStream(process.stdin) : this.#disk.readInput(name));
    } catch (error) {
      throw failure({ path }, `cannot read this file: ${plainReason(error)}${this.#hintFor(name)}`, "read");
    }
    const value = this.#decode(bytes, path);
    if (isHelpName(name) && /^\ufeff?\*\S+\.txt\*|\bvim?:.*\b(ft|filetype)=help\b.*\s*$/.test(value))
      throw failure({ path }, `this is a help file, not Markdown; to write it, use -o ${name}`, "read");
    if (otherMarkup.test(name))
      this.#warn({ path }, `this file is in another markup, and ${onlyMarkdown}`, "other-markup");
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

  readonly refusal = (path: string): string | undefined => this.#disk.boundary.refusal(path, "include");

  readonly readFile = (path: string): string => {
    let bytes: Buffer;
    try {
      bytes = this.#disk.readSource(path, "include");
    } catch (error) {
      throw new Error(plainReason(error) + (codeOf(error) === "ENOENT" ? this.#suggestFile(path) : ""));
    }
    return this.#decode(bytes, pathFrom("", path));
  };

  readonly findFiles = (glob: string, folder: string): string[] => this.#disk.glob(glob, folder, "include");
}
