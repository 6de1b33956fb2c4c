const closers = new Map([
  ["(", ")"],
  ["<", ">"],
  ["[", "]"],
  ["{", "}"],
]);
const quoted = /"[^"]*"|'[^']*'|`[^`]*`/y;

const builtIn = "nil|any|boolean|string|number|integer|table|function|userdata|thread|unknown";
const builtInName = new RegExp(`^(${builtIn})$`);
/** Type arguments, as opposed to a key such as `<CR>` that starts a description. */
const typeArguments = new RegExp(`^<\\s*((${builtIn})\\b|[\\w.]+\\s*,)`);

export const typeStart = new RegExp(`^(${builtIn}|[A-Z]|\\w+[.<([?|]|[{("'])`);

export function isBuiltInType(name: string): boolean {
  return builtInName.test(name);
}

/** The `left:` of `fun(): left: integer`. After a type, a colon starts the description. */
function endsInResultName(before: string): boolean {
  const name = /[:,]\s*([a-z_]\w*|\.\.\.)\??\s?:$/.exec(before)?.[1];
  return name !== undefined && !isBuiltInType(name);
}

/** Outside brackets a blank ends a type, unless an operator stands on either side of it. */
function goesOn(before: string, after: string, isFunction: boolean, takesComma: boolean): boolean {
  if (before.endsWith("|") || /^\|(?![^\s|]+\|(\s|[.,]|$))/.test(after) || before === "async") return true;
  if (/\w$/.test(before) && typeArguments.test(after)) return true;
  if (/^(\[\]|\?)(?=[\s|?[]|$)/.test(after) || (/\bfun$/.test(before) && after.startsWith("("))) return true;
  if (before.endsWith(",")) return takesComma || isFunction;
  if (!isFunction) return false;
  return (
    /\)\s?:$/.test(before) || (before.endsWith(")") && after.startsWith(":")) || endsInResultName(before)
  );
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
        !goesOn(text.slice(Math.max(0, end - 60), end), text.slice(next, next + 100), isFunction, takesComma)
      )
        break;
      end = next;
      continue;
    }
    isFunction ||= open.length === 0 && /^fun ?\(/.test(text.slice(end, end + 5));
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

/** A type as it is shown. Older comments put it in parentheses, and quote a string twice, as in `'"left"'`. */
export function plainType(type: string): string {
  return (isInParentheses(type) && type.startsWith("(") ? type.slice(1, -1) : type).replace(
    /"[^"]*"|'[^']*'/g,
    (literal) => (/^.(["']).*\1.$/.test(literal) ? literal.slice(1, -1) : literal),
  );
}

/** A type that may be `nil`. In `fun(): string?` the mark would be the result's. */
export function optional(type: string): string {
  if (type === "" || (/\?$|(^|\|)\s*nil\b/.test(type) && !type.includes("fun("))) return type;
  const bare = type.replace(/\?$/, "");
  return /\bfun\(.*\)\s?:/.test(type) && !isInParentheses(bare) ? `(${type})?` : `${bare}?`;
}
