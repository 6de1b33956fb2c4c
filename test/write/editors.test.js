import { describe, expect, test } from "vitest";
import { scanTags } from "../../src/vim/syntax.ts";
import { editors, indexedTags, runEditor } from "../support/editors.js";
import { compileGolden, goldenNames } from "../support/goldens.js";
import { expectReadAsMeant, hasParser } from "../support/neovim-parser.js";
import { project } from "../support/project.js";

/** Opens the help with modelines on, presses CTRL-] on each link and records the file and line that it lands on. */
const followLinks = (links) => `
set runtimepath^=. modeline
helptags doc
let landed = []
for [line, column] in ${JSON.stringify(links.map(({ line, column }) => [line, column]))}
  execute "help " . matchstr(readfile("doc/help-under-test.txt")[0], '^\\*\\zs[^*]*')
  call cursor(line, column)
  execute "normal! \\<C-]>"
  call add(landed, getline("."))
endfor
call writefile(landed, "landed")`;

function linksIn(help) {
  let isCode = false;
  return help.split("\n").flatMap((text, index) => {
    if (isCode && /^(\s|$)/.test(text)) return [];
    isCode = /(^| )>[a-z0-9]*$/.test(text);
    const prose = text.replace(/`[^`]+`/g, (span) => span.replaceAll("|", " "));
    return [...prose.matchAll(/\|([^\s|*"]+)\|/g)].map((match) => ({
      tag: match[1],
      line: index + 1,
      column: Buffer.byteLength(text.slice(0, match.index)) + 2,
    }));
  });
}

describe.each(editors)("$name", ({ command, isInstalled, mayIndexCode }) => {
  test.skipIf(!isInstalled).each(goldenNames)("indexes %s and follows its links", async (name) => {
    const file = await compileGolden(name);
    const help = String(file);
    const tags = scanTags(help).map((tag) => tag.name);
    const knownDead = file.messages.map((message) => message.actual);
    // CTRL-] cannot follow a CJK tag from its ASCII part, but :help can, and the index check covers it.
    const links = linksIn(help).filter(
      ({ tag }) => (tag.startsWith("demo-") || tags.includes(tag)) && !knownDead.includes(tag),
    );
    const followed = links.filter(({ tag }) => !/\p{sc=Han}/u.test(tag));
    const folder = project({ "doc/help-under-test.txt": help });

    expect(runEditor(command, folder, `${followLinks(followed)}\nhelp ${tags[0]}`)).toEqual([]);
    const indexed = indexedTags(folder);
    expect(indexed.filter((tag) => !mayIndexCode || tags.includes(tag)).sort()).toEqual(tags.toSorted());
    expect(indexed).toEqual(expect.arrayContaining(links.map(({ tag }) => tag)));
    const landed = folder.read("landed").split("\n");
    for (const [index, { tag }] of followed.entries()) expect(landed[index]).toContain(`*${tag}*`);
  });
});

test.skipIf(!hasParser).each(goldenNames)("Neovim's parser reads %s as it was meant", async (name) => {
  expectReadAsMeant(String(await compileGolden(name)));
});
