// Builds the library from the source of a commit, or of the working tree.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
/** Below node_modules, a build finds the installed packages. */
const builds = join(root, "node_modules/.compare");

async function load(source, outfile) {
  await build({
    entryPoints: [join(source, "src/index.ts")],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    logLevel: "error",
  });
  return (await import(pathToFileURL(outfile))).compile;
}

export function compilerOfWorkingTree() {
  return load(root, join(builds, `working-tree-${Buffer.from(root).toString("hex").slice(-32)}.mjs`));
}

export function compilerOfCommit(name) {
  const git = (...args) => execFileSync("git", args, { cwd: root, stdio: "pipe", maxBuffer: 2 ** 28 });
  let commit;
  try {
    commit = git("rev-parse", "--verify", "--end-of-options", `${name}^{commit}`).toString().trim();
  } catch {
    throw new Error(`this repository has no commit "${name}"`);
  }
  const folder = join(builds, commit);
  if (!existsSync(join(folder, "src"))) {
    mkdirSync(folder, { recursive: true });
    const input = git("archive", commit, "package.json", "package-lock.json", "src");
    execFileSync("tar", ["-x"], { cwd: folder, input });
  }
  const { dependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const isInstalled = (name) => [folder, root].some((base) => existsSync(join(base, "node_modules", name)));
  if (!Object.keys(dependencies).every(isInstalled))
    execFileSync("npm", ["ci", "--omit=dev", "--ignore-scripts"], { cwd: folder, stdio: "ignore" });
  return load(folder, join(folder, "index.mjs"));
}
