/** The third stage: fills the one table of tags that all pages share, and points every link at a tag in it. */
import type { Page } from "../tree/page.js";
import { addTag, assign, assignOptional, reserveNamedTags } from "./assign.js";
import { addAutomaticTags } from "./automatic/index.js";
import { guardCode } from "./code.js";
import { noticeHiddenTags } from "./hidden.js";
import { pointLinks, wantedTest } from "./links.js";
import { addPanvimdocTags, keepOldTags } from "./old-tags.js";
import { collectRequests, type TagRequest } from "./requests.js";
import { TagTable } from "./table.js";
import { checkTypedLinks } from "./typed-links.js";

/** The first to claim a name keeps it, so each step is done for all pages before the next. */
function fill(pages: readonly Page[], table: TagTable): TagRequest[][] {
  for (const { settings, title } of pages) {
    table.claim(settings.fileTag);
    if (title) addTag(title, settings.fileTag);
  }
  // The author's own names cannot change.
  for (const { tree } of pages) reserveNamedTags(tree, table);
  const requests = pages.map(collectRequests);
  assign(requests.flat().filter(wantedTest(pages, table)), table);
  for (const [index, page] of pages.entries()) addPanvimdocTags(page, requests[index] ?? [], table);
  return requests;
}

export function tag(pages: readonly Page[], takenTags?: ReadonlySet<string>): TagTable {
  const table = new TagTable(takenTags);
  const requests = fill(pages, table);
  // A starred word in code is a tag only by accident, but an automatic tag must not make it a warning.
  for (const { tree, warn } of pages) guardCode(tree, table, warn);
  for (const page of pages) assignOptional(page, table);
  addAutomaticTags(pages, table);
  for (const [index, page] of pages.entries()) keepOldTags(page, requests[index] ?? [], table);
  pointLinks(pages, table);
  checkTypedLinks(pages, table);
  noticeHiddenTags(pages, table);
  return table;
}

/** In Markdown, tags only serve the links that name them. */
export function tagForGithub(page: Page): void {
  const table = new TagTable();
  fill([page], table);
  assignOptional(page, table);
}
