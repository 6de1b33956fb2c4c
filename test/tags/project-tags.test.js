/** `:help` finds the plugin by the names of its project, its repository and its module. */
import { expect, test } from "vitest";
import { lua, page, tagsOf, vim } from "../support/tags.js";

test.each([
  ["Text.", {}, ["demo"]],
  ["Text.", { projectName: "vim-kiln" }, ["vim-kiln", "kiln"]],
  ["# demo.nvim", {}, ["demo", "demo.nvim"]],
  [vim("Plug 'me/vim-demo'"), {}, ["demo", "vim-demo"]],
  ["Text.", { repoUrl: "https://github.com/me/nvim-demo" }, ["demo", "nvim-demo"]],
  [lua('require("kiln_tools").setup()'), { projectName: "kiln-tools" }, ["kiln-tools", "kiln_tools"]],
  ["Text.", { names: ["demo.vim"] }, ["demo", "demo.vim"]],
  ["Text.", { projectName: "spell" }, []],
])("%j with %j has %j at its top", async (markdown, options, tags) => {
  const all = await tagsOf(page(markdown, "## Use", "## Keys"), options);
  expect(
    all.slice(
      1,
      all.findIndex((tag) => tag.endsWith("-table-of-contents")),
    ),
  ).toEqual(tags);
});

test.each([
  ["extmark", false],
  ["undotree", true],
])("the bare name %s is a tag only if a current Neovim lacks it", async (projectName, isTag) => {
  expect((await tagsOf("# Use", { projectName })).includes(projectName)).toBe(isTag);
});

test("stars in a title that becomes the description make no tag", async () => {
  expect(await tagsOf("# Match \\*any\\* file\n\n## Use\n\n## Keys")).not.toContain("any");
});
