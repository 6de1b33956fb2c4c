import { UsageError } from "../options/values.js";
import { build } from "../run/build.js";
import { Disk } from "../run/disk/index.js";
import { hasFailed, outcomeOf } from "../run/outcome.js";
import { preview } from "../run/preview.js";
import { reasonOf } from "../support/messages.js";
import { parseArguments } from "./arguments.js";
import { helpText, version } from "./help.js";
import { print, report, say, summaryOf } from "./report.js";
import { watch } from "./watch.js";

export { tuneForShortRun } from "./tuning.js";

/** Runs the command and returns its exit status. `tune` is called before a run that may be short. */
export async function main(args: readonly string[], tune?: () => (size: number) => void): Promise<number> {
  try {
    const request = parseArguments(args);
    if (typeof request === "string") {
      await print("stdout", `${request === "help" ? await helpText() : version()}\n`);
      return 0;
    }
    if (request.watch) await watch(request);
    const onRead = request.inputFiles.includes("-") ? undefined : tune?.();
    const disk = new Disk({ includeRoot: request.includeRoot, onRead });
    const outcome = request.init
      ? await outcomeOf(async (result) =>
          (await import("../run/init/index.js")).init(request, disk, result, parseArguments),
        )
      : await build(request, disk);
    await report(outcome);
    if (hasFailed(outcome)) return 1;
    if (request.preview) preview(outcome, disk);
    else if (process.stderr.isTTY && !request.init && request.output !== "-") await say(summaryOf(outcome));
    return 0;
  } catch (error) {
    await say(`error: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
