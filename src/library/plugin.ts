import type { Root } from "mdast";
import type { Plugin, Processor, Transformer } from "unified";
import type { VFile } from "vfile";
import type { Options } from "../options/public.js";
import { checkedSettings } from "../options/settings.js";
import { toHelp } from "../pipeline.js";
import { assemble, parse, readApi } from "../read/index.js";
import { warnTo } from "../rules/warnings.js";
import type { Page } from "../tree/page.js";
import { copyTree } from "../tree/walk.js";

/** The page of each document that has been read, by its tree and by its file: a plugin may replace either. */
const pages = new WeakMap<Root | VFile, Page>();

function attach(this: Processor, given?: Options | null): Transformer<Root> {
  const options = given ?? {};
  checkedSettings(options);

  // Attached last, so that it holds wherever remark-parse stands in a user's pipeline.
  this.use(function useOurParser() {
    this.parser = (text, file) => parse(file, this.data(), options, text);
  });

  this.compiler = (node, file) => {
    // The passes change the tree, which a caller of `stringify` may still want.
    const tree = copyTree(node as Root);
    const page = pages.get(node as Root) ?? pages.get(file) ?? assemble(tree, { file, options }, this.data());
    const help = toHelp([{ ...page, tree, file, warn: warnTo(file.messages) }]).join("");
    // Otherwise `remark README.md --output` would write the help over the README.
    if (file.path) file.extname = ".txt";
    return help;
  };

  return (tree, file) => {
    const page = assemble(tree, { file, options }, this.data());
    pages.set(tree, page).set(file, page);
    return readApi(page)?.then(() => undefined);
  };
}

/**
 * Makes a unified processor write Vim help. Plugins used before it see the Markdown as parsed.
 * Plugins used after it see the whole document, includes and converted HTML too, before tags are assigned.
 */
export const remarkVimdoc = attach as unknown as Plugin<[(Options | null | undefined)?], Root, string>;
