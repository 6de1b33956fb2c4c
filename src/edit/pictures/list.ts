/**
 * Treats all the pictures that tell something in one way. If the text needs any of them where it stands, each stays
 * there as a name and a link. Otherwise all move to a last section, Links. A picture whose rule is off always stays.
 */

import type { Heading, Image, Nodes, PhrasingContent, Root, RootContent, TableCell } from "mdast";
import type { RuleId } from "../../rules/table.js";
import { emojiPattern } from "../../support/emoji.js";
import { oneLine } from "../../support/text.js";
import { generatedHeading, list, paragraphIfAny, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, imagesIn, isPictures, marksIn } from "../../tree/pictures.js";
import { quote, textOf } from "../../tree/query.js";
import { collect, rewrite, rewriteBlocks, rewriteChildren, walk } from "../../tree/walk.js";
import { isWebUrl } from "../urls.js";
import {
  hasAddress,
  isAvatar,
  isBadge,
  isIcon,
  isInSentence,
  nameOfPicture,
  whyDecoration,
} from "./kinds.js";
import { replacePictureRuns } from "./references.js";
import { inPlace, inSentence, itemOf, type Listed } from "./shown.js";

/** An image between words, or before the dash of an explanation, leaves its alt text there. Any other leaves nothing. */
function dropInlineImages(tree: Root, kept: ReadonlyMap<Image, Listed>): void {
  rewrite(tree, (node) => (node.type === "link" && isPictures(node) ? node.children : undefined));
  rewriteChildren(tree, (children, parent) => {
    if (!children.some((node) => node.type === "image")) return children;
    const hasText = (node: RootContent): boolean => !hasNoText(node);
    const [first, last] = [children.findIndex(hasText), children.findLastIndex(hasText)];
    return children.flatMap((node, index): RootContent[] => {
      if (node.type !== "image") return [node];
      const before = children[index - 1];
      const picture = kept.get(node);
      const startsLine = before?.type === "break" || (before?.type === "text" && before.value.endsWith("\n"));
      if (picture) return [text(before ? " " : ""), ...inSentence(picture, first >= 0)];
      const after = children[index + 1];
      const isTerm = index < first && after?.type === "text" && /^(?: [-–—]|:) /.test(after.value);
      const isWord =
        isTerm || (index > first && index < last) || (isIcon(node) && isInSentence(children, index));
      return isWord && parent.type !== "heading" && !startsLine && node.alt ? [text(node.alt)] : [];
    });
  });
}

/** Whether a picture is small and stands above the title. A title that has left the tree is known by its line. */
function isLogoAbove({ url, position, data }: Image, title: Heading | undefined): boolean {
  const isAbove = (position?.start.line ?? 0) <= (title?.position?.start.line ?? Number.POSITIVE_INFINITY);
  return isAbove && (data?.pixels ?? Number.POSITIVE_INFINITY) <= 400 && !/\.gif\b|demo|shot/i.test(url);
}

/** Drops each picture, or puts it among those that tell something or that a disabled rule keeps in place. */
function sortPictures(tree: Root, { rules, title }: Page): Record<"telling" | "kept", Map<Image, Listed>> {
  const telling = new Map<Image, Listed>();
  const kept = new Map<Image, Listed>();
  let section = "";
  let isAtTop = true;
  const whyDropped = (image: Image, isInName: boolean): [RuleId, string] | undefined => {
    if (image.data?.isPromised && hasAddress(image)) return undefined;
    if (isBadge(image) && !rules.isOn("badges")) return ["badges", "it is a badge"];
    const why = isInName ? "it stands in a heading or a label" : whyDecoration(image);
    if (why) return ["decorations", why];
    const isLogo = isAtTop && isLogoAbove(image, title);
    return isLogo ? ["decorations", "one that is small and above the title is a logo"] : undefined;
  };
  const sort = (node: Nodes, isInName: boolean): boolean => {
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return true;
    const isPage = isWebUrl(node.url) || /^[^#]+\.md\b/.test(node.url);
    for (const image of collect(node, "image")) {
      const picture = { image, section, target: isPage && node.url !== image.url ? node.url : undefined };
      const [rule = "picture-list", why] = whyDropped(image, isInName) ?? [];
      if (!rules.isOn(rule)) kept.set(image, picture);
      else if (why) rules.allow(rule, image, `dropped the picture ${quote(image)}, since ${why}`);
      else telling.set(image, picture);
    }
    return false;
  };
  walk(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return sort(node, false);
    if (node.type === "heading") {
      section = oneLine(textOf(node).slice(0, 100).replace(emojiPattern, ""));
      isAtTop = false;
    }
    walk(node, (child) => sort(child, true));
    return false;
  });
  return { telling, kept };
}

/** Whether the text would be incomplete with some of these pictures gone from it. */
function isAnyNeeded(tree: Root, telling: ReadonlyMap<Image, Listed>): boolean {
  let isAny = imagesIn(collect(tree, "tableCell")).some((image) => telling.has(image));
  replacePictureRuns(tree, (run, isNeeded) => {
    isAny ||= imagesIn(run).some((image) => telling.has(image) && (isNeeded || image.data?.isVideo));
    return run;
  });
  return isAny;
}

/** An icon alone in a cell, such as a tick, is the cell's value. */
function wordsOfCell(cell: TableCell): PhrasingContent[] {
  const names = imagesIn([cell]).flatMap((image) => (isAvatar(image) ? [] : nameOfPicture(image) || []));
  return [...marksIn([cell]), text(names.join(" "))];
}

export function listImages(tree: Root, page: Page): void {
  if (collect(tree, "image").length === 0) return;
  const { telling, kept } = sortPictures(tree, page);
  const listed = new Map<string, Listed>();
  const staysInPlace = isAnyNeeded(tree, telling);
  for (const [image, picture] of telling) {
    if (image.data?.isNeeded) kept.set(image, picture);
    else if (page.settings.pictures === "drop")
      page.rules.allow("picture-list", image, `dropped the picture ${quote(image)}, since pictures is drop`);
    else if (staysInPlace) kept.set(image, picture);
    else if (page.rules.allow("picture-list", image, `moved the picture ${quote(image)} to Links`))
      listed.set(image.url, listed.get(image.url) ?? picture);
  }
  for (const cell of collect(tree, "tableCell").filter(isPictures))
    if (!imagesIn([cell]).some((image) => kept.has(image))) cell.children = wordsOfCell(cell);
  replacePictureRuns(tree, (run) => {
    const shown = imagesIn(run).flatMap((image) => kept.get(image) ?? []);
    return [...paragraphIfAny(marksIn(run)), ...inPlace(shown)];
  });
  // A picture that is kept goes below its heading, whose text and tag would otherwise change.
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return undefined;
    const pictures = imagesIn([node]).flatMap((image) => kept.get(image) ?? []);
    for (const { image } of pictures) kept.delete(image);
    return [node, ...inPlace(pictures)];
  });
  dropInlineImages(tree, kept);
  if (listed.size > 0)
    tree.children.push(generatedHeading("Links"), list([...listed.values()].map(itemOf), true));
}
