// Compiles src/ into dist/. Dependencies stay external, so no third-party code is committed.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "types") rmSync(`dist/${name}`);

const common = {
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20.19",
  logLevel: "warning",
};

/** The calls of `require` that load a package on first use need a CommonJS file of their own. */
const packagesApart = {
  name: "packages-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/packages\.js$/ }, () => ({ path: "./packages.cjs", external: true }));
  },
};

await build({
  ...common,
  entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts", action: "src/action/main.ts" },
  plugins: [packagesApart],
  chunkNames: "chunk-[hash]",
  splitting: true,
  format: "esm",
});

await build({
  ...common,
  entryPoints: ["src/support/packages.ts"],
  outExtension: { ".js": ".cjs" },
  format: "cjs",
});
