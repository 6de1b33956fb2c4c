import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/project.js";

const include = (name) => `\`\`\`include\n${name}\n\`\`\`\n`;

test("a missing file is an error at its line, with the chain", async () => {
  const folder = project({ "README.md": include("docs/a.md"), "docs/a.md": `Text.\n\n${include("b.md")}` });
  expect(await folder.run()).toMatchObject({
    status: 1,
    stderr: "docs/a.md:4:1: error: cannot include b.md: no such file (README.md -> docs/a.md -> b.md)\n",
  });
});

test("a cycle is an error that shows the chain", async () => {
  const folder = project({ "README.md": include("docs/a.md"), "docs/a.md": "::include{file=../README.md}" });
  expect((await folder.run()).stderr).toBe(
    "docs/a.md:1:1: error: these includes form a cycle: README.md -> docs/a.md -> README.md\n",
  );
});

test.each([
  ["../secret.md", "outside the include root; --include-root"],
  ["../plugin-secrets/key.md", "outside the include root"],
  ["file-link.md", "through a symbolic link, it is outside the include root"],
  ["folder-link/secret.md", "through a symbolic link, it is outside the include root"],
  [".git/config", "inside .git"],
  ["sub/.GIT/config", "inside .git"],
  ["git-link.md", "through a symbolic link, it is inside .git"],
  ["https://example.com/a.md", "it is a URL"],
])("%s is refused", async (name, reason) => {
  const folder = project({
    "README.md": include(name),
    "../secret.md": "token",
    "../plugin-secrets/key.md": "token",
    ".git/config": "token",
  });
  symlinkSync("../secret.md", folder.path("file-link.md"));
  symlinkSync("..", folder.path("folder-link"));
  symlinkSync(".git/config", folder.path("git-link.md"));
  expect(await folder.run(["-o", "-"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
});

test("--include-root moves the boundary, and the document cannot", async () => {
  const folder = project({
    "README.md": `---\nincluderoot: ..\n---\n${include("../shared.md")}`,
    "../shared.md": "Shared text.",
  });
  expect((await folder.run(["-o", "-"])).status).toBe(1);
  expect((await folder.run(["-o", "-", "--include-root", ".."])).stdout).toContain("Shared text.");
});

test("an include in an ignored part is not read", async () => {
  const folder = project({ "README.md": `:::markdown-only\n${include("missing.md")}:::\n` });
  expect(await folder.run()).toMatchObject({ status: 0, stderr: "" });
});

test("an included file may include with any attributes", async () => {
  const fence = `\`\`\`{title="${"x".repeat(300)}" .include}\nb.md\n\`\`\`\n`;
  const folder = project({ "README.md": include("a.md"), "a.md": fence, "b.md": "Inner text." });
  expect((await folder.run(["-o", "-"])).stdout).toContain("\nInner text.\n");
});

const config = `local M = {}
-- begin

M.defaults = {
  trace = false, -- internal
  speed = 10, -- Cells a leap.
  wrap = true, -- Go on from the other end.
}

-- finish
return M
`;
const copying = (attributes, more = {}) =>
  project({
    "README.md": `# Use\n\n::include{file=lua/a.lua ${attributes}}\n`,
    "lua/a.lua": config,
    ...more,
  });
const asMarkdown = ["--to", "markdown", "-o", "-"];

test.each([
  ['after="begin" before="finish" except="^  "', "M.defaults = {\n}"],
  ['after="defaults" to="speed" except=internal', "speed = 10, -- Cells a leap."],
  ['from="wrap" before="finish"', "  wrap = true, -- Go on from the other end.\n}"],
  ['after="begin" from="M" to="^}" before="trace"', "M.defaults = {"],
  ['after="^--" before="^--" except="[{=]"', "}"],
  ["after=finish", "return M"],
  ["before=begin", "local M = {}"],
])("%s picks its lines", async (attributes, code) => {
  const { stdout, stderr } = await copying(attributes).run(asMarkdown);
  expect([/```lua\n(.*)\n```/s.exec(stdout)[1], stderr]).toEqual([code, ""]);
});

test.each([
  ["after=nowhere", 'no line of lua/a.lua matches after="nowhere"'],
  ["after=finish before=begin", 'no line of lua/a.lua after line 10 matches before="begin"'],
  ['except="("', 'except must be a regular expression, not "("'],
])("%s is an error at the include", async (attributes, reason) => {
  expect(await copying(attributes).run()).toMatchObject({
    status: 1,
    stderr: `README.md:3:1: error: ${reason}\n`,
  });
});

test("a pattern that would never end is stopped", async () => {
  const { stderr } = await copying('except="^(a+)+$"', { "lua/a.lua": `${"a".repeat(80)}!` }).run();
  expect(stderr).toMatch(/^README.md:3:1: error: over the time limit .* take too long to match\n$/);
}, 60_000);

test.each([
  ["befor=finish", 'an include has no attribute "befor", so it is ignored; did you mean "before"?'],
  ["after=speed before=wrap", "the patterns of this include leave no line of lua/a.lua"],
])("%s gets a notice, which --strict lets pass", async (attributes, reason) => {
  expect(await copying(attributes).run(["--strict"])).toMatchObject({
    status: 0,
    stderr: `README.md:3:1: notice: ${reason} [include]\n`,
  });
});

test("a fence takes the same attributes, and two parts of one file stay apart", async () => {
  const readme =
    "```include after=finish lines=3\nlua/a.lua\n```\n\n::include{file=lua/a.lua before=begin}\n";
  const { stdout, stderr } = await copying("", { "README.md": readme }).run(asMarkdown);
  expect(stdout).toContain("```lua\nreturn M\n```\n\n```lua\nlocal M = {}\n```");
  expect(stderr).toMatch(/^README.md:1:1: notice: an include has no attribute "lines".*\n$/);
});

test("a section of Markdown closes up around its dropped lines, and its messages name true lines", async () => {
  const { stdout, stderr } = await project({
    "README.md": '::include{file=a.md after="^## Use" before="^## " except=DRAFT}',
    "a.md": "# A\n\n## Use\n\nOne\nDRAFT\ntwo.\n\n[Gone](#gone)\n\n## Other\n\nThree.\n",
  }).run(["-o", "-"]);
  expect(stdout).toContain("One two.");
  expect(stdout).not.toMatch(/Use|DRAFT|Three/i);
  expect(stderr).toMatch(/^a.md:9:1: warning: .*#gone/);
});

test.each([
  ["M.defaults = {", "::include{file=lua/a.lua after=begin before=finish except=internal}"],
  ["local defaults = {", "::include{file=lua/a.lua except=internal}"],
  ["Plugin.config = {", '::include{file=lua/a.lua from=config to="^}"}'],
  ["local defaults = {", '::include{file=lua/a.lua after=defaults before="^}" except=internal}'],
  ["M.defaults = {", "::api{file=lua/a.lua}"],
  ["M.config = {", "::api{file=lua/a.lua name=config}"],
])("the keys of %s get tags from %s, at their own lines", async (opener, directive) => {
  const lua = config.replace("\nM.defaults = {", `--- What it starts with.\n${opener}`);
  const folder = project({ "README.md": `# Use\n\n${directive}\n`, "lua/a.lua": lua });
  const { stdout } = await folder.run(["--explain"]);
  expect(stdout).toMatch(/lua\/a\.lua:6\b.*tagged plugin-speed/);
  expect(stdout).toMatch(/lua\/a\.lua:7\b.*tagged plugin-wrap/);
  expect((await folder.run(["-o", "-"])).stdout).toContain("*plugin-wrap*");
});

test("a function below a dropped line is reported at its own line", async () => {
  const { stdout } = await project({
    "README.md": "# Use\n\n::include{file=a.lua except=DRAFT}\n",
    "a.lua": '-- Start.\n-- DRAFT\nrequire("plugin").jump()\n',
  }).run(["--explain"]);
  expect(stdout).toMatch(/a\.lua:3\b.*tagged plugin\.jump/);
});

test.each(["::include{file=lua/a.lua}", "::api{file=lua/a.lua}"])(
  "a long table from %s is followed by its entries",
  async (directive) => {
    const keys = Array.from(
      { length: 40 },
      (_, index) => `  key${index} = ${index}, -- Sets part ${index}.\n`,
    );
    const lua = `local M = {}\n--- Its settings.\nM.defaults = {\n${keys.join("")}}\nreturn M\n`;
    const { stdout } = await project({ "README.md": `# Use\n\n${directive}`, "lua/a.lua": lua }).run([
      "-o",
      "-",
    ]);
    expect(stdout).toMatch(/\n *key39 = 39 +\*plugin-key39\*\n +Sets part 39\./);
  },
);

test.each([
  ["::include{file=examples/a.lua}", "examples/a.lua", config],
  ["::include{file=lua/a.lua}", "lua/a.lua", config.replace("defaults", "state")],
  [
    "::api{file=lua/a.lua}",
    "lua/a.lua",
    'local M = {}\n--- ```lua\n--- require("plugin").jump({ speed = 1, wrap = true })\n--- ```\nfunction M.jump() end\nreturn M\n',
  ],
])("a table that is not the defaults gets no tags: %s", async (directive, path, lua) => {
  const { stdout } = await project({ "README.md": `# Use\n\n${directive}`, [path]: lua }).run(["-o", "-"]);
  expect([stdout.includes("speed = 1"), stdout.includes("*plugin-speed*")]).toEqual([true, false]);
});

test("an included help file keeps the tags of its title line, and the file's tag stands once", async () => {
  const { stdout, stderr } = await project({
    "README.md": "::include{file=old.txt}",
    "old.txt": "*plugin.txt*\tLeaps about\t*leap* *leaping*\n\nText.\n",
  }).run(["-o", "-"]);
  expect([stdout.match(/\*(plugin\.txt|leap|leaping)\*/g), stderr]).toEqual([
    ["*plugin.txt*", "*leap*", "*leaping*"],
    "",
  ]);
  expect(stdout).toContain(`\n${"*leap* *leaping*".padStart(78)}\n`);
});
