/**
 * The packages that only some runs need, each loaded when it is first asked for. Loading them all would take longer
 * than compiling a README. The compiler is synchronous, so these are calls of `require`, which a bundler follows.
 * scripts/bundle.js builds this one file as CommonJS.
 */

function onFirstUse<Package>(load: () => Package): () => Package {
  let loaded: Package | undefined;
  return () => {
    loaded ??= load();
    return loaded;
  };
}

export const diff = onFirstUse((): typeof import("diff") => require("diff"));
export const gemoji = onFirstUse((): typeof import("gemoji") => require("gemoji"));
export const iconv = onFirstUse((): typeof import("iconv-lite") => require("iconv-lite"));
export const levenshtein = onFirstUse((): typeof import("fastest-levenshtein") =>
  require("fastest-levenshtein"),
);
export const parse5 = onFirstUse((): typeof import("parse5") => require("parse5"));
export const remarkDirective = onFirstUse((): typeof import("remark-directive") =>
  require("remark-directive"),
);
export const remarkGfm = onFirstUse((): typeof import("remark-gfm") => require("remark-gfm"));
export const strftime = onFirstUse((): typeof import("strftime") => require("strftime"));
export const stringWidth = onFirstUse((): typeof import("string-width") => require("string-width"));
export const tinyglobby = onFirstUse((): typeof import("tinyglobby") => require("tinyglobby"));
export const toml = onFirstUse((): typeof import("smol-toml") => require("smol-toml"));
export const yaml = onFirstUse((): typeof import("yaml") => require("yaml"));
