import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../src/index.ts";
import { expandGlob } from "../../src/run/disk/glob.ts";
import { now } from "./help.js";
import { root } from "./project.js";

export const goldenNames = readdirSync(join(root, "golden"));

export const goldenPath = (name, file = "") => join(root, "golden", name, file);

export function compileGolden(name, plugins = []) {
  const readFile = (path) => readFileSync(path, "utf8");
  const optionsPath = goldenPath(name, "options.json");
  const options = existsSync(optionsPath) ? JSON.parse(readFile(optionsPath)) : {};
  const input = { path: "input.md", value: readFile(goldenPath(name, "input.md")) };
  return compile(input, {
    projectName: "demo",
    cwd: goldenPath(name),
    now,
    readFile,
    findFiles: expandGlob,
    plugins,
    ...options,
  });
}
