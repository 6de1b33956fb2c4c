/** Which words of a link stay beside its tag or its URL. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const squeezed = async (markdown, options) => (await bodyOf(markdown, options)).replace(/ {2,}/g, "  ");

describe("a link to a heading", () => {
  const page = (text) => squeezed(`${text}\n\n# Firing\n\n# maxHeat\n\n# \`:DemoFire\`\n\nFires.`);

  test.each([
    ["It ends after [firing](#firing).", "It ends after firing |demo-firing|."],
    ["See [Firing](#firing).", "See |demo-firing|."],
    ["Read the [firing](#firing) section.", "Read the |demo-firing| section."],
    ["See [maxHeat](#maxheat).", "See maxHeat |demo-maxheat|."],
    ["Run [`:DemoFire`](#demofire).", "Run |:DemoFire|."],
    ["| A | B |\n|-|-|\n| [maxHeat](#maxheat) | 9 |", "  maxHeat  9"],
  ])("%j gives %j", async (text, line) => expect((await page(text)).split("\n")).toContain(line));
});

describe("a `:help` command", () => {
  test("that names the repository has a tag to lead to", async () => {
    const help = String(await compileDemo("# Use\n\nOpen it with `:help vim-demo`."));
    expect(help.match(/.*vim-demo.*/g).map((line) => line.trim())).toEqual([
      "*demo* *vim-demo*",
      "Open it with `:help` |vim-demo|.",
    ]);
  });

  test("that would be a dead link stays as typed", async () => {
    expect(await bodyOf("Run `:help demo-gone`.")).toBe("Run `:help demo-gone`.");
  });
});

test.each([
  ["Read [keys](#keys-), too.\n\n# Keys?", "keys |demo-keys"],
  ["[**dein**](https://example.com/dein):\n\n```vim\ncall a()\n```", "dein <https://example.com/dein>:"],
  [
    "Pay by cheque or [![](https://img.shields.io/a.svg)](https://example.com/pay)",
    "or <https://example.com/pay>",
  ],
  [
    "Buy me a coffee\n\n[![Donate](https://img.shields.io/a.svg)](https://example.com/pay)",
    "<https://example.com/pay>",
  ],
  ["# A\n\n# B\n\n## [Changes](CHANGES.md)", "\nCHANGES.md"],
])("%j shows %j", async (markdown, text) => expect(await bodyOf(markdown)).toContain(text));
