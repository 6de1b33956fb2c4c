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

/** Makes the parser look names up in `defined` rather than in the lists that it keeps itself. */
export function knowing(defined: Defined): Extension {
  const lookUp = (prefix: string): string[] =>
    Object.assign([], { includes: (name: string) => !name.startsWith("^") && defined.has(prefix + name) });
  const [links, footnotes] = [lookUp(""), lookUp("^")];
  const tell = watcher(({ parser }) => Object.assign(parser, { defined: links, gfmFootnotes: footnotes }));
  return { text: { 33: tell, 91: tell } };
}
