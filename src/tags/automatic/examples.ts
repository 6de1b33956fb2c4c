/** What the code blocks of a plugin's pages tell about all its names. */

import type { Code } from "mdast";
import { languageOf } from "../../tree/code.js";
import type { Outline } from "./passages.js";
import type { PluginName } from "./plugin-name.js";
import { moduleName, requireCall, spelledIn } from "./spellings.js";

export interface Evidence {
  plugin: PluginName;
  /** The module that each local name stands for, as in `local api = require("demo.api")`. */
  modules: Map<string, string>;
  /** The plugin's module that is required most. */
  mainModule: string | undefined;
  /** For each of the plugin's functions, the modules that an example calls it on. */
  callers: Map<string, Set<string>>;
  /** The names that an example defines itself. */
  defined: Set<string>;
  /** The words that are set as the keys of a table. */
  keys: Set<string>;
}

const definitions: readonly [pattern: RegExp, name: (word: string) => string][] = [
  [/^[ \t]*:?com(?:mand)?!? +(?:-\S+ +)*([A-Z]\w*)/gm, (word) => `:${word}`],
  [/_(?:create|add)_user_command\(\s*(?:\w+,\s*)?["'](\w+)/g, (word) => `:${word}`],
  [/\bfu(?:n|nc|nction)?!? +(?:g:|_G\.)?([\w#.]+) ?\((?=[\s\S]{0,2000}?\bend)/g, (word) => `${word}()`],
  [/\bfu(?:n|nc|nction)?! +([\w#]+) ?\(/g, (word) => `${word}()`],
  [/(?<![\w.])([\w.]+) ?= ?function\b/g, (word) => `${word}()`],
  [/^[ \t]*[a-z]{0,7}map!? +(?:<(?!plug)\w+> *)*<plug>(\S+) +\S/gim, (word) => `<Plug>${word}`],
];

/** Shell commands, data and the code that a plugin works on name nothing of the plugin's. */
export function isEditorCode(node: Code): boolean {
  return /^(|lua|vim|vimrc|vimdoc|fennel|fnl|nix|text|txt|help)$/.test(languageOf(node));
}

export function commonest(counts: ReadonlyMap<string, number>): [string, number] | undefined {
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0];
}

export function readEvidence(outlines: readonly Outline[], plugin: PluginName): Evidence {
  const [modules, defined, keys] = [new Map<string, string>(), new Set<string>(), new Set<string>()];
  const required = new Map<string, number>();
  const code = outlines
    .flatMap(({ examples }) =>
      examples.filter(({ node }) => isEditorCode(node)).map(({ node }) => node.value),
    )
    .join("\n");
  const prose = outlines
    .flatMap(({ passages }) => passages.map(({ text }) => text))
    .filter((text) => text.includes("require"));
  const requires = new RegExp(String.raw`(?:\blocal (\w+) ?= ?)?${requireCall}((?:\.\w+)*)([.:({]?)`, "g");
  for (const [, local, path = "", inner, more] of [code, ...prose].join("\n").matchAll(requires)) {
    const module = moduleName(path);
    if (local && !more && !modules.has(local)) modules.set(local, module + inner);
    if (plugin.starts(module)) required.set(module, (required.get(module) ?? 0) + 1);
  }
  for (const [pattern, nameOf] of definitions)
    for (const [, word = ""] of code.matchAll(pattern)) defined.add(nameOf(word));
  for (const [, key = ""] of code.matchAll(/\b(\w+) *=(?!=)/g)) keys.add(key);
  const callers = new Map<string, Set<string>>();
  for (const { kind, name } of spelledIn(code, modules)) {
    const [, module, last = ""] = (kind === "function" && /^(.+)\.(\w+)\(\)$/.exec(name)) || [];
    if (module && plugin.starts(module)) callers.set(last, (callers.get(last) ?? new Set()).add(module));
  }
  // A module that others are inside is the main one, however seldom it is named.
  const roots = [...required].filter(
    ([name]) => !name.includes(".") || !required.has(name.replace(/\.[^.]*$/, "")),
  );
  return { plugin, modules, mainModule: commonest(new Map(roots))?.[0], callers, defined, keys };
}
