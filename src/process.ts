import { type PluggableList, type Processor, unified } from "unified";
import type { VFile } from "vfile";
import { attachPipeline } from "./pipeline.js";
import type { Options } from "./public-options.js";

/** Compiles files as one document. The first comes back with the help as its value and all the warnings. */
export function processFiles(
  [first, ...moreInputs]: readonly [VFile, ...VFile[]],
  options: Options,
  plugins: PluggableList,
  fallbackName?: string,
): Promise<VFile> {
  function pipeline(this: Processor): ReturnType<typeof attachPipeline> {
    return attachPipeline(this, options, { moreInputs, fallbackName, ownsTree: true });
  }
  return unified().use(pipeline).use(plugins).process(first);
}
