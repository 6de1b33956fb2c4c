/**
 * The whole compiler. Each stage is a folder, whose index.ts lists its passes.
 *
 *   read     Markdown, HTML, includes and doc comments become one plain tree
 *   filter   the user's remark plugins change it
 *   edit     an editor's work: badges, pictures, headings, links and notes
 *   tag      one table gives out the tags, and links are pointed at them
 *   write    the tree becomes help, or Markdown for GitHub
 */

import type { Root } from "mdast";
import { type PluggableList, unified } from "unified";
import { edit, editForGithub } from "./edit/index.js";
import { type Job, read, readAdded } from "./read/index.js";
import { sortByPlace } from "./support/messages.js";
import { tag, tagForGithub } from "./tags/index.js";
import { listTags } from "./tags/list.js";
import type { TagTable } from "./tags/table.js";
import type { Page } from "./tree/page.js";
import type { MarkdownWriter } from "./write/markdown/index.js";
import { writeVimdoc } from "./write/vimdoc/index.js";

/** Reads each job as a page of one plugin, the main page first. */
export async function readPages(jobs: readonly Job[], plugins: PluggableList): Promise<Page[]> {
  const filters = unified().use(plugins).freeze();
  const pages: Page[] = [];
  for (const job of jobs) {
    const page = await read({ ...job, plugin: pages[0]?.plugin }, filters.data());
    page.tree = (await filters.run(page.tree, job.file)) as Root;
    pages.push(page);
  }
  return pages;
}

/** `takenTags` are those of the other files in the pages' folder. */
function editAndTag(pages: readonly Page[], takenTags?: ReadonlySet<string>): TagTable {
  for (const page of pages) readAdded(page);
  edit(pages);
  const table = tag(pages, takenTags);
  for (const page of pages) sortByPlace(page.file.messages);
  return table;
}

/** The help for each page. */
export function toHelp(pages: readonly Page[], takenTags?: ReadonlySet<string>): string[] {
  editAndTag(pages, takenTags);
  return pages.map(writeVimdoc);
}

/** The report of the tags that the help would have. */
export function toTagList(pages: readonly Page[], takenTags?: ReadonlySet<string>): string {
  return listTags(pages, editAndTag(pages, takenTags));
}

/** Readies a page that was read for GitHub. The caller has it written whole, or region by region. */
export async function toMarkdown(page: Page): Promise<MarkdownWriter> {
  readAdded(page, true);
  editForGithub(page);
  tagForGithub(page);
  sortByPlace(page.file.messages);
  return new (await import("./write/markdown/index.js")).MarkdownWriter(page);
}
