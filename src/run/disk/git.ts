import { spawnSync } from "node:child_process";
import { basename, dirname, resolve } from "node:path";
import { realPath } from "./look.js";

/** Whether the last commit has these very bytes for a file. Without git or a repository, it has not. */
export function isCommitted(path: string, bytes: Buffer): boolean {
  const real = realPath(resolve(path));
  const { status, stdout } = spawnSync("git", ["cat-file", "blob", `HEAD:./${basename(real)}`], {
    cwd: dirname(real),
    maxBuffer: bytes.length + 1,
  });
  return status === 0 && stdout.equals(bytes);
}

/** Whether git ignores a file, which need not exist. A file that is tracked is not ignored. */
export function isIgnored(path: string): boolean {
  return spawnSync("git", ["check-ignore", "--quiet", "--", resolve(path)]).status === 0;
}
