/** Joins each `: description` to the term before it. */

import type { Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { joinLines, paragraphIfAny, splitLines, startingWith, text } from "../../tree/build.js";
import type { Description, Term } from "../../tree/nodes.js";
import { isMarksOnly, textOf } from "../../tree/query.js";
import { append, rewriteChildren } from "../../tree/walk.js";

function toTerm(line: PhrasingContent[]): Term {
  return { type: "term", children: line, position: line[0]?.position };
}

function endsSentence(line: readonly PhrasingContent[]): boolean {
  return /[\p{L}`)][.:]$/u.test(textOf(line).trim());
}

/** Takes the terms off the end of a paragraph: its one line, its few short lines, or the line after a sentence. */
function takeTerms(node: Paragraph): Term[] {
  const lines = splitLines(node.children);
  const start = lines.slice(0, -1).findLastIndex(endsSentence) + 1;
  const terms = lines.slice(start);
  if (terms.length > 1 && terms.some((line) => textOf(line).length > 40)) return [];
  node.children = joinLines(lines.slice(0, start));
  return terms.map(toTerm);
}

/** In a list with no empty lines, Markdown reads the next term as the last line of the description above. */
function takeLazyTerm(before: RootContent | undefined, next: Description): Term[] {
  const last = before?.type === "entry" ? before.children.at(-1) : undefined;
  if (last?.type !== "paragraph" || !last.position || !next.position) return [];
  const lines = splitLines(last.children);
  const line = lines.pop() ?? [];
  const { end } = last.position;
  const final = line.findLast((node) => node.position)?.position;
  const isOneText = line.length === 1 && line[0]?.type === "text";
  const column = isOneText ? end.column - textOf(line).length : (line[0]?.position ?? final)?.start.column;
  const isLazy = end.line === next.position.start.line - 1 && (column ?? 1) <= next.position.start.column + 1;
  if (lines.length === 0 || !isLazy) return [];
  last.children = joinLines(lines);
  return [toTerm(line)];
}

function addDescription(result: RootContent[], node: Description): void {
  // A tag comment may stand between a term and its description.
  const hasMarks = result.length > 1 && isMarksOnly(result.at(-1) as RootContent);
  const marks = hasMarks ? (result.pop() as Paragraph).children : [];
  const before = result.at(-1);
  const terms = before?.type === "paragraph" ? takeTerms(before) : takeLazyTerm(before, node);
  if (terms.length > 0) {
    if (before?.type === "paragraph" && before.children.length === 0) result.pop();
    terms.at(-1)?.children.push(...marks);
    const children = [...terms, ...node.children];
    result.push({ type: "entry", form: "mapping", children, position: terms[0]?.position });
  } else if (before?.type === "entry") {
    append(before.children, [...paragraphIfAny(marks), ...node.children]);
  } else {
    // With no term, the colon is text.
    append(result, [...paragraphIfAny(marks), ...startingWith([text(": ", node.position)], node.children)]);
  }
}

/** Whether the colon starts the second line of an item that was wrapped there. A term is short, or is code. */
function continuesItem(before: RootContent | undefined, node: Description): before is Paragraph {
  if (before?.type !== "paragraph" || before.position?.end.line !== (node.position?.start.line ?? 0) - 1)
    return false;
  const words = before.children.flatMap((child) =>
    child.type === "text" ? (child.value.match(/\S+/g) ?? []) : [],
  );
  return words.length > 2 || before.children.some((child) => child.type === "link");
}

export function joinDefinitions(tree: Root): void {
  rewriteChildren(tree, (children, parent) => {
    if (!children.some((node) => node.type === "description")) return children;
    const result: RootContent[] = [];
    for (const node of children) {
      const [only, more] = result;
      if (node.type === "description" && parent.type === "listItem" && !more && continuesItem(only, node))
        result.splice(0, 1, ...startingWith([...only.children, text(": ")], node.children));
      else if (node.type === "description") addDescription(result, node);
      else result.push(node);
    }
    return result;
  });
}
