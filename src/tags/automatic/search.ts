/** Finds every name of a plugin's pages, and chooses the best place for each. */

import type { Nodes } from "mdast";
import { notice } from "../../support/messages.js";
import { isSpellingOf } from "../../support/plugin-name.js";
import type { Page } from "../../tree/page.js";
import { findOptions } from "../options/tables.js";
import { namesInCode } from "./code.js";
import { type Found, type Name, places, ruleFor } from "./names.js";
import { hasPluginName, isInstallation, refusalOf } from "./owners.js";
import type { Outline, Section } from "./passages.js";
import { isEditorCode, type Plugin } from "./plugin.js";
import { foundIn, leadsIn, mentionsIn, rankOfLead } from "./prose.js";
import { placesOfRequested } from "./requested.js";
import type { Known } from "./siblings.js";
import { withSubcommands } from "./subcommands.js";

const ranks = Object.keys(places);

function isBetter(one: Found, other: Found): boolean {
  const order =
    ranks.indexOf(other.rank) - ranks.indexOf(one.rank) || (one.weight ?? 0) - (other.weight ?? 0);
  const isAbove =
    one.section.page === other.section.page &&
    one.place.path === other.place.path &&
    one.place.line < other.place.line;
  return order > 0 || (order === 0 && isAbove);
}

/** The plugin's names by the word that a list would show: less the colon, the scope or the module. */
function byBareWord(found: readonly Found[], plugin: Plugin): Map<string, Name> {
  const own = found.filter((each) => !each.name.endsWith(".setup()") && !refusalOf(each, plugin));
  return new Map(
    own.toReversed().map((each) => [each.name.replace(/^(?:hl-|\w?:|.*\.(?=\w+\())|\(\)$/g, ""), each]),
  );
}

function findAll(outlines: readonly Outline[], plugin: Plugin): Found[] {
  const passages = outlines.flatMap((outline) => outline.passages);
  const blocks = outlines.flatMap((outline) => outline.blocks).filter(({ node }) => isEditorCode(node));
  const mentions = passages.flatMap((passage) => mentionsIn(passage, plugin));
  const inCode = blocks.flatMap((block) => namesInCode(block, plugin));
  const { options, tableOf, sizes } = findOptions(blocks, plugin);
  const known: Known = { plugin, tableOf, names: byBareWord([...mentions, ...inCode], plugin) };
  const commands = new Map<Section, Found>();
  for (const each of [...inCode, ...mentions].toReversed())
    if (each.kind === "command" && !refusalOf(each, plugin)) commands.set(each.section, each);
  const mainCommand = [...mentions, ...inCode].find(
    ({ kind, name, section }) => kind === "command" && isSpellingOf(name.slice(1), section.page.plugin),
  );
  const leads = outlines
    .flatMap(({ groups }) => groups)
    .flatMap((group) => leadsIn(group, known, (commands.get(group.section) ?? mainCommand)?.name));
  const paths = new Set(options.map(({ name }) => name));
  // A heading or a paragraph that starts with one of the options explains it, also with no siblings.
  const withText = new Set(
    [...passages.filter(({ form }) => form !== "heading"), ...blocks].map(({ section }) => section.heading),
  );
  const explained = passages.flatMap((passage) => {
    const {
      form,
      leads: [lead],
      rest,
      node,
    } = passage;
    const isStart =
      form === "heading"
        ? rest === "" && (withText.has(node) || node.type === "term")
        : form === "paragraph" && lead?.isCode;
    return lead && isStart && paths.has(lead.text)
      ? foundIn(passage, { kind: "option", name: lead.text }, rankOfLead(passage))
      : [];
  });
  // `setup()` stands with the options.
  const weighed = inCode.map((each) =>
    each.name.endsWith(".setup()") && sizes.has(each.holder)
      ? { ...each, rank: "code" as const, weight: sizes.get(each.holder) ?? 0 }
      : each,
  );
  const usages = [...leads, ...weighed];
  const isUsage = ({ kind, lead }: (typeof usages)[number]): boolean => kind === "command" && lead !== "";
  // A heading over nothing but a picture explains no option.
  const isEmpty = ({ kind, name, holder }: Found): boolean =>
    kind === "option" && paths.has(name) && holder.type === "heading" && !withText.has(holder);
  const withLeads = [
    ...withSubcommands(usages.filter(isUsage)),
    ...usages.filter((each) => !isUsage(each) && !isEmpty(each)),
  ];
  // What a passage starts with is no further mention, and a heading about a subcommand does not explain the command.
  const taken = new Map<Nodes, Set<string>>();
  for (const { holder, name } of leads) taken.set(holder, (taken.get(holder) ?? new Set()).add(name));
  return [
    ...withLeads,
    ...explained,
    ...options,
    ...mentions.filter(({ holder, name }) => !taken.get(holder)?.has(name)),
  ];
}

/** The steps to install a plugin explain none of its names. */
function demoted(found: Found): Found {
  const isWeak = (found.rank === "code" || found.rank === "mention") && !found.code?.field && !found.weight;
  return isWeak && isInstallation(found.section) ? { ...found, rank: "installation" } : found;
}

function requestedNames(
  pages: readonly Page[],
  found: readonly Found[],
  outlines: readonly Outline[],
  plugin: Plugin,
): Found[] {
  const requests = new Map(
    pages.toReversed().flatMap((page) => page.settings.names.map((name) => [name, page] as const)),
  );
  return [...requests].flatMap(([name, { file, plugin: project }]) => {
    // A spelling of the project's name stands at the top.
    if (isSpellingOf(name, project)) return [];
    const all = placesOfRequested(name, found, outlines, plugin);
    const reason = `the setting names has "${name}", but the text does not`;
    if (all.length === 0) file.messages.push(notice({ path: file.path }, reason, "unknown-name"));
    return all.map((each) => ({ ...each, isRequested: true }));
  });
}

/** One place for each name that is the plugin's, in the order of the text. The others are told to `--explain`. */
export function search(pages: readonly Page[], outlines: readonly Outline[], plugin: Plugin): Found[] {
  const found = findAll(outlines, plugin).map(demoted);
  const judged = found.map((each) => ({ each, refusal: refusalOf(each, plugin) }));
  const accepted = new Set(judged.flatMap(({ each, refusal }) => (refusal ? [] : each.name)));
  const isOn = (each: Found): boolean =>
    each.section.page.settings.autoTags && each.section.page.rules.isOn(ruleFor(each));
  // A name that one place shows to be the plugin's may be explained better in another.
  const candidates = found.filter(
    (each) => accepted.has(each.name) && isOn(each) && !refusalOf({ ...each, isListed: true }, plugin),
  );
  const best = new Map<string, Found>();
  for (const list of [candidates, requestedNames(pages, found, outlines, plugin)])
    for (const each of list) {
      const other = best.get(each.name);
      if (!other || each.isRequested !== other.isRequested || isBetter(each, other))
        best.set(each.name, each);
    }
  for (const { each, refusal } of judged) {
    // Examples call many functions of the editor and of other plugins, and no one asks about those.
    const isNoise = each.kind === "function" && each.code && !hasPluginName(each, plugin);
    if (!refusal || isNoise || !isOn(each) || best.has(each.name) || accepted.has(each.name)) continue;
    each.section.page.rules.allow(ruleFor(each), each.place, `gave ${each.name} no tag, since ${refusal}`);
    accepted.add(each.name);
  }
  return [...best.values()].sort((a, b) => a.place.line - b.place.line);
}
