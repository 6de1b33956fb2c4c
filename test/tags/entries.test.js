/** A short block has its tags above it, and a long one is followed by entries. */
import { describe, expect, test } from "vitest";
import { bodyOf } from "../support/help.js";
import { project } from "../support/project.js";
import { added, entriesOf, landing, linesOf, longSetup, lua, page, setup, vim } from "../support/tags.js";

const fields = "heat = 900,\ndoor = {\n  wait = 5, -- Minutes until it opens.\n},";
const keys = (count) => Array.from({ length: count }, (_, index) => `key${index} = ${index},`).join("\n");

test("the entries follow the block, which stays whole, and a name with no comment stands above it", async () => {
  const markdown = page(longSetup(fields), "The end.");
  expect(await bodyOf(markdown)).toContain(fields.replace(/^/gm, "    "));
  expect((await linesOf(markdown))[0]).toBe("*demo.setup()* *demo-heat*");
  expect(await entriesOf(markdown)).toEqual([
    "door.wait = 5 *demo-door.wait* *demo-door*",
    "Minutes until it opens.",
    "The end.",
  ]);
});

test.each([
  [18, 0],
  [19, 2],
])("a block of %i lines has the same tags, and %i lines below it", async (length, below) => {
  const markdown = setup("\n".repeat(length - 6) + fields);
  expect(await added(markdown)).toEqual(["demo-door", "demo-door.wait", "demo-heat", "demo.setup()"]);
  expect(await entriesOf(markdown)).toHaveLength(below);
});

test("once three lines of tags are full, a name with no comment gets one line with its value", async () => {
  const lines = await linesOf(setup(keys(30)));
  expect([lines.indexOf(">lua"), ...lines.slice(-2)]).toEqual([
    3,
    "key28 = 28 *demo-key28*",
    "key29 = 29 *demo-key29*",
  ]);
  expect(await added(setup(keys(30)))).toHaveLength(31);
});

test("without the rule reference there are no entries, and only the tags that have room", async () => {
  const [markdown, options] = [longSetup(`${fields}\n${keys(30)}`), { disable: ["reference"] }];
  const tags = await added(markdown, options);
  expect(await entriesOf(markdown, options)).toEqual([]);
  expect([tags.includes("demo-door.wait"), tags.includes("demo-key29")]).toEqual([true, false]);
});

test("with many pages, the entries are on the page of their block, and the main page can turn them off", async () => {
  const folder = project({ "README.md": "# Start", "docs/kiln.md": page("# Setup", longSetup(fields)) });
  const args = ["--each", "README.md", "docs", "--project-name", "demo"];
  await folder.run(args);
  expect(folder.read("doc/demo-kiln.txt")).toContain("door.wait = 5");
  folder.write("README.md", "<!-- panvimdoc-config disable: [reference] -->\n# Start");
  await folder.run(args);
  expect(folder.read("doc/demo-kiln.txt")).not.toContain("door.wait = 5");
});

describe("a value is whole, or is not shown", () => {
  test.each([
    ['"a -- b"', 'pick = "a -- b"'],
    ["{\n1,\n2,\n}", "pick = { 1, 2 }"],
    ["{ wide = 1, tall = {} }", "pick = { wide = 1, tall = {} }"],
    ["function()\nreturn 1\nend", "pick = function() return 1 end"],
    [`{ ${'"earthenware", '.repeat(6)}}`, "pick"],
  ])("%j is shown as %j", async (value, term) =>
    expect((await entriesOf(longSetup(`-- Takes some.\npick = ${value},`)))[0]).toBe(`${term} *demo-pick*`),
  );
});

describe("an option that prose explains has its tag there, and no entry", () => {
  test.each([
    ["## A\n\n#### door.wait\n\nText.", "door.wait ~"],
    ["- `door.wait`: how long", "- `door.wait`: how long"],
    ["- `wait`: how long", "- `wait`: how long"],
    ["`door.wait` is how long.", "`door.wait` is how long."],
  ])("%j", async (prose, line) => {
    const markdown = page("# Setup", longSetup(fields), prose);
    expect(await landing(markdown, "demo-door.wait")).toBe(line);
    expect(await bodyOf(markdown)).not.toContain("door.wait = 5");
  });

  test("but a heading over a picture explains nothing", async () => {
    const markdown = page(
      "# A",
      "## B",
      "#### door.wait",
      "![The door](a.png)",
      "# Setup",
      longSetup(fields),
    );
    expect(await landing(markdown, "demo-door.wait")).toBe("door.wait = 5");
  });
});

describe("the other names of a long block have their line", () => {
  test.each([
    ['" Fires it.\nnmap f <Plug>(demo-fire)', ["nmap f <Plug>(demo-fire) *<Plug>(demo-fire)*", "Fires it."]],
    ['let g:demo_heat  = 9 " In cones.', ["g:demo_heat = 9 *g:demo_heat*", "In cones."]],
    ['" The rim.\nhi link DemoRim Title', ["hi link DemoRim Title *hl-DemoRim*", "The rim."]],
    [":DemoFire [heat]   Fires it.", [":DemoFire [heat] *:DemoFire*", "Fires it."]],
    [
      '" One for each kind.\nlet g:demo_kinds = {\n  \\ "pot": 1,\n  \\ }',
      ["g:demo_kinds *g:demo_kinds*", "One for each kind."],
    ],
    ['" Window options\nlet g:demo_wide = 1\nlet g:demo_tall = 2', []],
    ['require("demo").shut() -- Shuts it.', ['require("demo").shut() *demo.shut()*', "Shuts it."], lua],
    [
      'map("gc", function() require("demo").cool(2) end, { desc = "Cools it" })',
      ["demo.cool() *demo.cool()*", "Cools it"],
      lua,
    ],
  ])("%j gives %j", async (code, lines, fenced = vim) =>
    expect(await entriesOf(fenced(`${code}\n${"\n".repeat(20)}x`))).toEqual(lines),
  );
});
