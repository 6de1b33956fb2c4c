/**
 * Tags that the author did not ask for, which take only the names that are free.
 *
 * Which names are the plugin's is answered by own.ts, siblings.ts and defaults.ts, and where each is best
 * explained by best.ts. How a block shows its tags is the writer's to decide.
 */

import type { Nodes } from "mdast";
import { memoize } from "../../support/memoize.js";
import { PluginName } from "../../support/plugin-name.js";
import type { Page } from "../../tree/page.js";
import { assignedTags } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import { addTag } from "../assign.js";
import { isUsableName } from "../names.js";
import type { TagTable } from "../table.js";
import { bestOf } from "./best.js";
import { Claims } from "./claims.js";
import { defaultOptions } from "./defaults.js";
import { type Evidence, readEvidence } from "./examples.js";
import { addShortTags, tagProjectAndIds, tagTopics } from "./headings.js";
import { linkMentions } from "./mentions.js";
import { type Occurrence, ruleFor, standings } from "./names.js";
import { isOwn, ownNames } from "./own.js";
import { Outline } from "./passages.js";
import { listedNames } from "./siblings.js";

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

/** Why a name gets no tag wherever it stands, if it does not. */
function refusalOf({ kind, name }: Occurrence, { defined }: Evidence): string | undefined {
  if (defined.has(name)) return "an example defines it, so it is the reader's own";
  if (!isUsableName(name)) return "a tag cannot spell it";
  const isShared = kind === "option" || kind === "key" || kind === "command";
  return !isShared && isEditorTag(name) ? "it is the editor's own" : undefined;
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
  return bestOf([...listed, ...defaults, ...own]).sort((a, b) => a.place.line - b.place.line);
}

/** Returns the node that explains each name, by its tag. */
function tagNames(names: readonly Occurrence[], evidence: Evidence, claims: Claims): Map<string, Nodes> {
  const holders = new Map<string, Nodes>();
  const tagsOf = memoize(tagsBefore);
  for (const found of names) {
    const { name, holder, rule, page, place, standing } = found;
    const tag = isOwn(found, evidence) ? name : `${page.plugin}-${name}`;
    const wish = { tag, id: ruleFor(found), rule, page, place, reason: standings[standing] };
    const isFound = (): boolean =>
      tag !== name && (tagsOf(holder)?.some((known) => leadsTo(known, found)) ?? true);
    const refusal =
      refusalOf(found, evidence) ??
      found.refusal ??
      (isFound() ? "the tag of its place stands for it" : undefined);
    if (refusal) claims.refuse(wish, name, refusal);
    else if (claims.claim(wish)) addTag(holder, tag);
    if (!refusal) holders.set(tag, holder);
  }
  return holders;
}

export function addAutomaticTags(pages: readonly Page[], table: TagTable): void {
  if (pages.length === 0) return;
  const claims = new Claims(pages, table);
  const outlines = pages.map((page) => new Outline(page));
  const evidence = readEvidence(outlines, new PluginName(pages[0]?.plugin ?? ""));
  for (const page of pages) tagProjectAndIds(page, evidence, claims);
  // A section has the first right to its name, and later tags may come to hide it.
  addShortTags(pages, table, evidence.plugin, claims);
  const holders = tagNames(findNames(pages, outlines, evidence), evidence, claims);
  for (const page of pages) tagTopics(page, claims);
  addShortTags(pages, table, evidence.plugin, claims);
  const linkable = new Map([...holders].filter(([tag]) => table.has(tag)));
  for (const { passages } of outlines) linkMentions(passages, linkable);
}
