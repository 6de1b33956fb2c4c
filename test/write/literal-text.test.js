/** Text that an editor would take for markup, where the author meant none. */
import { expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

test.each([
  [String.raw`Up to \|n\| of |folds|.`, "Up to `|n|` of |folds|."],
  ["Up to &#124;n&vert; of them.", "Up to `|n|` of them."],
  [String.raw`A \\ and |folds|.`, String.raw`A \ and |folds|.`],
  [`| Size |\n|-|\n| ${String.raw`\|n\|`} |`, "  Size\n  ----\n  `|n|`"],
])("escaped bars in %j make no link", async (markdown, help) => expect(await bodyOf(markdown)).toBe(help));

test.each([
  ["sh", "ls|wc|less", {}, ">"],
  ["sh", "echo `date`", {}, ">"],
  ["sh", "cd ~", {}, ">"],
  ["vim", "nmap x :a|b|c", {}, ">"],
  ["sh", "ls | wc", {}, ">sh"],
  ["lua", "-- `x`", {}, ">lua"],
  ["sh", "ls|wc|less", { treesitter: true }, ">sh"],
])("a %s block of %j with %j opens with %s", async (language, code, options, opener) => {
  expect(await bodyOf(`~~~${language}\n${code}\n~~~`, options)).toBe(`${opener}\n    ${code}\n<`);
});

test("a tag before a line break in the description stays a tag", async () => {
  expect(String(await compileDemo("Text.", { description: "*beds*\nDigs" }))).toMatch(/ \*beds\* Digs\n/);
});
