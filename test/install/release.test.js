/** The release build, unpacked with no packages beside it. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { settingTable } from "../../src/options/table.ts";
import { cleanCopy, identity, releaseBuild } from "../support/clean-copy.js";
import { goldenNames, goldenPath } from "../support/goldens.js";
import { bin, project, root } from "../support/project.js";
import { has, toolsFolder } from "../support/referees.js";

const release = releaseBuild("some-owner/some-name");
const releasedBin = join(release.dir, "bin/panvimdoc-ts.js");
const read = (name) => readFileSync(join(release.dir, name), "utf8");
const manifest = JSON.parse(read("package.json"));
const run = (folder, args, options) => folder.exec(process.execPath, [releasedBin, ...args], options);
const resultOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

const nodes = [process.execPath, ...(has("current tools") ? [join(toolsFolder, "node")] : [])];

describe.each(nodes)("with %s", (node) => {
  test.each(goldenNames)("the golden %s", (name) => {
    const folder = project();
    cpSync(goldenPath(name), folder.dir, { recursive: true });
    const own = folder.has("options.json") ? JSON.parse(folder.read("options.json")) : {};
    const { projectName = "demo", ...options } = own;
    const flags = Object.entries(options).flatMap(([key, value]) =>
      [value].flat().map((each) => `--${settingTable[key].flag}=${each}`),
    );
    const args = [releasedBin, "input.md", "-o", "-", `--project-name=${projectName}`, ...flags];
    expect(folder.exec(node, args).stdout).toBe(folder.read("expected.txt"));
  });
});

/** Between them, these load every part of the bundle. */
test.each([
  ["--help", {}],
  ["--version", {}],
  ["--completion", {}],
  ["--get-yargs-completions panvimdoc-ts --to", {}],
  ["--widht 3", {}],
  ["--width wide", {}],
  ["--check", { "README.md": "New.", "doc/plugin.txt": "Old.\n" }],
  ["--to markdown -o -", { "README.md": "# Use\n\n| a |\n|-|\n\n::: tip\nSo.\n:::\n" }],
  ["docs/*.md -o - --demojify --title-date-pattern %j", { "docs/a.md": "# 使用 :tada:\n\n<b>x</b> [y](#z)" }],
  [
    "-o - --encoding latin1",
    { "README.md": Buffer.from("Un caf\xe9 tr\xe8s serr\xe9, s'il vous pla\xeet.", "latin1") },
  ],
  ["-o -", { "README.md": "---\nwidth: wide\n---\n::include{file=missing.md}\n" }],
])("%s does what it does in a checkout", (line, files) => {
  const folder = project(files);
  const result = resultOf(run(folder, line.split(" ")));
  expect(result.stdout + result.stderr).not.toBe("");
  expect(result).toEqual(resultOf(folder.spawn(line.split(" "))));
});

test("a plain run loads none of the rare parts", () => {
  const list = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
  const folder = project({ "README.md": "Text.", "list.cjs": list });
  const { stderr } = folder.exec(process.execPath, ["-r", "./list.cjs", releasedBin, "-o", "-"]);
  const loaded = stderr.split("\n").filter((path) => path.startsWith(join(release.dir, "bundle")));
  const code = loaded.map((path) => readFileSync(path, "utf8")).join("");
  expect(code).toContain("Table of Contents");
  for (const text of ["Show version number", "YAMLParseError", "replace the step by", "gfmFootnoteCallLabel"])
    expect(code.includes(text), text).toBe(false);
});

describe("--use", () => {
  const shout = `export default () => (tree) => { tree.children.push({ type: "paragraph", children: [{ type: "text", value: "Added." }] }); };`;

  test.each(["./shout.mjs", "shout"])("loads %s", (name) => {
    const folder = project({
      "README.md": "Text.",
      "shout.mjs": shout,
      "node_modules/remark-shout/package.json": '{ "type": "module", "exports": "./index.js" }',
      "node_modules/remark-shout/index.js": `await null; ${shout}`,
    });
    expect(run(folder, ["--use", name, "-o", "-"]).stdout).toMatch(/Text\.\s+Added\./);
  });

  test("keeps the place of a plugin's failure", () => {
    const plugin = 'export default () => (tree, file) => { file.fail("not this", tree.children[1]); };';
    const folder = project({ "README.md": "One.\n\nTwo.\n", "fail.mjs": plugin });
    expect(run(folder, ["--use", "./fail.mjs"])).toMatchObject({
      status: 1,
      stderr: "README.md:3:1: error: not this\n",
    });
  });

  test("reports a message from the plugin's own copy of vfile-message", () => {
    const plugin = `import { VFileMessage } from "vfile-message";
      export default () => () => { throw new VFileMessage("not this"); };`;
    const folder = project({ "README.md": "Text.", "fail.mjs": plugin });
    for (const name of ["vfile-message", "unist-util-stringify-position"])
      cpSync(join(root, "node_modules", name), folder.path(`node_modules/${name}`), { recursive: true });
    expect(run(folder, ["--use", "./fail.mjs"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^.*error: .*not this\n$/),
    });
  });
});

test("--init names the repository and its tags, which a plain commit cannot", () => {
  const adviceOf = (path) =>
    project({ "README.md": "# Use\n" }).exec(process.execPath, [path, "--init"]).stdout;
  const advice = adviceOf(releasedBin);
  expect(advice).toContain(`- uses: some-owner/some-name@v${Number.parseInt(manifest.version, 10)}\n`);
  expect(advice).toContain(
    `- repo: https://github.com/some-owner/some-name\n    rev: v${manifest.version}\n`,
  );
  expect(advice).not.toMatch(/OWNER|COMMIT/);
  expect(adviceOf(bin)).toContain("- uses: OWNER/panvimdoc-ts@COMMIT\n");
});

test("the manifest names the repository, keeps the dependencies and runs no script", () => {
  expect(manifest.repository.url).toBe("git+https://github.com/some-owner/some-name.git");
  expect(manifest.dependencies).toEqual(JSON.parse(readFileSync(join(root, "package.json"))).dependencies);
  expect([manifest.scripts, existsSync(join(release.dir, "node_modules"))]).toEqual([undefined, false]);
});

test("the licences of direct and indirect packages come along", () => {
  const licences = read("bundle/LICENSES.txt");
  for (const name of Object.keys(manifest.dependencies).filter((each) => !each.startsWith("@types/")))
    expect(licences).toContain(`\n${name} `);
  expect(licences).toContain(readFileSync(join(root, "node_modules/micromark/license"), "utf8").trim());
});

test("no file names the folder that it was built in", () => {
  const names = readdirSync(release.dir, { recursive: true }).filter((name) => /\.(c?js|ts|txt)$/.test(name));
  expect(names).toContain(join("bundle", "cli.cjs"));
  expect(names.filter((name) => read(name).includes(root) || /panvimdoc-build-/.test(read(name)))).toEqual(
    [],
  );
});

describe("the release workflow", () => {
  const { jobs } = parse(readFileSync(join(root, ".github/workflows/release.yml"), "utf8"));
  const copy = cleanCopy();
  const runStep = (folder, job, start, env) => {
    const step = job.steps.find(({ name }) => name?.startsWith(start));
    return folder.exec("bash", ["-eo", "pipefail", "-c", step.run], { env });
  };

  test("refuses a tag that is not the version", () => {
    const folder = project({ "package.json": '{ "version": "1.2.3" }' });
    const statusFor = (tag) => runStep(folder, jobs.build, "Check", { GITHUB_REF_NAME: tag }).status;
    expect([statusFor("v1.2.3"), statusFor("v1.2.4")]).toEqual([0, 1]);
  });

  test("moves the major version's tag to the tarball's files, and no branch", () => {
    const git = (...args) => execFileSync("git", [...identity, ...args], { cwd: copy.dir, encoding: "utf8" });
    git("tag", "v7");
    const folder = project({ "../release/a.tgz": readFileSync(release.tarball) });
    git("clone", "-q", ".", folder.dir);
    const env = { GITHUB_REF_NAME: "v7.1.0", GITHUB_SHA: copy.commit, RUNNER_TEMP: folder.path("..") };
    const { status, stderr } = runStep(folder, jobs.action, "Move", env);
    expect(status, stderr).toBe(0);
    const packed = execFileSync("tar", ["-tzf", release.tarball], { encoding: "utf8" });
    expect(git("ls-tree", "-r", "--name-only", "v7").split("\n").sort()).toEqual(
      packed
        .replace(/^package\//gm, "")
        .split("\n")
        .sort(),
    );
    expect(git("rev-parse", "--branches").trim()).toBe(copy.commit);
  });
});
