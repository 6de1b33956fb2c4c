import { chmodSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { cleanCopy, releaseBuild } from "../support/clean-copy.js";
import { project } from "../support/project.js";

const folders = { "a plain commit": cleanCopy().dir, "the release build": releaseBuild().dir };
const actionIn = (dir) => parse(readFileSync(join(dir, "action.yml"), "utf8"));
const installed = new Set();

/** Runs the steps of action.yml as a runner would. The install step runs until it has once succeeded. */
function runSteps(dir, workspace, inputs, runnerEnv) {
  const action = actionIn(dir);
  const context = { "github.action_path": dir };
  for (const name of Object.keys(action.inputs)) context[`inputs.${name}`] = inputs[name] ?? "";
  const expand = (text) => text.replace(/\$\{\{ (.+?) \}\}/g, (_, name) => context[name] ?? "");
  let result;
  for (const step of action.runs.steps) {
    if (step.id === "install" && installed.has(dir)) continue;
    expect(step.run).not.toContain("${{");
    workspace.write("../outputs", "");
    const env = Object.fromEntries(
      Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value)]),
    );
    const args = ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run];
    result = workspace.exec(step.shell, args, {
      env: { ...runnerEnv, ...env, GITHUB_OUTPUT: workspace.path("../outputs") },
    });
    for (const [, name, value, , lines] of workspace
      .read("../outputs")
      .matchAll(/^(\w+)(?:=(.*)|<<(.+)\n([\s\S]*?)\n\3)$/gm))
      context[`steps.${step.id}.outputs.${name}`] = value ?? lines;
    if (result.status !== 0) break;
    if (step.id === "install") installed.add(dir);
  }
  const outputs = Object.fromEntries(
    Object.entries(action.outputs).map(([name, { value }]) => [name, expand(value)]),
  );
  return { ...result, outputs };
}

describe.each(Object.entries(folders))("from %s", (_name, dir) => {
  const action = actionIn(dir);
  const runAction = (workspace, inputs, env) => runSteps(dir, workspace, inputs, env);

  test("says that Node is too old before it installs or loads anything", () => {
    const workspace = project({
      "README.md": "Text.",
      "../old.cjs": 'Object.defineProperty(process.versions, "node", { value: "18.20.0" });',
    });
    const { status, stdout } = runAction(
      workspace,
      {},
      { NODE_OPTIONS: `--require "${workspace.path("../old.cjs")}"` },
    );
    expect([status, workspace.has("doc"), installed.has(dir)]).toEqual([1, false, false]);
    expect(stdout).toMatch(/^::error::Node 18\.20\.0 is too old; use 20\.19, or 22\.12 and later.*\n$/);
  });

  test("takes panvimdoc's inputs, writes only its output, and says whether that changed", () => {
    const workspace = project({ "docs/main.md": "# Title\n\n## Use\n\n#### gs\n" });
    const inputs = {
      vimdoc: "leap",
      pandoc: "docs/main.md",
      version: "Vim 9",
      toc: "false",
      description: "",
      titledatepattern: "%Y",
      demojify: "true",
      dedupsubheadings: "true",
      treesitter: "true",
      ignorerawblocks: "true",
      docmapping: "false",
      docmappingprojectname: "true",
      shiftheadinglevelby: "-1",
      incrementheadinglevelby: "1",
    };
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    expect(runAction(workspace, inputs)).toMatchObject({
      status: 0,
      outputs: { path: "doc/leap.txt", changed: "true" },
    });
    expect(workspace.read("doc/leap.txt")).toMatch(
      /^\*leap\.txt\* +For Vim 9 +Last change: 2026\n +\*leap\*\n\n=+\n2\. Use /,
    );
    expect(readdirSync(workspace.dir, { recursive: true }).sort()).toEqual([
      "doc",
      "doc/leap.txt",
      "docs",
      "docs/main.md",
    ]);
    expect(runAction(workspace, inputs).outputs.changed).toBe("false");
  });

  test("leaves to the document what the workflow does not set", () => {
    const workspace = project({ "README.md": "---\nvimdoc: own\ntoc: false\nwidth: 50\n---\n# Use\n" });
    runAction(workspace, { width: "60" });
    expect(workspace.read("doc/own.txt")).toMatch(/\n\n={60}\n1\. Use/);
  });

  test("expands a glob, and its outputs cover every page and every synced file", () => {
    const workspace = project({
      "README.md": "<!-- panvimdoc-sync ::include{file=a.lua} -->\n<!-- panvimdoc-sync-end -->\n",
      "a.lua": "a()",
      "docs/keys.md": "# Keys",
    });
    expect(
      runAction(workspace, { pandoc: "README.md\ndocs/*.md", vimdoc: "demo", each: "true", sync: "true" })
        .outputs,
    ).toEqual({
      path: "doc/demo.txt\ndoc/demo-keys.txt",
      files: "doc/demo.txt\ndoc/demo-keys.txt\nREADME.md",
      changed: "true",
    });
  });

  test("never runs an input as shell text", () => {
    const workspace = project({ "README.md": "Text." });
    runAction(workspace, { description: '"; touch a; echo "$(touch b)' });
    expect(workspace.read("doc/plugin.txt")).toContain('"; touch a; echo "$(touch b)');
    expect(readdirSync(workspace.dir).sort()).toEqual(["README.md", "doc"]);
  });

  test("makes escaped annotations of messages", () => {
    const workspace = project({ "a,b.md": "Text.\n\n[x](#100%25%0A::error::no)\n" });
    const { status, stdout } = runAction(workspace, { pandoc: "a,b.md" });
    expect(status).toBe(0);
    expect(stdout).toBe(
      '::warning file=a%2Cb.md,line=3,col=1::a,b.md:3: nothing in the help has the anchor "#100%25%0A::error::no" [dead-anchor]\n',
    );
  });

  test("checks without writing, and keeps the diff from being read as commands", () => {
    const old = "*plugin.txt* Help\n\n::error::one\n";
    const workspace = project({ "README.md": "::error::one\n\nNew.", "doc/plugin.txt": old });
    const { status, stdout, outputs } = runAction(workspace, { check: "true" });
    expect([status, outputs.changed, workspace.read("doc/plugin.txt")]).toEqual([1, "true", old]);
    expect(stdout).toContain("::error::one");
    expect(stdout.match(/^\s*::error.*/gm)).toEqual([
      expect.stringContaining("file=doc/plugin.txt::doc/plugin.txt: this file is stale"),
    ]);
  });

  test("reports a bad input by its name", () => {
    expect(runAction(project(), { toc: "maybe" })).toMatchObject({
      status: 2,
      stdout: '::error::the input "toc" must be true or false, not "maybe"\n',
    });
  });

  test("refuses a README that is a link out of the workspace", () => {
    const workspace = project({ "../secret": "token" });
    symlinkSync("../secret", workspace.path("README.md"));
    expect([runAction(workspace, {}).status, workspace.has("doc")]).toEqual([1, false]);
  });

  test("runs a plugin", () => {
    const workspace = project({
      "README.md": "One.\n\nTwo.",
      "cut.mjs": "export default () => (tree) => { tree.children.pop(); };",
    });
    expect(runAction(workspace, { use: "./cut.mjs" }).status).toBe(0);
    expect(workspace.read("doc/plugin.txt").match(/One|Two/g)).toEqual(["One"]);
  });
});

test("the release build calls no npm, and leaves its own folder as it is", () => {
  const dir = folders["the release build"];
  const workspace = project({ "README.md": "Text.", "../path/npm": "#!/bin/sh\nexit 1\n" });
  chmodSync(workspace.path("../path/npm"), 0o755);
  const PATH = workspace.path("../path") + delimiter + process.env.PATH;
  expect(runSteps(dir, workspace, {}, { PATH })).toMatchObject({ status: 0, outputs: { changed: "true" } });
  expect(installed.has(dir)).toBe(false);
  expect(readdirSync(dir)).not.toContain("node_modules");
});
