/** Whether `[x]` is a link depends on definitions anywhere in the file, which no one window sees. */

import type { Root } from "mdast";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Extension } from "micromark-util-types";
import { walk } from "../../tree/walk.js";
import { watcher } from "./construct.js";

/** Names as micromark compares them. Those of footnotes start with `^`. */
export type Defined = Pick<ReadonlySet<string>, "has">;

/** What looks like a definition, code or not. */
export function guessDefined(source: string): Defined {
  return new Set(
    [...source.matchAll(/^[ \t>]{0,40}\[([^[\]\n]{1,999})\]:/gm)].map((match) =>
      normalizeIdentifier(match[1] as string),
    ),
  );
}

/** The names that a tree defines, and those that it refers to. */
export function namesIn(tree: Root): { defined: Set<string>; used: Set<string> } {
  const [defined, used] = [new Set<string>(), new Set<string>()];
  walk(tree, (node) => {
    if (!("identifier" in node)) return;
    const name = (node.type.startsWith("footnote") ? "^" : "") + normalizeIdentifier(node.identifier);
    (node.type === "definition" || node.type === "footnoteDefinition" ? defined : used).add(name);
  });
  return { defined, used };
}

/** The labels in a text, as micromark compares them. One over two lines of a quote has no `>` in it. */
function labelsIn(text: string): string[] {
  return (text.match(/(?<=\[)(?:[^[\]\\]|\\.){1,999}(?=\])/gs) ?? []).flatMap((label) =>
    (label.includes("\n") ? [label, label.replace(/\n[ \t>]*/g, " ")] : [label]).map(normalizeIdentifier),
  );
}

/** Adds the names that a window refers to and the file defines to the lists that micromark keeps for its extensions. */
export function declaring(defined: Defined, text: string): Extension[] {
  const names = [...new Set(labelsIn(text))].filter((name) => defined.has(name));
  if (names.length === 0) return [];
  const declare = watcher(({ parser }) => {
    const footnotes = parser as { gfmFootnotes?: string[] };
    footnotes.gfmFootnotes ??= [];
    for (const name of names.splice(0))
      if (name.startsWith("^")) footnotes.gfmFootnotes.push(name.slice(1));
      else parser.defined.push(name);
  });
  return [{ text: { 33: declare, 91: declare } }];
}
