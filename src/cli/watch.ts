import { build, hasFailed } from "../run/build.js";
import { statOf } from "../run/disk.js";
import type { Request } from "../run/request.js";
import { print, report } from "./report.js";

const interval = 150;

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

function stamp(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : "missing";
}

/**
 * Builds, and builds again whenever a file changes, until the process is stopped. It polls by name: unlike a
 * watcher on a file, that survives an editor's rename, and sees a missing file appear.
 */
export async function watch(request: Request): Promise<never> {
  for (;;) {
    // Each stamp is taken before its file is read, so a change during a build is not missed.
    const stamps = new Map<string, [look: () => string, known: string]>();
    const outcome = await build(request, (path, look = () => stamp(path)) =>
      stamps.set(path, stamps.get(path) ?? [look, look()]),
    );
    await report(outcome);
    const state = outcome.changed.length > 0 ? `wrote ${outcome.changed.join(" and ")}` : "nothing to write";
    await print("stderr", `panvimdoc-ts: ${hasFailed(outcome) ? "failed" : state}; watching for changes\n`);
    do await sleep(interval);
    while ([...stamps.values()].every(([look, known]) => look() === known));
    // Lets an editor finish its save.
    await sleep(interval / 3);
  }
}
