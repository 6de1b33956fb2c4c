/** A plugin's Vimscript is one document across its files, in the order of docvim or of google/vimdoc. */
import type { WarnAt } from "../comment.js";
import type { Found, Item, Title } from "../definition.js";
import { BlockReader, type Group } from "./blocks.js";
import { pluginOf } from "./google.js";
import type { Block } from "./scan.js";

interface VimFile {
  path: string;
  blocks: readonly Block[];
  warn: WarnAt;
}

/** The parts that hold entries, in docvim's order. */
const titles = new Map([
  ["dicts", "Dictionaries"],
  ["commands", "Commands"],
  ["mappings", "Mappings"],
  ["config", "Options"],
  ["functions", "Functions"],
  ["exceptions", "Exceptions"],
]);

const googleOrder = "config commands autocmds settings dicts functions exceptions mappings".split(" ");

/** No heading could show a deeper section. */
const deepest = 5;

/** Each of the `usual` parts that `@order` leaves out follows the usual one before it. */
function merged(order: readonly string[], usual: readonly string[]): string[] {
  const all = [...order];
  let at = 0;
  for (const part of usual) {
    if (order.includes(part)) at = all.indexOf(part) + 1;
    else all.splice(at++, 0, part);
  }
  return all;
}

function groupedBy<T, Key>(all: readonly T[], keyOf: (each: T) => Key): Map<Key, T[]> {
  const groups = new Map(all.map((each): [Key, T[]] => [keyOf(each), []]));
  for (const each of all) groups.get(keyOf(each))?.push(each);
  return groups;
}

function sortedBy<T>(all: readonly T[] = [], keyOf: (each: T) => string): T[] {
  return all.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

/** `name` is the project's, which google/vimdoc puts in some tags. */
export function readVimscript(files: readonly VimFile[], name: string): Found[] {
  const plugin = pluginOf(name, files);
  let order: string[] = [];
  const groups = files.flatMap(({ path, blocks, warn }) => {
    const reader = new BlockReader(path, plugin, warn);
    for (const block of blocks) reader.read(block);
    if (reader.order.length > 0) order = reader.order;
    return reader.groups.map((group) => ({ ...group, path }));
  });
  // Entries of one kind, with nothing else, stand under whatever heading the directive does.
  // The keys of dictionaries count as a kind, so that beside other options they keep the heading and its released tag.
  const needsTitles = new Set(groups.map(({ part, isKey }) => (isKey ? "keys" : part))).size > 1;
  const parts = groupedBy(groups, ({ part }) => part);
  const nested = groups.filter(({ part, parent }) => parent && parent !== part && parts.has(parent));
  const children = groupedBy(nested, ({ parent }) => parent);
  // A part's introduction, its entries with each method after its dictionary, then its `@backmatter`.
  const rankOf = ({ title, isLast, dict = "" }: Group): string => (title ? "0" : isLast ? "2" : `1${dict}`);

  const take = (part: string, nesting = 0): Found[] => {
    const own = sortedBy(parts.get(part), rankOf);
    if (!parts.delete(part)) return [];
    const said = needsTitles ? titles.get(part) : undefined;
    const optionalTags = plugin.isGoogles ? [`${name}-${part}`] : [];
    const added: Title | undefined = said
      ? { kind: "title", name: said, tags: [], optionalTags, isAdded: true, line: 1 }
      : undefined;
    const found = own.flatMap(({ path, title, items }, index) => {
      const heading = index === 0 || title?.isAdded ? (title ?? added) : undefined;
      return (heading ? [heading, ...items] : items).map(
        (item): Found => ({ item, path, syntax: "docvim", nesting }),
      );
    });
    const below = nesting < deepest ? sortedBy(children.get(part), ({ title }) => title?.name ?? "") : [];
    return [...found, ...below.flatMap((child) => take(child.part, nesting + 1))];
  };

  const usual = plugin.isGoogles ? googleOrder : [...titles.keys()];
  const last = ["about", "@footer"];
  const rest = groups.map(({ part }) => part).filter((part) => !last.includes(part));
  // With no `@order`, the author's own sections and text come before the entries.
  const loose = groups
    .filter(({ part, isLast }) => (order.length > 0 ? part === "@body" : !isLast))
    .map(({ part }) => part)
    .filter((part) => !usual.includes(part) && !last.includes(part));
  const inner = new Set(nested.map(({ part }) => part));
  const outer = [
    ...merged(order, [...new Set(["@header", "@plugin", "intro", ...loose, ...usual])]),
    ...rest,
  ];
  // Sections that are each other's parents are left until the end.
  const all = [...outer.filter((part) => !inner.has(part)), "about", ...inner, "@footer"];
  const contents: Item = { kind: "contents", name: `${name}-contents`, text: [], line: 1 };
  const front: Found[] = plugin.isGoogles ? [{ item: contents, path: "", syntax: "docvim" }] : [];
  return [...front, ...all.flatMap((part) => take(part))];
}
