/** Which heading is the title, what level each other has, and what its tag is. */
import { describe, expect, test } from "vitest";
import { scanTags } from "../../src/vim/syntax.ts";
import { bodyOf, compileDemo } from "../support/help.js";

const page = (...headings) => headings.map((heading) => `${heading}\n\nText.\n\n`).join("");
const helpOf = async (markdown, options) =>
  String(await compileDemo(markdown, { autoTags: false, ...options }));
const contentsOf = async (markdown, options) =>
  (await helpOf(markdown, options)).match(/^(\d+\.| +-) .*?(?= +\|\S+\|$)/gm);
/** Less those of the file and of its contents. */
const tagsOf = async (markdown, options) =>
  scanTags(await helpOf(markdown, options))
    .map(({ name }) => name)
    .slice(2);

test("the short layout is the default, and shorttags: false gives panvimdoc's", async () => {
  const markdown = page("# demo.nvim", "## Install & use");
  expect([await contentsOf(markdown), await tagsOf(markdown)]).toEqual([
    ["1. Install & use"],
    ["demo-install-use"],
  ]);
  const long = { shortTags: false };
  expect([await contentsOf(markdown, long), await tagsOf(markdown, long)]).toEqual([
    ["1. demo.nvim", "  - Install & use"],
    ["demo-demo.nvim", "demo-demo.nvim-install-&-use"],
  ]);
});

test.each([true, false])("no rule changes the layout with shortTags %s", async (shortTags) => {
  const markdown = page("# demo.nvim", "## Install & use", "### By hand");
  expect(await helpOf(markdown, { shortTags, disable: ["old-tags", "badges"] })).toBe(
    await helpOf(markdown, { shortTags }),
  );
});

describe("the title", () => {
  test.each([
    "# demo",
    "## demo",
    "# 🌿 vim-demo",
    "# README - demo",
    "# demo.nvim: fires pots",
    "# kiln.nvim",
    '<h1 align="center">Fires your pots</h1>',
  ])("is %s, also among other H1s", async (title) => {
    expect(await contentsOf(page(title, "# Use"))).toEqual(["1. Use"]);
  });

  test.each([
    [
      ["# The Kiln", "## Use", "## Glaze"],
      ["1. Use", "2. Glaze"],
    ],
    [
      ["# The Kiln", "## Use"],
      ["1. The Kiln", "  - Use"],
    ],
    [
      ["# Intro", "## Use", "## Glaze", "# More"],
      ["1. Intro", "  - Use", "  - Glaze", "2. More"],
    ],
    [
      ["## Intro", "### Use", "### Glaze"],
      ["1. Intro", "  - Use", "  - Glaze"],
    ],
  ])("is another first heading only as the one H1 over two sections: %j", async (headings, contents) => {
    expect(await contentsOf(page(...headings))).toEqual(contents);
  });
});

test("a late H1 is one more section", async () => {
  expect(await contentsOf(page("# demo", "## Use", "### Keys", "## Glaze", "# Licence", "## Fonts"))).toEqual(
    ["1. Use", "  - Keys", "2. Glaze", "3. Licence", "  - Fonts"],
  );
});

describe("a heading's tag", () => {
  test.each([
    [{}, ["demo-use", "demo-api", "demo-calls"]],
    [{ dedupSubheadings: false }, ["demo-use", "demo-api", "demo-calls"]],
    [{ dedupSubheadings: true }, ["demo-use", "demo-api", "demo-api-calls"]],
    [{ shortTags: false }, ["demo-demo", "demo-demo-use", "demo-api", "demo-api-calls"]],
    [{ shortTags: false, dedupSubheadings: false }, ["demo-demo", "demo-use", "demo-api", "demo-calls"]],
  ])("with %j is among %j", async (options, tags) => {
    expect(await tagsOf(page("# demo", "## Use", "# API", "## Calls"), options)).toEqual(tags);
  });

  test.each([
    ["Use it with the mouse", "demo-use-it-with-the-mouse"],
    ["How to fire a pot in the rain", "demo-fire-pot-rain"],
    ["Choosing between electric furnaces and bonfires", "demo-between-electric-furnaces"],
    ["Troubleshooting temperature measurements", "demo-troubleshooting-temperature-measurements"],
  ])("for %j is %s", async (heading, tag) => {
    expect(await tagsOf(page("# demo", `## ${heading}`))).toEqual([tag]);
  });

  test.each([
    [
      ["## Setup (Vim)", "## Setup (Neovim)"],
      ["demo-setup", "demo-setup-neovim"],
    ],
    [
      ["## Use", "### Keys", "## Glaze", "### Keys"],
      ["demo-use", "demo-keys", "demo-glaze", "demo-glaze-keys"],
    ],
    [
      ["## Use", "### Keys", "## Keys"],
      ["demo-use", "demo-use-keys", "demo-keys"],
    ],
  ])("tells apart the like names in %j", async (headings, tags) => {
    expect(await tagsOf(page("# demo", ...headings))).toEqual(tags);
  });
});

test("docmapping takes the H4s as typed, though the other headings rise", async () => {
  const markdown = page("# demo", "## Use", "### Keys", "#### gZ{motion}", "##### Counts");
  expect([
    await contentsOf(markdown, { docMapping: true, tocDepth: 2 }),
    await tagsOf(markdown, { docMapping: true, tocDepth: 2 }),
  ]).toEqual([
    ["1. Use", "  - Keys"],
    ["demo-use", "demo-keys", "demo-gZ"],
  ]);
});

describe("entries", () => {
  const commands = (...headings) => page("# demo", "## Commands", ...headings);

  test("a run of names has indented text, keeps its tags, and is not in the contents", async () => {
    const markdown = commands("### `:DemoFire`", "#### Heat", "### `:DemoCool`", "### Other ways");
    expect(await contentsOf(markdown, { tocDepth: 2 })).toEqual(["1. Commands", "  - Other ways"]);
    const body = await bodyOf(markdown);
    expect(body).toMatch(/\*:DemoFire\*\n:DemoFire ~\n {4}Text\.\n\n.*^ {4}Heat ~\n\n {4}Text\./ims);
    expect(body).toMatch(/\*:DemoCool\*\n:DemoCool ~\n {4}Text\.\n+.*\*demo-other-ways\*\n\nText\.$/s);
  });

  test.each([
    ":DemoCool [time]",
    "g:demo_heat",
    "`<Plug>(demo-cool)`",
    "demo.cool(time)",
    "max_heat",
    "`gz`, `gZ`",
  ])("%s is only a name", async (name) =>
    expect(await contentsOf(commands("### `:DemoFire`", `### ${name}`))).toEqual(["1. Commands"]),
  );

  test.each(["Cooling", "The `:DemoCool` command"])("a name beside %j is no entry", async (other) => {
    expect(await contentsOf(commands("### `:DemoFire`", `### ${other}`))).toHaveLength(3);
  });

  test("a section is no entry", async () => {
    expect(await contentsOf(page("# demo", "## `fire()`", "## `cool()`"))).toEqual([
      "1. fire()",
      "2. cool()",
    ]);
  });

  test("a code block in an entry ends at the margin", async () => {
    const body = await bodyOf(commands("### `fire()`\n\n```lua\nfire()\n```", "### `cool()`"));
    expect(body).toMatch(/>lua\n +fire\(\)\n<\n/);
  });
});

test.each([
  [["heat", "max_heat", "min_heat"], []],
  [
    ["General notes", "max_heat", "min_heat"],
    ["demo-general-notes", "demo-max_heat", "demo-min_heat"],
  ],
])("of the subheadings %j, the contents list %j", async (names, listed) => {
  const markdown = `# demo\n\n## Use\n\nText.\n\n## Options\n\n${names.map((name) => `### ${name}\n\nText.`).join("\n\n")}`;
  const links = String(await compileDemo(markdown)).matchAll(/^ +- .*\|(\S+)\|$/gm);
  expect(Array.from(links, ([, tag]) => tag)).toEqual(listed);
});
