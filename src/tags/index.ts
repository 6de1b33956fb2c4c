/** The third stage: fills the one table of tags, and points every link at a tag in it. Who comes first keeps a name. */

import type { Page } from "../tree/page.js";
import { tagDefinitions } from "./automatic/index.js";
import { guardCode } from "./code.js";
import { addTag, grant, grantSpare, reserveNamedTags } from "./grant.js";
import { pointLinks, wantedTest } from "./links.js";
import { TagTable } from "./table.js";
import { collectWishes } from "./wishes.js";

export function tag(page: Page): void {
  const { tree, settings, title, warn } = page;
  const table = new TagTable(page.neighbourTags);
  table.claim(settings.fileTag);
  if (title) addTag(title, settings.fileTag);
  // The author's own names cannot change.
  reserveNamedTags(tree, table);
  const { projectName } = settings;
  page.topTags = settings.shortTags && table.claim(projectName) ? [projectName] : [];
  grant(collectWishes(tree, settings).filter(wantedTest(tree, table)), table);
  // A starred word in code is a tag only by accident, but an automatic tag must not make it a warning.
  guardCode(tree, table, warn);
  grantSpare(page, table);
  if (settings.autoTags) {
    if (table.claimSpare(projectName)) page.topTags.push(projectName);
    tagDefinitions(page, table);
  }
  pointLinks(page, table);
}
