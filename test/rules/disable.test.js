import { readdirSync } from "node:fs";
import { join } from "node:path";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { remarkVimdoc } from "../../src/index.ts";
import { compileDemo } from "../support/help.js";
import { project, root } from "../support/project.js";

/** It has two warnings. */
const faulty = "# Use\n\nSee [this](#nowhere).\n\n[^1]: A note.\n";
const both = ["dead-anchor", "unused-footnote"];
const config = (...lines) => `<!-- panvimdoc-config\n${lines.join("\n")}\n-->\n\n`;
const idsIn = (text) => text.match(/(?<= \[)[a-z-]+(?=\]$)/gm) ?? [];
const passes = { status: 0, stderr: "" };

describe("disable", () => {
  test.each([
    ["nothing", "", [], both],
    ["a list in a comment", config("disable: [dead-anchor, unused-footnote]"), [], []],
    ["commas in a comment", config("disable: dead-anchor, unused-footnote"), [], []],
    ["front matter", "---\ndisable:\n  - dead-anchor\n---\n", [], ["unused-footnote"]],
    ["a repeated flag", "", ["--disable", "dead-anchor", "--disable", "unused-footnote"], []],
    ["a flag with commas", "", ["--disable=dead-anchor,unused-footnote"], []],
    [
      "a flag, which adds to the setting",
      config("disable: dead-anchor"),
      ["--disable", "unused-footnote"],
      [],
    ],
  ])("by %s", async (_, head, args, left) => {
    const { status, stderr } = await project({ "README.md": head + faulty }).run(["--strict", ...args]);
    expect([status, idsIn(stderr)]).toEqual([left.length > 0 ? 1 : 0, left]);
  });

  test.each([
    ["", both],
    ["dead-anchor\nunused-footnote\n", []],
    ["badges, dead-anchor", ["unused-footnote"]],
  ])("by the Action's input %j", (input, left) => {
    const { status, stdout } = project({ "README.md": faulty }).exec(
      process.execPath,
      [join(root, "dist/action.js")],
      {
        env: { INPUT_DISABLE: input, INPUT_STRICT: "true" },
      },
    );
    expect([status, idsIn(stdout)]).toEqual([left.length > 0 ? 1 : 0, left]);
  });

  test.each([
    ["compile", compileDemo],
    ["remarkVimdoc", (text, options) => unified().use(remarkParse).use(remarkVimdoc, options).process(text)],
  ])("by an option of %s, or a setting there", async (_, compile) => {
    const idsOf = async (...args) => (await compile(...args)).messages.map(({ ruleId }) => ruleId);
    expect(await idsOf(faulty, {})).toEqual(both);
    expect(await idsOf(faulty, { disable: ["dead-anchor"] })).toEqual(["unused-footnote"]);
    expect(await idsOf(config("disable: unused-footnote") + faulty, {})).toEqual(["dead-anchor"]);
    expect(await idsOf("Text.", { disable: ["bagdes"] })).toEqual(["unknown-id"]);
  });

  test("holds for Markdown out", async () => {
    const folder = project({ "README.md": "Text.\n\n<!-- panvimdoc-nonsense -->\n" });
    const args = ["--to", "markdown", "-o", "-"];
    expect(idsIn((await folder.run(args)).stderr)).toEqual(["unknown-comment"]);
    expect(await folder.run([...args, "--disable", "unknown-comment"])).toMatchObject(passes);
  });

  test("hides the messages of the run, and the backup is still made", async () => {
    const old = { "doc/plugin.txt": "*plugin.txt*\n\nBy hand. *plugin-gone*\n" };
    const { stderr } = await project({ ...old, "README.md": "# Use\n" }).run();
    expect(idsIn(stderr)).toEqual(["removed-tag", "backup"]);
    const folder = project({ ...old, "README.md": `${config("disable: [removed-tag, backup]")}# Use\n` });
    expect(await folder.run(["--strict"])).toMatchObject(passes);
    expect(folder.read("doc/plugin.txt.orig")).toBe(old["doc/plugin.txt"]);
  });

  test("leaves an error, also one that has the id of a warning", async () => {
    const { status, stderr } = await project({ "README.md": config("width: wide") }).run([
      "--disable",
      "settings",
    ]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^README\.md:2:1: error: width must be .*"wide"\n$/),
    ]);
  });

  test("cannot turn --strict off", async () => {
    const { status, stderr } = await project({ "README.md": faulty }).run([
      "--strict",
      "--disable",
      "strict",
    ]);
    expect([status, idsIn(stderr)]).toEqual([1, ["unknown-id", ...both]]);
  });

  test("hides a warning that comes before an error", async () => {
    const folder = project({ "a.md": "", "b.md": "::include{file=gone.md}\n" });
    expect(idsIn((await folder.run(["a.md", "b.md"])).stderr)).toEqual(["empty"]);
    const { status, stderr } = await folder.run(["a.md", "b.md", "--disable", "empty"]);
    expect([status, idsIn(stderr)]).toEqual([1, []]);
  });
});

describe("an unknown id", () => {
  const notice =
    'notice: no rule, warning or notice has the id "bagdes"; did you mean "badges"? [unknown-id]\n';
  const pages = { "docs/a.md": "# A\n", "docs/b.md": "# B\n" };

  test.each([
    ["one page", []],
    ["joined files", ["pandoc: [README.md, docs]"]],
    ["many pages", ["pandoc: [README.md, docs]", "each: true"]],
    ["pages that the README is not one of", ["pandoc: docs", "each: true"]],
  ])("is one notice at the setting's line, with %s", async (_, more) => {
    const folder = project({
      ...pages,
      "README.md": `${config("toc: true", "disable: [bagdes, bagdes]", ...more)}# Use\n`,
    });
    expect(await folder.run(["--strict"])).toMatchObject({ status: 0, stderr: `README.md:3:1: ${notice}` });
  });

  test("of a flag is one notice, which blames no file", async () => {
    const folder = project({ ...pages, "README.md": `${config("disable: labels")}# Use\n` });
    const { stderr } = await folder.run(["README.md", "docs", "--each", "--disable", "bagdes"]);
    expect(stderr).toBe(`panvimdoc-ts: ${notice}`);
  });

  test("is blamed only on the page that has it", async () => {
    const folder = project({
      "README.md": `${config("disable: bagdes")}# Use\n`,
      "a.md": `${config("disable: labels")}# A\n`,
    });
    expect((await folder.run(["README.md", "a.md", "--each"])).stderr).toBe(`README.md:2:1: ${notice}`);
  });

  test("has a notice that can be turned off", async () => {
    expect(await project({ "README.md": "# Use\n" }).run(["--disable", "bagdes,unknown-id"])).toMatchObject(
      passes,
    );
  });
});

describe("with many pages", () => {
  const filesIn = (text) => text.match(/^[^:\n]+(?=:)/gm);

  test("the main page turns off for all, and another adds its own", async () => {
    const folder = project({
      "README.md": config("disable: dead-anchor") + faulty,
      "a.md": config("disable: unused-footnote") + faulty,
      "b.md": faulty,
    });
    const { stderr } = await folder.run(["*.md", "--each"]);
    expect([filesIn(stderr), idsIn(stderr)]).toEqual([
      ["README.md", "b.md"],
      ["unused-footnote", "unused-footnote"],
    ]);
  });

  test("a page that only comes first turns nothing off for the others", async () => {
    const folder = project({ "a.md": config(`disable: ${both}`) + faulty, "b.md": faulty });
    expect(filesIn((await folder.run(["*.md", "--each"])).stderr)).toEqual(["b.md", "b.md"]);
  });

  test("a page turns off the run's messages about its own help file", async () => {
    const folder = project({
      "README.md": "# Use\n",
      "a.md": `${config("disable: removed-tag")}# A\n`,
      "b.md": "# B\n",
      "doc/plugin-a.txt": "*gone-a*\n",
      "doc/plugin-b.txt": "*gone-b*\n",
    });
    const { stderr } = await folder.run(["*.md", "--each"]);
    expect(stderr.match(/^.*(?=: warning: .*\[removed-tag\]$)/gm)).toEqual(["doc/plugin-b.txt"]);
  });
});

describe("--explain", () => {
  test.each([[[]], [["--helptags"]], [["-o", "out/plugin.txt"]], [["-o", "-"]]])(
    "writes nothing, with %j",
    async (args) => {
      const folder = project({ "README.md": faulty });
      const { status, stdout, stderr } = await folder.run(["--explain", "--disable", "dead-anchor", ...args]);
      expect([status, idsIn(stderr), readdirSync(folder.dir)]).toEqual([
        0,
        ["unused-footnote"],
        ["README.md"],
      ]);
      expect(stdout).toContain("README.md:1: tagged plugin-use, since it is the heading's own\n");
    },
  );

  test("covers every page", async () => {
    const folder = project({ "README.md": "# Use\n", "a.md": "Text.\n\n# Keys\n" });
    const { stdout } = await folder.run(["*.md", "--each", "--explain"]);
    expect(stdout).toMatch(/^README\.md:1: tagged plugin-use,[\s\S]*^a\.md:3: tagged plugin-a-keys,/m);
    expect(folder.has("doc")).toBe(false);
  });

  test.each(["--check", "--sync", "--init", "--list-tags"])("cannot go with %s", async (flag) => {
    const { status, stderr } = await project({ "README.md": "# Use\n" }).run(["--explain", flag]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("--explain cannot go with")]);
  });
});
