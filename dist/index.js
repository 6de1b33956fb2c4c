import {
  assemble,
  checkedSettings,
  copyTree,
  parse,
  readApi,
  readPages,
  toHelp,
  warnTo
} from "./pipeline.js";

// src/library/compile.ts
import { VFile } from "vfile";
async function compile(input, options = {}) {
  const { cwd, plugins = [], ...rest } = options;
  const toFile = (each) => new VFile({
    ...typeof each === "string" ? { value: each } : { path: each.path, value: each.value },
    ...cwd ? { cwd } : {}
  });
  const [first = "", ...more] = [input].flat();
  const file = toFile(first);
  const pages2 = await readPages([{ file, moreFiles: more.map(toFile), options: rest }], plugins);
  file.value = toHelp(pages2).join("");
  return file;
}

// src/library/plugin.ts
var pages = /* @__PURE__ */ new WeakMap();
function attach(given) {
  const options = given ?? {};
  checkedSettings(options);
  this.use(function useOurParser() {
    this.parser = (text, file) => parse(file, this.data(), options, text);
  });
  this.compiler = (node, file) => {
    const tree = copyTree(node);
    const page = pages.get(node) ?? pages.get(file) ?? assemble(tree, { file, options }, this.data());
    const help = toHelp([{ ...page, tree, file, warn: warnTo(file.messages) }]).join("");
    if (file.path) file.extname = ".txt";
    return help;
  };
  return (tree, file) => {
    const page = assemble(tree, { file, options }, this.data());
    pages.set(tree, page).set(file, page);
    return readApi(page)?.then(() => void 0);
  };
}
var remarkVimdoc = attach;
export {
  compile,
  remarkVimdoc as default,
  remarkVimdoc
};
