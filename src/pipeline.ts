/**
 * The whole compiler. Each stage is a folder, whose index.ts lists its passes.
 *
 *   read     Markdown, HTML, includes and doc comments become one plain tree
 *   filter   the user's remark plugins change it
 *   edit     an editor's work: badges, pictures, headings, links and notes
 *   tag      one table gives out the tags, and links are pointed at them
 *   write    the tree becomes lines
 */

import type { Root } from "mdast";
import { type PluggableList, unified } from "unified";
import { edit } from "./edit/index.js";
import { type Job, parse, read, readAddedHtml } from "./read/index.js";
import { sortByPlace } from "./support/messages.js";
import { tag } from "./tags/index.js";
import type { Page } from "./tree/page.js";
import { writeVimdoc } from "./write/vimdoc/index.js";

/** Runs every stage. The job's file gets the result as its value, and the warnings. */
export async function runPipeline(job: Job, plugins: PluggableList): Promise<Page> {
  const filters = unified().use(plugins).freeze();
  const page = await read(parse(job.file, filters.data()), job, filters.data());
  page.tree = (await filters.run(page.tree, job.file)) as Root;
  page.neighbourTags = job.neighbourTags?.(page.settings);
  job.file.value = finish(page);
  return page;
}

/** The stages after the filters. A user's own processor runs the first two itself. */
export function finish(page: Page): string {
  readAddedHtml(page);
  edit(page);
  tag(page);
  const help = writeVimdoc(page);
  sortByPlace(page.file.messages);
  return help;
}
