import { createRequire } from "node:module";

interface Packages {
  diff: typeof import("diff");
  "fastest-levenshtein": typeof import("fastest-levenshtein");
  gemoji: typeof import("gemoji");
  parse5: typeof import("parse5");
  "remark-directive": typeof import("remark-directive");
  "remark-gfm": typeof import("remark-gfm");
  strftime: typeof import("strftime");
  "string-width": typeof import("string-width");
  yaml: typeof import("yaml");
  yargs: typeof import("yargs")["default"];
}

const require = createRequire(import.meta.url);
const loaded: Partial<Packages> = {};

/**
 * Loads a package on first use, since loading takes most of a run's time.
 * `require` rather than `import()` keeps the passes synchronous.
 */
export function load<Name extends keyof Packages>(name: Name): Packages[Name] {
  loaded[name] ??= require(name) as Packages[Name];
  return loaded[name] as Packages[Name];
}
