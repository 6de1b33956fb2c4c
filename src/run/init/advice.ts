/** What `--init` tells the author to do next. */

import { type OptionSpec, type OptionValue, type RunValues, runTable } from "../../options/table.js";
import type { Caller } from "./callers.js";

type Values = Partial<RunValues>;

/** scripts/package defines these in a release that is built for a repository. */
declare const RELEASE_REPOSITORY: string | undefined;
declare const RELEASE_VERSION: string;

const isReleased = typeof RELEASE_REPOSITORY === "string";
const repository = isReleased ? RELEASE_REPOSITORY : "OWNER/panvimdoc-ts";
/** The major version's tag holds the bundled Action, and moves with each release. */
const actionRef = isReleased ? `v${RELEASE_VERSION.split(".")[0]}` : "COMMIT";
/** pre-commit fetches a revision only once, so it needs a tag that never moves. */
const hookRef = isReleased ? `v${RELEASE_VERSION}` : "COMMIT";

/** Those that are not at their defaults, in the order of the table. */
function optionsOf(values: Values): [spec: OptionSpec, value: OptionValue][] {
  return Object.entries(runTable).flatMap(([key, spec]) => {
    const value = values[key as keyof RunValues] ?? spec.default;
    return String(value) === String(spec.default) ? [] : [[spec, value]];
  });
}

/** The inputs come first, where no switch can take one for its value. */
function argumentsOf(options: Values): string[] {
  return optionsOf(options).flatMap(([spec, value]) => {
    const words = [value].flat().map(String);
    if (spec === runTable.inputFiles) return words.map((name) => (name.startsWith("-") ? `./${name}` : name));
    return value === true ? `--${spec.flag}` : words.flatMap((word) => [`--${spec.flag}`, word]);
  });
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandFor(options: Values): string {
  return ["panvimdoc-ts", ...argumentsOf(options).map(shellWord)].join(" ");
}

function stepFor(options: Values, caller: Caller | undefined): string[] {
  const given = optionsOf(options).flatMap(([{ input }, value]) => {
    const lines = [value].flat().join("\n");
    // GitHub would work out an expression in a file's name.
    const text = lines.replace(/\$\{\{/g, (opening) => `${opening} '${opening}' }}`);
    return input ? [[input, typeof value === "boolean" || typeof value === "number" ? value : text]] : [];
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

/** The hook's id stands for `check` or `failOnChange`. */
function hookFor({ check, failOnChange, ...options }: Values, caller: Caller | undefined): string[] {
  const args = argumentsOf(options).map((word) => JSON.stringify(word));
  const id = check ? "panvimdoc-check" : "panvimdoc";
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
          `  hooks = [{ id = "${id}"${args.length > 0 ? `, args = [${args.join(", ")}]` : ""} }]`,
        ]
      : [
          `  - repo: ${url}`,
          `    rev: ${hookRef}`,
          "    hooks:",
          `      - id: ${id}`,
          ...(args.length > 0 ? [`        args: [${args.join(", ")}]`] : []),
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

/** `left` holds the inputs and the output only if each run must still be given them. */
export function adviceFor(left: Values, caller: Caller | undefined): string {
  // The document holds these now, or they mean nothing to a later run.
  const { each, pageName, sync, init, scriptsDir, ...all } = left;
  // Only a script's own call keeps these: with them, a step or a hook would not write the help, or never end.
  const { watch, preview, listTags, explain, ...options } = all;
  const { check, failOnChange, ...writing } = options;
  const commands = [`To write the help, run: ${commandFor(writing)}`];
  if (check) commands.push(`To check it, run: ${commandFor(options)}`);
  if (caller?.kind === "script") {
    const call = /makefile$/i.test(caller.path) ? commandFor(all).split("$").join("$$") : commandFor(all);
    commands.push(`In ${caller.path}, replace the call by: ${call}`);
  }
  const parts = [
    commands,
    ...(caller?.kind === "hook" ? [] : [stepFor(options, caller)]),
    ...(caller?.kind === "workflow" ? [] : [hookFor(options, caller)]),
    ...(isReleased ? [] : [["OWNER and COMMIT are those of the repository that you installed this from."]]),
  ];
  return parts.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
