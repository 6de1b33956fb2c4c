/** The names that their spelling gives away, wherever they stand in a text. */

import type { Name } from "./names.js";

interface Spelling {
  rule: string;
  kind: Name["kind"];
  /** A quick test, which spares most texts the pattern. */
  sign: string | RegExp;
  pattern: RegExp;
  /** `modules` holds the module that each local name in the examples stands for. */
  name: (match: RegExpExecArray, modules: ReadonlyMap<string, string>) => string | undefined;
}

const range = String.raw`(?:<[Cc]-[Uu]>|\[\w+\]|\{\w+\}|%|'<,'>|\d+(?:,\d+)?){0,2}`;
/** What follows a name that is only the start of many, as in `g:demo_{filetype}` or `:Demo*`. */
const whole = String.raw`(?![\w#*{]|<[a-z_]+>(?<!<(?:cr|space|esc|enter|tab|left|bar)>)|\.\.|…)`;
export const requireCall = String.raw`\brequire ?\(? ?["']([\w./-]+)["'] ?\)?`;

export function moduleName(path: string): string {
  return path.replaceAll("/", ".");
}

const spellings: readonly Spelling[] = [
  {
    rule: "command",
    kind: "command",
    sign: /:|cmd/i,
    pattern: new RegExp(
      String.raw`(?:(?<![\w:/)\]}]):${range}|<[Cc](?:md|MD)> ?|\bvim\.cmd(?:\.|[ (]["'])|\bcmd = ["'])([A-Z][A-Za-z0-9]*)(?<!XXX)(?![.:]\w)${whole}`,
      "g",
    ),
    name: ([, name]) => `:${name}`,
  },
  {
    rule: "variable",
    kind: "variable",
    sign: /\b[gbwt][:.[]/,
    pattern: new RegExp(
      String.raw`(?<![\w.])(?:([gbwt]):|vim\.([gbwt])(?:\[\w+\])?(?:\.|\[["']))([A-Za-z](?:[\w#]*[A-Za-z0-9])?(?:\.[a-z]\w*)?)${whole}`,
      "g",
    ),
    // Capitals after small letters, as in `g:demo_OPTION_NAME`, stand for any name, and a key of one letter is a sample.
    name: ([, scope, luaScope, name = ""]) =>
      /[a-z]_[A-Z_]{6,}$|\.\w$/.test(name) ? undefined : `${scope ?? luaScope}:${name}`,
  },
  {
    rule: "plug-mapping",
    kind: "mapping",
    sign: /<plug>/i,
    pattern: /<plug>(\((?:(?!\.\.)[^\s()|*"{}<>[\]%])+\)|\w[\w-]*(?<![_-])(?![\w*{-]|\.\.))/gi,
    name: ([, name]) => `<Plug>${name}`,
  },
  {
    rule: "module-function",
    kind: "function",
    sign: "require",
    pattern: new RegExp(String.raw`${requireCall}((?:\.\w+)*)[.:](\w+)(?= ?[({"'])`, "g"),
    name: ([, path = "", inner, name]) => `${moduleName(path)}${inner}.${name}()`,
  },
  {
    // A function that is handed to a mapping has no parentheses.
    rule: "module-function",
    kind: "function",
    sign: /map|set\(|["']\] *=|\{ *["'].*require/,
    pattern: new RegExp(
      String.raw`(?<=["'](?:, *|\] *= *))(?:${requireCall}|(\w+))((?:\.\w+)*)\.([a-z]\w*)(?= *[,)}])`,
      "g",
    ),
    name: ({ 1: path, 2: local = "", 3: inner, 4: name, input, index }, modules) => {
      const module = path ? moduleName(path) : modules.get(local);
      const before =
        input
          .slice(Math.max(0, index - 80), index)
          .split("\n")
          .at(-1) ?? "";
      const isMapped = /map|^\s*((\w+\.)?set\(|\{ *["']|\[["'](.{1,3}|.*<.*>.*)["']\])/.test(before);
      // The members of a table in capitals are constants.
      return module && isMapped && !/\.[A-Z_]+$/.test(inner ?? "")
        ? `${module}${inner}.${name}()`
        : undefined;
    },
  },
  {
    rule: "function",
    kind: "function",
    sign: /[({]/,
    pattern: /(?<![\w.:#)<>/-])([A-Za-z_]\w*)((?:[.#]\w+)*)(?:\((?!e?s\))|(?<=\.setup) ?\{)/g,
    name: ([, head = "", path = ""], modules) =>
      path || /^[A-Z].*[a-z0-9][A-Z]/.test(head)
        ? `${(path.startsWith(".") && modules.get(head)) || head}${path}()`
        : undefined,
  },
  {
    rule: "highlight",
    kind: "highlight",
    sign: /\bhi(ghlight)?!? |_hl\(/,
    pattern:
      /(?:\bhi(?:ghlight)?!? +(?:def(?:ault)? +)?(?:link +)?|\bnvim_set_hl\(\w+, ?["'])([A-Z]\w+|[a-z]+[A-Z]\w*)(?![\w*{<])/g,
    name: ([, name]) => `hl-${name}`,
  },
  {
    rule: "event",
    kind: "event",
    sign: "User",
    pattern: /\bUser(?: +|["'],\s*\{[^{}]{0,80}?\bpattern ?= ?["'])([A-Z][a-z0-9]*[A-Z]\w+)(?![\w*{<])/g,
    name: ([, name]) => name,
  },
];

export interface Spelled extends Name {
  rule: string;
  /** Where it starts and ends in the text. */
  start: number;
  end: number;
}

export function spelledIn(text: string, modules: ReadonlyMap<string, string>): Spelled[] {
  const found: Spelled[] = [];
  for (const { rule, kind, sign, pattern, name: nameOf } of spellings) {
    if (typeof sign === "string" ? !text.includes(sign) : !sign.test(text)) continue;
    for (const match of text.matchAll(pattern)) {
      const name = nameOf(match, modules);
      if (name) found.push({ rule, kind, name, start: match.index, end: match.index + match[0].length });
    }
  }
  return found;
}

/** A line of Vim script less a word such as `let` or `:call` before its name. */
export function withoutVerb(text: string): string {
  return text.replace(/^:?(let|lua|call) /, "");
}

export function spelledAtStart(text: string, modules: ReadonlyMap<string, string>): Spelled | undefined {
  return spelledIn(withoutVerb(text), modules).find(({ start }) => start === 0);
}
