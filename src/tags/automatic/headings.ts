/** Automatic tags for the project and for headings. */

import type { Nodes } from "mdast";
import { headingName, longName, shortName, textOfName } from "../../layouts/names.js";
import { placeOf } from "../../support/messages.js";
import { tally } from "../../support/tally.js";
import { levelOf } from "../../tree/headings.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, quote, textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isSpellingOf, plainName } from "../../vim/plugin-name.js";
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
  const isAtTop = (name: string): unknown => topTags?.some((tag) => tag.toLowerCase() === name.toLowerCase());
  for (const name of new Set([projectName, plain, ...others]))
    if (!isAtTop(name) && claims.claim(wishFor(page, tree, name, "project", reason))) topTags?.push(name);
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

/** Each H3 and `<summary>` that has no tag and a name of its own. */
export function tagTopics(page: Page, claims: Claims): void {
  const { tree, settings } = page;
  const all = collect(tree, "heading", "label");
  const nodes = all.filter((node) => node.type === "heading" || node.data?.isSummary);
  const names = nodes.map((node) =>
    shortName(node.type === "heading" ? textOfName(node) : textOf(node), settings.projectName),
  );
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

/** In panvimdoc's layout, an H2 below the title also gets `PROJECT-name`, if its own tag does not end so. */
export function addShortTags(page: Page, plugin: Plugin, claims: Claims): void {
  const headings = collect(page.tree, "heading").filter(({ data }) => !data?.origin);
  const [title, more] = headings.filter(({ depth }) => depth === 1);
  if (page.settings.shortTags || !title || more || !(plugin.name.isIn(textOf(title)) || headings.length > 4))
    return;
  for (const holder of headings.filter(({ depth }) => depth === 2)) {
    const [own = "", tag] = [assignedTags(holder)[0], `${page.settings.projectName}-${longName(holder)}`];
    const isNamed = own.endsWith(`-${longName(holder)}`) && /[\p{L}\d]/u.test(textOf(holder));
    if (!isNamed || own.endsWith(tag) || claims.obstacleTo(tag)) continue;
    // As the first tag, it is the one that the contents and links use.
    if (claims.claim(wishFor(page, holder, tag, "short-heading", `:help would not find ${own} by that name`)))
      holder.data = { ...holder.data, tags: [tag, ...assignedTags(holder)] };
  }
}
