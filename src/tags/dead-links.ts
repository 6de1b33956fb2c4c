/** Checks the links that the author typed. Those that carry the plugin's name must lead into its help. */

import { suggest } from "../support/messages.js";
import type { Page } from "../tree/page.js";
import { collect } from "../tree/walk.js";
import { isEditorTag } from "../vim/editor-tags.js";
import { PluginName } from "./automatic/plugin-name.js";
import type { TagTable } from "./table.js";

/** Each of these links is compared with every tag, so only the first are. */
const mostCompared = 200;

export function warnOfDeadLinks(pages: readonly Page[], table: TagTable): void {
  const name = new PluginName(pages[0]?.plugin ?? "");
  let [known, compared]: [string[] | undefined, number] = [undefined, 0];
  for (const { tree, settings, plugin, warn } of pages) {
    for (const link of collect(tree, "helpLink")) {
      const { tag } = link;
      if (link.data?.target || table.isKnown(tag)) continue;
      const isPrefixed = [plugin, settings.projectName].some((prefix) => tag.startsWith(`${prefix}-`));
      // Options and keys are the editor's.
      if (!isPrefixed && (!name.starts(tag) || /^['+-]|^<(?!plug>)/i.test(tag) || isEditorTag(tag))) continue;
      known ??= table.knownNames();
      const candidates = compared++ < mostCompared ? known : undefined;
      // `:help` finds any part of a tag, in any case.
      const lower = tag.toLowerCase();
      if (!isPrefixed && (candidates?.some((other) => other.toLowerCase().includes(lower)) ?? true)) continue;
      warn(link, `this help defines no tag "${tag}"${suggest(tag, candidates ?? [])}`, "unknown-tag").actual =
        tag;
    }
  }
}
