/** What the code blocks of a plugin's pages tell about all its names. */

import type { Code } from "mdast";
import type { PluginName } from "../../support/plugin-name.js";
import { languageOf } from "../../tree/code.js";
import type { Page } from "../../tree/page.js";
import { describedFields } from "../reference/comments.js";
import { pluginNameIn } from "./aliases.js";
import type { Name } from "./names.js";
import type { Outline } from "./passages.js";
import { moduleName, requireCall, spelledIn } from "./spellings.js";

export interface Evidence {
  plugin: PluginName;
  /** The module that each local name stands for, as in `local api = require("demo.api")`. */
  modules: Map<string, string>;
  /** The plugin's module that is required most. */
  mainModule: string | undefined;
  /** For each of the plugin's functions, the modules that an example calls it on. */
  callers: () => Map<string, Set<string>>;
  /** The names that an example defines itself. */
  defined: Set<string>;
  /** The names that stand anywhere with the colon of a command, less that colon. */
  commands: () => Set<string>;
  /** Likewise the global variables, less their `g:`. */
  variables: () => Set<string>;
  /** The `User` events that an example listens to. */
  events: () => Set<string>;
  /** What a `---@field` line says of each key, if only one does. */
  descriptions: () => Map<string, string>;
  /** The words that are set as the keys of a table. */
  keys: () => Set<string>;
}

/** `sign` is a quick test, which spares most pages the pattern. */
const definitions: readonly [sign: string, pattern: RegExp, name: (word: string) => string][] = [
  ["com", /^[ \t]*:?com(?:mand)?!? +(?:-\S+ +)*([A-Z]\w*)/gm, (word) => `:${word}`],
  [
    "(",
    /(?:_user_command|\.(?:add|register|create|define)\w*)\(\s*(?:\w+,\s*)?["']([A-Z]\w*)["'],/g,
    (word) => `:${word}`,
  ],
  [
    "fu",
    /\bfu(?:n|nc|nction)?!? +(?:g:|_G\.)?([\w#.]+) ?\((?:(?<=![^\n]{1,200})|(?=[\s\S]{0,2000}?\bend))/g,
    (word) => `${word}()`,
  ],
  ["function", /(?<![\w.])((?<=local )\w+|\w+\.[\w.]+) ?= ?function\b/g, (word) => `${word}()`],
  // A group that the example then hands to the plugin by name is the reader's own.
  [
    "_hl(",
    /\bnvim_set_hl\(\w+, ?["'](\w+)(?=["'][\s\S]{0,2500}?(?<!_hl\(0, ?|link ?= ?)["']\1["'])/g,
    (word) => `hl-${word}`,
  ],
  ["lug>", /^[ \t]*[a-z]{0,7}map!? +(?:<(?![Pp]lug)\w+> *)*<[Pp]lug>(\S+) +\S/gm, (word) => `<Plug>${word}`],
];

/** Few pages need the result. */
function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= work();
    return result;
  };
}

/** Shell commands, data and the code that a plugin works on name nothing of the plugin's. */
export function isEditorCode(node: Code): boolean {
  return /^(|lua|vim|vimrc|vimdoc|fennel|fnl|nix|text|txt|help)$/.test(languageOf(node));
}

function commonest(counts: ReadonlyMap<string, number>): [string, number] | undefined {
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0];
}

export function readEvidence(pages: readonly Page[], outlines: readonly Outline[]): Evidence {
  const [modules, defined] = [new Map<string, string>(), new Set<string>()];
  const required = new Map<string, number>();
  const code = outlines
    .flatMap(({ examples }) =>
      examples.filter(({ node }) => isEditorCode(node)).map(({ node }) => node.value),
    )
    .join("\n");
  const texts = outlines.flatMap(({ passages }) => passages.map(({ text }) => text));
  const plugin = pluginNameIn(pages, `${code}\n${texts.join("\n")}`);
  const prose = texts.filter((text) => text.includes("require"));
  const requires = new RegExp(String.raw`(?:\blocal (\w+) ?= ?)?${requireCall}((?:\.\w+)*)([.:({]?)`, "g");
  for (const [, local, path = "", inner, more] of [code, ...prose].join("\n").matchAll(requires)) {
    const module = moduleName(path);
    if (local && !more && !modules.has(local)) modules.set(local, module + inner);
    if (plugin.starts(module)) required.set(module, (required.get(module) ?? 0) + 1);
  }
  for (const [sign, pattern, nameOf] of definitions)
    if (code.includes(sign)) for (const [, word = ""] of code.matchAll(pattern)) defined.add(nameOf(word));
  const keys = once(() => new Set(code.match(/\b\w+(?= *=(?!=))/g)));
  const inCode = once(() => spelledIn(code, modules));
  const anywhere = once(() => spelledIn(`${code}\n${texts.join("\n")}`, modules));
  const namesOf = (kind: Name["kind"], names: readonly Name[]): Set<string> =>
    new Set(names.flatMap((each) => (each.kind === kind ? each.name.replace(/^g?:/, "") : [])));
  const commands = once(() => namesOf("command", anywhere()));
  const variables = once(() => namesOf("variable", anywhere()));
  const events = once(() => namesOf("event", inCode()));
  const callers = once(() => {
    const found = new Map<string, Set<string>>();
    for (const { kind, name } of inCode()) {
      const [, module, last = ""] = (kind === "function" && /^(.+)\.(\w+)\(\)$/.exec(name)) || [];
      if (module && plugin.starts(module)) found.set(last, (found.get(last) ?? new Set()).add(module));
    }
    return found;
  });
  // A module that others are inside is the main one, however seldom it is named.
  const roots = [...required].filter(
    ([name]) => !name.includes(".") || !required.has(name.replace(/\.[^.]*$/, "")),
  );
  return {
    plugin,
    modules,
    mainModule: commonest(new Map(roots))?.[0],
    callers,
    defined,
    commands,
    variables,
    events,
    descriptions: once(() => describedFields(code)),
    keys,
  };
}
