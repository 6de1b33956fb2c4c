/** Automatic tags for headings: those that have none, and those whose own is too long to guess. */

import type { Heading, Nodes } from "mdast";
import { headingName, shortName } from "../../layouts/names.js";
import { placeOf } from "../../support/messages.js";
import { plainName } from "../../support/plugin-name.js";
import { tally } from "../../support/tally.js";
import { levelOf } from "../../tree/headings.js";
import type { Label } from "../../tree/nodes.js";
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
