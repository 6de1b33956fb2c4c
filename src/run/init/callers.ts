/** Finds where a repository calls panvimdoc, or us, and with which settings. */

import { basename, resolve } from "node:path";
import { parse } from "yaml";
import type { Warn } from "../../rules/warnings.js";
import { failure, reasonOf } from "../../support/messages.js";
import { toml } from "../../support/packages.js";
import type { Disk } from "../disk/index.js";
import { tried } from "../disk/look.js";
import { type Request, readStep } from "../request.js";
import { readPandocCall } from "./pandoc-call.js";
import { type Command, commandsOf, isKnown } from "./shell.js";
import { recipesOfJustfile, recipesOfMakefile, unknown } from "./variables.js";

export interface Caller {
  /** The file that makes the call. */
  path: string;
  kind: "workflow" | "hook" | "script";
  request: Request;
  /** The inputs of a workflow's step that only GitHub can work out, as they are typed. */
  expressions?: Record<string, string>;
}

/** Reads a command line, or throws. */
export type ReadArguments = (args: readonly string[]) => Request | string;

/** Variables or inputs, by their names. */
type Names = Record<string, unknown>;

interface Step {
  uses?: unknown;
  run?: unknown;
  "working-directory"?: unknown;
  with?: Names;
  env?: Names;
}

/** The parts of a workflow and of a pre-commit or prek config that matter here. Any of them may be missing. */
interface Config extends Pick<Step, "env"> {
  jobs?: Record<string, (Pick<Step, "env"> & { steps?: (Step | null)[] }) | null>;
  repos?: ({ hooks?: ({ id?: unknown; args?: unknown } | null)[] } | null)[];
}

type Call = Pick<Caller, "expressions"> & { request: Request | string | undefined };

interface Reader {
  readArguments: ReadArguments;
  /** Hears of a part of a call that is not taken. */
  onLoss: (reason: string) => void;
}

function listOf<Item>(value: Item[] | undefined): NonNullable<Item>[] {
  return Array.isArray(value) ? value.filter((item) => item !== null && item !== undefined) : [];
}

/** An argument that depends on an unknown variable counts as not given. */
function callOf(command: Command, { readArguments, onLoss }: Reader): Call {
  const start = command.words.findIndex((word) => /\bpanvimdoc(\.sh|-ts)$/.test(word));
  const known = (word: string): string => (isKnown(word) ? word : (/^--[\w-]+=/.exec(word)?.[0] ?? ""));
  const args = command.words.slice(start + 1).map((word) => known(word).replace(`${resolve()}/`, ""));
  const isOwn = start >= 0 && args.some((word) => word.startsWith("-"));
  return { request: readPandocCall(command, onLoss) ?? (isOwn ? readArguments(args) : undefined) };
}

/** Each line of a recipe has a shell of its own. A script can hold anything, so a command that we cannot read is no fault. */
function callsInRecipes(path: string, text: string, reader: Reader): Call[] {
  return (/makefile$/i.test(path) ? recipesOfMakefile(text) : recipesOfJustfile(text))
    .flatMap((line) => commandsOf(line))
    .flatMap((command) => tried(() => callOf(command, reader)) ?? []);
}

/** Fills in the expressions that need no runner. `standIn` gives the text for any other. */
function expanded(value: unknown, env: Names, standIn: (expression: string) => string): string {
  return String(value ?? "").replace(/\$\{\{\s*(.*?)\s*\}\}/g, (whole, name: string) => {
    const known =
      name === "github.event.repository.name" ? basename(resolve()) : env[name.replace(/^env\./, "")];
    return typeof known === "string" && !known.includes("${{") ? known : standIn(whole);
  });
}

/** An input that only GitHub can work out counts as not given. */
function callOfAction(step: Step, env: Names, { onLoss }: Reader): Call {
  const inputs = new Map(Object.entries(step.with ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
  const expressions: Record<string, string> = {};
  const request = readStep((input) => {
    const filled = expanded(inputs.get(input), env, (expression) => {
      onLoss(`only GitHub knows ${expression}, so that setting is not taken`);
      expressions[input] = String(inputs.get(input));
      return "";
    });
    return input in expressions ? "" : filled;
  });
  return { request, expressions };
}

function callsInWorkflow(config: Config, reader: Reader): Call[] {
  return Object.values(config.jobs ?? {}).flatMap((job) =>
    listOf(job?.steps).flatMap((step): Call[] => {
      const env = { ...config.env, ...job?.env, ...step.env };
      if (/\/panvimdoc(-ts)?(@|$)/i.test(String(step.uses))) return [callOfAction(step, env, reader)];
      const fill = (text: unknown): string =>
        expanded(text, { ...env, "github.workspace": resolve() }, unknown);
      const script = /^docker:\/\/pandoc\//.test(String(step.uses)) ? step.with?.args : step.run;
      const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)]));
      return commandsOf(fill(script), variables, fill(step["working-directory"] ?? ".")).map((command) =>
        callOf(command, reader),
      );
    }),
  );
}

function callsInHooks(config: Config, { readArguments }: Reader): Call[] {
  return listOf(config.repos)
    .flatMap((repo) => listOf(repo.hooks))
    .filter(({ id }) => /^panvimdoc\b/.test(String(id)))
    .map(({ id, args = [] }) => ({
      request: readArguments([id === "panvimdoc-check" ? "--check=true" : [], args].flat().map(String)),
    }));
}

function callsIn(kind: Caller["kind"], path: string, text: string, reader: Reader): Call[] {
  if (kind === "script") return callsInRecipes(path, text, reader);
  const config = path.endsWith(".toml")
    ? toml().parse(text)
    : parse(text, { schema: "failsafe", logLevel: "error" });
  return (kind === "workflow" ? callsInWorkflow : callsInHooks)(config ?? {}, reader);
}

/** Workflows come first, since their help is the one that is committed. */
export function findCallers(disk: Disk, readArguments: ReadArguments, warn: Warn): Caller[] {
  const places: [Caller["kind"], string[]][] = [
    ["workflow", disk.glob(".github/workflows/*.{yml,yaml}", ".", "read")],
    ["hook", ["prek.toml", ".pre-commit-config.yaml", ".pre-commit-config.yml"]],
    ["script", disk.list(".").filter((name) => /^((GNU)?makefile|\.?justfile)$/i.test(name))],
  ];
  return places.flatMap(([kind, paths]) =>
    paths.flatMap((path) => {
      const text = disk.readIfPresent(path)?.toString() ?? "";
      if (!/panvimdoc/i.test(text)) return [];
      const reader = { readArguments, onLoss: (reason: string): void => void warn({ path }, reason, "init") };
      try {
        return callsIn(kind, path, text, reader).flatMap(({ request, ...rest }) =>
          typeof request === "object" ? { path, kind, request, ...rest } : [],
        );
      } catch (error) {
        const [reason] = reasonOf(error).split("\n");
        throw failure({ path }, `cannot take the settings from here: ${reason}`, "init");
      }
    }),
  );
}
