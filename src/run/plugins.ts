/** `--use`: loads a file or a package of the project, and ends the process whatever that has left running. */

import { resolve as resolvePath } from "node:path";
import { pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
import type { Pluggable } from "unified";
import { codeOf, failure, reasonOf } from "../support/messages.js";
import type { Disk } from "./disk/index.js";

/** As for remark's own command, `toc` may stand for `remark-toc`. */
function urlOfPackage(name: string): string {
  const from = pathToFileURL(resolvePath("package.json")).href;
  for (const candidate of /^[.\\/]|:/.test(name) ? [] : [name, `remark-${name}`]) {
    try {
      const url = resolve(candidate, from);
      if (url.startsWith("file:")) return url;
    } catch (error) {
      if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    }
  }
  throw new Error("no such file or package");
}

export async function loadPlugin(name: string, disk: Disk): Promise<Pluggable> {
  let plugin: unknown;
  try {
    const stamp = disk.dependOn(name, "read");
    // The query makes --watch load a file again once it has changed.
    const url =
      disk.kindOf(name) === "file"
        ? `${pathToFileURL(name)}?${encodeURIComponent(stamp)}`
        : urlOfPackage(name);
    plugin = (await import(url)).default;
  } catch (error) {
    throw failure({ path: name }, `cannot load this plugin: ${reasonOf(error)}`, "plugin");
  }
  if (Array.isArray(plugin)) return { plugins: plugin };
  if (typeof plugin === "function" || "plugins" in Object(plugin) || "settings" in Object(plugin))
    return plugin as Pluggable;
  throw failure({ path: name }, "the default export of a plugin must be a function or a preset", "plugin");
}

/** Resolves once all that was printed so far is out. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
}

/** Exits with the status that the work returns. Fails if it waits for something that can never come, where Node would exit with 0. */
export async function exitAfter(work: () => Promise<number>): Promise<never> {
  // A reader that closes the pipe must not crash a plugin that prints.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const stalled = new Promise<never>((_, reject) =>
    process.once("beforeExit", () => reject(new Error("a plugin never finished, so nothing was written"))),
  );
  const status = await Promise.race([work(), stalled]);
  await flushOutput();
  process.exit(status);
}
