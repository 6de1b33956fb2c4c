/** Which pictures stay where they are, and how they are shown there. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const squeezed = async (markdown, options) => (await bodyOf(markdown, options)).replace(/ {2,}/g, "  ");

describe("pictures", () => {
  test("all stay in place if one must", async () => {
    const body = await bodyOf("# A\n\nText.\n\n![The door](a.png)\n\nMore.\n\n# B\n\n![The shelf](b.png)");
    expect([body.match(/^Picture: .*/gm), body.includes("Links")]).toEqual([
      ["Picture: The door (a.png)", "Picture: The shelf (b.png)"],
      false,
    ]);
  });

  test("a word in a screenshot's text does not make it an ornament", async () => {
    expect(await bodyOf("# A\n\n# B\n\nText.\n\n![The banner over each shelf](a.png)\n\nMore.")).toContain(
      "a.png",
    );
  });

  test("a swatch is its colour", async () => {
    expect(
      await squeezed("| Name | Look |\n|-|-|\n| Clay | ![dot](https://placehold.co/9/aa5533) |"),
    ).toContain("Clay  #aa5533");
  });
});

test.each([
  ["# demo\n\n![demo](a.png)\n\nText.", true],
  ['<img src="a.png" width="250">\n\n# demo\n\nText.', false],
  ['# demo\n\n<img src="a.png" width="250">\n\nText.', true],
  ['# demo\n\nText.\n\n## Use\n\n<img align="right" src="a.png">\n\nText.', true],
])("the picture at the top of %j is kept: %s", async (markdown, isKept) => {
  expect((await bodyOf(markdown)).includes("a.png")).toBe(isKept);
});

test.each([
  [
    "# A\n\n# B\n\nText.\n\n![](a.png)\n\n_The shelf, from the left_\n\nMore.",
    "Picture: a.png\n\n_The shelf",
  ],
  ["# A\n\n# B\n\nLike this:\n\n![](a.png)\n\nPress it ![](b.png)", "Press it (picture: b.png)"],
])("%j shows %j", async (markdown, text) => expect(await bodyOf(markdown)).toContain(text));

test("a picture stays below a sentence that points to it", async () => {
  const markdown = "# A\n\n# B\n\nBelow is the kiln at work.\n\n![](a.png)\n\nMore.";
  expect(String(await compileDemo(markdown))).toContain("\nPicture: a.png\n");
});

test("a column of badges goes with its header", async () => {
  expect(
    await bodyOf("| Name | Stars |\n|-|-|\n| kiln | ![Stars](https://img.shields.io/a.svg) |"),
  ).not.toContain("Stars");
});
