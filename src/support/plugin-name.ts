/** Answers whether a name is the plugin's, or holds it as whole words: `:DemoOpen` does, and `:Demolish` does not. */

import { letters } from "./text.js";

/** A name less the `vim-`, `nvim-`, `.nvim`, `-nvim` or `.lua` that only says what it is for. */
export function plainName(name: string): string {
  return name.trim().replace(/^n?vim-|[.-](n?vim|lua)\b\S*$/gi, "");
}

/** Whether a text says no more than a plugin's name. */
export function isProjectName(text: string, projectName: string): boolean {
  return letters(plainName(text)) === letters(plainName(projectName));
}

export class PluginName {
  /** Its letters and digits, less `vim-` and `.nvim`. */
  readonly #stem: string;
  /** The last of its several words, if that is long enough to tell it by. */
  readonly #lastWord: string | undefined;
  readonly #letters: RegExp;
  #prefix: RegExp | undefined;
  readonly #starts = new Map<string, number>();

  constructor(projectName: string) {
    const bare = plainName(projectName).toLowerCase();
    this.#stem = bare.replace(/[\W_]/g, "");
    this.#lastWord = /(?<=[-_])[a-z]{7,}$/.exec(bare)?.[0];
    this.#letters = new RegExp([...this.#stem.slice(0, 40)].join("[-_.# ]?"), "i");
  }

  /** How many words come before it, other than `vim`, `nvim` and those that mark a kind of name. -1 if it is not there. */
  #wordsBefore(name: string): number {
    const bare = name.replace(/^([gbwt]:|<Plug>|hl-)/i, "");
    const words = bare.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
    const start = words.findIndex((_, index) => {
      let joined = "";
      for (let end = index; end < words.length && joined.length < this.#stem.length; end++)
        joined += words[end];
      return joined !== "" && (joined === this.#stem || joined === `${this.#stem}s`);
    });
    return start === 1 && /^n?vim$/.test(words[0] ?? "") ? 0 : start;
  }

  /** A quick test, which passes every text that holds the plugin's name and few others. */
  mayBeIn(text: string): boolean {
    return this.#letters.test(text);
  }

  #find(name: string): number {
    if (!this.mayBeIn(name)) return -1;
    if (!this.#starts.has(name)) this.#starts.set(name, this.#wordsBefore(name.slice(0, 200)));
    return this.#starts.get(name) as number;
  }

  isIn(name: string): boolean {
    return this.#find(name) >= 0;
  }

  /** As `:StripWhitespace` has of `better-whitespace`. */
  hasLastWordIn(name: string): boolean {
    return this.#lastWord !== undefined && name.toLowerCase().includes(this.#lastWord);
  }

  /** What a tag says after the plugin's name, however that is spelled or repeated: `keys` for `demo-demo.nvim-keys`. */
  restOf(tag: string): string | undefined {
    this.#prefix ??= new RegExp(
      `^(?:(?:n?vim[-.])?${this.#letters.source}(?:[-.](?:n?vim|lua))?[-.])+(.+)`,
      "i",
    );
    return this.#prefix.exec(tag)?.[1]?.toLowerCase().replaceAll("_", "-");
  }

  starts(name: string): boolean {
    return this.#find(name) === 0;
  }
}
