import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { formatDate } from "../../src/options/dates.ts";
import { editors, runEditor } from "../support/editors.js";
import { project } from "../support/project.js";

const readme = "# Use\n\nText.\n";

test.each(["help/", "doc"])("-o %s is a folder", async (output) => {
  const folder = project({ "README.md": readme, "doc/.keep": "" });
  await folder.run(["-o", output]);
  expect(folder.read(`${output}/plugin.txt`)).toContain("*plugin-use*");
});

test.each(["readme.md", "README.markdown", ".github/README.md"])(
  "with no arguments, %s is found",
  async (name) => {
    expect((await project({ [name]: readme }).run(["-o", "-"])).stdout).toContain("*plugin-use*");
  },
);

test.each([[{}], [{ "doc/leap.txt": "*leap.txt*  Leaps\n" }]])(
  "a forgotten -o gets a hint, with %j",
  async (files) => {
    const folder = project({ "README.md": readme, ...files });
    expect(await folder.run(["README.md", "doc/leap.txt"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("use -o doc/leap.txt"),
    });
  },
);

test("an input with blanks is one file if it can be, and else several", async () => {
  const folder = project({ "a.md": "One.", "b.md": "Two.", "c d.md": "Three." });
  expect((await folder.run(["a.md b.md", "c d.md", "-o", "-"])).stdout).toContain("One.\n\nTwo.\n\nThree.");
});

test("an empty input warns", async () => {
  expect(await project({ "README.md": "\n" }).run()).toMatchObject({
    status: 0,
    stderr: "README.md: warning: this file is empty [empty]\n",
  });
});

test("a dangling link is written through", async () => {
  const folder = project({ "README.md": readme });
  symlinkSync("real/help.txt", folder.path("link.txt"));
  await folder.run(["-o", "link.txt"]);
  expect([lstatSync(folder.path("link.txt")).isSymbolicLink(), folder.read("real/help.txt")]).toEqual([
    true,
    expect.stringContaining("Text."),
  ]);
});

test.skipIf(!editors[0].isInstalled)(
  "a translation is indexed apart, through linked folders, as Vim does",
  async () => {
    const folder = project({
      "README.md": readme,
      "doc/leap.txt": "*leap.txt*\n*leap-use*\n",
      "more/b.jax": "*b.txt*\n",
    });
    mkdirSync(folder.path("doc"), { recursive: true });
    symlinkSync("../more", folder.path("doc/more"));
    expect(await folder.run(["-o", "doc/leap.jax", "--helptags", "--strict"])).toMatchObject({
      status: 0,
      stderr: "",
    });
    const ours = folder.read("doc/tags-ja");
    rmSync(folder.path("doc/tags-ja"));
    runEditor("vim", folder, "helptags doc");
    expect([ours, ours.includes("more/b.jax")]).toEqual([
      readFileSync(folder.path("doc/tags-ja"), "utf8"),
      true,
    ]);
  },
);

test.each([
  ["%G-%V %g", "2020-53 20"],
  ["%x %X", "01/03/21 14:05:09"],
  ["%c", "Sun Jan  3 14:05:09 2021"],
  ["%^b %-d %Ey %%V", "JAN 3 21 %V"],
])("the date pattern %s is C's", (pattern, date) =>
  expect(formatDate(pattern, new Date("2021-01-03T14:05:09Z"))).toBe(date),
);

test("a message shows no control that turns its direction", async () => {
  expect((await project({ "README.md": "[x](#a\u202eb)" }).run()).stderr).toContain('"#a<202e>b"');
});

test("a far-fetched name is not offered", async () => {
  expect((await project({ "README.md": "# Usage\n\n[x](#dusk)" }).run()).stderr).toMatch(
    /"#dusk" \[dead-anchor\]\n$/,
  );
});

test.each(["user docs", "docs [v2]", "[ab]", "docs (old)", "{a,b}", "site/[id]/my pages"])(
  "a glob may start in the folder %s",
  async (name) => {
    const folder = project({
      [`${name}/one.md`]: `Wanted.\n\n::api{file="${name}/*.lua"}\n`,
      [`${name}/two.md`]: "Other.",
      [`${name}/m.lua`]: "local M = {}\n--- Jumps far.\nfunction M.jump() end\nreturn M\n",
      "docs/c.md": "Other.",
      "a/c.md": "Other.",
    });
    for (const glob of [`${name}/*.md`, `./${name}/**/*.md`, folder.path(`${name}/*.md`)]) {
      const { stdout, stderr } = await folder.run([glob, `!${name}/t*.md`, "-o", "-"]);
      expect([stderr, stdout.match(/Wanted|Other|Jumps far/g)]).toEqual(["", ["Wanted", "Jumps far"]]);
    }
  },
);

test("a glob that matches nothing in a folder with a blank is not taken for two", async () => {
  const folder = project({ "user docs/a.txt": "", "docs/c.md": "Other." });
  expect((await folder.run(["user docs/*.md"])).stderr).toBe(
    "user docs/*.md: error: no file matches this glob\n",
  );
});

/** Runs the command in a process whose `fs` is changed by `patch`. */
function spawnWith(folder, patch, args = []) {
  folder.write(
    "../patch.mjs",
    `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module"; ${patch}; syncBuiltinESMExports();`,
  );
  const env = {
    NODE_OPTIONS: `--import=${pathToFileURL(folder.path("../patch.mjs"))}`,
  };
  return folder.spawn(args, { env });
}

test.skipIf(process.getuid?.() !== 0).each([
  ["by a rename", "", 1234],
  [
    "in place, by a user who may not give files away",
    'fs.chownSync = () => { throw new Error("EPERM"); }',
    0,
  ],
])("a file that is replaced %s keeps its owner", (_, patch, ownerOfBackup) => {
  const folder = project({ "README.md": readme, "doc/plugin.txt": "*plugin.txt* By hand.\n" });
  chownSync(folder.path("doc/plugin.txt"), 1234, 5678);
  chmodSync(folder.path("doc/plugin.txt"), 0o660);
  spawnWith(folder, patch);
  expect(folder.read("doc/plugin.txt")).toContain("*plugin-use*");
  expect(lstatSync(folder.path("doc/plugin.txt"))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100660 });
  expect(lstatSync(folder.path("doc/plugin.txt.orig"))).toMatchObject({ uid: ownerOfBackup, mode: 0o100660 });
  expect(readdirSync(folder.path("doc"))).toEqual(["plugin.txt", "plugin.txt.orig"]);
});

test.skipIf(process.platform === "win32").each(["SIGINT", "SIGTERM"])(
  "%s during a write leaves no temporary file, and still ends --watch",
  (signal) => {
    const folder = project({ "README.md": readme, "b.md": readme });
    const patch = `const { renameSync } = fs; fs.renameSync = (...paths) => { process.kill(process.pid, "${signal}"); renameSync(...paths); }`;
    expect(spawnWith(folder, patch, ["--each", "README.md", "b.md", "--watch"]).signal).toBe(signal);
    expect(readdirSync(folder.path("doc"))).toEqual(["plugin-b.txt", "plugin.txt"]);
  },
);
