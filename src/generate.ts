/** The second half of the pipeline: from the assembled tree, through the tag table, to the help text. */

import type { Root } from "mdast";
import { restoreDirectives } from "./parse/as-typed.js";
import { dropBadges } from "./passes/badges.js";
import { dropEmptyContents, placeContents } from "./passes/contents.js";
import type { PassContext } from "./passes/context.js";
import { settleEmoji } from "./passes/emoji.js";
import { settleEmptyHeadings } from "./passes/empty-headings.js";
import { flattenGalleries } from "./passes/galleries.js";
import { settleLevels } from "./passes/heading-levels.js";
import { moveUrlsBelowHeadings } from "./passes/heading-urls.js";
import { findHelpLinks } from "./passes/help-links.js";
import { listImages } from "./passes/images.js";
import { placeNotes } from "./passes/notes.js";
import { dropSpareRules } from "./passes/rules.js";
import { readWikilinks } from "./passes/wikilinks.js";
import { renderDocument } from "./render/document.js";
import { AnchorIndex } from "./tags/anchors.js";
import { assignTags } from "./tags/assign.js";
import { guardCode } from "./tags/code.js";
import { noteLegacyText } from "./tags/legacy.js";
import { resolveLinks } from "./tags/links.js";
import { append } from "./tree/walk.js";

export function generate(tree: Root, context: PassContext): string {
  const { settings, warn } = context;
  noteLegacyText(tree, settings);
  dropBadges(tree);
  settleEmoji(tree, context);
  settleEmptyHeadings(tree);
  readWikilinks(tree);
  placeContents(tree, context);
  restoreDirectives(tree);
  const title = settleLevels(tree, context);
  flattenGalleries(tree);
  const imageSection = listImages(tree);
  moveUrlsBelowHeadings(tree);
  findHelpLinks(tree);

  const index = new AnchorIndex({ ...tree, children: [...tree.children, ...imageSection] }, title?.heading);
  const links = resolveLinks(tree, index, warn);
  placeNotes(tree, context);
  append(tree.children, imageSection);
  dropEmptyContents(tree, context);
  dropSpareRules(tree);

  const table = assignTags(tree, links, title?.heading, context);
  guardCode(tree, table, warn);
  return renderDocument(tree, { ...settings, description: settings.description || title?.description || "" });
}
