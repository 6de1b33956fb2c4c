/** Tells a help file that we or panvimdoc wrote from one that was made by hand. In doubt, it was made by hand. */

import { hasFooter } from "./footer.js";

/** We pad with blanks, leave none at a line's end, draw rules of one length, and end with a modeline at the margin. */
function hasOurLayout(help: string): boolean {
  const prose = help.replace(/^>[a-z0-9]*\n(?:(?: .*)?\n)*<$/gm, "");
  const rules = new Set(prose.match(/^={12,}$/gm));
  return rules.size <= 1 && !/\t| $|\S >[a-z0-9]*$|^ +vim?:/m.test(prose);
}

/** The project's name alone at the right under the title, or contents with the tag that we give them. */
function hasOurTags(help: string): boolean {
  const [title = ""] = help.split("\n\n", 1);
  const name = /^\*(\S+)\.txt\*/m.exec(title)?.[1];
  const last = title.slice(title.lastIndexOf("\n") + 1);
  const isNamedAtRight = last.startsWith("  ") && last.trim().split(" ")[0] === `*${name}*`;
  const listed = /^=+\nTable of Contents +\*(\S+)-table-of-contents\*/m.exec(help)?.[1];
  return name !== undefined && (isNamedAtRight || listed === name);
}

function sharesMostLines(help: string, next: string): boolean {
  const lines = help.split("\n").filter(Boolean);
  const kept = new Set(next.split("\n"));
  return 2 * lines.filter((line) => kept.has(line)).length >= lines.length;
}

/** `next` is the help that is to replace it. A title with a date or a version is padded as no author would by chance. */
function hasSameTitle(help: string, next: string): boolean {
  const [title = ""] = next.split("\n\n", 1);
  return help.startsWith(`${title}\n\n`) && (/\s/.test(title) || sharesMostLines(help, next));
}

/** With `nofooter` nothing marks a file as ours, so it goes by the layout. */
export function isGenerated(help: string, next?: string): boolean {
  if (hasFooter(help)) return true;
  if (!/^(=+\n)?\*\S+\*/.test(help) || !hasOurLayout(help)) return false;
  return hasOurTags(help) || (next !== undefined && hasSameTitle(help, next));
}
