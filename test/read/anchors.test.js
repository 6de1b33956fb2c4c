/** The anchors that GitHub gives to headings. */
import { expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

test.each([
  ["# ![A spade](spade.png) Dig", ["-dig", "dig"]],
  ['# Dig <img src="spade.png">', ["dig-", "dig"]],
  ["# Dig <!-- no toc -->", ["dig-", "dig"]],
  ['# <a name="spade"></a> Dig', ["-dig", "dig", "spade"]],
  ["# 🌱 Dig <!-- no toc -->", ["-dig-", "-dig", "dig"]],
])("%s has the anchors %j", async (heading, anchors) => {
  const links = anchors.map((anchor) => `Go [there](#${anchor}).`).join("\n\n");
  const file = await compileDemo(`# Use\n\n${links}\n\n${heading}\n\nText.`, { demojify: true });
  expect(String(file).match(/there \|demo-(dig|spade)\|/g)).toHaveLength(anchors.length);
  expect(file.messages).toEqual([]);
});

test("a heading's own anchor comes before the trimmed one of another", async () => {
  const help = String(await compileDemo("[there](#dig)\n\n# Dig <!-- x -->\n\nOne.\n\n# Dig\n\nTwo."));
  expect(help).toContain("there |demo-dig-2|");
});

test.each([false, true])(
  "a link may have the emoji of its heading, with demojifyHeadings %s",
  async (demojifyHeadings) => {
    const markdown = "# Use\n\nRead [the notes](#🔥-kiln) first.\n\n# 🔥 Kiln\n\nHot.";
    expect(await bodyOf(markdown, { demojifyHeadings })).toContain("the notes |demo-kiln|");
  },
);
