/** A plugin's Vimscript is one document across its files, in docvim's order. */
import type { WarnAt } from "../comment.js";
import type { Found, Title } from "../definition.js";
import type { Group, PartName } from "./blocks.js";
import { BlockReader, partNames } from "./blocks.js";
import type { Block } from "./scan.js";

export interface VimFile {
  path: string;
  blocks: readonly Block[];
  warn: WarnAt;
}

const titledParts: Partial<Record<PartName, string>> = {
  dicts: "Dictionaries",
  commands: "Commands",
  mappings: "Mappings",
  options: "Options",
  functions: "Functions",
};

/** `plugin` is the project's name, which google/vimdoc puts in some tags. */
export function readVimscript(files: readonly VimFile[], plugin: string): Found[] {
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
  const rankOf = ({ part, id, title }: Group): number =>
    part !== "body" ? Number(!title) : id && order.includes(id) ? order.indexOf(id) : order.length;

  // google/vimdoc has its own tags for these.
  const isGoogles = groups.some(({ id }) => id !== undefined);
  const idOf = (part: PartName): string[] =>
    isGoogles ? [`${plugin}-${part === "options" ? "config" : part}`] : [];
  const contents: Found[] = isGoogles
    ? [
        {
          item: { kind: "contents", name: `${plugin}-contents`, text: [], line: 1 },
          path: "",
          syntax: "docvim",
        },
      ]
    : [];

  const parts = partNames.flatMap((part) => {
    const own = groups.filter((group) => group.part === part).sort((a, b) => rankOf(a) - rankOf(b));
    return own.flatMap(({ path, title, items }, index) => {
      const name = index === 0 && needsTitles ? titledParts[part] : undefined;
      const added: Title | undefined = name
        ? { kind: "title", name, tags: [], optionalTags: idOf(part), isAdded: true, line: 1 }
        : undefined;
      const heading = index === 0 || part === "body" ? (title ?? added) : undefined;
      return (heading ? [heading, ...items] : items).map((item): Found => ({ item, path, syntax: "docvim" }));
    });
  });
  return [...contents, ...parts];
}
