import { expect, test } from "vitest";
import { project } from "./support/project.js";

const markdownOf = (readme, files = {}) =>
  project({ "README.md": readme, ...files }).run(["--to", "markdown", "-o", "-"]).stdout;

test.each([
  ["A<!-- panvimdoc-ignore-start --> B<!-- panvimdoc-ignore-end -->\n\n:::markdown-only\nC\n:::", "A B\n\nC"],
  ["<!-- panvimdoc-include-comment A -->\n\n:::vimdoc-only\nB\n:::\n\n::toc\n\nC", "C"],
  [
    '<p align="center"><img src="logo.png"></p>\n\n> [!NOTE]\n> $a_b_c$ and ![CI](https://img.shields.io/a.svg)',
    undefined,
  ],
  [
    "# Use it\n\n|plugin-use-it|, [[Use it]], `:h folding`, |quickfix|",
    "# Use it\n\n[`plugin-use-it`](#use-it), [Use it](#use-it), `:help folding`, `:help quickfix`",
  ],
  [
    "Set :vim-tag[g:Speed], see :vim-ref[g:Speed].",
    'Set <a id="g-speed"></a>`g:Speed`, see [`g:Speed`](#g-speed).',
  ],
  [":Leap\n: Leaps.", '**:Leap<a id="plugin-leap"></a>**\n\nLeaps.'],
  [":::tip[Faster]\nLoad lazily.\n:::", "> [!TIP]\n> **Faster**\n>\n> Load lazily."],
])("%j is written for GitHub", (readme, markdown = readme) =>
  expect(markdownOf(readme)).toBe(`${markdown}\n`),
);

test("an included file is in place, with its links and notes still right", () => {
  const files = {
    "docs/a.md": '# Use\n\n[up](../README.md#use) [b](b.md) <img src="a.png"> x[^1]\n\n[^1]: Inner.',
  };
  expect(
    markdownOf("# Use\n\n[down](docs/a.md#use)[^1]\n\n::include{file=docs/a.md}\n\n[^1]: Outer.", files),
  ).toBe(
    '# Use\n\n[down](#use-1)[^1]\n\n# Use\n\n[up](#use) [b](docs/b.md) <img src="docs/a.png"> x[^1-1]\n\n[^1-1]: Inner.\n\n[^1]: Outer.\n',
  );
});

test("an API entry is a heading with an anchor, and its type a link", () => {
  const files = {
    "lua/leap.lua":
      "---@class leap.Opts\n\n--- Leaps.\n---@param opts leap.Opts How.\nfunction M.to(opts) end",
  };
  expect(markdownOf("# API\n\n::api{file=lua/leap.lua}", files)).toBe(
    '# API\n\n## `leap.Opts`<a id="leap-opts"></a>\n\n## `to({opts})`<a id="leap-to"></a>\n\nLeaps.\n\n**Parameters:**\n\n- `opts` ([`leap.Opts`](#leap-opts)) How.\n',
  );
});

test("the file goes to doc/, with paths from there, and --check knows it", () => {
  const folder = project({ "README.md": "![Menu](menu.png)" });
  folder.run(["--to", "markdown"]);
  expect([folder.read("doc/plugin.md"), folder.run(["--to", "markdown", "--check"]).status]).toEqual([
    "![Menu](../menu.png)\n",
    0,
  ]);
});
