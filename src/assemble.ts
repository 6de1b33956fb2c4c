/** The first half of the pipeline: from parsed files to one tree that holds no syntax of its own. */

import type { Root } from "mdast";
import type { Place, Warn } from "./messages.js";
import type { Syntax } from "./parse/extensions.js";
import { parseFile, parseMarkdown } from "./parse/markdown.js";
import { readAlerts } from "./passes/alerts.js";
import { readAttributes } from "./passes/attributes.js";
import { readColonBlocks } from "./passes/colon-blocks.js";
import { readComments } from "./passes/comments.js";
import type { PassContext, Reader } from "./passes/context.js";
import { joinDefinitions } from "./passes/definition-lists.js";
import { anchorHeadings } from "./passes/heading-anchors.js";
import { convertHtml } from "./passes/html.js";
import { dropIgnored } from "./passes/ignore.js";
import { expandIncludes } from "./passes/includes.js";
import { attachMarks } from "./passes/marks.js";
import { resolveReferences } from "./passes/references.js";
import { readTagComments } from "./passes/tag-comments.js";
import type { Sources } from "./sources.js";

export interface Assembly extends PassContext, Reader {
  sources: Sources;
  syntax: Partial<Syntax>;
}

export function readerFor(syntax: Partial<Syntax>, warn: Warn): Reader {
  return { warn, parse: (markdown, origin, defined) => parseMarkdown(markdown, origin, syntax, defined) };
}

/** The passes that see one file at a time. Its comments must have been read. */
export function normalize(tree: Root, assembly: Assembly): void {
  const addAnchor = anchorHeadings(tree);
  resolveReferences(tree);
  dropIgnored(tree, assembly.warn);
  readColonBlocks(tree, assembly);
  readTagComments(tree, assembly.warn);
  joinDefinitions(tree);
  convertHtml(tree, assembly, addAnchor);
  readAttributes(tree);
  readAlerts(tree);
  attachMarks(tree);
}

/** `chain` holds the paths of the files that led to this one, and its own. */
export function assembleFile(tree: Root, chain: readonly string[], assembly: Assembly): void {
  tree.children = tree.children.filter((node) => node.type !== "yaml");
  normalize(tree, assembly);
  const include = (name: string, place: Place): Root => {
    const { path, text } = assembly.sources.read(name, place, chain);
    const included = parseFile(text, path, assembly.syntax);
    readComments(included, assembly);
    assembleFile(included, [...chain, path], assembly);
    return included;
  };
  expandIncludes(tree, include, assembly.settings.includeAuto);
}
