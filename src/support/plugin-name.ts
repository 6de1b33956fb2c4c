/** Answers whether a name is the plugin's, or holds it as whole words: `:DemoOpen` does, and `:Demolish` does not. */

import { memoize } from "./memoize.js";
import { letters } from "./text.js";

/** A name less the `vim-`, `nvim-`, `.nvim`, `-nvim` or `.lua` that only says what it is for. */
export function plainName(name: string): string {
  return name.trim().replace(/^n?vim-|[.-](n?vim|lua)\b\S*$/gi, "");
}

/** Whether a text says no more than a plugin's name. */
export function isProjectName(text: string, projectName: string): boolean {
  return letters(plainName(text)) === letters(plainName(projectName));
}

/** The words of a name in lower case, less what marks its kind. */
export function wordsOfName(name: string): string[] {
  const bare = name.slice(0, 200).replace(/^([gbwt]:|<Plug>|hl-)/i, "");
  return bare.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}

export function stemOf(name: string): string {
  return plainName(name).toLowerCase().replace(/[\W_]/g, "");
}

/** Whether some whole words from `start` on spell one of the stems. */
function spellsAt(words: readonly string[], start: number, stems: readonly string[]): boolean {
  let joined = "";
  return words.slice(start).some((word) => {
    joined += word;
    return stems.some((stem) => joined === stem || joined === `${stem}s`);
  });
}

export class PluginName {
  readonly #stems: string[];
  readonly #others: string[];
  /** The first and the last of its several words, if they are long enough to tell it by. */
  readonly #firstWord: string | undefined;
  readonly #lastWord: string | undefined;
  readonly #letters: RegExp;
  #prefix: RegExp | undefined;

  /** `aliases` are other names that its code goes by. `others` are those of other plugins that start with its own. */
  constructor(projectName: string, aliases: readonly string[] = [], others: readonly string[] = []) {
    this.#stems = [projectName, ...aliases].map(stemOf);
    this.#others = others.map(stemOf);
    this.#firstWord = /^[a-z]{5,}(?=[-_])/.exec(plainName(projectName).toLowerCase())?.[0];
    this.#lastWord = /(?<=[-_])[a-z]{7,}$/.exec(plainName(projectName).toLowerCase())?.[0];
    const patterns = this.#stems.map((stem) => [...stem.slice(0, 40)].join("[-_.# ]?"));
    this.#letters = new RegExp(`(?:${patterns.join("|")})`, "i");
  }

  /** How many words come before it, other than `vim` and `nvim`. -1 if it is not there. */
  readonly #wordsBefore = memoize((name: string): number => {
    const words = wordsOfName(name);
    const start = words.findIndex((_, index) => spellsAt(words, index, this.#stems));
    if (start < 0 || spellsAt(words, start, this.#others)) return -1;
    return start === 1 && /^n?vim$/.test(words[0] ?? "") ? 0 : start;
  });

  /** A quick test, which passes every text that holds the plugin's name and few others. */
  mayBeIn(text: string): boolean {
    return this.#letters.test(text);
  }

  isIn(name: string): boolean {
    return this.mayBeIn(name) && this.#wordsBefore(name) >= 0;
  }

  starts(name: string): boolean {
    return this.mayBeIn(name) && this.#wordsBefore(name) === 0;
  }

  /** As `:StripWhitespace` has of `better-whitespace`, and the command `:TableSort` of `table-mode`. */
  hasWordIn(name: string): boolean {
    const [first, last, lower] = [this.#firstWord, this.#lastWord, name.toLowerCase()];
    return (
      (first !== undefined && lower.startsWith(`:${first}`)) || (last !== undefined && lower.includes(last))
    );
  }

  /** What a tag says after the plugin's name, however that is spelled or repeated: `keys` for `demo-demo.nvim-keys`. */
  restOf(tag: string): string | undefined {
    this.#prefix ??= new RegExp(
      `^(?:(?:n?vim[-.])?${this.#letters.source}(?:[-.](?:n?vim|lua))?[-.])+(.+)`,
      "i",
    );
    return this.#prefix.exec(tag)?.[1]?.toLowerCase().replaceAll("_", "-");
  }
}
