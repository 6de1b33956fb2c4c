/** The top-level keys of the block of defaults, or of the fullest `setup()` call, are options. */

import { blankLineComments, blankLongBrackets } from "../../support/lua.js";
import { type Field, readTable } from "../../support/lua-table.js";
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

interface Candidate {
  example: Example;
  /** The offset of the table's `{` in the block. */
  start: number;
  fields: Field[];
  weight: number;
}

function candidatesIn(example: Example, evidence: Evidence): Candidate[] {
  const { node, context } = example;
  if (!/^(lua|vim|)$/.test(languageOf(node)) || !node.value.includes("{") || isAboutOtherVersions(context))
    return [];
  const tried = openers.filter(({ sign }) => sign.test(node.value));
  if (tried.length === 0) return [];
  const code = blankLineComments(blankLongBrackets(node.value));
  const isDefaults = /default/i.test(`${context.heading} ${context.leadIn} ${node.value.slice(0, 120)}`);
  return tried.flatMap(({ pattern, isOurs }) => {
    let reached = 0;
    return [...code.matchAll(pattern)].flatMap((match) => {
      if (match.index < reached || !isOurs(match, example, evidence)) return [];
      const start = match.index + match[0].length;
      const { fields, end } = readTable(node.value, start);
      reached = end;
      const count = new Set(fields.flatMap(({ key, isQuoted }) => (key && !isQuoted ? key : []))).size;
      return count < 2 ? [] : { example, start, fields, weight: count * (isDefaults ? 2 : 1) };
    });
  });
}

export function defaultOptions(examples: readonly Example[], evidence: Evidence): Occurrence[] {
  const [best] = examples
    .flatMap((example) => candidatesIn(example, evidence))
    .sort((a, b) => b.weight - a.weight);
  if (!best) return [];
  const { node, holder, context } = best.example;
  const firstLine = countLines(node.value.slice(0, best.start));
  return best.fields.flatMap(({ key: name, isQuoted, line }) => {
    if (name === undefined || isQuoted) return [];
    const place = { ...placeOf(node), line: lineOfCode(node, firstLine + line) };
    const { page } = context;
    return {
      kind: "option",
      name,
      rule: "default-option",
      standing: "assignment",
      size: 0,
      holder,
      page,
      place,
    };
  });
}
