import { basename, dirname, resolve } from "node:path";
import { realPath } from "./look.js";

/** What a command of git prints, if it succeeds. Few runs ask git, and the module is slow to load. */
function git(args: string[], cwd = "."): Buffer | undefined {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout } = spawnSync("git", args, { cwd, maxBuffer: Number.POSITIVE_INFINITY });
  return status === 0 ? stdout : undefined;
}

/** Whether the last commit has these very bytes for a file. Without git or a repository, it has not. */
export function isCommitted(path: string, bytes: Buffer): boolean {
  const real = realPath(path);
  return git(["cat-file", "blob", `HEAD:./${basename(real)}`], dirname(real))?.equals(bytes) === true;
}

/** Whether git ignores a file, which need not exist. A file that is tracked is not ignored. */
export function isIgnored(path: string): boolean {
  return git(["check-ignore", "--quiet", "--", resolve(path)]) !== undefined;
}
