import { resolve } from "node:path";
import type { OptionSpec } from "../options/table.js";
import { UsageError } from "../options/values.js";
import { build, hasFailed } from "../run/build.js";
import { realPath } from "../run/disk.js";
import { findInputs } from "../run/find-inputs.js";
import { type Request, readRequest } from "../run/request.js";
import { failure, reasonOf } from "../support/messages.js";
import { refusal } from "../support/paths.js";
import { annotation, plainLog, setOutput } from "./commands.js";

/** action.yml puts each input in the environment. One that was left out is empty, so the document decides. */
function readInput(spec: OptionSpec): [string, unknown] {
  const value = (spec.input && process.env[`INPUT_${spec.input.toUpperCase()}`]) ?? "";
  return [
    `the input "${spec.input}"`,
    spec.kind === "list" ? value.split("\n").map((line) => line.trim()) : value.trim(),
  ];
}

/** A pull request could make the README itself a link to a secret. */
function checkInputFiles({ inputFiles, includeRoot }: Request): void {
  const roots = [resolve(), resolve(includeRoot)];
  for (const path of findInputs(inputFiles)) {
    if (path === "-") throw new UsageError('the input "pandoc" must name files');
    const isInside = roots.some((root) => !refusal(resolve(path), root));
    const staysInside = roots.some((root) => !refusal(realPath(resolve(path)), realPath(root)));
    if (isInside && !staysInside)
      throw new Error(`${path} is a symbolic link that leaves the workspace or enters .git`);
  }
}

async function main(): Promise<number> {
  try {
    if (!process.features.require_module) {
      throw new Error(
        `Node ${process.versions.node} is too old; add actions/setup-node with version 22 before this step`,
      );
    }
    const request = readRequest(readInput);
    checkInputFiles(request);
    const outcome = await build(request);
    if (outcome.printed) process.stdout.write(plainLog(outcome.printed));
    process.stdout.write(outcome.messages.map(annotation).join(""));
    setOutput("path", outcome.paths.join("\n"));
    setOutput("files", outcome.changed.join("\n"));
    setOutput("changed", String(outcome.changed.length > 0));
    return hasFailed(outcome) ? 1 : 0;
  } catch (error) {
    process.stdout.write(annotation(failure({ path: "" }, reasonOf(error), "action")));
    return error instanceof UsageError ? 2 : 1;
  }
}

process.exitCode = await main();
