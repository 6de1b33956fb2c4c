/** Reads the files that an `::api` directive names. */

import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { notice } from "../../rules/warnings.js";
import { checkLimit } from "../../support/limits.js";
import { failure, placeOf } from "../../support/messages.js";
import { isGlob } from "../../support/paths.js";
import { cleanText } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import type { Source } from "../includes/sources.js";
import type { Assembly } from "../reader.js";
import { type Attributes, type Directive, readAttributes } from "./attributes.js";
import { isNeovimStyle } from "./brackets.js";
import type { WarnAt } from "./comment.js";
import type { Found } from "./definition.js";
import { type Dialect, dialects } from "./dialects.js";
import { moduleName, readLua } from "./lua/index.js";
import { readVimscript } from "./vimscript/index.js";
import { scanVimscript } from "./vimscript/scan.js";

const sourceName = /\.(lua|vim)$/i;

/** A file, the files in a folder, or those that a glob matches. */
function readFrom(node: Directive, file: string, chain: readonly string[], { sources }: Assembly): Source[] {
  const place = placeOf(node);
  if (sourceName.test(file) && !isGlob(file)) return [sources.read(file, place, chain)];
  const names = sources.find(isGlob(file) ? file : posix.join(file, "**/*.{lua,vim}"), place, chain);
  const wanted = names.filter((name) => sourceName.test(name));
  if (wanted.length === 0)
    throw failure(node, `::api reads .lua and .vim files, and ${file} names none`, "api");
  let bytes = 0;
  return wanted.map((name) => {
    const source = sources.read(name, place, chain);
    bytes += source.text.length;
    checkLimit("totalSize", bytes, node);
    return source;
  });
}

function readSources(node: Directive, file: string, assembly: Assembly): Source[] {
  const { path } = placeOf(node);
  const fromRoot = (): Source[] => readFrom(node, file, [path], assembly);
  if (assembly.inputPaths.includes(path)) return fromRoot();
  // In an included file a path starts at that file's folder, as an include's does, or else at the working directory.
  try {
    return readFrom(node, file, [assembly.inputPaths[0] ?? "", path], assembly);
  } catch (error) {
    try {
      return fromRoot();
    } catch {
      throw error;
    }
  }
}

interface Reading {
  found: Found[];
  /** The characters of all the files. */
  size: number;
}

interface CommentedFile extends Source {
  warn: WarnAt;
}

function isLua({ path }: Source): boolean {
  return /\.lua$/i.test(path);
}

function readFiles(files: readonly CommentedFile[], attributes: Attributes, project: string): Found[] {
  const { module, prefix: prefixed } = attributes;
  const dialect: Dialect = dialects[(attributes.dialect ?? "luals") as keyof typeof dialects];
  const { syntax, isSectioned: isFlush = false } = dialect;
  const ofLua = files.filter(isLua).flatMap(({ path, text, warn }) => {
    const style = { isNeovimStyle: syntax === "markdown" && isNeovimStyle(text) };
    const names = { module: module || moduleName(path), isGiven: Boolean(module), prefixed };
    const items = readLua(text, { ...style, ...names, dialect }, warn);
    return items.map((item): Found => ({ ...style, item, path, syntax, isFlush }));
  });
  const scripts = files.flatMap((file) => (isLua(file) ? [] : { ...file, blocks: scanVimscript(file.text) }));
  return [...ofLua, ...readVimscript(scripts, module || project)];
}

/** Returns the function that gives what a directive's files document. Each is parsed, and warned about, once. */
export function sourceReader(page: Page & Assembly): (node: Directive) => Reading {
  const readings = new Map<string, Reading>();
  const warned = new Set<string>();
  const warnerOf = ({ path, text }: Source): WarnAt => {
    const isNew = warned.size < warned.add(path).size;
    checkLimit("fileSize", Buffer.byteLength(text), { path });
    if (isNew) page.parser.allowFor(text);
    return ({ line, column }, reason) =>
      void (isNew && page.warn({ path, line, column }, reason, "annotation"));
  };

  const read = (node: Directive, attributes: Attributes): Reading => {
    const { file, dialect } = attributes;
    // A dialect is one language's, and picks its files out of a folder.
    const files = readSources(node, file, page)
      .filter((source) => !dialect || isLua(source) === (dialect !== "docvim"))
      .map((source) => ({ ...source, text: cleanText(source.text), warn: warnerOf(source) }));
    if (files.length === 0)
      throw failure(node, `the dialect ${dialect} is not for the language of ${file}`, "api");
    const { projectName } = page.settings;
    const found = readFiles(files, attributes, projectName);
    const silent = files.map((each) => ({ ...each, warn: () => {} }));
    for (const name of ["module", "prefix"] as const) {
      if (attributes[name] === undefined) continue;
      const without = readFiles(silent, { ...attributes, [name]: undefined }, projectName);
      const reason = `the attribute "${name}" changes nothing in the help of ${file}`;
      if (isDeepStrictEqual(found, without)) page.file.messages.push(notice(node, reason, "api"));
    }
    return { found, size: files.reduce((sum, { text }) => sum + text.length, 0) };
  };

  return (node) => {
    const attributes = readAttributes(node);
    const key = JSON.stringify([node.position?.path, attributes]);
    if (!readings.has(key)) readings.set(key, read(node, attributes));
    return readings.get(key) as Reading;
  };
}
