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

test("a picture on a line of its own in a paragraph says that it is one", async () => {
  const body = await bodyOf("# A\n\n# B\n\nIt moves.  \n![The move](a.png)\n\nLike this:\n\n![](b.png)");
  expect(body).toContain("It moves.\nPicture: The move (a.png)");
});

test("a floated picture at the top is a logo", async () => {
  expect(await bodyOf('<img align="right" src="a.png">\n\n# demo\n\nText.')).not.toContain("a.png");
});

test.each([
  ["# demo\n\n![demo](a.png)\n\nText.", true],
  ['# demo\n\n<img alt="demo" src="a.png">\n\nText.', false],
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

test.each([
  ["Before \\\n![](a.png)\n\nMore.", "Before\nPicture: a.png"],
  ["Below is the kiln at work.\n\n![](a.png)\n\nMore.", "Picture: a.png"],
  ["It looks so\n![](a.png)\nRead on.", "It looks so\nPicture: a.png\nRead on."],
])("%j has the lines %j", async (markdown, help) => {
  expect(String(await compileDemo(`# A\n\n# B\n\n${markdown}`))).toContain(`\n${help}\n`);
});

test("a column of badges goes with its header", async () => {
  expect(
    await bodyOf("| Name | Stars |\n|-|-|\n| kiln | ![Stars](https://img.shields.io/a.svg) |"),
  ).not.toContain("Stars");
});
