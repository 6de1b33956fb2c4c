/**
 * Tags that the author did not ask for, which take only the names that are free.
 *
 * Which names are the plugin's is answered by own.ts, siblings.ts and defaults.ts, and where each is best
 * explained by best.ts. How a block shows its tags is the writer's to decide.
 */

import type { Nodes } from "mdast";
import { memoize } from "../../support/memoize.js";
import { type Place, placeOf } from "../../support/messages.js";
import { PluginName } from "../../support/plugin-name.js";
import type { Page } from "../../tree/page.js";
import { assignedTags } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import { isDefinable } from "../../vim/syntax.js";
import { addTag } from "../assign.js";
import { headingName, isUsableName } from "../names.js";
import type { TagTable } from "../table.js";
import { bestOf } from "./best.js";
import { defaultOptions } from "./defaults.js";
import { type Evidence, readEvidence } from "./examples.js";
import { shortTags, topicTags } from "./headings.js";
import { linkMentions } from "./mentions.js";
import type { Occurrence } from "./names.js";
import { isOwn, ownNames } from "./own.js";
import { Outline } from "./passages.js";
import { listedNames } from "./siblings.js";
import { spelledAtStart } from "./spellings.js";

/** Takes a tag if it is free and wanted, and returns whether it did. */
type Claim = (tag: string, rule: string, place: Place) => boolean;

/** An entry of `notags` is a tag or, if it ends in a star, the start of many. */
function claimer(pages: readonly Page[], table: TagTable): Claim {
  const unwanted = new Set(pages.flatMap(({ settings }) => settings.noTags));
  const starts = [...unwanted].filter((entry) => entry.endsWith("*")).map((entry) => entry.slice(0, -1));
  return (tag, rule, place) => {
    if (unwanted.has(tag) || starts.some((start) => tag.startsWith(start))) return false;
    // Some generators tag a function without its parentheses.
    if (tag.endsWith("()") && table.isKnown(tag.slice(0, -2))) return false;
    return isDefinable(tag) && table.claimIfUnused(tag, { rule, place });
  };
}

/** The tags that a node has before its names are tagged, or nothing if the author has chosen its one tag. */
function tagsBefore(holder: Nodes): string[] | undefined {
  const named = holder.type === "list" || holder.type === "table" ? [] : collect(holder, "vimTag");
  const isChosen =
    (holder.type === "heading" && holder.data?.hasDocName) || named.some((node) => node.isSole);
  return isChosen ? undefined : [...assignedTags(holder), ...named.map((node) => node.name)].slice(0, 20);
}

/** Whether `:help` finds a name by a tag. In another case, `:Tea` would lose to `:Teapot`. */
function leadsTo(tag: string, { kind, name }: Occurrence): boolean {
  const fold = (text: string): string => (kind === "option" ? text.toLowerCase() : text);
  return fold(`-${tag}`).endsWith(fold(`-${name}`));
}

/** Where many pages each have defaults, each is a module's, and its options are named after the page. */
function defaultsOf(pages: readonly Page[], outlines: readonly Outline[], evidence: Evidence): Occurrence[] {
  const ofPages = outlines.map(({ examples }) => defaultOptions(examples, evidence));
  const areModules = ofPages.filter((options) => options.length > 0).length > 3;
  return ofPages.flatMap((options, index) => {
    const { settings, plugin } = pages[index] as Page;
    const module =
      areModules && settings.projectName.startsWith(plugin)
        ? settings.projectName.slice(plugin.length + 1)
        : "";
    return module ? options.map((option) => ({ ...option, name: `${module}.${option.name}` })) : options;
  });
}

function findNames(pages: readonly Page[], outlines: readonly Outline[], evidence: Evidence): Occurrence[] {
  const listed = outlines.flatMap(({ groups }) => listedNames(groups, evidence));
  const defaults = defaultsOf(pages, outlines, evidence);
  // The block that shows the options is what explains `setup()`.
  const shown = new Set(defaults.map(({ holder }) => holder));
  const own = ownNames(outlines, listed, evidence).map(
    (each): Occurrence =>
      each.name.endsWith(".setup()") && shown.has(each.holder) ? { ...each, standing: "opening" } : each,
  );
  return bestOf([...listed, ...defaults, ...own]).filter(
    ({ kind, name }) =>
      !evidence.defined.has(name) &&
      isUsableName(name) &&
      // A list of the editor's own variables or highlight groups defines none of them.
      (kind === "option" || kind === "key" || kind === "command" || !isEditorTag(name)),
  );
}

/** Returns the node that explains each name, by its tag. */
function tagNames(
  pages: readonly Page[],
  evidence: Evidence,
  outlines: readonly Outline[],
  claim: Claim,
): Map<string, Nodes> {
  const holders = new Map<string, Nodes>();
  const tagsOf = memoize(tagsBefore);
  const inOrder = findNames(pages, outlines, evidence).sort((a, b) => a.place.line - b.place.line);
  for (const found of inOrder) {
    const { name, holder, rule, place } = found;
    const tag = isOwn(found, evidence) ? name : `${pages[0]?.plugin}-${name}`;
    if (tag !== name && (tagsOf(holder)?.some((known) => leadsTo(known, found)) ?? true)) continue;
    if (claim(tag, rule, place)) addTag(holder, tag);
    holders.set(tag, holder);
  }
  return holders;
}

/** `{#id}` gives `PROJECT-id`, unless it spells one of the plugin's own names, as `{#:DemoOpen}` does. */
function tagIds({ tree, settings }: Page, evidence: Evidence, claim: Claim): void {
  for (const node of collect(tree, "heading", "term")) {
    const id = node.data?.id;
    if (id === undefined) continue;
    const spelled = spelledAtStart(id, evidence.modules);
    const name = spelled?.name === id ? id : headingName(id);
    const prefix = `${settings.projectName}-`;
    const tag = name.startsWith(prefix) || (spelled && isOwn(spelled, evidence)) ? name : prefix + name;
    if (name && claim(tag, "id", placeOf(node))) addTag(node, tag);
  }
}

export function addAutomaticTags(pages: readonly Page[], table: TagTable): void {
  if (pages.length === 0) return;
  const claim = claimer(pages, table);
  const outlines = pages.map(({ tree }) => new Outline(tree));
  const evidence = readEvidence(outlines, new PluginName(pages[0]?.plugin ?? ""));
  for (const page of pages) {
    const { settings, topTags, tree } = page;
    if (claim(settings.projectName, "project", placeOf(tree))) topTags?.push(settings.projectName);
    tagIds(page, evidence, claim);
  }
  const addShortTags = (): void => {
    const allTags = table.names().sort();
    // As the first tag, it is the one that the contents and links use.
    for (const { holder, tag, rule } of pages.flatMap((page) => shortTags(page, allTags, evidence.plugin)))
      if (claim(tag, rule, placeOf(holder)))
        holder.data = { ...holder.data, tags: [tag, ...assignedTags(holder)] };
  };
  // A section has the first right to its name, and later tags may come to hide it.
  addShortTags();
  const holders = tagNames(pages, evidence, outlines, claim);
  for (const { holder, tag, rule } of pages.flatMap(topicTags))
    if (claim(tag, rule, placeOf(holder))) addTag(holder, tag);
  addShortTags();
  const linkable = new Map([...holders].filter(([tag]) => table.has(tag)));
  for (const { passages } of outlines) linkMentions(passages, linkable);
}
