/** Numbers footnotes and, if asked, URLs, and lists them at the end of the document or of each section. */

import type { FootnoteDefinition, Link, Nodes, Root, RootContent } from "mdast";
import type { Settings } from "../options/settings.js";
import { patternBudget } from "../support/time.js";
import { generatedHeading, labelled, list, listItem, paragraph, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { isSelfDescribing, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

interface Note {
  number: number;
  content: RootContent[];
  isUrl: boolean;
}

/** The links whose URLs `linksasnotes` moves into notes. A document may hold the patterns, so they get a time limit. */
function linksForNotes(tree: Root, { linksAsNotes, noNoteUrl }: Settings): Set<Link> {
  if (!linksAsNotes) return new Set();
  const links = collect(tree, "link").filter((link) => !isSelfDescribing(link) && !link.data?.isPath);
  if (noNoteUrl.length === 0 || links.length === 0) return new Set(links);
  const patterns = noNoteUrl.map((pattern) => new RegExp(pattern));
  const pick = (): Link[] => links.filter(({ url }) => !patterns.some((pattern) => pattern.test(url)));
  return new Set(
    patternBudget("the no-note-url patterns take too long here").run(pick, () => links[0] as Link),
  );
}

/** Footnotes are a file's own. */
function keyOf(node: Nodes & { identifier: string }): string {
  return `${node.position?.path}\n${node.identifier}`;
}

function takeDefinitions(tree: Root): Map<string, FootnoteDefinition> {
  const definitions = new Map<string, FootnoteDefinition>();
  rewrite(tree, (node) => {
    if (node.type !== "footnoteDefinition") return undefined;
    if (!definitions.has(keyOf(node))) definitions.set(keyOf(node), node);
    return [];
  });
  return definitions;
}

export function placeNotes(tree: Root, page: Page): void {
  const { settings, warn } = page;
  const wanted = linksForNotes(tree, settings);
  const definitions = takeDefinitions(tree);
  const notes = new Map<string, Note>();
  /** The notes to list at the next end of a section, or of the document. */
  const due = new Set<Note>();

  const cite = (key: string, content: RootContent[], isUrl: boolean): RootContent => {
    const known = notes.get(key);
    const note = known ?? { number: notes.size + 1, content, isUrl };
    notes.set(key, note);
    // A URL is short enough to give again in each section that cites it.
    if (!known || isUrl) due.add(note);
    return text(`[${note.number}]`);
  };

  const citeAll = (block: Nodes, isNote: boolean): void =>
    rewrite(block, (node) => {
      if (node.type === "footnoteReference") {
        const definition = definitions.get(keyOf(node));
        if (!definition) return [text(`[^${node.label ?? node.identifier}]`)];
        return [cite(keyOf(node), definition.children, false)];
      }
      if (node.type !== "link" || !(node.data?.note ?? (!isNote && wanted.has(node)))) return undefined;
      return [...node.children, cite(node.url, [paragraph([{ ...node, children: [] }])], true)];
    });

  const isBySection = settings.notes === "section";
  const result: RootContent[] = [];
  const endSection = (): void => {
    if (due.size === 0) return;
    // A note can cite another, which joins the set as it is read.
    for (const note of due) if (!note.isUrl) citeAll({ type: "root", children: note.content }, true);
    const sorted = [...due].sort((a, b) => a.number - b.number);
    due.clear();
    const width = `[${sorted.at(-1)?.number}] `.length;
    const listed = list(sorted.map((note) => listItem(note.content, `[${note.number}]`.padEnd(width))));
    if (isBySection) result.push(labelled([text("Notes")], [listed], 2));
    else result.push(generatedHeading("Notes"), listed);
  };
  for (const node of tree.children) {
    // The list of pictures stays last.
    if (node.type === "heading" && (isBySection ? node.depth <= 2 : node.data?.origin === "generated"))
      endSection();
    // A heading's tag comes from its text, which the number of a note is no part of.
    if (node.type === "heading") node.data = { ...node.data, name: node.data?.name ?? textOf(node) };
    citeAll(node, false);
    result.push(node);
  }
  endSection();
  tree.children = result;
  page.noteCount = notes.size;
  for (const [key, definition] of definitions) {
    const reason = `nothing in the help cites the footnote "${definition.label}", so it is left out`;
    if (!notes.has(key)) warn(definition, reason, "unused-footnote");
  }
}
