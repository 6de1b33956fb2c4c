/**
 * Tags that the author did not ask for, which take only the names that are free.
 *
 * Which names are the plugin's is answered by own.ts, siblings.ts and defaults.ts, and where each is best
 * explained by best.ts, with explained.ts for options and setup.ts for `setup()`. placement.ts moves the names of long
 * code blocks to the reference, and lead-ins.ts finds the start of the others' text. How a list or a table shows its
 * tags is the writer's to decide.
 */

import type { Nodes } from "mdast";
import { isUsableName } from "../../layouts/names.js";
import { memoize } from "../../support/memoize.js";
import { PluginName, wordsOfName } from "../../support/plugin-name.js";
import type { Page } from "../../tree/page.js";
import { assignedTags } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import { isExample } from "../reference/choice.js";
import { addReference } from "../reference/index.js";
import type { TagTable } from "../table.js";
import { bestOf, underItsHeading } from "./best.js";
import { Claims, type Wanted } from "./claims.js";
import { defaultOptions } from "./defaults.js";
import { type Evidence, readEvidence } from "./examples.js";
import { tagsInProse, withoutExplained, withTheirProse } from "./explained.js";
import { addShortTags, dropTextTags, tagProjectAndIds, tagTopics } from "./headings.js";
import { linkMentions } from "./mentions.js";
import { type Occurrence, ruleFor, standings } from "./names.js";
import { isOwn, ownNames } from "./own.js";
import { Outline } from "./passages.js";
import { placeNames } from "./placement.js";
import { placesOfSetup } from "./setup.js";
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
  const areModules =
    ofPages.filter((options) => options.some(({ standing }) => standing !== "example")).length > 3;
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
function refusalOf({ kind, name }: Occurrence, { defined, plugin }: Evidence): string | undefined {
  if (defined.has(name) || (wordsOfName(name)[0] === "my" && !plugin.starts(name)))
    return "an example defines it, so it is the reader's own";
  if (/(^|[.#:])(some|my)_|\b(foo|bar|xxx)\(\)$/.test(name) && kind === "function")
    return "it stands for any name";
  if (!isUsableName(name)) return "a tag cannot spell it";
  const isShared = kind === "option" || kind === "key" || kind === "command";
  return !isShared && isEditorTag(name) ? "it is the editor's own" : undefined;
}

function findNames(
  options: readonly Occurrence[],
  outlines: readonly Outline[],
  evidence: Evidence,
): Occurrence[] {
  const listed = outlines.flatMap(({ groups }) => listedNames(groups, evidence));
  const own = ownNames(outlines, listed, evidence);
  // `:help` finds `g:demo_speed` by `speed` too, and a plugin that has both explains the variable.
  const variables = new Set(
    own.flatMap(({ kind, name, refusal }) =>
      kind === "variable" && !refusal ? name.replace(/^[^_#]*[_#]/, "") : [],
    ),
  );
  const defaults = withoutExplained(options, listed).map((option) =>
    variables.has(option.name) && option.code && (option.standing === "example" || isExample(option.code))
      ? { ...option, refusal: "its variable has the explanation" }
      : option,
  );
  const isSetup = ({ name }: Occurrence): boolean => name === `${evidence.mainModule}.setup()`;
  return bestOf([
    ...listed,
    ...withTheirProse(defaults, outlines, evidence),
    ...own.filter((each) => !isSetup(each)).map((each) => underItsHeading(each, evidence.plugin)),
    ...placesOfSetup(own.filter(isSetup), defaults, outlines),
  ]).sort((a, b) => a.place.line - b.place.line);
}

/** The names that may have a tag, each with it. The others are refused. */
function wantedOf(names: readonly Occurrence[], evidence: Evidence, claims: Claims): Wanted[] {
  const tagsOf = memoize(tagsBefore);
  // A short form of the plugin's name is too common a word to keep a command or an option apart from other plugins'.
  const byFullName = { ...evidence, plugin: new PluginName(names[0]?.page.plugin ?? "") };
  const needsNoPrefix = (name: Occurrence): boolean =>
    isOwn(name, evidence) &&
    (["variable", "mapping", "function"].includes(name.kind) || isOwn(name, byFullName));
  return names.flatMap((found) => {
    const { name, holder, page } = found;
    const tag = needsNoPrefix(found) ? name : `${page.plugin}-${name}`;
    const wanted = { ...found, tag, id: ruleFor(found), reason: standings[found.standing] };
    const isFound = (): boolean =>
      tag !== name && (tagsOf(holder)?.some((known) => leadsTo(known, found)) ?? true);
    const refusal =
      refusalOf(found, evidence) ??
      found.refusal ??
      (tag.length + 2 > page.settings.width && found.kind === "option"
        ? "its tag would not fit on a line"
        : undefined) ??
      (isFound() ? "the tag of its place stands for it" : claims.obstacleTo(tag));
    if (refusal) claims.refuse(wanted, name, refusal);
    return refusal || !page.rules.isOn(wanted.id) ? [] : wanted;
  });
}

export function addAutomaticTags(pages: readonly Page[], table: TagTable): void {
  if (pages.length === 0) return;
  const claims = new Claims(pages, table);
  const outlines = pages.map((page) => new Outline(page));
  const evidence = readEvidence(pages, outlines);
  for (const page of pages) tagProjectAndIds(page, evidence, claims);
  addShortTags(pages, table, evidence.plugin, claims);
  const options = defaultsOf(pages, outlines, evidence);
  const wanted = wantedOf(findNames(options, outlines, evidence), evidence, claims);
  const { holders, moved } = placeNames(wanted, claims, outlines);
  dropTextTags(pages, wanted, table);
  for (const page of pages) tagTopics(page, claims);
  const elsewhere = tagsInProse(options, wanted, holders, table);
  // Its links use the tags that the headings have in the end.
  for (const page of pages)
    addReference(
      page,
      moved.filter((name) => name.page === page),
      elsewhere,
      table,
    );
  for (const { passages } of outlines) linkMentions(passages, holders);
}
