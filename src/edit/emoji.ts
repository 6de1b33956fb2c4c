import type { Nodes, Root } from "mdast";
import { emojiPattern, expandShortcodes } from "../support/emoji.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect, walk } from "../tree/walk.js";

const emojiAndBlank = new RegExp(`( ?)(?:${emojiPattern.source})(?=([.,;:!?)]|))`, "gu");

const arrow = /[\u27a1\u2934\u2935\u2b05-\u2b07]\ufe0f?|[\u2190-\u21ff]\ufe0f/g;
const typedArrows: Record<string, string> = { "\u27a1": "->", "\u2b05": "<-" };

/** An arrow between words says "becomes", and is spelled in ASCII. Any other is an icon. */
function removeArrows(text: string): string {
  return text.replace(arrow, (found, offset: number) => {
    const isBetween = offset > 0 && offset + found.length < text.length;
    return (isBetween && typedArrows[found.charAt(0)]) || "";
  });
}

/** Before punctuation, the blank in front of an emoji goes with it. */
function removeEmoji(text: string): string {
  return /[^\n -~]/.test(text)
    ? removeArrows(text).replace(emojiAndBlank, (_, blank: string, mark: string) => (mark ? "" : blank))
    : text;
}

const tickOrCross = /[✅✔☑❌✖❎⚠⛔🚫]/u;

/** An emoji alone in a cell is the cell's value, and so is a tick or a cross beside words. */
function isValue(node: Nodes): boolean {
  if (node.type !== "tableCell") return false;
  const said = textOf(node).trim();
  return tickOrCross.test(said) || (said !== "" && removeEmoji(said).trim() === "");
}

function changeText(root: Nodes, edit: (text: string) => string, isExempt?: (node: Nodes) => boolean): void {
  walk(root, (node) => {
    if (node.type === "text") node.value = edit(node.value);
    if (node.type === "image" && node.alt) node.alt = edit(node.alt);
    return !isExempt?.(node);
  });
}

/** Shows shortcodes as GitHub does, and removes emoji where the settings say so. Code is left alone. */
export function settleEmoji(tree: Root, { settings }: Page): void {
  changeText(tree, expandShortcodes);
  if (settings.demojify) changeText(tree, removeEmoji, isValue);
  else if (settings.demojifyHeadings)
    for (const heading of collect(tree, "heading", "label"))
      if (removeEmoji(textOf(heading)).trim() !== "") changeText(heading, removeEmoji);
}
