import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, root } from "../support/project.js";

const readme = "<!-- panvimdoc-config vimdoc: pins -->\n# Use\n\nText.\n";
const ctags = '!_TAG_FILE_FORMAT\t2\t/extended format/\nmain\tmain.c\t/^int main()$/;"\tf\n';

test.each([
  ["doc/pins.txt", "sphinx==7.*\n", [], "a help file"],
  ["doc/pins.txt", "sphinx==7.*\n", ["--check"], "a help file"],
  ["doc/pins.txt", "sphinx==7.*\n", ["-o", "doc"], "a help file"],
  ["doc/pins.txt", "sphinx==7.*\n", ["--each"], "a help file"],
  ["doc/pins.md", "# My notes\n", ["--to", "markdown"], "generated Markdown"],
  ["doc/tags", ctags, ["--helptags"], "an index of help"],
  ["doc/tags", "main\tmain.c\t/^int main()$/\n", ["--helptags", "-o", "doc/a.txt"], "an index of help"],
])("%s with %j is not replaced by %j", async (name, old, args, kind) => {
  const folder = project({ "README.md": readme, [name]: old });
  expect(await folder.run(args)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(`${name}: error: this is not ${kind};`),
  });
  expect([folder.read(name), readdirSync(folder.path("doc")).length]).toEqual([old, 1]);
});

test("help whose first tag comes late is still help", async () => {
  const old = "PINS\n\nUse *pins-use*\n";
  const folder = project({ "README.md": readme, "doc/pins.txt": old });
  expect([(await folder.run()).status, folder.read("doc/pins.txt.orig")]).toEqual([0, old]);
});

test.each(["ci.yml", "new.yml"])("a link in doc does not get the workflow %s written", async (name) => {
  const folder = project({ "README.md": readme, ".github/workflows/ci.yml": "on: push\n" });
  mkdirSync(folder.path("doc"));
  symlinkSync(`../.github/workflows/${name}`, folder.path("doc/pins.txt"));
  const reason = `this leads to .github/workflows/${name}, which is not a help file`;
  expect((await folder.run()).stderr).toContain(reason);
  const env = { INPUT_OUTPUT: "doc/pins.txt", GITHUB_OUTPUT: folder.path("../outputs") };
  expect(folder.exec(process.execPath, [join(root, "dist/action.js")], { env }).stdout).toContain(reason);
  expect([readdirSync(folder.path(".github/workflows")), folder.read(".github/workflows/ci.yml")]).toEqual([
    ["ci.yml"],
    "on: push\n",
  ]);
});
