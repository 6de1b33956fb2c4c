import { expect, onTestFinished, test, vi } from "vitest";
import { yaml } from "../../src/support/packages.ts";
import { project } from "../support/project.js";

test("parses front matter once, and again when it has changed", async () => {
  const parses = vi.spyOn(yaml(), "parseDocument");
  onTestFinished(() => parses.mockRestore());
  const readme = (text) => `---\ntitle: Top\noutput: doc/once.txt\ndescription: ${text}\n---\nText.\n`;
  const folder = project();
  for (const [index, text] of ["Read once", "Read anew"].entries()) {
    folder.write("README.md", readme(text));
    expect((await folder.run(["-o", "-"])).stdout).toContain(text);
    expect(parses).toHaveBeenCalledTimes(index + 1);
  }
});

const lua = (text) => `local M = {}\n\n${text}\n\nreturn M\n`;
const withMod = lua("---@mod hop.keys Keys\n\n---@class Key\n---@field a string A.");

test.each([
  [
    "module=other.name",
    "lua/hop/a.lua",
    `--- About it.\n---@tag\n\n${lua("--- F.\nfunction M.f() end")}`,
    [],
  ],
  ["module=other", "lua/hop/a.lua", lua("---@class Key\n---@field a string A."), ["module"]],
  ["dialect=vimcats prefix=class", "lua/hop/a.lua", withMod, []],
  ["dialect=vimcats prefix=func module=other", "lua/hop/a.lua", withMod, ["module", "prefix"]],
  ["module=other", "plugin/a.vim", '""\n" Jumps.\ncommand Hop echo\n', ["module"]],
  ["module=other", "plugin/a.vim", '""\n" Starts @plugin(name).\ncommand Hop echo\n', []],
])("finds the idle attributes of %s in %s", async (attributes, path, source, idle) => {
  const { stderr } = await project({
    "README.md": `::api{file=${path} ${attributes}}`,
    [path]: source,
  }).run();
  expect(stderr.match(/\w+(?=" changes nothing)/g) ?? []).toEqual(idle);
});
