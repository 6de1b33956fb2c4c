/** The layout of hand-made help: the README's title is the first line, and tags are short enough to type. */

import type { Heading } from "mdast";
import type { Settings } from "../options/settings.js";
import { leastDepth } from "../tree/headings.js";
import { Trail } from "../tree/outline.js";
import type { Page } from "../tree/page.js";
import { isBlank, isMark, quote, textOf } from "../tree/query.js";
import { splitTitle } from "../vim/plugin-name.js";
import type { Layout } from "./layout.js";
import { longName, shortName, textOfName } from "./names.js";

/**
 * The first heading is the title if it names the plugin, is an H1 in HTML, or is the only H1 and has two or more
 * sections below it. An H1 just above the one that names the plugin is only a notice in large letters.
 */
function titleOf([first, ...others]: readonly Heading[], { projectName }: Settings): Heading | undefined {
  if (!first) return undefined;
  const namesPlugin = (heading: Heading): boolean =>
    splitTitle(textOf(heading), projectName, heading.depth === 1) !== undefined;
  if (namesPlugin(first)) return first;
  const [second] = others;
  if (first.depth === 1 && second?.depth === 1 && namesPlugin(second)) return second;
  if (first.depth === 1 && first.data?.origin === "html") return first;
  const top = leastDepth(others);
  const sections = others.filter(({ depth }) => depth === top);
  return first.depth === 1 && top > 1 && sections.length > 1 ? first : undefined;
}

function raise(headings: readonly Heading[], by: number): void {
  for (const heading of headings) heading.depth = (heading.depth - by) as Heading["depth"];
}

/** The highest headings are the sections. So are the title's H2s, if a later H1 stands beside them. */
function setDepths(headings: readonly Heading[], hasTitle: boolean): void {
  raise(headings, leastDepth(headings) - 1);
  const firstH1 = headings.findIndex(({ depth }) => depth === 1);
  const early = headings.slice(0, firstH1);
  if (hasTitle && early.some(({ data }) => data?.typed?.depth === 2)) raise(early, leastDepth(early) - 1);
}

/** A command, a variable, a mapping, a call or a name in snake_case, with any arguments in brackets. */
const typedName =
  /^(?::[A-Z]\w*|[gbwt]:[\w#.{}]+|<[Pp]lug>\S+|[\w.:#]+\([^()]*\)|[a-z]\w*_[\w.]+)!?(?: *(?:\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>))*:?$/;

function isOnlyName(heading: Heading): boolean {
  const shown = heading.children.filter((node) => !isMark(node) && !isBlank(node));
  const isCode = shown.every((node) => node.type === "inlineCode" || !/[\p{L}\p{N}]/u.test(textOf(node)));
  return shown.length > 0 && (isCode || typedName.test(textOf(shown).trim().slice(0, 300)));
}

/**
 * Two or more headings in a row that are each only a name are entries, since Markdown has no other way to write those.
 * Below a sibling that stays a heading, they would seem to be a part of it, so the run must come first.
 */
function markEntries(siblings: readonly Heading[], { rules }: Page): void {
  const names = new Set(siblings.filter(isOnlyName));
  // Among names, so is one word in lower case.
  const isName = (heading: Heading): boolean =>
    names.has(heading) || (2 * names.size >= siblings.length && /^[a-z]+$/.test(textOf(heading).trim()));
  const end = siblings.findIndex((heading) => !isName(heading));
  const run = end < 0 ? siblings : siblings.slice(0, end);
  for (const heading of run.length > 1 ? run : [])
    if (rules.allow("entries", heading, `made an entry of ${quote(heading)}, since it is only a name`))
      heading.data = { ...heading.data, isUnlisted: true, isEntry: true };
}

/** The questions of a FAQ would fill the contents, and no one would type their tags. */
function markQuestions(parent: Heading, below: readonly Heading[]): void {
  const isSentence = (heading: Heading): boolean => /\?\s*$|( \S+){5}/.test(textOf(heading).slice(0, 300));
  if (!/\bf\.?a\.?q|frequently|q ?& ?a/i.test(textOf(parent))) return;
  if (2 * below.filter(isSentence).length < below.length) return;
  for (const heading of below) heading.data = { ...heading.data, isUnlisted: true, isQuestion: true };
}

function markUnlisted(headings: readonly Heading[], page: Page): void {
  const trail = new Trail<Heading[]>();
  const sections = headings.map((heading) => {
    const below: Heading[] = [];
    trail.enter(heading.depth, below).at(-1)?.push(heading);
    return { heading, below };
  });
  for (const { heading, below } of sections) {
    markQuestions(heading, below);
    const subsections = below.filter(({ data }) => !data?.isSection && !data?.wantedTags);
    markEntries(subsections, page);
  }
}

/** Two headings of one name are told apart by their words in brackets, or else by the headings above them. */
function namesOf(heading: Heading, above: Heading | undefined, { settings, title }: Page): string[] {
  const nameOf = (each: Heading, text = textOfName(each)): string =>
    shortName(text, settings.projectName) || longName(each);
  const own = [nameOf(heading), nameOf(heading, textOfName(heading).replace(/ [([]|[)\]](?= |$)/g, " "))];
  const h1 = heading.data?.typed?.h1;
  if (settings.dedupSubheadings && h1 && h1 !== title) return own.map((name) => `${nameOf(h1)}-${name}`);
  return above ? [...own, `${nameOf(above)}-${own[0]}`] : own;
}

export const shortLayout: Layout = {
  titleOf,
  setDepths,
  markUnlisted,
  namesOf,
  addsPanvimdocSpelling: false,
};
