/** The program that fills the cache: it links the command, runs that on a sample, and saves what V8 compiled. */

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { writeEntry } from "./cache.js";
import { type Command, commandScript, compileLinked, startLinked } from "./linked.js";
import { sample } from "./sample.js";
import { tuneForShortRun } from "./tuning.js";

/** Packages that only some documents need. Each is a script of its own, with the exports that we use. */
const sometimesNeeded: Record<string, string> = {
  gemoji: "{ nameToEmoji }",
  parse5: "{ defaultTreeAdapter, parseFragment }",
  "remark-directive": "{ default }",
  "remark-stringify": "{ default }",
  "string-width": "{ default }",
  tinyglobby: "{ globSync }",
  yaml: "*",
};

/** Packages that few runs need. They stay out of the cache, which every run reads whole. */
const seldomNeeded = ["chardet", "diff", "iconv-lite", "import-meta-resolve", "yargs"];

/** Puts a stand-in in the place of such a package, or of a module of Node's, which starts it when one of its exports is first used. */
const startOnUse: Plugin = {
  name: "start-on-use",
  setup(linker) {
    const filter = new RegExp(
      `^(${[...Object.keys(sometimesNeeded), ...seldomNeeded, "node:.*"].join("|")})$`,
    );
    linker.onResolve({ filter }, ({ path, namespace, resolveDir }) => {
      if (namespace === "stand-in") return { path, external: true };
      return resolveDir === __dirname || path.startsWith("node:")
        ? { path, namespace: "stand-in" }
        : undefined;
    });
    linker.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: `
        let real;
        const exported = new Proxy({}, { get: (_, name) => Function.prototype[name] ?? (real ??= require("${path}"))[name] });
        module.exports = Object.setPrototypeOf(function (...args) { return exported.default.apply(this, args); }, exported);`,
    }));
    // yargs' Parser needs none of what its neighbours set up.
    linker.onResolve({ filter: /platform-shims\/esm\.mjs$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }));
  },
};

/** A path from dist/ into a package, which may stand below our folder or beside it. */
const packageFolder = /^(.*node_modules\/|(?:\.\.\/){2,})(?:@[^/]+\/)?[^/]+(?=\/)/;

/** esbuild leaves other characters only in regular expressions. */
function toAscii(source: string): string {
  return source.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

async function link(name: string): Promise<{ name: string; source: string; files: string[] }> {
  const command = join(__dirname, "cli.js");
  const { outputFiles, metafile } = await build({
    ...(name === commandScript
      ? { entryPoints: [command], plugins: [startOnUse] }
      : { stdin: { contents: `export ${sometimesNeeded[name]} from "${name}";`, resolveDir: __dirname } }),
    absWorkingDir: __dirname,
    define: { "import.meta.url": JSON.stringify(pathToFileURL(command).href) },
    banner: { js: '(function (module, require) { "use strict";' },
    footer: { js: "})" },
    bundle: true,
    format: "cjs",
    platform: "node",
    supported: { "dynamic-import": false },
    minify: true,
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const files = Object.keys(metafile.inputs)
    .filter((input) => !/^(stand-in:|<stdin>)/.test(input))
    .map((input) => join(__dirname, packageFolder.exec(input)?.[0].concat("/package.json") ?? input));
  return { name, source: toAscii(outputFiles[0]?.text ?? ""), files };
}

/** Whether the command compiled the sample. The second run finds a help file to compare with. */
async function runOnSample({ main }: Command): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), "panvimdoc-sample-"));
  try {
    process.chdir(folder);
    for (const text of [sample, `${sample}\nMore.\n`]) {
      writeFileSync("README.md", text);
      if ((await main(["--project-name", "demo", "--demojify", "true"])) !== 0) return false;
    }
    return true;
  } finally {
    process.chdir(__dirname);
    rmSync(folder, { recursive: true, force: true });
  }
}

async function fill(): Promise<void> {
  // V8 rejects code that was compiled under other flags.
  tuneForShortRun();
  const linked = await Promise.all([commandScript, ...Object.keys(sometimesNeeded)].map(link));
  const scripts = new Map(
    linked.map(({ name, source }) => [name, { source, script: compileLinked(name, source) }]),
  );
  if (!(await runOnSample(startLinked(commandScript, (name) => scripts.get(name)?.script) as Command)))
    return;
  writeEntry(
    new Map(
      [...scripts].map(([name, { source, script }]) => [name, { source, code: script.createCachedData() }]),
    ),
    [...new Set([__filename, ...linked.flatMap(({ files }) => files)])],
  );
}

void fill();
