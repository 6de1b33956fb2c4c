import {
  print,
  report,
  say,
  summaryOf
} from "./cli-report.js";
import {
  Run
} from "./run-state.js";
import {
  build,
  readRequest
} from "./run-build.js";
import {
  UsageError,
  optionTable,
  reasonOf,
  runTable,
  suggest
} from "./pipeline.js";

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

// src/cli/main.ts
async function runOnce(request) {
  const init = async (run2) => (await import("./run-init.js")).init(run2, parseArguments);
  const run = await new Run(request).perform(request.init ? init : build);
  await report(run);
  if (run.hasFailed) return 1;
  const onlyPrints = request.init || request.listTags || request.explain || request.output === "-";
  if (request.preview) (await import("./run-preview.js")).preview(run);
  else if (!onlyPrints && process.stderr.isTTY) await say(summaryOf(run));
  return 0;
}
async function main(args) {
  try {
    const request = args[0] === "--get-yargs-completions" ? "words" : parseArguments(args);
    if (typeof request === "string") {
      const { answer, complete } = await import("./cli-help.js");
      await print("stdout", `${await (request === "words" ? complete(args) : answer(request))}
`);
      return 0;
    }
    if (request.watch) await (await import("./cli-watch.js")).watch(request);
    if (request.use.length === 0 || request.init) return await runOnce(request);
    return await (await import("./run-plugins.js")).exitAfter(() => runOnce(request));
  } catch (error) {
    await say(`error: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
export {
  main
};
