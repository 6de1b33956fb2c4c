/** How lines end, and what an editor could take for markup on them. */
import { expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

test("no line ends in a blank", async () => {
  expect(await bodyOf("```\na  \n```\n\n```vimdoc\nb > \nc\n```")).toMatch(/^>\n {4}a\n<\n\nb >\u00a0\nc$/);
});

test("an emoji does not end a paragraph on a line of its own", async () => {
  expect(await bodyOf(`${"word ".repeat(15)}end 🎉`)).toMatch(/\nend 🎉$/);
});

test("a word in capitals alone on a line is not taken for a heading", async () => {
  expect(String(await compileDemo("# A\n\n# B\n\nMIT"))).toContain("\nMIT\u00a0\n");
});

test("a sentence that is no modeline is not made code", async () => {
  expect(await bodyOf("It works in vim: always.")).not.toContain("`");
});
