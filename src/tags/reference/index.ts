/** The last section of the help, which has an entry for each name that only a long code block shows. */

import type { Code, Heading, PhrasingContent, RootContent } from "mdast";
import { letters } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import { generatedHeading, list, listItem, paragraph, text } from "../../tree/build.js";
import { languageOf } from "../../tree/code.js";
import type { Entry, Term } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import type { Name } from "../automatic/names.js";
import type { TagTable } from "../table.js";
import { isExample, type Moved } from "./choice.js";
import { blocksOf } from "./prose.js";

const kindNames: Record<Name["kind"], string> = {
  command: "Commands",
  event: "Events",
  function: "Functions",
  highlight: "Highlight groups",
  key: "Keys",
  mapping: "Mappings",
  option: "Options",
  variable: "Variables",
};

/** More keys than this are read more easily in the block. */
const mostKeys = 16;

const code = (value: string): PhrasingContent => ({ type: "inlineCode", value });
const link = (tag: string): PhrasingContent => ({ type: "helpLink", tag });

/** A sentence that lists some items after its first words. */
function listing(words: string, items: readonly PhrasingContent[]): PhrasingContent[] {
  return [text(words), ...items.flatMap((item, index) => [text(index > 0 ? ", " : " "), item]), text(".")];
}

/** The tag of the nearest of some headings that has one. */
function sectionOf(headings: readonly Heading[], { settings }: Page): string {
  return headings.map((heading) => assignedTags(heading)[0]).findLast(Boolean) ?? settings.fileTag;
}

/** What follows an entry's comment: the value that its term has no room for, and the sections that have more. */
function restOf(
  name: Moved,
  listed: ReadonlySet<string>,
): [sentences: PhrasingContent[][], source: string | undefined] {
  const { said, page, elsewhere } = name;
  const others = said.keys?.filter(
    (key) => !listed.has(`${name.name}.${key}`) && !listed.has(`${name.name}.${key}.`),
  );
  const hasEntries = listed.has(`${name.name}.`);
  const source = hasEntries ? undefined : said.source?.join("\n");
  const keys = !source && others && others.length <= mostKeys ? others : undefined;
  const isElided =
    name.code.field !== undefined &&
    !source &&
    keys?.length !== 0 &&
    (said.code ?? "... }").endsWith("... }");
  const own = sectionOf(name.code.context.sections, page);
  const sections = new Set(elsewhere ? [sectionOf(elsewhere, page)] : []);
  sections.delete(page.settings.fileTag);
  if (isElided) sections.add(own);
  else sections.delete(own);
  return [
    [
      ...(keys?.length ? [listing(hasEntries ? "Other keys:" : "Keys:", keys.map(code))] : []),
      ...(sections.size > 0 ? [listing("See", [...sections].map(link))] : []),
    ],
    source,
  ];
}

/** `listed` has the names of all entries, and each part of their paths with the dot after it. */
function entryOf(name: Moved, listed: ReadonlySet<string>): Entry {
  const { said, page, tag } = name;
  const language = languageOf(name.code.node);
  const [sentences, source] = restOf(name, listed);
  const shown = (source === undefined && said.code) || name.name.replace(/^hl-/, "");
  const term: Term = { type: "term", children: [code(shown)], data: { tags: [tag] } };
  const body = blocksOf(said.comments, page.settings.width - 4, language);
  const [last, items] = [body.at(-1), sentences.map((sentence) => listItem([paragraph(sentence)], ""))];
  if (last?.type === "list") last.children.push(...items);
  else if (items.length > 0) body.push(list(items));
  if (source !== undefined) body.push({ type: "code", lang: language, value: source });
  const isPacked = body.length === 0 && widthOf(`${shown}  *${tag}*`) <= page.settings.width;
  return { type: "entry", form: "reference", children: [term, ...body], data: { isPacked } };
}

/** `section` is the tag of the nearest heading above the names' blocks. `explained` are their names that stand elsewhere. */
function partOf(section: string, names: readonly Moved[], explained: readonly string[]): RootContent[] {
  const kinds = [...new Set(names.map(({ kind }) => kindNames[kind]))];
  const title =
    kinds.length > 2
      ? "Names"
      : kinds.map((kind, index) => (index > 0 ? kind.toLowerCase() : kind)).join(" and ");
  const listed = new Set(
    names.flatMap(({ name }) => [
      name,
      ...Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index + 1)),
    ]),
  );
  // The values of an example are not the defaults.
  const from = names.every(({ code }) => isExample(code)) ? "from the example in" : "from";
  return [
    paragraph([text(`${title}, ${from} `), link(section), text(":")]),
    ...names.map((name) => entryOf(name, listed)),
    ...(explained.length > 0 ? [paragraph(listing("Explained elsewhere:", explained.map(link)))] : []),
  ];
}

/** The author's own section may have the usual name. */
function headingFor({ tree, settings }: Page, table: TagTable): Heading {
  const tagFor = (name: string): string => `${settings.projectName}-${name.toLowerCase().replace(" ", "-")}`;
  const hasOwn =
    table.isKnown(tagFor("Reference")) ||
    collect(tree, "heading").some((heading) => letters(textOf(heading)) === "reference");
  const name = hasOwn ? "Quick reference" : "Reference";
  const tag = table.claim(tagFor(name)) ? tagFor(name) : table.claimNumbered(tagFor(name));
  return { ...generatedHeading(name), data: { origin: "generated", isSection: true, tags: [tag] } };
}

/** `elsewhere` has, for each block, the tags of its names that prose explains. */
export function addReference(
  page: Page,
  names: readonly Moved[],
  elsewhere: ReadonlyMap<Code, readonly string[]>,
  table: TagTable,
): void {
  if (names.length === 0) return;
  const { tree, rules } = page;
  const parts = new Map<string, Moved[]>();
  for (const name of names) {
    const section = sectionOf(name.code.context.sections, page);
    if (!parts.get(section)?.push(name)) parts.set(section, [name]);
  }
  const heading = headingFor(page, table);
  const [tag = ""] = assignedTags(heading);
  const place = (names[0] as Moved).place;
  table.origins.set(tag, { rule: "reference", place });
  rules.allow("reference", place, `added the section ${tag}, since a tag cannot stand inside code`);
  tree.children.push(heading);
  for (const [section, part] of parts) {
    const explained = [...new Set(part.map(({ code }) => code.node))].flatMap(
      (node) => elsewhere.get(node) ?? [],
    );
    append(tree.children, partOf(section, part, [...new Set(explained)]));
  }
}
