import remarkDirective from "remark-directive";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { bodyOf, compileDemo, now } from "../support/help.js";
import { project } from "../support/project.js";

const { compile, remarkVimdoc } = library;
const markdown = "# Use\n\nRun :Leap[!] with <leader>s at 12:30.\n\ngs\n: Leaps.\n\n| a |\n|---|\n| b |\n";
const options = { projectName: "demo", now };

test("the package exports two functions, and the plugin as its default", () => {
  expect([Object.keys(library).sort(), library.default]).toEqual([
    ["compile", "default", "remarkVimdoc"],
    remarkVimdoc,
  ]);
});

describe("compile", () => {
  test("joins inputs, and reports warnings by file", async () => {
    const file = await compile(["# One", { path: "b.md", value: "# Two\n\n[x](#three)" }], options);
    expect(String(file)).toMatch(/1\. One .*2\. Two /s);
    expect(file.messages).toMatchObject([
      { file: "b.md", line: 3, column: 1, ruleId: "dead-anchor", fatal: false },
    ]);
  });

  test("rejects bad input with its place", async () => {
    await expect(compileDemo("Text\n\n<!-- panvimdoc-tag a*b -->")).rejects.toMatchObject({
      file: "README.md",
      line: 3,
      fatal: true,
    });
  });

  test("rejects a wrong option", async () => {
    await expect(compile("", { tocdepth: 1 })).rejects.toThrow('did you mean "tocDepth"');
    await expect(compile("", { width: 1 })).rejects.toThrow("width must be a whole number");
  });

  test("reads no file unless it is given a reader", async () => {
    await expect(compile("::include{file=package.json}")).rejects.toThrow("the readFile option is not set");
  });

  test("gives plugins the whole document before tags are assigned", async () => {
    const rename = () => (tree) => {
      tree.children[0].children[0].value = "Renamed";
      tree.children.push({ type: "html", value: "<span>Added</span>" }, { type: "mystery", value: "Kept." });
    };
    const body = await bodyOf("::include{file=a.md}", {
      files: { "a.md": "<h2>Old</h2>" },
      plugins: [rename],
    });
    expect(body).toMatch(/1\. Renamed +\*demo-renamed\*\n\nAdded\n\nKept\.$/);
  });

  test("keeps a plugin's own node in its paragraph", async () => {
    const math = () => (tree) =>
      void tree.children[0].children.push(
        { type: "inlineMath", value: " x" },
        { type: "text", value: " be." },
      );
    expect(await bodyOf("Let", { plugins: [math] })).toBe("Let x be.");
  });

  test("keeps no tag for the name that a plugin took from a heading", async () => {
    const rename = () => (tree) => {
      tree.children[0].children[0].value = "Renamed";
    };
    expect(await bodyOf("# Old", { plugins: [rename] })).not.toContain("demo-old");
  });
});

describe("remarkVimdoc", () => {
  test.each([
    ["alone", () => unified().use(remarkVimdoc, options)],
    ["after the parser", () => unified().use(remarkParse).use(remarkGfm).use(remarkVimdoc, options)],
    ["before the parser", () => unified().use(remarkVimdoc, options).use(remarkParse)],
    [
      "beside remark-directive",
      () => unified().use(remarkParse).use(remarkDirective).use(remarkVimdoc, options),
    ],
  ])("writes what compile does, %s", async (_, processor) => {
    expect(String(processor().processSync(markdown))).toBe(String(await compile(markdown, options)));
  });

  test("shows other plugins' syntax no second start of the file", () => {
    const starts = [];
    const construct = {
      tokenize(_effects, _ok, nok) {
        if (this.now().line === 1) starts.push(this.now().column);
        return nok;
      },
    };
    const processor = unified()
      .data("micromarkExtensions", [{ document: { 35: construct } }])
      .use(remarkVimdoc, options);
    processor.processSync(`Text.\n\n${"# Heading\n\n".repeat(1000)}`);
    expect(starts).toEqual([]);
  });

  test("keeps documents apart in one processor", () => {
    const processor = unified().use(remarkVimdoc, options);
    const first = String(processor.processSync(markdown));
    processor.processSync("---\ntoc: false\n---\n# Use");
    expect(String(processor.processSync(markdown))).toBe(first);
  });

  test("writes a tree from another parser, and leaves it fit to write again", () => {
    const tree = unified().use(remarkParse).parse("# Use\n\nPress <leader>s and <b>go</b>.\n\n<Esc>\n");
    const processor = unified().use(remarkVimdoc, options);
    const help = processor.stringify(tree);
    expect(help).toContain("Press <leader>s and go.\n\n<Esc>\n");
    expect(processor.stringify(tree)).toBe(help);
  });
});

describe("a filter", () => {
  const adding = (node) => () => (tree) => void tree.children.push(node);
  const reference = (identifier) => ({
    type: "paragraph",
    children: [{ type: "linkReference", identifier, children: [{ type: "text", value: identifier }] }],
  });

  test("may refer to a definition of its own, or to one of the document's", async () => {
    const definition = { type: "definition", identifier: "own", url: "https://a.example" };
    const plugins = [reference("own"), reference("old"), definition].map(adding);
    expect(String(await compile("[Old]: https://b.example", { plugins }))).toContain(
      "own <https://a.example>\n\nold <https://b.example>\n",
    );
  });

  test("may leave a function in a node's data", () => {
    const node = { type: "paragraph", children: [{ type: "text", value: "Kept." }], data: { run() {} } };
    expect(String(unified().use(remarkVimdoc).use(adding(node)).processSync(""))).toContain("Kept.");
  });

  test("may be remark-gfm", async () => {
    const text = "- [x] done at https://a.example, www.b.example or me@c.example";
    expect(String(await compile(text, { plugins: [remarkGfm] }))).toContain(
      "- [x] done at <https://a.example>, www.b.example or me@c.example\n",
    );
  });
});

describe("--use", () => {
  const append = (word) =>
    `export default () => async (tree) => { tree.children.push({ type: "paragraph", children: [{ type: "text", value: "${word}" }] }); };`;

  test("runs plugins in order", async () => {
    const folder = project({ "README.md": "Start.", "a.mjs": append("One."), "b.mjs": append("Two.") });
    expect(folder.spawn(["--use", "./a.mjs", "--use", "b.mjs", "-o", "-"]).stdout).toContain(
      "Start.\n\nOne.\n\nTwo.\n",
    );
  });

  test("takes a package, with or without remark- before its name, and a preset", () => {
    const folder = project({
      "README.md": "Start.",
      "node_modules/remark-one/package.json": '{ "type": "module", "exports": { "import": "./a.js" } }',
      "node_modules/remark-one/a.js": append("One."),
      "two.mjs": append("Two."),
      "preset.mjs": 'import two from "./two.mjs"; export default { plugins: [two] };',
    });
    for (const name of ["remark-one", "one"])
      expect(folder.spawn(["--use", name, "--use", "preset.mjs", "-o", "-"]).stdout).toContain(
        "One.\n\nTwo.\n",
      );
  });

  test.each([
    [undefined, "cannot load this plugin: no such file or package"],
    ["export const x = 1;", "the default export of a plugin must be a function or a preset"],
    ["export default () => () => { throw new Error('broken'); };", "a plugin failed: broken"],
  ])("names a plugin that fails: %s", async (source, reason) => {
    const folder = project({ "README.md": "Text.", ...(source && { "a.mjs": source }) });
    expect(folder.spawn(["--use", "a.mjs"])).toMatchObject({
      status: 1,
      stderr: `a.mjs: error: ${reason}\n`,
    });
    expect(folder.has("doc")).toBe(false);
  });
});
