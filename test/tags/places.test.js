/** Where `:help` lands for a name. */
import { describe, expect, test } from "vitest";
import { landing, list, lua, page, setup, vim } from "../support/tags.js";

const places = [
  ["#### :DemoOpen\n\nText.", ":DemoOpen ~"],
  ["- `:DemoOpen`: opens\n- `:Prune`: cuts", "- `:DemoOpen`: opens"],
  ["`:DemoOpen` opens it.", "`:DemoOpen` opens it."],
  [vim(":DemoOpen here"), ":DemoOpen here"],
  ["Try `:DemoOpen` first.", "Try `:DemoOpen` first."],
];

test.each(places.map(([markdown, line], index) => [markdown, line, places.slice(index + 1)]))(
  "%j beats each lesser place, though they stand above it",
  async (markdown, line, lesser) => {
    const sections = [...lesser.map(([text]) => text), markdown].map(
      (text, index) => `# Part ${index}\n\n${text}`,
    );
    expect(await landing(page(...sections), ":DemoOpen")).toBe(line);
  },
);

describe("of two like places, the first wins", () => {
  test.each([
    [
      ":DemoFire",
      page("Run `:DemoFire` now.", "A much longer sentence is about `:DemoFire` too."),
      "Run `:DemoFire` now.",
    ],
    ["demo-:Fire", "- `:Fire`: fires\n- `:Fire [heat]`: fires at a given heat", "- `:Fire`: fires"],
    [
      "demo-:Cut",
      page("# Commands", "- `:Cut`: cuts", "# Keys", "- `:Cut`: has a key of its own"),
      "- `:Cut`: cuts",
    ],
  ])("%s in %j lands on %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

describe("headings and entries", () => {
  test.each([
    [
      "g:demo_on",
      page("# Use", "Set `g:demo_on`.", "## A", "#### The `g:demo_on` variable", "On."),
      "The g:demo_on variable ~",
    ],
    [":DemoOpen", page("Try `:DemoOpen`.", "# Use", "## A", "#### DemoOpen", "Opens."), "DemoOpen ~"],
    [
      ":DemoStop",
      page("# Use", "## A", "#### DemoStop - Stop the job", vim(":DemoStop")),
      "DemoStop - Stop the job ~",
    ],
    [
      "demo-:Do",
      page("- `:Do` asks\n- `x`\n- `y`", "# Commands", list("`:Do list`", "`:Do edit`")),
      "- `:Do` asks",
    ],
    [
      "demo.fire()",
      page("# API", "- `fire` - Fires it.", lua('require("demo").fire()')),
      "- `fire` - Fires it.",
    ],
    [
      "demo.count()",
      page(lua('print(require("demo").count())'), "`count()` is quick."),
      "`count()` is quick.",
    ],
  ])("%s in %j lands on %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

describe("a block's tags stand above the short text that leads into it", () => {
  test.each([
    [
      "g:demo_lid",
      page("# Cover", vim("let g:demo_heat = 1"), "That heats it.", vim("let g:demo_lid = 1")),
      "let g:demo_lid = 1",
    ],
    ["g:demo_quiet", page("To be quiet:", vim("let g:demo_quiet = 1")), "To be quiet:"],
    ["g:demo_cut", page("Turn these off:", "```\ng:demo_cut\ng:demo_paste\n```"), "Turn these off:"],
    [
      "g:demo_lid",
      page(vim("let g:demo_heat = 1"), "Hot.", "Shuts it.", vim("let g:demo_lid = 1")),
      "Shuts it.",
    ],
    ["g:demo_lid", page("# Cover", "Shuts it.", "Default: 0", vim("let g:demo_lid = 1")), "Shuts it."],
    ["g:demo_lid", page("# Cover", "`:DemoGo` starts.", "Shuts it.", vim("let g:demo_lid = 1")), "Shuts it."],
    ["g:demo_lid", page("Long text. ".repeat(40), vim("let g:demo_lid = 1")), "let g:demo_lid = 1"],
  ])("%s in %j lands on %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

describe("a line that only uses a name is its last resort", () => {
  test.each([
    [":DemoLeft", page(vim("nmap a :DemoLeft<CR>"), "It has `:DemoLeft`."), "It has `:DemoLeft`."],
    [
      "demo.enter()",
      page(lua('map("x", require("demo").enter)'), lua('require("demo").enter(win)')),
      'require("demo").enter(win)',
    ],
    [
      "demo.fire()",
      page("# Install", lua('require("demo").fire()'), "# Use", "Call `demo.fire()`."),
      "Call `demo.fire()`.",
    ],
  ])("%s in %j lands on %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

describe("setup() stands with the options", () => {
  test.each([
    [
      "demo.setup()",
      page(lua('require("demo").setup()'), "The defaults:", setup("heat = 1, lid = 2")),
      "The defaults:",
    ],
    ["demo.setup()", page("# Install", lua('require("demo").setup()')), 'require("demo").setup()'],
  ])("%s in %j lands on %j", async (tag, markdown, line) => expect(await landing(markdown, tag)).toBe(line));
});

test("a list of one item that is an option's key explains the option", async () => {
  const markdown = page(setup("fire = {\n heat = 1, -- hot\n}"), "# More", "- `heat`", "How hot it gets.");
  expect(await landing(markdown, "demo-fire.heat")).toBe("- `heat`");
});

test("setup() does not stand at an example of one option", async () => {
  const defaults = lua("local defaults = { a = 1, b = 2, c = 3, d = 4 }");
  const markdown = page("# Options", "Call `require('demo').setup()`.", defaults, "# Tips", setup("a = 2"));
  expect(await landing(markdown, "demo.setup()")).toMatch(/^Call/);
});

test("paragraphs that start with plain words are no functions", async () => {
  const markdown = page("# Functions", "`port` may be nil.", "`host` is a string.");
  expect(await landing(markdown, "demo-port()")).toBeUndefined();
});

test("the word that several commands start with is no command", async () => {
  expect(await landing("All the `DemoPick` commands take a count.", ":DemoPick")).toBeUndefined();
});

test("the initials of a name with `vim` in it are a short form of it", async () => {
  const code = vim(["a", "b", "c", "d"].map((name) => `let g:vkt_${name} = 1`).join("\n"));
  expect(await landing(code, "g:vkt_c", { projectName: "vim-kiln-timer" })).toBe("let g:vkt_a = 1");
});
