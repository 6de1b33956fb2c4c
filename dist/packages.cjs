"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/support/packages.ts
var packages_exports = {};
__export(packages_exports, {
  diff: () => diff,
  gemoji: () => gemoji,
  iconv: () => iconv,
  levenshtein: () => levenshtein,
  parse5: () => parse5,
  remarkDirective: () => remarkDirective,
  remarkGfm: () => remarkGfm,
  strftime: () => strftime,
  stringWidth: () => stringWidth,
  tinyglobby: () => tinyglobby,
  toml: () => toml,
  yaml: () => yaml
});
module.exports = __toCommonJS(packages_exports);
function onFirstUse(load) {
  let loaded;
  return () => {
    loaded ??= load();
    return loaded;
  };
}
var diff = onFirstUse(() => require("diff"));
var gemoji = onFirstUse(() => require("gemoji"));
var iconv = onFirstUse(() => require("iconv-lite"));
var levenshtein = onFirstUse(
  () => require("fastest-levenshtein")
);
var parse5 = onFirstUse(() => require("parse5"));
var remarkDirective = onFirstUse(
  () => require("remark-directive")
);
var remarkGfm = onFirstUse(() => require("remark-gfm"));
var strftime = onFirstUse(() => require("strftime"));
var stringWidth = onFirstUse(() => require("string-width"));
var tinyglobby = onFirstUse(() => require("tinyglobby"));
var toml = onFirstUse(() => require("smol-toml"));
var yaml = onFirstUse(() => require("yaml"));
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  diff,
  gemoji,
  iconv,
  levenshtein,
  parse5,
  remarkDirective,
  remarkGfm,
  strftime,
  stringWidth,
  tinyglobby,
  toml,
  yaml
});
