import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { bin, project, root } from "../support/project.js";
import { has, toolsFolder } from "../support/referees.js";

const { validateAction, validateWorkflow } = createRequire(import.meta.url)("@action-validator/core");
const read = (path) => readFileSync(join(root, path), "utf8");

const workflows = [
  ...readdirSync(join(root, ".github/workflows")).map((name) => [name, read(`.github/workflows/${name}`)]),
  ...[...read("docs/action.md").matchAll(/```yaml\n([\s\S]*?)```/g)].map(([, text], index) => [
    `example ${index + 1}`,
    text,
  ]),
];

test("action.yml is valid", () => {
  expect(validateAction(read("action.yml")).errors).toEqual([]);
});

test.each(workflows)("the workflow %s is valid", (_name, text) => {
  expect(validateWorkflow(text).errors).toEqual([]);
});

test.skipIf(!has("current tools")).each(workflows)("actionlint passes the workflow %s", (_name, input) => {
  const result = spawnSync(join(toolsFolder, "actionlint"), ["-"], { input, encoding: "utf8" });
  expect(result).toMatchObject({ status: 0, stdout: "" });
});

test("each script of the sample workflows names its shell, and a commit is a chore", () => {
  const scripts = workflows
    .filter(([name]) => name.startsWith("example"))
    .flatMap(([, text]) => Object.values(parse(text).jobs).flatMap((job) => job.steps))
    .filter((step) => step.run);
  expect(scripts.filter((step) => step.shell !== "bash")).toEqual([]);
  expect(scripts.flatMap((step) => step.run.match(/git commit .*/g) ?? [])).toEqual([
    expect.stringContaining('-m "chore: '),
  ]);
});

test.each([
  ["18.20.0", 1],
  ["20.18.3", 1],
  ["20.19.0", 0],
  ["21.7.3", 1],
  ["22.11.0", 1],
  ["22.12.0", 0],
  ["24.0.0", 0],
])("on Node %s, the Action's first step and the command both exit with %i", (version, status) => {
  const folder = project({
    "version.cjs": `Object.defineProperty(process.versions, "node", { value: "${version}" });`,
  });
  const options = { env: { NODE_OPTIONS: "--require ./version.cjs" } };
  const [first] = parse(read("action.yml")).runs.steps;
  const step = folder.exec("bash", ["-c", first.run], options);
  expect([step.status, folder.spawn(["--version"], options).status]).toEqual([status, status]);
  expect(step.stdout.startsWith(`::error::Node ${version} is too old`)).toBe(status === 1);
});

test("the workflows use no action that runs on Node 20", () => {
  const least = {
    checkout: 5,
    "setup-node": 5,
    "upload-artifact": 6,
    "download-artifact": 7,
    "setup-micromamba": 3,
  };
  const used = workflows.flatMap(([, text]) => [...text.matchAll(/uses: \S+\/(\S+)@v(\d+)/g)]);
  expect(used.length).toBeGreaterThan(5);
  expect(used.filter(([, name, major]) => !(Number(major) >= least[name])).map(String)).toEqual([]);
});

describe("the release", () => {
  const text = read(".github/workflows/release.yml");
  const { jobs } = parse(text);

  test("uses no token, and moves the Action's tag without waiting for npm", () => {
    expect([/secrets\./.test(text), jobs.npm.permissions, jobs.action.needs]).toEqual([
      false,
      { "id-token": "write" },
      "build",
    ]);
  });

  test.each([
    ["a new version", "exit 1", "publish ./a.tgz --access public\n"],
    ["no version that was published by hand", "echo 1.0.0", ""],
  ])("publishes %s", (_, view, stdout) => {
    const folder = project({ "a.tgz": "" });
    const npm = `npm() { if [[ $1 == view ]]; then ${view}; else echo "$@"; fi; }`;
    const script = `${npm}\n${jobs.npm.steps.at(-1).run}`;
    const result = folder.exec("bash", ["-eo", "pipefail", "-c", script], {
      env: { GITHUB_REF_NAME: "v1.0.0" },
    });
    expect(result).toMatchObject({ status: 0, stdout });
  });
});

describe("with a tags file that git ignores", () => {
  function plugin() {
    const folder = project({ "README.md": "# Use\n", ".gitignore": "doc/tags\n", "../outputs": "" });
    folder.exec("git", ["init", "-q"]);
    const env = { INPUT_HELPTAGS: "true", GITHUB_OUTPUT: folder.path("../outputs") };
    const action = (more) =>
      folder.exec(process.execPath, [join(root, "dist/action.js")], { env: { ...env, ...more } });
    return { folder, action };
  }

  test("the workflow that commits does so", () => {
    const { folder, action } = plugin();
    action();
    const [, FILES] = /^files=(.*)/m.exec(folder.read("../outputs"));
    const { run } = parse(workflows.at(-1)[1]).jobs.commit.steps.at(-1);
    const { status } = folder.exec("bash", ["-e", "-c", run.replace("git push", "")], { env: { FILES } });
    const committed = folder.exec("git", ["ls-tree", "-r", "--name-only", "HEAD"]).stdout;
    expect([status, committed, folder.has("doc/tags")]).toEqual([0, "doc/plugin.txt\n", true]);
  });

  test("a check and a hook pass while it is absent", async () => {
    const { folder, action } = plugin();
    await folder.run();
    expect(action({ INPUT_CHECK: "true" }).status).toBe(0);
    expect((await folder.run(["--helptags", "--fail-on-change"])).status).toBe(0);
  });
});

const oldNode = join(toolsFolder, "../../.node-22.12/bin/node");

test.skipIf(!has("current tools"))("Node 22.12 prints no warning, in the command or the Action", () => {
  const folder = project({ "README.md": "# Use :zap:\n" });
  const env = { PATH: dirname(oldNode) + delimiter + process.env.PATH, ACTION_PATH: root };
  const action = folder.exec("bash", ["-c", parse(read("action.yml")).runs.steps.at(-1).run], { env });
  const command = folder.exec(oldNode, [bin, "-o", "-"]);
  expect([action, command]).toMatchObject(Array(2).fill({ status: 0, stderr: "" }));
});
