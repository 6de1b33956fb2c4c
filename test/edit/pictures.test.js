/** The table of examples for what a picture is. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const helpOf = (pictures) => bodyOf(`# demo\n\nIntro.\n\n# Use\n\nText.\n\n${pictures}\n\nMore.`);

test.each([
  "![Our logo](art/mark.png)",
  "![x](https://example.com/assets/logo-dark.svg)",
  "![Ann](https://avatars.githubusercontent.com/u/1)",
  "[![Chart](https://api.star-history.com/svg?repos=a/b)](https://star-history.com)",
  '<img src="tick.png" width="16" alt="A tick">',
  "![Become a sponsor](button.png)",
])("%s goes", async (picture) => expect(await helpOf(picture)).toMatch(/Text\.\n\nMore\.$/));

test.each([
  ["![The open menu](a.png)", "1. Picture: The open menu (a.png)"],
  ["![dark](a.png)", '1. Picture under "Use": dark (a.png)'],
  [
    "![Screenshot 2024-01-02 at 10.11](https://example.com/a)",
    '1. Picture under "Use" <https://example.com/a>',
  ],
  ['<details><summary>Demo</summary>Look. <img src="a.png"></details>', '1. Picture under "Use" (a.png)'],
  ["## demo\n\n![](a.png)", '1. Picture under "demo" (a.png)'],
  ["![catalogo.png](a.png)", '1. Picture under "Use" (a.png)'],
])("%s is listed", async (picture, item) => expect((await helpOf(picture)).split("\n").at(-1)).toBe(item));

test("a picture at the top with no name is listed", async () => {
  expect(await bodyOf("# demo\n\n![image](a.png)\n\nIntro.")).toMatch(/1\. Picture at the top \(a\.png\)$/);
});

test.each([
  ["It looks like this:\n![The menu](a.png)", "this:\n\nPicture: The menu (a.png)"],
  [
    "Support me:\n\n[![Ko-fi](https://ko-fi.com/b.svg)](https://ko-fi.com/me)",
    "me:\n\n<https://ko-fi.com/me>",
  ],
  ["Our logo:\n\n![logo](logo.png)", "logo:\n\nPicture: logo"],
])("the lead-in of %j is not left hanging", async (markdown, help) =>
  expect(await bodyOf(markdown)).toContain(help),
);

test("text that speaks of the picture above it keeps it there", async () => {
  const body = await helpOf("![The menu](a.png)\n\nIn the screenshot above, it is open.");
  expect(body).toContain("Picture: The menu (a.png)\n\nIn the screenshot above");
});

test("a wall of faces is a list of names", async () => {
  const face = (name) =>
    `<a href="https://github.com/${name}"><img src="https://github.com/${name}.png"></a>`;
  expect(await bodyOf(["user-a", "user-b", "user-c"].map(face).join("\n"))).toBe("user-a, user-b, user-c");
});

test("a picture that is all there is under a heading stays there", async () => {
  const body = await bodyOf("# Use\n\nText.\n\n# Looks\n\n![The menu](https://example.com/a.png)");
  expect(body).toMatch(/\n\nPicture: The menu <https:\/\/example.com\/a.png>$/);
});

test("a video is its name and its link", async () => {
  const body = await helpOf("Watch:\n\n[![A tour](https://example.com/0.jpg)](https://youtu.be/abc)");
  expect([body.includes("Video: A tour <https://youtu.be/abc>"), /0\.jpg|See /.test(body)]).toEqual([
    true,
    false,
  ]);
});

test("a star chart goes with its section", async () => {
  const help = String(
    await compileDemo("# Use\n\nText.\n\n# Fans\n\n![Chart](https://starchart.cc/a/b.svg)"),
  );
  expect(help).not.toMatch(/fans|starchart/i);
});

test("faces that all have one name are no list of names", async () => {
  const face = (index) =>
    `<a href="https://example.com/${index}/website"><img src="https://example.com/${index}/avatar.svg"></a>`;
  expect(await bodyOf(`Thanks.\n\n${[1, 2, 3].map(face).join("\n")}`)).toBe("Thanks.");
});

test("pictures that take turns with captions stay under them", async () => {
  const body = await bodyOf(
    "# Use\n\nText.\n\nUndo\n\n![Imgur](a.gif)\n\n---\n\nRedo\n\n![Imgur](b.gif)\n\nMore.",
  );
  expect(body.match(/^(Undo|Redo|Picture.*)$/gm)).toEqual([
    "Undo",
    "Picture: a.gif",
    "Redo",
    "Picture: b.gif",
  ]);
});

const shield = "![Vim 9](https://img.shields.io/badge/Vim-9-green)";
const icon = (alt) => `<img src="${alt}.svg" width="14" alt="${alt}">`;

test.each([
  [`It wants ${shield} at least.`, "It wants Vim 9 at least."],
  [`It wants ${shield}`, "It wants Vim 9"],
  [`${shield} is enough.`, "Vim 9 is enough."],
  [`Get [${shield}](https://vim.org) first.`, "Get Vim 9 <https://vim.org> first."],
  [`It digs. ${shield}`, "It digs."],
  [`On clay: ${icon("no")}`, "On clay: no"],
  [`| Soil | Digs |\n|-|-|\n| Sand | ${icon("yes")} |`, "  Soil   Digs\n  ------ ----\n  Sand   yes"],
])("a picture that stands for a word in %j keeps it", async (markdown, help) => {
  expect(await bodyOf(markdown)).toBe(help);
});

describe("pictures: drop", () => {
  const drop = { pictures: "drop", autoTags: false };
  const picture = "![The menu](https://example.com/a.png)";
  /** What is left of some blocks in the middle of a section. */
  const leftOf = async (blocks) =>
    /Start\.\n\n(.*)End\.$/s.exec(await bodyOf(`# Use\n\nStart.\n\n${blocks}\n\nEnd.`, drop))[1].trimEnd();

  test.each([
    picture,
    `${picture} ${picture}\n\n${picture}`,
    `It looks like this:\n\n${picture}`,
    `It looks like this:\n${picture}`,
    `**Dark mode**\n\n${picture}`,
    `${picture}\n\n_The open menu_`,
    `Below is the menu of \`gs\`.\n\n${picture}`,
    `- ${picture}\n- ${picture}`,
    `<details><summary>Dark mode</summary>\n\n${picture}\n\n</details>`,
    `| Dark | Light |\n|-|-|\n| ${picture} | ${picture} |`,
    "Watch:\n\n[![A tour](https://example.com/0.jpg)](https://youtu.be/abc)",
    "https://github.com/user-attachments/assets/0a1b",
    "https://example.com/tour.mp4",
    '<video src="https://example.com/tour.mp4"></video>',
  ])("nothing is left of %j", async (blocks) => expect(await leftOf(blocks)).toBe(""));

  test.each([
    [`The menu opens at once. Like this:\n\n${picture}`, "The menu opens at once."],
    [`Run \`:Menu\`:\n\n${picture}`, "Run `:Menu`."],
    [
      `The menu lists each bed that was sown in the last year:\n\n${picture}`,
      "The menu lists each bed that was sown in the last year.",
    ],
    [`**Never dig in frost.**\n\n${picture}`, "Never dig in frost."],
    [`${picture}\n\n_It needs a wide window._`, "It needs a wide window."],
    [`${picture}\n\nThe menu opens to the left`, "The menu opens to the left"],
    [`Here is a sample:\n\n${picture}\n\n    sow()`, "Here is a sample:"],
    [`- Dig ${picture}\n- Sow`, "- Dig\n- Sow"],
    ["See [the tour](https://youtu.be/abc).", "See the tour <https://youtu.be/abc>."],
    ["https://example.com/manual", "https://example.com/manual"],
  ])("%j keeps %j", async (blocks, left) => expect(await leftOf(blocks)).toContain(left));

  test("a section that is left empty goes, and so does one that held only such sections", async () => {
    const markdown = `# demo\n\nText.\n\n## Looks\n\n### Dark\n\n${picture}\n\n### Light\n\n${picture}\n\n## Use\n\n${picture}\n\nDig.`;
    expect(await bodyOf(markdown, drop)).toMatch(/^Text\.\n+=+\n1\. Use +\*demo-use\*\n\nDig\.$/);
  });

  test("a heading that is a name stays, and so does an anchor beside a picture", async () => {
    const markdown = `See [it](#spot).\n\n# \`:DemoMenu\`\n\n${picture}\n\n# Use\n\n<a name="spot"></a>${picture}\n\nDig.`;
    expect(await bodyOf(markdown, drop)).toMatch(/\|demo-spot\|.*:DemoMenu.*\*demo-spot\*/s);
  });
});

test("subheadings that say something stay as paragraphs when their pictures are dropped", async () => {
  const sections = ["Beds are grouped by crop", "Dark", "With `rows = 2`"].map(
    (name) => `## ${name}\n\n![](a.png)`,
  );
  const help = await bodyOf(`# Use\n\nDig.\n\n# Looks\n\n${sections.join("\n\n")}`, { pictures: "drop" });
  expect(help).toMatch(/\*demo-looks\*\n\nBeds are grouped by crop\n\nWith `rows = 2`$/);
});

test.each(["list", "drop"])(
  "a picture before the dash of an explanation keeps its word: %s",
  async (pictures) => {
    const help = await bodyOf("# Thanks\n\n- ![ann](https://example.com/ann) - found the name.", {
      pictures,
    });
    expect(help).toContain("- ann - found the name.");
  },
);

test("a subheading that only leads into pictures goes with them", async () => {
  const markdown = "# Use\n\nText.\n\n## This is how it looks:\n\n![x](https://example.com/x.png)";
  expect(await bodyOf(markdown, { pictures: "drop" })).not.toMatch(/looks/i);
});

test.each([
  [
    "a picture that the next sentence speaks of",
    "Look:\n\n![](a.gif)\n\nIn this gif it jumps.",
    /Look:.*a\.gif/s,
  ],
  ["a picture in the paragraph of its caption", "Dark theme\n![](a.png)", /Dark theme.*a\.png/s],
  [
    "a catalogue under bold captions",
    "**Moss**\n\n![](a.png)\n\n**Ash**\n\n![](b.png)",
    /Moss.*a\.png.*Ash.*b\.png/s,
  ],
  [
    "a catalogue over bold captions",
    "![](a.png)\n\n**Moss**\n\n![](b.png)\n\n**Ash**",
    /a\.png.*Moss.*b\.png.*Ash/s,
  ],
  [
    "a catalogue of pictures under their names",
    `The themes:\n\n${["moss", "clay", "ash"].map((name) => `## ${name}\n\n![](${name}.png)`).join("\n\n")}`,
    /moss\.png.*clay\.png.*ash\.png/s,
  ],
])("with pictures: drop, %s stays", async (_, markdown, pattern) => {
  expect(await bodyOf(`# Intro\n\nText.\n\n# Use\n\n${markdown}`, { pictures: "drop" })).toMatch(pattern);
});

test("a button that finishes a sentence about support stays as its link", async () => {
  const button = "[![](https://cdn.buymeacoffee.com/b.png)](https://example.com/give)";
  expect(await helpOf(`If you want to support this\n\n${button}`)).toContain("https://example.com/give");
});
