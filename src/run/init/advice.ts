/** What `--init` tells the author to do next. */

import type { Caller } from "./callers.js";

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** `inputs` are the files to name, or none for the README. */
export function adviceFor(inputs: readonly string[], caller: Caller | undefined): string {
  const quoted = inputs.map((name) => JSON.stringify(name));
  const step = [
    caller?.kind === "workflow"
      ? `In ${caller.path}, replace the step by:`
      : "To renew it in a GitHub workflow, add this step:",
    "",
    "  - uses: OWNER/panvimdoc-ts@COMMIT",
    ...(inputs.length > 0 ? ["    with:", `      pandoc: ${JSON.stringify(inputs.join("\n"))}`] : []),
  ];
  const hook = [
    caller?.kind === "hook"
      ? `In ${caller.path}, replace the hook by:`
      : "To renew it on each commit, add this to .pre-commit-config.yaml:",
    "",
    "  - repo: https://github.com/OWNER/panvimdoc-ts",
    "    rev: COMMIT",
    "    hooks:",
    "      - id: panvimdoc",
    ...(inputs.length > 0 ? [`        args: [${quoted.join(", ")}]`] : []),
  ];
  const parts = [
    [`To write the help, run: ${["panvimdoc-ts", ...inputs.map(shellWord)].join(" ")}`],
    ...(caller?.kind === "hook" ? [] : [step]),
    ...(caller?.kind === "workflow" ? [] : [hook]),
    ["OWNER and COMMIT are those of the repository that you installed this from."],
  ];
  return parts.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
