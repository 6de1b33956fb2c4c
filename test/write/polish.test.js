/** What an author would want changed on first reading the help. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const squeezed = async (markdown, options) => (await bodyOf(markdown, options)).replace(/ {2,}/g, "  ");

describe("a link to a heading", () => {
  const page = (text) => squeezed(`${text}\n\n# Firing\n\n# maxHeat\n\n# \`:DemoFire\`\n\nFires.`);

  test.each([
    ["It ends after [firing](#firing).", "It ends after firing |demo-firing|."],
    ["See [Firing](#firing).", "See |demo-firing|."],
    ["Read the [firing](#firing) section.", "Read the |demo-firing| section."],
    ["See [maxHeat](#maxheat).", "See maxHeat |demo-maxheat|."],
    ["Run [`:DemoFire`](#demofire).", "Run |:DemoFire|."],
    ["| A | B |\n|-|-|\n| [maxHeat](#maxheat) | 9 |", "  maxHeat  9"],
  ])("%j gives %j", async (text, line) => expect((await page(text)).split("\n")).toContain(line));
});

describe("code in a cell can be copied", () => {
  const table = (code) => bodyOf(`| Manager | Line |\n|-|-|\n| plug | \`${code}\` |`);

  test.each([
    "use { 'me/kiln', tag = '*' }",
    'let g:kiln = 1 " a comment that is far too long for its column, and must stay whole',
  ])("%s", async (code) => expect(await table(code)).toContain(code));

  test("two columns that do not fit are names over their snippets", async () => {
    const code = `git clone https://example.com/${"kiln/".repeat(14)}`;
    expect(await table(code)).toBe(`  Manager / Line\n\n  plug\n>\n    ${code}\n<`);
  });
});

test("one wrapped cell does not set the other rows apart", async () => {
  expect(await bodyOf(`| A | B |\n|-|-|\n| a | ${"word ".repeat(20)}|\n| b | c |`)).not.toContain("\n\n");
});

test("a URL after an equals sign keeps its underscores", async () => {
  expect(await bodyOf('Set it="https://example.com/__a__/b" there.')).toContain("/__a__/b");
});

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

describe("contents by hand", () => {
  const sections =
    "## Load\n\nA.\n\n## Fire\n\nB.\n\n## Cool\n\nC.\n\n## D\n\nD.\n\n## E\n\nE.\n\n## F\n\nF.\n\n## G\n\nG.";

  test("steps that link to sections stay", async () => {
    const steps = "1. [Put the pots in](#load)\n2. [Only then light it](#fire)\n3. [Wait for a day](#cool)";
    expect(await bodyOf(`# demo\n\n${steps}\n\n${sections.split("## D")[0]}`, { toc: true })).toContain(
      "Only then light it",
    );
  });

  test("a bar of links at the top goes, and so does a link back to the top", async () => {
    const markdown = `# demo\n\nIntro.\n\n[Load](#load) • [Fire](#fire) • [Cool](#cool)\n\n${sections}\n\n([back to top](#demo))`;
    expect(await bodyOf(markdown, { toc: true })).not.toMatch(/•|back to top/);
  });
});

test("an item that is wrapped before a colon is no definition", async () => {
  expect(await bodyOf("- The small list of glazes\n  : only the common ones")).toBe(
    "- The small list of glazes: only the common ones",
  );
});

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

  test("bold lines of one section are all labels, also one with a full stop", async () => {
    const body = await bodyOf("# A\n\n**Does it crack?**\n\nNo.\n\n**It is too slow.**\n\nWait.");
    expect(body.match(/^.* ~$/gm)).toEqual(["Does it crack? ~", "It is too slow. ~"]);
  });

  test("an ornament is no part of a tag", async () => {
    const help = String(await compileDemo("# demo\n\n## ▸ Firing\n\n## Glaze"));
    expect(help.match(/\S*firing\S*/g)).toEqual(["|demo-firing|", "*demo-firing*"]);
  });
});

test("no line ends in a blank", async () => {
  expect(await bodyOf("```\na  \n```\n\n```vimdoc\nb > \nc\n```")).toMatch(/^>\n {4}a\n<\n\nb >\u00a0\nc$/);
});

describe("the tags of headings", () => {
  const tagsOf = async (heading) =>
    (await bodyOf(`# demo\n\n## ${heading}\n\nText.`)).match(/(?<=\*)\S+(?=\*)/g);

  test.each([
    ["Reporting a crack :", "demo-reporting-a-crack"],
    ["Install & use (optional)", "demo-install-use"],
    ["F", "demo-F"],
    ["Demo operator", "demo-operator"],
    ["Why does the glaze run off the pot in my kiln?", "demo-glaze-run-off-pot-kiln"],
    ["`:DemoFire [heat]`", ":DemoFire"],
  ])("%s has %s alone", async (heading, tag) => {
    expect(await tagsOf(heading)).toEqual([tag]);
  });
});

describe("a name's tag", () => {
  test.each([
    [
      "# Use\n\nRun `:DemoFire` now.\n\n# Integrations\n\nWith a much longer sentence about `:DemoFire` and others.",
      "Run ",
    ],
    ["# Features\n\nIt has `:DemoFire`, and much more.\n\n# Use\n\nRun `:DemoFire` now.", "Run "],
    ["# Use\n\n- `:DemoFire`: fires\n- `:DemoFire [heat]`: fires at a given heat", "- "],
  ])("in %j stands where it is introduced", async (markdown, start) => {
    expect(await bodyOf(markdown)).toMatch(
      new RegExp(`\\*:DemoFire\\*\n${start}|^${start}.*\\*:DemoFire\\*`, "m"),
    );
  });

  test("stands on a block that is only its call, and not on a later sentence", async () => {
    const body = await bodyOf(
      '# Fire\n\n```lua\nrequire("demo").fire()\n```\n\n# Toggle\n\nCalls `require("demo").fire()`.',
    );
    expect(body).toMatch(/\*demo\.fire\(\)\*\n>lua/);
  });

  test.each([
    ["Call `demo#fire` to start.", "demo", "*demo#fire()*"],
    ["Use `:Tableau` to sort.", "table-sort", "*table-sort-:Tableau*"],
  ])("is found in %j", async (text, projectName, tag) => {
    expect(await bodyOf(`# Use\n\n${text}`, { projectName })).toContain(tag);
  });
});

test("a level of headings stays as typed if one holds a name", async () => {
  const body = await bodyOf("# demo\n\n# A\n\n## Use\n\n## Lines for your .vimrc", { autoTags: false });
  expect(body.match(/^(Use|Lines for your \.vimrc) /gm)).toHaveLength(2);
});

test("an emoji does not end a paragraph on a line of its own", async () => {
  expect(await bodyOf(`${"word ".repeat(15)}end 🎉`)).toMatch(/\nend 🎉$/);
});

test("a picture on a line of its own in a paragraph says that it is one", async () => {
  const body = await bodyOf("# A\n\n# B\n\nIt moves.  \n![The move](a.png)\n\nLike this:\n\n![](b.png)");
  expect(body).toContain("It moves.\nPicture: The move (a.png)");
});

test("a floated picture at the top is a logo", async () => {
  expect(await bodyOf('<img align="right" src="a.png">\n\n# demo\n\nText.')).not.toContain("a.png");
});

test.each([
  ['<Tabs>\n<TabItem label="One">\nFirst.\n</TabItem>\n</Tabs>', "One: First."],
  ["| A | B |\n|---+---|\n| a | b | c |", "b | c"],
  ["**Maker** <!-- note -->  \nA potter.", "Maker ~"],
  ["Read [keys](#keys-), too.\n\n# Keys?", "keys |demo-keys"],
])("%j keeps %j", async (markdown, text) => expect(await squeezed(markdown)).toContain(text));

describe("a `:help` command", () => {
  test("that names the repository has a tag to lead to", async () => {
    const help = String(await compileDemo("# Use\n\nOpen it with `:help vim-demo`."));
    expect(help.match(/.*vim-demo.*/g).map((line) => line.trim())).toEqual([
      "*demo* *vim-demo*",
      "Open it with `:help` |vim-demo|.",
    ]);
  });

  test("that would be a dead link stays as typed", async () => {
    expect(await bodyOf("Run `:help demo-gone`.")).toBe("Run `:help demo-gone`.");
  });
});

test.each([
  ["<details><summary>:small_orange_diamond:details</summary>\n\nText.\n\n</details>", /details/],
  ["# Events\n\n<details><summary>events</summary>\n\nText.\n\n</details>", /events ~/],
  ["| Name | Stars |\n|-|-|\n| kiln | ![Stars](https://img.shields.io/a.svg) |", /Stars/],
  ["#### [A](#a) | [B](#b) | [C](#c)\n\n# A\n\n# B\n\n# C", /~/],
  [`<details><summary>${"If it cracks, ".repeat(6)}read on.</summary>\n\nText.\n\n</details>`, /~/],
  ["It works in vim: always.", /`/],
])("%j leaves no %s", async (markdown, pattern) => {
  expect(await bodyOf(markdown, { toc: true })).not.toMatch(pattern);
});

test.each([
  [
    "Pay by cheque or [![](https://img.shields.io/a.svg)](https://example.com/pay)",
    "or <https://example.com/pay>",
  ],
  [
    "# A\n\n# B\n\nText.\n\n![](a.png)\n\n_The shelf, from the left_\n\nMore.",
    "Picture: a.png\n\n_The shelf",
  ],
  ["# A\n\n# B\n\nLike this:\n\n![](a.png)\n\nPress it ![](b.png)", "Press it (picture: b.png)"],
  ["**Does it crack\nin frost?**\n\nNo.", "Does it crack in frost? ~"],
  [
    "Buy me a coffee\n\n[![Donate](https://img.shields.io/a.svg)](https://example.com/pay)",
    "<https://example.com/pay>",
  ],
  ["[**dein**](https://example.com/dein):\n\n```vim\ncall a()\n```", "dein <https://example.com/dein>:"],
  ["# A\n\n## Redraw (C-l)", "Redraw (C-l)"],
])("%j shows %j", async (markdown, text) => expect(await bodyOf(markdown)).toContain(text));

test("descriptions that the other columns would squeeze stand under their rows", async () => {
  const said = "How long the door of the kiln stays shut after the fire is out.";
  const row = (name) => `| ${name}_of_the_kiln_in_minutes | number or function | 1000 | ${said} |`;
  const body = await squeezed(
    `| Name | Type | Default | Meaning |\n|-|-|-|-|\n${row("wait")}\n${row("rest")}`,
    { autoTags: false },
  );
  expect(body.split("\n").slice(3)).toEqual([
    "  wait_of_the_kiln_in_minutes  number or function  1000",
    `  ${said}`,
    "",
    "  rest_of_the_kiln_in_minutes  number or function  1000",
    `  ${said}`,
  ]);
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

test("the strokes of a key sequence are one key, unless they have modifiers", async () => {
  expect(await bodyOf("<kbd>c</kbd><kbd>o</kbd> or <kbd>C-w</kbd><kbd>n</kbd>")).toBe("`co` or `C-w` `n`");
});

test("the contents list the two highest levels, whichever they were typed at", async () => {
  const markdown = "## Use\n\n### Firing\n\n## Glaze\n\n## Clay\n\n## Tools";
  const help = String(await compileDemo(markdown));
  expect(help).toMatch(/^ {2}- Firing +\|demo-firing\|$/m);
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
  ["**Does it crack?** No, never.", "Does it crack?\nNo, never."],
  ["**A** When it is cold.", "A: When it is cold."],
  ["MIT", "MIT\u00a0"],
  ["## [Changes](CHANGES.md)", "CHANGES.md"],
  ["Before \\\n![](a.png)\n\nMore.", "Before\nPicture: a.png"],
  ["Below is the kiln at work.\n\n![](a.png)\n\nMore.", "Picture: a.png"],
  ["It looks so\n![](a.png)\nRead on.", "It looks so\nPicture: a.png\nRead on."],
])("%j is %j", async (markdown, help) => {
  expect(String(await compileDemo(`# A\n\n# B\n\n${markdown}`))).toContain(`\n${help}\n`);
});
