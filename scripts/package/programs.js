/**
 * Bundles the command and the Action with their packages. One file holds what every run needs, and each part that
 * is loaded on first use has a file of its own. No module is bundled twice, so `instanceof` holds across files.
 *
 * esbuild splits only ES modules, but Node starts CommonJS sooner. So we split first, and then convert each file.
 */

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { build, transform } from "esbuild";

const command = "./src/cli/main.ts";
const action = "./src/action/main.ts";
const onFirstUse = "src/support/packages.ts";
const common = { platform: "node", target: "node20.19", logLevel: "warning" };
const quote = JSON.stringify;

/** The packages that are loaded on first use, each with its file and whether that is an ES module. */
async function packagesOnFirstUse(root) {
  const { metafile } = await build({
    ...common,
    absWorkingDir: root,
    entryPoints: [onFirstUse],
    bundle: true,
    metafile: true,
    write: false,
  });
  return metafile.inputs[onFirstUse].imports
    .filter(({ kind, external }) => kind === "require-call" && !external)
    .map(({ original, path }) => ({
      name: original,
      entry: original.replace(/\W+/g, "-"),
      path: resolve(root, path),
      isModule: metafile.inputs[path].format === "esm",
    }));
}

/**
 * esbuild makes a file for each set of entries that share code. Every entry here imports the command, so all that
 * the command needs at its start stays in one file.
 */
function parts(root, packages) {
  const entry = (contents) => ({ contents: `import ${quote(command)};\n${contents}`, resolveDir: root });
  const packageNamed = (name) => packages.find((each) => each.name === name);
  return {
    name: "parts",
    setup(bundler) {
      bundler.onResolve({ filter: /^(program|package):/ }, ({ path }) => {
        const [namespace, name] = path.split(":");
        return { namespace, path: name };
      });
      bundler.onResolve({ filter: /./, namespace: "loader" }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter: /./, namespace: "file" }, ({ kind, importer, path, resolveDir }) => {
        if (importer === join(root, onFirstUse) && packageNamed(path)) return { namespace: "loader", path };
        if (kind === "dynamic-import" && importer.startsWith(join(root, "src")) && path.startsWith("."))
          return { namespace: "program", path: `./${resolve(resolveDir, path).slice(root.length + 1)}` };
      });
      bundler.onLoad({ filter: /./, namespace: "program" }, ({ path }) =>
        entry(`export * from ${quote(path)};`),
      );
      bundler.onLoad({ filter: /./, namespace: "package" }, ({ path: name }) => {
        const { path, isModule } = packageNamed(name);
        return entry(
          isModule
            ? `export * as loaded from ${quote(path)};`
            : `export const loaded = require(${quote(path)});`,
        );
      });
      bundler.onLoad({ filter: /./, namespace: "loader" }, ({ path }) => ({
        contents: `module.exports = require("./${packageNamed(path).entry}.cjs").loaded;`,
      }));
    },
  };
}

/** yargs finds its messages from the address of one of its files. It gets a folder with the English ones. */
function yargsMessages(folder) {
  return {
    name: "yargs-messages",
    setup(bundler) {
      bundler.onLoad({ filter: /yargs[\\/]lib[\\/]platform-shims[\\/]esm\.mjs$/ }, ({ path }) => {
        cpSync(join(dirname(path), "../../locales/en.json"), join(folder, "yargs/locales/en.json"));
        const address = 'new URL("yargs/lib/platform-shims/esm.mjs", import.meta.url).href';
        return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", address) };
      });
    },
  };
}

async function asCommonJs(source) {
  // An `import()` would start Node's loader of ES modules. That of a user's plugin names no file here, and stays.
  const required = source.replace(/\bimport\(("\.\/[\w-]+\.cjs")\)/g, "(async () => require($1))()");
  const address = 'const addressOfBundle = require("node:url").pathToFileURL(__filename).href;';
  const { code } = await transform(required, {
    ...common,
    format: "cjs",
    minify: true,
    lineLimit: 200,
    // The licences come along whole, in a file of their own.
    legalComments: "none",
    define: { "import.meta.url": "addressOfBundle" },
    banner: `"use strict";${source.includes("import.meta.url") ? address : ""}`,
  });
  return code;
}

/** Writes cli.cjs, action.cjs and their parts into `folder`. Returns the paths of the files that went in. */
export async function bundlePrograms(root, folder, define) {
  const packages = await packagesOnFirstUse(root);
  const { outputFiles, metafile } = await build({
    ...common,
    absWorkingDir: root,
    entryPoints: {
      cli: `program:${command}`,
      action: `program:${action}`,
      ...Object.fromEntries(packages.map(({ name, entry }) => [entry, `package:${name}`])),
    },
    plugins: [parts(root, packages), yargsMessages(folder)],
    define,
    bundle: true,
    splitting: true,
    format: "esm",
    // Without this, comments and names would hold paths of the machine that builds.
    minify: true,
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    chunkNames: "part-[hash]",
    metafile: true,
    write: false,
  });
  mkdirSync(folder, { recursive: true });
  for (const { path, text } of outputFiles)
    writeFileSync(join(folder, basename(path)), await asCommonJs(text));
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .filter((path) => !/^(program|package|loader):/.test(path))
    .map((path) => resolve(root, path));
}
