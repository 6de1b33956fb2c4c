/** One run: read, compile, check and write. The command and the Action differ only in how they ask and report. */

import { VFileMessage } from "vfile-message";
import { readPages, toExplanation, toTagList } from "../pipeline.js";
import { disabledByMain, type Job } from "../read/index.js";
import { countBlocks } from "../read/markdown/counts.js";
import { Decisions } from "../rules/decisions.js";
import { failure, reasonOf, severityOf } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Page } from "../tree/page.js";
import { append } from "../tree/walk.js";
import { applyChanges } from "./changes.js";
import { planHelp, readFolder } from "./help-files.js";
import { filesOfJob, outputPath } from "./jobs.js";
import { planMarkdown } from "./markdown-file.js";
import { readSetup } from "./setup.js";
import type { Run } from "./state.js";
import { checkStoredOutputs, checkStoredSync } from "./stored-limits.js";
import { planSync } from "./sync.js";
import { checkOutputs, checkTargets } from "./targets.js";

/** Refuses files that are too much together, before any of them is parsed. */
function checkJoined(job: Job): void {
  let blocks = 0;
  for (const file of job.moreFiles?.length ? filesOfJob(job) : [])
    blocks += countBlocks(String(file), { path: pathFrom(file.cwd, file.path), line: 1, column: 1 }, blocks);
}

async function readFiltered(jobs: readonly Job[], { request, disk }: Run): Promise<Page[]> {
  if (request.use.length === 0) return readPages(jobs, []);
  const { loadPlugin, flushOutput } = await import("./plugins.js");
  const plugins = [];
  for (const name of request.use) plugins.push(await loadPlugin(name, disk));
  try {
    return await readPages(jobs, plugins);
  } catch (error) {
    if (error instanceof VFileMessage) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  } finally {
    // What a plugin has printed comes before the help, which may go to the same stream.
    await flushOutput();
  }
}

/** A page's `disable` decides on the messages about its source and its help file. The rest are the run's. */
function messageFilter(pages: readonly Page[], disabled: readonly string[], run: Run): Run["shows"] {
  const ofRun = new Decisions([
    ...(run.request.settings.disable ?? []),
    ...disabled,
    ...disabledByMain(pages[0]),
  ]);
  const byPath = new Map<string | undefined, Decisions>();
  for (const [index, { file, rules }] of pages.entries())
    byPath.set(pathFrom(file.cwd, file.path), rules).set(run.paths[index], rules);
  return (message) => (byPath.get(message.file) ?? ofRun).shows(message);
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
export async function build(run: Run): Promise<void> {
  const { jobs, places, disabled } = await readSetup(run);
  const { request, messages } = run;
  for (const job of jobs) checkJoined(job);
  const pages = await readFiltered(jobs, run);
  run.paths = pages.map((page) => outputPath(page, run));
  run.shows = messageFilter(pages, disabled, run);
  if (request.listTags || request.explain) {
    const takenTags = request.output === "-" ? undefined : readFolder(pages, run).folder.tags;
    run.printed = (request.explain ? toExplanation : toTagList)(pages, takenTags);
    append(messages, messagesOf(pages));
    return;
  }

  if (request.output !== "-") checkOutputs(pages, run);
  const plan = request.to === "markdown" ? await planMarkdown(pages[0] as Page, run) : planHelp(pages, run);
  if (places.output && !request.given.output) checkStoredOutputs(plan.changes, places.output);
  if (!request.preview) checkTargets(plan.changes, run);
  append(messages, [...messagesOf(pages), ...(plan.messages ?? [])]);
  for (const job of request.sync ? jobs : []) {
    const changes = await planSync(job, run);
    if (places.sync && !request.given.sync) checkStoredSync(changes, places.sync);
    append(plan.changes, changes);
  }

  const warnings = run.shownMessages.filter((message) => severityOf(message) !== "notice").length;
  if (request.strict && warnings > 0) {
    const reason = `--strict fails on ${warnings} warning${warnings > 1 ? "s" : ""}; nothing was written`;
    messages.push(failure({ path: "" }, reason, "strict"));
    if (!request.check) return;
  }
  run.result = plan.result ?? "";
  if (!request.preview) applyChanges(plan.changes, run);
}
