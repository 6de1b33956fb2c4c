import { expect, test } from "vitest";
import { readTable } from "../../src/lua/table.ts";

const flat = (fields, path = "") =>
  fields.flatMap(({ key = "#", value, table }) =>
    table ? flat(table, `${path}${key}.`) : `${path}${key}=${value}`,
  );
const read = (source) => readTable(source, source.indexOf("{"));

test.each([
  [
    '{ a = 1, b = { c = "x, y = }" }; ["<C-d>"] = [[}]], 7 }',
    ["a=1", 'b.c="x, y = }"', "<C-d>=[[}]]", "#=7"],
  ],
  ["{\n  a = 1\n  b = { c = 2 }\n  d = 3\n}", ["a=1", "b.c=2", "d=3"]],
  [
    "{ f = function(x)\n  local y = { z = 1 }\n  if x then y = 2 end\nend, g = 1 }",
    [expect.stringMatching(/^f=function.* end end$/), "g=1"],
  ],
  ["{\n  f = function() ...\n  g = 1,\n}", ["f=function() ...", "g=1"]],
  ["{ a = { ... }, b = x == 1 --[[ c = 1 ]], [k] = 2, d = {", ["a.#=...", "b=x == 1", "#=[k] = 2"]],
])("%j has the fields %j", (source, fields) => expect(flat(read(source).fields)).toEqual(fields));

test("a comment belongs to the field below it or before it", () => {
  const source = `{
    -- A banner.

    -- Above.
    a = 1, -- Beside,
           -- and on.
    -- Of b.
    b = { -- Opens.
      c = 2,
    }, -- Closes.
  }`;
  expect(read(source).fields.map(({ line, above, beside }) => [line, above, beside])).toEqual([
    [4, ["-- Above."], ["-- Beside,", "-- and on."]],
    [7, ["-- Of b."], ["-- Opens.", "-- Closes."]],
  ]);
});

test("the end is after the closing brace, however deep the table", () => {
  const table = `${"{".repeat(90)}${"}".repeat(90)}`;
  expect(read(`${table} rest`).end).toBe(table.length);
});
