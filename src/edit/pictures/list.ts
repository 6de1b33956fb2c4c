/**
 * Moves the images that tell something to a last section, Links, and points there where a sentence needs them.
 * A video, and a picture that is all there is under a heading, stay in place as a name and a link.
 * So does every picture whose rule is turned off.
 */

import type { Image, Link, ListItem, Nodes, PhrasingContent, Root, RootContent } from "mdast";
import type { RuleId } from "../../rules/table.js";
import { emojiPattern } from "../../support/emoji.js";
import { isProjectName } from "../../support/plugin-name.js";
import { letters, oneLine } from "../../support/text.js";
import { isWebUrl } from "../../support/urls.js";
import { generatedHeading, list, listItem, paragraph, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { quote, textOf } from "../../tree/query.js";
import { collect, rewrite, rewriteBlocks, rewriteChildren, walk } from "../../tree/walk.js";
import { hasAddress, isBadge, isGeneric, nameOfPicture, whyDecoration } from "./kinds.js";
import { replacePictureRuns } from "./references.js";

const linksAnchor = "panvimdoc:links";

/** `1`, `1 and 2`, or `1 to 4`. */
function describeNumbers(numbers: readonly number[]): string {
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  if (numbers.length > 2 && numbers.every((number, index) => number === first + index))
    return `${first} to ${last}`;
  return numbers.length > 1 ? `${numbers.slice(0, -1).join(", ")} and ${last}` : `${first}`;
}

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
      if (picture)
        return [text(before?.type === "image" ? " " : ""), ...described(picture, nameOfPicture(node))];
      const startsLine = before?.type === "break" || (before?.type === "text" && before.value.endsWith("\n"));
      const isWord = index > first && index < last && parent.type !== "heading" && !startsLine;
      return isWord && node.alt ? [text(node.alt)] : [];
    });
  });
}

/** An image that the help shows, the page that it linked to, and the heading that it stood under. */
interface Listed {
  image: Image;
  target: string | undefined;
  section: string;
}

/** Drops each picture, or puts it among those that tell something (by URL) or that a disabled rule keeps in place. */
function sortPictures(tree: Root, promised: ReadonlySet<Nodes>, { settings: { projectName }, rules }: Page) {
  const telling = new Map<string, Listed>();
  const kept = new Map<Image, Listed>();
  const told: Image[] = [];
  let [section, headings] = ["", 0];
  const whyDropped = (image: Image, isInName: boolean): [RuleId, string] | undefined => {
    const { isPromised, isVideo } = image.data ?? {};
    const isAtTop = headings < 2 && !isVideo;
    if (isPromised && hasAddress(image)) return undefined;
    if (isBadge(image) && !rules.isOn("badges")) return ["badges", "it is a badge"];
    const why = isInName ? "it stands in a heading or a label" : whyDecoration(image);
    if (why) return ["decorations", why];
    if (isAtTop && isProjectName(image.alt ?? "", projectName))
      return ["decorations", "one at the top with the plugin's name is its logo"];
    const isAnonymous = isAtTop && !promised.has(image) && isGeneric(nameOfPicture(image));
    return isAnonymous
      ? ["picture-list", "it is at the top and has no name that says what it shows"]
      : undefined;
  };
  const sort = (node: Nodes, isInName: boolean): boolean => {
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return true;
    for (const image of collect(node, "image")) {
      const picture = {
        image,
        section,
        target: isWebUrl(node.url) && node.url !== image.url ? node.url : undefined,
      };
      const [rule = "picture-list", why] = whyDropped(image, isInName) ?? [];
      if (!rules.isOn(rule)) kept.set(image, picture);
      else if (why) rules.allow(rule, image, `dropped the picture ${quote(image)}, since ${why}`);
      else {
        told.push(image);
        if (!telling.has(image.url)) telling.set(image.url, picture);
      }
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
  return { telling, told, kept };
}

function imagesIn(nodes: readonly Nodes[]): Image[] {
  return nodes.flatMap((node) => collect(node, "image"));
}

/** Such as `images 2 and 3`, or nothing if none of them is listed. */
function nameImages(nodes: readonly Nodes[], numberOf: ReadonlyMap<string, number>): string {
  const numbers = [...new Set(imagesIn(nodes).flatMap(({ url }) => numberOf.get(url) ?? []))];
  const noun = imagesIn(nodes).every((image) => image.data?.isVideo) ? "video" : "image";
  return numbers.length > 0 ? `${noun}${numbers.length > 1 ? "s" : ""} ${describeNumbers(numbers)}` : "";
}

function linkTo(url: string, { position }: Image, children: PhrasingContent[] = []): Link {
  return { type: "link", url, children, position, data: { isExternal: true } };
}

function kindOf(image: Image): string {
  return image.data?.isVideo ? "Video" : "Picture";
}

function described({ image, target }: Listed, name: string): PhrasingContent[] {
  return [
    hasAddress(image) ? linkTo(image.url, image, name ? [text(name)] : []) : text(name),
    ...(target ? [text(" links to "), linkTo(target, image)] : []),
  ];
}

/** Where it stands, a picture needs no name that repeats its heading. */
function inPlace(pictures: readonly Listed[]): RootContent[] {
  const lines = pictures.map((picture) => {
    const own = nameOfPicture(picture.image);
    const name = letters(own) === letters(picture.section) ? "" : own;
    return paragraph([text(`${kindOf(picture.image)}: `), ...described(picture, name)]);
  });
  return lines.length > 1 ? [list(lines.map((line) => listItem([line])))] : lines;
}

function itemOf(picture: Listed): ListItem {
  const { image, section } = picture;
  const own = nameOfPicture(image);
  const where = section ? `under "${section}"` : "at the top";
  // One word, such as "demo" or "dark", needs its section too.
  const isClear = own.includes(" ") || !section || letters(own) === letters(section);
  const name = own ? (isClear ? own : `${own}, ${where}`) : `${kindOf(image)} ${where}`;
  return listItem([paragraph(described(picture, name))]);
}

/** The first release listed every picture but badges under Links, so a page with one keeps that tag. */
export function noteLinksTag(tree: Root, { settings, oldTags }: Page): void {
  if (!collect(tree, "image").every(isBadge)) oldTags.push(`${settings.projectName}-links`);
}

export function listImages(tree: Root, page: Page): void {
  if (collect(tree, "image").length === 0) return;
  const promised = new Set<Nodes>(imagesIn(collect(tree, "tableCell")));
  const staying = new Set<Image>();
  const spokenOf: Image[] = [];
  replacePictureRuns(tree, (run, need) => {
    for (const image of imagesIn(run)) {
      if (need) promised.add(image);
      if (need?.reason === "caption" || image.data?.isVideo) staying.add(image);
      else if (need) spokenOf.push(image);
    }
    return run;
  });
  const { telling, told, kept } = sortPictures(tree, promised, page);
  // Beside pictures that stay, a pointer to one would be a detour.
  if ([...staying].some(({ url }) => telling.has(url))) for (const image of spokenOf) staying.add(image);
  const moved = new Set(imagesIn([tree]).flatMap((image) => (staying.has(image) ? [] : image.url)));
  const listed = [...telling.values()].filter(({ image }) => moved.has(image.url));
  const numberOf = new Map(listed.map(({ image }, index) => [image.url, index + 1]));
  for (const image of told)
    if (!staying.has(image))
      page.rules.allow("picture-list", image, `moved the picture ${quote(image)} to Links`);
  for (const cell of collect(tree, "tableCell").filter(isPictures)) {
    if (imagesIn([cell]).some((image) => kept.has(image))) continue;
    const name = nameImages([cell], numberOf);
    cell.children = [...collect(cell, "anchor", "vimTag"), text(name && `(${name})`)];
  }
  replacePictureRuns(tree, (run, need) => {
    const shown = imagesIn(run).flatMap((image) => {
      const picture = kept.get(image) ?? (staying.has(image) && telling.get(image.url));
      return picture ? { ...picture, image } : [];
    });
    const content: PhrasingContent[] = run.flatMap((block) => collect(block, "anchor", "vimTag"));
    const name = need?.reason === "sentence" && shown.length === 0 && nameImages(run, numberOf);
    if (name)
      content.push(
        text(`See ${name} in `),
        { type: "link", url: `#${linksAnchor}`, children: [] },
        text("."),
      );
    return [...(content.length > 0 ? [paragraph(content)] : []), ...inPlace(shown)];
  });
  // A picture that is kept goes below its heading, whose text and tag would otherwise change.
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return undefined;
    const pictures = imagesIn([node]).flatMap((image) => kept.get(image) ?? []);
    for (const { image } of pictures) kept.delete(image);
    return [node, ...inPlace(pictures)];
  });
  dropInlineImages(tree, kept);
  if (listed.length > 0)
    tree.children.push(generatedHeading("Links", linksAnchor), list(listed.map(itemOf), true));
}
