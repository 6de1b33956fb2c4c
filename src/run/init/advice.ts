/** What `--init` tells the author to do next. */

import { type OptionSpec, type OptionValue, type RunValues, runTable } from "../../options/table.js";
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
const notRepeated: readonly OptionSpec[] = [
  runTable.each,
  runTable.pageName,
  runTable.sync,
  runTable.init,
  runTable.scriptsDir,
];

function without(options: readonly Option[], ...specs: OptionSpec[]): Option[] {
  return options.filter(([spec]) => !specs.includes(spec));
}

/** The inputs come first, where no switch can take one for its value. */
function argumentsOf(options: readonly Option[]): string[] {
  return options.flatMap(([spec, value]) => {
    const words = [value].flat().map(String);
    if (spec === runTable.inputFiles) return words.map((name) => (name.startsWith("-") ? `./${name}` : name));
    return value === true ? `--${spec.flag}` : words.flatMap((word) => [`--${spec.flag}`, word]);
  });
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandFor(options: readonly Option[]): string {
  return ["panvimdoc-ts", ...argumentsOf(options).map(shellWord)].join(" ");
}

function stepFor(options: readonly Option[], caller: Caller | undefined): string[] {
  const given = options.flatMap(([{ input }, value]) => {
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

function hookFor(options: readonly Option[], caller: Caller | undefined): string[] {
  // The hook's id stands for one of these.
  const args = argumentsOf(without(options, runTable.check, runTable.failOnChange));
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

/** `left` holds the options that each run must still be given. */
export function adviceFor(left: Partial<RunValues>, caller: Caller | undefined): string {
  const all = Object.entries(runTable).flatMap(([key, spec]): Option[] => {
    const value = left[key as keyof RunValues] ?? spec.default;
    return notRepeated.includes(spec) || String(value) === String(spec.default) ? [] : [[spec, value]];
  });
  // Only a script's own call keeps these: with them, a step or a hook would not write the help, or never end.
  const options = without(all, runTable.watch, runTable.preview, runTable.listTags, runTable.explain);
  const writing = without(options, runTable.check, runTable.failOnChange);
  const commands = [`To write the help, run: ${commandFor(writing)}`];
  if (left.check) commands.push(`To check it, run: ${commandFor(options)}`);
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
