/** The tags that headings get from their text and their ids. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";
import { added, tagsOf } from "../support/tags.js";

describe("the tags of headings", () => {
  const ownTags = async (heading) =>
    (await bodyOf(`# demo\n\n## ${heading}\n\nText.`)).match(/(?<=\*)\S+(?=\*)/g);

  test.each([
    ["Reporting a crack :", "demo-reporting-a-crack"],
    ["Install & use (optional)", "demo-install-use"],
    ["F", "demo-F"],
    ["Demo operator", "demo-operator"],
    ["Why does the glaze run off the pot in my kiln?", "demo-glaze-run-off-pot-kiln"],
    ["`:DemoFire [heat]`", ":DemoFire"],
  ])("%s has %s alone", async (heading, tag) => {
    expect(await ownTags(heading)).toEqual([tag]);
  });
});

describe("automatic tags", () => {
  test.each([
    [
      "# A\n\n# B\n\n# Use\n\n## Tea\n\n### Tea pots\n\n### Notes\n\n### Notes\n\n#### Lids",
      ["demo-tea-pots"],
    ],
    [
      "<details><summary>With packer:</summary>\n\nText.\n\n</details>\n\n**Bold**\n\nText.",
      ["demo-with-packer"],
    ],
    ["# Questions {#faq}\n\n# Cutting {#:DemoCut}", [":DemoCut", "demo-faq"]],
  ])("%j gives %j", async (markdown, tags) => expect(await added(markdown)).toEqual(tags));

  test.each([
    ["# demo.nvim\n\n## Usage", ["demo-usage", "demo.nvim"]],
    ["# demo.nvim\n\n## 🎉", ["demo.nvim"]],
    ["# demo\n\n## Usage", []],
  ])("in panvimdoc's layout, %j gives %j", async (markdown, tags) =>
    expect(await added(markdown, { shortTags: false })).toEqual(tags),
  );

  test("there the contents and links use the short tag, and the long one stays", async () => {
    const help = String(
      await compileDemo("# demo.nvim\n\nSee [Usage](#usage).\n\n## Usage", { shortTags: false }),
    );
    expect(help.match(/\S*usage\S*/g)).toEqual([
      "|demo-usage|",
      "|demo-usage|.",
      "*demo-usage*",
      "*demo-demo.nvim-usage*",
    ]);
  });
});

test("a term has one tag", async () => {
  expect(await tagsOf("demo.to({line})\n: Goes.", { toc: false })).toEqual(["demo.txt", "demo", "demo.to()"]);
});
