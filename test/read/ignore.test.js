/** Text for one reader: ignored parts and help-only comments. */
import { expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const [start, end] = ["start", "end"].map((name) => `<!-- panvimdoc-ignore-${name} -->`);
const helpOnly = (text) => `<!-- panvimdoc-include-comment ${text} -->`;

test.each([
  [`One.\n\n${start}\n\nTwo.`, 3, /has no end; add <!-- panvimdoc-ignore-end -->/],
  [`${start}\n\n# Lost\n\n${start}\nWeb.\n${end}`, 1, /has no end before the next start, in line 5/],
  ["One.\n\n:::markdown-only\nWeb.\n\n:::tip\nKept.\n:::", 3, /:::markdown-only has no end; add a line of/],
])("%j is an error", async (markdown, line, reason) => {
  await expect(compileDemo(markdown)).rejects.toMatchObject({ line, reason: expect.stringMatching(reason) });
});

test.each([
  [`${start}\n\nWeb.\n\n${helpOnly("Vim.")}\n${end}`, 5],
  [`${start}\n\nWeb ${helpOnly("and Vim")}.\n\n${end}`, 3],
  [`:::markdown-only\n:::vimdoc-only\nVim.\n:::\n:::`, 2],
])("help-only text in the ignored part %j gets a notice", async (markdown, line) => {
  const { messages } = await compileDemo(markdown);
  expect(messages).toMatchObject([{ line, ruleId: "ignored-help-text", fatal: undefined }]);
});

test.each([
  ["\n```vimdoc\nDig        *:Dig*\n```\n", ":Dig"],
  ["Spade work ~                                  *spade*", "spade"],
  ["demo.dig(depth) ~", "demo.dig()"],
  ["# Spade work", "demo-spade-work"],
])("a link to a hidden heading leads to the line %j beside it", async (line, tag) => {
  const hidden = `${start}\n## Digging\n${end}`;
  for (const pair of [`${hidden}\n${helpOnly(line)}`, `${helpOnly(line)}\n\n${hidden}`]) {
    const help = await bodyOf(`# Use\n\nFirst [dig](#digging).\n\n${pair}\n\nTurns the soil.`);
    expect(help).toContain(`First dig |${tag}|.`);
    expect(help).not.toContain("digging");
  }
});

test("a link to a hidden heading that nothing stands in for keeps its words", async () => {
  const markdown = `First [dig](#digging).\n\n${start}\n## Digging\n\nWeb.\n${end}\n\n${helpOnly("Other.")}`;
  expect(await bodyOf(markdown)).toBe("First dig.\n\nOther.");
});
