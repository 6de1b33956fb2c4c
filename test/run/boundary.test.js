import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { compileDemo } from "../support/help.js";
import { project, root } from "../support/project.js";

const readme = "# Use\n\nText.\n";

/** A project with some links, each as its name and its target. */
function linked(links, files = {}) {
  const folder = project({ "README.md": readme, "../outside/secret.txt": "*token*\n", ...files });
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(folder.path(join(name, "..")), { recursive: true });
    symlinkSync(target, folder.path(name));
  }
  return folder;
}

describe("the Action", () => {
  const runAction = (folder, inputs) =>
    folder.exec(process.execPath, [join(root, "dist/action.js")], {
      env: Object.fromEntries(
        Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
      ),
    });

  test.each([
    [{ "doc/tags": "../../outside/secret.txt" }, { helptags: "true", check: "true" }],
    [{ "doc/a.txt": "../../outside/secret.txt" }, { output: "doc/a.txt", check: "true" }],
    [{ "doc/a.txt": "../../outside/secret.txt" }, { output: "doc/a.txt" }],
    [{ doc: "../outside" }, { output: "doc" }],
    [{ "a.md": "../outside/secret.txt" }, { pandoc: "a.md" }],
    [{ "a.mjs": "../outside/secret.txt" }, { use: "a.mjs" }],
    [{ parts: "../outside" }, { includeroot: "parts" }],
  ])("refuses %j with %j", (links, inputs) => {
    const folder = linked(links);
    const { status, stdout } = runAction(folder, inputs);
    expect([status, stdout.includes("symbolic link"), /token|secret/.test(stdout)]).toEqual([1, true, false]);
    expect([readdirSync(folder.path("../outside")), folder.read("../outside/secret.txt")]).toEqual([
      ["secret.txt"],
      "*token*\n",
    ]);
  });

  test("indexes no help file from outside", () => {
    const folder = linked({ "doc/more": "../../outside", "doc/b.txt": "../../outside/secret.txt" });
    expect([
      runAction(folder, { helptags: "true" }).status,
      folder.read("doc/tags").includes("token"),
    ]).toEqual([0, false]);
  });

  test("keeps a help made by hand, outside a repository too", () => {
    const folder = project({ "README.md": readme, "doc/plugin.txt": "*plugin.txt* By hand." });
    expect(runAction(folder, { strict: "true" })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^::notice file=doc\/plugin.txt::/),
    });
    expect(readdirSync(folder.path("doc"))).toEqual(["plugin.txt", "plugin.txt.orig"]);
  });
});

test.each([[[]], [["-o", "doc/plugin.txt"]], [["--check"]]])(
  "--helptags follows no link out, with %j",
  async (args) => {
    const folder = linked({ "doc/tags": "../../outside/secret.txt" });
    expect(await folder.run(["--helptags", ...args])).toMatchObject({ status: 1, stdout: "" });
    expect([folder.read("../outside/secret.txt"), folder.has("doc/plugin.txt")]).toEqual([
      "*token*\n",
      false,
    ]);
  },
);

test("the command writes into a linked folder that it is told to", async () => {
  const folder = linked({ doc: "../outside" });
  await folder.run(["-o", "doc/plugin.txt", "--helptags"]);
  expect(readdirSync(folder.path("../outside"))).toEqual(["plugin.txt", "secret.txt", "tags"]);
});

test("the include root may be spelled through a link", async () => {
  const folder = linked({ "../alias": "plugin" }, { "README.md": "::include{file=a.md}", "a.md": "Part." });
  expect((await folder.run(["--include-root", folder.path("../alias"), "-o", "-"])).stdout).toContain(
    "Part.",
  );
});

test("a glob takes linked files, and none twice", async () => {
  const folder = linked({ "docs/b.md": "../b.txt", "docs/index.md": "../README.md" }, { "b.txt": "Linked." });
  expect((await folder.run(["README.md", "docs/*.md", "-o", "-"])).stdout).toMatch(
    /\nText\.\n\nLinked\.\n\nGenerated/,
  );
});

test.each(["out/*.lua", "*/*.lua", "out", "out/hiden.lua"])(
  "the error for %s names no file outside",
  async (file) => {
    const folder = linked(
      { out: "../outside" },
      { "README.md": `::api{file="${file}"}`, "../outside/hidden.lua": "" },
    );
    const { status, stderr } = await folder.run();
    expect([status, stderr.includes("hidden")]).toEqual([1, false]);
  },
);

test("-o doc is the folder, before there is one", async () => {
  const folder = project({ "README.md": readme });
  await folder.run(["-o", "doc"]);
  expect(readdirSync(folder.path("doc"))).toEqual(["plugin.txt"]);
});

describe("all files are written, or none", () => {
  const files = { "README.md": readme, "b.md": "B" };
  const args = ["--each", "README.md", "b.md"];

  /** Runs the command on a disk that refuses the renames whose number `isRefused` picks. */
  const withRefusals = (folder, isRefused) => {
    folder.write(
      "../refuse.mjs",
      `import fs from "node:fs";
       import { syncBuiltinESMExports } from "node:module";
       const { renameSync } = fs;
       let count = 0;
       fs.renameSync = (from, to) => {
         if (to.endsWith(".txt") && (${isRefused})(++count, to)) throw Object.assign(new Error(), { code: "EPERM" });
         renameSync(from, to);
       };
       syncBuiltinESMExports();`,
    );
    return folder.spawn(args, {
      env: { NODE_OPTIONS: `--import=${pathToFileURL(folder.path("../refuse.mjs"))}` },
    });
  };

  test("if the second is a folder", async () => {
    const folder = project({ ...files, "doc/plugin-b.txt/keep": "" });
    expect((await folder.run(args)).stderr).toBe(
      "doc/plugin-b.txt: error: cannot write this file: it is a folder\n",
    );
    expect(readdirSync(folder.path("doc"))).toEqual(["plugin-b.txt"]);
  });

  test("if the second cannot be put in place", () => {
    const folder = project({ ...files, "doc/plugin.txt": "*plugin.txt* Old." });
    expect(withRefusals(folder, (_, to) => to.endsWith("-b.txt")).stderr).toContain(
      "plugin-b.txt: error: cannot write",
    );
    expect([readdirSync(folder.path("doc")), folder.read("doc/plugin.txt")]).toEqual([
      ["plugin.txt"],
      "*plugin.txt* Old.",
    ]);
  });

  test("or the backup stays, if the first cannot be restored", () => {
    const folder = project({ ...files, "doc/plugin.txt": "*plugin.txt* By hand." });
    expect(withRefusals(folder, (count) => count > 1).status).toBe(1);
    expect(folder.read("doc/plugin.txt.orig")).toBe("*plugin.txt* By hand.");
  });

  test("after a refusal that passes", () => {
    const folder = project(files);
    expect(withRefusals(folder, (count) => count < 3).status).toBe(0);
    expect(readdirSync(folder.path("doc"))).toEqual(["plugin-b.txt", "plugin.txt"]);
  });
});

test("a reason holds no escape code", async () => {
  const { messages } = await compileDemo("[x](#a%1B%5D0;b%07%C2%9B)");
  expect(messages[0].reason).toBe('nothing in the help has the anchor "#a^[]0;b^G"');
});
