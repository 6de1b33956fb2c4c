const closers = new Map([
  ["(", ")"],
  ["<", ">"],
  ["[", "]"],
  ["{", "}"],
]);
const quoted = /"[^"]*"|'[^']*'|`[^`]*`/y;

/** Outside brackets a blank ends a type, unless an operator stands on either side of it. */
function goesOn(before: string, after: string, isFunction: boolean, takesComma: boolean): boolean {
  if (before.endsWith("|") || /^\|(?![^\s|]+\|(\s|[.,]|$))/.test(after) || before === "async") return true;
  if (before.endsWith(",")) return takesComma || isFunction;
  return isFunction && (/\)\s?:$/.test(before) || (before.endsWith(")") && after.startsWith(":")));
}

/**
 * Splits a LuaCATS type off the start of a text. Returns `undefined` if a bracket in it is never closed.
 * `takesComma` is for `@return`, which can list several types.
 */
export function splitType(text: string, takesComma = false): [type: string, rest: string] | undefined {
  const open: string[] = [];
  let isFunction = false;
  let end = 0;
  while (end < text.length) {
    const character = text[end] as string;
    quoted.lastIndex = end;
    if (quoted.test(text)) {
      end = quoted.lastIndex;
      continue;
    }
    if (open.length === 0 && /\s/.test(character)) {
      const next = end + text.slice(end).search(/\S|$/);
      if (
        !goesOn(text.slice(Math.max(0, end - 6), end), text.slice(next, next + 100), isFunction, takesComma)
      )
        break;
      end = next;
      continue;
    }
    isFunction ||= open.length === 0 && text.startsWith("fun(", end);
    if (closers.has(character)) open.push(closers.get(character) as string);
    else if (character === open.at(-1)) open.pop();
    end++;
  }
  return open.length > 0
    ? undefined
    : [text.slice(0, end).trimEnd().replace(/[:,]$/, ""), text.slice(end).trimStart()];
}

/** Whether one pair holds the whole type. In `(a)|(b)` none does. */
function isInParentheses(type: string): boolean {
  let depth = 0;
  const end = type.split("").findIndex((character) => {
    depth += Number(character === "(") - Number(character === ")");
    return depth === 0;
  });
  return end > 0 && end === type.length - 1;
}

/** A type that may be `nil`. In `fun(): string?` the mark would be the result's. */
export function optional(type: string): string {
  if (type === "" || (/\?$|(^|\|)\s*nil\b/.test(type) && !type.includes("fun("))) return type;
  const bare = type.replace(/\?$/, "");
  return /\bfun\(.*\)\s?:/.test(type) && !isInParentheses(bare) ? `(${type})?` : `${bare}?`;
}
