import { readFileSync } from "node:fs";
import yargs, { type Argv } from "yargs";
import { optionTable } from "../options/table.js";
import type { Query } from "./arguments.js";

const examples: [string, string][] = [
  ["$0 README.md -o doc/plugin.txt", "Compile a README"],
  ["$0 --init", "Put a plugin's settings in its README"],
  ["$0 intro.md usage.md -o -", "Join two files and print the help"],
  ['$0 --each README.md "docs/*.md"', "Write a file for each page"],
  ["$0 --preview", "Open the help in the editor"],
  ["$0 --project-name plugin --toc false", "Use panvimdoc's flags"],
  ["$0 -o doc/plugin.txt --check --strict", "Fail if the help is stale"],
];

function describeCommand(): Argv {
  const command = yargs([])
    .locale("en")
    .scriptName("panvimdoc-ts")
    .usage("Usage: $0 [FILE...] [options]\n\nCompile Markdown into a Vim help file.")
    .parserConfiguration({ "boolean-negation": false })
    .wrap(Math.min(100, process.stdout.columns || 100))
    .example(examples)
    .epilogue(
      "A switch takes true or false, or stands alone; --no-toc is --toc false. An empty value means the default. " +
        "Exit status: 0 on success, also with warnings; 1 on failure; 2 for a wrong call.",
    );
  for (const spec of Object.values(optionTable)) {
    command.option(spec.flag, {
      alias: spec.alias ?? [],
      group: `${spec.group}:`,
      describe: spec.kind === "list" ? `${spec.describe} (repeatable)` : spec.describe,
      type: spec.kind === "integer" ? "number" : spec.kind === "list" ? "string" : spec.kind,
      choices: spec.kind === "string" ? spec.choices : undefined,
      defaultDescription: spec.defaultText ?? (String(spec.default) || undefined),
    });
  }
  return command
    .option("completion", { type: "boolean", describe: "Print a completion script for bash or zsh" })
    .alias("help", "h")
    .group(["help", "version", "completion"], "Other:");
}

/** The words that complete a command line. The completion script asks for them. */
export async function complete(args: readonly string[]): Promise<string> {
  // The flag and the command's name come first.
  return (await describeCommand().getCompletion(args.slice(2))).join("\n");
}

export async function answer(query: Query): Promise<string> {
  // The manifest is one folder above the bundle.
  const manifest = new URL("../package.json", import.meta.url);
  if (query === "version") return JSON.parse(readFileSync(manifest, "utf8")).version;
  if (query === "help") return describeCommand().getHelp();
  // yargs prints its script for a command, and names that command in it.
  const command = describeCommand().completion("script", false);
  const script = await new Promise<string>((resolve) =>
    command.parse(["script"], {}, (_, __, text) => resolve(text)),
  );
  return script.replaceAll("panvimdoc-ts script", "panvimdoc-ts --completion");
}
