import {
  report,
  say,
  summaryOf
} from "./cli-report.js";
import {
  Run
} from "./run-state.js";
import {
  build
} from "./run-build.js";
import "./pipeline.js";

// src/cli/watch.ts
import { setTimeout as sleep } from "node:timers/promises";
var interval = 150;
async function watch(request) {
  for (; ; ) {
    const run = await new Run(request).perform(build);
    await report(run);
    await say(`${run.hasFailed ? "failed" : summaryOf(run)}; watching for changes`);
    do
      await sleep(interval);
    while (!run.disk.hasChanged());
    await sleep(interval / 3);
  }
}
export {
  watch
};
