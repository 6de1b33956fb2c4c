/**
 * The rule `old-tags`: a heading keeps a longer spelling of its tag for as long as the help that is replaced has it.
 * These tags take only the names that are left, so the old help changes nothing else, and a second run changes nothing.
 */

import type { Heading } from "mdast";
import { layoutOf } from "../layouts/index.js";
import { keywordsOf, longName, textOfName, tidyName } from "../layouts/names.js";
import { panvimdocLayout } from "../layouts/panvimdoc.js";
import { panvimdocHeadingTag, panvimdocMappingTag } from "../layouts/panvimdoc-spelling.js";
import type { Target } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { assignedTags } from "../tree/query.js";
import { ranks, type TagRequest } from "./requests.js";
import type { TagTable } from "./table.js";

/** With and without the name of the H1, in our spelling and in panvimdoc's, and then the short layout's fuller names. */
function spellingsOfHeading(
  heading: Heading,
  above: Heading | undefined,
  page: Page,
): (string | undefined)[] {
  const { projectName } = page.settings;
  const long = [true, false].flatMap((dedupSubheadings) => {
    const settings = { ...page.settings, dedupSubheadings };
    return [
      `${projectName}-${panvimdocLayout.namesOf(heading, above, { ...page, settings })[0]}`,
      ...[false, true].map((demojify) => panvimdocHeadingTag(heading, { ...settings, demojify })),
    ];
  });
  const tidy = (each: Heading): string => tidyName(textOfName(each).slice(0, 1000), projectName);
  const nested = above ? [longName, tidy].map((nameOf) => `${nameOf(above)}-${nameOf(heading)}`) : [];
  const short = [tidy(heading), keywordsOf(tidy(heading)).join("-"), ...nested];
  return [...long, ...short.map((name) => `${projectName}-${name}`)];
}

function spellingsOf({ target, names, above, isMapping }: TagRequest, page: Page): (string | undefined)[] {
  if (isMapping && (target.type === "heading" || target.type === "term"))
    return [...names, panvimdocMappingTag(target, page.settings)];
  const heading = target.type === "anchor" ? target.data?.formerHeading : target;
  return heading?.type === "heading" ? [...spellingsOfHeading(heading, above, page), ...names] : names;
}

function keep(tag: string, target: Target, { rules }: Page, table: TagTable): boolean {
  // CTRL-] reads a question mark as any character, and would rather go to a tag with a hyphen there.
  const isHidden = tag.endsWith("?") && table.has(`${tag.slice(0, -1)}-`);
  if (isHidden || !table.claimOptional(tag)) return false;
  rules.allow("old-tags", target, `tagged ${tag}, since links to the old help may use it`);
  target.data = { ...target.data, oldTags: [...(target.data?.oldTags ?? []), tag] };
  return true;
}

/** In panvimdoc's layout, a heading or a term also has the tag that panvimdoc gives it, where ours differs. */
export function addPanvimdocTags(page: Page, requests: readonly TagRequest[], table: TagTable): void {
  const { settings, rules } = page;
  if (!layoutOf(settings).addsPanvimdocSpelling || !rules.isOn("old-tags")) return;
  const tagOf = ({ target, isMapping, rank }: TagRequest): string | undefined => {
    if ((target.type !== "heading" && target.type !== "term") || assignedTags(target).length === 0)
      return undefined;
    if (isMapping) return panvimdocMappingTag(target, settings);
    return target.type === "heading" && rank !== "new" ? panvimdocHeadingTag(target, settings) : undefined;
  };
  const found = requests.map((request) => ({ target: request.target, tag: tagOf(request) ?? "" }));
  for (const isQuestion of [false, true])
    for (const { target, tag } of found)
      if (tag && tag.endsWith("?") === isQuestion) keep(tag, target, page, table);
}

/** `requests` are all that the page made, also those of targets that no link leads to. */
export function keepOldTags(page: Page, requests: readonly TagRequest[], table: TagTable): void {
  const left = new Set([...(page.tagsOfOldHelp ?? [])].filter((tag) => !table.has(tag)));
  if (left.size === 0 || !page.rules.isOn("old-tags")) return;
  const ofTitle: TagRequest[] = page.title ? [{ target: page.title, rank: "section", names: [] }] : [];
  const places = [...ofTitle, ...requests]
    .sort((a, b) => ranks.indexOf(a.rank) - ranks.indexOf(b.rank))
    .map((request) => ({ target: request.target, spellings: spellingsOf(request, page) }));
  const take = (tag: string | undefined, target: Target): boolean =>
    tag !== undefined && left.delete(tag) && keep(tag, target, page, table);
  // Every heading tries its likeliest spelling before any tries its next.
  for (let index = 0; places.some(({ spellings }) => index < spellings.length); index++)
    for (const { target, spellings } of places) take(spellings[index], target);

  // A name that was repeated had a number.
  const numbered = new Map<string, string[]>();
  for (const tag of left) {
    const name = tag.replace(/-\d+$/, "");
    numbered.set(name, numbered.get(name) ?? []);
    numbered.get(name)?.push(tag);
  }
  for (const tags of numbered.values()) tags.sort((a, b) => b.length - a.length || (a < b ? 1 : -1));
  const seen = new Set<string | undefined>();
  for (const { target, spellings } of places)
    for (const name of new Set(spellings))
      if (seen.has(name)) take(numbered.get(name ?? "")?.pop(), target);
      else seen.add(name);
}
