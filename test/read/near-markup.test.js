/** Text that is close to some markup, and keeps all its words. */
import { expect, test } from "vitest";
import { bodyOf } from "../support/help.js";

const squeezed = async (markdown, options) => (await bodyOf(markdown, options)).replace(/ {2,}/g, "  ");

test("a URL after an equals sign keeps its underscores", async () => {
  expect(await bodyOf('Set it="https://example.com/__a__/b" there.')).toContain("/__a__/b");
});

test("an item that is wrapped before a colon is no definition", async () => {
  expect(await bodyOf("- The small list of glazes\n  : only the common ones")).toBe(
    "- The small list of glazes: only the common ones",
  );
});

test("the strokes of a key sequence are one key, unless they have modifiers", async () => {
  expect(await bodyOf("<kbd>c</kbd><kbd>o</kbd> or <kbd>C-w</kbd><kbd>n</kbd>")).toBe("`co` or `C-w` `n`");
});

test.each([
  ['<Tabs>\n<TabItem label="One">\nFirst.\n</TabItem>\n</Tabs>', "One: First."],
  ["| A | B |\n|---+---|\n| a | b | c |", "b | c"],
])("%j keeps %j", async (markdown, text) => expect(await squeezed(markdown)).toContain(text));
