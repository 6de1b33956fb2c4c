// Compiles src/ into dist/. Dependencies stay external, so no third-party code is committed.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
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

const { outputFiles, metafile } = await build({
  ...common,
  entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts", action: "src/action/main.ts" },
  plugins: [packagesApart],
  chunkNames: "chunk-[hash]",
  splitting: true,
  format: "esm",
  metafile: true,
  write: false,
});

/**
 * esbuild tells its chunks apart by a hash, so one changed word would rename many files. Each gets the name of its last
 * source file instead, which is the one that imports the others: src/run/init/index.ts gives run-init.js.
 */
function fixedName(name) {
  const { inputs, entryPoint } = metafile.outputs[`dist/${name}`];
  const source = entryPoint ?? Object.keys(inputs).at(-1);
  const stem = source.replace(/^src\/|(\/index)?\.\w+$/g, "").replaceAll("/", "-");
  return name.replace(/^chunk-\w+/, entryPoint ? stem : `shared-${stem}`);
}

for (const { path, text } of outputFiles)
  writeFileSync(
    `dist/${fixedName(basename(path))}`,
    text.replace(/(?<="\.\/)chunk-\w+\.js(?=")/g, fixedName),
  );

await build({
  ...common,
  entryPoints: ["src/support/packages.ts"],
  outExtension: { ".js": ".cjs" },
  format: "cjs",
});
