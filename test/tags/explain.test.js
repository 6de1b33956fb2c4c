/** `--explain` says why each name has its tag or has none, and `--list-tags` names the tags. */
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { longSetup, lua, setup, table } from "../support/tags.js";

test.each([
  ["#### :DemoOpen\n\nText.", "1: tagged :DemoOpen, since this heading names it [name-tags]"],
  ["Try\n`:DemoOpen`.", "2: tagged :DemoOpen, since this is its first mention [name-tags]"],
  [
    table("Key", "`gz`"),
    "3: tagged demo-gz, since this entry starts with it, in a list of such names [key-tags]",
  ],
  [setup("heat = 1"), "3: tagged demo-heat, since this code sets it, or starts a line with it [option-tags]"],
  [
    longSetup("heat = 1, -- In cones.\nlid = 1, -- In cells."),
    "1: put 2 entries below the block, since a tag cannot stand inside code [reference]",
  ],
  ["Run `:Explore`.", "1: gave :Explore no tag, since it is the editor's own [name-tags]"],
  ["Run `:Lazy`.", "1: gave :Lazy no tag, since it is a plugin manager's [name-tags]"],
  [
    "# Changelog\n\n`:DemoOld` is gone.",
    "3: gave :DemoOld no tag, since it stands under a heading about changes or plans [name-tags]",
  ],
  [
    "Set `g:other`.",
    "1: gave g:other no tag, since it lacks the plugin's name, and stands in no list of such names [name-tags]",
  ],
  [
    lua("{ row = 1, col = 2 }"),
    "1: took no options from a table, since nothing shows whose it is [option-tags]",
  ],
])("%j is explained as %j", async (markdown, line) => {
  const { stdout } = await project({ "README.md": markdown }).run(["-o", "doc/demo.txt", "--explain"]);
  expect(stdout.split("\n")).toContain(`README.md:${line}`);
});

test("--list-tags names each tag's line and rule, less those of notags, and writes nothing", async () => {
  const readme = "# Use {doc=mine}\n\nRun `:DemoA`, `:DemoB` or\n`:DemoC`.\n\nSet `g:demo_a`.\n";
  const folder = project({ "README.md": readme });
  const { stdout } = await folder.run([
    "-o",
    "doc/demo.txt",
    "--list-tags",
    "--skip-tag",
    ":DemoB",
    "--skip-tag",
    "g:*",
  ]);
  expect(stdout.split("\n")).toEqual([
    "README.md:1: demo.txt (title)",
    "README.md:1: demo (project, automatic)",
    "README.md:1: demo-table-of-contents (contents)",
    "README.md:1: demo-use (heading)",
    "README.md:1: mine (named)",
    "README.md:3: :DemoA (command, automatic)",
    "README.md:4: :DemoC (command, automatic)",
    "",
  ]);
  expect(() => folder.read("doc/demo.txt")).toThrow();
});
