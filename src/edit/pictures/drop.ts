/** `pictures: drop` leaves out pictures and videos, with the words that only introduce or name them. */

import type { Paragraph, Root, RootContent } from "mdast";
import { paragraph } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText } from "../../tree/pictures.js";
import { holdsBlocks, isBlank, isMarksOnly, isSelfDescribing, quote, textOf } from "../../tree/query.js";
import { collect, rewriteChildren } from "../../tree/walk.js";
import { isWebUrl } from "../urls.js";
import { isVideoUrl } from "./kinds.js";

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

const mostWords = 8;

function isShort(text: string): boolean {
  return text.trim().split(/\s+/, mostWords + 1).length <= mostWords;
}

/** A short line that is all bold, above a picture. Below one, it is all italic, or a few plain words. */
function isCaption(node: RootContent, style: "strong" | "emphasis"): boolean {
  if (node.type !== "paragraph" || holdsFact(node) || !isShort(textOf(node))) return false;
  const [first, more] = node.children.filter((child) => !isBlank(child));
  const isFewWords =
    style === "emphasis" && first?.type === "text" && /^\s*(\S+\s+){0,3}\S*\w\s*$/.test(first.value);
  return (first?.type === style || isFewWords) && !more && !/[.!]\s*$/.test(textOf(node));
}

/** Takes off a last sentence that ends in a colon, if it is short. A longer one says more, and ends in a full stop instead. */
function withoutLeadIn(node: Paragraph, { rules }: Page): RootContent[] {
  const isPointer = /^(Below|Here)( is| are|'s) [^.]*(\.\w[^.]*)*[.:]?$/.test(
    textOf(node).trim().slice(0, 200),
  );
  const reason = `dropped ${quote(node)}, since it only points to a picture`;
  if (
    isPointer &&
    collect(node, "link", "helpLink", "vimTag", "anchor").length === 0 &&
    rules.allow("picture-list", node, reason)
  )
    return [];
  const last = collect(node, "text").findLast((text) => !isBlank(text));
  if (!last || !/[:：]\s*$/.test(textOf(node).slice(-9))) return [node];
  const start = last.value.search(/(?<=[.!?]\s)[^.!?]{1,200}$/);
  const isWhole = !holdsFact(node) && isShort(textOf(node)) && !/\w\w[.!?]\s+\S/.test(textOf(node));
  const leadIn = isWhole ? textOf(node) : start >= 0 ? last.value.slice(start) : undefined;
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

export function dropPictures(tree: Root, page: Page): void {
  const { settings, rules } = page;
  if (settings.pictures !== "drop" || !rules.isOn("picture-list")) return;
  const emptied = new Set<unknown>();
  // The first words of a page say what the plugin is, even if they look like a caption.
  const opening = tree.children.find((node) => node.type !== "contents" && !hasNoText(node));
  rewriteChildren(tree, (children, parent) => {
    if (!holdsBlocks(parent)) return children;
    const result: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      if (
        isEmptied(node, emptied) ||
        (isMedia(children[index - 1]) && node !== opening && isCaption(node, "emphasis"))
      )
        continue;
      if (!isMedia(node)) {
        result.push(node);
        continue;
      }
      const named = collect(node, "image")[0] ?? node;
      rules.allow("picture-list", node, `dropped the picture ${quote(named)}, since pictures is drop`);
      const before = children[index - 1];
      // Words above a picture and its code lead into the code too.
      const leadsOn = children[index + 1]?.type === "code";
      if (before?.type === "paragraph" && before === result.at(-1) && !leadsOn)
        result.splice(
          -1,
          1,
          ...(before !== opening && isCaption(before, "strong") ? [] : withoutLeadIn(before, page)),
        );
      const marks = collect(node, "anchor", "vimTag");
      if (marks.length > 0) result.push(paragraph(marks));
    }
    if (result.length < children.length) emptied.add(parent);
    return result;
  });
}
