/** The first half of the pipeline: from parsed files to one tree that holds no syntax of its own. */

import type { Root } from "mdast";
import { checkLimit } from "./limits.js";
import type { Place } from "./messages.js";
import type { MarkdownParser } from "./parse/markdown.js";
import { readAlerts } from "./passes/alerts.js";
import { readAttributes } from "./passes/attributes.js";
import { readColonBlocks } from "./passes/colon-blocks.js";
import { readComments } from "./passes/comments.js";
import type { PassContext, Reader } from "./passes/context.js";
import { joinDefinitions } from "./passes/definition-lists.js";
import { anchorHeadings } from "./passes/heading-anchors.js";
import { convertHtml } from "./passes/html.js";
import { dropIgnored } from "./passes/ignore.js";
import { expandIncludes, includedFiles, mayInclude } from "./passes/includes.js";
import { attachMarks } from "./passes/marks.js";
import { resolveReferences } from "./passes/references.js";
import { readTagComments } from "./passes/tag-comments.js";
import type { Source, Sources } from "./sources.js";

export interface Assembly extends PassContext, Reader {
  sources: Sources;
  parser: MarkdownParser;
  /** The files that were given, as opposed to included. */
  inputPaths: readonly string[];
}

/** The passes that see one file at a time. Its comments must have been read. */
export function normalize(tree: Root, assembly: Assembly): void {
  tree.children = tree.children.filter((node) => node.type !== "yaml");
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

/** A file, and what it comes to with all that it includes. */
interface Part extends Source {
  tree?: Root;
  /** Set from when its includes are measured until they are put in place. */
  awaitsIncludes?: boolean;
  included: Map<string, Part>;
  bytes: number;
  files: number;
  /** How many places are still to get a copy of it. */
  uses: number;
}

/**
 * Reads the inputs' includes in two steps. The first only measures, and reads each file once,
 * so that includes that multiply are refused before any copy is made.
 */
export function assembleFiles(
  inputs: readonly (Source & { tree: Root })[],
  assembly: Assembly,
): Root["children"] {
  const parts = new Map<string, Part>();
  const toPart = (source: Source): Part => ({
    ...source,
    included: new Map(),
    bytes: Buffer.byteLength(source.text),
    files: 0,
    uses: 0,
  });

  const treeOf = (part: Part): Root => {
    if (!part.tree) {
      part.tree = assembly.parser.parseFile(part.text, part.path);
      readComments(part.tree, assembly);
      normalize(part.tree, assembly);
    }
    return part.tree;
  };

  /** The bytes of all distinct files so far, which no total can be less than. */
  let distinctBytes = 0;
  const find = (name: string, place: Place, chain: readonly string[]): Part => {
    const path = assembly.sources.locate(name, place, chain);
    let part = parts.get(path);
    if (!part) {
      part = toPart(assembly.sources.read(name, place, chain, path));
      distinctBytes += part.bytes;
      checkLimit("totalSize", distinctBytes, place);
      if (mayInclude(part.text)) measure(part, [...chain, path]);
      parts.set(path, part);
    }
    return part;
  };
  const measure = (part: Part, chain: readonly string[]): void => {
    part.awaitsIncludes = true;
    for (const { name, place } of includedFiles(treeOf(part))) {
      const inner = find(name, place, chain);
      part.included.set(name, inner);
      inner.uses++;
      part.bytes += inner.bytes;
      part.files += inner.files + 1;
      checkLimit("totalSize", part.bytes, place);
      checkLimit("includeCount", part.files, place);
    }
  };

  const expand = (part: Part): Root => {
    const tree = treeOf(part);
    const include = (name: string): Root => expand(part.included.get(name) as Part);
    if (part.awaitsIncludes) expandIncludes(tree, include, assembly.settings.includeAuto);
    part.awaitsIncludes = false;
    return --part.uses > 0 ? structuredClone(tree) : tree;
  };

  const roots = inputs.map((input): Part => ({ ...toPart(input), tree: input.tree }));
  let bytes = 0;
  for (const root of roots) {
    normalize(root.tree as Root, assembly);
    measure(root, [root.path]);
    bytes += root.bytes;
    checkLimit("totalSize", bytes, root);
  }
  return roots.flatMap((root) => expand(root).children);
}
