/**
 * Treats all the pictures that tell something in one way. If the text needs any of them where it stands, each stays
 * there as a name and a link. Otherwise all move to a last section, Links. A picture whose rule is off always stays.
 */

import type { Image, Nodes, PhrasingContent, Root, RootContent, TableCell } from "mdast";
import type { RuleId } from "../../rules/table.js";
import { emojiPattern } from "../../support/emoji.js";
import { letters, oneLine } from "../../support/text.js";
import { generatedHeading, list, paragraph, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { quote, textOf } from "../../tree/query.js";
import { append, collect, rewrite, rewriteBlocks, rewriteChildren, walk } from "../../tree/walk.js";
import { isProjectName } from "../../vim/plugin-name.js";
import { isWebUrl } from "../urls.js";
import {
  hasAddress,
  isAvatar,
  isBadge,
  isGeneric,
  isIcon,
  isInSentence,
  nameOfPicture,
  whyDecoration,
} from "./kinds.js";
import { replacePictureRuns } from "./references.js";
import { announced, inPlace, inSentence, itemOf, type Listed } from "./shown.js";

const lineBreak = (): RootContent => ({ type: "break" });

/** An image between words leaves its alt text there, and one at the edge of its text leaves nothing. */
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
      if (picture && startsLine)
        return [
          ...(before.type === "break" ? [] : [lineBreak()]),
          ...announced(picture),
          ...(index < last && children[index + 1]?.type !== "break" ? [lineBreak()] : []),
        ];
      if (
        picture &&
        parent.type === "paragraph" &&
        index < first &&
        /^\s*\p{L}/u.test(textOf(children[first] ?? []))
      )
        return [...announced(picture), lineBreak()];
      if (picture) return [text(before ? " " : ""), ...inSentence(picture, first >= 0)];
      const isWord = (index > first && index < last) || (isIcon(node) && isInSentence(children, index));
      return isWord && parent.type !== "heading" && !startsLine && node.alt ? [text(node.alt)] : [];
    });
  });
}

/** What marks a picture at the top of the page as a logo, if anything does. A screenshot may have the plugin's name too. */
function placeOfLogo(
  { alt, url, data }: Image,
  isAboveTitle: boolean,
  projectName: string,
): string | undefined {
  if (data?.isFloated) return "that the first text flows around";
  if (isAboveTitle && (data?.pixels ?? Number.POSITIVE_INFINITY) <= 400)
    return "that is small and above the title";
  const isNamed = isProjectName(alt ?? "", projectName) && !/vim[-_ ]\w/i.test(alt?.slice(4) ?? "");
  const isSetApart = isAboveTitle || data?.origin === "html" || /\.svg\b/i.test(url);
  return isNamed && isSetApart ? "at the top with the plugin's name" : undefined;
}

/** Drops each picture, or puts it among those that tell something or that a disabled rule keeps in place. */
function sortPictures(tree: Root, { settings: { projectName }, rules, title }: Page) {
  const telling = new Map<Image, Listed>();
  const kept = new Map<Image, Listed>();
  let [section, headings] = ["", 0];
  // A title that has left the tree is known by its line.
  const isAboveTitle = ({ position }: Image): boolean =>
    headings === 0 &&
    (position?.start.line ?? 0) <= (title?.position?.start.line ?? Number.POSITIVE_INFINITY);
  const whyDropped = (image: Image, isInName: boolean): [RuleId, string] | undefined => {
    const { isPromised, isVideo } = image.data ?? {};
    const isAtTop = headings < (title ? 1 : 2) && !isVideo;
    if (isPromised && hasAddress(image)) return undefined;
    if (isBadge(image) && !rules.isOn("badges")) return ["badges", "it is a badge"];
    const why = isInName ? "it stands in a heading or a label" : whyDecoration(image);
    if (why) return ["decorations", why];
    const mayBeLogo = isAtTop && !/\.gif\b|demo|shot/i.test(image.url);
    const where = mayBeLogo ? placeOfLogo(image, isAboveTitle(image), projectName) : undefined;
    return where ? ["decorations", `one ${where} is a logo`] : undefined;
  };
  const sort = (node: Nodes, isInName: boolean): boolean => {
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return true;
    for (const image of collect(node, "image")) {
      const picture = {
        image,
        section,
        target:
          (isWebUrl(node.url) || /^[^#]+\.md\b/.test(node.url)) && node.url !== image.url
            ? node.url
            : undefined,
      };
      const [rule = "picture-list", why] = whyDropped(image, isInName) ?? [];
      if (!rules.isOn(rule)) kept.set(image, picture);
      else if (why) rules.allow(rule, image, `dropped the picture ${quote(image)}, since ${why}`);
      else telling.set(image, picture);
    }
    return false;
  };
  const visit = (node: Nodes): boolean => {
    // A summary names the pictures under it, as a heading does. An alert, which is indented, does not.
    const [label, ...body] = node.type === "labelled" && node.indent === 0 ? node.children : [];
    if (label && !isGeneric(letters(textOf(label)))) {
      const [outer, count] = [section, headings];
      walk(label, (child) => sort(child, true));
      section = oneLine(textOf(label).slice(0, 100));
      for (const block of body) walk(block, visit);
      if (headings === count) section = outer;
      return false;
    }
    if (node.type !== "heading") return sort(node, false);
    const isTitle = ++headings === 1 && isProjectName(textOf(node), projectName);
    section = isTitle ? "" : oneLine(textOf(node).slice(0, 100).replace(emojiPattern, ""));
    walk(node, (child) => sort(child, true));
    return false;
  };
  walk(tree, visit);
  return { telling, kept };
}

function imagesIn(nodes: readonly Nodes[]): Image[] {
  return nodes.flatMap((node) => collect(node, "image"));
}

/** Whether the text would be incomplete with some of these pictures gone from it. */
function isAnyNeeded(tree: Root, telling: ReadonlyMap<Image, Listed>): boolean {
  const needed = imagesIn(collect(tree, "tableCell"));
  for (const { children } of collect(tree, "paragraph")) {
    const at = children.findIndex((node) => node.type === "image");
    const above = at > 0 ? textOf(children.slice(0, at)) : "";
    const startsLine = children[at - 1]?.type === "break" || above.endsWith("\n");
    // On a line of its own, a picture keeps two lines of text apart, or has its caption above it.
    if (
      startsLine &&
      above.trim() !== "" &&
      (!children.slice(at).every(hasNoText) || /^[^.]{1,60}$/.test(above))
    )
      needed.push(children[at] as Image);
  }
  replacePictureRuns(tree, (run, need) => {
    append(
      needed,
      imagesIn(run).filter((image) => need || image.data?.isVideo),
    );
    return run;
  });
  return needed.some((image) => telling.has(image));
}

/** An icon alone in a cell, such as a tick, is the cell's value. */
function wordsOfCell(cell: TableCell): PhrasingContent[] {
  const names = imagesIn([cell]).flatMap((image) => (isAvatar(image) ? [] : nameOfPicture(image) || []));
  return [...collect(cell, "anchor", "vimTag"), text(names.join(" "))];
}

export function listImages(tree: Root, page: Page): void {
  if (collect(tree, "image").length === 0) return;
  const { telling, kept } = sortPictures(tree, page);
  const listed = new Map<string, Listed>();
  const staysInPlace = isAnyNeeded(tree, telling);
  for (const [image, picture] of telling) {
    if (page.settings.pictures === "drop")
      page.rules.allow("picture-list", image, `dropped the picture ${quote(image)}, since pictures is drop`);
    else if (staysInPlace) kept.set(image, picture);
    else if (page.rules.allow("picture-list", image, `moved the picture ${quote(image)} to Links`))
      listed.set(image.url, listed.get(image.url) ?? picture);
  }
  for (const cell of collect(tree, "tableCell").filter(isPictures))
    if (!imagesIn([cell]).some((image) => kept.has(image))) cell.children = wordsOfCell(cell);
  replacePictureRuns(tree, (run) => {
    const marks = run.flatMap((block) => collect(block, "anchor", "vimTag"));
    const shown = imagesIn(run).flatMap((image) => kept.get(image) ?? []);
    return [...(marks.length > 0 ? [paragraph(marks)] : []), ...inPlace(shown)];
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
