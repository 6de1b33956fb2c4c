import { describe, expect, test } from "vitest";
import { compileDemo } from "../support/help.js";

const helpOf = async (comment, dialect = "vimcats") => {
  const lines = comment.map((line) => (line.startsWith("@") ? `---${line}` : `--- ${line}`));
  const files = { "hop.lua": `local M = {}\n\n${lines.join("\n")}\nfunction M.f(a) end\n\nreturn M\n` };
  return String(await compileDemo(`::api{file=hop.lua dialect=${dialect}}`, { files }));
};
const block = (...lines) => `\n${lines.join("\n")}\n`;
const long = "Jumps to the nearest label that the window shows, and then waits for one more key";

describe("a line that its indent pushes off the page", () => {
  test.each([
    ["vimcats", 8],
    ["minidoc", 4],
  ])("wraps under its parameter, with %s", async (dialect, indent) => {
    const help = await helpOf(["@param a table Keys:", `  - <far> ${long}.`, "  - <near> Stays."], dialect);
    const lines = help.slice(help.indexOf("{a} (")).split("\n").slice(1, 5);
    expect(lines.map((line) => line.search(/\S/) - indent)).toEqual([0, 0, 2, 0]);
    expect(lines.join(" ").replace(/\s+/g, " ")).toBe(` Keys: - <far> ${long}. - <near> Stays.`);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(78);
  });

  test("takes the rest of its sentence along, and leaves the next sentence its line", async () =>
    expect(await helpOf([long, "before it moves.", "Short."])).toContain(
      block(
        "    Jumps to the nearest label that the window shows, and then waits for one",
        "    more key before it moves.",
        "    Short.",
      ),
    ));

  test.each(["- near", "near - stays", "Default: none", "Title ~"])("does not swallow %j", async (next) =>
    expect(await helpOf([long, next])).toContain(block("    more key", `    ${next}`)),
  );

  test("hangs under its second column", async () =>
    expect(await helpOf([`far    ${long}`, "near   Stays"])).toContain(
      block(
        "    far    Jumps to the nearest label that the window shows, and then waits",
        "           for one more key",
        "    near   Stays",
      ),
    ));

  test.each([
    ["`a b c d e f`", /^ {4}`a b c d e f` and so on$/m],
    ["a >lua block", /^ {4}>lua block and so on$/m],
    ["*hop-long-tag*", /^ {4}\*hop-long-tag\* and so on$/m],
  ])("breaks safely at %s", async (words, shown) =>
    expect(await helpOf([`${"word ".repeat(13)}x ${words} and so on`])).toMatch(shown),
  );

  test("moves left with its table, while the text around that stays", async () => {
    const rows = ["key   mode   meaning", `s     n      ${"x ".repeat(32)}y`];
    expect(await helpOf(["Keys:", ...rows, "That is all."])).toContain(
      block("    Keys:", ...rows.map((row) => `  ${row}`), "    That is all."),
    );
  });

  test("stays as typed where there is no indent", async () =>
    expect(await helpOf([long], "minidoc")).toContain(block(long)));
});

describe("the label above @toc", () => {
  const contentsOf = async (comment) => {
    const files = { "hop.lua": `${comment}\n---@toc\n\n--- Text.\n---@tag hop-keys\n---@toc_entry Keys\n` };
    return String(await compileDemo("::api{file=hop.lua dialect=minidoc}", { files }));
  };

  test.each(["In this file:", "# Overview ~", "CONTENTS"])("%j goes with the contents", async (label) => {
    const help = await contentsOf(`--- Hops about.\n--- ${label}`);
    expect(help).toContain("Hops about.");
    expect(help).not.toContain(label);
  });

  test("gives its tag to the contents", async () => {
    const help = await contentsOf("--- Table of contents\n---@tag hop-toc");
    expect(help).toMatch(/^Table of Contents .*\*hop-toc\*$/m);
    expect(help).not.toContain("Table of contents");
  });

  test.each(["--- Hops about", "--- Read on, and mind\n--- these parts:"])(
    "%j is text, and stays",
    async (comment) => expect(await contentsOf(comment)).toContain(comment.replaceAll("--- ", "")),
  );
});
