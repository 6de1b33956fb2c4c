import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { widthOf } from "../../src/support/width.ts";
import { documents, options, runs, soup } from "../support/documents.js";
import { editors, indexedTags, runEditor } from "../support/editors.js";
import { compileDemo } from "../support/help.js";
import { expectReadAsMeant, hasParser } from "../support/neovim-parser.js";
import { project } from "../support/project.js";

/** Reads a help file as Vim's syntax does, without any of the compiler's code. */
function read(help) {
  const prose = [];
  let isCode = false;
  for (const line of help.trimEnd().split("\n")) {
    if (isCode && /^([ \t]|$)/.test(line)) continue;
    expect(line === "<", `only a block's closer is a lone "<" in:\n${help}`).toBe(isCode);
    isCode = /(^| )>[a-z0-9]*$/.test(line);
    if (isCode) expect(line, "only an opener ends in >").toMatch(/^>[a-z0-9]*$/);
    prose.push(line);
  }
  expect(isCode, "every block closes").toBe(false);
  const tags = prose.flatMap((line) =>
    line.split(/[ \t]/).flatMap((word) => /^\*([^*|]+)\*$/.exec(word)?.[1] ?? []),
  );
  return { prose, tags };
}

function checkStructure(help) {
  const { prose, tags } = read(help);
  expect(tags, "tags are unique").toEqual([...new Set(tags)]);
  for (const line of prose) {
    for (const [, tag] of line.replace(/`[^`]+`/g, "").matchAll(/\|(demo-[^\s|]+)\|/g))
      expect(tags, "links resolve").toContain(tag);
    expect(line, "no trailing blank").not.toMatch(/[ \t]$/);
  }
  expect(help.split("\n")[0]).toMatch(/^\*demo\.txt\*[ -~]*$/);
  expect(help.replace(/[\t\n]/g, "")).not.toMatch(/\p{Cc}/u);
  return { prose, tags };
}

const forDocuments = (check) =>
  fc.assert(
    fc.asyncProperty(documents, options, async (document, settings) => {
      await check(String(await compileDemo(document.markdown, settings)), document, settings);
    }),
    runs(150),
  );

describe("for any generated document", () => {
  test("blocks close, tags are unique and links resolve", () =>
    forDocuments((help) => void checkStructure(help)));

  test("no word is lost", () =>
    forDocuments((help, { words }) => {
      const found = new Set(help.toLowerCase().match(/w\d+w/g));
      expect(words.filter((word) => !found.has(word))).toEqual([]);
    }));

  test("prose makes no tag, modeline or run of empty lines", () =>
    forDocuments((help, _, { docMappingProjectName }) => {
      // With no prefix, a mapping may rightly have such a name.
      if (docMappingProjectName !== false)
        expect(read(help).tags.filter((tag) => /^[aby字]$/.test(tag))).toEqual([]);
      const lines = help.trimEnd().split("\n").slice(0, -1);
      for (const line of [...lines.slice(0, 5), ...lines.slice(-4)])
        expect(line).not.toMatch(/(^|[ \t])(vi|vim|ex):/);
      expect(help.replace(/^>\w*\n[\s\S]*?^<$/gm, "code")).not.toContain("\n\n\n\n");
    }));

  test("lines that could break fit", () =>
    forDocuments((help, _, { width = 78 }) => {
      for (const line of read(help).prose.slice(0, -1)) {
        // A backtick in quotes starts no span.
        const shown = line
          .replaceAll('"`', "\"'")
          .replace(/`([^`]+)`|\|([^\s|]+)\||\*([^\s*]+)\*/g, (span) => span.slice(1, -1));
        const units = line
          .replace(/^( *([-•]|\d+\.|\[[\dx ]+\]) +)+| ~$/g, "")
          .replace(/`[^`]+`/g, "x")
          .trim()
          .split(" ");
        if (units.length > 1) expect(stringWidth(shown), line).toBeLessThanOrEqual(width);
      }
    }));

  test.skipIf(!hasParser)("Neovim's parser reads it as it was meant", () => forDocuments(expectReadAsMeant));

  test("a second run gives the same bytes", () =>
    forDocuments(async (help, { markdown }, settings) =>
      expect(String(await compileDemo(markdown, settings))).toBe(help),
    ));

  describe.each(editors)("$name", ({ command, isInstalled, mayIndexCode }) => {
    test.skipIf(!isInstalled)("indexes the tags that were meant, with no error", async () => {
      for (const [{ markdown }, settings] of fc.sample(fc.tuple(documents, options), {
        numRuns: 25,
        seed: 1,
      })) {
        const help = String(await compileDemo(markdown, settings));
        const folder = project({ "doc/demo.txt": help });
        expect(
          runEditor(command, folder, "set modeline runtimepath^=.\nhelptags doc\nhelp demo.txt"),
        ).toEqual([]);
        const compared = (tags) => tags.filter((tag) => !mayIndexCode || !/^[ab]$/.test(tag)).sort();
        expect(compared(indexedTags(folder))).toEqual(compared(read(help).tags));
      }
    });
  });
});

test("any mix of our own syntax gives sound help, or an error with a place", () =>
  fc.assert(
    fc.asyncProperty(soup, fc.boolean(), async (markdown, ignoreRawblocks) => {
      const result = await compileDemo(markdown, {
        files: { "a.md": "# A\n\nText." },
        ignoreRawblocks,
      }).catch((error) => error);
      if (result instanceof Error)
        expect(result, result.stack).toMatchObject({
          fatal: true,
          file: "README.md",
          line: expect.any(Number),
        });
      else if (!markdown.includes("```vimdoc")) checkStructure(String(result));
    }),
    runs(1000),
  ));

test("the quick count of cells agrees with string-width", () => {
  const ranges = [
    [0x20, 0x3400],
    [0x9f00, 0xac80],
    [0xd700, 0xd7ff],
    [0xf800, 0xffff],
    [0x1f000, 0x1faff],
    [0xf0000, 0xf0100],
  ];
  const characters = ranges.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index)),
  );
  const texts = [
    ...characters,
    ...characters.map((character) => `a${character}\ufe0f`),
    "👩‍💻",
    "❤️‍🔥",
    "👨‍👩‍👧‍👦",
    "👍🏽",
    "🇩🇪",
    "1️⃣",
    "が",
  ];
  expect(texts.filter((text) => widthOf(text) !== stringWidth(text))).toEqual([]);
});
