/** The keys of the block of defaults, or of the fullest `setup()` call, are options. */

import { blankLineComments, blankLongBrackets } from "../../support/lua.js";
import { type Field, readTable } from "../../support/lua-table.js";
import { placeOf } from "../../support/messages.js";
import { countLines, letters } from "../../support/text.js";
import { languageOf, lineOfCode } from "../../tree/code.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import type { Example } from "./passages.js";
import { shortBlock } from "./placement.js";
import { type Option, optionsIn } from "./settings.js";
import { callsItDefaults, tablesInSource, wordsAround } from "./source-tables.js";
import { moduleName, requireCall } from "./spellings.js";
import { isAboutOtherVersions, isAside, isInstallation, topics } from "./topics.js";

interface Opener {
  /** A quick test, which spares most blocks the pattern. */
  sign: RegExp;
  /** It ends just before the table's `{`. */
  pattern: RegExp;
  isOurs: (match: RegExpExecArray, example: Example, evidence: Evidence) => boolean;
  /** The table is surely all of the options, and not the value of one, so the paths of its keys are true. */
  isWhole?: true;
}

const isAboutOptions = ({ context }: Example): boolean =>
  topics.option.test(`${context.heading} ${context.leadIn}`) ||
  /default/i.test(context.heading + context.leadIn);

/** Some code less the tables that end in it, so that only the keys of those which are still open remain. */
function withoutClosedTables(code: string): string {
  const rest = code.replace(/\{[^{}]*\}/g, "");
  return rest === code ? code : withoutClosedTables(rest);
}

/** The ways to start a table of a plugin's options. */
const openers: readonly Opener[] = [
  {
    sign: /[.:](setup|config|init)/,
    isWhole: true,
    pattern: new RegExp(
      String.raw`(?:${requireCall}|\b(\w+))[.:](?:setup|config(?:ure)?|init)\s*\(?\s*(?=\{)`,
      "g",
    ),
    isOurs: ([, path, local = ""], _, { plugin, modules, mainModule }) => {
      const module = path ? moduleName(path) : (modules.get(local) ?? local);
      return (
        plugin.starts(module) &&
        (mainModule === undefined ||
          module === mainModule ||
          (/\.(core|config|init)$/.test(module) && mainModule.includes(".")))
      );
    },
  },
  {
    // An extension's options are one table among those of the plugin that it extends.
    sign: /extensions/,
    isWhole: true,
    pattern: /\bextensions\s*=\s*\{\s*(?:\[["'])?([\w-]+)(?:["']\])?\s*=\s*(?=\{)/g,
    isOurs: ([, name = ""], { context }) =>
      letters(context.page.plugin).replace(/nvim$/, "").endsWith(letters(name)),
  },
  {
    // In a plugin manager's spec, the options belong to the repository that was named last.
    sign: /opts/,
    isWhole: true,
    pattern: /(?<!local )\bopts\s*=\s*(?=\{)/g,
    isOurs: ({ input, index }, example, { plugin }) => {
      const before = withoutClosedTables(input.slice(Math.max(0, index - 2000), index)).replace(
        /\b(dependencies|requires)\s*=\s*["']\S+/g,
        "",
      );
      const repository = before.match(/(?<=["'][\w.-]+\/)[\w.-]+(?=["'])/g)?.at(-1);
      // Deeper in a table, `opts` belongs to one of its keys.
      const depth = before.split("{").length - before.split("}").length;
      return repository ? plugin.isIn(repository) : depth <= 1 && isAboutOptions(example);
    },
  },
  {
    sign: /vim\.g\./,
    isWhole: true,
    pattern: /\bvim\.g\.(\w+)\s*=\s*(?=\{)/g,
    isOurs: ([, name = ""], _, { plugin }) =>
      plugin.starts(name) && /^[^_]+$|_(config|opts|options|settings|nvim)$/.test(name),
  },
  {
    sign: /^ ?(local )?[\w.]+ *= *\{/m,
    pattern: /^ ?(?:local )?(?:M\.)?\w*?(?:default|config|cfg|options|settings)\w*\s*=\s*(?=\{)/gim,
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
  options: Option[];
  weight: number;
  isCalledDefaults: boolean;
  isWhole: boolean;
}

/** A key of the defaults counts for as many keys of an example. */
const defaultsWeight = 10;

function copiedCandidates(example: Example): Candidate[] {
  const { value } = example.node;
  let reached = -1;
  return tablesInSource(example.node).flatMap((start) => {
    if (start < reached) return [];
    const { fields, end } = start < 0 ? readTable(`{${value}`, 0) : readTable(value, start);
    reached = end;
    const options = optionsIn(fields);
    const weight = options.length * defaultsWeight;
    return options.length < 2
      ? []
      : { example, start: Math.max(start, 0), options, weight, isCalledDefaults: true, isWhole: false };
  });
}

/** A README may explain its options in a type's annotations, apart from their defaults. */
function describe(fields: readonly Field[], descriptions: ReadonlyMap<string, string>): void {
  for (const field of descriptions.size > 0 ? fields : []) {
    const words = descriptions.get(field.key ?? "");
    if (words && field.above.length === 0 && !field.beside.join().includes(words))
      field.above.push(`-- ${words}`);
    describe(field.table ?? [], descriptions);
  }
}

function candidatesIn(example: Example, evidence: Evidence): Candidate[] {
  const { node, context } = example;
  if (!/^(lua|vim|)$/.test(languageOf(node)) || isAboutOtherVersions(context)) return [];
  const copied = copiedCandidates(example);
  if (copied.length > 0 || !node.value.includes("{")) return copied;
  const tried = openers.filter(({ sign }) => sign.test(node.value));
  if (tried.length === 0) return [];
  const code = blankLineComments(blankLongBrackets(node.value));
  const said = wordsAround(node, context);
  const isCalledDefaults = callsItDefaults(said);
  /** The tables of options so far. A key such as `opts` inside one starts no other. */
  const spans: [start: number, end: number][] = [];
  const found = tried.flatMap(({ pattern, isOurs, isWhole = false }) => {
    let reached = 0;
    return [...code.matchAll(pattern)].flatMap((match) => {
      if (match.index < reached || !isOurs(match, example, evidence)) return [];
      const start = match.index + match[0].length;
      const { fields, end } = readTable(node.value, start);
      reached = end;
      if (spans.some(([from, to]) => from < start && start < to)) return [];
      describe(fields, evidence.descriptions());
      const options = fields.length === 1 && fields[0]?.key === "extensions" ? [] : optionsIn(fields);
      if (isWhole && options.length > 0 && spans.length < 50) spans.push([start, end]);
      const weight = options.length * (isCalledDefaults ? defaultsWeight : /default/i.test(said) ? 2 : 1);
      return options.length < (isWhole ? 1 : 2)
        ? []
        : { example, start, options, weight, isCalledDefaults, isWhole };
    });
  });
  // A table around the options is a plugin manager's spec.
  return found.some(({ isWhole }) => isWhole) ? found.filter(({ isWhole }) => isWhole) : found;
}

function occurrencesOf({ example, start, options }: Candidate): Occurrence[] {
  const { node, holder, context } = example;
  const { page } = context;
  const firstLine = countLines(node.value.slice(0, start));
  return options.map(({ name, field }) => {
    const code = { node, line: firstLine + field.line, field, context };
    const place = { ...placeOf(node), line: lineOfCode(node, code.line) };
    return {
      kind: "option",
      name,
      rule: "default-option",
      standing: "assignment",
      size: 0,
      holder,
      page,
      place,
      code,
    };
  });
}

/** A bare `opts = {` could be any plugin's. */
const namesItsPlugin = /setup|vim\.g\.|["'][\w.-]+\/[\w.-]+["']/;

/**
 * A README may show its defaults in several parts. Of a key that two of them have, the fuller part wins.
 * A short example adds the top-level keys that the defaults do not show.
 */
export function defaultOptions(examples: readonly Example[], evidence: Evidence): Occurrence[] {
  const candidates = examples
    .flatMap((example) => candidatesIn(example, evidence))
    .sort((a, b) => b.weight - a.weight);
  const isMain = ({ isCalledDefaults, isWhole, options }: Candidate, index: number): boolean =>
    options.length > 1 && (index === 0 || (isCalledDefaults && isWhole));
  const main = candidates.filter(isMain).flatMap(occurrencesOf);
  const known = new Set(main.map(({ name }) => name));
  const isShort = ({ isWhole, example: { node, context } }: Candidate): boolean =>
    isWhole &&
    countLines(node.value) < shortBlock &&
    namesItsPlugin.test(node.value) &&
    !isAside(context) &&
    !isInstallation(context);
  const others = candidates
    .filter(isShort)
    .flatMap(occurrencesOf)
    .filter(({ name }) => !known.has(name) && !name.includes("."));
  return [
    ...main,
    ...others.map(
      (each): Occurrence => ({
        ...each,
        standing: "example",
        size: Number(each.code?.field?.beside.length !== 0),
      }),
    ),
  ];
}
