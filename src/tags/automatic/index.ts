/** Tags for the commands, functions, options and other names that a document defines. They take only what is free. */

import type { Nodes, Parent, PhrasingContent, Root } from "mdast";
import { escapeRegExp } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, holdsPhrasing, isBlank } from "../../tree/query.js";
import { collect, walk } from "../../tree/walk.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import { isDefinable } from "../../vim/syntax.js";
import { addTag } from "../assign.js";
import type { TagTable } from "../table.js";
import type { Defined } from "./kinds.js";
import { definedBy } from "./kinds.js";
import type { Lead } from "./leads.js";
import { findLeads } from "./leads.js";

/** Returns the test of whether a name holds the plugin's as whole words: `:DemoOpen` does, and `:Demolish` does not. */
function ownTest(projectName: string): (name: string) => boolean {
  const stem = projectName
    .replace(/^n?vim-|[.-](n?vim|lua)\b.*/gi, "")
    .toLowerCase()
    .replace(/[\W_]/g, "");
  return (name) => {
    const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
    let ends = new Set<number>();
    return words.some((word) => {
      ends = new Set([0, ...ends].filter((at) => stem.startsWith(word, at)).map((at) => at + word.length));
      return ends.has(stem.length);
    });
  };
}

/** A heading says more than a row. Of `:Demo open` and `:Demo close`, neither is about `:Demo` itself, so the first will do. */
function fullness({ form, text, after, size }: Lead, { kind }: Defined): number {
  const isVariant = kind === "command" && /^\S+ [A-Za-z/]/.test(text);
  return (form === "heading" ? 200 : 0) + (isVariant ? 0 : 1 + after.length + size);
}

/** In a row or an item, a name that equals its tag becomes the tag. Returns whether it could. */
function tagInPlace({ form, line }: Lead, tag: string): boolean {
  const [first, ...rest] = line.children;
  const name = first?.type === "strong" && first.children.length === 1 ? first.children[0] : first;
  if (form === "heading" || (name?.type !== "inlineCode" && name?.type !== "text")) return false;
  const [next] = rest;
  const [, args] = new RegExp(`^${escapeRegExp(tag)}(?:$| +(.*))`, "s").exec(name.value) ?? [undefined, null];
  // A tag must have a blank after it, so a colon there becomes a dash.
  const isApart =
    args || !next || next.type === "break" || (next.type === "text" && /^:?(\s|$)/.test(next.value));
  // With nothing else in it, an item would be a line of tags.
  if (args === null || !isApart || (form === "item" && !args && rest.every(isBlank))) return false;
  if (!args && next?.type === "text") next.value = next.value.replace(/^:$/, "").replace(/^:/, " -");
  line.children = [{ type: "vimTag", name: tag }, ...(args ? [{ ...name, value: args }] : []), ...rest];
  return true;
}

/** Makes a link of each code span that is a tag, but not in the line that defines it. */
function linkMentions(tree: Root, lines: ReadonlyMap<string, Parent>): void {
  walk(tree, (line) => {
    if (line.type !== "paragraph" && line.type !== "tableCell") return !holdsPhrasing(line);
    line.children = line.children.map((node, index): PhrasingContent => {
      const before = line.children[index - 1];
      // Neovim sees no link that touches the text before it.
      const isApart =
        !before ||
        before.type === "break" ||
        (before.type === "text" && /[\s([/,]/.test(before.value.slice(-1)));
      const isMention = node.type === "inlineCode" && isApart && (lines.get(node.value) ?? line) !== line;
      return isMention ? { type: "helpLink", tag: node.value, position: node.position } : node;
    });
    return true;
  });
}

/** Whether `:help` finds a name at a node already, or the author has chosen the node's tag. */
function isTaggedAs(holder: Nodes, name: string): boolean {
  const named = collect(holder, "vimTag");
  const tags = [...assignedTags(holder), ...named.map((node) => node.name)];
  return (
    (holder.type === "heading" && holder.data?.hasDocName) ||
    named.some((node) => node.isSole) ||
    tags.some((tag) => `-${tag}`.toLowerCase().endsWith(`-${name.toLowerCase()}`))
  );
}

export function tagDefinitions(pages: readonly Page[], table: TagTable): void {
  for (const { settings, topTags } of pages)
    if (table.claimIfUnused(settings.projectName)) topTags?.push(settings.projectName);
  const plugin = pages[0]?.plugin ?? "";
  const isOwn = ownTest(plugin);
  const fullest = new Map<string, [Lead, Defined]>();
  for (const lead of pages.flatMap(({ tree }) => findLeads(tree))) {
    const defined = definedBy(lead, isOwn);
    const best = defined && fullest.get(defined.name);
    if (defined && (!best || fullness(lead, defined) > fullness(...best)))
      fullest.set(defined.name, [lead, defined]);
  }
  const lines = new Map<string, Parent>();
  for (const [name, [lead, { kind }]] of fullest) {
    // A table of the editor's own highlight groups defines none of them.
    if (kind === "highlight" && isEditorTag(name)) continue;
    const isPrefixed = !isOwn(name) || (kind === "option" && !/[._]/.test(name));
    const tag = isPrefixed ? `${plugin}-${name}` : name;
    if (isPrefixed && isTaggedAs(lead.holder, name)) continue;
    if (/^(vim[.:]|nvim_)/.test(name) || !isDefinable(tag)) continue;
    if (table.claimIfUnused(tag) && !tagInPlace(lead, tag)) addTag(lead.holder, tag);
    if (table.has(tag)) lines.set(tag, lead.line);
  }
  if (lines.size > 0) for (const { tree } of pages) linkMentions(tree, lines);
}
