import { existsSync } from "node:fs";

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
 * The values of each flag. panvimdoc's switches take a value and ours need none, and yargs would read `--no-date true`
 * as a negation and `-1` as a flag. So it only writes the text for `--help`.
 */
function readFlags(args: readonly string[]): Map<string, string[]> | "help" | "version" {
  const values = new Map<string, string[]>(specs.map((spec) => [spec.flag, []]));
  const add = (flag: string, value: string): void => void values.get(flag)?.push(value);
  const addFile = (name: string): void => add(runTable.inputFiles.flag, name);
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--help" || word === "-h") return "help";
    if (word === "--version") return "version";
    if (word === "--") rest.splice(0).forEach(addFile);
    else if (word === "-" || !word.startsWith("-")) addFile(word);
    else add(...readFlag(word, rest));
  }
  return values;
}

/** Takes the flag's value from `rest`, if it stands there. */
function readFlag(word: string, rest: string[]): [flag: string, value: string] {
  const [, name = "", attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const spec = byFlag.get(name);
  const negated = byFlag.get(name.replace(/^--no-/, "--"));
  if (!spec && negated?.kind === "boolean" && attached === undefined) return [negated.flag, "false"];
  if (!spec) throw new UsageError(`unknown option ${name}${suggest(name, byFlag.keys())}`);
  if (attached !== undefined) return [spec.flag, attached];
  if (spec.kind === "boolean") return [spec.flag, isSwitchValue(rest[0]) ? (rest.shift() as string) : "true"];
  if (rest[0] === undefined || byFlag.has(rest[0])) throw new UsageError(`${name} needs a value`);
  return [spec.flag, rest.shift() as string];
}

export function parseArguments(args: readonly string[]): Request | "help" | "version" {
  const values = readFlags(args);
  return typeof values === "string"
    ? values
    : readRequest((spec) => [`--${spec.flag}`, values.get(spec.flag)]);
}
