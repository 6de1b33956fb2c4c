import { setTimeout as sleep } from "node:timers/promises";
import { build } from "../run/build.js";
import type { Request } from "../run/request.js";
import { Run } from "../run/state.js";
import { report, say, summaryOf } from "./report.js";

const interval = 150;

/**
 * Builds, and builds again whenever a file changes, until the process is stopped. It polls by name: unlike a
 * watcher on a file, that survives an editor's rename, and sees a missing file appear.
 */
export async function watch(request: Request): Promise<never> {
  for (;;) {
    const run = await new Run(request).perform(build);
    await report(run);
    await say(`${run.hasFailed ? "failed" : summaryOf(run)}; watching for changes`);
    do await sleep(interval);
    while (!run.disk.hasChanged());
    // Lets an editor finish its save.
    await sleep(interval / 3);
  }
}
