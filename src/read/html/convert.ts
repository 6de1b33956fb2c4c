/** Turns parsed HTML into a mix of Markdown's phrasing and blocks. Words stay and markup goes. */

import type { Blockquote, Heading, ListItem, PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import { dedent, oneLine } from "../../support/text.js";
import { labelled, listItem, mapRuns, text, toBlocks, toPhrasing } from "../../tree/build.js";
import type { Entry, Label } from "../../tree/nodes.js";
import { isBlank, isMark, isPhrasing, textOf } from "../../tree/query.js";
import { append, collect } from "../../tree/walk.js";
import { anchorsOf, attribute, type DomNode, type Element, findElement, isElement } from "./dom.js";
import { type Fragment, restoreText } from "./parse.js";
import { convertTable } from "./table.js";

export interface Converter {
  fragment: Fragment;
  /** Called for each heading, in order. */
  onHeading: (heading: Heading) => void;
}

const blockElements = new Set(
  "address article aside caption center dd dt figcaption figure footer header li main nav p section summary td th tr".split(
    " ",
  ),
);

function convertAll(nodes: readonly DomNode[], converter: Converter): RootContent[] {
  return nodes.flatMap((node) => convert(node, converter));
}

/** Wraps each run of phrasing that has content. Blocks inside an inline element stay as they are. */
function wrapRuns(
  nodes: RootContent[],
  wrap: (children: PhrasingContent[]) => PhrasingContent[],
): RootContent[] {
  return mapRuns(nodes, (run) => (run.every((node) => isBlank(node) || isMark(node)) ? run : wrap(run)));
}

function toCode(run: PhrasingContent[]): PhrasingContent[] {
  const links = run.filter((node) => node.type === "link");
  const [link] = links;
  const code: PhrasingContent = {
    type: "inlineCode",
    value: oneLine(textOf(run)),
    position: run[0]?.position,
  };
  if (links.length > 1 || code.value === "") return run;
  return [...run.filter(isMark), link ? { ...link, children: [code] } : code];
}

function convertPre(element: Element, content: RootContent[]): RootContent[] {
  const classes = attribute(findElement(element, "code") ?? element, "class") ?? "";
  const lang = attribute(element, "lang") ?? /\blang(?:uage)?-(\S+)/.exec(classes)?.[1];
  const value = content.map((node) => (isPhrasing(node) ? textOf(node) : `\n${textOf(node)}\n`)).join("");
  return [{ type: "code", lang, value: dedent(value.split("\n")).join("\n") }];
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
      ? [{ type: "term", children: toPhrasing(content), position: converter.fragment.positionOf(node) }]
      : toBlocks(content);
    if (last && (!isTerm || last.children.at(-1)?.type === "term")) append(last.children, children);
    else entries.push({ type: "entry", form: "reference", children });
  }
  return entries;
}

function convertDetails(element: Element, converter: Converter): RootContent[] {
  const summary = element.childNodes.find((node) => isElement(node, "summary"));
  const title = summary
    ? [
        ...convertAll(summary.childNodes, converter),
        ...anchorsOf(summary, converter.fragment.positionOf(summary)),
      ]
    : [];
  const body = toBlocks(
    convertAll(
      element.childNodes.filter((node) => node !== summary),
      converter,
    ),
  );
  if (title.every(isBlank)) return body;
  // A heading in a summary is the label. So is the first paragraph of a summary that was never closed.
  const blocks = toBlocks(title);
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [...blocks, ...body];
  const details = labelled(first.children, [...rest, ...body], 0, converter.fragment.positionOf(element));
  (details.children[0] as Label).data = { isSummary: true };
  return [details];
}

/** The fallback text of a player is dropped, but not Markdown that an unclosed one has swallowed. */
function convertVideo(element: Element, converter: Converter): RootContent[] {
  const url = attribute(element, "src") ?? attribute(findElement(element, "source") ?? element, "src");
  const swallowed = convertAll(element.childNodes, converter).filter(
    (node) => !isPhrasing(node) && !element.sourceCodeLocation?.endTag,
  );
  const video: RootContent = {
    type: "image",
    url: url ?? "",
    alt: attribute(element, "title"),
    position: converter.fragment.positionOf(element),
    data: { origin: "html", isVideo: true },
  };
  return url ? [video, ...swallowed] : swallowed;
}

/** panvimdoc dropped a closed `<div>` whole, so the headings in one never entered its tags. */
function markUnseenHeadings(blocks: RootContent[], div: Element): RootContent[] {
  if (!div.sourceCodeLocation?.endTag) return blocks;
  for (const heading of blocks.flatMap((block) => collect(block, "heading")))
    heading.data = { ...heading.data, origin: "html" };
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

function pixelsOf(element: Element): number | undefined {
  const sizes = ["width", "height"].flatMap(
    (name) =>
      /^\d+(?=(px;?)?$)/
        .exec(attribute(element, name) ?? "")
        ?.map(Number)
        .slice(0, 1) ?? [],
  );
  return sizes.length > 0 ? Math.max(...sizes) : undefined;
}

function convertElement(element: Element, converter: Converter): RootContent[] {
  const name = element.tagName;
  const position = converter.fragment.positionOf(element);
  const content = (): RootContent[] => convertAll(element.childNodes, converter);
  if (/^h[1-6]$/.test(name)) {
    const children = toPhrasing(content());
    if (textOf(children).trim() === "") return toBlocks(children);
    const heading: Heading = {
      type: "heading",
      depth: Number(name[1]) as Heading["depth"],
      children,
      position,
      data: { origin: "html" },
    };
    converter.onHeading(heading);
    return [heading];
  }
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
      return [
        {
          type: "image",
          url: attribute(element, "src") ?? "",
          alt: attribute(element, "alt"),
          position,
          data: { origin: "html", pixels: pixelsOf(element) },
        },
      ];
    case "video":
    case "audio":
      return convertVideo(element, converter);
    case "input":
      return attribute(element, "type") === "checkbox"
        ? [text(attribute(element, "checked") === undefined ? "[ ]" : "[x]")]
        : [];
    case "a": {
      const url = attribute(element, "href");
      return url ? wrapRuns(content(), (children) => [{ type: "link", url, children, position }]) : content();
    }
    case "b":
    case "strong":
      return wrapRuns(content(), (children) => [{ type: "strong", children, position }]);
    case "i":
    case "em":
    case "cite":
    case "var":
      return wrapRuns(content(), (children) => [{ type: "emphasis", children, position }]);
    case "s":
    case "del":
    case "strike":
      return wrapRuns(content(), (children) => [{ type: "delete", children, position }]);
    case "code":
    case "kbd":
    case "samp":
    case "tt":
      return wrapRuns(content(), toCode);
    case "q":
      return wrapRuns(content(), (children) => [text('"'), ...children, text('"')]);
    case "sup":
      // Without the caret, 2<sup>10</sup> would read as 210.
      return wrapRuns(content(), (children) =>
        /^-?\d+$/.test(textOf(children)) ? [text("^"), ...children] : children,
      );
    case "pre":
      return convertPre(element, rawContent(element.childNodes, converter)).map((node) => ({
        ...node,
        position,
      }));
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
      return convertTable(element, (nodes) => convertAll(nodes, converter), converter.fragment.positionOf);
    case "div":
      return markUnseenHeadings(toBlocks(content()), element);
    default:
      return blockElements.has(name) ? toBlocks(content()) : withLabel(element, content(), position);
  }
}

function convert(node: DomNode, converter: Converter): RootContent[] {
  const position = converter.fragment.positionOf(node);
  if (node.nodeName === "#text" && "value" in node) return [text(restoreText(node.value), position)];
  if (node.nodeName === "#comment" && "data" in node)
    return [converter.fragment.markdownOf(node) ?? []].flat();
  if (!isElement(node)) return [];
  const converted = convertElement(node, converter);
  const anchors = anchorsOf(node, position);
  if (anchors.length === 0) return converted;
  return [...(converted.every(isPhrasing) ? anchors : toBlocks(anchors)), ...converted];
}

export function convertFragment(converter: Converter): RootContent[] {
  return convertAll(converter.fragment.nodes, converter);
}
