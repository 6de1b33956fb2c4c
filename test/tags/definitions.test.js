/** The table of examples for what defines a name. */
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { severityOf } from "../../src/support/messages.ts";
import { isEditorTag } from "../../src/vim/editor-tags.ts";
import { scanTags } from "../../src/vim/syntax.ts";
import editorTags from "../src/vim/editor-tags.json";
import { bodyOf, compileDemo } from "../support/help.js";
import { project } from "../support/project.js";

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

const lua = (code) => `\`\`\`lua\n${code}\n\`\`\``;
const vim = (code) => `\`\`\`vim\n${code}\n\`\`\``;

describe("a name that holds the plugin's is tagged wherever it stands", () => {
  test.each([
    ["Run `:DemoOpen` first, or :DemoShut.", [":DemoOpen", ":DemoShut"]],
    ["- Opens it: `<Plug>DemoOpen`", ["<Plug>DemoOpen"]],
    ["| Mode | Does |\n|-|-|\n| Ex | `:'<,'>DemoSort!` |", [":DemoSort"]],
    ["Change the highlight group `DemoEdge`.\n\nThe event `DemoDone` follows.", ["hl-DemoEdge", "DemoDone"]],
    [vim("let g:demo_a = 1\nlet g:other_b = 2\nhi link DemoEdge Title"), ["g:demo_a", "hl-DemoEdge"]],
    [vim("autocmd User DemoDone call demo#log#add()"), ["DemoDone", "demo#log#add()"]],
    [
      lua('local api = require("demo.api")\napi.open()\nmap("<cmd>DemoShut<cr>")'),
      ["demo.api.open()", ":DemoShut"],
    ],
    [
      vim("let g:dm_a = 1\nlet g:dm_b = 1\nlet g:dm_c = 1\nlet g:dm_d = 1"),
      ["g:dm_a", "g:dm_b", "g:dm_c", "g:dm_d"],
    ],
    ["## Roadmap\n\nLater `:DemoFly`.\n\n#### Walking\n\nUse `:DemoWalk`.", [":DemoWalk"]],
    [vim("command! DemoMine call DemoMine()\nfunction! DemoMine()\nendfunction\nnmap x :DemoMine<cr>"), []],
    ["Set `g:demo_{filetype}_on`, `g:airline#demo#on` or `:Demo*`.", []],
    ["## Changelog\n\n#### 1.0\n\n`:DemoOld` is gone.", []],
    [vim("let g:line_a = 1\nlet g:line_b = 1\nlet g:line_c = 1\nlet g:line_d = 1"), []],
    [vim("hi link demoKilnDoor Title"), ["hl-demoKilnDoor"]],
    [
      lua('vim.keymap.set("n", "gf", require("demo").fire)\nlocal heat = require("demo").heat'),
      ["demo.fire()"],
    ],
    ["## Upgrade tools\n\n- `:DemoLift`: lifts\n- `:DemoDrop`: drops", [":DemoLift", ":DemoDrop"]],
    ["## Upgrading\n\n- `:DemoLift`: removed\n- `:DemoDrop`: now `:DemoFall`", []],
    ["Use `:DemoGo<where>`, any :Demo.. command or `<Plug>(demo-mark[0-9])`.", []],
    [vim("let g:my_demo_list = []"), []],
    [lua('require("demo").setup()\nrequire("demo_git").setup()'), ["demo.setup()"]],
    ["A command is fired, called `DemoDone`.", ["DemoDone"]],
    ["```python\ndemo.run()\n```", []],
  ])("%j gives %j", async (markdown, tags) =>
    expect(await added(`# Use\n\n${markdown}\n\n# End`)).toEqual(tags),
  );
});

describe("other names are judged with their siblings", () => {
  test.each([
    ["# Config\n\n- `size`: how big\n- `max_rows`: how many", ["demo-size", "demo-max_rows"]],
    [
      "# Options\n\n- `window` (table): its looks\n  - `border`: its edge",
      ["demo-window", "demo-window.border"],
    ],
    [table("Command", "`Fold[!]`", "`[count]FoldMore`"), ["demo-:Fold", "demo-:FoldMore"]],
    [table("Event", "`User TeaReady`"), ["demo-TeaReady"]],
    ["# Mappings\n\n- `]c`: next\n- `{count}gz`: zap\n- `<C-x>`: cut", ["demo-]c", "demo-gz", "demo-<C-x>"]],
    [
      "- `:Demo add`: adds\n- `:Demo log show`: shows\n- `:Demo log clear`: clears",
      [":Demo", ":Demo-add", ":Demo-log-show", ":Demo-log-clear"],
    ],
    [
      `# Commands\n\n${vim(':Demo add " adds\n:Demo cut " cuts\n:Demo cut all')}`,
      [":Demo", ":Demo-add", ":Demo-cut", ":Demo-cut-all"],
    ],
    ['# API\n\nOn `require("demo.ui")`:\n\n- `open(opts)`: opens', ["demo.ui.open()"]],
    [
      `${lua('require("demo").setup()')}\n\n# Methods\n\n- \`close()\`: closes`,
      ["demo.setup()", "demo-close()"],
    ],
    [`# Colours\n\n${table("Key", "`fg`", "`bg0`")}`, []],
    ["# Config\n\nIt is one of:\n\n- `very_fast`: risky\n- `very_slow`: safe", []],
    ["# Config\n\nThe callback gets:\n\n- `buf_id`: the buffer\n- `win_id`: the window", []],
    [`# Config\n\n#### open(max_size)\n\n${table("Option", "`max_size`")}`, ["demo-open()"]],
    ["# Commands\n\n- `:Telescope demo`: lists\n- `:Lazy load demo`: loads", []],
    ["# Integrations\n\n- `:Trouble`: lists them", []],
    ["# Options\n\n- `true`: on\n- `init.lua`: the file\n- `vim.o.wrap`: Vim's", []],
    ["- `fun(path: string)`: a callback", []],
    ["# API\n\n## Calls\n\n#### `Demo.tag`\n\nIts options:\n\n- `buffer`: which", []],
    ["# Commands\n\n## Some commands\n\n#### DemoRun\n\n#### Settings", [":DemoRun"]],
    ["# Highlights and commands\n\nThe highlight groups:\n\n- `SignEdge`: an edge", ["demo-hl-SignEdge"]],
    [`# Config\n\n${lua("local opts = { noremap = true, silent = true }")}`, []],
    ["#### PowerShell\n\nThe command line must be quoted.", []],
    [
      "# Mappings\n\n- <kbd>g</kbd><kbd>k</kbd>: kiln\n- <kbd>g</kbd><kbd>z</kbd>: glaze",
      ["demo-gk", "demo-gz"],
    ],
    ["# Mappings\n\n- <kbd>Alt</kbd>+<kbd>k</kbd>: kiln\n- <kbd>Alt</kbd>+<kbd>z</kbd>: glaze", []],
    [
      `${lua('local pots = require("demo.pots")')}\n\n${table("Function", "`pots.turn`")}`,
      ["demo.pots.turn()"],
    ],
    [`# Plugins\n\n${table("Name", "GitSigns")}`, []],
    [table("Value", "`very_fast`"), []],
  ])("%j gives %j", async (markdown, tags) => expect(await added(`# Use\n\n${markdown}`)).toEqual(tags));
});

describe("the top-level keys of the fullest table of options are options", () => {
  test.each([
    [
      'require("demo").setup({ a1 = { inner = 1 }, --[[ no = 1 ]] b2 = "x = 1", c3 = function() local v = 1 end })',
      ["demo-a1", "demo-b2", "demo-c3", "demo.setup()"],
    ],
    ['{ "me/demo.nvim", dependencies = { "you/lib" }, opts = { a1 = 1, b2 = 2 } }', ["demo-a1", "demo-b2"]],
    [
      'require("demo").setup { a1 = 1, b2 = 1 }\nrequire("demo").setup { c3 = 1, d4 = 1, e5 = 1 }',
      ["demo.setup()", "demo-a1", "demo-b2", "demo-c3", "demo-d4", "demo-e5"],
    ],
    [
      'require("other").setup({ a1 = 1, b2 = 2 })\nlocal spec = { "you/other", opts = { c3 = 1, d4 = 1 } }',
      [],
    ],
  ])("%j gives %j", async (code, tags) => expect((await added(lua(code))).sort()).toEqual(tags.sort()));
});

describe("headings", () => {
  test.each([
    [
      "# A\n\n# B\n\n# Use\n\n## Tea\n\n### Tea pots\n\n### Notes\n\n### Notes\n\n#### Lids",
      ["demo-tea-pots"],
    ],
    [
      "<details><summary>With packer:</summary>\n\nText.\n\n</details>\n\n**Bold**\n\nText.",
      ["demo-with-packer"],
    ],
    ["# Questions {#faq}\n\n# Cutting {#:DemoCut}", ["demo-faq", ":DemoCut"]],
  ])("%j gives %j", async (markdown, tags) => expect(await added(markdown)).toEqual(tags));

  test.each([
    ["# demo.nvim\n\n## Usage", ["demo-usage"]],
    ["# demo\n\n## Usage", []],
  ])("in panvimdoc's layout, %j gives %j", async (markdown, tags) =>
    expect(await added(markdown, { shortTags: false })).toEqual(tags),
  );

  test("there the contents and links use the short tag, and the long one stays", async () => {
    const help = String(
      await compileDemo("# demo.nvim\n\nSee [Usage](#usage).\n\n## Usage", { shortTags: false }),
    );
    expect(help.match(/\S*usage\S*/g)).toEqual([
      "|demo-usage|",
      "|demo-usage|.",
      "*demo-usage*",
      "*demo-demo.nvim-usage*",
    ]);
  });
});

describe("a list shows its tags in one way", () => {
  const shape = async (items) =>
    (await bodyOf(items.map((item) => `- ${item}\n`).join(""))).replace(/ {2,}/g, "  ").trim().split("\n");
  const long = "word ".repeat(20).trim();

  test("the names are the tags", async () => {
    expect(await shape(["`:DemoA`: one", "`:DemoB {x}`: two"])).toEqual([
      "- *:DemoA* - one",
      "- *:DemoB* `{x}`: two",
    ]);
  });

  test("all stand at the margin", async () => {
    expect(await shape(["`:DemoA`: one", "`:Cut`: two"])).toEqual([
      "- `:DemoA`: one  *:DemoA*",
      "- `:Cut`: two  *demo-:Cut*",
    ]);
  });

  test("all are gathered above a short list", async () => {
    expect((await shape(["`:Add`: one", `\`:Cut\`: ${long}`])).slice(0, 2)).toEqual([
      "*demo-:Add* *demo-:Cut*",
      "- `:Add`: one",
    ]);
  });

  test("each has a line of its own in a long one", async () => {
    const lines = await shape([..."ABCDEFGHIJKL"].map((name) => `\`:Cutting${name}\`: ${long}`));
    expect(lines.slice(3, 5)).toEqual(["  *demo-:CuttingB*", expect.stringMatching(/^- `:CuttingB`/)]);
  });
});

test("the tags of a code block stand above the sentence that leads up to it", async () => {
  const body = await bodyOf(
    `To be quiet:\n\n${vim("let g:demo_quiet = 1\nlet g:demo_bell_is_rung_when_something_has_gone_wrong = 0")}`,
  );
  expect(body).toMatch(
    /\*g:demo_quiet\* \*g:demo_bell\w+\*\nTo be quiet:\n\n>vim\n {4}let g:demo_quiet = 1\n/,
  );
});

test.each([
  ["|demo.opne()|", 'no tag "demo.opne()"; did you mean "demo.open()"?'],
  ["`:h :DemoShot`", 'no tag ":DemoShot"; did you mean ":DemoShut"?'],
  ["`:h demo.open`, |:DemoSh|, |'demo'| and |other-demo|", undefined],
])("the typed link %s warns of %s", async (link, reason) => {
  const { messages } = await compileDemo(`# Use\n\nCall \`demo.open()\` or \`:DemoShut\`.\n\nSee ${link}.`);
  expect(messages.map((message) => message.reason)).toEqual(reason ? [`this help defines ${reason}`] : []);
});

test("--list-tags names each tag's line and rule, less those of notags, and writes nothing", async () => {
  const readme = "# Use {doc=mine}\n\nRun `:DemoA`, `:DemoB` or\n`:DemoC`.\n\nSet `g:demo_a`.\n";
  const folder = project({ "README.md": readme });
  const { stdout } = await folder.run([
    "-o",
    "doc/demo.txt",
    "--list-tags",
    "--skip-tag",
    ":DemoB",
    "--skip-tag",
    "g:*",
  ]);
  expect(stdout.split("\n")).toEqual([
    "README.md:1: demo.txt (title)",
    "README.md:1: demo (project, automatic)",
    "README.md:1: demo-table-of-contents (contents)",
    "README.md:1: demo-use (heading)",
    "README.md:1: mine (named)",
    "README.md:3: :DemoA (command, automatic)",
    "README.md:4: :DemoC (command, automatic)",
    "",
  ]);
  expect(() => folder.read("doc/demo.txt")).toThrow();
});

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

test("stars in a title that becomes the description make no tag", async () => {
  expect(await tagsOf("# Match \\*any\\* file\n\n## Use\n\n## Keys")).not.toContain("any");
});

test("every name in the editors' list is found, and no other", () => {
  const names = editorTags.split(" ");
  expect(names.filter((name) => !isEditorTag(name) || isEditorTag(`${name}é`))).toEqual([]);
});

test("a name that holds the last word of the plugin's is the plugin's", async () => {
  const tags = await tagsOf("Run `:StripWhitespace` or `:Other`.", { projectName: "better-whitespace" });
  expect(tags.slice(2)).toEqual(["better-whitespace-:StripWhitespace"]);
});

test("a function from a doc comment gets no second tag, nor do the names in its text", async () => {
  const source =
    "---@mod demo Demo\nlocal M = {}\n---Opens, as `demo.other()` does.\nfunction M.open() end\nreturn M\n";
  const markdown = "Call `demo.open()`.\n\n::api{file=a.lua dialect=vimcats prefix=mod}";
  expect(await added(markdown, { files: { "a.lua": source } })).toEqual([]);
});

describe("the plugin's name is also what its code goes by", () => {
  const options = { projectName: "vim-kiln-tools" };
  const variables = vim("let g:kiln_heat = 1\nlet g:kiln_door = 2");

  test("a word of the project's name that its variables share", async () => {
    expect(await added(variables, options)).toEqual([
      "vim-kiln-tools",
      "kiln-tools",
      "g:kiln_heat",
      "g:kiln_door",
    ]);
  });

  test("the module that the reader sets up", async () => {
    expect(await added(lua('require("kiln").setup()'), options)).toContain("kiln.setup()");
  });

  test("but not if that is another plugin, which the README links to", async () => {
    const markdown = `Needs [kiln](https://github.com/example/vim-kiln).\n\n${variables}`;
    expect(await added(markdown, options)).toEqual(["vim-kiln-tools", "kiln-tools"]);
  });
});

test("a name's own heading beats a long mention", async () => {
  const body = await bodyOf(
    `- ${"Text. ".repeat(30)}Set \`g:demo_on\`.\n\n#### The \`g:demo_on\` variable\n\nOn.`,
  );
  expect(body).toMatch(/The g:demo_on variable .*\*g:demo_on\*/);
});

test("a tag stays below the text of the entry before it", async () => {
  const body = await bodyOf(`# A\n\n${vim("let g:demo_a = 1")}\n\nTurns it on\n\n${vim("let g:demo_b = 1")}`);
  expect(body).toMatch(/Turns it on\n\n +\*g:demo_b\*\n>vim/);
});

test("a long table of one-line rows is not cut up by its tags", async () => {
  const rows = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map(
    (letter) => `| Demo${letter}ash | ${"word ".repeat(11)}|`,
  );
  const body = await bodyOf(`| Highlight group | Use |\n|-|-|\n${rows.join("\n")}`);
  const shape = body.split("\n").map((line) => (line.endsWith("*") ? "t" : line ? "r" : " "));
  expect(shape.join("")).toMatch(/^rr(tr){26}$/);
});

describe("names that are explained", () => {
  const tagsIn = async (markdown, projectName = "demo") =>
    (await bodyOf(markdown, { projectName })).match(/(?<=\*)[^\s*]+(?=\*)/g);
  const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
  const setting = (name) => `To change it, put this in your vimrc:\n\n${fenced("vim", `let g:${name} = 1`)}`;

  test.each([
    ["# Use\n\n- `DemoRun` - runs\n- `DemoStop` - stops\n\nTry `:DemoRun`.", ":DemoStop"],
    ["# Commands\n\n## Build\n\n- `DemoBuildAll` - builds\n- `DemoBuildOne` - builds one", ":DemoBuildOne"],
    [
      `# Events\n\n- \`KilnLit\`: at the start\n- \`KilnCold\`: at the end\n\n${fenced("vim", "au User KilnLit echo")}`,
      "demo-KilnCold",
    ],
    ["# API\n\n| Function Name | Use |\n|-|-|\n| `fire_up` | Fires |\n| `cool` | Cools |", "demo-fire_up()"],
    ["Run `:Demo` or `:DemoLog`.\n\nThe sub-commands:\n\n- `fire`: fires\n- `cool`: cools", ":Demo-fire"],
    ["# Keys\n\n| Key | Use |\n|-|-|\n| `<A-c>/c` | Creates |\n| `<A-d>/d` | Deletes |", "demo-<A-c>"],
    ["# Use\n\nSet `g:nvimdemo_heat` first.", "g:nvimdemo_heat"],
    ["# Commands\n\n- `Browse <url>`: opens it", "demo-:Browse"],
    ["# Use\n\nSet `g:demoprg` first.", "demo-g:demoprg"],
    ["# Use\n\n## Migrating\n\nFor old pots, use the `:DemoMigrate` command.", ":DemoMigrate"],
    ["# Hooks\n\n### KilnLit\n\nThis event is raised at the start.", "demo-KilnLit"],
    ["# Use\n\n## `KilnRun`\n\nThis command runs it.\n\n## `speed`\n\n## `lid_size`", "demo-:KilnRun"],
    ['# API\n\n`require("demo").is_hot` is a boolean.', "demo.is_hot"],
    [`# Use\n\n${fenced("lua", 'require("demo").setup({ max_heat = 1 })')}`, "demo-max_heat"],
    [`# Options\n\n${["demo_a", "demo_b", "demo_c", "max_heat"].map(setting).join("")}`, "demo-g:max_heat"],
  ])("%j has %s", async (markdown, tag) => expect(await tagsIn(markdown)).toContain(tag));

  test.each([
    ["Options are named like `g:demo_OPTION_NAME`.", "g:demo_OPTION_NAME"],
    ["Map the <Plug>Demo_? targets.", "<Plug>Demo_"],
    [
      `## Options\n\n${fenced("lua", "{\n  heat = 1,\n  lids = { { opts = { wide = 1, tall = 2 } } },\n}")}`,
      "demo-wide",
    ],
    [fenced("vim", "inoremap <BS> <C-R>=DemoDelete()<CR>"), "DemoDelete()"],
    [
      fenced(
        "lua",
        'require("demo").setup({ heat = 1, lids = {\nmine = { -- custom lid\nwide = 1, -- in cm\n} } })',
      ),
      "demo-lids.mine.wide",
    ],
    ["Run `:DemoMakeXXX` for any kind.", ":DemoMakeXXX"],
    [fenced("vim", "let g:demo_keys.f = {}"), "g:demo_keys.f"],
    [fenced("lua", 'hook(function()\n  require("demo.inner").poke()\nend)'), "demo.inner.poke()"],
  ])("%j has no %s", async (text, tag) => expect(await tagsIn(`# Use\n\n${text}`)).not.toContain(tag));

  test("a command that shares a word with the plugin's name is its own, unless it is a picker's", async () => {
    const tags = await tagsIn("# Use\n\nRun `:RemoveToc` or `:Telescope`.", "telescope-toc");
    expect(tags.filter((tag) => tag.includes(":"))).toEqual(["telescope-toc-:RemoveToc"]);
  });

  test("a sentence shortly before the code has the tag", async () => {
    const body = await bodyOf(`# Use\n\nWith \`g:demo_off\` it starts cold.\n\n${setting("demo_off")}`);
    expect(body).toMatch(/\*g:demo_off\*\nWith /);
  });

  test("a sentence beats a mapping, and a mapping beats a note", async () => {
    const mapped = `# Keys\n\n${fenced("vim", "nmap a :DemoLeft<CR>\nnmap b :DemoRight<CR>")}`;
    const body = await bodyOf(`# Use\n\nIt has \`:DemoLeft\`.\n\nNote: \`:DemoRight\` is slow.\n\n${mapped}`);
    expect(body).toMatch(/\*:DemoLeft\*\nIt has.*\*:DemoRight\*\n>vim/s);
  });

  test("where text and code take turns, each tag stands above its text", async () => {
    const turn = (name) => `It turns the ${name} off.\n\n${fenced("vim", `let g:demo_${name} = 0`)}`;
    const body = await bodyOf(`# Use\n\n${turn("fan")}${turn("lamp")}`);
    expect(body).toMatch(/\*g:demo_fan\*\nIt turns the fan.*\*g:demo_lamp\*\nIt turns the lamp/s);
  });

  test("the repository's name is the plugin's too", async () => {
    const body = await bodyOf("Run `:KilnWatch`.", { repoUrl: "https://github.com/me/kiln-watch.nvim" });
    expect(body).toContain("*demo-:KilnWatch*");
  });

  test("an item has the tag of the call under it", async () => {
    const body = await bodyOf(
      `# API\n\n- \`fire\` - Fires the kiln.\n\n${fenced("lua", 'require("demo").fire()')}`,
    );
    expect(body).toMatch(/Fires the kiln\. +\*demo\.fire\(\)\*/);
  });
});

test("a named tag that hides one of the editor's gets a notice", async () => {
  const { messages } = await compileDemo("# Keys {doc=gq}\n\nPress :vim-tag[g~] here.");
  expect(messages.map((message) => `${severityOf(message)}: ${message.reason}`)).toEqual([
    expect.stringMatching(/^notice: .* "gq"/),
    expect.stringMatching(/^notice: .* "g~"/),
  ]);
});

test("the project's tag yields to the editor's", async () => {
  expect(await tagsOf("# Use", { projectName: "spell" })).not.toContain("spell");
});
