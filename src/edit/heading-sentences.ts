import type { Heading, Root, RootContent } from "mdast";
import { paragraph } from "../tree/build.js";
import { isMark, textOf } from "../tree/query.js";
import { rewriteBlocks } from "../tree/walk.js";

function split(heading: Heading): RootContent[] | undefined {
  const marks = heading.children.filter(isMark);
  const [command, next, ...rest] = heading.children.filter((node) => !isMark(node));
  if (command?.type !== "inlineCode" || !/^:\S*[A-Z]/.test(command.value) || next?.type !== "text")
    return undefined;
  const start = next.value.replace(/^\s*[-:–—]?\s+/, "");
  const sentence = [{ ...next, value: start }, ...rest];
  const isSetOff = /^[A-Z]/.test(start) || /^\s*[-:–—]\s/.test(next.value);
  if (!isSetOff || textOf(sentence).trim().split(/\s+/).length < 3) return undefined;
  heading.data = { ...heading.data, name: heading.data?.name ?? textOf(heading) };
  heading.children = [command, ...marks];
  return [heading, paragraph(sentence, heading.position)];
}

/** A heading that is a command and then a sentence is an entry: the command, with the sentence below it. Its tag stays. */
export function splitHeadingSentences(tree: Root): void {
  rewriteBlocks(tree, (node) => (node.type === "heading" ? split(node) : undefined));
}
