/** `pictures: drop` leaves out pictures and videos, with the words that only introduce or name them. */

import type { Nodes, Paragraph, Root, RootContent } from "mdast";
import { paragraphIfAny } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, imagesIn, marksIn } from "../../tree/pictures.js";
import {
  holdsBlocks,
  isBlank,
  isMarksOnly,
  isSelfDescribing,
  quote,
  soleChild,
  textOf,
  wordCount,
} from "../../tree/query.js";
import { collect, rewriteChildren } from "../../tree/walk.js";
import { isWebUrl } from "../urls.js";
import { isVideoUrl } from "./kinds.js";
import { pointsBack } from "./references.js";

/** GitHub plays a video in place of a line that holds only its address. */
function isVideoLink(node: RootContent): boolean {
  const url =
    node.type === "link" && isSelfDescribing(node) ? node.url : node.type === "text" ? node.value.trim() : "";
  const isUpload = /^https:\/\/github\.com\/(user-attachments|[^/]+\/[^/]+)\/assets\//.test(url);
  return isWebUrl(url) && !/\s/.test(url) && (isUpload || isVideoUrl(url));
}

function isMedia(node: RootContent | undefined): node is Paragraph {
  if (node?.type !== "paragraph" || isMarksOnly(node)) return false;
  return node.children.every((child) => hasNoText(child) || isVideoLink(child));
}

/** Code or a link is a fact, which stays even if the picture goes. */
function holdsFact(node: RootContent): boolean {
  return collect(node, "inlineCode", "link", "helpLink", "vimTag", "anchor").length > 0;
}

function isShort(text: Nodes | string): boolean {
  return wordCount(text) <= 8;
}

/** A short line that is all bold, above a picture, or all italic, below one. */
function isCaption(node: RootContent, style: "strong" | "emphasis"): boolean {
  if (node.type !== "paragraph" || soleChild(node)?.type !== style) return false;
  return !holdsFact(node) && isShort(node) && !/[.!]\s*$/.test(textOf(node));
}

/** Takes off a last sentence that ends in a colon, if it is short. A longer one says more, and ends in a full stop instead. */
function withoutLeadIn(node: Paragraph, { rules }: Page): RootContent[] {
  const said = textOf(node);
  const isPointer = /^(Below|Here)( is| are|'s) [^.]*(\.\w[^.]*)*[.:]?$/.test(said.trim().slice(0, 200));
  if (isPointer && collect(node, "link", "helpLink", "vimTag", "anchor").length === 0) {
    rules.allow("picture-list", node, `dropped ${quote(node)}, since it only points to a picture`);
    return [];
  }
  const last = collect(node, "text").findLast((text) => !isBlank(text));
  if (!last || !/[:：]\s*$/.test(said.slice(-9))) return [node];
  const start = last.value.search(/(?<=[.!?]\s)[^.!?]{1,200}$/);
  const isWhole = !holdsFact(node) && isShort(said) && !/\w\w[.!?]\s+\S/.test(said);
  const leadIn = isWhole ? said : start >= 0 ? last.value.slice(start) : undefined;
  if (leadIn === undefined || !isShort(leadIn)) {
    last.value = last.value.trimEnd().replace(/ ?:$/, ".").replace(/：$/, "。");
    return [node];
  }
  rules.allow("picture-list", node, `dropped ${quote(leadIn)}, since it only leads into a picture`);
  last.value = last.value.slice(0, start).trimEnd();
  return isWhole ? [] : [node];
}

/** A container that held nothing but pictures goes with them. */
function isEmptied(node: RootContent, emptied: ReadonlySet<unknown>): boolean {
  if (!emptied.has(node) || !("children" in node)) return false;
  const [label, ...body] = node.children;
  if (node.type === "labelled") return body.length === 0 && label !== undefined && !holdsFact(label);
  return node.children.length === 0 && node.type !== "tableCell";
}

/** A few words that are no sentence, with only pictures on the line below them. */
function isCaptioned(node: RootContent): boolean {
  const [words, ...rest] = node.type === "paragraph" ? node.children : [];
  return (
    words?.type === "text" && /\w\n$/.test(words.value.slice(-2)) && isShort(words) && rest.every(hasNoText)
  );
}

/**
 * The pictures whose loss would take words or their sense with it: one that the next sentence speaks of, one that shares
 * a paragraph with its caption, and those of a catalogue. A catalogue is several pictures with bold captions between
 * them, or a sentence with a colon and then three or more headings that each have only pictures.
 */
function neededIn(children: readonly RootContent[]): Set<RootContent> {
  const blocks = children.filter(({ type }) => type !== "thematicBreak");
  // Whether the captions stand above or below, all the pictures stay, so that none seems to have another's.
  const isLabelled = (at: number): boolean =>
    [-1, 1].some(
      (step) => isMedia(blocks[at + 2 * step]) && isCaption(blocks[at + step] as RootContent, "strong"),
    );
  const needed = new Set(
    blocks.filter(
      (node, at) => isCaptioned(node) || (isMedia(node) && (pointsBack(blocks[at + 1]) || isLabelled(at))),
    ),
  );
  blocks.forEach((node, at) => {
    if (node.type !== "paragraph" || !textOf(node).trimEnd().endsWith(":")) return;
    let end = at + 1;
    while (blocks[end]?.type === "heading" && isMedia(blocks[end + 1])) end += 2;
    if (end - at > 6) for (const each of blocks.slice(at, end)) needed.add(each);
  });
  return needed;
}

export function dropPictures(tree: Root, page: Page): void {
  const { settings, rules } = page;
  if (settings.pictures !== "drop" || !rules.isOn("picture-list")) return;
  const emptied = new Set<unknown>();
  // The first words of a page say what the plugin is, even if they look like a caption.
  const opening = tree.children.find((node) => node.type !== "contents" && !hasNoText(node));
  rewriteChildren(tree, (children, parent) => {
    if (!holdsBlocks(parent)) return children;
    const result: RootContent[] = [];
    const needed = neededIn(children);
    for (const image of imagesIn([...needed])) image.data = { ...image.data, isNeeded: true };
    for (const [index, node] of children.entries()) {
      const before = children[index - 1];
      const isCaptionBelow =
        isMedia(before) && !needed.has(before) && node !== opening && isCaption(node, "emphasis");
      if (isCaptionBelow || isEmptied(node, emptied)) continue;
      if (!isMedia(node) || needed.has(node)) {
        result.push(node);
        continue;
      }
      const named = collect(node, "image")[0] ?? node;
      rules.allow("picture-list", node, `dropped the picture ${quote(named)}, since pictures is drop`);
      // Words above a picture and its code lead into the code too.
      if (before?.type === "paragraph" && before === result.at(-1) && children[index + 1]?.type !== "code") {
        result.pop();
        if (before === opening || !isCaption(before, "strong")) result.push(...withoutLeadIn(before, page));
      }
      result.push(...paragraphIfAny(marksIn([node])));
    }
    if (result.length < children.length) emptied.add(parent);
    return result;
  });
}
