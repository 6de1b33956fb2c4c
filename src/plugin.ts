import type { Root } from "mdast";
import type { Plugin, Processor } from "unified";
import { attachPipeline } from "./pipeline.js";
import type { Options } from "./public-options.js";

/**
 * Makes a unified processor write Vim help. Plugins used before it see the Markdown as parsed.
 * Plugins used after it see the whole document, includes and converted HTML too, before tags are assigned.
 */
export const remarkVimdoc = function (this: Processor, options?: Options | null) {
  return attachPipeline(this, options ?? {});
} as unknown as Plugin<[(Options | null | undefined)?], Root, string>;
