/** Moves the images that tell something to a last section, Links, and points there wherever the text needs them. */

import type { Image, Link, ListItem, Nodes, PhrasingContent, Root, RootContent } from "mdast";
import type { Settings } from "../../options/settings.js";
import { emojiPattern } from "../../support/emoji.js";
import { isProjectName, letters, oneLine } from "../../support/text.js";
import { generatedHeading, list, listItem, paragraph, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { textOf } from "../../tree/query.js";
import { collect, rewrite, rewriteChildren, walk } from "../../tree/walk.js";
import { isInstruction } from "../labels.js";
import { isDecoration, isGeneric, nameOfPicture } from "./kinds.js";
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
function numberImages(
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
    if (label && !isGeneric(letters(textOf(label))) && !isInstruction(label)) {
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

/** What stands in place of some pictures: their tags and, where the text needs them, a pointer. */
function pointerTo(
  run: readonly RootContent[],
  isHole: boolean,
  listed: ReadonlyMap<string, Listed>,
): RootContent[] {
  const name = isHole ? nameImages(run, listed) : "";
  const link: Link = { type: "link", url: `#${linksAnchor}`, children: [] };
  const marks = run.flatMap((block) => collect(block, "anchor", "vimTag"));
  const content = [...marks, ...(name ? [text(`See ${name} in `), link, text(".")] : [])];
  return content.length > 0 ? [paragraph(content)] : [];
}

function itemOf({ image, target, section }: Listed): ListItem {
  const link = (url: string, children: PhrasingContent[] = []): Link => ({
    type: "link",
    url,
    children,
    position: image.position,
    data: { isExternal: true },
  });
  const own = nameOfPicture(image);
  const kind = image.data?.isVideo ? "Video" : "Picture";
  const where = section ? `under "${section}"` : "at the top";
  // One word, such as "demo" or "dark", needs its section too.
  const name =
    own.includes(" ") || (own && (!section || letters(own) === letters(section)))
      ? own
      : own
        ? `${own}, ${where}`
        : `${kind} ${where}`;
  return listItem([
    paragraph([link(image.url, [text(name)]), ...(target ? [text(" links to "), link(target)] : [])]),
  ]);
}

export function listImages(tree: Root, { settings }: Page): void {
  if (collect(tree, "image").length === 0) return;
  const promised = new Set<Nodes>(collect(tree, "tableCell").flatMap((cell) => collect(cell, "image")));
  replacePictureRuns(tree, (run, need) => {
    for (const image of need ? run.flatMap((node) => collect(node, "image")) : []) promised.add(image);
    return run;
  });
  const listed = numberImages(tree, promised, settings);
  for (const cell of collect(tree, "tableCell").filter(isPictures)) {
    const name = nameImages([cell], listed);
    cell.children = [...collect(cell, "anchor", "vimTag"), text(name && `(${name})`)];
  }
  replacePictureRuns(tree, (run, need) => pointerTo(run, need !== undefined, listed));
  dropInlineImages(tree);
  if (listed.size > 0)
    tree.children.push(generatedHeading("Links", linksAnchor), list([...listed.values()].map(itemOf), true));
}
