import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/project.js";

const base = ["layouts", "lua", "options", "tree", "vim", "rules", "support"];
const stages = ["read", "edit", "tags", "write"];

/** What each folder or file at the top of src/ may import, besides itself. */
const allowed = {
  support: [],
  lua: ["support"],
  rules: ["support"],
  vim: ["support"],
  options: ["support"],
  tree: ["options", "vim", "rules", "support"],
  layouts: ["tree", "options", "vim", "support"],
  ...Object.fromEntries(stages.map((stage) => [stage, base])),
  pipeline: [...stages, ...base],
  library: ["pipeline", ...stages, ...base],
  run: ["pipeline", ...stages, ...base],
  cli: ["run", ...base],
  action: ["run", ...base],
  index: ["library", "options", "tree"],
};

const partOf = (path) => path.split(/[/.]/)[0];
const imports = readdirSync(join(root, "src"), { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .flatMap((name) => {
    const source = readFileSync(join(root, "src", name), "utf8");
    return [
      ...source.matchAll(
        /(?:^(?:(import type )|import |export )[^;]*? from |(?<!typeof )import\(|=> require\()"([^"]+)"/gm,
      ),
    ].map(([, isType, target]) => ({ file: name.replaceAll("\\", "/"), isType, target }));
  });

test("imports point one way", () => {
  const own = imports.filter(({ target }) => target.startsWith("."));
  const wrong = own.filter(({ file, target }) => {
    const [from, to] = [partOf(file), partOf(posix.join(posix.dirname(file), target))];
    return from !== to && !allowed[from].includes(to);
  });
  expect([own.length > 100, wrong]).toEqual([true, []]);
});

test("only the edges touch files or other processes", () => {
  const users = imports.filter(({ target }) => /^node:(fs|child_process|os)/.test(target));
  expect([...new Set(users.map(({ file }) => partOf(file)))].sort()).toEqual(["action", "cli", "run"]);
});

test("every package that runs is a declared dependency", () => {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const used = imports.filter(({ isType, target }) => !isType && !/^(\.|node:)/.test(target));
  expect(used.filter(({ target }) => !(target.split("/")[0] in dependencies))).toEqual([]);
});

test("no two files import each other", () => {
  const edges = imports
    .filter(({ target }) => target.startsWith("."))
    .map(({ file, target }) => [file, posix.join(posix.dirname(file), target).replace(/js$/, "ts")]);
  const known = new Set(edges.map(String));
  expect(edges.filter(([from, to]) => known.has(`${to},${from}`))).toEqual([]);
});
