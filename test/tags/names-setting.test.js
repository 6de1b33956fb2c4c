/** The author has the last word: `names`, `notags` and `autotags`. */
import { expect, test } from "vitest";
import { severityOf } from "../../src/support/messages.ts";
import { compileDemo } from "../support/help.js";
import { project, root } from "../support/project.js";
import { added, landing, lua, page, vim } from "../support/tags.js";

test.each([
  ["on_sprout", "Pass `on_sprout` a function.", "demo-on_sprout", "Pass `on_sprout` a function."],
  ["]w", "Press ]w to go on.", "demo-]w", "Press ]w to go on."],
  [
    "on_sprout",
    page("See `on_sprout`.", "`on_sprout` runs first."),
    "demo-on_sprout",
    "`on_sprout` runs first.",
  ],
  ["on_sprout", page("Like so:", lua("on_sprout = print")), "demo-on_sprout", "Like so:"],
  ["g:max_heat", vim("let g:max_heat = 1"), "demo-g:max_heat", "let g:max_heat = 1"],
  [":Demo add", "Then run `:Demo add` once.", ":Demo-add", "Then run `:Demo add` once."],
  ["demo#fire", "Call `demo#fire` to start.", "demo#fire", "Call `demo#fire` to start."],
  ["DemoOld", "# Changelog\n\n`:DemoOld` is back.", ":DemoOld", "`:DemoOld` is back."],
])("%j in %j gives %s", async (name, markdown, tag, line) =>
  expect(await landing(markdown, tag, { names: [name] })).toBe(line),
);

test("a name that the text lacks, or has only inside a word, gets a notice", async () => {
  const { messages } = await compileDemo("It has `on_sprouted`.", { names: ["on_sprout"] });
  expect(messages.map((message) => [severityOf(message), message.reason])).toEqual([
    ["notice", 'the setting names has "on_sprout", but the text does not'],
  ]);
});

const readme = "Run `:DemoOpen` or `:DemoShut`, and pass `on_sprout` to `]w`.";

test.each([
  [{ noTags: [":DemoOpen"] }, [":DemoShut"]],
  [{ noTags: [":Demo*"] }, []],
  [{ autoTags: false, names: ["on_sprout"] }, ["demo-on_sprout"]],
  [{ disable: ["name-tags"], names: [":DemoShut"] }, [":DemoShut"]],
])("%j leaves %j", async (options, tags) => expect(await added(readme, options)).toEqual(tags));

test.each([
  ["a setting", '<!-- panvimdoc-config names: [on_sprout, "]w"] -->\n\n', []],
  ["a flag", "", ["--names", "on_sprout", "--names", "]w"]],
])("it is %s", async (_, top, args) => {
  const { stdout } = await project({ "README.md": top + readme }).run(["-o", "-", ...args]);
  expect(stdout).toContain("*plugin-on_sprout*");
  expect(stdout).toContain("*plugin-]w*");
});

test("it is an input of the Action", () => {
  const folder = project({ "README.md": readme });
  folder.exec(process.execPath, [`${root}dist/action.js`], {
    env: { INPUT_VIMDOC: "plugin", INPUT_NAMES: "on_sprout\n]w" },
  });
  expect(folder.read("doc/plugin.txt")).toContain("*plugin-on_sprout*");
  expect(folder.read("doc/plugin.txt")).toContain("*plugin-]w*");
});
