/** Names the tags that a run removes, since links to them will break. */

import type { VFileMessage } from "vfile-message";
import { isPlainTag } from "../layouts/panvimdoc-spelling.js";
import { noticeTo, warnTo } from "../rules/warnings.js";
import { tagNames } from "../vim/syntax.js";
import type { Change } from "./changes.js";

/** GitHub cuts a long annotation short, so many tags take several messages. */
const tagsInOneMessage = 20;

export function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}

/** The tags of a generated help that people may have linked to: those that the contents list, but for the list of pictures. */
function listedTags(help: string): Set<string> {
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm)?.filter((tag) => isPlainTag(tag)));
  listed.delete([...help.matchAll(/^(?:\d+\. )?Links +\*(\S+)\*$/gm)].at(-1)?.[1] ?? "");
  return listed;
}

/** `kept` are the tags that the folder will have. In a help made by hand, any tag is meant for links. */
export function reportRemovedTags(change: Change, kept: ReadonlySet<string>, messages: VFileMessage[]): void {
  const { path, old = "", replacesWork } = change;
  const gone = [...new Set(tagNames(old))].filter((tag) => !kept.has(tag));
  if (gone.length === 0) return;
  const linked = replacesWork ? new Set(gone) : listedTags(old);
  for (const isWarning of [true, false]) {
    const tags = gone.filter((tag) => linked.has(tag) === isWarning);
    for (let start = 0; start < tags.length; start += tagsInOneMessage) {
      const named = quoted(tags.slice(start, start + tagsInOneMessage));
      const reason = `this run ${start > 0 ? "also " : ""}removes ${tags.length > 1 ? "tags" : "a tag"} that the old file had: ${named}`;
      const remedy = "to accept that, run once without --strict, or with --disable removed-tag";
      if (isWarning) warnTo(messages)({ path }, `${reason}; ${remedy}`, "removed-tag");
      else noticeTo(messages)({ path }, reason, "removed-tag");
    }
  }
}
