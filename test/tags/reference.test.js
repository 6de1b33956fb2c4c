/** The section at the end of the help for the names of long code blocks. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";
import { project } from "../support/project.js";

const filler = "  -- more\n\n".repeat(12);
/** Three options with comments make a block worth a reference. */
const usual = ["a1", "a2", "a3"].map((key) => `${key} = 1, -- One of three.\n\n`).join("");
const defaults = (fields, leadIn = "The defaults:") =>
  `# Setup\n\n${leadIn}\n\n\`\`\`lua\nrequire("demo").setup({\n${filler}${usual}${fields}\n})\n\`\`\`\n`;
const inVim = (code, heading = "Use") =>
  `# ${heading}\n\n\`\`\`vim\n${'" more\n\n'.repeat(12)}${code}\n\`\`\``;

/** The lines of the reference below its first sentence and the usual three entries, with one blank before each tag. */
async function entriesOf(markdown, options) {
  const [, entries] = (await bodyOf(markdown, options)).split(/, from [^|]*\|\S+\|:\n\n/);
  return entries
    ?.replace(/ +\*/g, " *")
    .replace(/^(a\d = 1 .*\n.*\n\n)+/, "")
    .split("\n");
}

test("an entry has the whole path, the default and both comments, and the block stays whole", async () => {
  const fields =
    "  heat = 900,\n  door = {\n    -- Minutes until it\n    -- opens.\n    wait = 5, -- At least `1`.\n  },";
  const body = await bodyOf(defaults(fields));
  expect(body).toContain(fields.replace(/^/gm, "    "));
  expect(body).toMatch(/2\. Reference +\*demo-reference\*\n\nOptions, from \|demo-setup\|:/);
  expect(await entriesOf(defaults(fields))).toEqual([
    "heat = 900 *demo-heat*",
    "",
    "door.wait = 5 *demo-door.wait*",
    "    Minutes until it opens.",
    "    At least `1`.",
  ]);
});

test("a comment keeps its list, and loses annotations and commented-out code", async () => {
  const comment =
    '---@type string\n-- One of:\n-- - slow\n-- - fast\n-- mode = "fast",\n-- old = {\n--   a,\n-- },';
  expect(await entriesOf(defaults(`${comment}\nmode = "slow",\nheat = 1,`))).toEqual([
    'mode = "slow" *demo-mode*',
    "    One of:",
    "    - slow",
    "    - fast",
    "",
    "heat = 1 *demo-heat*",
  ]);
});

test("samples and the rows of a table of keys get no entries", async () => {
  const fields = `heat = 1,
    pots = { { size = 1, -- Small.\n } },
    keys = {\n open = "o", -- Opens.\n ["<CR>"] = "go", -- Goes.\n },`;
  expect(await entriesOf(defaults(fields))).toEqual([
    "heat = 1 *demo-heat*",
    "",
    "pots = { ... } *demo-pots*",
    "    See |demo-setup|.",
    "",
    "keys = { ... } *demo-keys*",
    '    - `open = "o"`: Opens.',
    '    - `["<CR>"] = "go"`: Goes.',
  ]);
});

test("the mappings and variables of a long block have their line of code", async () => {
  const code = `" Fires it.\nnmap f <Plug>(demo-fire)\n\n" Cools it.\nnmap c <Plug>(demo-cool)\n
let g:demo_heat  = 9 " In cones.\nlet g:demo_gap = "  " " Between pots.`;
  expect((await entriesOf(inVim(code))).filter(Boolean)).toEqual([
    "nmap f <Plug>(demo-fire) *<Plug>(demo-fire)*",
    "    Fires it.",
    "nmap c <Plug>(demo-cool) *<Plug>(demo-cool)*",
    "    Cools it.",
    "let g:demo_heat = 9 *g:demo_heat*",
    "    In cones.",
    '`let g:demo_gap = "  "` *g:demo_gap*',
    "    Between pots.",
  ]);
});

test("a statement of several lines stands below its comment, and a comment on options is about each", async () => {
  const code = `" Window options\nlet g:demo_wide = 1\nlet g:demo_tall = 2\n\n" Hides the help\nlet g:demo_hide = 1\nlet g:demo_cache = 0\n
" One for each kind. For example:\nlet g:demo_kinds = {\n  \\ 'pot': 1,\n  \\ }`;
  expect((await entriesOf(inVim(code))).filter(Boolean)).toEqual([
    "let g:demo_wide = 1 *g:demo_wide*",
    "    Window options",
    "let g:demo_tall = 2 *g:demo_tall*",
    "    Window options",
    "let g:demo_hide = 1 *g:demo_hide*",
    "    Hides the help",
    "let g:demo_cache = 0 *g:demo_cache*",
    "g:demo_kinds *g:demo_kinds*",
    "    One for each kind.",
    ">vim",
    "    let g:demo_kinds = {",
    "      \\ 'pot': 1,",
    "      \\ }",
    "<",
  ]);
});

describe("a block with no comments", () => {
  const lets = (count) => Array.from({ length: count }, (_, index) => `let g:demo_n${index} = 1`).join("\n");

  test("is an index if it is long", async () => expect(await entriesOf(inVim(lets(8)))).toHaveLength(8));
  test("gets no entries if it is short", async () => expect(await entriesOf(inVim(lets(7)))).toBeUndefined());
  test("or if it is an example", async () =>
    expect(await entriesOf(inVim(lets(8), "My config"))).toBeUndefined());
});

test("the values of an example are not passed off as defaults", async () => {
  expect(await bodyOf(defaults("heat = 1,", "An example:"))).toContain(
    "Options, from the example in |demo-setup|:",
  );
});

test("a table has entries for all its keys if comments explain a good part, and else names the others", async () => {
  const fields =
    "door = {\nwide = 1, -- In cells.\ntall = 2,\n},\nlid = { -- Its top.\nb1 = 1, -- In cones.\nb2 = 1, b3 = 1, b4 = 1, b5 = 1, b6 = 1,\n},";
  expect((await entriesOf(defaults(fields))).filter(Boolean)).toEqual([
    "door.wide = 1 *demo-door.wide*",
    "    In cells.",
    "door.tall = 2 *demo-door.tall*",
    "lid = { ... } *demo-lid*",
    "    Its top.",
    "    Other keys: `b2`, `b3`, `b4`, `b5`, `b6`.",
    "    See |demo-setup|.",
    "lid.b1 = 1 *demo-lid.b1*",
    "    In cones.",
  ]);
});

test("a value that is too long for its term stands below it", async () => {
  const kinds = ["earthenware", "stoneware", "porcelain", "terracotta", "faience", "majolica"];
  expect(await entriesOf(defaults(`kinds = {\n${kinds.map((kind) => `"${kind}",\n`).join("")}},`))).toEqual([
    "kinds *demo-kinds*",
    ">lua",
    '    kinds = { "earthenware", "stoneware", "porcelain", "terracotta",',
    '      "faience", "majolica" }',
    "<",
  ]);
});

test("an entry links to a section that says more, and the list ends with the options that prose explains", async () => {
  const prose = "# Doors\n\nA cold kiln ignores `max_wait`.\n\n# More options\n\n- `lid_size`: how big it is";
  expect(await entriesOf(`${defaults("max_wait = 2, -- In minutes.\nlid_size = 1,")}\n${prose}`)).toEqual([
    "max_wait = 2 *demo-max_wait*",
    "    In minutes.",
    "    See |demo-doors|.",
    "",
    "Explained elsewhere: |demo-lid_size|.",
  ]);
});

test("a name that prose explains keeps its tag there, also by the end of its path", async () => {
  const markdown = `${defaults("heat = 1,\ndoor = {\nmax_wait = 5, -- Minutes.\n},")}\n## Options\n\n- \`max_wait\`: how long`;
  expect((await bodyOf(markdown)).match(/\*demo-\S*wait\*/g)).toEqual(["*demo-max_wait*"]);
});

test("a short block gets no reference", async () => {
  const body = await bodyOf(defaults("heat = 1, -- Cones.\nwait = 2, -- Minutes.").replace(filler, ""));
  expect([body.includes("*demo-heat* *demo-wait*"), body.includes("Reference")]).toEqual([true, false]);
});

test("the block that is called the defaults beats a longer example", async () => {
  const example =
    "# Mine\n\n```lua\nrequire('demo').setup({ a1 = 1, b2 = 1, c3 = 1, d4 = 1, e5 = 1, f6 = 1 })\n```";
  expect(await entriesOf(`${defaults("heat = 1,\nwait = 2,")}\n${example}`)).toEqual([
    "heat = 1 *demo-heat*",
    "wait = 2 *demo-wait*",
  ]);
});

test("the keys of a plugin manager's spec are no options", async () => {
  const spec = `# Options\n\nDefaults:\n\n\`\`\`lua\n{\n  event = "VeryLazy",\n  opts = {\n${filler}${usual}heat = 1,\nwait = 2,\n  },\n}\n\`\`\``;
  expect(await entriesOf(spec)).toEqual(["heat = 1 *demo-heat*", "wait = 2 *demo-wait*"]);
});

test("the author's own section keeps its name", async () => {
  const body = await bodyOf(`${defaults("heat = 1,\nwait = 2,")}\n# Reference\n\nText.`);
  expect(body.match(/^\d\. .*reference\*/gm).map((line) => line.replace(/ +\*/, " *"))).toEqual([
    "2. Reference *demo-reference*",
    "3. Quick reference *demo-quick-reference*",
  ]);
});

describe("with many pages", () => {
  const files = { "README.md": "# Start\n\nText.", "docs/kiln.md": defaults("heat = 1,\nwait = 2,") };
  const args = ["--each", "README.md", "docs", "--project-name", "demo"];

  test("each page has its own", async () => {
    const folder = project(files);
    await folder.run(args);
    expect(folder.read("doc/demo-kiln.txt")).toMatch(
      /\*demo-kiln-reference\*.*\|demo-kiln-setup\|.*\*demo-heat\*/s,
    );
  });

  test("the main page can turn it off, with the tags that need it", async () => {
    const folder = project({
      ...files,
      "README.md": `<!-- panvimdoc-config disable: [reference] -->\n${files["README.md"]}`,
    });
    await folder.run(args);
    expect(folder.read("doc/demo-kiln.txt")).not.toMatch(/Reference|\*demo-heat\*/);
  });
});

test("a help command in a comment is a link", async () => {
  expect(await entriesOf(defaults("heat = 1, -- See :h 'wrap' and |gq|.\nwait = 2,"))).toContain(
    "    See |'wrap'| and |gq|.",
  );
});

test("one name that a long example only uses makes no reference", async () => {
  const markdown = `# Use\n\n\`\`\`lua\n${filler}local list = vim.g.demo_list\n\`\`\``;
  expect(await entriesOf(markdown)).toBeUndefined();
});

test("a dead link in a comment gives no warning", async () => {
  const { messages } = await compileDemo(defaults("heat = 1, -- See :h demo-gone\nwait = 2,"));
  expect(messages).toEqual([]);
});

test("a table with no comment lists its keys, and a comment that opens it is its own", async () => {
  const fields =
    "door = { wide = 1, tall = 2 },\nlid = {\n-- Passed to the window.\nwrap = false,\nlist = true,\n},";
  expect(await entriesOf(defaults(fields))).toEqual([
    "door = { wide = 1, tall = 2 } *demo-door*",
    "",
    "lid = { wrap = false, list = true } *demo-lid*",
    "    Passed to the window.",
  ]);
  const body = "function(kiln) return kiln.door.width + kiln.wall.width end";
  expect(await entriesOf(defaults(`heat = 1,\ndoor = { wide = ${body}, tall = 2 },`))).toContain(
    "    Keys: `wide`, `tall`.",
  );
});

test.each([
  "-- Picks one.\n---@param id integer\n---@field size integer # How big, or nil to\n---   say that it is any.\npick = 1,",
  "-- These two are passed on as they are.\npick = 1, -- Picks one.",
])("a comment that is not about the option is left out of its entry: %j", async (field) => {
  expect((await entriesOf(defaults(`${field}\nheat = 1,`))).slice(0, 3)).toEqual([
    "pick = 1 *demo-pick*",
    "    Picks one.",
    "",
  ]);
});

test("a function in a long example has an entry if a comment or a mapping describes it", async () => {
  const code = `local demo = require("demo")\n${filler}
map("n", "<leader>f", demo.fire)\n
vim.keymap.set("n", "gc", function() demo.cool(2) end, { desc = "Cools it" })
if demo.is_hot() then
  demo.wait()
end
-- Opens the door.
demo.open(width)
demo.shut() -- Shuts the door.
demo.lock() -- Locks the door.`;
  expect((await entriesOf(`# Use\n\n\`\`\`lua\n${code}\n\`\`\``)).filter(Boolean)).toEqual([
    "demo.cool() *demo.cool()*",
    "    Cools it",
    "demo.open(width) *demo.open()*",
    "    Opens the door.",
    "demo.shut() *demo.shut()*",
    "    Shuts the door.",
    "demo.lock() *demo.lock()*",
    "    Locks the door.",
  ]);
});

test("a paragraph about an option of the defaults has its tag", async () => {
  const prose = "The `max_wait` option says how long the door stays shut after the kiln has cooled down.";
  const body = await bodyOf(`${defaults("heat = 1,\nmax_wait = 2, -- See below.")}\n${prose}`);
  expect(body).toMatch(/\*demo-max_wait\*\nThe `max_wait` option/);
});

test.each([
  ["-- Basic things\npick = 1,", []],
  ["pick = 1, -- map the <BS> key", ["map the <BS> key"]],
  ["---|string # A name.\n---Takes **all** of them\npick = 1,", ["Takes all of them"]],
  [
    "-- where it is kept\n-- on Unix, in the home folder\npick = 1,",
    ["where it is kept", "on Unix, in the home folder"],
  ],
  ["pick = { description = [[How many\n  to take]], default = 1 },", ["How many to take"]],
  ["pick = 1, -- or a function", ["Can also be a function"]],
  ["---@type number How many to take\npick = 1,", ["How many to take"]],
  ['---@type "one"|"all"\npick = 1,', ['Type: `"one"|"all"`']],
  [
    "-- Picks one.\n---@return integer The id, or nil\n---   for none.\npick = 1,",
    ["Picks one.", "@return integer The id, or nil for none."],
  ],
  [
    "-- One of:\n--   slow: takes all day\n--   fast: takes an hour\npick = 1,",
    ["One of:", "  slow: takes all day", "  fast: takes an hour"],
  ],
  [
    `-- - ${"word ".repeat(15)}\n--   and more\npick = 1,`,
    [`- ${"word ".repeat(13)}word`, "  word and more"],
  ],
  ["-- Shows the old ones.\n-- show_old = true,\n-- How many\npick = 1,", ["How many"]],
  ['---@type "one"|"all" How many to take\npick = 1,', ["How many to take", 'Type: `"one"|"all"`']],
  ['-- Set it to:\n-- { "pot" } for less work\npick = 1,', ["Set it to:", '`{ "pot" }` for less work']],
  ["-- Takes one of,\n--\n-- or none\npick = 1,", ["Takes one of,", "or none"]],
  ["first = 1, -- The start\n-- Takes precedence.\npick = 1, -- How many", ["The start"]],
  ["pick = 1, -- One of:\n-- few, many\nlast = 2, -- The end", ["One of:", "few, many"]],
  [
    `-- ${"word ".repeat(16)}\n-- Edge -> Border\npick = 1,`,
    [`${"word ".repeat(14)}word`, "word", "Edge -> Border"],
  ],
  ["-- Pick --\npick = 1,", []],
  ["-- pick: how many to take\npick = 1,", ["how many to take"]],
  ["pick = 1, -- How many, see |:help gq|", ["How many, see |gq|"]],
  ["-- Takes some.\n-- ```lua\n-- take them all\n-- ```\npick = 1,", ["Takes some."]],
  ["pick = 1, -- How many\n-- to take at once\nlast = 2, -- The end", ["How many"]],
  [
    `-- ${"word ".repeat(12)}in pots\n-- Must be even\npick = 1,`,
    [`${"word ".repeat(12)}in pots`, "Must be even"],
  ],
])("the comments of %j read as %j", async (field, lines) => {
  const entries = await entriesOf(defaults(`${field}\nheat = 1,`));
  const end = entries.findIndex((line, index) => index > 0 && !line.startsWith("    "));
  expect(entries.slice(1, end).map((line) => line.slice(4))).toEqual(lines);
});

test("a key that many rows have with one comment gets no entries", async () => {
  const rows = ["a", "b", "c", "d"].map((key) => `${key} = {\nshade = 1, -- for terminals\n},`).join("\n");
  expect((await entriesOf(defaults(`heat = 1,\nmarks = {\n${rows}\n},`))).join()).not.toContain("shade");
});

test("a comment's link to a tag that the plugin lacks is code", async () => {
  expect(await entriesOf(defaults("heat = 1, -- See |demo.gone|.\nwait = 2,"))).toContain(
    "    See `demo.gone`.",
  );
});

test("a comment that is all that a table holds is its own, and one does not end before a missing example", async () => {
  expect(await entriesOf(defaults("lids = {\n-- Which are used. For example:\n},\nheat = 1,"))).toContain(
    "    Which are used.",
  );
});

test("a short example that a comment announces stays with it", async () => {
  expect(
    await entriesOf(defaults('-- Which to take, for example:\n-- pick = { "pot" },\npick = {},')),
  ).toEqual([
    "pick = {} *demo-pick*",
    "    Which to take, for example:",
    "",
    ">lua",
    '    pick = { "pot" },',
    "<",
  ]);
});

test("a type's annotations explain the keys of the defaults", async () => {
  const types = "```lua\n---@class Config\n---@field heat? integer|nil The heat in cones\n```";
  expect(await entriesOf(`${defaults("heat = 1, -- e.g. 6")}\n${types}`)).toEqual([
    "heat = 1 *demo-heat*",
    "    The heat in cones",
    "    e.g. 6",
  ]);
});

test("a comment that follows a long value is that value's", async () => {
  const fields =
    "init = function() end,\n-- Function to initialize it\nwait = 1, -- In hours\n-- - %H: the hour";
  expect((await entriesOf(defaults(fields))).filter(Boolean)).toEqual([
    "init = function() end *demo-init*",
    "    Function to initialize it",
    "wait = 1 *demo-wait*",
    "    In hours",
    "    - %H: the hour",
  ]);
});

test("the rows of a table in plain text get no entries", async () => {
  const rows = [..."abcdefghi"].map((letter) => `:Demo${letter} | <Plug>(demo-${letter}) | :b${letter}`);
  expect(await entriesOf(inVim(rows.join("\n")))).toBeUndefined();
});

test("an example in the middle of a comment stays, since the text after it may speak of it", async () => {
  const entries = await entriesOf(
    defaults('-- Which to take\n-- pick = { "pot" },\n-- so only pots go\npick = {},'),
  );
  expect(entries.filter(Boolean).slice(1)).toEqual([
    "    Which to take",
    ">lua",
    '    pick = { "pot" },',
    "<",
    "    so only pots go",
  ]);
});

test("a reference that goes does not fail --strict, and the author's own section of that name does", async () => {
  const args = ["-o", "doc/demo.txt", "--strict"];
  const statuses = [];
  for (const readme of [defaults("heat = 1,"), "# Setup\n\nText.\n\n# Reference\n\nText."]) {
    const folder = project({ "README.md": readme });
    await folder.run(args);
    expect(folder.read("doc/demo.txt")).toContain("*demo-reference*");
    folder.write("README.md", "# Setup\n\nText.");
    statuses.push((await folder.run(args)).status);
  }
  expect(statuses).toEqual([0, 1]);
});
