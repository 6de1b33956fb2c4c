/** Moves images to a last section, Links, and points there wherever their absence would leave a hole. */

import type { Image, Link, ListItem, Nodes, Parent, Parents, Root, RootContent } from "mdast";
import { oneLine } from "../support/text.js";
import { generatedHeading, list, listItem, paragraph, text } from "../tree/build.js";
import { hasNoText, isPictures } from "../tree/pictures.js";
import { holdsBlocks, isBlank, textOf } from "../tree/query.js";
import { blockAfter, isEmptySection } from "../tree/siblings.js";
import { collect, rewrite, rewriteChildren, walk } from "../tree/walk.js";

const linksAnchor = "panvimdoc:links";

/** `1`, `1 and 2`, or `1 to 4`. */
function describeNumbers(numbers: readonly number[]): string {
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  if (numbers.length > 2 && numbers.every((number, index) => number === first + index))
    return `${first} to ${last}`;
  return numbers.length > 1 ? `${numbers.slice(0, -1).join(", ")} and ${last}` : `${first}`;
}

/** Whether the reader was promised something between two blocks, or would find nothing at all there. */
function leavesHole(before: RootContent | undefined, after: RootContent | undefined, parent: Nodes): boolean {
  if (!before) return !after && parent.type !== "root";
  if (before.type === "label" || before.type === "term") return !after;
  if (before.type === "heading") return isEmptySection(before, after);
  if (before.type !== "paragraph") return false;
  const content = before.children.filter((node) => !isBlank(node));
  return textOf(before).trim().endsWith(":") || (content.length === 1 && content[0]?.type === "strong");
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

/** An image in the Links section, and the page that it linked to. */
interface Listed {
  number: number;
  image: Image;
  target: string | undefined;
}

/** By URL, in order. */
function numberImages(tree: Root): Map<string, Listed> {
  const listed = new Map<string, Listed>();
  walk(tree, (node) => {
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return;
    for (const image of collect(node, "image")) {
      if (image.url === "" || image.url.startsWith("data:") || listed.has(image.url)) continue;
      const target = /^https?:/.test(node.url) && node.url !== image.url ? node.url : undefined;
      listed.set(image.url, { number: listed.size + 1, image, target });
    }
  });
  return listed;
}

/** Such as `images 2 and 3`, or nothing if none of them is listed. */
function nameImages(nodes: readonly Nodes[], listed: ReadonlyMap<string, Listed>): string {
  const images = nodes.flatMap((node) => collect(node, "image"));
  const numbers = [...new Set(images.flatMap((image) => listed.get(image.url)?.number ?? []))];
  const noun = images.every((image) => image.data?.isVideo) ? "video" : "image";
  return numbers.length > 0 ? `${noun}${numbers.length > 1 ? "s" : ""} ${describeNumbers(numbers)}` : "";
}

/** Replaces each run of paragraphs that hold only pictures by their tags and, over a hole, a pointer. */
function replacePictureBlocks(parent: Parents, listed: ReadonlyMap<string, Listed>): RootContent[] {
  const children: RootContent[] = parent.children;
  const isPictureBlock = (node: RootContent | undefined): boolean =>
    node?.type === "paragraph" && isPictures(node);
  const result: RootContent[] = [];
  let run: RootContent[] = [];
  for (const [index, node] of children.entries()) {
    (isPictureBlock(node) ? run : result).push(node);
    if (run.length === 0 || isPictureBlock(children[index + 1])) continue;
    const isHole = leavesHole(result.at(-1), blockAfter(children, index), parent);
    const name = isHole ? nameImages(run, listed) : "";
    const link: Link = { type: "link", url: `#${linksAnchor}`, children: [] };
    const marks = run.flatMap((block) => collect(block, "anchor", "vimTag"));
    const content = [...marks, ...(name ? [text(`See ${name} in `), link, text(".")] : [])];
    if (content.length > 0) result.push(paragraph(content));
    run = [];
  }
  return result;
}

function itemOf({ image, target }: Listed): ListItem {
  const link = (url: string): Link => ({ type: "link", url, children: [], data: { isExternal: true } });
  const name = oneLine(image.alt ?? "") || (image.data?.isVideo ? "video" : "image");
  return listItem([
    paragraph([text(`${name} `), link(image.url), ...(target ? [text(" links to "), link(target)] : [])]),
  ]);
}

export function listImages(tree: Root): void {
  if (collect(tree, "image").length === 0) return;
  const listed = numberImages(tree);
  walk(tree, (node) => {
    if (node.type === "tableCell" && isPictures(node)) {
      const name = nameImages([node], listed);
      node.children = [...collect(node, "anchor", "vimTag"), text(name && `(${name})`)];
    }
    if (!holdsBlocks(node)) return false;
    (node as Parent).children = replacePictureBlocks(node, listed);
    return true;
  });
  dropInlineImages(tree);
  if (listed.size > 0)
    tree.children.push(generatedHeading("Links", linksAnchor), list([...listed.values()].map(itemOf), true));
}
