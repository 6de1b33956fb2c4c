/** A user's install ignores our lockfile, so every version that package.json allows must work. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { releaseBuild } from "../support/clean-copy.js";
import { goldenNames, goldenPath } from "../support/goldens.js";
import { project, root } from "../support/project.js";

const { tarball } = releaseBuild();
const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8" }).trim();

/** The first releases that remark-parse and remark-gfm allow. */
const oldest = {
  micromark: "4.0.0",
  "mdast-util-from-markdown": "2.0.0",
  "micromark-extension-gfm": "3.0.0",
};

const compileGolden = `
  import { existsSync, readFileSync } from "node:fs";
  import { compile } from "panvimdoc-ts";
  import { globSync } from "tinyglobby";
  const readFile = (path) => readFileSync(path, "utf8");
  const findFiles = (glob, cwd) => globSync(glob, { cwd });
  const helps = [];
  for (const cwd of process.argv.slice(2)) {
    const options = existsSync(cwd + "/options.json") ? JSON.parse(readFile(cwd + "/options.json")) : {};
    const input = { path: "input.md", value: readFile(cwd + "/input.md") };
    helps.push(String(await compile(input, { projectName: "demo", cwd, now: new Date("2026-03-04"), readFile, findFiles, ...options })));
  }
  console.log(JSON.stringify(helps));`;

function expectGoldens(manifest) {
  const folder = project({ "package.json": JSON.stringify(manifest), "main.mjs": compileGolden });
  npm(folder.dir, "install", "--prefer-offline");
  npm(folder.dir, "install", "--prefer-offline", tarball);
  const { stdout, stderr } = folder.exec(process.execPath, [
    "main.mjs",
    ...goldenNames.map((name) => goldenPath(name)),
  ]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(
    goldenNames.map((name) => readFileSync(goldenPath(name, "expected.txt"), "utf8")),
  );
  return (name) => JSON.parse(folder.read(`node_modules/${name}/package.json`)).version;
}

test("the lowest versions that are allowed give the goldens", () => {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const lowest = Object.fromEntries(
    Object.entries(dependencies).map(([name, range]) => [name, range.slice(1)]),
  );
  const versionOf = expectGoldens({ dependencies: { ...oldest, ...lowest } });
  expect(versionOf("micromark")).toBe("4.0.0");
});

test("a project that has older versions gives the goldens", () => {
  const older = [
    "core-commonmark",
    ...["table", "footnote", "autolink-literal", "strikethrough", "task-list-item"].map(
      (part) => `extension-gfm-${part}`,
    ),
  ];
  const dependencies = {
    ...oldest,
    "remark-gfm": "4.0.0",
    ...Object.fromEntries(older.map((name) => [`micromark-${name}`, "2.0.0"])),
  };
  expect(expectGoldens({ dependencies })("micromark-extension-gfm-table")).toBe("2.0.0");
});
