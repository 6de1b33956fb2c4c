/** How the cells of a table are set when room is short. */
import { describe, expect, test } from "vitest";
import { bodyOf } from "../support/help.js";

const squeezed = async (markdown, options) => (await bodyOf(markdown, options)).replace(/ {2,}/g, "  ");

describe("code in a cell can be copied", () => {
  const table = (code) => bodyOf(`| Manager | Line |\n|-|-|\n| plug | \`${code}\` |`);

  test.each([
    "use { 'me/kiln', tag = '*' }",
    'let g:kiln = 1 " a comment that is far too long for its column, and must stay whole',
  ])("%s", async (code) => expect(await table(code)).toContain(code));

  test("a snippet that is longer than a line is a code block", async () => {
    const code = `git clone https://example.com/${"kiln/".repeat(14)}`;
    expect(await table(code)).toBe(`  Manager: plug\n      Line:\n>\n    ${code}\n<`);
  });
});

test("one wrapped cell does not set the other rows apart", async () => {
  expect(await bodyOf(`| A | B |\n|-|-|\n| a | ${"word ".repeat(20)}|\n| b | c |`)).not.toContain("\n\n");
});

test("descriptions that the other columns would squeeze stand under their rows", async () => {
  const said = "How long the door of the kiln stays shut after the fire is out.";
  const row = (name) => `| ${name}_of_the_kiln_in_minutes | number or function | 1000 | ${said} |`;
  const body = await squeezed(
    `| Name | Type | Default | Meaning |\n|-|-|-|-|\n${row("wait")}\n${row("rest")}`,
    { autoTags: false },
  );
  expect(body.split("\n").slice(3)).toEqual([
    "  wait_of_the_kiln_in_minutes  number or function  1000",
    `  ${said}`,
    "",
    "  rest_of_the_kiln_in_minutes  number or function  1000",
    `  ${said}`,
  ]);
});
