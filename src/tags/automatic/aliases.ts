/** The names that a plugin's code goes by, and the other plugins whose names could be taken for its own. */

import { letters } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { PluginName, plainName, splitTitle, stemOf, wordsOfName } from "../../vim/plugin-name.js";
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

function repositoriesIn(text: string): string[] {
  return Array.from(text.matchAll(repository), ([, name = ""]) => name);
}

/** The first words and modules that the code uses more than the project's name, and that are a part or a short form of it. */
function aliasesIn(
  text: string,
  project: string,
  own: readonly string[],
  others: readonly string[],
): string[] {
  const [stem, named] = [stemOf(project), new PluginName(project)];
  const uses = new Map<string, Set<string>>();
  for (const [, scoped, command, path, setup] of text.matchAll(nameInCode)) {
    const name = scoped ?? command ?? path ?? "";
    const word = path ? stemOf(path.split(/[./]/)[0] ?? "") : (wordsOfName(name)[0] ?? "");
    const alias = named.starts(name) ? stem : word;
    const known = (uses.get(alias) ?? new Set()).add(name);
    // A module that the reader sets up counts for several names.
    uses.set(alias, setup && alias !== stem ? known.add("setup").add("require").add("module") : known);
  }
  const isAlias = (alias: string, count: number): boolean => {
    if (alias.length < 2 || /^(?:n?vim|telescope)$/.test(alias) || others.includes(alias)) return false;
    const isEdge = alias.length > 2 && (stem.startsWith(alias.slice(0, 6)) || stem.endsWith(alias));
    const isPart = isEdge || wordsOfName(project).includes(alias) || own.includes(alias);
    if (2 * count <= (uses.get(stem)?.size ?? 0)) return false;
    return isPart ? count >= 2 : count >= 4 && (shortens(alias, stem) || shortens(alias, letters(project)));
  };
  return [...uses].flatMap(([alias, { size }]) => (alias !== stem && isAlias(alias, size) ? alias : []));
}

export interface Names {
  name: PluginName;
  /** The names of the other plugins that the pages link to or install. */
  others: PluginName;
  /** Its repository's name, in each spelling that the pages have. */
  repositories: string[];
}

/** `text` is all the code and prose of the pages. */
export function namesIn(pages: readonly Page[], text: string): Names {
  const { plugin: project, settings, tree, title: taken } = pages[0] as Page;
  const stem = stemOf(project);
  const title = textOf(taken ?? tree.children.find((node) => node.type === "heading") ?? []).slice(0, 100);
  const urls = pages.flatMap((page) => collect(page.tree, "link").map(({ url }) => url)).join("\n");
  const [installed, named] = [repositoriesIn(text), repositoriesIn(settings.repoUrl)];
  // The project may be named by a part of its repository's name. A later one with that part is another plugin.
  const first = installed.find((name) => stemOf(name).includes(stem)) ?? "";
  const own = [stem, stemOf(title), stemOf(first), ...named.map(stemOf)];
  const all = new Set([...installed, ...repositoriesIn(urls)].map(stemOf));
  const others = [...all].filter((name) => !own.includes(name));
  const aliases = [...named.map(stemOf), ...aliasesIn(text, project, own, others)].slice(0, 5);
  const longer = others.filter((name) => name.startsWith(stem) && name !== `${stem}s`);
  const name = new PluginName(project, aliases, longer.slice(0, 200));
  const inTitle = splitTitle(title, project, true)?.name.replace(/^\W+|\W+$/g, "") ?? "";
  const isSpelled = /^[\w.-]+$/.test(inTitle) && inTitle !== plainName(inTitle);
  const repositories = [isSpelled ? inTitle : [], named, stemOf(first) === stem ? first : []].flat();
  const foreign = others.filter((other) => other.length > 2 && !name.starts(other) && !stem.includes(other));
  return { name, others: new PluginName("telescope", foreign.slice(0, 200)), repositories };
}
