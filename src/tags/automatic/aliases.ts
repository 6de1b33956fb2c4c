/** The names that a plugin's code goes by, and the other plugins whose names could be taken for its own. */

import { PluginName, plainName, splitTitle, stemOf, wordsOfName } from "../../support/plugin-name.js";
import type { Page } from "../../tree/page.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { requireCall } from "./spellings.js";

/** A repository, in a link or in the line that installs it. */
const repository = /(?:github\.com\/|["'])[\w-]+\/([\w.-]+?)(?:\.git)?(?=["'/#\s)]|$)/g;
/** A variable, a mapping, a command or a required module. */
const nameInCode = new RegExp(
  String.raw`(?:\b[gb]:|\bvim\.g\.|<[Pp]lug>\(?)([A-Za-z]\w+)|(?<![\w:]):([A-Z]\w+)|${requireCall}(\.setup)?`,
  "g",
);

/** Whether a stem is made of another's letters in order, from the first, as `ycm` is of `youcompleteme`. */
function shortens(short: string, long: string): boolean {
  const matched = [...long].reduce((count, letter) => count + Number(letter === short[count]), 0);
  return short[0] === long[0] && matched === short.length;
}

/** `text` is all the code and prose of the pages. */
export function namesIn(
  pages: readonly Page[],
  text: string,
): { name: PluginName; others: PluginName; repositories: string[] } {
  const project = pages[0]?.plugin ?? "";
  const [stem, named] = [stemOf(project), new PluginName(project)];
  const urls = pages.flatMap(({ tree }) => collect(tree, "link").map(({ url }) => url)).join("\n");
  const stemsIn = (source: string): string[] =>
    Array.from(source.matchAll(repository), ([, name = ""]) => stemOf(name));
  const [installed, linked] = [stemsIn(text), stemsIn(urls)];
  const title = pages[0]?.title ?? pages[0]?.tree.children.find((node) => node.type === "heading");
  // The project may be named by a part of its repository's name.
  const own = [
    stem,
    stemOf(title ? textOf(title).slice(0, 100) : ""),
    installed.find((name) => name.includes(stem)),
  ];
  const others = [...new Set([...installed, ...linked])].filter((name) => !own.includes(name));

  /** For each first word and each module that is not the project's name, the names that have it. */
  const uses = new Map<string, Set<string>>();
  const usesOwn = new Set<string>();
  for (const [, scoped, command, path, setup] of text.matchAll(nameInCode)) {
    const name = scoped ?? command ?? path ?? "";
    if (named.starts(name)) usesOwn.add(name);
    else {
      const alias = path ? stemOf(path.split(/[./]/)[0] ?? "") : (wordsOfName(name)[0] ?? "");
      const known = (uses.get(alias) ?? new Set()).add(name);
      // A module that the reader sets up counts for several names.
      uses.set(alias, setup ? known.add("setup").add("require").add("module") : known);
    }
  }
  const words = wordsOfName(project);
  const abbreviation = title && /\(([A-Z]{2,6})\)/.exec(textOf(title))?.[1]?.toLowerCase();
  const isAlias = (alias: string, count: number): boolean => {
    if (alias.length < 2 || /^n?vim$/.test(alias) || others.includes(alias) || count <= usesOwn.size / 2)
      return false;
    const isPart =
      words.includes(alias) ||
      abbreviation === alias ||
      own.includes(alias) ||
      (alias.length > 2 &&
        (stem.startsWith(alias.length > 6 ? alias.slice(0, -1) : alias) || stem.endsWith(alias)));
    return isPart ? count >= 2 : count >= 4 && shortens(alias, stem);
  };
  const ofRepository = stemsIn(`${pages[0]?.settings.repoUrl}`).filter(
    (name) => name.length > 3 && name !== stem,
  );
  const aliases = [
    ...ofRepository,
    ...[...uses].flatMap(([alias, names]) => (isAlias(alias, names.size) ? alias : [])),
  ];
  // The names of another plugin would not fill this one's README.
  const isMuchUsed = (other: string): boolean =>
    aliases.flatMap((alias) => [...(uses.get(alias) ?? [])]).filter((name) => stemOf(name).startsWith(other))
      .length > 5;
  const isLonger = (name: string): boolean =>
    [stem, ...aliases].some((start) => name.startsWith(start) && name !== `${start}s`) &&
    !ofRepository.includes(name) &&
    !isMuchUsed(name);
  const name = new PluginName(project, aliases.slice(0, 5), others.filter(isLonger).slice(0, 200));
  const inTitle = splitTitle(title ? textOf(title) : "", project, true)?.name.replace(/^\W+|\W+$/g, "") ?? "";
  const repositoriesIn = (source: string): string[] =>
    Array.from(source.matchAll(repository), ([, each = ""]) => each);
  const repositories = [
    ...(/^[\w.-]+$/.test(inTitle) && inTitle !== plainName(inTitle) ? [inTitle] : []),
    ...repositoriesIn(`${pages[0]?.settings.repoUrl}`),
    // A later one with the same stem is another plugin, as copilot.vim is beside copilot.lua.
    ...repositoriesIn(text)
      .filter((each) => stemOf(each) === stem)
      .slice(0, 1),
  ];
  const foreign = others.filter((other) => other.length > 2 && !name.starts(other) && !stem.includes(other));
  return { name, others: new PluginName("telescope", foreign.slice(0, 200)), repositories };
}
