import { expect, test } from "vitest";
import { anchorMaker } from "../../src/support/slugs.ts";

test("an anchor is spelled as on GitHub, and a repeat gets a number", () => {
  const texts = ["Use", "Use", "Use 1", "✨ Größe & `more`"];
  expect(texts.map(anchorMaker())).toEqual(["use", "use-1", "use-1-1", "-größe--more"]);
});

test("each file counts its own repeats", () => {
  expect([anchorMaker()("Use"), anchorMaker()("Use")]).toEqual(["use", "use"]);
});
