import { expect, test } from "vitest";
import { project } from "./support/project.js";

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
  ["UTF-16 with no mark", utf16(clean)],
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

test("Windows-1252 is read, with a warning at its first byte", async () => {
  const { stdout, stderr } = await helpOf(Buffer.from(clean.replace("’", "\x92"), "latin1"));
  expect(stdout).toBe((await helpOf(clean)).stdout);
  expect(stderr).toMatch(/^README\.md:4:6: warning: .*Windows-1252/);
});

test("one stray byte does not spoil the UTF-8 around it", async () => {
  expect((await helpOf(Buffer.concat([Buffer.from("日本 "), Buffer.from([0x80])]))).stdout).toContain(
    "日本 €",
  );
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
])("%s is guessed, and named in a warning", async (name, text, hex) => {
  const { stdout, stderr } = await helpOf(
    Buffer.concat([Buffer.from("# Use\n\nMostly English.\n\n"), Buffer.from(hex, "hex")]),
  );
  expect([stdout, stderr]).toEqual([
    expect.stringContaining(text),
    expect.stringContaining(`read as ${name};`),
  ]);
});

test("--encoding replaces the guess, and leaves UTF-8 alone", async () => {
  const folder = project({ "a.md": Buffer.from("b0b2d7b0", "hex"), "b.md": "Déjà." });
  expect(await folder.run(["a.md", "b.md", "--encoding", "gbk", "-o", "-"])).toMatchObject({
    stderr: "",
    stdout: expect.stringContaining("安装\n\nDéjà."),
  });
});
