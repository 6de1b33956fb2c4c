/** The top-level keys of the block of defaults, or of the fullest `setup()` call, are options. */

import { blankLongBrackets, dropLineComments } from "../../support/lua.js";
import { placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import { languageOf, lineOfCode } from "../../tree/code.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import type { Example } from "./passages.js";
import { moduleName, requireCall } from "./spellings.js";
import { isAboutOtherVersions, topics } from "./topics.js";

interface Opener {
  /** A quick test, which spares most blocks the pattern. */
  sign: RegExp;
  /** It ends just before the table's `{`. */
  pattern: RegExp;
  isOurs: (match: RegExpExecArray, example: Example, evidence: Evidence) => boolean;
}

const isAboutOptions = ({ context }: Example): boolean =>
  topics.option.test(`${context.heading} ${context.leadIn}`) ||
  /default/i.test(context.heading + context.leadIn);

/** The ways to start a table of a plugin's options. */
const openers: readonly Opener[] = [
  {
    sign: /setup/,
    pattern: new RegExp(String.raw`(?:${requireCall}|\b(\w+))[.:]setup\s*\(?\s*(?=\{)`, "g"),
    isOurs: ([, path, local = ""], _, { plugin, modules, mainModule }) => {
      const module = path ? moduleName(path) : (modules.get(local) ?? local);
      return plugin.starts(module) && (mainModule === undefined || module === mainModule);
    },
  },
  {
    // In a plugin manager's spec, the options belong to the repository that was named last.
    sign: /opts/,
    pattern: /(?<!local )\bopts\s*=\s*(?=\{)/g,
    isOurs: ({ input, index }, example, { plugin }) => {
      const before = input
        .slice(Math.max(0, index - 2000), index)
        .replace(/\b(dependencies|requires)\s*=\s*(\{[^{}]*\}|\S+)/g, "");
      const repository = before.match(/(?<=["'][\w.-]+\/)[\w.-]+(?=["'])/g)?.at(-1);
      return repository ? plugin.isIn(repository) : isAboutOptions(example);
    },
  },
  {
    sign: /vim\.g\./,
    pattern: /\bvim\.g\.(\w+)\s*=\s*(?=\{)/g,
    isOurs: ([, name = ""], _, { plugin }) =>
      plugin.starts(name) && /^[^_]+$|_(config|opts|options|settings|nvim)$/.test(name),
  },
  {
    sign: /^(local |M\.)?[cdos]\w+ *=/m,
    pattern: /^(?:local |M\.)?(?:default\w*|config|options|settings)\s*=\s*(?=\{)/gm,
    isOurs: (_, example) => isAboutOptions(example),
  },
  {
    sign: /^\s*(return|\{|--)/,
    pattern: /^\s*(?:return\s*)?(?=\{\s*\w+\s*=)/g,
    isOurs: (_, { context }) =>
      topics.option.test(context.heading) || /default/i.test(context.heading + context.leadIn),
  },
];

const token =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|([{([]|\b(?:function|if|do)\b)|([})\]]|\bend\b)|\b([A-Za-z_]\w*)(?=\s*=(?!=))/g;

/** The keys of the table that opens at `start`, each with its offset, and the offset of the table's end. */
function readTable(code: string, start: number): { keys: Map<string, number>; end: number } {
  const keys = new Map<string, number>();
  let depth = 0;
  token.lastIndex = start;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    const [, open, close, key] = match;
    if (key && depth === 1 && !keys.has(key)) keys.set(key, match.index);
    depth += open ? 1 : close ? -1 : 0;
    if (depth === 0) return { keys, end: match.index };
  }
  return { keys, end: code.length };
}

interface Candidate {
  example: Example;
  code: string;
  keys: Map<string, number>;
  weight: number;
}

function candidatesIn(example: Example, evidence: Evidence): Candidate[] {
  const { node, context } = example;
  if (!/^(lua|vim|)$/.test(languageOf(node)) || !node.value.includes("{") || isAboutOtherVersions(context))
    return [];
  const tried = openers.filter(({ sign }) => sign.test(node.value));
  if (tried.length === 0) return [];
  const code = dropLineComments(blankLongBrackets(node.value));
  const isDefaults = /default/i.test(`${context.heading} ${context.leadIn} ${node.value.slice(0, 120)}`);
  return tried.flatMap(({ pattern, isOurs }) => {
    let reached = 0;
    return [...code.matchAll(pattern)].flatMap((match) => {
      if (match.index < reached || !isOurs(match, example, evidence)) return [];
      const { keys, end } = readTable(code, match.index + match[0].length);
      reached = end;
      return keys.size < 2 ? [] : { example, code, keys, weight: keys.size * (isDefaults ? 2 : 1) };
    });
  });
}

export function defaultOptions(examples: readonly Example[], evidence: Evidence): Occurrence[] {
  const [best] = examples
    .flatMap((example) => candidatesIn(example, evidence))
    .sort((a, b) => b.weight - a.weight);
  if (!best) return [];
  const { node, holder } = best.example;
  let [reached, line] = [0, 0];
  return [...best.keys].map(([name, offset]) => {
    line += countLines(best.code.slice(reached, offset));
    reached = offset;
    const place = { ...placeOf(node), line: lineOfCode(node, line) };
    return { kind: "option", name, rule: "default-option", standing: "assignment", size: 0, holder, place };
  });
}
