/** Finds the pictures that the text needs: a sentence speaks of them, or nothing else is under their caption. */

import type { Image, Nodes, Paragraph, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { hasScheme } from "../../tree/anchors.js";
import { paragraph } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { holdsBlocks, isBlank, quote, textOf } from "../../tree/query.js";
import { blockAfter, isEmptySection } from "../../tree/siblings.js";
import { append, collect, rewrite, walk } from "../../tree/walk.js";
import { isBadge, isIcon, isStarChart, whyDecoration } from "./kinds.js";

/** A heading over pictures, whatever else follows them. */
const gallery = /^\W*(\w+ )?([Ss]creen ?(shot|cast)s?|[Ss]howcase|[Gg]allery)\W*$|^\W*(Demos?|Preview)\W*$/;

function isLeadIn(node: RootContent | undefined): boolean {
  if (node?.type !== "paragraph") return false;
  return (
    /^(Below|Here) (is|are) [^.]*\.?$/.test(textOf(node).slice(0, 200)) ||
    /([:：]|\b(below|like this|like so|(this|following|a|the)( \w+)? (diagram|screenshot|picture|image|gif|demo)\b[^.]*)[.!]?)$/.test(
      textOf(node).trimEnd().slice(-90),
    )
  );
}

function pointsBack(node: RootContent | undefined): boolean {
  return (
    node?.type === "paragraph" &&
    /\b(?:above (screenshot|picture|image|gif|video)|(screenshot|picture|image|gif|video) above)\b/i.test(
      textOf(node).slice(0, 200),
    )
  );
}

/** A short line in italics or in brackets, or one that starts in lower case and has no stop. */
function isCaptionBelow(node: RootContent | undefined): boolean {
  if (node?.type !== "paragraph" || textOf(node).length > 160) return false;
  const [first, more] = node.children.filter((child) => !isBlank(child));
  return (first?.type === "emphasis" && !more) || /^\(.*\)$|^[a-z]+ .*\w$/s.test(textOf(node).trim());
}

/** Why the text around some pictures is incomplete without them: a sentence speaks of them, or a heading has nothing else. */
export type Need = "sentence" | "caption";

function reasonFor(
  before: RootContent | undefined,
  after: RootContent | undefined,
  parent: Nodes,
): Need | undefined {
  if (pointsBack(after) || isLeadIn(before)) return "sentence";
  if (isCaptionBelow(after)) return "caption";
  if (!before) return !after && parent.type !== "root" ? "caption" : undefined;
  return isCaption(before, after) ? "caption" : undefined;
}

/** Whether a block only names the pictures under it, if `after` follows those. */
function isCaption(node: RootContent, after: RootContent | undefined): boolean {
  if (node.type === "heading") return isEmptySection(node, after) || gallery.test(textOf(node));
  if (node.type === "label" || node.type === "term") return !after;
  const [first, more] = node.type === "paragraph" ? node.children.filter((child) => !isBlank(child)) : [];
  return first?.type === "strong" && !more;
}

/** Hands each run of paragraphs that hold only pictures to `replace`. */
export function replacePictureRuns(
  tree: Root,
  replace: (run: RootContent[], need: Need | undefined, before: RootContent | undefined) => RootContent[],
): void {
  const isPictureBlock = (node: RootContent | undefined): boolean =>
    node?.type === "paragraph" && isPictures(node);
  walk(tree, (parent) => {
    if (!holdsBlocks(parent)) return false;
    const children: RootContent[] = parent.children;
    const result: RootContent[] = [];
    let run: RootContent[] = [];
    const isShortText = (at: number): boolean =>
      children[at]?.type === "paragraph" &&
      !isPictureBlock(children[at]) &&
      textOf(children[at]).length < 240;
    const past = (at: number, step: number): number =>
      children[at]?.type === "thematicBreak" ? at + step : at;
    /** In a gallery, short captions and pictures take turns. */
    const isInGallery = (first: number, last: number): boolean => {
      const next = past(last + 1, 1);
      return (
        isShortText(first - 1) &&
        (isPictureBlock(children[past(first - 2, -1)]) ||
          (isShortText(next) && isPictureBlock(children[next + 1])))
      );
    };
    for (const [index, node] of children.entries()) {
      (isPictureBlock(node) ? run : result).push(node);
      if (run.length === 0 || isPictureBlock(children[index + 1])) continue;
      const before = result.at(-1);
      const reason = isInGallery(index + 1 - run.length, index)
        ? "caption"
        : reasonFor(before, blockAfter(children, index), parent);
      append(result, replace(run, reason, before));
      run = [];
    }
    (parent as Parent).children = result;
    return true;
  });
}

/** Pictures that end a paragraph after a colon are a paragraph of their own. An icon there is a word. */
function splitOffPictures(node: Paragraph): RootContent[] | undefined {
  const end = node.children.findLastIndex((child) => !hasNoText(child)) + 1;
  if (end === 0 || end === node.children.length) return undefined;
  const [said, shown] = [
    { ...node, children: node.children.slice(0, end) },
    paragraph(node.children.slice(end)),
  ];
  const isWord = collect(shown, "image").every(isIcon);
  return isPictures(shown) && !isWord && isLeadIn(said) ? [said, shown] : undefined;
}

/** More than this many buttons are a row of badges, whatever stands above them. */
const mostButtons = 3;

/** A button or a chart that the text needs becomes the link that it was, or stays as a picture. */
export function keepPromisedPictures(tree: Root, { rules }: Page): void {
  if (collect(tree, "image").length === 0) return;
  rewrite(tree, (node) => (node.type === "paragraph" ? splitOffPictures(node) : undefined));
  const title = tree.children.find((node) => node.type === "heading");
  replacePictureRuns(tree, (run, need, before) => {
    const images = run.flatMap((node) => collect(node, "image"));
    const isSection =
      need !== undefined && before?.type === "heading" && before !== title && images.length <= mostButtons;
    const wouldGo = (image: Image): boolean => isBadge(image) || whyDecoration(image) !== undefined;
    const ruleOf = (image: Image) => (isBadge(image) ? "badges" : "decorations");
    const allGo = images.every((image) => wouldGo(image) && rules.isOn(ruleOf(image)));
    const isAskedFor =
      images.length <= mostButtons &&
      before?.type === "paragraph" &&
      /coffee|donat|sponsor/i.test(textOf(before).slice(0, 300));
    if (!allGo || images.every(isStarChart) || !(isSection || isAskedFor || isLeadIn(before))) return run;
    const links = run.flatMap((node) => collect(node, "link")).filter((link) => hasScheme(link.url));
    if (links.length === 0) {
      for (const image of images) image.data = { ...image.data, isPromised: true };
      return run;
    }
    for (const image of images)
      rules.allow(
        ruleOf(image),
        image,
        `dropped the picture ${quote(image)} but kept its link, since it is a button`,
      );
    const urls = links.flatMap((link): PhrasingContent[] => [{ ...link, children: [] }, { type: "break" }]);
    return [paragraph([...run.flatMap((node) => collect(node, "anchor", "vimTag")), ...urls])];
  });
}
