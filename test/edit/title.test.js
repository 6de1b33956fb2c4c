/** The first lines of the help: the description and the editor's version. */
import { expect, test } from "vitest";
import { compileDemo } from "../support/help.js";

test.each([
  ["## Requirements\n\n- Neovim >= 0.9.4", "For NVIM v0.9.4"],
  ["It requires Vim 8.2 or Neovim 0.5+.", "For Vim 8.2 or NVIM v0.5"],
  ["It needs Vim 8.", "For Vim 8"],
  ["It jumps.", undefined],
  ["## Requirements\n\n- Neovim 0.10 for floating windows", undefined],
  ["## Requirements\n\n- Neovim 0.9\n- Neovim 0.11", undefined],
  ["To fold the list, you need Neovim 0.11.", undefined],
  ["The floating preview requires Neovim 0.11.", undefined],
  ["## Requirements\n\n- Neovim 0.11 to show previews", undefined],
  ["This plugin requires Neovim 0.9.\n\nInlay hints need Neovim 0.11.", "For NVIM v0.9"],
  ["## Folds\n\nThis needs Neovim 0.11.", undefined],
])("%j gives %s", async (markdown, claim) => {
  const help = String(await compileDemo(`# demo\n\n${markdown}`, { noDate: true }));
  expect(/^\S+ +(For .*)/.exec(help)?.[1]).toBe(claim);
});

test("a version that is set wins", async () => {
  expect(String(await compileDemo("It needs Vim 8.", { vimVersion: "Vim 9" }))).toContain("For Vim 9");
});

test.each([true, false])(
  "a long description starts on the first line and wraps, with shortTags %s",
  async (shortTags) => {
    const description = "A motion for long jumps to the words and the lines of any open window or tab";
    expect(String(await compileDemo("Text.", { description, shortTags })).split("\n", 2)).toEqual([
      "*demo.txt*  A motion for long jumps to the words and the lines of any open",
      "            window or tab",
    ]);
  },
);

test.each([
  ["# demo: Fires pots", "", ["*demo.txt* Fires pots", "Text."]],
  ["# demo - fires pots", "Fires pots at night", ["*demo.txt* Fires pots at night", "Text."]],
  ["# demo: Fires pots", "A kiln", ["*demo.txt* A kiln", "Fires pots", "Text."]],
])("the tagline of %j is said once beside the description %j", async (title, description, lines) => {
  const options = {
    description,
    toc: false,
    noDate: true,
    noFooter: true,
    modeline: "none",
    autoTags: false,
  };
  const help = String(await compileDemo(`${title}\n\nText.`, options));
  expect(help.replace(/ +/g, " ").match(/.+/g)).toEqual(lines);
});
