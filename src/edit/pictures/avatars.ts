/** Replaces a run of contributors' avatars with a list of their names. */

import type { Nodes, Paragraph, Root, RootContent } from "mdast";
import { emojiPattern } from "../../support/emoji.js";
import { tally } from "../../support/tally.js";
import { oneLine } from "../../support/text.js";
import { paragraph, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { marksIn } from "../../tree/pictures.js";
import { holdsBlocks, isBlank, isMark, quote, textOf } from "../../tree/query.js";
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

function listOf(people: readonly Nodes[], { rules }: Page): Paragraph {
  const names = people.map(nameIn);
  // A word that many faces share, such as "website", names no one.
  const counts = tally(names);
  const said = [...counts.keys()].filter((name) => name && (counts.get(name) ?? 0) < smallestWall).join(", ");
  const first = people[0] as Nodes;
  const reason = `replaced ${people.length} pictures with the names ${quote(said)}, since they are avatars`;
  rules.allow("decorations", first, reason);
  return paragraph([...marksIn(people), text(said)], first.position);
}

function hasFace(node: Nodes): boolean {
  return collect(node, "image").some(isAvatar);
}

export function nameAvatars(tree: Root, page: Page): void {
  if (!page.rules.isOn("decorations") || !hasFace(tree)) return;
  const isWall = (nodes: readonly Nodes[]): boolean => nodes.length >= smallestWall && nodes.every(hasFace);
  rewriteChildren(tree, (children, parent) => {
    const result: RootContent[] = [];
    /** Paragraphs with a face each, which is what a table of one row has become. */
    let run: RootContent[] = [];
    for (const [index, node] of children.entries()) {
      const parts =
        node.type === "table" ? collect(node, "tableCell") : node.type === "paragraph" ? node.children : [];
      const people = parts.filter((part) => !isBlank(part) && !isMark(part));
      if (isWall(people)) result.push(listOf(people, page));
      else (holdsBlocks(parent) && node.type === "paragraph" && hasFace(node) ? run : result).push(node);
      const next = children[index + 1];
      const goesOn =
        run.length > 0 && next?.type === "paragraph" && collect(next, "image").filter(isAvatar).length === 1;
      if (goesOn) continue;
      append(result, isWall(run) ? [listOf(run, page)] : run);
      run = [];
    }
    return result;
  });
}
