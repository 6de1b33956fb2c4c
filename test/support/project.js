import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "bin/panvimdoc-ts.js");

/** A folder named `plugin` with these files, removed when the test ends. */
export function project(files = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "panvimdoc-")));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const dir = join(scratch, "plugin");
  mkdirSync(dir);
  const path = (name) => join(dir, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const exec = (command, args, { env, ...options } = {}) =>
    spawnSync(command, args, {
      cwd: dir,
      encoding: "utf8",
      env: { ...process.env, SOURCE_DATE_EPOCH: "1772582400", ...env },
      ...options,
    });
  return {
    dir,
    path,
    write,
    exec,
    read: (name) => readFileSync(path(name), "utf8"),
    has: (name) => existsSync(path(name)),
    run: (args = [], options = {}) => exec(process.execPath, [bin, ...args], options),
  };
}

/** CI requires a referee unless it is optional. Otherwise the tests of a missing one skip with a notice. */
export function isAvailable(name, isPresent, { isOptional = false } = {}) {
  if (isPresent) return true;
  if (process.env.REQUIRE_REFEREES && !isOptional)
    throw new Error(`${name} is required, and is not installed`);
  process.stderr.write(`Skipping the tests that need ${name}, which is not installed.\n`);
  return false;
}

export const installed = (program, flag = "--version") =>
  isAvailable(program, spawnSync(program, [flag]).status === 0);
