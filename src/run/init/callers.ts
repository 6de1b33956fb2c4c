/** Finds where a repository calls panvimdoc, or us, and with which settings. */

import { basename, resolve } from "node:path";
import { parse } from "yaml";
import type { OptionSpec } from "../../options/table.js";
import { failure, reasonOf, type Warn } from "../../support/messages.js";
import type { Disk } from "../disk/index.js";
import { type Request, readRequest } from "../request.js";

export interface Caller {
  /** The file that makes the call. */
  path: string;
  kind: "workflow" | "hook" | "script";
  request: Request;
}

/** Reads a command line, or throws. */
export type ReadArguments = (args: readonly string[]) => Request | string;

interface Step {
  uses?: unknown;
  run?: unknown;
  with?: Record<string, unknown>;
  env?: Record<string, unknown>;
}

/** The parts of a workflow and of a pre-commit config that matter here. Any of them may be missing. */
interface Config extends Pick<Step, "env"> {
  jobs?: Record<string, (Pick<Step, "env"> & { steps?: (Step | null)[] }) | null>;
  repos?: ({ hooks?: ({ id?: unknown; args?: unknown } | null)[] } | null)[];
}

type Call = () => Request | string;

function listOf<Item>(value: Item[] | undefined): NonNullable<Item>[] {
  return Array.isArray(value) ? value.filter((item) => item !== null && item !== undefined) : [];
}

/** The arguments of each call in a shell script. One that depends on a variable counts as not given. */
function callsInScript(script: string, readArguments: ReadArguments): Call[] {
  const calls = script.replace(/\\\r?\n/g, " ").matchAll(/^[^#\n]*?\bpanvimdoc(?:\.sh|-ts)[ \t]+(.*)/gm);
  return [...calls].flatMap(([, rest = ""]) => {
    const words = rest.match(/(?:"[^"]*"|'[^']*'|[^\s"';&|<>])+|[;&|<>].*/g) ?? [];
    const args = words
      .filter((word) => !/^[;&|<>]/.test(word))
      .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2").replace(/^(--[\w-]+=)?.*\$[\w{(].*/, "$1"));
    return args.some((word) => word.startsWith("-")) ? [() => readArguments(args)] : [];
  });
}

/** An input's text, with the expressions filled in that need no runner. With any other it counts as not given. */
function expanded(
  value: unknown,
  env: Record<string, unknown>,
  onUnknown: (expression: string) => void,
): string {
  let isKnown = true;
  const text = String(value ?? "").replace(/\$\{\{\s*(.*?)\s*\}\}/g, (whole, name: string) => {
    const known =
      name === "github.event.repository.name" ? basename(resolve()) : env[name.replace(/^env\./, "")];
    if (typeof known === "string" && !known.includes("${{")) return known;
    onUnknown(whole);
    isKnown = false;
    return "";
  });
  return isKnown ? text.trim() : "";
}

function callsInWorkflow(
  config: Config,
  readArguments: ReadArguments,
  onUnknown: (text: string) => void,
): Call[] {
  return Object.values(config.jobs ?? {}).flatMap((job) =>
    listOf(job?.steps).flatMap((step): Call[] => {
      if (typeof step.run === "string") return callsInScript(step.run, readArguments);
      if (!/\/panvimdoc(-ts)?(@|$)/i.test(String(step.uses))) return [];
      const env = { ...config.env, ...job?.env, ...step.env };
      const inputs = new Map(
        Object.entries(step.with ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
      );
      const lookUp = ({ input = "", kind }: OptionSpec): [string, unknown] => {
        const text = expanded(inputs.get(input), env, onUnknown);
        return [`the input "${input}"`, kind === "list" ? text.split(/\s*\n\s*/) : text];
      };
      return [() => readRequest(lookUp)];
    }),
  );
}

function callsInHooks(config: Config, readArguments: ReadArguments): Call[] {
  return listOf(config.repos)
    .flatMap((repo) => listOf(repo.hooks))
    .filter(({ id }) => /^panvimdoc\b/.test(String(id)))
    .map((hook) => () => readArguments([hook.args ?? []].flat().map(String)));
}

/** Workflows come first, since their help is the one that is committed. */
export function findCallers(disk: Disk, readArguments: ReadArguments, warn: Warn): Caller[] {
  const places: [Caller["kind"], string[]][] = [
    ["workflow", disk.glob(".github/workflows/*.{yml,yaml}", ".", "read")],
    ["hook", [".pre-commit-config.yaml", ".pre-commit-config.yml"]],
    ["script", ["Makefile", "justfile", "Justfile"]],
  ];
  return places.flatMap(([kind, paths]) =>
    paths.flatMap((path) => {
      const text = disk.readIfPresent(path)?.toString() ?? "";
      if (!/panvimdoc/i.test(text)) return [];
      const onUnknown = (expression: string): void =>
        void warn({ path }, `only GitHub knows ${expression}, so that setting is not taken`, "init");
      try {
        const config = (): Config => parse(text, { schema: "failsafe", logLevel: "error" }) ?? {};
        const calls =
          kind === "workflow"
            ? callsInWorkflow(config(), readArguments, onUnknown)
            : kind === "hook"
              ? callsInHooks(config(), readArguments)
              : callsInScript(text, readArguments);
        return calls
          .map((call) => call())
          .flatMap((request) => (typeof request === "string" ? [] : { path, kind, request }));
      } catch (error) {
        // A script can hold anything, so one that we cannot read is no fault.
        if (kind === "script") return [];
        throw failure(
          { path },
          `cannot take the settings from here: ${reasonOf(error).split("\n")[0]}`,
          "init",
        );
      }
    }),
  );
}
