import fc from "fast-check";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { MarkdownParser } from "../../src/read/markdown/parser.ts";
import { runs } from "../support/documents.js";

const lines = fc.constantFrom(
  "",
  "",
  "",
  "text",
  "*a* `b`",
  "`` a ` b",
  "[a] [^n]",
  "# head",
  "---",
  "===",
  "- item",
  "* other",
  "1. one\n2. two",
  "1. one",
  "  - nested",
  "  more",
  "    code",
  "- [x] task",
  "> quote",
  "> - in",
  "```",
  "```lua",
  "````",
  "~~~",
  "  ```",
  "| a | b |",
  "|---|---|",
  "a | b",
  "[a]: url\n",
  "- [a]: url",
  "[^n]: note",
  "<div>\ntext",
  "<!--",
  "-->",
);

/** A tree with where each node starts, but not where it ends: the end of a list varies with what follows it. */
const outline = (node) =>
  JSON.parse(JSON.stringify(node.children, (key, value) => (key === "position" ? value.start : value)));

test("parsing in windows gives the tree of one parse by remark", () => {
  const remark = unified().use(remarkParse).use(remarkGfm);
  fc.assert(
    fc.property(
      fc.array(lines, { maxLength: 25, size: "max" }),
      fc.integer({ min: 1, max: 40 }),
      (parts, size) => {
        const source = `\n${parts.join("\n")}\n`;
        expect(outline(new MarkdownParser({}, { windowSize: size }).parseFile(source, "a.md"))).toEqual(
          outline(remark.parse(source)),
        );
      },
    ),
    runs(500),
  );
});
