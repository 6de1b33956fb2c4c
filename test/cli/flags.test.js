import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, linkSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { optionTable } from "../../src/options/table.ts";
import { bin, project } from "../support/project.js";

const readme = "# Use\n\n## Keys\n\nText.\n";

describe("files", () => {
  test("compiles README.md to doc/, named after the working directory", async () => {
    const folder = project({ "README.md": readme });
    expect(await folder.run()).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(folder.read("doc/plugin.txt")).toMatch(/^\*plugin\.txt\* .*Last change: 2026 March 04\n/);
    expect(readdirSync(folder.path("doc"))).toEqual(["plugin.txt"]);
  });

  test("names the project after the output, and makes its folder", async () => {
    const folder = project({ "README.md": readme });
    await folder.run(["README.md", "-o", "a/b/leap.nvim.txt"]);
    expect(folder.read("a/b/leap.nvim.txt")).toContain("*leap.nvim-keys*");
  });

  test("joins files and standard input in order, and resolves links between them", async () => {
    const folder = project({ "a.md": "# A\n\n[on](b.md#b)\n", "b.md": "# B\n" });
    const { stdout } = folder.spawn(["a.md", "-", "--input-file", "b.md", "-o", "-", "--no-toc"], {
      input: "# Piped",
    });
    expect(stdout).toMatch(/1\. A .*on \|plugin-B\|.*2\. Piped .*3\. B /s);
    expect(folder.has("doc")).toBe(false);
  });

  test("warns with file, line and column, and still succeeds", async () => {
    const { status, stderr } = await project({ "README.md": "# Setup\n\nSee [it](#set-up).\n" }).run();
    expect(status).toBe(0);
    expect(stderr).toBe(
      'README.md:3:5: warning: nothing in the help has the anchor "#set-up"; did you mean "#setup"? [dead-anchor]\n',
    );
  });

  test("leaves the old help alone after a failure", async () => {
    const folder = project({ "README.md": ":vim-tag[a]\n\n:vim-tag[a]\n", "doc/plugin.txt": "old" });
    const { status, stderr } = await folder.run();
    expect([status, folder.read("doc/plugin.txt")]).toEqual([1, "old"]);
    expect(stderr).toBe('README.md:3:1: error: the tag "a" is already defined at README.md:1:1\n');
  });

  test.each(["README.md", "part.md", "soft.txt", "hard.txt"])(
    "never writes over an input, named as %s",
    async (output) => {
      const source = "```include\npart.md\n```\n";
      const folder = project({ "README.md": source, "part.md": "Part." });
      symlinkSync("README.md", folder.path("soft.txt"));
      linkSync(folder.path("README.md"), folder.path("hard.txt"));
      expect(await folder.run(["-o", output])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("also an input"),
      });
      expect([folder.read("README.md"), folder.read("part.md")]).toEqual([source, "Part."]);
    },
  );

  test.skipIf(process.platform === "win32")("keeps the mode of the file that it replaces", async () => {
    const folder = project({ "README.md": readme, "doc/plugin.txt": "old" });
    chmodSync(folder.path("doc/plugin.txt"), 0o640);
    await folder.run();
    expect(statSync(folder.path("doc/plugin.txt")).mode & 0o777).toBe(0o640);
  });

  test.each([
    [["missing.md"], "missing.md: error: cannot read this file: no such file\n"],
    [["README.md", "!*.md"], "!*.md: error: this leaves no file to read\n"],
    [
      ["-o", "README.md/x.txt"],
      "README.md/x.txt: error: cannot write this file: a part of its path is a file, not a folder\n",
    ],
  ])("fails on %j with one message", async (args, stderr) => {
    expect(await project({ "README.md": readme }).run(args)).toMatchObject({ status: 1, stderr });
  });

  test("ends quietly when the pipe closes", async () => {
    const folder = project({ "README.md": "Many words in a row.\n\n".repeat(10_000) });
    const child = spawn(process.execPath, [bin, "-o", "-"], { cwd: folder.dir });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, stderr.join("")]).toEqual([0, ""]);
  });
});

describe("flags", () => {
  const helpWith = async (...args) =>
    (await project({ "README.md": readme }).run([...args, "-o", "-"])).stdout;

  test.each([[["--toc", "false"]], [["--toc=false"]], [["--no-toc"]], [["--toc", "--toc", "FALSE"]]])(
    "%j turns a switch off",
    async (args) => {
      expect(await helpWith(...args)).toMatch(/^[^\n]*\n\n=+\n1\. Use /);
    },
  );

  test.each([
    [["--no-date"], false],
    [["--no-date", "true"], false],
    [["--no-date", "README.md"], false],
    [["--no-date", "false"], true],
    [["--no-date", ""], true],
  ])("%j is a switch of its own, not a negation", async (args, hasDate) => {
    const help = await helpWith(...args);
    expect([help.includes("*plugin-use*"), help.includes("Last change")]).toEqual([true, hasDate]);
  });

  test("takes a value that starts with a hyphen, or is empty", async () => {
    const help = await helpWith(
      "--shift-heading-level-by",
      "-1",
      "--description",
      "--fast",
      "--vim-version",
      "",
      "--scripts-dir",
      "/x",
    );
    expect(help).toMatch(/--fast\n +Last change: .*1\. Keys +\*plugin-keys\*/s);
  });

  test("keeps the quotes around a value", async () => {
    expect(await helpWith("--description", '"Quoted"')).toContain(' "Quoted"\n');
  });

  test.each([
    [["--tock"], 'unknown option --tock; did you mean "--toc"?'],
    [["--toc", "maybe"], '--toc must be true or false, not "maybe"'],
    [["--width", "wide"], '--width must be a whole number from 30 to 500, not "wide"'],
    [["--notes", "page"], '--notes must be document or section, not "page"'],
    [["--no-note-url", "("], '--no-note-url must be a regular expression, not "("'],
    [["--description"], "--description needs a value"],
    [["--check", "-o", "-"], "--check cannot go with standard output"],
    [["--init", "--watch"], "--init cannot go with --watch"],
    [["--each", "--to", "markdown"], "--each cannot go with --to markdown"],
    [["-", "--sync"], "--sync cannot go with standard input"],
    [["-", "-"], "standard input can be read only once"],
  ])("%j is a wrong call", async (args, reason) => {
    const folder = project({ "README.md": readme });
    expect(await folder.run(args)).toMatchObject({ status: 2, stderr: `panvimdoc-ts: error: ${reason}\n` });
    expect(folder.has("doc")).toBe(false);
  });

  test("keeps the order of files, however they are named", async () => {
    const folder = project({ "a.md": "One.", "-b.md": "Two.", 3: "Three." });
    const { stdout } = await folder.run(["-o", "-", "a.md", "--input-file", "-b.md", "--", "3"]);
    expect(stdout).toContain("One.\n\nTwo.\n\nThree.");
  });

  test("completes flags and their values for a shell", () => {
    const words = (...line) =>
      project().spawn(["--get-yargs-completions", "panvimdoc-ts", ...line], { env: { SHELL: "bash" } })
        .stdout;
    expect(words("--to", "")).toBe("vimdoc\nmarkdown\n");
    expect(words("--pro")).toContain("--project-name\n");
    expect(project().spawn(["--completion"]).stdout).toContain("--get-yargs-completions");
  });

  test("--help has groups, every flag and examples", async () => {
    const { status, stdout } = await project().run(["--help"]);
    expect(status).toBe(0);
    for (const { flag, group } of Object.values(optionTable))
      expect(stdout).toMatch(new RegExp(`${group}:.*--${flag}[ ,]`, "s"));
    expect(stdout).toContain("Examples:");
  });

  test("--version prints the package's", () => {
    expect(project().spawn(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

describe("settings in the document", () => {
  test("name the output, and give way to a flag", async () => {
    const folder = project({
      "README.md": `<!-- panvimdoc-config\nvimdoc: leap\ntoc: false\nwidth: 60\n-->\n${readme}`,
    });
    await folder.run(["--toc"]);
    expect(folder.read("doc/leap.txt")).toMatch(/^={60}\nTable of Contents/m);
  });

  test.each(["../../out", "/tmp/out", "a\\b", ".."])(
    "cannot move the output with the name %s",
    async (name) => {
      const folder = project({ "README.md": `---\nvimdoc: '${name}'\n---\n` });
      expect(await folder.run()).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^README\.md:2:1: error: vimdoc must be a name/),
      });
      expect(folder.has("doc")).toBe(false);
    },
  );

  test("cannot write through a link that leaves the working directory", async () => {
    const folder = project({ "README.md": readme, "../elsewhere/keep": "" });
    symlinkSync("../elsewhere", folder.path("doc"));
    expect((await folder.run()).status).toBe(1);
    expect(readdirSync(folder.path("../elsewhere"))).toEqual(["keep"]);
  });

  test("report bad YAML at its line", async () => {
    const { status, stderr } = await project({
      "README.md": "Text.\n\n<!-- panvimdoc-config\ntoc: true\n  width: [\n-->\n",
    }).run();
    expect(status).toBe(1);
    expect(stderr).toMatch(/^README\.md:[45]:\d+: error: the settings are not valid YAML/);
  });
});

describe("leaving tags out", () => {
  const files = {
    "README.md": "# Use\n\n- `:PluginOpen`: opens\n- `:PluginShut`: shuts\n- `:PluginRun`: runs\n",
  };

  test.each([
    [["--skip-tag", ":PluginOpen", "--skip-tag", ":PluginShut"]],
    [["--skip-tag=:PluginOpen", "--skip-tag", ":PluginS*", "README.md"]],
  ])("by %j", async (args) => {
    const { stdout, stderr } = await project(files).run([...args, "-o", "-"]);
    expect([stdout.match(/\*:\w+\*/g), stderr]).toEqual([["*:PluginRun*"], ""]);
  });
});
