import { existsSync, readFileSync } from "node:fs";
import remarkGfm from "remark-gfm";
import { expect, test } from "vitest";
import { formatMessage } from "../../src/cli/report.ts";
import { compileGolden, explainGolden, goldenNames, goldenPath } from "../support/goldens.js";

test.each(goldenNames)("%s", async (name) => {
  const file = await compileGolden(name);
  await expect(String(file)).toMatchFileSnapshot(goldenPath(name, "expected.txt"));
  const messages = file.messages.map((message) => `${formatMessage(message)}\n`).join("");
  const messagesPath = goldenPath(name, "messages.txt");
  if (messages || existsSync(messagesPath)) await expect(messages).toMatchFileSnapshot(messagesPath);
});

test.each(goldenNames)("%s is the same with the user's own remark-gfm", async (name) => {
  expect(String(await compileGolden(name, [remarkGfm]))).toBe(
    readFileSync(goldenPath(name, "expected.txt"), "utf8"),
  );
});

test.each(goldenNames.filter((name) => name.startsWith("readme-")))("%s is explained", async (name) => {
  await expect(await explainGolden(name)).toMatchFileSnapshot(goldenPath(name, "explain.txt"));
});
