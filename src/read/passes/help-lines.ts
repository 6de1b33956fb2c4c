/** Text that only the help shows may hold two things as Vim spells them: a ` ~` heading, and tags at the right margin. */

import type { RootContent } from "mdast";
import { dedent } from "../../support/text.js";
import { labelled, optionalTag, startingWith } from "../../tree/build.js";

const starred = /(?:(?:^|[ \t]+)\*[^\s*|]+\*)+[ \t]*$/;

/** The tags that end a line, set off from any text by more than one blank. Nearer the left, a starred word is emphasis. */
export function marginTags(line: string): { names: string[]; rest: string } | undefined {
  const match = line.length < 500 && line.trimEnd().endsWith("*") ? starred.exec(line) : null;
  const isAtMargin =
    match && (match[0].includes("\t") || (match[0].startsWith("  ") && line.trimEnd().length > 30));
  if (!isAtMargin) return undefined;
  return { names: match[0].match(/[^\s*]+/g) ?? [], rest: line.slice(0, match.index) };
}

/** Returns the function that tells, of each line in turn, whether it is part of a fenced block. */
export function fenceTracker(): (line: string) => boolean {
  let open: string | undefined;
  return (line) => {
    const marks = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    const wasOpen = open !== undefined;
    if (marks && (!open || marks.startsWith(open))) open = open ? undefined : marks;
    return wasOpen || open !== undefined;
  };
}

/** `parse` reads Markdown that starts on a given one of the lines. */
export function readHelpLines(
  lines: readonly string[],
  parse: (markdown: string, line: number) => RootContent[],
): RootContent[] {
  const isFenced = fenceTracker();
  const split = lines.map((line) => {
    const tags = isFenced(line) ? null : marginTags(line);
    const text = tags?.rest ?? line;
    return { text, names: tags?.names ?? [], isHeading: tags !== null && /\S ~$/.test(text.trimEnd()) };
  });
  // The first line follows the comment's keyword, so its indent says nothing.
  const texts = [split[0]?.text.trimStart() ?? "", ...dedent(split.slice(1).map(({ text }) => text))];
  const starts = split.flatMap((line, index) =>
    index === 0 || line.names.length > 0 || line.isHeading || split[index - 1]?.isHeading ? index : [],
  );
  return starts.flatMap((start, index) => {
    const { names = [], isHeading } = split[start] ?? {};
    const markdown = texts.slice(start, starts[index + 1]).join("\n");
    // As a heading, a label is read as one line of phrasing, whatever it starts with.
    const blocks = parse(isHeading ? `# ${markdown.trim().slice(0, -2)}` : markdown, start);
    const [first] = blocks;
    const marks = names.map(optionalTag);
    if (isHeading && first?.type === "heading")
      return [labelled([...first.children, ...marks], [], 0, first.position)];
    return marks.length > 0 ? startingWith(marks, blocks) : blocks;
  });
}
