import {
  Run,
  reasonWithId
} from "./run-state.js";
import {
  build,
  readStep
} from "./run-build.js";
import {
  UsageError,
  failure,
  printable,
  reasonOf,
  severityOf
} from "./pipeline.js";

// src/action/commands.ts
import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
function escapeData(text) {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}
function escapeProperty(text) {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
function annotation(message) {
  const { file, line, column } = message;
  const properties = Object.entries(file ? { file, line, col: column } : {}).filter(([, value]) => value !== void 0).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  const place = file ? `${[file, line].filter(Boolean).join(":")}: ` : "";
  return `::${[severityOf(message), properties.join(",")].join(" ").trimEnd()}::${escapeData(place + reasonWithId(message))}
`;
}
function plainLog(text) {
  const token = randomUUID();
  const lines = printable(text).trimEnd().replace(/^/gm, "| ");
  return `::stop-commands::${token}
${lines}
::${token}::
`;
}
function setOutput(name, value) {
  const file = process.env.GITHUB_OUTPUT;
  if (!file) return;
  const delimiter = randomUUID();
  appendFileSync(
    file,
    /[\r\n]/.test(value) ? `${name}<<${delimiter}
${value}
${delimiter}
` : `${name}=${value}
`
  );
}

// src/action/main.ts
async function act(request) {
  const run = await new Run({ ...request, isAction: true }).perform(build);
  const printed = run.result || run.printed;
  if (printed) process.stdout.write(plainLog(printed));
  process.stdout.write(run.shownMessages.map(annotation).join(""));
  setOutput("path", run.paths.join("\n"));
  setOutput("files", run.changed.join("\n"));
  setOutput("changed", String(run.changed.length > 0));
  return run.hasFailed ? 1 : 0;
}
async function main() {
  try {
    const request = readStep((input) => process.env[`INPUT_${input.toUpperCase()}`] ?? "");
    if (request.inputFiles.includes("-")) throw new UsageError('the input "pandoc" must name files');
    if (request.use.length === 0) return await act(request);
    return await (await import("./run-plugins.js")).exitAfter(() => act(request));
  } catch (error) {
    process.stdout.write(annotation(failure({ path: "" }, reasonOf(error), "action")));
    return error instanceof UsageError ? 2 : 1;
  }
}
main().then((status) => {
  process.exitCode = status;
});
