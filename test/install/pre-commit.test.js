import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { cleanCopy, identity, releaseBuild } from "../support/clean-copy.js";
import { bin, project, root } from "../support/project.js";
import { has, toolsFolder } from "../support/referees.js";

const preCommit = join(toolsFolder, "pre-commit");
const copy = cleanCopy();
const release = releaseBuild();

function repository(files) {
  const folder = project(files);
  folder.exec("git", ["init", "-q"]);
  folder.exec("git", ["add", "-A"]);
  return folder;
}

test.skipIf(!has("pre-commit"))("the hooks fail until the help is written and current", () => {
  const hook = (id) => ({
    id,
    language_version: "system",
    args: ["--project-name", "leap", "--input-file", "README.md", "--toc", "false"],
  });
  const config = {
    repos: [{ repo: copy.dir, rev: copy.commit, hooks: [hook("panvimdoc"), hook("panvimdoc-check")] }],
  };
  const folder = repository({ "README.md": "# Use\n", ".pre-commit-config.yaml": JSON.stringify(config) });
  const run = (id) =>
    folder.exec(preCommit, ["run", id, "--all-files"], {
      env: { PRE_COMMIT_HOME: folder.path("../cache") },
    });

  expect(run("panvimdoc-check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("this file is missing"),
  });
  expect(folder.has("doc")).toBe(false);
  // pre-commit does not notice a new untracked file by itself.
  expect(run("panvimdoc")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("doc/leap.txt: error: this file was written"),
  });
  folder.exec("git", ["add", "-A"]);
  expect([run("panvimdoc").status, run("panvimdoc-check").status]).toEqual([0, 0]);

  folder.write("README.md", "# Use\n\nMore.\n");
  expect([run("panvimdoc-check").status, run("panvimdoc").status]).toEqual([1, 1]);
  expect(folder.read("doc/leap.txt")).toContain("More.");
});

test.skipIf(!has("pre-commit"))("the hooks run for a commit that only deletes a page", () => {
  const hooks = ["panvimdoc-check", "panvimdoc"].map((id) => ({
    id,
    language_version: "system",
    args: ["docs"],
  }));
  const folder = repository({
    "docs/a.md": "# Use\n",
    "docs/b.md": "Gone soon.\n",
    ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: copy.dir, rev: copy.commit, hooks }] }),
  });
  folder.spawn(["docs"]);
  folder.exec("git", ["add", "-A"]);
  folder.exec("git", [...identity, "commit", "-qm", "docs"]);
  folder.exec("git", ["rm", "-q", "docs/b.md"]);
  const { stdout } = folder.exec(preCommit, ["run"], {
    env: { PRE_COMMIT_HOME: folder.path("../cache") },
  });
  expect(stdout).toMatch(/this file is stale.*this file was written/s);
  expect(folder.read("doc/plugin.txt")).not.toContain("Gone soon.");
});

test.skipIf(!has("pre-commit"))("the hooks install from a commit of the release build too", () => {
  const git = (...args) => project().exec("git", [...identity, ...args], { cwd: release.dir });
  git("init", "-q");
  git("add", "-A");
  git("commit", "-qm", "release");
  const hooks = [{ id: "panvimdoc", language_version: "system" }];
  const repos = [{ repo: release.dir, rev: git("rev-parse", "HEAD").stdout.trim(), hooks }];
  const folder = repository({ "README.md": "# Use\n", ".pre-commit-config.yaml": JSON.stringify({ repos }) });
  const { stdout } = folder.exec(preCommit, ["run"], {
    env: { PRE_COMMIT_HOME: folder.path("../cache") },
  });
  expect(stdout).toContain("doc/plugin.txt: error: this file was written");
});

test("the plain git hook in the docs stops a commit until the help is added", () => {
  const [, script] = /```sh\n(#!\/bin\/sh\n[\s\S]*?)```/.exec(
    readFileSync(join(root, "docs/hooks.md"), "utf8"),
  );
  const folder = repository({
    "README.md": "# Use\n",
    "docs/a.md": "Stays.\n",
    "docs/b.md": "Gone soon.\n",
    "../path/panvimdoc-ts": `#!/bin/sh\nexec node "${bin}" "$@"\n`,
  });
  folder.write(".git/hooks/pre-commit", script.replace("README.md", 'README.md "docs/*.md"'));
  for (const name of [".git/hooks/pre-commit", "../path/panvimdoc-ts"]) chmodSync(folder.path(name), 0o755);
  const commit = () =>
    folder.exec("git", [...identity, "commit", "-qm", "docs"], {
      env: { PATH: folder.path("../path") + delimiter + process.env.PATH },
    });
  expect(commit().status).toBe(1);
  folder.exec("git", ["add", "doc"]);
  expect(commit().status).toBe(0);
  folder.exec("git", ["rm", "-q", "docs/b.md"]);
  expect(commit().status).toBe(1);
  expect(folder.read("doc/my-plugin.txt")).not.toContain("Gone soon.");
});

test.skipIf(!has("pre-commit"))("the hooks do not run after a checkout", () => {
  const hooks = ["panvimdoc", "panvimdoc-check"].map((id) => ({ id, language_version: "system" }));
  const folder = repository({
    "README.md": "# Use\n",
    ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: copy.dir, rev: copy.commit, hooks }] }),
  });
  const options = { env: { PRE_COMMIT_HOME: folder.path("../cache") } };
  folder.exec("git", [...identity, "commit", "-qm", "docs"]);
  expect(folder.exec(preCommit, ["install", "--hook-type", "post-checkout"], options).status).toBe(0);
  const { status } = folder.exec("git", ["checkout", "-qb", "other"], options);
  expect([status, folder.has("doc")]).toEqual([0, false]);
});
