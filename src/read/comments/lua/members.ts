/** Reads the one line of a parameter, a field, a result or a value. */
import { type Annotation, type CommentLine, isAnnotation, restOf, type WarnAt } from "../comment.js";
import { type Member, member } from "../definition.js";
import { optional, plainType, splitType, typeStart } from "./types.js";

export interface LuaAnnotation extends Annotation {
  /** A list of values follows it, which can stand for its type. */
  hasValues: boolean;
}

/** A description may be set off from its type by `#`, `@`, `:` or hyphens. A capture such as `@a.b` keeps its sign. */
export function description(line: CommentLine, rest: string): CommentLine[] {
  return [restOf(line, rest.replace(/^(?:#|--|[:-](?=\s|$)|@(?!\w+\.\w))/, ""))];
}

/** A result may have a name before its text. One that has none repeats its type there, or has `_`. */
function resultText(text: string, type: string): string {
  const [filler = "", name] = /^(\w+)\s+(?:#\s*|(?=[A-Z])|(?<=^_\s+))/.exec(text) ?? [];
  if (name === "_" || name === type) return text.slice(filler.length);
  return text.replace(/^(\w+|\.\.\.)\s+#\s*/, "$1: ");
}

export function readTyped(name: string, at: LuaAnnotation, text: string, warn: WarnAt): Member {
  const split = text.startsWith("#") ? ["", text] : splitType(text, at.name === "return");
  if (!split) warn(at, `the type in this @${at.name} has a bracket that is never closed`);
  else if (!split[0] && !at.hasValues) warn(at, `this @${at.name} has no type`);
  const [type = "", rest = text] = split ?? [];
  const bare = plainType(type);
  const named = at.name === "return" ? resultText(rest, bare) : rest;
  return member(name, bare, description(at, named));
}

export function readNamed(at: LuaAnnotation, text: string, warn: WarnAt): Member | undefined {
  const [whole, name, mark] = /^(\[[^\]]*\]+|\.\.\.|[\p{L}\p{M}\w.-]+)(\?)?(?::?\s+|:?$)/u.exec(text) ?? [];
  if (!whole || !name) return void warn(at, `this @${at.name} must start with a name`);
  const named = readTyped(name, at, text.slice(whole.length), warn);
  return mark ? { ...named, type: optional(named.type) } : named;
}

/** `---| 'left' # text`, a value of the type above it. */
export function readValue(line: CommentLine): Member | undefined {
  const start = /^\s?\|[>+]?\s*/.exec(line.text)?.[0];
  const [type, rest = ""] = (start && splitType(line.text.slice(start.length))) || [];
  const isTextOrTable =
    !type || /\|\s*$/.test(line.text) || (rest !== "" && !/^(#|--)/.test(rest) && type.endsWith("|"));
  return isTextOrTable
    ? undefined
    : member("", plainType(type).replace(/^`(.*)`$/, "$1"), description(line, rest));
}

/** `@return integer count, string label` is two results. `@return boolean ok, true if found` is one. */
export function readReturns(at: LuaAnnotation, warn: WarnAt): Member[] {
  const [list = "", comment] = at.text.split(/ #(.*)/s);
  const results: Member[] = [];
  for (let rest: string | undefined = list; rest && results.length < 20; ) {
    const [type = "", after = ""]: string[] = splitType(rest) ?? [];
    const [whole, name = "", more]: (string | undefined)[] =
      /^(\w+|\.\.\.)(?:\s*,\s*(.+))?$/s.exec(after.trim()) ?? [];
    if (whole === undefined || !typeStart.test(type)) return [readTyped("", at, at.text, warn)];
    results.push(
      member("", type, [restOf(at, more === undefined && comment ? `${name}: ${comment.trim()}` : name)]),
    );
    rest = more;
  }
  return results.length > 1 ? results : [readTyped("", at, at.text, warn)];
}

const hidingName = /^(private|package|protected|nodoc)$/;

/** Between two fields, `@private` or its like is about the second, and not about their class. */
export function withFieldScopes(lines: readonly CommentLine[]): CommentLine[] {
  const nameOf = (line: CommentLine | undefined): string => (line && isAnnotation(line) ? line.name : "");
  let [isAfterField, isMarked] = [false, false];
  return lines.flatMap((line, index) => {
    const [name, wasMarked] = [nameOf(line), isMarked];
    isMarked = isAfterField && hidingName.test(name) && nameOf(lines[index + 1]) === "field";
    if (name && !isMarked) isAfterField = name === "field";
    if (isMarked) return [];
    return wasMarked
      ? { ...line, text: line.text.replace(/^((public|private|protected|package)\s+)?/, "private ") }
      : line;
  });
}
