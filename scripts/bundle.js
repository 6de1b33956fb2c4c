// Compiles src/ into dist/. Dependencies stay external, so no third-party code is committed.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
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

/** What a part of the program needs in any case: all of a run at the edges, and otherwise the compiler. */
const baseOf = (path) => (/^src\/(cli|run|action)\//.test(path) ? "src/run/build.ts" : "src/pipeline.ts");

/**
 * esbuild makes a chunk for each set of entries that share code, and Node takes time for each file. So every part that
 * is loaded on first use imports its whole base, which keeps each base in one chunk.
 */
const wholeBases = {
  name: "whole-bases",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const source = relative(".", join(resolveDir, path)).replaceAll("\\", "/").replace(/js$/, "ts");
      return kind === "dynamic-import" ? { namespace: "part", path: source } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
      contents: `import "./${baseOf(path)}"; export * from "./${path}";`,
      resolveDir: ".",
    }));
  },
};

const { outputFiles, metafile } = await build({
  ...common,
  entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts", action: "src/action/main.ts" },
  plugins: [packagesApart, wholeBases],
  chunkNames: "chunk-[hash]",
  splitting: true,
  format: "esm",
  metafile: true,
  write: false,
});

/**
 * A hash in a chunk's name would change many files for one changed word. So a chunk is named after the source file
 * that imports its others: src/run/init/index.ts gives run-init.js.
 */
function fixedName(name) {
  const sources = Object.keys(metafile.outputs[`dist/${name}`].inputs).filter((path) =>
    path.startsWith("src/"),
  );
  const imported = sources.flatMap((source) => metafile.inputs[source].imports.map(({ path }) => path));
  const source = sources.sort().find((path) => !imported.includes(path));
  return name.replace(/^chunk-\w+/, () => source.replace(/^src\/|(\/index)?\.ts$/g, "").replaceAll("/", "-"));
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
