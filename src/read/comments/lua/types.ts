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

/** The `& B` of `A & B`, as opposed to a description that starts with `&`. */
function startsIntersection(text: string): boolean {
  const [, other] = /^&\s*(.*)/.exec(text) ?? [];
  return other !== undefined && (typeStart.test(other) || /^(\w+_|\w*$)/.test(other));
}

/** Outside brackets a blank ends a type, unless an operator stands on either side of it. */
function goesOn(before: string, after: string, isFunction: boolean, takesComma: boolean): boolean {
  if (before.endsWith("|") || /^\|(?![^\s|]+\|(\s|[.,]|$))/.test(after) || before === "async") return true;
  if (before.endsWith("&") || startsIntersection(after)) return true;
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
      const [before, after] = [text.slice(Math.max(0, end - 60), end), text.slice(next, next + 100)];
      if (!goesOn(before, after, isFunction, takesComma)) break;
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

/** Takes off a pair that holds the whole type. In `(a)|(b)` none does. */
function withoutParentheses(type: string): string {
  let depth = 0;
  const end = type.split("").findIndex((character) => {
    depth += Number(character === "(") - Number(character === ")");
    return depth === 0;
  });
  return type.startsWith("(") && end === type.length - 1 ? type.slice(1, -1) : type;
}

/** A type less its strings and what its brackets hold: `fun(a: T): U[]` is `fun(): U[]`. */
function outline(type: string): string {
  let depth = 0;
  return type.replace(/"[^"]*"|'[^']*'|./g, (token) => {
    if (")>]}".includes(token)) depth = Math.max(0, depth - 1);
    const isShown = depth === 0 && token.length === 1;
    if (closers.has(token)) depth++;
    return isShown ? token : "";
  });
}

/** Whether `nil` is one of a union's own members. After a function's colon it would be one of the result's. */
function hasNil(type: string): boolean {
  return /(^|\|)\s*nil\b/.test(outline(type).replace(/:.*/, ""));
}

function orNil(type: string): string {
  return hasNil(type) ? type : `nil${type.includes(" | ") ? " | " : "|"}${type}`;
}

/**
 * A type as it is shown. Older comments put it in parentheses, and quote a string twice, as in `'"left"'`.
 * An entry has parentheses of its own around a type, so `(A|B)?` is `nil|A|B`.
 */
export function plainType(type: string): string {
  const whole = withoutParentheses(type);
  const inner = withoutParentheses(whole.replace(/\?$/, ""));
  return (/^\(\)\?$/.test(outline(whole)) ? orNil(inner) : whole).replace(/"[^"]*"|'[^']*'/g, (literal) =>
    /^.(["']).*\1.$/.test(literal) ? literal.slice(1, -1) : literal,
  );
}

/** A type that may be `nil`. That comes first where a `?` would seem to be about the last part alone, as in `fun(): string?`. */
export function optional(type: string): string {
  if (type === "" || hasNil(type)) return type;
  return /[:&]|^\(\)\s*\|/.test(outline(type)) ? orNil(type) : type.replace(/\??$/, "?");
}
