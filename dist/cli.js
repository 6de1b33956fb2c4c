import {
  build,
  hasFailed,
  outcomeOf
} from "./chunk-6ZATKWVE.js";
import "./chunk-ZD5QSGIF.js";
import {
  Disk,
  readRequest,
  writeWhole
} from "./chunk-JLLLVG3Q.js";
import {
  plainReason
} from "./chunk-R2XWGCEM.js";
import {
  UsageError
} from "./chunk-CMDJAC53.js";
import "./chunk-NNF7DXIT.js";
import {
  optionTable,
  runTable
} from "./chunk-5LSWHA3K.js";
import "./chunk-TR2TZXZV.js";
import "./chunk-AKQU4XWZ.js";
import "./chunk-MOC7BAOS.js";
import "./chunk-4RICKEIZ.js";
import {
  cleanText,
  codeOf,
  oneLine,
  printable,
  reasonOf,
  reasonWithId,
  severityOf,
  suggest
} from "./chunk-FQB6TJJV.js";

// src/cli/arguments.ts
import { existsSync } from "node:fs";
import Parser from "yargs-parser";
var specs = Object.values(optionTable);
var byFlag = new Map(
  specs.flatMap((spec) => [
    [`--${spec.flag}`, spec],
    ...spec.alias ? [[`-${spec.alias}`, spec]] : []
  ])
);
function isSwitchValue(word) {
  if (word === void 0) return false;
  return /^(true|false|)$/i.test(word) || !/^-|[./\\]/.test(word) && !existsSync(word);
}
function withValues(args) {
  const rest = [...args];
  const words = [];
  while (rest.length > 0 && rest[0] !== "--") {
    const word = rest.shift();
    const spec = byFlag.get(word);
    const negated = byFlag.get(word.replace(/^--no-/, "--"));
    if (!spec) words.push(...negated?.kind === "boolean" ? [`--${negated.flag}`, "false"] : [word]);
    else if (spec.kind === "boolean" && !isSwitchValue(rest[0])) words.push(word, "true");
    else if (rest[0] === void 0 || byFlag.has(rest[0])) throw new UsageError(`${word} needs a value`);
    else words.push(word, rest.shift());
  }
  return [...words, ...rest];
}
var queries = ["help", "version", "completion"];
var flags = specs.map((spec) => spec.flag);
var parserOptions = {
  string: flags,
  boolean: [...queries],
  narg: Object.fromEntries(flags.map((flag) => [flag, 1])),
  // Files keep their order, whether they are named by the flag or not.
  alias: {
    help: "h",
    [runTable.output.flag]: runTable.output.alias,
    [runTable.inputFiles.flag]: "_"
  },
  configuration: {
    "boolean-negation": false,
    "camel-case-expansion": false,
    "dot-notation": false,
    "nargs-eats-options": true,
    "parse-numbers": false,
    "parse-positional-numbers": false,
    "short-option-groups": false
  }
};
function parseArguments(args) {
  const { _: files, ...given } = Parser(withValues(args), parserOptions);
  const query = queries.find((name) => given[name]);
  if (query) return query;
  const unknown = Object.keys(given).map((key) => `${key.length > 1 ? "--" : "-"}${key}`).find((flag) => !byFlag.has(flag));
  if (unknown) throw new UsageError(`unknown option ${unknown}${suggest(unknown, byFlag.keys())}`);
  return readRequest((spec) => [`--${spec.flag}`, spec === runTable.inputFiles ? files : given[spec.flag]]);
}

// src/cli/report.ts
import { fstatSync } from "node:fs";
async function write(name, text) {
  const descriptor = name === "stdout" ? 1 : 2;
  const stats = fstatSync(descriptor);
  if (stats.isFile() || stats.isBlockDevice()) return writeWhole(descriptor, text);
  const stream = process[name];
  if (stream.listenerCount("error") === 0) stream.on("error", () => {
  });
  return new Promise((resolve, reject) => stream.write(text, (error) => error ? reject(error) : resolve()));
}
async function print(name, text) {
  try {
    if (text !== "") await write(name, text);
  } catch (error) {
    if (name === "stderr" || codeOf(error) === "EPIPE" || codeOf(error) === "ERR_STREAM_DESTROYED") return;
    throw new Error(`cannot write to standard output: ${plainReason(error)}`);
  }
}
function lineOf(text) {
  return oneLine(printable(text));
}
function say(text) {
  return print("stderr", `panvimdoc-ts: ${lineOf(text)}
`);
}
function formatMessage(message) {
  const { file, line, column } = message;
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return lineOf(`${place}: ${severityOf(message)}: ${reasonWithId(message)}`);
}
function withoutCommands(text) {
  return text.replace(/^(?=[^\S\n]*::)/gm, "./");
}
async function report({
  messages,
  printed,
  result = ""
}) {
  await print("stdout", withoutCommands(cleanText(printed)) + cleanText(result));
  await print("stderr", withoutCommands(messages.map((message) => `${formatMessage(message)}
`).join("")));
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

// src/cli/main.ts
async function runOnce(request) {
  const disk = new Disk({ includeRoot: request.includeRoot });
  const outcome = request.init ? await outcomeOf(
    async (result) => (await import("./chunk-4DHBQDDS.js")).init(request, disk, result, parseArguments)
  ) : await build(request, disk);
  await report(outcome);
  if (hasFailed(outcome)) return 1;
  if (request.preview) (await import("./chunk-JHRGZFKS.js")).preview(outcome, disk);
  else if (process.stderr.isTTY && !request.init && !request.listTags && !request.explain && request.output !== "-")
    await say(summaryOf(outcome));
  return 0;
}
async function main(args) {
  try {
    const request = args[0] === "--get-yargs-completions" ? "words" : parseArguments(args);
    if (typeof request === "string") {
      const { answer, complete } = await import("./chunk-AXMW3Z2U.js");
      await print("stdout", `${await (request === "words" ? complete(args) : answer(request))}
`);
      return 0;
    }
    if (request.watch) await watch(request);
    if (request.use.length === 0) return await runOnce(request);
    return await (await import("./chunk-O6CTCHAH.js")).withPlugins(() => runOnce(request));
  } catch (error) {
    await say(`error: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
export {
  main
};
