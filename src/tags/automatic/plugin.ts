/** What a plugin's pages tell about all its names: which module is its own, and which names its examples define. */

import type { Code } from "mdast";
import { tally } from "../../support/tally.js";
import { languageOf } from "../../tree/code.js";
import type { Page } from "../../tree/page.js";
import { textOf } from "../../tree/query.js";
import { type Names, namesIn } from "./aliases.js";
import type { Outline } from "./passages.js";
import { type Modules, moduleName, requireCall } from "./spellings.js";

export interface Plugin extends Names {
  modules: Modules;
  /** The shortest of its modules, or of those the one that is required most. */
  mainModule: string | undefined;
  /** The names that an example defines, which are the reader's own. */
  defined: ReadonlySet<string>;
}

const definitions: readonly [pattern: RegExp, name: (word: string) => string][] = [
  [
    /^[ \t]*:?com(?:mand)?!? +(?:-\S+ +)*([A-Z]\w*)|_user_command\(\s*(?:\w+,\s*)?["'](\w+)/gm,
    (word) => `:${word}`,
  ],
  [/\bfu(?:n|nc|nction)?! +(?:g:)?([\w#.]+) ?\(|\bfunction +(?:_G\.)?([A-Z]\w+)\(/g, (word) => `${word}()`],
  [/^[ \t]*[a-z]{0,7}map!? +(?:<(?![Pp]lug)\w+> *)*<[Pp]lug>(\S+) +\S/gm, (word) => `<Plug>${word}`],
];

/** Shell commands, data and the code that a plugin works on name nothing of the plugin's. */
export function isEditorCode(node: Code): boolean {
  return /^(|lua|vim|vimrc|fennel|fnl|nix|text|txt|help)$/.test(languageOf(node));
}

export function readPlugin(pages: readonly Page[], outlines: readonly Outline[]): Plugin {
  const blocks = outlines.flatMap((outline) => outline.blocks).filter(({ node }) => isEditorCode(node));
  const code = blocks.map(({ node }) => node.value).join("\n");
  const prose = outlines.flatMap(({ passages }) => passages.map(({ node }) => textOf(node)));
  const text = `${code}\n${prose.join("\n")}`;
  const names = namesIn(pages, text);
  const modules = new Map<string, string>();
  const required: string[] = [];
  const requires = new RegExp(String.raw`(?:\blocal (\w+) ?= ?)?${requireCall}((?:\.\w+)*)([.:({]?)`, "g");
  for (const [, local, path = "", inner, more] of text.matchAll(requires)) {
    if (local && !more && !modules.has(local)) modules.set(local, moduleName(path) + inner);
    if (names.name.starts(path)) required.push(moduleName(path));
  }
  const depthOf = (module: string): number => module.split(".").length;
  const [main] = [...tally(required)].sort((a, b) => depthOf(a[0]) - depthOf(b[0]) || b[1] - a[1]);
  const defined = definitions.flatMap(([pattern, nameOf]) =>
    Array.from(code.matchAll(pattern), ([, word, other = ""]) => nameOf(word ?? other)),
  );
  return { ...names, modules, mainModule: main?.[0], defined: new Set(defined) };
}
