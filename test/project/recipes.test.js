/** Runs the recipes of docs/recipes.md, with the commands and the Markdown that the page shows. */

import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project, root } from "../support/project.js";

const sections = readFileSync(join(root, "docs/recipes.md"), "utf8").split(/^## /m);

/** The code blocks under a heading. */
function blocksOf(heading) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)^```$/gms)].map(([, code]) => code);
}

function runLine(folder, line) {
  const [program, ...args] = line.trim().split(" ");
  return program === "panvimdoc-ts" ? folder.spawn(args) : folder.exec(program, args);
}

describe("a hand-made help", () => {
  const [beside, move, include] = blocksOf("Keep a hand-made help");
  const readme = "<!-- panvimdoc-config vimdoc: demo -->\n# demo\n\n## Usage\n\nSee `:h demo-leaps`.\n\n";
  const entry = "LEAPS                                      *demo-leaps*\n\n  Written   by hand.\n";
  const handMade = `*demo.txt*  Leap anywhere\n\n${entry}\n vim:tw=78:ft=help:\n`;

  test("stays as it is beside the generated one, and both are indexed", () => {
    const folder = project({ "README.md": readme, "doc/demo.txt": handMade });
    expect(runLine(folder, `${beside.trim()} --helptags`)).toMatchObject({ status: 0, stderr: "" });
    expect(folder.read("doc/demo.txt")).toBe(handMade);
    expect(folder.read("doc/demo-readme.txt")).toContain("See |demo-leaps|.");
    expect(folder.read("doc/tags")).toMatch(/^demo-leaps\tdemo\.txt.*^demo-readme-usage\tdemo-readme\.txt/ms);
  });

  test("is copied into the generated one, with its tags", () => {
    const folder = project({ "README.md": readme + include, "doc/demo.txt": handMade });
    expect(runLine(folder, move).status).toBe(0);
    expect(runLine(folder, "panvimdoc-ts --strict")).toMatchObject({ status: 0, stderr: "" });
    const help = folder.read("doc/demo.txt");
    expect(help).toContain("See |demo-leaps|.");
    expect(help).toContain(entry);
    expect(help.match(/\*demo\.txt\*|vim:tw/g)).toEqual(["*demo.txt*", "vim:tw"]);
  });
});

test("remark-validate-links fails the run until the linked file exists", () => {
  const [command] = blocksOf("Check links to files");
  const folder = project({ "README.md": "# Use\n\nRead [the guide](docs/guide.md).\n" });
  symlinkSync(join(root, "node_modules"), folder.path("node_modules"), "junction");
  folder.exec("git", ["init", "-q"]);
  folder.exec("git", ["remote", "add", "origin", "https://github.com/owner/plugin.git"]);

  const { status, stderr } = runLine(folder, command);
  expect([status, folder.has("doc/plugin.txt")]).toEqual([1, false]);
  expect(stderr).toMatch(/^README\.md:3:6: warning: .*docs\/guide\.md.*\[missing-file\]/);

  folder.write("docs/guide.md", "# Guide\n");
  expect(runLine(folder, command)).toMatchObject({ status: 0, stderr: "" });
  expect(folder.read("doc/plugin.txt")).toContain("the guide (docs/guide.md)");
});

test("a block shows once after its help-only copy is found and deleted", () => {
  const [readme, search] = blocksOf("Remove blocks that show twice");
  const folder = project({ "README.md": readme });
  const timesShown = () => folder.spawn(["-o", "-"]).stdout.match(/Leaps forward/g).length;
  expect(timesShown()).toBe(2);

  const lineOfCopy = Number.parseInt(runLine(folder, search).stdout, 10);
  const linesAbove = readme.split("\n").slice(0, lineOfCopy - 1);
  folder.write("README.md", linesAbove.join("\n"));
  expect(timesShown()).toBe(1);
});
