/** Documentation sites: their pages, links and markup. */
import { expect, test } from "vitest";
import { scanTags } from "../../src/vim/syntax.ts";
import { bodyOf, compileDemo } from "../support/help.js";
import { project } from "../support/project.js";

const each = ["--each", "README.md", "docs", "--project-name", "demo"];
const tagsOf = (help) => scanTags(help).map(({ name }) => name);
const listed = (folder) => folder.read("doc/demo.txt").match(/(?<=^- \|)\S+(?=\.txt\|)/gm);

test("--page-name names the files and tags of a folder's pages, less those left out", async () => {
  const folder = project({
    "README.md": "# Use",
    "docs/Keys.md": "# All about keys\n\n## Setup",
    "docs/more/faq.mdx": "# FAQ",
    "docs/todo.md": "# Later",
    "docs/drafts/a.md": "# A",
    "docs/logo.svg": "<svg/>",
  });
  await folder.run([...each, "!**/todo.md", "!docs/drafts", "--page-name", "{project}.{page}"]);
  expect(listed(folder)).toEqual(["demo.Keys", "demo.faq"]);
  expect(tagsOf(folder.read("doc/demo.Keys.txt"))).toContain("demo.Keys-setup");
});

test.each([
  [["--page-name", "demo.{page}"], "--page-name needs --each"],
  [["--each", "--page-name", "demo"], "{page}"],
  [["--each", "--page-name", "../{page}"], "slash"],
  [["empty"], "this folder holds no Markdown file"],
])("%j is refused", async (args, reason) => {
  const { status, stderr } = await project({ "README.md": "# Use", "empty/a.txt": "" }).run(args);
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining(reason)]);
});

test("the pages are listed by sidebar_position, and else by their numbers", async () => {
  const at = (position) => `---\nsidebar_position: ${position}\n---\n# Page`;
  const folder = project({
    "README.md": "# Use",
    "docs/a/10-last.md": "# Page",
    "docs/a/2-first.md": "# Page",
    "docs/b/x.md": at(10),
    "docs/b/y.md": at(2),
    "docs/b/w.md": "# Page",
  });
  await folder.run(["--each", "README.md", "docs/*/*.md", "--project-name", "demo"]);
  expect(listed(folder)).toEqual(["demo-2-first", "demo-10-last", "demo-y", "demo-x", "demo-w"]);
});

test("the options of many pages are named after their pages", async () => {
  const page = "# Page\n\n## Config\n\n```lua\n{ size = 1, delay = 2 }\n```";
  const folder = project({
    "README.md": "# Use",
    ...Object.fromEntries([..."abcd"].map((name) => [`docs/${name}.md`, page])),
  });
  await folder.run(each);
  expect(tagsOf(folder.read("doc/demo-d.txt")).slice(-2)).toEqual(["demo-d.size", "demo-d.delay"]);
});

test.each([
  ["---\ntitle: The guide\n---\n## Keys", ["demo-the-guide", "demo-keys"]],
  ["---\ntitle: The guide\n---\n# Keys", ["demo-keys"]],
])("the title in %j heads a page that has no H1, and changes no tag", async (markdown, tags) => {
  expect(tagsOf(await bodyOf(markdown))).toEqual(tags);
});

const spellings = [
  "docs/01-keys.mdx",
  "/keys",
  "https://github.com/me/demo/blob/main/docs/01-keys.mdx",
  "https://example.com/manual/keys.html",
];
const site = (url) =>
  project({
    "README.md": `<!-- panvimdoc-config\nrepourl: https://github.com/me/demo\nsiteurl: https://example.com/manual\n-->\n# Use\n\nSee [it](${url}).`,
    "docs/01-keys.mdx": "# Keys\n\n## Setup\n\n:::markdown-only\n## Web\n:::",
  });

test.each(spellings)("a link spelled %s leads to the page, and its dead anchor warns", async (url) => {
  const outcomes = [];
  for (const anchor of ["", "#setup", "#stup"]) {
    const folder = site(url + anchor);
    const { stderr } = await folder.run(each);
    outcomes.push(
      stderr.match(/did you mean .*/)?.[0] ?? /it \|(\S+)\|/.exec(folder.read("doc/demo.txt"))?.[1],
    );
  }
  expect(outcomes).toEqual([
    "demo-01-keys-keys",
    "demo-01-keys-setup",
    'did you mean "#setup"? [dead-anchor]',
  ]);
});

test.each([
  ["https://example.com/manual/keys#web", "https://example.com/manual/keys#web"],
  ["https://example.com/manual-old/keys", "https://example.com/manual-old/keys"],
  ["/blog", "https://example.com/manual/blog"],
])("%s, which the help lacks, stays a URL without a warning", async (url, shown) => {
  const folder = site(url);
  expect([(await folder.run(each)).stderr, folder.read("doc/demo.txt")]).toEqual([
    "",
    expect.stringContaining(`<${shown}>`),
  ]);
});

test("VitePress' marks go, and those with a meaning become words", async () => {
  const code =
    "a = 1 -- [!code focus:2]\n-- [!code word:b]\nb = 1 -- [!code --]\nb = 2 -- why [!code highlight]";
  expect(await bodyOf(`[[toc]]  \n\n\`\`\`lua\n${code}\n\`\`\``)).toBe(
    ">lua\n    a = 1\n    b = 1 -- removed\n    b = 2 -- why\n<",
  );
});

test("a file that MDX imports as text and shows is code, if it is inside the boundary", async () => {
  const folder = project({
    "docs/a.mdx": [
      "import { Code,\n  Tabs } from 'theme';",
      'import one from "!!raw-loader!./one.md";\nimport two from "../../two.lua?raw";',
      '<CodeBlock language="markdown" title="One">{one}</CodeBlock>',
      "<Code code={two} />",
    ].join("\n\n"),
    "docs/one.md": "# Not a heading",
  });
  const { stdout, stderr } = await folder.run(["docs/a.mdx", "-o", "-", "--no-footer", "--modeline", "none"]);
  expect(stdout.slice(stdout.indexOf("\n\n") + 2)).toBe("One ~\n\n>markdown\n    # Not a heading\n<\n");
  expect(stderr).toMatch(/^docs\/a.mdx:9:1: warning: cannot include .* outside the include root/);
});

test("an included help file keeps its lines and tags, less its modeline and our own title", async () => {
  const part = `gd    Dips.${" ".repeat(40)}*demo-gd*\ngw\tWipes |demo-gd|.`;
  const files = {
    "part.txt": `*demo.txt*  Pots\n\n${part}\n\n vim:tw=78:ft=help:\n`,
    "notes.txt": "One\n*two*",
  };
  const help = String(await compileDemo("::include{file=part.txt}\n\n::include{file=notes.txt}", { files }));
  expect(help).toContain(`\n\n${part}\n\nOne _two_\n\nGenerated`);
});
