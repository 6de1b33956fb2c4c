/** Chooses the best place for each of the plugin's names. */

import type { Page } from "../../tree/page.js";
import { findAll } from "./find.js";
import { type Found, places, ruleFor } from "./names.js";
import { hasPluginName, refusalOf } from "./owners.js";
import type { Outline } from "./passages.js";
import type { Plugin } from "./plugin.js";
import { findRequested } from "./requested.js";

const ranks = Object.keys(places);

function isBetter(one: Found, other: Found): boolean {
  const order =
    ranks.indexOf(other.rank) - ranks.indexOf(one.rank) || (one.weight ?? 0) - (other.weight ?? 0);
  const isSameFile = one.section.page === other.section.page && one.place.path === other.place.path;
  return order > 0 || (order === 0 && isSameFile && one.place.line < other.place.line);
}

/** One place for each name that is the plugin's, in the order of the text. The others are told to `--explain`. */
export function search(pages: readonly Page[], outlines: readonly Outline[], plugin: Plugin): Found[] {
  const found = findAll(outlines, plugin);
  const judged = found.map((each) => ({ each, refusal: refusalOf(each, plugin) }));
  const accepted = new Set(judged.flatMap(({ each, refusal }) => (refusal ? [] : each.name)));
  const isOn = (each: Found): boolean =>
    each.section.page.settings.autoTags && each.section.page.rules.isOn(ruleFor(each));
  // A name that one place shows to be the plugin's may be explained better in another.
  const candidates = judged
    .filter(({ each }) => accepted.has(each.name) && isOn(each))
    .filter(({ each, refusal }) => !refusal || !refusalOf({ ...each, isListed: true }, plugin))
    .map(({ each }) => each);
  const best = new Map<string, Found>();
  for (const each of [...candidates, ...findRequested(pages, found, outlines)]) {
    const other = best.get(each.name);
    if (!other || each.isRequested !== other.isRequested || isBetter(each, other)) best.set(each.name, each);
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
