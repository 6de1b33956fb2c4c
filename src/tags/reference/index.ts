/** The last section of the help, which has an entry for each name that only a long code block shows. */

import type { Heading, PhrasingContent, RootContent } from "mdast";
import { letters } from "../../support/text.js";
import { widthOf } from "../../support/width.js";
import { generatedHeading, paragraph, text } from "../../tree/build.js";
import type { Entry, Term } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { assignedTags, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import { tagRows } from "../../vim/screen.js";
import type { Name } from "../automatic/names.js";
import type { Moved } from "../automatic/placement.js";
import type { TagTable } from "../table.js";
import { phrasingOf } from "./comments.js";
import { leastPointers, saysAnything } from "./entries.js";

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

function shownName({ name }: Moved): PhrasingContent {
  return { type: "inlineCode", value: name.replace(/^hl-/, "") };
}

function entryOf(name: Moved): Entry {
  const { code, comments } = name.said;
  const shown: PhrasingContent = code ? { type: "inlineCode", value: code } : shownName(name);
  const term: Term = { type: "term", children: [shown], data: { tags: [name.tag] } };
  const isPacked =
    comments.length === 0 && widthOf(`${textOf(shown)}  *${name.tag}*`) <= name.page.settings.width;
  const body = comments.length > 0 ? [paragraph(phrasingOf(comments, name.page.settings.width - 4))] : [];
  return { type: "entry", form: "reference", children: [term, ...body], data: { isPacked } };
}

/** Names of which there is nothing to say share a sentence that leads to their block. */
function pointersTo(section: string, names: readonly Moved[], width: number): RootContent[] {
  const runs: Moved[][] = [];
  for (const name of names) {
    const run = runs.at(-1);
    if (
      run &&
      tagRows(
        [...run, name].map(({ tag }) => tag),
        width,
      ).length <= 2
    )
      run.push(name);
    else runs.push([name]);
  }
  return runs.map((run) => ({
    ...paragraph([
      ...run.flatMap((name, index) => [text(index > 0 ? ", " : ""), shownName(name)]),
      text(": see "),
      { type: "helpLink", tag: section },
      text("."),
    ]),
    data: { tags: run.map(({ tag }) => tag) },
  }));
}

/** `section` is the tag of the nearest heading above the names' blocks. */
function partOf(section: string, names: readonly Moved[], width: number): RootContent[] {
  const kinds = [...new Set(names.map(({ kind }) => kindNames[kind]))];
  const title =
    kinds.length > 2
      ? "Names"
      : kinds.map((kind, index) => (index > 0 ? kind.toLowerCase() : kind)).join(" and ");
  const bare = names.filter((name) => !saysAnything(name));
  const shared = new Set(bare.length >= leastPointers ? bare : []);
  return [
    paragraph([text(`${title}, from `), { type: "helpLink", tag: section }, text(":")]),
    ...names.filter((name) => !shared.has(name)).map(entryOf),
    ...pointersTo(section, [...shared], width),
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

export function addReference(page: Page, names: readonly Moved[], table: TagTable): void {
  if (names.length === 0) return;
  const { tree, settings, rules } = page;
  const parts = new Map<string, Moved[]>();
  for (const name of names) {
    const section =
      name.code.context.sections.map((heading) => assignedTags(heading)[0]).findLast(Boolean) ??
      settings.fileTag;
    if (!parts.get(section)?.push(name)) parts.set(section, [name]);
  }
  const heading = headingFor(page, table);
  const [tag = ""] = assignedTags(heading);
  const place = (names[0] as Moved).place;
  table.origins.set(tag, { rule: "reference", place });
  rules.allow("reference", place, `added the section ${tag}, since a tag cannot stand inside code`);
  tree.children.push(heading);
  for (const [section, part] of parts) append(tree.children, partOf(section, part, settings.width));
}
