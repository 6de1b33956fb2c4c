import { execFileSync } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { cleanCopy, releaseBuild } from "../support/clean-copy.js";
import { project, root } from "../support/project.js";
import { has, toolsFolder } from "../support/referees.js";

const copy = cleanCopy();
const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8" }).trim();
const sources = { git: `git+${pathToFileURL(copy.dir)}`, release: releaseBuild().tarball };
const files = { "README.md": "# Use\n\n| ✨ | <b>b</b> |\n|-|-|\n", "package.json": "{}" };

beforeAll(() => {
  sources.tarball = join(copy.dir, npm(copy.dir, "pack", "--silent"));
});

const nodes = [{ major: Number.parseInt(process.versions.node, 10), home: dirname(process.execPath) }];
if (has("current tools")) nodes.push({ major: 24, home: toolsFolder });

describe.each(nodes)("on Node $major", ({ major, home }) => {
  const env = { PATH: home + delimiter + process.env.PATH };

  test.each([
    ["tarball", "locally"],
    ["tarball", "globally"],
    ["release", "locally"],
    ["release", "globally"],
    ["git", "locally"],
    ["git", "globally"],
  ])("the %s installs %s and compiles a README", (source, scope) => {
    const folder = project(files);
    expect(folder.exec("node", ["--version"], { env }).stdout).toMatch(`v${major}.`);
    const where = scope === "globally" ? ["--global", "--prefix", folder.path("../global")] : [];
    const install = folder.exec("npm", ["install", "--prefer-offline", ...where, sources[source]], { env });
    expect(install.status, install.stderr).toBe(0);
    const command = folder.path(
      scope === "globally" ? "../global/bin/panvimdoc-ts" : "node_modules/.bin/panvimdoc-ts",
    );
    expect(folder.exec(command, ["README.md", "-o", "doc/leap.txt"], { env })).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(folder.read("doc/leap.txt")).toContain("*leap-use*");
    expect(folder.exec(command, ["--help"], { env }).stdout).toContain("Examples:");
  });
});

test.each(["tarball", "release"])("remark's command finds the plugin in the %s", (source) => {
  const folder = project({ "package.json": "{}", "README.md": "# Use\n" });
  npm(folder.dir, "install", "--prefer-offline", sources[source], "remark-cli@12");
  expect(
    folder.exec(folder.path("node_modules/.bin/remark"), ["README.md", "--use", "panvimdoc-ts"]).stdout,
  ).toContain("*plugin-use*");
});

test.each(["tarball", "release"])("the library in the %s has types, and runs", (source) => {
  const program = `
    import { type CompileOptions, compile, remarkVimdoc } from "panvimdoc-ts";
    import { unified } from "unified";
    const options: CompileOptions = { projectName: "leap", notes: "section" };
    // @ts-expect-error: a width is a number
    const wrong: CompileOptions = { width: "wide" };
    console.log(String(await compile("# One", options)), String(unified().use(remarkVimdoc, { projectName: "hop" }).processSync("# Two")));`;
  const folder = project({ "package.json": "{}", "main.mts": program });
  npm(folder.dir, "install", "--prefer-offline", sources[source]);
  const tsc = folder.exec(process.execPath, [
    join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "main.mts",
  ]);
  expect(tsc.status, tsc.stdout).toBe(0);
  expect(folder.exec(process.execPath, ["main.mjs"]).stdout).toMatch(/\*leap-one\*.*\*hop-two\*/s);
});
