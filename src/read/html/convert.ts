/** Turns parsed HTML into a mix of Markdown's phrasing and blocks. Words stay and markup goes. */

import type { Blockquote, Code, Heading, Image, ListItem, PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import { dedent, oneLine } from "../../support/text.js";
import {
  heading,
  inlineCode,
  labelled,
  listItem,
  mapRuns,
  text,
  toBlocks,
  toPhrasing,
} from "../../tree/build.js";
import type { Entry, Label } from "../../tree/nodes.js";
import { isBlank, isMark, isPhrasing, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import { anchorsOf, attribute, type DomNode, type Element, findElement, isElement } from "./dom.js";
import { type Fragment, restoreText } from "./parse.js";
import { convertTable } from "./table.js";

interface Converter extends Fragment {
  /** Called for each heading, in order. */
  onHeading: (heading: Heading) => void;
}

const blockElements = new Set(
  "address article aside caption center dd dt figcaption figure footer header li main nav p section summary td th tr".split(
    " ",
  ),
);

export function convertAll(nodes: readonly DomNode[], converter: Converter): RootContent[] {
  return nodes.flatMap((node) => convert(node, converter));
}

type Wrap = (children: PhrasingContent[], position: Position | undefined) => PhrasingContent[];

/** Wraps each run of phrasing that has content. Blocks inside an inline element stay as they are. */
function wrapRuns(nodes: RootContent[], wrap: Wrap, position: Position | undefined): RootContent[] {
  return mapRuns(nodes, (run) =>
    run.every((node) => isBlank(node) || isMark(node)) ? run : wrap(run, position),
  );
}

function toCode(run: PhrasingContent[]): PhrasingContent[] {
  const [link, more] = run.filter((node) => node.type === "link");
  const code = inlineCode(oneLine(textOf(run)), run[0]?.position);
  if (more || code.value === "") return run;
  return [...run.filter(isMark), link ? { ...link, children: [code] } : code];
}

/** The elements that only style their text, each with what it makes of that. */
const styles: [names: RegExp, wrap: Wrap][] = [
  [/^(b|strong)$/, (children, position) => [{ type: "strong", children, position }]],
  [/^(i|em|cite|var)$/, (children, position) => [{ type: "emphasis", children, position }]],
  [/^(s|del|strike)$/, (children, position) => [{ type: "delete", children, position }]],
  [/^(code|kbd|samp|tt)$/, toCode],
  [/^q$/, (children) => [text('"'), ...children, text('"')]],
  // Without the caret, 2<sup>10</sup> would read as 210.
  [/^sup$/, (children) => (/^-?\d+$/.test(textOf(children)) ? [text("^"), ...children] : children)],
];

function convertPre(element: Element, converter: Converter): Code {
  const classes = attribute(findElement(element, "code") ?? element, "class") ?? "";
  const lang = attribute(element, "lang") ?? /\blang(?:uage)?-(\S+)/.exec(classes)?.[1];
  const content = rawContent(element.childNodes, converter);
  const typed = content.map((node) => (isPhrasing(node) ? textOf(node) : `\n${textOf(node)}\n`)).join("");
  const value = dedent(typed.split("\n")).join("\n");
  return { type: "code", lang, value, position: converter.positionOf(element) };
}

/** The text of `<pre>` keeps its line ends, even inside `<code>`. */
function rawContent(nodes: readonly DomNode[], converter: Converter): RootContent[] {
  return nodes.flatMap((node) =>
    isElement(node) && node.tagName !== "br"
      ? rawContent(node.childNodes, converter)
      : convert(node, converter),
  );
}

function convertList(element: Element, converter: Converter): RootContent[] {
  const items: ListItem[] = [];
  for (const node of element.childNodes) {
    const blocks = toBlocks(convert(node, converter));
    const last = items.at(-1);
    if (last && !isElement(node, "li")) append<RootContent>(last.children, blocks);
    else if (blocks.length > 0) items.push(listItem(blocks));
  }
  const start = Number.parseInt(attribute(element, "start")?.slice(0, 9) ?? "", 10);
  return [
    { type: "list", ordered: element.tagName === "ol", start: start >= 0 ? start : 1, children: items },
  ];
}

function convertDefinitions(element: Element, converter: Converter): RootContent[] {
  const entries: Entry[] = [];
  for (const node of element.childNodes) {
    const content = convert(node, converter);
    const last = entries.at(-1);
    const isTerm = isElement(node, "dt");
    const children: RootContent[] = isTerm
      ? [{ type: "term", children: toPhrasing(content), position: converter.positionOf(node) }]
      : toBlocks(content);
    if (last && (!isTerm || last.children.at(-1)?.type === "term")) append(last.children, children);
    else entries.push({ type: "entry", form: "reference", children });
  }
  return entries;
}

function convertDetails(element: Element, converter: Converter): RootContent[] {
  const summary = element.childNodes.find((node) => isElement(node, "summary"));
  const anchors = summary ? anchorsOf(summary, converter.positionOf(summary)) : [];
  const title = [...convertAll(summary?.childNodes ?? [], converter), ...anchors];
  const others = element.childNodes.filter((node) => node !== summary);
  const body = toBlocks(convertAll(others, converter));
  if (title.every(isBlank)) return body;
  // A heading in a summary is the label. So is the first paragraph of a summary that was never closed.
  const blocks = toBlocks(title);
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [...blocks, ...body];
  const details = labelled(first.children, [...rest, ...body], 0, converter.positionOf(element));
  (details.children[0] as Label).data = { isSummary: true };
  return [details];
}

/** The fallback text of a player is dropped, but not Markdown that an unclosed one has swallowed. */
function convertVideo(element: Element, converter: Converter): RootContent[] {
  const url = attribute(element, "src") ?? attribute(findElement(element, "source") ?? element, "src");
  const swallowed = convertAll(element.childNodes, converter).filter(
    (node) => !isPhrasing(node) && !element.sourceCodeLocation?.endTag,
  );
  if (!url) return swallowed;
  const [alt, position] = [attribute(element, "title"), converter.positionOf(element)];
  return [{ type: "image", url, alt, position, data: { origin: "html", isVideo: true } }, ...swallowed];
}

/** panvimdoc dropped a closed `<div>` whole, so the headings in one never entered its tags. */
function markUnseenHeadings(blocks: RootContent[], div: Element): RootContent[] {
  if (!div.sourceCodeLocation?.endTag) return blocks;
  for (const node of blocks.flatMap((block) => collect(block, "heading")))
    node.data = { ...node.data, origin: "html" };
  return blocks;
}

/** A site generator's component, such as a tab, may have its title in an attribute. */
function withLabel(element: Element, content: RootContent[], position: Position | undefined): RootContent[] {
  const label = attribute(element, "label") ?? attribute(element, "title");
  if (!label) return content;
  if (!content.every(isPhrasing)) return [labelled([text(label)], toBlocks(content), 0, position)];
  // Around mere text, a `title` is a tooltip.
  return attribute(element, "label") ? [text(`${label}: `), ...content] : content;
}

function convertImage(element: Element, position: Position | undefined): Image {
  const typed = [attribute(element, "width"), attribute(element, "height")];
  const sizes = typed.flatMap((size) => (size && /^\d+(px;?)?$/.test(size) ? Number.parseInt(size, 10) : []));
  const pixels = sizes.length > 0 ? Math.max(...sizes) : undefined;
  const [url = "", alt] = [attribute(element, "src"), attribute(element, "alt")];
  return { type: "image", url, alt, position, data: { origin: "html", pixels } };
}

function convertElement(element: Element, converter: Converter): RootContent[] {
  const name = element.tagName;
  const position = converter.positionOf(element);
  const content = (): RootContent[] => convertAll(element.childNodes, converter);
  if (/^h[1-6]$/.test(name)) {
    const children = toPhrasing(content());
    if (textOf(children).trim() === "") return toBlocks(children);
    const node = heading(Number(name[1]), children, { origin: "html" }, position);
    converter.onHeading(node);
    return [node];
  }
  const wrap = styles.find(([names]) => names.test(name))?.[1];
  if (wrap) return wrapRuns(content(), wrap, position);
  switch (name) {
    case "script":
    case "style":
    case "svg":
      return [];
    case "br":
      return [{ type: "break" }];
    case "hr":
      return [{ type: "thematicBreak" }];
    case "img":
      return [convertImage(element, position)];
    case "video":
    case "audio":
      return convertVideo(element, converter);
    case "input":
      return attribute(element, "type") === "checkbox"
        ? [text(attribute(element, "checked") === undefined ? "[ ]" : "[x]")]
        : [];
    case "a": {
      const url = attribute(element, "href");
      if (!url) return content();
      return wrapRuns(content(), (children) => [{ type: "link", url, children, position }], position);
    }
    case "pre":
      return [convertPre(element, converter)];
    case "blockquote":
      return [{ type: "blockquote", children: toBlocks(content()) as Blockquote["children"], position }];
    case "ul":
    case "ol":
      return convertList(element, converter);
    case "dl":
      return convertDefinitions(element, converter);
    case "details":
      return convertDetails(element, converter);
    case "table":
      return convertTable(element, (nodes) => convertAll(nodes, converter), converter);
    case "div":
      return markUnseenHeadings(toBlocks(content()), element);
    default:
      return blockElements.has(name) ? toBlocks(content()) : withLabel(element, content(), position);
  }
}

function convert(node: DomNode, converter: Converter): RootContent[] {
  const position = converter.positionOf(node);
  if (node.nodeName === "#text" && "value" in node) return [text(restoreText(node.value), position)];
  if (node.nodeName === "#comment" && "data" in node) return [converter.markdownOf(node) ?? []].flat();
  if (!isElement(node)) return [];
  const converted = convertElement(node, converter);
  const anchors = anchorsOf(node, position);
  if (anchors.length === 0) return converted;
  return [...(converted.every(isPhrasing) ? anchors : toBlocks(anchors)), ...converted];
}
