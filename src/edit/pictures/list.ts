/**
 * Moves the images that tell something to a last section, Links, and points there where a sentence needs them.
 * A video, and a picture that is all there is under a heading, stay in place as a name and a link.
 */

import type { Image, Link, ListItem, Nodes, PhrasingContent, Root, RootContent } from "mdast";
import type { Settings } from "../../options/settings.js";
import { emojiPattern } from "../../support/emoji.js";
import { isProjectName } from "../../support/plugin-name.js";
import { letters, oneLine } from "../../support/text.js";
import { generatedHeading, list, listItem, paragraph, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { textOf } from "../../tree/query.js";
import { collect, rewrite, rewriteChildren, walk } from "../../tree/walk.js";
import { isBadge, isDecoration, isGeneric, nameOfPicture } from "./kinds.js";
import { replacePictureRuns } from "./references.js";

const linksAnchor = "panvimdoc:links";

/** `1`, `1 and 2`, or `1 to 4`. */
function describeNumbers(numbers: readonly number[]): string {
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  if (numbers.length > 2 && numbers.every((number, index) => number === first + index))
    return `${first} to ${last}`;
  return numbers.length > 1 ? `${numbers.slice(0, -1).join(", ")} and ${last}` : `${first}`;
}

/** Between words, an image is one of them. At the edge of its text it is an icon or an illustration. */
function dropInlineImages(tree: Root): void {
  rewrite(tree, (node) => (node.type === "link" && isPictures(node) ? node.children : undefined));
  rewriteChildren(tree, (children, parent) => {
    if (!children.some((node) => node.type === "image")) return children;
    const hasText = (node: RootContent): boolean => !hasNoText(node);
    const [first, last] = [children.findIndex(hasText), children.findLastIndex(hasText)];
    return children.flatMap((node, index): RootContent[] => {
      if (node.type !== "image") return [node];
      const before = children[index - 1];
      const startsLine = before?.type === "break" || (before?.type === "text" && before.value.endsWith("\n"));
      const isWord = index > first && index < last && parent.type !== "heading" && !startsLine;
      return isWord && node.alt ? [text(node.alt)] : [];
    });
  });
}

/** An image in the Links section, the page that it linked to, and the heading that it stood under. */
interface Listed {
  number: number;
  image: Image;
  target: string | undefined;
  section: string;
}

/** The pictures that tell something, by URL, in order. */
function findTelling(
  tree: Root,
  promised: ReadonlySet<Nodes>,
  { projectName }: Settings,
): Map<string, Listed> {
  const listed = new Map<string, Listed>();
  let [section, headings] = ["", 0];
  // At the top, a picture that is only named after the plugin is its logo, and one with no name is a general screenshot.
  const isLogo = (image: Image): boolean =>
    headings < 2 && !image.data?.isVideo && isProjectName(image.alt ?? "", projectName);
  const isAnonymous = (image: Image): boolean =>
    headings < 2 && !promised.has(image) && !image.data?.isVideo && isGeneric(nameOfPicture(image));
  const visit = (node: Nodes): boolean => {
    // An alert names no part of the text, but a summary does.
    const [label, ...body] = node.type === "labelled" && node.indent === 0 ? node.children : [];
    if (label && !isGeneric(letters(textOf(label)))) {
      const [outer, count] = [section, headings];
      section = oneLine(textOf(label).slice(0, 100));
      for (const block of body) walk(block, visit);
      if (headings === count) section = outer;
      return false;
    }
    if (node.type === "heading") {
      headings++;
      section =
        headings === 1 && isProjectName(textOf(node), projectName)
          ? ""
          : oneLine(textOf(node).slice(0, 100).replace(emojiPattern, ""));
      return false;
    }
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return true;
    for (const image of collect(node, "image")) {
      const tells = image.data?.isPromised
        ? /^(?!data:)./.test(image.url)
        : !isDecoration(image) && !isLogo(image) && !isAnonymous(image);
      const target = /^https?:/.test(node.url) && node.url !== image.url ? node.url : undefined;
      if (tells && !listed.has(image.url))
        listed.set(image.url, { number: listed.size + 1, image, target, section });
    }
    return false;
  };
  walk(tree, visit);
  return listed;
}

/** Such as `images 2 and 3`, or nothing if none of them is listed. */
function nameImages(nodes: readonly Nodes[], listed: ReadonlyMap<string, Listed>): string {
  const images = nodes.flatMap((node) => collect(node, "image"));
  const numbers = [...new Set(images.flatMap((image) => listed.get(image.url)?.number ?? []))];
  const noun = images.every((image) => image.data?.isVideo) ? "video" : "image";
  return numbers.length > 0 ? `${noun}${numbers.length > 1 ? "s" : ""} ${describeNumbers(numbers)}` : "";
}

function pointerTo(run: readonly RootContent[], listed: ReadonlyMap<string, Listed>): PhrasingContent[] {
  const name = nameImages(run, listed);
  const link: Link = { type: "link", url: `#${linksAnchor}`, children: [] };
  return name ? [text(`See ${name} in `), link, text(".")] : [];
}

function linkTo(url: string, { position }: Image, children: PhrasingContent[] = []): Link {
  return { type: "link", url, children, position, data: { isExternal: true } };
}

function kindOf(image: Image): string {
  return image.data?.isVideo ? "Video" : "Picture";
}

function described({ image, target }: Listed, name: string): PhrasingContent[] {
  return [
    linkTo(image.url, image, name ? [text(name)] : []),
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
  const name =
    own.includes(" ") || (own && (!section || letters(own) === letters(section)))
      ? own
      : own
        ? `${own}, ${where}`
        : `${kindOf(image)} ${where}`;
  return listItem([paragraph(described(picture, name))]);
}

/** The first release listed every picture but badges under Links, so a page with one keeps that tag. */
export function noteLinksTag(tree: Root, { settings, oldTags }: Page): void {
  if (!collect(tree, "image").every(isBadge)) oldTags.push(`${settings.projectName}-links`);
}

export function listImages(tree: Root, { settings }: Page): void {
  if (collect(tree, "image").length === 0) return;
  const imagesIn = (nodes: readonly Nodes[]): Image[] => nodes.flatMap((node) => collect(node, "image"));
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
  const telling = findTelling(tree, promised, settings);
  // Beside pictures that stay, a pointer to one would be a detour.
  if ([...staying].some(({ url }) => telling.has(url))) for (const image of spokenOf) staying.add(image);
  const moved = new Set(
    imagesIn([tree])
      .filter((image) => !staying.has(image))
      .map(({ url }) => url),
  );
  const listed = new Map(
    [...telling]
      .filter(([url]) => moved.has(url))
      .map(([url, picture], index) => [url, { ...picture, number: index + 1 }]),
  );
  for (const cell of collect(tree, "tableCell").filter(isPictures)) {
    const name = nameImages([cell], listed);
    cell.children = [...collect(cell, "anchor", "vimTag"), text(name && `(${name})`)];
  }
  replacePictureRuns(tree, (run, need) => {
    const shown = imagesIn(run).flatMap((image) => {
      const picture = staying.has(image) && telling.get(image.url);
      return picture ? { ...picture, image } : [];
    });
    const marks: PhrasingContent[] = run.flatMap((block) => collect(block, "anchor", "vimTag"));
    const content = [
      ...marks,
      ...(need?.reason === "sentence" && shown.length === 0 ? pointerTo(run, listed) : []),
    ];
    return [...(content.length > 0 ? [paragraph(content)] : []), ...inPlace(shown)];
  });
  dropInlineImages(tree);
  if (listed.size > 0)
    tree.children.push(generatedHeading("Links", linksAnchor), list([...listed.values()].map(itemOf), true));
}
