/** Takes out of a heading what help has no room for: a logo, a sentence or a URL. */

import type { Root } from "mdast";
import { isWebUrl } from "../support/urls.js";
import { paragraph, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { isMark, quote, textOf } from "../tree/query.js";
import { collect, rewrite, rewriteBlocks } from "../tree/walk.js";
import { isHelpUrl } from "./help-links.js";

/** A heading that is only a logo takes the logo's name. One with no text becomes a paragraph. */
export function settleEmptyHeadings(tree: Root, { rules }: Page): void {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" || textOf(node).trim() !== "") return undefined;
    const name = collect(node, "image").find((image) => image.alt?.trim())?.alt;
    if (!name || !rules.allow("headings", node, `named a heading ${quote(name)}, after its picture`))
      return [paragraph(node.children, node.position)];
    node.children.push(text(name));
    return undefined;
  });
}

/** If a heading is a command and then a sentence, the sentence moves below it. Its tag stays. */
export function splitHeadingSentences(tree: Root, { rules }: Page): void {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading") return undefined;
    const [command, next, ...rest] = node.children.filter((child) => !isMark(child));
    const isCommand = command?.type === "inlineCode" && /^:\S*[A-Z]/.test(command.value);
    if (!isCommand || next?.type !== "text") return undefined;
    const start = next.value.replace(/^\s*[-:–—]?\s+/, "");
    const sentence = paragraph([{ ...next, value: start }, ...rest], node.position);
    const isSetOff = /^[A-Z]/.test(start) || /^\s*[-:–—]\s/.test(next.value);
    const isSentence = isSetOff && textOf(sentence).trim().split(/\s+/).length >= 3;
    const reason = `moved the sentence ${quote(sentence)} below the heading ${quote(command)}`;
    if (!isSentence || !rules.allow("headings", node, reason)) return undefined;
    node.data = { ...node.data, name: node.data?.name ?? textOf(node) };
    node.children = [command, ...node.children.filter(isMark)];
    return [node, sentence];
  });
}

/** The URLs of the links in a heading or a label go on a line below it. They would otherwise be lost, so this is always on. */
export function moveUrlsBelowHeadings(tree: Root): void {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return undefined;
    const links = collect(node, "link").filter((link) => isWebUrl(link.url) && textOf(link) !== link.url);
    rewrite(node, (child) => (child.type === "link" ? child.children : undefined));
    if (links.length === 0) return undefined;
    const urls = links.flatMap((link) => [text(" "), { ...link, children: [] }]).slice(1);
    // Alone on a line, a link to a help tag would not say what it is.
    const isSentence = links.some((link) => isHelpUrl(link.url));
    return [node, paragraph(isSentence ? [text("See "), ...urls, text(".")] : urls)];
  });
}
