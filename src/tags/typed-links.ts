/** Checks the links that the author typed. Those that carry the plugin's name must lead into its help. */

import type { Nodes, PhrasingContent } from "mdast";
import { notice } from "../rules/warnings.js";
import { suggest } from "../support/messages.js";
import type { Page } from "../tree/page.js";
import { collect, rewrite } from "../tree/walk.js";
import { isEditorTag } from "../vim/editor-tags.js";
import { PluginName } from "../vim/plugin-name.js";
import type { TagTable } from "./table.js";

/** Each of these links is compared with every tag, so only the first are. */
const mostCompared = 200;

/** The one tag that says the same after the plugin's name, as `demo.nvim-options` does for `demo-options`. */
function respelled(tag: string, tags: readonly string[], name: PluginName): string | undefined {
  const topic = name.restOf(tag);
  const found = topic ? tags.filter((other) => name.restOf(other) === topic) : [];
  return found.sort((a, b) => a.length - b.length)[0];
}

export function checkTypedLinks(pages: readonly Page[], table: TagTable): void {
  const name = new PluginName(pages[0]?.plugin ?? "");
  let [known, compared]: [string[] | undefined, number] = [undefined, 0];
  for (const { tree, settings, plugin, warn, file, rules } of pages) {
    const dead = new Map<Nodes, PhrasingContent[]>();
    for (const link of collect(tree, "helpLink")) {
      const { tag } = link;
      if (link.data?.target || table.isKnown(tag)) continue;
      const isPrefixed = [plugin, settings.projectName].some((prefix) => tag.startsWith(`${prefix}-`));
      // Options and keys are the editor's.
      if (!isPrefixed && (!name.starts(tag) || /^['+-]|^<(?!plug>)/i.test(tag) || isEditorTag(tag))) continue;
      known ??= table.knownNames();
      const candidates = compared++ < mostCompared ? known : [];
      // `:help` finds any part of a tag, in any case.
      const lower = tag.toLowerCase();
      if (candidates.some((other) => other.toLowerCase().includes(lower))) continue;
      const meant = respelled(tag, candidates, name);
      if (
        meant &&
        rules.allow("guessed-links", link, `led the link ${tag} to ${meant}, which says the same`)
      ) {
        link.tag = meant;
        continue;
      }
      const reason = `this help defines no tag "${tag}"${suggest(tag, candidates)}`;
      if (isPrefixed) warn(link, reason, "unknown-tag").actual = tag;
      else if (candidates.length > 0)
        file.messages.push(Object.assign(notice(link, reason, "unknown-tag"), { actual: tag }));
      // A command that would be a dead link stays as it was typed.
      const { typed, words = [] } = (candidates.length > 0 && link.data) || {};
      if (typed) for (const node of [...words, link]) dead.set(node, node === link ? [typed] : []);
    }
    if (dead.size > 0) rewrite(tree, (node) => dead.get(node));
  }
}
