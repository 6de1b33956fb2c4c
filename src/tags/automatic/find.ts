/** Finds every place where a plugin's pages have a name. */

import type { Nodes } from "mdast";
import { isSpellingOf } from "../../vim/plugin-name.js";
import { findOptions } from "../options/tables.js";
import { namesInCode } from "./code.js";
import type { Found } from "./names.js";
import { isInstallation, refusalOf } from "./owners.js";
import type { Outline, Passage } from "./passages.js";
import { isEditorCode, type Plugin } from "./plugin.js";
import { foundIn, leadsIn, mentionsIn, rankOfLead } from "./prose.js";
import { withSubcommands } from "./subcommands.js";

/** A heading or a paragraph that starts with one of the options explains it, also with no siblings. */
function explainedIn(passage: Passage, paths: ReadonlySet<string>): Found[] {
  const [lead] = passage.leads;
  const isStart = passage.form === "heading" ? !passage.rest : passage.form === "paragraph" && lead?.isCode;
  if (!lead || !isStart || !paths.has(lead.text)) return [];
  return [foundIn(passage, { kind: "option", name: lead.text }, rankOfLead(passage))];
}

/** `setup()` stands with the options. The steps to install a plugin explain none of its other names. */
function ranked(found: Found, sizes: ReadonlyMap<Nodes, number>): Found {
  const weight = found.name.endsWith(".setup()") && sizes.get(found.holder);
  if (weight) return { ...found, rank: "code", weight };
  const isWeak = (found.rank === "code" || found.rank === "mention") && !found.code?.field;
  return isWeak && isInstallation(found.section) ? { ...found, rank: "installation" } : found;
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
  const paths = new Set(options.map(({ name }) => name));
  const texts = [...passages.filter(({ form }) => form !== "heading"), ...blocks];
  const withText = new Set(texts.map(({ section }) => section.heading));
  const found = [
    ...withSubcommands([...leads, ...inCode]),
    ...passages.flatMap((passage) => explainedIn(passage, paths)),
    ...options,
    ...mentions.filter(({ holder, name }) => !taken.get(holder)?.has(name)),
  ];
  // A heading over nothing but a picture explains no option.
  return found
    .filter(({ name, holder }) => holder.type !== "heading" || withText.has(holder) || !paths.has(name))
    .map((each) => ranked(each, sizes));
}
