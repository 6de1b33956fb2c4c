import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { editors } from "../support/editors.js";
import { bin, project } from "../support/project.js";
import { has } from "../support/referees.js";

const files = {
  "README.md": "# Use\n\nSee [it](docs/keys.md#far-keys).\n",
  "docs/keys.md": "# Far keys\n\nThe far end.\n",
};
const hasTmux = has("tmux");

for (const { name, command, isInstalled } of editors) {
  test.skipIf(!isInstalled || !hasTmux)(
    `opens ${name} in a terminal, with links that work, and leaves nothing`,
    async () => {
      const folder = project(files);
      const [path, scratch] = [folder.path("../path"), folder.path("../temporary files")];
      for (const each of [path, scratch]) mkdirSync(each);
      symlinkSync(
        execFileSync("which", [command], { encoding: "utf8" }).trim(),
        `${path}/${basename(command)}`,
      );
      const tmux = (...args) =>
        folder.exec("tmux", ["-S", folder.path("../socket"), "-f", "/dev/null", ...args]);
      onTestFinished(() => tmux("kill-server"));
      const environment = [`PATH=${path}`, `TMPDIR=${scratch}`, `HOME=${folder.path("..")}`];
      tmux(
        "new-session",
        "-d",
        "-x",
        "90",
        "-y",
        "30",
        "env",
        ...environment,
        process.execPath,
        bin,
        "--preview",
        "--each",
        "README.md",
        "docs/*.md",
      );
      const sees = (text) =>
        vi.waitFor(() => expect(tmux("capture-pane", "-p").stdout).toContain(text), { timeout: 300_000 });

      await sees("See it plugin-keys-far-keys");
      tmux("send-keys", "/keys-far", "Enter", "C-]");
      await sees("The far end.");
      tmux("send-keys", ":qa", "Enter");
      await vi.waitFor(() => expect(tmux("has-session").status).not.toBe(0), { timeout: 300_000 });
      expect([
        readdirSync(folder.dir),
        readdirSync(scratch).filter((file) => file.startsWith("panvimdoc")),
      ]).toEqual([["README.md", "docs"], []]);
    },
  );
}

test("says when there is no editor", async () => {
  const folder = project(files);
  expect(await folder.run(["--preview"], { env: { PATH: folder.dir } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("needs Neovim or Vim"),
  });
});

test.skipIf(process.platform === "win32").each(["INT", "QUIT"])(
  "SIG%s under a running editor ends nothing, and leaves nothing",
  (signal) => {
    const folder = project({
      ...files,
      "../path/nvim": `#!/bin/sh\n[ "$1" = --version ] && exit\nkill -${signal} $PPID\nls "$PANVIMDOC_FOLDER/doc"\n`,
      "../terminal.cjs": "process.stdin.isTTY = process.stdout.isTTY = true;",
    });
    chmodSync(folder.path("../path/nvim"), 0o755);
    mkdirSync(folder.path("../scratch"));
    const env = {
      PATH: `${folder.path("../path")}:${process.env.PATH}`,
      TMPDIR: folder.path("../scratch"),
      // From Node 22 on, the compile cache is kept in TMPDIR.
      NODE_DISABLE_COMPILE_CACHE: "1",
    };
    const result = folder.exec(process.execPath, ["--require", "../terminal.cjs", bin, "--preview"], { env });
    expect([result.status, result.stdout, readdirSync(env.TMPDIR)]).toEqual([0, "plugin.txt\ntags\n", []]);
  },
);
