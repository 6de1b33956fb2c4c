/** What becomes a heading, a label or a paragraph. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

describe("headings", () => {
  test("a slogan is a paragraph", async () => {
    const help = String(await compileDemo("# demo\n\n## Fires pots while you type.\n\nText.\n\n## Use"));
    expect(help).toMatch(/\n\nFires pots while you type\.\n\nText\.\n+=+\n1\. Use /);
  });

  test.each([
    ["- #### Cracks\n\n  Slower.", "Cracks ~\n\nSlower."],
    ["1. #### Cracks\n\n   Slower.", "1.\u00a0Cracks ~\n\nSlower."],
  ])("one in the item %j has no marker of its own above it", async (item, help) => {
    expect(await bodyOf(`# A\n\n${item}`)).toMatch(new RegExp(`\\*\n\n${help}$`));
  });

  test("a question keeps its case, and so do its like. A deeper level then has a mark", async () => {
    const body = await bodyOf("# demo\n\n# A\n\n## B\n\n### Why fire?\n\n#### Heat\n\n## C\n\n### Cones", {
      autoTags: false,
    });
    expect(body.match(/^.* ~$/gm)).toEqual(["Why fire? ~", "› Heat ~", "Cones ~"]);
  });

  test("an ornament is no part of a tag", async () => {
    const help = String(await compileDemo("# demo\n\n## ▸ Firing\n\n## Glaze"));
    expect(help.match(/\S*firing\S*/g)).toEqual(["|demo-firing|", "*demo-firing*"]);
  });
});

test("a level of headings stays as typed if one holds a name", async () => {
  const body = await bodyOf("# demo\n\n# A\n\n## Use\n\n## Lines for your .vimrc", { autoTags: false });
  expect(body.match(/^(Use|Lines for your \.vimrc) /gm)).toHaveLength(2);
});

describe("in the short layout", () => {
  const helpOf = async (markdown, options) => String(await compileDemo(markdown, options));
  const sections = "## Use\n\nText.\n\n## Glaze\n\n## Clay\n\n## Tools";

  test("a notice set as an H1 above the title is a paragraph", async () => {
    const help = await helpOf(`# No longer made\n\n# demo\n\n${sections}`);
    expect([help.includes("\nNo longer made\n"), /^1\. \w+/m.exec(help)[0]]).toEqual([true, "1. Use"]);
  });

  test("a slogan that is the description stands once", async () => {
    const help = await helpOf(`# demo\n\n> Fires your pots.\n\n${sections}`, {
      description: "Fires your pots",
    });
    expect(help.match(/Fires your pots/g)).toHaveLength(1);
  });

  test("the questions of a FAQ are not in the contents, and have a tag only for a link", async () => {
    const help = await helpOf(
      `# demo\n\n[Cracks](#why-cracks)\n\n${sections}\n\n## FAQ\n\n### Why cracks?\n\n### Is it hot?`,
    );
    expect(help.match(/.*(why|hot).*/gi).map((line) => line.replace(/ +/g, " "))).toEqual([
      "Cracks |demo-why-cracks|",
      "Why cracks? *demo-why-cracks*",
      "Is it hot?",
    ]);
  });
});

test.each([
  ["**Does it crack\nin frost?**\n\nNo.", "Does it crack in frost? ~"],
  ["# A\n\n## Redraw (C-l)", "Redraw (C-l)"],
])("%j shows %j", async (markdown, text) => expect(await bodyOf(markdown)).toContain(text));

test.each([
  ["<details><summary>:small_orange_diamond:details</summary>\n\nText.\n\n</details>", /details/],
  ["# Events\n\n<details><summary>events</summary>\n\nText.\n\n</details>", /events ~/],
  [`<details><summary>${"If it cracks, ".repeat(6)}read on.</summary>\n\nText.\n\n</details>`, /~/],
])("%j leaves no %s", async (markdown, pattern) => {
  expect(await bodyOf(markdown, { toc: true })).not.toMatch(pattern);
});

test.each([
  ["**Does it crack?** No, never.", "Does it crack?\nNo, never."],
  ["**A** When it is cold.", "A: When it is cold."],
])("%j has the lines %j", async (markdown, help) => {
  expect(String(await compileDemo(`# A\n\n# B\n\n${markdown}`))).toContain(`\n${help}\n`);
});
