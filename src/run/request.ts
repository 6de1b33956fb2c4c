import {
  type OptionSpec,
  type RunValues,
  runTable,
  type SettingValues,
  settingTable,
} from "../options/table.js";
import { defaultsOf, parseValues, UsageError } from "../options/values.js";

/** One job, from the command line or from the Action's inputs. */
export interface Request extends RunValues {
  /** Only those that were given, since the rest are the document's to set. */
  settings: Partial<SettingValues>;
  /** The options of the run that were given, which beat those that a document holds. */
  given: Partial<RunValues>;
  /** The workspace is a checkout, which a pull request may have changed. */
  isAction?: boolean;
}

const [stdin, stdout, markdown] = ["standard input", "standard output", "--to markdown"];

/** What each flag cannot go with. */
const conflicts = {
  "--check": [stdout],
  "--helptags": [stdout, markdown],
  "--each": [stdin, stdout, markdown],
  "--watch": [stdin],
  "--sync": [stdin],
  "--init": [stdin, stdout, "--check", "--watch", "--preview"],
  "--preview": [stdin, stdout, markdown, "--check", "--watch", "--sync"],
  "--list-tags": [markdown, "--check", "--watch", "--sync", "--init", "--preview"],
  "--explain": [markdown, "--check", "--watch", "--sync", "--init", "--preview", "--list-tags"],
};

function checkConflicts(run: RunValues): void {
  if (run.inputFiles.indexOf("-") !== run.inputFiles.lastIndexOf("-"))
    throw new UsageError("standard input can be read only once");
  const used = Object.entries(runTable).map(([key, { flag }]) => run[key as keyof RunValues] && `--${flag}`);
  used.push(run.inputFiles.includes("-") && stdin, run.output === "-" && stdout, `--to ${run.to}`);
  for (const [flag, others] of Object.entries(conflicts)) {
    const other = used.includes(flag) && others.find((name) => used.includes(name));
    if (other) throw new UsageError(`${flag} cannot go with ${other}`);
  }
}

/** `lookUp` returns an option's name and value at the source. */
export function readRequest(lookUp: (spec: OptionSpec) => [name: string, given: unknown]): Request {
  const given = parseValues<RunValues>(runTable, lookUp);
  const run = { ...defaultsOf<RunValues>(runTable), ...given };
  checkConflicts(run);
  return { ...run, given, settings: parseValues<SettingValues>(settingTable, lookUp) };
}

/** The request of a workflow's step. An input that was left out is empty, so the document decides. */
export function readStep(valueOfInput: (input: string) => string): Request {
  return readRequest(({ input, kind }) => {
    const text = input ? valueOfInput(input).trim() : "";
    return [`the input "${input}"`, kind === "list" ? text.split(/\s*\n\s*/) : text];
  });
}

/** This conflict is known only once the document is read, since that may set `each`. */
export function checkPageName({ given, each }: Request): void {
  if (given.pageName && !each) throw new UsageError("--page-name needs --each");
}
