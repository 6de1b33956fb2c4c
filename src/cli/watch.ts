import { build } from "../run/build.js";
import { Disk } from "../run/disk/index.js";
import { hasFailed } from "../run/outcome.js";
import type { Request } from "../run/request.js";
import { report, say, summaryOf } from "./report.js";

const interval = 150;

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Builds, and builds again whenever a file changes, until the process is stopped. It polls by name: unlike a
 * watcher on a file, that survives an editor's rename, and sees a missing file appear.
 */
export async function watch(request: Request): Promise<never> {
  for (;;) {
    const disk = new Disk(request);
    const outcome = await build(request, disk);
    await report(outcome);
    await say(`${hasFailed(outcome) ? "failed" : summaryOf(outcome)}; watching for changes`);
    do await sleep(interval);
    while (!disk.hasChanged());
    // Lets an editor finish its save.
    await sleep(interval / 3);
  }
}
