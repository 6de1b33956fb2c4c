import { expect, test } from "vitest";
import { differenceOf } from "../../scripts/compare/difference.js";

test("a comparison tells lost tags from lost automatic ones, and shows new messages and the diff", () => {
  const old = { help: "*a* *b* *auto*\n>\n    *code*\n<\n", fixedHelp: "*a* *b*\n", messages: ["old"] };
  const next = { help: "*a*\n", fixedHelp: "*a*\n", messages: ["old", "new"] };
  expect(differenceOf(old, next)).toEqual({
    lostTags: ["b"],
    lostAutomaticTags: ["auto"],
    newMessages: ["new"],
    diff: ["@@ -1 +1 @@", "-*a* *b* *auto*", "->", "-    *code*", "-<", "+*a*"],
  });
});
