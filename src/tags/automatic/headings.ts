/** Automatic tags for headings: those that have none, and those whose own is too long to guess. */

import type { Heading, Nodes } from "mdast";
import type { PluginName } from "../../support/plugin-name.js";
import { levelOf } from "../../tree/headings.js";
import type { Label } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { headingName } from "../names.js";

export interface HeadingTag {
  holder: Nodes;
  tag: string;
  rule: string;
}

function nameOf(node: Heading | Label): string {
  return headingName(
    ((node.type === "heading" && node.data?.name) || textOf(node)).replace(
      /^\s*(\d+[.)] |[\u2190-\u2bff]\ufe0f?)|[:：.]+\s*$/g,
      "",
    ),
  );
}

/** Each H3 and `<summary>` that has no tag and a name of its own. */
export function topicTags({ tree, settings }: Page): HeadingTag[] {
  const nodes = collect(tree, "heading", "label").filter(
    (node) => node.type === "heading" || node.data?.isSummary,
  );
  const names = nodes.map(nameOf);
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return nodes.flatMap((holder, index) => {
    const name = names[index] as string;
    const tag = `${settings.projectName}-${name}`;
    const isTopic = holder.type === "label" || (levelOf(holder) === 3 && !holder.data?.isTagOnly);
    const isUntagged = assignedTags(holder).length === 0 && collect(holder, "vimTag").length === 0;
    const isUsable = counts.get(name) === 1 && /\w|[^ -~]/.test(name) && tag.length + 2 <= settings.width;
    return isTopic && isUntagged && isUsable ? { holder, tag, rule: "topic" } : [];
  });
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
function hasLoneTitle(headings: readonly Heading[], { settings, plugin }: Page, name: PluginName): boolean {
  const [title, other] = headings.filter(
    ({ depth, data }) => depth === 1 && !data?.origin && !data?.isTagOnly,
  );
  if (!title || other) return !other;
  return (
    settings.projectName !== plugin ||
    name.isIn(textOf(title)) ||
    headings.filter(({ depth }) => depth === 2).length > 3
  );
}

/**
 * `PROJECT-name` for each H2 below a lone title, where `:help` would not find it by that. It finds any part
 * of a tag, but prefers a tag that starts with what was typed. `allTags` are in order.
 */
export function shortTags(page: Page, allTags: readonly string[], plugin: PluginName): HeadingTag[] {
  const { tree, settings } = page;
  const headings = collect(tree, "heading").filter(({ data }) => data?.origin !== "generated");
  if (!hasLoneTitle(headings, page, plugin)) return [];
  return headings.flatMap((holder) => {
    const [own] = assignedTags(holder);
    if (holder.depth !== 2 || holder.data?.isTagOnly || !own || holder.data?.wantedTags) return [];
    const name = headingName(holder.data?.name ?? textOf(holder));
    const tag = `${settings.projectName}-${name}`;
    const isFound = own.endsWith(tag) && !hasStart(allTags, tag);
    return name && own.endsWith(`-${name}`) && !isFound ? { holder, tag, rule: "short-heading" } : [];
  });
}
