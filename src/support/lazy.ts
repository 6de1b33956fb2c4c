import { createRequire } from "node:module";

interface Packages {
  chardet: typeof import("chardet");
  diff: typeof import("diff");
  "fastest-levenshtein": typeof import("fastest-levenshtein");
  gemoji: typeof import("gemoji");
  "iconv-lite": typeof import("iconv-lite");
  "node:child_process": typeof import("node:child_process");
  "node:os": typeof import("node:os");
  parse5: typeof import("parse5");
  "remark-directive": typeof import("remark-directive");
  "mdast-util-gfm-footnote": typeof import("mdast-util-gfm-footnote");
  "mdast-util-gfm-strikethrough": typeof import("mdast-util-gfm-strikethrough");
  "micromark-extension-gfm-autolink-literal": typeof import("micromark-extension-gfm-autolink-literal");
  "micromark-extension-gfm-footnote": typeof import("micromark-extension-gfm-footnote");
  "micromark-extension-gfm-strikethrough": typeof import("micromark-extension-gfm-strikethrough");
  "micromark-extension-gfm-table": typeof import("micromark-extension-gfm-table");
  "micromark-extension-gfm-task-list-item": typeof import("micromark-extension-gfm-task-list-item");

  strftime: typeof import("strftime");
  "string-width": typeof import("string-width");
  tinyglobby: typeof import("tinyglobby");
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
