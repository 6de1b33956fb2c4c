import { spawn } from "node:child_process";
import { readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { editors, runEditor } from "../support/editors.js";
import { bin, project } from "../support/project.js";

const readme = "# Use\n\nText.\n";
const later = { env: { SOURCE_DATE_EPOCH: "1790000000", TZ: "Pacific/Kiritimati", LC_ALL: "de_DE.UTF-8" } };

async function built(args = [], files = {}) {
  const folder = project({ "README.md": readme, ...files });
  await folder.run(args);
  return folder;
}

describe("the date", () => {
  test.each([
    [[]],
    [["--description", "A plugin"]],
    [["--width", "58"]],
    ...["%-d.%-m.%y", "%A, %e %b", "%c", "%s", "%Y年%m月", "day %j, %l%p"].map((pattern) => [
      ["--title-date-pattern", pattern],
    ]),
  ])("alone does not rewrite the file, with %j", async (args) => {
    const folder = await built(args);
    const before = statSync(folder.path("doc/plugin.txt"));
    expect(await folder.run([...args, "--fail-on-change"], later)).toMatchObject({ status: 0, stderr: "" });
    expect(statSync(folder.path("doc/plugin.txt"))).toMatchObject({
      ino: before.ino,
      mtimeMs: before.mtimeMs,
    });
  });

  test("moves with any other change, in English and UTC", async () => {
    const folder = await built();
    folder.write("README.md", `${readme}More.`);
    folder.spawn([], later);
    expect(folder.read("doc/plugin.txt")).toContain("Last change: 2026 September 21\n");
  });

  test.each([
    [["--title-date-pattern", "%Y"]],
    [["--no-date"]],
    [["--vim-version", "NVIM v0.9.0"]],
    [["--description", "New"]],
  ])("does not hide a change of the title by %j", async (args) =>
    expect((await (await built()).run([...args, "--check"])).status).toBe(1),
  );

  test("counts as a change when the document sets it", async () => {
    const folder = await built([], { "README.md": "---\ndate: 2020 May 01\n---\n" });
    folder.write("README.md", "---\ndate: 2021 May 01\n---\n");
    expect((await folder.run(["--check"])).status).toBe(1);
  });

  test("from a bad SOURCE_DATE_EPOCH is a wrong call", async () => {
    expect(await (await built()).run([], { env: { SOURCE_DATE_EPOCH: "soon" } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("SOURCE_DATE_EPOCH"),
    });
  });
});

describe("--check", () => {
  test("fails on a missing file, and writes nothing", async () => {
    const folder = project({ "README.md": readme });
    expect([(await folder.run(["--check"])).status, folder.has("doc")]).toEqual([1, false]);
  });

  test("shows what is stale, without the date", async () => {
    const folder = await built();
    folder.write("README.md", "# Use\n\nOther.\n");
    const { status, stdout } = await folder.run(["--check"], later);
    expect([status, stdout.match(/^[-+][^-+].*/gm)]).toEqual([1, ["-Text.", "+Other."]]);
    expect(folder.read("doc/plugin.txt")).toContain("Text.");
  });

  test("keeps a long diff short", async () => {
    const folder = await built();
    folder.write("README.md", readme + "\nLine.\n".repeat(200));
    expect((await folder.run(["--check"])).stdout).toMatch(/^(.*\n){42}\.\.\. and \d+ more lines\n$/);
  });

  test("passes a CRLF checkout", async () => {
    const folder = await built(["--helptags"]);
    for (const name of ["doc/plugin.txt", "doc/tags"])
      folder.write(name, folder.read(name).replaceAll("\n", "\r\n"));
    expect(await folder.run(["--check", "--helptags", "--strict"], later)).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test("covers the tags file", async () => {
    expect((await (await built()).run(["--check", "--helptags"])).stderr).toContain(
      "doc/tags: error: this file is missing",
    );
  });
});

test("--strict fails on a warning, and writes nothing", async () => {
  const folder = project({ "README.md": "[x](#nowhere)" });
  expect([(await folder.run(["--strict"])).status, folder.has("doc")]).toEqual([1, false]);
});

describe("the help folder", () => {
  test("refuses a tag that another file defines, and writes nothing", async () => {
    const folder = project({ "README.md": "# Use\n", "doc/sub/other.txt": "*other.txt*\n*plugin-use*\n" });
    const { status, stderr } = await folder.run();
    expect([status, folder.has("doc/plugin.txt")]).toEqual([1, false]);
    expect(stderr).toMatch(/^doc\/plugin\.txt: error: doc\/sub\/other\.txt also defines "plugin-use".*E154/);
  });

  test("only warns of it in a folder that is not for help", async () => {
    const folder = project({ "README.md": "# Use\n", "out/old.txt": "*old.txt*\n*plugin-use*\n" });
    expect(await folder.run(["-o", "out/plugin.txt"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/warning: .*E154/),
    });
  });

  test("gives up the tags that it can do without", async () => {
    const folder = project({
      "README.md": "# Use\n\n- `:PluginDig` digs.\n",
      "doc/other.txt": "*other.txt*\n*plugin* *:PluginDig* *beds*\n",
    });
    expect(await folder.run(["--description", "*beds*"])).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(folder.read("doc/plugin.txt")).not.toMatch(/\s\*(plugin|:PluginDig|beds)\*\s/);
  });

  test("sees no tag in another file's code", async () => {
    const folder = await built([], { "doc/other.txt": "*other.txt*\n>lua\n  -- *plugin-use*\n<\n" });
    expect((await folder.run()).stderr).toBe("");
  });

  test.each([
    ["jax", ["--description", "畑"], /^\*plugin\.txt\* +畑\n/],
    ["jax", ["--no-date"], /^\*plugin\.txt\* \u00a0\n/],
    ["txt", [], /^\*plugin\.txt\* \u00a0 +Last change/],
  ])(
    "has a first line that is not ASCII beside a .%s file with one, given %j",
    async (ending, args, line) => {
      const folder = project({ "README.md": "# Use\n", [`doc/other.${ending}`]: "*other.txt* café\n" });
      expect((await folder.run(["-o", `doc/plugin.${ending}`, ...args])).stderr).toBe("");
      expect(folder.read(`doc/plugin.${ending}`)).toMatch(line);
    },
  );

  test("warns where the first lines of the other files disagree", async () => {
    const folder = await built([], { "doc/one.txt": "*one.txt* café\n", "doc/two.txt": "*two.txt*\n" });
    expect((await folder.run()).stderr).toMatch(/^doc\/one\.txt:1:1: warning: .*doc\/two\.txt.*E670/);
  });

  test("a tags file gets a notice once the help's tags differ from it", async () => {
    const folder = project({ "README.md": "# Use\n\nText." });
    const stderrAfter = async (markdown) => {
      folder.write("README.md", markdown);
      return (await folder.run([])).stderr;
    };
    await folder.run(["--helptags"]);
    expect(await stderrAfter("# Use\n\nOther text.")).toBe("");
    expect(await stderrAfter("# Use\n\nOther text.\n\n# More")).toMatch(/^doc.tags: notice: .*--helptags/);
  });

  test("all of many removed tags are named, also by a check", async () => {
    const commands = Array.from({ length: 45 }, (_, index) => `:PluginGo${index}`);
    const folder = project({ "README.md": commands.map((name) => `- \`${name}\`: goes`).join("\n") });
    await folder.run([]);
    folder.write("README.md", "Text.");
    const { stderr } = await folder.run(["--check"]);
    expect(stderr.match(/(?<=")(:\w+)/g)).toEqual(commands);
  });

  test("a removal is accepted with --disable removed-tag, as the message says", async () => {
    const folder = await built();
    folder.write("README.md", "# Usage\n");
    const statusOf = async (...args) => (await folder.run(["--strict", ...args])).status;
    expect([await statusOf(), await statusOf("--disable", "removed-tag"), await statusOf()]).toEqual([
      1, 0, 0,
    ]);
  });

  test.each([
    ["![The menu](a.png)\n\nMore.", 0],
    ["# Useful links\n\nText.", 1],
    ["# API reference\n\nText.", 1],
  ])("the removal of %j gives the status %d under --strict", async (more, status) => {
    const rest = "# Intro\n\nText.\n\n# Use\n\nText.\n\n";
    const folder = project({ "README.md": rest + more });
    await folder.run();
    folder.write("README.md", rest);
    const result = await folder.run(["--strict"]);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining("[removed-tag]") });
  });

  test("warns once of the tags that a run removes", async () => {
    const folder = await built();
    folder.write("README.md", "# Usage\n");
    expect([(await folder.run()).stderr, (await folder.run()).stderr]).toEqual([
      'doc/plugin.txt: warning: this run removes a tag that the old file had: "plugin-use"; to accept that, run once without --strict, or with --disable removed-tag [removed-tag]\n',
      "",
    ]);
  });

  test("does not warn of a link to a tag in another file", async () => {
    expect(
      (await (await built([], { "README.md": "|plugin-api|", "doc/api.txt": "*plugin-api*\n" })).run())
        .stderr,
    ).toBe("");
  });

  for (const { name, command, isInstalled, mayIndexCode } of editors.filter(({ name }) => name !== "nvim"))
    test.skipIf(!isInstalled)(`--helptags writes the bytes that ${name} does`, async () => {
      const folder = await built(["--helptags"], {
        "README.md":
          "# Größe\n\n# a/b\\\\c\n\n:vim-tag[Z] :vim-tag[z-] :vim-tag[z] :vim-tag[😀] :vim-tag[～]\n",
        "doc/sub/öther.txt":
          "*other.txt*\t*one* *two*\r\n(*no*) x*no* **no** *a|b*\nCode: >\n  *skipped*\n< *closer*\n>lua\n  *named*\n<\nx>lua\n  *glued*\n>Lua\n  *capital*\n*last*",
        "doc/notes.md": "*ignored*\n",
      });
      const ours = readFileSync(folder.path("doc/tags"), "latin1");
      rmSync(folder.path("doc/tags"));
      expect(runEditor(command, folder, "helptags doc")).toEqual([]);
      const theirs = readFileSync(folder.path("doc/tags"), "latin1");
      expect(ours).toBe(mayIndexCode ? theirs.replace(/^named\t.*\n/m, "") : theirs);
    });
});

test("--watch follows included and new files, and survives errors and saves by rename", async () => {
  const folder = project({ "README.md": "```include\npart.md\n```\n" });
  const child = spawn(process.execPath, [bin, "--watch"], { cwd: folder.dir });
  onTestFinished(() => child.kill());
  let log = "";
  child.stderr.on("data", (data) => {
    log += data;
  });
  const until = (check) => vi.waitFor(check, { timeout: 300_000 });
  const saveByRename = (name, text) => {
    folder.write("swap", text);
    renameSync(folder.path("swap"), folder.path(name));
  };

  await until(() => expect(log).toContain("cannot include part.md"));
  for (const text of ["First.", "Second."]) {
    saveByRename("part.md", text);
    await until(() => expect(folder.read("doc/plugin.txt")).toContain(text));
  }
  saveByRename("README.md", "Third.");
  await until(() => expect(folder.read("doc/plugin.txt")).toContain("Third."));
  folder.write("lua/a.lua", "--- One.\nfunction M.f() end");
  saveByRename("README.md", "::api{file=lua}");
  await until(() => expect(folder.read("doc/plugin.txt")).toContain("One."));
  folder.write("lua/new/b.lua", "--- Two.\nfunction M.f() end");
  await until(() => expect(folder.read("doc/plugin.txt")).toContain("Two."));
});
