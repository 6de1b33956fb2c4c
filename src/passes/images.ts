/** Moves images to a last section, Links, and points there wherever their absence would leave a hole. */

import type { Image, Link, Nodes, PhrasingContent, Root, RootContent, Table } from "mdast";
import { oneLine } from "../text.js";
import { generatedHeading, list, listItem, paragraph, text } from "../tree/build.js";
import { isBlank, isMark, textOf } from "../tree/query.js";
import { collect, rewrite, rewriteChildren, walk } from "../tree/walk.js";

const linksAnchor = "panvimdoc:links";

function hasNoText(node: Nodes): boolean {
  if (node.type === "image" || isMark(node)) return true;
  return node.type !== "listItem" && "children" in node ? node.children.every(hasNoText) : isBlank(node);
}

function isPictures(node: Nodes): boolean {
  return hasNoText(node) && collect(node, "image").length > 0;
}

/** A table that only arranges pictures, perhaps under captions, is those pictures. */
function flattenGallery(table: Table): RootContent[] | undefined {
  const rows = table.children;
  const isCaptions = (index: number): boolean => {
    const [row, below] = [rows[index], rows[index + 1]];
    const isCaptioned = (cell: Nodes, column: number): boolean =>
      isBlank(cell) || isPictures(below?.children[column] ?? cell);
    if (!row) return false;
    return row.children.every(isCaptioned) && collect(row, "link").length === 0;
  };
  if (!rows.some(isPictures) || !rows.every((row, index) => hasNoText(row) || isCaptions(index)))
    return undefined;
  rows.forEach((row, index) => {
    row.children.forEach((cell, column) => {
      const caption = oneLine(textOf(rows[index - 1]?.children[column] ?? []));
      for (const image of caption ? collect(cell, "image") : []) {
        image.alt =
          image.alt && image.alt !== "image" && image.alt !== caption ? `${caption}: ${image.alt}` : caption;
      }
    });
  });
  return [paragraph(collect(table, "image", "anchor", "vimTag"))];
}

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
  if (before.type === "heading") return !after || (after.type === "heading" && after.depth <= before.depth);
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

/** Returns the Links section, for the caller to put last. */
export function listImages(tree: Root): RootContent[] {
  if (collect(tree, "image").length === 0) return [];
  rewrite(tree, (node) => (node.type === "table" ? flattenGallery(node) : undefined));
  const listed = new Map<string, { number: number; image: Image; target?: string }>();
  walk(tree, (node) => {
    const images =
      node.type === "image" ? [node] : node.type === "link" && isPictures(node) ? collect(node, "image") : [];
    for (const image of images) {
      if (image.url === "" || image.url.startsWith("data:")) continue;
      const target =
        node.type === "link" && /^https?:/.test(node.url) && node.url !== image.url ? node.url : undefined;
      if (!listed.has(image.url)) listed.set(image.url, { number: listed.size + 1, image, target });
    }
  });

  const pointer = (nodes: readonly Nodes[], isSentence: boolean): PhrasingContent[] => {
    const images = nodes.flatMap((node) => collect(node, "image"));
    const numbers = [...new Set(images.flatMap((image) => listed.get(image.url)?.number ?? []))];
    if (numbers.length === 0) return [];
    const noun = `${images.every((image) => image.data?.isVideo) ? "video" : "image"}${numbers.length > 1 ? "s" : ""}`;
    const name = `${noun} ${describeNumbers(numbers)}`;
    const link: Link = { type: "link", url: `#${linksAnchor}`, children: [] };
    return isSentence ? [text(`See ${name} in `), link, text(".")] : [text(`(${name})`)];
  };

  // Outermost parents first, so that a block of pictures is seen whole.
  walk(tree, (parent) => {
    if (!("children" in parent) || ["paragraph", "heading", "label", "term"].includes(parent.type))
      return false;
    if (parent.type === "tableCell" && isPictures(parent)) {
      parent.children = [...collect(parent, "anchor", "vimTag"), ...pointer([parent], false)];
      return false;
    }
    const children: RootContent[] = parent.children.filter(
      (node) => node.type !== "paragraph" || !isBlank(node),
    );
    const isBlock = (node: RootContent | undefined): boolean =>
      node?.type === "paragraph" && isPictures(node);
    const result: RootContent[] = [];
    for (let index = 0; index < children.length; index++) {
      const start = index;
      while (isBlock(children[start]) && isBlock(children[index + 1])) index++;
      const run = children.slice(start, index + 1);
      if (!isBlock(run[0])) {
        result.push(...run);
        continue;
      }
      const marks = run.flatMap((node) => collect(node, "anchor", "vimTag"));
      const after = children[index + 1]?.type === "thematicBreak" ? children[index + 2] : children[index + 1];
      const sentence = leavesHole(result.at(-1), after, parent) ? pointer(run, true) : [];
      if (marks.length + sentence.length > 0) result.push(paragraph([...marks, ...sentence]));
    }
    (parent as Root).children = result;
    return true;
  });

  dropInlineImages(tree);

  const items = [...listed.values()].map(({ image, target }) => {
    const link = (url: string): Link => ({ type: "link", url, children: [], data: { isExternal: true } });
    const name = oneLine(image.alt ?? "") || (image.data?.isVideo ? "video" : "image");
    return listItem([
      paragraph([text(`${name} `), link(image.url), ...(target ? [text(" links to "), link(target)] : [])]),
    ]);
  });
  return items.length > 0 ? [generatedHeading("Links", linksAnchor), list(items, true)] : [];
}
