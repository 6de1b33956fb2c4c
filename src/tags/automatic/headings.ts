/** Automatic tags for headings: those that have none, and those whose own is too long to guess. */

import type { Heading, Nodes } from "mdast";
import { headingName, shortName, textOfName, withoutOrnaments } from "../../layouts/names.js";
import { placeOf } from "../../support/messages.js";
import { isSpellingOf, type PluginName, plainName } from "../../support/plugin-name.js";
import { tally } from "../../support/tally.js";
import { levelOf } from "../../tree/headings.js";
import type { Label } from "../../tree/nodes.js";
import { loneTitle } from "../../tree/outline.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, quote, textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { addTag } from "../assign.js";
import type { TagTable } from "../table.js";
import type { Claims, Wanted, Wish } from "./claims.js";
import { hasPluginName } from "./owners.js";
import type { Plugin } from "./plugin.js";
import { spelledAtStart } from "./spellings.js";

function wishFor(page: Page, node: Nodes, tag: string, rule: string, reason: string): Wish {
  return { tag, id: "heading-tags", rule, page, place: placeOf(node), reason };
}

/** `:help` finds the plugin by the project's name, its repository's and its module's, in each spelling. */
export function tagProject(page: Page, plugin: Plugin, claims: Claims): void {
  const { tree, settings, topTags } = page;
  const { projectName, names } = settings;
  // A page of `demo.nvim` is `demo.nvim-keys`, and its plain name is `demo-keys`.
  const rest = projectName.startsWith(page.plugin) ? projectName.slice(page.plugin.length) : undefined;
  // Without its plain name, `:help demo` would open the shortest tag that starts so.
  const plain = rest !== undefined && /^([-._]|$)/.test(rest) ? plainName(page.plugin) + rest : projectName;
  const cited = [plugin.mainModule ?? "", ...names, ...collect(tree, "helpLink").map(({ tag }) => tag)];
  const others =
    rest === "" ? [...plugin.repositories, ...cited.filter((name) => isSpellingOf(name, projectName))] : [];
  const reason = `it is the ${rest === "" ? "project" : "page"}'s name`;
  // `:help` ignores case.
  for (const name of new Set([projectName, plain, ...others]))
    if (
      !topTags?.some((tag) => tag.toLowerCase() === name.toLowerCase()) &&
      claims.claim(wishFor(page, tree, name, "project", reason))
    )
      topTags?.push(name);
}

/** `{#id}` gives `PROJECT-id`, unless it spells one of the plugin's own names, as `{#:DemoOpen}` does. */
export function tagIds(page: Page, plugin: Plugin, claims: Claims): void {
  const { tree, settings } = page;
  const { projectName } = settings;
  for (const node of collect(tree, "heading", "term")) {
    const id = node.data?.id;
    if (id === undefined) continue;
    const spelled = spelledAtStart(id, plugin.modules);
    const name = spelled?.name === id ? id : headingName(id);
    const isWhole = name.startsWith(`${projectName}-`) || (spelled && hasPluginName(spelled, plugin));
    const tag = isWhole ? name : `${projectName}-${name}`;
    if (name && claims.claim(wishFor(page, node, tag, "id", "the heading has this id"))) addTag(node, tag);
  }
}

function nameOf(node: Heading | Label, page: Page): string {
  const text = (node.type === "heading" && node.data?.name) || textOf(node);
  return shortName(text, page.settings.projectName);
}

/** Each H3 and `<summary>` that has no tag and a name of its own. */
export function tagTopics(page: Page, claims: Claims): void {
  const { tree, settings } = page;
  const nodes = collect(tree, "heading", "label").filter(
    (node) => node.type === "heading" || node.data?.isSummary,
  );
  const names = nodes.map((node) => nameOf(node, page));
  const counts = tally(names);
  for (const [index, holder] of nodes.entries()) {
    const name = names[index] as string;
    const tag = `${settings.projectName}-${name}`;
    const isTopic = holder.type === "label" ? !/^examples?(-code.*)?$/.test(name) : levelOf(holder) === 3;
    const isTagged = assignedTags(holder).length > 0 || collect(holder, "vimTag").length > 0;
    const isQuestion = holder.type === "heading" && holder.data?.isQuestion;
    if (!isTopic || isTagged || isQuestion || !/\w|[^ -~]/.test(name)) continue;
    const wish = wishFor(page, holder, tag, "topic", "this heading has a name of its own and no other tag");
    if (counts.get(name) !== 1) claims.refuse(wish, quote(holder), "another heading has the same name");
    else if (tag.length + 2 > settings.width) claims.refuse(wish, quote(holder), "it is too long for a tag");
    else if (claims.claim(wish)) addTag(holder, tag);
  }
}

/** A heading or a term that is a name needs no tag from its text as well. panvimdoc's layout and `docmapping` keep theirs. */
export function dropTextTag({ holder, page }: Wanted, linked: ReadonlySet<string>, table: TagTable): void {
  const [first, more] = assignedTags(holder);
  if (!first || more || table.origins.has(first) || linked.has(first) || !page.settings.shortTags) return;
  if (holder.type === "heading" ? holder.data?.wantedTags || holder.data?.isMapping : holder.type !== "term")
    return;
  table.release(first);
  holder.data = { ...holder.data, tags: [] };
}

/** Whether one of some sorted texts starts with `start`. */
function hasStart(sorted: readonly string[], start: string): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < start) low = middle + 1;
    else high = middle;
  }
  return sorted[low]?.startsWith(start) === true;
}

/** A lone H1 is a title if it names the plugin, heads one of several pages, or stands over many sections. */
function hasTitle(headings: readonly Heading[], { settings, plugin }: Page, name: PluginName): boolean {
  const title = loneTitle(headings.filter(({ depth, data }) => depth === 1 && !data?.origin));
  const sections = headings.filter(({ depth }) => depth === 2);
  return (
    title !== undefined &&
    (settings.projectName !== plugin || name.isIn(textOf(title)) || sections.length > 3)
  );
}

/**
 * In panvimdoc's layout, `PROJECT-name` for each H2 below a lone title, where `:help` would not find it by that. It finds any part
 * of a tag, but prefers a tag that starts with what was typed.
 */
export function addShortTags(
  pages: readonly Page[],
  table: TagTable,
  plugin: PluginName,
  claims: Claims,
): void {
  const allTags = table.names().sort();
  for (const page of pages) {
    const headings = collect(page.tree, "heading").filter(({ data }) => data?.origin !== "generated");
    for (const holder of hasTitle(headings, page, plugin) ? headings : []) {
      const [own] = assignedTags(holder);
      if (holder.depth !== 2 || !own || holder.data?.wantedTags) continue;
      const name = headingName(withoutOrnaments(textOfName(holder)));
      const tag = `${page.settings.projectName}-${name}`;
      const isFound = own.endsWith(tag) && !hasStart(allTags, tag);
      if (!name || !own.endsWith(`-${name}`) || isFound || claims.obstacleTo(tag)) continue;
      // As the first tag, it is the one that the contents and links use.
      if (
        claims.claim(wishFor(page, holder, tag, "short-heading", `:help would not find ${own} by that name`))
      )
        holder.data = { ...holder.data, tags: [tag, ...assignedTags(holder)] };
    }
  }
}
