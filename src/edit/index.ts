/** The second stage: what an editor would do to a README to make help of it. */

import type { Page, Pass } from "../tree/page.js";
import { changeBlocks, shownBlocks } from "../tree/siblings.js";
import { dropEmptyContents, dropToc, placeContents } from "./contents.js";
import { restoreDirectives } from "./directives.js";
import { settleEmoji } from "./emoji.js";
import { settleLevels } from "./heading-levels.js";
import {
  dropEmptiedHeadings,
  moveUrlsBelowHeadings,
  noteContent,
  settleEmptyHeadings,
  settleFirstBlock,
  settleSlogan,
  splitHeadingSentences,
} from "./headings.js";
import { findHelpLinks, findTypedLinks } from "./help-links.js";
import { partQuestionsFromAnswers, settleLabels } from "./labels.js";
import { resolveLinks } from "./links.js";
import { placeNotes } from "./notes.js";
import { listPages } from "./pages.js";
import { settlePaths } from "./paths.js";
import { nameAvatars } from "./pictures/avatars.js";
import { dropBadges } from "./pictures/badges.js";
import { dropPictures } from "./pictures/drop.js";
import { flattenGalleries } from "./pictures/galleries.js";
import { listImages } from "./pictures/list.js";
import { keepPromisedPictures } from "./pictures/references.js";
import { linkVideos } from "./pictures/videos.js";
import { dropNeedlessRules } from "./rules.js";
import { markSections } from "./sections.js";
import { noteStatedVersion } from "./stated-version.js";
import { settleSummaries } from "./summaries.js";
import { notePanvimdocText, noteTypedLevels } from "./typed-headings.js";
import { readWikilinks } from "./wikilinks.js";

/** Drops the paragraphs that earlier passes have emptied, so that later ones see a block's real neighbours. */
const dropBlankParagraphs: Pass = (tree) => changeBlocks(tree, shownBlocks);

const passes: readonly Pass[] = [
  // While headings still have their badges and shortcodes.
  notePanvimdocText,
  noteStatedVersion,
  settleSummaries,
  // While all pictures are still there.
  noteContent,
  linkVideos,
  nameAvatars,
  keepPromisedPictures,
  dropBadges,
  settleEmoji,
  // Badges and emoji may have been all that a heading had.
  settleEmptyHeadings,
  noteTypedLevels,
  readWikilinks,
  settleSlogan,
  // Contents written by hand are known by the levels as typed.
  placeContents,
  // `::toc` was the last directive to be claimed.
  restoreDirectives,
  settleLevels,
  listPages,
  flattenGalleries,
  // What stands beside a picture decides whether the text needs it.
  dropBlankParagraphs,
  dropPictures,
  listImages,
  dropEmptiedHeadings,
  settleFirstBlock,
  settleLabels,
  partQuestionsFromAnswers,
  moveUrlsBelowHeadings,
  findHelpLinks,
  // Every target is in place by now. Only the links that are left can become notes.
  resolveLinks,
  splitHeadingSentences,
  settlePaths,
  placeNotes,
  // Notes and pictures add headings.
  markSections,
  dropEmptyContents,
  dropNeedlessRules,
];

/** Each pass sees all pages before the next does, since links lead from one to another. */
export function edit(pages: readonly Page[]): void {
  for (const pass of passes) for (const page of pages) pass(page.tree, page, pages);
}

/** GitHub shows a README as it is, so only what it would not understand changes. */
export function editForGithub(page: Page): void {
  for (const pass of [readWikilinks, dropToc, restoreDirectives, findTypedLinks])
    pass(page.tree, page, [page]);
}
