/** The settings for a plugin that no workflow or hook describes. */

import { basename, join, resolve } from "node:path";
import type { Root } from "mdast";
import { nameFrom, type Settings } from "../../options/settings.js";
import type { SettingValues } from "../../options/table.js";
import { emojiPattern, expandShortcodes } from "../../support/emoji.js";
import { escapeRegExp } from "../../support/text.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isGenerated } from "../../vim/authorship.js";
import { isProjectName, isSpellingOf, PluginName, plainName } from "../../vim/plugin-name.js";
import type { Disk } from "../disk/index.js";
import { descriptionOf } from "./description.js";
import { repoUrlFor } from "./remote.js";

/** Of several help files, the main one is generated, or named as the folder is, or has the shortest name. */
function findHelp(disk: Disk): { name: string; text: string; isGenerated: boolean } | undefined {
  const files = disk
    .list("doc")
    .filter((name) => name.endsWith(".txt"))
    .map((name) => {
      const text = disk.readIfPresent(join("doc", name))?.toString().replaceAll("\r\n", "\n") ?? "";
      return { name: basename(name, ".txt"), text, isGenerated: isGenerated(text) };
    });
  const rank = (file: (typeof files)[number]): number =>
    2 * Number(file.isGenerated) + Number(isProjectName(file.name, basename(resolve())));
  return files.sort((a, b) => rank(b) - rank(a) || a.name.length - b.name.length)[0];
}

/** The plugin's Lua module or its file in plugin/, which is the name that its users type. */
function nameInCode(folder: string, readme: string, disk: Disk): string | undefined {
  const stems = (parent: string, ending: RegExp): string[] =>
    disk.list(parent).flatMap((name) => (ending.test(name) ? name.replace(ending, "") : []));
  const luaFolders = disk.list("lua").filter((name) => disk.kindOf(join("lua", name)) === "folder");
  // A folder with no init.lua is often another plugin's, as lua/telescope/_extensions is.
  const loadable = luaFolders.filter((name) => disk.kindOf(join("lua", name, "init.lua")));
  const isTelling = (name: string): boolean =>
    !/^([._]|(init|main|plugin|utils?|config|health|tests?)$)/.test(name);
  const modules = [...new Set([...loadable, ...stems("lua", /\.lua$/)])].filter(isTelling);
  const scripts = [...new Set(stems("plugin", /\.(vim|lua)$/))].filter(isTelling);
  const required = new Set([...readme.matchAll(/\brequire[ (]*["']([\w-]+)/g)].map(([, name]) => name));
  const only = (names: readonly string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  // No one types the name of a script, so where that starts with the folder's, the folder's is the better one.
  const isScriptOfFolder = scripts.some((name) => new PluginName(folder).starts(name));
  return (
    [...modules, ...luaFolders].find((name) => isProjectName(name, folder)) ??
    (isScriptOfFolder ? plainName(folder) : undefined) ??
    only(modules) ??
    only(modules.filter((name) => required.has(name))) ??
    only(scripts)
  );
}

function hasEmojiInHeadings(tree: Root): boolean {
  return collect(tree, "heading", "label").some(
    (heading) => expandShortcodes(textOf(heading)).search(emojiPattern) >= 0,
  );
}

function showsName(tree: Root, text: string, name: string): boolean {
  return (
    textOf(collect(tree, "heading").slice(0, 1)).trim() === name ||
    new RegExp(`["'][\\w-]+/${escapeRegExp(name)}["']`).test(text)
  );
}

/** `known` holds the settings that are settled already, and `text` is the README's. */
export function guessSettings(
  tree: Root,
  text: string,
  known: Partial<Settings>,
  disk: Disk,
): Partial<SettingValues> {
  const help = findHelp(disk);
  const folder = basename(resolve());
  const projectName = known.projectName ?? nameFrom(help?.name ?? nameInCode(folder, text, disk) ?? folder);
  const isNew = !help?.isGenerated;
  const description = descriptionOf(tree, isNew ? (help?.text ?? "") : "", projectName);
  const repoUrl = known.repoUrl ? undefined : repoUrlFor(tree, disk);
  return {
    projectName,
    ...(description && { description }),
    ...(repoUrl && { repoUrl }),
    // Users look for the name that they installed, which the README may never spell out.
    ...(folder !== projectName &&
      isSpellingOf(folder, projectName) &&
      !showsName(tree, text, folder) && { names: [folder] }),
    // Two branches that renew the help on different days would conflict on the date.
    ...(isNew && !known.date && !known.titleDatePattern && { noDate: true }),
    // A help that is out already keeps its sections.
    ...(isNew && { pictures: "drop" }),
    ...(!known.demojify && hasEmojiInHeadings(tree) && { demojifyHeadings: true }),
  };
}
