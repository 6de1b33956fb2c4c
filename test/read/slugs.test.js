import GithubSlugger, { slug as theirs } from "github-slugger";
import { expect, test } from "vitest";
import { anchorMaker, slug } from "../../src/support/slugs.ts";

test("the anchor of every character is github-slugger's", () => {
  const codes = Array.from({ length: 0x20000 }, (_, code) => code).filter(
    (code) => code < 0xd800 || code > 0xdfff,
  );
  const texts = codes.map((code) => `A ${String.fromCodePoint(code)}b`);
  expect(texts.filter((text) => slug(text) !== theirs(text))).toEqual([]);
});

test("repeats are numbered as github-slugger does", () => {
  const [ours, slugger] = [anchorMaker(), new GithubSlugger()];
  const texts = ["Use", "Use", "Use 1", "Use", "use-1", "", ""];
  expect(texts.map(ours)).toEqual(texts.map((text) => slugger.slug(text)));
});
