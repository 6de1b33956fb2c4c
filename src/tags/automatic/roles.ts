/** What a line of Vim script or Lua does with a name. */

import type { Spelled } from "./spellings.js";

/**
 * A `statement` is the name's own call, at the block's margin. A `value` is called or read further in, for a variable,
 * a key, a condition or a `return`. An argument and a word in a comment are `passing`.
 */
export type Role = "set" | "mapped" | "statement" | "value" | "passing";

const commentMark = /^\s*(?:--+|"+(?!.*"))\s*/;
const inComment = /(^|\s)(--|") .*[a-z] \S*$/;
const vimCommand = /^(let|lua|call|hi\w*|\w*map)!? /;
/** The hook or the trigger in a plugin manager's spec, or an expression that a mapping inserts. */
const plumbing = /\b(build|run|do|cmd)["']? ?[=:] (?!["']<cmd)|<C-R>=$/i;
/** A command that maps, or the keys in a call or a table, before the right-hand side. */
const mapping = /map|^\s*(?:(?:\w+\.)?set\(|[[{] *[{"']|\w+ = \{ *["'][<:])|["']<cmd>(?:lua )?$/i;
/** The start of an indented line that may be the right-hand side of a mapping in the lines above. */
const rightHandSide = /^\s+(["']|(function ?\(\) )?(return )?)$/;
const mappingAbove = /(map[^\n]*|["']<[^\n]*["'],)\n(.*\n){0,2}$/;
const statement = /^\s*(:(<C-u>)?)?((lua|call|echo) |local [\w, ]+ = |print\()?$/i;
const takesValue = /(\b(return|call|lua|if|not)\s*|[=:] ?["']?)$/;

/** `code` is the whole block. */
export function roleOf({ kind, name, start, end }: Spelled, code: string): Role {
  const earlier = code.slice(Math.max(0, start - 240), start);
  const lineStart = earlier.lastIndexOf("\n") + 1;
  const [above, typed] = [earlier.slice(0, lineStart), earlier.slice(lineStart)];
  const after = code.slice(end, end + 80).split("\n", 1)[0] as string;
  // A line that is commented out counts as code.
  const before = typed.replace(commentMark, "");
  if (inComment.test(typed) && !vimCommand.test(before)) return "passing";
  if (kind === "highlight" || kind === "event") return kind === "event" ? "statement" : "set";
  if (kind === "variable") {
    // A line that starts with a variable lists it.
    if (!/^["'\]]*(\.\w+)* *=(?!=)/.test(after))
      return /^\s*`?$/.test(typed) && !after.startsWith("(") ? "set" : "value";
    return /\| *let $/.test(before) ? "passing" : "set";
  }
  const isCondition = /^[^()]*\) *\?/.test(after);
  if (isCondition || plumbing.test(before)) return "passing";
  if (mapping.test(before) || (rightHandSide.test(before) && mappingAbove.test(above))) return "mapped";
  if (kind === "command" && before !== typed) return "passing";
  if (statement.test(before) && before.search(/\S|$/) <= code.search(/[^ ]|$/) + 1) return "statement";
  if (kind === "mapping") return "mapped";
  if (kind !== "function") return /^\s*(["']|vim\.cmd\W*)?$/.test(before) ? "statement" : "passing";
  // A bare call into an inner module is a step of the reader's own function.
  if (before.trim() === "") return name.split(".").length > 2 ? "passing" : "value";
  return takesValue.test(before) ? "value" : "passing";
}
