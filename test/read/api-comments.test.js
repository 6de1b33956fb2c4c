import { describe, expect, test } from "vitest";
import { splitType } from "../../src/read/comments/lua/types.ts";
import { bodyOf, compileDemo } from "../support/help.js";
import { project } from "../support/project.js";

const path = "lua/hop/util.lua";
const inModule = (source) => `local M = {}\n\n${source}\n\nreturn M\n`;
const helpOf = (source, attributes = "") =>
  bodyOf(`::api{file=${path} ${attributes}}`, { files: { [path]: source } });
/** The help on one line. */
const read = async (source, attributes) =>
  (await helpOf(inModule(source), attributes)).replace(/\s+/g, " ").trim();
const above = (comment, attributes) => read(`${comment}\nfunction M.f(a) end`, attributes);
const tagsOf = async (source, attributes) =>
  [...(await helpOf(source, attributes)).matchAll(/(?<!\S)\*(\S+)\*(?!\S)/g)].map(([, tag]) => tag).sort();

describe("brackets", () => {
  test.each([
    ["[vim.print()]", "|vim.print()|"],
    ["[f()]", "|hop.util.f()|"],
    ["['wrap'] and [:edit]", "|'wrap'| and |:edit|"],
    ["[window-ID] or [g:mapleader]", "|window-ID| or |g:mapleader|"],
    ["[[vim.print()]]", "|vim.print()|"],
    ["[vim.print()] of [register]s", "|vim.print()| of |register|s"],
    ["two |register|s", "two |register|s"],
  ])("%s links", async (typed, shown) => expect(await above(`--- See ${typed}.`)).toContain(`See ${shown}.`));

  test.each(["list[a.b]", "[10]", "[a-z]", "[count]", "[file]", "[two words]", "`[a.b()]`", "[ab.c] = 1"])(
    "%s is text",
    async (typed) => expect(await above(`--- See ${typed}.`)).toContain(`See ${typed}.`),
  );

  test("are text when escaped, and in help syntax", async () => {
    expect(await above("--- See \\[vim.print()].")).toContain("See [vim.print()].");
    expect(await above("--- See [vim.print()].", "dialect=vimcats")).toContain("See [vim.print()].");
  });

  test("make a tag, whose name stays in a sentence only", async () => {
    expect(await above("--- A [hop-mark]() shows.")).toMatch(/^(?=.*\*hop-mark\*).* A hop-mark shows\./);
    expect(await above("--- [hop.__x__]()\n---\n--- Text.")).toMatch(/\(\)\* \*hop\.__x__\* Text\.$/);
  });
});

describe("@inlinedoc", () => {
  const base = "---@nodoc\n---@class Base\n---@field far boolean Inherited.\n---@field keys string Old.\n\n";
  const opts = `${base}---@class Opts: Base\n---@inlinedoc\n---@field keys string Own.\n\n`;
  const fields = "• {keys} (`string`) Own. • {far} (`boolean`) Inherited.";

  test("puts the fields under each parameter, and the tag at the first", async () => {
    const help = await read(
      `${opts}---@param a? Opts\nfunction M.f(a) end\n---@param b Opts[]\nfunction M.g(b) end`,
    );
    expect(help).toBe(
      `f({a}) *hop.util.f()* Parameters: ~ • {a} (\`table?\`) *Opts* ${fields} ` +
        `g({b}) *hop.util.g()* Parameters: ~ • {b} (\`table[]\`) ${fields}`,
    );
  });

  test("leaves an entry if nothing has that type alone", async () => {
    expect(await above(`${opts}---@param a Opts|string`)).toMatch(
      /^Opts \*Opts\*.*Inherited\..*\(\|Opts\| \| string\)/,
    );
  });

  test("finds the class in another directive, and warns at its file", async () => {
    const files = {
      "a.lua": "---@param o T\nfunction M.f(o) end",
      "b.lua": "---@inlinedoc\n---@class T\n---@field x string |demo-gone|",
    };
    const help = await compileDemo("::api{file=a.lua}\n\n::api{file=b.lua}", { files });
    expect(String(help)).toMatch(/\{o\} .*\*T\*\n +• \{x\}/);
    expect(help.messages.filter(({ fatal }) => fatal === false)).toMatchObject([{ file: "b.lua", line: 3 }]);
  });

  test("keeps the class's text and a parent that was not read, and ends a cycle", async () => {
    const help = await above(
      "--- A node.\n---@inlinedoc\n---@class T: Far, T\n---@field next T\n\n---@param a T",
    );
    expect(help).toMatch(/\{a\} \(`Far`\) \*T\* A node\. • \{next\} \(\|T\|\)$/);
  });
});

describe("what is hidden", () => {
  const rope = (mark) => `---@${mark}\n---@class Rope\nlocal R = {}\n\n--- Ties.\nfunction R:tie() end`;

  test("@nodoc keeps a class's methods, tagged by the class", async () => {
    expect(await tagsOf(inModule(rope("nodoc")))).toEqual([
      "Rope:tie()",
      "hop.util.R.tie()",
      "hop.util.R:tie()",
    ]);
  });

  test("@private hides them", async () => expect(await read(rope("private"))).not.toContain("Ties"));

  test.each(["", "dialect=vimcats", "dialect=minidoc"])(
    "a private table's members, with %j",
    async (dialect) => {
      const table = "M.own = {\n  --- Inner.\n  a = function() end,\n}\n\n--- Later.\nfunction M.own.b() end";
      const help = await read(`---@private\n${table}\n\n--- Public.\nfunction M.owner() end`, dialect);
      expect(help.match(/Inner|Later|Public/g)).toEqual(["Public"]);
    },
  );

  test("@private between two fields hides the second alone", async () => {
    const help = await read(
      "---@class T\n---@field a string\n---@private\n---@field b string\n---@field c string",
    );
    expect(help.match(/\{\w\}/g)).toEqual(["{a}", "{c}"]);
  });

  test("@nodoc keeps a table's members", async () => {
    expect(await read("---@nodoc\nM.sub = {}\n\n--- Kept.\nfunction M.sub.f() end")).toBe(
      "sub.f() *hop.util.sub.f()* Kept.",
    );
  });

  test("@export ends the file for vimcats alone", async () => {
    const source = "---@export M\n\n--- Late.\nfunction M.f() end";
    expect(await read(source, "dialect=vimcats")).not.toContain("Late.");
    expect(await read(source)).toContain("Late.");
  });
});

describe("text keeps its owner", () => {
  test.each(["", "\n---@deprecated", "\n---@param a string"])(
    "a function after a field, with %j",
    async (more) => {
      const help = await above(`---@class T\n---@field x string One\n---   and two.\n--- Jumps.${more}`);
      expect(help).toMatch(/One and two\. f\(\{a\}\) \*hop\.util\.f\(\)\* (Deprecated\. )?Jumps\./);
    },
  );

  test.each([
    ["--- Text.\n---@alias A string\n---@class T", "A *A* Alias of `string` T *T* Text."],
    ["--- Text.\n---@alias A string\n---\n---@class T", "A *A* Alias of `string` Text. T *T*"],
    [
      "--- One [A]().\n---@alias A string\n---\n--- Two.\n---@class T",
      "A *A* Alias of `string` T *T* One |A|. Two.",
    ],
  ])("%j", async (source, shown) => expect(await read(source)).toBe(shown));

  test.each([
    ["---@class Größe\n---@field höhe integer\n\n---@param a Größe", /\*Größe\*.*\{höhe\}.*\(\|Größe\|\)/],
    ["---@version >5.2", /Version: ~ >5\.2/],
    ["---@param a integer >0 only", /\(`integer`\) >0 only/],
    ['--- Turns (\\) in "C:\\" and `\\)` to \\_.', /Turns \(\\\) in "C:\\" and `\\\)` to _\./],
    ["---@see # https://example.com", /• <https:\/\/example\.com>$/],
    ["---@see vim.print for the rest of\n--- the story.", /• \|vim\.print\| for the rest of the story\.$/],
    ["---@see vim.print\n--- jumps far.", /jumps far\. See also: ~ • \|vim\.print\|$/],
  ])("%j", async (comment, shown) => expect(await above(comment)).toMatch(shown));

  test("prose after @see is no link, even to vimcats", async () => {
    const help = await above(
      "---@see the manual\n---@see marks\n---@see hop-keys for more",
      "dialect=vimcats",
    );
    expect(help).toContain("• the manual • |marks| • |hop-keys| for more");
  });
});

describe("a type", () => {
  test.each([
    ["table <string, T>", "Text."],
    ["string", "<CR> by default"],
    ["string []", "Text."],
    ["string", "[vim.print()] it"],
    ["fun (a: T) : T", "Text."],
    ["fun(): ok: boolean, why?: string", "Text."],
    ["fun(): ...: any", "Text."],
    ["hop.Pos & hop.Style & { far: boolean }", "Text."],
    ["Pos& base_style", "Text."],
    ["fun(): Pos &Style", "Text."],
    ["string", "& nothing else"],
  ])("%s ends before %j", (type, rest) => expect(splitType(`${type} ${rest}`)).toEqual([type, rest]));

  test.each([
    ["---@param a fun(): string: the name", "(`fun(): string`) the name"],
    [`---@param a "'up'"|"'down'"`, "(`'up'|'down'`)"],
    [`---@param a '"'|'"x"'`, '(`\'"\'|"x"`)'],
    ["---@param a (string|fun(): T)", "(`string|fun(): T`)"],
    ["---@param a fun(\n---  x: T,\n---  y: T\n---): T Called.", "(`fun(x: T, y: T): T`) Called."],
    ["---@param a string |\n---  integer Either.", "(`string | integer`) Either."],
    ["---@return { x: T,\n---  y: T } # Both.", "(`{ x: T, y: T }`) Both."],
    ["---@param a Pos &\n---  Style Both.", "(`Pos & Style`) Both."],
    ["---@class P\n\n---@class S\n\n---@param a P&S Both.", "(|P| & |S|) Both."],
    ["---@param a? Pos & Style", "(`nil|Pos & Style`)"],
    ["---@param a? string | fun(): string", "(`nil | string | fun(): string`)"],
    ["---@param a? nil|fun(): string", "(`nil|fun(): string`)"],
    ["---@param a? fun(): string|nil", "(`nil|fun(): string|nil`)"],
    ["---@param a (string|integer)?", "(`nil|string|integer`)"],
    ["---@param a? string|integer", "(`string|integer?`)"],
    ["---@param a? { f: fun(): string }", "(`{ f: fun(): string }?`)"],
    ["---@param a? table<string, T|nil>", "(`table<string, T|nil>?`)"],
  ])("%j shows %j", async (comment, shown) => expect(await above(comment)).toContain(shown));
});

describe("@since", () => {
  test.each([
    ["--- Jumps.\n---@since 1.4", "", "Jumps. Available since 1.4."],
    ["---@since v2.0.0 Replaces go().", "", "Available since v2.0.0. Replaces go()."],
    ["---@since the first release.", "", "Available since the first release."],
    ["---@since 1.4\n--- Jumps.", "", "Jumps. Available since 1.4."],
    ["---@since 1.4", "dialect=vimcats", "Available since 1.4."],
    ["---@since 1.4", "dialect=minidoc", "Available since 1.4."],
  ])("%j with %j says %j", async (comment, attributes, said) =>
    expect(await above(comment, attributes)).toContain(said),
  );

  test("is a sentence in Vimscript too", async () => {
    const files = { "a.vim": '""\n" Jumps.\n" @since 1.4\ncommand Hop echo\n' };
    expect(await bodyOf("::api{file=a.vim}", { files })).toContain("Jumps.\n\n    Available since 1.4.");
  });
});

describe("a key of a Vimscript dictionary", () => {
  const scriptHelp = (...code) =>
    bodyOf("::api{file=a.vim}", {
      files: { "a.vim": code.map((each) => `""\n" Text.\n${each}\n`).join("\n") },
    });

  test.each([
    ["let g:hop.keys.up = 'k'", "g:hop.keys.up *g:hop.keys.up* Default: `'k'`"],
    ["let g:hop['far-off'] = 9", "g:hop['far-off'] *g:hop.far-off* Default: `9`"],
    ["let b:hop.far = get(b:hop, 'far', 9)", "b:hop.far *b:hop.far* Default: `9`"],
    ["if !has_key(g:hop, 'far')\n  let g:hop.far = 9\nendif", "g:hop.far *g:hop.far* Default: `9`"],
  ])("%j is an entry", async (code, shown) =>
    expect((await scriptHelp(code)).replace(/\s+/g, " ").trim()).toBe(`${shown} Text.`),
  );

  test("is not made of an appended string", async () =>
    expect(await scriptHelp("let g:hop.='x'")).not.toContain("*g:hop"));

  test("keeps the heading that it had beside other options", async () =>
    expect(await scriptHelp("let g:hop = {}", "let g:hop.far = 9")).toContain("*demo-options*"));
});

describe("tags", () => {
  const member = (name, returned) =>
    `local ${name.split(".")[0]} = {}\n--- Text.\nfunction ${name}() end\nreturn ${returned}`;

  test.each([
    ["hop.util.f", "hop.util", "", "hop.util.f()"],
    ["hop.util.f", "hop", "", "hop.util.f()"],
    ["hop.f", "hop", "", "hop.util.f()"],
    ["hop.api.f", "hop.api", "", "hop.api.f()"],
    ["hop.api.f", "hop.api", "module=leap", "leap.f()"],
    ["M.util.f", "M", "", "hop.util.util.f()"],
    ["M.f", "M", "module=leap dialect=vimcats", "leap.f"],
    ["M.f", "M", "module=leap dialect=minidoc", "leap.f()"],
  ])("%s in a file that returns %s, with %j, is %s", async (name, returned, attributes, tag) =>
    expect(await tagsOf(member(name, returned), attributes)).toEqual([tag]),
  );

  test("module= starts the tags of Vimscript's sections", async () => {
    const files = { "a.vim": '""\n" @section Keys, keys\n" Text.\n' };
    expect(await bodyOf("::api{file=a.vim module=leap}", { files })).toContain("*leap-keys*");
  });

  test.each([
    ["func", "A C M.v m m.f"],
    ["alias", "C M.f M.v m m.A"],
    ["class", "A M.f M.v m m.C"],
    ["func, type", "A C m m.f m.v"],
    ["mod", "m m.A m.C m.f m.v"],
  ])("prefix=%j gives %s", async (prefix, tags) => {
    const source =
      "---@mod m\n\n---@alias A string\n\n---@class C\n\n--- F.\nfunction M.f() end\n\n---@type string\nM.v = ''";
    expect((await tagsOf(inModule(source), `dialect=vimcats prefix="${prefix}"`)).join(" ")).toBe(tags);
  });

  test("the heading of @toc_entry has its block's tag", async () => {
    const source = inModule("--- Text.\n---@toc_entry Jumping\nfunction M.f() end");
    expect(await helpOf(source, "dialect=minidoc")).toMatch(/Jumping +\*M\.f\(\)\*\n\nM\.f\(\)\n/);
    expect(await tagsOf(source, "dialect=minidoc name=f")).toEqual(["M.f()"]);
  });
});

test.each([
  ["prefix=func dialect=vimcats", 0, 'notice: the attribute "prefix" changes nothing'],
  ["module=hop.util", 0, 'notice: the attribute "module" changes nothing'],
  ["module=leap", 0, /^$/],
  ["prefix=fun", 1, 'error: prefix must be mod, or any of func, alias, class, type, not "fun"'],
])("%s under --strict exits with %i and says %s", async (attributes, status, said) => {
  const files = {
    "README.md": `::api{file=${path} ${attributes}}`,
    [path]: inModule("--- F.\nfunction M.f() end"),
  };
  expect(await project(files).run(["--strict", "-o", "-"])).toMatchObject({
    status,
    stderr: expect.stringMatching(said),
  });
});
