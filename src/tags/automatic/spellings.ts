/** A name is known by its spelling: `:Cmd`, `g:x`, `<Plug>(x)`, `f()`, `hi Group` or `User Event`. */

import type { Kind, Name } from "./names.js";

/** The module that each local name stands for, as in `local api = require("demo.api")`. */
export type Modules = ReadonlyMap<string, string>;

interface Spelling {
  kind: Kind;
  /** A quick test, which spares most texts the pattern. */
  sign: RegExp;
  pattern: RegExp;
  name: (match: RegExpExecArray, modules: Modules) => string | undefined;
}

export const range = String.raw`(?:<[Cc]-[Uu]>|\[[\w,]+\]|\{\w+\}|%|'<,'>|\d+(?:,\d+)?){0,2}`;
/** Nothing follows that would make it the start of many names, as in `g:demo_{filetype}` or `:Demo*`. */
const whole = String.raw`(?![\w#*{]|<[a-z_]+>(?<!<(?:cr|space|esc|enter|tab|left|bar)>)|\.\.|…)`;
export const requireCall = String.raw`\brequire ?\(? ?["']([\w./-]+)["'] ?\)?`;

export function moduleName(path: string): string {
  return path.replaceAll("/", ".");
}

const spellings: readonly Spelling[] = [
  {
    kind: "command",
    sign: /:|cmd/i,
    pattern: new RegExp(
      String.raw`(?:(?<![\w:/)\]}]):${range}|<[Cc](?:md|MD)> ?|\bvim\.cmd(?:\.|[ (]["'])|\bcmd = ["'])([A-Z][A-Za-z0-9]*)(?<!XXX)(?![.:]\w)${whole}`,
      "g",
    ),
    name: ([, name]) => `:${name}`,
  },
  {
    kind: "variable",
    sign: /\b[gbwt][:.[]/,
    pattern: new RegExp(
      String.raw`(?<![\w.])(?:([gbwt]):|vim\.([gbwt])(?:\[\w+\])?(?:\.|\[["']))([A-Za-z](?:[\w#]*[A-Za-z0-9])?(?:\.[a-z]\w+)?)${whole}`,
      "g",
    ),
    // Capitals after small letters, as in `g:demo_OPTION_NAME`, stand for any name.
    name: ([, scope, luaScope, name = ""]) =>
      /[a-z]_[A-Z_]{6,}$/.test(name) ? undefined : `${scope ?? luaScope}:${name}`,
  },
  {
    kind: "mapping",
    sign: /<plug>/i,
    pattern: /<plug>(\((?:(?!\.\.)[^\s()|*"{}<>[\]%])+\)|\w[\w-]*(?<![_-])(?![\w*{-]|\.\.))/gi,
    name: ([, name]) => `<Plug>${name}`,
  },
  {
    // A function that a mapping hands on, after its keys, has no parentheses.
    kind: "function",
    sign: /require/,
    pattern: new RegExp(String.raw`${requireCall}((?:\.\w+)*)[.:](\w+)(?=( ?[({"'])| *[,)])`, "g"),
    name: ({ 1: path = "", 2: inner, 3: name, 4: call, input, index }) =>
      call || isMapped(input, index) ? `${moduleName(path)}${inner}.${name}()` : undefined,
  },
  {
    kind: "function",
    sign: /[({]|map/,
    pattern: /(?<![\w.:#)<>/-])([A-Za-z_]\w*)((?:[.#]\w+)*)(?=(\((?!e?s\))|(?<=\.setup) ?\{)| *[,)])/g,
    name: ({ 1: head = "", 2: path = "", 3: call, input, index }, modules) => {
      const module = path.startsWith(".") ? modules.get(head) : undefined;
      const isName = call
        ? path !== "" || /^[A-Z].*[a-z\d][A-Z]/.test(head)
        : module && isMapped(input, index);
      return isName ? `${module ?? head}${path}()` : undefined;
    },
  },
  {
    kind: "highlight",
    sign: /\bhi(ghlight)?!? |_hl\(/,
    pattern:
      /(?:(?:^|[:|] ?|\[\[|["'])\s*hi(?:ghlight)?!? +(?:def(?:ault)? +)?(?:link +)?|\bnvim_set_hl\(\w+, ?["'])([A-Z]\w+|[a-z]+[A-Z]\w*)(?![\w*{<])/g,
    name: ([, name]) => `hl-${name}`,
  },
  {
    kind: "event",
    sign: /User|pattern/,
    pattern: /\b(?:User +|pattern ?= ?["'])([A-Z][a-z0-9]*[A-Z]\w+)(?![\w*{<])/g,
    name: ([, name]) => name,
  },
];

/** Whether what stands at an index follows the keys in a call that maps them. */
function isMapped(line: string, index: number): boolean {
  return /(?:map|set)\w*\(.*["'], *$/.test(line.slice(Math.max(0, index - 80), index));
}

export interface Spelled extends Name {
  /** Where it starts in the text. */
  start: number;
}

export function spelledIn(text: string, modules: Modules): Spelled[] {
  const found: Spelled[] = [];
  for (const { kind, sign, pattern, name: nameOf } of spellings)
    for (const match of sign.test(text) ? text.matchAll(pattern) : []) {
      const name = nameOf(match, modules);
      if (name) found.push({ kind, name, start: match.index });
    }
  return found;
}

/** What a statement may have before the name that it is about. */
export const verb = /^\s*(?::?(?:let|lua|call|echo) +|(?:local )?\w+ = (?=require))?/;

/** The name that a lead starts with. There, any call is a function, and a range may stand before a command's colon. */
export function spelledAtStart(lead: string, modules: Modules): Name | undefined {
  const text = lead.replace(verb, "").replace(/^\[\w+\](?=:)/, "");
  const call = /^(?:function +)?([A-Za-z_][\w.:#]*)\((?!(?:e?s|\d)\))/.exec(text)?.[1];
  const called: Name | undefined =
    call && !/^(?:require|fun|function)$/.test(call) ? { kind: "function", name: `${call}()` } : undefined;
  return spelledIn(text, modules).find(({ start }) => start === 0) ?? called;
}
