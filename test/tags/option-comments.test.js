/** Which comment is a key's, and what its entry keeps of it. */
import { describe, expect, test } from "vitest";
import { compileDemo } from "../support/help.js";
import { entriesOf, longSetup } from "../support/tags.js";

/** The lines of text in the entry of `pick`. */
async function saidOf(fields) {
  const lines = await entriesOf(longSetup(fields));
  const start = lines.findIndex((line) => line.includes("*demo-pick*"));
  const end = lines.findIndex((line, index) => index > start && line.includes("*demo-"));
  return start < 0 ? [] : lines.slice(start + 1, end < 0 ? undefined : end);
}

describe("a key's own comment", () => {
  test.each([
    ["pick = 1, -- map the <BS> key", ["map the <BS> key"]],
    ["-- Takes some.\npick = 1, -- At least `1`.", ["Takes some.", "At least `1`."]],
    ["pick = 1, -- How many\n          -- to take\nlast = 2, -- The end", ["How many", "to take"]],
    ["--[[ Takes some. ]]\npick = 1,", ["Takes some."]],
    ["-- How many to pick\npick = 1,\nlast = 2,", ["How many to pick"]],
    ["pick = { -- Which are used.\n  1,\n},", ["Which are used."]],
    ["-- Shows the old ones.\n-- show_old = true,\n-- How many\npick = 1,", ["How many"]],
  ])("%j says %j", async (fields, lines) => expect(await saidOf(fields)).toEqual(lines));
});

describe("a comment that may be about something else", () => {
  test.each([
    ["pick = {\n  -- Takes one.\n},", []],
    ["pick = 1, last = 2, -- How many", []],
    ["first = 1, pick = 2, -- How many", []],
    ["-- Basic things\npick = 1,\nlast = 2,", []],
    ["-- What to pick last\npick = 1,\nlast = 2,", []],
    ["-- These two are passed on.\npick = 1, -- Picks one.\nlast = 2,", ["Picks one."]],
    ["first = 1, -- The start\n           -- of it all\npick = 1,", []],
    ["first = 1, -- The start\n-- of it all\npick = 1,", []],
    ["-- Shows the old ones.\n-- show_old = true,\npick = 1,", []],
    ["-- Basic things\n-- ==========\npick = 1,", []],
    ["------------\n-- Basic things\n------------\npick = 1,", []],
    ["---@class Other\n---@field pick integer The row\npick = 1,", []],
  ])("%j says %j", async (fields, lines) => expect(await saidOf(fields)).toEqual(lines));
});

describe("a comment that says nothing", () => {
  test.each([
    ["-- Pick --\npick = 1,", []],
    ["-- Pick options\npick = 1,", []],
    ["pick = 1, -- 1..9", []],
    ["pick = 1, -- One of:", []],
    ["---@type integer\npick = 1,", []],
  ])("%j says %j", async (fields, lines) => expect(await saidOf(fields)).toEqual(lines));
});

describe("lines", () => {
  test.each([
    ["-- Takes one of the\n-- pots.\npick = 1,", ["Takes one of the pots."]],
    ["-- One of:\n-- - slow\n-- - fast\npick = 1,", ["One of:", "- slow", "- fast"]],
    [
      "-- One of:\n--   slow: all day\n--   fast: an hour\npick = 1,",
      ["One of:", "slow: all day", "fast: an hour"],
    ],
    ["-- where it is kept\n-- on Unix, at home\npick = 1,", ["where it is kept", "on Unix, at home"]],
    ["-- Takes one,\n--\n-- or none\npick = 1,", ["Takes one,", "or none"]],
    ["-- pick: how many to take\npick = 1,", ["how many to take"]],
    ["---Takes **all** of them\npick = 1,", ["Takes all of them"]],
    ["pick = 1, -- See |gq| and |demo.gone|.", ["See |gq| and `demo.gone`."]],
  ])("%j says %j", async (fields, lines) => expect(await saidOf(fields)).toEqual(lines));
});

describe("annotations", () => {
  test.each([
    ['---@type "one"|"all"\npick = 1,', ['Type: `"one"|"all"`']],
    ["---@type number How many to take\npick = 1,", ["How many to take", "Type: `number`"]],
    [
      "-- Picks one.\n---@param id integer How big, or nil to\n---   say that it is any.\npick = 1,",
      ["Picks one."],
    ],
    ["---|string # A name.\n---Takes them all\npick = 1,", ["Takes them all"]],
  ])("%j says %j", async (fields, lines) => expect(await saidOf(fields)).toEqual(lines));
});

describe("code that is commented out", () => {
  test.each([
    [
      '-- Which to take:\n-- pick = { "pot" },\npick = {},',
      ["Which to take:", ">lua", 'pick = { "pot" },', "<"],
    ],
    ['-- Which to take\n-- pick = { "pot" },\npick = {},', ["Which to take"]],
    [
      `-- Which to take, for example:\n-- pick = {\n${"--   1,\n".repeat(7)}-- },\npick = {},`,
      ["Which to take"],
    ],
  ])("%j says %j", async (fields, lines) => expect(await saidOf(fields)).toEqual(lines));
});

test("a dead link in a comment gives no warning", async () => {
  expect((await compileDemo(longSetup("heat = 1, -- See :h demo-gone or |demo-lost|."))).messages).toEqual(
    [],
  );
});

test("a function in a comment is an example from its first line to its end", async () => {
  const example = ["function(ids)", "  -- keep the hot ones", "  return { 1 }", "end"];
  const comment = ["Chooses kilns. Example:", ...example].map((line) => `-- ${line}\n`).join("");
  const lines = await entriesOf(longSetup(`${comment}choose = nil,`));
  expect(lines.slice(-5, -1)).toEqual(example.map((line) => line.trim()));
});

test("a key with choices beside it keeps the comment above that names it", async () => {
  const lines = await entriesOf(
    longSetup('-- The mode to fire in.\nmode = "fast", -- "fast" | "slow"\nheat = 1,'),
  );
  expect(lines.slice(1)).toEqual(["The mode to fire in.", '"fast" | "slow"']);
});
