/** Writes a page as Markdown for GitHub, through remark's own writer. This module is only loaded for that. */

import { posix } from "node:path";
import type { Root, RootContent } from "mdast";
import remarkGfm from "remark-gfm";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { checkLimit } from "../../support/limits.js";
import { cleanText } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import type { Region, Unescaped } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { collect, rewrite } from "../../tree/walk.js";
import { readHelpText } from "./help-text.js";
import { rebasePaths, separateFootnotes, settleLinks } from "./links.js";
import { plainTree } from "./nodes.js";

const remark = unified()
  .use(remarkStringify, {
    bullet: "-",
    emphasis: "_",
    rule: "-",
    handlers: { unescaped: (node: Unescaped) => node.value },
  })
  .use(remarkGfm, { stringLength: widthOf });

export class MarkdownWriter {
  readonly #tree: Root;

  constructor(page: Page) {
    this.#tree = page.tree;
    readHelpText(page.tree);
    separateFootnotes(page.tree);
    settleLinks(page);
    plainTree(page.tree);
  }

  /** `folder` is where the text will stand, from the working directory. */
  #write(blocks: RootContent[], folder: string): string {
    const tree: Root = { type: "root", children: blocks };
    rewrite(tree, (node) => (node.type === "region" ? node.children : undefined));
    rebasePaths(tree, folder);
    const text = cleanText(remark.stringify(tree));
    checkLimit("outputSize", text.length, this.#tree);
    return text;
  }

  whole(folder: string): string {
    return this.#write(this.#tree.children, folder);
  }

  /** The regions of one file, in order, each with its text. */
  regionsIn(path: string): [Region, string][] {
    const regions = collect(this.#tree, "region").filter((region) => region.position?.path === path);
    const once = [...new Map(regions.map((region) => [region.after, region])).values()];
    return once.map((region) => [region, this.#write(region.children, posix.dirname(path))]);
  }
}
