import { readFileSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { runs } from "../support/documents.js";
import { project } from "../support/project.js";

const [start, end] = ["<!-- panvimdoc-sync ::api{file=lua/leap.lua} -->", "<!-- panvimdoc-sync-end -->"];
const luaOf = (comment) => `${comment.replace(/^/gm, "--- ")}\nfunction M.to() end\n`;
const files = { "README.md": `# API\n${start}\nStale copy.\n${end}\nEnd.`, "lua/leap.lua": luaOf("Leaps.") };

test("the help comes from the directive, and only --sync writes to the README", async () => {
  const folder = project(files);
  await folder.run();
  expect([folder.read("README.md"), /Leaps\.|Stale/.exec(folder.read("doc/plugin.txt"))[0]]).toEqual([
    files["README.md"],
    "Leaps.",
  ]);
  expect(await folder.run(["--sync", "--check"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("-Stale copy."),
  });
  expect((await folder.run(["--sync"])).status).toBe(0);
  expect(folder.read("README.md")).toBe(
    `# API\n${start}\n\n## \`to()\`<a id="leap-to"></a>\n\nLeaps.\n\n${end}\nEnd.`,
  );
  expect(await folder.run(["--sync", "--check", "--strict"])).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  [`Text.\n\n${start}\n`, "3:1: error: this panvimdoc-sync has no panvimdoc-sync-end"],
  [`${start}\n${start}\n${end}`, "1:1: error: this panvimdoc-sync has no panvimdoc-sync-end"],
  [end, "1:1: error: this panvimdoc-sync-end has no start"],
  [`<!-- panvimdoc-sync ::toc -->\n${end}`, "1:1: error: panvimdoc-sync needs an ::api or ::include"],
  [`- ${start}\n  ${end}`, "1:3: error: a sync marker must stand on a line of its own"],
  [`${start} My words.\n${end}`, "1:1: error: each sync marker must stand on a line of its own"],
  [`${start}\n${end}\n\n::include{file=gone.md}`, "4:1: error: cannot include"],
])("%j is an error, and nothing is written", async (readme, reason) => {
  const folder = project({ ...files, "README.md": readme });
  expect([(await folder.run(["--sync"])).stderr, folder.read("README.md"), folder.has("doc")]).toEqual([
    expect.stringContaining(`README.md:${reason}`),
    readme,
    false,
  ]);
});

test("a marker in a code block is none", async () => {
  const readme = `\`\`\`\n${start}\n\`\`\`\n`;
  const folder = project({ ...files, "README.md": readme });
  expect([(await folder.run(["--sync"])).status, folder.read("README.md")]).toEqual([0, readme]);
});

test("text that the file's encoding lacks is an error", async () => {
  const folder = project({
    "README.md": Buffer.from(`Café\n\n${start}\n${end}\n`, "latin1"),
    "lua/leap.lua": `\ufeff${luaOf("日本")}`,
  });
  expect((await folder.run(["--sync", "--encoding", "latin1"])).stderr).toContain(
    "cannot be written in windows-1252",
  );
});

test("whatever a comment holds, every byte outside the region stays and a second run changes nothing", async () => {
  const folder = project();
  const line = fc.constantFrom(
    "",
    "Déjà vu.",
    "# Head",
    "- item",
    "> quote",
    "```",
    "~~~~",
    "    code",
    "<pre>",
    "<script>",
    "<div>",
    "<!--",
    "-->",
    "$$",
    "[^1]: x",
    ">lua",
    "<",
    ":::",
    start,
    end,
    `\`${end}\``,
    `a ${end}`,
    `\\${end}`,
    "&lt;!-- panvimdoc-sync-end -->",
  );
  const outside = fc.array(
    fc.constantFrom("", "Déjà  vu.  ", "* item\n", "\ttab", "<div>", "Head\n===", "```\n```"),
    { maxLength: 4 },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 6 }),
      outside,
      outside,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom(
        ["utf-8", ""],
        ["utf-8", "\ufeff"],
        ["utf-16le", "\ufeff"],
        ["utf-16be", "\ufeff"],
        ["windows-1252", "é\n\n"],
      ),
      fc.constantFrom("", " dialect=minidoc"),
      async (comment, before, after, eol, [encoding, first], dialect) => {
        const bytesOf = (text) => iconv.encode(text.replaceAll("\n", eol), encoding);
        const [head, tail] = [
          bytesOf(`${first}${before.join("\n")}\n\n${start.replace("}", `${dialect}}`)}\n`),
          bytesOf([end, ...after].join("\n")),
        ];
        folder.write("lua/leap.lua", bytesOf(luaOf(["Leaps.", ...comment].join("\n"))));
        folder.write("README.md", Buffer.concat([head, bytesOf("Stale.\n"), tail]));
        expect(await folder.run(["--sync", "--encoding", encoding])).toMatchObject({ status: 0 });
        const bytes = readFileSync(folder.path("README.md"));
        const copy = iconv.decode(bytes.subarray(head.length, -tail.length), encoding);
        expect([bytes.subarray(0, head.length), bytes.subarray(-tail.length)]).toEqual([head, tail]);
        expect([copy.includes("Leaps."), /Stale|[\r\n]/.test(copy.replaceAll(eol, ""))]).toEqual([
          true,
          false,
        ]);
        expect((await folder.run(["--sync", "--check", "--encoding", encoding])).status).toBe(0);
      },
    ),
    runs(200),
  );
});

test("the manual's recipe keeps the README and the help true to one table", async () => {
  const page = readFileSync(new URL("../../docs/markdown.md", import.meta.url), "utf8");
  const recipe = page.slice(page.indexOf("## Defaults that follow the code"));
  const [lua, readme, commands] = [...recipe.matchAll(/^```\w+\n(.*?)^```$/gms)].map(([, code]) => code);
  const [sync, check] = commands.split("\n").map((line) => line.split(" ").slice(1));
  const folder = project({ "README.md": readme, "lua/demo/config.lua": lua });
  expect(await folder.run(sync)).toMatchObject({ status: 0, stderr: "" });
  for (const path of ["README.md", "doc/demo.txt"])
    expect(folder.read(path)).toMatch(/M\.defaults = \{\n +speed = 10,.*\n +wrap = true,.*\n *\}\n(```|<)/);
  expect(folder.read("doc/demo.txt")).toMatch(/\*demo-speed\* \*demo-wrap\*/);
  expect((await folder.run(check)).status).toBe(0);

  folder.write("lua/demo/config.lua", lua.replace("10", "12"));
  const { status, stdout } = await folder.run(check);
  expect([status, stdout.match(/^\+ +speed = 12/gm).length]).toEqual([1, 2]);
});

test("a wrapped marker keeps the blanks in its patterns", async () => {
  const folder = project({
    "README.md": `<!-- panvimdoc-sync\n  ::include{file=a.lua\n  except="^    "} -->\n${end}\n`,
    "a.lua": "one\n  two\n    three\n",
  });
  await folder.run(["--sync"]);
  expect(folder.read("README.md")).toContain("```lua\none\n  two\n```");
});

test("a file is kept when a late end marker would drop most of it", async () => {
  const readme = `# API\n${start}\n\n${"Prose that took a long time to write.\n\n".repeat(10)}${end}\n`;
  const folder = project({ ...files, "README.md": readme });
  expect([(await folder.run(["--sync"])).stderr, folder.read("README.md.orig")]).toEqual([
    expect.stringContaining("drops over half of the old file, which is kept as README.md.orig"),
    readme,
  ]);
});

const stored = `<!-- panvimdoc-config sync: true -->\n${files["README.md"]}`;

test.each(["README.md", ".github/README.md"])("%s can set sync", async (name) => {
  const folder = project({ [name]: stored, "lua/leap.lua": luaOf("Leaps.") });
  expect(await folder.run(["--strict"])).toMatchObject({ status: 0, stderr: "" });
  expect(folder.read(name)).toContain("Leaps.");
});

test.each(["--sync false", "--explain", "--list-tags", "-o -"])("the setting yields to %s", async (args) => {
  const folder = project({ ...files, "README.md": stored });
  expect([(await folder.run(args.split(" "))).status, folder.read("README.md")]).toEqual([0, stored]);
});

test.each([".github/notes.md", "../notes.md", "notes.sh"])(
  "the setting does not get %s written",
  async (name) => {
    const readme = `<!-- panvimdoc-config\nsync: true\npandoc: [README.md, ${name}]\n-->\n`;
    const folder = project({ ...files, "README.md": readme, [name]: files["README.md"] });
    expect([(await folder.run(["--include-root", ".."])).stderr, folder.read(name)]).toEqual([
      expect.stringContaining(`a document cannot have ${name} written`),
      files["README.md"],
    ]);
  },
);

test.each(["sync: notion", "vimdoc: leap\nsync:\n  to: wiki"])(
  "%j in front matter is another tool's",
  async (yaml) => {
    const readme = `---\n${yaml}\n---\n${files["README.md"]}`;
    const folder = project({ ...files, "README.md": readme });
    expect([(await folder.run()).stderr, folder.read("README.md")]).toEqual(["", readme]);
  },
);

test("--init stores sync", async () => {
  const folder = project(files);
  await folder.run(["--init", "--sync"]);
  await folder.run();
  expect(folder.read("README.md")).toMatch(/^sync: true$.*Leaps\./ms);
});
