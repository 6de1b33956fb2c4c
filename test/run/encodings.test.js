import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/project.js";

const clean =
  "---\ntoc: false\n---\n# Café\n\n- It’s\n    - déjà vu\n\n```lua\nif a then\n    b()\nend\n```\n\ngs\n:   Leaps.\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const helpOf = async (content) => await project({ "README.md": content }).run(["-o", "-"]);

test.each([
  ["a byte order mark", `\ufeff${clean}`],
  ["CRLF", clean.replaceAll("\n", "\r\n")],
  ["CR", clean.replaceAll("\n", "\r")],
  ["UTF-16LE", utf16(`\ufeff${clean}`)],
  ["UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
  ["tabs", clean.replaceAll("    ", "\t").replace(":   ", ":\t")],
  ["a no-break space after the colon", clean.replace(":   ", ":\u00a0")],
  ["pasted colour codes", clean.replace("b()", "\u001b[1;32mb()\u001b[0m")],
  ["no final newline", clean.trimEnd()],
  [
    "control characters in prose",
    clean.replace("déjà", "dé\0j\u0007à\u001b").replace("# Café", "\u001a# Ca\u0085fé"),
  ],
])("a file with %s gives the same help", async (_, content) => {
  expect(await helpOf(content)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: (await helpOf(clean)).stdout,
  });
});

test.each([
  ["Windows-1252", Buffer.from("Caf\xe9", "latin1")],
  ["one stray byte", Buffer.concat([Buffer.from("日本 "), Buffer.from([0x80])])],
  ["UTF-16 with no mark", utf16("# Use\n\nText.\n")],
  ["UTF-16 that is cut short", utf16("\ufeff# Use").subarray(0, -1)],
])("%s is an error that names the file and the flag", async (_, content) => {
  const folder = project({
    "part.md": content,
    "a.md": "::include{file=part.md}",
    "b.mdx": 'import part from "./part.md?raw";\n\n<Code code={part} />\n',
  });
  for (const input of ["part.md", "a.md", "b.mdx"])
    expect(await folder.run([input])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^part\.md: error: .*--encoding\n$/),
    });
});

test("a replacement character that the author typed is no error", async () => {
  expect((await helpOf("It shows \ufffd.")).stdout).toContain("It shows \ufffd.");
});

test("an included file is decoded too", async () => {
  const folder = project({ "README.md": "::include{file=part.md}", "part.md": utf16("\ufeffDéjà vu.\r\n") });
  expect((await folder.run(["-o", "-"])).stdout).toContain("\nDéjà vu.\n");
});

test.each([
  ["a PNG", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
  ["zeros", Buffer.alloc(100)],
  ["every byte", Buffer.from(Array.from({ length: 1024 }, (_, index) => (index * 7) % 256))],
])("%s is refused by name", async (_, content) => {
  expect(await helpOf(content)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^README\.md: error: .*binary/),
  });
});

test.each([
  ["GB18030", "这是一个插件，用于快速跳转。", "d5e2cac7d2bbb8f6b2e5bcfea3acd3c3d3dabfeccbd9ccf8d7aaa1a3"],
  ["Shift_JIS", "これはプラグインです。", "82b182ea82cd83768389834f8343839382c582b78142"],
  [
    "EUC-KR",
    "이 플러그인은 빠르게 이동합니다.",
    "c0cc20c7c3b7afb1d7c0cec0ba20bafcb8a3b0d420c0ccb5bfc7d5b4cfb4d92e",
  ],
  ["Big5", "這是一個外掛，用於快速跳轉。", "b36fac4fa440add3a57eb1bea141a5cea9f3a7d6b374b8f5c2e0a143"],
  [
    "KOI8-R",
    "Этот плагин быстро перемещает курсор.",
    "fcd4cfd420d0ccc1c7c9ce20c2d9d3d4d2cf20d0c5d2c5cdc5ddc1c5d420cbd5d2d3cfd22e",
  ],
  [
    "windows-1251",
    "Этот плагин быстро перемещает курсор.",
    "ddf2eef220efebe0e3e8ed20e1fbf1f2f0ee20efe5f0e5ece5f9e0e5f220eaf3f0f1eef02e",
  ],
  ["Windows-1252", "“ação” – não é…", "9361e7e36f942096206ee36f20e985"],
  ["latin1", "“€”", "938094"],
  ["euc-kr", "똠", "8c63"],
  ["gbk", "模式", "c4a3cabd"],
  ["utf-16le", "Hi", "48006900"],
])("--encoding %s reads %s", async (name, text, hex) => {
  const folder = project({ "README.md": Buffer.from(hex, "hex") });
  expect(await folder.run(["--encoding", name, "-o", "-"])).toMatchObject({
    stderr: "",
    stdout: expect.stringContaining(`\n${text}\n`),
  });
});

test("--encoding holds for includes, and yields to a byte order mark", async () => {
  const folder = project({
    "README.md": "::include{file=a.md}\n\n::include{file=b.md}",
    "a.md": Buffer.from("b0b2d7b0", "hex"),
    "b.md": "\ufeffDéjà.",
  });
  expect((await folder.run(["--encoding", "gbk", "-o", "-"])).stdout).toContain("安装\n\nDéjà.");
});

test("bytes that the named encoding lacks are an error", async () => {
  const folder = project({ "README.md": Buffer.from("418220", "hex") });
  expect((await folder.run(["--encoding", "shift_jis"])).stderr).toContain("is not in shift_jis");
});

test("an edit that would respell another line is an error", async () => {
  // Shift-JIS has this sign at 81e0 too.
  const bytes = Buffer.from("8790", "hex");
  const folder = project({ "README.md": bytes });
  const { stderr } = await folder.run(["--init", "--encoding", "shift_jis"]);
  expect([stderr, readFileSync(folder.path("README.md"))]).toEqual([
    expect.stringContaining("would change other lines"),
    bytes,
  ]);
});

test("the id encoding may still be disabled", async () => {
  expect((await helpOf("<!-- panvimdoc-config disable: encoding -->\n# Use")).stderr).toBe("");
});
