import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

const path = "autoload/hop.vim";
const api = `::api{file=${path}}`;
/** A doc comment, and the code below it. */
const block = (comment, code = "") => `""\n${comment.replace(/^/gm, '" ')}\n${code}\n\n`;
const filesOf = (blocks) => ({ files: { [path]: blocks.join("") } });
const helpOf = (...blocks) => bodyOf(api, filesOf(blocks));
/** The help on one line. */
const read = async (...blocks) => (await helpOf(...blocks)).replace(/\s+/g, " ").trim();
/** The words that the tests mark places with, in the order of the help. */
const marksOf = async (...blocks) => (await helpOf(...blocks)).match(/(?<=mark)\w+/g).join(" ");
const callOf = async (comment, code) => (await helpOf(block(comment, code))).trim().split(/ +\*|\n/)[0];

describe("the form of a call", () => {
  test.each([
    ["Goes {far} to [side].", "command -nargs=+ Hop x", ":Hop {far} [side]"],
    ["[side] of [range], {far}.", "command -range -bang -nargs=+ Hop x", ":[range]Hop[!] {far} [side]"],
    ["Each {spot} of {spot...}.", "command -register -nargs=+ Hop x", ':["x]Hop {spot...}'],
    ["Like {motion}.", "command Hop x", ":Hop"],
    ["See [it](a.md): >\n  echo [one] {two}\n<", "command -nargs=1 Hop x", ":Hop {arg}"],
    ["To {col} of {row}.", "function hop#To(row, col)", "hop#To({row}, {col})"],
    ["To {line} and {cell}.", "function hop#To(a, b)", "hop#To({line}, {cell})"],
    ["Like {motion}.", "function hop#To(a, b)", "hop#To({a}, {b})"],
    ["To {row}.", "function hop#To(row, ...)", "hop#To({row}, {...})"],
    ["By [n] and [Step2].", "function hop#To(row, ...)", "hop#To({row}, [n], [Step2])"],
    ["Goes.\n@default [far]=3", "function hop#To(...)", "hop#To([far])"],
    ["With [opts].", "function hop#To(opts = {})", "hop#To({opts} = {})"],
    ["@usage side far\nBy [far].", "function hop#To(...)", "hop#To({side}, [far])"],
    ["@usage {} [c] []\n{a} [b] [c] [d]", "command Hop x", ":Hop {a} [c] [b] [d]"],
    ["@usage {} [] z\nText.", "function hop#To()", "hop#To({z})"],
    ["@usage z {]\n[b] {a}", "command -bang Hop x", ":Hop[!] {z} {a} [b]"],
    ["@usage\nText.", "function hop#To(...)", "hop#To()"],
    ["@command <>/{a}/ []\n{a} [b]", "command -range -nargs=1 Hop x", ":[range]Hop/{a}/ [b]"],
    ["@command Hop {} []\nTo {a}.", "", ":Hop {a}"],
    ["@command <> {|} <|>\nText.", "command Hop x", ":Hop {} <>"],
    ["@function <>({}, [])\nBy [far].", "function hop#To(row, ...)", "hop#To({row}, [far])"],
    ["@function hop#to(opts = {})\nBy {opts}.", "", "hop#to(opts = {})"],
    ["@command :Hop {a}\nUnlike {b}.", "command -nargs=1 Hop x", ":Hop {a}"],
  ])("%j above %j is %s", async (comment, code, call) => expect(await callOf(comment, code)).toBe(call));

  test("each has its text and that under @all, and the first has the tag", async () =>
    expect(await read(block("@usage a\nOne.\n@usage a b\nTwo.\n@all\nBoth.", "function hop#To(...)"))).toBe(
      "hop#To({a}) *hop#To()* One. Both. hop#To({a}, {b}) Two. Both.",
    ));

  test("each is shown by name=", async () => {
    const blocks = [
      block("@usage a\n@usage b", "command Hop x"),
      block("@usage c\n@usage d", "command Sit x"),
    ];
    const help = await bodyOf(`::api{file=${path} name=Hop}`, filesOf(blocks));
    expect(help.match(/^:\S+ \S+/gm)).toEqual([":Hop {a}", ":Hop {b}"]);
  });

  test("may come from a repeated @command", async () =>
    expect(await read(block("@command <> up\nUp.\n@command <> down\nDown.", "command Hop x"))).toBe(
      ":Hop up *:Hop* Up. :Hop down Down.",
    ));

  test("keeps the text above it, after another annotation", async () =>
    expect(await read(block("@public\nFirst.\n@function hop#To()\nSecond."))).toBe(
      "hop#To() *hop#To()* First. Second.",
    ));
});

describe("entries", () => {
  test.each([
    ["@dict Frog", "function s:frog.Sit(pad) dict", "Frog.Sit({pad}) *Frog.Sit()*"],
    ["@dict Frog", "function s:Sit() dict", "Frog.Sit() *Frog.Sit()*"],
    ["@dict Frog.Sit", "function hop#Do() dict", "Frog.Sit() *Frog.Sit()* *hop#Do()*"],
    ["@dict Frog.Sit\n@usage pad", "", "Frog.Sit({pad}) *Frog.Sit()*"],
    ["@dict Frog", "let g:frog = {}", "Frog *demo.Frog*"],
    ["@exception", "function hop#Wet(x)", "ERROR(Wet) *ERROR(Wet)* *hop#Wet()*"],
    ["@exception Dry", "function hop#Wet(x)", "ERROR(Dry) *ERROR(Dry)* *hop#Wet()*"],
    ["@setting hop_far", "", "g:hop_far *g:hop_far*"],
    ["@setting b:hop_far", "", "b:hop_far *b:hop_far*"],
    ["", "call s:self.Flag('keys[up]', 1)", "demo:keys[up] *demo:keys[up]* Default: `1`"],
  ])("%j above %j", async (comment, code, shown) =>
    expect(await read(block(`${comment}\nText.`, code))).toBe(`${shown} Text.`),
  );

  test("a comment on other code is text only to docvim", async () => {
    expect(await marksOf(block("@section A\nmarkA"), block("markB", "augroup hop"))).toBe("A");
    expect(await marksOf(block("@plugin hop\nmarkA"), block("markB", "augroup hop"))).toBe("A B");
  });
});

describe("references", () => {
  const defined = [
    block("@section Ponds, ponds\n@stylized Hop!"),
    block("@dict Frog"),
    block("@dict Frog\nText.", "function s:Sit()"),
    block("@exception\nText.", "function hop#Wet()"),
    block("Text.", "command Far x"),
    block("Text.", "function Far()"),
    block("Text.", "let g:far = 1"),
    block("Text.", "call s:plugin.Flag('far', 1)"),
  ];

  test.each([
    ["@command(Far) @command(:Far) @function(Far)", "|:Far| |:Far| |Far()|"],
    ["@setting(far) @flag(far)", "|g:far| |demo:far|"],
    ["@dict(Frog) @function(Frog.Sit) @function(#Wet)", "|demo.Frog| |Frog.Sit()| |ERROR(Wet)|"],
    ["(@section(ponds))", "(|demo-ponds|)"],
    ["@flag(keys[up]) @command(Other)", "`demo:keys[up]` `:Other`"],
    ["@plugin, @plugin(stylized), @plugin(name)", "Hop!, Hop!, demo"],
    ["this: >\n  call @function(#Go)\n<", "this: > call hop#Go() <"],
    ["`call @function(Far)`", "`call Far()`"],
    ["it.\n@throws Wet in rain.\n@throws E21 too.", "it. Throws |ERROR(Wet)| in rain. Throws E21 too."],
  ])("%j", async (typed, shown) =>
    expect(await read(...defined, block(`See ${typed}`, "command Hop x"))).toContain(`See ${shown}`),
  );

  test("@stylized is a tag", async () => expect(await read(...defined)).toContain("*Hop!*"));

  test("@plugin(author) is warned about", async () => {
    const { messages } = await compileDemo(api, filesOf([block("@section A\nBy @plugin(author).")]));
    expect(messages.map(({ line, reason }) => [line, reason])).toEqual([
      [3, "@plugin(author) needs addon-info.json, which is not read; write the name"],
    ]);
  });
});

describe("places", () => {
  const section = (id, more = "") => block(`@section The ${id}, ${id}\n${more}\nmark${id}`);
  const entries = [
    block("markF", "function hop#To()"),
    block("markC", "command Hop x"),
    block("markS", "let g:hop = 1"),
  ];

  test("the usual sections have an order of their own", async () =>
    expect(await marksOf(section("about"), ...entries, section("own"), section("intro"))).toBe(
      "intro own S C F about",
    ));

  test("@order moves the entries too", async () =>
    expect(await marksOf(...entries, section("own"), section("intro", "@order functions own config"))).toBe(
      "intro F own S C",
    ));

  test("a section with the id of a kind of entry is their only heading", async () => {
    const help = await read(...entries, section("commands"));
    expect(help).toMatch(/The commands [^=]*\*demo-commands\* markcommands :Hop/);
    expect(help).not.toContain("Commands");
  });

  test("@backmatter ends its section", async () =>
    expect(await marksOf(block("@backmatter commands\nmarkB"), section("intro"), ...entries)).toBe(
      "intro S C B F",
    ));

  test("@parentsection nests, by title", async () => {
    const blocks = [section("z", "@parentsection a"), section("a"), section("b")];
    expect(await marksOf(...blocks, section("y", "@parentsection a"))).toBe("a y z b");
    expect((await helpOf(...blocks)).match(/^\d\. The \w/gm)).toEqual(["1. The a", "2. The b"]);
  });

  test("a section whose parent is missing, or is its child, is kept", async () =>
    expect(
      await marksOf(
        section("a", "@parentsection none"),
        section("b", "@parentsection c"),
        section("c", "@parentsection b"),
      ),
    ).toBe("a b c"));

  test("methods follow their dictionary", async () =>
    expect(
      await marksOf(
        block("@dict Frog\nmarkSit", "function hop#Sit()"),
        block("@dict Frogs\nmarkFrogs"),
        block("@dict Frog\nmarkFrog"),
        ...entries,
      ),
    ).toBe("S C Frog Sit Frogs F"));

  test("a title may have an escaped comma", async () =>
    expect(await read(block("@section Up\\, down, ways"))).toMatch(/Up, down .*\*demo-ways\*/));
});

describe("text", () => {
  test("a line at the margin ends a list", async () =>
    expect(await helpOf(block("@section A\n  * one\n    more\nThen this."))).toContain(
      "- one more\n\nThen this.",
    ));

  test("a backslash before a quote stays", async () =>
    expect(await read(block('@section A\nPress "\\" now.'))).toContain('Press "\\" now.'));
});
