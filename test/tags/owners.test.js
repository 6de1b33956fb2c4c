/** Which names are the plugin's, and which tags an automatic one yields to. */

import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { severityOf } from "../../src/support/messages.ts";
import editorTags from "../../src/vim/editor-tags.json";
import { isEditorTag } from "../../src/vim/editor-tags.ts";
import { compileDemo } from "../support/help.js";
import { project } from "../support/project.js";
import { added, list, lua, page, table, tagsOf, vim } from "../support/tags.js";

describe("any command that the prose names is the plugin's", () => {
  test.each([
    ["See them with the `:Yanks` command.", ["demo-:Yanks"]],
    [page("## Upgrade tools", list("`:DemoLift`", "`:DemoDrop`")), [":DemoLift", ":DemoDrop"]],
    ["## Migrating\n\nFor old pots, use the `:DemoMigrate` command.", [":DemoMigrate"]],
    ["## Roadmap\n\nLater `:DemoFly`.\n\n#### Walking\n\nUse `:DemoWalk`.", [":DemoWalk"]],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("the editor's, the plugin managers' and other plugins' names get none", () => {
  test.each([
    ["Run `:Explore`, `:PlugInstall` or `:TSUpdate`.", []],
    [page("# Commands", list("`:Telescope demo`", "`:Lazy load demo`", "`:Picker demo`")), []],
    [page("# Highlights", list("`DiffAdd`", "`DemoEdge`")), ["hl-DemoEdge"]],
    ["With [Trouble](https://github.com/example/trouble.nvim), run `:TroubleToggle`.", []],
    ["Set `g:airline#demo#on`.", []],
    [vim("let g:line_a = 1\nlet g:line_b = 1\nlet g:line_c = 1\nlet g:line_d = 1"), []],
    [lua('require("demo").setup()\nrequire("demo_git").setup()'), ["demo.setup()"]],
    [lua('hook(function()\n  require("demo.inner").poke()\nend)'), []],
    [lua('local found = vim.fn.exists(require("demo.paths").home())'), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("nor does what stands under a changelog", () => {
  test.each([
    ["## Changelog\n\n#### 1.0\n\n`:DemoOld` is gone.", []],
    ["## Upgrading\n\n- `:DemoLift`: removed\n- `:DemoDrop`: now `:DemoFall`", []],
    ["## Updates\n\n#### Autumn\n\n`g:demo_old` is provided.", []],
    ["**2017-09-23:**\n\nChanged the default of `g:demo_old`.", []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("nor does a name of the reader's own", () => {
  test.each([
    [vim("command! DemoMine call DemoMine()\nfunction! DemoMine()\nendfunction\nnmap x :DemoMine<cr>"), []],
    [vim("let g:my_demo_list = []"), []],
    [page("#### my_branch()", lua("local my_branch = function() end")), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("the plugin's name", () => {
  const variables = vim("let g:kiln_heat = 1\nlet g:kiln_door = 2");

  test.each([
    ["g:kiln_heat", variables, { projectName: "vim-kiln-tools" }],
    ["kiln.setup()", lua('require("kiln").setup()'), { projectName: "vim-kiln-tools" }],
    ["g:kiln_heat", "Set `g:kiln_heat`.", { repoUrl: "https://github.com/me/kiln.nvim" }],
    ["g:dm_a", vim("let g:dm_a = 1\nlet g:dm_b = 1\nlet g:dm_c = 1\nlet g:dm_d = 1"), {}],
    [":KilnUXMRU", "Run `:KilnUXMRU` first.", { projectName: "kilnux" }],
    ["table-sort-:Tableau", "Use `:Tableau` to sort.", { projectName: "table-sort" }],
  ])("gives %s in %j with %j", async (tag, markdown, options) =>
    expect(await added(markdown, options)).toContain(tag),
  );

  test("is not that of another plugin, which the README links to", async () => {
    const markdown = page("Needs [kiln](https://github.com/example/vim-kiln).", variables);
    expect(await added(markdown, { projectName: "vim-kiln-tools" })).toEqual([
      "kiln-tools",
      "vim-kiln-tools",
    ]);
  });

  test("is not that of the picker which it extends", async () => {
    const markdown = page("Run `:RemoveToc` or `:Telescope`.", lua('require("telescope").setup()'));
    expect(await added(markdown, { projectName: "telescope-toc" })).toEqual([
      "telescope-toc",
      "telescope-toc-:RemoveToc",
    ]);
  });
});

test("the editors keep their own tags", async () => {
  const tags = await tagsOf("# Highlights\n\n- `DiffAdd`: new\n- `DiffMoved`: moved", {
    projectName: "diff",
  });
  expect(tags).toEqual(["diff.txt", "diff-table-of-contents", "diff-highlights", "hl-DiffMoved"]);
});

test("every name in the editors' list is found, and no other", () => {
  const names = editorTags.split(" ");
  expect(names.filter((name) => !isEditorTag(name) || isEditorTag(`${name}é`))).toEqual([]);
});

test("a named tag and a starred word in code come first, with no message", async () => {
  const file = await compileDemo("### `:DemoOpen`\n\nSee :vim-tag[:DemoOpen] here.\n\n```\na *demo* b\n```");
  expect([String(file).match(/\*(:DemoOpen|demo)\*/g), file.messages]).toEqual([
    ["*:DemoOpen*", "*demo*"],
    [],
  ]);
});

test("a named tag that hides one of the editor's gets a notice", async () => {
  const { messages } = await compileDemo("# Keys {doc=gq}\n\nPress :vim-tag[g~] here.");
  expect(messages.map((message) => `${severityOf(message)}: ${message.reason}`)).toEqual([
    expect.stringMatching(/^notice: .* "gq"/),
    expect.stringMatching(/^notice: .* "g~"/),
  ]);
});

test("a function from a doc comment gets no second tag, nor do the names in its text", async () => {
  const source =
    "---@mod demo Demo\nlocal M = {}\n---Opens, as `demo.other()` does.\nfunction M.open() end\nreturn M\n";
  const markdown = "Call `demo.open()`.\n\n::api{file=a.lua dialect=vimcats prefix=mod}";
  expect(await added(markdown, { files: { "a.lua": source } })).toEqual([]);
});

test("a command that has a tag as it is gets none with a prefix", async () => {
  expect(await added(page("Here is :vim-tag[:Prune] itself.", vim(":Prune all")))).toEqual([]);
});

describe("in the help folder", () => {
  const readme = `# Use\n\n## \`:DemoGo\`\n\n### \`go()\`\n\n- \`:DemoOpen\`: opens\n- \`:Shut\`: ${"shuts ".repeat(20)}\n\n${table("Option", "`speed`")}`;
  const args = ["-o", "doc/demo.txt", "--strict"];

  test("every tag that goes is named, with a warning only for one that the contents list", async () => {
    const folder = project({
      "README.md": `${readme}\ngs\n: Goes.\n\n# More\n\nSet :vim-tag[g:demo_x] now.`,
    });
    await folder.run(args);
    folder.write("README.md", "# Use\n\n## `:DemoGo`");
    const { stderr } = await folder.run([...args, "--no-auto-tags"]);
    expect(stderr).toContain('warning: this run removes tags that the old file had: ":DemoGo", "demo-more";');
    expect(stderr).toMatch(/notice: this run removes tags .*"demo", .*"demo-gs", "g:demo_x" \[/);
  });

  test("an automatic tag yields to a file that names it, once that file is built first", async () => {
    const folder = project({ "README.md": readme, "api.md": "Text :vim-tag[:DemoOpen] here." });
    const api = ["api.md", "-o", "doc/api.txt", "--strict"];
    await folder.run(args);
    expect((await folder.run(api)).stderr).toContain("build it after this one");
    rmSync(folder.path("doc/demo.txt"));
    const statuses = [(await folder.run(api)).status, (await folder.run(args)).status];
    expect([statuses, folder.read("doc/demo.txt").includes("*:DemoOpen*")]).toEqual([[0, 0], false]);
  });
});
