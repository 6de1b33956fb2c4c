import {
  isBlank,
  isPhrasing,
  memoize,
  textOf
} from "./chunk-4RICKEIZ.js";
import {
  failure,
  percentDecode
} from "./chunk-FQB6TJJV.js";

// src/tree/walk.ts
function walk(node, visit) {
  if (visit(node) === false) return;
  const { children } = node;
  if (children) for (let index = 0; index < children.length; index++) walk(children[index], visit);
}
var blockTypes = /* @__PURE__ */ new Set([
  "heading",
  "contents",
  "paragraph",
  "table",
  "tableCell",
  "term",
  "label",
  "list"
]);
function gather(node, types, found, skipsText) {
  const { type } = node;
  if (types.length === 1 ? type === types[0] : types.includes(type)) found.push(node);
  const { children } = node;
  if (!children || skipsText && type === "paragraph") return;
  for (let index = 0; index < children.length; index++)
    gather(children[index], types, found, skipsText);
}
function collect(tree, ...types) {
  const found = [];
  gather(
    tree,
    types,
    found,
    types.every((type) => blockTypes.has(type))
  );
  return found;
}
function rewriteChildren(node, change) {
  const { children } = node;
  if (!children) return;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if ("children" in child) rewriteChildren(child, change);
  }
  node.children = change(children, node);
}
function rewrite(node, change, skipsText = false) {
  const { children } = node;
  if (!children || skipsText && (node.type === "paragraph" || node.type === "heading")) return;
  let changed;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if ("children" in child) rewrite(child, change, skipsText);
    const replacement = change(child, node);
    if (replacement) {
      changed ??= children.slice(0, index);
      append(changed, replacement);
    } else {
      changed?.push(child);
    }
  }
  if (changed) node.children = changed;
}
function rewriteBlocks(node, change) {
  rewrite(node, change, true);
}
function append(list2, items) {
  for (let index = 0; index < items.length; index++) list2.push(items[index]);
}
function copyTree(node) {
  return {
    ...node,
    ...node.data && { data: { ...node.data } },
    ..."children" in node && { children: node.children.map(copyTree) }
  };
}

// src/support/limits.ts
var MB = 1024 * 1024;
var limits = {
  fileSize: { name: "size", most: 4 * MB, text: "4 MB in one file" },
  totalSize: { name: "total size", most: 8 * MB, text: "8 MB with all included files" },
  includeDepth: { name: "include depth", most: 16, text: "16 levels of includes" },
  includeCount: { name: "include count", most: 2e4, text: "20,000 included files" },
  nesting: { name: "nesting", most: 100, text: "100 levels of nesting" },
  blockSize: { name: "block size", most: 2e5, text: "200,000 line ends and marks in one block" },
  blockCount: {
    name: "block count",
    most: 2e5,
    text: "200,000 paragraphs, headings, items, quotes and rows"
  },
  marks: { name: "marks", most: 2e4, text: "20,000 marks of emphasis, links and HTML in one paragraph" },
  unpairedMarks: {
    name: "unpaired marks",
    most: 2e3,
    text: "2,000 marks with no partner yet in one paragraph"
  },
  outputSize: { name: "output size", most: 16 * MB, text: "16 MB of help" },
  settingsSize: { name: "settings size", most: 32 * 1024, text: "32 KB of YAML" }
};
function overLimit(limit, subject) {
  const { name, text: text2 } = limits[limit];
  return failure(subject, `over the ${name} limit of ${text2}`, "limit");
}
function checkLimit(limit, amount, subject) {
  if (amount > limits[limit].most) throw overLimit(limit, subject);
}
function outputCounter() {
  let total = 0;
  return (characters, subject) => {
    total += characters;
    checkLimit("outputSize", total, subject);
  };
}

// src/support/width.ts
import { stringWidth } from "./packages.cjs";
var allNarrow = /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u203b\u2190-\u2319\u232b-\u23e8\u2400-\u2426\u2500-\u25fc\u2713\u2717\u2800-\u28ff\ue000-\uf8ff]*$/;
var wide = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;
var icon = /[\u{f0000}-\u{ffffd}]/gu;
var pictograph = new RegExp("\\p{Extended_Pictographic}\\ufe0f?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?){1,3}|(?=\\p{Emoji})(?![\u3030\u303D\u3297\u3299\u{1F202}\u{1F237}])(?:\\p{Extended_Pictographic}\\ufe0f|(?!\\p{Emoji_Presentation})(\\p{Extended_Pictographic})|\\p{Extended_Pictographic})", "gu");
function widthOf(text2) {
  if (allNarrow.test(text2)) return text2.length;
  const padded = text2.replace(wide, "..").replace(icon, ".").replace(pictograph, (_, asText) => asText ? "." : "..");
  if (allNarrow.test(padded)) return padded.length;
  return (text2.match(/.{1,1000}/gsu) ?? []).reduce((sum, slice) => sum + stringWidth().default(slice), 0);
}
function blanks(count) {
  return " ".repeat(Math.max(0, count));
}

// src/tree/build.ts
function text(value, position) {
  return { type: "text", value, position };
}
function paragraph(children, position = children[0]?.position) {
  return { type: "paragraph", children, position };
}
function labelled(label, body, indent, position) {
  return {
    type: "labelled",
    indent,
    children: [{ type: "label", children: label, position }, ...body],
    position
  };
}
function generatedHeading(name) {
  return {
    type: "heading",
    depth: 1,
    children: [text(name)],
    data: { origin: "generated" }
  };
}
function listItem(children, marker) {
  return { type: "listItem", children, data: { marker } };
}
function list(children, ordered = false) {
  return { type: "list", ordered, children };
}
function startingWith(start, blocks) {
  const [first, ...rest] = blocks;
  return first?.type === "paragraph" ? [paragraph([...start, ...first.children]), ...rest] : [paragraph(start), ...blocks];
}
function mapRuns(nodes, change) {
  const result = [];
  let run = [];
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
function toBlocks(nodes) {
  return mapRuns(nodes, (run) => run.every(isBlank) ? [] : [paragraph(run)]);
}
function toPhrasing(nodes) {
  const lineBreak = () => ({ type: "break" });
  return nodes.flatMap((node) => {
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
    return [
      ...lines.flatMap((value) => [lineBreak(), { type: "inlineCode", value }]),
      lineBreak()
    ];
  });
}
function isJoinable(node) {
  return node?.type === "text" && !node.data?.isEscaped;
}
function mergeText(nodes) {
  const merged = [];
  for (const node of nodes) {
    const last = merged.at(-1);
    if (isJoinable(node) && isJoinable(last)) last.value += node.value;
    else merged.push(node);
  }
  return merged;
}
function splitLines(nodes) {
  const lines = [[]];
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
function joinLines(lines) {
  return mergeText(lines.flatMap((line, index) => index > 0 ? [text("\n"), ...line] : line));
}
function positionsIn(node) {
  const { value, position } = node;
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
function replaceInText(node, pattern, replace) {
  const result = [];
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
  if (done === 0) return void 0;
  return done < node.value.length ? [...result, text(node.value.slice(done), rest)] : result;
}
function optionalTag(name) {
  return { type: "anchor", id: name, data: { optionalTag: name } };
}

// src/support/slugs.ts
import { slugger } from "./packages.cjs";
var plain = /^(?:[ -~\u2190-\u245f\u2500-\u2bff\u{1f300}-\u{1faff}]|\ufe0f)*$/u;
function slug(text2) {
  if (!plain.test(text2)) return slugger().slug(text2);
  return text2.toLowerCase().replace(/(?!\ufe0f)[^\w -]/g, "").replaceAll(" ", "-");
}
function anchorMaker() {
  const repeats = /* @__PURE__ */ new Map();
  return (text2) => {
    const first = slug(text2);
    let anchor = first;
    while (repeats.has(anchor)) {
      const count = (repeats.get(first) ?? 0) + 1;
      repeats.set(first, count);
      anchor = `${first}-${count}`;
    }
    repeats.set(anchor, 0);
    return anchor;
  };
}

// src/tree/anchors.ts
import { posix } from "node:path";
function hasScheme(url) {
  return /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(url);
}
function anchorKey(anchor) {
  return percentDecode(anchor).replace(/^user-content-/, "").replaceAll("\uFE0F", "").toLowerCase();
}
function slashed(path) {
  return (path ?? "").replaceAll("\\", "/");
}
function isRoutePage(path) {
  return /(^|\/)\+page\.\w+$/.test(path);
}
function pageKey(path) {
  return posix.normalize(path).replace(/\.(mdx?|markdown|html)$/i, "").replace(/(?<=^|\/)\([\w-]+\)\//g, "").replace(/(^|\/)(index|readme|\+page)$/i, "").replace(/^\.?\/?$|\/$/, "");
}
function addNew(map, key, value) {
  if (!map.has(key)) map.set(key, value);
}
var AnchorIndex = class {
  #pages = /* @__PURE__ */ new Map();
  /** Pages by every tail of their path, for a link from a site's root. */
  #tails = /* @__PURE__ */ new Map();
  #normalized = memoize((path) => posix.normalize(slashed(path)));
  #everywhere = /* @__PURE__ */ new Map();
  /** The targets, until their other anchors have been added. */
  #pending = [];
  constructor(trees) {
    const targets = this.#pending;
    for (const tree of trees)
      walk(tree, (node) => {
        if (node.type === "heading" || node.type === "term" || node.type === "anchor" && !node.data?.optionalTag || node.type === "contents")
          targets.push(node);
      });
    for (const target of targets) {
      const page = this.#pageOf(target);
      if (target.type === "heading") page.top ??= target;
      for (const anchor of target.type === "anchor" ? [target.id] : target.data?.anchors ?? [])
        this.#add(page, anchor, target);
    }
  }
  /** The anchors that pandoc and site generators would give, which authors write too. Most documents never need them. */
  #addOthers() {
    const targets = this.#pending.splice(0);
    const anchorOf = anchorMaker();
    for (const target of targets) {
      if (target.type !== "heading" && target.type !== "term") continue;
      const text2 = textOf(target).trim();
      const trimmed = anchorKey(slug(text2)).replace(/^-+|(?<!-)-+$/g, "");
      const typed = text2.replace(/\s+/g, "-");
      const hyphenated = text2.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
      const inner = hyphenated.replace(/^-|-$/g, "");
      const ofSource = target.type === "heading" && target.data?.trimmedAnchor || "";
      for (const anchor of [ofSource, trimmed, inner, typed, anchorOf(text2), hyphenated])
        this.#add(this.#pageOf(target), anchor, target);
    }
  }
  #add(page, anchor, target) {
    if (anchor === "") return;
    const key = anchorKey(anchor);
    addNew(page.anchors, key, target);
    addNew(this.#everywhere, key, target);
  }
  #pageOf(node) {
    const path = this.#normalized(node.position?.path);
    let page = this.#pages.get(path);
    if (!page) {
      page = { anchors: /* @__PURE__ */ new Map(), top: void 0 };
      this.#pages.set(path, page);
      if (!node.position) return page;
      for (const key of [pageKey(path), pageKey(path).replace(/(?<=^|\/)\d+[-_.](?=\D)/g, "")]) {
        const parts = key.split("/");
        addNew(this.#tails, `=${key}`, page);
        for (let start = 0; start < parts.length; start++)
          addNew(this.#tails, parts.slice(start).join("/"), page);
      }
    }
    return page;
  }
  #find(page, key) {
    if (!page.anchors.has(key)) this.#addOthers();
    return page.anchors.get(key);
  }
  #findPage(path, from) {
    const source = slashed(from.position?.path);
    const relative = posix.join(posix.dirname(source), path);
    const exact = this.#pages.get(path.startsWith("/") ? path.slice(1) : relative);
    if (exact || /\.mdx?$/i.test(path) && !path.startsWith("/")) return exact;
    const beside = isRoutePage(source) ? [posix.join(posix.dirname(pageKey(source)), path)] : [];
    const near = path.startsWith("/") ? void 0 : [...beside, relative].map((each) => this.#tails.get(`=${pageKey(each)}`)).find(Boolean);
    const tail = pageKey(path.replace(/^\//, ""));
    return tail === "" ? void 0 : near ?? (path.startsWith(".") ? void 0 : this.#tails.get(tail));
  }
  /** `undefined` for a link that leaves the document. */
  resolve(link) {
    if (hasScheme(link.url)) return void 0;
    const [path = "", ...rest] = link.url.split("#");
    const fragment = rest.join("#");
    const key = anchorKey(fragment);
    if (path === "") {
      const target2 = this.#find(this.#pageOf(link), key) ?? this.#everywhere.get(key);
      return { target: target2, fragment, known: this.#everywhere };
    }
    const page = this.#findPage(percentDecode(path), link);
    if (!page || fragment === "" && !page.top) return void 0;
    const target = fragment === "" ? page.top : this.#find(page, key);
    return { target, fragment, known: page.anchors };
  }
};

export {
  walk,
  collect,
  rewriteChildren,
  rewrite,
  rewriteBlocks,
  append,
  copyTree,
  text,
  paragraph,
  labelled,
  generatedHeading,
  listItem,
  list,
  startingWith,
  mapRuns,
  toBlocks,
  toPhrasing,
  isJoinable,
  mergeText,
  splitLines,
  joinLines,
  positionsIn,
  replaceInText,
  optionalTag,
  slug,
  anchorMaker,
  hasScheme,
  anchorKey,
  isRoutePage,
  AnchorIndex,
  limits,
  overLimit,
  checkLimit,
  outputCounter,
  widthOf,
  blanks
};
