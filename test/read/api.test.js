import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dialects } from "../../src/read/comments/dialects.ts";
import { moduleName, readLua } from "../../src/read/comments/lua/index.ts";
import { splitType } from "../../src/read/comments/lua/types.ts";
import { readVimscript } from "../../src/read/comments/vimscript/index.ts";
import { scanVimscript } from "../../src/read/comments/vimscript/scan.ts";
import { runs } from "../support/documents.js";
import { editors, indexedTags, runEditor } from "../support/editors.js";
import { bodyOf, compileDemo } from "../support/help.js";
import { project, root } from "../support/project.js";

const hop = "local M = {}\n--- Add.\nfunction M.add() end\nreturn M\n";

test.each([
  ["lua/hop/init.lua", "hop"],
  ["../other/lua/hop/util/text.lua", "hop.util.text"],
  ["src/hop/init.lua", "hop"],
  ["hop.lua", "hop"],
])("%s is the module %s", (path, name) => expect(moduleName(path)).toBe(name));

describe("the directive", () => {
  test.each([
    ["::api{file=lua/hip.lua}", 'cannot include lua/hip.lua: no such file; did you mean "lua/hop.lua"?'],
    [
      "::api{file=lua/hop.lua name=ad}",
      'lua/hop.lua documents nothing public named "ad"; did you mean "add"?',
    ],
    ["::api{file=lua/hop.lua nam=add}", '::api has no attribute "nam"; did you mean "name"?'],
    [
      "::api{file=lua/hop.lua dialect=ldoc}",
      'dialect must be luals or vimcats or minidoc or docvim, not "ldoc"',
    ],
    ["::api{file=lua dialect=docvim}", "the dialect docvim is not for the language of lua"],
    ['::api{file="../*.lua"}', "cannot include ../*.lua: it is outside the include root"],
    ['::api{file="{..,lua}/*.lua"}', "cannot include {..,lua}/*.lua: a glob may have"],
    ["::include{file=lua/hop.lua from=^x}", 'no line of lua/hop.lua matches from="^x"'],
    [
      "::include{file=lua/hop.lua from=^return to=^local}",
      'no line of lua/hop.lua after line 4 matches to="^local"',
    ],
    ['::include{file=lua/hop.lua to="("}', "to must be a regular expression"],
    ["::api{name=add}", "::api needs a file"],
    ['::api{file="lua/hop.lua}', "the attributes of ::api must look like"],
    ["::api{file=notes.txt}", "::api reads .lua and .vim files"],
    ["::api{file=../outside.lua}", "cannot include ../outside.lua: it is outside the include root"],
  ])("%s is an error at its line", async (line, reason) => {
    const folder = project({
      "README.md": `Text.\n\n${line}\n`,
      "lua/hop.lua": hop,
      "notes.txt": "",
      "../outside.lua": hop,
    });
    expect(await folder.run()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`README.md:3:1: error: ${reason}`),
    });
  });

  test("reads a folder in path order, and a private name only when asked", async () => {
    const files = { "lua/b.lua": hop, "lua/a/z.lua": hop, "lua/c.lua": hop.replace("add", "_add") };
    const { stdout } = await project({
      ...files,
      "README.md": "::api{file=lua}\n\n::api{file=lua name=_add}",
    }).run(["-o", "-"]);
    expect(stdout.match(/\*\S+\(\)\*/g)).toEqual(["*a.z.add()*", "*b.add()*", "*c._add()*"]);
  });

  test("makes --check see the source file", async () => {
    const folder = project({ "README.md": "::api{file=lua/hop.lua}", "lua/hop.lua": hop });
    await folder.run();
    folder.write("lua/hop.lua", hop.replace("Add.", "Sum."));
    expect(await folder.run(["--check"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("+    Sum."),
    });
  });

  test.each(["../lua/hop.lua", "lua/hop.lua"])("in an included file finds %s", async (path) => {
    const files = { "docs/api.md": `::api{file=${path}}`, "lua/hop.lua": hop };
    expect(await bodyOf("::include{file=docs/api.md}", { files })).toContain("*hop.add()*");
  });

  test("links a type that a later file documents, and numbers a repeat", async () => {
    const files = { "a.lua": "---@param o T\nfunction M.f(o) end", "b.lua": "---@class T" };
    const body = await bodyOf("::api{file=a.lua}\n\n::api{file=b.lua}\n\n::api{file=b.lua}", { files });
    expect(body).toMatch(/\(\|T\|\).*\*T\*.*\*T-2\*/s);
  });

  test("is in a file of dist/ that no other imports up front", () => {
    const sources = readdirSync(join(root, "dist"))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [name, readFileSync(join(root, "dist", name), "utf8")]);
    const [[api]] = sources.filter(([, text]) => text.includes("function readLua"));
    expect(sources.filter(([name, text]) => name !== api && text.includes(`from "./${api}"`))).toEqual([]);
    expect(api).toBe("read-comments.js");
  });
});

describe("a Lua comment", () => {
  const read = (comment, attributes = "", code = "function M.f(a) end") =>
    bodyOf(`::api{file=lua/hop/util.lua ${attributes}}`, {
      files: { "lua/hop/util.lua": `local M = {}\n${comment}\n${code}\nreturn M\n` },
    });

  test.each([
    ["---@param a? (fun(): string)", "(`nil|fun(): string`)"],
    ["---@param a? (fun(): string)?", "(`nil|fun(): string`)"],
    ["---@param a? (fun(): string)|(fun(): nil)", "(`nil|(fun(): string)|(fun(): nil)`)"],
    [`---@param a '"up"'|'"down"'`, '(`"up"|"down"`)'],
    ["---@param a string @The name", "(`string`) The name"],
    ["---@param a string @call.outer or the like", "(`string`) @call.outer or the like"],
    ["---@return string string The name", "(`string`) The name"],
    ["---@return string string to show", "(`string`) string to show"],
    ["---@return string _ the name", "(`string`) the name"],
    ["---Jumps.\n---@type function Fast.", "Jumps.\n\n    Fast."],
  ])("%j shows %j", async (comment, shown) => expect(await read(comment)).toContain(shown));

  test("in vimcats links to any tag that @see names, but to no URL", async () => {
    const body = await read("---@see g@\n---@see https://example.com/a", "dialect=vimcats");
    expect(body).toContain("• |g@|\n      • https://example.com/a");
  });

  test("gives text after an empty line to the field below it", async () => {
    const comment = "---@class T\n---@field a string One.\n---\n---  Two.\n---@field b string";
    expect(await read(comment, "", "")).toMatch(/\{a\} .* One\.\n.*\{b\} .* Two\./);
  });

  test("does not show the table of something that is called", async () => {
    const code = "M.use_default = {\n  run = run,\n}";
    expect(await read("---Uses it.", "", code)).toContain("run = run");
    expect(await read("---@param a string", "", code)).not.toContain("run = run");
  });

  test("tags the text that opens a module with the module's name", async () => {
    expect(await read("---@brief\n---Helpers.\n")).toMatch(/^ +\*hop\.util\*\nHelpers\./);
  });
});

describe("properties", () => {
  const name = fc.stringMatching(/^[a-z][a-z_]{2,8}$/).map((text) => `x${text}`);
  const { type } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("string", "integer?", "hop.Opts[]", '"a b"', "'>'"),
      fc.tuple(tie("type"), fc.constantFrom("|", " | "), tie("type")).map((parts) => parts.join("")),
      fc.tuple(tie("type"), tie("type")).map(([key, value]) => `table<${key}, ${value}>`),
      fc.tuple(tie("type"), tie("type")).map(([given, result]) => `fun(a: ${given}): ${result}`),
      tie("type").map((value) => `{ key: ${value} }`),
    ),
  }));

  test("a type stays whole, whatever follows it", () =>
    fc.assert(
      fc.property(type, fc.constantFrom("", "The rest.", "# a, b: c", "|link| too"), (text, rest) => {
        expect(splitType(`${text} ${rest}`)).toEqual([text, rest]);
      }),
      runs(300),
    ));

  test("a Lua function keeps its parameters, their types and their order", () =>
    fc.assert(
      fc.property(
        name,
        fc.uniqueArray(fc.tuple(name, type), { minLength: 1, selector: ([key]) => key }),
        (own, parameters) => {
          const comments = parameters.map(([key, text]) => `---@param ${key} ${text} About it.\n`).join("");
          const [definition] = readLua(
            `${comments}function M.${own}(${parameters.map(([key]) => key)}) end`,
            { dialect: dialects.luals, module: "hop" },
            (_, reason) => expect.fail(reason),
          );
          expect(definition.tags).toEqual([`hop.${own}()`]);
          expect(
            definition.lists
              .find(({ title }) => title === "Parameters")
              .members.map((each) => [each.name, each.type]),
          ).toEqual(parameters);
        },
      ),
      runs(200),
    ));

  test("every Vimscript definition comes out once, wherever the parts stand", () => {
    const block = fc.oneof(
      fc
        .constantFrom(
          "plugin P",
          "commands",
          "functions",
          "mappings",
          "options",
          "footer",
          "indent",
          "dedent",
        )
        .map((text) => [text]),
      name.chain((key) =>
        fc.constantFrom(
          [`command :X${key} {a}`, `:X${key}`],
          [`function ${key}(a)`, `${key}()`],
          [`mapping <Plug>(${key})`, `<Plug>(${key})`],
          [`option g:${key} number 1`, `g:${key}`],
        ),
      ),
    );
    fc.assert(
      fc.property(fc.array(block), (blocks) => {
        const text = blocks.map(([line]) => `""\n" @${line}\n" Text.\n`).join("\n");
        const items = readVimscript(
          [{ path: "a.vim", blocks: scanVimscript(text), warn: (_, reason) => expect.fail(reason) }],
          "hop",
        ).map(({ item }) => item);
        expect(items.flatMap((item) => item.tags ?? []).sort()).toEqual(
          blocks.flatMap(([, tag]) => tag ?? []).sort(),
        );
        expect(
          items.flatMap((item) => item.text ?? []).filter((line) => line.text === " Text."),
        ).toHaveLength(blocks.length);
      }),
      runs(200),
    );
  });

  const common = [
    "\n",
    "\n",
    " ",
    " ",
    "a",
    "T",
    "(",
    ")",
    "<",
    ">",
    "{",
    "}",
    "|",
    "*",
    ":",
    ",",
    "'",
    '"',
    "`",
    "```",
    "#",
    "~",
    "?",
    "...",
    "@private",
  ];
  test.each([
    [
      "a.lua",
      [
        "\n---",
        "\n---@",
        "\n---|",
        "param ",
        "return ",
        "class ",
        "field ",
        "alias ",
        "enum ",
        "see ",
        "deprecated",
        "fun(",
        "usage [[",
        "usage ]]",
        "brief",
        "mod ",
        "tag ",
        "type ",
        "eval afterlines_to_code",
        "example",
        ">lua",
        "\n---<",
        "\nfunction M.f(a)",
        "\nfunction T:g()",
        "\nlocal T = {",
        "a = 1",
        "[[",
        "]]",
        "--",
      ],
    ],
    [
      "a.vim",
      [
        '\n""',
        '\n" ',
        '\n" @',
        "command ",
        "function ",
        "mapping ",
        "option ",
        "plugin ",
        "commands",
        "footer",
        "indent",
        "dedent",
        "\nfunction! F(a)",
        "section ",
        "dict ",
        "throws ",
        "usage ",
        "\nlet g:a = ",
        "\ncommand! C",
        "\n\\",
      ],
    ],
  ])("any text as %s gives help with no tag twice", (file, pieces) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...common, ...pieces, ...pieces), { maxLength: 40, size: "max" }),
        fc.constantFrom("", "dialect=vimcats", "dialect=minidoc"),
        async (parts, dialect) => {
          const help = String(
            await compileDemo(`::api{file=${file} ${file === "a.lua" ? dialect : ""}}`, {
              files: { [file]: parts.join("") },
            }),
          );
          const tags = help.split(/\s/).filter((word) => /^\*[^*|]+\*$/.test(word));
          expect(tags).toEqual([...new Set(tags)]);
        },
      ),
      runs(400),
    ),
  );
});

const runtime = "/usr/share/nvim/runtime/lua/vim";

test.skipIf(!existsSync(runtime))("reads Neovim's own Lua into help that the editors index", async () => {
  const names = readdirSync(runtime, { recursive: true }).filter((file) => file.endsWith(".lua"));
  const folder = project({ "README.md": names.map((file) => `::api{file=lua/vim/${file}}\n\n`).join("") });
  cpSync(runtime, folder.path("lua/vim"), { recursive: true });
  expect((await folder.run()).status).toBe(0);
  for (const { command } of editors.filter((editor) => editor.isInstalled)) {
    expect(runEditor(command, folder, "helptags doc")).toEqual([]);
    expect(indexedTags(folder)).toContain("vim.diagnostic.config()");
  }
});
