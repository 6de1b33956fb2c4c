import { existsSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, project, root } from "../support/project.js";

/** Its help is larger than a pipe's buffer. */
const long = `# Use\n\n\`\`\`\n${"a line of code in a long example\n".repeat(4000)}\`\`\`\n`;

/** A project, its help, and a shell in which `run` is the command. The time-out only ends a run that hangs. */
async function setUp(files = {}) {
  const folder = project({ "README.md": long, ...files });
  const shell = (script) =>
    folder.exec("bash", ["-o", "pipefail", "-c", `run() { "$NODE" "$BIN" "$@"; }; ${script}`], {
      env: { NODE: process.execPath, BIN: bin },
      timeout: 120_000,
    });
  return { folder, shell, help: (await folder.run(["-o", "-"])).stdout };
}

describe.runIf(process.platform === "linux")("an output that is a stream", () => {
  const tooLarge = "the file would be larger than the system allows";

  test.each([
    ["ulimit -f 8; run -o - > log", `panvimdoc-ts: error: cannot write to standard output: ${tooLarge}`],
    ["ulimit -f 8; run -o /dev/stdout > log", `/dev/stdout: error: cannot write this file: ${tooLarge}`],
    ["run -o - > /dev/full", "panvimdoc-ts: error: cannot write to standard output: the disk is full"],
    ["run -o /dev/fd/3 3> /dev/full", "/dev/fd/3: error: cannot write this file: the disk is full"],
    ["run -o /dev/fd/200", "/dev/fd/200: error: cannot write this file: it is not open for writing"],
    ["run -o /dev/fd/5 5>&-", "/dev/fd/5: error: cannot write this file: it is not open for writing"],
  ])("%s fails", async (script, error) => {
    expect((await setUp()).shell(script)).toMatchObject({ status: 1, stderr: `${error}\n` });
  });

  test.each([
    "run -o - >> log",
    "run -o /dev/stdout >> log",
    "run -o /dev/stderr 2>> log",
    "run -o /dev/fd/3 3>> log",
    "run -o /proc/self/fd/7 7>> log",
    "exec 7>> log; run -o /proc/$$/fd/7; exit $?",
    "run -o link >> log",
    "{ echo Earlier; run -o /dev/stdout; } > log",
    "run -o /dev/stdout | cat >> log",
    "mkfifo ../pipe; cat ../pipe >> log & run -o ../pipe && wait && test -p ../pipe",
  ])("%s adds to the log", async (script) => {
    const { folder, shell, help } = await setUp({ log: "Earlier\n" });
    symlinkSync("/dev/stdout", folder.path("link"));
    const { ino } = statSync(folder.path("log"));
    expect(shell(script)).toMatchObject({ status: 0, stderr: "" });
    expect([folder.read("log"), statSync(folder.path("log")).ino]).toEqual([`Earlier\n${help}`, ino]);
    expect(readdirSync(folder.dir).sort()).toEqual(["README.md", "link", "log"]);
  });

  test("may be a socket, a device, or a pipe that closes early", async () => {
    const { shell, help } = await setUp();
    expect(shell("run -o /dev/stdout")).toMatchObject({ status: 0, stdout: help });
    expect(shell("run -o /dev/null && test -c /dev/null")).toMatchObject({ status: 0, stderr: "" });
    expect(shell("run -o /dev/stdout | head -c 1")).toMatchObject({ status: 0, stdout: "*", stderr: "" });
  });

  test("is never an input, and gets no tags file", async () => {
    const { folder, shell } = await setUp();
    symlinkSync("/dev/null", folder.path("sink"));
    expect(shell("run -o /dev/stdout >> README.md").stderr).toContain("is also an input");
    expect(shell("run -o sink --helptags").stderr).toContain("the output sink is a stream");
    expect([folder.read("README.md"), folder.has("tags")]).toEqual([long, false]);
  });

  test.each(["-", "/dev/stdout"])("-o %s follows all that a plugin prints", async (output) => {
    const { shell, help } = await setUp({
      "p.mjs": 'export default () => () => console.log("x".repeat(300_000));',
    });
    const { status, stdout } = shell(`run --use p.mjs -o ${output} | { sleep 1; cat; }`);
    expect([status, stdout === `${"x".repeat(300_000)}\n${help}`]).toEqual([0, true]);
  });
});

describe("a plugin", () => {
  const run = (plugin) => {
    const folder = project({ "README.md": "# Use\n", "p.mjs": plugin });
    return { ...folder.spawn(["--use", "p.mjs"], { timeout: 60_000 }), isWritten: folder.has("doc") };
  };

  test.each([
    ["a timer from its loading", "setInterval(() => {}, 10); export default () => {};"],
    ["a timer that renews itself", "const again = () => void setTimeout(again); export default () => again;"],
    ["a watcher", 'import { watch } from "node:fs"; export default () => () => void watch(".");'],
    [
      "a worker",
      'import { Worker } from "node:worker_threads"; export default () => void new Worker("setInterval(() => {}, 10)", { eval: true });',
    ],
  ])("that leaves %s does not keep the command running", (_, plugin) => {
    expect(run(plugin)).toMatchObject({ status: 0, stderr: "", isWritten: true });
  });

  test.each([
    ["leaves a timer does not keep it running", "setInterval(() => {}, 10); export default () => {};", 0, ""],
    [
      "never finishes fails it",
      "export default () => () => new Promise(() => {});",
      1,
      "::error::a plugin never finished, so nothing was written\n",
    ],
  ])("of the Action that %s", (_, plugin, status, stdout) => {
    const folder = project({ "README.md": "# Use\n", "p.mjs": plugin });
    const result = folder.exec(process.execPath, [join(root, "dist/action.js")], {
      env: { INPUT_USE: "p.mjs" },
      timeout: 60_000,
    });
    expect([result.status, result.stdout, folder.has("doc")]).toEqual([status, stdout, status === 0]);
  });

  test("is waited for while its promise is pending", () => {
    const plugin = "export default () => () => new Promise((resolve) => setTimeout(resolve, 200));";
    expect(run(plugin)).toMatchObject({ status: 0, isWritten: true });
  });

  test("that never finishes fails the run", () => {
    expect(run("export default () => () => new Promise(() => {});")).toMatchObject({
      status: 1,
      stderr: "panvimdoc-ts: error: a plugin never finished, so nothing was written\n",
      isWritten: false,
    });
  });
});

describe("the process", () => {
  const readme = "---\ndescription: Leap\n---\n# Use\n\n<b>Text</b> :smile:\n";
  const nodes = [process.execPath, join(root, "node_modules/.tools/bin/node")].filter(existsSync);

  test("takes -help for --help", () => {
    const folder = project();
    expect(folder.spawn(["-help"])).toMatchObject({ status: 0, stdout: folder.spawn(["--help"]).stdout });
  });

  test.each(nodes)("runs under %s --jitless", async (node) => {
    const folder = project({ "README.md": readme });
    const { stdout } = await folder.run(["-o", "-"]);
    expect(folder.exec(node, ["--jitless", bin, "-o", "-"])).toMatchObject({ status: 0, stdout });
  });
});
