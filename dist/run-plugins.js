import "./run-build.js";
import {
  codeOf,
  failure,
  reasonOf
} from "./pipeline.js";

// src/run/plugins.ts
import { resolve as resolvePath } from "node:path";
import { pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
function urlOfPackage(name) {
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
async function loadPlugin(name, disk) {
  let plugin;
  try {
    const stamp = disk.dependOn(name, "read");
    const url = disk.kindOf(name) === "file" ? `${pathToFileURL(name)}?${encodeURIComponent(stamp)}` : urlOfPackage(name);
    plugin = (await import(url)).default;
  } catch (error) {
    throw failure({ path: name }, `cannot load this plugin: ${reasonOf(error)}`, "plugin");
  }
  if (Array.isArray(plugin)) return { plugins: plugin };
  if (typeof plugin === "function" || "plugins" in Object(plugin) || "settings" in Object(plugin))
    return plugin;
  throw failure({ path: name }, "the default export of a plugin must be a function or a preset", "plugin");
}
async function flushOutput() {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve2) => stream.write("", resolve2));
}
async function exitAfter(work) {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {
  });
  const stalled = new Promise(
    (_, reject) => process.once("beforeExit", () => reject(new Error("a plugin never finished, so nothing was written")))
  );
  const status = await Promise.race([work(), stalled]);
  await flushOutput();
  process.exit(status);
}
export {
  exitAfter,
  flushOutput,
  loadPlugin
};
