/** A wall of faces is a list of names. */

import type { Nodes, PhrasingContent, Root, RootContent } from "mdast";
import { emojiPattern } from "../../support/emoji.js";
import { oneLine } from "../../support/text.js";
import { paragraph, text } from "../../tree/build.js";
import { holdsBlocks, isBlank, isMark, textOf } from "../../tree/query.js";
import { append, collect, rewriteChildren } from "../../tree/walk.js";
import { isAvatar, nameOfPicture } from "./kinds.js";

const smallestWall = 3;

/** From the text beside a face, its own text, or the page that it links to. */
function nameIn(node: Nodes): string {
  const [face] = collect(node, "image");
  const [link] = collect(node, "link");
  const account = /([\w-]+)(?:\.png)?\/?(?:\?|$)/.exec((link ?? face)?.url.slice(0, 200) ?? "")?.[1] ?? "";
  return oneLine(textOf(node).replace(emojiPattern, "")) || (face && nameOfPicture(face)) || account;
}

function listOf(people: readonly Nodes[]): PhrasingContent[] {
  const names = people.map(nameIn);
  // A word that many faces share, such as "website", names no one.
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [
    ...people.flatMap((person) => collect(person, "anchor", "vimTag")),
    text([...counts.keys()].filter((name) => name && (counts.get(name) ?? 0) < smallestWall).join(", ")),
  ];
}

function hasFace(node: Nodes): boolean {
  return collect(node, "image").some(isAvatar);
}

export function nameAvatars(tree: Root): void {
  if (!hasFace(tree)) return;
  const isWall = (nodes: readonly Nodes[]): boolean => nodes.length >= smallestWall && nodes.every(hasFace);
  rewriteChildren(tree, (children, parent) => {
    const result: RootContent[] = [];
    /** Paragraphs with a face each, which is what a table of one row has become. */
    let run: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const parts =
        node.type === "table" ? collect(node, "tableCell") : node.type === "paragraph" ? node.children : [];
      const people = parts.filter((part) => !isBlank(part) && !isMark(part));
      if (isWall(people)) result.push(paragraph(listOf(people), node.position));
      else (holdsBlocks(parent) && node.type === "paragraph" && hasFace(node) ? run : result).push(node);
      const next = children[index + 1];
      if (
        run.length === 0 ||
        (next?.type === "paragraph" && collect(next, "image").filter(isAvatar).length === 1)
      )
        continue;
      append(result, isWall(run) ? [paragraph(listOf(run))] : run);
      run = [];
    }
    return result;
  });
}
