import type { Heading, RootContent } from "mdast";
import type { Settings } from "../../options/settings.js";
import { outputCounter } from "../../support/limits.js";
import { NBSP } from "../../support/text.js";
import { levelOf } from "../../tree/headings.js";
import type { Page } from "../../tree/page.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { footerFor } from "../../vim/footer.js";
import { modelineReach, modelineStart } from "../../vim/syntax.js";
import { type Line, tagLines } from "../layout/lines.js";
import { renderBlocks } from "./blocks.js";
import { headingsInCapitals, levelMarks } from "./case.js";
import { needsRule } from "./heading.js";
import { renderTitle } from "./title.js";

const modelineLookAlike = new RegExp(`(?:^|[ \\t])(?:${modelineStart.source})`);

/** Numbers that the author typed are the ones that the text refers to, so they stand in place of ours. */
function numberSections(headings: readonly Heading[], settings: Settings): Map<Heading, string> {
  let number = settings.incrementHeadingLevelBy;
  const isTyped = headings.some(
    (heading) => heading.data?.isSection && /^\s*\d{1,2}([.)]|(\.\d+)+\.?)\s/.test(textOf(heading)),
  );
  const isNumbered = !settings.noHeadingNumbers && !isTyped;
  const numberOf = ({ data }: Heading): string =>
    isNumbered && data?.isSection && !data.isUnnumbered ? `${++number}. ` : "";
  return new Map(headings.map((heading) => [heading, numberOf(heading)]));
}

/** Code cannot be reworded, so rules push any that looks like a modeline out of Vim's reach. */
function padding(fromEdge: readonly string[], linesBefore: number, width: number): string[] {
  const distance = fromEdge.findIndex((line) => modelineLookAlike.test(line));
  const missing = distance < 0 ? 0 : modelineReach - linesBefore - distance;
  return Array.from({ length: Math.ceil(missing / 2) }, () => "─".repeat(width));
}

/** Where the blank kept a line from opening a code block or being a heading, a no-break space does that. */
function withoutLastBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  if (end === line.length) return line;
  const trimmed = line.slice(0, end);
  return /^\S/.test(trimmed) && /(~|(^| )>[a-z0-9]*)$/.test(trimmed) ? trimmed + NBSP : trimmed;
}

/** The last stage. blocks.ts hands each node to its handler. */
export function writeVimdoc(page: Page): string {
  const { tree, settings } = page;
  const headings = collect(tree, "heading").filter(({ data }) => !data?.isEntry);
  const inCapitals = headingsInCapitals(headings);
  const subsections = headings.filter((heading) => levelOf(heading) === 2 && !heading.data?.isSection);
  const context = {
    settings,
    rules: page.rules,
    indent: 0,
    outline: numberSections(headings, settings),
    inCapitals,
    levelMarks: levelMarks(headings, inCapitals),
    hasRuledSubsections: subsections.some((each) => needsRule(each, settings.width, inCapitals.has(each))),
    notes: { count: page.noteCount ?? 0 },
    blocks: renderBlocks,
    spend: outputCounter(),
  };
  const topTags = [...(page.topTags ?? []), ...(page.title?.data?.oldTags ?? [])];
  const title = [...renderTitle(page), ...tagLines(topTags, settings.width).map((line) => line.text)];
  const spend = outputCounter();
  const count = (lines: readonly Line[], node: RootContent): void => {
    for (const line of lines) spend(line.text.length + 1, node);
  };
  const body = renderBlocks(tree.children, context, false, count).map((line) => line.text);
  const end = [
    ...(settings.noFooter ? [] : [footerFor(page.source)]),
    ...(settings.modeline === "none" ? [] : [settings.modeline]),
  ];
  const parts = [
    title.join("\n"),
    ...padding(body.slice(0, modelineReach), title.length + 1, settings.width),
    body.join("\n"),
    ...padding(body.slice(-modelineReach).reverse(), 2 * end.length, settings.width),
    ...end,
  ];
  // Hooks that trim the blanks at the ends of lines would rewrite the help.
  const lines = parts.filter(Boolean).join("\n\n").split("\n");
  return `${lines.map(withoutLastBlanks).join("\n")}\n`;
}
