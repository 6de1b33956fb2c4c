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
import { onTestFinished, vi } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "bin/panvimdoc-ts.js");

const fixedDate = { SOURCE_DATE_EPOCH: "1772582400" };

/** Runs the command in this process, which takes a hundredth of the time of a new one. */
async function runHere(args, cwd, env) {
  const { main } = await import("../../src/cli/main.ts");
  const result = { stdout: "", stderr: "" };
  const spies = ["stdout", "stderr"].map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, done) => {
      result[name] += text;
      done?.();
    }),
  );
  for (const [name, value] of Object.entries({ ...fixedDate, ...env })) vi.stubEnv(name, value);
  process.chdir(cwd);
  try {
    const status = await main(args);
    return { ...result, status };
  } finally {
    process.chdir(root);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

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
      env: { ...process.env, ...fixedDate, ...env },
      ...options,
    });
  return {
    dir,
    path,
    write,
    exec,
    read: (name) => readFileSync(path(name), "utf8"),
    has: (name) => existsSync(path(name)),
    run: (args = [], { env } = {}) => runHere(args, dir, env),
    /** For a test of the process itself: its standard input, its locale, its modules. */
    spawn: (args = [], options = {}) => exec(process.execPath, [bin, ...args], options),
  };
}
