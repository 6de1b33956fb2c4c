/** Numbers footnotes and, if asked, URLs, and lists them at the end of the document or of each section. */

import type { FootnoteDefinition, Link, Nodes, Root, RootContent } from "mdast";
import { patternBudget } from "../support/time.js";
import { generatedHeading, labelled, list, listItem, paragraph, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { isSelfDescribing, textOf } from "../tree/query.js";
import { append, collect, rewrite } from "../tree/walk.js";

interface Note {
  number: number;
  content: RootContent[];
  isUrl: boolean;
}

/** The links that a pattern keeps in the prose. A document may hold the patterns, so they get a time limit. */
function exemptLinks(links: readonly Link[], patterns: readonly string[]): Set<Link> {
  if (patterns.length === 0 || links.length === 0) return new Set();
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  const isExempt = (link: Link): boolean => expressions.some((expression) => expression.test(link.url));
  return new Set(
    patternBudget("the no-note-url patterns take too long here").run(
      () => links.filter(isExempt),
      () => links[0] as Link,
    ),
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
  const exempt = exemptLinks(settings.linksAsNotes ? collect(tree, "link") : [], settings.noNoteUrl);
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
        return [
          definition
            ? cite(keyOf(node), definition.children, false)
            : text(`[^${node.label ?? node.identifier}]`),
        ];
      }
      if (node.type !== "link") return undefined;
      const isWanted =
        node.data?.note ??
        (settings.linksAsNotes &&
          !isNote &&
          !exempt.has(node) &&
          !isSelfDescribing(node) &&
          !node.data?.isPath);
      return isWanted
        ? [...node.children, cite(node.url, [paragraph([{ ...node, children: [] }])], true)]
        : undefined;
    });

  const listDue = (): RootContent[] => {
    // A note can cite another, which joins the set as it is read.
    for (const note of due) if (!note.isUrl) citeAll({ type: "root", children: note.content }, true);
    const sorted = [...due].sort((a, b) => a.number - b.number);
    const width = `[${sorted.at(-1)?.number}] `.length;
    due.clear();
    return sorted.length > 0
      ? [list(sorted.map((note) => listItem(note.content, `[${note.number}]`.padEnd(width))))]
      : [];
  };

  const isBySection = settings.notes === "section";
  const result: RootContent[] = [];
  const endSection = (): void => {
    const listed = listDue();
    if (listed.length > 0)
      append(
        result,
        isBySection ? [labelled([text("Notes")], listed, 2)] : [generatedHeading("Notes"), ...listed],
      );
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
    if (!notes.has(key))
      warn(
        definition,
        `nothing in the help cites the footnote "${definition.label}", so it is left out`,
        "unused-footnote",
      );
  }
}
