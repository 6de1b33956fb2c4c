/** Where `:help` lands: on the start of a name's explanation, or nowhere if the page only uses the name. */
import { describe, expect, test } from "vitest";
import { bodyOf } from "../support/help.js";

const lua = (code) => `\`\`\`lua\n${code}\n\`\`\``;
const vim = (code) => `\`\`\`vim\n${code}\n\`\`\``;
const page = (...blocks) => blocks.join("\n\n");

/** The first line of text at or below a tag, or undefined if the help lacks the tag. */
async function landing(markdown, tag, options) {
  const lines = (await bodyOf(markdown, options)).split("\n");
  const row = lines.findIndex((line) => line.split(/\s+/).includes(`*${tag}*`));
  const texts = lines.slice(row).map((line) =>
    line
      .replace(/\*\S+\*|^>\w*$/g, "")
      .replace(/\s+/g, " ")
      .trim(),
  );
  return row < 0 ? undefined : texts.find(Boolean);
}

describe("a name that is only used gets no tag", () => {
  test.each([
    ["demo.paths.home()", lua('local found = vim.fn.exists(require("demo.paths").home())')],
    [
      "demo.on()",
      lua(
        'local demo = require("demo")\nmake({\n  set = function()\n    demo.on()\n    demo.off()\n  end,\n})',
      ),
    ],
    ["demo#ready()", vim("imap <expr> x demo#ready() ? '<Plug>(demo-go)' : 'x'")],
    ["demo#install()", vim("Plug 'me/demo', { 'do': { -> demo#install() } }")],
    ["g:demo_kinds", vim('" All the kinds are in `:echo g:demo_kinds`.\nlet g:demo_kind = 1')],
    [":DemoPots", lua("-- :DemoPots\nlocal x = 1")],
    ["g:demo_icons.folder", vim("let g:demo_icons.folder = '+'")],
    [":DemoShut", "It has no commands like `:DemoOpen` and `:DemoShut`."],
    ["g:demo_nmae", "This uses the folder, overriding `g:demo_nmae`."],
    ["g:demo_old", page("**2017-09-23:**", "Changed the default of `g:demo_old`.")],
    ["demo-my_branch()", page("#### my_branch()", lua("local my_branch = function() end"))],
  ])("%s in %j", async (tag, markdown) =>
    expect(await landing(page("# Use", "Text.", markdown), tag)).toBeUndefined(),
  );
});

describe("a line that sets, maps or calls a name shows it", () => {
  test.each([
    ["g:demo_icons", vim("let g:demo_icons.folder = '+'")],
    ["<Plug>(demo-go)", vim("imap <expr> x demo#ready() ? '<Plug>(demo-go)' : 'x'")],
    [
      "demo.fire()",
      lua(
        'vim.keymap.set(\n  "n",\n  "<leader>f",\n  function() require("demo").fire() end\n)\nrequire("demo").cool()',
      ),
    ],
    ["demo.cool()", lua('  require("demo").fire()\n  require("demo").cool()')],
    ["demo.status()", lua('local line = {\n  function()\n    return require("demo").status()\n  end,\n}')],
  ])("%s in %j", async (tag, markdown) => expect(await landing(page("# Use", markdown), tag)).toBeDefined());
});

describe("a tag stands above the text that leads up to its name", () => {
  const call = lua('require("demo").fire()');
  test.each([
    [page("# Use", "It heats the kiln.", call), "It heats the kiln."],
    [page("# Use", "It heats the kiln.", "For example:", call), "It heats the kiln."],
    [page("# Use", "Heat it with", vim(":Demo heat"), "or", call), "Heat it with"],
    [page("# Fire", "It gets hot.", "Stand back.", "Then call `demo.fire()`."), "It gets hot."],
    [page("# Fire", "Set `g:demo_heat` first.", "Then call `demo.fire()`."), "Then call `demo.fire()`."],
    [page("# Use", "Text. ".repeat(150), "Then call `demo.fire()`."), "Then call `demo.fire()`."],
    [
      page("# Fire", "- It gets hot.\n- Stand back.", call, "Later, `demo.fire()` is faster."),
      "- It gets hot.",
    ],
  ])("%j lands on %j", async (markdown, line) => expect(await landing(markdown, "demo.fire()")).toBe(line));
});

describe("a name's own place beats its other places", () => {
  test.each([
    [
      ":DemoOpen",
      page("# Start", "Run `:DemoOpen` now.", "# Examples", vim(":DemoOpen -r x")),
      "Run `:DemoOpen` now.",
    ],
    [
      ":DemoOpen",
      page("# Start", "Try `:DemoOpen`.", "# Use", "## A", "#### DemoOpen", "Opens."),
      "DemoOpen ~",
    ],
    [
      ":DemoOpen",
      page("# Start", "Try `:DemoOpen`.", "# Opening", "Do it with `:DemoOpen`."),
      "Do it with `:DemoOpen`.",
    ],
    [
      "demo-:KLToggle",
      page("# Use", "- `KLToggle`: turns it on", vim("nmap k :KLToggle<cr>")),
      "- `KLToggle`: turns it on",
    ],
    ["demo-:CoolKiln", page("# Use", "The command `CoolKiln` cools."), "The command `CoolKiln` cools."],
    [
      "g:demo_lid",
      page(
        "# Use",
        vim("let g:demo_heat = 1"),
        "| Option | Use |\n|-|-|\n| demo_heat | Heats |\n| demo_lid | Shuts |",
      ),
      "demo_lid Shuts",
    ],
    [
      "nvim-demo.fire()",
      page("# Use", lua('require("nvim-demo").fire()'), "- `demo.fire()`: heats it"),
      "- `demo.fire()`: heats it",
    ],
  ])("%s in %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));

  test("in a table that is split, the part with the descriptions", async () => {
    const row = (name) =>
      `| ${name} | \`{event?:string,pattern?:string,group?:string}\` | ${"What it does. ".repeat(8)} | ${"other words ".repeat(4)} |`;
    const markdown = `| Option | Type | Description | Elsewhere |\n|-|-|-|-|\n${row("max_heat")}\n${row("lid_size")}`;
    const body = await bodyOf(markdown);
    expect(body.match(/^ +Option /gm).length).toBeGreaterThan(1);
    expect(await landing(markdown, "demo-max_heat")).toMatch(/^max_heat What it does/);
  });
});

describe("setup() stands with the options", () => {
  const install = page("# Install", lua('require("demo").setup()'));
  test.each([
    [
      page(install, "# Configuration", "The defaults:", lua('require("demo").setup({ a1 = 1, b2 = 2 })')),
      "The defaults:",
    ],
    [
      page(install, "# Configuration", "Pass a table to the setup function."),
      "Pass a table to the setup function.",
    ],
    [page(install, "# Configuration", lua("return { a1 = 1, b2 = 2 }")), undefined],
    [install, 'require("demo").setup()'],
  ])("%j lands on %j", async (markdown, line) => expect(await landing(markdown, "demo.setup()")).toBe(line));
});

describe("an option of the defaults", () => {
  const defaults = (comment) =>
    page(
      "# Setup",
      "The defaults:",
      lua(`require("demo").setup({\n  heat = 1,\n  keep_size = true,${comment}\n})`),
    );
  test.each([
    [page(defaults(""), "# Use", "Turn `keep_size` off to forget it."), "Turn `keep_size` off to forget it."],
    [page(defaults(" -- Remembers it."), "# Use", "Turn `keep_size` off to forget it."), "The defaults:"],
    [
      page(defaults(" -- Remembers it."), "# Keeping the size", "It stays.", lua("keep_size = false")),
      "It stays.",
    ],
    [
      page(defaults(""), "# Use", "## More", "#### max_lid and keep_size", "Text."),
      "max_lid and keep_size ~",
    ],
  ])("%j lands on %j", async (markdown, line) =>
    expect(await landing(markdown, "demo-keep_size")).toBe(line),
  );

  test("in a column of values, if the examples set it", async () => {
    const markdown = page(
      defaults(""),
      "| Value | Use |\n|-|-|\n| `heat` | Heats |\n| `keep_size` | Keeps |",
    );
    expect(await landing(markdown, "demo-heat")).toBe("heat Heats");
  });

  test("of an extension is inside the table of the plugin that it extends", async () => {
    const code =
      'require("telescope").setup({\n  extensions = {\n    kiln = { heat = 1, wait = 2 },\n  },\n})';
    const body = await bodyOf(page("# Setup", lua(code)), { projectName: "telescope-kiln" });
    expect([body.includes("*telescope-kiln-heat*"), body.includes("-extensions*")]).toEqual([true, false]);
  });
});

describe("a section that is about one name", () => {
  const set = vim("let g:demo_lid = 1");
  test.each([
    [page("# Use", "It stays open.", "That lets air in.", set), "It stays open."],
    [
      page("# Use", "It stays open.", "That lets air in.", set, "Set `g:demo_heat` too."),
      "That lets air in.",
    ],
    [
      page("# Use", "Start it.", vim("Demo"), "Then shut it with `g:demo_lid`."),
      "Then shut it with `g:demo_lid`.",
    ],
    [page("# Use", "<https://example.com/lid>", "Shut it:", set), "Shut it:"],
    [page("# Use", "- To shut the lid\n\n  `let g:demo_lid = 1`"), "- To shut the lid"],
  ])("%j lands on %j", async (markdown, line) => expect(await landing(markdown, "g:demo_lid")).toBe(line));

  const defaults = page(
    "# Setup",
    "The defaults:",
    lua('require("demo").setup({\n  heat = 1, -- In cones.\n  save_dir = "x", -- Where it goes.\n})'),
  );
  test.each([
    [
      "demo-save_dir",
      page(defaults, "**Session save location**", "To move it:", lua('{ save_dir = "y" }')),
      "To move it:",
    ],
    ["demo-heat", page(defaults, "# Heating", "To raise it:", lua("{ heat = 2 }")), "To raise it:"],
    [
      "demo-heat",
      page(defaults, "# Heat of a second kiln", "Do this:", lua("{ heat = 2 }")),
      "The defaults:",
    ],
  ])("%s in %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

test("of two lists, the one in the section on commands has all the tags", async () => {
  const markdown = page(
    "# Commands",
    "- `:DemoOpen`: opens\n- `:DemoShut`: shuts",
    "# Keys",
    "- `:DemoOpen`: has a key of its own, which turns the preview on and off\n- `:DemoShut`: has none",
  );
  expect(await landing(markdown, ":DemoOpen")).toBe("- - opens");
});

test.each([
  [
    "demo.split_cell()",
    page(
      lua('require("demo").setup()'),
      "# Full API",
      "- `go(n)`: goes\n- `run(x)`: runs\n- `split_cell`: splits",
    ),
  ],
  [":KilnUXMRU", "Run `:KilnUXMRU` first.", { projectName: "kilnux" }],
])("%s is found in %j", async (tag, markdown, options) =>
  expect(await landing(markdown, tag, options)).toBeDefined(),
);

test("a file that holds some values lists options", async () => {
  const markdown = page(
    "# Config",
    lua("x = { db_url = 1, db_path = 2 }"),
    "It may hold the following values:",
    "- `db_url`: where\n- `db_path`: what",
  );
  expect(await landing(markdown, "demo-db_url")).toBe("- `db_url`: where");
});

test('the plugin\'s name before the word "commands" is their stem', async () => {
  const markdown = page("# Use", "Arguments for the `DemoPick` commands follow.");
  expect(await landing(markdown, ":DemoPick", { projectName: "demo-pick" })).toBeUndefined();
});

describe("of the places that could be taken for its explanation, a name gets the right one", () => {
  test.each([
    [
      "demo-keep_size",
      page(
        "# Setup",
        lua('require("demo").setup({ heat = 1, keep_size = 2, lid = 3 })'),
        "- `heat`: hot (default)\n- `keep_size`: keeps it",
      ),
      "- `keep_size`: keeps it",
    ],
    ["g:demo_on", page("# Use", "Text.", "**Off by default**", vim("let g:demo_on = 0")), "Off by default ~"],
    [
      "demo.cool()",
      page("# Use", lua("x()"), "To cool it:", "> It takes a day.", lua('require("demo").cool()')),
      "To cool it:",
    ],
    [
      ":Demo",
      page(
        "# Use",
        "It is slow. The `:Demo` command helps.",
        vim("x"),
        "The `:Demo` command is undone later.",
      ),
      "It is slow. The `:Demo` command helps.",
    ],
    [
      "g:demo_prefer",
      page(
        "# Minimal example",
        "Put this in your vimrc:",
        vim("let g:demo_prefer = 1"),
        "# Preferred side",
        "If you like another:",
        vim("let g:demo_prefer = 2"),
      ),
      "If you like another:",
    ],
    [
      "g:krc_port",
      page("# Demo (KRC)", "Set `g:krc_port` or `g:krc_host`."),
      "Set `g:krc_port` or `g:krc_host`.",
    ],
    [
      "g:demo_lid",
      page(
        "# Use",
        "Some settings.",
        vim("let g:demo_heat = 1"),
        "This variable heats.",
        vim("let g:demo_lid = 1"),
        "This variable shuts.",
      ),
      "let g:demo_lid = 1",
    ],
    [
      ":DemoBoth",
      page("# Use", "`:DemoBoth!` takes them in reverse.", "# More", "`:DemoBoth` takes both."),
      "`:DemoBoth` takes both.",
    ],
    [
      "g:demo_lid",
      page("# Example", vim("let g:demo_lid = 1"), "# More", "Shut it with `g:demo_lid`."),
      "Shut it with `g:demo_lid`.",
    ],
    [
      "g:demo_lid",
      page("# Use", "See `g:demo_lid`.", "# Options", "Shut it with `g:demo_lid`."),
      "Shut it with `g:demo_lid`.",
    ],
    [
      "demo-:Do",
      page(
        "# Use",
        "- `:Do` will ask for a task\n- `x`\n- `y`",
        "# Other commands",
        "- `:Do list`: lists\n- `:Do edit`: edits",
      ),
      "- `:Do` will ask for a task",
    ],
    [
      "demo.movePot()",
      page(
        "# Use",
        lua('require("demo").firePot()'),
        "# Operations",
        "- `firePot`: fires\n- `movePot`: moves",
      ),
      "- `movePot`: moves",
    ],
    [
      ":DemoStop",
      page("# Use", "## A", "#### DemoStop - Stop the running job", vim(":DemoStop")),
      "DemoStop - Stop the running job ~",
    ],
    [
      "demo.open()",
      `# Use\n\n- ${"word ".repeat(20)}\n- Then ${"word ".repeat(15)}call \`demo.open()\`.`,
      `- Then${" word".repeat(14)}`,
    ],
    [
      "g:demo_date_format",
      page(
        "# Date format",
        "How dates look.",
        "- `%a`: the day\n- `%b`: the month",
        vim("let g:demo_date_format = 1"),
      ),
      "How dates look.",
    ],
    [
      "demo.enter()",
      page(
        "# Keys",
        lua('map("x", require("demo").enter)'),
        "# More",
        lua('---Enters it\nrequire("demo").enter(win)\nx()'),
      ),
      "---Enters it",
    ],
    ["g:demo_cut", page("# Use", "Turn these off:", "```\ng:demo_cut\ng:demo_paste\n```"), "Turn these off:"],
    [
      "demo-:Yanks",
      page("# Commands", "See them with the `:Yanks` command."),
      "See them with the `:Yanks` command.",
    ],
    [
      "demo-:GoImpl",
      page(
        "# Use",
        "- `:GoGet`: gets\n- `:GoMod`: mods\n- `:GoWork`: works",
        "To implement:",
        vim(":GoImpl x"),
      ),
      "To implement:",
    ],
    [
      "demo-:CCMake",
      page(
        "# Use",
        "- `:CCMake` opens it in a split window",
        "| Key | Command |\n|-|-|\n| `c` | `:CCMake` |\n| `t` | `:CTest` |",
      ),
      "- `:CCMake` opens it in a split window",
    ],
    [
      "demo-:Bw",
      page("# Commands", "Some handy commands:", "- `Bw[!]` - wipes it\n- `Bonly[!]` - wipes the rest"),
      "- `Bw[!]` - wipes it",
    ],
  ])("%s in %j lands on %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

describe("what only looks like a name that the page explains gets no tag", () => {
  test.each([
    ["demo-required", "| Name | Use | optional / required |\n|-|-|-|\n| `exe_path` | What runs | required |"],
    [
      "demo-csq",
      page("# Mappings", "With vim-surround, for example,", "- `csq` - changes it\n- `dsq` - deletes it"),
    ],
    [
      "demo-buf_filter",
      lua(
        '{\n  "you/sessions",\n  dependencies = { { "me/demo.nvim" } },\n  opts = { buf_filter = 1, extra = 2 },\n}',
      ),
    ],
    ["demo.save()", page("# Events", "For example:", lua('on(function()\n  require("demo").save()\nend)'))],
    [
      "demo-remote",
      page("# Setup", lua('require("demo").setup({\n  opts = { remote = 1, port = 2 },\n  keys = 1,\n})')),
    ],
    ["demo.MODE.split()", lua('local demo = require("demo")\nx({\n  ["ov"] = demo.MODE.split,\n})')],
    ["demo.hosts.hub()", lua('x({\n  ["example.com"] = require("demo.hosts").hub,\n})')],
    ["hl-DemoMine", lua('vim.api.nvim_set_hl(0, "DemoMine", {})\nshow({ "x", "DemoMine" })')],
    [":Demo-list-sort", "- `:Demo list sort:size`: by size\n- `:Demo list type:old`: old ones"],
    ["demo-config", page("# A", "# B", "## Telescope", "### Config", "Text.")],
    ["demo.some_func()", lua('require("demo").some_func()')],
    [
      "demo.play()",
      page(
        lua('require("demo").setup({ keys = { play = "Q" } })'),
        "| Function | Key |\n|-|-|\n| `play` | Q |",
      ),
    ],
    [
      "demo-date_format",
      page(
        "# Install",
        lua('{ "me/demo", opts = { date_format = 1, lid = 2 } }'),
        "# Dates",
        vim("let g:demo_date_format = 1"),
      ),
    ],
    ["g:demo_signs", page("# Requirements", "Vim 9, if you want `g:demo_signs`.")],
    [":Demo-add", page("# Commands", "Some examples:", vim(":Demo add\n:Demo cut\n:Demo send"))],
    ["g:demo_old", page("## Use", "Text.", "## Updates", "### 2021.3.23", "`g:demo_old` is provided.")],
    ["g:demo_old", page("## Use", "Text.", "## Major Change Log", "### Autumn", "`g:demo_old` is provided.")],
    [":DemoNorm", page("# Use", "This is how to define a custom `:DemoNorm` command.")],
    [
      "demo-left",
      page(
        "# Options",
        lua("x = { left = 1, right = 2 }"),
        "Valid values are:",
        "- `left`: before\n- `right`: after",
      ),
    ],
    [
      ":Demo-serve",
      page("# Command-line usage", "It does what `:Demo` does.", "- `serve`: serves\n- `stop`: stops"),
    ],
    [":DemoPart", page("# Use", "This differs from `:DemoPart` in speed.")],
    [
      "demo-command",
      page("# Use", vim("let g:demo#command = 1"), "# In Lua", lua('require("demo").setup({ command = 1 })')),
    ],
  ])("%s in %j", async (tag, markdown) => expect(await landing(markdown, tag)).toBeUndefined());
});
