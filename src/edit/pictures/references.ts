/** Finds the pictures that the text needs: a sentence speaks of them, or nothing else is under their caption. */

import type { Image, Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { hasScheme } from "../../tree/anchors.js";
import { paragraph } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, imagesIn, isPictures, marksIn } from "../../tree/pictures.js";
import { quote, soleChild, textOf } from "../../tree/query.js";
import { blockAfter, changeBlocks, isEmptySection } from "../../tree/siblings.js";
import { append, collect, rewrite } from "../../tree/walk.js";
import { isBadge, isIcon, isStarChart, whyDecoration } from "./kinds.js";

const leadIn =
  /([:：]|\b(below|like this|like so|(this|following|a|the)( \w+)? (diagram|screenshot|picture|image|gif|demo)\b[^.]*)[.!]?)$/;
const pointingBack =
  /\b(?:(above|this|in the) (screenshot|picture|image|gif|video)|(screenshot|picture|image|gif|video) above)\b/i;

function isLeadIn(node: RootContent | undefined): boolean {
  const said = node?.type === "paragraph" ? textOf(node).trimEnd() : "";
  return leadIn.test(said.slice(-90)) || /^(Below|Here) (is|are) [^.]*\.?$/.test(said.slice(0, 200));
}

export function pointsBack(node: RootContent | undefined): boolean {
  return node?.type === "paragraph" && pointingBack.test(textOf(node).slice(0, 200));
}

/** Whether a block speaks of the pictures above it, or is their caption: a short line in italics, in brackets or in lower case. */
function isAboutAbove(node: RootContent | undefined): boolean {
  if (node?.type !== "paragraph") return false;
  const said = textOf(node);
  const isCaption = soleChild(node)?.type === "emphasis" || /^\(.*\)$|^[a-z]+ .*\w$/s.test(said.trim());
  return (isCaption && said.length <= 160) || pointsBack(node);
}

/** Whether a block only names the pictures under it, if `after` follows those. */
function isCaptionAbove(node: RootContent | undefined, after: RootContent | undefined): boolean {
  if (node?.type === "heading") return isEmptySection(node, after);
  if (node?.type === "label" || node?.type === "term") return !after;
  return node?.type === "paragraph" && soleChild(node)?.type === "strong";
}

function isPictureBlock(node: RootContent | undefined): boolean {
  return node?.type === "paragraph" && isPictures(node);
}

/** Whether the pictures from `first` to `last` take turns with short captions. */
function isInGallery(blocks: readonly RootContent[], first: number, last: number): boolean {
  const isShortText = (node: RootContent | undefined): boolean =>
    node?.type === "paragraph" && !isPictureBlock(node) && textOf(node).length < 240;
  const past = (at: number, step: number): number => (blocks[at]?.type === "thematicBreak" ? at + step : at);
  const next = past(last + 1, 1);
  const isNextPair = isShortText(blocks[next]) && isPictureBlock(blocks[next + 1]);
  return isShortText(blocks[first - 1]) && (isNextPair || isPictureBlock(blocks[past(first - 2, -1)]));
}

/** `isNeeded` says that the text would be incomplete without the pictures. */
type Replace = (run: RootContent[], isNeeded: boolean, before: RootContent | undefined) => RootContent[];

/** Hands each run of paragraphs that hold only pictures to `replace`. */
export function replacePictureRuns(tree: Root, replace: Replace): void {
  changeBlocks(tree, (children) => {
    const result: RootContent[] = [];
    let run: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      (isPictureBlock(node) ? run : result).push(node);
      if (run.length === 0 || isPictureBlock(children[index + 1])) continue;
      const [before, after] = [result.at(-1), blockAfter(children, index)];
      const isSpokenOf = isLeadIn(before) || isCaptionAbove(before, after) || isAboutAbove(after);
      const isNeeded = isSpokenOf || isInGallery(children, index + 1 - run.length, index);
      append(result, replace(run, isNeeded, before));
      run = [];
    }
    return result;
  });
}

/** Pictures that end a paragraph after a colon are a paragraph of their own. An icon there is a word. */
function splitOffPictures(node: Paragraph): RootContent[] | undefined {
  const end = node.children.findLastIndex((child) => !hasNoText(child)) + 1;
  if (end === 0 || end === node.children.length) return undefined;
  const said = { ...node, children: node.children.slice(0, end) };
  const shown = paragraph(node.children.slice(end));
  const isWord = collect(shown, "image").every(isIcon);
  return isPictures(shown) && !isWord && isLeadIn(said) ? [said, shown] : undefined;
}

/** More than this many buttons are a row of badges, whatever stands above them. */
const mostButtons = 3;

/** A button or a chart that the text needs becomes the link that it was, or stays as a picture. */
export function keepPromisedPictures(tree: Root, { rules }: Page): void {
  if (collect(tree, "image").length === 0) return;
  rewrite(tree, (node) => (node.type === "paragraph" ? splitOffPictures(node) : undefined));
  const wouldGo = (image: Image): boolean =>
    isBadge(image) ? rules.isOn("badges") : whyDecoration(image) !== undefined && rules.isOn("decorations");
  const title = tree.children.find((node) => node.type === "heading");
  replacePictureRuns(tree, (run, isNeeded, before) => {
    const images = imagesIn(run);
    const isSection = isNeeded && before?.type === "heading" && before !== title;
    const isAskedFor =
      before?.type === "paragraph" && /coffee|donat|sponsor|to support/i.test(textOf(before).slice(0, 300));
    const isPromised = isLeadIn(before) || ((isSection || isAskedFor) && images.length <= mostButtons);
    if (!isPromised || !images.every(wouldGo) || images.every(isStarChart)) return run;
    const links = run.flatMap((node) => collect(node, "link")).filter((link) => hasScheme(link.url));
    if (links.length === 0) {
      for (const image of images) image.data = { ...image.data, isPromised: true };
      return run;
    }
    for (const image of images) {
      const reason = `dropped the picture ${quote(image)} but kept its link, since it is a button`;
      rules.allow(isBadge(image) ? "badges" : "decorations", image, reason);
    }
    const urls = links.flatMap((link): PhrasingContent[] => [{ ...link, children: [] }, { type: "break" }]);
    return [paragraph([...marksIn(run), ...urls])];
  });
}
