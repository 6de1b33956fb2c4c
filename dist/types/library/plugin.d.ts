import type { Root } from "mdast";
import type { Plugin } from "unified";
import type { Options } from "../options/public.js";
/**
 * Makes a unified processor write Vim help. Plugins used before it see the Markdown as parsed.
 * Plugins used after it see the whole document, includes and converted HTML too, before tags are assigned.
 */
export declare const remarkVimdoc: Plugin<[(Options | null | undefined)?], Root, string>;
