// Compiles src/ into dist/. Dependencies stay external, so no third-party code is committed.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { build } from "esbuild";
import ts from "typescript";

rmSync("dist", { recursive: true, force: true });

/** Importing one of Node's modules runs all its getters, which load streams and more that we never use. */
const plainBuiltins = {
  name: "plain-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|v8)$/ }, ({ path }) => ({ path, namespace: "builtin" }));
    // A Node that lacks this function gets as far as our message that it is too old.
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule?.("${path}");`,
    }));
  },
};

await build({
  plugins: [plainBuiltins],
  entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts", action: "src/action/main.ts" },
  outdir: "dist",
  chunkNames: "chunk-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20.19",
  logLevel: "warning",
});

// Only the declarations that the public API reaches are kept.
const { options, fileNames } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const declarations = new Map();
ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: "src",
  outDir: "dist/types",
}).emit(undefined, (path, text) => declarations.set(normalize(path), text));
const reached = new Set([normalize("dist/types/index.d.ts")]);
for (const path of reached) {
  const text = declarations.get(path);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  for (const [, name] of text.matchAll(/from "(\.[^"]+)\.js"/g))
    reached.add(join(dirname(path), `${name}.d.ts`));
}
