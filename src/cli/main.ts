import { UsageError } from "../options/values.js";
import { build } from "../run/build.js";
import type { Request } from "../run/request.js";
import { Run } from "../run/state.js";
import { reasonOf } from "../support/messages.js";
import { parseArguments } from "./arguments.js";
import { print, report, say, summaryOf } from "./report.js";

async function runOnce(request: Request): Promise<number> {
  const init = async (run: Run): Promise<void> =>
    (await import("../run/init/index.js")).init(run, parseArguments);
  const run = await new Run(request).perform(request.init ? init : build);
  await report(run);
  if (run.hasFailed) return 1;
  const onlyPrints = request.init || request.listTags || request.explain || request.output === "-";
  if (request.preview) (await import("../run/preview.js")).preview(run);
  else if (!onlyPrints && process.stderr.isTTY) await say(summaryOf(run));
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
    if (request.watch) await (await import("./watch.js")).watch(request);
    if (request.use.length === 0 || request.init) return await runOnce(request);
    return await (await import("../run/plugins.js")).exitAfter(() => runOnce(request));
  } catch (error) {
    await say(`error: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
