import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { actionFile, optionsPage, rulesPage } from "../support/generated.js";
import { root } from "../support/project.js";

test("action.yml matches the option table", async () => {
  await expect(actionFile()).toMatchFileSnapshot(join(root, "action.yml"));
});

test("the options page matches the option table", async () => {
  const path = join(root, "docs/options.md");
  await expect(optionsPage(readFileSync(path, "utf8"))).toMatchFileSnapshot(path);
});

test("the page of rules matches the tables of rules and of messages", async () => {
  const path = join(root, "docs/rules.md");
  await expect(rulesPage(readFileSync(path, "utf8"))).toMatchFileSnapshot(path);
});
