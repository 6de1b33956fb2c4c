import { reasonOf } from "../messages.js";
import { build, hasFailed } from "../run/build.js";
import { codeOf, plainReason } from "../run/disk.js";
import { UsageError } from "../settings/values.js";
import { oneLine } from "../text.js";
import { parseArguments } from "./arguments.js";
import { helpText, version } from "./help.js";
import { report } from "./report.js";
import { watch } from "./watch.js";

/** A reader that has seen enough, such as `head`, is no failure. */
function onOutputError(error: Error): void {
  if (codeOf(error) === "EPIPE") return;
  process.stderr.write(`panvimdoc-ts: error: cannot write to standard output: ${plainReason(error)}\n`);
  process.exit(1);
}

/** Runs the command and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  process.stdout.on("error", onOutputError);
  process.stderr.on("error", () => {});
  try {
    const request = parseArguments(args);
    if (typeof request === "string") {
      process.stdout.write(`${request === "help" ? await helpText() : version()}\n`);
      return 0;
    }
    if (request.watch) await watch(request);
    const outcome = await build(request);
    report(outcome);
    return hasFailed(outcome) ? 1 : 0;
  } catch (error) {
    process.stderr.write(`panvimdoc-ts: error: ${oneLine(reasonOf(error))}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}
