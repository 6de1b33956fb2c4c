import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { scanTags } from "../../src/vim/syntax.ts";
import { editors, indexedTags, runEditor } from "../support/editors.js";
import { project } from "../support/project.js";

const files = {
  "README.md":
    "# Intro\n\nSee [keys](docs/keys.md#insert-mode), [notes](docs/notes.md), [[keys#Insert mode]] and `:DemoOpen`.\n",
  "docs/keys.md":
    "# Keys\n\n## Insert mode\n\n- `:DemoOpen`: opens\n\nBack to [the start](../README.md#intro).\n",
  "docs/notes.md": "No heading.\n",
  "docs/own.md": "---\nvimdoc: demo-api\n---\n# Calls\n",
};
const args = ["--each", "README.md", "docs/*.md", "--project-name", "demo"];
const tagsOf = (help) => scanTags(help).map(({ name }) => name);

test("each page gets a file, and links between them are help links", async () => {
  const folder = project(files);
  expect(await folder.run([...args, "--strict"])).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(folder.path("doc"))).toEqual([
    "demo-api.txt",
    "demo-keys.txt",
    "demo-notes.txt",
    "demo.txt",
  ]);
  const main = folder.read("doc/demo.txt").replace(/\s+/g, " ");
  expect(main).toContain(
    "keys |demo-keys-insert-mode|, notes |demo-notes.txt|, Insert mode |demo-keys-insert-mode| and |:DemoOpen|.",
  );
  expect(main).toContain("- |demo-keys.txt| Keys - |demo-notes.txt| - |demo-api.txt| Calls");
  expect(folder.read("doc/demo-keys.txt")).toContain("the start |demo-intro|");
});

test("a page has the tags of a run of its own", async () => {
  const folder = project({ ...files, "docs/keys.md": "# Keys\n\n## Insert mode\n" });
  await folder.run(args);
  const alone = (await folder.run(["docs/keys.md", "--project-name", "demo-keys", "-o", "-"])).stdout;
  expect(tagsOf(folder.read("doc/demo-keys.txt"))).toEqual(tagsOf(alone));
});

test("the README's own settings name the plugin, and like names get their folders", async () => {
  const folder = project({
    "README.md": "---\nvimdoc: leap\n---\n",
    "a/x.md": "A",
    "b/x.md": "B",
    "b/c/index.md": "C",
  });
  await folder.run(["--each", "**/*.md", "-o", "help"]);
  expect(readdirSync(folder.path("help"))).toEqual([
    "leap-a-x.txt",
    "leap-b-x.txt",
    "leap-c.txt",
    "leap.txt",
  ]);
});

test.skipIf(!editors[0].isInstalled)("no tag is doubled, and --helptags has them all", async () => {
  const folder = project({ ...files, "README.md": "# Keys\n\n## Keys\n\n# Notes\n\n- `:DemoOpen`: x\n" });
  await folder.run([...args, "--helptags"]);
  const ours = indexedTags(folder);
  expect([runEditor("vim", folder, "helptags doc"), indexedTags(folder)]).toEqual([[], ours]);
  expect(ours).toEqual(expect.arrayContaining(["demo-keys-keys", "demo-keys-keys-2", "demo-api-calls"]));
});

test.each([
  [{ "docs/z.md": "::include{file=gone.md}" }, "cannot include gone.md"],
  [{ "docs/y.md": ":vim-tag[a]", "docs/z.md": ":vim-tag[a]" }, "already defined at docs/y.md"],
  [{ "docs/api.md": "Text." }, "would both be doc/demo-api.txt"],
])("nothing is written if a page fails: %j", async (more, reason) => {
  const folder = project({ ...files, ...more });
  expect([await folder.run(args), folder.has("doc")]).toMatchObject([
    { status: 1, stderr: expect.stringContaining(reason) },
    false,
  ]);
});

test("--check sees every page", async () => {
  const folder = project(files);
  await folder.run(args);
  expect((await folder.run([...args, "--check", "--strict"])).status).toBe(0);
  folder.write("docs/notes.md", "Other.\n");
  expect((await folder.run([...args, "--check"])).stderr).toMatch(
    /^doc\/demo-notes\.txt: error: this file is stale[^\n]*\n$/,
  );
});

test("the file of a page that is gone gets a warning, and stays", async () => {
  const folder = project({ ...files, "doc/demo-by-hand.txt": "*demo-by-hand.txt*\n" });
  await folder.run(args);
  rmSync(folder.path("docs/own.md"));
  expect((await folder.run(args)).stderr).toMatch(
    /^doc\/demo-api\.txt: warning: .* from docs\/own\.md, which is gone[^\n]*\n$/,
  );
  expect(folder.has("doc/demo-api.txt")).toBe(true);
});

test("a glob works in any run, adds no file twice, and must match", async () => {
  const folder = project({ "b.md": "Two.", "a.md": "One." });
  expect((await folder.run(["b.md", "*.md", "-o", "-"])).stdout).toContain("\nTwo.\n\nOne.\n\nGenerated");
  expect(await folder.run(["*.markdown"])).toMatchObject({
    status: 1,
    stderr: "*.markdown: error: no file matches this glob\n",
  });
});

test("a +page.md has its folder's name, and links to it resolve as in a browser", async () => {
  const folder = project({
    "routes/+page.md": "# Start\n\nSee [a](./keys).\n",
    "routes/keys/+page.md":
      "# Keys\n\n## Insert\n\n[b](./faq#why), [c](../faq), [d](/faq#why), [e](keys/more).\n",
    "routes/keys/more/+page.md": "# More\n\n[f](../keys#insert)\n",
    "routes/(help)/faq/+page.md": "# Questions\n\n## Why\n\n[g](keys#insert)\n",
  });
  expect(await folder.run(["--each", "routes", "--project-name", "demo"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(readdirSync(folder.path("doc"))).toEqual([
    "demo-faq.txt",
    "demo-keys.txt",
    "demo-more.txt",
    "demo.txt",
  ]);
  const linksOf = (name) => folder.read(`doc/${name}.txt`).match(/(?<=\b[a-g]\s+\|)[^|]+/g);
  expect(["demo", "demo-keys", "demo-more", "demo-faq"].map(linksOf)).toEqual([
    ["demo-keys-keys"],
    ["demo-faq-why", "demo-faq-questions", "demo-faq-why", "demo-more-more"],
    ["demo-keys-insert"],
    ["demo-keys-insert"],
  ]);
});

test("of several +page.md side by side, none is the main page", async () => {
  const folder = project({ "routes/a/+page.md": "# A\n", "routes/b/+page.md": "# B\n" });
  await folder.run(["--each", "routes"]);
  expect(readdirSync(folder.path("doc"))).toEqual(["plugin-a.txt", "plugin-b.txt"]);
});

test.each(["demo", "demo.nvim", "nvim-demo"])("a page of %s has its plain name as a tag", async (name) => {
  const folder = project(files);
  await folder.run(["--each", "README.md", "docs/keys.md", "--project-name", name]);
  expect(tagsOf(folder.read(`doc/${name}-keys.txt`))).toEqual(
    expect.arrayContaining([`${name}-keys`, "demo-keys"]),
  );
});
