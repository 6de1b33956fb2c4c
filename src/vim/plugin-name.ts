/** Answers whether a name is the plugin's, or holds it as whole words: `:DemoOpen` does, and `:Demolish` does not. */

import { memoize } from "../support/memoize.js";
import { letters, oneLine } from "../support/text.js";

/** A name less the `vim-`, `nvim-`, `.nvim`, `-nvim` or `.lua` that only says what it is for. */
export function plainName(name: string): string {
  return name.trim().replace(/^n?vim-|[.-](n?vim|lua)\b\S*$/gi, "");
}

/** Whether a text says no more than a plugin's name. */
export function isProjectName(text: string, projectName: string): boolean {
  // Emoji may stand around the name.
  const bare = text.replace(
    /^[^\w\xc0-\u1fff\u3040-\ud7a3]+|(?<=\w)[^\w\xc0-\u1fff\u3040-\ud7a3]{1,40}$/g,
    "",
  );
  return letters(plainName(bare)) === letters(plainName(projectName));
}

/** Whether a word is the project's name, give or take its case, its punctuation and a `vim-` or `.nvim`. */
export function isSpellingOf(word: string, projectName: string): boolean {
  return (
    /^[\w.-]*\w$/.test(word) &&
    letters(word.replace(/^n?vim-?|[._-](n?vim|lua)$/gi, "")) === letters(plainName(projectName))
  );
}

/**
 * A title's name and tagline, as in "demo.nvim: sows seeds", if it starts with the project's name. With `isAnyPlugin`, any
 * name counts that is spelled as only a plugin's is.
 */
export function splitTitle(
  title: string,
  projectName: string,
  isAnyPlugin: boolean,
): { name: string; tagline: string } | undefined {
  const text = oneLine(title.slice(0, 1000)).replace(/^readme\b\W*/i, "");
  const { index = text.length, 0: separator = "" } = /: | [-–—|·•]+ /.exec(text) ?? {};
  const name = text.slice(0, index);
  const isSpelled = isAnyPlugin && /^\W*(n?vim-[\w.-]+|[\w.-]+[.-](n?vim|lua))\W*$/i.test(name);
  const isName = isSpelled || isProjectName(name, projectName) || (text === "" && title.trim() !== "");
  return isName ? { name, tagline: text.slice(index + separator.length) } : undefined;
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

/** Whether a name starts with a stem whose capitals run on into the next word's, as in `:CtrlPMRU`. */
function runsOn(name: string, stem: string): boolean {
  const bare = name.replace(/^(:|<Plug>)/, "");
  return (
    stem.length > 3 && bare.toLowerCase().startsWith(stem) && /^[A-Z]{2}/.test(bare.slice(stem.length - 1))
  );
}

export class PluginName {
  readonly #stems: string[];
  readonly #others: string[];
  #prefix: RegExp | undefined;

  /** `aliases` are other names that its code goes by. `others` are those of other plugins that start with its own. */
  constructor(projectName: string, aliases: readonly string[] = [], others: readonly string[] = []) {
    // The code of `nvim-demo` may go by `nvimdemo`.
    this.#stems = [projectName, ...aliases].map(stemOf).flatMap((stem) => [stem, `nvim${stem}`]);
    this.#others = others.map(stemOf);
  }

  /** How many words come before it, other than `vim` and `nvim`. -1 if it is not there. */
  readonly #wordsBefore = memoize((name: string): number => {
    const words = wordsOfName(name);
    const start = words.findIndex((_, index) => spellsAt(words, index, this.#stems));
    if (start < 0) return this.#stems.some((stem) => runsOn(name, stem)) ? 0 : -1;
    if (spellsAt(words, start, this.#others)) return -1;
    return start === 1 && /^n?vim$/.test(words[0] ?? "") ? 0 : start;
  });

  /** A quick test, which passes every text that holds the plugin's name and few others. */
  #mayBeIn(text: string): boolean {
    const bare = text.toLowerCase().replace(/[-_.# ]/g, "");
    return this.#stems.some((stem) => bare.includes(stem));
  }

  isIn(name: string): boolean {
    return this.#mayBeIn(name) && this.#wordsBefore(name) >= 0;
  }

  starts(name: string): boolean {
    return this.#mayBeIn(name) && this.#wordsBefore(name) === 0;
  }

  /** As `g:ackprg` does, where no mark shows the end of the word. */
  startsVariable(name: string): boolean {
    const lower = name.toLowerCase();
    return (
      !lower.includes("_") && this.#stems.some((stem) => stem.length > 2 && lower.startsWith(`g:${stem}`))
    );
  }

  /** What a tag says after the plugin's name, however that is spelled or repeated: `keys` for `demo-demo.nvim-keys`. */
  restOf(tag: string): string | undefined {
    if (!this.#prefix) {
      const spelled = this.#stems.map((stem) => [...stem.slice(0, 40)].join("[-_.# ]?")).join("|");
      this.#prefix = new RegExp(`^(?:(?:n?vim[-.])?(?:${spelled})(?:[-.](?:n?vim|lua))?[-.])+(.+)`, "i");
    }
    return this.#prefix.exec(tag)?.[1]?.toLowerCase().replaceAll("_", "-");
  }
}
