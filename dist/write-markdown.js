import {
  AnchorIndex,
  anchorMaker,
  append,
  checkLimit,
  cleanText,
  collect,
  hasScheme,
  heading,
  helpLink,
  holdsPhrasing,
  inlineCode,
  isBlank,
  isForeign,
  isMark,
  memoize,
  mergeText,
  paragraph,
  rewrite,
  scanTags,
  startingWith,
  text,
  textOf,
  walk,
  widthOf
} from "./pipeline.js";

// src/write/markdown/index.ts
import { posix as posix2 } from "node:path";
import remarkGfm from "remark-gfm";
import remarkStringify from "remark-stringify";
import { unified } from "unified";

// src/write/markdown/help-text.ts
var markup = /(`[^`\n]+`|\|[^\s|]+\||(?<!\S)\*[^\s*|]+\*(?!\S))/;
function phrasingOf(line) {
  const parts = line.trim().split(markup);
  return parts.map((part, index) => {
    const inner = part.slice(1, -1);
    if (index % 2 === 0) return text(part);
    if (part[0] === "`") return inlineCode(inner);
    return part[0] === "|" ? helpLink(inner) : { type: "vimTag", name: inner };
  });
}
function fromParagraph(typed) {
  const lines = typed.split("\n");
  if (/\S {3,}[^\s*]/.test(typed)) {
    const tags = scanTags(typed).map(({ name }) => ({ type: "vimTag", name }));
    return [paragraph(tags), { type: "code", lang: "vimdoc", value: typed }];
  }
  const isTitle = (line = "") => line.endsWith(" ~");
  const words = lines.flatMap((line, index) => {
    const startsLine = isTitle(line) || isTitle(lines[index - 1]) || /^\s*([-*•]|\d+\.) /.test(line);
    const gap = index === 0 ? [] : [startsLine ? { type: "break" } : text("\n")];
    if (!isTitle(line)) return [...gap, ...phrasingOf(line)];
    return [...gap, { type: "strong", children: phrasingOf(line.replace(/^#+ | ~$/g, "")) }];
  });
  return [paragraph(words)];
}
function readHelpText(tree) {
  rewrite(
    tree,
    (node) => node.type === "helpText" ? node.value.split(/\n\s*\n/).flatMap(fromParagraph) : void 0
  );
}

// src/write/markdown/links.ts
import { posix } from "node:path";
function idOf(tag) {
  const id = tag.toLowerCase().replace(/[^\p{L}\p{N}_]+/gu, "-");
  return id.replace(/^-|-$/g, "") || "tag";
}
function anchorTag(id) {
  return { type: "html", value: `<a id="${id.replace(/[^\p{L}\p{N}_.:-]/gu, "-")}"></a>` };
}
var Anchors = class {
  #anchorOf = anchorMaker();
  #ids = /* @__PURE__ */ new Map();
  /** The headings come first, since GitHub gives their anchors. */
  constructor(tree) {
    for (const node of collect(tree, "heading", "term")) {
      if (node.type !== "heading" && !node.data?.wantedTags) continue;
      const endsInText = node.children.at(-1)?.type === "text";
      const id = this.#anchorOf(endsInText ? textOf(node).trimEnd() : textOf(node));
      if (node.type === "heading")
        for (const key of [node, ...node.data?.wantedTags ? [] : node.data?.tags ?? []])
          this.#ids.set(key, id);
    }
  }
  of(key) {
    return this.#ids.get(key);
  }
  /** The anchors to write for a node's tags, less those that have one. */
  add(node, tags) {
    return tags.flatMap((tag) => {
      if (this.#ids.has(tag)) return [];
      const id = this.#anchorOf(idOf(tag));
      this.#ids.set(tag, id);
      if (!this.#ids.has(node)) this.#ids.set(node, id);
      return [anchorTag(id)];
    });
  }
  /** An anchor that the author set keeps its name. */
  keep(node) {
    for (const key of [node, ...node.data?.tags ?? []]) this.#ids.set(key, node.id);
    return anchorTag(node.id);
  }
};
function hasWords({ children }) {
  return !children.every((child) => isMark(child) || isBlank(child));
}
function settleLinks({ tree }) {
  const index = new AnchorIndex([tree]);
  const targets = new Map(
    collect(tree, "link").map((link) => [link, link.data?.target ?? index.resolve(link)?.target])
  );
  const anchors = new Anchors(tree);
  const inSentences = new Set(
    collect(tree, "paragraph", "tableCell").filter(hasWords).flatMap((line) => line.children)
  );
  rewrite(tree, (node) => {
    if (node.type === "anchor")
      return node.data?.optionalTag ? anchors.add(node, node.data.tags ?? []) : [anchors.keep(node)];
    if (node.type === "vimTag")
      return [...anchors.add(node, [node.name]), ...inSentences.has(node) ? [inlineCode(node.name)] : []];
    if (node.type === "heading" || node.type === "term")
      node.children.push(...anchors.add(node, node.data?.tags ?? []));
    return void 0;
  });
  rewrite(tree, (node, parent) => {
    const target = node.type === "link" ? targets.get(node) : void 0;
    if (node.type === "link" && target) node.url = `#${anchors.of(target) ?? ""}`;
    if (node.type !== "helpLink") return void 0;
    const id = anchors.of(node.tag);
    if (id === void 0) return [inlineCode(`:help ${node.tag}`)];
    const code = inlineCode(node.tag);
    return [parent.type === "link" ? code : { type: "link", url: `#${id}`, children: [code] }];
  });
}
function rebasePaths(tree, folder) {
  for (const node of collect(tree, "link", "image", "html")) {
    const from = posix.dirname(node.position?.path ?? posix.join(folder, "x"));
    const rebased = (url) => from === folder || hasScheme(url) || /^([#?/]|$)/.test(url) ? url : posix.join(posix.relative(`/${folder}`, `/${from}`), url);
    if (node.type === "html")
      node.value = node.value.replace(/(?<=\s(?:src|href|srcset)=["'])[^"'\s]+/g, rebased);
    else node.url = rebased(node.url);
  }
}
function separateFootnotes(tree) {
  const anchorOf = anchorMaker();
  const nameOf = memoize((key) => anchorOf(key.slice(key.indexOf("\n") + 1)) || anchorOf("note"));
  const isIncluded = (node) => Number(node.position?.path !== tree.position?.path);
  const nodes = collect(tree, "footnoteDefinition", "footnoteReference");
  for (const node of nodes.sort((a, b) => isIncluded(a) - isIncluded(b))) {
    node.identifier = nameOf(`${node.position?.path}
${node.identifier}`);
    node.label = node.identifier;
  }
}

// src/write/markdown/nodes.ts
function asTyped(value) {
  return { type: "unescaped", value };
}
function bold(children) {
  return paragraph([{ type: "strong", children }]);
}
var alertKind = /^(NOTE|TIP|IMPORTANT|WARNING|CAUTION)(?:$|: )/;
function fromLabelled({ children: [label, ...body] }) {
  const title = label?.type === "label" ? label.children : [];
  const lead = title.find((node) => node.type === "text");
  const kind = alertKind.exec(lead?.value ?? "")?.[1];
  if (!lead || !kind) return [bold(title), ...body];
  lead.value = lead.value.replace(alertKind, "");
  const blocks = [...title.every(isBlank) ? [] : [bold(title)], ...body];
  const children = startingWith([asTyped(`[!${kind}]`), text("\n")], blocks);
  return [{ type: "blockquote", children }];
}
function fromEntry(node, depth) {
  return node.children.map((child) => {
    if (child.type !== "term") return child;
    const { position, data } = child;
    if (!data?.wantedTags) return { ...bold(child.children), position, data };
    const children = [inlineCode(textOf(child)), ...child.children.filter((each) => each.type === "html")];
    return heading(Math.max(2, depth + 1), children, data, position);
  });
}
function withMarkers(node) {
  for (const item of node.children) {
    const marker = item.data?.marker?.replace("\u2022", "").trim();
    const word = marker?.startsWith("{") ? inlineCode(marker.slice(1, -1)) : text(marker ?? "");
    if (marker) item.children = startingWith([word, text(" ")], item.children);
    item.spread ??= item.children.filter((child) => child.type !== "list").length > 1;
  }
  node.spread ??= false;
}
function tidy({ children }) {
  const merged = mergeText(children.splice(0));
  for (const node of merged) if (node.type === "text") node.value = node.value.replace(/ {2,}/g, " ");
  const [first, last] = [merged[0], merged.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  append(children, merged.at(-1)?.type === "break" ? merged.slice(0, -1) : merged);
}
var unescaped = /(^\[![A-Za-z]+\](?![[(:])|(?<![\w$])\$\$?(?![\s$])[^$`\n<]{1,500}(?<![\s\\])\$\$?(?![\w${(]))/;
function closed(value) {
  const [, name] = /^\s*<(pre|script|style|textarea)(?=[\s>]|$)/i.exec(value) ?? [];
  return name && !/<\/(pre|script|style|textarea)>/i.test(value) ? `${value}
</${name}>` : value;
}
function toPlain(node, parent, depth) {
  switch (node.type) {
    case "labelled":
      return fromLabelled(node);
    case "entry":
      return fromEntry(node, depth);
    case "list":
      return void withMarkers(node);
    case "html":
      return [{ ...node, value: holdsPhrasing(parent) ? node.value : closed(node.value) }];
    case "code":
      return node.value.startsWith("$$\n") && !node.lang ? [{ ...node, lang: "math", value: node.value.slice(3).replace(/\n?\s*\$\$\s*$/, "") }] : void 0;
    case "text":
      return node.value.includes("$") || node.value.startsWith("[!") ? node.value.split(unescaped).map((part, index) => index % 2 ? asTyped(part) : text(part)) : void 0;
    case "contents":
    case "comment":
    case "yaml":
      return [];
    case "verbatim":
      return [{ type: "html", value: node.value }];
    default:
      if (!isForeign(node) || /^(label|term|listItem|tableRow|tableCell|region)$/.test(node.type))
        return void 0;
      if (!("value" in node)) return "children" in node ? node.children : [];
      return [holdsPhrasing(parent) ? text(node.value) : paragraph([text(node.value)])];
  }
}
function plainTree(tree) {
  const depths = /* @__PURE__ */ new Map();
  let depth = 0;
  walk(tree, (node) => {
    if (node.type === "heading") depth = node.depth;
    if (node.type === "entry") depths.set(node, depth);
  });
  rewrite(tree, (node, parent) => toPlain(node, parent, depths.get(node) ?? 0));
  rewrite(tree, (node) => {
    if (!holdsPhrasing(node) || node.type === "link" || node.type === "emphasis") return void 0;
    tidy(node);
    return node.type === "paragraph" && isBlank(node) ? [] : void 0;
  });
}

// src/write/markdown/index.ts
var remark = unified().use(remarkStringify, {
  bullet: "-",
  emphasis: "_",
  rule: "-",
  handlers: { unescaped: (node) => node.value }
}).use(remarkGfm, { stringLength: widthOf });
var MarkdownWriter = class {
  #tree;
  constructor(page) {
    this.#tree = page.tree;
    readHelpText(page.tree);
    separateFootnotes(page.tree);
    settleLinks(page);
    plainTree(page.tree);
  }
  /** `folder` is where the text will stand, from the working directory. */
  #write(blocks, folder) {
    const tree = { type: "root", children: blocks };
    rewrite(tree, (node) => node.type === "region" ? node.children : void 0);
    rebasePaths(tree, folder);
    const text2 = cleanText(remark.stringify(tree));
    checkLimit("outputSize", text2.length, this.#tree);
    return text2;
  }
  whole(folder) {
    return this.#write(this.#tree.children, folder);
  }
  /** The regions of one file, in order, each with its text. */
  regionsIn(path) {
    const regions = collect(this.#tree, "region").filter((region) => region.position?.path === path);
    const once = [...new Map(regions.map((region) => [region.after, region])).values()];
    return once.map((region) => [region, this.#write(region.children, posix2.dirname(path))]);
  }
};
export {
  MarkdownWriter
};
