/** Puts files together: the inputs, and all that they include. */

import { posix } from "node:path";
import type { Root, RootContent } from "mdast";
import { VFileMessage } from "vfile-message";
import { checkLimit } from "../../support/limits.js";
import type { Place } from "../../support/messages.js";
import { patternBudget } from "../../support/time.js";
import { heading, text } from "../../tree/build.js";
import { collect, copyTree } from "../../tree/walk.js";
import { countBlocks } from "../markdown/counts.js";
import { normalize, readMarkers } from "../passes/index.js";
import type { Assembly } from "../reader.js";
import { readFrontMatter } from "../settings.js";
import { type Excerpt, excerptOf } from "./excerpt.js";
import { expandIncludes, includedFiles, keyOf, type Wanted } from "./requests.js";
import type { Source } from "./sources.js";

type Parsed = Source & { tree: Root };

/** A file, and what it comes to with all that it includes. */
interface Part extends Parsed {
  /** Set until its includes are put in place. */
  awaitsIncludes: boolean;
  included: Map<string, Part>;
  bytes: number;
  files: number;
  blocks: number;
  /** How many places are still to get a copy of it. */
  uses: number;
}

/** The `title` of a file's front matter is its H1, if it has none. */
function withTitle(tree: Root, title: string | undefined): RootContent[] {
  const { children, position } = tree;
  if (!title || collect(tree, "heading").some(({ depth }) => depth === 1)) return children;
  return [heading(1, [text(title, position)], { origin: "frontMatter" }, position), ...children];
}

function toPart(source: Parsed, blocks = 0): Part {
  const bytes = Buffer.byteLength(source.text);
  return { ...source, awaitsIncludes: true, included: new Map(), bytes, files: 0, blocks, uses: 0 };
}

/**
 * Reads the inputs' includes in two steps. The first only measures, and reads each file once,
 * so that includes that multiply are refused before any copy is made.
 */
export function assembleFiles(inputs: readonly Parsed[], assembly: Assembly): RootContent[] {
  const parts = new Map<Excerpt, Part>();
  /** The bytes and blocks of all distinct files so far, which no total can be less than. */
  let [distinctBytes, distinctBlocks] = [0, 0];
  const budget = patternBudget("the patterns of this include take too long to match");
  /** A notice, which `--strict` lets pass. */
  const tell = (place: Place, reason: string): void => {
    assembly.warn(place, reason, "include").fatal = undefined;
  };
  const opened = new Map<string, Excerpt>();
  const open = (file: Wanted, chain: readonly string[]): Excerpt => {
    const { name, place } = file;
    const path = assembly.sources.locate(name, place, chain);
    const key = keyOf({ ...file, name: path });
    let excerpt = opened.get(key);
    if (!excerpt) {
      const source = assembly.sources.read(name, place, chain, path);
      distinctBytes += Buffer.byteLength(source.text);
      checkLimit("totalSize", distinctBytes, place);
      excerpt = excerptOf(source, file, assembly, budget);
      distinctBlocks += excerpt.blocks;
      checkLimit("blockCount", distinctBlocks, place);
      opened.set(key, excerpt);
    }
    if (excerpt.isEmpty) tell(place, `the patterns of this include leave no line of ${path}`);
    return excerpt;
  };
  const find = (excerpt: Excerpt, chain: readonly string[]): Part => {
    const known = parts.get(excerpt);
    if (known) return known;
    const { path, text, blocks } = excerpt;
    const part = toPart({ path, text, tree: excerpt.parse() }, blocks);
    readMarkers(part.tree, assembly);
    measure(part, [...chain, path]);
    parts.set(excerpt, part);
    return part;
  };
  /** An import starts at its own file's folder. A site may have ways to find one that we lack, so a miss only warns. */
  const findImport = (file: Wanted, chain: readonly string[]): Part => {
    const name = chain.length > 1 ? file.name : posix.join(posix.dirname(chain[0] ?? ""), file.name);
    try {
      return find(open({ ...file, name }, chain), chain);
    } catch (error) {
      if (!(error instanceof VFileMessage) || error.ruleId !== "include") throw error;
      assembly.warn(file.place, error.reason, "include");
      return toPart({ path: name, text: "", tree: { type: "root", children: [] } });
    }
  };
  const measure = (part: Part, chain: readonly string[]): void => {
    normalize(part.tree, assembly);
    const files = includedFiles(part.tree, tell);
    if (chain.length === 1 && (files.length > 0 || inputs.length > 1))
      part.blocks = countBlocks(part.text, { path: part.path, line: 1, column: 1 });
    // All of a file's includes are counted before the first is parsed.
    let leastBlocks = part.blocks;
    const excerpts = files.map((file) => {
      const excerpt = file.language === undefined ? open(file, chain) : undefined;
      leastBlocks += excerpt?.blocks ?? 0;
      checkLimit("blockCount", leastBlocks, file.place);
      return excerpt;
    });
    for (const [index, file] of files.entries()) {
      const [{ place }, excerpt] = [file, excerpts[index]];
      const inner = excerpt ? find(excerpt, chain) : findImport(file, chain);
      part.included.set(keyOf(file), inner);
      inner.uses++;
      part.bytes += inner.bytes;
      part.files += inner.files + 1;
      part.blocks += inner.blocks;
      checkLimit("totalSize", part.bytes, place);
      checkLimit("blockCount", part.blocks, place);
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
  const roots = inputs.map((input) => toPart(input));
  let [bytes, blocks] = [0, 0];
  for (const root of roots) {
    measure(root, [root.path]);
    bytes += root.bytes;
    blocks += root.blocks;
    checkLimit("totalSize", bytes, root);
    checkLimit("blockCount", blocks, root);
  }
  return roots.flatMap((root, index) => withTitle(expand(root), titles[index]));
}
