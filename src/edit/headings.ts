/** Takes out of a heading what help has no room for: a logo, a sentence or a URL. A heading that names no section goes. */

import type { Heading, Root, RootContent } from "mdast";
import { letters } from "../support/text.js";
import { paragraph, text } from "../tree/build.js";
import { asParagraph, marksOf } from "../tree/headings.js";
import type { Page } from "../tree/page.js";
import { hasNoText } from "../tree/pictures.js";
import { isMark, isMarksOnly, quote, textOf, wordCount } from "../tree/query.js";
import { isEmptySection } from "../tree/siblings.js";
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
    const isSentence = isSetOff && wordCount(sentence) >= 3;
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
    const links = collect(node, "link").filter((link) => /^[^#]/.test(link.url) && textOf(link) !== link.url);
    rewrite(node, (child) => (child.type === "link" ? child.children : undefined));
    if (links.length === 0) return undefined;
    const urls = links.flatMap((link) => [text(" "), { ...link, children: [] }]).slice(1);
    // Alone on a line, a link to a help tag would not say what it is.
    const isSentence = links.some((link) => isHelpUrl(link.url));
    return [node, paragraph(isSentence ? [text("See "), ...urls, text(".")] : urls)];
  });
}

/** Whether a heading that follows the title is a sentence about the plugin, and names no section. */
function isSlogan(heading: Heading, next: Heading | undefined): boolean {
  const [said, isHtml] = [textOf(heading).trim(), heading.data?.origin === "html"];
  if (heading.children[0]?.type === "inlineCode" || /^\d|\?$/.test(said)) return false;
  if (isHtml) return wordCount(said) >= 3;
  return wordCount(said) >= 4 && (/[^.][.!]$/.test(said) || (next?.depth ?? 7) < heading.depth);
}

/** A slogan that is set as a heading below the title becomes a paragraph. */
export function settleSlogan(tree: Root, { rules }: Page): void {
  const blocks = tree.children.filter((node) => node.type !== "leafDirective" && !hasNoText(node));
  const [title, slogan] = blocks;
  if (title?.type !== "heading" || slogan?.type !== "heading" || slogan.depth <= title.depth) return;
  const next = blocks.slice(2).find((node) => node.type === "heading");
  const reason = `made a paragraph of the heading ${quote(slogan)}, since it is a slogan`;
  if (isSlogan(slogan, next) && rules.allow("headings", slogan, reason))
    tree.children.splice(tree.children.indexOf(slogan), 1, ...asParagraph(slogan));
}

/** Notes the headings that have something under them, before anything is dropped. */
export function noteContent({ children }: Root): void {
  children.forEach((node, index) => {
    if (node.type === "heading" && !isEmptySection(node, children[index + 1]))
      node.data = { ...node.data, hadContent: true };
  });
}

/** A heading goes if all that stood under it is dropped, or is shown elsewhere, as footnotes are. */
export function dropEmptiedHeadings(tree: Root, { rules }: Page): void {
  if (!rules.isOn("headings")) return;
  const blocks: RootContent[] = [];
  let next: RootContent | undefined;
  /** The depth of a heading since `next` that is a paragraph now, and so fills the section above it. */
  let keptDepth = 0;
  for (const node of tree.children.toReversed()) {
    const isEmptied = node.type === "heading" && node.data?.hadContent && isEmptySection(node, next);
    if (isEmptied && node.depth >= keptDepth) {
      rules.allow("headings", node, `dropped the heading ${quote(node)}, since nothing is left under it`);
      // A subheading of several words, or one with code or a link, says something by itself. A colon only leads in.
      const isSentence = node.depth > 1 && wordCount(node) > 3 && !textOf(node).trimEnd().endsWith(":");
      const saysMore = isSentence || collect(node, "inlineCode", "link").length > 0;
      blocks.push(...(saysMore ? asParagraph(node).reverse() : [marksOf(node)]));
      if (saysMore) keptDepth = node.depth;
      continue;
    }
    blocks.push(node);
    if (node.type !== "thematicBreak" && node.type !== "footnoteDefinition" && !isMarksOnly(node))
      [next, keptDepth] = [node, 0];
  }
  tree.children = blocks.reverse();
}

/** The first block of a help is its slogan. Indented, it would seem a part of the contents, and it may only repeat the title. */
export function settleFirstBlock(tree: Root, { settings, rules }: Page): void {
  const at = tree.children.findIndex((node) => node.type !== "contents" && !isMarksOnly(node));
  const quoted = tree.children[at];
  const reason = "took the indent off the quote that opens the help";
  if (quoted?.type === "blockquote" && rules.allow("headings", quoted, reason))
    tree.children.splice(at, 1, ...quoted.children);
  const description = letters(settings.description);
  const isRepeat = (node: RootContent): boolean =>
    node.type === "paragraph" &&
    letters(textOf(node)) === description &&
    collect(node, "link", "image", "vimTag", "anchor", "footnoteReference").length === 0;
  const first = description && tree.children.find((node) => node.type === "heading" || isRepeat(node));
  if (!first || first.type === "heading") return;
  if (rules.allow("headings", first, `dropped the slogan ${quote(first)}, since the title says the same`))
    tree.children.splice(tree.children.indexOf(first), 1);
}
