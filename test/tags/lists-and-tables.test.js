/** All the tags of a list or a table are shown in one way. */
import { describe, expect, test } from "vitest";
import { bodyOf } from "../support/help.js";
import { landing, linesOf } from "../support/tags.js";

describe("a list", () => {
  const shape = async (items) =>
    (await bodyOf(items.map((item) => `- ${item}\n`).join(""))).replace(/ {2,}/g, "  ").trim().split("\n");
  const long = "word ".repeat(20).trim();

  test("the names are the tags", async () => {
    expect(await shape(["`:DemoA`: one", "`:DemoB {x}`: two"])).toEqual([
      "- *:DemoA* - one",
      "- *:DemoB* `{x}`: two",
    ]);
  });

  test("all stand at the margin", async () => {
    expect(await shape(["`:DemoA`: one", "`:Cut`: two"])).toEqual([
      "- `:DemoA`: one  *:DemoA*",
      "- `:Cut`: two  *demo-:Cut*",
    ]);
  });

  test("all are gathered above a short list", async () => {
    expect((await shape(["`:Add`: one", `\`:Cut\`: ${long}`])).slice(0, 2)).toEqual([
      "*demo-:Add* *demo-:Cut*",
      "- `:Add`: one",
    ]);
  });

  test("each has a line of its own in a long one", async () => {
    const lines = await shape([..."ABCDEFGHIJKL"].map((name) => `\`:Cutting${name}\`: ${long}`));
    expect(lines.slice(3, 5)).toEqual(["  *demo-:CuttingB*", expect.stringMatching(/^- `:CuttingB`/)]);
  });
});

describe("a table", () => {
  const rows = (count, words) =>
    `| Option | Use |\n|-|-|\n${[..."abcdefghijklmnopqrstuvwxyz"]
      .slice(0, count)
      .map((letter) => `| ${letter}_size | ${"word ".repeat(words)}|`)
      .join("\n")}`;

  test("has its tags at the margin if its rows leave room", async () => {
    expect((await linesOf(rows(2, 1))).slice(2)).toEqual([
      "a_size word *demo-a_size*",
      "b_size word *demo-b_size*",
    ]);
  });

  test("has them above it if it is short", async () => {
    expect((await linesOf(rows(2, 13))).slice(0, 2)).toEqual(["*demo-a_size* *demo-b_size*", "Option Use"]);
  });

  test("has each on the line of its row's first cell if it is long", async () => {
    const lines = (await linesOf(rows(26, 13))).filter((line) => line.includes("*"));
    expect(lines).toHaveLength(26);
    for (const line of lines) expect(line).toMatch(/^(\w+) \*demo-\1\*$/);
  });

  test("that is split has them on the part with the descriptions", async () => {
    const row = (name) =>
      `| ${name} | \`{event?:string,pattern?:string,group?:string}\` | ${"What it does. ".repeat(8)} | ${"other words ".repeat(4)} |`;
    const markdown = `| Option | Type | Description | Elsewhere |\n|-|-|-|-|\n${row("max_heat")}\n${row("lid_size")}`;
    expect(await landing(markdown, "demo-max_heat")).toBe("Option Description Elsewhere");
  });
});
