/** Runs the scripts that the command and its packages were linked into. */

import { join } from "node:path";
import { Script } from "node:vm";

export type Command = typeof import("../cli/main.js");

/** The name of the command's own script. Each of the others is named as the package that it holds. */
export const commandScript = "cli";

/** `source` is a function of `module` and `require`, and `code` is what V8 compiled it to. */
export function compileLinked(name: string, source: string, code?: Buffer): Script {
  return new Script(source, { filename: join(__dirname, `${name}.linked`), cachedData: code });
}

/** A package that `scriptOf` has no script for is loaded by Node. */
export function startLinked(name: string, scriptOf: (name: string) => Script | undefined): unknown {
  const script = scriptOf(name);
  if (!script) return require(name);
  const module = { exports: {} };
  script.runInThisContext()(module, (other: string) => startLinked(other, scriptOf));
  return module.exports;
}
