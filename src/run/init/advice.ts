/** What `--init` tells the author to do next. */

import { type OptionSpec, type OptionValue, type RunValues, runTable } from "../../options/table.js";
import type { Request } from "../request.js";
import type { Caller } from "./callers.js";

type Option = [spec: OptionSpec, value: OptionValue];

/** scripts/package defines these in a release that is built for a repository. */
declare const RELEASE_REPOSITORY: string | undefined;
declare const RELEASE_VERSION: string;

const isReleased = typeof RELEASE_REPOSITORY === "string";
const repository = isReleased ? RELEASE_REPOSITORY : "OWNER/panvimdoc-ts";
/** The major version's tag holds the bundled Action, and moves with each release. */
const actionRef = isReleased ? `v${RELEASE_VERSION.split(".")[0]}` : "COMMIT";
/** pre-commit fetches a revision only once, so it needs a tag that never moves. */
const hookRef = isReleased ? `v${RELEASE_VERSION}` : "COMMIT";

/** The options that the document holds now, and those that mean nothing to a later run. */
const notRepeated: readonly (keyof RunValues)[] = [
  "inputFiles",
  "output",
  "each",
  "pageName",
  "sync",
  "init",
  "scriptsDir",
];

/** The options that each run must still be given. A flag of the `--init` run wins over the caller's. */
function optionsOf(caller: Caller | undefined, request: Request, unstored: readonly string[]): Option[] {
  const keys = (Object.keys(runTable) as (keyof RunValues)[]).filter(
    (key) => !notRepeated.includes(key) || unstored.includes(key),
  );
  return keys.flatMap((key): Option[] => {
    const spec = runTable[key];
    const value = request.given[key] ?? caller?.request.given[key];
    return value === undefined || String(value) === String(spec.default) ? [] : [[spec, value]];
  });
}

function without(options: readonly Option[], ...specs: OptionSpec[]): Option[] {
  return options.filter(([spec]) => !specs.includes(spec));
}

/** The inputs come first, where no switch can take one for its value. */
function argumentsOf(inputs: readonly string[], options: readonly Option[]): string[] {
  return [
    ...inputs.map((name) => (name.startsWith("-") ? `./${name}` : name)),
    ...options.flatMap(([{ flag }, value]) =>
      value === true ? `--${flag}` : [value].flat().flatMap((each) => [`--${flag}`, String(each)]),
    ),
  ];
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandFor(inputs: readonly string[], options: readonly Option[]): string {
  return ["panvimdoc-ts", ...argumentsOf(inputs, options).map(shellWord)].join(" ");
}

function stepFor(
  inputs: readonly string[],
  options: readonly Option[],
  caller: Caller | undefined,
): string[] {
  const all: readonly Option[] = inputs.length > 0 ? [[runTable.inputFiles, inputs], ...options] : options;
  const given = all.flatMap(([{ input }, value]) => {
    // GitHub would work out an expression in a file's name.
    const text = [value]
      .flat()
      .join("\n")
      .replace(/\$\{\{/g, (opening) => `${opening} '${opening}' }}`);
    return input
      ? [[input, typeof value === "boolean" || typeof value === "number" ? value : text] as const]
      : [];
  });
  const lines = Object.entries({ ...caller?.expressions, ...Object.fromEntries(given) }).map(
    ([input, value]) => `      ${input}: ${JSON.stringify(value)}`,
  );
  return [
    caller?.kind === "workflow"
      ? `In ${caller.path}, replace the step by:`
      : "To renew it in a GitHub workflow, add this step:",
    "",
    `  - uses: ${repository}@${actionRef}`,
    ...(lines.length > 0 ? ["    with:", ...lines] : []),
  ];
}

function hookFor(
  inputs: readonly string[],
  options: readonly Option[],
  caller: Caller | undefined,
): string[] {
  // The hook's id stands for one of these.
  const args = argumentsOf(inputs, without(options, runTable.check, runTable.failOnChange));
  const list = args.map((word) => JSON.stringify(word)).join(", ");
  const id = options.some(([spec]) => spec === runTable.check) ? "panvimdoc-check" : "panvimdoc";
  const url = `https://github.com/${repository}`;
  return [
    caller?.kind === "hook"
      ? `In ${caller.path}, replace the hook by:`
      : "To renew it on each commit, add this to .pre-commit-config.yaml:",
    "",
    ...(caller?.path.endsWith(".toml")
      ? [
          "  [[repos]]",
          `  repo = "${url}"`,
          `  rev = "${hookRef}"`,
          `  hooks = [{ id = "${id}"${list && `, args = [${list}]`} }]`,
        ]
      : [
          `  - repo: ${url}`,
          `    rev: ${hookRef}`,
          "    hooks:",
          `      - id: ${id}`,
          ...(list ? [`        args: [${list}]`] : []),
        ]),
  ];
}

/** Names a call whose settings `--init` did not take. */
export function adviceOnOther({ kind, request }: Caller): string {
  const { settings, inputFiles, output } = request;
  const call = { workflow: "step", hook: "hook", script: "call" }[kind];
  const target = output || settings.projectName;
  const source = inputFiles.join(" ") || "the README";
  return `the settings of the ${call} that compiles ${source}${target ? ` to ${target}` : ""} are not taken; replace it too, or remove it`;
}

/**
 * `inputs` are the files that must still be named, and `request` is that of the `--init` run. `unstored` are the
 * options, such as an output in a hidden folder, that a document may hold but this one does not.
 */
export function adviceFor(
  inputs: readonly string[],
  caller: Caller | undefined,
  request: Request,
  unstored: readonly ("output" | "each" | "pageName")[] = [],
): string {
  const all = optionsOf(caller, request, unstored);
  // Only a script's own call keeps these: with them, a step or a hook would not write the help, or never end.
  const options = without(all, runTable.watch, runTable.preview, runTable.listTags, runTable.explain);
  const writing = without(options, runTable.check, runTable.failOnChange);
  const call = commandFor(inputs, all);
  const parts = [
    [
      `To write the help, run: ${commandFor(inputs, writing)}`,
      ...(options.some(([spec]) => spec === runTable.check)
        ? [`To check it, run: ${commandFor(inputs, options)}`]
        : []),
      ...(caller?.kind === "script"
        ? [
            `In ${caller.path}, replace the call by: ${/makefile$/i.test(caller.path) ? call.split("$").join("$$") : call}`,
          ]
        : []),
    ],
    ...(caller?.kind === "hook" ? [] : [stepFor(inputs, options, caller)]),
    ...(caller?.kind === "workflow" ? [] : [hookFor(inputs, options, caller)]),
    ...(isReleased ? [] : [["OWNER and COMMIT are those of the repository that you installed this from."]]),
  ];
  return parts.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
