// Compiles src/ into dist/. Dependencies stay external, so no third-party code is committed.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "types") rmSync(`dist/${name}`);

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
