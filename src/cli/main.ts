import { UsageError } from "../options/values.js";
import { build } from "../run/build.js";
import { Disk } from "../run/disk/index.js";
import { hasFailed, outcomeOf } from "../run/outcome.js";
import type { Request } from "../run/request.js";
import { reasonOf } from "../support/messages.js";
import { parseArguments } from "./arguments.js";
import { print, report, say, summaryOf } from "./report.js";
import { watch } from "./watch.js";

async function runOnce(request: Request): Promise<number> {
  const disk = new Disk({ includeRoot: request.includeRoot });
  const outcome = request.init
    ? await outcomeOf(async (result) =>
        (await import("../run/init/index.js")).init(request, disk, result, parseArguments),
      )
    : await build(request, disk);
  await report(outcome);
  if (hasFailed(outcome)) return 1;
  if (request.preview) (await import("../run/preview.js")).preview(outcome, disk);
  else if (
    process.stderr.isTTY &&
    !request.init &&
    !request.listTags &&
    !request.explain &&
    request.output !== "-"
  )
    await say(summaryOf(outcome));
  return 0;
}

/** Runs the command and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const request = args[0] === "--get-yargs-completions" ? "words" : parseArguments(args);
    if (typeof request === "string") {
      const { answer, complete } = await import("./help.js");
      await print("stdout", `${await (request === "words" ? complete(args) : answer(request))}\n`);
      return 0;
    }
    if (request.watch) await watch(request);
    if (request.use.length === 0) return await runOnce(request);
    return await (await import("../run/plugin-process.js")).exitAfter(() => runOnce(request));
  } catch (error) {
    await say(`error: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
