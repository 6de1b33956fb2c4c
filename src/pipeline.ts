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
import type { VFileMessage } from "vfile-message";
import { edit, editForGithub } from "./edit/index.js";
import { type Job, read, readAdded } from "./read/index.js";
import { explain } from "./tags/explain.js";
import { tag, tagForGithub } from "./tags/index.js";
import { listTags } from "./tags/list.js";
import type { TagTable } from "./tags/table.js";
import type { Page } from "./tree/page.js";
import { append } from "./tree/walk.js";
import type { MarkdownWriter } from "./write/markdown/index.js";
import { writeVimdoc } from "./write/vimdoc/index.js";

/** Reads each job as a page of one plugin, the main page first. */
export async function readPages(jobs: readonly Job[], plugins: PluggableList): Promise<Page[]> {
  const filters = unified().use(plugins).freeze();
  const pages: Page[] = [];
  for (const job of jobs) {
    const page = await read({ ...job, main: pages[0] }, filters.data());
    page.tree = (await filters.run(page.tree, job.file)) as Root;
    pages.push(page);
  }
  return pages;
}

/** Passes find faults in their own order. A reader wants them file by file, from the top. */
function sortByPlace(messages: VFileMessage[]): void {
  const order = new Map(
    [...new Set(messages.map((message) => message.file))].map((file, index) => [file, index]),
  );
  const rank = (message: VFileMessage): number => order.get(message.file) ?? 0;
  messages.sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}

/** Leaves the messages that are wanted, in the order of the text. */
function settleMessages({ file, rules }: Page): void {
  const shown = file.messages.splice(0).filter(rules.shows);
  sortByPlace(shown);
  append(file.messages, shown);
}

/** `takenTags` are those of the other files in the pages' folder. */
function editAndTag(pages: readonly Page[], takenTags?: ReadonlySet<string>): TagTable {
  for (const page of pages) readAdded(page);
  edit(pages);
  const table = tag(pages, takenTags);
  for (const page of pages) settleMessages(page);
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

/** The report of every decision that the help would rest on. The writer makes some too, so it runs. */
export function toExplanation(pages: readonly Page[], takenTags?: ReadonlySet<string>): string {
  const table = editAndTag(pages, takenTags);
  for (const page of pages) writeVimdoc(page);
  return pages.map((page) => explain(page, table)).join("");
}

/** Readies a page that was read for GitHub. The caller has it written whole, or region by region. */
export async function toMarkdown(page: Page): Promise<MarkdownWriter> {
  readAdded(page, true);
  editForGithub(page);
  tagForGithub(page);
  settleMessages(page);
  return new (await import("./write/markdown/index.js")).MarkdownWriter(page);
}
