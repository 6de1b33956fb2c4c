/** Puts files together: the inputs, and all that they include. */

import { posix } from "node:path";
import type { Root } from "mdast";
import { VFileMessage } from "vfile-message";
import { checkLimit } from "../../support/limits.js";
import { patternBudget } from "../../support/time.js";
import { text } from "../../tree/build.js";
import { collect, copyTree } from "../../tree/walk.js";
import { normalize, readMarkers } from "../passes/index.js";
import type { Assembly } from "../reader.js";
import { readFrontMatter } from "../settings.js";
import { excerptOf } from "./excerpt.js";
import type { Wanted } from "./requests.js";
import { expandIncludes, includedFiles, keyOf } from "./requests.js";
import type { Source } from "./sources.js";

/** A file, and what it comes to with all that it includes. */
interface Part extends Source {
  tree: Root;
  /** Set until its includes are put in place. */
  awaitsIncludes: boolean;
  included: Map<string, Part>;
  bytes: number;
  files: number;
  /** How many places are still to get a copy of it. */
  uses: number;
}

/** The `title` of a file's front matter is its H1, if it has none. */
function withTitle(tree: Root, title: string | undefined): Root["children"] {
  if (!title || collect(tree, "heading").some(({ depth }) => depth === 1)) return tree.children;
  const { position } = tree;
  return [
    {
      type: "heading",
      depth: 1,
      children: [text(title, position)],
      position,
      data: { origin: "frontMatter" },
    },
    ...tree.children,
  ];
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
  const toPart = (source: Source & { tree: Root }): Part => ({
    ...source,
    awaitsIncludes: true,
    included: new Map(),
    bytes: Buffer.byteLength(source.text),
    files: 0,
    uses: 0,
  });

  /** The bytes of all distinct files so far, which no total can be less than. */
  let distinctBytes = 0;
  const budget = patternBudget("from and to take too long to match");
  const find = (file: Wanted, chain: readonly string[]): Part => {
    const { name, place } = file;
    const path = assembly.sources.locate(name, place, chain);
    const key = keyOf({ ...file, name: path });
    let part = parts.get(key);
    if (!part) {
      const source = assembly.sources.read(name, place, chain, path);
      distinctBytes += Buffer.byteLength(source.text);
      checkLimit("totalSize", distinctBytes, place);
      part = toPart({ ...source, tree: excerptOf(source, file, place, assembly, budget) });
      readMarkers(part.tree, assembly);
      measure(part, [...chain, path]);
      parts.set(key, part);
    }
    return part;
  };
  /** An import starts at its own file's folder. A site may have ways to find one that we lack, so a miss only warns. */
  const findImport = (file: Wanted, chain: readonly string[]): Part => {
    const name = chain.length > 1 ? file.name : posix.join(posix.dirname(chain[0] ?? ""), file.name);
    try {
      return find({ ...file, name }, chain);
    } catch (error) {
      if (!(error instanceof VFileMessage) || error.ruleId !== "include") throw error;
      assembly.warn(file.place, error.reason, "include");
      return toPart({ path: name, text: "", tree: { type: "root", children: [] } });
    }
  };
  const measure = (part: Part, chain: readonly string[]): void => {
    normalize(part.tree, assembly);
    for (const file of includedFiles(part.tree)) {
      const { place } = file;
      const inner = file.language === undefined ? find(file, chain) : findImport(file, chain);
      part.included.set(keyOf(file), inner);
      inner.uses++;
      part.bytes += inner.bytes;
      part.files += inner.files + 1;
      checkLimit("totalSize", part.bytes, place);
      checkLimit("includeCount", part.files, place);
    }
  };

  const expand = (part: Part): Root => {
    const { tree } = part;
    const include = (file: Wanted): Root => expand(part.included.get(keyOf(file)) as Part);
    if (part.awaitsIncludes) expandIncludes(tree, include, assembly.settings.includeAuto);
    part.awaitsIncludes = false;
    return --part.uses > 0 ? copyTree(tree) : tree;
  };

  const titles = inputs.map(({ tree }) => (assembly.isForGithub ? undefined : readFrontMatter(tree).title));
  const roots = inputs.map(toPart);
  let bytes = 0;
  for (const root of roots) {
    measure(root, [root.path]);
    bytes += root.bytes;
    checkLimit("totalSize", bytes, root);
  }
  return roots.flatMap((root, index) => withTitle(expand(root), titles[index]));
}
