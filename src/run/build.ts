/** One run: read, compile, check and write. The command and the Action differ only in how they ask and report. */

import { posix, resolve } from "node:path";
import type { VFile } from "vfile";
import { VFileMessage } from "vfile-message";
import { UsageError } from "../options/values.js";
import { readPages, toMarkdown } from "../pipeline.js";
import type { Job } from "../read/index.js";
import { failure, reasonOf, warnTo } from "../support/messages.js";
import { pathFrom, refusal } from "../support/paths.js";
import type { Page } from "../tree/page.js";
import { append } from "../tree/walk.js";
import type { HelpFiles } from "../vim/helptags.js";
import { applyChange, changeTo } from "./changes.js";
import { buildTime } from "./clock.js";
import { isSameFile, plainReason, realPath, statOf } from "./disk.js";
import { findInputs } from "./find-inputs.js";
import type { Plan } from "./help-files.js";
import { planHelp } from "./help-files.js";
import type { OnRead } from "./inputs.js";
import { Inputs } from "./inputs.js";
import { jobsOf, outputPath } from "./jobs.js";
import type { Request } from "./request.js";
import { planSync } from "./sync.js";

export interface Outcome {
  /** Warnings, and at the end the errors of a run that failed. */
  messages: VFileMessage[];
  /** The file of each page, the main one first, once they are known. */
  paths: string[];
  /** The files that were written or, in a check, would be. */
  changed: string[];
  /** For standard output: the result with `-o -`, or a check's diff. */
  printed: string;
  /** For a preview: all the help files that the folder would hold. */
  folder?: HelpFiles | undefined;
}

export function hasFailed(outcome: Outcome): boolean {
  return outcome.messages.some((message) => message.fatal);
}

async function readJobs(request: Request, inputs: Inputs): Promise<Job[]> {
  const { includeRoot, settings } = request;
  const options = {
    ...settings,
    includeRoot,
    now: buildTime(),
    readFile: inputs.readIncluded,
    findFiles: inputs.findFiles,
  };
  const files: VFile[] = [];
  for (const name of findInputs(request.inputFiles, inputs.findFiles))
    files.push(await inputs.readInput(name));
  return jobsOf(files, options, request).map((job) => ({
    ...job,
    isForGithub: request.to === "markdown",
    showsSource: request.each,
  }));
}

async function readFiltered(jobs: readonly Job[], request: Request, inputs: Inputs): Promise<Page[]> {
  const plugins = [];
  for (const path of request.use) plugins.push(await inputs.loadPlugin(path));
  try {
    return await readPages(jobs, plugins);
  } catch (error) {
    if (error instanceof VFileMessage || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  }
}

function checkOutputs(
  paths: readonly string[],
  pages: readonly Page[],
  request: Request,
  read: ReadonlySet<string>,
): void {
  paths.forEach((path, index) => {
    if (statOf(path) && [...read].some((input) => isSameFile(input, path)))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    if (request.output === "" && refusal(realPath(resolve(path)), realPath(resolve())))
      throw failure(
        { path },
        "a symbolic link leads this out of the working directory; name the output to write it there",
        "write",
      );
    const first = paths.findIndex((other) => other.toLowerCase() === path.toLowerCase());
    if (first < index)
      throw failure(
        { path: pages[index]?.file.path ?? "" },
        `this page and ${pages[first]?.file.path} would both be ${path}; name one with the setting "vimdoc"`,
        "write",
      );
  });
}

async function planMarkdown(page: Page, path: string): Promise<Plan> {
  const text = (await toMarkdown(page)).whole(path === "-" ? "." : posix.dirname(pathFrom("", path)));
  return { texts: [text], changes: path === "-" ? [] : changeTo(path, text) };
}

/** Everything is worked out before anything is written, so a failure leaves every file as it was. */
async function run(request: Request, outcome: Outcome, onRead?: OnRead): Promise<void> {
  const { messages } = outcome;
  const read = new Set<string>();
  const inputs = new Inputs(request, warnTo(messages), (path, matches) => {
    read.add(path);
    onRead?.(path, matches);
  });
  const jobs = await readJobs(request, inputs);
  const pages = await readFiltered(jobs, request, inputs);
  const paths = pages.map((page) => outputPath(request, page));
  outcome.paths = paths;
  if (request.output !== "-") checkOutputs(paths, pages, request, read);
  const ofFolder: VFileMessage[] = [];
  const plan =
    request.to === "markdown"
      ? await planMarkdown(pages[0] as Page, paths[0] as string)
      : planHelp(pages, paths, request, warnTo(ofFolder));
  append(messages, [...pages.flatMap(({ file }) => file.messages), ...ofFolder]);
  if (request.sync) {
    const count = messages.length;
    for (const job of jobs) append(plan.changes, await planSync(job, inputs, request));
    // Reading the sources again has repeated their warnings.
    messages.length = count;
  }

  if (request.strict && messages.length > 0) {
    const count = `${messages.length} warning${messages.length > 1 ? "s" : ""}`;
    messages.push(failure({ path: "" }, `--strict fails on ${count}; nothing was written`, "strict"));
    if (!request.check) return;
  }
  if (request.output === "-") outcome.printed = plan.texts.join("");
  outcome.folder = plan.folder;
  if (!request.preview) for (const change of plan.changes) applyChange(change, request, outcome);
}

/** Bad input ends up in the outcome. Only a wrong call is thrown. `onRead` hears of each file that the run depends on. */
export async function build(request: Request, onRead?: OnRead): Promise<Outcome> {
  const outcome: Outcome = { messages: [], paths: [], changed: [], printed: "" };
  try {
    await run(request, outcome, onRead);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message =
      error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
    message.fatal = true;
    outcome.messages.push(message);
  }
  return outcome;
}
