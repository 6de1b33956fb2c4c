/** A long list of single words runs in columns, as `ls` would show it. */

import type { List, ListItem } from "mdast";
import { blanks } from "../../support/width.js";
import type { Line } from "../layout/lines.js";
import type { Word } from "../layout/words.js";
import { type Context, frameOf } from "./context.js";
import { tagsOf, wordsOf } from "./inline.js";

const shortestList = 12;
const [margin, gap] = [2, 3];

function soleWords({ children: items }: List): Word[] | undefined {
  const words: Word[] = [];
  for (const { children, checked, data } of items) {
    const [only, more] = children;
    if (only?.type !== "paragraph" || more || typeof checked === "boolean" || data?.marker) return undefined;
    const [word, next] = wordsOf(only.children);
    if (!word || next || tagsOf(only, true).length > 0) return undefined;
    const couldBeMarkup = !/^[`|]?[\w.@][^~>]*$/.test(word.text) || /^\d+\.$/.test(word.text);
    if (couldBeMarkup) return undefined;
    words.push(word);
  }
  return words;
}

export function renderWordColumns(node: List, context: Context): Line[] | undefined {
  const words = node.ordered || node.children.length < shortestList ? undefined : soleWords(node);
  if (!words) return undefined;
  const pitch = words.reduce((most, { width }) => Math.max(most, width), 0) + gap;
  const count = Math.floor((frameOf(context).width - margin + gap) / pitch);
  const reason = `set a list of ${words.length} items in columns, since each is one word`;
  if (count < 2 || !context.rules.isOn("word-columns")) return undefined;
  // A list in a table or an entry may be laid out more than once.
  const isRecorded = context.rules.made.some(({ subject }) => subject === node.children[0]);
  if (!isRecorded) context.rules.allow("word-columns", node.children[0] as ListItem, reason);
  const shown = words.reduce((most, { width, hidden }) => Math.max(most, width - hidden), 0) + gap;
  const height = Math.ceil(words.length / count);
  return Array.from({ length: height }, (_, row) => {
    let text = blanks(margin);
    for (let index = row; index < words.length; index += height) {
      const word = words[index] as Word;
      // Columns line up as Vim shows them, with some characters hidden.
      text += word.text + blanks(shown - word.width + word.hidden);
    }
    return { text: text.trimEnd() };
  });
}
