/** Which Lua tables hold options, and which of their keys are options. */
import { describe, expect, test } from "vitest";
import { project } from "../support/project.js";
import { added, lua, page, setup } from "../support/tags.js";

const optionsOf = async (markdown, options) =>
  (await added(markdown, options)).flatMap((tag) => /^demo-(.*)/.exec(tag)?.[1] ?? []);

describe("tables", () => {
  test.each([
    [setup("heat = 1"), ["heat"]],
    [lua('require("demo").setup { heat = 1 }\nrequire("demo").setup { lid = 1 }'), ["heat", "lid"]],
    [
      lua(
        '{ "me/demo.nvim", event = "VeryLazy", dependencies = { "you/lib" }, opts = { heat = 1, lid = 2 } }',
      ),
      ["heat", "lid"],
    ],
    [lua("vim.g.demo = { heat = 1, lid = 2 }"), ["heat", "lid"]],
    [page("The defaults:", lua("{ heat = 1, lid = 2 }")), ["heat", "lid"]],
    [page("# Options", "## Overview", lua("return { heat = 1, lid = 2 }")), ["heat", "lid"]],
    [page("# Options", lua('{\n  event = "VeryLazy",\n  opts = { heat = 1, lid = 2 },\n}')), ["heat", "lid"]],
    [page(setup("heat = 1, lid = 2"), "More options:", lua("{ heat = 1, fan = 2 }")), ["fan", "heat", "lid"]],
    [
      page(setup("heat = 1"), lua('require("demo.greenhouse").setup({ heat = 1 })')),
      ["greenhouse.heat", "heat"],
    ],
    [page("# Options", setup("heat = 1, lid = 2"), lua("{ row = 1, col = 2 }")), ["heat", "lid"]],
    [page("It returns:", lua("{ row = 1, col = 2 }")), []],
    [page("# Config", lua("local opts = { noremap = true, silent = true }")), []],
    [
      lua('require("other").setup({ heat = 1 })\nlocal spec = { "you/other", opts = { lid = 1, fan = 1 } }'),
      [],
    ],
    [
      lua('{\n  "you/other",\n  dependencies = { { "me/demo.nvim" } },\n  opts = { lid = 1, fan = 2 },\n}'),
      [],
    ],
  ])("%j has %j", async (markdown, names) => expect(await optionsOf(markdown)).toEqual(names));

  test("an extension's are inside those of Telescope", async () => {
    const code =
      'require("telescope").setup({\n  defaults = { wide = 1 },\n  extensions = { kiln = { heat = 1 } },\n})';
    expect(await added(lua(code), { projectName: "telescope-kiln" })).toEqual([
      "telescope-kiln",
      "telescope-kiln-heat",
    ]);
  });
});

describe("keys", () => {
  test.each([
    ['a1 = { inner = 1 }, --[[ no = 1 ]] b2 = "x = 1", c3 = function() local v = 1 end', ["a1", "b2", "c3"]],
    ["door = {\nwide = 1, -- In cells.\ntall = 2,\n}", ["door", "door.tall", "door.wide"]],
    ["door = {\nwide = 1, -- In cells.\ntall = 2,\ndeep = 3,\n}", ["door", "door.wide"]],
    ['keys = {\nopen = "o", -- Opens it.\n["<CR>"] = "go", -- Goes.\n}', ["keys", "keys.open"]],
    ["pots = { {\nsize = 1, -- Small.\n} }", ["pots"]],
    ["opts = { remote = 1, port = 2 },\nlid = 1", ["lid", "opts"]],
  ])("%j has %j", async (fields, names) => expect(await optionsOf(setup(fields))).toEqual(names));

  test("one whose tag a section has is named after the configuration", async () => {
    expect(await optionsOf(page("# Setup", setup("keys = 1"), "# Keys", "Text."))).toEqual(["config.keys"]);
  });
});

test.each([
  [3, "*demo-heat*"],
  [4, "*demo-a.heat*"],
])("with options on %i pages, the first has %s", async (count, tag) => {
  const pages = [..."abcd"]
    .slice(0, count)
    .map((name) => [`docs/${name}.md`, page("# Setup", setup("heat = 1"))]);
  const folder = project({ "README.md": "# Start\n\nText.", ...Object.fromEntries(pages) });
  await folder.run(["--each", "README.md", "docs", "--project-name", "demo"]);
  expect(folder.read("doc/demo-a.txt")).toContain(tag);
});
