import {
  build,
  findInputs,
  hasFailed,
  readRequest,
  realPath,
  require_node_fs
} from "./chunk-YUVM55LT.js";
import {
  UsageError
} from "./chunk-HA62O4RD.js";
import {
  refusal
} from "./chunk-EDQ2J7YL.js";
import "./chunk-SVG7KMYH.js";
import {
  __toESM,
  cleanText,
  failure,
  reasonOf,
  showBidi
} from "./chunk-QBWGYB2U.js";

// src/action/main.ts
import { resolve } from "node:path";

// src/action/commands.ts
var import_node_fs = __toESM(require_node_fs(), 1);
import { randomUUID } from "node:crypto";
function escapeData(text) {
  return showBidi(cleanText(text)).replace(/[%\n]/g, encodeURIComponent);
}
function escapeProperty(text) {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
function annotation({ file, line, column, fatal, reason }) {
  const properties = Object.entries(file ? { file, line, col: column } : {}).filter(([, value]) => value !== void 0).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${[fatal ? "error" : "warning", properties.join(",")].join(" ").trimEnd()}::${escapeData(reason)}
`;
}
function plainLog(text) {
  const token = randomUUID();
  const lines = showBidi(cleanText(text)).trimEnd().replace(/^/gm, "| ");
  return `::stop-commands::${token}
${lines}
::${token}::
`;
}
function setOutput(name, value) {
  const file = process.env.GITHUB_OUTPUT;
  if (!file) return;
  const delimiter = randomUUID();
  (0, import_node_fs.appendFileSync)(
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
function checkInputFiles({ inputFiles, includeRoot }) {
  const roots = [resolve(), resolve(includeRoot)];
  for (const path of findInputs(inputFiles)) {
    if (path === "-") throw new UsageError('the input "pandoc" must name files');
    const isInside = roots.some((root) => !refusal(resolve(path), root));
    const staysInside = roots.some((root) => !refusal(realPath(resolve(path)), realPath(root)));
    if (isInside && !staysInside)
      throw new Error(`${path} is a symbolic link that leaves the workspace or enters .git`);
  }
}
async function main() {
  try {
    if (!process.features.require_module) {
      throw new Error(
        `Node ${process.versions.node} is too old; add actions/setup-node with version 22 before this step`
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
