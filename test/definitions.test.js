/** The table of examples for what defines a name. */
import { describe, expect, test } from "vitest";
import { scanTags } from "../src/vim/syntax.ts";
import { bodyOf, compileDemo } from "./support/help.js";
import { project } from "./support/project.js";

const tagsOf = async (markdown, options) =>
  scanTags(String(await compileDemo(markdown, options))).map(({ name }) => name);

async function added(markdown, options) {
  const usual = await tagsOf(markdown, { ...options, autoTags: false });
  return (await tagsOf(markdown, options)).filter((tag) => !usual.includes(tag) && tag !== "demo");
}

const table = (header, ...names) =>
  `| ${header} | Meaning |\n|-|-|\n${names.map((name) => `| ${name} | Text. |\n`).join("")}`;

test.each([
  ["### `:[range]DemoOpen[!] {dir}`", [":DemoOpen"]],
  ["### :Open", ["demo-:Open"]],
  ["### `:Demolish`", ["demo-:Demolish"]],
  ["### `require('demo.api').go(opts)`", ["demo.api.go()"]],
  ["### M.setup({opts})", ["demo-setup()"]],
  ["### Option `max_width`", ["demo-max_width"]],
  ["**`vim.g.demo_speed`**\n\nText.", ["g:demo_speed"]],
  [":DemoOpen\n: Opens.", [":DemoOpen"]],
  ["- `<Plug>(demo-go)`: goes\n- `demo#go({to})` - goes", ["<Plug>(demo-go)", "demo#go()"]],
  ["- `:DemoA` and `:DemoB`: both", [":DemoA", ":DemoB"]],
  ["# Commands\n\n- `DemoOpen`: opens", [":DemoOpen"]],
  [
    "### `DemoOpen`\n\nThis command opens it.\n\n### RunAll\n\nA command for all.",
    [":DemoOpen", "demo-:RunAll"],
  ],
  [table("Function", "`builtin.find`"), ["demo-builtin.find()"]],
  ["# Events\n\n- **DemoDone**: it is done", ["DemoDone"]],
  ["# Options\n\n- `speed` (number): how fast\n  - `slow`: a value", ["demo-speed"]],
  [
    `# Highlights\n\n${table("Group", "DemoBorder", "`PopupEdge`", "`DiffAdd`")}`,
    ["hl-DemoBorder", "demo-hl-PopupEdge"],
  ],
  [table("Option", "speed", "`ui.border`"), ["demo-speed", "demo-ui.border"]],
])("%j defines %j", async (markdown, tags) => expect(await added(`# Use\n\n${markdown}`)).toEqual(tags));

test.each([
  "Run `:DemoOpen` first.",
  "- `:DemoOpen` is slow on Windows",
  "- Use `:DemoOpen`: it opens",
  "### :DemoOpen does not open my file",
  "### PowerShell\n\nThis shell needs a command of its own.",
  "### PowerShell\n\nThe command line must be quoted.",
  "# Demo\n\n## Changelog\n\n- `:DemoOpen`: removed",
  "# Install\n\n### `lazy.nvim`\n\n### `packer`",
  "# Options\n\n- `true`: on\n- `init.lua`: the file\n- `vim.o.wrap`: Vim's",
  "- `fun(path: string)`: a callback",
  "# Options\n\n## max_width",
  `# Plugins\n\n${table("Name", "GitSigns")}`,
  table("Value", "`very_fast`"),
])("%j defines nothing new", async (markdown) => expect(await added(markdown)).toEqual([]));

test("a name is tagged once, where most is said of it", async () => {
  const body = await bodyOf("# Use\n\n- `:DemoOpen`: opens\n\n### `:DemoOpen`\n\nOpens a folder.");
  expect(body).toMatch(/- \|:DemoOpen\|: opens\n\n +\*:DemoOpen\*\n:DemoOpen ~/);
});

test("the editors keep their own tags", async () => {
  const tags = await tagsOf("# Highlights\n\n- `DiffAdd`: new\n- `DiffMoved`: moved", {
    projectName: "diff",
  });
  expect(tags).toEqual(["diff.txt", "diff-table-of-contents", "diff-highlights", "hl-DiffMoved"]);
});

test.each([
  ["extmark", false],
  ["undotree", true],
])("the bare name %s is a tag only if a current Neovim lacks it", async (projectName, isTag) => {
  expect((await tagsOf("# Use", { projectName })).includes(projectName)).toBe(isTag);
});

test("a named tag and a starred word in code come first, with no message", async () => {
  const file = await compileDemo("### `:DemoOpen`\n\nSee :vim-tag[:DemoOpen] here.\n\n```\na *demo* b\n```");
  expect([String(file).match(/\*(:DemoOpen|demo)\*/g), file.messages]).toEqual([
    ["*:DemoOpen*", "*demo*"],
    [],
  ]);
});

describe("in the help folder", () => {
  const readme = `# Use\n\n## \`:DemoGo\`\n\n### \`go()\`\n\n- \`:DemoOpen\`: opens\n- \`:Shut\`: ${"shuts ".repeat(20)}\n\n${table("Option", "`speed`")}`;
  const args = ["-o", "doc/demo.txt", "--strict"];

  test("automatic tags go without a warning, and others do not", async () => {
    const folder = project({ "README.md": `${readme}\ngs\n: Goes.\n\nSet :vim-tag[g:demo_x] now.` });
    await folder.run(args);
    folder.write("README.md", "# Use\n\n## `:DemoGo`");
    expect((await folder.run([...args, "--no-auto-tags"])).stderr).toContain(
      'old file had: "demo-gs", "g:demo_x"\n',
    );
  });

  test("another file takes a tag without a warning, and the first yields", async () => {
    const folder = project({ "README.md": readme, "api.md": "Text :vim-tag[:DemoOpen] here." });
    const statuses = [];
    for (const each of [args, ["api.md", "-o", "doc/api.txt", "--strict"], args])
      statuses.push((await folder.run(each)).status);
    expect([statuses, folder.read("doc/demo.txt").includes("*:DemoOpen*")]).toEqual([[0, 0, 0], false]);
  });
});

test("stars in a title that becomes the description make no tag", async () => {
  expect(await tagsOf("# Match \\*any\\* file", { shortTags: true })).not.toContain("any");
});
