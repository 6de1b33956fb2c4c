// Whole-process time and peak memory.
// Usage: npm run bench -- [--runs N] [--scaling] [--pages] [--against COMMIT] [--command "PROGRAM {in} {out}"]... [FILE...]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { manual, shapes } from "./documents.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string" },
    scaling: { type: "boolean" },
    against: { type: "string" },
    command: { type: "string", multiple: true, default: [] },
    pages: { type: "boolean" },
  },
});
const runs = Number(values.runs ?? (values.scaling || values.pages ? 3 : 15));
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "panvimdoc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// Node reads the extra certificates at every start, which has nothing to do with us.
const { NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
const env = {
  ...inherited,
  PATH: [here("../../node_modules/.peer/bin"), inherited.PATH].join(delimiter),
};
const hasGnuTime = spawnSync("time", ["--version"]).status === 0;
const hasPandoc = /^vimdoc$/m.test(spawnSync("pandoc", ["--list-output-formats"], { env }).stdout);

const output = join(scratch, "doc", "bench.txt");
const commandIn = (folder) => (file) => [
  process.execPath,
  join(folder, "bin/panvimdoc-ts.js"),
  file,
  "-o",
  output,
];
const ours = commandIn(here("../.."));

/** A copy of a commit, with the dependencies that it locked. Its dist/ is committed, so nothing is built. */
function checkOut(commit) {
  const folder = join(scratch, "against");
  mkdirSync(folder);
  const archive = execFileSync("git", ["archive", commit], { cwd: here("../.."), maxBuffer: 2 ** 28 });
  execFileSync("tar", ["x", "-C", folder], { input: archive });
  execFileSync("npm", ["ci", "--omit=dev", "--silent"], { cwd: folder });
  return folder;
}

const pandoc = (file) => ["pandoc", "-f", "gfm", "-t", "vimdoc", file, "-o", join(scratch, "pandoc.txt")];
const named = (line) => (file) =>
  line.split(" ").map((word) => word.replace("{in}", file).replace("{out}", join(scratch, "named.txt")));

/** The release's tarball, unpacked with no packages beside it. */
function unpackRelease() {
  const printed = execFileSync("npm", ["run", "--silent", "package"], {
    cwd: here("../.."),
    encoding: "utf8",
  });
  execFileSync("tar", ["xf", printed.trim().split("\n").at(-1), "-C", scratch]);
  return join(scratch, "package");
}

const installs = { "a checkout": ours, "the release build": commandIn(unpackRelease()) };

const programs = {
  ...installs,
  ...(values.against && { [values.against]: commandIn(checkOut(values.against)) }),
  ...(hasPandoc && { pandoc }),
  ...Object.fromEntries(values.command.map((line) => [line, named(line)])),
  "empty Node": () => [process.execPath, "-e", ""],
};

function measure(command, cwd) {
  // An unchanged help file would not be written.
  rmSync(dirname(output), { recursive: true, force: true });
  const report = join(scratch, "peak");
  const [program, ...args] = hasGnuTime ? ["time", "-f", "%M", "-o", report, ...command] : command;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd,
    env,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 2 ** 28,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  return { ms, mb: hasGnuTime ? Number(readFileSync(report, "utf8")) / 1024 : Number.NaN };
}

/** Takes turns among the jobs, so that a slow spell of the machine falls on all. The first round only warms caches. */
function interleave(jobs) {
  const rounds = Array.from({ length: runs + 1 }, () =>
    jobs.map(([command, cwd]) => measure(command, cwd)),
  ).slice(1);
  return jobs.map((_, job) => ({
    ms: rounds.map((round) => round[job].ms).sort((a, b) => a - b)[runs >> 1],
    mb: Math.max(...rounds.map((round) => round[job].mb)),
  }));
}

function generate(name, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(scratch, name, path)), { recursive: true });
    writeFileSync(join(scratch, name, path), text);
  }
  return join(scratch, name, "README.md");
}

const round = (value, digits = 0) => Number(value.toFixed(digits));

function show(title, results) {
  console.log(`\n${title}`);
  const rows = results.map(({ ms, mb }) => ({
    ms: round(ms),
    "peak MB": round(mb),
    "checkout / this": round(results[0].ms / ms, 2),
    "release / this": round(results[1].ms / ms, 2),
  }));
  console.table(Object.fromEntries(Object.keys(programs).map((name, index) => [name, rows[index]])));
}

function compare(files) {
  const all = files.map((file) => {
    const results = interleave(Object.values(programs).map((command) => [command(file), dirname(file)]));
    show(`${basename(dirname(file))}/${basename(file)}, ${round(statSync(file).size / 1000)} KB`, results);
    return results;
  });
  const mean = (index, key) =>
    all.reduce((product, results) => product * results[index][key] ** (1 / all.length), 1);
  if (files.length > 1)
    show(
      "Geometric mean",
      all[0].map((_, index) => ({ ms: mean(index, "ms"), mb: mean(index, "mb") })),
    );
}

/** Twenty copies of a file as the pages of one run, against twenty runs of pandoc. */
function comparePages(file) {
  const names = Array.from({ length: 20 }, (_, index) => `page-${index}.md`);
  const cwd = dirname(generate("pages", Object.fromEntries(names.map((name) => [name, readFileSync(file)]))));
  const each = Object.values(installs).map((run) => [
    ...run("--each").slice(0, -1),
    dirname(output),
    ...names,
  ]);
  const loop = [
    "sh",
    "-c",
    'for page; do pandoc -f gfm -t vimdoc "$page" -o pandoc.txt; done',
    "sh",
    ...names,
  ];
  const results = interleave([...each, ...(hasPandoc ? [loop] : [])].map((command) => [command, cwd]));
  const titles = [...Object.keys(installs), "20 runs of pandoc"];
  console.log(`\n20 pages like ${basename(file)}`);
  console.table(
    Object.fromEntries(
      results.map(({ ms, mb }, index) => [titles[index], { ms: round(ms), "peak MB": round(mb) }]),
    ),
  );
}

function scale([name, [count, make]]) {
  const files = [count, 10 * count].map((size) => generate(`${name}-${size}`, make(size)));
  // With no input named, the README's settings choose the files.
  const bare = [process.execPath, here("../../bin/panvimdoc-ts.js"), "-o", `${dirname(output)}/`];
  const [small, large] = interleave(files.map((file) => [bare, dirname(file)]));
  const row = { count, ms: round(small.ms), "ms at 10x": round(large.ms), "MB at 10x": round(large.mb) };
  return [
    name,
    { ...row, "time grows": round(large.ms / small.ms, 1), "memory grows": round(large.mb / small.mb, 1) },
  ];
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${runs} runs`);
if (!hasGnuTime) console.log("Peak memory needs GNU time, which is not installed.");
if (!hasPandoc) console.log("No pandoc here writes vimdoc; `npm run peer` installs one.");
if (values.scaling) console.table(Object.fromEntries(Object.entries(shapes).map(scale)));
else {
  const given = positionals.map((file) => resolve(process.env.INIT_CWD ?? "", file));
  const files = given.length > 0 ? given : [generate("readme", manual(15)), generate("manual", manual(110))];
  if (!values.pages) compare(files);
  // Twenty copies of a long manual say nothing more, and take minutes.
  if (values.pages || statSync(files[0]).size < 100_000) comparePages(files[0]);
}
