/** If half of some siblings are names of one kind, all are. Bare words take their kind from the words above them. */
import { describe, expect, test } from "vitest";
import { added, list, lua, page, table, vim } from "../support/tags.js";

describe("commands", () => {
  test.each([
    ["- `:DemoA` and `:DemoB`: both", [":DemoA", ":DemoB"]],
    [list("`:DemoRun`", "**:Prune**", "`Graft`"), [":DemoRun", "demo-:Prune", "demo-:Graft"]],
    [page("# Commands", list("`DemoOpen`", "`Browse <url>`")), [":DemoOpen", "demo-:Browse"]],
    [
      page("# Commands", "## Build", list("`DemoBuildAll`", "`DemoBuildOne`")),
      [":DemoBuildAll", ":DemoBuildOne"],
    ],
    [page(list("`DemoRun`", "`DemoStop`"), "Try `:DemoRun`."), [":DemoRun", ":DemoStop"]],
    [table("Command", "`Fold[!]`", "`[count]FoldMore`"), ["demo-:Fold", "demo-:FoldMore"]],
    ["# Commands\n\n## Some commands\n\n#### DemoRun\n\n#### Settings", [":DemoRun"]],
    ["#### PowerShell\n\nThe command line must be quoted.", []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("subcommands", () => {
  test.each([
    [
      list("`:Demo add`", "`:Demo log show`", "`:Demo log clear`"),
      [":Demo", ":Demo-add", ":Demo-log-show", ":Demo-log-clear"],
    ],
    [table("Command", "`:Tea pour`", "`:Tea stir`"), ["demo-:Tea", "demo-:Tea-pour", "demo-:Tea-stir"]],
    [
      page("# Commands", vim(':Demo add " adds\n:Demo cut " cuts\n:Demo cut all')),
      [":Demo", ":Demo-add", ":Demo-cut"],
    ],
    [
      page("Run `:Demo`.", "The sub-commands:", list("`fire`", "`cool`")),
      [":Demo", ":Demo-fire", ":Demo-cool"],
    ],
    [list("`:DemoOpen file`", "`:DemoShut all`"), [":DemoOpen", ":DemoShut"]],
    [list("`:Demo list sort:size`", "`:Demo list type:old`"), [":Demo"]],
    [page("# Command-line usage", "It does what `:Demo` does.", list("`serve`", "`stop`")), [":Demo"]],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("functions", () => {
  test.each([
    [table("Function", "`builtin.find`"), ["demo-builtin.find()"]],
    [table("Function Name", "`fire_up`", "`cool`"), ["demo-fire_up()", "demo-cool()"]],
    [page("# Methods", list("`close()`")), ["demo-close()"]],
    [list("`go(n)`", "`run(x)`", "`split_cell`"), ["demo-go()", "demo-run()", "demo-split_cell()"]],
    [page(lua('local pots = require("demo.pots")'), table("Function", "`pots.turn`")), ["demo.pots.turn()"]],
    [
      page(lua('require("demo").firePot()'), list("`firePot`", "`movePot`")),
      ["demo.firePot()", "demo.movePot()"],
    ],
    [list("`gs`", "`gS`", "`demo.to()`"), ["demo.to()"]],
    [page("# API", "## Types", "#### `demo.Stats`", list("`sent`", "`lost`"), "#### `demo.Link`"), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("keys", () => {
  test.each([
    [page("# Mappings", list("`]c`", "`{count}gz`", "`<C-x>`")), ["demo-]c", "demo-gz", "demo-<C-x>"]],
    [
      page("# Mappings", list("<kbd>g</kbd><kbd>k</kbd>", "<kbd>Alt</kbd>+<kbd>z</kbd>")),
      ["demo-gk", "demo-Alt+z"],
    ],
    [table("Key", "`<A-c>/c`", "`<A-d>/d`"), ["demo-<A-c>", "demo-<A-d>"]],
    [table("Key", "`1-9`", "`q`"), ["demo-1-9", "demo-q"]],
    [table("Key", "`gb`", "`:DemoFind`"), ["demo-gb", ":DemoFind"]],
    [page("# Mappings", "With vim-surround, for example,", list("`csq`", "`dsq`")), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("highlight groups and events", () => {
  test.each([
    [
      page("# Highlights", table("Group", "DemoBorder", "`PopupEdge`")),
      ["hl-DemoBorder", "demo-hl-PopupEdge"],
    ],
    [page("# Highlights and commands", "The highlight groups:", list("`SignEdge`")), ["demo-hl-SignEdge"]],
    [page("# Events", list("**DemoDone**", "`KilnCold`")), ["DemoDone", "demo-KilnCold"]],
    [table("Event", "`User TeaReady`"), ["demo-TeaReady"]],
    [page("# Plugins", table("Name", "GitSigns")), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("options", () => {
  test.each([
    [page("# Config", list("`size`", "`max_rows`")), ["demo-size", "demo-max_rows"]],
    [table("Option", "speed", "`ui.border`"), ["demo-speed", "demo-ui.border"]],
    ["# Options\n\n- `speed` (number): how fast\n  - `slow`: a value", ["demo-speed"]],
    [
      "# Options\n\n- `ui` (table)\n  - `edge` (table)\n    - `wide`: how far",
      ["demo-ui", "demo-ui.edge", "demo-ui.edge.wide"],
    ],
    ["# Options\n\n- `signs.text`\n  - Type: `string`", ["demo-signs.text"]],
    ["# Options\n\n- **speed** `number` How fast\n- **size** `integer` How big", ["demo-speed", "demo-size"]],
    [
      page(vim("let g:demo_heat = 1"), table("Option", "demo_heat", "demo_lid")),
      ["g:demo_heat", "g:demo_lid"],
    ],
    [page("# Options", list("`true`", "`init.lua`", "`vim.o.wrap`")), []],
    ["| Name | Use | optional / required |\n|-|-|-|\n| Clay | What runs | required |", []],
    ["| Plugin | Setup |\n|-|-|\n| lualine | `lualine = true` |", []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

describe("values and parameters are no names", () => {
  test.each([
    [table("Value", "`very_fast`"), []],
    [page("# Config", "It is one of:", list("`very_fast`", "`very_slow`")), []],
    [page("# Options", "Valid values are:", list("`left`", "`right`")), []],
    [page("# Config", "Its arguments:", list("`buf_id`", "`win_id`")), []],
    [page("# Config", "#### demo.open()", list("`max_size`", "`min_size`")), ["demo.open()"]],
    [page("# Config", "Parameters:", "- `opts` (table):\n  - `cwd`: where\n  - `env`: with what"), []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(page("# Use", markdown))).toEqual(tags.sort()),
  );
});

test.each([
  ["items", (names) => page("# Commands", list(...names))],
  ["rows", (names) => table("Command", ...names)],
  ["headings", (names) => page(...names.map((name) => `#### ${name}\n\nText.`))],
  ["paragraphs", (names) => page(...names.map((name) => `${name} does it.`))],
  ["lines of code", (names) => vim(names.join("\n").replaceAll("`", ""))],
])("all of many %s get tags, however long their names are", async (_, markdownOf) => {
  const names = Array.from({ length: 40 }, (_, index) => `:Cut${"t".repeat(index)}Off`);
  expect(await added(markdownOf(names.map((name) => `\`${name}\``)))).toEqual(
    names.map((name) => `demo-${name}`).sort(),
  );
});
