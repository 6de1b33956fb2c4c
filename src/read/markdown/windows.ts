/**
 * Parses a text a few kilobytes at a time. micromark copies all that it has read at the end of each list item,
 * so its time grows with the square of a text's length, and its memory is hundreds of times that length.
 *
 * Only the last block of a window can be incomplete, so the next window starts with it again.
 * The tree is the one that a single parse would give.
 */

import type { List, RootContent, Table } from "mdast";
import { countLines } from "../../support/text.js";
import { append } from "../../tree/walk.js";

/** A part of the source. `offset` and `line` are those of its first character. */
export interface Window {
  text: string;
  offset: number;
  line: number;
}

/** Returns the blocks of a window, with offsets in the whole source. */
export type ParseWindow = (window: Window) => RootContent[];

/** A line that is likely to start a block, an item or a row. */
const likelyStart =
  /(?<=\n\n)\S.*|^(?: {0,3}(?:[-+*]|\d+[.)])(?: |$)|(?:=+|-+)$|[#|:]|```|~~~).*|^(?=.*\|).*/gm;
const fenceLine = /^(?:```|~~~).*/gm;

function endOfMatch(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(source) ? Math.min(source.length, pattern.lastIndex + 1) : source.length;
}

function lineStart(source: string, node: RootContent): number {
  const offset = node.position?.start.offset ?? 0;
  return offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;
}

/**
 * Completes a code block of which only the opening fence was parsed, and returns the offset after it.
 * Code is most of a README, and micromark would read each of its characters twice.
 */
function finishCode(node: RootContent, source: string, bodyStart: number): number | undefined {
  const start = lineStart(source, node);
  const opener =
    node.type === "code" ? /^(`{3,}|~{3,}).*\n$/.exec(source.slice(start, bodyStart))?.[1] : undefined;
  if (node.type !== "code" || !opener || !node.position) return undefined;
  const closer = new RegExp(`\\n {0,3}${opener[0]}{${opener.length},}[ \\t]*(?=\\n|$)`, "g");
  closer.lastIndex = bodyStart - 1;
  const match = closer.exec(source);
  const end = match ? closer.lastIndex : source.length;
  node.value = match ? source.slice(bodyStart, match.index) : source.slice(bodyStart).replace(/\n$/, "");
  const line = node.position.start.line + countLines(source.slice(start, end));
  node.position.end = { line, column: end - source.lastIndexOf("\n", end - 1), offset: end };
  return Math.min(source.length, end + 1);
}

/** A list or table whose last item or row starts the next window. A table's rows need its header lines before them. */
interface Unfinished {
  node: List | Table;
  header: string;
}

function continueBlock({ node }: Unfinished, rest: RootContent): void {
  if (node.type === "list" && rest.type === "list") {
    append(node.children, rest.children);
    node.spread ||= rest.spread;
  } else if (node.type === "table" && rest.type === "table") {
    append(node.children, rest.children.slice(1));
  }
  if (node.position && rest.position) node.position.end = rest.position.end;
}

/** Where the next window starts: at the last block of this one, or at that block's last item or row. */
function restartOf(last: RootContent): RootContent {
  const parts = last.type === "list" ? last.children : last.type === "table" ? last.children.slice(1) : [];
  return parts.length > 1 ? (parts.at(-1) as RootContent) : last;
}

export function parseInWindows(source: string, parse: ParseWindow, size = 3000): RootContent[] {
  const result: RootContent[] = [];
  let unfinished: Unfinished | undefined;
  let [start, line, reach, nextFence] = [0, 0, 0, 0];
  while (start < source.length) {
    if (nextFence <= start) nextFence = endOfMatch(fenceLine, source, start);
    const end =
      reach === 0 && nextFence < start + size
        ? nextFence
        : endOfMatch(likelyStart, source, start + (reach || size));
    // The empty line keeps a plugin from taking a later window for the start of a file, as front matter needs.
    const header = start === 0 ? "" : `\n${unfinished?.header ?? ""}`;
    const blocks = parse({
      text: header + source.slice(start, end),
      offset: start - header.length,
      line: line - countLines(header),
    });
    const last = blocks.at(-1);
    let next = end === source.length || !last ? end : finishCode(last, source, end);
    let open: Unfinished | undefined;
    if (last && next === undefined) {
      const restart = restartOf(last);
      next = lineStart(source, restart);
      const isContinued = unfinished !== undefined && blocks.length === 1;
      if (restart === last && (next <= start || isContinued)) {
        // One block fills the window.
        reach = 4 * (end - start);
        continue;
      }
      if (restart === last) blocks.pop();
      else if (last.type === "list" || last.type === "table") {
        last.children.pop();
        const ownHeader =
          last.type === "table"
            ? source.slice(lineStart(source, last), lineStart(source, last.children[1] ?? last))
            : "";
        open = isContinued ? unfinished : { node: last, header: ownHeader };
      }
    }
    if (unfinished && blocks[0]) continueBlock(unfinished, blocks.shift() as RootContent);
    append(result, blocks);
    line += countLines(source.slice(start, next));
    [start, reach, unfinished] = [next ?? end, 0, open];
  }
  return result;
}
