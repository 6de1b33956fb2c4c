/**
 * Markdown that GitHub would garble though its meaning is plain: pandoc's, MDX, and common slips.
 * Each is read only where it is unmistakable. These passes need the source, so they run straight after the parser.
 */

import type { Root } from "mdast";
import type { Reader } from "../reader.js";
import { readCaptions } from "./captions.js";
import { mendCodeSpans } from "./code-spans.js";
import { readInlineAttributes } from "./inline-attributes.js";
import { readLineBlocks } from "./line-blocks.js";
import { readMdx } from "./mdx.js";
import { mendPipeTables } from "./pipe-tables.js";
import { readTextTables } from "./text-tables.js";
import { dropTitleBlock } from "./title-block.js";
import { dropVitepressMarks } from "./vitepress.js";

export function readDialects(tree: Root, reader: Reader): void {
  const source = tree.data?.source;
  if (source === undefined) return;
  delete tree.data;
  dropTitleBlock(tree, source);
  readMdx(tree, source);
  dropVitepressMarks(tree, source);
  readTextTables(tree, source, reader);
  mendCodeSpans(tree, source);
  mendPipeTables(tree, source, reader);
  // Once every table is one.
  readCaptions(tree);
  readLineBlocks(tree);
  // Each of these attributes ends in a brace.
  if (source.includes("}")) readInlineAttributes(tree);
}
