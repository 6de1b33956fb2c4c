/** The setting `names`: the author asks for a tag, and the text needs no markup. */

import { notice } from "../../rules/warnings.js";
import { escapeRegExp } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isSpellingOf } from "../../vim/plugin-name.js";
import { foundInCode } from "./code.js";
import type { Found, Name } from "./names.js";
import type { Outline } from "./passages.js";
import { foundIn, namesIt, rankOfLead } from "./prose.js";
import { spelledAtStart } from "./spellings.js";

function placesOf(typed: string, found: readonly Found[], outlines: readonly Outline[]): Found[] {
  const spellings = [typed, typed.replaceAll(" ", "-"), `:${typed}`, `hl-${typed}`, `${typed}()`];
  const known = found.filter(({ name }) => spellings.includes(name));
  if (known.length > 0) return known;
  const kind = spelledAtStart(typed, new Map())?.kind ?? "name";
  const name: Name = { kind, name: typed.replaceAll(" ", "-") };
  // A name that starts or ends with a letter is not found inside a word.
  const word = escapeRegExp(typed.replace(/\(\)$/, ""));
  const pattern = new RegExp(word.replace(/^(?=\w)|(?<=\w)$/g, "\\b"));
  return outlines.flatMap(({ passages, blocks }) => [
    ...passages.flatMap((passage): Found[] => {
      if (!pattern.test(textOf(passage.node))) return [];
      const isCode = collect(passage.node, "inlineCode").some(({ value }) => value.search(pattern) === 0);
      const isLead =
        passage.leads.some(({ text }) => text.search(pattern) === 0) || (isCode && namesIt(passage));
      const rank = isLead ? rankOfLead(passage) : "mention";
      return [{ ...foundIn(passage, name, rank), weight: Number(isCode) }];
    }),
    ...blocks.flatMap((block) => {
      const lines = block.node.value.split("\n");
      const start = lines.findIndex((line) => line.trimStart().search(pattern) === 0);
      const line = start < 0 ? lines.findIndex((each) => pattern.test(each)) : start;
      return line < 0 ? [] : foundInCode({ block, line }, name, start < 0 ? "use" : "code");
    }),
  ]);
}

/** Every place where the text has a requested name. `found` are the names that the search has found by itself. */
export function findRequested(
  pages: readonly Page[],
  found: readonly Found[],
  outlines: readonly Outline[],
): Found[] {
  const requests = pages.flatMap((page) => page.settings.names.map((name) => [name, page] as const));
  return [...new Map(requests.reverse())].flatMap(([name, { file, plugin }]) => {
    // A spelling of the project's name stands at the top.
    if (isSpellingOf(name, plugin)) return [];
    const all = placesOf(name, found, outlines);
    const reason = `the setting names has "${name}", but the text does not`;
    if (all.length === 0) file.messages.push(notice({ path: file.path }, reason, "unknown-name"));
    return all.map((each) => ({ ...each, isRequested: true }));
  });
}
