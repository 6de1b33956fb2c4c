import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project, root } from "./support/project.js";
import { has, toolsFolder } from "./support/referees.js";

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
