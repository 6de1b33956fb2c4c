// Builds the release's tarball from src/, and prints its path last. docs/releasing.md says what it holds.
// Usage: npm run package [-- FOLDER]
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseDocument } from "yaml";
import { buildLibrary } from "./library.js";
import { licencesOf } from "./licences.js";
import { bundlePrograms } from "./programs.js";

const root = realpathSync(fileURLToPath(new URL("../..", import.meta.url)));
const read = (name) => readFileSync(join(root, name), "utf8");
const { scripts, devDependencies, ...manifest } = JSON.parse(read("package.json"));
const repository = process.env.GITHUB_REPOSITORY;
const copied = ["bin", "README.md", "LICENSE", ".pre-commit-hooks.yaml"];

/** Makes a file that starts a program in dist/ start the bundled one. */
function startingBundle(name, text) {
  const changed = text.replace(/\bdist\/(cli|action)\.c?js\b/g, "bundle/$1.cjs");
  if (changed === text) throw new Error(`${name} starts no program in dist/`);
  return changed;
}

function actionWithoutInstall() {
  const action = parseDocument(read("action.yml"));
  const steps = action.getIn(["runs", "steps"]);
  steps.items = steps.items.filter((step) => step.get("id") !== "install");
  return action.toString({ lineWidth: 0 });
}

function releaseManifest() {
  return {
    ...manifest,
    files: [...copied, "action.yml", "bundle", "dist"],
    // npm takes provenance only from the repository that the manifest names.
    ...(repository && { repository: { type: "git", url: `git+https://github.com/${repository}.git` } }),
  };
}

async function assemble(folder, scratch) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  for (const name of copied) cpSync(join(root, name), join(folder, name), { recursive: true });
  for (const name of Object.values(manifest.bin)) write(name, startingBundle(name, read(name)));
  write("action.yml", startingBundle("action.yml", actionWithoutInstall()));
  write("package.json", `${JSON.stringify(releaseManifest(), null, 2)}\n`);
  const bundled = await bundlePrograms(root, join(folder, "bundle"), {
    RELEASE_REPOSITORY: repository ? JSON.stringify(repository) : "undefined",
    RELEASE_VERSION: JSON.stringify(manifest.version),
  });
  write("bundle/LICENSES.txt", licencesOf(bundled));
  await buildLibrary(root, scratch, folder);
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "panvimdoc-build-")));
try {
  if (repository && !/^[\w.-]+\/[\w.-]+$/.test(repository))
    throw new Error(`GITHUB_REPOSITORY must be OWNER/NAME, not ${JSON.stringify(repository)}`);
  const folder = join(scratch, "package");
  await assemble(folder, join(scratch, "library"));
  const name = execSync("npm pack --silent --json=false", { cwd: folder, encoding: "utf8" }).trim();
  const destination = resolve(process.argv[2] ?? mkdtempSync(join(tmpdir(), "panvimdoc-release-")));
  mkdirSync(destination, { recursive: true });
  cpSync(join(folder, name), join(destination, name));
  console.log(join(destination, name));
} catch (error) {
  console.error(`package: error: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
