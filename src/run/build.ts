/** One run: read, compile, check and write. The command and the Action differ only in how they ask and report. */

import { basename, dirname, extname, join, posix, resolve } from "node:path";
import type { VFile } from "vfile";
import { VFileMessage } from "vfile-message";
import type { Settings } from "../options/settings.js";
import { UsageError } from "../options/values.js";
import { runPipeline } from "../pipeline.js";
import { failure, reasonOf, type Warn, warnTo } from "../support/messages.js";
import { refusal } from "../support/paths.js";
import type { Page } from "../tree/page.js";
import { append } from "../tree/walk.js";
import { languageFiles, tagsFile } from "../vim/helptags.js";
import { buildTime } from "./clock.js";
import { isSameFile, plainReason, readIfPresent, realPath, statOf, writeAtomically } from "./disk.js";
import { findInputs } from "./find-inputs.js";
import { comparable, shortDiff } from "./freshness.js";
import { checkFolder, readNeighbours, tagsOfFiles } from "./help-folder.js";
import type { OnRead } from "./inputs.js";
import { Inputs } from "./inputs.js";
import type { Request } from "./request.js";

export interface Outcome {
  /** Warnings, and at the end the errors of a run that failed. */
  messages: VFileMessage[];
  /** The help file, once it is known. */
  path: string | undefined;
  /** The files that were written or, in a check, would be. */
  changed: string[];
  /** For standard output: the help with `-o -`, or a check's diff. */
  printed: string;
}

export function hasFailed(outcome: Outcome): boolean {
  return outcome.messages.some((message) => message.fatal);
}

/** A file as it is and as it should be. */
interface Change {
  path: string;
  old: string | undefined;
  wanted: string | Buffer;
}

/** Whether the output names no file, but at most the folder for one. */
function isFolder(output: string): boolean {
  return output !== "-" && (/(^|[/\\])$/.test(output) || statOf(output)?.isDirectory() === true);
}

function outputPath({ output }: Request, { projectName }: Settings): string {
  return isFolder(output) ? posix.join(output || "doc", `${projectName}.txt`) : output;
}

async function compileInputs(request: Request, inputs: Inputs): Promise<Page> {
  const { output, includeRoot } = request;
  const now = buildTime();
  const files: VFile[] = [];
  for (const name of findInputs(request.inputFiles)) files.push(await inputs.readInput(name));
  const plugins = [];
  for (const path of request.use) plugins.push(await inputs.loadPlugin(path));
  const options = {
    ...request.settings,
    includeRoot,
    now,
    readFile: inputs.readIncluded,
    findFiles: inputs.findFiles,
  };
  const neighbourTags = (settings: Settings): Set<string> =>
    output === "-" ? new Set() : tagsOfFiles(readNeighbours(outputPath(request, settings), request.helptags));
  const fallbackName = !isFolder(output) && output !== "-" ? basename(output, extname(output)) : undefined;
  try {
    const [file, ...moreFiles] = files as [VFile];
    return await runPipeline({ file, moreFiles, options, fallbackName, neighbourTags }, plugins);
  } catch (error) {
    if (error instanceof VFileMessage || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  }
}

function checkOutputPath(path: string, request: Request, read: ReadonlySet<string>): void {
  if ([...read].some((input) => isSameFile(input, path)))
    throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
  if (request.output === "" && refusal(realPath(resolve(path)), realPath(resolve()))) {
    throw failure(
      { path },
      "a symbolic link leads this out of the working directory; name the output to write it there",
      "write",
    );
  }
}

/** Compares the help, and the tags if asked, with what is on the disk. */
function planChanges(
  path: string,
  help: string,
  settings: Settings,
  request: Request,
  outcome: Outcome,
  warn: Warn,
): Change[] {
  const onDisk = readIfPresent(path)?.toString();
  const old = onDisk === undefined ? undefined : comparable(onDisk, help, settings);
  const neighbours = readNeighbours(path, request.helptags);
  const known = checkFolder(path, help, old, neighbours, warn);
  outcome.messages = outcome.messages.filter(
    ({ ruleId, actual }) => ruleId !== "unknown-tag" || !known.has(actual ?? ""),
  );
  const changes: Change[] = old === help ? [] : [{ path, old, wanted: help }];
  if (!request.helptags) return changes;
  const tagsPath = join(dirname(path), languageFiles(path).index);
  const wanted = tagsFile(new Map([...neighbours, [basename(path), Buffer.from(help).toString("latin1")]]));
  const oldTags = readIfPresent(tagsPath)?.toString().replaceAll("\r\n", "\n");
  return oldTags === wanted.toString() ? changes : [...changes, { path: tagsPath, old: oldTags, wanted }];
}

function applyChange({ path, old, wanted }: Change, request: Request, outcome: Outcome): void {
  outcome.changed.push(path);
  if (request.check) {
    if (old !== undefined) outcome.printed += shortDiff(path, old, wanted.toString());
    const state = old === undefined ? "missing" : "stale";
    outcome.messages.push(
      failure({ path }, `this file is ${state}; run the same command without --check to write it`, "stale"),
    );
    return;
  }
  try {
    writeAtomically(path, wanted);
  } catch (error) {
    outcome.changed.pop();
    throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
  }
  if (request.failOnChange)
    outcome.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}

/** Bad input ends up in the outcome. Only a wrong call is thrown. `onRead` hears of each file that the run depends on. */
export async function build(request: Request, onRead?: OnRead): Promise<Outcome> {
  const outcome: Outcome = { messages: [], path: undefined, changed: [], printed: "" };
  const warn = warnTo(outcome.messages);
  const read = new Set<string>();
  const inputs = new Inputs(request, warn, (path, matches) => {
    read.add(path);
    onRead?.(path, matches);
  });
  try {
    const { file, settings } = await compileInputs(request, inputs);
    const help = String(file);
    append(outcome.messages, file.messages);
    const path = outputPath(request, settings);
    outcome.path = path;
    if (path !== "-") checkOutputPath(path, request, read);
    const changes = path === "-" ? [] : planChanges(path, help, settings, request, outcome, warn);
    const count = outcome.messages.length;
    if (request.strict && count > 0) {
      outcome.messages.push(
        failure(
          { path: "" },
          `--strict fails on ${count} warning${count > 1 ? "s" : ""}; nothing was written`,
          "strict",
        ),
      );
      if (!request.check) return outcome;
    }
    if (path === "-") outcome.printed = help;
    for (const change of changes) applyChange(change, request, outcome);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message =
      error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
    message.fatal = true;
    outcome.messages.push(message);
  }
  return outcome;
}
