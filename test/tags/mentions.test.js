/** Code that is exactly a tag becomes a link, and a link that the author typed is checked. */
import { expect, test } from "vitest";
import { compileDemo } from "../support/help.js";
import { linesOf, page } from "../support/tags.js";

test.each([
  ["Start with `:DemoOpen`.", "Start with |:DemoOpen|."],
  ["Set (`g:kiln`) first.", "Set (|g:kiln|) first."],
  ["Start with `:DemoOpen here`.", "Start with `:DemoOpen here`."],
  ["Two `:DemoOpen`s are enough.", "Two `:DemoOpen`s are enough."],
  ["Use a | after `:DemoOpen`.", "Use a | after `:DemoOpen`."],
])("%j is %j", async (sentence, line) => {
  const markdown = page(sentence, "#### :DemoOpen", "It opens.", "Here is :vim-tag[g:kiln] itself.");
  expect((await linesOf(markdown))[0]).toBe(line);
});

test("a name is no link in its own section", async () => {
  expect(await linesOf(page("#### :DemoOpen", "Run `:DemoOpen` once."))).toContain("Run `:DemoOpen` once.");
});

test.each([
  ["|demo.opne()|", 'no tag "demo.opne()"; did you mean "demo.open()"?'],
  ["`:h :DemoShot`", 'no tag ":DemoShot"; did you mean ":DemoShut"?'],
  ["`:h demo.open`, |:DemoSh|, |'demo'| and |other-demo|", undefined],
])("the typed link %s warns of %s", async (link, reason) => {
  const { messages } = await compileDemo(`# Use\n\nCall \`demo.open()\` or \`:DemoShut\`.\n\nSee ${link}.`);
  expect(messages.map((message) => message.reason)).toEqual(reason ? [`this help defines ${reason}`] : []);
});
