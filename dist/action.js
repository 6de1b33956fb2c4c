import {
  build,
  hasFailed
} from "./chunk-6ZATKWVE.js";
import "./chunk-ZD5QSGIF.js";
import {
  Disk,
  readRequest
} from "./chunk-JLLLVG3Q.js";
import "./chunk-R2XWGCEM.js";
import {
  UsageError
} from "./chunk-CMDJAC53.js";
import "./chunk-NNF7DXIT.js";
import "./chunk-5LSWHA3K.js";
import "./chunk-TR2TZXZV.js";
import "./chunk-AKQU4XWZ.js";
import "./chunk-MOC7BAOS.js";
import "./chunk-4RICKEIZ.js";
import {
  failure,
  printable,
  reasonOf,
  reasonWithId,
  severityOf
} from "./chunk-FQB6TJJV.js";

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
function readInput(spec) {
  const value = (spec.input && process.env[`INPUT_${spec.input.toUpperCase()}`]) ?? "";
  return [
    `the input "${spec.input}"`,
    spec.kind === "list" ? value.split("\n").map((line) => line.trim()) : value.trim()
  ];
}
async function main() {
  try {
    const request = { ...readRequest(readInput), isAction: true };
    if (request.inputFiles.includes("-")) throw new UsageError('the input "pandoc" must name files');
    const run = () => build(request, new Disk({ includeRoot: request.includeRoot, isConfined: true }));
    const outcome = request.use.length === 0 ? await run() : await (await import("./chunk-O6CTCHAH.js")).withPlugins(run);
    const printed = outcome.result ?? outcome.printed;
    if (printed) process.stdout.write(plainLog(printed));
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
main().then((status) => {
  process.exitCode = status;
});
