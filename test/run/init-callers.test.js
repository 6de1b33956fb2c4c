import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseArguments } from "../../src/cli/arguments.ts";
import { runTable } from "../../src/options/table.ts";
import { Disk } from "../../src/run/disk/index.ts";
import { findCallers } from "../../src/run/init/callers.ts";
import { project, root } from "../support/project.js";

function callersIn(files) {
  const warnings = [];
  process.chdir(project(files).dir);
  try {
    return {
      callers: findCallers(new Disk(), parseArguments, (_, reason) => warnings.push(reason)),
      warnings,
    };
  } finally {
    process.chdir(root);
  }
}

/** `%` stands for a dollar sign, so that `%{NAME}` is no placeholder of JavaScript's. */
const script = (...lines) => `${lines.join("\n").replaceAll("%", "$")}\n`;
const workflow = (step) =>
  JSON.stringify({ env: { NAME: "hop" }, jobs: { docs: { steps: [step] } } }).replaceAll("%", "$");
const writer = "-t tools/panvimdoc.lua";

test("a call of pandoc gives its settings, inputs and output", () => {
  const { callers, warnings } = callersIn({
    Makefile: script(
      "# Don't run: pandoc -M project:old -t panvimdoc.lua",
      "NAME := hop # the plugin",
      "NAME ?= other",
      "FLAGS = -M toc=false",
      "FLAGS += -Mdocmapping",
      "docs:",
      "\t@pandoc --citeproc --metadata=project:%(NAME) %{FLAGS} \\",
      '\t\t--metadata "vimversion:Neovim >= 0.10" --metadata=description:\'Jumps; "far" #1\' \\',
      "\t\t--metadata=author:me --shift-heading-level-by -1 --data-dir %(TOOLS)/lib \\",
      "\t\t--lua-filter %(TOOLS)/skip-blocks.lua -L %(TOOLS)/remove-emojis.lua \\",
      "\t\t-t %(TOOLS)/panvimdoc.lua ./README.md 'my docs/keys.md' -o doc/%(NAME).txt 2>&1 && cat other.md",
    ),
  });
  expect([callers.length, warnings]).toEqual([1, []]);
  expect(callers[0].request).toMatchObject({
    inputFiles: ["README.md", "my docs/keys.md"],
    output: "doc/hop.txt",
  });
  expect(callers[0].request.settings).toEqual({
    projectName: "hop",
    vimVersion: "Neovim >= 0.10",
    description: 'Jumps; "far" #1',
    toc: false,
    docMapping: true,
    docMappingProjectName: false,
    dedupSubheadings: false,
    shiftHeadingLevelBy: -1,
    demojify: true,
  });
});

test.each([
  [
    "Makefile",
    script(
      "doc/hop.txt: DOC.md | tools",
      "\tpandoc -M project:%(notdir %(basename %@)) --to=a/panvimdoc.lua --output=%@ %<",
    ),
  ],
  [
    "GNUmakefile",
    script("a:", `\t@cd deps/x && pandoc -M project:hop ${writer} ../../DOC.md -o %(CURDIR)/doc/hop.txt`),
  ],
  [
    "makefile",
    script(
      "a:",
      "\tcd deps",
      `\tdocker run -v "%%PWD":/w -w /w %(IMAGE) -M project:hop ${writer} DOC.md > doc/hop.txt`,
    ),
  ],
  [
    "Makefile",
    script(
      "N = hop",
      "a:",
      "\t./panvimdoc.sh --project-name %(N) --input-file %(CURDIR)/DOC.md -o doc/%(N).txt",
    ),
  ],
  [
    "justfile",
    script('name := "hop"', "docs:", `  pandoc -M project:{{ name }} ${writer} DOC.md -o doc/{{name}}.txt`),
  ],
  [
    ".github/workflows/a.yml",
    workflow({ run: `IN=DOC.md\npandoc -M "project:%NAME" ${writer} "%{IN}" -o doc/%{{ env.NAME }}.txt` }),
  ],
  [
    ".github/workflows/a.yml",
    workflow({ "working-directory": "doc", run: `pandoc -M project:hop ${writer} ../DOC.md -o hop.txt` }),
  ],
  [
    ".github/workflows/a.yml",
    workflow({
      uses: "docker://pandoc/core:3",
      with: { args: `-M project:hop ${writer} DOC.md -o doc/hop.txt` },
    }),
  ],
])("reads the call in %s: %s", (path, text) => {
  expect(callersIn({ [path]: text })).toMatchObject({
    callers: [
      { path, request: { settings: { projectName: "hop" }, inputFiles: ["DOC.md"], output: "doc/hop.txt" } },
    ],
    warnings: [],
  });
});

test("each part of a call that is not taken is named", () => {
  const { callers, warnings } = callersIn({
    Makefile: script(
      "V = %(V)%(V)%(shell git describe)",
      "a:",
      `\tpandoc -M project:hop -M vimversion:%(V) -L own.lua ${writer} %%TMP -o ../hop.txt`,
    ),
  });
  expect(callers[0].request).toMatchObject({ inputFiles: [], output: "" });
  expect(callers[0].request.settings).toEqual({ projectName: "hop", dedupSubheadings: false });
  expect(warnings.join("\n")).toMatch(
    /^.* version from a var.*\n.* own\.lua .*\n.* a file from a var.*\n\.\.\/hop\.txt is outside.*$/,
  );
});

test.each([
  "curl -o tools/panvimdoc.lua example",
  "pandoc README.md -o panvimdoc.html",
  `pandoc ${writer} manual.org`,
])("%s is no call to take settings from", (line) =>
  expect(callersIn({ Makefile: `a:\n\t${line}\n` }).callers).toEqual([]),
);

/** What `--init` prints in a project with these files. */
async function adviceIn(files, args = []) {
  return (await project({ "README.md": "# Use\n", ...files }).run(["--init", ...args])).stdout;
}

/** The step and the hook of some advice, as YAML reads them. */
function piecesOf(advice) {
  const items = advice
    .split("\n\n")
    .filter((part) => part.startsWith("  - "))
    .flatMap((part) => parse(part));
  return { step: items.find(({ uses }) => uses), hook: items.find(({ repo }) => repo)?.hooks[0] };
}

test("the step, the hook and the command carry each option that a document cannot hold", async () => {
  const flags = "--include-root docs --encoding gbk --use a.js --use b.js --helptags --strict --time-limit 9";
  const Makefile = "a:\n\tpanvimdoc-ts --check --each --strict --time-limit 5 -o help '../my docs'\n";
  const args = flags.replace(" --strict", "").split(" ");
  const advice = await adviceIn({ Makefile, "../my docs/a.md": "Text." }, args);
  const { step, hook } = piecesOf(advice);
  expect(step.with).toEqual({
    pandoc: "../my docs",
    includeroot: "docs",
    encoding: "gbk",
    use: "a.js\nb.js",
    helptags: true,
    check: true,
    strict: true,
    timelimit: 9,
  });
  expect(hook).toEqual({ id: "panvimdoc-check", args: ["../my docs", ...flags.split(" ")] });
  expect(advice).toContain(`To write the help, run: panvimdoc-ts '../my docs' ${flags}\n`);
  expect(advice).toMatch(
    /In Makefile, replace the call by: panvimdoc-ts '\.\.\/my docs' --include-root .* --check --strict/,
  );
  const left = Object.values(runTable).filter(({ input }) => input && !(input in step.with));
  expect(left.map(({ input }) => input)).toEqual(["output", "each", "pagename", "to", "sync"]);
});

test("an output that the document cannot hold is repeated", async () => {
  const { step, hook } = piecesOf(await adviceIn({}, ["-o", ".site/a.txt"]));
  expect([step.with, hook]).toEqual([
    { output: ".site/a.txt" },
    { id: "panvimdoc", args: ["--output", ".site/a.txt"] },
  ]);
});

test("a hook that checks stays one", async () => {
  const advice = await adviceIn({
    ".pre-commit-config.yaml": "repos:\n  - hooks:\n      - id: panvimdoc-check\n",
  });
  expect(piecesOf(advice)).toEqual({ hook: { id: "panvimdoc-check" } });
});

test("a step keeps an input that only GitHub can work out", async () => {
  const advice = await adviceIn({
    ".github/workflows/a.yml": workflow({
      uses: "a/panvimdoc@v4",
      with: { vimdoc: "hop", strict: "true", check: "%{{ inputs.check }}" },
    }),
  });
  expect(piecesOf(advice).step.with).toEqual({
    strict: true,
    check: script("%{{ inputs.check }}").trim(),
  });
});

const repo = '[[repos]]\nrepo = "https://github.com/kdheepak/panvimdoc"\nrev = "v4"\n';

test.each([
  'hooks = [{ id = "panvimdoc", args = ["--project-name", "oar"] }]',
  'hooks = [\n  {\n    id = "panvimdoc",\n    args = ["--project-name", "oar"],\n  },\n]',
  "[[repos.hooks]]\nid = 'panvimdoc'\nargs = [\n  '--project-name', # The name.\n  'oar',\n]",
])("prek.toml with %j gives its settings, and gets advice in TOML", async (hooks) => {
  const folder = project({ "README.md": "# Use\n", "prek.toml": repo + hooks });
  const { stdout } = await folder.run(["--init"]);
  expect(folder.read("README.md")).toContain("\nvimdoc: oar\n");
  expect(stdout).toMatch(
    /In prek\.toml, replace the hook by:\n\n +\[\[repos\]\]\n.*\n.*\n +hooks = \[\{ id = "panvimdoc" \}\]/,
  );
});

test("each call that is not taken is named", async () => {
  const step = (inputs) => ({ uses: "kdheepak/panvimdoc@main", with: inputs });
  const steps = [step({ vimdoc: "oar" }), step({ vimdoc: "oar-keys", pandoc: "keys.md" })];
  const folder = project({
    "README.md": "# Use\n",
    ".github/workflows/a.yml": JSON.stringify({ jobs: { docs: { steps } } }),
    "prek.toml": `${repo}hooks = [{ id = "panvimdoc" }]`,
  });
  expect((await folder.run(["--init"])).stderr.split("\n")).toEqual([
    expect.stringMatching(
      /^\.github\/workflows\/a\.yml: notice: .*step that compiles keys\.md to oar-keys are not/,
    ),
    expect.stringMatching(/^prek\.toml: notice: .*hook that compiles the README are not/),
    "",
  ]);
});

test.each(["Rows.  Far", "Rows\nfar\n", " Rows\t--> far"])(
  "--init takes the description %j",
  async (text) => {
    const folder = project({ "README.md": "# Use\n" });
    const init = () => folder.run(["--init", "--description", text]);
    for (const result of [await init(), await init()])
      expect(result).toMatchObject({ status: 0, stderr: "" });
    expect((await folder.run(["-o", "-"])).stdout).toBe(
      (await folder.run(["-o", "-", "--description", text])).stdout,
    );
  },
);

test("the README is read in the encoding that the call names", async () => {
  const folder = project({
    "README.md": Buffer.from("# Café\n", "latin1"),
    Makefile: "a:\n\tpanvimdoc-ts --project-name oar --encoding latin1\n",
  });
  expect(await folder.run(["--init"])).toMatchObject({ status: 0, stderr: "" });
});
