/**
 * Starts the command. Most of a short run would go to finding, reading and compiling some 300 files, so the first run
 * links them, and later runs start from the result and V8's code for it. Whatever goes wrong with this cache, the
 * run takes the plain way and says nothing.
 */

import { join } from "node:path";
import type { Script } from "node:vm";
import { isWritable, readEntry } from "./cache.js";
import { type Command, commandScript, compileLinked, startLinked } from "./linked.js";
import { tuneForShortRun } from "./tuning.js";

/** These load modules at run time, which linked code cannot, or run for so long that the start does not count. */
const plainFlag = /^(-h|--(use|help|version|completion|get-yargs-completions|watch))(=|$)/;

function cachedCommand(): Command | undefined {
  try {
    const entry = readEntry();
    const scriptOf = (name: string): Script | undefined => {
      const part = entry?.(name);
      return part && compileLinked(name, part.source, part.code);
    };
    const own = scriptOf(commandScript);
    if (!own || own.cachedDataRejected) return undefined;
    return startLinked(commandScript, (name) => (name === commandScript ? own : scriptOf(name))) as Command;
  } catch {
    return undefined;
  }
}

/** In a process of its own, which has V8's flags as the next run will find them, and cannot fail this one. */
async function fillCache(): Promise<void> {
  if (!isWritable()) return;
  const { spawnSync } = await import("node:child_process");
  spawnSync(process.execPath, [...process.execArgv, join(__dirname, "link.cjs")], {
    stdio: "ignore",
    timeout: 60_000,
  });
}

/** Returns the exit status. */
export async function launch(args: readonly string[]): Promise<number> {
  const usesCache = !process.env.PANVIMDOC_NO_CACHE && !args.some((word) => plainFlag.test(word));
  const onRead = tuneForShortRun();
  const cached = usesCache ? cachedCommand() : undefined;
  const { main } = cached ?? (await import("../cli/main.js"));
  const status = await main(args, onRead);
  if (usesCache && !cached && status === 0) await fillCache();
  return status;
}
