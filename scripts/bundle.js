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

await build({
  ...common,
  entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts", action: "src/action/main.ts" },
  chunkNames: "chunk-[hash]",
  splitting: true,
  format: "esm",
});

/** The launcher imports the command as it was built above, and only if the cache fails it. */
const builtCommand = {
  name: "built-command",
  setup(bundler) {
    bundler.onResolve({ filter: /cli\/main\.js$/ }, () => ({ path: "./cli.js", external: true }));
  },
};

await build({
  ...common,
  plugins: [builtCommand],
  entryPoints: { launcher: "src/launcher/index.ts", link: "src/launcher/link.ts" },
  outExtension: { ".js": ".cjs" },
  format: "cjs",
});
