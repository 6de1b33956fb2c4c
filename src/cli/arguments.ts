import { existsSync } from "node:fs";
import Parser from "yargs-parser";
import { type OptionSpec, optionTable, runTable } from "../options/table.js";
import { UsageError } from "../options/values.js";
import { type Request, readRequest } from "../run/request.js";
import { suggest } from "../support/messages.js";

const specs = Object.values(optionTable);

const byFlag = new Map<string, OptionSpec>(
  specs.flatMap((spec): [string, OptionSpec][] => [
    [`--${spec.flag}`, spec],
    ...(spec.alias ? [[`-${spec.alias}`, spec] as [string, OptionSpec]] : []),
  ]),
);

/** After a switch, `false` is its value and `README.md` is not. Nor is any other file, but `maybe` is a bad value. */
function isSwitchValue(word: string | undefined): word is string {
  if (word === undefined) return false;
  return /^(true|false|)$/i.test(word) || (!/^-|[./\\]/.test(word) && !existsSync(word));
}

/**
 * panvimdoc's switches take a value and ours need none, which yargs cannot express. This gives each switch its value,
 * so that every flag takes exactly one word: `--no-date` is no negation, and `-1` is no flag.
 */
function withValues(args: readonly string[]): string[] {
  const rest = [...args];
  const words: string[] = [];
  while (rest.length > 0 && rest[0] !== "--") {
    const word = rest.shift() as string;
    const spec = byFlag.get(word);
    const negated = byFlag.get(word.replace(/^--no-/, "--"));
    if (!spec) words.push(...(negated?.kind === "boolean" ? [`--${negated.flag}`, "false"] : [word]));
    else if (spec.kind === "boolean" && !isSwitchValue(rest[0])) words.push(word, "true");
    else if (rest[0] === undefined || byFlag.has(rest[0])) throw new UsageError(`${word} needs a value`);
    else words.push(word, rest.shift() as string);
  }
  return [...words, ...rest];
}

/** The flags that print a text in place of a run. */
const queries = ["help", "version", "completion"] as const;

export type Query = (typeof queries)[number];

const flags = specs.map((spec) => spec.flag);

const parserOptions = {
  string: flags,
  boolean: [...queries],
  narg: Object.fromEntries(flags.map((flag) => [flag, 1])),
  // Files keep their order, whether they are named by the flag or not.
  alias: {
    help: "h",
    [runTable.output.flag]: runTable.output.alias,
    [runTable.inputFiles.flag]: "_",
  },
  configuration: {
    "boolean-negation": false,
    "camel-case-expansion": false,
    "dot-notation": false,
    "nargs-eats-options": true,
    "parse-numbers": false,
    "parse-positional-numbers": false,
    "short-option-groups": false,
  },
};

export function parseArguments(args: readonly string[]): Request | Query {
  const { _: files, ...given } = Parser(withValues(args), parserOptions);
  const query = queries.find((name) => given[name]);
  if (query) return query;
  const unknown = Object.keys(given)
    .map((key) => `${key.length > 1 ? "--" : "-"}${key}`)
    .find((flag) => !byFlag.has(flag));
  if (unknown) throw new UsageError(`unknown option ${unknown}${suggest(unknown, byFlag.keys())}`);
  return readRequest((spec) => [`--${spec.flag}`, spec === runTable.inputFiles ? files : given[spec.flag]]);
}
