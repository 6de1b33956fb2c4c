import { notice } from "../rules/warnings.js";
import type { Page } from "../tree/page.js";
import { isListedByEditor } from "../vim/editor-tags.js";
import { tagsOfPage } from "./list.js";
import type { TagTable } from "./table.js";

/** A plugin's help comes before the editor's in the search for a tag, so one name can hide a page of the editor's. */
export function noticeHiddenTags(pages: readonly Page[], table: TagTable): void {
  const hiding = new Set(table.names().filter(isListedByEditor));
  for (const page of hiding.size > 0 ? pages : [])
    for (const [tag, { place }] of tagsOfPage(page)) {
      const reason = `the editor's own help has the tag "${tag}" too, so \`:help ${tag}\` will no longer open that`;
      if (hiding.has(tag)) page.file.messages.push(notice(place, reason, "hides-editor-tag"));
    }
}
