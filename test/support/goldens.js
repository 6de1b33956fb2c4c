import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { VFile } from "vfile";
import { compile } from "../../src/index.ts";
import { readPages, toExplanation } from "../../src/pipeline.ts";
import { expandGlob } from "../../src/run/disk/glob.ts";
import { now } from "./help.js";
import { root } from "./project.js";

export const goldenNames = readdirSync(join(root, "golden"));

export const goldenPath = (name, file = "") => join(root, "golden", name, file);

const readFile = (path) => readFileSync(path, "utf8");

const inputOf = (name) => ({ path: "input.md", value: readFile(goldenPath(name, "input.md")) });

function optionsOf(name) {
  const path = goldenPath(name, "options.json");
  const own = existsSync(path) ? JSON.parse(readFile(path)) : {};
  return { projectName: "demo", now, readFile, findFiles: expandGlob, ...own };
}

export function compileGolden(name, plugins = []) {
  return compile(inputOf(name), { cwd: goldenPath(name), plugins, ...optionsOf(name) });
}

/** What `--explain` prints for the golden. */
export async function explainGolden(name) {
  const file = new VFile({ ...inputOf(name), cwd: goldenPath(name) });
  return toExplanation(await readPages([{ file, options: optionsOf(name) }], []));
}
