import { expect, test } from "vitest";
import { countBlocks } from "../../src/read/markdown/counts.ts";
import { compileDemo } from "../support/help.js";
import { project } from "../support/project.js";

const reason = expect.stringContaining("over the block count limit of 200,000");
const fence = (names) => `\`\`\`include\n${names.join("\n")}\n\`\`\`\n`;

test.each([
  ["items", "- a\n", 200_001],
  ["numbered items", "1.\r\n", 200_001],
  ["headings", "# a\n", 200_001],
  ["underlined headings", "a\n=\n", 400_000],
  ["quotes", ">a\n\n", 400_001],
  ["rows", "|a|\n", 200_001],
  ["paragraphs", "a\n\n", 400_001],
  ["code blocks", "~~~\n", 400_001],
])("refuses a million %s", async (_, unit, line) => {
  await expect(compileDemo(unit.repeat(1_000_000))).rejects.toMatchObject({
    file: "README.md",
    line,
    reason,
  });
});

const parts = (count, items) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.md`, "- a\n".repeat(items)]));

test.each([
  ["one large file", ["0.md"], parts(1, 1_000_000), "0.md"],
  ["several files", Object.keys(parts(10, 0)), parts(10, 100_000), "README.md"],
  ["one file many times", Array(10).fill("0.md"), parts(1, 100_000), "README.md"],
  [
    "includes that multiply",
    Array(50).fill("a.md"),
    { ...parts(1, 200), "a.md": fence(Array(100).fill("0.md")) },
    "README.md",
  ],
])("refuses a million items from %s", async (_, names, files, file) => {
  await expect(compileDemo(fence(names), { files })).rejects.toMatchObject({ file, reason });
});

test("counts joined inputs together", async () => {
  const { status, stderr } = await project(parts(3, 100_000)).run(["0.md", "1.md", "2.md"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^2\.md:1:1: error: over the block count/)]);
});

test.each([
  ["a paragraph of several lines", "a\nb\nc\n\nd", 2],
  ["nested markers", "> - 1. a", 3],
  ["fenced code", "```\n- a\n\n# b\n```\n- c", 2],
  ["a fence inside a longer one", "````\n```\n- a\n- b\n````\n", 1],
  ["code in an item", "- a\n\n  ```\n  - b\n\n  - c\n  ```\n- d", 3],
  ["code that ends with its item", "- ```\n  - a\n- b\n- c", 3],
  ["code that ends with its quote", "> ```\n> - a\n> - b\n\n- c", 2],
  ["indented code", "a\n\n    - b\n    - c\n", 1],
  ["indented items", "- a\n    - b\n    - c\n", 3],
  ["a code span at the start of a line", "```a```\n- b\n- c", 3],
])("counts the blocks of %s", (_, markdown, count) => {
  expect(countBlocks(markdown, { path: "a.md", line: 1, column: 1 })).toBe(count);
});
