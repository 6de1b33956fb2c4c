/** The plain words after a command are subcommands if they differ among the entries that start with that command. */

import type { Nodes } from "mdast";
import type { Found } from "./names.js";

/** An entry that starts with a command: the text that it starts with, and the list or the table that it is in. */
export type Usage = Found & { lead: string; list?: Nodes | undefined };

function wordsAfter({ kind, name, lead }: Usage): string[] {
  if (kind !== "command") return [];
  const rest = lead.slice(lead.indexOf(name.slice(1)) + name.length - 1);
  const [, ...words] = /^(?:!|\[!\])? ([A-Z]?[a-z][\w-]*)(?: ([a-z][\w-]*))?(?=$|[ !]|\[)/.exec(rest) ?? [];
  return words.filter(Boolean);
}

/** Names each entry after its subcommand. The command's own tag may then stand above their list. */
export function withSubcommands(usages: readonly Usage[]): Found[] {
  const next = new Map<string, Set<string>>();
  for (const usage of usages)
    wordsAfter(usage).reduce((path, word) => {
      next.set(path, (next.get(path) ?? new Set()).add(word));
      return `${path}-${word}`;
    }, usage.name);
  return usages.flatMap((usage): Found[] => {
    let { name } = usage;
    for (const word of wordsAfter(usage)) {
      if ((next.get(name)?.size ?? 0) < 2) break;
      name += `-${word}`;
    }
    if (name === usage.name) return [usage];
    return [
      { ...usage, name },
      { ...usage, rank: usage.code ? "code" : "subcommands", holder: usage.list ?? usage.holder },
    ];
  });
}
