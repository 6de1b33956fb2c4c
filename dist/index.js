import {
  attachPipeline,
  processFiles
} from "./chunk-PEWCRMDE.js";
import "./chunk-OP3ETCC6.js";

// src/compile.ts
import { VFile } from "vfile";
async function compile(input, options = {}) {
  const { cwd, plugins = [], ...rest } = options;
  const toFile = (each) => new VFile({
    ...typeof each === "string" ? { value: each } : { path: each.path, value: each.value },
    ...cwd ? { cwd } : {}
  });
  const [first = "", ...more] = [input].flat();
  return processFiles([toFile(first), ...more.map(toFile)], rest, plugins);
}

// src/plugin.ts
var remarkVimdoc = function(options) {
  return attachPipeline(this, options ?? {});
};
export {
  compile,
  remarkVimdoc
};
