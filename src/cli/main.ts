import { UsageError } from "../options/values.js";
import { build, hasFailed } from "../run/build.js";
import { preview } from "../run/preview.js";
import { reasonOf } from "../support/messages.js";
import { oneLine, showBidi } from "../support/text.js";
import { parseArguments } from "./arguments.js";
import { helpText, version } from "./help.js";
import { print, report } from "./report.js";
import { tuneForShortRun } from "./tuning.js";
import { watch } from "./watch.js";

/** Runs the command and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const request = parseArguments(args);
    if (typeof request === "string") {
      await print("stdout", `${request === "help" ? await helpText() : version()}\n`);
      return 0;
    }
    if (request.watch) await watch(request);
    const outcome = await build(request, request.inputFiles.includes("-") ? undefined : tuneForShortRun());
    await report(outcome);
    if (hasFailed(outcome)) return 1;
    if (request.preview) preview(outcome);
    return 0;
  } catch (error) {
    await print("stderr", `panvimdoc-ts: error: ${showBidi(oneLine(reasonOf(error)))}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}
