import type { OptionSpec } from "../options/table.js";
import { UsageError } from "../options/values.js";
import { build } from "../run/build.js";
import { Disk } from "../run/disk/index.js";
import { hasFailed } from "../run/outcome.js";
import { type Request, readRequest } from "../run/request.js";
import { failure, reasonOf } from "../support/messages.js";
import { annotation, plainLog, setOutput } from "./commands.js";

/** action.yml puts each input in the environment. One that was left out is empty, so the document decides. */
function readInput(spec: OptionSpec): [string, unknown] {
  const value = (spec.input && process.env[`INPUT_${spec.input.toUpperCase()}`]) ?? "";
  return [
    `the input "${spec.input}"`,
    spec.kind === "list" ? value.split("\n").map((line) => line.trim()) : value.trim(),
  ];
}

async function act(request: Request): Promise<number> {
  const outcome = await build(request, new Disk({ includeRoot: request.includeRoot, isConfined: true }));
  const printed = outcome.result ?? outcome.printed;
  if (printed) process.stdout.write(plainLog(printed));
  process.stdout.write(outcome.messages.map(annotation).join(""));
  setOutput("path", outcome.paths.join("\n"));
  setOutput("files", outcome.changed.join("\n"));
  setOutput("changed", String(outcome.changed.length > 0));
  return hasFailed(outcome) ? 1 : 0;
}

async function main(): Promise<number> {
  try {
    const request = { ...readRequest(readInput), isAction: true };
    if (request.inputFiles.includes("-")) throw new UsageError('the input "pandoc" must name files');
    if (request.use.length === 0) return await act(request);
    return await (await import("../run/plugin-process.js")).exitAfter(() => act(request));
  } catch (error) {
    process.stdout.write(annotation(failure({ path: "" }, reasonOf(error), "action")));
    return error instanceof UsageError ? 2 : 1;
  }
}

// A release bundles this file as CommonJS, which has no top-level await.
main().then((status) => {
  process.exitCode = status;
});
