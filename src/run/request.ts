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

/** `lookUp` returns an option's name and value at the source. */
export function readRequest(lookUp: (spec: OptionSpec) => [name: string, given: unknown]): Request {
  const given = parseValues<RunValues>(runTable, lookUp);
  const run = { ...defaultsOf<RunValues>(runTable), ...given };
  const usesStdin = run.inputFiles.filter((path) => path === "-").length;
  const conflicts: [boolean, string][] = [
    [usesStdin > 1, "standard input can be read only once"],
    [run.output === "-" && run.check, "--check needs a file to compare with, not standard output"],
    [run.output === "-" && run.helptags, "--helptags needs a folder, not standard output"],
    [run.watch && usesStdin > 0, "--watch cannot watch standard input"],
    [
      run.each && (run.output === "-" || usesStdin > 0),
      "--each needs files to read and a folder to write to",
    ],
    [
      run.init && (run.check || run.watch || run.preview || run.output === "-" || usesStdin > 0),
      "--init cannot go with --check, --watch, --preview, or standard input or output",
    ],
    [
      (run.listTags || run.explain) &&
        (run.check || run.watch || run.preview || run.init || run.sync || run.to === "markdown"),
      `--${run.explain ? "explain" : "list-tags"} cannot go with --check, --watch, --preview, --init, --sync or --to markdown`,
    ],
    [run.listTags && run.explain, "--explain cannot go with --list-tags, whose tags it names too"],
    [run.sync && usesStdin > 0, "--sync cannot write to standard input"],
    [
      run.to === "markdown" && (run.each || run.helptags || run.preview),
      "--each, --helptags and --preview are for help, not for --to markdown",
    ],
    [
      run.preview && (run.check || run.watch || run.sync || run.output === "-" || usesStdin > 0),
      "--preview cannot go with --check, --watch, --sync, or standard input or output",
    ],
  ];
  const conflict = conflicts.find(([isMet]) => isMet);
  if (conflict) throw new UsageError(conflict[1]);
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
