/** The section at the end of the help for the names of long code blocks. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "./support/help.js";
import { project } from "./support/project.js";

const filler = "  -- more\n\n".repeat(12);
const defaults = (fields) =>
  `# Setup\n\nThe defaults:\n\n\`\`\`lua\nrequire("demo").setup({\n${filler}${fields}\n})\n\`\`\`\n`;

/** The lines of the reference below its first sentence, with one blank before each tag. */
async function entriesOf(markdown, options) {
  const [, entries] = (await bodyOf(markdown, options)).split(/, from \|\S+\|:\n\n/);
  return entries?.replace(/ +\*/g, " *").split("\n");
}

test("an entry has the whole path, the default and both comments, and the block stays whole", async () => {
  const fields =
    "  heat = 900,\n  door = {\n    -- Minutes until it\n    -- opens.\n    wait = 5, -- At least `1`.\n  },";
  const body = await bodyOf(defaults(fields));
  expect(body).toContain(fields.replace(/^/gm, "    "));
  expect(body).toMatch(/2\. Reference +\*demo-reference\*\n\nOptions, from \|demo-setup\|:/);
  expect(await entriesOf(defaults(fields))).toEqual([
    "heat = 900 *demo-heat*",
    "door = { ... } *demo-door*",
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
    "pots = { ... } *demo-pots*",
    "keys = { ... } *demo-keys*",
  ]);
});

test("the mappings and variables of a long block have their line of code", async () => {
  const code = `${'" more\n\n'.repeat(12)}" Fires it.\nnmap f <Plug>(demo-fire)\n\nlet g:demo_heat = 9 " In cones.`;
  expect(await entriesOf(`# Use\n\n\`\`\`vim\n${code}\n\`\`\``)).toEqual([
    "nmap f <Plug>(demo-fire) *<Plug>(demo-fire)*",
    "    Fires it.",
    "",
    "let g:demo_heat = 9 *g:demo_heat*",
    "    In cones.",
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
  const spec = `# Options\n\nDefaults:\n\n\`\`\`lua\n{\n  event = "VeryLazy",\n  opts = {\n${filler}heat = 1,\nwait = 2,\n  },\n}\n\`\`\``;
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
  expect(await entriesOf(defaults("heat = 1,\ndoor = { wide = { 1 }, tall = 2 },"))).toContain(
    "    Keys: `wide`, `tall`",
  );
});

test.each([
  "-- Picks one.\n---@return integer # The id, or nil to\n---   say that there is none.\npick = 1,",
  "-- These two are passed on as they are.\npick = 1, -- Picks one.",
])("a comment that is not about the option is left out of its entry: %j", async (field) => {
  expect((await entriesOf(defaults(`${field}\nheat = 1,`))).slice(0, 3)).toEqual([
    "pick = 1 *demo-pick*",
    "    Picks one.",
    "",
  ]);
});

test("a function in a long example has an entry if a line maps or describes it, and not if one only calls it", async () => {
  const code = `local demo = require("demo")\n${filler}
map("n", "<leader>f", demo.fire)
vim.keymap.set("n", "gc", function() demo.cool(2) end, { desc = "Cools it" })
if demo.is_hot() then
  demo.wait()
end
-- Opens the door.
demo.open(width)`;
  expect(await entriesOf(`# Use\n\n\`\`\`lua\n${code}\n\`\`\``)).toEqual([
    "demo.fire() *demo.fire()*",
    "    Mapped to `<leader>f` in the example.",
    "",
    "demo.cool() *demo.cool()*",
    "    Cools it (mapped to `gc`)",
    "",
    "demo.open(width) *demo.open()*",
    "    Opens the door.",
  ]);
});

test("many names with nothing to say share a line", async () => {
  const names = ["a", "b", "c", "d"].map((name) => `<Plug>(demo-${name})`);
  const entries = await entriesOf(
    `# Use\n\n\`\`\`vim\n${'" more\n\n'.repeat(12)}${names.join("\n")}\n\`\`\``,
  );
  expect(entries.slice(1).join(" ")).toBe(`\`${names.join("`, `")}\`: see |demo-use|.`);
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
  expect(entries.slice(1, end).map((line) => line.trim())).toEqual(lines);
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
