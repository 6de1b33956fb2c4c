import { expect, test } from "vitest";
import { project } from "./support/project.js";

const clean =
  "---\ntoc: false\n---\n# Café\n\n- It’s\n    - déjà vu\n\n```lua\nif a then\n    b()\nend\n```\n\ngs\n:   Leaps.\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const helpOf = (content) => project({ "README.md": content }).run(["-o", "-"]);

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
])("a file with %s gives the same help", (_, content) => {
  expect(helpOf(content)).toMatchObject({ status: 0, stderr: "", stdout: helpOf(clean).stdout });
});

test("Windows-1252 is read, with a warning at its first byte", () => {
  const { stdout, stderr } = helpOf(Buffer.from(clean.replace("’", "\x92"), "latin1"));
  expect(stdout).toBe(helpOf(clean).stdout);
  expect(stderr).toMatch(/^README\.md:4:6: warning: .*Windows-1252/);
});

test("one stray byte does not spoil the UTF-8 around it", () => {
  expect(helpOf(Buffer.concat([Buffer.from("日本 "), Buffer.from([0x80])])).stdout).toContain("日本 €");
});

test("an included file is decoded too", () => {
  const folder = project({ "README.md": "::include{file=part.md}", "part.md": utf16("\ufeffDéjà vu.\r\n") });
  expect(folder.run(["-o", "-"]).stdout).toContain("\nDéjà vu.\n");
});

test.each([
  ["a PNG", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
  ["zeros", Buffer.alloc(100)],
  ["every byte", Buffer.from(Array.from({ length: 1024 }, (_, index) => (index * 7) % 256))],
])("%s is refused by name", (_, content) => {
  expect(helpOf(content)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^README\.md: error: .*binary/),
  });
});
