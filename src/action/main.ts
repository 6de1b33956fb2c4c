import { UsageError } from "../options/values.js";
import { build } from "../run/build.js";
import { type Request, readStep } from "../run/request.js";
import { Run } from "../run/state.js";
import { failure, reasonOf } from "../support/messages.js";
import { annotation, plainLog, setOutput } from "./commands.js";

async function act(request: Request): Promise<number> {
  const run = await new Run({ ...request, isAction: true }).perform(build);
  const printed = run.result || run.printed;
  if (printed) process.stdout.write(plainLog(printed));
  process.stdout.write(run.shownMessages.map(annotation).join(""));
  setOutput("path", run.paths.join("\n"));
  setOutput("files", run.changed.join("\n"));
  setOutput("changed", String(run.changed.length > 0));
  return run.hasFailed ? 1 : 0;
}

async function main(): Promise<number> {
  try {
    // action.yml puts each input in the environment.
    const request = readStep((input) => process.env[`INPUT_${input.toUpperCase()}`] ?? "");
    if (request.inputFiles.includes("-")) throw new UsageError('the input "pandoc" must name files');
    if (request.use.length === 0) return await act(request);
    return await (await import("../run/plugins.js")).exitAfter(() => act(request));
  } catch (error) {
    process.stdout.write(annotation(failure({ path: "" }, reasonOf(error), "action")));
    return error instanceof UsageError ? 2 : 1;
  }
}

// A release bundles this file as CommonJS, which has no top-level await.
main().then((status) => {
  process.exitCode = status;
});
