/** Puts files together: the inputs, and all that they include. */

import type { Root } from "mdast";
import { checkLimit } from "../../support/limits.js";
import { patternBudget } from "../../support/time.js";
import { copyTree } from "../../tree/walk.js";
import { normalize, readMarkers } from "../passes/index.js";
import type { Assembly } from "../reader.js";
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
  const measure = (part: Part, chain: readonly string[]): void => {
    normalize(part.tree, assembly);
    for (const file of includedFiles(part.tree)) {
      const { place } = file;
      const inner = find(file, chain);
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

  const roots = inputs.map(toPart);
  let bytes = 0;
  for (const root of roots) {
    measure(root, [root.path]);
    bytes += root.bytes;
    checkLimit("totalSize", bytes, root);
  }
  return roots.flatMap((root) => expand(root).children);
}
