/** The last section of the help, which has an entry for each name that only a long code block shows. */

import type { Code, Heading, PhrasingContent, RootContent } from "mdast";
import { letters } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import { generatedHeading, paragraph, text } from "../../tree/build.js";
import { languageOf } from "../../tree/code.js";
import type { Entry, Term } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import type { Name } from "../automatic/names.js";
import { pathsTo } from "../automatic/option-paths.js";
import type { TagTable } from "../table.js";
import { isExample, type Moved } from "./choice.js";
import type { Said } from "./comments.js";
import { mostKeys } from "./entries.js";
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

/** The entry of a name. `listed` has the names of all entries, and the paths to them. */
function entryOf(
  { name, tag, said, page, code: shownIn, elsewhere }: Moved,
  listed: ReadonlySet<string>,
): Entry {
  const { width } = page.settings;
  // Of a value that has no room in the term, the entry has its lines, or else its rows, or else the keys that have no entries.
  const hasEntries = shownIn.field?.table?.some(({ key }) => listed.has(`${name}.${key}`));
  const { source, rows } = hasEntries ? ({} as Partial<Said>) : said;
  const others = said.keys?.filter((key) => !listed.has(`${name}.${key}`));
  const isElided =
    shownIn.field && !source && !rows && others?.length !== 0 && (said.code ?? "... }").endsWith("... }");
  const own = sectionOf(shownIn.context.sections, page);
  const more = elsewhere && sectionOf(elsewhere, page);
  const links = [
    ...(more && more !== own && more !== page.settings.fileTag ? [more] : []),
    ...(isElided ? [own] : []),
  ];
  const sentences = [
    ...(isElided && others && others.length <= mostKeys
      ? [listing(hasEntries ? "Other keys:" : "Keys:", others.map(code))]
      : []),
    ...(links.length > 0 ? [listing("See", links.map(link))] : []),
  ];
  const lang = languageOf(shownIn.node);
  const body = blocksOf([...said.comments, rows ?? []], sentences, width - 4, lang);
  if (source) body.push({ type: "code", lang, value: source.join("\n") });
  const shown = (!source && said.code) || name.replace(/^hl-/, "");
  const term: Term = { type: "term", children: [code(shown)], data: { tags: [tag] } };
  const isPacked = body.length === 0 && widthOf(`${shown}  *${tag}*`) <= width;
  return { type: "entry", form: "reference", children: [term, ...body], data: { isPacked } };
}

/** `section` is the tag of the nearest heading above the names' blocks. `explained` are their names that stand elsewhere. */
function partOf(section: string, names: readonly Moved[], explained: readonly string[]): RootContent[] {
  const kinds = [...new Set(names.map(({ kind }) => kindNames[kind]))];
  const title =
    kinds.length > 2
      ? "Names"
      : kinds.map((kind, index) => (index > 0 ? kind.toLowerCase() : kind)).join(" and ");
  const listed = new Set(names.flatMap(({ name }) => pathsTo(name)));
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
