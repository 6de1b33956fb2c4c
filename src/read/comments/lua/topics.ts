/** The annotations that stand for themselves, with no code below them: `@mod`, `@brief`, `@toc` and `@divider`. */

import { outputCounter } from "../../../support/limits.js";
import { type CommentLine, hasText, isAnnotation, restOf } from "../comment.js";
import type { Item, Prose } from "../definition.js";

const standalone = /^(mod|brief|toc|divider)$/;

/** "Table of contents", or a few words that end as a label or a subheading does. */
const contentsLabel = /^(?:#+ )?(?:(?:table of )?contents|(?:[\p{L}']+ ){0,3}[\p{L}']+(?::| ~|: ~))$/iu;

/**
 * The contents move to the top of the help, where they have a title. So this removes the label that stands above `@toc`,
 * and gives the tags between the two to the contents.
 */
function removeContentsLabel(items: Item[], line: number): void {
  const at = items.findLastIndex((item) => item.kind !== "prose" || item.text.some(hasText));
  const above = items[at];
  if (above?.kind !== "prose") return;
  const last = above.text.findLastIndex(hasText);
  const endsSentence = /[\p{L},]$/u.test(above.text[last - 1]?.text ?? "");
  if (endsSentence || !contentsLabel.test(above.text[last]?.text.trim() ?? "")) return;
  above.text.length = last;
  const empty = items.slice(above.text.some(hasText) ? at + 1 : at) as Prose[];
  for (const name of empty.flatMap((prose) => prose.optionalTags?.splice(0) ?? []))
    items.push({ kind: "contents", name, text: [], line });
}

/** Takes them out of a comment. What is left is about a type, or about the code below. */
export function readTopics(lines: CommentLine[], isHelp: boolean): { items: Item[]; rest: CommentLine[] } {
  if (!lines.some((line) => isAnnotation(line) && standalone.test(line.name)))
    return { items: [], rest: lines };
  const [items, rest]: [Item[], CommentLine[]] = [[], []];
  const addProse = (optionalTags: string[] = []): CommentLine[] => {
    const prose: Prose = { kind: "prose", text: [], optionalTags };
    items.push(prose);
    return prose.text;
  };
  /** Where the next line of text goes. */
  let target: CommentLine[] = addProse();
  const lastBrief = lines.findLastIndex((line) => isAnnotation(line) && line.name === "brief");
  for (const [index, line] of lines.entries()) {
    const name = isAnnotation(line) ? line.name : "";
    const [word = ""] = line.text.split(/\s/);
    if (name === "mod") {
      const title = line.text.slice(word.length).trim() || word;
      items.push({ kind: "title", name: title, tags: [word], isAdded: true, line: line.line });
      target = addProse();
    } else if (name === "brief" || (name === "text" && target !== rest)) {
      target = word === "]]" ? rest : addProse();
      if (word !== "]]") target.push(restOf(line, line.text.replace(/^\[\[/, "")));
    } else if (name === "toc") {
      if (isHelp) removeContentsLabel(items, line.line);
      if (word) items.push({ kind: "contents", name: word, text: [], line: line.line });
    } else if (name === "divider") {
      addProse().push({ ...line, text: "-".repeat(12) });
      target = addProse();
    } else if (name === "tag" && (target !== rest || index < lastBrief)) {
      target = addProse(line.text.split(/\s+/));
    } else {
      if (name) target = rest;
      target.push(line);
    }
  }
  const isEmpty = (item: Item): boolean =>
    item.kind === "prose" && !item.optionalTags?.length && !item.text.some(hasText);
  return { items: items.filter((item) => !isEmpty(item)), rest };
}

/** In mini.doc, `@alias name text` prints nothing, and its name stands for its text from there on. Returns the function that applies that. */
export function macroExpander(): (lines: readonly CommentLine[]) => CommentLine[] {
  const macros = new Map<string, CommentLine[]>();
  const spend = outputCounter();
  return (lines) => {
    let body: CommentLine[] | undefined;
    return lines.flatMap((line) => {
      if (isAnnotation(line)) body = line.name === "alias" ? [] : undefined;
      if (!body) {
        const name =
          macros.size > 0 ? line.text.match(/[\w.]*\w/g)?.find((word) => macros.has(word)) : undefined;
        const [first, ...more] = (name && macros.get(name)) || [];
        if (!name || !first) return line;
        spend(10 * more.reduce((sum, each) => sum + each.text.length + 1, first.text.length), { path: "" });
        return [
          { ...line, text: line.text.replace(name, () => first.text) },
          ...more.map((each) => ({ ...each, line: line.line })),
        ];
      }
      const [name = ""] = line.text.split(/\s/);
      if (isAnnotation(line)) macros.set(name, body);
      body.push(isAnnotation(line) ? restOf(line, line.text.slice(name.length)) : line);
      return [];
    });
  };
}
