// Whole-process time and peak memory. Usage: npm run bench -- [--runs N] [--scaling] [--pages] [--against COMMIT] [FILE...]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { manual, shapes } from "./documents.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string" },
    scaling: { type: "boolean" },
    against: { type: "string" },
    pages: { type: "boolean" },
  },
});
const runs = Number(values.runs ?? (values.scaling || values.pages ? 3 : 15));
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "panvimdoc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// Node reads the extra certificates at every start, which has nothing to do with us.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const hasGnuTime = spawnSync("time", ["--version"]).status === 0;
const hasPandoc = spawnSync("pandoc", ["--version"]).status === 0;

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

const yardstick = values.against ?? "bare script";
const programs = {
  "panvimdoc-ts": ours,
  [yardstick]: values.against
    ? commandIn(checkOut(values.against))
    : (file) => [process.execPath, here("bare.js"), file],
  ...(hasPandoc && {
    pandoc: (file) => ["pandoc", "-f", "markdown", "-t", "plain", file, "-o", join(scratch, "plain")],
  }),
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

function compare(file) {
  const results = interleave(Object.values(programs).map((command) => [command(file), dirname(file)]));
  console.log(`\n${basename(dirname(file))}/${basename(file)}, ${round(statSync(file).size / 1000)} KB`);
  const rows = results.map(({ ms, mb }) => ({
    "median ms": round(ms),
    "peak MB": round(mb),
    [`of ${yardstick}`]: round(ms / results[1].ms, 2),
  }));
  console.table(Object.fromEntries(Object.keys(programs).map((name, index) => [name, rows[index]])));
}

/** Twenty copies of a file as the pages of one run, against twenty runs of pandoc. */
function comparePages(file) {
  const names = Array.from({ length: 20 }, (_, index) => `page-${index}.md`);
  const cwd = dirname(generate("pages", Object.fromEntries(names.map((name) => [name, readFileSync(file)]))));
  const each = [...ours("--each").slice(0, -1), dirname(output), ...names];
  const loop = [
    "sh",
    "-c",
    'for page; do pandoc -f markdown -t plain "$page" -o plain; done',
    "sh",
    ...names,
  ];
  const [one, pandoc] = interleave([each, ...(hasPandoc ? [loop] : [])].map((command) => [command, cwd]));
  const against = pandoc
    ? `; 20 runs of pandoc ${round(pandoc.ms)} ms; ratio ${round(one.ms / pandoc.ms, 2)}`
    : "";
  console.log(`\n20 pages like ${basename(file)}: ${round(one.ms)} ms, ${round(one.mb)} MB${against}`);
}

function scale([name, [count, make]]) {
  const files = [count, 10 * count].map((size) => generate(`${name}-${size}`, make(size)));
  const [small, large] = interleave(files.map((file) => [ours(file), dirname(file)]));
  const row = { count, ms: round(small.ms), "ms at 10x": round(large.ms), "MB at 10x": round(large.mb) };
  return [
    name,
    { ...row, "time grows": round(large.ms / small.ms, 1), "memory grows": round(large.mb / small.mb, 1) },
  ];
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${runs} runs`);
if (!hasGnuTime) console.log("Peak memory needs GNU time, which is not installed.");
if (values.scaling) console.table(Object.fromEntries(Object.entries(shapes).map(scale)));
else {
  const given = positionals.map((file) => resolve(process.env.INIT_CWD ?? "", file));
  const files = given.length > 0 ? given : [generate("readme", manual(15)), generate("manual", manual(110))];
  if (!values.pages) files.forEach(compare);
  if (!values.against) comparePages(files[0]);
}
