import type { PluggableList } from "unified";
import { VFile } from "vfile";
import type { Options } from "../options/public.js";
import { readPages, toHelp } from "../pipeline.js";

/** Markdown, alone or with the path that messages and links know it by. */
export type Input = string | { path: string; value: string };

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
export async function compile(input: Input | readonly Input[], options: CompileOptions = {}): Promise<VFile> {
  const { cwd, plugins = [], ...rest } = options;
  const toFile = (each: Input): VFile =>
    new VFile({
      ...(typeof each === "string" ? { value: each } : { path: each.path, value: each.value }),
      ...(cwd ? { cwd } : {}),
    });
  const [first = "", ...more] = [input].flat();
  const file = toFile(first);
  const pages = await readPages([{ file, moreFiles: more.map(toFile), options: rest }], plugins);
  file.value = toHelp(pages).join("");
  return file;
}
