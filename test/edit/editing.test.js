/** What an editor would mend before shipping a help file, by kind. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const plain = { autoTags: false };
const helpOf = async (markdown, options) => String(await compileDemo(markdown, { ...plain, ...options }));
const contentsOf = async (markdown, options) =>
  (await helpOf(markdown, options)).match(/(?<= \|)\S+(?=\|$)/gm);

describe("meaning is kept", () => {
  test.each([
    ["Type `:h marks`, or see `:h marks`.", "Type `:help` |marks|, or see |marks|."],
    ["See [`:h mark`](https://neovim.io/doc/user/motion.html).", "See |mark|."],
    ["In a 'popup window' now.", "In a 'popup\u00a0window' now."],
    ["_With a manager:_ it is _very_ easy.", "With a manager: it is _very_ easy."],
    ["Take`this` and g:`name`.", "Take `this` and g:name."],
    ["It is `sort()`'ed.", "It is `sort()`-ed."],
    ["Parted by ` | ` or `> `.", 'Parted by `" | "` or `"> "`.'],
    ["Press `Ctrl+\\`` now.", 'Press "Ctrl+`" now.'],
    [
      "Edit [config](lua/config.lua), [LICENSE](LICENSE.md) or [doc/](doc).",
      "Edit config (lua/config.lua), LICENSE.md or doc/.",
    ],
    [
      "Read <https://neovim.io/doc/user/> or `:h {subject}`.",
      "Read <https://neovim.io/doc/user/> or `:h {subject}`.",
    ],
    ["<!-- panvimdoc-include-comment get(): |List| ~ -->", "get(): List ~"],
    ["<details><summary>Parts</summary>\n- One\n  - Two\n\n</details>", "Parts ~\n\n- One\n  - Two"],
    ["```{#one .lua}\nx = 1\n```", ">lua\n    x = 1\n<"],
    ["```lua\nx = 1 -- a *big* one\n```", ">lua\n    x = 1 -- a *big*\u00a0one\n<"],
    ['```lua\nx = "-- a *big* one"\n```', '>\n    x = "-- a *big* one"\n<'],
  ])("%j", async (markdown, help) => expect(await bodyOf(markdown, plain)).toBe(help));

  test.each([
    ["| A | B |\n|-|-|\n| x\\\\|y | z |", "x|y   z"],
    ["| A | B |\n|-|-|\n| x | y | z |", "x   y | z"],
    ["| A | B |\n|---+---|\n| x | y |", "x   y"],
    ["| A |\n|-|\n| `,` or `.` |", "`,` or `.`"],
  ])("the table %j", async (markdown, row) =>
    expect((await bodyOf(markdown, plain)).split("\n").at(-1).trim()).toBe(row),
  );

  test("a table whose rows continue each other is not split", async () => {
    const [name, type] = ["n".repeat(30), "t".repeat(44)];
    const body = await bodyOf(
      `| A | B | C |\n|-|-|-|\n| ${name} | ${type} | ${type} |\n| | on | lit |\n| | off | dark |`,
    );
    expect(body).toMatch(/B: on\n +C: lit\n +B: off\n +C: dark$/);
  });

  test("a dash that must start a line is no bullet", async () => {
    expect(await bodyOf(`<https://example.com/${"a".repeat(70)}> - the page`)).toMatch(/>\n-- the page$/);
  });
});

describe("structure", () => {
  const sections = (marks) => ["One", "Two", "Three"].map((name) => `${marks} ${name}\n\nText.\n\n`).join("");
  const all = ["demo-demo", "demo-one", "demo-two", "demo-three"];

  test.each([
    [`## demo\n\n${sections("###")}`, {}, all],
    [`# demo\n\n${sections("####")}`, {}, all],
    [`# demo\n\n## Use\n\n${sections("###")}`, {}, all.toSpliced(1, 0, "demo-demo-use")],
    [`# demo\n\n## Use\n\n${sections("###")}`, { tocDepth: 2 }, ["demo-demo", "demo-demo-use"]],
  ])("in panvimdoc's layout, the contents of %j with %j", async (markdown, options, tags) =>
    expect(await contentsOf(markdown, { shortTags: false, ...options })).toEqual(tags),
  );

  test("case is decided once for each level", async () => {
    const help = await helpOf(
      "# demo\n\n# A\n\n## B\n\n### With lazy.nvim\n\n### With packer\n\n## C\n\n### By hand",
    );
    expect(help.match(/^.* ~$/gm)).toEqual(["With lazy.nvim ~", "With packer ~", "By hand ~"]);
  });

  test.each([
    ["**[Plug](https://example.com)**\n\nText.", "Plug ~\n\n<https://example.com>\n\nText."],
    ["**You will have to**\n\n- wait", "You will have to\n\n- wait"],
    ["<details><summary>Click to expand</summary>\n\nText.\n\n</details>", "Text."],
    ["<details><summary>Show the code...</summary>\n\nText.\n\n</details>", "Text."],
    [
      "<details><summary>Click&nbsp;to see\nthe defaults</summary>\n\nText.\n\n</details>",
      "Defaults ~\n\nText.",
    ],
    ["<details><summary>Keys (click to open)</summary>\n\nText.\n\n</details>", "Keys ~\n\nText."],
    ["<details><summary>Click to focus</summary>\n\nText.\n\n</details>", "Click to focus ~\n\nText."],
    ["<details><summary>点击展开配置</summary>\n\nText.\n\n</details>", "点击展开配置 ~\n\nText."],
    ["<details><summary>Show marks</summary>\n\nText.\n\n</details>", "Show marks ~\n\nText."],
  ])("the label of %j", async (markdown, help) => expect(await bodyOf(markdown, plain)).toBe(help));

  test("a summary and a heading that say the same are one", async () => {
    const help = await helpOf("# A\n\n<details><summary>Keys</summary>\n\n#### Keys\n\nText.\n\n</details>");
    expect(help.match(/Keys/g)).toEqual(["Keys"]);
  });

  test("a heading that is a command and a sentence is an entry", async () => {
    expect(await helpOf("# A\n\n#### `:Go {dir}` Goes to a folder.")).toContain(
      ":Go {dir} ~\n\nGoes to a folder.",
    );
  });

  test("contents by hand go under any label, and what leads elsewhere stays", async () => {
    const links = "- [One](#one)\n- [Two](#two)\n- [Three](#three)\n- [Wiki](https://example.com)";
    const help = await helpOf(`# demo\n\n## Find your way\n\n${links}\n\n${sections("##")}`);
    expect(help.match(/\S*(way|three|example)\S*/gi)).toEqual([
      "Three",
      "|demo-three|",
      "<https://example.com>",
      "Three",
      "*demo-three*",
    ]);
  });

  test("a long list of single words runs in columns", async () => {
    const body = await bodyOf([..."abcdefghijkl"].map((letter) => `- ${letter.repeat(14)}\n`).join(""));
    expect(body.split("\n").map((line) => line.match(/\b\w/g).join(""))).toEqual(["adgj", "behk", "cfil"]);
  });

  test("a long table is not spaced out for a few rows", async () => {
    const rows = Array.from({ length: 20 }, (_, row) => `| a | ${"word ".repeat(row < 5 ? 20 : 1)} |`);
    expect(await bodyOf(`| A | B |\n|-|-|\n${rows.join("\n")}`)).not.toContain("\n\n");
  });
});

test("demojify takes the arrows that are icons, and spells one between words", async () => {
  expect(await bodyOf(":arrow_up: Old :arrow_right: new → newer", { demojify: true })).toBe(
    "Old -> new → newer",
  );
});

test("a link to the plugin's own README on GitHub is a link in the help", async () => {
  const links = "[A](https://github.com/me/demo.nvim#use) and [B](https://github.com/me/other#use)";
  expect(await helpOf(`${links}\n\n# Use`)).toContain("A |demo-use| and B <https://github.com/me/other#use>");
});

test("an H1 over contents by hand is not shown, and its H2s are the sections", async () => {
  const markdown = "# demo\n\n# Contents\n\n- [One](#one)\n- [Two](#two)\n\n## One\n\n## Two";
  expect((await helpOf(markdown)).match(/^\d\. \w+(?= +\*)/gm)).toEqual(["1. One", "2. Two"]);
});

test("code in a sentence of the last column keeps its backticks", async () => {
  expect(await bodyOf("| A | B |\n|-|-|\n| `x` | set to `make` |", plain)).toMatch(/ x +set to `make`$/);
});

describe("emoji", () => {
  test.each([
    ["# 🚀 Launch\n\nGo 🚀", "1. Launch *demo-launch*\n\nGo 🚀"],
    ["# Launch :rocket:\n\nGo :rocket:", "1. Launch *demo-launch*\n\nGo 🚀"],
    ["**🚀 Launch**\n\nGo.", "Launch ~\n\nGo."],
    ["# 🚀\n\nGo.", "1. 🚀 "],
  ])("demojifyheadings makes %j into %j", async (markdown, help) => {
    expect((await bodyOf(markdown, { demojifyHeadings: true })).replace(/ +/g, " ")).toContain(help);
  });

  test.each([
    ["✅", "✅"],
    [":x: on clay", "❌ on clay"],
    ["🌱 on clay", "on clay"],
  ])("demojify makes the cell %j into %j", async (cell, shown) => {
    const body = await bodyOf(`| Tool | Digs |\n|-|-|\n| spade | ${cell} |`, { demojify: true });
    expect(body.split(/spade +/)[1]).toBe(shown);
  });
});

test.each([
  ["- Dig.\n\n> Not in frost.", "- Dig.\n\nNot in frost."],
  ["Dig.\n\n> Not in frost.", "Dig.\n\n  Not in frost."],
])("the quote in %j is not taken for a part of an item", async (markdown, help) => {
  expect(await bodyOf(markdown)).toBe(help);
});

test("a heading over nothing but footnotes gives way to the notes", async () => {
  const body = await bodyOf("# Use\n\nDig.[^1]\n\n# Sources\n\n[^1]: An almanac.");
  expect(body.match(/^\d\. \w+|.*almanac/gm)).toEqual(["1. Use", "2. Notes", "[1] An almanac"]);
});

test("a heading that was typed with nothing under it stays", async () => {
  expect(await contentsOf("# Use\n\nDig.\n\n# To do")).toEqual(["demo-use", "demo-to-do"]);
});
