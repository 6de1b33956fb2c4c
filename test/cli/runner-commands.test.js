import { expect, test } from "vitest";
import { project } from "../support/project.js";

const text = "# Use\n\nSee [it](#gone).\n\n```vimdoc\n::group::a\n```\n";

test
  .skipIf(process.platform === "win32")
  .each(["::error::a.md", "  ::error::a.md", "a\n ::error::a.md", ":"])(
  "no line starts with :: because of the name %j",
  async (name) => {
    const folder = project({ [name]: text, "::out.txt": "*old.txt*\n" });
    const runs = [[], ["--list-tags"], ["--explain"], ["--check", "-o", "::out.txt"], ["--init"]];
    for (const args of runs) {
      const { stdout, stderr } = await folder.run([name, ...args]);
      expect(stdout + stderr).toContain(name.slice(-4));
      expect(`${stdout}\n${stderr}`).not.toMatch(/^\s*::/m);
    }
  },
);

test("the help keeps such a line, and a diff escapes it", async () => {
  const folder = project({ "README.md": text });
  expect((await folder.run(["-o", "-"])).stdout).toContain("\n::group::a\n");
  await folder.run();
  folder.write("README.md", text.replace("::a\n", "::a\nMore.\n"));
  expect((await folder.run(["--check"])).stdout).toContain("\n \\::group::a\n+More.\n");
});
