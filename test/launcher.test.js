import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { sample } from "../src/launcher/sample.ts";
import { project, root } from "./support/project.js";

const files = {
  "README.md": `${sample}\nमैं\n\n::api{file=lua/*.lua}\n`,
  "lua/a.lua": "--- Opens.\nfunction Open() end\n",
};
const args = ["--no-date", "-o", "-"];

/** A copy of the package, with a cache of its own. */
async function installed() {
  const folder = project(files);
  for (const name of ["bin", "dist", "package.json"])
    fs.cpSync(join(root, name), folder.path(`../package/${name}`), { recursive: true });
  fs.symlinkSync(join(root, "node_modules"), folder.path("../package/node_modules"), "junction");
  const cache = folder.path("../cache/panvimdoc-ts");
  const help = (await folder.run(args)).stdout;
  const start = async (env = {}, given = args) =>
    promisify(execFile)(process.execPath, [folder.path("../package/bin/panvimdoc-ts.js"), ...given], {
      cwd: folder.dir,
      env: { ...process.env, XDG_CACHE_HOME: folder.path("../cache"), NODE_DEBUG: "esm", ...env },
      maxBuffer: 2 ** 26,
    });
  return {
    ...folder,
    cache,
    start,
    entry: () => join(cache, fs.readdirSync(cache)[0]),
    /** Runs the command, checks its help, and tells which way it started. */
    async way(env) {
      const { stdout, stderr } = await start(env);
      expect(stdout).toBe(help);
      return stderr.includes("dist/cli.js") ? "plain" : "cached";
    },
  };
}

const isRoot = process.getuid?.() === 0;

test("of two first runs at once, one private file stays, and later runs start from it", async () => {
  const copy = await installed();
  expect(await Promise.all([copy.way(), copy.way()])).toEqual(["plain", "plain"]);
  expect([await copy.way(), fs.readdirSync(copy.cache).length]).toEqual(["cached", 1]);
  if (process.getuid)
    expect([copy.cache, copy.entry()].map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  expect(await copy.way({ PANVIMDOC_NO_CACHE: "1" })).toBe("plain");
});

test("a cached run has the packages that few runs need", async () => {
  const copy = await installed();
  await copy.way();
  copy.write(
    "gbk.md",
    Buffer.from("d5e2cac7d2bbb8f6b2e5bcfeb5c4cbb5c3f7cec4b5b5a3accbfcbfc9d2d4b0efd6fac4e3", "hex"),
  );
  copy.write("doc/plugin.txt", "old");
  for (const given of [["gbk.md", "--check"], ["--to", "markdown", "-o", "-"], ["--tock"]]) {
    const [cached, plain] = await Promise.all(
      ["", "1"].map((off) =>
        copy.start({ NODE_DEBUG: "", PANVIMDOC_NO_CACHE: off }, given).catch((error) => error),
      ),
    );
    expect([cached.stdout, cached.stderr]).toEqual([plain.stdout, plain.stderr]);
  }
});

test("a cache that cannot be trusted is replaced", async () => {
  const copy = await installed();
  await copy.way();
  const harms = {
    damaged: (path) => fs.writeFileSync(path, fs.readFileSync(path).fill(7, 900_000, 900_100)),
    empty: (path) => fs.truncateSync(path),
    stale: () => fs.appendFileSync(copy.path("../package/dist/cli.js"), "\n"),
    ...(process.getuid && { "open to others": (path) => fs.chmodSync(path, 0o666) }),
    ...(isRoot && { "another user's": (path) => fs.chownSync(path, 1, 1) }),
  };
  for (const [name, harm] of Object.entries(harms)) {
    harm(copy.entry());
    expect([await copy.way(), await copy.way(), fs.readdirSync(copy.cache).length], name).toEqual([
      "plain",
      "cached",
      1,
    ]);
  }
});

test("a cache is keyed by the packages, and the oldest files go", async () => {
  const copy = await installed();
  for (const name of "12345") copy.write(`../cache/panvimdoc-ts/${name}.bin`, "");
  fs.chmodSync(copy.cache, 0o700);
  await copy.way();
  const texts = fs.readdirSync(copy.cache).map((name) => fs.readFileSync(join(copy.cache, name), "latin1"));
  expect([texts.length, /micromark.{1,2}package\.json/.test(texts.join(""))]).toEqual([4, true]);
});

test("with no folder to write, or no cache wanted, a run says nothing and leaves nothing", async () => {
  const copy = await installed();
  for (const env of [{ XDG_CACHE_HOME: copy.path("README.md") }, { PANVIMDOC_NO_CACHE: "1" }])
    expect((await copy.start({ ...env, NODE_DEBUG: "" })).stderr).toBe("");
  expect(fs.existsSync(copy.cache)).toBe(false);
});

test("the library can be bundled", () => {
  const folder = project();
  const contents =
    'import { compile } from "./dist/index.js"; compile("<b>Hi</b> :zap:").then((help) => console.log(String(help)));';
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: "node",
    outfile: folder.path("a.cjs"),
  });
  expect(folder.exec(process.execPath, ["a.cjs"]).stdout).toContain("Hi ⚡");
});
