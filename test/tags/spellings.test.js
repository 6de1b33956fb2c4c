/** A name is known by its spelling. */
import { describe, expect, test } from "vitest";
import { added, list, lua, page, vim } from "../support/tags.js";

describe("commands", () => {
  test.each([
    ["### `:[range]DemoOpen[!] {dir}`", [":DemoOpen"]],
    ["### :Prune", ["demo-:Prune"]],
    ["### `:Demolish`", ["demo-:Demolish"]],
    [":DemoOpen\n: Opens.", [":DemoOpen"]],
    ["Run `:DemoOpen` first, or :DemoShut.", [":DemoOpen", ":DemoShut"]],
    ["| Mode | Does |\n|-|-|\n| Ex | `:'<,'>DemoSort!` |", [":DemoSort"]],
    [lua('map("<cmd>DemoShut<cr>")'), [":DemoShut"]],
    ["```\n:Prune   cuts it back\n:Graft   joins two\n```", ["demo-:Prune", "demo-:Graft"]],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("functions", () => {
  test.each([
    ["### `require('demo.api').go(opts)`", ["demo.api.go()"]],
    ["### M.setup({opts})", ["demo-setup()"]],
    ["- `demo#go({to})` - goes", ["demo#go()"]],
    [lua('local api = require("demo.api")\napi.open()'), ["demo.api.open()"]],
    [
      lua('vim.keymap.set("n", "gf", require("demo").fire)\nlocal heat = require("demo").heat'),
      ["demo.fire()"],
    ],
    [lua('map(\n  "n",\n  function() require("demo").fire() end\n)'), ["demo.fire()"]],
    [lua('  require("demo").fire()\n  require("demo").cool()'), ["demo.fire()", "demo.cool()"]],
    ["- `fun(path: string)`: a callback\n- `fun()`: another", []],
    [lua('local demo = require("demo")\nx({\n  ["ov"] = demo.MODE.split,\n})'), []],
    [lua('x({\n  ["example.com"] = require("demo.hosts").hub,\n})'), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("variables, mappings, highlight groups and events", () => {
  test.each([
    ["**`vim.g.demo_speed`**\n\nText.", ["g:demo_speed"]],
    ["Set `g:nvimdemo_heat` or `g:demoprg` first.", ["g:nvimdemo_heat", "g:demoprg"]],
    ["- `<Plug>(demo-go)`: goes\n- Opens it: `<Plug>DemoOpen`", ["<Plug>(demo-go)", "<Plug>DemoOpen"]],
    [vim("imap <expr> x pumvisible() ? '<Plug>(demo-go)' : 'x'"), ["<Plug>(demo-go)"]],
    [vim("let g:demo_a = 1\nlet g:other_b = 2\nhi link DemoEdge Title"), ["g:demo_a", "hl-DemoEdge"]],
    [vim("hi link demoKilnDoor Title"), ["hl-demoKilnDoor"]],
    [vim("autocmd User DemoDone echo 1"), ["DemoDone"]],
    ["Change the highlight group `DemoEdge`.\n\nThe event `DemoDone` follows.", ["hl-DemoEdge", "DemoDone"]],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("a placeholder is no name", () => {
  test.each([
    ["Set `g:demo_{filetype}_on` or `:Demo*`.", []],
    ["Use `:DemoGo<where>`, any :Demo.. command or `<Plug>(demo-mark[0-9])`.", []],
    ["Options are named like `g:demo_OPTION_NAME`.", []],
    ["Map the <Plug>Demo_? targets, or run `:DemoMakeXXX`.", []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("a name without the plugin's has it as a prefix", () => {
  test.each([
    [list("`win:close()`", "`win:hide()`"), ["demo-win:close()", "demo-win:hide()"]],
    [list("`g:speed`", "`<Plug>(go)`"), ["demo-g:speed", "demo-<Plug>(go)"]],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

test("code in another language names nothing", async () => {
  expect(await added("```python\ndemo.run()\n```")).toEqual([]);
});
