import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/project.js";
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
