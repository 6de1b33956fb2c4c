import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { root } from "./project.js";

export const identity = [
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.invalid",
  "-c",
  "commit.gpgsign=false",
];

/** A git repository of the project's files as they are now, with nothing installed. */
export function cleanCopy() {
  const dir = mkdtempSync(join(tmpdir(), "panvimdoc-copy-"));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  const git = (cwd, ...args) => execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8" });
  const names = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of names)
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(dir, name));
  git(dir, "init", "-q");
  git(dir, "add", "-A");
  git(dir, "commit", "-qm", "copy");
  return { dir, commit: git(dir, "rev-parse", "HEAD").trim() };
}

/** The tarball of `npm run package` for a repository, and the folder that it unpacks to. */
export function releaseBuild(repository = "") {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "panvimdoc-release-")));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  const printed = execFileSync("npm", ["run", "package", "--", scratch], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, GITHUB_REPOSITORY: repository },
  });
  const tarball = printed.trim().split("\n").at(-1);
  execFileSync("tar", ["-xzf", tarball], { cwd: scratch });
  return { tarball, dir: join(scratch, "package") };
}
