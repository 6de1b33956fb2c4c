/** One run: read, compile, check and write. The command and the Action differ only in how they ask and report. */

import { dirname } from "node:path";
import type { VFile } from "vfile";
import { VFileMessage } from "vfile-message";
import { UsageError } from "../options/values.js";
import { readPages, toExplanation, toTagList } from "../pipeline.js";
import { disabledByMain, type Job } from "../read/index.js";
import { countBlocks } from "../read/markdown/counts.js";
import { Decisions } from "../rules/decisions.js";
import { warnTo } from "../rules/warnings.js";
import { failure, reasonOf, severityOf } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Page } from "../tree/page.js";
import { append } from "../tree/walk.js";
import { applyChanges } from "./changes.js";
import { buildTime } from "./clock.js";
import type { Disk } from "./disk/index.js";
import { planHelp, readOldHelp } from "./help-files.js";
import { readNeighbours, tagsOfFiles } from "./help-folder.js";
import { Inputs } from "./inputs.js";
import { jobsOf, namesFolder, outputPath } from "./jobs.js";
import { planMarkdown } from "./markdown-file.js";
import { type Outcome, outcomeOf, shownMessages } from "./outcome.js";
import type { Request } from "./request.js";
import { inheritedBy, readSetup, type Setup } from "./setup.js";
import { checkStoredOutputs, checkStoredSync } from "./stored-limits.js";
import { planSync } from "./sync.js";
import { checkTargets } from "./targets.js";

function jobsFor(setup: Setup, inputs: Inputs, disk: Disk): Job[] {
  const { request, files } = setup;
  const options = { ...request.settings, now: buildTime(), timeLimit: request.timeLimit };
  return jobsOf(files, options, request, disk).map((job) => ({
    ...job,
    inherited: inheritedBy(job, setup),
    fallbackName: job.fallbackName ?? setup.fallbackName,
    disablePlace: setup.shared?.disablePlace,
    files: inputs,
    isForGithub: request.to === "markdown",
    showsSource: request.each,
  }));
}

/** Refuses files that are too much together, before any of them is parsed. */
function checkJoined(files: readonly VFile[]): void {
  let blocks = 0;
  for (const file of files)
    blocks += countBlocks(String(file), { path: pathFrom(file.cwd, file.path), line: 1, column: 1 }, blocks);
}

async function readFiltered(jobs: readonly Job[], request: Request, disk: Disk): Promise<Page[]> {
  const plugins = [];
  for (const name of request.use) plugins.push(await (await import("./plugins.js")).loadPlugin(name, disk));
  try {
    return await readPages(jobs, plugins);
  } catch (error) {
    if (error instanceof VFileMessage || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  } finally {
    // What a plugin has printed comes before the help, which may go to the same stream.
    if (plugins.length > 0) await (await import("./plugin-process.js")).flushOutput();
  }
}

function checkOutputs(paths: readonly string[], pages: readonly Page[], request: Request, disk: Disk): void {
  // An output that a document sets gets no such trust.
  if (request.given.output) {
    disk.allowWriting(request.output);
    // The tags file and a backup stand beside the output.
    if (!namesFolder(request, disk)) disk.allowWriting(dirname(request.output));
  }
  const firsts = new Map<string, number>();
  paths.forEach((path, index) => {
    if (request.helptags && disk.isBareStream(path))
      throw new UsageError(`--helptags needs a help file, and the output ${path} is a stream`);
    if (disk.isSource(path))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    const first = firsts.get(path.toLowerCase()) ?? index;
    firsts.set(path.toLowerCase(), first);
    if (first < index)
      throw failure(
        { path: pages[index]?.file.path ?? "" },
        `this page and ${pages[first]?.file.path} would both be ${path}; name one with the setting "vimdoc"`,
        "write",
      );
  });
}

/** A page has the say over the messages about its source and its help file. The rest are the run's. */
function messageFilter(
  pages: readonly Page[],
  paths: readonly string[],
  disabled: readonly string[],
): Outcome["shows"] {
  const ofRun = new Decisions([...disabled, ...disabledByMain(pages[0])]);
  const byPath = new Map(
    pages.flatMap(({ file, rules }, index) => [
      [pathFrom(file.cwd, file.path), rules],
      [paths[index], rules],
    ]) as [string, Decisions][],
  );
  return (message) => (byPath.get(message.file ?? "") ?? ofRun).shows(message);
}

/** Pages that share one `disable` each give the same notice of an unknown id, of which one is kept. */
function messagesOf(pages: readonly Page[]): VFileMessage[] {
  const seen = new Set<string>();
  return pages
    .flatMap(({ file }) => file.messages)
    .filter(({ ruleId, file, line, reason }) => {
      const key = `${file}:${line}:${reason}`;
      return ruleId !== "unknown-id" || (!seen.has(key) && seen.add(key));
    });
}

/** Everything is worked out before anything is written, so a failure leaves every file as it was. */
async function run(asked: Request, disk: Disk, outcome: Outcome): Promise<void> {
  const { messages } = outcome;
  outcome.shows = new Decisions(asked.settings.disable ?? []).shows;
  const inputs = new Inputs(disk, asked.encoding, warnTo(messages));
  const setup = await readSetup(asked, inputs, disk, messages);
  const { request } = setup;
  const jobs = jobsFor(setup, inputs, disk);
  for (const { file, moreFiles = [] } of jobs) if (moreFiles.length > 0) checkJoined([file, ...moreFiles]);
  const pages = await readFiltered(jobs, request, disk);
  const paths = pages.map((page) => outputPath(request, page, disk));
  outcome.paths = paths;
  outcome.shows = messageFilter(pages, paths, [
    ...(request.settings.disable ?? []),
    ...(setup.shared?.settings.disable ?? []),
  ]);
  if (request.listTags || request.explain) {
    const neighbours = request.output === "-" ? new Map() : readNeighbours(paths, false, disk);
    if (request.output !== "-") readOldHelp(pages, paths, disk);
    outcome.printed = (request.explain ? toExplanation : toTagList)(pages, tagsOfFiles(neighbours));
    append(messages, messagesOf(pages));
    return;
  }
  if (request.output !== "-") checkOutputs(paths, pages, request, disk);
  const ofFolder: VFileMessage[] = [];
  const plan =
    request.to === "markdown"
      ? await planMarkdown(pages[0] as Page, paths[0] as string, request, disk)
      : planHelp(pages, paths, request, disk, ofFolder);
  if (setup.outputPlace) checkStoredOutputs(plan.changes, setup.outputPlace);
  if (!request.preview) checkTargets(plan.changes, request, disk);
  append(messages, [...messagesOf(pages), ...ofFolder]);
  if (request.sync) {
    const count = messages.length;
    for (const job of jobs) {
      const changes = await planSync(job, inputs, disk);
      if (setup.syncPlace) checkStoredSync(changes, setup.syncPlace);
      append(plan.changes, changes);
    }
    // Reading the sources again has repeated their warnings.
    messages.length = count;
  }

  const warnings = shownMessages(outcome).filter((message) => severityOf(message) !== "notice").length;
  if (request.strict && warnings > 0) {
    const count = `${warnings} warning${warnings > 1 ? "s" : ""}`;
    messages.push(failure({ path: "" }, `--strict fails on ${count}; nothing was written`, "strict"));
    if (!request.check) return;
  }
  if (request.output === "-") outcome.result = plan.texts.join("");
  outcome.folder = plan.folder;
  if (!request.preview) applyChanges(plan.changes, request, disk, outcome);
}

export function build(request: Request, disk: Disk): Promise<Outcome> {
  return outcomeOf((outcome) => run(request, disk, outcome));
}
