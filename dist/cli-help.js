import "./run-build.js";
import {
  optionTable
} from "./pipeline.js";

// src/cli/help.ts
import { readFileSync } from "node:fs";
import yargs from "yargs";
var examples = [
  ["$0 README.md -o doc/plugin.txt", "Compile a README"],
  ["$0 --init", "Put a plugin's settings in its README"],
  ["$0 intro.md usage.md -o -", "Join two files and print the help"],
  ['$0 --each README.md "docs/*.md"', "Write a file for each page"],
  ["$0 --preview", "Open the help in the editor"],
  ["$0 --project-name plugin --toc false", "Use panvimdoc's flags"],
  ["$0 -o doc/plugin.txt --check --strict", "Fail if the help is stale"]
];
function describeCommand() {
  const command = yargs([]).locale("en").scriptName("panvimdoc-ts").usage("Usage: $0 [FILE...] [options]\n\nCompile Markdown into a Vim help file.").parserConfiguration({ "boolean-negation": false }).wrap(Math.min(100, process.stdout.columns || 100)).example(examples).epilogue(
    "A switch takes true or false, or stands alone; --no-toc is --toc false. An empty value means the default. Exit status: 0 on success, also with warnings; 1 on failure; 2 for a wrong call."
  );
  for (const spec of Object.values(optionTable)) {
    command.option(spec.flag, {
      alias: spec.alias ?? [],
      group: `${spec.group}:`,
      describe: spec.kind === "list" ? `${spec.describe} (repeatable)` : spec.describe,
      type: spec.kind === "integer" ? "number" : spec.kind === "list" ? "string" : spec.kind,
      choices: spec.kind === "string" ? spec.choices : void 0,
      defaultDescription: spec.defaultText ?? (String(spec.default) || void 0)
    });
  }
  return command.option("completion", { type: "boolean", describe: "Print a completion script for bash or zsh" }).alias("help", "h").group(["help", "version", "completion"], "Other:");
}
async function complete(args) {
  return (await describeCommand().getCompletion(args.slice(2))).join("\n");
}
async function answer(query) {
  const manifest = new URL("../package.json", import.meta.url);
  if (query === "version") return JSON.parse(readFileSync(manifest, "utf8")).version;
  if (query === "help") return describeCommand().getHelp();
  const command = describeCommand().completion("script", false);
  const script = await new Promise(
    (resolve) => command.parse(["script"], {}, (_, __, text) => resolve(text))
  );
  return script.replaceAll("panvimdoc-ts script", "panvimdoc-ts --completion");
}
export {
  answer,
  complete
};
