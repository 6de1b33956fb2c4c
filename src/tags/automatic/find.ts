/** Finds every place where a plugin's pages have a name. */

import type { Nodes } from "mdast";
import { tally } from "../../support/tally.js";
import { isSpellingOf } from "../../vim/plugin-name.js";
import { findOptions } from "../options/tables.js";
import { namesInCode } from "./code.js";
import type { Found } from "./names.js";
import { isInstallation, refusalOf } from "./owners.js";
import type { Outline, Passage } from "./passages.js";
import { isEditorCode, type Plugin } from "./plugin.js";
import { foundIn, leadsIn, mentionsIn, rankOfLead } from "./prose.js";
import { withSubcommands } from "./subcommands.js";

/**
 * A heading or a paragraph that starts with one of the options explains it, also with no siblings. So does a list of one
 * item, which stands for a heading.
 */
function explainedIn(passage: Passage, isSole: boolean, paths: ReadonlyMap<string, string>): Found[] {
  const [lead] = passage.leads;
  const isStart =
    passage.form === "heading" ? !passage.rest : (passage.form === "paragraph" || isSole) && lead?.isCode;
  const name = lead && isStart ? paths.get(lead.text) : undefined;
  // Only the whole path is sure enough for a sentence.
  if (!name || (name !== lead?.text && passage.rest)) return [];
  return [foundIn(passage, { kind: "option", name }, rankOfLead(passage))];
}

/** Each option by its path, and by its last key if no other option ends in that. */
function pathsOf(options: readonly Found[]): Map<string, string> {
  const paths = [...new Set(options.map(({ name }) => name))];
  const keyOf = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
  const counts = tally(paths.map(keyOf));
  const byKey = paths.filter((path) => counts.get(keyOf(path)) === 1);
  return new Map([
    ...byKey.map((path) => [keyOf(path), path] as const),
    ...paths.map((path) => [path, path] as const),
  ]);
}

/** `setup()` stands with most of the options. The steps to install a plugin explain none of its other names. */
function ranked(found: Found, sizes: ReadonlyMap<Nodes, number>, most: number): Found {
  const { name, holder, rank, code, section } = found;
  const weight = name.endsWith(".setup()") && sizes.get(holder);
  if (weight) {
    const isOfInnerModule = name.split(".").length > 2;
    if (2 * weight >= most || isOfInnerModule) return { ...found, rank: "code", weight };
    return { ...found, rank: isInstallation(section) ? "installation" : "use" };
  }
  const isWeak = (rank === "code" || rank === "mention") && !code?.field;
  return isWeak && isInstallation(section) ? { ...found, rank: "installation" } : found;
}

export function findAll(outlines: readonly Outline[], plugin: Plugin): Found[] {
  const passages = outlines.flatMap((outline) => outline.passages);
  const blocks = outlines.flatMap((outline) => outline.blocks);
  const code = blocks.filter(({ node }) => isEditorCode(node));
  const mentions = passages.flatMap((passage) => mentionsIn(passage, plugin));
  const inCode = code.flatMap((block) => namesInCode(block, plugin));
  const { options, tableOf, sizes } = findOptions(code, plugin);

  // Reversed, so that the first of each wins in a map.
  const own = [...mentions, ...inCode].filter((each) => !refusalOf(each, plugin)).reverse();
  const bareWord = ({ name }: Found): string => name.replace(/^(?:hl-|\w?:|.*\.(?=\w+\())|\(\)$/g, "");
  const names = new Map(own.map((each) => [bareWord(each), each]));
  names.delete("setup");
  const commands = own.filter(({ kind }) => kind === "command");
  const bySection = new Map(commands.map(({ section, name }) => [section, name]));
  const main = commands.find(({ name, section }) => isSpellingOf(name.slice(1), section.page.plugin))?.name;
  const groups = outlines.flatMap((outline) => outline.groups);
  const known = { plugin, tableOf, names, options: new Map<Passage, string>() };
  const leads = groups.flatMap((group) => leadsIn(group, known, bySection.get(group.section) ?? main));

  // What a passage starts with is no further mention, so a heading about a subcommand does not explain the command.
  const taken = new Map<Nodes, Set<string>>();
  for (const { holder, name } of leads) taken.set(holder, (taken.get(holder) ?? new Set()).add(name));
  const paths = pathsOf(options);
  const soleItems = new Set(
    groups.flatMap(({ node, members }) => (node?.type === "list" && members.length === 1 ? members : [])),
  );
  const most = [...sizes.values()].reduce((a, b) => Math.max(a, b), 0);
  const texts = [...passages.filter(({ form }) => form !== "heading"), ...blocks];
  const withText = new Set(texts.map(({ section }) => section.heading));
  const found = [
    ...withSubcommands([...leads, ...inCode]),
    ...passages.flatMap((passage) => explainedIn(passage, soleItems.has(passage), paths)),
    ...options,
    ...mentions.filter(({ holder, name }) => !taken.get(holder)?.has(name)),
  ];
  // A heading over nothing but a picture explains no option.
  return found
    .filter(({ name, holder }) => holder.type !== "heading" || withText.has(holder) || !paths.has(name))
    .map((each) => ranked(each, sizes, most));
}
