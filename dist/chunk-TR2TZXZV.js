import {
  anchorKey,
  anchorMaker,
  append,
  checkLimit,
  collect,
  copyTree,
  isJoinable,
  joinLines,
  labelled,
  limits,
  list,
  listItem,
  mapRuns,
  mergeText,
  optionalTag,
  outputCounter,
  overLimit,
  paragraph,
  positionsIn,
  replaceInText,
  rewrite,
  rewriteChildren,
  slug,
  splitLines,
  startingWith,
  text,
  toBlocks,
  toPhrasing,
  walk,
  widthOf
} from "./chunk-MOC7BAOS.js";
import {
  holdsPhrasing,
  isBlank,
  isForeign,
  isMark,
  isMarksOnly,
  isPhrasing,
  scanTags,
  textOf
} from "./chunk-4RICKEIZ.js";
import {
  cleanText,
  countLines,
  dedent,
  failure,
  oneLine,
  placeOf,
  showControls
} from "./chunk-FQB6TJJV.js";

// src/support/paths.ts
import { isAbsolute, relative, resolve, sep } from "node:path";
function pathFrom(cwd, path) {
  return relative(cwd, resolve(cwd, path)).replaceAll(sep, "/");
}
function refusal(path, root) {
  const inner = relative(root, path);
  if (inner === ".." || inner.startsWith(`..${sep}`) || isAbsolute(inner)) {
    return "it is outside the include root; --include-root DIR moves that boundary";
  }
  const isGit = (part) => /^(\.git[. ]*|git~\d+)(:.*)?$/i.test(part);
  const parts = [...root.split(sep).slice(-1), ...inner.split(sep)];
  return parts.some(isGit) ? "it is inside .git" : void 0;
}
function isHidden(path, root) {
  return /(^|\/)\.(?!\.(\/|$))/.test(pathFrom(root, path));
}
function isMarkdownName(name) {
  return /\.(md|markdown|mdx|mkdn?|mdown|mdwn)$/i.test(name);
}
function hiddenRefusal(file, roots) {
  const isSource = isMarkdownName(file) || /\.(lua|vim|[gn]?vimrc|exrc)$/i.test(file);
  return !isSource && roots.every((root) => isHidden(file, root)) ? "it is hidden, or in a hidden folder, and is not Markdown, Lua or Vim script" : void 0;
}
function isGlob(name) {
  return /[*?{]/.test(name);
}
function compareNaturally(one, other) {
  const [a, b] = [one, other].map((path) => path.replace(/\d+/g, (digits) => digits.padStart(20, "0")));
  return a < b ? -1 : Number(a > b);
}

// src/tree/depth.ts
function checkBelow(nodes, depth, outer) {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const located = node.position || !outer ? node : outer;
    if (depth > limits.nesting.most) throw overLimit("nesting", located);
    const { children } = node;
    if (children) checkBelow(children, node.type === "list" ? depth : depth + 1, located);
  }
}
function checkDepth(nodes) {
  checkBelow(nodes, 1, void 0);
  return nodes;
}

// src/read/html/parse.ts
import { parse5 } from "./packages.cjs";

// src/read/markdown/elements.ts
var names = (list2) => new Set(list2.split(" "));
var bareVoid = names("br hr wbr");
var voidElements = names("br hr wbr img source track input col area embed link meta param base");
var structural = names(
  "p div center details summary table thead tbody tr td th ul ol li dl dt dd h1 h2 h3 h4 h5 h6 blockquote"
);
var paired = names(
  "a abbr address article aside audio b bdo big button caption cite code colgroup del dfn em figcaption figure font footer header i iframe ins kbd label main mark nav noscript object picture pre q rp rt ruby s samp script section small span strike strong style sub sup svg tfoot time tt u var video html head body"
);
var tagStart = /<(\/?)([A-Za-z][A-Za-z0-9-]*)(?:(\s+(?:[\w:@.-]+\s+){0,9}[\w:@.-]+\s*=\s*(["']?))|(?=[\s/>]|$))/y;
function elementTest(source) {
  let lastEndTags;
  let withAttributes2;
  const isClosedAfter = (name, offset) => {
    lastEndTags ??= new Map(
      [...source.matchAll(/<\/([A-Za-z][\w-]*)\s*>/g)].map((match) => [match[1], match.index])
    );
    return (lastEndTags.get(name) ?? -1) > offset;
  };
  const isComponent = (name) => {
    withAttributes2 ??= new Set(
      [...source.matchAll(/<([A-Z][a-z]\w*(?=[\s>])|[A-Za-z][\w-]*(?=\s+[\w:@.-]+=["']))/g)].map(
        (match) => match[1]
      )
    );
    return withAttributes2.has(name);
  };
  return (offset) => {
    if (/^<!(--|doctype)/i.test(source.slice(offset, offset + 9))) return true;
    tagStart.lastIndex = offset;
    const [, slash, typed = "", attributes, quote] = tagStart.exec(source) ?? [];
    const name = typed.toLowerCase();
    const isKnown = paired.has(name) || structural.has(name) || voidElements.has(name);
    if (slash) return isKnown || isComponent(typed);
    if (!isKnown) {
      const isNamedSo = /^[A-Z][a-z]/.test(typed);
      const rest = source.slice(offset + 1, offset + 500);
      return (Boolean(quote) || isNamedSo) && (isClosedAfter(typed, offset) || (quote || attributes ? /^[^<>]*\/>/ : /^\w+ \/>/).test(rest));
    }
    if (attributes || bareVoid.has(name) || isClosedAfter(typed, offset)) return true;
    const standsApart = /(^|[\n>])[ \t]*$/.test(source.slice(Math.max(0, offset - 40), offset));
    return structural.has(typed) && (standsApart || /^(li|d[dt]|t[dhr])$/.test(typed));
  };
}
function mayStayOpen(name) {
  return structural.has(name) || bareVoid.has(name);
}

// src/read/html/parse.ts
var lessThan = "\uFDD0";
function restoreText(text2) {
  return cleanText(text2).replaceAll(lessThan, "<");
}
var attributeValue = `"[^"]{0,100000}"|'[^'<>]*'`;
var tagEnd = String.raw`((?:\s(?:${attributeValue}|[^<>"])*?)?)(/?)>`;
var missingEnd = String.raw`((?:\s+[\w-]+=(?:${attributeValue}))*)(?=\s*(?:<|$))`;
var tag = new RegExp(String.raw`<(/?)([A-Za-z][\w-]*)(?:${tagEnd}|${missingEnd})|<!doctype[^<>]*>|<`, "gi");
var rawTextElements = /* @__PURE__ */ new Set(["iframe", "noscript"]);
function unclosedTags(children) {
  const open = /* @__PURE__ */ new Map();
  for (const node of children) {
    const [, slash, name = ""] = node.type === "html" && /^<(\/?)([A-Za-z][\w-]*)[^>]*(?<!\/)>$/.exec(node.value) || [];
    if (!name || mayStayOpen(name.toLowerCase())) continue;
    const stack = open.get(name) ?? [];
    open.set(name, stack);
    if (slash) stack.pop();
    else stack.push(node);
  }
  return new Set(
    [...open.values()].flat().filter((node) => node.type === "html" && !node.value.includes("="))
  );
}
function findSegment(segments, offset) {
  let [low, high] = [0, segments.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((segments[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return segments[low];
}
function parseSiblings(children, isInline) {
  const placeholders = isInline ? unclosedTags(children) : /* @__PURE__ */ new Set();
  const htmlNodes = children.filter((node) => node.type === "html");
  const isElement2 = elementTest(htmlNodes.map((node) => node.value).join("\n"));
  const segments = [];
  let source = "<x-root>";
  let joinedOffset = 0;
  children.forEach((node, index) => {
    if (node.type !== "html") {
      source += `<!--${index}-->`;
      return;
    }
    const positionAt = positionsIn(node);
    const add = (piece, offset) => {
      segments.push({ start: source.length, position: positionAt(offset) });
      source += piece;
    };
    let done = 0;
    for (const match of node.value.matchAll(tag)) {
      const [whole, slash, typed, closed, selfClosing, unclosed2] = match;
      add(node.value.slice(done, match.index), done);
      done = match.index + whole.length;
      const isMarkup = whole !== "<" && !placeholders.has(node) && (isInline || isElement2(joinedOffset + match.index));
      const lower = typed?.toLowerCase() ?? "";
      const name = rawTextElements.has(lower) ? "video" : lower;
      const end = selfClosing && !voidElements.has(name) ? `</${name}>` : "";
      if (!isMarkup) add(whole.replaceAll("<", lessThan), match.index);
      else if (typed) add(`<${slash}${name}${closed ?? unclosed2}>${end}`, match.index);
    }
    add(node.value.slice(done) + (isInline ? "" : "\n"), done);
    joinedOffset += node.value.length + 1;
  });
  const positionOf = (node) => findSegment(segments, node.sourceCodeLocation?.startOffset ?? 0)?.position;
  const { defaultTreeAdapter, parseFragment } = parse5();
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: (element) => checkLimit("nesting", ++depth - 2, { position: positionOf(element) }),
    onItemPop: () => void depth--
  };
  const fragment = parseFragment(source, { treeAdapter, sourceCodeLocationInfo: true });
  return { nodes: fragment.childNodes, positionOf, markdownOf: (comment2) => children[Number(comment2.data)] };
}

// src/read/html/dom.ts
function isElement(node, ...names2) {
  return "tagName" in node && (names2.length === 0 || names2.includes(node.tagName));
}
function attribute(element, name) {
  const value = element.attrs.find((candidate) => candidate.name === name)?.value;
  return value === void 0 ? void 0 : restoreText(value).trim();
}
function findElement(node, name) {
  if (!isElement(node)) return void 0;
  if (node.tagName === name) return node;
  for (const child of node.childNodes) {
    const found = findElement(child, name);
    if (found) return found;
  }
  return void 0;
}
function anchorsOf(element, position) {
  const id = element.tagName === "a" && attribute(element, "name") || attribute(element, "id");
  return id ? [{ type: "anchor", id, position }] : [];
}

// src/read/html/table.ts
var longestSpan = 50;
function spanOf(cell, name) {
  return Math.min(longestSpan, Math.max(1, Number.parseInt(attribute(cell, name) ?? "", 10) || 1));
}
function cellContent(nodes) {
  const needsBlocks = nodes.some(
    (node) => !isPhrasing(node) && collect(node, "code", "table", "labelled", "heading", "blockquote").length > 0
  );
  return needsBlocks ? toBlocks(nodes) : toPhrasing(nodes);
}
function isHeader(cells, row) {
  const isBold = (cell) => cell.children.every((node) => node.type === "strong" || node.type === "anchor" || isBlank(node));
  return cells.every((cell) => cell.tagName === "th") || row.children.every(isBold);
}
function convertTable(table, convert2, positionOf) {
  const outside = [];
  const rows = [];
  const anchors = /* @__PURE__ */ new Map();
  const pending = [];
  const contentOf = (cell) => [
    ...convert2(cell.childNodes),
    ...anchors.get(cell) ?? []
  ];
  const read = (parent) => {
    for (const node of parent.childNodes) {
      if (isElement(node, "td", "th")) {
        rows.at(-1)?.push(node);
        anchors.set(node, [...pending.splice(0), ...anchorsOf(node, positionOf(node))]);
      } else if (!isElement(node, "thead", "tbody", "tfoot", "tr"))
        append(outside, toBlocks(convert2([node])));
      else {
        if (node.tagName === "tr") rows.push([]);
        append(pending, anchorsOf(node, positionOf(node)));
        read(node);
      }
    }
  };
  read(table);
  const filled = rows.filter((cells) => cells.length > 0);
  const [head = []] = filled;
  const isLayout = filled.every((cells) => cells.length === 1) || filled.length === 1 && !head.some((cell) => cell.tagName === "th");
  if (isLayout) return [...outside, ...filled.flat().flatMap((cell) => toBlocks(contentOf(cell)))];
  const coveredUntil = [];
  const children = filled.map((cells, rowIndex) => {
    const row = [];
    for (const cell of cells) {
      while (row.length < longestSpan && (coveredUntil[row.length] ?? 0) > rowIndex)
        row.push({ type: "tableCell", children: [] });
      for (let column = 0; column < spanOf(cell, "colspan"); column++)
        coveredUntil[row.length + column] = rowIndex + spanOf(cell, "rowspan");
      row.push({ type: "tableCell", children: cellContent(contentOf(cell)), position: positionOf(cell) });
    }
    return { type: "tableRow", children: row };
  });
  const align = head.map(
    (cell) => /^(left|right|center)$/.exec(attribute(cell, "align") ?? "")?.[0] ?? null
  );
  const header = children[0] && isHeader(head, children[0]) ? [] : [{ type: "tableRow", children: [] }];
  return [
    ...outside,
    { type: "table", position: positionOf(table), align, children: [...header, ...children] }
  ];
}

// src/read/html/convert.ts
var blockElements = new Set(
  "address article aside caption center dd dt figcaption figure footer header li main nav p section summary td th tr".split(
    " "
  )
);
function convertAll(nodes, converter) {
  return nodes.flatMap((node) => convert(node, converter));
}
function wrapRuns(nodes, wrap) {
  return mapRuns(nodes, (run) => run.every((node) => isBlank(node) || isMark(node)) ? run : wrap(run));
}
function toCode(run) {
  const links = run.filter((node) => node.type === "link");
  const [link] = links;
  const code2 = {
    type: "inlineCode",
    value: oneLine(textOf(run)),
    position: run[0]?.position
  };
  if (links.length > 1 || code2.value === "") return run;
  return [...run.filter(isMark), link ? { ...link, children: [code2] } : code2];
}
function convertPre(element, content) {
  const classes = attribute(findElement(element, "code") ?? element, "class") ?? "";
  const lang = attribute(element, "lang") ?? /\blang(?:uage)?-(\S+)/.exec(classes)?.[1];
  const value = content.map((node) => isPhrasing(node) ? textOf(node) : `
${textOf(node)}
`).join("");
  return [{ type: "code", lang, value: dedent(value.split("\n")).join("\n") }];
}
function rawContent(nodes, converter) {
  return nodes.flatMap(
    (node) => isElement(node) && node.tagName !== "br" ? rawContent(node.childNodes, converter) : convert(node, converter)
  );
}
function convertList(element, converter) {
  const items = [];
  for (const node of element.childNodes) {
    const blocks = toBlocks(convert(node, converter));
    const last = items.at(-1);
    if (last && !isElement(node, "li")) append(last.children, blocks);
    else if (blocks.length > 0) items.push(listItem(blocks));
  }
  const start2 = Number.parseInt(attribute(element, "start")?.slice(0, 9) ?? "", 10);
  return [
    { type: "list", ordered: element.tagName === "ol", start: start2 >= 0 ? start2 : 1, children: items }
  ];
}
function convertDefinitions(element, converter) {
  const entries = [];
  for (const node of element.childNodes) {
    const content = convert(node, converter);
    const last = entries.at(-1);
    const isTerm = isElement(node, "dt");
    const children = isTerm ? [{ type: "term", children: toPhrasing(content), position: converter.fragment.positionOf(node) }] : toBlocks(content);
    if (last && (!isTerm || last.children.at(-1)?.type === "term")) append(last.children, children);
    else entries.push({ type: "entry", form: "reference", children });
  }
  return entries;
}
function convertDetails(element, converter) {
  const summary = element.childNodes.find((node) => isElement(node, "summary"));
  const title = summary ? [
    ...convertAll(summary.childNodes, converter),
    ...anchorsOf(summary, converter.fragment.positionOf(summary))
  ] : [];
  const body = toBlocks(
    convertAll(
      element.childNodes.filter((node) => node !== summary),
      converter
    )
  );
  if (title.every(isBlank)) return body;
  const blocks = toBlocks(title);
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [...blocks, ...body];
  const details = labelled(first.children, [...rest, ...body], 0, converter.fragment.positionOf(element));
  details.children[0].data = { isSummary: true };
  return [details];
}
function convertVideo(element, converter) {
  const url = attribute(element, "src") ?? attribute(findElement(element, "source") ?? element, "src");
  const swallowed = convertAll(element.childNodes, converter).filter(
    (node) => !isPhrasing(node) && !element.sourceCodeLocation?.endTag
  );
  const video = {
    type: "image",
    url: url ?? "",
    alt: attribute(element, "title"),
    position: converter.fragment.positionOf(element),
    data: { origin: "html", isVideo: true }
  };
  return url ? [video, ...swallowed] : swallowed;
}
function markUnseenHeadings(blocks, div) {
  if (!div.sourceCodeLocation?.endTag) return blocks;
  for (const heading of blocks.flatMap((block) => collect(block, "heading")))
    heading.data = { ...heading.data, origin: "html" };
  return blocks;
}
function withLabel(element, content, position) {
  const label = attribute(element, "label") ?? attribute(element, "title");
  if (!label) return content;
  if (!content.every(isPhrasing)) return [labelled([text(label)], toBlocks(content), 0, position)];
  return attribute(element, "label") ? [text(`${label}: `), ...content] : content;
}
function pixelsOf(element) {
  const sizes = ["width", "height"].flatMap(
    (name) => /^\d+(?=(px;?)?$)/.exec(attribute(element, name) ?? "")?.map(Number).slice(0, 1) ?? []
  );
  return sizes.length > 0 ? Math.max(...sizes) : void 0;
}
function convertElement(element, converter) {
  const name = element.tagName;
  const position = converter.fragment.positionOf(element);
  const content = () => convertAll(element.childNodes, converter);
  if (/^h[1-6]$/.test(name)) {
    const children = toPhrasing(content());
    if (textOf(children).trim() === "") return toBlocks(children);
    const heading = {
      type: "heading",
      depth: Number(name[1]),
      children,
      position,
      data: { origin: "html" }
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
          data: {
            origin: "html",
            pixels: pixelsOf(element),
            isFloated: attribute(element, "align") === "right"
          }
        }
      ];
    case "video":
    case "audio":
      return convertVideo(element, converter);
    case "input":
      return attribute(element, "type") === "checkbox" ? [text(attribute(element, "checked") === void 0 ? "[ ]" : "[x]")] : [];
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
      return wrapRuns(
        content(),
        (children) => /^-?\d+$/.test(textOf(children)) ? [text("^"), ...children] : children
      );
    case "pre":
      return convertPre(element, rawContent(element.childNodes, converter)).map((node) => ({
        ...node,
        position
      }));
    case "blockquote":
      return [{ type: "blockquote", children: toBlocks(content()), position }];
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
function convert(node, converter) {
  const position = converter.fragment.positionOf(node);
  if (node.nodeName === "#text" && "value" in node) return [text(restoreText(node.value), position)];
  if (node.nodeName === "#comment" && "data" in node)
    return [converter.fragment.markdownOf(node) ?? []].flat();
  if (!isElement(node)) return [];
  const converted = convertElement(node, converter);
  const anchors = anchorsOf(node, position);
  if (anchors.length === 0) return converted;
  return [...converted.every(isPhrasing) ? anchors : toBlocks(anchors), ...converted];
}
function convertFragment(converter) {
  return convertAll(converter.fragment.nodes, converter);
}

// src/read/html/index.ts
function isCopied(node) {
  return node.type === "html" && !/<\/?(details|summary)\b/i.test(node.value);
}
function fitTo(parent, nodes) {
  if (!holdsPhrasing(parent)) return toBlocks(nodes);
  if (parent.type === "paragraph" || nodes.every(isPhrasing)) return nodes;
  return parent.type === "tableCell" ? cellContent(nodes) : toPhrasing(nodes);
}
function convertHtml(tree, { settings }, onHeading) {
  rewriteChildren(tree, (given, parent) => {
    const isInline = holdsPhrasing(parent);
    if (isInline) {
      for (const node of given) if (isForeign(node)) node.data = { ...node.data, isInline: true };
    }
    const children = isInline || settings.ignoreRawblocks ? given : given.map((node) => isCopied(node) ? { ...node, type: "verbatim" } : node);
    if (!children.some((node) => node.type === "html")) return isInline ? fitTo(parent, children) : children;
    return fitTo(
      parent,
      checkDepth(convertFragment({ fragment: parseSiblings(children, isInline), onHeading }))
    );
  });
  rewrite(
    tree,
    (node) => node.type === "paragraph" && !node.children.every(isPhrasing) ? toBlocks(node.children) : void 0
  );
}

// src/read/markdown/attributes.ts
var attribute2 = /\s*(?:([#.])([^\s{}="']+)|([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]*)))?)(?=\s|$)/y;
function parseAttributes(text2) {
  const attributes = { id: void 0, classes: [], values: /* @__PURE__ */ new Map() };
  const source = text2.trim();
  attribute2.lastIndex = 0;
  while (attribute2.lastIndex < source.length) {
    const match = attribute2.exec(source);
    if (!match) return void 0;
    const [, sigil, name = "", key = "", double, single, bare] = match;
    if (sigil === "#") attributes.id = name;
    else if (sigil === ".") attributes.classes.push(name);
    else attributes.values.set(key, double ?? single ?? bare ?? "");
  }
  return attributes;
}

// src/read/markdown/as-typed.ts
function sourceOf(node, source) {
  return source.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0);
}
function mendDirective(node, source) {
  const { position } = node;
  const typed = sourceOf(node, source);
  if (node.type !== "textDirective") return void 0;
  const label = /^:vim-(tag|ref)\[(.+)\]/s.exec(typed);
  if (!label) return node.name.startsWith("vim-") ? [text(typed, position)] : void 0;
  const name = (label[2] ?? "").trim().replace(/^`(.+)`$/, "$1").replace(/\\([[\]\\])/g, "$1");
  return [
    label[1] === "tag" ? { type: "vimTag", name, position } : { type: "helpLink", tag: name, position }
  ];
}
function mendAutolink(node, source) {
  const typed = sourceOf(node, source);
  return /^(\[|<?(\w+:\/\/|mailto:))/i.test(typed) || !typed ? void 0 : [text(typed, node.position)];
}
function mendSubscript(node, source) {
  const typed = sourceOf(node, source);
  const isInWord = /\w/.test(source[(node.position?.start.offset ?? 0) - 1] ?? "");
  return isInWord && /^~[^\s~]+~$/.test(typed) ? [text(typed, node.position)] : void 0;
}
function mendMath(node, source) {
  if (!source.startsWith("$$\n", node.position?.start.offset)) return void 0;
  const [first = "", ...rest] = sourceOf(node, source).split("\n");
  const lines = dedent(rest.map((line) => line.replace(/^(?: *>)+/, "")));
  return lines.at(-1)?.trim() === "$$" ? [{ type: "code", value: [first, ...lines].join("\n"), position: node.position }] : void 0;
}
function mendLeaf(node, source) {
  if (!source.startsWith("::", node.position?.start.offset)) return void 0;
  const [, name, list2 = ""] = /^::(api|include)\{(.*)\}$/.exec(sourceOf(node, source)) ?? [];
  if (!name) return void 0;
  const values = parseAttributes(list2)?.values;
  if (!values) throw failure(node, `the attributes of ::${name} must look like {file=path name="a b"}`, name);
  return [
    {
      type: "leafDirective",
      name,
      attributes: Object.fromEntries(values),
      children: [],
      position: node.position
    }
  ];
}
var typedBar = /\\?\||\\\\|&(?:#0*124|#x0*7c|vert|verbar);/gi;
function splitAtEscapedBars(node, source) {
  if (!/\|[^\s|]+\|/.test(node.value)) return void 0;
  const bars = (sourceOf(node, source).match(typedBar) ?? []).filter((bar2) => bar2 !== "\\\\").values();
  return replaceInText(
    node,
    /\|/g,
    (_, position) => (bars.next().value ?? "|") === "|" ? void 0 : [{ ...text("|", position), data: { isEscaped: true } }]
  );
}
function joinTexts(parent) {
  let before;
  parent.children = parent.children.filter((node) => {
    if (!isJoinable(node) || !isJoinable(before)) {
      before = node;
      return true;
    }
    before.value += node.value;
    if (before.position && node.position) before.position.end = node.position.end;
    return false;
  });
}
function keepAsTyped(tree, source) {
  rewrite(tree, (node) => {
    if (node.type === "text") {
      node.value = cleanText(node.value);
      return splitAtEscapedBars(node, source);
    }
    if (holdsPhrasing(node) && "children" in node) joinTexts(node);
    if (node.type === "inlineCode") node.value = showControls(node.value);
    if (node.type === "delete") return mendSubscript(node, source);
    if (node.type === "link") return mendAutolink(node, source);
    if (node.type === "paragraph") return mendMath(node, source) ?? mendLeaf(node, source);
    if (node.type === "textDirective" || node.type === "leafDirective") {
      node.data = { ...node.data, typed: sourceOf(node, source) };
      return mendDirective(node, source);
    }
    return void 0;
  });
}
function keysToText(tree) {
  const isElement2 = elementTest(
    collect(tree, "html").map((node) => node.value).join("\n")
  );
  let offset = 0;
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return void 0;
    const isMarkup = isElement2(offset + node.value.indexOf("<"));
    offset += node.value.length + 1;
    return isMarkup || !holdsPhrasing(parent) ? void 0 : [text(node.value, node.position)];
  });
}

// src/read/dialects/captions.ts
function readCaptions(tree) {
  rewriteChildren(tree, (children) => {
    if (!children.some((node) => node.type === "description")) return children;
    const result = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const [caption, more] = node.type === "description" ? node.children : [];
      const mayHaveTerm = before?.type === "description" || before?.type === "paragraph" && !/[\p{L}`)][.:!?]$/u.test(textOf(before).slice(-2));
      if (caption?.type !== "paragraph" || more) result.push(node);
      else if (before?.type === "table") result.splice(-1, 0, caption);
      else result.push(children[index + 1]?.type === "table" && !mayHaveTerm ? caption : node);
    }
    return result;
  });
}

// src/read/dialects/code-spans.ts
function mendCodeSpans(tree, source) {
  if (!/` [^\w\s`]{1,4} `|\\``/.test(source)) return;
  rewrite(tree, (node) => {
    if (node.type === "text" && sourceOf(node, source).includes("\\``"))
      return replaceInText(node, /(?<!`)`([^`\s]{0,40}`)`(?!`)/g, ([, value = ""], position) => [
        { type: "inlineCode", value, position }
      ]);
    const isSeparator = node.type === "inlineCode" && /^[^\w\s`]{1,4}$/.test(node.value) && sourceOf(node, source) === `\` ${node.value} \``;
    return isSeparator ? [{ ...node, value: ` ${node.value} ` }] : void 0;
  });
}

// src/read/dialects/inline-attributes.ts
function raw(format, node) {
  if (/^html5?$/.test(format)) return [{ type: "html", value: node.value, position: node.position }];
  if (format !== "vimdoc") return [];
  return [node.type === "code" ? { ...node, lang: format } : text(node.value, node.position)];
}
function anchorOf({ id }, at) {
  return id ? [{ type: "anchor", id, position: at.position }] : [];
}
function withAttributes(node, next) {
  const [braces = "", inner = ""] = /^\{([^{}\n]{1,300})\}/.exec(next.value) ?? [];
  const isLink = /^(link|image)/.test(node.type);
  const format = node.type === "inlineCode" ? /^=(\w+)$/.exec(inner)?.[1] : void 0;
  const attributes = (isLink ? new RegExp("^\\s*([.#]\\p{L}|[\\w-]+=)", "u") : new RegExp("^\\s*(\\.|#:?)\\p{L}", "u")).test(inner) ? parseAttributes(inner) : void 0;
  if (/^\.(no-)?note$/.test(inner) || !(format || attributes)) return void 0;
  next.value = next.value.slice(braces.length);
  return attributes ? [...anchorOf(attributes, node), node] : raw(format, node);
}
var spanEnd = new RegExp("\\]\\{(\\s*[.#]\\p{L}[^{}\\n]{0,300})\\}", "gu");
function readSpans(node, result) {
  let done = 0;
  for (const match of node.value.matchAll(spanEnd)) {
    const attributes = parseAttributes(match[1]);
    result.push(text(node.value.slice(done, match.index), node.position));
    done = match.index;
    const from = Math.max(0, result.length - 20);
    const at = from + result.slice(from).findLastIndex((each) => each.type === "text" && /[[\]]/.test(each.value));
    const opener2 = at >= from ? result[at] : void 0;
    if (!attributes || opener2?.type !== "text" || opener2.value.lastIndexOf("[") < opener2.value.lastIndexOf("]"))
      continue;
    const bracket = opener2.value.lastIndexOf("[");
    const content = [text(opener2.value.slice(bracket + 1), opener2.position), ...result.splice(at + 1)];
    opener2.value = opener2.value.slice(0, bracket);
    const key = [{ type: "inlineCode", value: textOf(content) }];
    append(result, [...anchorOf(attributes, node), ...attributes.classes.includes("kbd") ? key : content]);
    done += match[0].length;
  }
  result.push(done === 0 ? node : text(node.value.slice(done), node.position));
}
function readInlineAttributes(tree) {
  const isCandidate = (node) => node.type === "text" ? /^\{|\]\{/.test(node.value) : node.type === "code" && node.lang?.startsWith("{=") === true;
  rewriteChildren(tree, (children) => {
    if (!children.some(isCandidate)) return children;
    const result = [];
    for (const [index, node] of children.entries()) {
      const next = children[index + 1];
      const format = node.type === "code" ? /^\{=(\w+)\}$/.exec(node.lang ?? "")?.[1] : void 0;
      if (node.type === "text") readSpans(node, result);
      else if (node.type === "code" && format) append(result, raw(format, node));
      else
        append(
          result,
          next?.type === "text" && /^(link|image|inlineCode)/.test(node.type) && withAttributes(node, next) || [node]
        );
    }
    return mergeText(result).filter((node) => node.type !== "text" || node.value !== "");
  });
}

// src/read/dialects/line-blocks.ts
function without(pattern, [first, ...rest]) {
  return first?.type === "text" ? [text(first.value.replace(pattern, ""), first.position), ...rest] : [];
}
function startOf([first]) {
  return first?.type === "text" ? first.value : "";
}
var bar = /^\|( |$)/;
function toLineBlock(lines) {
  if (!lines.every((line) => bar.test(startOf(line)) && textOf(line).lastIndexOf("|") === 0))
    return void 0;
  return [paragraph(lines.flatMap((line) => [...without(bar, line), { type: "break" }]))];
}
var marker = /^(\(?)([a-zA-Z]|[ivx]{1,5}|[IVX]{1,5}|#)([.)]) +/;
var roman = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
var sequences = [[..."abcdefghijklmnopqrstuvwxyz"], roman].flatMap((names2) => [
  names2,
  names2.map((name) => name.toUpperCase())
]);
function toList(lines) {
  const marks = lines.map((line) => marker.exec(startOf(line)));
  const start2 = marks.findIndex((mark2) => /^[aAiI#]$/.test(mark2?.[2] ?? ""));
  const [, open, first, close] = marks[start2] ?? [];
  const names2 = sequences.find((sequence) => sequence[0] === first);
  const items = [];
  for (let index = start2; index >= 0 && index < lines.length; index++) {
    const [mark2, line, wanted] = [marks[index], lines[index], names2 ? names2[items.length] : "#"];
    if (mark2 && mark2[2] === wanted && mark2[3] === close)
      items.push({
        label: `${open}${names2 ? wanted : items.length + 1}${close} `,
        lines: [without(marker, line)]
      });
    else items.at(-1)?.lines.push(line);
  }
  if (items.length < 2) return void 0;
  const width = items.reduce((most, { label }) => Math.max(most, label.length), 0);
  const children = items.map(
    (item) => listItem([paragraph(joinLines(item.lines))], item.label.padEnd(width))
  );
  return [...start2 > 0 ? [paragraph(joinLines(lines.slice(0, start2)))] : [], list(children)];
}
function mayHaveLines({ children }) {
  return children.some((node) => node.type === "text" && /\n(\||\(?[b#iBI]i?I?[.)] )/.test(node.value));
}
function readLineBlocks(tree) {
  rewrite(tree, (node) => {
    if (node.type !== "paragraph" || !mayHaveLines(node)) return void 0;
    const lines = splitLines(node.children);
    return toLineBlock(lines) ?? toList(lines);
  });
}

// src/read/dialects/mdx.ts
var statement = /import (?:([\w{}*,\s]{1,500}?)\sfrom )?["']([^"'\n]+)["'];?\s*/gy;
var rawPath = /^!*raw-loader!(.+)$|^(.+)\?raw$/;
var shownFile = /<([A-Z]\w*)([^<>]{0,500})(?:>\s*\{(\w+)\}\s*<\/\1>|\/>)\s*/gy;
function allOf(typed, pattern) {
  const matches = [...typed.matchAll(pattern)];
  return matches.reduce((length, [whole]) => length + whole.length, 0) === typed.length ? matches : [];
}
function takeImports(tree, source) {
  const files = /* @__PURE__ */ new Map();
  const isMdx = /\.mdx$/i.test(tree.position?.path ?? "");
  tree.children = tree.children.filter((node) => {
    if (node.type !== "paragraph" || !source.startsWith("import ", node.position?.start.offset)) return true;
    const imports = allOf(sourceOf(node, source), statement);
    let isCode = isMdx;
    for (const [, names2 = "", path = ""] of imports.slice(0, 200)) {
      const [, loaded, file = loaded] = rawPath.exec(path) ?? [];
      if (file) files.set(names2, file);
      isCode ||= file !== void 0 || /^@(theme|site)\//.test(path);
      isCode ||= (names2.match(/\b[A-Z]\w+/g) ?? []).slice(0, 20).some((name) => source.includes(`<${name}`));
    }
    return imports.length === 0 || !isCode;
  });
  return files;
}
function includeOf([, , attributes = "", child], at, files) {
  const file = files.get(child ?? /\bcode=\{(\w+)\}/.exec(attributes)?.[1] ?? "");
  if (file === void 0) return [];
  const [language = "", title] = ["lang(?:uage)?", "title"].map(
    (name) => new RegExp(`\\b${name}=["']([^"']*)`).exec(attributes)?.[1]
  );
  const { position } = at;
  const include = {
    type: "leafDirective",
    name: "include",
    attributes: { file },
    children: [],
    position,
    data: { codeLanguage: language }
  };
  return [title ? labelled([text(title)], [include], 0, position) : include];
}
function readMdx(tree, source) {
  if (!source.includes("import ")) return;
  const files = takeImports(tree, source);
  if (files.size === 0) return;
  rewrite(tree, (node) => {
    if (node.type !== "paragraph" && node.type !== "html") return void 0;
    const blocks = allOf(sourceOf(node, source).trim(), shownFile).map(
      (match) => includeOf(match, node, files)
    );
    return blocks.length > 0 && blocks.every((block) => block.length > 0) ? blocks.flat() : void 0;
  });
}

// src/read/reader.ts
function parsePhrasing(line, at, reader) {
  if (!/[\\`*_~[<&]|:\/\//.test(line)) return line ? [text(line, at.position)] : [];
  const [heading] = reader.parse(`# ${line} #`, placeOf(at)).children;
  return heading?.type === "heading" ? heading.children : toPhrasing(heading ? [heading] : []);
}

// src/read/dialects/pipe-tables.ts
function alignmentOf(rule) {
  const [isLeft, isRight] = [rule.startsWith(":"), rule.endsWith(":")];
  return isRight ? isLeft ? "center" : "right" : isLeft ? "left" : null;
}
function splitRow(line) {
  const cells = [""];
  for (const [token2] of line.trim().replaceAll("\\\\|", "\\|").replace(/^\||(?<!\\)\|$/g, "").matchAll(/`[^`\s](?:[^`]*[^`\s])?`|\\.|[^`\\|]+|./g)) {
    if (token2 === "|") cells.push("");
    else cells[cells.length - 1] += token2.startsWith("`") ? token2.replaceAll("\\|", "|") : token2;
  }
  return cells.map((cell) => cell.trim());
}
function rowOf(cells, at, reader) {
  const children = cells.map(
    (cell) => ({ type: "tableCell", children: parsePhrasing(cell, at, reader) })
  );
  return { type: "tableRow", children, position: at.position };
}
function inColumns(cells, columns) {
  const end = Math.max(columns, cells.findLastIndex(Boolean) + 1);
  return [...cells.slice(0, columns - 1), cells.slice(columns - 1, end).join(" \\| ")];
}
var ruleCell = /^:?-+:?$/;
function mendParagraph(node, source, reader) {
  const typed = sourceOf(node, source);
  if (!/-[ :]*\||\|[ :]*-/.test(typed)) return void 0;
  const lines = typed.split("\n").map((line, index) => index > 0 ? line.replace(/^[ \t>]+/, "") : line);
  const rows = lines.map((line) => splitRow(/^[-:|+ ]+$/.test(line) ? line.replaceAll("+", "|") : line));
  const ruleAt = rows.findIndex(
    (cells, index) => index > 0 && lines[index]?.includes("|") && cells.every((cell) => ruleCell.test(cell))
  );
  const [header, rule] = [rows[ruleAt - 1], rows[ruleAt]];
  if (!header || !rule || !lines[ruleAt - 1]?.includes("|")) return void 0;
  const place = placeOf(node);
  if (header.length !== rule.length) {
    const reason = `this table has ${header.length} columns and its rule has ${rule.length}, so GitHub shows it as prose`;
    reader.warn({ ...place, line: place.line + ruleAt }, reason, "table");
  }
  const children = [header, ...rows.slice(ruleAt + 1)].map(
    (cells) => rowOf(inColumns(cells, Math.max(header.length, rule.length)), node, reader)
  );
  const before = reader.parse(lines.slice(0, ruleAt - 1).join("\n"), place).children;
  return [...before, { type: "table", align: rule.map(alignmentOf), children, position: node.position }];
}
function mendPipeTables(tree, source, reader) {
  if (!source.includes("|")) return;
  rewrite(tree, (node, parent) => {
    if (node.type === "paragraph" && node.position?.start.line !== node.position?.end.line)
      return mendParagraph(node, source, reader);
    const columns = parent.type === "table" && parent.align?.length || 0;
    if (node.type !== "tableRow" || columns === 0 || !node.position) return void 0;
    const typed = sourceOf(node, source);
    if (node.children.length <= columns && !typed.includes("\\\\|")) return void 0;
    return [rowOf(inColumns(splitRow(typed), columns), node, reader)];
  });
}

// src/read/dialects/text-tables.ts
var gridBorder = /^ {0,3}\+(?::?[-=]+:?\+)+$/;
var columnRule = /^ {0,3}-{2,}(?: +-{2,})+$/;
var fullRule = /^ {0,3}-{5,}$/;
function cut(line, starts) {
  const pieces = [""];
  let column = 0;
  for (const character of line) {
    while (column >= (starts[pieces.length] ?? Number.POSITIVE_INFINITY)) pieces.push("");
    pieces[pieces.length - 1] += character;
    column += widthOf(character);
  }
  return pieces;
}
function cellsOf(lines) {
  const cells = [];
  for (const pieces of lines)
    for (const [column, piece] of pieces.entries()) {
      cells[column] ??= [];
      cells[column].push(piece.trimEnd());
    }
  return cells;
}
function readGrid(lines, start2) {
  const top = lines[start2];
  const starts = [...top.slice(0, -1).matchAll(/\+/g)].map((match) => match.index);
  const rows = [];
  let [ruled, hasHeader, row, end] = [top, false, [], start2 + 1];
  for (; /^ {0,3}[+|]/.test(lines[end] ?? ""); end++) {
    const line = lines[end];
    if (gridBorder.test(line)) {
      if (line.includes("=") && rows.length === 0) [hasHeader, ruled] = [true, line];
      rows.push(cellsOf(row));
      row = [];
      continue;
    }
    const pieces = [];
    for (const piece of cut(line.replace(/[|+]$/, ""), starts)) {
      const isOwn = pieces.length === 0 || /^[|+]/.test(piece);
      if (!isOwn) pieces[pieces.findLastIndex(Boolean)] += piece;
      pieces.push(isOwn ? piece.replace(/^ *[|+](-+$)?/, "") || " " : "");
    }
    row.push(pieces);
  }
  if (rows.length === 0 || row.length > 0) return void 0;
  const align = ruled.trim().slice(1, -1).split("+").map(alignmentOf);
  return { length: end - start2, rows: hasHeader ? rows : [[], ...rows], align };
}
function alignmentUnder(piece, dashes) {
  if (!piece.startsWith(" ") || piece.trim() === "") return null;
  return widthOf(piece.trimEnd()) >= dashes ? "right" : "center";
}
function readRuled(lines, start2) {
  const isRule = (index) => fullRule.test(lines[index] ?? "") || columnRule.test(lines[index] ?? "");
  const isFramed = isRule(start2);
  let ruleAt = start2;
  while (lines[ruleAt] && !columnRule.test(lines[ruleAt]) && ruleAt < start2 + (isFramed ? 6 : 1))
    ruleAt++;
  const rule = lines[ruleAt] ?? "";
  if (!columnRule.test(rule) || !lines[ruleAt + 1]) return void 0;
  let end = ruleAt + 1;
  while (end < lines.length && !isRule(end) && (isFramed || lines[end])) end++;
  if (isFramed && (!isRule(end) || !lines[end - 1] || lines[end + 1])) return void 0;
  const dashes = [...rule.matchAll(/-+/g)];
  const starts = dashes.map((match) => match.index);
  const rowOf2 = (text2) => cellsOf(text2.map((line) => cut(line, starts).map((piece) => piece.trim())));
  const header = lines.slice(isFramed ? start2 + 1 : start2, ruleAt);
  const body = lines.slice(ruleAt + 1, end);
  const isMultiline = fullRule.test(lines[start2]) || body.includes("");
  const rows = isMultiline ? body.join("\n").split(/\n\n+/).map((row) => row.split("\n")) : body.map((line) => [line]);
  const guide = cut(header[0] ?? body[0], starts);
  const align = dashes.map(
    (match, column) => alignmentUnder((guide[column] ?? "").slice(column === 0 ? match.index : 0), match[0].length)
  );
  return { length: end - start2 + (isRule(end) ? 1 : 0), rows: [header, ...rows].map(rowOf2), align };
}
function readTextTables(tree, source, reader) {
  if (!/^ {0,3}(\+:?[-=]|--+ +--)/m.test(source)) return;
  const lines = source.split("\n").map((line) => line.trimEnd());
  const firstLine = tree.position?.start.line ?? 1;
  const startOf2 = (node) => (node?.position?.start.line ?? Number.POSITIVE_INFINITY) - firstLine;
  const result = [];
  for (let index = 0; index < tree.children.length; index++) {
    const node = tree.children[index];
    const start2 = startOf2(node);
    const mayStart = (node.type === "paragraph" || node.type === "thematicBreak" || node.type === "heading") && /^(#|$)/.test(lines[start2 - 1] ?? "") && !lines[start2]?.startsWith("#");
    const drawn = mayStart ? (gridBorder.test(lines[start2] ?? "") ? readGrid : readRuled)(lines, start2) : void 0;
    let last = index;
    while (drawn && startOf2(tree.children[last + 1]) < start2 + drawn.length) last++;
    const endsWithIt = drawn && (tree.children[last]?.position?.end.line ?? 0) - firstLine <= start2 + drawn.length;
    if (!drawn || !endsWithIt) {
      result.push(node);
      continue;
    }
    const cellOf = (text2) => {
      const markdown = dedent(text2).join("\n").trim();
      const content = text2.some((line, row) => row > 0 && line) ? cellContent(reader.parse(markdown, placeOf(node)).children) : parsePhrasing(markdown, node, reader);
      return { type: "tableCell", children: content };
    };
    const children = drawn.rows.map((cells) => ({ type: "tableRow", children: cells.map(cellOf) }));
    result.push({ type: "table", align: drawn.align, children, position: node.position });
    index = last;
  }
  tree.children = result;
}

// src/read/dialects/title-block.ts
var titleBlock = /^(?:%(?: .*[^.\s])? *(?:\n {2,}\S.*)*(?:\n|$)){1,3}$/;
function dropTitleBlock(tree, source) {
  const [first] = tree.children;
  const start2 = first?.type === "paragraph" ? first.position?.start : void 0;
  if (first && start2?.offset === 0 && start2.line === 1 && source.startsWith("% ") && titleBlock.test(sourceOf(first, source)))
    tree.children.shift();
}

// src/read/dialects/vitepress.ts
var mark = /[ \t]?\[!code (\+\+|--|focus|highlight|hl|error|warning|word:[^\]\n]{1,100}?)(?::\d+)?\]/g;
var emptyComment = /(?:^|[ \t])(?:--|\/\/|#|"|;+|<!--\s*-->|\/\*\s*\*\/)\s*$/;
var words = {
  "++": " added",
  "--": " removed",
  error: " error",
  warning: " warning"
};
function withoutMarks(line) {
  if (!line.includes("[!code ")) return [line];
  const plain = line.replace(mark, (_, kind) => words[kind] ?? "");
  if (plain === line) return [line];
  const rest = plain.replace(emptyComment, "").trimEnd();
  return rest === "" ? [] : [rest];
}
function dropVitepressMarks(tree, source) {
  if (!/\[!code |\[\[_?toc_?\]\]/i.test(source)) return;
  rewrite(tree, (node) => {
    if (node.type === "code") node.value = node.value.split("\n").flatMap(withoutMarks).join("\n");
    return node.type === "paragraph" && /^\[\[_?toc_?\]\]$/i.test(sourceOf(node, source).trim()) ? [] : void 0;
  });
}

// src/read/dialects/index.ts
function readDialects(tree, reader) {
  const source = tree.data?.source;
  if (source === void 0) return;
  delete tree.data;
  dropTitleBlock(tree, source);
  readMdx(tree, source);
  dropVitepressMarks(tree, source);
  readTextTables(tree, source, reader);
  mendCodeSpans(tree, source);
  mendPipeTables(tree, source, reader);
  readCaptions(tree);
  readLineBlocks(tree);
  if (source.includes("}")) readInlineAttributes(tree);
}

// src/read/markdown/definitions.ts
import { normalizeIdentifier } from "micromark-util-normalize-identifier";

// src/read/markdown/construct.ts
function matchAt(pattern, source, offset) {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}
function guarded(construct, allows) {
  return {
    ...construct,
    name: `guarded-${construct.name}`,
    tokenize(effects, ok, nok) {
      return (code2) => allows(this.now().offset) ? construct.tokenize.call(this, effects, ok, nok)(code2) : nok(code2);
    }
  };
}
function literal(type, pattern, source) {
  return {
    tokenize(effects, ok, nok) {
      let end = 0;
      const inside = (code2) => {
        if (this.now().offset >= end && code2 !== -1) {
          effects.exit(type);
          return ok(code2);
        }
        if (code2 === null) return nok(code2);
        effects.consume(code2);
        return inside;
      };
      return (code2) => {
        const { offset } = this.now();
        const match = matchAt(pattern, source, offset);
        if (!match) return nok(code2);
        end = offset + match[0].length;
        effects.enter(type);
        return inside(code2);
      };
    }
  };
}
function watcher(look) {
  return {
    tokenize(_effects, _ok, nok) {
      look(this);
      return nok;
    }
  };
}

// src/read/markdown/definitions.ts
function guessDefined(source) {
  return new Set(
    [...source.matchAll(/^[ \t>]{0,40}\[([^[\]\n]{1,999})\]:/gm)].map(
      (match) => normalizeIdentifier(match[1])
    )
  );
}
function namesIn(tree) {
  const [defined, used] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  walk(tree, (node) => {
    if (!("identifier" in node)) return;
    const name = (node.type.startsWith("footnote") ? "^" : "") + normalizeIdentifier(node.identifier);
    (node.type === "definition" || node.type === "footnoteDefinition" ? defined : used).add(name);
  });
  return { defined, used };
}
function labelsIn(text2) {
  return (text2.match(/(?<=\[)(?:[^[\]\\]|\\.){1,999}(?=\])/gs) ?? []).flatMap(
    (label) => (label.includes("\n") ? [label, label.replace(/\n[ \t>]*/g, " ")] : [label]).map(normalizeIdentifier)
  );
}
function declaring(defined, text2) {
  const names2 = [...new Set(labelsIn(text2))].filter((name) => defined.has(name));
  if (names2.length === 0) return [];
  const declare = watcher(({ parser }) => {
    const footnotes = parser;
    footnotes.gfmFootnotes ??= [];
    for (const name of names2.splice(0))
      if (name.startsWith("^")) footnotes.gfmFootnotes.push(name.slice(1));
      else parser.defined.push(name);
  });
  return [{ text: { 33: declare, 91: declare } }];
}

// src/read/passes/help-lines.ts
var starred = /(?:(?:^|[ \t]+)\*[^\s*|]+\*)+[ \t]*$/;
function marginTags(line) {
  const match = line.length < 500 && line.trimEnd().endsWith("*") ? starred.exec(line) : null;
  const isAtMargin = match && (match[0].includes("	") || match[0].startsWith("  ") && line.trimEnd().length > 30);
  return isAtMargin ? {
    names: match[0].trim().split(/\s+/).map((word) => word.slice(1, -1)),
    rest: line.slice(0, match.index)
  } : void 0;
}
function fenceTracker() {
  let open;
  return (line) => {
    const marks = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    const wasOpen = open !== void 0;
    if (marks && (!open || marks.startsWith(open))) open = open ? void 0 : marks;
    return wasOpen || open !== void 0;
  };
}
function readHelpLines(lines, parse) {
  const isFenced = fenceTracker();
  const split = lines.map((line) => {
    const tags = isFenced(line) ? null : marginTags(line);
    const text2 = tags?.rest ?? line;
    return { text: text2, names: tags?.names ?? [], isHeading: tags !== null && /\S ~$/.test(text2.trimEnd()) };
  });
  const texts = [split[0]?.text.trimStart() ?? "", ...dedent(split.slice(1).map(({ text: text2 }) => text2))];
  const starts = split.flatMap(
    (line, index) => index === 0 || line.names.length > 0 || line.isHeading || split[index - 1]?.isHeading ? index : []
  );
  return starts.flatMap((start2, index) => {
    const { names: names2 = [], isHeading } = split[start2] ?? {};
    const markdown = texts.slice(start2, starts[index + 1]).join("\n");
    const blocks = parse(isHeading ? `# ${markdown.trim().slice(0, -2)}` : markdown, start2);
    const [first] = blocks;
    const marks = names2.map(optionalTag);
    if (isHeading && first?.type === "heading")
      return [labelled([...first.children, ...marks], [], 0, first.position)];
    return marks.length > 0 ? startingWith(marks, blocks) : blocks;
  });
}

// src/read/passes/html-tails.ts
var markdownStarts = [
  // A `:::` line.
  /[ \t]*:{3}/,
  // A list right below a summary.
  /(?<=<\/summary>[ \t]*\n)[ \t]*(?:[-*+]|\d+\.) /,
  // A tab in VitePress.
  /== /
];
var comment = /<!--(?:-?>|(?<text>[\s\S]*?)(?<closer>-->|$(?![\s\S])))/;
var code = /<(?<element>pre|script|style)\b[\s\S]*?(?:<\/\k<element>>|$(?![\s\S]))/;
var start = `^(?<start>${markdownStarts.map((pattern) => pattern.source).join("|")})`;
var boundary = new RegExp(`${comment.source}|${code.source}|${start}`, "gim");
var mayBeCut = /<!--|\n(?![ \t]*<)/;
function splitHtml(node, isBlock) {
  const pieces = [];
  const positionAt = positionsIn(node);
  let kind = isBlock && /^\s*<!--/.test(node.value) ? "markdown" : "html";
  let done = 0;
  const cutAt = (end) => {
    if (end > done) pieces.push({ kind, value: node.value.slice(done, end), position: positionAt(done) });
    done = end;
  };
  for (const match of mayBeCut.test(node.value) ? node.value.matchAll(boundary) : []) {
    const { text: text2 = "", closer, element, start: start2 } = match.groups ?? {};
    if (element || start2 && (!isBlock || match.index === 0)) continue;
    cutAt(match.index);
    if (start2) kind = "markdown";
    else {
      pieces.push({
        kind: closer === "" ? "unclosed comment" : "comment",
        value: text2,
        position: positionAt(done)
      });
      done += match[0].length;
    }
  }
  cutAt(node.value.length);
  return pieces;
}

// src/read/passes/comments.ts
function readPiece({ kind, value, position }, isBlock, reader, depth) {
  if (kind === "html") return [{ type: "html", value, position }];
  if (kind === "markdown")
    return value.trim() ? readPart(value.replace(/^[ \t]+/, ""), placeOf({ position }), reader, depth) : [];
  if (kind === "unclosed comment")
    reader.warn({ position }, 'this comment has no "-->", so it hides all that follows', "unclosed-comment");
  const comment2 = { type: "comment", value, position };
  return readIncludeComment(comment2, isBlock, reader, depth) ?? [comment2];
}
function readPart(markdown, origin, reader, depth) {
  const tree = reader.parse(markdown, origin);
  readAll(tree, reader, depth + 1);
  return tree.children;
}
function readIncludeComment(node, isBlock, reader, depth) {
  const keyword = /^\s*panvimdoc-include-comment(?:[ \t]+|(?=\n|$))/.exec(node.value)?.[0];
  if (keyword === void 0) return void 0;
  if (reader.isForGithub) return [];
  const lines = node.value.slice(keyword.trimEnd().length).split("\n");
  const start2 = placeOf({ position: positionsIn({ ...node, value: `<!--${keyword}` })(keyword.length + 4) });
  const blocks = readHelpLines(
    lines,
    (markdown, line) => readPart(markdown, line === 0 ? start2 : { ...start2, line: start2.line + line, column: 1 }, reader, depth)
  );
  for (const heading of collect({ type: "root", children: blocks }, "heading"))
    heading.data = { ...heading.data, isHidden: true };
  const [only] = blocks;
  const nodes = !isBlock && blocks.length === 1 && only?.type === "paragraph" ? only.children : blocks;
  if (nodes[0]) nodes[0].data = { ...nodes[0].data, startsHelpOnly: true };
  return nodes;
}
function readAll(tree, reader, depth) {
  checkLimit("nesting", depth * 10, tree);
  readDialects(tree, reader);
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return void 0;
    const isBlock = !holdsPhrasing(parent);
    return splitHtml(node, isBlock).flatMap((piece) => readPiece(piece, isBlock, reader, depth));
  });
}
function readComments(tree, reader) {
  let defined;
  const parse = (markdown, origin) => {
    defined ??= namesIn(tree).defined;
    return reader.parse(markdown, origin, defined);
  };
  readAll(tree, { ...reader, parse }, 0);
}

// src/read/passes/references.ts
function resolveReferences(tree, outer) {
  const found = collect(tree, "definition", "linkReference", "imageReference");
  const definitions = new Map(
    found.reverse().flatMap((node) => node.type === "definition" ? [[node.identifier.toLowerCase(), node.url]] : [])
  );
  if (found.length === 0) return definitions;
  const spend = outputCounter();
  rewrite(tree, (node) => {
    if (node.type === "definition") return [];
    if (node.type !== "linkReference" && node.type !== "imageReference") return void 0;
    const { position } = node;
    const name = node.identifier.toLowerCase();
    const url = definitions.get(name) ?? outer?.get(name) ?? "";
    spend(url.length, node);
    return [
      node.type === "linkReference" ? { type: "link", url, children: node.children, position } : { type: "image", url, alt: node.alt, position }
    ];
  });
  return definitions;
}

// src/read/passes/alerts.ts
var marker2 = /^\s*\[!([a-z]+)\][-+:]?[ \t]*/i;
var boldMarker = /^(note|tip|important|warning|caution)$/i;
function takeKind(node) {
  const [first, second] = node.children;
  if (first?.type === "text") {
    const kind2 = marker2.exec(first.value)?.[1];
    first.value = first.value.replace(marker2, "");
    return kind2;
  }
  const isAlone = !second || second.type === "break" || second.type === "text" && second.value.startsWith("\n");
  const bold = first?.type === "strong" ? textOf(first) : "";
  const kind = marker2.exec(bold)?.[0] === bold ? marker2.exec(bold)?.[1] : isAlone ? boldMarker.exec(bold)?.[1] : void 0;
  if (kind) node.children.shift();
  return kind;
}
function toAlert(node) {
  const [first] = node.children;
  const kind = first?.type === "paragraph" ? takeKind(first) : void 0;
  return kind ? [labelled([text(kind.toUpperCase())], node.children, 2, node.position)] : void 0;
}
function readAlerts(tree) {
  rewrite(tree, (node) => node.type === "blockquote" ? toAlert(node) : void 0);
}

// src/read/passes/attributes.ts
var attributeBlock = new RegExp("\\{(\\s*(?:doc=|#:?\\p{L}|\\.\\p{L})[^{}]*|(?<= \\{)-(?: [#.][^{}]*)?)\\}\\s*$", "u");
function readTrailingAttributes(node) {
  const last = node.children.findLast((child) => !isMark(child) && !isBlank(child));
  const match = last?.type === "text" && last.value.includes("{") ? attributeBlock.exec(last.value) : null;
  const attributes = match && (node.type === "heading" || !match[1]?.startsWith("-")) && parseAttributes(match[1] ?? "");
  if (last?.type !== "text" || !match || !attributes) return;
  last.value = last.value.slice(0, match.index).trimEnd();
  const name = attributes.values.get("doc");
  if (name) node.children.push({ type: "vimTag", name, position: node.position });
  const anchors = [...node.data?.anchors ?? [], ...attributes.id ? [attributes.id] : []];
  node.data = { ...node.data, anchors, id: attributes.id, hasDocName: Boolean(name) };
  const isUnnumbered = attributes.values.has("-") || attributes.classes.includes("unnumbered");
  if (isUnnumbered && node.type === "heading") node.data = { ...node.data, isUnnumbered };
}
function readAttributes(tree) {
  rewriteChildren(tree, (given, parent) => {
    const children = mergeText(given);
    children.forEach((node, index) => {
      const next = children[index + 1];
      const mark2 = node.type === "link" && next?.type === "text" ? /^\{\.(no-)?note\}/.exec(next.value) : null;
      if (!mark2 || next?.type !== "text") return;
      node.data = { ...node.data, note: !mark2[1] };
      next.value = next.value.slice(mark2[0].length);
    });
    if (parent.type !== "heading" && parent.type !== "term") return children;
    parent.children = children;
    readTrailingAttributes(parent);
    return parent.children;
  });
}

// src/read/markdown/colon-fence.ts
var depthChange = { open: 1, close: -1, whole: 0 };
function parseFence(line) {
  const inner = line.replace(/^:+\s*/, "");
  const closers2 = /(?<!:):{3,}$/.exec(inner)?.[0] ?? "";
  const content = inner.slice(0, inner.length - closers2.length).trim();
  if (content === "") return { kind: "close", name: "", title: "", attributes: void 0 };
  const braces = /\{([^{}]*)\}$/.exec(content);
  const parsed = braces ? parseAttributes(braces[1] ?? "") : void 0;
  const attributes = braces && (/[#.=]/.test(braces[0]) || !/\s/.test(content)) ? parsed : void 0;
  const head = attributes ? content.slice(0, braces?.index).trim() : content;
  const [, typedName = "", rest = ""] = /^([\p{L}\p{N}_-]*)\s*(.*)$/su.exec(head) ?? [];
  const label = /^\[(.*)\]$/s.exec(rest)?.[1];
  const name = (typedName || attributes?.classes[0] || attributes?.values.keys().next().value || "").toLowerCase();
  const named = name === "api" ? void 0 : attributes?.values.get("name");
  const title = label ?? (rest || attributes?.values.get("title") || named || "");
  return { kind: closers2 && rest && label === void 0 ? "whole" : "open", name, title, attributes };
}

// src/read/passes/colon-blocks.ts
var layoutNames = /* @__PURE__ */ new Set([
  "",
  "center",
  "code-group",
  "column",
  "columns",
  "div",
  "left",
  "markdown-only",
  "raw",
  "right",
  "tabs",
  "v-pre",
  "vimdoc-only"
]);
function labelTabs(children) {
  const result = [];
  let body = result;
  for (const node of children) {
    if (node.type !== "paragraph") {
      body.push(node);
      continue;
    }
    let lines = [];
    const endParagraph = () => {
      if (lines.length > 0) body.push(paragraph(joinLines(lines)));
      lines = [];
    };
    for (const line of splitLines(node.children)) {
      const [first, ...rest] = line;
      const name = first?.type === "text" ? /^={2,} (.*)/.exec(first.value)?.[1] : void 0;
      if (name === void 0) {
        lines.push(line);
        continue;
      }
      endParagraph();
      const tab = labelled([text(name), ...rest], [], 0, first?.position);
      result.push(tab);
      body = tab.children;
    }
    endParagraph();
  }
  return result;
}
function labelCode(children) {
  return children.map((node) => {
    const name = node.type === "code" ? /\[(.+)\]/.exec(node.meta ?? "")?.[1] : void 0;
    return name ? labelled([text(name)], [node], 0, node.position) : node;
  });
}
function toBlock({ node, fence, children }, reader) {
  const { name, attributes } = fence;
  const { position } = node;
  if (name === "api" || name === "include") {
    const values = Object.fromEntries(attributes?.values ?? []);
    return [{ type: "containerDirective", name, attributes: values, children, position }];
  }
  const title = parsePhrasing(fence.title, node, reader);
  const [heading, body] = fence.kind === "whole" ? [[], [paragraph(title)]] : [title, children];
  const marks = attributes?.id ? [{ type: "anchor", id: attributes.id, position, data: { isAlwaysTagged: true } }] : [];
  if (layoutNames.has(name)) {
    const lead = name === "tabs" ? marks : [...marks, ...heading];
    const content = name === "tabs" ? labelTabs(body) : name === "code-group" ? labelCode(body) : body;
    return [...lead.length > 0 ? [paragraph(lead)] : [], ...content];
  }
  if (name === "details")
    return [labelled([...marks, ...heading.length > 0 ? heading : [text("Details")]], body, 0, position)];
  const kind = name.replaceAll("-", " ").toUpperCase();
  const isNamedTwice = textOf(heading).toUpperCase() === kind;
  const label = heading.length === 0 || isNamedTwice ? [text(kind)] : [text(`${kind}: `), ...heading];
  return [labelled([...marks, ...label], body, 2, position)];
}
function isCloser(node) {
  return node?.type === "colonFence" && parseFence(node.value).kind === "close";
}
function takeNestedCloser(node) {
  if (!("children" in node)) return false;
  const last = node.children.at(-1);
  if (!isCloser(last)) return last !== void 0 && takeNestedCloser(last);
  node.children.pop();
  return true;
}
function pairFences(children, reader) {
  const result = [];
  const open = [];
  const current = () => open.at(-1)?.children ?? result;
  const close = () => {
    const block = open.pop();
    if (block) append(current(), toBlock(block, reader));
  };
  for (const node of children) {
    const fence = node.type === "colonFence" ? parseFence(node.value) : void 0;
    if (node.type === "colonFence" && fence && fence.kind !== "close") {
      checkLimit("nesting", open.push({ node, fence, children: [] }), node);
      if (fence.kind === "whole") close();
    } else if (fence && open.length > 0) {
      close();
    } else {
      current().push(node);
      while (open.length > 0 && takeNestedCloser(node)) close();
    }
  }
  for (const { node } of open) reader.warn(node, 'this block has no closing ":::"', "unpaired-fence");
  while (open.length > 0) close();
  return result;
}
function readColonBlocks(tree, reader) {
  let hasFences = false;
  rewriteChildren(tree, (children) => {
    if (!children.some((node) => node.type === "colonFence")) return children;
    hasFences = true;
    return checkDepth(pairFences(children, reader));
  });
  if (!hasFences) return;
  rewrite(tree, (node) => {
    if (node.type !== "colonFence") return void 0;
    if (node.value.length > 6) return [paragraph([text(node.value, node.position)])];
    reader.warn(node, 'this ":::" closes nothing', "unpaired-fence");
    return [];
  });
}

// src/read/passes/definition-lists.ts
function toTerm(line) {
  return { type: "term", children: line, position: line[0]?.position };
}
function endsSentence(line) {
  return /[\p{L}`)][.:]$/u.test(textOf(line).trim());
}
function takeTerms(node) {
  const lines = splitLines(node.children);
  const start2 = lines.slice(0, -1).findLastIndex(endsSentence) + 1;
  const terms = lines.slice(start2);
  if (terms.length > 1 && terms.some((line) => textOf(line).length > 40)) return [];
  node.children = joinLines(lines.slice(0, start2));
  return terms.map(toTerm);
}
function takeLazyTerm(entry, next) {
  const last = entry.children.at(-1);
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
function asText({ children, position }) {
  return startingWith([text(": ", position)], children);
}
function addDescription(result, node) {
  const marks = result.length > 1 && isMarksOnly(result.at(-1)) ? result.pop().children : [];
  const before = result.at(-1);
  const terms = before?.type === "paragraph" ? takeTerms(before) : before?.type === "entry" ? takeLazyTerm(before, node) : [];
  if (terms.length > 0) {
    if (before?.type === "paragraph" && before.children.length === 0) result.pop();
    terms.at(-1)?.children.push(...marks);
    result.push({
      type: "entry",
      form: "mapping",
      children: [...terms, ...node.children],
      position: terms[0]?.position
    });
    return;
  }
  const blocks = marks.length > 0 ? [paragraph(marks)] : [];
  if (before?.type === "entry") append(before.children, [...blocks, ...node.children]);
  else append(result, [...blocks, ...asText(node)]);
}
function continuesItem(before, node) {
  if (before?.type !== "paragraph" || before.position?.end.line !== (node.position?.start.line ?? 0) - 1)
    return false;
  const words2 = before.children.flatMap(
    (child) => child.type === "text" ? child.value.match(/\S+/g) ?? [] : []
  );
  return words2.length > 2 || before.children.some((child) => child.type === "link");
}
function joinDefinitions(tree) {
  rewriteChildren(tree, (children, parent) => {
    if (!children.some((node) => node.type === "description")) return children;
    const result = [];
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

// src/read/passes/heading-anchors.ts
function textOnGithub(node) {
  if (node.type === "text") return node.value.replace(/<\/?[A-Za-z][\w-]*(?:\s[^<>]*)?>/g, "");
  return "children" in node ? node.children.map(textOnGithub).join("") : textOf(node);
}
function anchorHeadings(tree) {
  const anchorOf2 = anchorMaker();
  const addAnchor = (heading) => {
    const text2 = textOnGithub(heading);
    heading.data = { ...heading.data, anchors: [anchorOf2(text2)] };
    if (text2 !== text2.trim()) heading.data.trimmedAnchor = slug(text2.trim());
    if (collect(heading, "comment").length > 0) heading.data.hasComment = true;
  };
  for (const heading of collect(tree, "heading")) if (!heading.data?.isHidden) addAnchor(heading);
  return addAnchor;
}
var idAttribute = /<[A-Za-z][^<>]{0,500}?\s(?:id|name)\s*=\s*["']?([^\s"'<>]+)/g;
function webAnchorsOf(tree) {
  return collect(tree, "heading", "html").flatMap(
    (node) => node.type === "heading" ? [node.data?.anchors ?? [], node.data?.trimmedAnchor ?? []].flat() : Array.from(node.value.matchAll(idAttribute), ([, id = ""]) => id)
  ).map(anchorKey);
}

// src/tree/code.ts
var languageNames = /* @__PURE__ */ new Map([
  ["c++", "cpp"],
  ["c#", "cs"],
  ["f#", "fsharp"],
  ["objective-c", "objc"],
  ["viml", "vim"],
  ["vimscript", "vim"]
]);
function languageOf(node) {
  const info = node.lang?.startsWith("{#") ? /(?<!\S)\.(\S+)/.exec(node.meta ?? "")?.[1] ?? "" : node.lang ?? "";
  const typed = /^(?:\{\.?)?([^\s{}[,:]*)/.exec(info)?.[1]?.toLowerCase() ?? "";
  const name = languageNames.get(typed) ?? typed;
  return /^[a-z0-9]+$/.test(name) ? name : "";
}
function isRawVimdoc(node) {
  return languageOf(node) === "vimdoc";
}
function lineOfCode({ position, lang, data }, index) {
  return data?.sourceLines?.[index] ?? (position?.start.line ?? 1) + index + (lang ? 1 : 0);
}

// src/read/passes/stand-ins.ts
function withAnchors(block, ids) {
  const [line = block] = block.type === "labelled" ? block.children : [];
  const [typed] = block.type === "code" && isRawVimdoc(block) ? scanTags(block.value) : [];
  const anchors = ids.map(
    (id) => ({
      type: "anchor",
      id,
      position: block.position,
      data: { isStandIn: true, leadsTo: typed?.name }
    })
  );
  if (line.type !== "label" && line.type !== "heading" && line.type !== "paragraph")
    return [paragraph(anchors), block];
  line.children.push(...anchors);
  return [block];
}
function linkStandIns(all, kept) {
  const isKept = new Set(kept);
  const anchors = /* @__PURE__ */ new Map();
  const blocks = all.filter(({ type }) => type !== "comment" && type !== "colonFence");
  blocks.forEach((node, index) => {
    if (node.type !== "heading" || isKept.has(node)) return;
    const standIn = [blocks[index - 1], blocks[index + 1]].find(
      (block) => block?.data?.startsHelpOnly && isKept.has(block) && !anchors.has(block)
    );
    if (standIn) anchors.set(standIn, node.data?.anchors ?? []);
  });
  return kept.flatMap((block) => {
    const ids = anchors.get(block);
    return ids ? withAnchors(block, ids) : block;
  });
}

// src/read/passes/ignore.ts
function unclosed(opener2, fenceName, nextStart) {
  const [start2, end] = opener2.type === "comment" ? ["panvimdoc-ignore-start", "<!-- panvimdoc-ignore-end -->"] : [`:::${fenceName}`, 'a line of ":::"'];
  const before = nextStart ? ` before the next start, in line ${placeOf(nextStart).line}` : "";
  return failure(
    opener2,
    `this ${start2} has no end${before}; add ${end} after the last line to leave out`,
    "unpaired-ignore"
  );
}
function dropIgnored(tree, { warn, isForGithub }) {
  const unwanted = isForGithub ? "vimdoc-only" : "markdown-only";
  let opener2;
  let openFences = 0;
  let dropped = 0;
  const isKept = (node) => {
    const wasIgnoring = opener2 !== void 0;
    const keyword = node.type === "comment" ? node.value.trim() : void 0;
    const fence = node.type === "colonFence" ? parseFence(node.value) : void 0;
    if (isForGithub && keyword?.startsWith("panvimdoc-ignore-")) return false;
    if (opener2 && !isForGithub && (node.data?.startsHelpOnly || fence?.name === "vimdoc-only")) {
      const reason = `this text is only for the help, which leaves it out with the part that starts in line ${placeOf(opener2).line}`;
      warn(node, reason, "ignored-help-text").fatal = void 0;
    }
    if (keyword === "panvimdoc-ignore-start") {
      if (opener2?.type === "comment") throw unclosed(opener2, unwanted, node);
      opener2 ??= node;
    } else if (keyword === "panvimdoc-ignore-end") {
      if (!opener2) warn(node, "this panvimdoc-ignore-end has no start", "unpaired-ignore");
      if (opener2?.type === "comment") opener2 = void 0;
    } else if (fence && (opener2?.type === "colonFence" || !opener2 && fence.name === unwanted)) {
      openFences += depthChange[fence.kind];
      opener2 = openFences > 0 ? opener2 ?? node : void 0;
    } else if (node.type === "footnoteDefinition" && wasIgnoring) {
      return true;
    } else if ("children" in node) {
      const droppedBefore = dropped;
      filter(node);
      if (node.type === "tableCell" || !wasIgnoring && dropped === droppedBefore) return true;
      if (!node.children.every(isBlank)) return true;
    } else if (!wasIgnoring) return true;
    dropped++;
    return false;
  };
  const filter = (parent) => {
    const all = parent.children;
    const kept = all.filter(isKept);
    parent.children = kept.length < all.length ? linkStandIns(all, kept) : kept;
    if (all[0]?.type === "tableRow" && kept[0] !== all[0])
      parent.children.unshift({ ...all[0], children: [] });
  };
  filter(tree);
  if (opener2) throw unclosed(opener2, unwanted);
}

// src/read/passes/marks.ts
function splitOffTags(node) {
  const isText = (child) => !isMark(child) && !isBlank(child);
  const end = node.children.findLastIndex(isText) + 1;
  const last = node.children[end - 1];
  const trailing = node.children.slice(end);
  const isAfterSentence = last?.type === "text" && /[.:!?]\s*$/.test(last.value);
  if (!isAfterSentence || !trailing.some((child) => child.type === "vimTag")) return [node];
  return [paragraph(trailing), { ...node, children: node.children.slice(0, end) }];
}
function attachMarks(tree) {
  rewriteChildren(tree, (children) => {
    if (!children.some((node) => node.type === "paragraph" && node.children.some(isMark))) return children;
    const result = [];
    let loose;
    for (const [index, node] of children.entries()) {
      if (node.type !== "paragraph" || !isMarksOnly(node)) {
        append(result, node.type === "paragraph" ? splitOffTags(node) : [node]);
        continue;
      }
      const [before, after] = [result.at(-1), children[index + 1]];
      const above = before?.type === "heading" ? before : before === loose ? loose : void 0;
      const below = after?.type === "entry" ? after.children[0] : after;
      const next = below?.type === "heading" || below?.type === "term" ? below : void 0;
      const isNamed = node.children.some((child) => child.type === "vimTag");
      const owner = isNamed ? above ?? next : next ?? above;
      if (owner) append(owner.children, node.children.filter(isMark));
      else {
        result.push(node);
        loose = node;
      }
    }
    return result;
  });
}

// src/read/passes/regions.ts
var opener = /^\s*panvimdoc-sync(?:\s+(.*?))?\s*$/s;
function isCloser2(node) {
  return node.type === "comment" && node.value.trim() === "panvimdoc-sync-end";
}
function isSyncMarker(node) {
  return node.type === "comment" && (opener.test(node.value) || isCloser2(node));
}
function directiveOf(marker3, reader) {
  const lines = (opener.exec(marker3.value)?.[1] ?? "").split("\n").map((line) => line.trim());
  const [directive, more] = reader.parse(lines.filter(Boolean).join(" "), placeOf(marker3)).children;
  if (more || directive?.type !== "leafDirective" || !/^(api|include)$/.test(directive.name))
    throw failure(
      marker3,
      "panvimdoc-sync needs an ::api or ::include, as in panvimdoc-sync ::api{file=lua/plugin/init.lua}",
      "sync"
    );
  return directive;
}
function readRegions(tree, reader) {
  const markers = collect(tree, "comment").filter(isSyncMarker);
  if (markers.length === 0) return;
  const top = new Set(tree.children);
  const nested = markers.find((marker3) => !top.has(marker3));
  if (nested)
    throw failure(nested, "a sync marker must stand on a line of its own, outside any list or quote", "sync");
  const result = [];
  let open;
  for (const node of tree.children) {
    if (!isSyncMarker(node)) {
      if (!open) result.push(node);
    } else if (!isCloser2(node)) {
      if (open) break;
      open = node;
    } else {
      if (!open) throw failure(node, "this panvimdoc-sync-end has no start", "sync");
      const directive = directiveOf(open, reader);
      const lines = { after: placeOf(open).line + countLines(open.value), before: placeOf(node).line };
      result.push(
        reader.isForGithub ? { type: "region", ...lines, children: [directive], position: open.position } : directive
      );
      open = void 0;
    }
  }
  if (open) throw failure(open, "this panvimdoc-sync has no panvimdoc-sync-end", "sync");
  tree.children = result;
}

// src/read/passes/tag-comments.ts
function readTagComments(tree, warn) {
  rewrite(tree, (node, parent) => {
    if (node.type !== "comment") return void 0;
    const [keyword = "", ...names2] = node.value.trim().split(/\s+/);
    const isSole = keyword === "panvimdoc-heading-tag";
    if (keyword !== "panvimdoc-tag" && !isSole) {
      const isUnknown = /^panvimdoc-/.test(keyword) && keyword !== "panvimdoc-config";
      if (isUnknown) warn(node, `unknown comment "${keyword}"`, "unknown-comment");
      return [];
    }
    const tags = names2.map(
      (name) => ({
        type: "vimTag",
        name,
        position: node.position,
        isComment: true,
        ...isSole && { isSole }
      })
    );
    return holdsPhrasing(parent) ? tags : [paragraph(tags)];
  });
}

// src/read/passes/index.ts
function readMarkers(tree, reader) {
  readComments(tree, reader);
  readRegions(tree, reader);
}
function normalize(tree, assembly) {
  tree.children = tree.children.filter((node) => node.type !== "yaml");
  const addAnchor = anchorHeadings(tree);
  for (const anchor of webAnchorsOf(tree)) assembly.webAnchors.add(anchor);
  for (const [name, url] of resolveReferences(tree))
    if (!assembly.definitions.has(name)) assembly.definitions.set(name, url);
  dropIgnored(tree, assembly);
  readColonBlocks(tree, assembly);
  readTagComments(tree, assembly.warn);
  joinDefinitions(tree);
  if (!assembly.isForGithub) convertHtml(tree, assembly, addAnchor);
  readAttributes(tree);
  if (!assembly.isForGithub) readAlerts(tree);
  attachMarks(tree);
}
function readFragment(markdown, origin, assembly) {
  const tree = assembly.parse(markdown, origin);
  readComments(tree, assembly);
  rewrite(tree, (node, parent) => {
    const typed = isSyncMarker(node) ? text(`<!--${node.value}-->`) : void 0;
    return typed && [holdsPhrasing(parent) ? typed : paragraph([typed])];
  });
  normalize(tree, assembly);
  return tree;
}

// src/tree/headings.ts
function shiftHeadings(tree, by) {
  if (by === 0) return;
  rewrite(tree, (node) => {
    if (node.type !== "heading") return void 0;
    if (node.depth + by < 1) {
      const [id] = node.data?.anchors ?? [];
      const anchor = id ? [{ type: "anchor", id, position: node.position }] : [];
      return [labelled([...node.children, ...anchor], [], 0, node.position)];
    }
    node.depth = Math.min(6, node.depth + by);
    return void 0;
  });
}
function marksOf(heading) {
  const place = {
    type: "anchor",
    id: "",
    position: heading.position,
    data: { formerHeading: heading }
  };
  return paragraph([place, ...heading.children.filter(isMark)]);
}
function asParagraph(heading) {
  const words2 = heading.children.filter((node) => !isMark(node));
  return [marksOf(heading), paragraph(words2.map(copyTree), heading.position)];
}
function levelOf({ depth, data }) {
  return data?.level ?? depth;
}
function isInContents(heading, { tocDepth }) {
  const { isSection, isUnlisted } = heading.data ?? {};
  return isSection === true || levelOf(heading) <= tocDepth && !isUnlisted;
}
function leastDepth(headings) {
  return headings.reduce((least, { depth }) => Math.min(least, depth), 6);
}

// src/lua/source.ts
var stringOrComment = /(--)?\[(=*)\[[\s\S]*?(?:\]\2\]|$)|(--.*)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;
function blankLongBrackets(source) {
  return source.replace(
    stringOrComment,
    (whole, _dashes, level) => level === void 0 ? whole : whole.replace(/[^\n]/g, " ")
  );
}
function blankLineComments(source) {
  return source.replace(
    stringOrComment,
    (whole, _dashes, _level, comment2) => comment2 ? " ".repeat(whole.length) : whole
  );
}
function kindOf([text2, dashes, level, comment2]) {
  if (dashes || comment2) return "comment";
  if (level !== void 0 || text2[0] === '"' || text2[0] === "'") return "string";
  return /^[A-Za-z_]/.test(text2) ? "name" : "other";
}
var token = new RegExp(String.raw`${stringOrComment.source}|\w+|[=~<>]=|\S`, "g");
function* tokensFrom(source, start2) {
  let [end, endLine, lineStart] = [start2, 0, source.lastIndexOf("\n", start2) + 1];
  for (; ; ) {
    token.lastIndex = end;
    const match = token.exec(source);
    if (!match) return;
    const { 0: text2, index: offset } = match;
    let line = endLine;
    for (let at = end; at < offset; at++) if (source[at] === "\n") [line, lineStart] = [line + 1, at + 1];
    [end, endLine] = [offset + text2.length, line + countLines(text2)];
    yield { kind: kindOf(match), text: text2, offset, end, line, endLine, column: offset - lineStart };
  }
}

// src/lua/table.ts
var closers = /* @__PURE__ */ new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["function", "end"],
  ["if", "end"],
  ["do", "end"]
]);
var deepest = 20;
var longestValue = 600;
var operator = /^(?:[-+*/%^.<>]|[=~<>]=|and|or)$/;
var TableReader = class {
  #source;
  /** The tokens that have been looked at and not yet taken. */
  #ahead = [];
  /** The last token taken that is no comment. */
  last;
  constructor(source, start2) {
    this.#source = tokensFrom(source, start2);
  }
  #peek(distance = 0) {
    while (this.#ahead.length <= distance) {
      const { value } = this.#source.next();
      if (!value) return void 0;
      this.#ahead.push(value);
    }
    return this.#ahead[distance];
  }
  #take() {
    const token2 = this.#ahead.shift();
    if (token2.kind !== "comment") this.last = token2;
    return token2;
  }
  /** The key that the next tokens spell, as `name =` or `["name"] =`, and how many they are. */
  #keyAhead() {
    const [first, second] = [this.#peek(), this.#peek(1)];
    if (first?.kind === "name" && second?.text === "=") return [first.text, 2];
    const isQuoted = first?.text === "[" && second?.kind === "string" && this.#peek(3)?.text === "=";
    return isQuoted ? [second.text.slice(1, -1), 4] : void 0;
  }
  /** Takes a value up to its comma. Where that or an `end` is missing, a key that starts a line ends it. */
  #readValue(fieldColumn) {
    const open = [];
    let value = "";
    for (let token2 = this.#peek(); token2; token2 = this.#peek()) {
      const startsLine = value !== "" && token2.line > (this.last?.line ?? 0);
      const isOutside = open.length === 0 || open[0] === "end" && startsLine && token2.column <= fieldColumn;
      const isEnd = token2.kind === "comment" ? !operator.test(this.#peek(1)?.text ?? "") || this.#peek(3)?.text === "." : /^[,;]$/.test(token2.text);
      if (open.length === 0 && isEnd) break;
      if (token2.text === "}" && !open.includes("}")) break;
      if (isOutside && value !== "" && this.#keyAhead() && (startsLine || !value.startsWith("["))) break;
      const gap = value !== "" && token2.offset > (this.last?.end ?? 0) ? " " : "";
      this.#take();
      if (token2.kind === "comment") continue;
      if (value.length <= longestValue) value += gap + token2.text;
      const [closer, opened] = [closers.get(token2.text), open.lastIndexOf(token2.text)];
      if (closer && open.length < 100) open.push(closer);
      else if (opened >= 0) open.length = opened;
    }
    return value;
  }
  /** `owner` is the field whose value the table is. A comment after the `{` is about that. */
  readTable(depth = 0, owner) {
    this.#peek();
    this.#take();
    const fields = [];
    let above = [];
    let [besideColumn, besideLine] = [Number.POSITIVE_INFINITY, -2];
    for (let token2 = this.#peek(); token2; token2 = this.#peek()) {
      if (token2.kind === "comment") {
        const isBeside = token2.line === this.last?.line || token2.line === besideLine + 1 && token2.column > (fields.at(-1)?.column ?? besideColumn - 3) + 1;
        if (isBeside) (fields.at(-1) ?? owner)?.beside.push(token2.text);
        else above = [...above.at(-1)?.endLine === token2.line - 1 ? above.slice(-40) : [], token2];
        [besideColumn, besideLine] = isBeside ? [token2.column, token2.endLine] : [Number.POSITIVE_INFINITY, -2];
      }
      if (token2.kind === "comment" || /^[,;}]$/.test(token2.text)) {
        if (this.#take().text === "}") break;
        continue;
      }
      const [key, length = 0] = this.#keyAhead() ?? [];
      const comments = (above.at(-1)?.endLine ?? 0) >= token2.line - 1 ? above.map(({ text: text2 }) => text2) : [];
      const field = {
        key,
        isQuoted: length === 4,
        line: token2.line,
        endLine: token2.line,
        column: token2.column,
        value: "{",
        above: comments,
        beside: []
      };
      for (let count = 0; count < length; count++) this.#take();
      while (length > 0 && this.#peek()?.kind === "comment") field.beside.push(this.#take().text);
      if (this.#peek()?.text === "{" && depth < deepest) field.table = this.readTable(depth + 1, field);
      else field.value = this.#readValue(token2.column);
      field.endLine = this.last?.endLine ?? field.line;
      fields.push(field);
      [above, besideLine] = [[], field.endLine];
    }
    const last = fields.at(-1);
    if (last && above[0]?.line === last.endLine + 1) last.below = above.map(({ text: text2 }) => text2);
    return fields;
  }
};
function readTable(source, start2) {
  const reader = new TableReader(source, start2);
  const fields = reader.readTable();
  return { fields, end: reader.last?.end ?? source.length };
}

export {
  shiftHeadings,
  marksOf,
  asParagraph,
  levelOf,
  isInContents,
  leastDepth,
  pathFrom,
  refusal,
  isHidden,
  isMarkdownName,
  hiddenRefusal,
  isGlob,
  compareNaturally,
  checkDepth,
  elementTest,
  convertHtml,
  matchAt,
  guarded,
  literal,
  watcher,
  parseAttributes,
  sourceOf,
  keepAsTyped,
  keysToText,
  guessDefined,
  namesIn,
  declaring,
  marginTags,
  fenceTracker,
  readComments,
  languageOf,
  isRawVimdoc,
  lineOfCode,
  resolveReferences,
  readMarkers,
  normalize,
  readFragment,
  blankLongBrackets,
  blankLineComments,
  longestValue,
  readTable
};
