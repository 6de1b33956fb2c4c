import type {
  Heading,
  HeadingData,
  InlineCode,
  List,
  ListItem,
  Literal,
  Paragraph,
  PhrasingContent,
  RootContent,
  Text,
} from "mdast";
import type { Position } from "unist";
import type { Anchor, HelpLink, Label, Labelled } from "./nodes.js";
import { isBlank, isPhrasing } from "./query.js";
import { append } from "./walk.js";

export function text(value: string, position?: Position): Text {
  return { type: "text", value, position };
}

export function inlineCode(value: string, position?: Position): InlineCode {
  return { type: "inlineCode", value, position };
}

export function helpLink(tag: string, position?: Position): HelpLink {
  return { type: "helpLink", tag, position };
}

export function paragraph(children: PhrasingContent[], position = children[0]?.position): Paragraph {
  return { type: "paragraph", children, position };
}

/** A paragraph of some nodes, or no block if there are none. */
export function paragraphIfAny(children: PhrasingContent[]): Paragraph[] {
  return children.length > 0 ? [paragraph(children)] : [];
}

export function labelled(
  label: PhrasingContent[],
  body: RootContent[],
  indent: number,
  position?: Position,
): Labelled {
  const head: Label = { type: "label", children: label, position };
  return { type: "labelled", indent, children: [head, ...body], position };
}

export function heading(
  depth: number,
  children: PhrasingContent[],
  data: HeadingData,
  position?: Position,
): Heading {
  return { type: "heading", depth: Math.min(6, depth) as Heading["depth"], children, data, position };
}

/** The heading of a section that the compiler adds. */
export function generatedHeading(name: string): Heading {
  return heading(1, [text(name)], { origin: "generated" });
}

export function listItem(children: RootContent[], marker?: string): ListItem {
  return { type: "listItem", children: children as ListItem["children"], data: { marker } };
}

export function list(children: ListItem[], ordered = false): List {
  return { type: "list", ordered, children };
}

/** Starts the first paragraph of some blocks with `start`, which is a paragraph itself if they start otherwise. */
export function startingWith(start: PhrasingContent[], blocks: readonly RootContent[]): RootContent[] {
  const [first, ...rest] = blocks;
  return first?.type === "paragraph"
    ? [paragraph([...start, ...first.children]), ...rest]
    : [paragraph(start), ...blocks];
}

/** Hands each run of phrasing in a mix of phrasing and blocks to `change`. */
export function mapRuns(
  nodes: readonly RootContent[],
  change: (run: PhrasingContent[]) => RootContent[],
): RootContent[] {
  const result: RootContent[] = [];
  let run: PhrasingContent[] = [];
  for (const node of nodes) {
    if (isPhrasing(node)) {
      run.push(node);
      continue;
    }
    if (run.length > 0) append(result, change(run));
    run = [];
    result.push(node);
  }
  if (run.length > 0) append(result, change(run));
  return result;
}

/** Makes blocks of a mix, by putting each run of phrasing in a paragraph. */
export function toBlocks(nodes: readonly RootContent[]): RootContent[] {
  return mapRuns(nodes, (run) => (run.every(isBlank) ? [] : [paragraph(run)]));
}

/** Makes phrasing of a mix, by giving each block a line of its own. */
export function toPhrasing(nodes: readonly RootContent[]): PhrasingContent[] {
  const lineBreak = (): PhrasingContent => ({ type: "break" });
  return nodes.flatMap((node): PhrasingContent[] => {
    if (isPhrasing(node)) return [node];
    if (node.type === "list") {
      return node.children.flatMap((item, index) => {
        const content = toPhrasing(item.children);
        const marker = node.ordered ? `${(node.start ?? 1) + index}. ` : "- ";
        const start = content.findIndex((child) => !isBlank(child));
        return start < 0 ? [] : [lineBreak(), text(marker), ...content.slice(start), lineBreak()];
      });
    }
    if ("children" in node) return [lineBreak(), ...toPhrasing(node.children), lineBreak()];
    if (!("value" in node)) return [];
    const lines = node.value.split("\n").filter((line) => line.trim());
    return [...lines.flatMap((value) => [lineBreak(), inlineCode(value)]), lineBreak()];
  });
}

/** Whether a node is text that may be joined to the text beside it. */
export function isJoinable(node: RootContent | undefined): node is Text {
  return node?.type === "text" && !node.data?.isEscaped;
}

/** Joins neighbouring text nodes, so that a pattern can match across them. */
export function mergeText<Child extends RootContent>(nodes: readonly Child[]): Child[] {
  const merged: Child[] = [];
  for (const node of nodes) {
    const last = merged.at(-1);
    if (isJoinable(node) && isJoinable(last)) last.value += node.value;
    else merged.push(node);
  }
  return merged;
}

/** Splits phrasing at its line ends. */
export function splitLines(nodes: readonly PhrasingContent[]): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    if (node.type === "break") lines.push([]);
    else if (!isJoinable(node)) lines.at(-1)?.push(node);
    else {
      const positionAt = positionsIn(node);
      let offset = 0;
      for (const value of node.value.split("\n")) {
        if (offset > 0) lines.push([]);
        if (value) lines.at(-1)?.push(text(value, positionAt(offset)));
        offset += value.length + 1;
      }
    }
  }
  return lines;
}

export function joinLines(lines: readonly PhrasingContent[][]): PhrasingContent[] {
  return mergeText(lines.flatMap((line, index) => (index > 0 ? [text("\n"), ...line] : line)));
}

/** Returns a function from offsets in a node's value, asked in rising order, to positions in its file. */
export function positionsIn({
  value,
  position,
}: Omit<Literal, "type">): (offset: number) => Position | undefined {
  let { line, column } = position?.start ?? { line: 1, column: 1 };
  let reached = 0;
  return (offset) => {
    for (; reached < offset; reached++) {
      column++;
      if (value[reached] === "\n") [line, column] = [line + 1, 1];
    }
    return position && { start: { line, column }, end: { line, column }, path: position.path };
  };
}

/** Splits a text node at each match for which `replace` returns nodes. `undefined` if there is none. */
export function replaceInText(
  node: Text,
  pattern: RegExp,
  replace: (match: RegExpExecArray, position: Position | undefined) => PhrasingContent[] | undefined,
): PhrasingContent[] | undefined {
  const result: PhrasingContent[] = [];
  const positionAt = positionsIn(node);
  let done = 0;
  let rest = node.position;
  for (const match of node.value.matchAll(pattern)) {
    const nodes = replace(match, positionAt(match.index));
    if (!nodes) continue;
    if (match.index > done) result.push(text(node.value.slice(done, match.index), rest));
    append(result, nodes);
    done = match.index + match[0].length;
    rest = positionAt(done);
  }
  if (done === 0) return undefined;
  return done < node.value.length ? [...result, text(node.value.slice(done), rest)] : result;
}

/** A tag that was typed in Vim's way. Unlike a named one, a repeat is no error. */
export function optionalTag(name: string): Anchor {
  return { type: "anchor", id: name, data: { optionalTag: name } };
}
