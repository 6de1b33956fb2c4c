import type { Root } from "mdast";
import type { Warn } from "../rules/warnings.js";
import { placeOf } from "../support/messages.js";
import { NBSP, showControls } from "../support/text.js";
import { isRawVimdoc, languageOf, lineOfCode } from "../tree/code.js";
import { collect } from "../tree/walk.js";
import { tagPattern } from "../vim/syntax.js";
import type { TagTable } from "./table.js";

/** What starts a comment that runs to the end of its line, outside of a string. */
function commentStart(language: string): RegExp {
  if (language === "vim") return /^\s*"|\s" [^"]*$/;
  return language === "lua" ? /^(?:[^"']|"[^"]*"|'[^']*')*?--/ : /^\s*(#|\/\/|--|;)|\s(#|\/\/) [^"']*$/;
}

/**
 * Keeps a `*word*` in code from being a tag. Most editors skip a block that names no language. Those before
 * Vim 9.0.0110 and Neovim 0.9 skip none, so there a repeat would be error E154, and gets a no-break space.
 * In a comment that space does no harm, so there it is always the remedy, and the block keeps its language.
 */
export function guardCode(tree: Root, table: TagTable, warn: Warn): void {
  for (const node of collect(tree, "code")) {
    if (!node.value.includes("*") || isRawVimdoc(node)) continue;
    const lines = showControls(node.value).split("\n");
    const language = languageOf(node);
    const withBlank = new RegExp(`${tagPattern.source}[ \\t]?`, "g");
    const guarded = lines.map((line, index) =>
      line.replace(withBlank, (whole, name: string, offset: number) => {
        if (language && commentStart(language).test(line.slice(0, Math.min(offset, 500))))
          return `*${name}*${NBSP}`;
        node.data = { ...node.data, hidesLanguage: true };
        if (table.claimOptional(name)) return whole;
        const reason = `old editors would index *${name}* in this code as a second tag, so a no-break space follows it`;
        warn({ ...placeOf(node), line: lineOfCode(node, index) }, reason, "tag-in-code");
        return `*${name}*${NBSP}`;
      }),
    );
    node.value = guarded.join("\n");
  }
}
