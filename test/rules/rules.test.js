import { relative, resolve } from "node:path";
import { VFile } from "vfile";
import { describe, expect, test } from "vitest";
import { readPages, toExplanation } from "../../src/pipeline.ts";
import { ruleTable } from "../../src/rules/table.ts";
import { compileDemo, now } from "../support/help.js";
import { examples as editExamples } from "./edit-examples.js";
import { examples as tagExamples } from "./tag-examples.js";

const sources = [editExamples, tagExamples];

/** A rule's examples of one kind, as `[markdown, options]`. A rule may have some in each file. */
const examplesOf = (id, kind) =>
  sources
    .flatMap((examples) => examples[id]?.[kind] ?? [])
    .map((example) => {
      const [markdown, options = {}] = [example].flat();
      return [markdown, options];
    });

const helpOf = async (markdown, options) => String(await compileDemo(markdown, options));
const without = (id, options) => ({ ...options, disable: [options.disable ?? [], id].flat() });

async function explanationOf(markdown, { files = {}, plugins = [], ...options }) {
  const file = new VFile({ cwd: "/demo", path: "README.md", value: markdown });
  const readFile = (path) => files[relative(resolve("/demo"), path).replaceAll("\\", "/")];
  return toExplanation(await readPages([{ file, options: { now, readFile, ...options } }], plugins));
}

test("every example belongs to a rule", () => {
  expect(sources.flatMap(Object.keys).filter((id) => !Object.hasOwn(ruleTable, id))).toEqual([]);
});

describe.each(Object.keys(ruleTable))("%s", (id) => {
  const [takes, leaves] = [examplesOf(id, "takes"), examplesOf(id, "leaves")];

  test("has examples of both kinds", () => {
    expect({ takes: takes.length > 0, leaves: leaves.length > 0 }).toEqual({ takes: true, leaves: true });
  });

  test.each(takes)("takes %j", async (markdown, options) => {
    expect(await helpOf(markdown, without(id, options))).not.toBe(await helpOf(markdown, options));
    expect(await explanationOf(markdown, options)).toContain(` [${id}]\n`);
  });

  test.each(leaves)("leaves %j", async (markdown, options) => {
    expect(await helpOf(markdown, without(id, options))).toBe(await helpOf(markdown, options));
  });
});
