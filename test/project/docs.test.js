import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { limits } from "../../src/support/limits.ts";
import { bodyOf } from "../support/help.js";
import { project, root } from "../support/project.js";

const read = (page) => readFileSync(join(root, page), "utf8");
const blocksOf = (page) => unified().use(remarkParse).parse(read(page)).children;
const codeOf = (page, lang) => blocksOf(page).filter((node) => node.type === "code" && node.lang === lang);
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** An example is a `markdown` block and the `text` block after it. A block under "`path`:" is a file that it may read. */
describe.each(["docs/syntax.md", "docs/tags.md", "docs/automatic-tags.md", "docs/api.md"])("%s", (page) => {
  const blocks = blocksOf(page);
  const named = blocks.flatMap((node, index) => {
    const [name, colon] = blocks[index - 1]?.children ?? [];
    return node.type === "code" && name?.type === "inlineCode" && colon?.value === ":"
      ? [[name.value, node.value]]
      : [];
  });
  const code = blocks.filter((node) => node.type === "code");
  const examples = code.flatMap((node, index) =>
    node.lang === "markdown" ? [[node.position.start.line, node.value, code[index + 1].value]] : [],
  );

  test.each(examples)("the example at line %i is true", async (_, markdown, help) => {
    expect(await bodyOf(markdown, { files: Object.fromEntries(named) })).toBe(help);
  });
});

test.each(pages)("the pages that %s links to exist", (page) => {
  const prose = read(page).replace(/^(`{3,})[\s\S]*?^\1$/gm, "");
  const targets = [...prose.matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, path]) =>
    join(root, dirname(page), path),
  );
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});

test("the library's examples run", async () => {
  const [compile, plugin, filter] = codeOf("docs/library.md", "js").map((node) => node.value);
  const folder = project({
    "compile.mjs": compile,
    "plugin.mjs": plugin,
    "filter.mjs": filter,
    "README.md": "# Sponsors\n\nThanks.\n\n# Use\n",
    "node_modules/.keep": "",
  });
  symlinkSync(root, folder.path("node_modules/panvimdoc-ts"));
  symlinkSync(join(root, "node_modules"), folder.path("../node_modules"));
  for (const name of ["compile.mjs", "plugin.mjs"])
    expect(folder.exec(process.execPath, [name]).stdout).toContain("*leap-usage*");
  const { stdout } = folder.spawn(["README.md", "--use", "./filter.mjs", "-o", "-"]);
  expect([stdout.includes("1. Use"), /Sponsors|Thanks/.test(stdout)]).toEqual([true, false]);
});

test("the workflows use inputs that the Action has", () => {
  const steps = codeOf("docs/action.md", "yaml").flatMap((node) =>
    Object.values(parse(node.value).jobs).flatMap((job) => job.steps),
  );
  const used = steps.flatMap((step) => Object.keys(step.with ?? {}));
  expect(used).toContain("check");
  expect(Object.keys(parse(read("action.yml")).inputs)).toEqual(expect.arrayContaining(used));
});

test("the performance page states every limit", () => {
  for (const { text } of Object.values(limits)) expect(read("docs/performance.md")).toContain(text);
});
