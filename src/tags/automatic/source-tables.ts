/** Finds the table of defaults in a block that an include or `::api` has copied from the plugin's own Lua. */

import type { Code } from "mdast";
import { blankLineComments, blankLongBrackets } from "../../support/lua.js";
import { placeOf } from "../../support/messages.js";
import type { Context } from "./names.js";

/** How a plugin's source starts its defaults, as `local defaults = {` or `Demo.config = {`. It ends just before the `{`. */
const opener =
  /^ ?(?:local +(?!opts\b)|(?:\w+\.)+)?_?(?:defaults?|(?:default_?)?(?:config(?:uration)?|cfg|options|opts|settings))[ \t]*=\s*(?=\{)/gim;

function isPluginSource(path: string): boolean {
  return path.endsWith(".lua") && !/(^|\/)(examples?|samples?|tests?|specs?|scripts?)\//i.test(path);
}

/** Whether the text around a block says that it shows the defaults, and not just a way to call the plugin. */
export function callsItDefaults(text: string): boolean {
  return /\bdefaults\b(?! *=)|\bdefault (config|option|setting|value|setup)/i.test(text);
}

/** The words that say what a block is: its heading, the sentence above it, and its own first lines. */
export function wordsAround(node: Code, { heading, leadIn }: Context): string {
  return `${heading} ${leadIn} ${node.value.slice(0, 160)}`;
}

/**
 * The offsets of the tables of defaults in a block. These need no heading to announce them.
 * Where the line that opens the table is the include's marker, the block has only the keys, and the offset is -1.
 */
export function tablesInSource(node: Code): number[] {
  const { path } = placeOf(node);
  if (!isPluginSource(path)) return [];
  const marker = blankLineComments(node.data?.marker ?? "").trimEnd();
  if (marker.endsWith("{") && marker.search(opener) === 0) return [-1];
  const code = blankLineComments(blankLongBrackets(node.value));
  // A bare `opts = {` is a key in a plugin manager's spec.
  const named = [...code.matchAll(opener)].filter(([text]) => !/^ ?(opts|config)\b(?!\.)/.test(text));
  const isModule = /\b(defaults?|config|options|settings)(\/init)?\.lua$/.test(path);
  const returned = isModule ? [...code.matchAll(/^return\s*(?=\{)/gm)] : [];
  return (named.length > 0 ? named : returned).map((match) => match.index + match[0].length);
}
