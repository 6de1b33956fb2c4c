/** The third stage: fills the one table of tags, and points every link at a tag in it. Who comes first keeps a name. */
import type { Page } from "../tree/page.js";
import { guardCode } from "./code.js";
import { addTag, grant, reserveNamedTags } from "./grant.js";
import { pointLinks, wantedTest } from "./links.js";
import { TagTable } from "./table.js";
import { collectWishes } from "./wishes.js";

export function tag(page: Page): void {
  const { tree, settings, title, warn } = page;
  const table = new TagTable();
  table.claim(settings.fileTag);
  if (title) addTag(title, settings.fileTag);
  // The author's own names cannot change.
  reserveNamedTags(tree, table);
  if (settings.shortTags && table.claim(settings.projectName)) {
    tree.children.unshift({ type: "paragraph", children: [{ type: "vimTag", name: settings.projectName }] });
  }
  grant(collectWishes(tree, settings).filter(wantedTest(tree, table)), table);
  pointLinks(page, table);
  // Last, since a starred word in code is a tag only by accident.
  guardCode(tree, table, warn);
}
