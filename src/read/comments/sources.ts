/** Reads the files that an `::api` directive names. */

import { posix } from "node:path";
import type { ContainerDirective, LeafDirective } from "mdast-util-directive";
import { checkLimit } from "../../support/limits.js";
import { failure, placeOf, suggest } from "../../support/messages.js";
import { isGlob } from "../../support/paths.js";
import { cleanText } from "../../support/text.js";
import { isTagName } from "../../vim/syntax.js";
import type { Source } from "../includes/sources.js";
import type { Assembly } from "../reader.js";
import type { WarnAt } from "./comment.js";
import type { Found } from "./definition.js";
import type { Dialect } from "./dialects.js";
import { dialects } from "./dialects.js";
import { moduleName, readLua } from "./lua/index.js";
import { readVimscript } from "./vimscript/index.js";

export type Directive = LeafDirective | ContainerDirective;

/** The attributes, with the values of those that have few. */
const attributes: Record<string, readonly string[] | undefined> = {
  file: undefined,
  name: undefined,
  module: undefined,
  dialect: [...Object.keys(dialects), "docvim"],
  prefix: ["mod"],
};

function checkAttributes(node: Directive): void {
  const fail = (reason: string): Error => failure(node, reason, "api");
  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    if (!Object.hasOwn(attributes, name))
      throw fail(`::api has no attribute "${name}"${suggest(name, Object.keys(attributes))}`);
    if (attributes[name]?.includes(value ?? "") === false)
      throw fail(`${name} must be ${attributes[name].join(" or ")}, not "${value}"`);
  }
  const { file, module } = node.attributes ?? {};
  if (!file) throw fail("::api needs a file, as in ::api{file=lua/plugin/init.lua}");
  if (module && !isTagName(module)) throw fail(`the module "${module}" cannot be part of a tag`);
}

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

/** Returns the function that gives what a directive's files document. Each is parsed, and warned about, once. */
export function sourceReader(assembly: Assembly): (node: Directive) => Reading {
  const readings = new Map<string, Reading>();
  const warned = new Set<string>();
  const warnerOf = ({ path, text }: Source): WarnAt => {
    const isNew = warned.size < warned.add(path).size;
    checkLimit("fileSize", Buffer.byteLength(text), { path });
    if (isNew) assembly.parser.allowFor(text);
    return ({ line, column }, reason) =>
      void (isNew && assembly.warn({ path, line, column }, reason, "annotation"));
  };

  const read = (node: Directive): Reading => {
    const { file, module, dialect: name, prefix } = node.attributes ?? {};
    const files = readSources(node, file as string, assembly).map((source) => ({
      ...source,
      text: cleanText(source.text),
      warn: warnerOf(source),
    }));
    const isLua = ({ path }: Source): boolean => /\.lua$/i.test(path);
    // A dialect is one language's, and picks its files out of a folder.
    const [lua, vim] = [
      name === "docvim" ? [] : files.filter(isLua),
      name && name !== "docvim" ? [] : files.filter((each) => !isLua(each)),
    ];
    if (lua.length + vim.length === 0)
      throw failure(node, `the dialect ${name} is not for the language of ${file}`, "api");
    const dialect: Dialect = dialects[(name ?? "luals") as keyof typeof dialects];
    const found = lua.flatMap(({ path, text, warn }) =>
      readLua(text, { dialect, module: module || moduleName(path), isPrefixed: prefix === "mod" }, warn).map(
        (item): Found => ({ item, path, syntax: dialect.syntax, isFlush: dialect.isSectioned === true }),
      ),
    );
    return {
      found: [...found, ...readVimscript(vim, assembly.settings.projectName)],
      size: files.reduce((sum, { text }) => sum + text.length, 0),
    };
  };

  return (node) => {
    checkAttributes(node);
    const key = JSON.stringify([node.position?.path, { ...node.attributes, name: "" }]);
    if (!readings.has(key)) readings.set(key, read(node));
    return readings.get(key) as Reading;
  };
}
