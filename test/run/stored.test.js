import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileDemo } from "../support/help.js";
import { project, root } from "../support/project.js";

const config = (lines) => `<!-- panvimdoc-config\n${lines}\n-->\n\n# Use\n\nMain text.\n`;
const pages = "vimdoc: hop\npandoc: [README.md, docs]\neach: true";

/** A project whose README has these settings, beside a folder that is not its own. */
function stored(lines, files = {}, links = {}) {
  const folder = project({
    "README.md": config(lines),
    "docs/keys.md": "# Keys\n\nKey text.\n",
    "../outside/private.md": "Private words.\n",
    ".git/notes.md": "Private words.\n",
    ...files,
  });
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(folder.path(join(name, "..")), { recursive: true });
    symlinkSync(target, folder.path(name));
  }
  return { ...folder, list: (name) => readdirSync(folder.path(name)) };
}

test("the bare command, a check and the Action agree on the pages", async () => {
  const folder = stored(`${pages}\npagename: "{project}.{page}"\noutput: help`);
  expect([(await folder.run()).stderr, folder.list("help")]).toEqual(["", ["hop.keys.txt", "hop.txt"]]);
  expect((await folder.run(["--check"])).status).toBe(0);
  expect((await folder.run(["--list-tags"])).stdout).toContain("hop.keys-keys");
  const action = folder.exec(process.execPath, [join(root, "dist/action.js")], {
    env: { INPUT_CHECK: "true" },
  });
  expect(action.status).toBe(0);
});

test.each([
  "\n  - README.md\n  - docs\n  - !docs/todo.md",
  "|\n  README.md\n  docs/keys.md",
  "README.md docs/k*.md",
])("the inputs may be spelt %j", async (value) => {
  const { stdout } = await stored(`pandoc: ${value}`, { "docs/todo.md": "Later." }).run(["-o", "-"]);
  expect([/Main text.*Key text/s.test(stdout), stdout.includes("Later")]).toEqual([true, false]);
});

test.each([
  [["--each", "false"], "doc", ["hop.txt"]],
  [["-o", "out/all.txt"], "out", ["all.txt"]],
  [["-o", "out"], "out", ["hop-keys.txt", "hop.txt"]],
  [["--page-name", "x-{page}"], "doc", ["hop.txt", "x-keys.txt"]],
  [["!docs/keys.md"], "doc", ["hop.txt"]],
  [["docs/keys.md"], "doc", ["plugin.txt"]],
  [["--to", "markdown"], "doc", ["hop.md"]],
])("%j beats the document", async (args, place, names) => {
  const folder = stored(pages);
  expect([(await folder.run(args)).stderr, folder.list(place)]).toEqual(["", names]);
});

test("naming the README alone says that its inputs are not read", async () => {
  const { stdout, stderr } = await stored(pages).run(["README.md", "-o", "-"]);
  expect([stdout.includes("Key text"), stderr]).toEqual([
    false,
    expect.stringMatching(/^README.md:3:1: notice: only README.md/),
  ]);
});

test("the output file names the project, wherever the help goes", async () => {
  const folder = stored("output: help/leap.txt");
  await folder.run();
  expect((await folder.run(["-o", "-"])).stdout).toBe(folder.read("help/leap.txt"));
  await folder.run(["--each", "README.md", "docs"]);
  expect(folder.list("help")).toEqual(["leap-keys.txt", "leap.txt"]);
});

test("pages take the document's settings, unless they have their own", async () => {
  const folder = stored(`${pages}\nwidth: 60`, { "docs/wide.md": "---\nwidth: 90\n---\n# Wide\n" });
  await folder.run();
  expect(["keys", "wide"].map((page) => /tw=(\d+)/.exec(folder.read(`doc/hop-${page}.txt`))[1])).toEqual([
    "60",
    "90",
  ]);
});

test.each([
  ["../outside/private.md"],
  ["../outside"],
  ["../outside/*.md"],
  ["{../outside,none}/*.md"],
  ["README.md ../outside/private.md"],
  ["README.md -"],
  ["-"],
  [".git/notes.md"],
  [".g*/*.md"],
  ["link.md"],
  ["linked"],
  ["l*/*.md"],
])("the input %j is not read, and the run says so", async (name) => {
  const folder = stored(
    `pandoc: "${name}"`,
    {},
    { "link.md": "../outside/private.md", linked: "../outside" },
  );
  const { stdout, stderr } = await folder.run(["-o", "-"]);
  expect([stdout.includes("Private"), stderr]).toEqual([false, expect.stringMatching(/warning|error/)]);
});

test("a folder passes over a link that leads outside", async () => {
  const folder = stored("pandoc: docs", {}, { "docs/z.md": "../../outside/private.md" });
  const { stdout } = await folder.run(["-o", "-"]);
  expect([stdout.includes("Key text"), stdout.includes("Private")]).toEqual([true, false]);
});

test("a missing input is an error at its setting", async () => {
  const folder = stored("pandoc: [README.md, gone.md]");
  expect([(await folder.run()).stderr, folder.has("doc")]).toEqual([
    "README.md:2:1: error: cannot read the input gone.md: no such file\n",
    false,
  ]);
});

test.each([
  "../outside/a.txt",
  "../outside",
  ".github/a.txt",
  "a/.b/",
  ".git/",
  "init.lua",
  "src/app.tsx",
  "-",
  "out/a.txt",
  "ci/",
])("the output %j is ignored with a warning", async (output) => {
  const folder = stored(`output: "${output}"`, { ".github/x": "" }, { out: "../outside", ci: ".github" });
  const { status, stderr } = await folder.run(["--include-root", ".."]);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^README.md:2:1: warning: a document cannot set "output"/),
  ]);
  expect(["doc", "../outside", ".github"].map(folder.list)).toEqual([["plugin.txt"], ["private.md"], ["x"]]);
});

test.each([
  ["output: CMakeLists.txt", {}, "CMakeLists.txt"],
  ["output: .\nvimdoc: CMakeLists", {}, "CMakeLists.txt"],
  ["output: help/", { "help/plugin.txt": "../.github/ci.yml" }, ".github/ci.yml"],
  ["output: help/", { "help/plugin.txt": "../../outside/a.txt" }, "../outside/a.txt"],
  ["output: help/", { "help/tags": "../CMakeLists.txt" }, "CMakeLists.txt"],
])("%j with the links %j leaves %s alone", async (lines, links, path) => {
  const folder = stored(lines, { [path]: "project(a)\n" }, links);
  const { status, stderr } = await folder.run(["--helptags"]);
  expect([status, folder.read(path), stderr]).toEqual([
    1,
    "project(a)\n",
    expect.stringMatching(/a document cannot have|is not (a help file|an index)|link leads it out/),
  ]);
});

test("a document loads no plugin", async () => {
  const { status, stderr } = await stored("use: ./a.mjs", { "a.mjs": "throw new Error('ran');" }).run();
  expect([status, stderr]).toEqual([0, expect.stringContaining('cannot set "use"')]);
});

test.each([
  ["output: html_document", "doc/plugin.txt"],
  ["output:\n  github_document:\n    toc: true", "doc/plugin.txt"],
  ["output: dist/\neach: [a, b]", "doc/plugin.txt"],
  ["output: doc/leap.txt", "doc/leap.txt"],
  ["vimdoc: leap\noutput: help/", "help/leap.txt"],
])("the front matter %j gives %s, with no message", async (lines, path) => {
  const folder = project({ "README.md": `---\n${lines}\n---\n# Use\n` });
  expect([(await folder.run()).stderr, folder.has(path)]).toEqual(["", true]);
});

test.each([
  `\`\`\`markdown\n${config("output: help/")}\`\`\`\n`,
  "Type `<!-- panvimdoc-config output: help/ -->` first.\n",
])("an example is no setting: %j", async (text) => {
  const folder = project({ "README.md": text });
  await folder.run();
  expect([folder.has("doc/plugin.txt"), folder.has("help")]).toEqual([true, false]);
});

test("the library ignores them in silence", async () => {
  const result = await compileDemo(config("pandoc: gone.md\neach: true\npagename: x\noutput: ../a.txt"));
  expect([String(result).includes("Main text"), result.messages]).toEqual([true, []]);
});

test.each([
  ["---\nabstract: Sails far\n---\n", [], "Sails far"],
  ["---\nabstract: Sails far\n---\n<!-- panvimdoc-config description: Rows -->\n", [], "Rows"],
  ["---\nabstract: Sails far\n---\n", ["--description", "Rows"], "Rows"],
])("the abstract in %j with %j gives the description %s", async (head, args, description) => {
  const folder = project({ "README.md": `${head}\n# Use\n` });
  const title = new RegExp(`^\\*plugin\\.txt\\* +${description}\n`);
  expect((await folder.run([...args, "-o", "-"])).stdout).toMatch(title);
  expect((await folder.run([...args, "--init"])).stderr).toBe("");
  expect((await folder.run(["-o", "-"])).stdout).toMatch(title);
});
