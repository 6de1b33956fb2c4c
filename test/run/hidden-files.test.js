import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { project, root } from "../support/project.js";

const secret = "--- token=swordfish\nfunction M.go() end\n";
const files = { ".npmrc": secret, ".aws/credentials": secret, "sub/.keys/a.toml": secret };

test.each([
  "::include{file=.npmrc}",
  "::include{file=.aws/credentials}",
  "::include{file=sub/.keys/a.toml}",
  "```{.include}\n.npmrc\n```",
  "::include{file=linked.md}",
  "::include{file=shown/credentials}",
  "::api{file=linked.lua}",
  "<!-- panvimdoc-config pandoc: [README.md, .npmrc] -->",
  "<!-- panvimdoc-config pandoc: [README.md, linked.md] -->",
  '<!-- panvimdoc-config pandoc: [README.md, ".aws/*"] -->',
])("%j reads no hidden file", async (text) => {
  const folder = project({ ...files, "README.md": `${text}\n\n# Use\n` });
  for (const name of ["linked.md", "linked.lua"]) symlinkSync(".npmrc", folder.path(name));
  symlinkSync(".aws", folder.path("shown"));
  const { stdout, stderr } = await folder.run(["-o", "-"]);
  expect(stderr).toContain("it is hidden, or in a hidden folder");
  expect(stdout + stderr).not.toContain("swordfish");
});

test("the Action follows no link from an input to a hidden file", () => {
  const folder = project(files);
  symlinkSync(".npmrc", folder.path("README.md"));
  const env = { GITHUB_OUTPUT: folder.path("../outputs") };
  const { stdout } = folder.exec(process.execPath, [join(root, "dist/action.js")], { env });
  expect([stdout, folder.has("doc")]).toEqual([expect.stringContaining("it is hidden"), false]);
});

test("MDX imports no hidden file", async () => {
  const folder = project({ ...files, "a.mdx": 'import keys from "./.npmrc?raw";\n\n<Code code={keys} />\n' });
  const { stdout, stderr } = await folder.run(["a.mdx", "-o", "-"]);
  expect([stdout.includes("swordfish"), stderr]).toEqual([false, expect.stringContaining("it is hidden")]);
});

test.each([".github/tips.md", ".nvim.lua", ".config/keys.vim", ".vimrc"])("%s is included", async (name) => {
  const folder = project({ "README.md": `::include{file=${name}}`, [name]: "harmless\n" });
  expect((await folder.run(["-o", "-"])).stdout).toContain("harmless");
});

test("the library reads no hidden file, but may work in a hidden folder", async () => {
  const options = { cwd: resolve("/home/.config/demo"), includeRoot: "../..", readFile: () => "harmless" };
  await expect(compile("::include{file=.npmrc}", options)).rejects.toThrow("it is hidden");
  expect(String(await compile("::include{file=a.toml}", options))).toContain("harmless");
});
