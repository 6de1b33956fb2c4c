/** The `::api` directive. This module is only loaded for a document that has one. */

import type { Root, RootContent } from "mdast";
import type { ContainerDirective, LeafDirective } from "mdast-util-directive";
import { checkLimit } from "../../support/limits.js";
import { failure, placeOf, suggest } from "../../support/messages.js";
import { cleanText } from "../../support/text.js";
import { isApiDirective } from "../../tree/query.js";
import { rewrite, walk } from "../../tree/walk.js";
import { isDefinable, isTagName } from "../../vim/syntax.js";
import type { Source } from "../includes/sources.js";
import type { Assembly } from "../reader.js";
import type { WarnAt } from "./comment.js";
import { type Definition, type Item, isDefinition } from "./definition.js";
import { moduleName, readLua } from "./lua/index.js";
import { definitionNode, itemNodes } from "./nodes.js";
import { readVimscript } from "./vimscript/index.js";

type Directive = LeafDirective | ContainerDirective;

interface SourceFile extends Source {
  items: Item[];
}

const attributeNames = ["file", "name", "module"];

function readSource(node: Directive, name: string, { sources, inputPaths }: Assembly): Source {
  const place = placeOf(node);
  const fromRoot = (): Source => sources.read(name, place, [place.path]);
  if (inputPaths.includes(place.path)) return fromRoot();
  // In an included file a path starts at that file's folder, as an include's does, or else at the working directory.
  try {
    return sources.read(name, place, [inputPaths[0] ?? "", place.path]);
  } catch (error) {
    try {
      return fromRoot();
    } catch {
      throw error;
    }
  }
}

/** Returns the function that gives a directive's file. Each is parsed, and warned about, once. */
function fileReader(assembly: Assembly): (node: Directive) => SourceFile {
  const files = new Map<string, SourceFile>();
  const warned = new Set<string>();
  return (node) => {
    const { file, module } = node.attributes ?? {};
    const unknown = Object.keys(node.attributes ?? {}).find((name) => !attributeNames.includes(name));
    if (unknown)
      throw failure(node, `::api has no attribute "${unknown}"${suggest(unknown, attributeNames)}`, "api");
    if (!file) throw failure(node, "::api needs a file, as in ::api{file=lua/plugin/init.lua}", "api");
    if (module && !isTagName(module))
      throw failure(node, `the module "${module}" cannot be part of a tag`, "api");
    const key = [node.position?.path, file, module].join("\n");
    const known = files.get(key);
    if (known) return known;

    const { path, text } = readSource(node, file, assembly);
    if (!/\.(lua|vim)$/i.test(path))
      throw failure(node, `::api reads .lua and .vim files, not ${file}`, "api");
    checkLimit("fileSize", Buffer.byteLength(text), { path });
    assembly.parser.allowFor(text);
    const isNew = warned.size < warned.add(path).size;
    const warn: WarnAt = ({ line, column }, reason) =>
      void (isNew && assembly.warn({ path, line, column }, reason, "annotation"));
    const code = cleanText(text);
    const items = /\.lua$/i.test(path)
      ? readLua(code, module || moduleName(path), warn)
      : readVimscript(code, warn);
    files.set(key, { path, text, items });
    return { path, text, items };
  };
}

/** A definition's first name is its most exact, so `add` finds `M.add` before `M.util.add`. */
function pick(node: Directive, name: string, { path, items }: SourceFile): Definition {
  const definitions = items.filter(isDefinition);
  const bare = name.replace(/\(\)$/, "");
  const found =
    definitions.find(({ names }) => names[0] === bare) ??
    definitions.find(({ names }) => names.includes(bare));
  if (found) return found;
  const nearest = suggest(
    bare,
    definitions.map(({ names }) => names[0] as string),
  );
  throw failure(node, `${path} documents nothing public named "${name}"${nearest}`, "api");
}

export function expandApi(tree: Root, assembly: Assembly): void {
  const fileOf = fileReader(assembly);
  const requests = new Map<RootContent, { path: string; items: Item[]; depth: number }>();
  let [depth, bytes] = [0, 0];
  walk(tree, (node) => {
    if (node.type === "heading") depth = node.depth;
    if (!isApiDirective(node)) return;
    const file = fileOf(node);
    const name = node.attributes?.name;
    const items = name ? [pick(node, name, file)] : file.items;
    bytes += name ? JSON.stringify(items).length : file.text.length;
    checkLimit("totalSize", bytes, node);
    if (items.length === 0) assembly.warn(node, `${file.path} documents nothing public`, "api");
    requests.set(node, { path: file.path, items, depth });
  });

  // Every directive is read first, so that a type is a link above the place that documents it too.
  const definitions = [...requests.values()].flatMap(({ items }) => items.filter(isDefinition));
  for (const definition of definitions) definition.tags = definition.tags.filter(isDefinable);
  const types = new Set(definitions.flatMap(({ kind, tags }) => (kind === "type" ? tags : [])));
  const namesOf = (list: readonly Definition[]): [string, string][] =>
    list
      .flatMap(({ names, tags: [tag] }) => (tag ? names.map((name): [string, string] => [name, tag]) : []))
      .reverse();
  const everywhere = new Map(namesOf(definitions));

  rewrite(tree, (node) => {
    const request = requests.get(node);
    if (!request || !isApiDirective(node)) return undefined;
    const own = new Map(namesOf(request.items.filter(isDefinition)));
    const scope = {
      ...request,
      assembly,
      types,
      tagOf: (name: string) => own.get(name) ?? everywhere.get(name),
    };
    const added: RootContent[] = node.type === "containerDirective" ? node.children : [];
    if (node.attributes?.name) return [definitionNode(request.items[0] as Definition, added, scope)];
    return [...added, ...request.items.flatMap((item) => itemNodes(item, scope))];
  });
}
