/** Paragraphs whose lines pandoc keeps apart: a line block, and a list with letters, Roman numbers or `#.`. */

import type { Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { joinLines, list, listItem, paragraph, paragraphIfAny, splitLines, text } from "../../tree/build.js";
import { textOf } from "../../tree/query.js";
import { rewrite } from "../../tree/walk.js";

type Line = PhrasingContent[];

/** Takes a pattern off the start of a line. */
function without(pattern: RegExp, [first, ...rest]: Line): Line {
  return first?.type === "text" ? [text(first.value.replace(pattern, ""), first.position), ...rest] : [];
}

function startOf([first]: Line): string {
  return first?.type === "text" ? first.value : "";
}

const bar = /^\|( |$)/;

function toLineBlock(lines: readonly Line[]): RootContent[] | undefined {
  if (!lines.every((line) => bar.test(startOf(line)) && textOf(line).lastIndexOf("|") === 0))
    return undefined;
  return [paragraph(lines.flatMap((line): Line => [...without(bar, line), { type: "break" }]))];
}

const marker = /^(\(?)([a-zA-Z]|[ivx]{1,5}|[IVX]{1,5}|#)([.)]) +/;
const roman = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
const sequences = [[..."abcdefghijklmnopqrstuvwxyz"], roman].flatMap((names) => [
  names,
  names.map((name) => name.toUpperCase()),
]);

/** Two markers or more must count from the start, so that a line that begins "A. Smith" stays prose. */
function toList(lines: readonly Line[]): RootContent[] | undefined {
  const marks = lines.map((line) => marker.exec(startOf(line)));
  const start = marks.findIndex((mark) => /^[aAiI#]$/.test(mark?.[2] ?? ""));
  const [, open, first, close] = marks[start] ?? [];
  const names = sequences.find((sequence) => sequence[0] === first);
  const items: { label: string; lines: Line[] }[] = [];
  for (let index = start; index >= 0 && index < lines.length; index++) {
    const [mark, line, wanted] = [marks[index], lines[index] as Line, names ? names[items.length] : "#"];
    const label = `${open}${names ? wanted : items.length + 1}${close} `;
    if (mark && mark[2] === wanted && mark[3] === close)
      items.push({ label, lines: [without(marker, line)] });
    else items.at(-1)?.lines.push(line);
  }
  if (items.length < 2) return undefined;
  const width = items.reduce((most, { label }) => Math.max(most, label.length), 0);
  const children = items.map((item) =>
    listItem([paragraph(joinLines(item.lines))], item.label.padEnd(width)),
  );
  return [...paragraphIfAny(joinLines(lines.slice(0, start))), list(children)];
}

function mayHaveLines({ children }: Paragraph): boolean {
  return children.some((node) => node.type === "text" && /\n(\||\(?[b#iBI]i?I?[.)] )/.test(node.value));
}

export function readLineBlocks(tree: Root): void {
  rewrite(tree, (node) => {
    if (node.type !== "paragraph" || !mayHaveLines(node)) return undefined;
    const lines = splitLines(node.children);
    return toLineBlock(lines) ?? toList(lines);
  });
}
