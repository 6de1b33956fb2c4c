import type { PluggableList } from "unified";
import { VFile } from "vfile";
import type { Options } from "../options/public.js";
/** Markdown, alone or with the path that messages and links know it by. */
export type Input = string | {
    path: string;
    value: string;
};
export interface CompileOptions extends Options {
    /** The folder that paths start at. Default: the process's. */
    cwd?: string;
    /** remark plugins, run on the whole document before tags are assigned. */
    plugins?: PluggableList;
}
/**
 * Compiles Markdown to a Vim help file. Several inputs are joined in order.
 * The help is `String(result)` and the warnings are `result.messages`. Bad input rejects with a `VFileMessage`.
 */
export declare function compile(input: Input | readonly Input[], options?: CompileOptions): Promise<VFile>;
