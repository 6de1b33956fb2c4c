import { expect, test } from "vitest";
import { shapes } from "../../scripts/bench/documents.js";
import { bodyOf, compileDemo } from "../support/help.js";
import { project } from "../support/project.js";

const fence = (...names) => `\`\`\`include\n${names.join("\n")}\n\`\`\`\n`;
const levels = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, level) => [`${level}.md`, text(`${level + 1}.md`)]));
const range = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

const long = "word ".repeat(18_000);

test.each([
  ["a large file", "a".repeat(5 * 2 ** 20), "size"],
  ["nested emphasis", `${"*a _b ".repeat(15_000)}${"b_ a* ".repeat(15_000)}`, "unpaired marks"],
  ["nested images", `${"![".repeat(20_000)}a${"](b)".repeat(20_000)}`, "unpaired marks"],
  ["closers with no opener", "a* ".repeat(30_000), "unpaired marks"],
  ["comments that never close", `a ${"<!-- ".repeat(30_000)}`, "unpaired marks"],
  ["one paragraph of endless emphasis", "*a* ".repeat(30_000), "marks"],
  ["a line of nested lists", `${"- 1. > ".repeat(10_000)}a`, "nesting"],
  ["a run of brackets", "[".repeat(300_000), "block size"],
  ["one endless paragraph", "a\n".repeat(300_000), "block size"],
  ["a long URL that is cited often", `[a]: /${"a".repeat(90_000)}\n\n${"[a] ".repeat(1000)}`, "output size"],
  ["nested quotes", `${"> ".repeat(5000)}a`, "nesting"],
  ["nested lists on one line", `${"- ".repeat(500)}a`, "nesting"],
  ["nested lists by indent", range(200, (level) => `${"  ".repeat(level)}- a`), "nesting"],

  ["deep HTML", "<div>".repeat(50_000), "nesting"],
  ["deep HTML around Markdown", "<div>\n\n".repeat(2000), "nesting"],
  ["deep inline HTML", `a ${"<span>".repeat(500)}b${"</span>".repeat(500)}`, "nesting"],
  ["deep ::: blocks", ":::note\n".repeat(5000), "nesting"],
  [
    "::: blocks in every one of many quotes",
    range(20, (level) => `${"> ".repeat(level)}:::a\n`.repeat(90)),
    "nesting",
  ],
  ["deep YAML", `---\na: ${"[".repeat(5000)}\n---\n`, "nesting"],
  ["long YAML", `---\n${"a: b\n".repeat(20_000)}---\n`, "settings size"],
])("refuses %s", async (_, markdown, limit) => {
  await expect(compileDemo(markdown)).rejects.toMatchObject({
    file: "README.md",
    reason: expect.stringContaining(`over the ${limit} limit of`),
  });
});

test.each([
  ["are deep", levels(30, (next) => fence(next)), "include depth"],
  ["double", { ...levels(15, (next) => fence(next, next)), "15.md": "a" }, "include count"],
  [
    "double a large file",
    { ...levels(8, (next) => fence(next, next)), "8.md": "word ".repeat(200_000) },
    "total size",
  ],
])("refuses includes that %s", async (_, files, limit) => {
  await expect(compileDemo(fence("0.md"), { files })).rejects.toMatchObject({
    line: expect.any(Number),
    reason: expect.stringContaining(`over the ${limit} limit`),
  });
});

test("stops a pattern that would never finish", async () => {
  const markdown = `---\nlinksasnotes: true\nnonoteurl: (a+)+$\n---\n[x](https://${"a".repeat(60)}!)`;
  await expect(compileDemo(markdown)).rejects.toThrow("time limit");
});

test("names the first line of a block that is too large", async () => {
  await expect(compileDemo(`${"Text.\n\n".repeat(1000)}${"[".repeat(300_000)}`)).rejects.toMatchObject({
    line: 2001,
  });
});

test("reads many Lua tables that never close", async () => {
  const files = { "a.lua": "--- Text.\nM.config = {\n".repeat(5000) };
  expect(await bodyOf("::api{file=a.lua}", { files })).toContain("*a.config-5000*");
});

test("does not expand YAML aliases", async () => {
  const bomb = range(30, (level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`);
  expect(String(await compileDemo(`---\na0: &a0 Shared\n${bomb}\ndescription: *a0\n---\n`))).toMatch(
    /^\*demo\.txt\* +Shared\n/,
  );
});

test.each([
  [
    "long rules",
    `a\n\n${"*".repeat(5000)}\n\n${"- ".repeat(5000)}\n\n${"_".repeat(5000)}\n\n${"=".repeat(5000)}\n\nend`,
  ],
  ["many separate quotes", `${"> a\n\n".repeat(2000)}end`],
  ["many setext headings", `${"a\n===\n".repeat(3000)}end`],
  ["many empty items", `${"-\n".repeat(10_000)}\nend`],
  ["many lines under one term", `a\n${": b\n".repeat(5000)}\nend`],
  ["a long H1 over many H2s", `# ${long}\n${"## a\n".repeat(5000)}end`],
  ["many links to a long heading", `# ${long} {#a}\n\n${"[x](#a)\n\n".repeat(3000)}end`],
  ["many anchors", `${"<a id=a></a>\n\n".repeat(5000)}end`],
  ["a run of tildes", `a ${"~".repeat(100_000)} end`],
  ["a drawing", `${range(50, () => String.raw`|_/\_[*]__<~>_/ \*_|  ()_*`.repeat(3))}\n\nend`],
  [
    "code full of marks",
    `\`\`\`\n${"*a _b [[ > ".repeat(20_000)}\n\`\`\`\n\n- a\n\n      ${"[*".repeat(20_000)}\n\nend`,
  ],
  ["code with more lines than the block count", `\`\`\`\n${"- a\n".repeat(210_000)}\`\`\`\n\nend`],
  ["one paragraph of many links", `${"[a](https://example.com) *b* ".repeat(3000)}end`],
  ["many nested items", `- a\n${"  - an item\n".repeat(2000)}\nend`],
])("takes %s as ordinary input", async (_, markdown) => {
  expect(await bodyOf(markdown)).toMatch(/end$/);
});

test("compiles a 2 MB document", async () => {
  const markdown = shapes.prose[1](18_000)["README.md"];
  expect(markdown.length).toBeGreaterThan(2 * 2 ** 20);
  expect(await bodyOf(markdown)).toContain("`leap_17999`");
});

test.each([
  ["a table of 9,000 rows", `| A | B |\n|---|---|\n${range(9000, (row) => `| row ${row} | *b* |`)}`],
  ["2,800 nested items", `- a\n${range(2800, (item) => `  - an item with [a link](x${item}) and words`)}`],
  ["a quoted list of 7,000", range(7000, (item) => `> - item ${item}`)],
])("%s compiles in 512 MB", (_, markdown) => {
  const env = { NODE_OPTIONS: "--max-old-space-size=400" };
  expect(project({ "README.md": markdown }).spawn([], { env })).toMatchObject({ status: 0, stderr: "" });
});

test("--time-limit ends a parse that no count refuses", async () => {
  // Each line makes the parser look back over all the others, so no machine is fast enough.
  const folder = project({ "README.md": `> a\n${"b\n".repeat(190_000)}` });
  expect((await folder.run(["--time-limit", "1"])).stderr).toMatch(
    /^README.md:\d+:1: error: over the time limit of 1 s/,
  );
});

test("stops a glob that would never finish", async () => {
  const folder = project({ "README.md": '::api{file="lua/(a+)+b*.lua"}', [`lua/${"a".repeat(80)}.lua`]: "" });
  expect((await folder.run()).stderr).toMatch(
    /^README.md:1:1: error: .*(this glob takes too long|names none)/,
  );
});

test.each([
  [
    "one code block",
    `\`\`\`vim\n${range(10_000, (index) => `let g:demo_a${index} = 1`)}\n\`\`\``,
    "*g:demo_a9999*",
  ],
  ["a list", range(10_000, (index) => `- \`:Demo a${index}\`: does it`), "*:Demo-a9999*"],
  ["code with an endless name", `\`\`\`\n${"a.".repeat(200_000)} g:demo_a = 1\n\`\`\``, "*g:demo_a*"],
])("tags the names of %s", async (_, markdown, tag) => expect(await bodyOf(markdown)).toContain(tag));
