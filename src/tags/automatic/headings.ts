/** Automatic tags for headings: those that have none, and those whose own is too long to guess. */

import type { Heading, Nodes } from "mdast";
import { headingName, shortName, textOfName, withoutOrnaments } from "../../layouts/names.js";
import { placeOf } from "../../support/messages.js";
import { type PluginName, plainName } from "../../support/plugin-name.js";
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
import type { Evidence } from "./examples.js";
import { isOwn } from "./own.js";
import { spelledAtStart } from "./spellings.js";

function wishFor(page: Page, node: Nodes, tag: string, rule: string, reason: string): Wish {
  return { tag, id: "heading-tags", rule, page, place: placeOf(node), reason };
}

/** `{#id}` gives `PROJECT-id`, unless it spells one of the plugin's own names, as `{#:DemoOpen}` does. */
export function tagProjectAndIds(page: Page, evidence: Evidence, claims: Claims): void {
  const { tree, settings, topTags } = page;
  const { projectName } = settings;
  // A page of `demo.nvim` is `demo.nvim-keys`, and its plain name is `demo-keys`.
  const rest = projectName.startsWith(page.plugin) ? projectName.slice(page.plugin.length) : undefined;
  const plain = rest !== undefined && /^([-._]|$)/.test(rest) ? plainName(page.plugin) + rest : projectName;
  const reason = `it is the ${rest === "" ? "project" : "page"}'s name`;
  // Without its plain name, `:help demo` would open the shortest tag that starts so.
  // The README may send its reader to `:help vim-demo`.
  const cited =
    rest === ""
      ? collect(tree, "helpLink")
          .map(({ tag }) => tag)
          .filter((tag) => tag.replace(/^n?vim-?|[.-]n?vim$/g, "") === plain)
      : [];
  for (const name of new Set([projectName, plain, ...cited]))
    if (!topTags?.includes(name) && claims.claim(wishFor(page, tree, name, "project", reason)))
      topTags?.push(name);
  for (const node of collect(tree, "heading", "term")) {
    const id = node.data?.id;
    if (id === undefined) continue;
    const spelled = spelledAtStart(id, evidence.modules);
    const name = spelled?.name === id ? id : headingName(id);
    const isWhole = name.startsWith(`${projectName}-`) || (spelled && isOwn(spelled, evidence));
    const tag = isWhole ? name : `${projectName}-${name}`;
    if (name && claims.claim(wishFor(page, node, tag, "id", "the heading has this id"))) addTag(node, tag);
  }
}

function nameOf(node: Heading | Label, page: Page): string {
  const text = (node.type === "heading" && node.data?.name) || textOf(node);
  return shortName(text, page.settings.projectName);
}

const usualSection = /^(config(uration)?|setup|usage|options|mappings|keymaps|commands|installation)$/;

/** Each H3 and `<summary>` that has no tag and a name of its own. */
export function tagTopics(page: Page, claims: Claims): void {
  const { tree, settings } = page;
  const nodes = collect(tree, "heading", "label").filter(
    (node) => node.type === "heading" || node.data?.isSummary,
  );
  const names = nodes.map((node) => nameOf(node, page));
  const counts = tally(names);
  const isOthers = (index: number): boolean =>
    usualSection.test(names[index] ?? "") &&
    /telescope|fzf|lualine|integrat/i.test(
      textOf(
        nodes
          .slice(Math.max(0, index - 30), index)
          .filter((node) => node.type === "heading" && levelOf(node) < 3)
          .slice(-1),
      ),
    );
  for (const [index, holder] of nodes.entries()) {
    const name = names[index] as string;
    const tag = `${settings.projectName}-${name}`;
    const isTopic = holder.type === "label" ? !/^examples?(-code.*)?$/.test(name) : levelOf(holder) === 3;
    const isTagged = assignedTags(holder).length > 0 || collect(holder, "vimTag").length > 0;
    const isQuestion = holder.type === "heading" && holder.data?.isQuestion;
    if (!isTopic || isTagged || isQuestion || !/\w|[^ -~]/.test(name)) continue;
    const wish = wishFor(page, holder, tag, "topic", "this heading has a name of its own and no other tag");
    if (counts.get(name) !== 1) claims.refuse(wish, quote(holder), "another heading has the same name");
    else if (isOthers(index))
      claims.refuse(wish, quote(holder), "it would pass for the plugin's own section of that name");
    else if (tag.length + 2 > settings.width) claims.refuse(wish, quote(holder), "it is too long for a tag");
    else if (claims.claim(wish)) addTag(holder, tag);
  }
}

/** A heading that is a name, such as `:DemoOpen [dir]`, needs no tag from its text beside that of the name. */
export function dropTextTags(pages: readonly Page[], names: readonly Wanted[], table: TagTable): void {
  const linked = new Set(pages.flatMap(({ tree }) => collect(tree, "helpLink").map(({ tag }) => tag)));
  for (const { holder, page, standing, tag } of names) {
    const [first = "", ...others] = assignedTags(holder);
    const isFromText = holder.type === "heading" && !holder.data?.wantedTags && !table.origins.has(first);
    if (standing !== "heading" || !isFromText || !others.includes(tag) || linked.has(first)) continue;
    if (!page.settings.shortTags || holder.data?.isMapping) continue;
    table.release(first);
    holder.data = { ...holder.data, tags: others };
  }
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
