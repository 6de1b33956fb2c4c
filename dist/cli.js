import {
  build,
  fromBytes,
  hasFailed,
  outcomeOf
} from "./chunk-HADCLBCW.js";
import {
  Disk,
  languageFiles,
  plainReason,
  readRequest,
  require_node_fs,
  tagsFile,
  tagsOfFile
} from "./chunk-4FHBXUWC.js";
import {
  UsageError,
  optionTable,
  runTable
} from "./chunk-HQUR76PJ.js";
import "./chunk-HFKW6M3D.js";
import "./chunk-LEQ3ESG5.js";
import {
  __commonJS,
  __toESM,
  cleanText,
  codeOf,
  load,
  oneLine,
  printable,
  reasonOf,
  severityOf,
  suggest
} from "./chunk-MLPV5A34.js";

// builtin:node:v8
var require_node_v8 = __commonJS({
  "builtin:node:v8"(exports, module) {
    module.exports = process.getBuiltinModule?.("node:v8");
  }
});

// src/run/preview.ts
var import_node_fs = __toESM(require_node_fs(), 1);
import { basename, join } from "node:path";
var commands = [
  "let &runtimepath = escape($PANVIMDOC_FOLDER, ',') . ',' . &runtimepath",
  "execute 'help' $PANVIMDOC_TAG",
  "silent only"
];
function findEditor() {
  const editor = ["nvim", "vim"].find(
    (name) => !load("node:child_process").spawnSync(name, ["--version"]).error
  );
  if (!editor) throw new Error("--preview needs Neovim or Vim, and neither nvim nor vim is on the PATH");
  return editor;
}
function preview({ folder: files = /* @__PURE__ */ new Map(), paths: [main2 = ""] }, disk) {
  const editor = findEditor();
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new Error("--preview needs a terminal; -o - prints the help");
  const folder = (0, import_node_fs.mkdtempSync)(join(load("node:os").tmpdir(), "panvimdoc-preview-"));
  try {
    disk.allowWriting(folder);
    disk.commit([
      ...[...files].map(([name, bytes]) => ({
        path: join(folder, "doc", name),
        content: Buffer.from(bytes, "latin1")
      })),
      { path: join(folder, "doc", languageFiles(main2).index), content: tagsFile(files) }
    ]);
    const [tag = ""] = tagsOfFile(files.get(basename(main2)) ?? "").map(fromBytes);
    const env = { ...process.env, PANVIMDOC_FOLDER: folder, PANVIMDOC_TAG: tag };
    const { error } = load("node:child_process").spawnSync(
      editor,
      commands.flatMap((command) => ["-c", command]),
      { stdio: "inherit", env }
    );
    if (error) throw new Error(`cannot run ${editor}: ${plainReason(error)}`);
  } finally {
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}

// src/cli/arguments.ts
var import_node_fs2 = __toESM(require_node_fs(), 1);
var specs = Object.values(optionTable);
var byFlag = new Map(
  specs.flatMap((spec) => [
    [`--${spec.flag}`, spec],
    ...spec.alias ? [[`-${spec.alias}`, spec]] : []
  ])
);
function isSwitchValue(word) {
  if (word === void 0) return false;
  return /^(true|false|)$/i.test(word) || !/^-|[./\\]/.test(word) && !(0, import_node_fs2.existsSync)(word);
}
function readFlags(args) {
  const values = new Map(specs.map((spec) => [spec.flag, []]));
  const add = (flag, value) => void values.get(flag)?.push(value);
  const addFile = (name) => add(runTable.inputFiles.flag, name);
  const rest = [...args];
  for (let word = rest.shift(); word !== void 0; word = rest.shift()) {
    if (word === "--help" || word === "-h") return "help";
    if (word === "--version") return "version";
    if (word === "--") rest.splice(0).forEach(addFile);
    else if (word === "-" || !word.startsWith("-")) addFile(word);
    else add(...readFlag(word, rest));
  }
  return values;
}
function readFlag(word, rest) {
  const [, name = "", attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const spec = byFlag.get(name);
  const negated = byFlag.get(name.replace(/^--no-/, "--"));
  if (!spec && negated?.kind === "boolean" && attached === void 0) return [negated.flag, "false"];
  if (!spec) throw new UsageError(`unknown option ${name}${suggest(name, byFlag.keys())}`);
  if (attached !== void 0) return [spec.flag, attached];
  if (spec.kind === "boolean") return [spec.flag, isSwitchValue(rest[0]) ? rest.shift() : "true"];
  if (rest[0] === void 0 || byFlag.has(rest[0])) throw new UsageError(`${name} needs a value`);
  return [spec.flag, rest.shift()];
}
function parseArguments(args) {
  const values = readFlags(args);
  return typeof values === "string" ? values : readRequest((spec) => [`--${spec.flag}`, values.get(spec.flag)]);
}

// src/cli/help.ts
var import_node_fs3 = __toESM(require_node_fs(), 1);
var examples = [
  ["$0 README.md -o doc/plugin.txt", "Compile a README"],
  ["$0 --init", "Put a plugin's settings in its README"],
  ["$0 intro.md usage.md -o -", "Join two files and print the help"],
  ['$0 --each README.md "docs/*.md"', "Write a file for each page"],
  ["$0 --preview", "Open the help in the editor"],
  ["$0 --project-name plugin --toc false", "Use panvimdoc's flags"],
  ["$0 -o doc/plugin.txt --check --strict", "Fail if the help is stale"]
];
function defaultOf(spec) {
  return spec.defaultText ?? (String(spec.default) || void 0);
}
function helpText() {
  const command = load("yargs")([]).locale("en").scriptName("panvimdoc-ts").usage("Usage: $0 [FILE...] [options]\n\nCompile Markdown into a Vim help file.").parserConfiguration({ "boolean-negation": false }).wrap(Math.min(100, process.stdout.columns || 100)).example(examples).epilogue(
    "A switch takes true or false, or stands alone; --no-toc is --toc false. An empty value means the default. Exit status: 0 on success, also with warnings; 1 on failure; 2 for a wrong call."
  );
  for (const spec of Object.values(optionTable)) {
    command.option(spec.flag, {
      alias: spec.alias,
      group: `${spec.group}:`,
      describe: spec.kind === "list" ? `${spec.describe} (repeatable)` : spec.describe,
      type: spec.kind === "integer" ? "number" : spec.kind === "list" ? "string" : spec.kind,
      choices: spec.kind === "string" ? spec.choices : void 0,
      defaultDescription: defaultOf(spec)
    });
  }
  return command.alias("help", "h").group(["help", "version"], "Other:").getHelp();
}
function version() {
  return JSON.parse((0, import_node_fs3.readFileSync)(new URL("../package.json", import.meta.url), "utf8")).version;
}

// src/cli/report.ts
function print(name, text) {
  return new Promise((resolve, reject) => {
    if (text === "") return resolve();
    const stream = process[name];
    if (stream.listenerCount("error") === 0) stream.on("error", () => {
    });
    stream.write(text, (error) => {
      if (!error || name === "stderr" || codeOf(error) === "EPIPE" || codeOf(error) === "ERR_STREAM_DESTROYED")
        resolve();
      else reject(new Error(`cannot write to standard output: ${plainReason(error)}`));
    });
  });
}
function lineOf(text) {
  return oneLine(printable(text));
}
function say(text) {
  return print("stderr", `panvimdoc-ts: ${lineOf(text)}
`);
}
function formatMessage(message) {
  const { file, line, column, reason } = message;
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return lineOf(`${place}: ${severityOf(message)}: ${reason}`);
}
async function report({ messages, printed }) {
  await print("stdout", cleanText(printed));
  await print("stderr", messages.map((message) => `${formatMessage(message)}
`).join(""));
}
function summaryOf({ changed, paths }) {
  const named = (names) => names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(" and ");
  return changed.length > 0 ? `wrote ${named(changed)}` : `nothing to write: ${named(paths)} ${paths.length > 1 ? "are" : "is"} up to date`;
}

// src/cli/watch.ts
var interval = 150;
function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
async function watch(request) {
  for (; ; ) {
    const disk = new Disk(request);
    const outcome = await build(request, disk);
    await report(outcome);
    await say(`${hasFailed(outcome) ? "failed" : summaryOf(outcome)}; watching for changes`);
    do
      await sleep(interval);
    while (!disk.hasChanged());
    await sleep(interval / 3);
  }
}

// src/cli/tuning.ts
var import_node_v8 = __toESM(require_node_v8(), 1);
var shortRunBytes = 6e4;
var lastTestedNode = 24;
function tuneForShortRun() {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > lastTestedNode) return () => {
  };
  const [held, released] = node === 20 ? ["--interrupt-budget=3000000", "--interrupt-budget=1000000"] : ["--no-opt", "--opt"];
  (0, import_node_v8.setFlagsFromString)(`${held} --semi-space-growth-factor=1`);
  let bytes = 0;
  return (size) => {
    if (bytes > shortRunBytes) return;
    bytes += size + 1e3;
    if (bytes > shortRunBytes) (0, import_node_v8.setFlagsFromString)(`${released} --semi-space-growth-factor=2`);
  };
}

// src/cli/main.ts
async function main(args, tune) {
  try {
    const request = parseArguments(args);
    if (typeof request === "string") {
      await print("stdout", `${request === "help" ? await helpText() : version()}
`);
      return 0;
    }
    if (request.watch) await watch(request);
    const onRead = request.inputFiles.includes("-") ? void 0 : tune?.();
    const disk = new Disk({ includeRoot: request.includeRoot, onRead });
    const outcome = request.init ? await outcomeOf(
      async (result) => (await import("./chunk-NQ5DCN7L.js")).init(request, disk, result, parseArguments)
    ) : await build(request, disk);
    await report(outcome);
    if (hasFailed(outcome)) return 1;
    if (request.preview) preview(outcome, disk);
    else if (process.stderr.isTTY && !request.init && request.output !== "-") await say(summaryOf(outcome));
    return 0;
  } catch (error) {
    await say(`error: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
export {
  main,
  tuneForShortRun
};
