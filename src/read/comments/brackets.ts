/** Neovim's brackets in a comment's Markdown: `[name]` is a link, and `[name]()` a tag. */

import type { Link, Parent, PhrasingContent, Text } from "mdast";
import { helpLink, optionalTag, replaceInText, text } from "../../tree/build.js";
import { isDefinable } from "../../vim/syntax.js";
import { sourceOf } from "../markdown/as-typed.js";
import { isBuiltInType } from "./lua/types.js";
import type { Scope } from "./scope.js";

/** In one pair of brackets or two, but no index such as `items[1]`. A typed link may have a plural's `s` after it. */
const reference =
  /(?<![\w[\])}])\[(\[)?([^\s[\]|*"]{2,200})\](\])?(?![[\]]| ?=)|(?<![\w|])\|([^\s|*"]{2,200})\|(?=s\b)/g;

/** A call, an option, a command, a variable, or words that dots, hyphens or several underscores join. */
const symbol =
  /^([a-z_][\w.:#-]*\(\)|'[a-z]{2,}'|:[a-z]\w*!?|[bgtvw]:[\w#]+|[a-z_]\w+([.-]\w+)+|[a-z]+(_[a-z]+){2,})$/i;

/** What only Neovim's generator reads in a line of a comment: its annotations, a tag, or a link to a symbol. */
const neovimMarks = [
  /^\s*@(inlinedoc|nodoc)\b/,
  /(^|[ (])\[[^\s[\]]{1,200}\]\(\)/,
  /^(?!\s*@)(.*[ (])?\[[a-z]\w+([.:][a-z_]\w+)+(\(\))?\](?![[(\]]| ?=)/i,
];

/** A range of characters, or an argument that may be left out. */
const notation = /(a-[fz]|A-[FZ]|0-9)(?![a-z]{2})|^(count|range|optional|\.\.\.)$/;

export function isNeovimStyle(source: string): boolean {
  return [...source.matchAll(/^[ \t]*---(.*)/gm)].some(([, line = ""]) =>
    neovimMarks.some((mark) => mark.test(line)),
  );
}

function tagFor(name: string, { tagOf, types, isNeovimStyle }: Scope): string | undefined {
  if (notation.test(name) || isBuiltInType(name)) return undefined;
  if (symbol.test(name)) return tagOf(name.replace(/\(\)$/, "")) ?? name;
  // Elsewhere, a plain word in brackets is more often a placeholder.
  return types.get(name) ?? (isNeovimStyle && /^(<[\w-]+>|[a-z_][\w:-]*)$/i.test(name) ? name : undefined);
}

type Replacement = PhrasingContent[] | undefined;

/** Returns the function that finds the links in a text node of some Markdown. `\[name]` is none. */
export function bracketLinker(markdown: string, scope: Scope): (node: Text) => Replacement {
  const escaped = new Set(markdown.match(/(?<=\\\[)[^\s[\]\\]+/g));
  return (node) =>
    replaceInText(node, reference, ([, opener, name = "", closer, typed], position) => {
      if (Boolean(opener) !== Boolean(closer)) return undefined;
      const tag = typed ?? (escaped.has(name) ? undefined : tagFor(name, scope));
      return tag ? [helpLink(tag, position)] : undefined;
    });
}

/** In a sentence, the name stays as a word of it. */
export function bracketTag(link: Link, parent: Parent, markdown: string, { types }: Scope): Replacement {
  const name = /^\[(`?)(.+)\1\]\(\)$/.exec(sourceOf(link, markdown))?.[2];
  if (!name || !isDefinable(name)) return undefined;
  // A type has its tag at its own entry.
  const tag = types.get(name);
  if (tag) return [helpLink(tag)];
  const isAlone = parent.type === "paragraph" && parent.children.length === 1;
  return isAlone ? [optionalTag(name)] : [optionalTag(name), text(name)];
}
