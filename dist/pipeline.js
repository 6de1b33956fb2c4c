// src/support/messages.ts
import { VFileMessage } from "vfile-message";
import { levenshtein } from "./packages.cjs";

// src/support/text.ts
var NBSP = "\xA0";
function cleanText(text2) {
  if (/^[ -~\n]*$/.test(text2)) return text2;
  return text2.replace(/\r\n?/g, "\n").replace(/[\f\v\u2028\u2029]/g, " ").replace(/[^\P{Cc}\t\n]|\ufeff/gu, "");
}
var colourCode = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");
function cleanSource(text2) {
  return text2.replace(/\r\n?/g, "\n").replace(colourCode, "").replace(/^[^\P{Cc}\t\n]+|[\0\ufeff]/gmu, "");
}
function showControls(text2) {
  const caret = (control) => control < " " ? `^${String.fromCharCode(control.charCodeAt(0) + 64)}` : "";
  return cleanText(text2.replace(/[^\P{Cc}\t\n\r]/gu, caret));
}
function oneLine(text2) {
  return cleanText(text2).replace(/\s+/g, " ").trim();
}
function isAscii(text2) {
  return /^[ -~]*$/.test(text2);
}
function letters(text2) {
  return text2.toLowerCase().replace(isAscii(text2) ? /[^a-z0-9]/g : /[^\p{L}\p{N}]/gu, "");
}
function dedent(lines) {
  const indent2 = lines.reduce((least, line) => {
    const start3 = line.search(/\S/);
    return start3 < 0 ? least : Math.min(least, start3);
  }, Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(indent2));
}
function trimLines(lines) {
  const hasText = (line) => line.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}
function escapeRegExp(text2) {
  return text2.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function percentDecode(text2) {
  if (!text2.includes("%")) return text2;
  try {
    return decodeURIComponent(text2);
  } catch {
    return text2;
  }
}
function countLines(text2) {
  let count = 0;
  for (let at = text2.indexOf("\n"); at >= 0; at = text2.indexOf("\n", at + 1)) count++;
  return count;
}
function printable(text2) {
  return showControls(text2).replace(
    /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g,
    (mark3) => `<${mark3.charCodeAt(0).toString(16).padStart(4, "0")}>`
  );
}

// src/support/messages.ts
function placeOf({ position }) {
  return { path: position?.path ?? "", line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}
function locate(subject) {
  if ("line" in subject) return { path: subject.path, point: { line: subject.line, column: subject.column } };
  if ("path" in subject) return { path: subject.path, point: void 0 };
  return { path: subject.position?.path, point: subject.position?.start };
}
function warning(subject, reason, ruleId) {
  const { path, point } = locate(subject);
  const message = new VFileMessage(printable(reason), { place: point, ruleId, source: "panvimdoc-ts" });
  message.file = path ?? "";
  message.fatal = false;
  return message;
}
function severityOf({ fatal }) {
  return fatal ? "error" : fatal === false ? "warning" : "notice";
}
function failure(subject, reason, ruleId) {
  return Object.assign(warning(subject, reason, ruleId), { fatal: true });
}
function codeOf(error) {
  return error?.code;
}
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function withoutSharedWords(one, other) {
  let shared = 0;
  for (let at = 0; at < one.length && one[at] === other[at]; at++)
    if (/[-_.:#/]/.test(one.charAt(at))) shared = at + 1;
  return [one.slice(shared), other.slice(shared)];
}
function slipsBetween(typed, name) {
  const [one, other] = withoutSharedWords(typed.toLowerCase(), name.toLowerCase());
  const slips = levenshtein().distance(one, other);
  const length = one.replace(/\.\w{1,4}$|\(\)$/, "").length;
  const isSwap = slips === 2 && [...one].sort().join() === [...other].sort().join();
  const isLonger = length > 3 && other.startsWith(one) && 2 * one.length > other.length;
  return isSwap || isLonger || slips <= (length > 7 ? 2 : 1) ? slips : Number.POSITIVE_INFINITY;
}
function suggest(name, candidates, prefix = "") {
  let [meant, least] = ["", Number.POSITIVE_INFINITY];
  for (const candidate of candidates) {
    const slips = slipsBetween(name.slice(0, 200), candidate.slice(0, 200));
    if (slips < least) [meant, least] = [candidate, slips];
  }
  return meant === "" ? "" : `; did you mean "${prefix}${meant}"?`;
}

// src/options/values.ts
var UsageError = class extends Error {
};
function expected(spec, text2) {
  switch (spec.kind) {
    case "boolean":
      return /^(true|false)$/i.test(text2) ? void 0 : "true or false";
    case "integer": {
      const fits = /^[-+]?\d+$/.test(text2) && Number(text2) >= spec.min && Number(text2) <= spec.max;
      return fits ? void 0 : `a whole number from ${spec.min} to ${spec.max}`;
    }
    case "string":
      return spec.choices?.includes(text2) === false ? spec.choices.join(" or ") : spec.check?.(text2);
    case "list":
      return spec.check?.(text2);
  }
}
function parseValue(spec, given, name) {
  const texts = [given ?? []].flat().map(String).filter(Boolean);
  for (const text2 of texts) {
    const wanted = expected(spec, text2);
    if (wanted) throw new UsageError(`${name} must be ${wanted}, not "${text2}"`);
  }
  const last = texts.at(-1);
  if (last === void 0) return void 0;
  if (spec.kind === "boolean") return last.toLowerCase() === "true";
  if (spec.kind === "integer") return Number(last);
  return spec.kind === "list" ? texts : last;
}
function parseValues(table, lookUp) {
  const entries = Object.entries(table).map(([key, spec]) => {
    const [name, given] = lookUp(spec, key);
    return [key, parseValue(spec, given, name)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== void 0));
}
function defaultsOf(table) {
  return Object.fromEntries(Object.entries(table).map(([key, spec]) => [key, spec.default]));
}

// src/pipeline.ts
import { unified as unified4 } from "unified";

// src/tree/query.ts
var phrasingTypes = /* @__PURE__ */ new Set([
  "anchor",
  "break",
  "delete",
  "emphasis",
  "footnoteReference",
  "helpLink",
  "image",
  "imageReference",
  "inlineCode",
  "link",
  "linkReference",
  "strong",
  "text",
  "textDirective",
  "unescaped",
  "vimTag"
]);
var phrasingParents = /* @__PURE__ */ new Set([
  "delete",
  "emphasis",
  "heading",
  "label",
  "link",
  "linkReference",
  "paragraph",
  "strong",
  "tableCell",
  "term"
]);
function isPhrasing(node) {
  return phrasingTypes.has(node.type) || node.data?.isInline === true;
}
var blockTypes = new Set(
  "blockquote code colonFence comment containerDirective contents definition description entry footnoteDefinition heading helpText html labelled leafDirective list paragraph table thematicBreak verbatim".split(
    " "
  )
);
function isForeign(node) {
  return !phrasingTypes.has(node.type) && !blockTypes.has(node.type);
}
function holdsPhrasing(node) {
  return phrasingParents.has(node.type);
}
function holdsBlocks(node) {
  return "children" in node && (!holdsPhrasing(node) || node.type === "tableCell");
}
function isMark(node) {
  return node.type === "vimTag" || node.type === "anchor";
}
function textOf(node) {
  if (!("type" in node)) return node.map(textOf).join("");
  if ("children" in node) return textOf(node.children);
  if (node.type === "break") return "\n";
  if (node.type === "helpLink") return node.tag;
  return "value" in node && node.type !== "html" && node.type !== "comment" ? node.value : "";
}
function wordCount(node) {
  return (typeof node === "string" ? node : textOf(node)).trim().split(/\s+/).length;
}
function quote(node) {
  const said = oneLine(
    typeof node === "string" ? node : node.type === "image" ? node.alt || node.url : textOf(node)
  );
  return `"${said.length > 50 ? `${said.slice(0, 47)}...` : said}"`;
}
function isBlank(node) {
  if (node.type === "text") return node.value.trim() === "";
  if (node.type === "break") return true;
  return node.type !== "link" && "children" in node && node.children.every(isBlank);
}
function soleChild({ children }) {
  const [first, more] = children.filter((child) => !isBlank(child));
  return more ? void 0 : first;
}
function isMarksOnly(node) {
  return node.type === "paragraph" && node.children.every((child) => isMark(child) || isBlank(child));
}
function isSelfDescribing(link) {
  const core = (url) => percentDecode(url.trim()).replace(/^(https?:\/\/|mailto:|\.\/)|\/$/gi, "");
  const label = core(textOf(link));
  return label === "" || label === core(link.url);
}
function isApiDirective(node) {
  return (node.type === "leafDirective" || node.type === "containerDirective") && node.name === "api";
}
function assignedTags({ data }) {
  return data && "tags" in data && data.tags || [];
}
function oldTagsOf({ data }) {
  return data && "oldTags" in data && data.oldTags || [];
}

// src/tree/walk.ts
function walk(node, visit) {
  if (visit(node) === false) return;
  const { children } = node;
  if (children) for (let index = 0; index < children.length; index++) walk(children[index], visit);
}
var blockTypes2 = /* @__PURE__ */ new Set([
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
  const { type: type2 } = node;
  if (types.length === 1 ? type2 === types[0] : types.includes(type2)) found.push(node);
  const { children } = node;
  if (!children || skipsText && type2 === "paragraph") return;
  for (let index = 0; index < children.length; index++)
    gather(children[index], types, found, skipsText);
}
function collect(tree, ...types) {
  const found = [];
  gather(
    tree,
    types,
    found,
    types.every((type2) => blockTypes2.has(type2))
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

// src/tree/siblings.ts
function shownBlocks(blocks) {
  return blocks.filter((node) => node.type !== "paragraph" || !isBlank(node));
}
function changeBlocks(tree, change) {
  walk(tree, (parent) => {
    if (holdsBlocks(parent)) parent.children = change(parent.children, parent);
    return holdsBlocks(parent);
  });
}
function blockAfter(blocks, index) {
  return blocks[index + (blocks[index + 1]?.type === "thematicBreak" ? 2 : 1)];
}
function isEmptySection(heading2, next) {
  return !next || next.type === "heading" && next.depth <= heading2.depth;
}

// src/tree/build.ts
function text(value, position) {
  return { type: "text", value, position };
}
function inlineCode(value, position) {
  return { type: "inlineCode", value, position };
}
function helpLink(tag3, position) {
  return { type: "helpLink", tag: tag3, position };
}
function paragraph(children, position = children[0]?.position) {
  return { type: "paragraph", children, position };
}
function paragraphIfAny(children) {
  return children.length > 0 ? [paragraph(children)] : [];
}
function labelled(label, body, indent2, position) {
  const head = { type: "label", children: label, position };
  return { type: "labelled", indent: indent2, children: [head, ...body], position };
}
function heading(depth, children, data, position) {
  return { type: "heading", depth: Math.min(6, depth), children, data, position };
}
function generatedHeading(name) {
  return heading(1, [text(name)], { origin: "generated" });
}
function listItem(children, marker4) {
  return { type: "listItem", children, data: { marker: marker4 } };
}
function list(children, ordered = false) {
  return { type: "list", ordered, children };
}
function startingWith(start3, blocks) {
  const [first, ...rest] = blocks;
  return first?.type === "paragraph" ? [paragraph([...start3, ...first.children]), ...rest] : [paragraph(start3), ...blocks];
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
      return node.children.flatMap((item2, index) => {
        const content = toPhrasing(item2.children);
        const marker4 = node.ordered ? `${(node.start ?? 1) + index}. ` : "- ";
        const start3 = content.findIndex((child) => !isBlank(child));
        return start3 < 0 ? [] : [lineBreak(), text(marker4), ...content.slice(start3), lineBreak()];
      });
    }
    if ("children" in node) return [lineBreak(), ...toPhrasing(node.children), lineBreak()];
    if (!("value" in node)) return [];
    const lines = node.value.split("\n").filter((line) => line.trim());
    return [...lines.flatMap((value) => [lineBreak(), inlineCode(value)]), lineBreak()];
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
function positionsIn({
  value,
  position
}) {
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
function replaceInText(node, pattern2, replace) {
  const result = [];
  const positionAt = positionsIn(node);
  let done = 0;
  let rest = node.position;
  for (const match of node.value.matchAll(pattern2)) {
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
function marksOf(heading2) {
  const { position, children } = heading2;
  const place = { type: "anchor", id: "", position, data: { formerHeading: heading2 } };
  return paragraph([place, ...children.filter(isMark)]);
}
function asParagraph(heading2) {
  const words4 = heading2.children.filter((node) => !isMark(node));
  return [marksOf(heading2), paragraph(words4.map(copyTree), heading2.position)];
}
function levelOf({ depth, data }) {
  return data?.level ?? depth;
}
function isInContents(heading2, { tocDepth }) {
  const { isSection, isUnlisted } = heading2.data ?? {};
  return isSection === true || levelOf(heading2) <= tocDepth && !isUnlisted;
}
function leastDepth(headings) {
  return headings.reduce((least, { depth }) => Math.min(least, depth), 6);
}

// src/support/tally.ts
function tally(items) {
  const counts = /* @__PURE__ */ new Map();
  for (const item2 of items) counts.set(item2, (counts.get(item2) ?? 0) + 1);
  return counts;
}

// src/tree/anchors.ts
import { posix } from "node:path";

// src/support/emoji.ts
import { gemoji } from "./packages.cjs";
var notEmoji = String.raw`[©®‼⁉™★\u2190-\u21ff\u27a1\u2934\u2935\u2b05-\u2b07〰〽㊗㊙]|[\u25aa-\u25fc](?!\ufe0f)`;
var pictograph = String.raw`[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]`;
var joiners = String.raw`[\ufe0e\ufe0f\u200d\u{e0020}-\u{e007f}]*`;
var emojiPattern = new RegExp(`(?:(?!${notEmoji})${pictograph}${joiners})+|\\ufe0f?\\u20e3`, "gu");
var shortcodes = /(?<![\p{L}\p{N}:])(?::[a-z0-9_+-]+:)+(?![\p{L}\p{N}:])/gu;
function expandShortcodes(text2) {
  if (!/:[a-z0-9_+-]+:/.test(text2)) return text2;
  return text2.replace(
    shortcodes,
    (run) => run.replace(/:([^:]+):/g, (code4, name) => {
      const { nameToEmoji } = gemoji();
      return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] ?? code4 : code4;
    })
  );
}

// src/support/memoize.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}

// src/support/slugs.ts
import Slugger from "github-slugger";
import { slug } from "github-slugger";
function anchorMaker() {
  const slugger = new Slugger();
  return (text2) => slugger.slug(text2);
}

// src/tree/anchors.ts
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
  #pending;
  constructor(trees) {
    this.#pending = trees.flatMap((tree) => collect(tree, "heading", "term", "anchor", "contents")).filter((node) => node.type !== "anchor" || !node.data?.optionalTag);
    for (const target of this.#pending) {
      const page = this.#pageOf(target);
      if (target.type === "heading") page.top ??= target;
      for (const anchor of target.type === "anchor" ? [target.id] : target.data?.anchors ?? [])
        this.#add(page, anchor, target);
    }
  }
  /** The anchors that pandoc and site generators would give, which authors write too. Most documents never need them. */
  #addOthers() {
    const anchorOf2 = anchorMaker();
    for (const target of this.#pending.splice(0)) {
      if (target.type !== "heading" && target.type !== "term") continue;
      const text2 = textOf(target).trim();
      const trimmed = anchorKey(slug(text2)).replace(/^-+|(?<!-)-+$/g, "");
      const typed = text2.replace(/\s+/g, "-");
      const hyphenated = text2.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
      const inner = hyphenated.replace(/^-|-$/g, "");
      const ofSource = target.type === "heading" && target.data?.trimmedAnchor || "";
      for (const anchor of [ofSource, trimmed, inner, typed, anchorOf2(text2), hyphenated])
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
        for (let start3 = 0; start3 < parts.length; start3++)
          addNew(this.#tails, parts.slice(start3).join("/"), page);
      }
    }
    return page;
  }
  #find(page, key) {
    if (!page.anchors.has(key)) this.#addOthers();
    return page.anchors.get(key) ?? page.anchors.get(key.replace(emojiPattern, ""));
  }
  #findPage(path, from) {
    const source = slashed(from.position?.path);
    const relative2 = posix.join(posix.dirname(source), path);
    const exact = this.#pages.get(path.startsWith("/") ? path.slice(1) : relative2);
    if (exact || /\.mdx?$/i.test(path) && !path.startsWith("/")) return exact;
    const beside2 = isRoutePage(source) ? [posix.join(posix.dirname(pageKey(source)), path)] : [];
    const near = path.startsWith("/") ? void 0 : [...beside2, relative2].map((each) => this.#tails.get(`=${pageKey(each)}`)).find(Boolean);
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

// src/edit/contents-by-hand.ts
var mostTried = 5;
function labelOf(node) {
  const isName = node?.type === "heading" || node?.type === "paragraph" || node?.type === "label";
  return isName ? letters(textOf(node).slice(0, 99)) : "";
}
function isContentsLabel(node) {
  return /^(tableofcontents?|contents?|toc|目录|目錄|目次|목차)$/.test(labelOf(node));
}
function isToAnchor({ url }) {
  return url.startsWith("#");
}
function linksOf(node) {
  const isOnlyLinks = (child) => {
    if (child.type === "link") return true;
    if (child.type === "text") return !new RegExp("\\p{L}", "u").test(child.value);
    const isWrapper = ["list", "listItem", "paragraph", "strong", "emphasis"].includes(child.type);
    return isWrapper && "children" in child ? child.children.every(isOnlyLinks) : isBlank(child);
  };
  const links = (node.type === "list" || node.type === "paragraph") && isOnlyLinks(node) ? collect(node, "link") : [];
  return 2 * links.filter(isToAnchor).length > links.length ? links : void 0;
}
function coverageOf(targets, block, tree) {
  const blocks = collect(tree, "heading", "list", "paragraph");
  const later = blocks.slice(blocks.indexOf(block)).filter((node) => node.type === "heading");
  const depth = leastDepth(later.filter((heading2) => targets.has(heading2)));
  if (depth > Math.max(2, leastDepth(later))) return 0;
  const peers = later.filter((heading2) => heading2.depth === depth);
  return peers.filter((heading2) => targets.has(heading2)).length / Math.max(1, peers.length);
}
function sectionTest(tree) {
  let index;
  let tried = 0;
  const targetOf = (link) => {
    index ??= new AnchorIndex([tree]);
    return index.resolve(link)?.target;
  };
  const saysMore = (link) => {
    const target = targetOf(link);
    return target?.type === "heading" && wordCount(link) > wordCount(target) + 1;
  };
  return (links, block, least) => links.length > 1 && 2 * links.filter(saysMore).length <= links.length && tried++ < mostTried && coverageOf(new Set(links.map(targetOf)), block, tree) >= least;
}
function otherLinksLister(tree) {
  const uses = tally(collect(tree, "link").map(({ url }) => url));
  return (links) => {
    const others = links.filter((link) => !isToAnchor(link) && uses.get(link.url) === 1);
    const items = others.map((link) => listItem([paragraph([link])]));
    return items.length > 0 ? [labelled([text("See also")], [list(items)], 0)] : [];
  };
}
function isNearTop(block, { children }) {
  const index = children.indexOf(block);
  const above = children.slice(0, index).filter((node) => node.type === "heading" && node.depth <= 2);
  return index >= 0 && index < 50 && above.length < 4;
}
function introduces(node, next) {
  if (node?.type === "heading") return node.depth > 1 && isEmptySection(node, next);
  if (node?.type === "label") return !next;
  return node?.type === "paragraph" && /:\s*$|contents\W*$/i.test(textOf(node));
}
var backToTop = /^\W*((back|return|go|jump) to (the )?)?(top|toc|contents)\W*$/i;
function isHeadingOfLinks(node) {
  return node.type === "heading" && node.depth > 2 && (linksOf(paragraph(node.children))?.length ?? 0) > 2;
}
function dropHandWritten(tree, contents, { rules }) {
  tree.children = tree.children.map(
    (node) => isHeadingOfLinks(node) ? paragraph(node.children, node.position) : node
  );
  const [listsSections, listOthers] = [sectionTest(tree), otherLinksLister(tree)];
  const record = (node, what) => rules.allow("contents-by-hand", node, `dropped ${what}`);
  const isContents = (node, links, label) => {
    if (label) return links.length > 2 && labelOf(label).length <= 40 && listsSections(links, node, 0.75);
    const isBar = node.type === "paragraph" && links.length > 2 && isNearTop(node, tree);
    return listsSections(links, node, isBar ? 0.01 : 0.5);
  };
  const forget = (label) => {
    const own = label.type === "heading" && label.data?.anchors || [];
    contents.data?.anchors?.push(...own, ...collect(label, "anchor").map(({ id }) => id));
    if (label.type !== "heading") return paragraphIfAny(collect(label, "vimTag"));
    return [marksOf({ ...label, children: label.children.filter((node) => node.type !== "anchor") })];
  };
  rewriteChildren(tree, (all, parent) => {
    if (!holdsBlocks(parent) || parent.type === "tableRow") return all;
    const children = shownBlocks(all);
    const result = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const next = blockAfter(children, index);
      const links = parent.type === "listItem" ? void 0 : linksOf(node);
      const label = links && introduces(before, next) ? before : void 0;
      if (before && (links || node.type === "contents") && isContentsLabel(before)) {
        const what = quote(before) + (links ? " and its links" : "");
        record(before, `${what}, since the help has its own contents`);
        result.splice(-1, 1, ...forget(before), ...links ? listOthers(links) : [node]);
      } else if (node.type === "heading" && isEmptySection(node, next) && isContentsLabel(node)) {
        record(node, `the heading ${quote(node)}, since nothing is under it`);
        result.push(...forget(node));
      } else if (links?.length === 1 && backToTop.test(textOf(node))) {
        record(node, `the link ${quote(node)}, since a reader of help has keys for that`);
      } else if (links && isContents(node, links, label)) {
        const what = `${label ? `${quote(label)} and its ` : ""}${links.length} links`;
        record(label ?? node, `${what}, since they list the sections`);
        if (label) result.splice(-1, 1, ...forget(label));
        result.push(...listOthers(links));
      } else result.push(node);
    }
    return result;
  });
}

// src/edit/contents.ts
function placeContents(tree, page) {
  const { settings, warn, rules } = page;
  const contents = { type: "contents", data: { anchors: [] } };
  let isPlaced = false;
  rewriteBlocks(tree, (node) => {
    if (node.type !== "leafDirective" || node.name !== "toc") return void 0;
    if (isPlaced) warn(node, "the contents already stand at an earlier ::toc", "repeated-toc");
    const blocks = settings.toc && !isPlaced ? [contents] : [];
    isPlaced = true;
    return blocks;
  });
  if (!settings.toc) return;
  if (rules.isOn("contents-by-hand")) dropHandWritten(tree, contents, page);
  if (!isPlaced) tree.children.unshift(contents);
}
function dropEmptyContents(tree, { settings }) {
  if (collect(tree, "heading").some((heading2) => isInContents(heading2, settings))) return;
  rewriteBlocks(tree, (node) => node.type === "contents" && !node.data?.anchors?.length ? [] : void 0);
}
function dropToc(tree) {
  rewriteBlocks(tree, (node) => node.type === "leafDirective" && node.name === "toc" ? [] : void 0);
}

// src/edit/directives.ts
function restoreDirectives(tree) {
  rewrite(tree, (node) => {
    if (node.type !== "textDirective" && node.type !== "leafDirective") return void 0;
    const typed = text(node.data?.typed ?? `:${node.name}`, node.position);
    return [node.type === "textDirective" ? typed : paragraph([typed])];
  });
}

// src/edit/emoji.ts
var emojiAndBlank = new RegExp(`( ?)(?:${emojiPattern.source})(?=([.,;:!?)]|))`, "gu");
var arrow = /[\u27a1\u2934\u2935\u2b05-\u2b07]\ufe0f?|[\u2190-\u21ff]\ufe0f/g;
var typedArrows = { "\u27A1": "->", "\u2B05": "<-" };
function removeArrows(text2) {
  return text2.replace(arrow, (found, offset) => {
    const isBetween = offset > 0 && offset + found.length < text2.length;
    return isBetween && typedArrows[found.charAt(0)] || "";
  });
}
function removeEmoji(text2) {
  return /[^\n -~]/.test(text2) ? removeArrows(text2).replace(emojiAndBlank, (_, blank, mark3) => mark3 ? "" : blank) : text2;
}
var tickOrCross = /[✅✔☑❌✖❎⚠⛔🚫]/u;
function isValue(node) {
  if (node.type !== "tableCell") return false;
  const said = textOf(node).trim();
  return tickOrCross.test(said) || said !== "" && removeEmoji(said).trim() === "";
}
function changeText(root, edit2, isExempt) {
  walk(root, (node) => {
    if (node.type === "text") node.value = edit2(node.value);
    if (node.type === "image" && node.alt) node.alt = edit2(node.alt);
    return !isExempt?.(node);
  });
}
function settleEmoji(tree, { settings }) {
  changeText(tree, expandShortcodes);
  if (settings.demojify) changeText(tree, removeEmoji, isValue);
  else if (settings.demojifyHeadings) {
    for (const heading2 of collect(tree, "heading", "label"))
      if (removeEmoji(textOf(heading2)).trim() !== "") changeText(heading2, removeEmoji);
  }
}

// src/vim/plugin-name.ts
function plainName(name) {
  return name.trim().replace(/^n?vim-|[.-](n?vim|lua)\b\S*$/gi, "");
}
function isProjectName(text2, projectName) {
  const bare3 = text2.replace(
    /^[^\w\xc0-\u1fff\u3040-\ud7a3]+|(?<=\w)[^\w\xc0-\u1fff\u3040-\ud7a3]{1,40}$/g,
    ""
  );
  return letters(plainName(bare3)) === letters(plainName(projectName));
}
function isSpellingOf(word, projectName) {
  return /^[\w.-]*\w$/.test(word) && letters(word.replace(/^n?vim-?|[._-](n?vim|lua)$/gi, "")) === letters(plainName(projectName));
}
function splitTitle(title, projectName, isAnyPlugin) {
  const text2 = oneLine(title.slice(0, 1e3)).replace(/^readme\b\W*/i, "");
  const { index = text2.length, 0: separator = "" } = /: | [-–—|·•]+ /.exec(text2) ?? {};
  const name = text2.slice(0, index);
  const isSpelled = isAnyPlugin && /^\W*(n?vim-[\w.-]+|[\w.-]+[.-](n?vim|lua))\W*$/i.test(name);
  const isName = isSpelled || isProjectName(name, projectName) || text2 === "" && title.trim() !== "";
  return isName ? { name, tagline: text2.slice(index + separator.length) } : void 0;
}
function wordsOfName(name) {
  const bare3 = name.slice(0, 200).replace(/^([gbwt]:|<Plug>|hl-)/i, "");
  return bare3.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}
function stemOf(name) {
  return plainName(name).toLowerCase().replace(/[\W_]/g, "");
}
function spellsAt(words4, start3, stems) {
  let joined3 = "";
  return words4.slice(start3).some((word) => {
    joined3 += word;
    return stems.some((stem) => joined3 === stem || joined3 === `${stem}s`);
  });
}
function runsOn(name, stem) {
  const bare3 = name.replace(/^(:|<Plug>)/, "");
  return stem.length > 3 && bare3.toLowerCase().startsWith(stem) && /^[A-Z]{2}/.test(bare3.slice(stem.length - 1));
}
var PluginName = class {
  #stems;
  #others;
  #prefix;
  /** `aliases` are other names that its code goes by. `others` are those of other plugins that start with its own. */
  constructor(projectName, aliases = [], others = []) {
    this.#stems = [projectName, ...aliases].map(stemOf).flatMap((stem) => [stem, `nvim${stem}`]);
    this.#others = others.map(stemOf);
  }
  /** How many words come before it, other than `vim` and `nvim`. -1 if it is not there. */
  #wordsBefore = memoize((name) => {
    const words4 = wordsOfName(name);
    const start3 = words4.findIndex((_, index) => spellsAt(words4, index, this.#stems));
    if (start3 < 0) return this.#stems.some((stem) => runsOn(name, stem)) ? 0 : -1;
    if (spellsAt(words4, start3, this.#others)) return -1;
    return start3 === 1 && /^n?vim$/.test(words4[0] ?? "") ? 0 : start3;
  });
  /** A quick test, which passes every text that holds the plugin's name and few others. */
  #mayBeIn(text2) {
    const bare3 = text2.toLowerCase().replace(/[-_.# ]/g, "");
    return this.#stems.some((stem) => bare3.includes(stem));
  }
  isIn(name) {
    return this.#mayBeIn(name) && this.#wordsBefore(name) >= 0;
  }
  starts(name) {
    return this.#mayBeIn(name) && this.#wordsBefore(name) === 0;
  }
  /** As `g:ackprg` does, where no mark shows the end of the word. */
  startsVariable(name) {
    const lower = name.toLowerCase();
    return !lower.includes("_") && this.#stems.some((stem) => stem.length > 2 && lower.startsWith(`g:${stem}`));
  }
  /** What a tag says after the plugin's name, however that is spelled or repeated: `keys` for `demo-demo.nvim-keys`. */
  restOf(tag3) {
    if (!this.#prefix) {
      const spelled = this.#stems.map((stem) => [...stem.slice(0, 40)].join("[-_.# ]?")).join("|");
      this.#prefix = new RegExp(`^(?:(?:n?vim[-.])?(?:${spelled})(?:[-.](?:n?vim|lua))?[-.])+(.+)`, "i");
    }
    return this.#prefix.exec(tag3)?.[1]?.toLowerCase().replaceAll("_", "-");
  }
};

// src/layouts/names.ts
var unusable = /[*|"?^`\p{Co}\p{Cf}\p{Cc}\p{Variation_Selector}]/gu;
var longestName = 150;
function cleanWord(word) {
  const marked = (isAscii(word) ? word : word.replace(emojiPattern, "\0")).replace(unusable, "\0");
  return marked.replace(/^\0+-|-\0+$/g, "").replace(/-\0+-/g, "-").replaceAll("\0", "");
}
function hyphenate(text2) {
  const words4 = text2.slice(0, 10 * longestName).split(/\s+/);
  const characters = [...words4.map(cleanWord).filter(Boolean).join("-")];
  const name = characters.slice(0, longestName).join("");
  return name.replace(/@(?=[A-Za-z]{2}$)/, "");
}
function isUsableName(name) {
  return hyphenate(name) === name;
}
function lowerAscii(text2) {
  return text2.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
function headingName(text2) {
  return lowerAscii(hyphenate(text2));
}
function withoutOrnaments(text2) {
  return text2.replace(/^[\s•·»«›‹§¶\u2190-\u2bff]+|(?<=\s)[•·»«›‹§¶\u2190-\u2bff]{1,9}\s*$/g, "") || text2;
}
function textOfName(heading2) {
  return heading2.data?.name ?? textOf(heading2);
}
function longName(heading2) {
  return headingName(withoutOrnaments(textOfName(heading2).slice(0, 10 * longestName))) || "section";
}
function mappingName(text2) {
  let rest = text2;
  for (let level = 0; level < 3; level++) rest = rest.replace(/\{[^{}]+\}|\[[^[\]]+\]/g, "\0");
  const name = hyphenate(rest.replace(/\0(?:[\s,]*\0)+/g, "\0").replaceAll("\0", ""));
  return name || hyphenate(text2);
}
function tidyName(text2, projectName) {
  if (/^[A-Za-z]$/.test(text2.trim())) return text2.trim();
  const words4 = withoutOrnaments(text2).replace(/^\(\w+\)(?= )|(?<=\S) ?(?:\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\})/g, " ").split(/\s+/).map((word) => word.replace(/^\d+[.)]$|^["“'‘](?=\w)|(?<=\S)[,:;.!"”'’]+$|^[^\p{L}\p{N}]+$/gu, ""));
  const name = headingName(words4.join(" "));
  const project = headingName(plainName(projectName)).replace(/\W/g, "\\$&");
  return name.replace(new RegExp(`^:?(?:n?vim-)?${project}(?:[.-]n?vim)?-(?=\\w{2})`), "");
}
var mostLetters = 25;
var fillers = new Set(
  "a an the to of in on at for with from and or but if so my your i i'm it its it's is are was be do does did can could should would will how what why when where which that this there q get have has some any me you as by".split(" ")
);
function keywordsOf(name) {
  return name.split("-").filter((word) => !fillers.has(word)).slice(0, 4);
}
function phrasesOf(name) {
  const phrases = [[]];
  for (const word of name.split("-"))
    if (!fillers.has(word) && !/^(into|via|using|without|based)$/.test(word)) phrases.at(-1)?.push(word);
    else if (!/^(an?|the|your|my)$/.test(word)) phrases.push([]);
  return phrases.filter((words4) => words4.length > 0);
}
function shortName(text2, projectName) {
  const fits = (words5) => words5.join("-").length <= mostLetters;
  const name = tidyName(text2.slice(0, 10 * longestName), projectName);
  if (fits([name]) || text2.trim().split(/\s+/, 4).length < 4) return name;
  const [words4 = [], ...phrases] = phrasesOf(name);
  while (words4.length > 2 && !fits(words4)) words4.shift();
  for (const phrase of phrases) {
    while (words4.length === 1 && phrase.length > 1 && !fits([...words4, ...phrase])) phrase.shift();
    if (!fits([...words4, ...phrase])) break;
    words4.push(...phrase);
  }
  return words4.join("-");
}

// src/layouts/panvimdoc.ts
var panvimdocLayout = {
  titleOf: () => void 0,
  setDepths: () => {
  },
  markUnlisted: () => {
  },
  namesOf(heading2, _above, { settings }) {
    const h1 = settings.dedupSubheadings ? heading2.data?.typed?.h1 : void 0;
    return [[...h1 ? [h1] : [], heading2].map(longName).join("-")];
  },
  addsPanvimdocSpelling: true
};

// src/tree/outline.ts
var Trail = class {
  #open = [];
  /** Ends the sections at a level and below it, and returns those that stay open, outermost first. */
  above(level) {
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    return this.#open.map(({ item: item2 }) => item2);
  }
  /** Starts a section, and returns those above it. */
  enter(level, item2) {
    const above = this.above(level);
    this.#open.push({ level, item: item2 });
    return above;
  }
};

// src/layouts/short.ts
function titleOf([first, ...others], { projectName }) {
  if (!first) return void 0;
  const namesPlugin = (heading2) => splitTitle(textOf(heading2), projectName, heading2.depth === 1) !== void 0;
  if (namesPlugin(first)) return first;
  const [second] = others;
  if (first.depth === 1 && second?.depth === 1 && namesPlugin(second)) return second;
  if (first.depth === 1 && first.data?.origin === "html") return first;
  const top = leastDepth(others);
  const sections = others.filter(({ depth }) => depth === top);
  return first.depth === 1 && top > 1 && sections.length > 1 ? first : void 0;
}
function raise(headings, by) {
  for (const heading2 of headings) heading2.depth = heading2.depth - by;
}
function setDepths(headings, hasTitle) {
  raise(headings, leastDepth(headings) - 1);
  const firstH1 = headings.findIndex(({ depth }) => depth === 1);
  const early = headings.slice(0, firstH1);
  if (hasTitle && early.some(({ data }) => data?.typed?.depth === 2)) raise(early, leastDepth(early) - 1);
}
var typedName = /^(?::[A-Z]\w*|[gbwt]:[\w#.{}]+|<[Pp]lug>\S+|[\w.:#]+\([^()]*\)|[a-z]\w*_[\w.]+)!?(?: *(?:\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>))*:?$/;
function isOnlyName(heading2) {
  const shown = heading2.children.filter((node) => !isMark(node) && !isBlank(node));
  const isCode = shown.every((node) => node.type === "inlineCode" || !/[\p{L}\p{N}]/u.test(textOf(node)));
  return shown.length > 0 && (isCode || typedName.test(textOf(shown).trim().slice(0, 300)));
}
function markEntries(siblings, { rules }) {
  const names2 = new Set(siblings.filter(isOnlyName));
  const isName = (heading2) => names2.has(heading2) || 2 * names2.size >= siblings.length && /^[a-z]+$/.test(textOf(heading2).trim());
  const end2 = siblings.findIndex((heading2) => !isName(heading2));
  const run = end2 < 0 ? siblings : siblings.slice(0, end2);
  for (const heading2 of run.length > 1 ? run : [])
    if (rules.allow("entries", heading2, `made an entry of ${quote(heading2)}, since it is only a name`))
      heading2.data = { ...heading2.data, isUnlisted: true, isEntry: true };
}
function markQuestions(parent, below) {
  const isSentence = (heading2) => /\?\s*$|( \S+){5}/.test(textOf(heading2).slice(0, 300));
  if (!/\bf\.?a\.?q|frequently|q ?& ?a/i.test(textOf(parent))) return;
  if (2 * below.filter(isSentence).length < below.length) return;
  for (const heading2 of below) heading2.data = { ...heading2.data, isUnlisted: true, isQuestion: true };
}
function markUnlisted(headings, page) {
  const trail = new Trail();
  const sections = headings.map((heading2) => {
    const below = [];
    trail.enter(heading2.depth, below).at(-1)?.push(heading2);
    return { heading: heading2, below };
  });
  for (const { heading: heading2, below } of sections) {
    markQuestions(heading2, below);
    const subsections = below.filter(({ data }) => !data?.isSection && !data?.wantedTags);
    markEntries(subsections, page);
  }
}
function namesOf(heading2, above, { settings, title }) {
  const nameOf = (each, text2 = textOfName(each)) => shortName(text2, settings.projectName) || longName(each);
  const own = [nameOf(heading2), nameOf(heading2, textOfName(heading2).replace(/ [([]|[)\]](?= |$)/g, " "))];
  const h1 = heading2.data?.typed?.h1;
  if (settings.dedupSubheadings && h1 && h1 !== title) return own.map((name) => `${nameOf(h1)}-${name}`);
  return above ? [...own, `${nameOf(above)}-${own[0]}`] : own;
}
var shortLayout = {
  titleOf,
  setDepths,
  markUnlisted,
  namesOf,
  addsPanvimdocSpelling: false
};

// src/layouts/index.ts
function layoutOf({ shortTags }) {
  return shortTags ? shortLayout : panvimdocLayout;
}

// src/edit/heading-levels.ts
function findTitle(headings, { settings, rules }) {
  const shift = settings.shiftHeadingLevelBy;
  if (shift !== 0) return headings.slice(0, 2).find(({ depth }) => depth + shift === 0);
  const [first] = headings;
  const title = layoutOf(settings).titleOf(headings, settings);
  if (!first || !title || title === first) return title;
  const reason = `made a paragraph of the heading ${quote(first)}, since the title follows it`;
  return rules.allow("headings", first, reason) ? title : void 0;
}
function wordsOfTitle(title, page) {
  const { settings } = page;
  const whole3 = oneLine(textOf(title));
  const { name = whole3, tagline = "" } = splitTitle(whole3, settings.projectName, true) ?? {};
  const said = name === "" || isProjectName(name, settings.projectName) ? tagline : whole3;
  if (letters(settings.description).includes(letters(said)) || said.startsWith(".")) return [];
  if (settings.description) return [paragraph([text(said)], title.position)];
  page.settings = { ...settings, description: said };
  page.descriptionTags = [];
  return [];
}
function settleLevels(tree, page) {
  const { shiftHeadingLevelBy: shift } = page.settings;
  const headings = collect(tree, "heading");
  const title = findTitle(headings, page);
  if (title) {
    const words4 = shift === 0 ? wordsOfTitle(title, page) : [];
    rewriteBlocks(tree, (node) => {
      if (node === title) return [paragraph(title.children.filter(isMark)), ...words4];
      return node === headings[0] && shift === 0 ? asParagraph(node) : void 0;
    });
  }
  page.title = title;
  const left = collect(tree, "heading").filter(({ data }) => !data?.isMapping);
  if (shift === 0) layoutOf(page.settings).setDepths(left, title !== void 0);
  else shiftHeadings(tree, shift);
}

// src/tree/pictures.ts
function hasNoText(node) {
  if (node.type === "image" || isMark(node)) return true;
  return node.type !== "listItem" && "children" in node ? node.children.every(hasNoText) : isBlank(node);
}
function isPictures(node) {
  return hasNoText(node) && collect(node, "image").length > 0;
}
function imagesIn(nodes) {
  return nodes.flatMap((node) => collect(node, "image"));
}
function marksIn(nodes) {
  return nodes.flatMap((node) => collect(node, "anchor", "vimTag"));
}

// src/vim/syntax.ts
var tagPattern = /(?<=^|[ \t])\*([^ \t|*\n]+)\*(?=[ \t\r]|$)/g;
function isTagName(name) {
  return /^[^\s\p{Cc}|*]+$/u.test(name);
}
function isDefinable(name) {
  return isTagName(name) && name.length <= 200;
}
function endsInsideBlock(lines) {
  const last = lines.findLastIndex((line) => /^[^ \t]/.test(line));
  return lines.slice(Math.max(0, last)).some((line) => /(^|[ \t])>[a-z0-9]*$/.test(line));
}
function scanTags(text2) {
  const tags = [];
  let isInBlock = false;
  text2.split("\n").forEach((content, line) => {
    if (isInBlock && /^([ \t\r]|$)/.test(content)) return;
    if (content.includes("*"))
      for (const [, name = ""] of content.matchAll(tagPattern)) tags.push({ name, line });
    isInBlock = /(^| )>[a-z0-9]*$/.test(content);
  });
  return tags;
}
function tagNames(text2) {
  return scanTags(text2).map(({ name }) => name);
}
var modelineStart = /(?:vi|vim[<=>]?\d*|ex):|Vim[<=>]?\d*:(?=\s*(?:set|$))/;
var modelineReach = 5;
var headline = /^(?!.*(?:CTRL|META|ALT)-)[A-Z][-A-Z0-9.()_]+(?: [A-Z0-9.()][-A-Z0-9.()_]+)*$/;
var bareMarker = /^(?:[-•]|\d{1,3}\.)$/;

// src/edit/urls.ts
function isWebUrl(url) {
  return /^https?:/.test(url);
}
function splitUrl(url) {
  const [start3, host = ""] = /^(?:https?:)?\/\/(?:www\.)?([^/?#]+)/i.exec(url) ?? [];
  return { host: host.toLowerCase(), rest: start3 ? url.slice(start3.length) : "" };
}
function isOnHost(url, names2) {
  const dotted = `.${splitUrl(url).host}.`;
  return names2.some((name) => dotted.includes(`.${name}.`));
}

// src/edit/help-links.ts
var helpCommand = /^:h(?:elp)?\s+([^\s|*"]+)\s*$/;
var placeholder = /^[<{[](\w+[-_])?(topic|subject|tag|name|command|option|plugin|keyword|something|query)[>}\]]$/i;
var typedLink = /(?<![A-Za-z0-9|\\])\|(?![-=:]+\|)([^\s|*"]+)\|(?![A-Za-z0-9|])/g;
var helpFolders = /* @__PURE__ */ new Map([
  ["neovim.io", "/doc/user"],
  ["vimhelp.org", ""],
  ["neo.vimhelp.org", ""],
  ["vimdoc.sourceforge.net", "/htmldoc"]
]);
function tagOfUrl(url) {
  const { host, rest } = splitUrl(url);
  const folder = helpFolders.get(host);
  if (folder === void 0 || !rest.startsWith(folder)) return void 0;
  const match = /^(?:\/([\w.-]*)\/?)?(?:\?([^#]*))?(?:#(.*))?$/.exec(rest.slice(folder.length));
  if (!match) return void 0;
  const [, file = "", query = "", fragment = ""] = match;
  const [neovim, vimhelp] = [host === "neovim.io", folder === ""];
  const page = file.replace(/(\.txt)?(\.html)?$/, "");
  if (neovim && /^_./.test(fragment)) return void 0;
  const asked = /(?:^|&)tag=([^&]+)/.exec(query)?.[1];
  if (page === "helptag" && !asked) return void 0;
  const isIndex = page === "" || page === "index" && !vimhelp;
  if (isIndex && !asked && fragment === "") return void 0;
  const pageTag = `${isIndex ? "help" : page === "vimindex" ? "index" : page}.txt`;
  const isTop = fragment === "" || fragment === "top" && !neovim && !vimhelp;
  const tag3 = percentDecode(asked ?? (isTop ? pageTag : fragment));
  return isTagName(tag3) && !tag3.includes('"') ? tag3 : void 0;
}
function isHelpUrl(url) {
  return tagOfUrl(url) !== void 0;
}
function bare(name) {
  return name.replace(/^:(h(elp)? +)?/, "").replace(/^'(.+)'$|^(.+)\(\)$/, "$1$2");
}
function fromUrl(node, { rules, settings }) {
  const tag3 = tagOfUrl(node.url);
  if (tag3 === void 0 || tag3 === settings.fileTag) return void 0;
  if (!rules.allow("help-links", node, `made the link |${tag3}| of a URL, since it is on a help site`))
    return void 0;
  const label = textOf(node);
  const [named, more] = node.children;
  if (named?.type === "helpLink" && !more) return [named];
  const saysTheSame = node.children.every(isBlank) || bare(label.trim()) === bare(tag3) || label === node.url;
  return [...saysTheSame ? [] : [...node.children, text(" ")], helpLink(tag3, node.position)];
}
var typing = /\b(typ(e|ing)|run(ning)?|us(e|ing)|execut(e|ing)|enter(ing)?|command|try|with|via|then)\s+$/i;
function isTyped(node, { children }) {
  const before = children[children.indexOf(node) - 1];
  return before?.type === "text" && typing.test(before.value.slice(-20));
}
function fromTyped(node, parent, { rules }) {
  if (node.type === "text" && node.value.includes("|"))
    return replaceInText(node, typedLink, ([, tag4 = ""], position) => [helpLink(tag4, position)]);
  if (node.type === "helpLink" && !isTagName(node.tag))
    throw failure(node, `cannot link to "${node.tag}": a tag holds no blank, star or bar`, "bad-tag");
  const tag3 = node.type === "inlineCode" ? helpCommand.exec(node.value)?.[1] : void 0;
  if (node.type !== "inlineCode" || tag3 === void 0 || placeholder.test(tag3)) return void 0;
  if (!rules.allow("help-links", node, `made the link |${tag3}| of ${quote(node)}`)) return void 0;
  const command = isTyped(node, parent) ? [{ ...node, value: ":help" }, text(" ")] : [];
  return [...command, { ...helpLink(tag3, node.position), data: { typed: node, words: command } }];
}
function findIn(tree, find) {
  walk(tree, (node) => {
    if (node.type === "label")
      rewrite(node, (child) => child.type === "text" ? find(child, node) : void 0);
    if (node.type !== "paragraph" && node.type !== "tableCell") return true;
    rewrite(node, find);
    return false;
  });
}
function findHelpLinks(tree, page) {
  findIn(
    tree,
    (node, parent) => node.type === "link" ? fromUrl(node, page) : fromTyped(node, parent, page)
  );
}
function findTypedLinks(tree, page) {
  findIn(tree, (node, parent) => fromTyped(node, parent, page));
}

// src/edit/headings.ts
function settleEmptyHeadings(tree, { rules }) {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" || textOf(node).trim() !== "") return void 0;
    const name = collect(node, "image").find((image) => image.alt?.trim())?.alt;
    if (!name || !rules.allow("headings", node, `named a heading ${quote(name)}, after its picture`))
      return [paragraph(node.children, node.position)];
    node.children.push(text(name));
    return void 0;
  });
}
function splitHeadingSentences(tree, { rules }) {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading") return void 0;
    const [command, next, ...rest] = node.children.filter((child) => !isMark(child));
    const isCommand = command?.type === "inlineCode" && /^:\S*[A-Z]/.test(command.value);
    if (!isCommand || next?.type !== "text") return void 0;
    const start3 = next.value.replace(/^\s*[-:–—]?\s+/, "");
    const sentence = paragraph([{ ...next, value: start3 }, ...rest], node.position);
    const isSetOff = /^[A-Z]/.test(start3) || /^\s*[-:–—]\s/.test(next.value);
    const isSentence = isSetOff && wordCount(sentence) >= 3;
    const reason = `moved the sentence ${quote(sentence)} below the heading ${quote(command)}`;
    if (!isSentence || !rules.allow("headings", node, reason)) return void 0;
    node.data = { ...node.data, name: node.data?.name ?? textOf(node) };
    node.children = [command, ...node.children.filter(isMark)];
    return [node, sentence];
  });
}
function moveUrlsBelowHeadings(tree) {
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return void 0;
    const links = collect(node, "link").filter((link) => /^[^#]/.test(link.url) && textOf(link) !== link.url);
    rewrite(node, (child) => child.type === "link" ? child.children : void 0);
    if (links.length === 0) return void 0;
    const urls = links.flatMap((link) => [text(" "), { ...link, children: [] }]).slice(1);
    const isSentence = links.some((link) => isHelpUrl(link.url));
    return [node, paragraph(isSentence ? [text("See "), ...urls, text(".")] : urls)];
  });
}
function isSlogan(heading2, next) {
  const [said, isHtml] = [textOf(heading2).trim(), heading2.data?.origin === "html"];
  if (heading2.children[0]?.type === "inlineCode" || /^\d|\?$/.test(said)) return false;
  if (isHtml) return wordCount(said) >= 3;
  return wordCount(said) >= 4 && (/[^.][.!]$/.test(said) || (next?.depth ?? 7) < heading2.depth);
}
function settleSlogan(tree, { rules }) {
  const blocks = tree.children.filter((node) => node.type !== "leafDirective" && !hasNoText(node));
  const [title, slogan] = blocks;
  if (title?.type !== "heading" || slogan?.type !== "heading" || slogan.depth <= title.depth) return;
  const next = blocks.slice(2).find((node) => node.type === "heading");
  const reason = `made a paragraph of the heading ${quote(slogan)}, since it is a slogan`;
  if (isSlogan(slogan, next) && rules.allow("headings", slogan, reason))
    tree.children.splice(tree.children.indexOf(slogan), 1, ...asParagraph(slogan));
}
function noteContent({ children }) {
  children.forEach((node, index) => {
    if (node.type === "heading" && !isEmptySection(node, children[index + 1]))
      node.data = { ...node.data, hadContent: true };
  });
}
function dropEmptiedHeadings(tree, { rules }) {
  if (!rules.isOn("headings")) return;
  const blocks = [];
  let next;
  let keptDepth = 0;
  for (const node of tree.children.toReversed()) {
    const isEmptied2 = node.type === "heading" && node.data?.hadContent && isEmptySection(node, next);
    if (isEmptied2 && node.depth >= keptDepth) {
      rules.allow("headings", node, `dropped the heading ${quote(node)}, since nothing is left under it`);
      const isSentence = node.depth > 1 && wordCount(node) > 3 && !textOf(node).trimEnd().endsWith(":");
      const saysMore = isSentence || collect(node, "inlineCode", "link").length > 0;
      blocks.push(...saysMore ? asParagraph(node).reverse() : [marksOf(node)]);
      if (saysMore) keptDepth = node.depth;
      continue;
    }
    blocks.push(node);
    if (node.type !== "thematicBreak" && node.type !== "footnoteDefinition" && !isMarksOnly(node))
      [next, keptDepth] = [node, 0];
  }
  tree.children = blocks.reverse();
}
function settleFirstBlock(tree, { settings, rules }) {
  const at = tree.children.findIndex((node) => node.type !== "contents" && !isMarksOnly(node));
  const quoted = tree.children[at];
  const reason = "took the indent off the quote that opens the help";
  if (quoted?.type === "blockquote" && rules.allow("headings", quoted, reason))
    tree.children.splice(at, 1, ...quoted.children);
  const description = letters(settings.description);
  const isRepeat = (node) => node.type === "paragraph" && letters(textOf(node)) === description && collect(node, "link", "image", "vimTag", "anchor", "footnoteReference").length === 0;
  const first = description && tree.children.find((node) => node.type === "heading" || isRepeat(node));
  if (!first || first.type === "heading") return;
  if (rules.allow("headings", first, `dropped the slogan ${quote(first)}, since the title says the same`))
    tree.children.splice(tree.children.indexOf(first), 1);
}

// src/edit/labels.ts
var longestLabel = 70;
var unfinished = /\s(to|the|an?|of|and|or|that|is|are|be|has|have|must|should|can|will|may|if|when|because|but),?$/;
function isLabel(node, next) {
  const [bold, colon, more] = node.children.filter((child) => !isBlank(child) && !isMark(child));
  if (bold?.type !== "strong" || more || colon && textOf(colon).trim() !== ":") return false;
  const said = textOf(bold).trim();
  if (said === "" || said.length > longestLabel || /[.!。]$/.test(said) || unfinished.test(said))
    return false;
  if (collect(bold, "break", "footnoteReference").length > 0) return false;
  const mayLink = !colon && next !== void 0 && next.type !== "heading" && next.type !== "thematicBreak";
  return collect(node, "link").every(({ url }) => mayLink && isWebUrl(url));
}
function settleLabels(tree, { rules }) {
  rewriteChildren(tree, (children, { type: type2 }) => {
    if (type2 === "listItem" || type2 === "tableCell" || type2 === "footnoteDefinition") return children;
    return children.map((node, index) => {
      if (node.type !== "paragraph" || !isLabel(node, children[index + 1])) return node;
      const isAllowed = rules.allow("labels", node, `made a label of ${quote(node)}, since the line is bold`);
      return isAllowed ? labelled(node.children, [], 0, node.position) : node;
    });
  });
}
function partQuestionsFromAnswers(tree, { rules }) {
  for (const node of collect(tree, "paragraph")) {
    const [bold, after] = node.children;
    if (bold?.type !== "strong" || after?.type !== "text" || !/^\s+[A-Z]/.test(after.value)) continue;
    const said = textOf(bold).trim();
    const reason = `set ${quote(bold)} apart from the text after it, since it is bold`;
    if (/^[QA]$|\?$/.test(said) && rules.allow("labels", node, reason))
      node.children.splice(1, 0, said.endsWith("?") ? { type: "break" } : text(":"));
  }
}

// src/rules/warnings.ts
function warnTo(messages) {
  return (subject, reason, ruleId) => {
    const message = warning(subject, reason, ruleId);
    messages.push(message);
    return message;
  };
}
function noticeTo(messages) {
  return (...args) => void messages.push(notice(...args));
}
function notice(subject, reason, ruleId) {
  return Object.assign(warning(subject, reason, ruleId), { fatal: void 0 });
}

// src/tree/page.ts
function oncePerRun(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (pages) => results.get(pages) ?? results.set(pages, compute(pages)).get(pages);
}

// src/edit/own-urls.ts
function restAfter(address, url) {
  const base = address.replace(/(\.git)?\/*$/, "");
  const rest = url.slice(base.length);
  const isAtAddress = base !== "" && url.toLowerCase().startsWith(base.toLowerCase());
  return isAtAddress && /^([/?#]|$)/.test(rest) ? rest : void 0;
}
var pathAndFragment = /^(?:\/(?:-\/)?(?:blob|tree)\/[^/#?]+(\/[^#?]+)?)?\/?(?:\?[^#]*)?(#.+)?$/;
function inRepository(link, address) {
  const [, path, fragment = ""] = pathAndFragment.exec(restAfter(address, link.url) ?? "") ?? [];
  if (!(path || fragment) || /^#L\d/.test(fragment)) return void 0;
  const isInReadme = /(^|\/)readme\.\w+$|^(<stdin>)?$/i.test(link.position?.path ?? "");
  return path ? path + fragment : isInReadme ? fragment : `/README.md${fragment}`;
}
function addressesOf({ settings }, main) {
  const { siteUrl, repoUrl } = main?.settings ?? settings;
  return { siteUrl: settings.siteUrl || siteUrl, repoUrl: settings.repoUrl || repoUrl };
}
function localUrl(link, page, [main]) {
  const { siteUrl, repoUrl } = addressesOf(page, main);
  const onSite = restAfter(siteUrl, link.url)?.replace(/\?[^#]*/, "");
  if (onSite && /^\/[^#]/.test(onSite)) return { url: onSite, isGuessed: false };
  const [guess = "", name] = /^https:\/\/github\.com\/[^/]+\/([^/#?]+)/i.exec(link.url) ?? [];
  const url = inRepository(link, repoUrl || (name && isProjectName(name, page.plugin) ? guess : ""));
  return url === void 0 ? void 0 : { url, isGuessed: !repoUrl };
}

// src/edit/links.ts
var mostSuggestions = 50;
function lettersOf(target) {
  if (target.type === "contents") return letters("Table of Contents");
  return letters(target.type === "anchor" ? target.id : textOf(target));
}
var pointing = /\b(see( also)?|under|refer to)\s+$/i;
function wordsOf(link, name, { children }) {
  const [label, index] = [textOf(link).trim(), children.indexOf(link)];
  const [before, after] = [children[index - 1], children[index + 1]].map(
    (node) => node?.type === "text" ? node.value : ""
  );
  const isSentTo = pointing.test(before?.slice(-20) ?? "") || /^\ssections?\b/.test(after ?? "");
  const isPlainName = name !== "" && letters(label) === name && !/[a-z][A-Z_]|[:(]/.test(label);
  const isAddress = label === link.url && /[#./]/.test(label);
  return label === "" || isAddress || isSentTo && isPlainName ? [] : [...link.children, text(" ")];
}
function targetsOf({ title, tree, settings }) {
  const top = heading(1, [], { tags: [settings.fileTag] }, tree.position);
  return [...title ? [title] : [], tree, top];
}
var sharedIndex = oncePerRun((pages) => new AnchorIndex(pages.flatMap(targetsOf)));
function resolveLinks(tree, page, pages) {
  const { title, warn } = page;
  let index;
  const resolve3 = (link) => {
    if (link.data?.target) return { target: link.data.target, fragment: "", known: /* @__PURE__ */ new Map() };
    index ??= new AnchorIndex(title ? [title, tree] : [tree]);
    return index.resolve(link) ?? (pages.length > 1 ? sharedIndex(pages).resolve(link) : void 0);
  };
  const nameOf = memoize(lettersOf);
  let deadLinks = 0;
  let section = title;
  rewrite(tree, (node, parent) => {
    if (node.type === "heading") section = node;
    if (node.type !== "link" || node.data?.isExternal) return void 0;
    const local = hasScheme(node.url) ? localUrl(node, page, pages) : void 0;
    if (!local && hasScheme(node.url)) return void 0;
    const found = resolve3(local ? { ...node, url: local.url } : node);
    if (!found) return void 0;
    const { target, fragment, known: known2 } = found;
    if (target) {
      const reason = `led the link ${quote(node)} into the help, since its repository has the plugin's name`;
      if (local?.isGuessed && !page.rules.allow("guessed-links", node, reason)) return void 0;
      if (target === section && parent.type !== "heading" && !isSelfDescribing(node)) return node.children;
      const words4 = wordsOf(node, nameOf(target), parent);
      return [...words4, { ...helpLink("", node.position), data: { target, words: words4 } }];
    }
    const anchor = percentDecode(fragment);
    const isLeftOut = pages.some(({ webAnchors }) => webAnchors.has(anchorKey(fragment)));
    if (!local?.isGuessed && !isLeftOut && !/^(top|readme)?$/i.test(fragment)) {
      const names2 = deadLinks++ < mostSuggestions ? known2.keys() : [];
      const reason = `nothing in the help has the anchor "#${anchor}"${suggest(anchor, names2, "#")}`;
      if (local) page.file.messages.push(notice(node, reason, "dead-anchor"));
      else warn(node, reason, "dead-anchor");
    }
    return local ? void 0 : node.children;
  });
}

// src/support/time.ts
import { createContext, Script } from "node:vm";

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
  let total2 = 0;
  return (characters, subject) => {
    total2 += characters;
    checkLimit("outputSize", total2, subject);
  };
}

// src/support/time.ts
var call = new Script("work()");
var context;
function clockTime() {
  return process.uptime() * 1e3;
}
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}
var TimeBudget = class {
  #complaint;
  #seconds;
  #spent = 0;
  /** `complaint` ends the error, and says what took the time. */
  constructor(seconds, complaint) {
    this.#seconds = seconds;
    this.#complaint = complaint;
  }
  extend(seconds) {
    this.#seconds += seconds;
  }
  /**
   * `work` must be safe to start again. If it `isBrief`, it is only timed, which costs much less.
   * `subject` tells where the error points.
   */
  run(work, subject, isBrief = false) {
    const left = 1e3 * this.#seconds - this.#spent;
    context ??= createContext();
    for (let timeout = Math.ceil(left); timeout > 0; timeout *= 2) {
      const [clock, processor] = [clockTime(), processorTime()];
      const used = () => Math.min(clockTime() - clock, processorTime() - processor);
      try {
        context.work = work;
        const result = isBrief ? work() : call.runInContext(context, { timeout });
        this.#spent += used();
        return result;
      } catch (error) {
        if (error instanceof RangeError && /call stack/.test(error.message))
          throw overLimit("nesting", subject());
        if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
        if (used() >= 0.9 * left) break;
      } finally {
        context.work = void 0;
      }
    }
    throw failure(
      subject(),
      `over the time limit of ${Math.round(this.#seconds)} s: ${this.#complaint}`,
      "limit"
    );
  }
};
function patternBudget(complaint) {
  return new TimeBudget(2, complaint);
}

// src/edit/notes.ts
function linksForNotes(tree, { linksAsNotes, noNoteUrl }) {
  if (!linksAsNotes) return /* @__PURE__ */ new Set();
  const links = collect(tree, "link").filter((link) => !isSelfDescribing(link) && !link.data?.isPath);
  if (noNoteUrl.length === 0 || links.length === 0) return new Set(links);
  const patterns = noNoteUrl.map((pattern2) => new RegExp(pattern2));
  const pick = () => links.filter(({ url }) => !patterns.some((pattern2) => pattern2.test(url)));
  return new Set(
    patternBudget("the no-note-url patterns take too long here").run(pick, () => links[0])
  );
}
function keyOf(node) {
  return `${node.position?.path}
${node.identifier}`;
}
function takeDefinitions(tree) {
  const definitions2 = /* @__PURE__ */ new Map();
  rewrite(tree, (node) => {
    if (node.type !== "footnoteDefinition") return void 0;
    if (!definitions2.has(keyOf(node))) definitions2.set(keyOf(node), node);
    return [];
  });
  return definitions2;
}
function placeNotes(tree, page) {
  const { settings, warn } = page;
  const wanted = linksForNotes(tree, settings);
  const definitions2 = takeDefinitions(tree);
  const notes = /* @__PURE__ */ new Map();
  const due = /* @__PURE__ */ new Set();
  const cite = (key, content, isUrl) => {
    const known2 = notes.get(key);
    const note = known2 ?? { number: notes.size + 1, content, isUrl };
    notes.set(key, note);
    if (!known2 || isUrl) due.add(note);
    return text(`[${note.number}]`);
  };
  const citeAll = (block, isNote) => rewrite(block, (node) => {
    if (node.type === "footnoteReference") {
      const definition = definitions2.get(keyOf(node));
      if (!definition) return [text(`[^${node.label ?? node.identifier}]`)];
      return [cite(keyOf(node), definition.children, false)];
    }
    if (node.type !== "link" || !(node.data?.note ?? (!isNote && wanted.has(node)))) return void 0;
    return [...node.children, cite(node.url, [paragraph([{ ...node, children: [] }])], true)];
  });
  const isBySection = settings.notes === "section";
  const result = [];
  const endSection = () => {
    if (due.size === 0) return;
    for (const note of due) if (!note.isUrl) citeAll({ type: "root", children: note.content }, true);
    const sorted = [...due].sort((a, b) => a.number - b.number);
    due.clear();
    const width = `[${sorted.at(-1)?.number}] `.length;
    const listed = list(sorted.map((note) => listItem(note.content, `[${note.number}]`.padEnd(width))));
    if (isBySection) result.push(labelled([text("Notes")], [listed], 2));
    else result.push(generatedHeading("Notes"), listed);
  };
  for (const node of tree.children) {
    if (node.type === "heading" && (isBySection ? node.depth <= 2 : node.data?.origin === "generated"))
      endSection();
    if (node.type === "heading") node.data = { ...node.data, name: node.data?.name ?? textOf(node) };
    citeAll(node, false);
    result.push(node);
  }
  endSection();
  tree.children = result;
  page.noteCount = notes.size;
  for (const [key, definition] of definitions2) {
    const reason = `nothing in the help cites the footnote "${definition.label}", so it is left out`;
    if (!notes.has(key)) warn(definition, reason, "unused-footnote");
  }
}

// src/edit/pages.ts
import { posix as posix2 } from "node:path";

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
  const pad = (path) => path.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const [a, b] = [pad(one), pad(other)];
  return a < b ? -1 : Number(a > b);
}

// src/edit/pages.ts
function subjectOf({ settings, title, tree }) {
  const heading2 = title ?? collect(tree, "heading").find(({ data }) => data?.origin !== "generated");
  return oneLine(heading2 ? textOf(heading2) : settings.description).slice(0, 200);
}
function inNaturalOrder(items, nameOf) {
  const isNumbered = items.some((item2) => /\d/.test(nameOf(item2)));
  return isNumbered ? items.toSorted((a, b) => compareNaturally(nameOf(a), nameOf(b))) : [...items];
}
function inSidebarOrder(pages) {
  const pathOf3 = ({ tree }) => tree.position?.path ?? "";
  if (!pages.some((page) => page.sidebarPosition !== void 0 || /\d/.test(pathOf3(page)))) return [...pages];
  const folderOf = (page) => posix2.dirname(pathOf3(page));
  const positionOf = ({ sidebarPosition = Number.MAX_SAFE_INTEGER }) => sidebarPosition;
  return inNaturalOrder([...new Set(pages.map(folderOf))], String).flatMap(
    (folder) => inNaturalOrder(
      pages.filter((page) => folderOf(page) === folder),
      (page) => posix2.basename(pathOf3(page))
    ).sort((a, b) => positionOf(a) - positionOf(b))
  );
}
function listPages(tree, page, pages) {
  if (pages.length < 2 || page.settings.projectName !== page.plugin) return;
  const items = inSidebarOrder(pages.filter((other) => other !== page)).map(
    (other) => listItem([paragraph([helpLink(other.settings.fileTag), text(` ${subjectOf(other)}`)])])
  );
  tree.children.push(generatedHeading("Other pages"), list(items));
}

// src/edit/paths.ts
import { posix as posix3 } from "node:path";
function bare2(path) {
  return percentDecode(path.trim()).replace(/^(\.{0,2}\/)+|\/$/g, "");
}
function settlePaths(tree, page, [main]) {
  const { siteUrl, repoUrl } = addressesOf(page, main);
  const [site, repo] = [siteUrl.replace(/\/*$/, ""), repoUrl.replace(/(\.git)?\/*$/, "")];
  for (const link of collect(tree, "link")) {
    if (hasScheme(link.url) || link.url === "" || /^(www\.|#|\?)/.test(link.url)) continue;
    if (site && /^\/[^.#]*(#|$)/.test(link.url)) {
      const hasSitesPath = link.url.startsWith(`${new URL(site).pathname}/`);
      link.url = hasSitesPath ? new URL(link.url, site).href : site + link.url;
      continue;
    }
    const folder = link.url.startsWith("/") ? "" : posix3.dirname(link.position?.path ?? "");
    const path = posix3.join(folder.replace(/^\.\.(\/.*)?$/, ""), link.url).replace(/^\/+/, "") || ".";
    const [label, file] = [bare2(textOf(link)), bare2(path)];
    const isNamedByPath = label === bare2(link.url) || /\.\w+$/.test(file) && [posix3.basename(file), file.replace(/\.\w+$/, "")].includes(label);
    const slash = isNamedByPath && textOf(link).endsWith("/") && !path.endsWith("/") ? "/" : "";
    if (isNamedByPath && !repo && !link.data?.isExternal) link.children = [];
    link.url = repo ? new URL(`./${path}`, `${repo}/blob/HEAD/`).href : path + slash;
    link.data = { ...link.data, isPath: !repo };
  }
}

// src/edit/pictures/kinds.ts
var badgeHosts = "shields.io badgen.net forthebadge.com codecov.io coveralls.io travis-ci circleci.com awesome.re buymeacoffee.com ko-fi.com liberapay.com paypalobjects.com".split(
  " "
);
var swatchHosts = ["placehold", "placeholder", "place-hold", "readme-swatches"];
var starHosts = ["star-history.com", "starchart.cc", "reporoster.com", "repobeats"];
var chartHosts = "contrib.rocks contributors-img opencollective.com repology.org trendshift.io github-readme-stats".split(
  " "
);
var videoHosts = ["youtube.com", "youtu.be", "vimeo.com", "asciinema.org", "bilibili.com", "loom.com"];
function isBadge(image) {
  const { url } = image;
  const isNamedSo = /[/._-](badges?|shield)([/._?-]|$)/i.test(url.slice(0, 500));
  return isNamedSo || isOnHost(url, badgeHosts) || isOnHost(url, swatchHosts) || colourOf(image) !== void 0;
}
function isAvatar({ url }) {
  return /\bavatars?\d*[./]|gravatar\.com|github\.com\/[\w-]+\.png/i.test(url.slice(0, 500));
}
var ornament = /(?<![a-z])(logos?|logotype|mascot|favicon|donate|sponsor|divider|spacer|transparent\.png|stargazers|star history|buy.?me.?a.?coffee)(?![a-z])/i;
function colourOf(image) {
  const isSwatch = isOnHost(image.url, swatchHosts) || /swatch/i.test(image.url) || /^#[\da-f]{6}$/i.test(image.alt ?? "");
  const digits = isSwatch && /(?<![\da-z])[\da-f]{6}(?![\da-z])/i.exec(`${image.alt} ${image.url.slice(0, 500)}`)?.[0];
  return digits ? `#${digits}` : void 0;
}
function isIcon({ data }) {
  return (data?.pixels ?? Number.POSITIVE_INFINITY) <= 64;
}
function whyDecoration(image) {
  const { url, alt } = image;
  if (!hasAddress(image)) return "it has no address to show";
  if (isIcon(image)) return "it has the size of an icon";
  if (isAvatar(image)) return "it is an avatar";
  if (isStarChart(image) || isOnHost(url, chartHosts)) return "it is a chart of the repository's statistics";
  const path = url.slice(0, 500).replace(/[?#].*/, "");
  const fileName = path.split("/").slice(-2).join("/");
  const word = wordCount(alt ?? "") > 6 ? void 0 : ornament.exec(`${fileName} ${alt ?? ""}`)?.[0];
  return word && `its name says "${word}"`;
}
function hasAddress({ url }) {
  return url !== "" && !url.startsWith("data:");
}
var noName = /^(image|img|imgur|giphy|asciicast|picture|pic|photo|gif|video|alt( text)?|untitled|(screen ?(shot|recording|cast)|cleanshot|kapture|peek)\b.*\d.*|\S+\.(png|jpe?g|gif|webp|svg|mp4|mov|webm)|[\d\W_]*|[\da-f-]{20,})$/i;
function nameOfPicture({ alt }) {
  const name = oneLine(alt ?? "");
  const start3 = name.slice(0, 200);
  return noName.test(start3) || noName.test(start3.replace(/[\s_-]*\d+$/, "")) ? "" : name;
}
function isStarChart({ url }) {
  return isOnHost(url, starHosts);
}
function isVideoUrl(url) {
  const isOnVideoSite = isOnHost(url, videoHosts) && splitUrl(url).rest.length > 1;
  return isOnVideoSite || /\.(mp4|mov|webm)$/i.test(url);
}
function isInSentence(siblings, index) {
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  return before?.type === "text" && /[\p{L}:] $/u.test(before.value.slice(-3)) || after?.type === "text" && new RegExp("^ \\p{Ll}", "u").test(after.value);
}

// src/edit/pictures/avatars.ts
var smallestWall = 3;
function nameIn(node) {
  const [face] = collect(node, "image");
  const [link] = collect(node, "link");
  const account = /([\w-]+)(?:\.png)?\/?(?:\?|$)/.exec((link ?? face)?.url.slice(0, 200) ?? "")?.[1] ?? "";
  return oneLine(textOf(node).replace(emojiPattern, "")) || face && nameOfPicture(face) || account;
}
function listOf(people, { rules }) {
  const names2 = people.map(nameIn);
  const counts = tally(names2);
  const said = [...counts.keys()].filter((name) => name && (counts.get(name) ?? 0) < smallestWall).join(", ");
  const first = people[0];
  const reason = `replaced ${people.length} pictures with the names ${quote(said)}, since they are avatars`;
  rules.allow("decorations", first, reason);
  return paragraph([...marksIn(people), text(said)], first.position);
}
function hasFace(node) {
  return collect(node, "image").some(isAvatar);
}
function nameAvatars(tree, page) {
  if (!page.rules.isOn("decorations") || !hasFace(tree)) return;
  const isWall = (nodes) => nodes.length >= smallestWall && nodes.every(hasFace);
  rewriteChildren(tree, (children, parent) => {
    const result = [];
    let run = [];
    for (const [index, node] of children.entries()) {
      const parts = node.type === "table" ? collect(node, "tableCell") : node.type === "paragraph" ? node.children : [];
      const people = parts.filter((part) => !isBlank(part) && !isMark(part));
      if (isWall(people)) result.push(listOf(people, page));
      else (holdsBlocks(parent) && node.type === "paragraph" && hasFace(node) ? run : result).push(node);
      const next = children[index + 1];
      const goesOn3 = run.length > 0 && next?.type === "paragraph" && collect(next, "image").filter(isAvatar).length === 1;
      if (goesOn3) continue;
      append(result, isWall(run) ? [listOf(run, page)] : run);
      run = [];
    }
    return result;
  });
}

// src/edit/pictures/badges.ts
function isBadgeImage(node) {
  return node.type === "image" && isBadge(node) && !node.data?.isPromised;
}
function isBadgeGroup(node) {
  if (node.type !== "link" && node.type !== "strong" && node.type !== "emphasis") return isBadgeImage(node);
  return node.children.some(isBadgeGroup) && node.children.every((child) => isBadgeGroup(child) || isBlank(child));
}
function isSeparator(node) {
  return node.type === "break" || node.type === "text" && /^[\s|•·/,–—-]*$/.test(node.value);
}
function withoutBadges(children) {
  const result = [];
  let gap2 = [];
  let hasBadge = false;
  for (const node of children) {
    if (isBadgeGroup(node)) hasBadge = true;
    else if (isSeparator(node)) gap2.push(node);
    else {
      const kept = result.length === 0 ? [] : gap2.slice(0, 1);
      result.push(...hasBadge ? kept : gap2, node);
      [gap2, hasBadge] = [[], false];
    }
  }
  return hasBadge ? result : [...result, ...gap2];
}
function keepBadgesInSentence(block) {
  for (const node of block.children.filter((_, index) => isInSentence(block.children, index)))
    if (isBadgeGroup(node)) {
      const words4 = collect(node, "image").flatMap((image) => nameOfPicture(image) || []);
      const said = words4.length > 0 ? [text(words4.join(" "))] : [];
      if (node.type === "link" && isWebUrl(node.url)) node.children = said;
      else if (said.length > 0) block.children.splice(block.children.indexOf(node), 1, ...said);
    }
}
function keepBadgesInColumns({ children: [header, ...rows] }) {
  const isOnlyBadges = ({ children }) => children.every((node) => isBadgeGroup(node) || isBlank(node));
  const columns = [];
  for (const [column, cell] of rows.flatMap((row) => [...row.children.entries()])) {
    columns[column] ??= [];
    columns[column].push(cell);
  }
  header?.children.forEach((head, column) => {
    const [name, cells] = [letters(textOf(head)), columns[column] ?? []];
    for (const cell of name ? cells.filter(isOnlyBadges) : [])
      rewrite(cell, (node) => {
        const value = isBadgeImage(node) && (colourOf(node) ?? node.alt);
        return value && letters(value) !== name ? [text(value)] : void 0;
      });
    if (cells.every(isOnlyBadges) && !cells.every(isBlank)) head.children = head.children.filter(isMark);
  });
}
function dropBadges(tree, { rules }) {
  const badges = collect(tree, "image").filter(isBadgeImage);
  for (const badge of badges)
    rules.allow("badges", badge, `dropped the picture ${quote(badge)}, since its URL is that of a badge`);
  if (badges.length === 0 || !rules.isOn("badges")) return;
  for (const table of collect(tree, "table")) keepBadgesInColumns(table);
  for (const block of collect(tree, "paragraph", "tableCell")) keepBadgesInSentence(block);
  rewriteChildren(
    tree,
    (children, parent) => children.some(isBadgeGroup) && !isBadgeGroup(parent) ? withoutBadges(children) : children
  );
}

// src/edit/pictures/references.ts
var leadIn = /([:：]|\b(below|like this|like so|(this|following|a|the)( \w+)? (diagram|screenshot|picture|image|gif|demo)\b[^.]*)[.!]?)$/;
var pointingBack = /\b(?:(above|this|in the) (screenshot|picture|image|gif|video)|(screenshot|picture|image|gif|video) above)\b/i;
function isLeadIn(node) {
  const said = node?.type === "paragraph" ? textOf(node).trimEnd() : "";
  return leadIn.test(said.slice(-90)) || /^(Below|Here) (is|are) [^.]*\.?$/.test(said.slice(0, 200));
}
function pointsBack(node) {
  return node?.type === "paragraph" && pointingBack.test(textOf(node).slice(0, 200));
}
function isAboutAbove(node) {
  if (node?.type !== "paragraph") return false;
  const said = textOf(node);
  const isCaption2 = soleChild(node)?.type === "emphasis" || /^\(.*\)$|^[a-z]+ .*\w$/s.test(said.trim());
  return isCaption2 && said.length <= 160 || pointsBack(node);
}
function isCaptionAbove(node, after) {
  if (node?.type === "heading") return isEmptySection(node, after);
  if (node?.type === "label" || node?.type === "term") return !after;
  return node?.type === "paragraph" && soleChild(node)?.type === "strong";
}
function isPictureBlock(node) {
  return node?.type === "paragraph" && isPictures(node);
}
function isInGallery(blocks, first, last) {
  const isShortText = (node) => node?.type === "paragraph" && !isPictureBlock(node) && textOf(node).length < 240;
  const past = (at, step) => blocks[at]?.type === "thematicBreak" ? at + step : at;
  const next = past(last + 1, 1);
  const isNextPair = isShortText(blocks[next]) && isPictureBlock(blocks[next + 1]);
  return isShortText(blocks[first - 1]) && (isNextPair || isPictureBlock(blocks[past(first - 2, -1)]));
}
function replacePictureRuns(tree, replace) {
  changeBlocks(tree, (children) => {
    const result = [];
    let run = [];
    for (const [index, node] of children.entries()) {
      (isPictureBlock(node) ? run : result).push(node);
      if (run.length === 0 || isPictureBlock(children[index + 1])) continue;
      const [before, after] = [result.at(-1), blockAfter(children, index)];
      const isSpokenOf = isLeadIn(before) || isCaptionAbove(before, after) || isAboutAbove(after);
      const isNeeded = isSpokenOf || isInGallery(children, index + 1 - run.length, index);
      append(result, replace(run, isNeeded, before));
      run = [];
    }
    return result;
  });
}
function splitOffPictures(node) {
  const end2 = node.children.findLastIndex((child) => !hasNoText(child)) + 1;
  if (end2 === 0 || end2 === node.children.length) return void 0;
  const said = { ...node, children: node.children.slice(0, end2) };
  const shown = paragraph(node.children.slice(end2));
  const isWord = collect(shown, "image").every(isIcon);
  return isPictures(shown) && !isWord && isLeadIn(said) ? [said, shown] : void 0;
}
var mostButtons = 3;
function keepPromisedPictures(tree, { rules }) {
  if (collect(tree, "image").length === 0) return;
  rewrite(tree, (node) => node.type === "paragraph" ? splitOffPictures(node) : void 0);
  const wouldGo = (image) => isBadge(image) ? rules.isOn("badges") : whyDecoration(image) !== void 0 && rules.isOn("decorations");
  const title = tree.children.find((node) => node.type === "heading");
  replacePictureRuns(tree, (run, isNeeded, before) => {
    const images = imagesIn(run);
    const isSection = isNeeded && before?.type === "heading" && before !== title;
    const isAskedFor = before?.type === "paragraph" && /coffee|donat|sponsor|to support/i.test(textOf(before).slice(0, 300));
    const isPromised = isLeadIn(before) || (isSection || isAskedFor) && images.length <= mostButtons;
    if (!isPromised || !images.every(wouldGo) || images.every(isStarChart)) return run;
    const links = run.flatMap((node) => collect(node, "link")).filter((link) => hasScheme(link.url));
    if (links.length === 0) {
      for (const image of images) image.data = { ...image.data, isPromised: true };
      return run;
    }
    for (const image of images) {
      const reason = `dropped the picture ${quote(image)} but kept its link, since it is a button`;
      rules.allow(isBadge(image) ? "badges" : "decorations", image, reason);
    }
    const urls = links.flatMap((link) => [{ ...link, children: [] }, { type: "break" }]);
    return [paragraph([...marksIn(run), ...urls])];
  });
}

// src/edit/pictures/drop.ts
function isVideoLink(node) {
  const url = node.type === "link" && isSelfDescribing(node) ? node.url : node.type === "text" ? node.value.trim() : "";
  const isUpload = /^https:\/\/github\.com\/(user-attachments|[^/]+\/[^/]+)\/assets\//.test(url);
  return isWebUrl(url) && !/\s/.test(url) && (isUpload || isVideoUrl(url));
}
function isMedia(node) {
  if (node?.type !== "paragraph" || isMarksOnly(node)) return false;
  return node.children.every((child) => hasNoText(child) || isVideoLink(child));
}
function holdsFact(node) {
  return collect(node, "inlineCode", "link", "helpLink", "vimTag", "anchor").length > 0;
}
function isShort(text2) {
  return wordCount(text2) <= 8;
}
function isCaption(node, style) {
  if (node.type !== "paragraph" || soleChild(node)?.type !== style) return false;
  return !holdsFact(node) && isShort(node) && !/[.!]\s*$/.test(textOf(node));
}
function withoutLeadIn(node, { rules }) {
  const said = textOf(node);
  const isPointer = /^(Below|Here)( is| are|'s) [^.]*(\.\w[^.]*)*[.:]?$/.test(said.trim().slice(0, 200));
  if (isPointer && collect(node, "link", "helpLink", "vimTag", "anchor").length === 0) {
    rules.allow("picture-list", node, `dropped ${quote(node)}, since it only points to a picture`);
    return [];
  }
  const last = collect(node, "text").findLast((text2) => !isBlank(text2));
  if (!last || !/[:：]\s*$/.test(said.slice(-9))) return [node];
  const start3 = last.value.search(/(?<=[.!?]\s)[^.!?]{1,200}$/);
  const isWhole = !holdsFact(node) && isShort(said) && !/\w\w[.!?]\s+\S/.test(said);
  const leadIn2 = isWhole ? said : start3 >= 0 ? last.value.slice(start3) : void 0;
  if (leadIn2 === void 0 || !isShort(leadIn2)) {
    last.value = last.value.trimEnd().replace(/ ?:$/, ".").replace(/：$/, "\u3002");
    return [node];
  }
  rules.allow("picture-list", node, `dropped ${quote(leadIn2)}, since it only leads into a picture`);
  last.value = last.value.slice(0, start3).trimEnd();
  return isWhole ? [] : [node];
}
function isEmptied(node, emptied) {
  if (!emptied.has(node) || !("children" in node)) return false;
  const [label, ...body] = node.children;
  if (node.type === "labelled") return body.length === 0 && label !== void 0 && !holdsFact(label);
  return node.children.length === 0 && node.type !== "tableCell";
}
function isCaptioned(node) {
  const [words4, ...rest] = node.type === "paragraph" ? node.children : [];
  return words4?.type === "text" && /\w\n$/.test(words4.value.slice(-2)) && isShort(words4) && rest.every(hasNoText);
}
function neededIn(children) {
  const blocks = children.filter(({ type: type2 }) => type2 !== "thematicBreak");
  const isLabelled = (at) => [-1, 1].some(
    (step) => isMedia(blocks[at + 2 * step]) && isCaption(blocks[at + step], "strong")
  );
  const needed = new Set(
    blocks.filter(
      (node, at) => isCaptioned(node) || isMedia(node) && (pointsBack(blocks[at + 1]) || isLabelled(at))
    )
  );
  blocks.forEach((node, at) => {
    if (node.type !== "paragraph" || !textOf(node).trimEnd().endsWith(":")) return;
    let end2 = at + 1;
    while (blocks[end2]?.type === "heading" && isMedia(blocks[end2 + 1])) end2 += 2;
    if (end2 - at > 6) for (const each of blocks.slice(at, end2)) needed.add(each);
  });
  return needed;
}
function dropPictures(tree, page) {
  const { settings, rules } = page;
  if (settings.pictures !== "drop" || !rules.isOn("picture-list")) return;
  const emptied = /* @__PURE__ */ new Set();
  const opening3 = tree.children.find((node) => node.type !== "contents" && !hasNoText(node));
  rewriteChildren(tree, (children, parent) => {
    if (!holdsBlocks(parent)) return children;
    const result = [];
    const needed = neededIn(children);
    for (const image of imagesIn([...needed])) image.data = { ...image.data, isNeeded: true };
    for (const [index, node] of children.entries()) {
      const before = children[index - 1];
      const isCaptionBelow = isMedia(before) && !needed.has(before) && node !== opening3 && isCaption(node, "emphasis");
      if (isCaptionBelow || isEmptied(node, emptied)) continue;
      if (!isMedia(node) || needed.has(node)) {
        result.push(node);
        continue;
      }
      const named = collect(node, "image")[0] ?? node;
      rules.allow("picture-list", node, `dropped the picture ${quote(named)}, since pictures is drop`);
      if (before?.type === "paragraph" && before === result.at(-1) && children[index + 1]?.type !== "code") {
        result.pop();
        if (before === opening3 || !isCaption(before, "strong")) result.push(...withoutLeadIn(before, page));
      }
      result.push(...paragraphIfAny(marksIn([node])));
    }
    if (result.length < children.length) emptied.add(parent);
    return result;
  });
}

// src/edit/pictures/galleries.ts
function flattenGallery(table, { rules }) {
  const rows = table.children;
  const isCaptions = (row, index) => row.children.every(
    (cell, column) => isBlank(cell) || isPictures(rows[index + 1]?.children[column] ?? cell)
  ) && collect(row, "link").length === 0;
  const isGallery = rows.some(isPictures) && rows.every((row, index) => hasNoText(row) || isCaptions(row, index));
  if (!isGallery || !rules.allow("picture-list", table, "dropped a table, since it only arranges pictures"))
    return void 0;
  for (const [index, row] of rows.entries())
    for (const [column, cell] of row.children.entries()) {
      const caption = oneLine(textOf(rows[index - 1]?.children[column] ?? []));
      for (const image of caption ? collect(cell, "image") : []) {
        const saysAll = letters(caption).includes(letters(nameOfPicture(image)));
        image.alt = saysAll ? caption : `${caption}: ${image.alt}`;
      }
    }
  return [paragraph(collect(table, "image", "anchor", "vimTag"))];
}
function flattenGalleries(tree, page) {
  rewriteBlocks(tree, (node) => node.type === "table" ? flattenGallery(node, page) : void 0);
}

// src/edit/pictures/shown.ts
function linkTo(url, { position }, children = []) {
  return { type: "link", url, children, position, data: { isExternal: true } };
}
function kindOf(image) {
  return image.data?.isVideo ? "Video" : "Picture";
}
function described({ image, target }, name) {
  return [
    hasAddress(image) ? linkTo(image.url, image, name ? [text(name)] : []) : text(name),
    ...target ? [text(" links to "), linkTo(target, image)] : []
  ];
}
function announced(picture) {
  const own = nameOfPicture(picture.image);
  const name = letters(own) === letters(picture.section) ? "" : own;
  const words4 = [text(`${kindOf(picture.image)}: `), ...described(picture, name)];
  return { ...paragraph(words4), data: { isPicture: true } };
}
function inPlace(pictures) {
  const lines = pictures.map(announced);
  return lines.length > 1 ? [list(lines.map((line) => listItem([line])))] : lines;
}
function itemOf(picture, index, all) {
  const { image, section } = picture;
  const own = nameOfPicture(image);
  const where = section ? `under "${section}"` : "at the top";
  const isRepeated = [all[index - 1], all[index + 1]].some((other) => other?.image.alt === image.alt);
  const isPlaced = own.includes(" ") && !isRepeated || section !== "" && letters(own) === letters(section);
  const name = isPlaced ? `${kindOf(image)}: ${own}` : `${kindOf(image)} ${where}${own && `: ${own}`}`;
  return listItem([paragraph(described(picture, name))]);
}
function inSentence(picture, isAmongWords) {
  const name = nameOfPicture(picture.image);
  const shown = described(picture, name);
  return name || !isAmongWords ? shown : [text(`(${kindOf(picture.image).toLowerCase()}: `), ...shown, text(")")];
}

// src/edit/pictures/list.ts
function dropInlineImages(tree, kept) {
  rewrite(tree, (node) => node.type === "link" && isPictures(node) ? node.children : void 0);
  rewriteChildren(tree, (children, parent) => {
    if (!children.some((node) => node.type === "image")) return children;
    const hasText = (node) => !hasNoText(node);
    const [first, last] = [children.findIndex(hasText), children.findLastIndex(hasText)];
    return children.flatMap((node, index) => {
      if (node.type !== "image") return [node];
      const before = children[index - 1];
      const picture = kept.get(node);
      const startsLine = before?.type === "break" || before?.type === "text" && before.value.endsWith("\n");
      if (picture) return [text(before ? " " : ""), ...inSentence(picture, first >= 0)];
      const after = children[index + 1];
      const isTerm = index < first && after?.type === "text" && /^(?: [-–—]|:) /.test(after.value);
      const isWord = isTerm || index > first && index < last || isIcon(node) && isInSentence(children, index);
      return isWord && parent.type !== "heading" && !startsLine && node.alt ? [text(node.alt)] : [];
    });
  });
}
function isLogoAbove({ url, position, data }, title) {
  const isAbove = (position?.start.line ?? 0) <= (title?.position?.start.line ?? Number.POSITIVE_INFINITY);
  return isAbove && (data?.pixels ?? Number.POSITIVE_INFINITY) <= 400 && !/\.gif\b|demo|shot/i.test(url);
}
function sortPictures(tree, { rules, title }) {
  const telling = /* @__PURE__ */ new Map();
  const kept = /* @__PURE__ */ new Map();
  let section = "";
  let isAtTop = true;
  const whyDropped = (image, isInName) => {
    if (image.data?.isPromised && hasAddress(image)) return void 0;
    if (isBadge(image) && !rules.isOn("badges")) return ["badges", "it is a badge"];
    const why = isInName ? "it stands in a heading or a label" : whyDecoration(image);
    if (why) return ["decorations", why];
    const isLogo = isAtTop && isLogoAbove(image, title);
    return isLogo ? ["decorations", "one that is small and above the title is a logo"] : void 0;
  };
  const sort = (node, isInName) => {
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return true;
    const isPage = isWebUrl(node.url) || /^[^#]+\.md\b/.test(node.url);
    for (const image of collect(node, "image")) {
      const picture = { image, section, target: isPage && node.url !== image.url ? node.url : void 0 };
      const [rule = "picture-list", why] = whyDropped(image, isInName) ?? [];
      if (!rules.isOn(rule)) kept.set(image, picture);
      else if (why) rules.allow(rule, image, `dropped the picture ${quote(image)}, since ${why}`);
      else telling.set(image, picture);
    }
    return false;
  };
  walk(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return sort(node, false);
    if (node.type === "heading") {
      section = oneLine(textOf(node).slice(0, 100).replace(emojiPattern, ""));
      isAtTop = false;
    }
    walk(node, (child) => sort(child, true));
    return false;
  });
  return { telling, kept };
}
function isAnyNeeded(tree, telling) {
  let isAny = imagesIn(collect(tree, "tableCell")).some((image) => telling.has(image));
  replacePictureRuns(tree, (run, isNeeded) => {
    isAny ||= imagesIn(run).some((image) => telling.has(image) && (isNeeded || image.data?.isVideo));
    return run;
  });
  return isAny;
}
function wordsOfCell(cell) {
  const names2 = imagesIn([cell]).flatMap((image) => isAvatar(image) ? [] : nameOfPicture(image) || []);
  return [...marksIn([cell]), text(names2.join(" "))];
}
function listImages(tree, page) {
  if (collect(tree, "image").length === 0) return;
  const { telling, kept } = sortPictures(tree, page);
  const listed = /* @__PURE__ */ new Map();
  const staysInPlace = isAnyNeeded(tree, telling);
  for (const [image, picture] of telling) {
    if (image.data?.isNeeded) kept.set(image, picture);
    else if (page.settings.pictures === "drop")
      page.rules.allow("picture-list", image, `dropped the picture ${quote(image)}, since pictures is drop`);
    else if (staysInPlace) kept.set(image, picture);
    else if (page.rules.allow("picture-list", image, `moved the picture ${quote(image)} to Links`))
      listed.set(image.url, listed.get(image.url) ?? picture);
  }
  for (const cell of collect(tree, "tableCell").filter(isPictures))
    if (!imagesIn([cell]).some((image) => kept.has(image))) cell.children = wordsOfCell(cell);
  replacePictureRuns(tree, (run) => {
    const shown = imagesIn(run).flatMap((image) => kept.get(image) ?? []);
    return [...paragraphIfAny(marksIn(run)), ...inPlace(shown)];
  });
  rewriteBlocks(tree, (node) => {
    if (node.type !== "heading" && node.type !== "label") return void 0;
    const pictures = imagesIn([node]).flatMap((image) => kept.get(image) ?? []);
    for (const { image } of pictures) kept.delete(image);
    return [node, ...inPlace(pictures)];
  });
  dropInlineImages(tree, kept);
  if (listed.size > 0)
    tree.children.push(generatedHeading("Links"), list([...listed.values()].map(itemOf), true));
}

// src/edit/pictures/videos.ts
function linkVideos(tree, { rules }) {
  rewrite(tree, (node) => {
    if (node.type !== "link" || !isVideoUrl(node.url) || !isPictures(node)) return void 0;
    const [image] = collect(node, "image");
    if (!image || isBadge(image)) return void 0;
    const reason = `replaced the picture ${quote(image)} with the video that it links to`;
    return rules.allow("picture-list", image, reason) ? [{ ...image, url: node.url, data: { isVideo: true } }] : void 0;
  });
}

// src/edit/rules.ts
function dropNeedlessRules(tree, { rules }) {
  changeBlocks(
    tree,
    (blocks, parent) => shownBlocks(blocks).filter((node, index, shown) => {
      if (node.type !== "thematicBreak") return true;
      const [before, next] = [shown[index - 1]?.type, shown[index + 1]?.type];
      const isAtHeading = [before, next].some((type2) => type2 === "heading" || type2 === "contents");
      const partsNothing = !next || next === "thematicBreak" || !before && parent === tree;
      const reason = `dropped a horizontal rule, since ${isAtHeading ? "a heading is beside it" : "it has no text on one side"}`;
      return !((isAtHeading || partsNothing) && rules.allow("horizontal-rules", node, reason));
    })
  );
}

// src/edit/sections.ts
var usualDepth = 2;
var fewLines = 3;
function closeGapBelowTitle([title, ...others], { rules }) {
  const next = leastDepth(others);
  if (!title || others.length < 2 || next <= title.depth || next === 2) return;
  const reason = `raised the headings under ${quote(title)} from level ${next} to level 2`;
  if (!rules.allow("headings", title, reason)) return;
  for (const heading2 of others) heading2.data = { ...heading2.data, level: heading2.depth - next + 2 };
}
function depthOfContents(headings, { settings }) {
  const count = (tocDepth) => headings.filter((heading2) => isInContents(heading2, { ...settings, tocDepth })).length;
  const usual = count(usualDepth);
  return usual <= fewLines && count(usualDepth + 1) >= usual + fewLines ? usualDepth + 1 : usualDepth;
}
function markSections(tree, page) {
  const { settings } = page;
  const headings = collect(tree, "heading").filter(({ data }) => !data?.isMapping);
  const typed = headings.filter(({ data }) => data?.origin !== "generated");
  const top = leastDepth(typed);
  let above = 6;
  for (const heading2 of headings) {
    above = Math.min(above, heading2.depth);
    if (heading2.depth === above && heading2.depth <= Math.max(2, top))
      heading2.data = { ...heading2.data, isSection: true };
  }
  layoutOf(settings).markUnlisted(typed, page);
  closeGapBelowTitle(typed, page);
  if (settings.tocDepth === 0) page.settings = { ...settings, tocDepth: depthOfContents(typed, page) };
}

// src/edit/stated-version.ts
var editorAndVersion = /(?<![\w./-])(n(?:eo)?)?vim[ :(]*(?:version |>= ?|≥ ?|at least )*v?(\d+(?:\.\d+){0,2})(?![\w.]\w)/gi;
var condition = /\b(if|for|when|only|older|below|before|prior|optional|recommended|feature|branch|tag|instead|tested)\b|</i;
var opening = /^\W*(?:(?:note|warning|important)\W+)?(?:(?:this|the) plugin |[\w.-]+ (?:will )?(?=requir|need|support))?(?:currently |only )?(?:(?:requir\w+|needs?|supports|minimum(?: \w+){0,2}):? )?(?:at least |an? |latest )?\W*(?:n(?:eo)?)?vim\b/i;
function isRequirement(sentence, section, isIntroduction) {
  const givesPurpose = /\d\S* (?:or \w+ )?(?:is \w+ )?to /.test(sentence);
  if (givesPurpose || condition.test(sentence) || !opening.test(sentence)) return false;
  if (/requir|prerequi|dependenc|compatib/i.test(section)) return true;
  const isGeneral = isIntroduction || /install|start/i.test(section);
  return isGeneral && /\b(requir\w+|needs?|minimum|supports)\b/i.test(sentence);
}
function noteStatedVersion(tree, page) {
  const { settings } = page;
  if (settings.vimVersion || settings.noVimVersion) return;
  const stated = /* @__PURE__ */ new Map();
  let place;
  let [section, headings] = ["", 0];
  walk(tree, (node) => {
    if (node.type === "heading") [section, headings] = [textOf(node), headings + 1];
    if (node.type !== "paragraph") return node.type !== "heading" && node.type !== "table";
    const text2 = textOf(node).slice(0, 1e3).replaceAll("\n", " ");
    for (const sentence of /vim.{0,24}\d/i.test(text2) ? text2.split(/(?<=[.!;]) (?=[A-Z])/) : []) {
      if (!isRequirement(sentence, section, headings < 2)) continue;
      for (const [, isNeovim, number = ""] of sentence.matchAll(editorAndVersion)) {
        const editor = isNeovim ? "NVIM v" : "Vim ";
        const isVersion = isNeovim ? number.includes(".") : /^[789]/.test(number);
        if (!isVersion) continue;
        stated.set(editor, (stated.get(editor) ?? /* @__PURE__ */ new Set()).add(number));
        place ??= node;
      }
    }
    return false;
  });
  if (!place || [...stated.values()].some((numbers) => numbers.size > 1)) return;
  const vimVersion = [...stated].map(([editor, [number]]) => editor + number).join(" or ");
  const reason = `put "For ${vimVersion}" in the title, since the text requires it`;
  if (page.rules.allow("editor-version", place, reason)) page.settings = { ...settings, vimVersion };
}

// src/edit/summaries.ts
var longestLabel2 = 76;
var verbs = new Set("see show view expand open read reveal unfold toggle display".split(" "));
var opening2 = /^(?:(?:click|tap|press)(?: (?:here|me|this))?(?: to (\w+)(?: and \w+)?| for)?|(?:expand|unfold) (?:to (\w+)|for))\b(?: (?:the|an?)\b)?[ !:]*/;
var closing = /\s*[([](?:click|tap) (?:here|me|(?:here |me )?to (?:expand|open|show|see|view)[\w ]{0,20})[.!]*[)\]]\s*$/i;
var generic = /^(the )?(more|all|me|it|them|(more )?details|(code )?snippets?|code|list)?[ .:!…]*$/;
function saysNothing(label, isCut) {
  const said = label.toLowerCase().replace(/^:\w+:/, "").replace(/^[^\w\u2c00-\ud7ff]+/, "").trim();
  const [verb2 = ""] = said.split(/[ .:!…]/, 1);
  return verbs.has(verb2) ? generic.test(said.slice(verb2.length).trim()) : (isCut || said.endsWith("...") || said === "details") && generic.test(said);
}
function dropInstruction(label) {
  const first = collect(label, "text", "inlineCode").find(({ value }) => value.trim() !== "");
  if (first?.type !== "text") return;
  const start3 = first.value.replace(/^[^\w:<]+/, "");
  const [instruction, one, verb2 = one] = opening2.exec(start3.toLowerCase()) ?? [];
  if (!instruction || verb2 !== void 0 && !verbs.has(verb2)) return;
  const rest = start3.slice(instruction.length);
  first.value = rest.replace(/^[a-z](?=[a-z]*( |$))/, (letter) => letter.toUpperCase());
}
function settle(node, above, { rules }) {
  const [label, ...body] = node.type === "labelled" ? node.children : [];
  if (label?.type !== "label" || !label.data?.isSummary) return [node];
  const texts = collect(label, "text");
  for (const each of texts) each.value = each.value.replace(/\s+/g, " ");
  const typed = textOf(label);
  for (const each of texts) each.value = each.value.replace(closing, "");
  dropInstruction(label);
  const said = textOf(label);
  const record = (reason) => rules.allow("summaries", node, reason);
  const isRepeated = [body.find((block) => !isMarksOnly(block)), above].some(
    (each) => each?.type === "heading" && letters(textOf(each)) === letters(said)
  );
  if (isRepeated || saysNothing(said, said !== typed)) {
    const why = isRepeated ? "the heading beside it says the same" : "it does not say what it hides";
    record(`dropped the summary ${quote(typed)}, since ${why}`);
    return [...paragraphIfAny(collect(label, "anchor", "vimTag", "image")), ...body];
  }
  if (said.length > longestLabel2) {
    record(`made a paragraph of the summary ${quote(typed)}, since it is a sentence`);
    return [paragraph(label.children, label.position), ...body];
  }
  if (said !== typed) record(`cut the summary ${quote(typed)} to ${quote(said)}, since nothing folds`);
  return [node];
}
function settleSummaries(tree, page) {
  if (!page.rules.isOn("summaries")) return;
  rewriteChildren(
    tree,
    (children) => children.some(({ type: type2 }) => type2 === "labelled") ? children.flatMap((node, index) => settle(node, children[index - 1], page)) : children
  );
}

// src/edit/typed-headings.ts
function panvimdocText(node) {
  if (node.type === "image") return node.data?.origin === "html" ? "" : node.alt ?? "";
  if (node.type === "text") return node.value.replace(/<[A-Za-z][\w-]*>/g, "");
  return "children" in node ? node.children.map(panvimdocText).join("") : textOf(node);
}
function continuesBlock(heading2, before) {
  const takesMore = before?.type === "paragraph" || before?.type === "list" || before?.type === "blockquote";
  const [above, own] = [before?.position, heading2.position];
  return takesMore && above?.path === own?.path && (above?.end.line ?? -1) + 1 === own?.start.line;
}
function notePanvimdocText(tree) {
  const { children } = tree;
  const unseen = new Set(children.filter((node, index) => continuesBlock(node, children[index - 1])));
  for (const node of collect(tree, "heading", "term"))
    if (!unseen.has(node)) node.data = { ...node.data, panvimdocText: panvimdocText(node).slice(0, 300) };
}
function noteTypedLevels(tree, { settings }) {
  let h1;
  let h1OfPanvimdoc;
  for (const heading2 of collect(tree, "heading")) {
    const depth = heading2.depth + settings.shiftHeadingLevelBy;
    if (depth === 1 && !heading2.data?.origin) h1 = heading2;
    if (h1 === heading2 && heading2.data?.panvimdocText !== void 0) h1OfPanvimdoc = heading2;
    const typed = depth === 2 ? { depth, h1, h1OfPanvimdoc } : { depth };
    heading2.data = { ...heading2.data, typed, isMapping: settings.docMapping && depth === 4 };
  }
}

// src/edit/wikilinks.ts
var wikilink = /\[\[#?([^[\]|\n]{1,200})(?:\|([^[\]\n]{1,200}))?\]\]/g;
var implicit = new RegExp('(?<![^\\s("])(?:\\[([^[\\]\\n]{1,200})\\])?\\[(\\p{Lu}[^[\\]\\n]{1,200})\\](?:\\[\\])?(?![\\w[(])', "gu");
function keyOf2(name) {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}
function indexHeadings(index, { tree }) {
  const trail = new Trail();
  for (const heading2 of collect(tree, "heading")) {
    const said = oneLine(textOf(heading2)).slice(0, 300);
    const key = keyOf2(said);
    const above = trail.enter(heading2.depth, key).filter(Boolean);
    if (!key) continue;
    const file = keyOf2(/([^/]*?)(\.\w+)?$/.exec(heading2.position?.path ?? "")?.[1] ?? "");
    for (const name of [key, `${file}#`, `=${said}`, ...[file, ...above].map((page) => `${page}#${key}`)])
      if (!index.has(name)) index.set(name, heading2);
  }
  return index;
}
var indexOfAll = oncePerRun((pages) => pages.reduce(indexHeadings, /* @__PURE__ */ new Map()));
function keysOf(name) {
  const [file = "", ...headings] = name.split("#");
  const inFile = `${keyOf2(file.replace(/.*\/|\.md$/g, ""))}#${keyOf2(headings.at(-1) ?? "")}`;
  return [...headings.length > 0 ? [inFile] : [], keyOf2(name), `${keyOf2(name)}#`];
}
function readWikilinks(tree, page, pages) {
  let headings;
  const linkTo2 = (keys, label, position) => {
    headings ??= indexHeadings(/* @__PURE__ */ new Map(), page);
    const target = keys.map((key) => headings?.get(key) ?? indexOfAll(pages).get(key)).find(Boolean);
    if (!target) return void 0;
    const reason = `made a link of ${quote(label)} in brackets, since it names the heading ${quote(target)}`;
    if (!page.rules.allow("guessed-links", { position }, reason)) return void 0;
    return [{ type: "link", url: "#", children: [text(label)], position, data: { target } }];
  };
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type === "link" || !node.value.includes("[[")) return void 0;
    return replaceInText(
      node,
      wikilink,
      ([, name = "", label], position) => linkTo2(keysOf(name), label ?? (name.split("#").at(-1) || name), position)
    );
  });
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type !== "paragraph" || !node.value.includes("[")) return void 0;
    return replaceInText(
      node,
      implicit,
      ([, label, name = ""], at) => linkTo2([`=${name}`], label ?? name, at)
    );
  });
}

// src/edit/index.ts
var dropBlankParagraphs = (tree) => changeBlocks(tree, shownBlocks);
var passes = [
  // While headings still have their badges and shortcodes.
  notePanvimdocText,
  noteStatedVersion,
  settleSummaries,
  // While all pictures are still there.
  noteContent,
  linkVideos,
  nameAvatars,
  keepPromisedPictures,
  dropBadges,
  settleEmoji,
  // Badges and emoji may have been all that a heading had.
  settleEmptyHeadings,
  noteTypedLevels,
  readWikilinks,
  settleSlogan,
  // Contents written by hand are known by the levels as typed.
  placeContents,
  // `::toc` was the last directive to be claimed.
  restoreDirectives,
  settleLevels,
  listPages,
  flattenGalleries,
  // What stands beside a picture decides whether the text needs it.
  dropBlankParagraphs,
  dropPictures,
  listImages,
  dropEmptiedHeadings,
  settleFirstBlock,
  settleLabels,
  partQuestionsFromAnswers,
  moveUrlsBelowHeadings,
  findHelpLinks,
  // Every target is in place by now. Only the links that are left can become notes.
  resolveLinks,
  splitHeadingSentences,
  settlePaths,
  placeNotes,
  // Notes and pictures add headings.
  markSections,
  dropEmptyContents,
  dropNeedlessRules
];
function edit(pages) {
  for (const pass of passes) for (const page of pages) pass(page.tree, page, pages);
}
function editForGithub(page) {
  for (const pass of [readWikilinks, dropToc, restoreDirectives, findTypedLinks])
    pass(page.tree, page, [page]);
}

// src/read/index.ts
import { basename } from "node:path";

// src/options/dates.ts
import { strftime } from "./packages.cjs";
var spelledOut = { c: "%a %b %e %H:%M:%S %Y", x: "%m/%d/%y", X: "%H:%M:%S" };
function isoWeek(date) {
  const day = 864e5;
  const thursday = new Date(date.getTime() + (3 - (date.getUTCDay() + 6) % 7) * day);
  const year = thursday.getUTCFullYear();
  return { year, week: Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / day / 7) + 1 };
}
function formatDate(pattern2, now) {
  const format = strftime().utc();
  return pattern2.replace(/%([-_0:^]?)[EO]?(.)/gs, (_, flag, letter) => {
    const { year, week } = isoWeek(now);
    const number = { G: year, g: year % 100, V: week }[letter];
    if (number !== void 0) return String(number).padStart(flag === "-" ? 0 : 2, flag === "_" ? " " : "0");
    const field = format(spelledOut[letter] ?? `%${flag.replace("^", "")}${letter}`, now);
    return flag === "^" ? field.toUpperCase() : field;
  });
}

// src/options/table.ts
import { iconv } from "./packages.cjs";
var emptyValues = { boolean: false, string: "", integer: 0, list: [] };
function group(name, rows) {
  const specs = Object.entries(rows).map(([key, row]) => {
    const flag = key.replace(/[A-Z]/g, "-$&").toLowerCase();
    const input = row.flagOnly ? void 0 : key.toLowerCase();
    return [key, { flag, input, group: name, default: emptyValues[row.kind], ...row }];
  });
  return Object.fromEntries(specs);
}
function checkProjectName(name) {
  if (!/[\s\p{Cc}/\\*|"]|^\./u.test(name)) return void 0;
  return 'a name with no blank, slash, star, bar or " and no leading dot';
}
function checkPageName(pattern2) {
  const rest = pattern2.replace(/\{(page|project)\}/g, "x");
  if (!pattern2.includes("{page}") || /[{}]/.test(rest))
    return 'a name with {page} in it, such as "demo.{page}"';
  return checkProjectName(rest);
}
function checkModeline(line) {
  const isModeline = /(^| )(vi|[vV]im[<=>]?\d*|ex):/.test(line) && !/[\p{Cc}*]|[>~]\w*$/u.test(line);
  return isModeline || line === "none" ? void 0 : 'one line such as "vim:tw=78:ft=help:", or "none"';
}
function checkUrl(url) {
  return /^https?:\/\/[^\s#?]+$/.test(url) && URL.canParse(url) ? void 0 : "a URL such as https://github.com/owner/plugin";
}
function checkEncoding(name) {
  try {
    iconv().getDecoder(new TextDecoder(name).encoding);
    return void 0;
  } catch {
    return "an encoding such as gbk, shift_jis or windows-1251";
  }
}
function checkPattern(pattern2) {
  try {
    new RegExp(pattern2);
    return void 0;
  } catch {
    return "a regular expression";
  }
}
var settingTable = {
  ...group("Title", {
    projectName: {
      input: "vimdoc",
      kind: "string",
      defaultText: "the output's base name, else the working directory's",
      check: checkProjectName,
      describe: "Name of the help file and prefix of its tags"
    },
    description: {
      kind: "string",
      describe: "Text at the right of the first line"
    },
    vimVersion: {
      input: "version",
      kind: "string",
      defaultText: "the one that the document requires, if it states one",
      describe: "Editor version named in the title"
    },
    titleDatePattern: {
      kind: "string",
      default: "%Y %B %d",
      describe: "strftime pattern of the date, in English and UTC"
    },
    noDate: {
      kind: "boolean",
      describe: "Leave the date out of the title"
    },
    noVimVersion: {
      kind: "boolean",
      describe: "Leave the editor version out of the title"
    }
  }),
  ...group("Headings and tags", {
    toc: {
      kind: "boolean",
      default: true,
      describe: "Write a table of contents"
    },
    tocDepth: {
      kind: "integer",
      min: 1,
      max: 6,
      defaultText: "2, or 3 if the contents would have three lines or fewer",
      describe: "Deepest heading level in the contents"
    },
    dedupSubheadings: {
      kind: "boolean",
      defaultText: "true only if shorttags is false",
      describe: "Include the parent H1's name in the tag of each H2"
    },
    shortTags: {
      kind: "boolean",
      default: true,
      describe: "Make the document's title the first line, and tidy the tags; false gives panvimdoc's layout"
    },
    autoTags: {
      kind: "boolean",
      default: true,
      describe: "Add tags for the project's name and for the commands, options and other names that the document describes"
    },
    names: {
      kind: "list",
      describe: "Name in the text that is to get a tag, such as on_open or ]c"
    },
    noTags: {
      flag: "skip-tag",
      kind: "list",
      describe: "Automatic tag to leave out; a trailing * matches any suffix"
    },
    docMapping: {
      kind: "boolean",
      describe: "Tag each H4 as a mapping and keep its case"
    },
    docMappingProjectName: {
      kind: "boolean",
      default: true,
      describe: "Start the tags of mappings with the project name"
    },
    noHeadingNumbers: {
      kind: "boolean",
      describe: "Do not number the sections"
    },
    shiftHeadingLevelBy: {
      kind: "integer",
      min: -6,
      max: 6,
      describe: "Add this to each heading's level; an H1 shifted to 0 is the title"
    },
    incrementHeadingLevelBy: {
      kind: "integer",
      min: -1,
      max: 9999,
      describe: "Add this to each section's number"
    }
  }),
  ...group("Text", {
    width: {
      kind: "integer",
      default: 78,
      min: 30,
      max: 500,
      describe: "Line width in display cells"
    },
    treesitter: {
      kind: "boolean",
      default: true,
      describe: "Write each code block's language, as in >lua, for syntax highlighting"
    },
    demojify: {
      kind: "boolean",
      describe: "Remove emoji and their shortcodes from prose"
    },
    demojifyHeadings: {
      kind: "boolean",
      describe: "Remove emoji and their shortcodes from headings only"
    },
    pictures: {
      kind: "string",
      default: "list",
      choices: ["list", "drop"],
      describe: "List the addresses of pictures and videos, or drop them with their lead-ins"
    },
    ignoreRawblocks: {
      kind: "boolean",
      default: true,
      describe: "Convert HTML blocks to help text; false copies them as typed"
    },
    notes: {
      kind: "string",
      default: "document",
      choices: ["document", "section"],
      describe: "Where footnotes go: at the end of the document or of each section"
    },
    linksAsNotes: {
      kind: "boolean",
      describe: "Move URLs out of the prose into footnotes"
    },
    noNoteUrl: {
      kind: "list",
      check: checkPattern,
      describe: "Regular expression for URLs that stay in the prose when links become footnotes"
    },
    repoUrl: {
      kind: "string",
      check: checkUrl,
      describe: "URL of the repository, used to turn relative links to its files into full URLs"
    },
    siteUrl: {
      kind: "string",
      check: checkUrl,
      describe: "URL of the documentation site, used to turn links to its pages into help links"
    },
    disable: {
      kind: "list",
      describe: "Id of a rule, a warning or a notice to turn off"
    },
    noFooter: {
      kind: "boolean",
      describe: "Leave out the line that names the generator"
    },
    modeline: {
      kind: "string",
      defaultText: "vim:tw=WIDTH:ts=8:noet:ft=help:norl:",
      check: checkModeline,
      describe: 'Last line of the file, or "none"'
    }
  })
};
var runTable = {
  ...group("Files", {
    inputFiles: {
      flag: "input-file",
      input: "pandoc",
      kind: "list",
      defaultText: "README.md",
      describe: "Markdown file, folder or glob to read, !glob to leave out, or - for standard input"
    },
    output: {
      alias: "o",
      kind: "string",
      defaultText: "doc/PROJECT.txt",
      describe: "Help file or folder to write, or - for standard output"
    },
    each: {
      kind: "boolean",
      describe: "Write a help file for each input; the output is then a folder"
    },
    pageName: {
      kind: "string",
      defaultText: "{project}-{page}, with the page in lower case",
      check: checkPageName,
      describe: "With --each, the name of each page's help file and the prefix of its tags"
    },
    to: {
      kind: "string",
      default: "vimdoc",
      choices: ["vimdoc", "markdown"],
      describe: "What to write: help, or Markdown for GitHub"
    },
    sync: {
      kind: "boolean",
      describe: "Also update the panvimdoc-sync regions in the input files"
    },
    includeRoot: {
      kind: "string",
      defaultText: "the working directory",
      describe: "Folder that included files and API sources must be in"
    },
    encoding: {
      kind: "string",
      defaultText: "UTF-8",
      check: checkEncoding,
      describe: "Encoding of every file that is read, unless it has a byte order mark"
    },
    use: {
      kind: "list",
      describe: "File or package with a remark plugin or preset, to run before tags are assigned"
    },
    helptags: {
      kind: "boolean",
      describe: "Write the tags file beside the help file"
    },
    init: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write the plugin's settings into its README, without building the help"
    },
    watch: {
      flagOnly: true,
      kind: "boolean",
      describe: "Build again whenever a file that was read changes"
    },
    preview: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write nothing; open the help in Neovim, or else Vim"
    },
    scriptsDir: {
      flagOnly: true,
      kind: "string",
      describe: "Ignored; accepted for compatibility with panvimdoc"
    }
  }),
  ...group("Checks", {
    check: {
      kind: "boolean",
      describe: "Write nothing; fail if the help is missing or stale, with a diff if it is stale"
    },
    listTags: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write nothing; print each tag with its source line and the rule that gave it"
    },
    explain: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write nothing; print what was dropped, rewritten, tagged or left untagged, and why"
    },
    strict: {
      kind: "boolean",
      describe: "Fail on any warning"
    },
    timeLimit: {
      kind: "integer",
      min: 1,
      max: 86400,
      defaultText: "the sum of 60 and another 60 for each MB",
      describe: "Seconds of processor time that parsing may take"
    },
    failOnChange: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write the help, then fail if it changed, as a commit hook should"
    }
  })
};
var optionTable = { ...runTable, ...settingTable };

// src/options/settings.ts
function nameFrom(base) {
  return base.replace(/[\s\p{Cc}/\\*|"]+/gu, "-").replace(/^[.-]+|-$/g, "") || "help";
}
function resolveSettings(given, document, fallbackName, now) {
  const values = { ...defaultsOf(settingTable), includeAuto: false, ...document, ...given };
  const projectName = values.projectName || nameFrom(fallbackName);
  return {
    ...values,
    projectName,
    description: oneLine(values.description),
    dedupSubheadings: given.dedupSubheadings ?? document.dedupSubheadings ?? !values.shortTags,
    disable: [...document.disable ?? [], ...given.disable ?? []],
    keepsEveryLanguage: (given.treesitter ?? document.treesitter) === true,
    fileTag: document.fileTag ? nameFrom(document.fileTag) : `${projectName}.txt`,
    date: values.noDate ? "" : document.date ?? formatDate(values.titleDatePattern, now),
    isDateAutomatic: !values.noDate && document.date === void 0,
    modeline: values.modeline || `vim:tw=${values.width}:ts=8:noet:ft=help:norl:`
  };
}
function checkedSettings({
  readFile,
  findFiles,
  includeRoot,
  now,
  timeLimit,
  ...given
}) {
  parseValue(runTable.timeLimit, timeLimit || void 0, "timeLimit");
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(settingTable, key));
  if (unknown)
    throw new UsageError(`unknown option "${unknown}"${suggest(unknown, Object.keys(settingTable))}`);
  return parseValues(settingTable, (_, key) => [key, given[key]]);
}

// src/rules/table.ts
var ruleTable = {
  badges: "Drops badges, buttons and colour swatches, which mean nothing as text.",
  decorations: "Drops logos, icons, pictures in headings and star-history charts, and replaces a group of avatars with the people's names.",
  "picture-list": "Moves all pictures to a last section, Links, unless the text depends on one of them staying in place. With `pictures: drop`, it leaves them out, with their lead-ins and captions.",
  "contents-by-hand": "Drops a hand-written table of contents, since the help has its own.",
  summaries: 'Drops words such as "Click to expand" from a `<summary>`, and makes a paragraph of a long one, since nothing folds in help.',
  labels: "Turns a bold line into a label that ends in ` ~`, and sets a bold question apart from its answer, since help has no bold.",
  headings: "Tidies headings that were made for a web page: those that are a logo, a slogan or a sentence, have nothing left under them, or skip a level below the title. It also drops a slogan that repeats the description.",
  entries: "Shows a run of headings that are each only a name as entries with indented text, and leaves them out of the contents.",
  "horizontal-rules": "Drops a horizontal rule next to a heading, since the heading already separates the sections.",
  "word-columns": "Sets a long list of single words in columns, so that it takes fewer screens.",
  "help-links": "Turns `:help tag` in a code span, and a URL of the editor's online help, into a link that CTRL-] follows.",
  "guessed-links": "Turns `[[Heading]]` and `[Heading]` into help links, and also a URL of the document in a GitHub repository that has the plugin's name.",
  "editor-version": "Puts the editor version in the title, if the document says which one the plugin requires.",
  "old-tags": "Keeps a heading's longer tags for as long as the help that is replaced has them, so that old links still work.",
  "heading-tags": "Tags the project's name, and each heading of the third level that has a name of its own.",
  "name-tags": "Tags the plugin's commands, functions, variables, `<Plug>` mappings, highlight groups and events.",
  "option-tags": "Tags the options that a list, a table or the block of defaults explains.",
  "key-tags": "Tags the keys that a list or a table of mappings explains.",
  reference: "Puts an entry for each option or other name of a long code block below that block, since a code block cannot hold tags.",
  "mention-links": "Turns a code span into a link if it names something that has an automatic tag."
};
var messageTable = {
  annotation: "A doc comment has an annotation that is malformed.",
  api: "An `::api` shows nothing, or has an attribute that changes nothing.",
  backup: "The old file was kept as `.orig`. Turning the notice off does not stop the backup.",
  "dead-anchor": "A link leads to an anchor that the document lacks.",
  "duplicate-tag": "Another help file defines one of the same tags, in a folder that is not named doc.",
  empty: "An input is empty.",
  encoding: "Accepted, but turns nothing off: a file in the wrong encoding is an error.",
  "hides-editor-tag": "A tag has the same name as one in the editor's own help.",
  "ignored-help-text": "Text that is only for the help stands in a part that the help leaves out.",
  include: "A file that MDX imports is missing, or an include has an unknown attribute or leaves no line.",
  init: "`--init` could not take or store a setting.",
  "mixed-encodings": "The first lines of the folder's other help files differ in encoding, which stops `:helptags`.",
  orphan: "The Markdown source of a generated page is gone, or no longer produces that help file.",
  "other-markup": "An input is named as Org, reStructuredText or AsciiDoc, but is read as Markdown.",
  "removed-tag": "The run removes a tag that the old file had.",
  "repeated-toc": "There is more than one `::toc`.",
  "second-help": "The run writes a second help file beside a generated one.",
  settings: "A setting is unknown or is ignored.",
  "stale-tags-file": "The folder's `tags` file no longer matches the help.",
  table: "The delimiter row under a table's header has the wrong number of cells.",
  "tag-in-code": "Old editors would index a `*word*` in a code block as a duplicate tag.",
  "unclosed-comment": "A comment has no end.",
  "unknown-comment": "A `panvimdoc-` comment has a keyword that is not known.",
  "unknown-id": "`disable` names an id that is not on this page.",
  "unknown-name": "`names` has a name that the text lacks.",
  "unknown-tag": "A `|link|` to the plugin's own help names a tag that does not exist.",
  "unpaired-fence": "A `:::` block has no start or no end.",
  "unpaired-ignore": "A `panvimdoc-ignore-end` has no start.",
  "unused-footnote": "Nothing cites a footnote."
};

// src/rules/decisions.ts
function idsIn(entries) {
  return new Set(entries.flatMap((entry) => entry.match(/[^\s,]+/g) ?? []));
}
function noticesOfUnknownIds(disabled, subject) {
  const known2 = [...Object.keys(ruleTable), ...Object.keys(messageTable)];
  return [...idsIn(disabled)].filter((id) => !known2.includes(id)).map(
    (id) => notice(subject, `no rule, warning or notice has the id "${id}"${suggest(id, known2)}`, "unknown-id")
  );
}
var Decisions = class {
  made = [];
  #disabled;
  constructor(disabled) {
    this.#disabled = idsIn(disabled);
  }
  isOn(rule) {
    return !this.#disabled.has(rule);
  }
  /** A rule asks this before it acts. If the rule is on, the decision is recorded and the answer is yes. */
  allow(rule, subject, reason) {
    const isOn = rule === void 0 || this.isOn(rule);
    if (isOn) this.made.push({ rule, subject, reason });
    return isOn;
  }
  /** Whether a message is to be shown. */
  shows = ({ fatal, ruleId = "" }) => fatal === true || !this.#disabled.has(ruleId);
};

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
    const [, slash, typed = "", attributes, quote2] = tagStart.exec(source) ?? [];
    const name = typed.toLowerCase();
    const isKnown = paired.has(name) || structural.has(name) || voidElements.has(name);
    if (slash) return isKnown || isComponent(typed);
    if (!isKnown) {
      const isNamedSo = /^[A-Z][a-z]/.test(typed);
      const rest = source.slice(offset + 1, offset + 500);
      return (Boolean(quote2) || isNamedSo) && (isClosedAfter(typed, offset) || (quote2 || attributes ? /^[^<>]*\/>/ : /^\w+ \/>/).test(rest));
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
      const [whole3, slash, typed, closed, selfClosing, unclosed2] = match;
      add(node.value.slice(done, match.index), done);
      done = match.index + whole3.length;
      const isMarkup2 = whole3 !== "<" && !placeholders.has(node) && (isInline || isElement2(joinedOffset + match.index));
      const lower = typed?.toLowerCase() ?? "";
      const name = rawTextElements.has(lower) ? "video" : lower;
      const end2 = selfClosing && !voidElements.has(name) ? `</${name}>` : "";
      if (!isMarkup2) add(whole3.replaceAll("<", lessThan), match.index);
      else if (typed) add(`<${slash}${name}${closed ?? unclosed2}>${end2}`, match.index);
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
function convertTable(table, convert2, { positionOf }) {
  const outside = [];
  const rows = [];
  const anchors = /* @__PURE__ */ new Map();
  const pending = [];
  const contentOf = (cell) => [
    ...convert2(cell.childNodes),
    ...anchors.get(cell) ?? []
  ];
  const read2 = (parent) => {
    for (const node of parent.childNodes) {
      if (isElement(node, "td", "th")) {
        rows.at(-1)?.push(node);
        anchors.set(node, [...pending.splice(0), ...anchorsOf(node, positionOf(node))]);
      } else if (!isElement(node, "thead", "tbody", "tfoot", "tr"))
        append(outside, toBlocks(convert2([node])));
      else {
        if (node.tagName === "tr") rows.push([]);
        append(pending, anchorsOf(node, positionOf(node)));
        read2(node);
      }
    }
  };
  read2(table);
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
  if (!children[0] || !isHeader(head, children[0])) children.unshift({ type: "tableRow", children: [] });
  return [...outside, { type: "table", position: positionOf(table), align, children }];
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
function wrapRuns(nodes, wrap2, position) {
  return mapRuns(
    nodes,
    (run) => run.every((node) => isBlank(node) || isMark(node)) ? run : wrap2(run, position)
  );
}
function toCode(run) {
  const [link, more] = run.filter((node) => node.type === "link");
  const code4 = inlineCode(oneLine(textOf(run)), run[0]?.position);
  if (more || code4.value === "") return run;
  return [...run.filter(isMark), link ? { ...link, children: [code4] } : code4];
}
var styles = [
  [/^(b|strong)$/, (children, position) => [{ type: "strong", children, position }]],
  [/^(i|em|cite|var)$/, (children, position) => [{ type: "emphasis", children, position }]],
  [/^(s|del|strike)$/, (children, position) => [{ type: "delete", children, position }]],
  [/^(code|kbd|samp|tt)$/, toCode],
  [/^q$/, (children) => [text('"'), ...children, text('"')]],
  // Without the caret, 2<sup>10</sup> would read as 210.
  [/^sup$/, (children) => /^-?\d+$/.test(textOf(children)) ? [text("^"), ...children] : children]
];
function convertPre(element, converter) {
  const classes = attribute(findElement(element, "code") ?? element, "class") ?? "";
  const lang = attribute(element, "lang") ?? /\blang(?:uage)?-(\S+)/.exec(classes)?.[1];
  const content = rawContent(element.childNodes, converter);
  const typed = content.map((node) => isPhrasing(node) ? textOf(node) : `
${textOf(node)}
`).join("");
  const value = dedent(typed.split("\n")).join("\n");
  return { type: "code", lang, value, position: converter.positionOf(element) };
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
  const start3 = Number.parseInt(attribute(element, "start")?.slice(0, 9) ?? "", 10);
  return [
    { type: "list", ordered: element.tagName === "ol", start: start3 >= 0 ? start3 : 1, children: items }
  ];
}
function convertDefinitions(element, converter) {
  const entries = [];
  for (const node of element.childNodes) {
    const content = convert(node, converter);
    const last = entries.at(-1);
    const isTerm = isElement(node, "dt");
    const children = isTerm ? [{ type: "term", children: toPhrasing(content), position: converter.positionOf(node) }] : toBlocks(content);
    if (last && (!isTerm || last.children.at(-1)?.type === "term")) append(last.children, children);
    else entries.push({ type: "entry", form: "reference", children });
  }
  return entries;
}
function convertDetails(element, converter) {
  const summary = element.childNodes.find((node) => isElement(node, "summary"));
  const anchors = summary ? anchorsOf(summary, converter.positionOf(summary)) : [];
  const title = [...convertAll(summary?.childNodes ?? [], converter), ...anchors];
  const others = element.childNodes.filter((node) => node !== summary);
  const body = toBlocks(convertAll(others, converter));
  if (title.every(isBlank)) return body;
  const blocks = toBlocks(title);
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [...blocks, ...body];
  const details = labelled(first.children, [...rest, ...body], 0, converter.positionOf(element));
  details.children[0].data = { isSummary: true };
  return [details];
}
function convertVideo(element, converter) {
  const url = attribute(element, "src") ?? attribute(findElement(element, "source") ?? element, "src");
  const swallowed = convertAll(element.childNodes, converter).filter(
    (node) => !isPhrasing(node) && !element.sourceCodeLocation?.endTag
  );
  if (!url) return swallowed;
  const [alt, position] = [attribute(element, "title"), converter.positionOf(element)];
  return [{ type: "image", url, alt, position, data: { origin: "html", isVideo: true } }, ...swallowed];
}
function markUnseenHeadings(blocks, div) {
  if (!div.sourceCodeLocation?.endTag) return blocks;
  for (const node of blocks.flatMap((block) => collect(block, "heading")))
    node.data = { ...node.data, origin: "html" };
  return blocks;
}
function withLabel(element, content, position) {
  const label = attribute(element, "label") ?? attribute(element, "title");
  if (!label) return content;
  if (!content.every(isPhrasing)) return [labelled([text(label)], toBlocks(content), 0, position)];
  return attribute(element, "label") ? [text(`${label}: `), ...content] : content;
}
function convertImage(element, position) {
  const typed = [attribute(element, "width"), attribute(element, "height")];
  const sizes = typed.flatMap((size) => size && /^\d+(px;?)?$/.test(size) ? Number.parseInt(size, 10) : []);
  const pixels = sizes.length > 0 ? Math.max(...sizes) : void 0;
  const [url = "", alt] = [attribute(element, "src"), attribute(element, "alt")];
  return { type: "image", url, alt, position, data: { origin: "html", pixels } };
}
function convertElement(element, converter) {
  const name = element.tagName;
  const position = converter.positionOf(element);
  const content = () => convertAll(element.childNodes, converter);
  if (/^h[1-6]$/.test(name)) {
    const children = toPhrasing(content());
    if (textOf(children).trim() === "") return toBlocks(children);
    const node = heading(Number(name[1]), children, { origin: "html" }, position);
    converter.onHeading(node);
    return [node];
  }
  const wrap2 = styles.find(([names2]) => names2.test(name))?.[1];
  if (wrap2) return wrapRuns(content(), wrap2, position);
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
      return attribute(element, "type") === "checkbox" ? [text(attribute(element, "checked") === void 0 ? "[ ]" : "[x]")] : [];
    case "a": {
      const url = attribute(element, "href");
      if (!url) return content();
      return wrapRuns(content(), (children) => [{ type: "link", url, children, position }], position);
    }
    case "pre":
      return [convertPre(element, converter)];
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
      return convertTable(element, (nodes) => convertAll(nodes, converter), converter);
    case "div":
      return markUnseenHeadings(toBlocks(content()), element);
    default:
      return blockElements.has(name) ? toBlocks(content()) : withLabel(element, content(), position);
  }
}
function convert(node, converter) {
  const position = converter.positionOf(node);
  if (node.nodeName === "#text" && "value" in node) return [text(restoreText(node.value), position)];
  if (node.nodeName === "#comment" && "data" in node) return [converter.markdownOf(node) ?? []].flat();
  if (!isElement(node)) return [];
  const converted = convertElement(node, converter);
  const anchors = anchorsOf(node, position);
  if (anchors.length === 0) return converted;
  return [...converted.every(isPhrasing) ? anchors : toBlocks(anchors), ...converted];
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
    const fragment = parseSiblings(children, isInline);
    return fitTo(parent, checkDepth(convertAll(fragment.nodes, { ...fragment, onHeading })));
  });
  rewrite(
    tree,
    (node) => node.type === "paragraph" && !node.children.every(isPhrasing) ? toBlocks(node.children) : void 0
  );
}

// src/read/includes/index.ts
import { posix as posix5 } from "node:path";
import { VFileMessage as VFileMessage2 } from "vfile-message";

// src/read/markdown/construct.ts
function matchAt(pattern2, source, offset) {
  pattern2.lastIndex = offset;
  return pattern2.exec(source);
}
function guarded(construct, allows) {
  return {
    ...construct,
    name: `guarded-${construct.name}`,
    tokenize(effects, ok, nok) {
      return (code4) => allows(this.now().offset) ? construct.tokenize.call(this, effects, ok, nok)(code4) : nok(code4);
    }
  };
}
function literal(type2, pattern2, source) {
  return {
    tokenize(effects, ok, nok) {
      let end2 = 0;
      const inside2 = (code4) => {
        if (this.now().offset >= end2 && code4 !== -1) {
          effects.exit(type2);
          return ok(code4);
        }
        if (code4 === null) return nok(code4);
        effects.consume(code4);
        return inside2;
      };
      return (code4) => {
        const { offset } = this.now();
        const match = matchAt(pattern2, source, offset);
        if (!match) return nok(code4);
        end2 = offset + match[0].length;
        effects.enter(type2);
        return inside2(code4);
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

// src/read/markdown/counts.ts
function directionOf(text2, offset) {
  if (text2[offset] === "<") return Number(text2.startsWith("<!--", offset));
  if (text2[offset] === "[" || text2[offset] === "]") return text2[offset] === "[" ? 1 : -1;
  const end2 = offset + (matchAt(/([*_~])\1*/y, text2, offset)?.[0].length ?? 1);
  const isSolid = (character = " ") => Number(!/\s/.test(character)) + Number(/[^\W_]/.test(character));
  return Math.sign(isSolid(text2[end2]) - isSolid(text2[offset - 1]));
}
function countMarks(text2, placeAt) {
  const tallies = /* @__PURE__ */ new WeakMap();
  const count = watcher((context2) => {
    const now = context2.now();
    if (text2[now.offset] === "~" && text2[now.offset - 1] === "~") return;
    const tally2 = tallies.get(context2) ?? { start: now, marks: 0, unpaired: 0, open: /* @__PURE__ */ new Map() };
    tallies.set(context2, tally2);
    const kind = text2[now.offset] === "]" ? "[" : text2[now.offset] ?? "";
    const [open, direction] = [tally2.open.get(kind) ?? 0, directionOf(text2, now.offset)];
    tally2.open.set(kind, Math.max(0, open + direction));
    tally2.unpaired += open > 0 ? direction : Math.abs(direction);
    checkLimit("marks", ++tally2.marks, placeAt(tally2.start));
    checkLimit("unpairedMarks", tally2.unpaired, placeAt(tally2.start));
  });
  return { text: Object.fromEntries([..."*_~[]<"].map((mark3) => [mark3.charCodeAt(0), count])) };
}
function countContainers(placeAt) {
  let [line, offset, depth] = [0, -1, 0];
  const count = watcher((context2) => {
    const now = context2.now();
    if (now.offset !== offset) depth = now.line === line ? depth + 1 : 0;
    ({ line, offset } = now);
    checkLimit("nesting", depth, placeAt(now));
  });
  return { document: Object.fromEntries([..."-+*>0123456789"].map((mark3) => [mark3.charCodeAt(0), count])) };
}
function countersFor(text2, origin) {
  const placeAt = ({ line, column }) => ({
    path: origin.path,
    line: origin.line + line - 1,
    column
  });
  const { most } = limits.unpairedMarks;
  const hasManyMarks = text2.length > most && (text2.match(/[*_~[\]<]/g)?.length ?? 0) > most;
  const hasManyMarkers = /^[-+*>\d.) \t]{100}/m.test(text2);
  return [
    ...hasManyMarks ? [countMarks(text2, placeAt)] : [],
    ...hasManyMarkers ? [countContainers(placeAt)] : []
  ];
}
var containerMarker = /[ \t]*(?:>|(?:[-+*:]|\d{1,9}[.)])(?=[ \t]|$))/y;
var fenceMarker = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
var ownBlock = /^(?:[#<]|:{2}|[-=*_]+$|\[[^\]]*\]:)|\|/;
function countBlocks(text2, origin, before = 0) {
  let [count, line, isAfterGap, isInList] = [0, origin.line - 1, true, false];
  let fence;
  for (const typed of text2.split(/\r\n?|\n/)) {
    line++;
    if (fence && fence.container?.test(typed) !== false) {
      const closer2 = (fence.container ? /^[ \t>]*(`+|~+)[ \t]*$/ : /^ {0,3}(`+|~+)[ \t]*$/).exec(typed)?.[1];
      if (closer2?.startsWith(fence.marker)) fence = void 0;
      continue;
    }
    fence = void 0;
    const indent2 = typed.search(/\S/);
    if (indent2 < 0) isAfterGap = true;
    if (indent2 < 0 || !isInList && /^(?: {4}|\t)/.test(typed)) continue;
    let [markers, end2] = [0, 0];
    for (; matchAt(containerMarker, typed, end2); markers++) end2 = containerMarker.lastIndex;
    const [prefix, rest] = [typed.slice(0, end2), typed.slice(end2).trim()];
    const marker4 = fenceMarker.exec(rest)?.[0];
    if (/[^\s>]/.test(prefix)) isInList = true;
    else if (indent2 === 0 && (isAfterGap || marker4)) isInList = false;
    if (marker4)
      fence = { marker: marker4, container: prefix.includes(">") ? /^\s*>/ : isInList ? /^(?:\s|$)/ : void 0 };
    count += markers || Number(isAfterGap || marker4 !== void 0 || ownBlock.test(rest));
    isAfterGap = marker4 !== void 0;
    if (before + count > limits.blockCount.most)
      throw overLimit("blockCount", { ...origin, line, column: 1 });
  }
  return count;
}

// src/read/passes/alerts.ts
var marker = /^\s*\[!([a-z]+)\][-+:]?[ \t]*/i;
var boldMarker = /^(note|tip|important|warning|caution)$/i;
function takeKind(node) {
  const [first, second] = node.children;
  if (first?.type === "text") {
    const kind2 = marker.exec(first.value)?.[1];
    first.value = first.value.replace(marker, "");
    return kind2;
  }
  const isAlone = !second || second.type === "break" || second.type === "text" && second.value.startsWith("\n");
  const bold = first?.type === "strong" ? textOf(first) : "";
  const [whole3, marked] = marker.exec(bold) ?? [];
  const kind = whole3 === bold ? marked : isAlone ? boldMarker.exec(bold)?.[1] : void 0;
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

// src/read/markdown/attributes.ts
var attribute2 = /\s*(?:([#.])([^\s{}="']+)|([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]*)))?)(?=\s|$)/y;
function parseAttributes(text2) {
  const attributes = { id: void 0, classes: [], values: /* @__PURE__ */ new Map() };
  const source = text2.trim();
  attribute2.lastIndex = 0;
  while (attribute2.lastIndex < source.length) {
    const match = attribute2.exec(source);
    if (!match) return void 0;
    const [, sigil, name = "", key = "", double, single, bare3] = match;
    if (sigil === "#") attributes.id = name;
    else if (sigil === ".") attributes.classes.push(name);
    else attributes.values.set(key, double ?? single ?? bare3 ?? "");
  }
  return attributes;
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
    for (const [index, node] of children.entries()) {
      const next = children[index + 1];
      if (node.type !== "link" || next?.type !== "text") continue;
      const [mark3 = "", no] = /^\{\.(no-)?note\}/.exec(next.value) ?? [];
      if (mark3) node.data = { ...node.data, note: !no };
      next.value = next.value.slice(mark3.length);
    }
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
  const parsed2 = braces ? parseAttributes(braces[1] ?? "") : void 0;
  const attributes = braces && (/[#.=]/.test(braces[0]) || !/\s/.test(content)) ? parsed2 : void 0;
  const head = attributes ? content.slice(0, braces?.index).trim() : content;
  const [, typedName2 = "", rest = ""] = /^([\p{L}\p{N}_-]*)\s*(.*)$/su.exec(head) ?? [];
  const label = /^\[(.*)\]$/s.exec(rest)?.[1];
  const name = (typedName2 || attributes?.classes[0] || attributes?.values.keys().next().value || "").toLowerCase();
  const named = name === "api" ? void 0 : attributes?.values.get("name");
  const title = label ?? (rest || attributes?.values.get("title") || named || "");
  return { kind: closers2 && rest && label === void 0 ? "whole" : "open", name, title, attributes };
}

// src/read/reader.ts
function parsePhrasing(line, at, reader) {
  if (!/[\\`*_~[<&]|:\/\//.test(line)) return line ? [text(line, at.position)] : [];
  const [heading2] = reader.parse(`# ${line} #`, placeOf(at)).children;
  return heading2?.type === "heading" ? heading2.children : toPhrasing(heading2 ? [heading2] : []);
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
  "v-pre",
  "vimdoc-only"
]);
function labelTabs(children) {
  const result = [];
  let body = result;
  const lines = [];
  const endParagraph = () => void body.push(...paragraphIfAny(joinLines(lines.splice(0))));
  for (const node of children) {
    if (node.type !== "paragraph") body.push(node);
    for (const line of node.type === "paragraph" ? splitLines(node.children) : []) {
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
  const [heading2, body] = fence.kind === "whole" ? [[], [paragraph(title)]] : [title, children];
  const marks = attributes?.id ? [{ type: "anchor", id: attributes.id, position, data: { isAlwaysTagged: true } }] : [];
  if (name === "tabs") return [...paragraphIfAny(marks), ...labelTabs(body)];
  if (layoutNames.has(name))
    return [...paragraphIfAny([...marks, ...heading2]), ...name === "code-group" ? labelCode(body) : body];
  if (name === "details")
    return [labelled([...marks, ...heading2.length > 0 ? heading2 : [text("Details")]], body, 0, position)];
  const kind = name.replaceAll("-", " ").toUpperCase();
  const isNamedTwice = textOf(heading2).toUpperCase() === kind;
  const label = heading2.length === 0 || isNamedTwice ? [text(kind)] : [text(`${kind}: `), ...heading2];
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
    const isMarkup2 = isElement2(offset + node.value.indexOf("<"));
    offset += node.value.length + 1;
    return isMarkup2 || !holdsPhrasing(parent) ? void 0 : [text(node.value, node.position)];
  });
}

// src/read/dialects/code-spans.ts
function mendCodeSpans(tree, source) {
  if (!/` [^\w\s`]{1,4} `|\\``/.test(source)) return;
  rewrite(tree, (node) => {
    if (node.type === "text" && sourceOf(node, source).includes("\\``"))
      return replaceInText(node, /(?<!`)`([^`\s]{0,40}`)`(?!`)/g, ([, value = ""], at) => [
        inlineCode(value, at)
      ]);
    const isSeparator2 = node.type === "inlineCode" && /^[^\w\s`]{1,4}$/.test(node.value) && sourceOf(node, source) === `\` ${node.value} \``;
    return isSeparator2 ? [{ ...node, value: ` ${node.value} ` }] : void 0;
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
  if (next?.type !== "text" || !/^(link|image|inlineCode)/.test(node.type)) return [node];
  const [braces = "", inner = ""] = /^\{([^{}\n]{1,300})\}/.exec(next.value) ?? [];
  const isLink = /^(link|image)/.test(node.type);
  const format = node.type === "inlineCode" ? /^=(\w+)$/.exec(inner)?.[1] : void 0;
  const attributes = (isLink ? new RegExp("^\\s*([.#]\\p{L}|[\\w-]+=)", "u") : new RegExp("^\\s*(\\.|#:?)\\p{L}", "u")).test(inner) ? parseAttributes(inner) : void 0;
  if (/^\.(no-)?note$/.test(inner) || !(format || attributes)) return [node];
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
    const opener3 = at >= from ? result[at] : void 0;
    if (!attributes || opener3?.type !== "text") continue;
    const bracket = opener3.value.lastIndexOf("[");
    if (bracket < opener3.value.lastIndexOf("]")) continue;
    const content = [text(opener3.value.slice(bracket + 1), opener3.position), ...result.splice(at + 1)];
    opener3.value = opener3.value.slice(0, bracket);
    const shown = attributes.classes.includes("kbd") ? [inlineCode(textOf(content))] : content;
    append(result, [...anchorOf(attributes, node), ...shown]);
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
      const format = node.type === "code" ? /^\{=(\w+)\}$/.exec(node.lang ?? "")?.[1] : void 0;
      if (node.type === "text") readSpans(node, result);
      else if (node.type === "code" && format) append(result, raw(format, node));
      else append(result, withAttributes(node, children[index + 1]));
    }
    return mergeText(result).filter((node) => node.type !== "text" || node.value !== "");
  });
}

// src/read/dialects/line-blocks.ts
function without(pattern2, [first, ...rest]) {
  return first?.type === "text" ? [text(first.value.replace(pattern2, ""), first.position), ...rest] : [];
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
var marker2 = /^(\(?)([a-zA-Z]|[ivx]{1,5}|[IVX]{1,5}|#)([.)]) +/;
var roman = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
var sequences = [[..."abcdefghijklmnopqrstuvwxyz"], roman].flatMap((names2) => [
  names2,
  names2.map((name) => name.toUpperCase())
]);
function toList(lines) {
  const marks = lines.map((line) => marker2.exec(startOf(line)));
  const start3 = marks.findIndex((mark3) => /^[aAiI#]$/.test(mark3?.[2] ?? ""));
  const [, open, first, close] = marks[start3] ?? [];
  const names2 = sequences.find((sequence) => sequence[0] === first);
  const items = [];
  for (let index = start3; index >= 0 && index < lines.length; index++) {
    const [mark3, line, wanted] = [marks[index], lines[index], names2 ? names2[items.length] : "#"];
    const label = `${open}${names2 ? wanted : items.length + 1}${close} `;
    if (mark3 && mark3[2] === wanted && mark3[3] === close)
      items.push({ label, lines: [without(marker2, line)] });
    else items.at(-1)?.lines.push(line);
  }
  if (items.length < 2) return void 0;
  const width = items.reduce((most, { label }) => Math.max(most, label.length), 0);
  const children = items.map(
    (item2) => listItem([paragraph(joinLines(item2.lines))], item2.label.padEnd(width))
  );
  return [...paragraphIfAny(joinLines(lines.slice(0, start3))), list(children)];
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
function allOf(typed, pattern2) {
  const matches = [...typed.matchAll(pattern2)];
  return matches.reduce((length, [whole3]) => length + whole3.length, 0) === typed.length ? matches : [];
}
function takeImports(tree, source) {
  const files = /* @__PURE__ */ new Map();
  const isMdx = /\.mdx$/i.test(tree.position?.path ?? "");
  tree.children = tree.children.filter((node) => {
    if (node.type !== "paragraph" || !source.startsWith("import ", node.position?.start.offset)) return true;
    const imports = allOf(sourceOf(node, source), statement);
    let isCode = isMdx;
    for (const [, names2 = "", path = ""] of imports.slice(0, 200)) {
      const [, loaded2, file = loaded2] = rawPath.exec(path) ?? [];
      if (file) files.set(names2, file);
      isCode ||= file !== void 0 || /^@(theme|site)\//.test(path);
      isCode ||= (names2.match(/\b[A-Z]\w+/g) ?? []).slice(0, 20).some((name) => source.includes(`<${name}`));
    }
    return imports.length === 0 || !isCode;
  });
  return files;
}
function includeOf(match, at, files) {
  const [, , attributes = "", child] = match;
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
  const end2 = Math.max(columns, cells.findLastIndex(Boolean) + 1);
  return [...cells.slice(0, columns - 1), cells.slice(columns - 1, end2).join(" \\| ")];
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

// src/support/width.ts
import { stringWidth } from "./packages.cjs";
var allNarrow = /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u203b\u2190-\u2319\u232b-\u23e8\u2400-\u2426\u2500-\u25fc\u2713\u2717\u2800-\u28ff\ue000-\uf8ff]*$/;
var wide = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;
var icon = /[\u{f0000}-\u{ffffd}]/gu;
var pictograph2 = new RegExp("\\p{Extended_Pictographic}\\ufe0f?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?){1,3}|(?=\\p{Emoji})(?![\u3030\u303D\u3297\u3299\u{1F202}\u{1F237}])(?:\\p{Extended_Pictographic}\\ufe0f|(?!\\p{Emoji_Presentation})(\\p{Extended_Pictographic})|\\p{Extended_Pictographic})", "gu");
function widthOf(text2) {
  if (allNarrow.test(text2)) return text2.length;
  const padded = text2.replace(wide, "..").replace(icon, ".").replace(pictograph2, (_, asText) => asText ? "." : "..");
  if (allNarrow.test(padded)) return padded.length;
  return (text2.match(/.{1,1000}/gsu) ?? []).reduce((sum, slice) => sum + stringWidth().default(slice), 0);
}
function blanks(count) {
  return " ".repeat(Math.max(0, count));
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
function readGrid(lines, start3) {
  const top = lines[start3];
  const starts = [...top.slice(0, -1).matchAll(/\+/g)].map((match) => match.index);
  const rows = [];
  let [ruled, hasHeader, row, end2] = [top, false, [], start3 + 1];
  for (; /^ {0,3}[+|]/.test(lines[end2] ?? ""); end2++) {
    const line = lines[end2];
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
  return { length: end2 - start3, rows: hasHeader ? rows : [[], ...rows], align };
}
function alignmentUnder(piece, dashes) {
  if (!piece.startsWith(" ") || piece.trim() === "") return null;
  return widthOf(piece.trimEnd()) >= dashes ? "right" : "center";
}
function readRuled(lines, start3) {
  const isRule = (index) => fullRule.test(lines[index] ?? "") || columnRule.test(lines[index] ?? "");
  const isFramed = isRule(start3);
  let ruleAt = start3;
  while (lines[ruleAt] && !columnRule.test(lines[ruleAt]) && ruleAt < start3 + (isFramed ? 6 : 1))
    ruleAt++;
  const rule = lines[ruleAt] ?? "";
  if (!columnRule.test(rule) || !lines[ruleAt + 1]) return void 0;
  let end2 = ruleAt + 1;
  while (end2 < lines.length && !isRule(end2) && (isFramed || lines[end2])) end2++;
  if (isFramed && (!isRule(end2) || !lines[end2 - 1] || lines[end2 + 1])) return void 0;
  const dashes = [...rule.matchAll(/-+/g)];
  const starts = dashes.map((match) => match.index);
  const rowOf2 = (text2) => cellsOf(text2.map((line) => cut(line, starts).map((piece) => piece.trim())));
  const header = lines.slice(isFramed ? start3 + 1 : start3, ruleAt);
  const body = lines.slice(ruleAt + 1, end2);
  const isMultiline = fullRule.test(lines[start3]) || body.includes("");
  const rows = isMultiline ? body.join("\n").split(/\n\n+/) : body;
  const guide = cut(header[0] ?? body[0], starts);
  const align = dashes.map(
    (match, column) => alignmentUnder((guide[column] ?? "").slice(column === 0 ? match.index : 0), match[0].length)
  );
  const cells = [header, ...rows.map((row) => row.split("\n"))].map(rowOf2);
  return { length: end2 - start3 + (isRule(end2) ? 1 : 0), rows: cells, align };
}
function readTextTables(tree, source, reader) {
  if (!/^ {0,3}(\+:?[-=]|--+ +--)/m.test(source)) return;
  const lines = source.split("\n").map((line) => line.trimEnd());
  const firstLine = tree.position?.start.line ?? 1;
  const startOf2 = (node) => (node?.position?.start.line ?? Number.POSITIVE_INFINITY) - firstLine;
  const result = [];
  for (let index = 0; index < tree.children.length; index++) {
    const node = tree.children[index];
    const start3 = startOf2(node);
    const mayStart = (node.type === "paragraph" || node.type === "thematicBreak" || node.type === "heading") && /^(#|$)/.test(lines[start3 - 1] ?? "") && !lines[start3]?.startsWith("#");
    const read2 = gridBorder.test(lines[start3] ?? "") ? readGrid : readRuled;
    const drawn = mayStart ? read2(lines, start3) : void 0;
    let last = index;
    while (drawn && startOf2(tree.children[last + 1]) < start3 + drawn.length) last++;
    const endsWithIt = drawn && (tree.children[last]?.position?.end.line ?? 0) - firstLine <= start3 + drawn.length;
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
  if (!source.startsWith("% ") || first?.type !== "paragraph") return;
  const start3 = first.position?.start;
  if (start3?.offset === 0 && start3.line === 1 && titleBlock.test(sourceOf(first, source)))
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
  if (!isAtMargin) return void 0;
  return { names: match[0].match(/[^\s*]+/g) ?? [], rest: line.slice(0, match.index) };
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
function readHelpLines(lines, parse2) {
  const isFenced = fenceTracker();
  const split2 = lines.map((line) => {
    const tags = isFenced(line) ? null : marginTags(line);
    const text2 = tags?.rest ?? line;
    return { text: text2, names: tags?.names ?? [], isHeading: tags !== null && /\S ~$/.test(text2.trimEnd()) };
  });
  const texts = [split2[0]?.text.trimStart() ?? "", ...dedent(split2.slice(1).map(({ text: text2 }) => text2))];
  const starts = split2.flatMap(
    (line, index) => index === 0 || line.names.length > 0 || line.isHeading || split2[index - 1]?.isHeading ? index : []
  );
  return starts.flatMap((start3, index) => {
    const { names: names2 = [], isHeading } = split2[start3] ?? {};
    const markdown = texts.slice(start3, starts[index + 1]).join("\n");
    const blocks = parse2(isHeading ? `# ${markdown.trim().slice(0, -2)}` : markdown, start3);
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
var start = `^(?<start>${markdownStarts.map((pattern2) => pattern2.source).join("|")})`;
var boundary = new RegExp(`${comment.source}|${code.source}|${start}`, "gim");
var mayBeCut = /<!--|\n(?![ \t]*<)/;
function splitHtml(node, isBlock) {
  const pieces = [];
  const positionAt = positionsIn(node);
  let kind = isBlock && /^\s*<!--/.test(node.value) ? "markdown" : "html";
  let done = 0;
  const cutAt = (end2) => {
    if (end2 > done) pieces.push({ kind, value: node.value.slice(done, end2), position: positionAt(done) });
    done = end2;
  };
  for (const match of mayBeCut.test(node.value) ? node.value.matchAll(boundary) : []) {
    const { text: text2 = "", closer: closer2, element, start: start3 } = match.groups ?? {};
    if (element || start3 && (!isBlock || match.index === 0)) continue;
    cutAt(match.index);
    if (start3) kind = "markdown";
    else {
      const position = positionAt(done);
      pieces.push({ kind: closer2 === "" ? "unclosed comment" : "comment", value: text2, position });
      done += match[0].length;
    }
  }
  cutAt(node.value.length);
  return pieces;
}

// src/read/passes/comments.ts
function readPiece(piece, isBlock, reader) {
  const { kind, value, position } = piece;
  if (kind === "html") return [{ type: "html", value, position }];
  if (kind === "markdown")
    return value.trim() ? readPart(value.replace(/^[ \t]+/, ""), placeOf({ position }), reader) : [];
  if (kind === "unclosed comment")
    reader.warn({ position }, 'this comment has no "-->", so it hides all that follows', "unclosed-comment");
  return readComment({ type: "comment", value, position }, isBlock, reader);
}
function readPart(markdown, origin, reader) {
  const tree = reader.parse(markdown, origin);
  readAll(tree, { ...reader, depth: reader.depth + 1 });
  return tree.children;
}
function readComment(node, isBlock, reader) {
  const keyword = /^\s*panvimdoc-include-comment(?:[ \t]+|(?=\n|$))/.exec(node.value)?.[0];
  if (keyword === void 0) return [node];
  if (reader.isForGithub) return [];
  const lines = node.value.slice(keyword.trimEnd().length).split("\n");
  const start3 = placeOf({ position: positionsIn({ ...node, value: `<!--${keyword}` })(keyword.length + 4) });
  const blocks = readHelpLines(
    lines,
    (markdown, line) => readPart(markdown, line === 0 ? start3 : { ...start3, line: start3.line + line, column: 1 }, reader)
  );
  for (const heading2 of collect({ type: "root", children: blocks }, "heading"))
    heading2.data = { ...heading2.data, isHidden: true };
  const [only] = blocks;
  const nodes = !isBlock && blocks.length === 1 && only?.type === "paragraph" ? only.children : blocks;
  if (nodes[0]) nodes[0].data = { ...nodes[0].data, startsHelpOnly: true };
  return nodes;
}
function readAll(tree, reader) {
  checkLimit("nesting", reader.depth * 10, tree);
  readDialects(tree, reader);
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return void 0;
    const isBlock = !holdsPhrasing(parent);
    return splitHtml(node, isBlock).flatMap((piece) => readPiece(piece, isBlock, reader));
  });
}
function readComments(tree, reader) {
  let defined;
  const parse2 = (markdown, origin) => {
    defined ??= namesIn(tree).defined;
    return reader.parse(markdown, origin, defined);
  };
  readAll(tree, { ...reader, parse: parse2, depth: 0 });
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
  const start3 = lines.slice(0, -1).findLastIndex(endsSentence) + 1;
  const terms = lines.slice(start3);
  if (terms.length > 1 && terms.some((line) => textOf(line).length > 40)) return [];
  node.children = joinLines(lines.slice(0, start3));
  return terms.map(toTerm);
}
function takeLazyTerm(before, next) {
  const last = before?.type === "entry" ? before.children.at(-1) : void 0;
  if (last?.type !== "paragraph" || !last.position || !next.position) return [];
  const lines = splitLines(last.children);
  const line = lines.pop() ?? [];
  const { end: end2 } = last.position;
  const final = line.findLast((node) => node.position)?.position;
  const isOneText = line.length === 1 && line[0]?.type === "text";
  const column = isOneText ? end2.column - textOf(line).length : (line[0]?.position ?? final)?.start.column;
  const isLazy = end2.line === next.position.start.line - 1 && (column ?? 1) <= next.position.start.column + 1;
  if (lines.length === 0 || !isLazy) return [];
  last.children = joinLines(lines);
  return [toTerm(line)];
}
function addDescription(result, node) {
  const hasMarks = result.length > 1 && isMarksOnly(result.at(-1));
  const marks = hasMarks ? result.pop().children : [];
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
    append(result, [...paragraphIfAny(marks), ...startingWith([text(": ", node.position)], node.children)]);
  }
}
function continuesItem(before, node) {
  if (before?.type !== "paragraph" || before.position?.end.line !== (node.position?.start.line ?? 0) - 1)
    return false;
  const words4 = before.children.flatMap(
    (child) => child.type === "text" ? child.value.match(/\S+/g) ?? [] : []
  );
  return words4.length > 2 || before.children.some((child) => child.type === "link");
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
  const addAnchor = (heading2) => {
    const text2 = textOnGithub(heading2);
    heading2.data = { ...heading2.data, anchors: [anchorOf2(text2)] };
    if (text2 !== text2.trim()) heading2.data.trimmedAnchor = slug(text2.trim());
    if (collect(heading2, "comment").length > 0) heading2.data.hasComment = true;
  };
  for (const heading2 of collect(tree, "heading")) if (!heading2.data?.isHidden) addAnchor(heading2);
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
  const anchorOf2 = (id) => {
    const data = { isStandIn: true, leadsTo: typed?.name };
    return { type: "anchor", id, position: block.position, data };
  };
  const anchors = ids.map(anchorOf2);
  if (line.type !== "label" && line.type !== "heading" && line.type !== "paragraph")
    return [paragraph(anchors), block];
  line.children.push(...anchors);
  return [block];
}
function linkStandIns(all, kept) {
  const isKept = new Set(kept);
  const anchors = /* @__PURE__ */ new Map();
  const blocks = all.filter(({ type: type2 }) => type2 !== "comment" && type2 !== "colonFence");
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
function unclosed(opener3, fenceName, nextStart) {
  const [start3, end2] = opener3.type === "comment" ? ["panvimdoc-ignore-start", "<!-- panvimdoc-ignore-end -->"] : [`:::${fenceName}`, 'a line of ":::"'];
  const before = nextStart ? ` before the next start, in line ${placeOf(nextStart).line}` : "";
  return failure(
    opener3,
    `this ${start3} has no end${before}; add ${end2} after the last line to leave out`,
    "unpaired-ignore"
  );
}
function dropIgnored(tree, { warn, isForGithub }) {
  const unwanted = isForGithub ? "vimdoc-only" : "markdown-only";
  let opener3;
  let openFences = 0;
  let dropped = 0;
  const isKept = (node) => {
    const wasIgnoring = opener3 !== void 0;
    const keyword = node.type === "comment" ? node.value.trim() : void 0;
    const fence = node.type === "colonFence" ? parseFence(node.value) : void 0;
    if (isForGithub && keyword?.startsWith("panvimdoc-ignore-")) return false;
    if (opener3 && !isForGithub && (node.data?.startsHelpOnly || fence?.name === "vimdoc-only")) {
      const reason = `this text is only for the help, which leaves it out with the part that starts in line ${placeOf(opener3).line}`;
      warn(node, reason, "ignored-help-text").fatal = void 0;
    }
    if (keyword === "panvimdoc-ignore-start") {
      if (opener3?.type === "comment") throw unclosed(opener3, unwanted, node);
      opener3 ??= node;
    } else if (keyword === "panvimdoc-ignore-end") {
      if (!opener3) warn(node, "this panvimdoc-ignore-end has no start", "unpaired-ignore");
      if (opener3?.type === "comment") opener3 = void 0;
    } else if (fence && (opener3?.type === "colonFence" || !opener3 && fence.name === unwanted)) {
      openFences += depthChange[fence.kind];
      opener3 = openFences > 0 ? opener3 ?? node : void 0;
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
  if (opener3) throw unclosed(opener3, unwanted);
}

// src/read/passes/marks.ts
function splitOffTags(node) {
  const isText = (child) => !isMark(child) && !isBlank(child);
  const end2 = node.children.findLastIndex(isText) + 1;
  const last = node.children[end2 - 1];
  const trailing = node.children.slice(end2);
  const isAfterSentence = last?.type === "text" && /[.:!?]\s*$/.test(last.value);
  if (!isAfterSentence || !trailing.some((child) => child.type === "vimTag")) return [node];
  return [paragraph(trailing), { ...node, children: node.children.slice(0, end2) }];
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

// src/read/passes/references.ts
function resolveReferences(tree, outer) {
  const found = collect(tree, "definition", "linkReference", "imageReference");
  const definitions2 = /* @__PURE__ */ new Map();
  for (const node of found.reverse())
    if (node.type === "definition") definitions2.set(node.identifier.toLowerCase(), node.url);
  if (found.length === 0) return definitions2;
  const spend = outputCounter();
  rewrite(tree, (node) => {
    if (node.type === "definition") return [];
    if (node.type !== "linkReference" && node.type !== "imageReference") return void 0;
    const { position } = node;
    const name = node.identifier.toLowerCase();
    const url = definitions2.get(name) ?? outer?.get(name) ?? "";
    spend(url.length, node);
    if (node.type === "imageReference") return [{ type: "image", url, alt: node.alt, position }];
    return [{ type: "link", url, children: node.children, position }];
  });
  return definitions2;
}

// src/read/passes/regions.ts
var opener = /^\s*panvimdoc-sync(?:\s+(.*?))?\s*$/s;
function isCloser2(node) {
  return node.type === "comment" && node.value.trim() === "panvimdoc-sync-end";
}
function isSyncMarker(node) {
  return node.type === "comment" && (opener.test(node.value) || isCloser2(node));
}
function directiveOf(marker4, reader) {
  const lines = (opener.exec(marker4.value)?.[1] ?? "").split("\n").map((line) => line.trim());
  const [directive, more] = reader.parse(lines.filter(Boolean).join(" "), placeOf(marker4)).children;
  if (!more && directive?.type === "leafDirective" && /^(api|include)$/.test(directive.name))
    return directive;
  const example = "panvimdoc-sync ::api{file=lua/plugin/init.lua}";
  throw failure(marker4, `panvimdoc-sync needs an ::api or ::include, as in ${example}`, "sync");
}
function readRegions(tree, reader) {
  const markers = collect(tree, "comment").filter(isSyncMarker);
  if (markers.length === 0) return;
  const top = new Set(tree.children);
  const nested = markers.find((marker4) => !top.has(marker4));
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
      const region = { type: "region", ...lines, children: [directive], position: open.position };
      result.push(reader.isForGithub ? region : directive);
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
    const { position } = node;
    const tags = names2.map((name) => ({ type: "vimTag", name, position, isComment: true, isSole }));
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

// src/read/settings.ts
import { yaml as loadYaml } from "./packages.cjs";
var extra = { flag: "", group: "Title", describe: "" };
var known = new Map([
  ...Object.entries(settingTable).map(([key, spec]) => [
    spec.input,
    [key, spec]
  ]),
  ["project", ["projectName", settingTable.projectName]],
  ["vimversion", ["vimVersion", settingTable.vimVersion]],
  ["vimdoctitle", ["fileTag", { ...extra, kind: "string", default: "" }]],
  ["abstract", ["abstract", settingTable.description]],
  ["date", ["date", { ...extra, kind: "string", default: "" }]],
  ["includeauto", ["includeAuto", { ...extra, kind: "boolean", default: false }]]
]);
var fileKeys = ["inputFiles", "output", "each", "pageName", "sync"];
var fileKeyOf = new Map(fileKeys.map((key) => [runTable[key].input, key]));
var allNames = [...known.keys(), ...fileKeyOf.keys()];
var refused = new Set(Object.values(runTable).flatMap((spec) => spec.input ?? []));
var everyday = /^(to|encoding)$/;
function parsePairs(yamlText, origin) {
  checkLimit("settingsSize", yamlText.length, origin);
  const yaml = loadYaml();
  const lineCounter = new yaml.LineCounter();
  const placeAt = (offset) => {
    const { line, col } = lineCounter.linePos(offset);
    return { path: origin.path, line: origin.line + line - 1, column: col };
  };
  let depth = 0;
  for (const [bracket] of yamlText.matchAll(/[[{\]}]|(?:[-?] ){100}/g)) {
    depth = Math.max(0, depth + ("]}".includes(bracket) ? -1 : bracket.length));
    checkLimit("nesting", depth, origin);
  }
  const document = yaml.parseDocument(yamlText, {
    schema: "failsafe",
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false
  });
  const [error] = document.errors;
  if (error)
    throw failure(placeAt(error.pos[0]), `the settings are not valid YAML: ${error.message}`, "settings");
  if (document.contents === null) return [];
  if (!yaml.isMap(document.contents))
    throw failure(origin, 'the settings must be lines of "name: value"', "settings");
  const anchors = /* @__PURE__ */ new Map();
  yaml.visit(document, { Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node)) });
  const follow = (node) => yaml.isAlias(node) ? anchors.get(node.source) : node;
  const scalar = (node) => yaml.isScalar(node) ? String(node.value ?? "").trim() || (node.tag?.match(/^!.+/)?.[0] ?? "") : void 0;
  return document.contents.items.map(({ key, value }) => ({
    name: scalar(key) ?? "",
    place: placeAt(key.range[0]),
    get value() {
      const node = follow(value);
      if (!yaml.isSeq(node)) return node === null ? "" : scalar(node);
      const items = node.items.map((item2) => scalar(follow(item2)));
      return items.every((item2) => item2 !== void 0) && items.length <= 100 ? items : void 0;
    }
  }));
}
var parsed = /* @__PURE__ */ new Map();
var mostParsed = 256;
function readPairs(yamlText, origin) {
  const key = `${origin.path}\0${origin.line}\0${yamlText}`;
  const pairs = parsed.get(key) ?? parsePairs(yamlText, origin);
  parsed.set(key, pairs);
  if (parsed.size > mostParsed) parsed.delete(parsed.keys().next().value);
  return pairs;
}
function blocksOf(trees) {
  return trees.flatMap((tree) => collect(tree, "yaml", "comment")).filter((node) => node.type === "yaml" || /^\s*panvimdoc-config(\s|$)/.test(node.value));
}
function pairsOf(node) {
  const text2 = node.type === "comment" ? node.value.replace(/panvimdoc-config[ \t]*/, "") : node.value;
  return readPairs(text2, placeOf(node));
}
function plainNameOf({ name }) {
  return name.toLowerCase().replace(/[-_]/g, "");
}
function readBlock(node, settings, warn) {
  const isComment = node.type === "comment";
  for (const pair of pairsOf(node)) {
    const { name, place } = pair;
    const plainName2 = plainNameOf(pair);
    if (fileKeyOf.has(plainName2)) continue;
    const [key, spec] = known.get(plainName2) ?? [];
    if (!key || !spec) {
      if (refused.has(plainName2) && (isComment || !everyday.test(plainName2)))
        warn(place, `a document cannot set "${name}", so it is ignored`, "settings");
      else if (isComment) warn(place, `unknown setting "${name}"${suggest(plainName2, allNames)}`, "settings");
      continue;
    }
    if (key in settings) continue;
    const { value } = pair;
    if (value === void 0 || Array.isArray(value) && spec.kind !== "list") {
      if (isComment) throw failure(place, `${name} must be a single value`, "settings");
      warn(place, `"${name}" is not a single value, so it is ignored`, "settings");
      continue;
    }
    try {
      const setting = parseValue(spec, spec.kind === "list" ? value : oneLine(String(value)), name);
      if (setting !== void 0) settings[key] = setting;
    } catch (error) {
      throw failure(place, reasonOf(error), "settings");
    }
  }
}
function readDocumentSettings(trees, warn) {
  const settings = {};
  for (const node of blocksOf(trees)) readBlock(node, settings, warn);
  const { abstract, ...rest } = settings;
  return abstract === void 0 || "description" in rest ? rest : { ...settings, description: String(abstract) };
}
function placeOfDisable(trees) {
  return blocksOf(trees).flatMap(pairsOf).find((pair) => plainNameOf(pair) === "disable" && String(pair.value ?? "") !== "")?.place;
}
function readFileSettings(tree) {
  return blocksOf([tree]).flatMap((node) => {
    const pairs = pairsOf(node);
    const namesHelp = pairs.some((pair) => plainNameOf(pair) === "vimdoc");
    return pairs.flatMap((pair) => {
      const key = fileKeyOf.get(plainNameOf(pair));
      if (!key) return [];
      return { ...pair, key, mayBeForeign: node.type === "yaml" && (key === "sync" || !namesHelp) };
    });
  });
}
function readFrontMatter({ children: [node] }) {
  if (node?.type !== "yaml" || !/^(title|sidebar_position):/m.test(node.value)) return {};
  const pairs = readPairs(node.value, placeOf(node));
  const [title, position] = ["title", "sidebar_position"].map(
    (key) => pairs.find(({ name }) => name === key)?.value
  );
  return {
    ...typeof title === "string" && { title: oneLine(title) },
    ...typeof position === "string" && /^-?\d+(\.\d+)?$/.test(position) && { sidebarPosition: Number(position) }
  };
}

// src/read/includes/excerpt.ts
import { posix as posix4 } from "node:path";

// src/vim/helptags.ts
import { isUtf8 } from "node:buffer";
function fromBytes(bytes) {
  return Buffer.from(bytes, "latin1").toString();
}
var longestLine = 1024;
function tagsOfFile(bytes) {
  return tagNames(bytes.replace(new RegExp(`^([^\\n]{${longestLine}})[^\\n]+`, "gm"), "$1"));
}
function startsWithUtf8(bytes) {
  const line = /^[^\n]*/.exec(bytes)?.[0] ?? "";
  return /[\x80-\xff]/.test(line) && isUtf8(Buffer.from(line, "latin1"));
}
function tagsFile(files) {
  const rows = [...files].flatMap(([name, bytes]) => {
    const file = Buffer.from(name).toString("latin1");
    return tagsOfFile(bytes).map((tag3) => `${tag3}	${file}`);
  });
  const lines = rows.sort().map((row) => `${row}	/*${row.slice(0, row.indexOf("	")).replace(/[\\/]/g, "\\$&")}*
`);
  const header = [...files.values()].some(startsWithUtf8) ? "!_TAG_FILE_ENCODING	utf-8	//\n" : "";
  return Buffer.from(header + lines.join(""), "latin1");
}
function isHelpName(name) {
  return /\.(txt|(?!mdx)[a-z]{2}x)$/i.test(name);
}
function languageFiles(name) {
  const language = /\.([a-z]{2})x$/i.exec(name)?.[1]?.toLowerCase();
  return language ? { ending: `.${language}x`, index: language === "en" ? "tags" : `tags-${language}` } : { ending: ".txt", index: "tags" };
}

// src/read/includes/help-file.ts
var modeline = new RegExp(`(?:^|\\s)(?:${modelineStart.source}).*\\b(ft|filetype|tw|ts)=`);
function looksLikeHelp(text2) {
  const hasMarginTag = (line) => line.length < 200 && /(\t| {3})\*[^\s*|]+\*\s*$/.test(line) && (line.length > 40 || line.includes("	"));
  return /^\ufeff?\*\S+\.(txt|[a-z]{2}x)\*/.test(text2.slice(0, 300)) || /\b(ft|filetype)=help\b/.test(text2.slice(-300)) || text2.split("\n").some(hasMarginTag);
}
function otherTagsOf(title, { fileTag, width }) {
  const tags = scanTags(title).flatMap(({ name }) => name === fileTag ? [] : `*${name}*`).join(" ");
  return tags && blanks(width - widthOf(tags)) + tags;
}
function withoutEnds(lines, settings) {
  const end2 = lines.findLastIndex((line) => line.trim() !== "");
  return lines.map((line, index) => {
    const isModeline = (index > end2 - modelineReach || index < modelineReach) && modeline.test(line.slice(0, 300));
    if (index === 0 && line.startsWith(`*${settings.fileTag}*`)) return otherTagsOf(line, settings);
    return isModeline ? "" : line;
  });
}

// src/read/includes/range.ts
function pickLines({ path, text: text2 }, patterns, budget) {
  const { place } = patterns;
  const inTime = (work) => budget.run(work, () => place);
  const lines = cleanSource(text2).split("\n");
  const compile = (key) => {
    const typed = patterns[key];
    if (!typed) return void 0;
    if (checkPattern(typed))
      throw failure(place, `${key} must be a regular expression, not "${typed}"`, "include");
    return new RegExp(typed);
  };
  const find = (key, start4) => {
    const pattern2 = compile(key);
    if (!pattern2) return void 0;
    const found = inTime(() => lines.findIndex((line, index) => index >= start4 && pattern2.test(line)));
    if (found >= 0) return found;
    const where = start4 > 0 ? ` after line ${start4}` : "";
    throw failure(place, `no line of ${path}${where} matches ${key}="${patterns[key]}"`, "include");
  };
  const after = find("after", 0);
  const below = (after ?? -1) + 1;
  const from = find("from", below);
  const next = from === void 0 ? below : from + 1;
  const end2 = Math.min((find("to", next) ?? lines.length - 1) + 1, find("before", next) ?? lines.length);
  const start3 = from ?? below;
  const lineAt = (number) => lines[number - 1];
  const all = lines.slice(start3, end2).map((_, index) => start3 + index + 1);
  const except = compile("except");
  let numbers = except ? inTime(() => all.filter((number) => !except.test(lineAt(number)))) : all;
  if (patterns.after || patterns.before || except) {
    const hasText = (number) => lineAt(number).trim() !== "";
    numbers = numbers.slice(Math.max(0, numbers.findIndex(hasText)), numbers.findLastIndex(hasText) + 1);
  }
  return { lines: numbers.map(lineAt), numbers, marker: after === void 0 ? void 0 : lines[after] };
}

// src/read/includes/excerpt.ts
var markdownEnding = /^(|md|markdown|mdx|mkdn?|mdown|mdwn|[qr]md|pandoc|pdc|te?xt|html?|in|inc|tm?pl)$/i;
var languages = {
  fnl: "fennel",
  js: "javascript",
  ts: "typescript",
  py: "python",
  rb: "ruby",
  rs: "rust",
  yml: "yaml",
  scm: "query",
  mk: "make"
};
function restoreLines(tree, numbers) {
  const first = numbers[0] ?? 1;
  const inFile = (line) => numbers[line - first] ?? line;
  const moved = (point) => ({ ...point, line: inFile(point.line) });
  walk(tree, (node) => {
    if (node.type === "code") {
      const sourceLines = node.value.split("\n").map((_, index) => inFile(lineOfCode(node, index)));
      node.data = { ...node.data, sourceLines };
    }
    const { position } = node;
    if (position) node.position = { ...position, start: moved(position.start), end: moved(position.end) };
  });
  return tree;
}
function excerptOf(source, range2, assembly, budget) {
  const { parser, settings } = assembly;
  const { path } = source;
  checkLimit("fileSize", Buffer.byteLength(source.text), { path });
  const { lines, numbers, marker: marker4 } = pickLines(source, range2, budget);
  const [skipped, isEmpty] = [(numbers[0] ?? 1) - 1, lines.length === 0];
  const ending = posix4.extname(path).slice(1).toLowerCase();
  const isHelp = range2.language === void 0 && isHelpName(path) && looksLikeHelp(source.text);
  if (range2.language === void 0 && !isHelp && markdownEnding.test(ending)) {
    const markdown = "\n".repeat(skipped) + lines.join("\n");
    const parse2 = () => {
      const tree = parser.parseFile(markdown, path);
      return range2.except ? restoreLines(tree, numbers) : tree;
    };
    return { ...source, blocks: countBlocks(markdown, { path, line: 1, column: 1 }), isEmpty, parse: parse2 };
  }
  const point = { line: skipped, column: 1 };
  const code4 = {
    type: "code",
    lang: isHelp ? "vimdoc" : range2.language || (languages[ending] ?? ending),
    value: (isHelp ? withoutEnds(lines, settings) : dedent(lines)).join("\n"),
    position: { start: point, end: point, path },
    data: { sourceLines: range2.except ? numbers : void 0, marker: marker4 }
  };
  return { ...source, blocks: 1, isEmpty, parse: () => ({ type: "root", children: isEmpty ? [] : [code4] }) };
}

// src/read/includes/requests.ts
var patternKeys = ["from", "to", "after", "before", "except"];
function keyOf3(file) {
  return JSON.stringify([file.name, file.language, ...patternKeys.map((key) => file[key])]);
}
var shiftKey = "shift-heading-level-by";
var knownKeys = [...patternKeys, shiftKey];
function patternsIn(values) {
  return Object.fromEntries(patternKeys.map((key) => [key, values[key] ?? void 0]));
}
function fromFence(node) {
  if (!/^(\{|include\b)/.test(node.lang ?? "")) return void 0;
  const info = `${node.lang} ${node.meta ?? ""}`;
  const attributes = parseAttributes(info.replace(/("[^"]*"|'[^']*')|[{}]/g, (_2, quoted) => quoted ?? " "));
  if (!attributes?.classes.includes("include") && node.lang !== "include") return void 0;
  const { include: _, ...values } = Object.fromEntries(attributes?.values ?? []);
  const files = node.value.split("\n").flatMap((line, index) => {
    const [name, place] = [line.trim(), { ...placeOf(node), line: lineOfCode(node, index) }];
    return /^(\/\/|#|$)/.test(name) ? [] : { ...patternsIn(values), name, place };
  });
  return { files, values };
}
function requestOf(node) {
  if (node.type === "code") return fromFence(node);
  if (node.type !== "leafDirective" && node.type !== "containerDirective" || node.name !== "include")
    return void 0;
  const { file: name, ...values } = node.attributes ?? {};
  if (!name) throw failure(node, "::include needs a file, as in ::include{file=docs/usage.md}", "include");
  const language = node.type === "leafDirective" ? node.data?.codeLanguage : void 0;
  return { files: [{ ...patternsIn(values), name, place: placeOf(node), language }], values };
}
function includedFiles(tree, tell) {
  return collect(tree, "code", "leafDirective", "containerDirective").flatMap((node) => {
    const { files = [], values = {} } = requestOf(node) ?? {};
    for (const key of Object.keys(values).filter((key2) => !knownKeys.includes(key2)))
      tell(placeOf(node), `an include has no attribute "${key}", so it is ignored${suggest(key, knownKeys)}`);
    return files;
  });
}
function expandIncludes(tree, include, isAuto) {
  let lastDepth = 0;
  const expand = (node) => {
    if (node.type === "heading") lastDepth = node.depth;
    if (node.type === "paragraph" || node.type === "heading") return [node];
    if ("children" in node) node.children = node.children.flatMap(expand);
    const request = requestOf(node);
    if (!request) return [node];
    const typed = request.values[shiftKey];
    if (typed && !/^[-+]?\d$/.test(typed)) {
      throw failure(node, `${shiftKey} must be a whole number from -9 to 9, not "${typed}"`, "include");
    }
    const shift = typed ? Number(typed) : isAuto ? lastDepth : 0;
    const blocks = request.files.flatMap((file) => {
      const included = include(file);
      shiftHeadings(included, shift);
      return included.children;
    });
    return node.type === "containerDirective" ? [...blocks, ...node.children] : blocks;
  };
  tree.children = checkDepth(tree.children.flatMap(expand));
}

// src/read/includes/index.ts
function withTitle(tree, title) {
  const { children, position } = tree;
  if (!title || collect(tree, "heading").some(({ depth }) => depth === 1)) return children;
  return [heading(1, [text(title, position)], { origin: "frontMatter" }, position), ...children];
}
function toPart(source, blocks = 0) {
  const bytes = Buffer.byteLength(source.text);
  return { ...source, awaitsIncludes: true, included: /* @__PURE__ */ new Map(), bytes, files: 0, blocks, uses: 0 };
}
function assembleFiles(inputs, assembly) {
  const parts = /* @__PURE__ */ new Map();
  let [distinctBytes, distinctBlocks] = [0, 0];
  const budget = patternBudget("the patterns of this include take too long to match");
  const tell = (place, reason) => {
    assembly.warn(place, reason, "include").fatal = void 0;
  };
  const opened = /* @__PURE__ */ new Map();
  const open = (file, chain) => {
    const { name, place } = file;
    const path = assembly.sources.locate(name, place, chain);
    const key = keyOf3({ ...file, name: path });
    let excerpt = opened.get(key);
    if (!excerpt) {
      const source = assembly.sources.read(name, place, chain, path);
      distinctBytes += Buffer.byteLength(source.text);
      checkLimit("totalSize", distinctBytes, place);
      excerpt = excerptOf(source, file, assembly, budget);
      distinctBlocks += excerpt.blocks;
      checkLimit("blockCount", distinctBlocks, place);
      opened.set(key, excerpt);
    }
    if (excerpt.isEmpty) tell(place, `the patterns of this include leave no line of ${path}`);
    return excerpt;
  };
  const find = (excerpt, chain) => {
    const known2 = parts.get(excerpt);
    if (known2) return known2;
    const { path, text: text2, blocks: blocks2 } = excerpt;
    const part = toPart({ path, text: text2, tree: excerpt.parse() }, blocks2);
    readMarkers(part.tree, assembly);
    measure(part, [...chain, path]);
    parts.set(excerpt, part);
    return part;
  };
  const findImport = (file, chain) => {
    const name = chain.length > 1 ? file.name : posix5.join(posix5.dirname(chain[0] ?? ""), file.name);
    try {
      return find(open({ ...file, name }, chain), chain);
    } catch (error) {
      if (!(error instanceof VFileMessage2) || error.ruleId !== "include") throw error;
      assembly.warn(file.place, error.reason, "include");
      return toPart({ path: name, text: "", tree: { type: "root", children: [] } });
    }
  };
  const measure = (part, chain) => {
    normalize(part.tree, assembly);
    const files = includedFiles(part.tree, tell);
    if (chain.length === 1 && (files.length > 0 || inputs.length > 1))
      part.blocks = countBlocks(part.text, { path: part.path, line: 1, column: 1 });
    let leastBlocks = part.blocks;
    const excerpts = files.map((file) => {
      const excerpt = file.language === void 0 ? open(file, chain) : void 0;
      leastBlocks += excerpt?.blocks ?? 0;
      checkLimit("blockCount", leastBlocks, file.place);
      return excerpt;
    });
    for (const [index, file] of files.entries()) {
      const [{ place }, excerpt] = [file, excerpts[index]];
      const inner = excerpt ? find(excerpt, chain) : findImport(file, chain);
      part.included.set(keyOf3(file), inner);
      inner.uses++;
      part.bytes += inner.bytes;
      part.files += inner.files + 1;
      part.blocks += inner.blocks;
      checkLimit("totalSize", part.bytes, place);
      checkLimit("blockCount", part.blocks, place);
      checkLimit("includeCount", part.files, place);
    }
  };
  const expand = (part) => {
    const { tree } = part;
    const include = (file) => expand(part.included.get(keyOf3(file)));
    if (part.awaitsIncludes) expandIncludes(tree, include, assembly.settings.includeAuto);
    part.awaitsIncludes = false;
    return --part.uses > 0 ? copyTree(tree) : tree;
  };
  const titles = inputs.map(({ tree }) => assembly.isForGithub ? void 0 : readFrontMatter(tree).title);
  const roots = inputs.map((input) => toPart(input));
  let [bytes, blocks] = [0, 0];
  for (const root of roots) {
    measure(root, [root.path]);
    bytes += root.bytes;
    blocks += root.blocks;
    checkLimit("totalSize", bytes, root);
    checkLimit("blockCount", blocks, root);
  }
  return roots.flatMap((root, index) => withTitle(expand(root), titles[index]));
}

// src/read/includes/sources.ts
import { dirname, resolve as resolve2 } from "node:path";
import { VFileMessage as VFileMessage3 } from "vfile-message";
function filesOf(options, cwd) {
  const { readFile, includeRoot = "" } = options;
  const root = resolve2(cwd, includeRoot);
  const files = { ...options, refusal: (path) => refusal(path, root) };
  if (readFile)
    files.readFile = (path) => {
      const refused2 = hiddenRefusal(path, [resolve2(cwd), root]);
      if (refused2) throw new Error(refused2);
      return readFile(path);
    };
  return files;
}
var Sources = class {
  #cwd;
  #files;
  #budget = patternBudget("this glob takes too long to match");
  constructor(cwd, files) {
    this.#cwd = cwd;
    this.#files = files;
  }
  #fail(name, place, chain, reason) {
    const trail = chain.length > 1 ? ` (${[...chain, name].join(" -> ")})` : "";
    return failure(place, `cannot include ${name}: ${reason}${trail}`, "include");
  }
  #folderOf(chain) {
    return resolve2(this.#cwd, chain.length > 1 ? dirname(chain.at(-1)) : "");
  }
  /**
   * The path of a file that is named in the last file of `chain`, if it may be read.
   * Names start at the working directory or, in an included file, at its folder.
   */
  locate(name, place, chain) {
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(name))
      throw this.#fail(name, place, chain, "it is a URL, and only files can be included");
    const absolute = resolve2(this.#folderOf(chain), name);
    const path = pathFrom(this.#cwd, absolute);
    if (chain.includes(path))
      throw failure(place, `these includes form a cycle: ${[...chain, path].join(" -> ")}`, "include");
    const refused2 = this.#files.refusal(absolute);
    if (refused2) throw this.#fail(name, place, chain, refused2);
    checkLimit("includeDepth", chain.length, place);
    return path;
  }
  /** The names that a glob stands for, in path order. The search does not leave the boundary. */
  find(glob, place, chain) {
    this.locate(glob, place, chain);
    if (glob.split(/\*+/).length > 7 || glob.length > 500 || /[*?{(].*\.\.|[{,(|][/\\]/.test(glob))
      throw this.#fail(glob, place, chain, 'a glob may have six stars, and no ".." or root after its first');
    const { findFiles } = this.#files;
    if (!findFiles) throw this.#fail(glob, place, chain, "the findFiles option is not set");
    const names2 = this.#budget.run(
      () => findFiles(glob, this.#folderOf(chain)),
      () => place
    );
    checkLimit("includeCount", names2.length, place);
    return names2.toSorted();
  }
  /** `path` is for a caller that has located the file already. */
  read(name, place, chain, path = this.locate(name, place, chain)) {
    const { readFile } = this.#files;
    if (!readFile) throw this.#fail(name, place, chain, "the readFile option is not set");
    try {
      return { path, text: readFile(resolve2(this.#cwd, path)) };
    } catch (error) {
      throw error instanceof VFileMessage3 ? error : this.#fail(name, place, chain, reasonOf(error));
    }
  }
};

// src/read/markdown/parser.ts
import remarkParse from "remark-parse";
import { unified as unified3 } from "unified";

// src/read/markdown/extensions.ts
import { htmlFlow, htmlText } from "micromark-core-commonmark";
import { unified as unified2 } from "unified";
import { remarkDirective } from "./packages.cjs";

// src/read/markdown/description.ts
var marker3 = /:(?:(?: {1,5}|\t)(?=\S)|(?=\u00a0))/y;
var tilde = /(?:(?<=^(?:[^\s\-*+>\d][^\n]{0,200}| {1,2}~ [^\n]{0,200})\n\n? {1,2})~ {1,5}|(?<=^)~(?: {3}|\t))(?=[^\s\d])/my;
var leadingBlanks = /[ \t]*(\n|$)?/y;
function isBlankCode(code4) {
  return code4 === 32 || code4 === -2 || code4 === -1;
}
function descriptionConstruct(source) {
  const continuation = {
    tokenize(effects, ok, nok) {
      const indent2 = this.containerState?.descriptionIndent ?? { most: 4 };
      let taken = 0;
      const inside2 = (code4) => {
        if (isBlankCode(code4) && taken < (indent2.used ?? indent2.most)) {
          effects.consume(code4);
          taken++;
          return inside2;
        }
        effects.exit("listItemIndent");
        if (taken < 2) return nok(code4);
        indent2.used ??= taken;
        return ok(code4);
      };
      return (code4) => {
        if (matchAt(leadingBlanks, source, this.now().offset)?.[1] !== void 0) return ok(code4);
        if (!isBlankCode(code4)) return nok(code4);
        effects.enter("listItemIndent");
        return inside2(code4);
      };
    }
  };
  return {
    name: "description",
    continuation,
    exit: (effects) => void effects.exit("description"),
    tokenize(effects, ok, nok) {
      const inside2 = (code4) => {
        if (isBlankCode(code4)) {
          effects.consume(code4);
          return inside2;
        }
        effects.exit("descriptionMarker");
        return ok(code4);
      };
      return (code4) => {
        const match = matchAt(code4 === 126 ? tilde : marker3, source, this.now().offset);
        if (!match || !this.containerState) return nok(code4);
        this.containerState.descriptionIndent = { most: Math.max(4, match[0].length) };
        effects.enter("description", { _container: true });
        effects.enter("descriptionMarker");
        effects.consume(code4);
        return inside2;
      };
    }
  };
}

// src/read/markdown/gfm.ts
import { unified } from "unified";
import { remarkGfm } from "./packages.cjs";
var loaded;
function stockGfm() {
  if (loaded) return loaded;
  const data = unified().use(remarkGfm().default).freeze().data();
  loaded = { tokens: data.micromarkExtensions?.[0] ?? {}, nodes: data.fromMarkdownExtensions?.flat() ?? [] };
  return loaded;
}
var signs = {
  protocolAutolink: /(?<!\]\()https?:\/\/|:\/\/[^\s)]{0,500}[_*]/i,
  wwwAutolink: /(?<!\/)www\./i,
  emailAutolink: /[\w.+-]@[\w-]+\.\w/,
  gfmFootnoteDefinition: /\[\^/,
  gfmFootnoteCall: /\[\^/,
  gfmPotentialFootnoteCall: /\[\^/,
  strikethrough: /~~|~[^\s~](?:[^~]*[^\s~])?~/,
  table: /-[ \t:]*\||\|[ \t:]*-|^[ \t>]*(:-+:?|-+:)[ \t]*$/m,
  tasklistCheck: /\[[ \tx]\]/i
};
var urlConstructs = ["protocolAutolink", "wwwAutolink"];
function mapConstructs(record = {}, change) {
  const entries = Object.entries(record).map(
    ([code4, list2 = []]) => [code4, [list2].flat().flatMap(change)]
  );
  return Object.fromEntries(entries.filter(([, list2]) => list2.length > 0));
}
var without2 = memoize((names2) => {
  const unused = names2.split(" ");
  const keep2 = (construct) => construct.name && unused.includes(construct.name) ? [] : [construct];
  const { document, flow, text: text2, insideSpan, attentionMarkers } = stockGfm().tokens;
  return {
    document: mapConstructs(document, keep2),
    flow: mapConstructs(flow, keep2),
    text: mapConstructs(text2, keep2),
    ...!unused.includes("strikethrough") && { insideSpan, attentionMarkers }
  };
});
function tokensFor(source, unused) {
  const extension = without2(unused.join(" "));
  if (!/[^\w\s]{32}/.test(source)) return extension;
  const isShort2 = (offset) => !matchAt(/(?:https?:|www\.)[^\s<]*?[^\w\s]{32}/iy, source, offset);
  const guard = (construct) => [
    urlConstructs.includes(construct.name ?? "") ? guarded(construct, isShort2) : construct
  ];
  return { ...extension, text: mapConstructs(extension.text, guard), disable: { null: urlConstructs } };
}
function gfmFor(source) {
  const names2 = Object.keys(signs);
  const unused = names2.filter((name) => !signs[name]?.test(source));
  if (unused.length === names2.length) return { tokens: {}, nodes: [] };
  return { tokens: tokensFor(source, unused), nodes: stockGfm().nodes };
}
function withoutAddressSearch(extension) {
  return extension.enter?.literalAutolink ? { ...extension, transforms: [] } : extension;
}

// src/read/markdown/extensions.ts
function code2(character) {
  return character.charCodeAt(0);
}
function loadDirectives() {
  const data = unified2().use(remarkDirective().default).freeze().data();
  return { tokens: data.micromarkExtensions?.[0] ?? {}, tree: data.fromMarkdownExtensions?.flat() ?? [] };
}
var leafDirective = /::(?:toc|include|api)(?![\w-])/y;
var textDirective = /:vim-(?:tag|ref)\[/y;
var directives;
function addDirectives(syntax, source) {
  if (!/::(?:toc|include|api)|:vim-(?:tag|ref)\[/.test(source)) return;
  directives ??= loadDirectives();
  const known2 = (record, pattern2) => ({
    [code2(":")]: [record?.[code2(":")] ?? []].flat().map(
      (construct) => guarded(construct, (offset) => matchAt(pattern2, source, offset) !== null)
    )
  });
  const { flow, text: text2 } = directives.tokens;
  syntax.micromarkExtensions.push({ flow: known2(flow, leafDirective), text: known2(text2, textDirective) });
  syntax.fromMarkdownExtensions.push(directives.tree);
}
var oddKey = /<(?:[CSMAD]-){1,3}[\\_*`[\]]>/iy;
var math = /(?<![\w$])(\$\$?)(?![\s$])[^$`\n]{1,500}(?<![\s\\])\1(?![\w${(])/y;
var colonFence = /:{3,}[^\n]*/y;
var beforeFence = /(?:(?!<!--|<pre|<script|<style)[^\n])+(?<=>[ \t]*)(?=(?:\n[ \t>]*<(?!!--|pre|script|style)[^\n]*>[ \t]*){0,8}\n[ \t>]*(?:```|~~~))/iy;
var ownNodes = {
  enter: {
    description(token2) {
      this.enter({ type: "description", children: [] }, token2);
    },
    htmlLine(token2) {
      this.enter({ type: "html", value: this.sliceSerialize(token2) }, token2);
    },
    colonFence(token2) {
      this.enter({ type: "colonFence", value: this.sliceSerialize(token2).trim() }, token2);
    }
  },
  exit: {
    description(token2) {
      this.exit(token2);
    },
    colonFence(token2) {
      this.exit(token2);
    },
    htmlLine(token2) {
      this.exit(token2);
    }
  }
};
function syntaxFor(source, isElement2) {
  const description = descriptionConstruct(source);
  const own = {
    disable: { null: ["htmlFlow", "htmlText"] },
    document: { [code2(":")]: description, [code2("~")]: description },
    flow: {
      [code2("<")]: [
        guarded(literal("htmlLine", beforeFence, source), isElement2),
        guarded(htmlFlow, isElement2)
      ],
      [code2(":")]: literal("colonFence", colonFence, source)
    },
    text: {
      [code2("<")]: [literal("data", oddKey, source), { ...guarded(htmlText, isElement2), add: "after" }],
      [code2("$")]: literal("data", math, source)
    }
  };
  const gfm = gfmFor(source);
  const syntax = {
    micromarkExtensions: [own, gfm.tokens],
    fromMarkdownExtensions: [ownNodes, gfm.nodes]
  };
  addDirectives(syntax, source);
  return syntax;
}

// src/read/markdown/front-matter.ts
var start2 = /^---[ \t]*\n(?:#[^\n]*\n)*(?:["']?[\w-][\w .-]{0,99}["']?:\s|---)/;
var end = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/;
function splitFrontMatter(source, path) {
  const close = start2.test(source) ? end.exec(source) : null;
  if (!close) return [void 0, source];
  const head = source.slice(0, close.index + close[0].length);
  const point = { line: 1, column: 1 };
  const value = source.slice(source.indexOf("\n"), close.index);
  return [
    { type: "yaml", value, position: { start: point, end: point, path } },
    head.replace(/[^\n]+/g, "") + source.slice(head.length)
  ];
}

// src/read/markdown/windows.ts
var likelyStart = /(?<=\n\n)\S.*|^(?: {0,3}(?:[-+*]|\d+[.)])(?: |$)|(?:=+|-+)$|[#|:]|```|~~~).*|^(?=.*\|).*/gm;
var fenceLine = /^(?:```|~~~).*/gm;
function endOfMatch(pattern2, source, from) {
  pattern2.lastIndex = from;
  return pattern2.test(source) ? Math.min(source.length, pattern2.lastIndex + 1) : source.length;
}
function lineStart(source, node) {
  const offset = node.position?.start.offset ?? 0;
  return offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;
}
function finishCode(node, source, bodyStart) {
  const start3 = lineStart(source, node);
  const opener3 = node.type === "code" ? /^(`{3,}|~{3,}).*\n$/.exec(source.slice(start3, bodyStart))?.[1] : void 0;
  if (node.type !== "code" || !opener3 || !node.position) return void 0;
  const closer2 = new RegExp(`\\n {0,3}${opener3[0]}{${opener3.length},}[ \\t]*(?=\\n|$)`, "g");
  closer2.lastIndex = bodyStart - 1;
  const match = closer2.exec(source);
  const end2 = match ? closer2.lastIndex : source.length;
  node.value = match ? source.slice(bodyStart, match.index) : source.slice(bodyStart).replace(/\n$/, "");
  const line = node.position.start.line + countLines(source.slice(start3, end2));
  node.position.end = { line, column: end2 - source.lastIndexOf("\n", end2 - 1), offset: end2 };
  return Math.min(source.length, end2 + 1);
}
function continueBlock({ node }, rest) {
  if (node.type === "list" && rest.type === "list") {
    append(node.children, rest.children);
    node.spread ||= rest.spread;
  } else if (node.type === "table" && rest.type === "table") {
    append(node.children, rest.children.slice(1));
  }
  if (node.position && rest.position) node.position.end = rest.position.end;
}
function restartOf(last) {
  const parts = last.type === "list" ? last.children : last.type === "table" ? last.children.slice(1) : [];
  return parts.length > 1 ? parts.at(-1) : last;
}
function parseInWindows(source, parse2, size = 3e3) {
  const result = [];
  let unfinished4;
  let [start3, line, reach2, nextFence] = [0, 0, 0, 0];
  while (start3 < source.length) {
    if (nextFence <= start3) nextFence = endOfMatch(fenceLine, source, start3);
    const end2 = reach2 === 0 && nextFence < start3 + size ? nextFence : endOfMatch(likelyStart, source, start3 + (reach2 || size));
    const header = start3 === 0 ? "" : `
${unfinished4?.header ?? ""}`;
    const blocks = parse2({
      text: header + source.slice(start3, end2),
      offset: start3 - header.length,
      line: line - countLines(header)
    });
    const last = blocks.at(-1);
    let next = end2 === source.length || !last ? end2 : finishCode(last, source, end2);
    let open;
    if (last && next === void 0) {
      const restart = restartOf(last);
      next = lineStart(source, restart);
      const isContinued = unfinished4 !== void 0 && blocks.length === 1;
      if (restart === last && (next <= start3 || isContinued)) {
        reach2 = 4 * (end2 - start3);
        continue;
      }
      if (restart === last) blocks.pop();
      else if (last.type === "list" || last.type === "table") {
        last.children.pop();
        const ownHeader = last.type === "table" ? source.slice(lineStart(source, last), lineStart(source, last.children[1] ?? last)) : "";
        open = isContinued ? unfinished4 : { node: last, header: ownHeader };
      }
    }
    if (unfinished4 && blocks[0]) continueBlock(unfinished4, blocks.shift());
    append(result, blocks);
    line += countLines(source.slice(start3, next));
    [start3, reach2, unfinished4] = [next ?? end2, 0, open];
  }
  return result;
}

// src/read/markdown/parser.ts
function checkBlockSize(text2, place) {
  if (text2.length > limits.blockSize.most)
    checkLimit("blockSize", text2.replace(/[^\n*_~`[\]<>&\\|]+/g, "").length, place);
}
function movePoint(point, origin) {
  if (point.line === 1) point.column += origin.column - 1;
  point.line += origin.line - 1;
  if (point.offset !== void 0) point.offset += origin.offset ?? 0;
}
function locateNodes(tree, origin) {
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("children" in node) append(pending, node.children);
    if (!node.position) continue;
    node.position.path = origin.path;
    movePoint(node.position.start, origin);
    movePoint(node.position.end, origin);
  }
  checkDepth(tree.children);
}
var [defaultSeconds, secondsPerCharacter] = [60, 60 / 2 ** 20];
var MarkdownParser = class {
  #added;
  #windowSize;
  /** Where the parser is, for an error about a limit. */
  #reached = { path: "", line: 1, column: 1 };
  #budget;
  #hasFixedTime;
  /** `added` is the syntax of the user's own plugins. `timeLimit` is in seconds. */
  constructor(added = {}, { timeLimit, windowSize } = {}) {
    this.#added = added;
    this.#windowSize = windowSize;
    this.#hasFixedTime = Boolean(timeLimit);
    this.#budget = new TimeBudget(
      timeLimit || defaultSeconds,
      "the markup from here on is too tangled to parse; --time-limit allows more"
    );
  }
  #parseWindow({ text: text2, offset, line }, origin, isElement2, defined) {
    const place = {
      path: origin.path,
      line: origin.line + line,
      column: text2.startsWith("\n") ? 1 : origin.column,
      offset
    };
    const blockStart = text2.lastIndexOf("\n\n", text2.length / 2) + 1;
    this.#reached = { ...place, line: place.line + countLines(text2.slice(0, blockStart + 1)) };
    checkBlockSize(text2, this.#reached);
    const syntax = syntaxFor(text2, (at) => isElement2(offset + at));
    const tree = unified3().data("micromarkExtensions", [
      ...this.#added.micromarkExtensions ?? [],
      ...syntax.micromarkExtensions,
      ...declaring(defined, text2),
      ...countersFor(text2, place)
    ]).data(
      "fromMarkdownExtensions",
      [...this.#added.fromMarkdownExtensions ?? [], ...syntax.fromMarkdownExtensions].flat().map(withoutAddressSearch)
    ).use(remarkParse).parse(text2);
    locateNodes(tree, place);
    return tree.children;
  }
  /** Adds a file to the input that the time limit grows with. */
  allowFor(text2) {
    if (!this.#hasFixedTime) this.#budget.extend(text2.length * secondsPerCharacter);
  }
  /** Parses Markdown that starts at `origin`. `outer` holds the definitions of the file around it. */
  parse(source, origin, outer) {
    if (source.length > limits.blockCount.most) countBlocks(source, origin);
    const isElement2 = elementTest(source);
    const isBrief = source.length < 200;
    return this.#budget.run(
      () => this.#parse(source, origin, isElement2, outer),
      () => this.#reached,
      isBrief
    );
  }
  #parse(source, origin, isElement2, outer) {
    const parseKnowing = (own) => {
      const defined = { has: (name) => own.has(name) || outer?.has(name) === true };
      const parseWindow = (window) => this.#parseWindow(window, origin, isElement2, defined);
      const children = parseInWindows(source, parseWindow, this.#windowSize);
      const start3 = { line: origin.line, column: origin.column, offset: 0 };
      return {
        type: "root",
        children,
        position: { start: start3, end: children.at(-1)?.position?.end ?? start3, path: origin.path }
      };
    };
    const guessed = guessDefined(source);
    let tree = parseKnowing(guessed);
    if (source.includes("]:")) {
      const { defined, used } = namesIn(tree);
      const isGuessWrong = [...defined].some((name) => !guessed.has(name)) || [...used].some((name) => guessed.has(name) && !defined.has(name));
      if (isGuessWrong) tree = parseKnowing(defined);
    }
    keepAsTyped(tree, source);
    tree.data = { source };
    return tree;
  }
  parseFile(content, path) {
    checkLimit("fileSize", Buffer.byteLength(content), { path });
    this.allowFor(content);
    const [frontMatter, source] = splitFrontMatter(cleanSource(content), path);
    const tree = this.parse(source, { path, line: 1, column: 1 });
    if (frontMatter) tree.children.unshift(frontMatter);
    return tree;
  }
};

// src/read/index.ts
function pathOf(file) {
  return file.path ? pathFrom(file.cwd, file.path) : "";
}
function parse(file, syntax, options, text2 = String(file)) {
  return new MarkdownParser(syntax, options).parseFile(text2, pathOf(file));
}
function settle2({ file, options, fallbackName, pageName, main, inherited = {} }, own) {
  const { projectName: inheritedName, ...shared } = inherited;
  const { projectName = inheritedName, ...given } = checkedSettings(options);
  const stored = { ...shared, ...own };
  const name = main?.plugin ?? projectName ?? nameFrom(fallbackName ?? basename(file.cwd));
  const now = options.now ?? /* @__PURE__ */ new Date();
  if (pageName !== void 0)
    return { settings: resolveSettings(given, stored, pageName(name), now), plugin: name };
  const settings = resolveSettings({ ...given, ...projectName && { projectName } }, stored, name, now);
  return { settings, plugin: settings.projectName };
}
function disabledByMain(first) {
  return first && first.settings.projectName === first.plugin ? first.settings.disable : [];
}
function assemble(tree, job, syntax) {
  const { file, moreFiles = [], options } = job;
  const parser = new MarkdownParser(syntax, options);
  const reader = {
    warn: warnTo(file.messages),
    parse: (...args) => parser.parse(...args),
    isForGithub: job.isForGithub === true
  };
  if (tree.position?.path === void 0) {
    locateNodes(tree, { path: pathOf(file), line: 1, column: 1 });
    keysToText(tree);
  }
  const inputs = [file, ...moreFiles].map((input) => {
    const [path, text2] = [pathOf(input), String(input)];
    return { path, text: text2, tree: input === file ? tree : parser.parseFile(text2, path) };
  });
  const trees = inputs.map((input) => input.tree);
  for (const each of trees) readMarkers(each, reader);
  const own = readDocumentSettings(trees, reader.warn);
  const settled = settle2(job, own);
  const rules = new Decisions([...settled.settings.disable, ...disabledByMain(job.main)]);
  const disablePlace = own.disable ? placeOfDisable(trees) : job.disablePlace;
  append(file.messages, [
    ...noticesOfUnknownIds(own.disable ?? job.inherited?.disable ?? [], disablePlace ?? { path: "" }),
    ...noticesOfUnknownIds(options.disable ?? [], { path: "" })
  ]);
  const page = {
    ...reader,
    ...settled,
    rules,
    ownSettings: own,
    sidebarPosition: readFrontMatter(tree).sidebarPosition,
    webAnchors: /* @__PURE__ */ new Set(),
    source: job.showsSource ? pathOf(file) : void 0,
    tree,
    file,
    optionalTags: { top: [], contents: [] },
    definitions: /* @__PURE__ */ new Map(),
    parser,
    sources: new Sources(file.cwd, job.files ?? filesOf(options, file.cwd)),
    inputPaths: inputs.map(({ path }) => path)
  };
  tree.children = assembleFiles(inputs, page);
  return page;
}
function readApi(page) {
  if (!collect(page.tree, "leafDirective", "containerDirective").some(isApiDirective)) return void 0;
  return import("./read-comments.js").then(({ expandApi }) => expandApi(page.tree, page));
}
async function read(job, syntax) {
  const page = assemble(parse(job.file, syntax, job.options), job, syntax);
  await readApi(page);
  return page;
}
function readAdded(page, isForGithub = false) {
  resolveReferences(page.tree, page.definitions);
  if (!isForGithub) convertHtml(page.tree, page, () => {
  });
}

// src/tags/list.ts
function ruleOf({ type: type2, data }) {
  return data && "wantedTags" in data ? "doc-comment" : type2;
}
function tagsOfPage(page) {
  const { settings, tree, file, topTags = [], descriptionTags = [] } = page;
  const top = { path: file.path ?? "", line: 1, column: 1 };
  const found = new Map(
    [settings.fileTag, ...descriptionTags, ...topTags].map((tag3) => [tag3, { rule: "title", place: top }])
  );
  for (const tag3 of page.title?.data?.oldTags ?? []) found.set(tag3, { rule: "old-link", place: top });
  walk(tree, (node) => {
    const place = node.position ? placeOf(node) : top;
    if (node.type === "vimTag") found.set(node.name, { rule: "named", place });
    for (const tag3 of assignedTags(node)) if (!found.has(tag3)) found.set(tag3, { rule: ruleOf(node), place });
    for (const tag3 of oldTagsOf(node)) found.set(tag3, { rule: "old-link", place });
    if (node.type === "helpText" || node.type === "code" && isRawVimdoc(node))
      for (const { name, line } of scanTags(node.value))
        found.set(name, {
          rule: "named",
          place: { ...place, line: node.type === "code" ? lineOfCode(node, line) : place.line + line }
        });
  });
  return found;
}
function listTags(pages, table) {
  const lines = pages.flatMap(
    (page) => [...tagsOfPage(page)].map(([tag3, own]) => {
      const automatic = table.origins.get(tag3);
      const { rule, place } = automatic ?? own;
      return `${place.path || page.file.path}:${place.line}: ${tag3} (${rule}${automatic ? ", automatic" : ""})
`;
    })
  );
  return lines.join("");
}

// src/tags/explain.ts
var fixedKinds = {
  title: "it names the file",
  named: "you named it",
  heading: "it is the heading's own",
  term: "it is the term's own",
  anchor: "a link or a doc comment names this place",
  contents: "it names the contents",
  "doc-comment": "a doc comment defines it"
};
function explain(page, table) {
  const fixed = [...tagsOfPage(page)].flatMap(
    ([tag3, { rule, place }]) => table.origins.has(tag3) || !fixedKinds[rule] ? [] : [{ rule: void 0, subject: place, reason: `tagged ${tag3}, since ${fixedKinds[rule]}` }]
  );
  const rows = [...page.rules.made, ...fixed].map(({ rule, subject, reason }) => {
    const { path, point } = locate(subject);
    return {
      path: path || page.file.path,
      line: point?.line ?? 1,
      text: reason + (rule ? ` [${rule}]` : "")
    };
  });
  const paths = [.../* @__PURE__ */ new Set([page.file.path, ...rows.map(({ path }) => path)])];
  return rows.sort((a, b) => paths.indexOf(a.path) - paths.indexOf(b.path) || a.line - b.line).map(({ path, line, text: text2 }) => `${oneLine(printable(`${path}:${line}: ${text2}`))}
`).join("");
}

// src/tags/requests.ts
var ranks = ["section", "established", "generated", "new", "whenLinked"];
function mappingRequest(target, settings) {
  const name = mappingName(target.data?.name ?? textOf(target));
  const prefix = settings.docMappingProjectName ? `${settings.projectName}-` : "";
  return name ? { target, rank: "established", names: [prefix + name], isMapping: true } : void 0;
}
function rankOf(heading2, { toc, tocDepth }) {
  const { origin, isSection, isQuestion, isEntry, typed } = heading2.data ?? {};
  const isListed = levelOf(heading2) <= 2 || isSection || toc && levelOf(heading2) <= tocDepth;
  if (isQuestion || !(isListed || isEntry)) return "whenLinked";
  if (origin === "generated") return "generated";
  if (origin || heading2.depth > 2) return "new";
  return heading2.depth === 1 && (typed?.depth ?? 1) <= 2 ? "section" : "established";
}
function collectRequests(page) {
  const { tree, settings } = page;
  const requests = [];
  const prefix = `${settings.projectName}-`;
  const trail = new Trail();
  const requestsOf = (target) => {
    const { wantedTags, isMapping, hasDocName } = target.data ?? {};
    const above = trail.enter(target.depth, target).at(-1);
    const sole = collect(target, "vimTag").find((tag3) => tag3.isSole);
    if (sole) return [{ target, rank: "established", names: [sole.name] }];
    if (wantedTags) return wantedTags.map((name) => ({ target, rank: "new", names: [name] }));
    if (isMapping && hasDocName) return [];
    const names2 = layoutOf(settings).namesOf(target, above, page).map((name) => prefix + name);
    return [
      isMapping && mappingRequest(target, settings) || {
        target,
        rank: rankOf(target, settings),
        names: names2,
        above
      }
    ];
  };
  walk(tree, (node) => {
    if (node.type === "heading") {
      requests.push(...requestsOf(node));
    } else if (node.type === "entry" && node.form === "mapping") {
      for (const term of node.children)
        if (term.type === "term") requests.push(mappingRequest(term, settings));
    } else if (node.type === "term") {
      for (const name of node.data?.wantedTags ?? [])
        requests.push({ target: node, rank: "new", names: [name] });
    } else if (node.type === "anchor" && node.data?.formerHeading) {
      requests.push({ target: node, rank: "whenLinked", names: [] });
    } else if (node.type === "anchor" && !node.data?.optionalTag && !node.data?.leadsTo) {
      const name = /^:[A-Z]\w*$/.test(node.id) ? node.id : headingName(node.id);
      const rank = node.data?.isAlwaysTagged ? "new" : "whenLinked";
      requests.push({ target: node, rank, names: [prefix + (name || "anchor")] });
    } else if (node.type === "contents") {
      requests.push({ target: node, rank: "generated", names: [`${prefix}table-of-contents`] });
    }
  });
  return requests.filter((request) => request !== void 0);
}

// src/tags/assign.ts
function reserveNamedTags(tree, table) {
  walk(tree, (node) => {
    if (node.type === "vimTag") table.reserve(node.name, node);
    if (node.type !== "code" || !isRawVimdoc(node)) return;
    for (const { name, line } of scanTags(showControls(node.value)))
      table.reserve(name, { ...placeOf(node), line: lineOfCode(node, line) });
  });
}
function addTag(target, tag3) {
  const tags = assignedTags(target);
  if (tags.length > 0) tags.push(tag3);
  else target.data = { ...target.data, tags: [tag3] };
}
function namedTags(target) {
  return collect(target, "vimTag").map((tag3) => tag3.name);
}
function assign(requests, table) {
  const unmet = [];
  const hosts = /* @__PURE__ */ new Map();
  for (const { target } of requests)
    for (const anchor of target.type === "anchor" ? [] : collect(target, "anchor")) hosts.set(anchor, target);
  for (const rank of ranks) {
    for (const request of requests) {
      if (request.rank !== rank) continue;
      const own = [...namedTags(request.target), ...hosts.get(request.target)?.data?.tags ?? []];
      const name = request.names.find((candidate) => own.includes(candidate) || table.claim(candidate));
      if (name === void 0) unmet.push(request);
      else addTag(request.target, name);
    }
  }
  for (const { target, names: names2 } of unmet) addTag(target, table.claimNumbered(names2.at(-1)));
}
function assignOptional(page, table) {
  const claim = (name) => isDefinable(name) && table.claimOptional(name);
  page.descriptionTags ??= scanTags(page.settings.description).map(({ name }) => name).filter(claim);
  const [contents] = collect(page.tree, "contents");
  page.topTags = page.optionalTags.top.filter(claim);
  for (const name of page.optionalTags.contents.filter(claim)) {
    if (contents) addTag(contents, name);
    else page.topTags.push(name);
  }
  for (const node of collect(page.tree, "anchor", "helpText")) {
    if (node.type === "helpText")
      node.value = node.value.split("\n").map(
        (line) => line.replace(tagPattern, (whole3, name) => claim(name) ? whole3 : `\`${name}\``)
      ).join("\n");
    else if (node.data?.optionalTag && claim(node.data.optionalTag)) addTag(node, node.data.optionalTag);
  }
}

// src/vim/screen.ts
var linesInView = 18;
var mostTagLines = 3;
function tagRows(tags, width) {
  const rows = [];
  for (const tag3 of tags) {
    const joined3 = `${rows.at(-1)} *${tag3}*`;
    if (rows.length > 0 && widthOf(joined3) <= width) rows[rows.length - 1] = joined3;
    else rows.push(`*${tag3}*`);
  }
  return rows;
}

// src/lua/source.ts
var stringOrComment = /(--)?\[(=*)\[[\s\S]*?(?:\]\2\]|$)|(--.*)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;
function blankLongBrackets(source) {
  return source.replace(
    stringOrComment,
    (whole3, _dashes, level) => level === void 0 ? whole3 : whole3.replace(/[^\n]/g, " ")
  );
}
function blankLineComments(source) {
  return source.replace(
    stringOrComment,
    (whole3, _dashes, _level, comment2) => comment2 ? " ".repeat(whole3.length) : whole3
  );
}
function kindOf2([text2, dashes, level, comment2]) {
  if (dashes || comment2) return "comment";
  if (level !== void 0 || text2[0] === '"' || text2[0] === "'") return "string";
  return /^[A-Za-z_]/.test(text2) ? "name" : "other";
}
var token = new RegExp(String.raw`${stringOrComment.source}|\w+|[=~<>]=|\S`, "g");
function* tokensFrom(source, start3) {
  let [end2, endLine, lineStart2] = [start3, 0, source.lastIndexOf("\n", start3) + 1];
  for (; ; ) {
    token.lastIndex = end2;
    const match = token.exec(source);
    if (!match) return;
    const { 0: text2, index: offset } = match;
    let line = endLine;
    for (let at = end2; at < offset; at++) if (source[at] === "\n") [line, lineStart2] = [line + 1, at + 1];
    [end2, endLine] = [offset + text2.length, line + countLines(text2)];
    yield { kind: kindOf2(match), text: text2, offset, end: end2, line, endLine, column: offset - lineStart2 };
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
  constructor(source, start3) {
    this.#source = tokensFrom(source, start3);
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
      const gap2 = value !== "" && token2.offset > (this.last?.end ?? 0) ? " " : "";
      this.#take();
      if (token2.kind === "comment") continue;
      if (value.length <= longestValue) value += gap2 + token2.text;
      const [closer2, opened] = [closers.get(token2.text), open.lastIndexOf(token2.text)];
      if (closer2 && open.length < 100) open.push(closer2);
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
function readTable(source, start3) {
  const reader = new TableReader(source, start3);
  const fields = reader.readTable();
  return { fields, end: reader.last?.end ?? source.length };
}

// src/tags/options/comments.ts
var code3 = /^(?:[\w.]+|\[.+\])\s*=\s*(?:\S+|.*[,{(]|[{"'].*|function\b.*)(?:\s*--.*)?$|^[{})\]](?!.* \w+ \w+ \w+$)|^(?!fun\()[\w.:#]+\((?:.*[,({]|.*\),?(?:\s*--.*)?)$|^["'][^"']*["'],(?:\s*--.*)?$|^(?:end\b\W*$|local \w+ =|local function|function ?\([\w, ]*\)$|return (?:not )?\S+$|if .* then$|let [gb]:|\w{0,6}map!? (?:<\w+> *)*(?![a-z]{3,} )\S+ +[:<])/;
var opener2 = /[{(]|^function(?= ?\(.*\)$)/;
var closer = /[})]|^end\b/;
var mark2 = /^\s*(?:(?!-{8})--+|"+|#)/;
var banner = /^[=#*~─━-]{3}|[=#*~─━-]{4}$| ---?$|^[╭╰│]|\{\{\{|\}\}\}|^(?:stylua|luacheck|selene):/;
var type = String.raw`(?:\(?fun(?:ction)?\([^()]*\)(?::\s*[^\s|]+)?|\w*[<{][^<>{}]*[>}]\S*|"[^"]*"|'[^']*'|[^\s|]+)`;
var typeAnnotation = new RegExp(String.raw`^@type\s+(${type}(?:\s*\|\s*${type}){0,20})\s*[#@:-]*\s*(.*)`);
var mostExampleLines = 8;
function withoutMarks2(comments) {
  const lines = comments.flatMap((comment2) => comment2.replace(/^--\[=*\[(.*)\]=*\]$/s, " $1").split("\n")).map((line) => line.replace(mark2, "").replaceAll("	", "  ").trimEnd());
  return dedent(lines.map((line) => line.replace(/^(?=\S)/, " ")));
}
function withoutLeadIn2(lines) {
  const whole3 = lines.join("\n").trimEnd();
  const text2 = whole3.replace(/,? *(?:like (?:this|so))?:$/, "");
  const rest = text2.replace(
    /(?:^|[,.;(\n] *)[^,.;(\n]{0,30}(?:\be\.g\.|\bexamples?|\bone of)[^\w)]{0,3}$/i,
    ""
  );
  return rest === "" ? [] : rest.split("\n");
}
function readComment2(comments, key = "") {
  let comment2 = { lines: [], example: [] };
  let depth = 0;
  let state = "prose";
  for (const text2 of comments.length > 0 ? withoutMarks2(comments) : []) {
    const line = text2.trim().slice(0, 500);
    if (depth > 0 || code3.test(line) || line.startsWith("```")) {
      if (state === "prose" || state === "annotation") {
        const other = /^\[?["']?([\w.<>-]+)["']?\]?\s*=/.exec(line)?.[1] ?? key;
        const isAnnounced = /(?::-?|\be\.g\.,?|\bexample)$/i.test(comment2.lines.findLast(Boolean) ?? "");
        state = isAnnounced && comment2.example.length === 0 ? "example" : "skipped";
        if (!isAnnounced && other !== key) comment2 = { lines: [], example: [] };
      }
      if (state === "example" && !line.startsWith("```")) comment2.example.push(text2);
      depth = Math.max(0, depth + line.split(opener2).length - line.split(closer).length);
    } else if (banner.test(line)) comment2 = { lines: [], example: [] };
    else if (/^[@|]/.test(line) && !/^\|\S+\|/.test(line)) {
      const [, types, said] = typeAnnotation.exec(line) ?? [];
      state = "annotation";
      comment2.type ??= types;
      if (said?.includes(" ")) comment2.lines.push(said);
    } else if (state !== "annotation" || !text2.startsWith(" ")) {
      if (comment2.example.length === 0) comment2.lines.push(text2);
      if (line !== "" || state !== "example") state = "prose";
    }
  }
  const isShown = comment2.example.length > 0 && comment2.example.length <= mostExampleLines;
  return isShown ? { ...comment2, example: dedent(comment2.example) } : { ...comment2, lines: withoutLeadIn2(comment2.lines), example: [] };
}
function namesKey({ lines }, key, other = "") {
  const said = wordsOfName(lines.join(" "));
  const has = (one, but) => wordsOfName(one).some(
    (word) => !wordsOfName(but).includes(word) && said.some((each) => each.slice(0, 5) === word.slice(0, 5))
  );
  return has(key, other) && !has(other, key) && said[0] !== "these";
}
function commentAbove(field, siblings, index) {
  const { key = "", line, endLine, above } = field;
  const comment2 = readComment2(above, key);
  if (comment2.lines.length === 0) return comment2;
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  const headsOthers = after?.above.length === 0 && after.line <= endLine + 1 && (endLine === line || !field.table || index === 0);
  const follows = before !== void 0 && before.endLine === line - above.length - 1;
  const isAfterRemark = follows && before.beside.length > 0 && before.above.length === 0;
  const mayGoOn = isAfterRemark && !/^[A-Z]/.test(comment2.lines[0] ?? "");
  const mayBeBelow = follows && siblings[0]?.above.length === 0 && readComment2(siblings.at(-1)?.below ?? []).lines.length > 0;
  const isPlural = !field.table && /^these /i.test(comment2.lines[0] ?? "");
  if (!headsOthers && !mayGoOn && !mayBeBelow && !isPlural) return comment2;
  const hasOwnWords = field.beside.some((each) => /[A-Za-z]{4}/.test(each.replace(/"[^"]*"|'[^']*'/g, "")));
  const isOwn = namesKey(comment2, key, (headsOthers ? after : before)?.key) && !(headsOthers && hasOwnWords);
  return isOwn ? comment2 : { lines: [], example: [], type: comment2.type };
}
function commentBeside(field, siblings, index) {
  return readComment2(siblings[index - 1]?.endLine === field.line ? [] : field.beside, field.key);
}

// src/vim/editor-tags.json
var editor_tags_default = "! !! # #{} $ $HOME $HOME-use $HOME-windows $MYGVIMRC $MYVIMDIR $MYVIMRC $NVIM $NVIM_APPNAME $NVIM_LISTEN_ADDRESS $NVIM_LOG_FILE $NVIM_RPLUGIN_MANIFEST $NoDefaultCurrentDirectoryInExePath $TERM $VIM $VIM-use $VIMRUNTIME $VIM_POSIX $XDG_CACHE_HOME $XDG_CONFIG_DIRS $XDG_CONFIG_HOME $XDG_DATA_DIRS $XDG_DATA_HOME $XDG_RUNTIME_DIR $XDG_STATE_HOME $quote % %:. %:8 %:S %:e %:gs %:h %:p %:r %:s %:t %:~ & &-default ' '' '( ') '. '0 ': '< '> 'A '[ '] '^ 'a 'ac' 'acd' 'acl' 'act' 'ai' 'akm' 'al' 'aleph' 'allowrevins' 'altkeymap' 'ambiwidth' 'ambw' 'anti' 'antialias' 'ap' 'ar' 'arab' 'arabic' 'arabicshape' 'ari' 'arshape' 'as' 'asd' 'autochdir' 'autocomplete' 'autocompletedelay' 'autocompletetimeout' 'autoindent' 'autoprint' 'autoread' 'autosave' 'autoshelldir' 'autowrite' 'autowriteall' 'aw' 'awa' 'b:context_ignore_makefile' 'b:context_include' 'b:mp_metafun' 'background' 'backspace' 'backup' 'backupcopy' 'backupdir' 'backupext' 'backupskip' 'balloondelay' 'ballooneval' 'balloonevalterm' 'balloonexpr' 'bdir' 'bdlay' 'beautify' 'belloff' 'beval' 'bevalterm' 'bex' 'bexpr' 'bf' 'bg' 'bh' 'bin' 'binary' 'biosk' 'bioskey' 'bk' 'bkc' 'bl' 'bo' 'bomb' 'breakat' 'breakindent' 'breakindentopt' 'bri' 'briopt' 'brk' 'browsedir' 'bs' 'bsdir' 'bsk' 'bt' 'bufhidden' 'buflisted' 'buftype' 'busy' 'casemap' 'cb' 'cc' 'ccv' 'cd' 'cdh' 'cdhome' 'cdpath' 'cedit' 'cf' 'cfc' 'cfu' 'ch' 'channel' 'character' 'charconvert' 'chi' 'chistory' 'ci' 'cia' 'cin' 'cindent' 'cink' 'cinkeys' 'cino' 'cinoptions' 'cinscopedecls' 'cinsd' 'cinw' 'cinwords' 'clipboard' 'clipmethod' 'cm' 'cmdheight' 'cmdwinheight' 'cmp' 'cms' 'co' 'cocu' 'cole' 'colorcolumn' 'columns' 'com' 'comments' 'commentstring' 'compatible' 'complete' 'completefunc' 'completefuzzycollect' 'completeitemalign' 'completeopt' 'completepopup' 'completeslash' 'completetimeout' 'concealcursor' 'conceallevel' 'confirm' 'consk' 'conskey' 'copyindent' 'cot' 'cp' 'cpm' 'cpo' 'cpoptions' 'cpp' 'cpt' 'crb' 'cryptmethod' 'cscopepathcomp' 'cscopeprg' 'cscopequickfix' 'cscoperelative' 'cscopetag' 'cscopetagorder' 'cscopeverbose' 'csl' 'cspc' 'csprg' 'csqf' 'csre' 'cst' 'csto' 'csverb' 'cto' 'cuc' 'cul' 'culopt' 'cursorbind' 'cursorcolumn' 'cursorline' 'cursorlineopt' 'cwh' 'debug' 'deco' 'def' 'define' 'delcombine' 'dex' 'dg' 'dia' 'dict' 'dictionary' 'diff' 'diffanchors' 'diffexpr' 'diffopt' 'digraph' 'dip' 'dir' 'directory' 'display' 'dy' 'ea' 'ead' 'eadirection' 'eb' 'ed' 'edcompatible' 'ef' 'efm' 'ei' 'eiw' 'ek' 'emo' 'emoji' 'enc' 'encoding' 'endoffile' 'endofline' 'eof' 'eol' 'ep' 'equalalways' 'equalprg' 'errorbells' 'errorfile' 'errorformat' 'esckeys' 'et' 'eventignore' 'eventignorewin' 'ex' 'expandtab' 'exrc' 'fcl' 'fcs' 'fdc' 'fde' 'fdi' 'fdl' 'fdls' 'fdm' 'fdn' 'fdo' 'fdt' 'fe' 'fen' 'fenc' 'fencs' 'fex' 'ff' 'ffs' 'ffu' 'fic' 'fileencoding' 'fileencodings' 'fileformat' 'fileformats' 'fileignorecase' 'filetype' 'fillchars' 'findfunc' 'fixendofline' 'fixeol' 'fk' 'fkmap' 'fl' 'flash' 'flp' 'fml' 'fmr' 'fo' 'foldclose' 'foldcolumn' 'foldenable' 'foldexpr' 'foldignore' 'foldlevel' 'foldlevelstart' 'foldmarker' 'foldmethod' 'foldminlines' 'foldnestmax' 'foldopen' 'foldtext' 'formatexpr' 'formatlistpat' 'formatoptions' 'formatprg' 'fp' 'fs' 'fsync' 'ft' 'g:context_extra_options' 'g:context_ignore_makefile' 'g:context_include' 'g:mf_other_macros' 'g:mf_plain_macros' 'g:mf_plain_modes' 'g:mp_close_tag' 'g:mp_metafun' 'g:mp_mfplain_macros' 'g:mp_open_tag' 'g:mp_other_macros' 'g:mp_plain_macros' 'g:no_context_maps' 'g:no_mf_maps' 'g:no_mp_maps' 'gcr' 'gd' 'gdefault' 'gfm' 'gfn' 'gfs' 'gfw' 'ghr' 'gli' 'go' 'go-!' 'go-A' 'go-C' 'go-F' 'go-L' 'go-M' 'go-P' 'go-R' 'go-T' 'go-a' 'go-b' 'go-c' 'go-d' 'go-e' 'go-f' 'go-g' 'go-h' 'go-i' 'go-k' 'go-l' 'go-m' 'go-p' 'go-r' 'go-s' 'go-t' 'go-v' 'gp' 'gr' 'graphic' 'grepformat' 'grepprg' 'gtl' 'gtt' 'guicursor' 'guifont' 'guifontset' 'guifontwide' 'guiheadroom' 'guiligatures' 'guioptions' 'guipty' 'guitablabel' 'guitabtooltip' 'hardtabs' 'helpfile' 'helpheight' 'helplang' 'hf' 'hh' 'hi' 'hid' 'hidden' 'highlight' 'history' 'hk' 'hkmap' 'hkmapp' 'hkp' 'hl' 'hlg' 'hls' 'hlsearch' 'ht' 'ic' 'icm' 'icon' 'iconstring' 'ignorecase' 'im' 'imactivatefunc' 'imactivatekey' 'imaf' 'imak' 'imc' 'imcmdline' 'imd' 'imdisable' 'imi' 'iminsert' 'ims' 'imsearch' 'imsf' 'imst' 'imstatusfunc' 'imstyle' 'inc' 'inccommand' 'include' 'includeexpr' 'incsearch' 'inde' 'indentexpr' 'indentkeys' 'indk' 'inex' 'inf' 'infercase' 'insertmode' 'is' 'isf' 'isfname' 'isi' 'isident' 'isk' 'iskeyword' 'isp' 'isprint' 'joinspaces' 'jop' 'js' 'jumpoptions' 'key' 'keymap' 'keymodel' 'keyprotocol' 'keywordprg' 'km' 'kmp' 'kp' 'kpc' 'langmap' 'langmenu' 'langnoremap' 'langremap' 'laststatus' 'lazyredraw' 'lbr' 'lcs' 'lhi' 'lhistory' 'linebreak' 'lines' 'linespace' 'lisp' 'lispoptions' 'lispwords' 'list' 'listchars' 'lm' 'lmap' 'lnr' 'loadplugins' 'lop' 'lpl' 'lrm' 'ls' 'lsp' 'luadll' 'lw' 'lz' 'ma' 'macatsui' 'magic' 'makeef' 'makeencoding' 'makeprg' 'mat' 'matchpairs' 'matchtime' 'maxcombine' 'maxfuncdepth' 'maxmapdepth' 'maxmem' 'maxmempattern' 'maxmemtot' 'maxsearchcount' 'mco' 'mef' 'menc' 'menuitems' 'mesg' 'messagesopt' 'mfd' 'mh' 'mis' 'mkspellmem' 'ml' 'mle' 'mls' 'mm' 'mmd' 'mmp' 'mmt' 'mod' 'modeline' 'modelineexpr' 'modelines' 'modifiable' 'modified' 'mopt' 'more' 'mouse' 'mousef' 'mousefocus' 'mousehide' 'mousem' 'mousemev' 'mousemodel' 'mousemoveevent' 'mouses' 'mousescroll' 'mouseshape' 'mouset' 'mousetime' 'mp' 'mps' 'msc' 'msm' 'mzq' 'mzquantum' 'mzschemedll' 'mzschemegcdll' 'nf' 'noac' 'noacd' 'noai' 'noakm' 'noallowrevins' 'noaltkeymap' 'noanti' 'noantialias' 'noar' 'noarab' 'noarabic' 'noarabicshape' 'noari' 'noarshape' 'noas' 'noasd' 'noautochdir' 'noautocomplete' 'noautoindent' 'noautoread' 'noautosave' 'noautoshelldir' 'noautowrite' 'noautowriteall' 'noaw' 'noawa' 'nobackup' 'noballooneval' 'noballoonevalterm' 'nobeval' 'nobevalterm' 'nobin' 'nobinary' 'nobiosk' 'nobioskey' 'nobk' 'nobl' 'nobomb' 'nobreakindent' 'nobri' 'nobuflisted' 'nocdh' 'nocdhome' 'nocf' 'noci' 'nocin' 'nocindent' 'nocompatible' 'noconfirm' 'noconsk' 'noconskey' 'nocopyindent' 'nocp' 'nocrb' 'nocscoperelative' 'nocscopetag' 'nocscopeverbose' 'nocsre' 'nocst' 'nocsverb' 'nocuc' 'nocul' 'nocursorbind' 'nocursorcolumn' 'nocursorline' 'nodeco' 'nodelcombine' 'nodg' 'nodiff' 'nodigraph' 'noea' 'noeb' 'noed' 'noedcompatible' 'noek' 'noemo' 'noemoji' 'noendoffile' 'noendofline' 'noeof' 'noeol' 'noequalalways' 'noerrorbells' 'noesckeys' 'noet' 'noex' 'noexpandtab' 'noexrc' 'nofen' 'nofic' 'nofileignorecase' 'nofixendofline' 'nofixeol' 'nofk' 'nofkmap' 'nofoldenable' 'nofs' 'nofsync' 'nogd' 'nogdefault' 'noguipty' 'nohid' 'nohidden' 'nohk' 'nohkmap' 'nohkmapp' 'nohkp' 'nohls' 'nohlsearch' 'noic' 'noicon' 'noignorecase' 'noim' 'noimc' 'noimcmdline' 'noimd' 'noimdisable' 'noincsearch' 'noinf' 'noinfercase' 'noinsertmode' 'nois' 'nojoinspaces' 'nojs' 'nolangnoremap' 'nolangremap' 'nolazyredraw' 'nolbr' 'nolinebreak' 'nolisp' 'nolist' 'nolnr' 'noloadplugins' 'nolpl' 'nolrm' 'nolz' 'noma' 'nomacatsui' 'nomagic' 'nomh' 'noml' 'nomle' 'nomod' 'nomodeline' 'nomodelineexpr' 'nomodifiable' 'nomodified' 'nomore' 'nomousef' 'nomousefocus' 'nomousehide' 'nomousemev' 'nomousemoveevent' 'nonu' 'nonumber' 'noodev' 'noopendevice' 'nopaste' 'nopi' 'nopreserveindent' 'nopreviewwindow' 'noprompt' 'nopvw' 'noreadonly' 'norelativenumber' 'noremap' 'norestorescreen' 'norevins' 'nori' 'norightleft' 'norl' 'nornu' 'noro' 'nors' 'noru' 'noruler' 'nosb' 'nosc' 'noscb' 'noscf' 'noscrollbind' 'noscrollfocus' 'noscs' 'nosecure' 'nosft' 'noshellslash' 'noshelltemp' 'noshiftround' 'noshortname' 'noshowcmd' 'noshowfulltag' 'noshowmatch' 'noshowmode' 'nosi' 'nosm' 'nosmartcase' 'nosmartindent' 'nosmarttab' 'nosmd' 'nosmoothscroll' 'nosms' 'nosn' 'nosol' 'nospell' 'nosplitbelow' 'nosplitright' 'nospr' 'nosr' 'nossl' 'nosta' 'nostartofline' 'nostmp' 'noswapfile' 'noswf' 'nota' 'notagbsearch' 'notagrelative' 'notagstack' 'notbi' 'notbidi' 'notbs' 'notermbidi' 'notermguicolors' 'notermsync' 'noterse' 'notextauto' 'notextmode' 'notf' 'notgc' 'notgst' 'notildeop' 'notimeout' 'notitle' 'noto' 'notop' 'notr' 'nottimeout' 'nottybuiltin' 'nottyfast' 'notx' 'noudf' 'noundofile' 'novb' 'novice' 'novisualbell' 'nowa' 'nowarn' 'nowb' 'noweirdinvert' 'nowfb' 'nowfh' 'nowfw' 'nowic' 'nowildignorecase' 'nowildmenu' 'nowinfixbuf' 'nowinfixheight' 'nowinfixwidth' 'nowiv' 'nowlsteal' 'nowmnu' 'nowrap' 'nowrapscan' 'nowrite' 'nowriteany' 'nowritebackup' 'nows' 'nowst' 'noxtermcodes' 'nrformats' 'nu' 'number' 'numberwidth' 'nuw' 'odev' 'oft' 'ofu' 'omnifunc' 'op' 'open' 'opendevice' 'operatorfunc' 'opfunc' 'optimize' 'option' 'osctimeoutlen' 'osfiletype' 'ost' 'pa' 'packpath' 'para' 'paragraphs' 'paste' 'pastetoggle' 'patchexpr' 'patchmode' 'path' 'pb' 'pdev' 'penc' 'perldll' 'pex' 'pexpr' 'pfn' 'ph' 'pheader' 'pi' 'pm' 'pmbcs' 'pmbfn' 'pmw' 'popt' 'pp' 'preserveindent' 'previewheight' 'previewpopup' 'previewwindow' 'printdevice' 'printencoding' 'printexpr' 'printfont' 'printheader' 'printmbcharset' 'printmbfont' 'printoptions' 'prompt' 'pt' 'pumblend' 'pumborder' 'pumheight' 'pummaxwidth' 'pumwidth' 'pvh' 'pvp' 'pvw' 'pw' 'pythondll' 'pythonhome' 'pythonthreedll' 'pythonthreehome' 'pyx' 'pyxversion' 'qe' 'qftf' 'quickfixtextfunc' 'quote 'quoteescape' 'rdb' 'rdt' 're' 'readonly' 'redraw' 'redrawdebug' 'redrawtime' 'regexpengine' 'relativenumber' 'remap' 'renderoptions' 'report' 'restorescreen' 'revins' 'ri' 'rightleft' 'rightleftcmd' 'rl' 'rlc' 'rnu' 'ro' 'rop' 'rs' 'rtp' 'ru' 'rubydll' 'ruf' 'ruler' 'rulerformat' 'runtimepath' 'sb' 'sbo' 'sbr' 'sc' 'scb' 'scbk' 'scf' 'scl' 'scr' 'scroll' 'scrollback' 'scrollbind' 'scrollfocus' 'scrolljump' 'scrolloff' 'scrollopt' 'scs' 'sd' 'sdf' 'sect' 'sections' 'secure' 'sel' 'selection' 'selectmode' 'sessionoptions' 'sft' 'sh' 'shada' 'shadafile' 'shcf' 'shell' 'shellcmdflag' 'shellpipe' 'shellquote' 'shellredir' 'shellslash' 'shelltemp' 'shelltype' 'shellxescape' 'shellxquote' 'shiftround' 'shiftwidth' 'shm' 'shortmess' 'shortname' 'showbreak' 'showcmd' 'showcmdloc' 'showfulltag' 'showmatch' 'showmode' 'showtabline' 'showtabpanel' 'shq' 'si' 'sidescroll' 'sidescrolloff' 'signcolumn' 'siso' 'sj' 'slm' 'sloc' 'slow' 'slowopen' 'sm' 'smartcase' 'smartindent' 'smarttab' 'smc' 'smd' 'smoothscroll' 'sms' 'sn' 'so' 'softtabstop' 'sol' 'sourceany' 'sp' 'spc' 'spell' 'spellcapcheck' 'spellfile' 'spelllang' 'spelloptions' 'spellsuggest' 'spf' 'spk' 'spl' 'splitbelow' 'splitkeep' 'splitright' 'spo' 'spr' 'sps' 'sr' 'srr' 'ss' 'ssl' 'ssop' 'st' 'sta' 'stal' 'startofline' 'statuscolumn' 'statusline' 'statuslineopt' 'stc' 'stl' 'stlo' 'stmp' 'stpl' 'sts' 'su' 'sua' 'suffixes' 'suffixesadd' 'sw' 'swapfile' 'swapsync' 'swb' 'swf' 'switchbuf' 'sws' 'sxe' 'sxq' 'syn' 'synmaxcol' 'syntax' 't_#2' 't_#4' 't_%1' 't_%i' 't_&8' 't_8b' 't_8f' 't_8u' 't_@7' 't_AB' 't_AF' 't_AL' 't_AU' 't_BD' 't_BE' 't_BS' 't_CF' 't_CS' 't_CV' 't_Ce' 't_Co' 't_Cs' 't_DL' 't_Ds' 't_EC' 't_EI' 't_ES' 't_F1' 't_F2' 't_F3' 't_F4' 't_F5' 't_F6' 't_F7' 't_F8' 't_F9' 't_GP' 't_IE' 't_IS' 't_K1' 't_K3' 't_K4' 't_K5' 't_K6' 't_K7' 't_K8' 't_K9' 't_KA' 't_KB' 't_KC' 't_KD' 't_KE' 't_KF' 't_KG' 't_KH' 't_KI' 't_KJ' 't_KK' 't_KL' 't_PE' 't_PS' 't_RB' 't_RC' 't_RF' 't_RI' 't_RK' 't_RS' 't_RT' 't_RV' 't_Ri' 't_SC' 't_SH' 't_SI' 't_SR' 't_ST' 't_Sb' 't_Sf' 't_Si' 't_TE' 't_TI' 't_Te' 't_Ts' 't_Us' 't_VS' 't_WP' 't_WS' 't_XM' 't_ZH' 't_ZR' 't_al' 't_bc' 't_cd' 't_ce' 't_cl' 't_cm' 't_cs' 't_da' 't_db' 't_dl' 't_ds' 't_fd' 't_fe' 't_fs' 't_k1' 't_k2' 't_k3' 't_k4' 't_k5' 't_k6' 't_k7' 't_k8' 't_k9' 't_k;' 't_kB' 't_kD' 't_kI' 't_kN' 't_kP' 't_kb' 't_kd' 't_ke' 't_kh' 't_kl' 't_kr' 't_ks' 't_ku' 't_le' 't_mb' 't_md' 't_me' 't_mr' 't_ms' 't_nd' 't_op' 't_se' 't_so' 't_sr' 't_star7' 't_te' 't_ti' 't_ts' 't_u7' 't_ue' 't_us' 't_ut' 't_vb' 't_ve' 't_vi' 't_vs' 't_xn' 't_xo' 't_xs' 'ta' 'tabclose' 'tabline' 'tabpagemax' 'tabpanel' 'tabpanelopt' 'tabstop' 'tag' 'tagbsearch' 'tagcase' 'tagfunc' 'taglength' 'tagrelative' 'tags' 'tagstack' 'tal' 'tb' 'tbi' 'tbidi' 'tbis' 'tbs' 'tc' 'tcl' 'tcldll' 'tenc' 'term' 'termbidi' 'termencoding' 'termguicolors' 'termpastefilter' 'termresize' 'termsync' 'termwinkey' 'termwinscroll' 'termwinsize' 'termwintype' 'terse' 'textauto' 'textmode' 'textwidth' 'tf' 'tfu' 'tgc' 'tgst' 'thesaurus' 'thesaurusfunc' 'tildeop' 'timeout' 'timeoutlen' 'title' 'titlelen' 'titleold' 'titlestring' 'tl' 'tm' 'to' 'toolbar' 'toolbariconsize' 'top' 'tpf' 'tpl' 'tplo' 'tpm' 'tr' 'trz' 'ts' 'tsl' 'tsr' 'tsrfu' 'tsy' 'ttimeout' 'ttimeoutlen' 'ttm' 'tty' 'ttybuiltin' 'ttyfast' 'ttym' 'ttymouse' 'ttyscroll' 'ttytype' 'tw' 'twk' 'tws' 'twsl' 'twt' 'tx' 'uc' 'udf' 'udir' 'ul' 'undodir' 'undofile' 'undolevels' 'undoreload' 'updatecount' 'updatetime' 'ur' 'ut' 'varsofttabstop' 'vartabstop' 'vb' 'vbs' 'vdir' 've' 'verbose' 'verbosefile' 'vfile' 'vi' 'viewdir' 'viewoptions' 'vif' 'viminfo' 'viminfofile' 'virtualedit' 'visualbell' 'vop' 'vsts' 'vts' 'w1200' 'w300' 'w9600' 'wa' 'wak' 'warn' 'wb' 'wbr' 'wc' 'wcm' 'wcr' 'wd' 'weirdinvert' 'wfb' 'wfh' 'wfw' 'wh' 'whichwrap' 'whl' 'wi' 'wic' 'wig' 'wildchar' 'wildcharm' 'wildignore' 'wildignorecase' 'wildmenu' 'wildmode' 'wildoptions' 'wim' 'winaltkeys' 'winbar' 'winbl' 'winblend' 'winborder' 'wincolor' 'window' 'winfixbuf' 'winfixheight' 'winfixwidth' 'winheight' 'winhighlight' 'winhl' 'winminheight' 'winminwidth' 'winptydll' 'winwidth' 'wiv' 'wiw' 'wlseat' 'wlsteal' 'wltimeoutlen' 'wm' 'wmh' 'wmnu' 'wmw' 'wop' 'wrap' 'wrapmargin' 'wrapscan' 'write' 'writeany' 'writebackup' 'writedelay' 'ws' 'wse' 'wst' 'wtm' 'ww' 'xtermcodes' '{ '} ( ) + ++bad ++bin ++builtin_terms ++edit ++enc ++ff ++nobin ++opt ++p +ARP +GUI_Athena +GUI_GTK +GUI_Motif +GUI_Photon +GUI_neXtaw +X11 +acl +arabic +autochdir +autocmd +autoservername +balloon_eval +balloon_eval_term +browse +byte_offset +channel +cindent +clientserver +clipboard +clipboard_provider +clipboard_working +cmd +cmdline_compl +cmdline_hist +cmdline_info +cmdwin +comments +conceal +cryptv +cscope +cursorbind +cursorshape +debug +dialog_con +dialog_con_gui +dialog_gui +diff +digraphs +directx +dnd +emacs_tags +eval +ex_extra +extra_search +farsi +feature-list +file_in_path +find_in_path +float +folding +footer +fork +gettext +hangul_input +iconv +iconv/dyn +insert_expand +ipv6 +job +jumplist +keymap +lambda +langmap +libcall +linebreak +lispindent +listcmds +localmap +lua +lua/dyn +menu +mksession +modify_fname +mouse +mouse_dec +mouse_gpm +mouse_gpm/dyn +mouse_jsbterm +mouse_netterm +mouse_pterm +mouse_sgr +mouse_sysmouse +mouse_urxvt +mouse_xterm +mouseshape +multi_byte +multi_byte_ime +multi_lang +mzscheme +mzscheme/dyn +netbeans_intg +num64 +ole +packages +path_extra +perl +perl/dyn +persistent_undo +popupwin +postscript +printer +profile +python +python/dyn +python3 +python3/dyn +python3/dyn-stable +quickfix +reltime +rightleft +ruby +ruby/dyn +scrollbind +signs +smartindent +socketserver +sodium +sound +spell +startuptime +statusline +sun_workshop +syntax +system() +tabpanel +tag_any_white +tag_binary +tag_old_static +tcl +tcl/dyn +termguicolors +terminal +terminfo +termresponse +textobjects +textprop +tgetent +timers +title +toolbar +unix +user_commands +vartabs +vertsplit +vim9script +viminfo +virtualedit +visual +visualextra +vreplace +vtp +wayland +wayland_clipboard +wayland_focus_steal +wildignore +wildmenu +windows +writebackup +xattr +xfontset +xim +xpm +xpm_w32 +xsmp +xsmp_interact +xterm_clipboard +xterm_save , - -+ -+/ -+c -+reverse -+rv -- --- --api-info --clean --clientserver --cmd --echo-wid --embed --gui-dialog-file --headless --help --listen --literal --log --nofork --noplugin --not-a-term --remote --remote-expr --remote-send --remote-silent --remote-tab --remote-tab-silent --remote-tab-wait --remote-tab-wait-silent --remote-ui --remote-wait --remote-wait-silent --role --server --serverlist --servername --socketid --startuptime --ttyfail --version --windowid -> -? -A -C -D -E -Es -F -H -L -M -N -O -P -R -S -T -U -V -W -X -Y -Z -b -background -bg -boldfont -borderwidth -bw -c -d -dev -display -e -es -f -fg -file -fn -font -foreground -g -geom -geometry -geometry-example -gui -h -i -iconic -italicfont -l -ll -m -menufont -menufontset -menuheight -mf -mh -n -nb -o -p -q -qf -r -register -reverse -rv -s -s-ex -scrollbarwidth -silent -sw -t -tag -u -ul -unregister -v -vim -w -w_nr -x -xrm -y . ... .Xdefaults .aff .dic .exrc .gvimrc .netrwbook .netrwhist .vimrc / /$ /. // //; /<CR> /[[. /[[= /[\\n] /[] /\\ /\\$ /\\%# /\\%#= /\\%$ /\\%'m /\\%( /\\%(\\) /\\%<'m /\\%<c /\\%<l /\\%<v /\\%>'m /\\%>c /\\%>l /\\%>v /\\%C /\\%U /\\%V /\\%[] /\\%^ /\\%c /\\%d /\\%l /\\%o /\\%u /\\%v /\\%x /\\& /\\( /\\(\\) /\\) /\\+ /\\. /\\1 /\\2 /\\3 /\\9 /\\< /\\= /\\> /\\? /\\@! /\\@<! /\\@<= /\\@= /\\@> /\\A /\\C /\\D /\\F /\\H /\\I /\\K /\\L /\\M /\\O /\\P /\\S /\\U /\\V /\\W /\\X /\\Z /\\[] /\\\\ /\\] /\\^ /\\_ /\\_$ /\\_. /\\_A /\\_D /\\_F /\\_H /\\_I /\\_K /\\_L /\\_O /\\_P /\\_S /\\_U /\\_W /\\_X /\\_[] /\\_^ /\\_a /\\_d /\\_f /\\_h /\\_i /\\_k /\\_l /\\_o /\\_p /\\_s /\\_u /\\_w /\\_x /\\a /\\b /\\bar /\\c /\\d /\\e /\\f /\\h /\\i /\\k /\\l /\\m /\\n /\\o /\\p /\\r /\\s /\\star /\\t /\\u /\\v /\\w /\\x /\\z( /\\z(\\) /\\z1 /\\z2 /\\z3 /\\z4 /\\z5 /\\z6 /\\z7 /\\z8 /\\z9 /\\ze /\\zs /\\{ /\\{- /\\~ /^ /_<Tab> /atom /bar /branch /character-classes /collection /concat /dyn /ignorecase /magic /multi /ordinary-atom /pattern /piece /star /zero-width /~ 0 01.1 01.2 01.3 01.4 02.1 02.2 02.3 02.4 02.5 02.6 02.7 02.8 03.1 03.10 03.2 03.3 03.4 03.5 03.6 03.7 03.8 03.9 04.1 04.10 04.2 04.3 04.4 04.5 04.6 04.7 04.8 04.9 05.1 05.2 05.3 05.4 05.5 05.6 05.7 05.8 05.9 06.1 06.2 06.3 06.4 06.5 06.6 07.1 07.2 07.3 07.4 07.5 07.6 07.7 08.1 08.2 08.3 08.4 08.5 08.6 08.7 08.8 08.9 09.1 09.2 09.3 09.4 0o 0x 10.1 10.2 10.3 10.4 10.5 10.6 10.7 10.8 10.9 11.1 11.2 11.3 11.4 12.1 12.2 12.3 12.4 12.5 12.6 12.7 12.8 1gD 1gd 20.1 20.2 20.3 20.4 20.5 21.1 21.2 21.3 21.4 21.5 21.6 22.1 22.2 22.3 22.4 23.1 23.2 23.3 23.4 23.5 24.1 24.10 24.2 24.3 24.4 24.5 24.6 24.7 24.8 24.9 25.1 25.2 25.3 25.4 25.5 26.1 26.2 26.3 26.4 27.1 27.2 27.3 27.4 27.5 27.6 27.7 27.8 27.9 28.1 28.10 28.2 28.3 28.4 28.5 28.6 28.7 28.8 28.9 29.1 29.2 29.3 29.4 29.5 2html.vim 30.1 30.2 30.3 30.4 30.5 30.6 31.1 31.2 31.3 31.4 31.5 32.1 32.2 32.3 32.4 40.1 40.2 40.3 41.1 41.10 41.11 41.12 41.13 41.14 41.15 41.16 41.2 41.3 41.4 41.5 41.6 41.7 41.8 41.9 42 42.1 42.2 42.3 42.4 43.1 43.2 44.1 44.10 44.11 44.12 44.2 44.3 44.4 44.5 44.6 44.7 44.8 44.9 45.1 45.2 45.3 45.4 45.5 50.1 50.2 50.3 51.1 51.2 51.3 51.4 52.1 52.2 52.3 52.4 52.5 52.6 8g8 90.1 90.2 90.3 90.4 90.5 : :! :!! :!cmd :!start :# :#! :$ :% :& :&& :' :'' :'( :') :'. :'< :'> :'X :'[ :'] :'^ :'quote :'x :'{ :'} :++ :, :-- :. :/ :0file :2match :3match ::. ::8 ::S ::e ::gs ::h ::p ::r ::s ::t ::~ :; :< :<abuf> :<afile> :<amatch> :<cWORD> :<cexpr> :<cfile> :<client> :<cword> :<script> :<sfile> :<sflnum> :<slnum> :<stack> := :> :? :@ :@: :@@ :AdaLines :AdaRainbow :AdaSpaces :AdaTagDir :AdaTagFile :AdaTypes :Arguments :Asm :Break :Cargo :Cbench :Cbuild :Cclean :Cdoc :Cfilter :CheckHealth :Cinit :Cinstall :Clear :CompilerSet :ConTeXt :ConTeXtJobsStatus :ConTeXtLog :ConTeXtStopJobs :Continue :Cpublish :Crun :Cruntarget :Csearch :Ctest :Cupdate :DiffOrig :DiffTool :DoMatchParen :Down :EditQuery :EditorConfigReload :Evaluate :Explore :Finish :FixBeginfigs :Frame :GLVS :Gdb :GetLatestVimScripts_dat :GnatFind :GnatPretty :GnatTags :HelpCurwin :HelpToc :Hexplore :Inspect :Inspect! :InspectTree :Justify :LP :LPE :LPF :Launch :Lexplore :Lfilter :LogiPat :Man :ManReload :MatchDebug :MatchDisable :MatchEnable :MkVimball :N :NetrwClean :Nexplore :Next :NoMatchParen :Nr :Nread :Ns :Nsource :Ntree :Nw :Nwrite :Open :Over :P :Pexplore :Print :Program :Rexplore :RmVimball :Run :RunOrContinue :RustEmitAsm :RustEmitIr :RustExpand :RustFmt :RustFmtRange :RustInfo :RustInfoClipboard :RustInfoToFile :RustPlay :RustRun :RustTest :Sexplore :Source :Step :Stop :TOhtml :TarDiff :Tbreak :Termdebug :TermdebugCommand :Texplore :ToggleBreak :Tutor :URLOpen :Undotree :Until :Up :UpdateRemotePlugins :UseVimball :Var :Vexplore :VimballList :Vimuntar :Winbar :X :XMLent :XMLns :[range] :[vV\\x16] :\\bar :_! :_# :_## :_#0 :_#< :_#n :_% :_%% :_%%% :_%%0 :_%%< :_%%n :_%: :_%< :a :ab :abbreviate :abbreviate-<buffer> :abbreviate-local :abbreviate-verbose :abc :abclear :abo :aboveleft :abstract :addd :al :all :am :amenu :an :anoremenu :append :ar :arg :arga :argadd :argd :argded :argdedupe :argdelete :argdo :arge :argedit :argglobal :arglocal :args :args_f :args_f! :argu :argument :as :ascii :au :aug :augroup :augroup-delete :aun :aunmenu :autocmd :autocmd-block :autocmd-verbose :b :bN :bNext :ba :bad :badd :ball :balt :bar :bd :bdel :bdelete :be :behave :bel :belowright :bf :bfirst :bl :blast :bm :bmodified :bn :bnext :bo :botright :bp :bprevious :br :bre :brea :break :breaka :breakadd :breakd :breakdel :breakl :breaklist :brewind :bro :browse :browse-set :bu :buf :bufdo :buffer :buffer-! :buffers :bun :bunload :bw :bwipe :bwipeout :c :cN :cNext :cNf :cNfile :ca :cab :cabbrev :cabc :cabclear :cabo :cabove :cad :cadd :caddbuffer :cadde :caddexpr :caddf :caddfile :caf :cafter :cal :call :cat :catch :cb :cbe :cbefore :cbel :cbelow :cbo :cbottom :cbuffer :cc :ccl :cclose :cd :cd- :cdo :ce :center :cex :cexpr :cf :cfd :cfdo :cfi :cfile :cfir :cfirst :cg :cgetb :cgetbuffer :cgete :cgetexpr :cgetfile :ch :change :changes :chd :chdir :che :chec :check :checkhealth :checkp :checkpath :checkt :checktime :chi :chistory :cl :cla :class :clast :cle :clearjumps :clip :clipreset :clist :clo :close :cm :cmap :cmap_l :cmapc :cmapclear :cme :cmenu :cn :cne :cnew :cnewer :cnext :cnf :cnfile :cno :cnor :cnorea :cnoreabbrev :cnoremap :cnoreme :cnoremenu :co :col :colder :colo :colorscheme :com :comc :comclear :command :command-addr :command-bang :command-bar :command-buffer :command-complete :command-completion :command-completion-custom :command-completion-customlist :command-count :command-keepscript :command-modifiers :command-nargs :command-preview :command-range :command-register :command-repl :command-verbose :comment :comp :compiler :con :conf :confirm :connect :cons :const :continue :cope :copen :copy :count_quit :cp :cpf :cpfile :cprev :cprevious :cq :cquit :cr :crewind :cs :cscope :cstag :cu :cun :cuna :cunabbrev :cunmap :cunme :cunmenu :cw :cwindow :d :de :debug :debug-name :debugg :debuggreedy :def :defc :defcompile :defe :defer :del :delc :delcommand :delcr :delete :delf :delfunction :delm :delmarks :detach :di :dif :diff :diffg :diffget :diffo :diffoff :diffp :diffpatch :diffpu :diffput :diffs :diffsplit :difft :diffthis :diffupdate :dig :digraphs :dis :disa :disassemble :display :dj :djump :dl :dli :dlist :do :doau :doaut :doautoa :doautoall :doautocmd :dp :dr :drop :ds :dsearch :dsp :dsplit :e :e# :ea :earlier :ec :echo :echo-redraw :echo-self-refer :echoc :echoconsole :echoe :echoerr :echoh :echohl :echom :echomsg :echon :echow :echowin :echowindow :edit :edit! :edit!_f :edit_# :edit_f :el :else :elsei :elseif :em :emenu :en :end :endclass :enddef :endenum :endf :endfo :endfor :endfunction :endif :endinterface :endt :endtry :endw :endwhile :ene :ene! :enew :enew! :enum :eval :ex :exe :exe-comment :execute :exi :exit :exp :export :exu :exusage :f :fc :fclose :fi :file :file_f :filename :files :filet :filetype :filetype-indent-off :filetype-indent-on :filetype-off :filetype-overview :filetype-plugin-off :filetype-plugin-on :filt :filter :fin :fina :final :finally :find :fini :finish :fir :first :fix :fixdel :fo :fold :foldc :foldclose :foldd :folddo :folddoc :folddoclosed :folddoopen :foldo :foldopen :for :fu :func-abort :func-closure :func-dict :func-range :function :function-verbose :g :global :go :goto :gr :grep :grepa :grepadd :gu :gui :gv :gvim :h :ha :hardcopy :help :help! :helpc :helpclose :helpf :helpfind :helpg :helpgrep :helpt :helptags :hi :hi-clear :hi-default :hi-link :hi-normal :hi-normal-cterm :hide :highlight :highlight-default :highlight-link :highlight-normal :highlight-verbose :his :history :history-indexing :hor :horizontal :i :ia :iabbrev :iabc :iabclear :if :ij :ijump :il :ilist :im :imap :imap_l :imapc :imapclear :ime :imenu :imp :import :import-as :import-cycle :in :index :ino :inor :inorea :inoreabbrev :inoremap :inoreme :inoremenu :insert :interface :intro :ip :iput :is :isearch :isp :isplit :iu :iuna :iunabbrev :iunmap :iunme :iunmenu :j :join :ju :jumps :k :kee :keep :keepa :keepalt :keepj :keepjumps :keepmarks :keepp :keeppatterns :l :lN :lNext :lNf :lNfile :la :lab :labove :lad :ladd :laddb :laddbuffer :laddexpr :laddf :laddfile :laf :lafter :lan :lang :language :last :lat :later :lb :lbe :lbefore :lbel :lbelow :lbo :lbottom :lbuffer :lc :lcd :lcd- :lch :lchdir :lcl :lclose :lcs :lcscope :ld :ldo :le :left :lefta :leftabove :leg :legacy :let :let%= :let+= :let-$ :let-& :let-= :let-@ :let-environment :let-heredoc :let-option :let-register :let-unpack :let..= :let.= :let/= :let=<< :letstar= :lex :lexpr :lf :lfd :lfdo :lfi :lfile :lfir :lfirst :lg :lge :lgetb :lgetbuffer :lgete :lgetexpr :lgetfile :lgr :lgrep :lgrepa :lgrepadd :lh :lhelpgrep :lhi :lhistory :list :ll :lla :llast :lli :llist :lm :lma :lmak :lmake :lmap :lmap_l :lmapc :lmapclear :ln :lne :lnew :lnewer :lnext :lnf :lnfile :lnoremap :lo :loadk :loadkeymap :loadview :loc :lock :lockmarks :lockv :lockvar :lol :lolder :lop :lopen :lp :lpf :lpfile :lprev :lprevious :lr :lrewind :ls :lsp :lsp-disable :lsp-enable :lsp-restart :lsp-stop :lt :ltag :lu :lua :lua-heredoc :lua= :luado :luafile :lunmap :lv :lvimgrep :lvimgrepa :lvimgrepadd :lw :lwindow :m :ma :mak :make :make_makeprg :map :map! :map-<buffer> :map-<expr> :map-<nowait> :map-<script> :map-<silent> :map-<special> :map-<unique> :map-alt-keys :map-arguments :map-buffer :map-cmd :map-cmd-key :map-commands :map-expression :map-local :map-meta-keys :map-modes :map-nowait :map-operator :map-script :map-silent :map-special :map-special-chars :map-special-keys :map-super-keys :map-undo :map-unique :map-verbose :map_l :map_l! :mapc :mapc! :mapclear :mapclear! :mark :marks :mat :match :me :menu :menu-<script> :menu-<silent> :menu-<special> :menu-disable :menu-enable :menu-script :menu-silent :menu-special :menut :menutrans :menutranslate :mes :messages :mk :mkexrc :mks :mksession :mksp :mkspell :mkv :mkvi :mkvie :mkview :mkvimrc :mo :mod :mode :move :mz :mzf :mzfile :mzscheme :n :nbclose :nbkey :nbstart :ne :new :next :next_f :nm :nmap :nmap_l :nmapc :nmapclear :nme :nmenu :nn :nnoremap :nnoreme :nnoremenu :no :no! :noa :noautocmd :noh :nohlsearch :nor :nore :norea :noreabbrev :norem :noremap :noremap! :noreme :noremenu :norm :normal :normal-range :nos :noswapfile :nu :number :nun :nunmap :nunme :nunmenu :o :ol :oldfiles :om :omap :omap_l :omapc :omapclear :ome :omenu :on :only :ono :onoremap :onoreme :onoremenu :op :open :opt :options :ou :ounmap :ounme :ounmenu :ownsyntax :p :pa :packadd :packl :packloadall :pb :pbuffer :pc :pclose :pe :ped :pedit :perl :perld :perldo :perlfile :po :pop :popu :popup :pp :ppop :pr :pre :preserve :prev :previous :print :pro :prof :profd :profdel :profile :promptfind :promptr :promptrepl :ps :psearch :pt :ptN :ptNext :pta :ptag :ptf :ptfirst :ptj :ptjump :ptl :ptlast :ptn :ptnext :ptp :ptprevious :ptr :ptrewind :pts :ptselect :pu :public :put :pw :pwd :pwd-verbose :py :py3 :py3do :py3file :pydo :pyf :pyfile :python :python3 :pythonx :pyx :pyxdo :pyxfile :q :qa :qall :quit :quita :quitall :quote :r :r! :range :range! :range-closed-fold :range-offset :range-pattern :re :read :read! :rec :recover :recover-crypt :red :redi :redir :redo :redr :redraw :redraws :redrawstatus :redrawt :redrawtabline :redrawtabp :redrawtabpanel :reg :registers :res :resize :restart :ret :retab :retab! :retu :return :rew :rewind :ri :right :rightb :rightbelow :rsh :rshada :ru :rub :ruby :rubyd :rubydo :rubyf :rubyfile :rund :rundo :runtime :rv :rviminfo :s :s% :sI :sIc :sIe :sIg :sIl :sIn :sIp :sIr :sN :sNext :s\\= :s_# :s_I :s_c :s_e :s_flags :s_g :s_i :s_l :s_n :s_p :s_r :sa :sal :sall :san :sandbox :sargument :sav :saveas :sb :sbN :sbNext :sba :sball :sbf :sbfirst :sbl :sblast :sbm :sbmodified :sbn :sbnext :sbp :sbprevious :sbr :sbrewind :sbuffer :sc :scI :sce :scg :sci :scl :scp :scr :script :scripte :scriptencoding :scriptnames :scriptv :scriptversion :scs :scscope :se :search-args :set :set+= :set-! :set-& :set-&vi :set-&vim :set-= :set-args :set-browse :set-default :set-inv :set-termcap :set-verbose :set= :set^= :set_env :setf :setfiletype :setg :setglobal :setl :setlocal :sf :sfi :sfind :sfir :sfirst :sg :sgI :sgc :sge :sgi :sgl :sgn :sgp :sgr :sh :shell :si :sic :sie :sig :sign :sign-define :sign-fname :sign-jump :sign-list :sign-place :sign-place-list :sign-undefine :sign-unplace :sil :silent :silent! :sim :simalt :sin :sip :sir :sl :sl! :sla :slast :sleep :sleep! :sm :smagic :smap :smap_l :smapc :smapclear :sme :smenu :smile :sn :snext :sno :snomagic :snor :snore :snoremap :snoreme :snoremenu :so :sor :sort :sort-l :sort-u :sort-uniq :source :source! :source-range :source_crnl :sp :spe :spelld :spelldump :spellgood :spelli :spellinfo :spellr :spellra :spellrare :spellrepall :spellu :spellundo :spellw :spellwrong :split :split_f :spr :sprevious :sr :srI :src :sre :srewind :srg :sri :srl :srn :srp :st :sta :stag :star :star-compatible :star-visual-range :start :startgreplace :startinsert :startreplace :static :stj :stjump :stop :stopi :stopinsert :sts :stselect :su :substitute :substitute-repeat :sun :sunhide :sunm :sunmap :sunme :sunmenu :sus :suspend :sv :sview :sw :swapname :sy :syn :syn-arguments :syn-case :syn-cchar :syn-clear :syn-cluster :syn-conceal :syn-conceal-implicit :syn-concealends :syn-contained :syn-containedin :syn-contains :syn-context :syn-default-override :syn-define :syn-display :syn-enable :syn-end :syn-excludenl :syn-ext-match :syn-extend :syn-file-remarks :syn-files :syn-fold :syn-foldlevel :syn-include :syn-iskeyword :syn-keepend :syn-keyword :syn-lc :syn-leading :syn-list :syn-manual :syn-match :syn-matchgroup :syn-multi-line :syn-nextgroup :syn-off :syn-on :syn-oneline :syn-pattern :syn-pattern-offset :syn-priority :syn-qstart :syn-region :syn-reset :syn-skip :syn-skipempty :syn-skipnl :syn-skipwhite :syn-spell :syn-start :syn-sync :syn-sync-ccomment :syn-sync-first :syn-sync-fourth :syn-sync-linebreaks :syn-sync-maxlines :syn-sync-minlines :syn-sync-second :syn-sync-third :syn-transparent :sync :syncbind :syntax :syntax-enable :syntax-off :syntax-on :syntax-reset :synti :syntime :t :tN :tNext :ta :tab :tabN :tabNext :tabc :tabclose :tabd :tabdo :tabe :tabedit :tabf :tabfind :tabfir :tabfirst :tabl :tablast :tabm :tabmove :tabn :tabnew :tabnext :tabo :tabonly :tabp :tabprevious :tabr :tabrewind :tabs :tag :tags :tc :tcd :tcd- :tch :tchdir :tcl :tcld :tcldo :tclf :tclfile :te :tearoff :ter :terminal :tf :tfirst :th :this :throw :tj :tjump :tl :tlast :tlm :tlmenu :tln :tlnoremenu :tlu :tlunmenu :tm :tma :tmap :tmap_l :tmapc :tmapclear :tmenu :tn :tnext :tno :tnoremap :topleft :tp :tprevious :tr :trewind :trust :try :ts :tselect :tu :tunma :tunmap :tunmenu :type :u :un :una :unabbreviate :undo :undoj :undojoin :undol :undolist :unh :unhide :uni :uniq :unl :unlet :unlet-$ :unlet-environment :unlo :unlockvar :unm :unm! :unmap :unmap! :unme :unmenu :unmenu-all :uns :unsilent :up :update :v :var :ve :ver :verb :verbose :verbose-cmd :version :vert :vertical :vertical-resize :vglobal :vi :vie :view :vim :vim9 :vim9cmd :vim9s :vim9script :vimgrep :vimgrepa :vimgrepadd :visual :visual_example :viu :viusage :vm :vmap :vmap_l :vmapc :vmapclear :vme :vmenu :vn :vne :vnew :vnoremap :vnoreme :vnoremenu :vs :vsplit :vu :vunmap :vunme :vunmenu :w :w! :wN :wNext :w_a :w_c :w_f :wa :wall :wh :while :wi :win :winc :wincmd :windo :winp :winpos :winsize :wl :wlrestore :wn :wnext :wp :wprevious :wq :wqa :wqall :write :write_a :write_c :write_f :wsh :wshada :wu :wundo :wv :wviminfo :x :xa :xall :xit :xm :xmap :xmap_l :xmapc :xmapclear :xme :xmenu :xn :xnoremap :xnoreme :xnoremenu :xr :xrestore :xu :xunmap :xunme :xunmenu :y :yank :z :z! :z# :~ ; < <2-LeftMouse> <3-LeftMouse> <4-LeftMouse> << <> <A- <A-LeftMouse> <A-RightMouse> <BS> <Bar> <Bslash> <C- <C-Del> <C-End> <C-Home> <C-Insert> <C-Left> <C-LeftMouse> <C-PageDown> <C-PageUp> <C-Right> <C-RightMouse> <C-ScrollWheelDown> <C-ScrollWheelLeft> <C-ScrollWheelRight> <C-ScrollWheelUp> <C-Tab> <CR> <CSI> <Char-> <Char> <Cmd> <CursorHold> <D- <D-c> <D-v> <D-x> <Del> <Down> <Drop> <EOL> <End> <Enter> <Esc> <F10> <F11> <F12> <F13> <F14> <F15> <F16> <F17> <F18> <F19> <F1> <F2> <F3> <F4> <F5> <F6> <F7> <F8> <F9> <Help> <Home> <Ignore> <Insert> <Leader> <Left> <LeftDrag> <LeftMouse> <LeftRelease> <LocalLeader> <M- <MiddleDrag> <MiddleMouse> <MiddleRelease> <Mouse> <MouseDown> <MouseMove> <MouseUp> <NL> <Nop> <Nul> <OSC> <PageDown> <PageUp> <Plug> <Plug>(comment-text-object-inner) <Plug>(comment-text-object-outer) <Plug>(comment-toggle) <Plug>(comment-toggle-end) <Plug>(comment-toggle-line) <Return> <Right> <RightDrag> <RightMouse> <RightRelease> <S- <S-CR> <S-Del> <S-Down> <S-End> <S-F10> <S-F11> <S-F12> <S-F1> <S-F2> <S-F3> <S-F4> <S-F5> <S-F6> <S-F7> <S-F8> <S-F9> <S-Home> <S-Insert> <S-Left> <S-LeftMouse> <S-Minus> <S-NL> <S-Plus> <S-Right> <S-RightMouse> <S-ScrollWheelDown> <S-ScrollWheelLeft> <S-ScrollWheelRight> <S-ScrollWheelUp> <S-Tab> <S-Up> <S-xF1> <S-xF2> <S-xF3> <S-xF4> <SID> <SNR> <ScriptCmd> <ScrollWheelDown> <ScrollWheelLeft> <ScrollWheelRight> <ScrollWheelUp> <Space> <T- <Tab> <Undo> <Up> <abuf> <afile> <amatch> <args> <bang> <buffer=N> <buffer=abuf> <buffer> <cWORD> <cexpr> <cfile> <character> <client> <count> <cword> <f-args> <k0> <k1> <k2> <k3> <k4> <k5> <k6> <k7> <k8> <k9> <kDivide> <kEnd> <kEnter> <kHome> <kMinus> <kMultiply> <kPageDown> <kPageUp> <kPlus> <kPoint> <line1> <line2> <lt> <mods> <nomodeline> <q-args> <q-mods> <range> <reg> <register> <script> <sfile> <sflnum> <slnum> <stack> <xCSI> <xDown> <xEnd> <xEnd>-xterm <xF1> <xF1>-xterm <xF2> <xF2>-xterm <xF3> <xF3>-xterm <xF4> <xF4>-xterm <xHome> <xHome>-xterm <xLeft> <xOSC> <xRight> <xUp> = == > >> >backtrace >bt >cont >down >finish >frame >interrupt >next >quit >step >up >where ? ?<CR> ?? @ @/ @: @= @@ @r A ACL ALT ANSI-C API ATTENTION Abbreviations Aleph Amiga Arabic Atari B BeBox BeOS Blob Blobs Boolean Bram Bram-Moolenaar BufAdd BufCreate BufDelete BufEnter BufFilePost BufFilePre BufHidden BufLeave BufModifiedSet BufNew BufNewFile BufRead BufReadCmd BufReadPost BufReadPre BufUnload BufWinEnter BufWinLeave BufWipeout BufWrite BufWriteCmd BufWritePost BufWritePre C C-editing C-indenting C89 C90 C95 C99 COMSPEC CR-used-for-NL ChanInfo ChanOpen Channel Channels Chinese Class Client:cancel_request() Client:exec_cmd() Client:is_stopped() Client:notify() Client:on_attach() Client:request() Client:request_sync() Client:stop() Client:supports_method() Cmd-event CmdUndefined Cmdline Cmdline-mode CmdlineChanged CmdlineEnter CmdlineLeave CmdlineLeavePre CmdwinEnter CmdwinLeave ColorScheme ColorSchemePre Command-line Command-line-mode CompleteChanged CompleteDone CompleteDonePre ConPTY Contents Context Cscope CursorHold CursorHold-example CursorHoldI CursorIM CursorMoved CursorMovedC CursorMovedI D DOS DOS-format DOS-format-write DiagnosticChanged Dict Dictionaries Dictionary Dictionary-function DiffUpdated Digraphs DirChanged DirChangedPre E EX EXINIT EditorConfig#AddNewHook() Elvis EncodingChanged Eterm Ex Ex-command Ex-mode ExitPre Exuberant_ctags F FALSE FAQ Farsi FileAppendCmd FileAppendPost FileAppendPre FileChangedRO FileChangedShell FileChangedShellPost FileEncoding FileExplorer FileReadCmd FileReadPost FileReadPre FileType FileWriteCmd FileWritePost FileWritePre FilterReadPost FilterReadPre FilterWritePost FilterWritePre Float FocusGained FocusLost Folding FuncUndefined Funcref G GNOME GTK GTK+ GTK3 GTK4 GUI GUI-X11 GUIEnter GUIFailed GetLatestVimScripts GetLatestVimScripts-copyright GetLatestVimScripts_dat Gnome H Haiku HelpToc-:HelpToc HelpToc-asciidoc-filetype HelpToc-configuration HelpToc-details HelpToc-html-filetype HelpToc-limitations HelpToc-man-filetype HelpToc-mappings HelpToc-markdown-filetype HelpToc-overview HelpToc-standardized-toc HelpToc-terminal-buftype HelpToc-tex-filetype HelpToc-types HelpToc-vim-filetype HelpToc-xhtml-filetype I ICCF IM-server IME Insert Insert-mode InsertChange InsertCharPre InsertEnter InsertLeave InsertLeavePre Integer Interface Iter Iter:all() Iter:any() Iter:each() Iter:enumerate() Iter:filter() Iter:find() Iter:flatten() Iter:fold() Iter:join() Iter:last() Iter:map() Iter:next() Iter:nth() Iter:peek() Iter:pop() Iter:reduce() Iter:rev() Iter:rfind() Iter:rpeek() Iter:rskip() Iter:skip() Iter:slice() Iter:take() Iter:totable() Iter:unique() J Japanese Job Jobs Justify() K K-lsp-default KDE KVim KeyInputPre Kibaale Korean Kuwasha L LSP LanguageTree LanguageTree:add_child() LanguageTree:children() LanguageTree:contains() LanguageTree:destroy() LanguageTree:for_each_child() LanguageTree:for_each_tree() LanguageTree:included_regions() LanguageTree:invalidate() LanguageTree:is_valid() LanguageTree:lang() LanguageTree:language_for_range() LanguageTree:named_node_for_range() LanguageTree:node_for_range() LanguageTree:parent() LanguageTree:parse() LanguageTree:register_cbs() LanguageTree:remove_child() LanguageTree:set_included_regions() LanguageTree:source() LanguageTree:tree_for_range() LanguageTree:trees() Linux-backspace List Lists LogiPat() LogiPat-flags LspAttach LspDetach LspNotify LspProgress LspProgressUpdate LspRequest LspTokenUpdate Lua M MDI META MS-DOS MS-Windows MSDOS MSVisualStudio MVS Mac Mac-format Mac-format-write Macintosh Mark MarkSet MatchError MenuPopup MiNT ModeChanged Moolenaar MorphOS Motif Myspell MzScheme N N% N: N<Del> NFA NL-used-for-Nul Neovim NetBSD-backspace NetBeans NetUserPass() NoDefaultCurrentDirectoryInExePath None Normal Normal-mode Number Nvi O OS/2 OS2 OS390 OS390-Motif OS390-PuTTY OS390-bugs OS390-has-ebcdic OS390-limitations OS390-open-source Object OffTheSpot OnTheSpot Operator-pending Operator-pending-mode OptionSet OverTheSpot P PATHEXT PEP8 PHP_BracesAtCodeLevel PHP_IndentFunctionCallParameters PHP_IndentFunctionDeclarationParameters PHP_autoformatcomment PHP_default_indenting PHP_noArrowMatching PHP_outdentSLComments PHP_outdentphpescape PHP_removeCRwhenUnix PHP_vintage_case_default_indent POSIX.1-2001 PackChanged PackChangedPre Partial Pattern Pattern:match() Perl Pos:to_cursor() Pos:to_extmark() Pos:to_lsp() Posix Progress Python Q Q-command-changed QNX Q_ab Q_ac Q_ai Q_bu Q_ce Q_ch Q_cm Q_co Q_ct Q_de Q_di Q_ed Q_et Q_ex Q_fl Q_fo Q_gu Q_in Q_km Q_lr Q_ma Q_op Q_pa Q_qf Q_ra Q_re Q_sc Q_si Q_ss Q_st Q_sy Q_ta Q_tm Q_to Q_ud Q_ur Q_vc Q_vi Q_vm Q_wi Q_wq Query:iter_captures() Query:iter_matches() QuickFixCmdPost QuickFixCmdPost-example QuickFixCmdPre Quickfix QuitPre R RISC-OS RISCOS RPC Range:has() Range:intersect() Range:is_empty() Range:to_cursor() Range:to_extmark() Range:to_lsp() RecordingEnter RecordingLeave RemoteReply Replace Replace-mode Ringbuf:clear() Ringbuf:peek() Ringbuf:pop() Ringbuf:push() Root Ruby Russian S SHELL SHIFT-+ SHIFT-MINUS SQLGetType SQLSetType SafeState SafeStateAgain SearchWrapped Select Select-mode Select-mode-mapping Session SessionLoad-variable SessionLoadPost SessionLoadPre SessionWritePost ShellCmdPost ShellFilterPost Shift-<Enter> SigUSR1 Signal SourceCmd SourcePost SourcePre Special SpellFileMissing StdinReadPost StdinReadPre String Sven-Guckes SwapExists Syntax SystemObj:is_closing() SystemObj:kill() SystemObj:wait() SystemObj:write() T TCL TERM TOhtml-encoding TOhtml-encoding-detect TOhtml-performance TOhtml-progress-color TOhtml-uncopyable-text TOhtml-wrap-text TRUE TSHighlighter:destroy() TSHighlighter:get_query() TSNode TSNode:byte_length() TSNode:child() TSNode:child_count() TSNode:child_with_descendant() TSNode:descendant_for_range() TSNode:end_() TSNode:equal() TSNode:extra() TSNode:field() TSNode:has_changes() TSNode:has_error() TSNode:id() TSNode:iter_children() TSNode:missing() TSNode:named() TSNode:named_child() TSNode:named_child_count() TSNode:named_children() TSNode:named_descendant_for_range() TSNode:next_named_sibling() TSNode:next_sibling() TSNode:parent() TSNode:prev_named_sibling() TSNode:prev_sibling() TSNode:range() TSNode:sexpr() TSNode:start() TSNode:symbol() TSNode:tree() TSNode:type() TSQL TSQuery TSQuery:disable_capture() TSQuery:disable_pattern() TSTree TSTree:copy() TSTree:root() TTpro-telnet TUI Tab TabClosed TabClosedPre TabEnter TabLeave TabNew TabNewEntered Tcl TermChanged TermClose TermCursorNC TermEnter TermLeave TermOpen TermRequest TermResponse TermResponseAll TermdebugStartPost TermdebugStartPre TermdebugStopPost TermdebugStopPre Terminal-Job Terminal-Normal Terminal-mode TerminalOpen TerminalWinOpen TextChanged TextChangedI TextChangedP TextChangedT TextPutPost TextPutPre TextYankPost Transact-SQL Tuple Tuples U UI UIEnter UILeave UTF-8 UTF8-xterm Uganda Unicode Unix Unix-format Unix-format-write User UserGettingBored V VIMINIT VMS VersionRange:has() Vi Vietnamese View Vim9 Vim9-abstract-class Vim9-class Vim9-class-member Vim9-class-overview Vim9-enum Vim9-script Vim9-simple-class Vim9-type Vim9-using-interface Vim9script VimEnter VimLeave VimLeavePre VimResized VimResume VimSuspend Vimball-copyright Virtual-Replace-mode Visual Visual-mode W WORD WSL WWW Win32 WinBar WinClosed WinEnter WinLeave WinNew WinNewPre WinResized WinResized-event WinScrolled WinScrolled-event X X11 X11-icon X11_mouse_shapes X1Drag X1Mouse X1Release X2Drag X2Mouse X2Release XIM XLFD Y Y-default Y2K ZQ ZR ZZ [ [# [' [( [++opt] [+cmd] [..] [/ [:alnum:] [:alpha:] [:backspace:] [:blank:] [:cntrl:] [:digit:] [:escape:] [:fname:] [:graph:] [:ident:] [:keyword:] [:lower:] [:print:] [:punct:] [:return:] [:space:] [:tab:] [:upper:] [:xdigit:] [<MiddleMouse> [<Space> [==] [A [B [D [D-default [I [L [M [P [Q [S [T [[ [] [` [a [b [c [count] [d [d-default [f [i [l [m [p [pattern] [q [quotex] [r [range] [s [star [t [z [{ \\0 ] ]# ]' ]) ]/ ]<MiddleMouse> ]<Space> ]A ]B ]D ]D-default ]I ]L ]M ]P ]Q ]S ]T ][ ]] ]` ]a ]b ]c ]d ]d-default ]f ]i ]l ]m ]p ]q ]r ]s ]star ]t ]z ]} ^ _ _G _VERSION __add() __call() __concat() __div() __eq() __gc __index() __le() __len() __lt() __mod() __mode __mul() __newindex() __pow() __sub() __tostring __unm() _exrc _gvimrc _vimrc ` `( `) `-expansion `. `0 `: `< `= `> `A `[ `] `^ `` `a `quote `{ `} a a' a( a) a4 a:0 a:000 a:1 a:firstline a:lastline a:var a< a> aB aW a[ a] a` ab abandon abbreviation abbreviations abel.vim abs() abstract-method ac acos() active-buffer ada#Create_Tags() ada#Jump_Tag() ada#Listtags() ada#Switch_Syntax_Option() ada#Word() ada-compiler ada-ctags ada-extra-plugins ada-reference ada.vim add() add-filetype-plugin add-global-plugin add-local-help add-option-flags add-package add-plugin add_directive() add_predicate() added-5.1 added-5.2 added-5.3 added-5.4 added-5.5 added-5.6 added-5.7 added-5.8 added-6.1 added-6.2 added-6.3 added-6.4 added-7.1 added-7.2 added-7.3 added-7.4 added-8.1 added-8.2 added-9.1 added-9.2 added-9.3 added-BeOS added-Mac added-VMS added-cmdline-args added-options added-regexp added-various added-win32-GUI aff-dic-format after-directory aleph algol68 algol68_no_preludes alt alt-input alternate-file altfont amiga-window and() android anonymous-function ansi-colorize ant.vim ap apache.vim api api-autocmd api-buffer api-buffer-updates api-buffer-updates-lua api-client api-command api-contract api-definitions api-events api-extended-marks api-extmark api-fast api-floatwin api-global api-global-events api-highlights api-indexing api-level api-lua-detach api-mapping api-metadata api-options api-rpc api-tabpage api-types api-ui api-ui-events api-ui-events.txt api-vimscript api-win_config api-window api.txt api_info() append() appendbufline() aquote arabic.txt arabicfonts arabickeymap arg-functions argc() argf-variable argidx() arglist arglist-position arglist-quit arglistid() argument-list argv() argv-variable arrow_modifiers as asin() asm.vim asm68k asmh8300.vim assert() assert-functions-details assert-return assert_beeps() assert_equal() assert_equalfile() assert_exception() assert_fails() assert_false() assert_inrange() assert_match() assert_nobeep() assert_notequal() assert_notmatch() assert_report() assert_true() assumptions-C-compiler assumptions-makefiles assumptions-prototypes assumptions-variables astro.vim asy.vim at atan() atan2() attr-list author auto-format auto-setting auto-shortname autocmd autocmd! autocmd-<> autocmd-buffer-local autocmd-buflocal autocmd-changes autocmd-define autocmd-disable autocmd-events autocmd-events-abc autocmd-execute autocmd-expand autocmd-functions autocmd-groups autocmd-intro autocmd-list autocmd-nested autocmd-once autocmd-osfiletypes autocmd-pattern autocmd-patterns autocmd-remove autocmd-searchpat autocmd-use autocmd.txt autocmd_add() autocmd_delete() autocmd_get() autocmds-kept autocommand autocommand-events autocommand-pattern autocommands autoformat autoload autoload-functions avoid-hit-enter aw a{ a} b b: b:EditorConfig_disable b:changedtick b:changelog_name b:clojure_syntax_keywords b:clojure_syntax_without_core_keywords b:comment_first_col b:current_syntax-variable b:editorconfig b:hare_indent_case b:hare_indent_match_switch b:lf_shell_syntax b:man_default_sects b:match_col b:match_debug b:match_function b:match_ignorecase b:match_ini b:match_iniBR b:match_match b:match_pat b:match_skip b:match_table b:match_tail b:match_wholeBR b:match_word b:match_words b:netrw_lastfile b:rust_cargo_avoid_whole_workspace b:rust_cargo_check_all_features b:rust_cargo_check_all_targets b:rust_cargo_check_benches b:rust_cargo_check_examples b:rust_cargo_check_tests b:rustfmt_autosave b:rustfmt_autosave_if_config_present b:term_title b:terminal_job_id b:terminal_job_pid b:tex_stylish b:var b:yaml_schema baan-folding baan-syntax baan.vim backers.txt backslash backspace backspace-delete backtick-expansion backup backup-changed backup-extension backup-table balloon-eval balloon_gettext() balloon_show() balloon_split() bar bars base-directories base64_decode() base64_encode() base_font_name_list basic.vim beep beos better-python-interface beval_bufnr-variable beval_col-variable beval_lnum-variable beval_text-variable beval_winid-variable beval_winnr-variable binary-number bindtextdomain() bisect bit.arshift() bit.band() bit.bnot() bit.bor() bit.bswap() bit.bxor() bit.lshift() bit.rol() bit.ror() bit.rshift() bit.tobit() bit.tohex() bitwise-function bitwise-shift blink blob blob-concatenation blob-functions blob-identity blob-index blob-literal blob-modification blob2list() blob2str() blockwise-examples blockwise-operators blockwise-put blockwise-register blockwise-visual blowfish blowfish2 bold bom-bytes book bookmark books boolean bracketed-paste-mode brammool break-finally browse() browsedir() browsefilter bufadd() bufexists() buffer-functions buffer-hidden buffer-list buffer-reuse buffer-variable buffer-write buffer_exists() buffer_name() buffer_number() buffers buffers-menu buflisted() bufload() bufloaded() bufname() bufnr() bufwinid() bufwinnr() bug-fixes-5 bug-fixes-6 bug-fixes-7 bug-fixes-8 bug-fixes-9 bug-fixes-9.1 bug-fixes-9.2 bug-fixes-9.3 bug-report bug-reports bugreport.vim bugs builtin-function-details builtin-function-list builtin-functions builtin-object-methods builtin-terms builtin-tools builtin.txt builtin_terms byte-count byte2line() byteidx() byteidxcomp() bzip2 c c.vim cW c_# c_## c_#< c_#n c_% c_%% c_%%%# c_%%< c_%%n c_<BS> c_<C-Left> c_<C-R> c_<C-R>_<C-A> c_<C-R>_<C-F> c_<C-R>_<C-L> c_<C-R>_<C-O> c_<C-R>_<C-P> c_<C-R>_<C-R> c_<C-R>_<C-W> c_<C-Right> c_<CR> c_<Del> c_<Down> c_<End> c_<Esc> c_<Home> c_<Insert> c_<Left> c_<LeftMouse> c_<MiddleMouse> c_<NL> c_<PageDown> c_<PageUp> c_<Right> c_<S-Down> c_<S-Left> c_<S-Right> c_<S-Tab> c_<S-Up> c_<Tab> c_<Up> c_ALT c_BS c_CR c_Del c_Down c_End c_Esc c_Home c_Insert c_Left c_META c_Right c_Up c_ansi_constants c_ansi_typedefs c_comment_strings c_curly_error c_digraph c_function_pointers c_functions c_gnu c_no_ansi c_no_bracket_error c_no_bsd c_no_c11 c_no_c23 c_no_c99 c_no_cformat c_no_curly_error c_no_if0 c_no_tab_space_error c_no_trail_space_error c_no_utf c_space_errors c_syntax_for_h c_wildchar call() cangjie.vim carriage-return case catch-all catch-errors catch-interrupt catch-order catch-text cc ceil() cfilter-plugin ch.vim ch_canread() ch_close() ch_close_in() ch_evalexpr() ch_evalraw() ch_getbufnr() ch_getjob() ch_info() ch_listen() ch_log() ch_logfile() ch_open() ch_read() ch_readblob() ch_readraw() ch_sendexpr() ch_sendraw() ch_setoptions() ch_status() chanclose() change-list-jumps change-name change-tabs change.txt changed-5.1 changed-5.2 changed-5.3 changed-5.4 changed-5.5 changed-5.6 changed-5.7 changed-5.8 changed-6.1 changed-6.2 changed-6.3 changed-6.4 changed-7.1 changed-7.2 changed-7.3 changed-7.4 changed-8.1 changed-8.2 changed-9.1 changed-9.2 changed-9.3 changelist changelog.vim changenr() changetick changing channel channel-address channel-buffered channel-bytes channel-callback channel-close channel-close-in channel-commands channel-demo channel-drop channel-functions channel-functions-details channel-id channel-intro channel-lines channel-listen-demo channel-mode channel-more channel-noblock channel-onetime-callback channel-open channel-open-options channel-pty channel-raw channel-rpc channel-stdio channel-timeout channel-use channel.txt chansend() char-variable char2nr() characterwise characterwise-register characterwise-visual charclass() charcol() charconvert_from-variable charconvert_to-variable charidx() charity charset charset-conversion charwise charwise-register charwise-visual chdir() chill.vim chmod cindent() cinkeys-format cino-# cino-( cino-) cino-+ cino-/ cino-: cino-= cino-> cino-C cino-E cino-J cino-L cino-M cino-N cino-P cino-U cino-W cino-^ cino-b cino-c cino-e cino-f cino-g cino-h cino-i cino-j cino-k cino-l cino-m cino-n cino-p cino-star cino-t cino-u cino-w cino-{ cino-} cinoptions-values class class-compile class-function class-method clear-undo clearmatches() cli-arguments client-server client-server-name clientserver clientserver-missing clipboard clipboard-autoselect clipboard-autoselectml clipboard-autoselectplus clipboard-exclude clipboard-html clipboard-osc52 clipboard-providers clipboard-providers-available clipboard-providers-clipboard clipboard-providers-clipmethod clipboard-providers-copy clipboard-providers-define clipboard-providers-no-clipboard clipboard-providers-paste clipboard-providers-plus clipboard-providers-textlock clipboard-providers-wsl clipboard-tool clipboard-unnamed clipboard-unnamedplus clipboard-wsl clipboard-x11 clojure-indent close_cb closure cmdarg-variable cmdbang-variable cmdcomplete_info() cmdline cmdline-arguments cmdline-autocompletion cmdline-changed cmdline-char cmdline-completion cmdline-editing cmdline-history cmdline-lines cmdline-ranges cmdline-special cmdline-too-long cmdline-window cmdline.txt cmdwin cmdwin-char cobol.vim codeset coding-style col() coldfusion.vim collapse collate-variable collectgarbage() color-schemes color-xterm coloring colorscheme-override colortest.vim command-attributes command-block command-line-functions command-line-window command-mode comment-install comment.txt commenting compatible-default compile-changes-5 compile-changes-6 compile-changes-7 compile-changes-8 compile-changes-9 compile-changes-9.2 compiler-biome compiler-compaqada compiler-cppcheck compiler-decada compiler-dotnet compiler-gcc compiler-gnat compiler-groff compiler-hare compiler-hpada compiler-javac compiler-make compiler-manx compiler-maven compiler-mypy compiler-pandoc compiler-perl compiler-pylint compiler-pyright compiler-pytest compiler-pyunit compiler-ruff compiler-select compiler-spotbugs compiler-tex compiler-tombi compiler-tsc compiler-ty compiler-typst compiler-vaxada compl-current compl-define compl-dictionary compl-filename compl-function compl-generic compl-keyword compl-omni compl-omni-filetypes compl-register-words compl-spelling compl-states compl-stop compl-tag compl-thesaurus compl-thesaurusfunc compl-vim compl-whole-line complete() complete-functions complete-item-kind complete-items complete-popup complete-popuphidden complete-script-local-functions complete-set-option complete_add() complete_check() complete_info() complete_info_mode completed_item-variable completion-functions complex-change complex-repeat compress conceal config config-example confirm() connection-refused console-menus constructor context context-dict context-stack context-types context.vim continuation control conversion-server convert-to-HTML convert-to-XHTML convert-to-XML convert_:function_to_:def convert_legacy_function_to_vim9 copy() copy-diffs copy-move copying copyright coroutine.create() coroutine.resume() coroutine.running() coroutine.status() coroutine.wrap() coroutine.yield() cos() cosh() count count() count-bytes count-items count-variable count1-variable cp-default cpo cpo-! cpo-# cpo-$ cpo-% cpo-& cpo-+ cpo-- cpo-. cpo-/ cpo-; cpo-< cpo-> cpo-A cpo-B cpo-C cpo-D cpo-E cpo-F cpo-H cpo-I cpo-J cpo-K cpo-L cpo-M cpo-O cpo-P cpo-R cpo-S cpo-W cpo-X cpo-Z cpo-\\ cpo-_ cpo-a cpo-b cpo-bar cpo-c cpo-d cpo-e cpo-f cpo-g cpo-i cpo-j cpo-k cpo-l cpo-m cpo-n cpo-o cpo-p cpo-q cpo-r cpo-s cpo-star cpo-t cpo-u cpo-v cpo-w cpo-x cpo-y cpo-z cpo-{ cpo-~ cpp.vim crash-recovery creating-menus credits credits.txt crontab cs-find cs.vim cs7-problem cscope cscope-commands cscope-find cscope-howtouse cscope-info cscope-intro cscope-limitations cscope-options cscope-suggestions cscope-usage cscope-win32 cscope_connection() cscopepathcomp cscopeprg cscopequickfix cscoperelative cscopetag cscopetagorder cscopeverbose csh.vim cspc csprg csqf csre cst csto csverb ctags ctags-gone cterm-colors ctermbg ctermfg ctrl ctx-functions ctxget() ctxpop() ctxpush() ctxset() ctxsize() ctype-variable curly-braces-function-names curly-braces-names curpos-visual current-directory current-file current_compiler cursor() cursor-blinking cursor-down cursor-functions cursor-left cursor-motions cursor-position cursor-right cursor-up cursor_down cursor_left cursor_right cursor_up cw cweb.vim cynlib.vim d d-special daB daW dab dap dart.vim das date-functions dav davs daw dd debug-adapter-protocol debug-gcc debug-highlight debug-leaks debug-minidump debug-mode debug-scripts debug-signs debug-vim debug-vs2005 debug-win32 debug-windbg debug.debug() debug.getfenv() debug.gethook() debug.getinfo() debug.getlocal() debug.getmetatable() debug.getregistry() debug.getupvalue() debug.setfenv() debug.sethook() debug.setlocal() debug.setmetatable() debug.setupvalue() debug.traceback() debug.txt debugbreak() debugger-compilation debugger-features debugger-support debugger.txt dec-mouse decada_members deduplicating deepcopy() default-autocmds default-constructor default-mappings default-mouse defaults defaults.vim defaults.vim-explained define-function definition-search definitions delete() delete-insert delete-menus deletebufline() deleting demoserver.py deprecated deprecated-0.10 deprecated-0.11 deprecated-0.12 deprecated-0.9 deprecated-features deprecated.txt design-assumptions design-compatible design-decisions design-documented design-flexible design-goals design-improved design-maintain design-multi-platform design-not design-policy design-speed-size desktop.vim dev dev-api dev-api-client dev-api-fast dev-api-name dev-api-patterns dev-arch dev-augroup-name dev-doc dev-error-codes dev-error-patterns dev-events dev-filter-test dev-fix-test dev-guidelines dev-internals-howto dev-lua dev-lua-builtin dev-lua-doc dev-name-common dev-name-events dev-namespace-name dev-naming dev-new-event dev-new-excmd dev-new-vimfn dev-patterns dev-provider dev-quickstart dev-run-test dev-style dev-style-comments dev-style-features dev-style-format dev-style-header dev-style-naming dev-style-scope dev-test dev-test-config dev-test-harness-isolation dev-theme dev-tools dev-tools-asan dev-tools-backtrace dev-tools-gdb dev-tools-logs dev-tools-perf dev-tools-tui dev-ui dev-ui-events dev-ui-multigrid dev-vimpatch dev-vimpatch-code-differences dev-vimpatch-documentation dev-vimpatch-filetype dev-vimpatch-list-management dev-vimpatch-not-applicable dev-vimpatch-pull-requests dev-vimpatch-quickstart dev-vimpatch-version.c dev-write-test dev.txt dev_arch.txt dev_style.txt dev_test.txt dev_theme.txt dev_tools.txt dev_vimpatch.txt develop-spell develop-spell-suggestions develop.txt development dgn dh diB diW diagnostic-api diagnostic-defaults diagnostic-events diagnostic-handlers diagnostic-handlers-example diagnostic-highlights diagnostic-loclist-example diagnostic-on-jump-example diagnostic-quickstart diagnostic-severity diagnostic-signs diagnostic-structure diagnostic-toggle-virtual-lines-example diagnostic.txt dialog dialogs-added dib dict dict-functions dict-identity dict-modification dictwatcheradd() dictwatcherdel() did_filetype() diff diff() diff-anchors diff-diffexpr diff-func-examples diff-mode diff-options diff-original-file diff-patchexpr diff-slow diff.txt diff.vim diff_filler() diff_hlID() diff_translations difftool difftool.open() digraph digraph-arg digraph-encoding digraph-table digraph-table-mbyte digraph.txt digraph_get() digraph_getlist() digraph_set() digraph_setlist() digraphs digraphs-changed digraphs-default digraphs-define digraphs-use dim dip dircolors.vim dis disable-menus disable-mouse discard dist#vim dist#vim9 dist#vim9#Launch() dist#vim9#Open() distribute-script distributed-plugins distribution diw dl do doc-file-list docbk.vim docbksgml.vim docbkxml.vim docbook documentation-6 dofile() donate dos dos-:cd dos-backslash dos-colors dos-file-formats dos-locations dos-powershell dos-pwsh dos-shell dos-standard-mappings dos-temp-files dosbatch.vim double-click download doxygen-syntax doxygen.vim dp drag-n-drop drag-n-drop-win32 drag-status-line drop_file dtd.vim dtd2vim dying-variable e easy echoraw() echospace-variable edit-a-file edit-binary edit-dialogs edit-files edit-intro edit-no-break edit-paragraph-join edit-window editing.txt editorconfig editorconfig-advanced editorconfig-commands editorconfig-contents editorconfig-custom-properties editorconfig-hook editorconfig-install editorconfig-installation editorconfig-license editorconfig-overview editorconfig-properties editorconfig-settings editorconfig.charset editorconfig.end_of_line editorconfig.indent_size editorconfig.indent_style editorconfig.insert_final_newline editorconfig.max_line_length editorconfig.root editorconfig.spelling_language editorconfig.tab_width editorconfig.trim_trailing_whitespace editorconfig.txt efm-%> efm-entries efm-ignore eiffel.vim elixir.vim emacs-keys emacs-tags emacs_tags emoji empty() encoding-names encoding-table encoding-values encryption end end-of-file enlightened-terminal enum enum-constructor enum-name enum-ordinal enum-values enumvalue environ() eol-and-eof erlang.vim err_buf err_cb err_mode err_modifiable err_msg err_name err_teapot() err_timeout errmsg-variable error() error-file-format error-messages errorformat errorformat-Jikes errorformat-LaTeX errorformat-Perl errorformat-ant errorformat-changed errorformat-jade errorformat-javac errorformat-multi-line errorformat-separate-filename errorformats errors errors-variable escape escape() escape-bar euphoria3.vim euphoria4.vim euro euro-digraph eval eval() eval-api eval-examples eval-sandbox eval.txt event-args event-data event-data-types event-loop event-variable eventhandler() events eview evim evim-keys evim.vim ex ex-cmd-index ex-edit-index ex-flags ex: example-init except-autocmd except-autocmd-Cmd except-autocmd-Post except-autocmd-Pre except-autocmd-ill except-compat except-examine except-from-finally except-hier-param except-several-errors except-single-line except-syntax-err except-syntax-error exception-handling exception-variable exclusive exclusive-linewise executable() execute() execute-menus exepath() exim exists() exists_compiled() exiting exiting-variable exp() expand() expand-env expand-environment-var expandcmd() expr expr-! expr-!= expr-!=# expr-!=? expr-!~ expr-!~# expr-!~? expr-$' expr-$quote expr-% expr-&& expr-' expr-+ expr-- expr-. expr-.. expr-/ expr-< expr-<# expr-<< expr-<= expr-<=# expr-<=? expr-<? expr-== expr-==# expr-==? expr-=~ expr-=~# expr-=~? expr-> expr-># expr->= expr->=# expr->=? expr->> expr->? expr-[:] expr-[] expr-barbar expr-entry expr-env expr-env-expand expr-function expr-highlight expr-is expr-is# expr-is? expr-isnot expr-isnot# expr-isnot? expr-lambda expr-nesting expr-number expr-option expr-option-function expr-quote expr-register expr-star expr-string expr-unary-+ expr-unary-- expr-variable expr1 expr10 expr11 expr2 expr3 expr4 expr5 expr6 expr7 expr8 expr9 expression expression-commands expression-syntax exrc extend() extendnew() extends extension-removal extensions-improvements extmark extmarks f f-args-example false false-variable falsy falsy-operator faq faq-build faq-design faq-general faq-runtime faq.txt farsi farsi.txt fasm.vim fast-functions fcs_choice-variable fcs_reason-variable feature-compile feature-list feature-request feedkeys() fetch file-browser-5.2 file-formats file-functions file-pattern file-read file-searching file-type file-types file-watcher file:close() file:flush() file:lines() file:read() file:seek() file:setvbuf() file:write() file_readable() filecopy() fileencoding-changed filename-backslash filename-modifiers filereadable() filetype filetype-detect filetype-ignore filetype-overrule filetype-plugin filetype-plugins filetype.txt filetypedetect-changed filetypes filewritable() filler-lines filter filter() find-manpage find-replace finddir() findfile() fixed-5.1 fixed-5.2 fixed-5.3 fixed-5.4 fixed-5.5 fixed-5.6 fixed-5.7 fixed-5.8 fixed-6.1 fixed-6.2 fixed-6.3 fixed-6.4 fixed-7.1 fixed-7.2 fixed-7.3 fixed-7.4 flatten() flattennew() flexwiki.vim float-e float-functions float-pi float2nr() floating-point-format floating-point-precision floating-windows floor() fmod() fname-variable fname_diff-variable fname_in-variable fname_new-variable fname_out-variable fnameescape() fnamemodify() fo-/ fo-1 fo-2 fo-B fo-M fo-] fo-a fo-b fo-c fo-j fo-l fo-m fo-n fo-o fo-p fo-q fo-r fo-t fo-table fo-v fo-w focusable fold-behavior fold-colors fold-commands fold-create-marker fold-delete-marker fold-diff fold-expr fold-expr-slow fold-foldcolumn fold-foldlevel fold-foldtext fold-indent fold-manual fold-marker fold-methods fold-options fold-syntax fold.txt foldclosed() foldclosedend() folddashes-variable foldend-variable folding folding-functions foldlevel() foldlevel-variable folds foldstart-variable foldtext() foldtextresult() font-sizes fontset for for-in forced-motion foreach() foreground() fork form.vim format-bullet-list format-comments format-formatexpr formatOtherKeys formatting forth.vim fortran.vim freebasic.vim freebasic_no_comment_fold freebasic_operators freebasic_space_errors freebasic_type_suffixes friendship frombook ft-abel-syntax ft-ada-commands ft-ada-constants ft-ada-functions ft-ada-indent ft-ada-omni ft-ada-options ft-ada-plugin ft-ada-syntax ft-ada-variables ft-algol68-syntax ft-ant-syntax ft-apache-syntax ft-arduino-plugin ft-asciidoc-plugin ft-asm-syntax ft-asm68k-syntax ft-asmh8300-syntax ft-aspperl-syntax ft-aspvbs-syntax ft-astro-syntax ft-asy-syntax ft-awk-plugin ft-bash-syntax ft-basic-syntax ft-beancount-plugin ft-c-omni ft-c-syntax ft-cangjie-syntax ft-ch-syntax ft-changelog-plugin ft-changelog-syntax ft-chill-syntax ft-clojure-indent ft-clojure-syntax ft-cobol-syntax ft-coldfusion-syntax ft-context ft-context-commands ft-context-intro ft-context-mappings ft-context-settings ft-cpp-syntax ft-cs-syntax ft-csh-syntax ft-css-omni ft-csv-syntax ft-cweb-syntax ft-cynlib-syntax ft-dart-syntax ft-dash-syntax ft-desktop-syntax ft-dircolors-syntax ft-docbk-syntax ft-docbksgml-syntax ft-docbkxml-syntax ft-dosbatch-syntax ft-dtd-syntax ft-eiffel-syntax ft-elixir-syntax ft-erlang-syntax ft-euphoria-syntax ft-flexwiki-syntax ft-form-syntax ft-forth-syntax ft-fortran-indent ft-fortran-plugin ft-fortran-syntax ft-freebasic-plugin ft-freebasic-syntax ft-fvwm-syntax ft-gdb-syntax ft-gdscript-plugin ft-gitcommit-plugin ft-gitrebase-plugin ft-gleam-plugin ft-go-plugin ft-gprof-plugin ft-groff-syntax ft-gsp-syntax ft-hare ft-hare-indent ft-hare-intro ft-hare-plugin ft-haredoc-plugin ft-haskell-syntax ft-help-omni ft-html-indent ft-html-omni ft-html-plugin ft-html-syntax ft-htmlos-syntax ft-ia64-syntax ft-idris2-indent ft-idris2-plugin ft-inform-syntax ft-java-plugin ft-java-syntax ft-javascript-omni ft-jq-syntax ft-json-plugin ft-json-syntax ft-kconfig-syntax ft-ksh-syntax ft-lace-syntax ft-lex-syntax ft-lf-syntax ft-lifelines-syntax ft-lisp-syntax ft-lite-syntax ft-log-syntax ft-lpc-syntax ft-lua-omni ft-lua-plugin ft-lua-syntax ft-luau-plugin ft-mail-plugin ft-mail.vim ft-make-syntax ft-man-plugin ft-maple-syntax ft-markdown-plugin ft-markdown-syntax ft-masm-syntax ft-mathematica-syntax ft-matlab-indent ft-mbsync-syntax ft-mediawiki-syntax ft-metafont ft-metafont-intro ft-metafont-mappings ft-metafont-settings ft-metapost ft-metapost-commands ft-metapost-intro ft-metapost-mappings ft-metapost-settings ft-mma-syntax ft-modula2-syntax ft-moo-syntax ft-msql-syntax ft-n1ql-syntax ft-nasm-syntax ft-ncf-syntax ft-neomuttlog-syntax ft-neomuttrc-syntax ft-nroff-syntax ft-ocaml-syntax ft-org-plugin ft-pandoc-syntax ft-papp-syntax ft-pascal-syntax ft-pdf-plugin ft-perl-syntax ft-php-indent ft-php-omni ft-php-syntax ft-php3-syntax ft-phtml-syntax ft-plaintex-syntax ft-plsql-plugin ft-posix-syntax ft-postscr-syntax ft-ppwiz-syntax ft-printcap-syntax ft-progress-syntax ft-ptcap-syntax ft-python-indent ft-python-plugin ft-python-syntax ft-qf-plugin ft-quake-syntax ft-query-plugin ft-r-indent ft-r-syntax ft-rasi-syntax ft-readline-syntax ft-rego-syntax ft-rexx-syntax ft-rmd-plugin ft-rmd-syntax ft-rnoweb-plugin ft-rrst-plugin ft-rrst-syntax ft-rst-plugin ft-rst-syntax ft-ruby-omni ft-ruby-syntax ft-rust ft-scheme-syntax ft-sdl-syntax ft-sed-syntax ft-sgml-syntax ft-sh-indent ft-sh-syntax ft-shada ft-spec-plugin ft-spup-syntax ft-sql ft-sql-omni ft-sql-syntax ft-sqlanywhere-syntax ft-sqlinformix-syntax ft-squirrel-syntax ft-syntax-omni ft-tcsh-syntax ft-termcap-syntax ft-tex-plugin ft-tex-syntax ft-tf-syntax ft-typescript-syntax ft-typescriptreact-syntax ft-typst-plugin ft-typst-syntax ft-vb-syntax ft-verilog-indent ft-vhdl-indent ft-vim-indent ft-vim-omni ft-vim-plugin ft-vim-syntax ft-xf86conf-syntax ft-xhtml-omni ft-xml-omni ft-xml-syntax ft-xpm-syntax ft-yaml-indent ft-yaml-plugin ft-yaml-syntax ft-zig-plugin ft-zimbu-plugin ft-zsh-syntax ft_ada.txt ft_context.txt ft_hare.txt ft_mp.txt ft_ps1.txt ft_raku.txt ft_recommended_style ft_rust.txt ft_sql.txt ftdetect ftp ftplugin ftplugin-docs ftplugin-name ftplugin-overrule ftplugin-special ftplugins fullcommand() funcref() function() function-argument function-key function-list function-range-example function-search-undo function_key functions fuzzy-file-picker fuzzy-matching fvwm.vim fvwm2rc fvwmrc g g# g$ g& g' g'a g+ g, g- g0 g8 g: g:EditorConfig_core_mode g:EditorConfig_enable_for_new_buf g:EditorConfig_exclude_patterns g:EditorConfig_exec_path g:EditorConfig_max_line_indicator g:EditorConfig_preserve_formatoptions g:EditorConfig_softtabstop_space g:EditorConfig_softtabstop_tab g:EditorConfig_verbose g:NetrwTopLvlMenu g:Netrw_UserMaps g:Netrw_corehandler g:Netrw_funcref g:Nvim_color_cmdline g:Openprg g:actual_curbuf g:actual_curtabpage g:actual_curwin g:ada#Comment g:ada#Ctags_Kinds g:ada#DotWordRegex g:ada#Keywords g:ada#WordRegex g:ada_abbrev g:ada_all_tab_usage g:ada_begin_preproc g:ada_default_compiler g:ada_extended_completion g:ada_extended_tagging g:ada_folding g:ada_gnat_extensions g:ada_line_errors g:ada_no_tab_space_error g:ada_no_trail_space_error g:ada_omni_with_keywords g:ada_rainbow_color g:ada_space_errors g:ada_standard_types g:ada_with_gnat_project_files g:ada_withuse_ordinary g:cargo_makeprg_params g:cargo_shell_command_runner g:clipboard g:clojure_align_multiline_strings g:clojure_align_subforms g:clojure_discard_macro g:clojure_fold g:clojure_fuzzy_indent g:clojure_fuzzy_indent_blacklist g:clojure_fuzzy_indent_patterns g:clojure_maxlines g:clojure_special_indent_words g:clojure_syntax_keywords g:colors_name g:comment_first_col g:comment_mappings g:decada g:decada.Error_Format g:decada.Make() g:decada.Make_Command g:decada.Unit_Name() g:did_load_filetypes g:do_filetype_lua g:do_no_lazyload_menus g:editorconfig g:filetype_csh g:filetype_haredoc g:filetype_md g:filetype_r g:ft_man_folding_enable g:ft_man_implementation g:ftplugin_rust_source_path g:gnat g:gnat.Error_Format g:gnat.Find() g:gnat.Find_Program g:gnat.Make() g:gnat.Make_Command g:gnat.Pretty() g:gnat.Pretty_Program g:gnat.Project_File g:gnat.Set_Project_File() g:gnat.Tags() g:gnat.Tags_Command g:gzip_exec g:hare_indent_case g:hare_indent_match_switch g:hare_makeprg_params g:hare_recommended_style g:hare_space_error g:haredoc_search_depth g:health g:help_example_languages g:html_charset_override g:html_diff_one_file g:html_dynamic_folds g:html_encoding_override g:html_end_line g:html_expand_tabs g:html_font g:html_hover_unfold g:html_id_expr g:html_ignore_conceal g:html_ignore_folding g:html_line_ids g:html_no_doc g:html_no_foldcolumn g:html_no_invalid g:html_no_links g:html_no_modeline g:html_no_pre g:html_no_progress g:html_number_lines g:html_pre_wrap g:html_prevent_copy g:html_start_line g:html_use_css g:html_use_encoding g:html_use_input_for_pc g:html_use_xhtml g:html_whole_filler g:lf_shell_syntax g:loaded_node_provider g:loaded_perl_provider g:loaded_python3_provider g:loaded_ruby_provider g:lua_folding g:lua_subversion g:lua_version g:luau_folding g:man_hardwrap g:markdown_fenced_languages g:markdown_minlines g:markdown_syntax_conceal g:netrw_altfile g:netrw_alto g:netrw_altv g:netrw_banner g:netrw_bannerbackslash g:netrw_browse_split g:netrw_browsex_support_remote g:netrw_browsex_viewer g:netrw_bufsettings g:netrw_chgperm g:netrw_chgwin g:netrw_clipboard g:netrw_compress g:netrw_ctags g:netrw_cursor g:netrw_cygwin g:netrw_dav_cmd g:netrw_decompress g:netrw_dirhistmax g:netrw_dynamic_maxfilenamelen g:netrw_errorlvl g:netrw_fastbrowse g:netrw_fetch_cmd g:netrw_ffkeep g:netrw_file_cmd g:netrw_fname_escape g:netrw_ftp g:netrw_ftp_browse_reject g:netrw_ftp_cmd g:netrw_ftp_list_cmd g:netrw_ftp_options g:netrw_ftp_sizelist_cmd g:netrw_ftp_timelist_cmd g:netrw_ftpextracmd g:netrw_ftpmode g:netrw_glob_escape g:netrw_gx g:netrw_hide g:netrw_home g:netrw_http_cmd g:netrw_http_put_cmd g:netrw_http_xcmd g:netrw_ignorenetrc g:netrw_keepdir g:netrw_keepj g:netrw_list_cmd g:netrw_list_cmd_options g:netrw_list_hide g:netrw_liststyle g:netrw_localcopycmd g:netrw_localcopycmdopt g:netrw_localcopydircmd g:netrw_localcopydircmdopt g:netrw_localmkdir g:netrw_localmkdiropt g:netrw_localmovecmd g:netrw_localmovecmdopt g:netrw_localrmdir g:netrw_localrmdiropt g:netrw_maxfilenamelen g:netrw_menu g:netrw_mkdir_cmd g:netrw_mousemaps g:netrw_nobeval g:netrw_nogx g:netrw_preview g:netrw_rcp_cmd g:netrw_remote_mkdir g:netrw_rename_cmd g:netrw_retmap g:netrw_rm_cmd g:netrw_rmdir_cmd g:netrw_rmf_cmd g:netrw_rsync_cmd g:netrw_rsync_sep g:netrw_scp_cmd g:netrw_scpport g:netrw_sepchr g:netrw_servername g:netrw_sftp_cmd g:netrw_silent g:netrw_sizestyle g:netrw_sort_by g:netrw_sort_direction g:netrw_sort_options g:netrw_sort_sequence g:netrw_special_syntax g:netrw_ssh_browse_reject g:netrw_ssh_cmd g:netrw_sshport g:netrw_suppress_gx_mesg g:netrw_timefmt g:netrw_tmpfile_escape g:netrw_uid g:netrw_use_errorwindow g:netrw_use_noswf g:netrw_use_nt_rcp g:netrw_usetab g:netrw_win95ftp g:netrw_winsize g:netrw_wiw g:netrw_xstrlen g:no_mail_maps g:no_man_maps g:no_plugin_maps g:node_host_prog g:osc52_disable_paste g:osc52_force_avail g:perl_host_prog g:plugin_exec g:python3_host_prog g:ruby_host_prog g:rust_bang_comment_leader g:rust_cargo_avoid_whole_workspace g:rust_cargo_check_all_features g:rust_cargo_check_all_targets g:rust_cargo_check_benches g:rust_cargo_check_examples g:rust_cargo_check_tests g:rust_clip_command g:rust_conceal g:rust_conceal_mod_path g:rust_conceal_pub g:rust_fold g:rust_keep_autopairs_default g:rust_playpen_url g:rust_recommended_style g:rust_shortener_url g:rust_use_custom_ctags_defs g:rustc_makeprg_no_percent g:rustc_path g:rustfmt_autosave g:rustfmt_autosave_if_config_present g:rustfmt_command g:rustfmt_detect_version g:rustfmt_emit_files g:rustfmt_fail_silently g:rustfmt_find_toml g:rustfmt_options g:shada#add_own_header g:shada#keep_old_header g:statusline_winid g:syntax_on g:tar_browseoptions g:tar_cmd g:tar_copycmd g:tar_extractcmd g:tar_nomax g:tar_readoptions g:tar_secure g:tar_writeoptions g:termdebug_config g:termdebugger g:termfeatures g:terminal_ansi_colors g:tex_comment_nospell g:tex_conceal g:tex_fast g:tex_flavor g:tex_fold_enabled g:tex_isk g:tex_matchcheck g:tex_no_error g:tex_nospell g:tex_stylish g:tex_subscripts g:tex_superscripts g:tex_verbspell g:typescript_host_keyword g:typst_cmd g:typst_conceal g:typst_embedded_languages g:typst_folding g:typst_foldnested g:typst_recommended_style g:var g:vim_indent g:vim_indent_cont g:vim_json_conceal g:vim_json_warnings g:vimball_home g:vimball_mkdir g:vimsyn_comment_strings g:vimsyn_embed g:vimsyn_folding g:vimsyn_maxlines g:vimsyn_minlines g:vimsyn_noerror g:yaml_schema g:zig_recommended_style g:zig_std_dir g:zipPlugin_ext g:zip_exec g:zip_extractcmd g:zip_nomax g:zip_pwsh g:zip_shq g:zip_unzipcmd g:zip_zipcmd g; g< g<Down> g<End> g<Home> g<LeftMouse> g<RightMouse> g<Tab> g<Up> g<kEnd> g== g? g?? g?g? g@ gC gD gE gF gH gI gJ gM gN gO gP gQ gR gT gU gUU gUgU gV g] g^ g_ g` g`a ga garbagecollect() gc gc-default gcc gcc-default gd gdb gdb-version gdb.vim ge gender-neutral generic-function-call generic-function-declaration generic-function-example generic-functions get() get()-blob get()-dict get()-func get()-list get()-tuple get-ms-debuggers get_node_text() get_parser() get_query() get_query_files() get_string_parser() getbgcolor() getbufinfo() getbufline() getbufoneline() getbufvar() getcellpixels() getcellwidths() getchangelist() getchar() getcharmod() getcharpos() getcharsearch() getcharstr() getcmdcomplpat() getcmdcompltype() getcmdline() getcmdpos() getcmdprompt() getcmdscreenpos() getcmdtype() getcmdwintype() getcompletion() getcompletiontype() getcurpos() getcursorcharpos() getcwd() getenv() getfenv() getfontname() getfperm() getfsize() getftime() getftype() getimstatus() getjumplist() getlatestvimscripts-install getline() getloclist() getmarklist() getmatches() getmetatable() getmousepos() getmouseshape() getpid() getpos() getqflist() getqflist-examples getreg() getreginfo() getregion() getregion-notes getregionpos() getregtype() getscript getscript-autoinstall getscript-data getscript-history getscript-plugins getscript-start getscriptinfo() getstacktrace() gettabinfo() gettabvar() gettabwinvar() gettagstack() gettext() getwininfo() getwinpos() getwinposx() getwinposy() getwinvar() gex gf gg gh gi ginit.vim git-vimdumps gj gk glob() glob2regpat() global-ime global-local global-variable global_markfilelist globpath() glvs glvs-alg glvs-algorithm glvs-autoinstall glvs-contents glvs-copyright glvs-data glvs-dist-install glvs-hist glvs-install glvs-options glvs-plugins glvs-usage gm gn gnat#Insert_Tags_Header() gnat#New() gnat-xref gnat_members gnome-session go gp gpm-mouse gq gqap gqgq gqq gr gr-default gra graphic-option-gone greek grep gri grn groff.vim gross-national-happiness group-name grr grt grx gs gsp.vim gstar gt gtk-css gtk-tooltip-colors gtk3-slow gtk4-menu-navigation gtk4-print gtk4-slow gu gugu gui gui-IME gui-clipboard gui-colors gui-config gui-extras gui-font gui-fontwide gui-footer gui-fork gui-fullscreen gui-functions gui-gnome gui-gnome-session gui-gtk gui-gtk-socketid gui-horiz-scroll gui-init gui-kde gui-mouse gui-mouse-focus gui-mouse-mapping gui-mouse-modeless gui-mouse-move gui-mouse-select gui-mouse-status gui-mouse-various gui-pty gui-pty-erase gui-resources gui-scrollbars gui-selections gui-shell gui-shell-win32 gui-start gui-toolbar gui-vert-scroll gui-w32 gui-w32-cmdargs gui-w32-dialogs gui-w32-fullscreen gui-w32-printing gui-w32-start gui-w32-title-bar gui-w32-various gui-w32-windowid gui-w32s gui-wayland gui-win32-maximized gui-x11 gui-x11-athena gui-x11-compiling gui-x11-gtk gui-x11-kde gui-x11-misc gui-x11-motif gui-x11-neXtaw gui-x11-printing gui-x11-start gui-x11-various gui.txt gui_running gui_w32.txt gui_x11.txt guibg guifg guifontwide_gtk guifontwide_win_mbyte guioptions_a guisp gutter guu gv gview gvim gvimdiff gvimrc gw gwgw gww gx gzip gzip-autocmd gzip-example gzip-helpfile g~ g~g~ g~~ h haiku-bugs haiku-colors haiku-compiling haiku-dragndrop haiku-fonts haiku-general haiku-gui haiku-launch haiku-meta haiku-mouse haiku-support-credits haiku-toolbar-images haiku-user-settings-dir haiku-vimdir hangul hangulin.txt hardcopy hare hare-folding hare-intro hare-plugin hare-settings hare-symbol-operators hare.vim has() has-patch has-python has-pythonx has_key() haskell.vim haslocaldir() hasmapto() health health#report_error health#report_info health#report_ok health#report_start health#report_warn health-commands health-dev health-dev-lua health-dev-vim health-functions-lua health-functions-vimscript health-lua health-usage health-vimscript health.report_error() health.report_info() health.report_ok() health.report_start() health.report_warn() health.txt health.user_checker hebrew hebrew.txt help help-TOC help-buffer-options help-codeblock help-context help-curwin help-notation help-summary help-toc-install help-translated help-writing help-xterm-window help.txt helpcurwin-command helpcurwin-function helpcurwin-mapping helpcurwin.txt helphelp helphelp.txt helptoc.txt hex-editing hex-number hidden-buffer hidden-changed hidden-menus hidden-options hidden-quit highlight-args highlight-blend highlight-changed highlight-clear highlight-cterm highlight-ctermbg highlight-ctermfg highlight-ctermfont highlight-ctermul highlight-default highlight-font highlight-groups highlight-gui highlight-guibg highlight-guifg highlight-guisp highlight-start highlight-stop highlight-term highlightID() highlight_exists() highlighter.new() highlighting-functions hist-names histadd() histdel() histget() histnr() history history-functions hit-enter hit-enter-prompt hit-return hitest.vim hjkl hl-ColorColumn hl-ComplHint hl-ComplHintMore hl-ComplMatchIns hl-Conceal hl-CurSearch hl-Cursor hl-CursorColumn hl-CursorIM hl-CursorLine hl-CursorLineFold hl-CursorLineNr hl-CursorLineSign hl-DiagnosticDeprecated hl-DiagnosticError hl-DiagnosticFloatingError hl-DiagnosticFloatingHint hl-DiagnosticFloatingInfo hl-DiagnosticFloatingOk hl-DiagnosticFloatingWarn hl-DiagnosticHint hl-DiagnosticInfo hl-DiagnosticOk hl-DiagnosticSignError hl-DiagnosticSignHint hl-DiagnosticSignInfo hl-DiagnosticSignOk hl-DiagnosticSignWarn hl-DiagnosticUnderlineError hl-DiagnosticUnderlineHint hl-DiagnosticUnderlineInfo hl-DiagnosticUnderlineOk hl-DiagnosticUnderlineWarn hl-DiagnosticUnnecessary hl-DiagnosticVirtualLinesError hl-DiagnosticVirtualLinesHint hl-DiagnosticVirtualLinesInfo hl-DiagnosticVirtualLinesOk hl-DiagnosticVirtualLinesWarn hl-DiagnosticVirtualTextError hl-DiagnosticVirtualTextHint hl-DiagnosticVirtualTextInfo hl-DiagnosticVirtualTextOk hl-DiagnosticVirtualTextWarn hl-DiagnosticWarn hl-DiffAdd hl-DiffChange hl-DiffDelete hl-DiffText hl-DiffTextAdd hl-Directory hl-EndOfBuffer hl-ErrorMsg hl-FLoatShadowThrough hl-FloatBorder hl-FloatFooter hl-FloatShadow hl-FloatShadowThrough hl-FloatTitle hl-FoldColumn hl-Folded hl-Ignore hl-IncSearch hl-LineNr hl-LineNrAbove hl-LineNrBelow hl-LspCodeLens hl-LspCodeLensSeparator hl-LspInlayHint hl-LspReferenceRead hl-LspReferenceTarget hl-LspReferenceText hl-LspReferenceWrite hl-LspSignatureActiveParameter hl-MatchParen hl-Menu hl-MessageWindow hl-ModeMsg hl-MoreMsg hl-MsgArea hl-MsgSeparator hl-NonText hl-Normal hl-NormalFloat hl-NormalNC hl-NvimAnd hl-NvimArrow hl-NvimAssignment hl-NvimAssignmentWithAddition hl-NvimAssignmentWithConcatenation hl-NvimAssignmentWithSubtraction hl-NvimAugmentedAssignment hl-NvimBinaryMinus hl-NvimBinaryOperator hl-NvimBinaryPlus hl-NvimCallingParenthesis hl-NvimColon hl-NvimComma hl-NvimComparison hl-NvimComparisonModifier hl-NvimConcat hl-NvimConcatOrSubscript hl-NvimContainer hl-NvimCurly hl-NvimDict hl-NvimDivision hl-NvimDoubleQuote hl-NvimDoubleQuotedBody hl-NvimDoubleQuotedEscape hl-NvimDoubleQuotedUnknownEscape hl-NvimEnvironmentName hl-NvimEnvironmentSigil hl-NvimFloat hl-NvimIdentifier hl-NvimIdentifierKey hl-NvimIdentifierName hl-NvimIdentifierScope hl-NvimIdentifierScopeDelimiter hl-NvimInternalError hl-NvimInvalid hl-NvimLambda hl-NvimList hl-NvimMod hl-NvimMultiplication hl-NvimNestingParenthesis hl-NvimNot hl-NvimNumber hl-NvimNumberPrefix hl-NvimOperator hl-NvimOptionName hl-NvimOptionScope hl-NvimOptionScopeDelimiter hl-NvimOptionSigil hl-NvimOr hl-NvimParenthesis hl-NvimPlainAssignment hl-NvimRegister hl-NvimSingleQuote hl-NvimSingleQuotedBody hl-NvimSingleQuotedQuote hl-NvimString hl-NvimStringBody hl-NvimStringQuote hl-NvimStringSpecial hl-NvimSubscript hl-NvimSubscriptBracket hl-NvimSubscriptColon hl-NvimTernary hl-NvimTernaryColon hl-NvimUnaryMinus hl-NvimUnaryOperator hl-NvimUnaryPlus hl-OkMsg hl-Pmenu hl-PmenuBorder hl-PmenuExtra hl-PmenuExtraSel hl-PmenuKind hl-PmenuKindSel hl-PmenuMatch hl-PmenuMatchSel hl-PmenuSbar hl-PmenuSel hl-PmenuShadow hl-PmenuShadowThrough hl-PmenuThumb hl-Popup hl-PopupBorder hl-PopupNotification hl-PopupSelected hl-PopupTitle hl-PreInsert hl-Question hl-QuickFixLine hl-Scrollbar hl-Search hl-SignColumn hl-SnippetTabstop hl-SnippetTabstopActive hl-SpecialKey hl-SpellBad hl-SpellCap hl-SpellLocal hl-SpellRare hl-StatusLine hl-StatusLineNC hl-StatusLineTerm hl-StatusLineTermNC hl-StderrMsg hl-StdoutMsg hl-Substitute hl-TOhtmlProgress hl-TabLine hl-TabLineFill hl-TabLineSel hl-TabPanel hl-TabPanelFill hl-TabPanelSel hl-TermCursor hl-TermCursorNC hl-Terminal hl-Title hl-TitleBar hl-TitleBarNC hl-ToolbarButton hl-ToolbarLine hl-Tooltip hl-User1 hl-User1..9 hl-User9 hl-VertSplit hl-VertSplitNC hl-Visual hl-VisualNOS hl-WarningMsg hl-Whitespace hl-WildMenu hl-WinBar hl-WinBarNC hl-WinSeparator hl-conceal hl-debugBreakpoint hl-debugPC hl-lCursor hlID() hlexists() hlget() hlsearch-variable hlset() hlyank-install holy-grail home home-replace hostname() how-do-i how-to howdoi howto howto.txt hpterm hpterm-color html-flavor html-folding html-indent html-indenting html.vim htmlos.vim http i i' i( i) i< i> iB iBus iW i[ i] i_<BS> i_<C-End> i_<C-Home> i_<C-Left> i_<C-PageDown> i_<C-PageUp> i_<C-Right> i_<CR> i_<Del> i_<Down> i_<End> i_<Esc> i_<F1> i_<Help> i_<Home> i_<Insert> i_<Left> i_<LeftMouse> i_<NL> i_<PageDown> i_<PageUp> i_<Right> i_<S-Down> i_<S-Left> i_<S-Right> i_<S-ScrollWheelDown> i_<S-ScrollWheelLeft> i_<S-ScrollWheelRight> i_<S-ScrollWheelUp> i_<S-Up> i_<ScrollWheelDown> i_<ScrollWheelLeft> i_<ScrollWheelRight> i_<ScrollWheelUp> i_<Tab> i_<Up> i_ALT i_BS i_DEL i_META i_Tab i_backspacing i_digraph i_esc i` ia64.vim ib ic iccf iccf-donations icon-changed iconise iconize iconv() iconv-dynamic id() ident-search idl-syntax idl.vim if_cscop.txt if_lua if_lua.txt if_mzsch.txt if_mzscheme if_ole.txt if_perl if_perl.txt if_pyth if_pyth.txt if_ruby if_ruby.txt if_sniff.txt if_tcl if_tcl.txt ignore-errors ignore-timestamp implements import-autoload import-legacy import-map improved-autocmds-5.4 improved-quickfix improved-sessions improved-viminfo improvements-5 improvements-6 improvements-7 improvements-8 improvements-9 in_bot in_buf in_io-buffer in_mode in_name in_top inactive-buffer include-search inclusion inclusive inclusive-motion-selection-exclusive incomp-small-6 incompatible-5 incompatible-6 incompatible-7 incompatible-8 incompatible-9 incompatible-9.2 indent() indent-expression indent.txt indentkeys-format index index() index.txt indexof() info-message inform.vim informix init.lua init.vim initialization inline-function inotify-limitations input() input()-highlight inputdialog() inputlist() inputrestore() inputsave() inputsecret() ins-autocompletion ins-autocompletion-example ins-completion ins-completion-menu ins-expandtab ins-reverse ins-smarttab ins-softtabstop ins-special-keys ins-special-special ins-textwidth insert insert() insert-index insert.txt insert_expand inserting inserting-ex inserting-file insertmode-variable inspect_language() install install-home install-registry instanceof() intel-itanium intellimouse-wheel-problems interactive-functions interface interfaces-5.2 internal-error internal-variables internal-wordlist internet interpolated-string interrupt() intro intro.txt inverse invert() io.close() io.flush() io.input() io.lines() io.open() io.output() io.popen() io.read() io.tmpfile() io.type() io.write() ip ipairs() iquote is isabsolutepath() isdirectory() isinf() islocked() isnan() it italic items() iterable iterator iw i{ i} j jargon java-cinoptions java-indenting java-package-info-url java.vim javascript-cinoptions javascript-indenting job job-callback job-channel-overview job-close_cb job-control job-control-usage job-drop job-err_cb job-err_io job-exit_cb job-functions job-functions-details job-id job-in_io job-noblock job-options job-out_cb job-out_io job-start job-start-if-needed job-start-nochannel job-stoponexit job-term job-timeout job_control.txt job_getchannel() job_info() job_setoptions() job_start() job_status() job_stop() jobclose() jobpid() jobresize() jobsend() jobstart() jobstart-env jobstart-options jobstop() jobwait() join() jq.vim jq_quote_highlight js_decode() js_encode() jsbterm-mouse json.vim json_decode() json_encode() jtags jump-motions jumplist jumplist-stack jumpto-diffs justify k kcc kde key-codes key-codes-changed key-mapping key-notation key-variable keybind keycodes keymap-accents keymap-file-format keymap-hebrew keypad-0 keypad-9 keypad-comma keypad-cursor-down keypad-cursor-left keypad-cursor-right keypad-cursor-up keypad-delete keypad-divide keypad-end keypad-enter keypad-equal keypad-home keypad-minus keypad-multiply keypad-origin keypad-page-down keypad-page-up keypad-plus keypad-point keys() keytrans() kickstart kitty-keyboard-protocol kitty-terminal known-bugs kwargs l l10n-arabic.txt l10n-hebrew.txt l10n-russian.txt l10n-vietnamese.txt l: l:var lCursor lace.vim lambda lang-variable language-mapping language-server-protocol languagetree.new() last-pattern last-position-jump last_buffer_nr() latex-syntax lazyvim lc_time-variable lcs-conceal lcs-eol lcs-extends lcs-lead lcs-leadmultispace lcs-leadtab lcs-multispace lcs-nbsp lcs-precedes lcs-space lcs-tab lcs-trail left-right-motions legacy-import len() less letter lex.vim lf.vim lhaskell.vim libcall() libcallnr() license lid lifelines.vim limits line() line-continuation line-continuation-comment line2byte() linefeed linewise linewise-register linewise-visual lisp.vim lispindent() list list-concatenation list-functions list-identity list-index list-iterator list-modification list-repeat list2blob() list2str() list2tuple() list_directives() list_predicates() listener-text listener_add() listener_flush() listener_remove() lite.vim literal-Dict literal-string live-grep lnum-variable load() load-plugins load-vim-script loadfile() loadstring() local-additions local-function local-noglobal local-options local-variable local-variables local_markfilelist locale locale-name localtime() location-list location-list-file-window location-list-window log log() log10() log_levels logiPat logiPat-arg logiPat-caveat logiPat-cmd logiPat-contents logiPat-copyright logiPat-examples logiPat-history logiPat-input logiPat-man logiPat-manual logiPat-operators logiPat-pattern long-lines love lowercase lpc.vim lsp lsp-api lsp-attach lsp-autocompletion lsp-buf lsp-client lsp-codelens lsp-commands lsp-completion lsp-config lsp-config-merge lsp-copilot lsp-core lsp-defaults lsp-defaults-disable lsp-diagnostic lsp-document_color lsp-events lsp-extension-example lsp-extension.txt lsp-faq lsp-format lsp-handler lsp-handler-configuration lsp-handler-resolution lsp-handlers lsp-highlight lsp-highlight-codelens lsp-highlight-signature lsp-inlay_hint lsp-inline_completion lsp-linked_editing_range lsp-lint lsp-log lsp-method lsp-new-config lsp-notification lsp-on_type_formatting lsp-protocol lsp-quickstart lsp-request lsp-response lsp-root_dir() lsp-root_markers lsp-rpc lsp-semantic-highlight lsp-semantic_tokens lsp-server lsp-sync lsp-util lsp-vs-treesitter lsp.txt lua lua-# lua-API lua-and lua-apiDebug lua-apiError lua-apiFunctions lua-apiStack lua-apiStackSize lua-args lua-arithmetic lua-assign lua-aux lua-auxFunctions lua-bit lua-bit-api lua-bit-caveats lua-bit-hex-literals lua-bit-io-ranges lua-bit-modular-arith lua-bit-module lua-bit-restrictions lua-bit-semantics lua-bit-shortcuts lua-bit.txt lua-bitop lua-blob lua-block lua-break lua-buffer lua-builtin lua-capture lua-cclosure lua-cfunction lua-cfunctionexample lua-chunk lua-closure lua-coercion lua-colonsyntax lua-commands lua-comment lua-compat lua-concat lua-concepts lua-control lua-coroutine lua-debugexample lua-dict lua-diff lua-do lua-dynamic lua-else lua-elseif lua-end lua-environments lua-error-handling lua-errors lua-eval lua-expressions lua-false lua-filetype lua-for lua-funcref lua-funcstatement lua-function lua-function-call lua-function-define lua-gc lua-gc-meta lua-guide lua-guide-api lua-guide-autocommand-create lua-guide-autocommands lua-guide-autocommands-delete lua-guide-autocommands-group lua-guide-commands lua-guide-commands-create lua-guide-commands-delete lua-guide-config lua-guide-credits lua-guide-mappings lua-guide-mappings-del lua-guide-mappings-set lua-guide-modules lua-guide-options lua-guide-using-Lua lua-guide-variables lua-guide-vim-commands lua-guide-vim-functions lua-guide-vimscript lua-guide.txt lua-highlight lua-identifiers lua-if lua-intro lua-keymap lua-language lua-length lua-lexical lua-lib lua-lib-core lua-lib-coroutine lua-lib-debug lua-lib-io lua-lib-math lua-lib-os lua-lib-string lua-lib-table lua-lightuserdata lua-list lua-literal lua-local lua-logicalop lua-loop lua-loop-callbacks lua-loop-threading lua-lpeg lua-luaeval lua-luajit lua-metatable lua-module-load lua-modules lua-mpack lua-names lua-nil lua-nongreedy lua-not lua-number lua-numconstant lua-openlibs lua-options lua-or lua-package-path lua-pattern lua-patternitem lua-plugin lua-plugin-config lua-plugin-defer-require lua-plugin-doc lua-plugin-filetype lua-plugin-init lua-plugin-keymaps lua-plugin-lazy lua-plugin-new lua-plugin-troubleshooting lua-plugin-type-safety lua-plugin-ui lua-plugin-versioning lua-plugin.txt lua-precedence lua-profile lua-pseudoindex lua-ref-bibliography lua-ref-copyright lua-ref-doc lua-regex lua-registry lua-relational lua-repeat lua-require lua-require-example lua-result-or-message lua-return lua-script-location lua-shebang lua-special-tbl lua-spell lua-stack lua-stackexample lua-stackindex lua-statement lua-stdlib lua-string lua-syntax-call-function lua-syntax-help lua-table lua-table-ambiguous lua-tableconstructor lua-tabletraversal lua-tailcall lua-then lua-thread lua-treesitter lua-treesitter-core lua-treesitter-directives lua-treesitter-highlight lua-treesitter-highlight-priority lua-treesitter-node lua-treesitter-not-predicate lua-treesitter-parser lua-treesitter-predicates lua-treesitter-query lua-treesitter-tree lua-true lua-truthy lua-type() lua-types lua-ui lua-until lua-upvalue lua-uri lua-userdatatype lua-values lua-vararg lua-variable lua-variables lua-vim lua-vim-opt lua-vim-options lua-vim-optlocal lua-vim-set lua-vim-setlocal lua-vim-system lua-vim-variables lua-vimscript lua-visibility lua-weaktable lua-while lua-window lua.txt lua.vim luaL_Buffer luaL_Reg luaL_addchar() luaL_addlstring() luaL_addsize() luaL_addstring() luaL_addvalue() luaL_argcheck() luaL_argerror() luaL_buffinit() luaL_callmeta() luaL_checkany() luaL_checkint() luaL_checkinteger() luaL_checklong() luaL_checklstring() luaL_checknumber() luaL_checkoption() luaL_checkstack() luaL_checkstring() luaL_checktype() luaL_checkudata() luaL_dofile() luaL_dostring() luaL_error() luaL_getmetafield() luaL_getmetatable() luaL_gsub() luaL_loadbuffer() luaL_loadfile() luaL_loadstring() luaL_newmetatable() luaL_newstate() luaL_openlibs() luaL_optint() luaL_optinteger() luaL_optlong() luaL_optlstring() luaL_optnumber() luaL_optstring() luaL_prepbuffer() luaL_pushresult() luaL_ref() luaL_register() luaL_typename() luaL_typerror() luaL_unref() luaL_where() lua_Alloc lua_CFunction lua_Debug lua_Hook lua_Integer lua_Number lua_Reader lua_State lua_Writer lua_atpanic() lua_call() lua_checkstack() lua_close() lua_concat() lua_cpcall() lua_createtable() lua_dump() lua_equal() lua_error() lua_gc() lua_getallocf() lua_getfenv() lua_getfield() lua_getglobal() lua_gethook() lua_gethookcount() lua_gethookmask() lua_getinfo() lua_getlocal() lua_getmetatable() lua_getstack() lua_gettable() lua_gettop() lua_getupvalue() lua_insert() lua_isboolean() lua_iscfunction() lua_isfunction() lua_islightuserdata() lua_isnil() lua_isnumber() lua_isstring() lua_istable() lua_isthread() lua_isuserdata() lua_lessthan() lua_load() lua_newstate() lua_newtable() lua_newthread() lua_newuserdata() lua_next() lua_objlen() lua_pcall() lua_pop() lua_pushboolean() lua_pushcclosure() lua_pushcfunction() lua_pushfstring() lua_pushinteger() lua_pushlightuserdata() lua_pushlstring() lua_pushnil() lua_pushnumber() lua_pushstring() lua_pushthread() lua_pushvalue() lua_pushvfstring() lua_rawequal() lua_rawget() lua_rawgeti() lua_rawset() lua_rawseti() lua_register() lua_remove() lua_replace() lua_resume() lua_setallocf() lua_setfenv() lua_setfield() lua_setglobal() lua_sethook() lua_setlocal() lua_setmetatable() lua_settable() lua_settop() lua_setupvalue() lua_status() lua_toboolean() lua_tocfunction() lua_tointeger() lua_tolstring() lua_tonumber() lua_topointer() lua_tostring() lua_tothread() lua_touserdata() lua_type() lua_typename() lua_xmove() lua_yield() luaeval() luaref luaref-intro luaref.txt luv luv-async-handle luv-base-handle luv-base-request luv-check-handle luv-constants luv-contents luv-credits luv-dns-utility-functions luv-error-handling luv-event-loop luv-file-system-operations luv-fs-event-handle luv-fs-poll-handle luv-idle-handle luv-intro luv-metrics-operations luv-miscellaneous-utilities luv-pipe-handle luv-poll-handle luv-prepare-handle luv-process-handle luv-reference-counting luv-signal-handle luv-stream-handle luv-string-manipulation luv-tcp-handle luv-thread-pool-work-scheduling luv-threading-and-synchronization-utilities luv-timer-handle luv-tty-handle luv-udp-handle luv-version-checking luvref luvref.txt m m' m< m> m[ m] m` mac mac-bug mac-compile mac-darwin-feature mac-faq mac-filename mac-lack mac-standard-mappings mac-vimfile macintosh macro mail-list mail.vim maillist maillist-archive make.vim man.lua man.vim manpager.vim manual-copyright map() map-<SID> map-ambiguous map-backslash map-backtick map-bar map-comments map-empty-rhs map-error map-examples map-keys-fails map-listing map-modes map-multibyte map-overview map-precedence map-return map-self-destroy map-space_in_lhs map-space_in_rhs map-table map-trailing-white map-typing map-which-keys map.txt map_backslash map_bar map_empty_rhs map_return map_space_in_lhs map_space_in_rhs maparg() mapcheck() maple.vim mapleader maplist() maplocalleader mapmode-c mapmode-i mapmode-ic mapmode-l mapmode-n mapmode-nvo mapmode-o mapmode-s mapmode-t mapmode-v mapmode-x mapnew() mapping mapping-dict mapping-functions mapset() mark mark-functions mark-motions mark-view markfilelist masm.vim match() match-highlight match-parens match-pattern matchadd() matchaddpos() matcharg() matchbufline() matchdelete() matchend() matchfuzzy() matchfuzzypos() matchit matchit-activate matchit-backref matchit-bugs matchit-choose matchit-configure matchit-debug matchit-details matchit-disable matchit-highlight matchit-hl matchit-install matchit-intro matchit-languages matchit-modes matchit-newlang matchit-parse matchit-s:notend matchit-s:sol matchit-spaces matchit-troubleshoot matchit.txt matchit.vim matchlist() matchparen matchstr() matchstrlist() matchstrpos() math.abs() math.acos() math.asin() math.atan() math.atan2() math.ceil() math.cos() math.cosh() math.deg() math.exp() math.floor() math.fmod() math.frexp() math.huge math.ldexp() math.log() math.log10() math.max() math.min() math.modf() math.pi math.pow() math.rad() math.random() math.randomseed() math.sin() math.sinh() math.sqrt() math.tan() math.tanh() matlab-indent matlab-indenting max() maxcol-variable mbsync.vim mbyte-IME mbyte-XIM mbyte-combining mbyte-composing mbyte-conversion mbyte-encoding mbyte-first mbyte-fonts-MSwin mbyte-fonts-X11 mbyte-func mbyte-keymap mbyte-locale mbyte-options mbyte-terminal mbyte-utf8 mbyte.txt menu-changes-5.4 menu-examples menu-lazyload menu-priority menu-separator menu-shortcut menu-text menu-tips menu.vim menu_get() menu_info() menus merge message-history message.txt messages meta metatable method mf.vim min() missing-options mkdir() mlang.txt mma.vim mode() mode-Ex mode-cmdline mode-ins-repl mode-replace mode-switching modeless-and-clipboard modeless-selection modeline modeline-local modeline-version modifyOtherKeys modula2.vim modula2_iso_allow_lowline modula2_iso_disallow_octals modula2_iso_disallow_synonyms modula2_pim_allow_lowline modula2_pim_disallow_octals modula2_pim_disallow_synonyms modula2_r10_allow_lowline module() moo.vim more-compatible more-prompt more-variables motif-intellimouse motion-count-multiplied motion.txt mouse-hover mouse-mode-table mouse-overview mouse-reporting mouse-scrolling-off mouse-swap-buttons mouse-using mouse_col-variable mouse_lnum-variable mouse_win-variable mouse_winid-variable movement mp.vim ms-dos msdos msgpack#deepcopy() msgpack#equal msgpack#equal() msgpack#eval() msgpack#int_dict_to_str() msgpack#is_int() msgpack#is_uint() msgpack#special_type() msgpack#strftime msgpack#strftime() msgpack#string() msgpack#strptime msgpack#strptime() msgpack#type() msgpack-rpc msgpack-special-dict msgpack-special-map msgpack.vim-arguments msgpack.vim-contents msgpack.vim-intro msgpack.vim-manual msgpack_types-variable msgpackdump() msgpackparse() msgsep msql.vim mswin.vim multi-byte multi-lang multi-repeat multibyte multibyte-ime multibyte-ime-compatibility multibyte-input multilang multilang-menus multilang-messages multilang-scripts multiple-constructors myfiletypefile myscriptsfile mysql mysyntaxfile mysyntaxfile-add mysyntaxfile-replace mzeval() mzscheme mzscheme-buffer mzscheme-commands mzscheme-dynamic mzscheme-examples mzscheme-funcref mzscheme-mzeval mzscheme-sandbox mzscheme-setup mzscheme-threads mzscheme-vim mzscheme-vimext mzscheme-window n n1ql.vim namespace nasm.vim navigation nb-commands nb-events nb-functions nb-messages nb-protocol_errors nb-special nb-terms ncf.vim neomutt.vim neovim netbeans netbeans-commands netbeans-configure netbeans-debugging netbeans-download netbeans-integration netbeans-intro netbeans-keybindings netbeans-messages netbeans-parameters netbeans-preparation netbeans-problems netbeans-protocol netbeans-run netbeans-setup netbeans-support netbeans-xpm netbeans.txt netreadfixup netrw netrw-% netrw-- netrw-:Explore netrw-:Hexplore netrw-:Lexplore netrw-:MF netrw-:MT netrw-:NetrwC netrw-:NetrwMB netrw-:Rexplore netrw-:Sexplore netrw-:Texplore netrw-:Vexplore netrw-C netrw-D netrw-I netrw-O netrw-P netrw-P17 netrw-P18 netrw-P19 netrw-P20 netrw-P21 netrw-P22 netrw-R netrw-S netrw-Tb netrw-Th netrw-U netrw-X netrw-a netrw-activate netrw-bookmark netrw-bookmarks netrw-browse netrw-browse-cmds netrw-browse-maps netrw-browser netrw-browser-options netrw-browser-settings netrw-browser-var netrw-browsing netrw-c-tab netrw-cB netrw-cadaver netrw-call netrw-cb netrw-cd netrw-chgup netrw-clean netrw-contents netrw-copyright netrw-cr netrw-createfile netrw-credits netrw-ctrl-h netrw-ctrl-l netrw-ctrl-r netrw-ctrl_l netrw-curdir netrw-d netrw-debug netrw-del netrw-delete netrw-dir netrw-dirlist netrw-downdir netrw-edithide netrw-editwindow netrw-enter netrw-ex netrw-explore netrw-explore-cmds netrw-expose netrw-externapp netrw-file netrw-filigree netrw-fixup netrw-ftp netrw-ftype netrw-gb netrw-gd netrw-getftype netrw-gf netrw-gh netrw-gitignore netrw-gn netrw-gp netrw-grep netrw-gx netrw-handler netrw-help netrw-hexplore netrw-hide netrw-hiding netrw-history netrw-horiz netrw-i netrw-incompatible netrw-internal-variables netrw-intro-browse netrw-leftmouse netrw-lexplore netrw-list netrw-listbookmark netrw-listhack netrw-login netrw-mA netrw-mB netrw-mF netrw-mT netrw-mX netrw-ma netrw-mb netrw-mc netrw-md netrw-me netrw-mf netrw-mg netrw-mh netrw-middlemouse netrw-ml_get netrw-mm netrw-modify netrw-mouse netrw-move netrw-mp netrw-mr netrw-ms netrw-mt netrw-mu netrw-mv netrw-mx netrw-mz netrw-netrc netrw-newfile netrw-nexplore netrw-noload netrw-nread netrw-ntree netrw-nwrite netrw-o netrw-obtain netrw-options netrw-p netrw-p1 netrw-p10 netrw-p11 netrw-p12 netrw-p13 netrw-p14 netrw-p15 netrw-p16 netrw-p17 netrw-p2 netrw-p3 netrw-p4 netrw-p5 netrw-p6 netrw-p7 netrw-p8 netrw-p9 netrw-passwd netrw-password netrw-path netrw-pexplore netrw-preview netrw-problems netrw-protocol netrw-prvwin netrw-pscp netrw-psftp netrw-putty netrw-qF netrw-qL netrw-qb netrw-qf netrw-quickcom netrw-quickcoms netrw-quickhelp netrw-quickmap netrw-quickmaps netrw-r netrw-read netrw-ref netrw-refresh netrw-rename netrw-reverse netrw-rexplore netrw-rightmouse netrw-s netrw-s-cr netrw-settings netrw-settings-window netrw-sexplore netrw-sort netrw-sort-sequence netrw-sortsequence netrw-source netrw-ssh-hack netrw-star netrw-starpat netrw-starstar netrw-starstarpat netrw-start netrw-t netrw-texplore netrw-todo netrw-trailingslash netrw-transparent netrw-u netrw-updir netrw-urls netrw-usermaps netrw-userpass netrw-v netrw-var netrw-variables netrw-vexplore netrw-windows-netrc netrw-windows-s netrw-write netrw-x netrw-xfer netrw.txt netrw.vim netrw_filehandler netterm-mouse network new() new-5 new-6 new-7 new-8 new-9 new-GTK-GUI new-MzScheme new-Select-mode new-View new-argument-list new-buftype new-cmdwin new-color-schemes new-colorschemes-9 new-commands new-commands-5.4 new-conceal new-debug-itf new-debug-mode new-debug-support new-define-operator new-diff-mode new-encryption new-evim new-ex-commands-5.2 new-features new-file-browser new-file-writing new-filetype new-filetype-5.4 new-filetype-plugins new-filetype-scripts new-folding new-functions-5.2 new-global-values new-highlighting new-indent-flex new-items-6 new-items-7 new-items-8 new-items-9 new-line-continuation new-location-list new-lua new-manpage-trans new-map-expression new-map-select new-more-encryption new-more-highlighting new-more-unicode new-multi-byte new-multi-lang new-multibyte new-netrw-explore new-network-files new-omni-completion new-onemore new-operator-mod new-options-5.2 new-options-5.4 new-other-8.2 new-other-9.1 new-other-9.2 new-perl-python new-persistent-undo new-plugins new-popup-compl new-popup-window new-posix new-print-multibyte new-printing new-python3 new-regexp-engine new-runtime-dir new-script new-script-5.4 new-scroll-back new-search-path new-searchpat new-session-files new-spell new-style-testing new-tab-pages new-terminal-window new-text-properties new-undo-branches new-unlisted-buffers new-user-defined new-user-manual new-utf-8 new-vertsplit new-vim-script new-vim-script-8 new-vim-script-9 new-vim-server new-vimgrep new-vimscript-8.2 new-virtedit news news-0.10 news-0.10.txt news-0.11 news-0.11.txt news-0.9 news-0.9.txt news-breaking news-changed news-deprecations news-features news-removed news.txt next() nextnonblank() ngettext() no-eval-feature no-modeline-option no-type-checking no_buffers_menu no_mail_maps no_plugin_maps nocombine node-client nohlsearch-auto nohlsearch-install non-greedy non-zero-arg none-function_argument none-variable normal-index not-compatible not-edited notation notepad nr2char() nroff.vim null null-anomalies null-compare null-details null-variable null-variables null_blob null_channel null_class null_dict null_function null_job null_list null_object null_partial null_string number_relativenumber numbered-function numbermax-variable numbermin-variable numbersize-variable nvchad nvim nvim-changed nvim-config nvim-defaults nvim-features nvim-features-changed nvim-features-missing nvim-features-removed nvim-from-vim nvim-intro nvim-missing nvim-quickstart nvim-removed nvim-upstreamed nvim.spellfile.Opts nvim.txt o o_V o_gc o_gc-default o_object-select o_v obj-var-type-any object object-const-variable object-empty() object-final-variable object-len() object-motions object-select object-string() objects obtaining-exted ocaml.vim octal octal-nrformats octal-number old-style-testing oldfiles-variable ole-activation ole-eval ole-gethwnd ole-interface ole-methods ole-normal ole-registration ole-sendkeys ole-setforeground omap-info omni-sql-completion omnicompletion on_data on_exit on_stderr on_stdin on_stdout online-help opacity opening-window operator operator-doubled operator-pending-index operator-resulting-pos operator-variable option-backslash option-list option-summary option-value-function option-window option_command-variable option_new-variable option_old-variable option_oldglobal-variable option_oldlocal-variable option_restore() option_save() option_type-variable optional-function-argument options options-changed options-in-terminal options.txt optwin or() oracle os-support os.clock() os.date() os.difftime() os.execute() os.exit() os.getenv() os.remove() os.rename() os.setlocale() os.time() os.tmpname() os2 os390 os_390.txt os_amiga.txt os_beos.txt os_dos.txt os_haiku.txt os_mac.txt os_mint.txt os_msdos.txt os_os2.txt os_qnx.txt os_risc.txt os_unix.txt os_vms.txt os_win32.txt osc52-how-to-use osc52-install osc52-overview osc52-selections osc52-support osc52.txt other-features out_buf out_cb out_io-buffer out_mode out_modifiable out_msg out_name out_timeout overline p pack-add pack.txt package-cfilter package-comment package-create package-doc package-documentation package-editorconfig package-helpcurwin package-helptoc package-hlyank package-justify package-matchit package-nohlsearch package-open package-osc52 package-spellfile package-termdebug package-tohtml package-translate_example package-translation package-undotree package.cpath package.loaded package.loadlib() package.path package.preload package.preload() package.seeall() packages packages-runtimepath packload-two-steps page-down page-up page_down page_up pager pairs() pango-printing papp.vim paragraph parse_query() partial pascal.vim paste patches-8 patches-8.1 patches-8.2 patches-9 patches-9.1 patches-9.2 patches-9.3 patches-after-8.2 patches-after-9.0 patches-after-9.1 patches-after-9.2 pathshorten() pattern pattern-atoms pattern-delimiter pattern-multi-byte pattern-multi-items pattern-multibyte pattern-overview pattern-searches pattern.txt patterns-composing pcall() pdev-option peace penc-option perl perl-Append perl-Blob perl-Buffer perl-Buffer-Append perl-Buffer-Count perl-Buffer-Delete perl-Buffer-Get perl-Buffer-Name perl-Buffer-Number perl-Buffer-Set perl-Buffers perl-Count perl-Delete perl-DoCommand perl-Eval perl-Get perl-GetCursor perl-Msg perl-Name perl-Number perl-Set perl-SetHeight perl-SetOption perl-Window-Buffer perl-Window-GetCursor perl-Window-SetHeight perl-Windows perl-buffer perl-commands perl-compiling perl-dynamic perl-editing perl-examples perl-globals perl-overview perl-patterns perl-using perl-vim perl-window perl.vim perleval() persistent-undo pexpr-option pfn-option pheader-option photon-fonts photon-gui php-comment php-indent php-indenting php.vim php3.vim phtml.vim pi_getscript.txt pi_gzip.txt pi_health.txt pi_logipat.txt pi_msgpack.txt pi_netrw.txt pi_paren.txt pi_spec.txt pi_swapmouse pi_tar.txt pi_tutor.txt pi_vimball.txt pi_zip.txt pkzip plaintex.vim plsql plugin plugin-details plugin-filetype plugin-special plugin_exec plugin_name.txt plugins.txt pmbcs-option pmbfn-option popt-option popup popup-buffer popup-callback popup-clipwindow popup-close popup-examples popup-filter popup-filter-errors popup-filter-mode popup-function-details popup-functions popup-image popup-intro popup-mapping popup-mask popup-menu popup-menu-added popup-opacity popup-position popup-props popup-scrollbar popup-terminal popup-textprop-pos popup-usage popup-window popup-window-functions popup.txt popup_atcursor() popup_beval() popup_beval_example popup_clear() popup_close() popup_create() popup_create-arguments popup_dialog() popup_dialog-example popup_filter_menu() popup_filter_yesno() popup_findecho() popup_findinfo() popup_findpreview() popup_getoptions() popup_getpos() popup_hide() popup_list() popup_locate() popup_menu() popup_menu-shortcut-example popup_move() popup_notification() popup_setbuf() popup_setoptions() popup_settext() popup_show() popupmenu-completion popupmenu-keys popupwin portable-config ports-5.2 ports-6 posix posix-compliance posix-screen-size postgresql postscr.vim postscript-cjk-printing postscript-print-encoding postscript-print-trouble postscript-print-util postscript-printing pow() ppwiz.vim preinserted() press-enter press-return prevcount-variable preview-popup preview-window prevnonblank() primary-selection print() print-intro print-options print.txt printf() printf-$ printf-% printf-B printf-E printf-G printf-S printf-X printf-b printf-c printf-d printf-e printf-f printf-g printf-o printf-s printf-x printing printing-formfeed profile profiling profiling-variable progname-variable progpath-variable progress-message progress.vim project-config prompt-buffer prompt_appendbuf() prompt_getinput() prompt_getprompt() prompt_setcallback() prompt_setinterrupt() prompt_setprompt() promptbuffer-functions pronounce prop_add() prop_add_list() prop_clear() prop_find() prop_list() prop_remove() prop_type_add() prop_type_change() prop_type_delete() prop_type_get() prop_type_list() protected-method protected-variable provider provider-clipboard provider-nodejs provider-paste provider-perl provider-python provider-reload provider-ruby provider.txt ps1-about ps1-compiler ps1-folding ps1-keyword ps1-syntax psql ptcap.vim pterm-mouse public-variable pum_getpos() pumvisible() put put-Visual-mode py3eval() pyeval() pynvim python python-.locked python-2-and-3 python-Dictionary python-Function python-List python-Tuple python-VIM_SPECIAL_PATH python-_get_paths python-bindeval python-bindeval-objects python-buffer python-buffers python-building python-chdir python-command python-commands python-current python-dynamic python-environment python-error python-eval python-examples python-fchdir python-find_module python-find_spec python-foreach_rtp python-input python-options python-output python-path_hook python-pyeval python-range python-special-path python-stable python-stable-abi python-strwidth python-tabpage python-tabpages python-vars python-vim python-virtualenv python-vvars python-window python-windows python.vim python2-directory python3 python3-directory python3-stable-abi python3-version-variable python_x python_x-special-comments pythonx pythonx-directory pyxeval() q q-args-example q/ q: q? qf.vim qnx qnx-compiling qnx-general qnx-terminal quake.vim quickfix quickfix-6 quickfix-ID quickfix-biome quickfix-buffer quickfix-changedtick quickfix-context quickfix-cppcheck quickfix-directory-stack quickfix-error-lists quickfix-functions quickfix-gcc quickfix-groff quickfix-index quickfix-manx quickfix-pandoc quickfix-parse quickfix-perl quickfix-size quickfix-stack quickfix-title quickfix-toml quickfix-valid quickfix-window quickfix-window-ID quickfix-window-function quickfix.txt quickref quickref.txt quote quote# quote% quote+ quote- quote. quote/ quote0 quote1 quote2 quote3 quote4 quote9 quote: quote= quote_ quote_# quote_% quote_- quote_. quote_/ quote_: quote_= quote_alpha quote_number quote_quote quote_~ quotea quotecommandquote quoteplus quotequote quotes quotes.txt quotestar quote~ r r.vim raku-unicode rand() random range() rasi.vim raw-terminal-mode rawequal() rawget() rawset() rcp read-in-close-cb read-messages read-only-share read-only-variable read-stdin readblob() readdir() readdirex() readfile() readline.vim recording recover.txt recovery recursive_mapping redo redo-register redraw_listener_add() redraw_listener_remove() reduce() ref reference reference_toc reg_executing() reg_recorded() reg_recording() regex:match_line() regex:match_str() regexp regexp-changes-5.4 register register-faq register-functions register-variable registers rego.vim regular-expression relnum-variable reload reltime() reltimefloat() reltimestr() remote-plugin remote-plugin-example remote-plugin-hosts remote-plugin-intro remote-plugin-manifest remote.txt remote_expr() remote_foreground() remote_peek() remote_plugin.txt remote_read() remote_send() remote_startserver() remove() remove-filetype remove-option-flags rename() rename-files repeat() repeat.txt repeating replacing replacing-ex require() require_language() reselect-Visual resolve() resources restore-cursor restore-position restricted-mode retab-example rethrow reverse() rexx.vim rgb.txt rgview rgvim right-justify rileft rileft.txt riscos rmd.vim rot13 round() rpc rpc-connecting rpcnotify() rpcrequest() rpcstart() rpcstop() rrst.vim rst.vim rsync rtp-packages ruby ruby-blob ruby-buffer ruby-command ruby-commands ruby-dynamic ruby-evaluate ruby-globals ruby-message ruby-rubyeval ruby-set_option ruby-vim ruby-window ruby.vim ruby_fold ruby_foldable_groups ruby_minlines ruby_no_expensive ruby_operators ruby_space_errors ruby_spellcheck_strings rubyeval() runtime-search-path russian russian-intro russian-issues russian-keymap russian-l18n russian.txt rust rust-auto-pairs rust-commands rust-intro rust-mappings rust-settings rust-syntastic rust_<D-R> rust_<D-r> rview rvim rxvt s s/\\& s/\\0 s/\\1 s/\\2 s/\\3 s/\\9 s/\\<CR> s/\\= s/\\E s/\\L s/\\U s/\\\\ s/\\b s/\\e s/\\l s/\\n s/\\r s/\\t s/\\u s/\\~ s:netrw_passwd s:var s<CR> sandbox sandbox-option save-file save-settings schedule scheme.vim scp scratch-buffer screenattr() screenchar() screenchars() screencol() screenpos() screenrow() screenstring() script script-here script-local script-variable scriptnames-dictionary scriptout-changed scriptversion scriptversion-1 scriptversion-2 scriptversion-3 scriptversion-4 scroll-binding scroll-cursor scroll-down scroll-horizontal scroll-insert scroll-mouse-wheel scroll-region scroll-smooth scroll-up scroll.txt scrollbind-quickadj scrollbind-relative scrolling scrollstart-variable sdl.vim search() search()-sub-match search-commands search-offset search-options search-pattern search-range search-replace searchcount() searchdecl() searchforward-variable searchpair() searchpairpos() searchpos() section sed.vim select() self send-money send-to-menu sendto sentence server-functions server2client() serverlist() servername-variable serverstart() serverstop() session-file set-option set-spc-auto set_query() setbufline() setbufvar() setcellwidths() setcharpos() setcharsearch() setcmdline() setcmdpos() setcursorcharpos() setenv() setfenv() setfperm() setline() setloclist() setmatches() setmetatable() setpos() setqflist() setqflist-action setqflist-examples setqflist-what setreg() settabvar() settabwinvar() settagstack() setting-guifont setting-guitablabel setting-tabline setting-tabpanel setuid setup-vimrc_example setwinvar() sftp sgml.vim sgr-mouse sh-awk sh-embed sh.vim sha256() shada shada-! shada-% shada-' shada-/ shada-: shada-< shada-@ shada-c shada-compatibility shada-critical-contents-errors shada-error-handling shada-f shada-file shada-file-marks shada-file-name shada-format shada-h shada-merging shada-n shada-quote shada-r shada-read shada-read-write shada-s shada-write shell-powershell shell-prompt shell-prompt-signs shell-pwsh shell-unquoting shell-window shell_error-variable shellescape() shift shift-left-right shiftwidth() shm-A shm-C shm-F shm-I shm-O shm-S shm-T shm-W shm-a shm-c shm-f shm-i shm-l shm-m shm-n shm-o shm-q shm-r shm-s shm-t shm-u shm-w shm-x short-name-changed showing-menus sign-column sign-commands sign-functions sign-functions-details sign-group sign-identifier sign-intro sign-priority sign-support sign.txt sign_define() sign_getdefined() sign_getplaced() sign_jump() sign_place() sign_placelist() sign_undefine() sign_unplace() sign_unplacelist() signs silent-mode simple-change simplify() simulated-command sin() single-repeat sinh() sizeofint-variable sizeoflong-variable sizeofpointer-variable skeleton skip_defaults_vim slice slice() slow-fast-terminal slow-start slow-terminal sockconnect() socket-interface socketserver-address socketserver-clientserver socketserver-differences socketserver-name socketserver-x11 sort() sorting sound-functions sound_clear() sound_playevent() sound_playfile() sound_stop() soundfold() source-vim9-script space spec-customizing spec-how-to-use-it spec-setting-a-map spec_chglog_format spec_chglog_prepend spec_chglog_release_info special-buffers specifies speed-up spell spell-ACCENT spell-AUTHOR spell-BAD spell-BREAK spell-CHECKCOMPOUNDCASE spell-CHECKCOMPOUNDDUP spell-CHECKCOMPOUNDPATTERN spell-CHECKCOMPOUNDREP spell-CHECKCOMPOUNDTRIPLE spell-CHECKSHARPS spell-CIRCUMFIX spell-COMMON spell-COMPLEXPREFIXES spell-COMPOUND spell-COMPOUNDBEGIN spell-COMPOUNDEND spell-COMPOUNDFIRST spell-COMPOUNDFLAG spell-COMPOUNDFORBIDFLAG spell-COMPOUNDLAST spell-COMPOUNDMIDDLE spell-COMPOUNDMIN spell-COMPOUNDPERMITFLAG spell-COMPOUNDROOT spell-COMPOUNDRULE spell-COMPOUNDRULES spell-COMPOUNDSYLLABLE spell-COMPOUNDSYLMAX spell-COMPOUNDWORDMAX spell-COPYRIGHT spell-EMAIL spell-FLAG spell-FOL spell-FORBIDDENWORD spell-HOME spell-IGNOREEXTRA spell-KEEPCASE spell-KEY spell-LANG spell-LEMMA_PRESENT spell-LOW spell-MAP spell-MAXNGRAMSUGS spell-NAME spell-NEEDAFFIX spell-NEEDCOMPOUND spell-NOBREAK spell-NOCOMPOUNDSUGS spell-NOSPLITSUGS spell-NOSUGFILE spell-NOSUGGEST spell-ONLYINCOMPOUND spell-PFX spell-PFXPOSTPONE spell-PSEUDOROOT spell-RARE spell-REP spell-SAL spell-SET spell-SFX spell-SLASH spell-SOFOFROM spell-SOFOTO spell-SUGSWITHDOTS spell-SYLLABLE spell-SYLLABLENUM spell-SpellFileMissing spell-TRY spell-UPP spell-VERSION spell-WORDCHARS spell-aff-format spell-affix-chars spell-affix-comment spell-affix-flags spell-affix-mbyte spell-affix-not-supported spell-affix-vim spell-cjk spell-compound spell-dic-format spell-double-scoring spell-file-format spell-functions spell-german spell-load spell-midword spell-mkspell spell-quickstart spell-remarks spell-russian spell-sug-file spell-syntax spell-wordlist-format spell-yiddish spell.txt spellbadword() spellfile-cleanup spellfile.config() spellfile.get() spellfile.vim spellsuggest() split() splitfind splitview sponsor sponsor-faq sponsor.txt spoon spup.vim sql-adding-dialects sql-completion sql-completion-columns sql-completion-customization sql-completion-dynamic sql-completion-filetypes sql-completion-maps sql-completion-procedures sql-completion-static sql-completion-tables sql-completion-tutorial sql-completion-views sql-dialects sql-macros sql-matchit sql-navigation sql-object-motions sql-predefined-objects sql-type-default sql-types sql.vim sqlanywhere sqlanywhere.vim sqlgettype sqlinformix.vim sqlj sqlserver sqlsettype sqrt() squirrel.vim srand() sscanf stacktrace-variable standard-path standard-plugin standard-plugin-list standout star starstar starstar-wildcard start-of-file start-vimdiff starting starting-amiga starting.txt startup startup-options startup-terminal startup-tui state() state-isolation stateless static-tag status-line statusmsg-variable stderr-variable stdioopen() stdpath() stl-%! stl-%@ stl-%{ str2blob() str2float() str2list() str2nr() strcasestr() strcharlen() strcharpart() strchars() strchr() strcspn() strdisplaywidth() strftime() strgetchar() stridx() strikethrough string string() string-functions string-match string-offset-encoding string.byte() string.char() string.dump() string.find() string.format() string.gmatch() string.gsub() string.len() string.lower() string.match() string.rep() string.reverse() string.sub() string.upper() strlen() strpart() strpbrk() strptime() strrchr() strridx() strspn() strstr() strtrans() strutf16len() strwidth() style-braces style-changes style-clang-format style-comments style-common-functions style-compiler style-declarations style-examples style-functions style-indentation style-names style-spaces style-types style-various sub-menu-priority sub-replace-\\= sub-replace-expression sub-replace-special sublist submatch() subscribe-maillist subscript substitute() substitute-CR substring subtuple suffixes support support.txt supported-platforms suspend swap-exists-choices swap-file swapchoice-variable swapcommand-variable swapfile-changed swapfilelist() swapinfo() swapname() swapname-variable sybase syn-sync-grouphere syn-sync-groupthere syn-sync-linecont synID() synIDattr() synIDtrans() syncbind syncolor synconcealed() synload-1 synload-2 synload-3 synload-4 synload-5 synload-6 synstack() syntax syntax-functions syntax-highlighting syntax-latex syntax-loading syntax-printing syntax-tex syntax-vs-match syntax.txt syntax_cmd sys-file-list sysinit.vim sysmouse system() system-functions system-vimrc systemlist() s~ t t: t:var t_#2 t_#4 t_%1 t_%i t_&8 t_8b t_8f t_8u t_@7 t_AB t_AF t_AL t_AU t_BD t_BE t_BS t_CF t_CS t_CV t_Ce t_Co t_Cs t_DL t_Ds t_EC t_EI t_ES t_F1 t_F2 t_F3 t_F4 t_F5 t_F6 t_F7 t_F8 t_F9 t_GP t_IE t_IS t_K1 t_K3 t_K4 t_K5 t_K6 t_K7 t_K8 t_K9 t_KA t_KB t_KC t_KD t_KE t_KF t_KG t_KH t_KI t_KJ t_KK t_KL t_PE t_PS t_RB t_RC t_RF t_RI t_RK t_RS t_RT t_RV t_Ri t_SC t_SH t_SI t_SR t_ST t_Sb t_Sf t_Si t_TE t_TI t_Te t_Ts t_Us t_VS t_WP t_WS t_XM t_ZH t_ZR t_al t_bc t_blob-variable t_bool-variable t_cd t_cdl t_ce t_channel-variable t_ci t_cil t_cl t_class-variable t_cm t_cri t_cs t_csc t_cv t_cvv t_da t_db t_dict-variable t_dl t_ds t_ed t_el t_enum-variable t_enumvalue-variable t_f1 t_f10 t_f2 t_f3 t_f4 t_f5 t_f6 t_f7 t_f8 t_f9 t_fd t_fe t_float-variable t_fs t_func-variable t_help t_il t_job-variable t_k1 t_k2 t_k3 t_k4 t_k5 t_k6 t_k7 t_k8 t_k9 t_k; t_kB t_kD t_kI t_kN t_kP t_kb t_kd t_ke t_kh t_kl t_kr t_ks t_ku t_le t_list-variable t_mb t_md t_me t_mr t_ms t_nd t_none-variable t_number-variable t_object-variable t_op t_se t_sf1 t_sf10 t_sf2 t_sf3 t_sf4 t_sf5 t_sf6 t_sf7 t_sf8 t_sf9 t_skd t_skl t_skr t_sku t_so t_sr t_star7 t_string-variable t_tb t_te t_ti t_tp t_ts t_ts_old t_tuple-variable t_typealias-variable t_u7 t_ue t_undo t_us t_ut t_vb t_ve t_vi t_vs t_xn t_xo t_xs t_xx tab tab-ID tab-page tab-page-commands tab-page-intro tab-page-other tabid table.concat() table.foreach() table.foreachi() table.insert() table.maxn() table.remove() table.sort() tabline-menu tabnew-autocmd tabpage tabpage-variable tabpage.txt tabpagebuflist() tabpageid tabpagenr() tabpagewinnr() tabpanel tabpanel-mouse tabpanel-scroll tabpanel_getinfo() tabpanel_scroll() tag tag-! tag-binary-search tag-blocks tag-commands tag-details tag-function tag-functions tag-highlight tag-matchlist tag-old-static tag-overloaded tag-preview tag-priority tag-regexp tag-search tag-security tag-skip-file tag-stack tagfiles() taglist() tags tags-and-searches tags-file-changed tags-file-format tags-option tagsrch.txt tagstack tagstack-examples tan() tanh() tar tar-contents tar-copyright tar-history tar-manual tar-mappings tar-options tar-usage tcl tcl-beep tcl-buffer tcl-buffer-append tcl-buffer-cmds tcl-buffer-command tcl-buffer-count tcl-buffer-delcmd tcl-buffer-delete tcl-buffer-expr tcl-buffer-get tcl-buffer-insert tcl-buffer-last tcl-buffer-mark tcl-buffer-option tcl-buffer-set tcl-buffer-windows tcl-bugs tcl-command tcl-commands tcl-dynamic tcl-ex-commands tcl-examples tcl-expr tcl-linenumbers tcl-misc tcl-option tcl-output tcl-var-current tcl-var-lbase tcl-var-line tcl-var-lnum tcl-var-range tcl-variables tcl-window tcl-window-buffer tcl-window-cmds tcl-window-command tcl-window-cursor tcl-window-delcmd tcl-window-expr tcl-window-height tcl-window-option tcp-server tcsh-style tcsh.vim tear-off-menus temp-file-name tempdir tempfile template tempname() term++close term++open term++shell term-dependent-settings term-list term.txt term_background term_dumpdiff() term_dumpload() term_dumpwrite() term_getaltscreen() term_getansicolors() term_getattr() term_getcursor() term_getjob() term_getline() term_getscrolled() term_getsize() term_getstatus() term_gettitle() term_gettty() term_list() term_scrape() term_sendkeys() term_setansicolors() term_setapi() term_setkill() term_setrestore() term_setsize() term_start() term_wait() termblinkresp-variable termcap termcap-changed termcap-colors termcap-cursor-color termcap-cursor-shape termcap-options termcap-title termda1-variable termdebug termdebug-commands termdebug-communication termdebug-customizing termdebug-events termdebug-example termdebug-frames termdebug-mappings termdebug-prompt termdebug-remote termdebug-remote-example termdebug-remote-window termdebug-starting termdebug-stepping termdebug-substitute-path termdebug-timeout termdebug-variables termdebug_contributing termdebug_disasm_window termdebug_evaluate_in_popup termdebug_map_K termdebug_map_minus termdebug_map_plus termdebug_popup termdebug_shortcuts termdebug_signs termdebug_use_prompt termdebug_variables_window termdebug_wide termdebug_winbar terminal terminal-api terminal-autoshelldir terminal-bufname terminal-client-server terminal-close terminal-colors terminal-communication terminal-config terminal-cursor-style terminal-debug terminal-debugger terminal-diff terminal-diffscreendump terminal-dumptest terminal-emulator terminal-events terminal-function-details terminal-functions terminal-info terminal-input terminal-job-index terminal-key-codes terminal-mode-index terminal-mouse terminal-ms-windows terminal-nospecial terminal-options terminal-osc133 terminal-osc52 terminal-osc7 terminal-output-codes terminal-resizing terminal-screendump terminal-scrollback-pager terminal-session terminal-size-color terminal-special-keys terminal-start terminal-status terminal-testing terminal-to-job terminal-typing terminal-unix terminal-use terminal-window terminal.txt terminal_[[ terminal_]] terminal_emulator.txt terminalprops() terminfo termopen() termosc-variable termrbgresp-variable termrequest-variable termresponse-variable termrfgresp-variable termstyleresp-variable termu7resp-variable termux ternary test-functions test-functions-details test_alloc_fail() test_autochdir() test_feedinput() test_garbagecollect_now() test_garbagecollect_soon() test_getvalue() test_gui_event() test_ignore_error() test_mswin_event() test_null_blob() test_null_channel() test_null_dict() test_null_function() test_null_job() test_null_list() test_null_partial() test_null_string() test_null_tuple() test_option_not_set() test_override() test_refcount() test_setmouse() test_settime() test_srand_seed() test_unknown() test_void() testing testing-support testing-variable testing.txt tex-cchar tex-cole tex-conceal tex-error tex-folding tex-matchcheck tex-math tex-morecommands tex-nospell tex-package tex-runon tex-slow tex-stopzone tex-style tex-supersub tex-sync tex-verb tex.vim text-functions text-objects text-objects-changed text-prop-changes text-prop-cleared text-prop-functions text-prop-functions-details text-prop-intro text-properties text-property-functions textlock textprop textprop.txt tf.vim third-party-guis this_session-variable throw-catch throw-expression throw-from-catch throw-variables throwpoint-variable time-functions timer timer-functions timer_info() timer_pause() timer_start() timer_stop() timer_stopall() timers timestamp timestamps tips tips.txt tmux tmux-integration todo todo.txt toggle toggle-revins tohtml.tohtml() tolower() tonumber() toolbar-icon tooltips tostring() toupper() tr() treesitter treesitter-defaults treesitter-directive-gsub! treesitter-directive-offset! treesitter-directive-set! treesitter-directive-trim! treesitter-directives treesitter-highlight treesitter-highlight-commentstring treesitter-highlight-conceal treesitter-highlight-groups treesitter-highlight-priority treesitter-highlight-spell treesitter-highlighter treesitter-incremental-selection treesitter-language treesitter-language-injections treesitter-languagetree treesitter-node treesitter-parsers treesitter-parsers-wasm treesitter-predicate-all treesitter-predicate-any treesitter-predicate-any-contains? treesitter-predicate-any-eq? treesitter-predicate-any-lua-match? treesitter-predicate-any-match? treesitter-predicate-any-of? treesitter-predicate-any-vim-match? treesitter-predicate-contains? treesitter-predicate-eq? treesitter-predicate-has-ancestor? treesitter-predicate-has-parent? treesitter-predicate-lua-match? treesitter-predicate-match? treesitter-predicate-not treesitter-predicate-vim-match? treesitter-predicates treesitter-query treesitter-query-modeline treesitter-query-modeline-extends treesitter-query-modeline-inherits treesitter-tree treesitter.txt trim() trojan-horse true true-color true-variable trunc() trust truthy try-conditionals try-echoerr try-finally try-nested try-nesting ts-directive-offset! ts-directive-set! ts-predicate-any-of? ts-predicate-contains? ts-predicate-eq? ts-predicate-lua-match? ts-predicate-match? ts-predicate-vim-match? tsnode:child() tsnode:child_count() tsnode:descendant_for_range() tsnode:end_() tsnode:field() tsnode:has_error() tsnode:id() tsnode:iter_children() tsnode:missing() tsnode:named() tsnode:named_child() tsnode:named_child_count() tsnode:named_descendant_for_range() tsnode:next_named_sibling() tsnode:next_sibling() tsnode:parent() tsnode:prev_named_sibling() tsnode:prev_sibling() tsnode:range() tsnode:sexpr() tsnode:start() tsnode:symbol() tsnode:type() tsparser:parse() tsparser:set_included_regions() tstree:copy() tstree:root() tui tui-colors tui-csiu tui-cursor-shape tui-cursor-tmux tui-input tui-modifyOtherKeys tui.txt tuple tuple-concatenation tuple-functions tuple-identity tuple-index tuple-modification tuple-type tuple2list() tutor twice two-engines type() type-casting type-checking type-inference type-mistakes type-parameter-naming type-variable-naming typealias typecorr-settings typecorr.txt typecorrect-settings typecorrect.txt typename() typescript.vim typescriptreact.vim u ubuntu uganda uganda.txt ui ui-cmdline ui-event-grid_line ui-event-highlight_set ui-event-hl_attr_define ui-events ui-ext-options ui-global ui-grid-old ui-hlstate ui-linegrid ui-messages ui-multigrid ui-option ui-override ui-paste ui-popupmenu ui-protocol ui-rgb ui-startup ui-startup-stdin ui-tabline ui-wildmenu ui.txt ui2 undercurl underdash underdashed underdot underdotted underdouble underline underline-codes underlineline undo undo-blocks undo-branches undo-break undo-close-block undo-commands undo-persistence undo-redo undo-remarks undo-tree undo-two-ways undo.txt undo_ftplugin undo_indent undofile() undotree() undotree.open() unicode uninstall uniq() unique unix unlisted-buffer unpack() up-down-motions upgrade uppercase uri_decode() uri_encode() urxvt-mouse use-cpo-save use-visual-cmds useful-mappings usenet user-cmd-ambiguous user-commands user-function user-functions user-manual userdata userfunc.txt using-<Plug> using-menus using-scripts using-xxd usr usr_01.txt usr_02.txt usr_03.txt usr_04.txt usr_05.txt usr_06.txt usr_07.txt usr_08.txt usr_09.txt usr_10.txt usr_11.txt usr_12.txt usr_20.txt usr_21.txt usr_22.txt usr_23.txt usr_24.txt usr_25.txt usr_26.txt usr_27.txt usr_28.txt usr_29.txt usr_30.txt usr_31.txt usr_32.txt usr_40.txt usr_41.txt usr_42.txt usr_43.txt usr_44.txt usr_45.txt usr_50.txt usr_51.txt usr_52.txt usr_90.txt usr_toc.txt utf-8 utf-8-char-arg utf-8-in-xwindows utf-8-typing utf16idx() utf8 uv uv.accept() uv.async_send() uv.available_parallelism() uv.backend_fd() uv.backend_timeout() uv.cancel() uv.chdir() uv.check_start() uv.check_stop() uv.clock_gettime() uv.close() uv.cpu_info() uv.cpumask_size() uv.cwd() uv.disable_stdio_inheritance() uv.errno uv.exepath() uv.fileno() uv.fs_access() uv.fs_chmod() uv.fs_chown() uv.fs_close() uv.fs_closedir() uv.fs_copyfile() uv.fs_event_getpath() uv.fs_event_start() uv.fs_event_stop() uv.fs_fchmod() uv.fs_fchown() uv.fs_fdatasync() uv.fs_fstat() uv.fs_fsync() uv.fs_ftruncate() uv.fs_futime() uv.fs_lchown() uv.fs_link() uv.fs_lstat() uv.fs_lutime() uv.fs_mkdir() uv.fs_mkdtemp() uv.fs_mkstemp() uv.fs_open() uv.fs_opendir() uv.fs_poll_getpath() uv.fs_poll_start() uv.fs_poll_stop() uv.fs_read() uv.fs_readdir() uv.fs_readlink() uv.fs_realpath() uv.fs_rename() uv.fs_rmdir() uv.fs_scandir() uv.fs_scandir_next() uv.fs_sendfile() uv.fs_stat() uv.fs_statfs() uv.fs_symlink() uv.fs_unlink() uv.fs_utime() uv.fs_write() uv.get_available_memory() uv.get_constrained_memory() uv.get_free_memory() uv.get_process_title() uv.get_total_memory() uv.getaddrinfo() uv.getgid() uv.getnameinfo() uv.getpid() uv.getrusage() uv.getrusage_thread() uv.gettimeofday() uv.getuid() uv.guess_handle() uv.handle_get_type() uv.has_ref() uv.hrtime() uv.idle_start() uv.idle_stop() uv.if_indextoiid() uv.if_indextoname() uv.interface_addresses() uv.is_active() uv.is_closing() uv.is_readable() uv.is_writable() uv.kill() uv.listen() uv.loadavg() uv.loop_alive() uv.loop_close() uv.loop_configure() uv.loop_mode() uv.metrics_idle_time() uv.metrics_info() uv.new_async() uv.new_check() uv.new_fs_event() uv.new_fs_poll() uv.new_idle() uv.new_pipe() uv.new_poll() uv.new_prepare() uv.new_sem() uv.new_signal() uv.new_socket_poll() uv.new_tcp() uv.new_thread() uv.new_timer() uv.new_tty() uv.new_udp() uv.new_work() uv.now() uv.os_environ() uv.os_get_passwd() uv.os_getenv() uv.os_gethostname() uv.os_getpid() uv.os_getppid() uv.os_getpriority() uv.os_homedir() uv.os_setenv() uv.os_setpriority() uv.os_tmpdir() uv.os_uname() uv.os_unsetenv() uv.pipe() uv.pipe_bind() uv.pipe_bind2() uv.pipe_chmod() uv.pipe_connect() uv.pipe_connect2() uv.pipe_getpeername() uv.pipe_getsockname() uv.pipe_open() uv.pipe_pending_count() uv.pipe_pending_instances() uv.pipe_pending_type() uv.poll_start() uv.poll_stop() uv.prepare_start() uv.prepare_stop() uv.print_active_handles() uv.print_all_handles() uv.process_get_pid() uv.process_kill() uv.queue_work() uv.random() uv.read_start() uv.read_stop() uv.recv_buffer_size() uv.ref() uv.req_get_type() uv.resident_set_memory() uv.run() uv.sem_post() uv.sem_trywait() uv.sem_wait() uv.send_buffer_size() uv.set_process_title() uv.setgid() uv.setuid() uv.shutdown() uv.signal_start() uv.signal_start_oneshot() uv.signal_stop() uv.sleep() uv.socketpair() uv.spawn() uv.spawn-options uv.stop() uv.stream_get_write_queue_size() uv.stream_set_blocking() uv.tcp_bind() uv.tcp_close_reset() uv.tcp_connect() uv.tcp_getpeername() uv.tcp_getsockname() uv.tcp_keepalive() uv.tcp_nodelay() uv.tcp_open() uv.tcp_simultaneous_accepts() uv.tcp_write_queue_size() uv.thread.getpriority() uv.thread.setpriority() uv.thread_detach() uv.thread_equal() uv.thread_getaffinity() uv.thread_getcpu() uv.thread_getname() uv.thread_join() uv.thread_self() uv.thread_setaffinity() uv.thread_setname() uv.timer_again() uv.timer_get_due_in() uv.timer_get_repeat() uv.timer_set_repeat() uv.timer_start() uv.timer_stop() uv.translate_sys_error() uv.try_write() uv.try_write2() uv.tty_get_vterm_state() uv.tty_get_winsize() uv.tty_reset_mode() uv.tty_set_mode() uv.tty_set_vterm_state() uv.udp_bind() uv.udp_connect() uv.udp_get_send_queue_count() uv.udp_get_send_queue_size() uv.udp_getpeername() uv.udp_getsockname() uv.udp_open() uv.udp_recv_start() uv.udp_recv_stop() uv.udp_send() uv.udp_set_broadcast() uv.udp_set_membership() uv.udp_set_multicast_interface() uv.udp_set_multicast_loop() uv.udp_set_multicast_ttl() uv.udp_set_source_membership() uv.udp_set_ttl() uv.udp_try_send() uv.udp_try_send2() uv.unref() uv.update_time() uv.uptime() uv.utf16_length_as_wtf8() uv.utf16_to_wtf8() uv.version() uv.version_string() uv.walk() uv.write() uv.write2() uv.wtf8_length_as_utf16() uv.wtf8_to_utf16() uv_async_t uv_check_t uv_fs_event_t uv_fs_poll_t uv_fs_t uv_handle_t uv_idle_t uv_loop_t uv_pipe_t uv_poll_t uv_prepare_t uv_process_t uv_req_t uv_signal_t uv_stream_t uv_tcp_t uv_timer_t uv_tty_t uv_udp_t v v_! v_#-default v_$ v_: v_< v_<BS> v_<Del> v_<Esc> v_= v_> v_@-default v_ALT v_C v_D v_J v_K v_META v_O v_P v_Q-default v_R v_S v_U v_V v_X v_Y v_[n v_]n v_a v_a' v_a( v_a) v_a< v_a> v_aB v_aW v_a[ v_a] v_a` v_ab v_ac v_an v_ap v_aquote v_as v_at v_aw v_a{ v_a} v_b_< v_b_<_example v_b_> v_b_>_example v_b_A v_b_A_example v_b_C v_b_D v_b_I v_b_I_example v_b_c v_b_r v_b_r_example v_c v_d v_g? v_gF v_gJ v_gN v_gV v_g] v_gc v_gc-default v_gf v_gn v_gq v_gv v_gw v_gx v_i v_i' v_i( v_i) v_i< v_i> v_iB v_iW v_i[ v_i] v_i` v_ib v_ic v_in v_ip v_iquote v_is v_it v_iw v_i{ v_i} v_o v_object-select v_p v_r v_s v_star-default v_u v_v v_x v_y v_zy v_~ vab val-variable valgrind values() var-functions variable-categories variable-scope variable-types variables variadic-tuple various various-cmds various-functions various-motions various.txt vb.vim vba verbose version-5.1 version-5.2 version-5.3 version-5.4 version-5.5 version-5.6 version-5.7 version-5.8 version-6.1 version-6.2 version-6.3 version-6.4 version-7.0 version-7.1 version-7.2 version-7.3 version-7.4 version-8.0 version-8.1 version-8.2 version-9.0 version-9.1 version-9.2 version-9.3 version-range version-variable version4.txt version5.txt version6.txt version7.0 version7.1 version7.2 version7.3 version7.4 version7.txt version8.0 version8.1 version8.2 version8.txt version9.0 version9.1 version9.2 version9.3 version9.txt versionlong-variable vi vi-differences vi-features vi: vi_diff.txt vib vietnamese vietnamese-ime_diff vietnamese-intro vietnamese-keymap vietnamese-l10n vietnamese-telex_utf-8 vietnamese-viqr_utf-8 vietnamese-vni_utf-8 vietnamese.txt view view-diffs view-file views-sessions vim-7.4 vim-8 vim-8.1 vim-8.2 vim-9 vim-9.0 vim-9.1 vim-9.2 vim-9.3 vim-additions vim-announce vim-arguments vim-changelog vim-default-editor vim-dev vim-differences vim-function vim-mac vim-modes vim-modes-intro vim-raku vim-script-intro vim-script-library vim-script-notation vim-security vim-shebang vim-tutor-create vim-tutor-mode vim-tutor-usage vim-use vim-variable vim7 vim8 vim9 vim9-access-modes vim9-autoload vim9-boolean vim9-class vim9-class-type vim9-classes vim9-closure vim9-const vim9-curly vim9-debug vim9-declaration vim9-declarations vim9-differences vim9-enum-type vim9-enumvalue-type vim9-export vim9-false-true vim9-final vim9-func-declaration vim9-func-type vim9-function-defined-later vim9-gotchas vim9-ignored-argument vim9-import vim9-interface-type vim9-lambda vim9-lambda-arguments vim9-line-continuation vim9-literal-dict vim9-mix vim9-namespace vim9-no-dict-function vim9-no-shorten vim9-object-type vim9-partial-declaration vim9-rationale vim9-reload vim9-s-namespace vim9-s:var vim9-scopes vim9-string-index vim9-typealias-type vim9-types vim9-unpack-ignore vim9-user-command vim9-variable-arguments vim9-white-space vim9.txt vim9class.txt vim9script vim_announce vim_dev vim_did_enter-variable vim_did_init-variable vim_diff.txt vim_mac vim_starting vim_use vimball vimball-contents vimball-extract vimball-history vimball-install vimball-intro vimball-manual vimball-windows vimdev vimdiff vimeval.txt vimfiles vimfn.txt viminfo viminfo-! viminfo-% viminfo-' viminfo-/ viminfo-: viminfo-< viminfo-@ viminfo-c viminfo-encoding viminfo-errors viminfo-f viminfo-file viminfo-file-marks viminfo-file-name viminfo-h viminfo-n viminfo-quote viminfo-r viminfo-read viminfo-read-write viminfo-s viminfo-security viminfo-timestamp viminfo-write vimrc vimrc-filetype vimrc-intro vimrc-option-example vimrc_example.vim vimscript vimscript-functions vimscript-functions-details vimscript-intro vimscript-library vimscript-version vimscript-versions vimtutor virtcol() virtcol2col() virtnum-variable virtual-text visual-block visual-change visual-examples visual-index visual-mode visual-operators visual-repeat visual-search visual-start visual-use visual.txt visualmode() vms vms-authors vms-changes vms-compiling vms-deploy vms-download vms-gui vms-notes vms-problems vms-started vms-usage vote-for-features votes-counted votes-for-changes vreplace-mode vscode vt100-cursor-keys vt100-function-keys vvars vvars.txt w w32-clientserver w32-experimental-keycode-trans-strategy w32-xpm-support w: w:current_syntax w:quickfix_title w:var wait() waittime warningmsg-variable watch-file wayland wayland-and-x11 wayland-focus-steal wayland-gnome wayland-gui wayland-persist wayland-primary-selection wayland-seat wayland-selections wayland-useful wayland.txt wayland_display-variable wdl-syntax wdl.vim white-space whitespace wildcard wildcards wildmenumode() wildtrigger() win-scrolled-resized win16 win32 win32-!start win32-PATH win32-backslashes win32-cmdargs win32-colors win32-compiling win32-curdir win32-faq win32-gettext win32-gui win32-hidden-menus win32-installer win32-mouse win32-open-with-menu win32-popup-menu win32-problems win32-quotes win32-restore win32-startup win32-term win32-term-colors win32-vimrun win32-win3.1 win32-win95 win32s win32yank win_execute() win_findbuf() win_getid() win_gettype() win_gotoid() win_id2tabwin() win_id2win() win_move_separator() win_move_statusline() win_screenpos() win_splitmove() winbufnr() wincol() window window-ID window-contents window-exit window-functions window-move-cursor window-moving window-resize window-size window-size-functions window-tag window-toolbar window-variable windowid windowid-variable windows windows-3.1 windows-asynchronously windows-icon windows-intro windows-starting windows.txt windows95 windows98 windowsme windowsversion() winheight() winid winlayout() winline() winnr() winrestcmd() winrestview() winsaveview() winwidth() word word-count word-motions wordcount() workbench workshop workshop-support workshop.txt workspace-config wrap-off write-compiler-plugin write-device write-fail write-filetype-plugin write-library-script write-local-help write-permissions write-plugin write-plugin-quickload write-quit write-readonly writefile() writing www x x-input-method x-resources x11-clientserver x11-cut-buffer x11-selection xattr xdg xdg-base-dir xdg-runtime xdg-vimrc xdg.vim xf86conf.vim xfontset xfree-xterm xim xim-input-style xiterm xml-folding xml-omni-datafile xml.vim xor() xpcall() xpm.vim xterm-8-bit xterm-8bit xterm-blink xterm-blinking-cursor xterm-bracketed-paste xterm-clipboard xterm-codes xterm-color xterm-command-server xterm-copy-paste xterm-cursor-keys xterm-end-home-keys xterm-focus-event xterm-function-keys xterm-kitty xterm-modifier-keys xterm-mouse xterm-mouse-wheel xterm-resize xterm-save-screen xterm-screens xterm-scroll-region xterm-shifted-keys xterm-terminfo-entries xterm-true-color y yaml.vim yank yankring ye-option-gone year-2000 your-runtime-dir yy z z+ z- z. z/OS z<CR> z<Left> z<Right> z= zA zC zD zE zF zG zH zL zM zN zN<CR> zO zOS zOS-Bugs zOS-Motif zOS-PuTTY zOS-has-ebcdic zOS-limitations zOS-open-source zP zR zW zX z^ za zb zc zd ze zf zg zh zi zip zip-contents zip-copyright zip-extension zip-history zip-manual zip-usage zip-x zj zk zl zm zn zo zp zr zs zsh.vim zt zuG zuW zug zuw zv zw zx zy zz { {Visual} {address} {arglist} {aupat} {bufname} {char1-char2} {event} {file} {group-name} {lhs} {motion} {move-around} {msgpack-integer} {msgpack-special-int} {msgpack-value} {offset} {register} {rhs} {server} {subject} {{{ {} } }}} ~";

// src/vim/editor-tags.ts
function isListedByEditor(tag3) {
  let [low, high] = [0, editor_tags_default.length];
  while (low < high) {
    const start3 = editor_tags_default.lastIndexOf(" ", (low + high >> 1) - 1) + 1;
    const end2 = (editor_tags_default.indexOf(" ", start3) + 1 || editor_tags_default.length + 1) - 1;
    const name = editor_tags_default.slice(start3, end2);
    if (name === tag3) return true;
    if (name < tag3) low = end2 + 1;
    else high = start3;
  }
  return false;
}
function isEditorTag(tag3) {
  return /^(vim[.:]|nvim_|v:)/.test(tag3) || isListedByEditor(tag3);
}

// src/tags/options/prose.ts
var item = /^\s*(?:[-*•+] |\d+[.)] |\[\w+\]|["'`][^"'`]*["'`]|[\w.<>-]+(?: *: | +[-=–]>? | {2,}))/;
var unfinished2 = /(?:,|\b(?:the|an?|of|to|and|or|in|by|for|with|is|if))$/;
var span = /((?<!["'])`[^`]+`|(?<!\S)\|[^\s|]+\|(?![\w"']))/;
function phrasingOf(line) {
  const parts = line.replace(/\*\*(\S[^*]*)\*\*/g, "$1").split(span);
  return parts.map((part, index) => {
    if (index % 2 === 0) return text(part);
    const value = part.slice(1, -1);
    return part[0] === "|" && isEditorTag(value) ? helpLink(value) : inlineCode(value);
  });
}
function goesOn(line, before) {
  if (line === "" || before === "") return false;
  if (unfinished2.test(before) && !/^\s*(?:[-*•+]|\d+[.)]) /.test(line) && !item.test(before)) return true;
  if (item.test(line) || before.endsWith(":")) return false;
  const step = line.search(/\S/) - before.search(/\S/);
  if (item.test(before) || step < 0) return step > 0 || /^\s*[a-z(]/.test(line) && before.length > 50;
  if (/[.!?]$/.test(before) && /^\s*[a-z]/.test(line)) return false;
  return /[.;!?]$/.test(before) || before.length > 45 && !/^\s*[A-Z][a-z]/.test(line);
}
function joined(lines) {
  const parts = lines.map((line, index) => (goesOn(line, lines[index - 1] ?? "") ? " " : "\n") + line.trim());
  return parts.join("").split("\n").filter(Boolean);
}
var plainType = /^[\w.]+\??$/;
function textOfComments(comments, key) {
  const said = comments.flatMap(({ lines: [first = "", ...others] }) => {
    const lines = joined([first.startsWith(`${key}: `) ? first.slice(key.length + 2) : first, ...others]);
    const words4 = lines.join(" ").replace(/ (?:settings|options|config(?:uration)?)\W*$/i, "");
    return new RegExp("\\p{L}{2}", "u").test(words4) && !["same", "ditto", letters(key)].includes(letters(words4)) ? lines : [];
  });
  const type2 = comments.find((comment2) => comment2.type)?.type;
  if (type2 && (said.length > 0 || !plainType.test(type2))) said.push(`Type: \`${type2}\``);
  const children = said.flatMap((line, index) => [
    ...index > 0 ? [{ type: "break" }] : [],
    ...phrasingOf(line)
  ]);
  const example = comments.flatMap((comment2) => comment2.example).join("\n");
  return [
    ...children.length > 0 ? [paragraph(children)] : [],
    ...example ? [{ type: "code", lang: "lua", value: example }] : []
  ];
}

// src/tags/options/entries.ts
function flatValue({ value, table }) {
  if (!table) return value.length > longestValue || value.includes("\n") ? void 0 : value;
  if (table.length > 20 || table.some(({ key, above, beside: beside2 }) => key && above.length + beside2.length > 0))
    return void 0;
  const items = table.map((field) => {
    const [key, inner] = [field.isQuoted ? `["${field.key}"]` : field.key, flatValue(field)];
    return inner && (key ? `${key} = ${inner}` : inner);
  });
  return items.every(Boolean) ? items.length > 0 ? `{ ${items.join(", ")} }` : "{}" : void 0;
}
var commentLine = /^\s*(?:--|"(?!.*"[,)]))/;
function split(line) {
  const masked = line.replace(/"[^"]*"|'[^']*'/g, (string) => "x".repeat(string.length));
  const at = masked.search(line.startsWith(":") ? / {2,}\S| +(?:["#]|--?) / : /\s+(?:--\s|"|#\s)/);
  return at < 0 ? [line, ""] : [line.slice(0, at), line.slice(at).replace(/^\s*-(?= )/, "")];
}
function ofLine({ name, kind }, index, lines) {
  const line = lines[index] ?? "";
  if (commentLine.test(line)) return { code: void 0, text: [] };
  const [code4, beside2] = split(line);
  let start3 = index;
  while (index - start3 < 40 && commentLine.test(lines[start3 - 1] ?? "")) start3--;
  const next = lines[index + 1] ?? "";
  const isOpen = code4.split(/[{([]/).length !== code4.split(/[})\]]/).length || /^\s*\\/.test(next) || /=\s*$/.test(code4);
  const isAlone = isOpen ? kind !== "function" : next.trim() === "" || commentLine.test(next);
  const description = /\bdesc ?= ?(["'])(.+?)\1/.exec(line)?.[2];
  const above = isAlone ? lines.slice(start3, index) : [];
  const text2 = textOfComments([readComment2(above), readComment2([description ?? beside2])], name);
  const tidied = code4.trim().replace(/("[^"]*"|'[^']*')|\s+/g, (_, string) => string ?? " ");
  const isShown = !isOpen && !(kind === "function" && description);
  return { code: isShown ? tidied.replace(/^let /, "") : void 0, text: text2 };
}
function saidOf(found, lines) {
  const { field, comments = [], line = 0 } = found.code ?? {};
  const value = field && flatValue(field);
  const said = field ? { code: value && `${found.name} = ${value}`, text: textOfComments(comments, field.key ?? "") } : ofLine(found, line, lines);
  const fits = widthOf(said.code ?? "") <= found.section.page.settings.width - 2;
  return { ...said, code: fits && said.code || void 0 };
}
function entryOf({ name }, { code: code4, text: text2 }) {
  const value = code4 ?? name.replace(/^hl-/, "");
  const children = [{ type: "term", children: [inlineCode(value)] }, ...text2];
  return { type: "entry", form: "reference", children, data: { isPacked: text2.length === 0 } };
}

// src/tags/options/place.ts
function topOf({ node, leadIn: leadIn2 }, isLong) {
  const mostCharacters = isLong ? 150 : 400;
  const isOwn = leadIn2.slice(0, -1).every((each) => assignedTags(each).length === 0);
  const choices = [isOwn && !isLong ? leadIn2 : [], leadIn2.slice(-1)];
  return choices.find((each) => each.length > 0 && each.length < 6 && textOf(each).length < mostCharacters)?.[0] ?? node;
}
function fitAbove(top, names2) {
  const width = names2[0]?.page.settings.width ?? 0;
  const tags = [...assignedTags(top), ...names2.map(({ tag: tag3 }) => tag3)];
  return names2.length < 100 && tagRows(tags, width).length <= mostTagLines;
}
function placeInBlock(block, names2, claims) {
  const lines = block.node.value.split("\n");
  const isLong = lines.length > linesInView;
  const top = topOf(block, isLong);
  if (!isLong && fitAbove(top, names2)) {
    for (const wanted of names2) claims.give(wanted, top);
    return [];
  }
  const hasEntries = block.section.page.rules.isOn("reference");
  const saidBy = memoize((wanted) => saidOf(wanted, lines));
  const isSilent = (wanted) => !hasEntries || wanted.name.endsWith(".setup()") || saidBy(wanted).text.length === 0;
  const hosts = /* @__PURE__ */ new Map();
  for (const wanted of names2.filter((each) => each.kind === "option" && !isSilent(each)).reverse())
    for (const { index } of wanted.name.matchAll(/\./g)) hosts.set(wanted.name.slice(0, index), wanted);
  const silent = names2.filter((wanted) => isSilent(wanted) && !hosts.has(wanted.name));
  const hasValue = (wanted) => Number(saidBy(wanted).code !== void 0);
  const order = new Map(names2.map((wanted, index) => [wanted, index]));
  let above = [];
  for (const wanted of silent.sort((a, b) => hasValue(a) - hasValue(b))) {
    const more = [...above, wanted].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    if (fitAbove(top, more)) above = more;
  }
  for (const wanted of above) claims.give(wanted, top);
  const entries = /* @__PURE__ */ new Map();
  const hostOf = (wanted) => isSilent(wanted) && hosts.get(wanted.name) || wanted;
  const below = names2.filter((wanted) => !above.includes(wanted));
  for (const wanted of below.sort((a, b) => Number(hostOf(a) !== a) - Number(hostOf(b) !== b))) {
    if (hasEntries && hostOf(wanted) === wanted) entries.set(wanted, entryOf(wanted, saidBy(wanted)));
    const term = entries.get(hostOf(wanted))?.children[0];
    if (term) claims.give(wanted, term);
    else claims.refuse(wanted, wanted.name, "the rule reference is off, and the block has too many names");
  }
  return [...entries.values()];
}
function placeInBlocks(names2, claims) {
  const byBlock = /* @__PURE__ */ new Map();
  for (const name of names2)
    if (name.code && !byBlock.get(name.code.block)?.push(name)) byBlock.set(name.code.block, [name]);
  const withEntries = /* @__PURE__ */ new Map();
  for (const [block, own] of byBlock) {
    const [{ node, section }, entries] = [block, placeInBlock(block, own, claims)];
    const reason = `put ${entries.length} entries below the block, since a tag cannot stand inside code`;
    if (entries.length > 0 && section.page.rules.allow("reference", node, reason))
      withEntries.set(node, [node, ...entries]);
  }
  for (const { tree } of new Set(names2.map(({ page }) => page)))
    rewriteBlocks(tree, (node) => withEntries.get(node));
}

// src/tags/automatic/claims.ts
var Claims = class {
  /** The node that carries each tag of a name. */
  holders = /* @__PURE__ */ new Map();
  #table;
  #unwanted;
  constructor(pages, table) {
    this.#table = table;
    this.#unwanted = [...new Set(pages.flatMap(({ settings }) => settings.noTags))];
  }
  /** Why a tag cannot be had, if it cannot. An entry of `notags` is a tag or, if it ends in a star, the start of many. */
  obstacleTo(tag3) {
    const table = this.#table;
    const isNamed = (entry) => entry.endsWith("*") ? tag3.startsWith(entry.slice(0, -1)) : tag3 === entry;
    if (this.#unwanted.some(isNamed)) return "the setting notags names it";
    if (table.isKnown(tag3) || /[.#]\w+\(\)$/.test(tag3) && table.isKnown(tag3.slice(0, -2)))
      return "this help or one beside it has that tag already";
    if (isEditorTag(tag3)) return "the editor's own help has that tag";
    return isDefinable(tag3) ? void 0 : "a tag cannot spell it";
  }
  refuse({ id, page, place }, name, reason) {
    page.rules.allow(id, place, `gave ${name} no tag, since ${reason}`);
  }
  /** Takes a tag if it is free and its rule is on, and returns whether it did. */
  claim(wish) {
    const { tag: tag3, id, rule, page, place, reason } = wish;
    const obstacle = this.obstacleTo(tag3);
    if (obstacle) this.refuse(wish, tag3, obstacle);
    if (obstacle || !page.rules.allow(id, place, `tagged ${tag3}, since ${reason}`)) return false;
    this.#table.origins.set(tag3, { rule, place });
    return this.#table.claim(tag3);
  }
  /** Claims the tag of a name, and puts it on a node. */
  give(wanted, holder) {
    if (!this.claim(wanted)) return;
    addTag(holder, wanted.tag);
    this.holders.set(wanted.tag, holder);
  }
};

// src/tags/automatic/owners.ts
var ofManagers = /^:(?:Plug(?:in)?(?:Install|Update|Upgrade|Clean|Status|List)?$|Packer|Lazy$|(?:Neo)?Bundle|Vundle|Rocks$|Dein|Paq|Jetpack|Deps|Helptags$|Vimball|UseVimball|UpdateRemotePlugins|TS(?:Install|Update|Uninstall)|Mason|Lsp(?:Info|Install|Log|Restart|Start|Stop)$|Coc(?:Install|Command|Config|List)$|FzfLua$|Telescope$)/;
var changelog = /change ?log|breaking changes?|\bmigrat(?:ion|\w+ from)|\bupgrad\w+ (?:from|to|guide|notes)\b|deprecat|what.s new|(?:version|release) (?:history|notes)|^\W*(?:news|updates|upgrading)\W*$|^\W*20\d\d[-./]\d/i;
var plans = /^\W*(?:to-?dos?|roadmap)\W*$/i;
function isHistory({ titles }) {
  return plans.test(titles[0] ?? "") || titles.some((title) => changelog.test(title));
}
function isInstallation({ titles }) {
  return titles.slice(0, 2).some((title) => /^(?!.*(?:config|setup|usage)).*install/i.test(title));
}
function hasPluginName({ kind, name }, plugin) {
  if (kind === "key") return false;
  if (kind === "option") return /[._]/.test(name) && plugin.name.starts(name);
  if (kind === "function") {
    const rest = plugin.mainModule && name.startsWith(plugin.mainModule) ? name.slice(plugin.mainModule.length) : "";
    return plugin.name.starts(name) && /[.#]|^[A-Z]/.test(name) && !/^[-_][\w-]+\./.test(rest);
  }
  if (/[.#]/.test(name) || kind === "highlight") return plugin.name.starts(name);
  const whole3 = kind === "command" ? name.replace(/-.*/, "") : name;
  return plugin.name.isIn(whole3) || plugin.name.startsVariable(name);
}
function refusalOf(found, plugin) {
  const { kind, name, section, isListed, code: code4, rank } = found;
  if (isHistory(section)) return "it stands under a heading about changes or plans";
  if (plugin.defined.has(name) || /^(?:\W*|hl-)My[A-Z]|^\w:my_|\b(?:foo|bar|my_\w+)\(\)$/.test(name))
    return "it is the reader's own, as an example shows";
  if (!isUsableName(name)) return "a tag cannot spell it";
  if (kind === "option" || kind === "key") return void 0;
  if (kind === "function" && rank === "use" && !code4?.isMapped && name.split(/[.#]/).length > 2)
    return "an example only calls it on its way, in an inner module";
  const whole3 = kind === "command" ? name.replace(/-.*/, "") : name;
  if (hasPluginName(found, plugin)) return void 0;
  if (isEditorTag(whole3) && !(isListed && /^\w+\(\)$/.test(name))) return "it is the editor's own";
  if (ofManagers.test(whole3)) return "it is a plugin manager's";
  if (plugin.name.starts(found.lead?.split(" ")[1] ?? "") || !isListed && plugin.others.starts(name))
    return "it is another plugin's";
  if (isListed || kind === "command" && (!code4 || rank === "code") && !isInstallation(section))
    return void 0;
  return "it lacks the plugin's name, and stands in no list of such names";
}

// src/tags/automatic/spellings.ts
var range = String.raw`(?:<[Cc]-[Uu]>|\[[\w,]+\]|\{\w+\}|%|'<,'>|\d+(?:,\d+)?){0,2}`;
var whole = String.raw`(?![\w#*{]|<[a-z_]+>(?<!<(?:cr|space|esc|enter|tab|left|bar)>)|\.\.|…)`;
var requireCall = String.raw`\brequire ?\(? ?["']([\w./-]+)["'] ?\)?`;
function moduleName(path) {
  return path.replaceAll("/", ".");
}
var spellings = [
  {
    kind: "command",
    sign: /:|cmd/i,
    pattern: new RegExp(
      String.raw`(?:(?<![\w:/)\]}]):${range}|<[Cc](?:md|MD)> ?|\bvim\.cmd(?:\.|[ (]["'])|\bcmd = ["'])([A-Z][A-Za-z0-9]*)(?<!XXX)(?![.:]\w)${whole}`,
      "g"
    ),
    name: ([, name]) => `:${name}`
  },
  {
    kind: "variable",
    sign: /\b[gbwt][:.[]/,
    pattern: new RegExp(
      String.raw`(?<![\w.])(?:([gbwt]):|vim\.([gbwt])(?:\[\w+\])?(?:\.|\[["']))([A-Za-z](?:[\w#]*[A-Za-z0-9])?(?:\.[a-z]\w+)?)${whole}`,
      "g"
    ),
    // Capitals after small letters, as in `g:demo_OPTION_NAME`, stand for any name.
    name: ([, scope, luaScope, name = ""]) => /[a-z]_[A-Z_]{6,}$/.test(name) ? void 0 : `${scope ?? luaScope}:${name}`
  },
  {
    kind: "mapping",
    sign: /<plug>/i,
    pattern: /<plug>(\((?:(?!\.\.)[^\s()|*"{}<>[\]%])+\)|\w[\w-]*(?<![_-])(?![\w*{-]|\.\.))/gi,
    name: ([, name]) => `<Plug>${name}`
  },
  {
    // A function that a mapping hands on, after its keys, has no parentheses.
    kind: "function",
    sign: /require/,
    pattern: new RegExp(String.raw`${requireCall}((?:\.\w+)*)[.:](\w+)(?=( ?[({"'])| *[,)])`, "g"),
    name: ({ 1: path = "", 2: inner, 3: name, 4: call2, input, index }) => call2 || isMapped(input, index) ? `${moduleName(path)}${inner}.${name}()` : void 0
  },
  {
    kind: "function",
    sign: /[({]|map/,
    pattern: /(?<![\w.:#)<>/-])([A-Za-z_]\w*)((?:[.#]\w+)*)(?=(\((?!e?s\))|(?<=\.setup) ?\{)| *[,)])/g,
    name: ({ 1: head = "", 2: path = "", 3: call2, input, index }, modules) => {
      const module = path.startsWith(".") ? modules.get(head) : void 0;
      const isName = call2 ? path !== "" || /^[A-Z].*[a-z\d][A-Z]/.test(head) : module && isMapped(input, index);
      return isName ? `${module ?? head}${path}()` : void 0;
    }
  },
  {
    kind: "highlight",
    sign: /\bhi(ghlight)?!? |_hl\(/,
    pattern: /(?:(?:^|[:|] ?|\[\[|["'])\s*hi(?:ghlight)?!? +(?:def(?:ault)? +)?(?:link +)?|\bnvim_set_hl\(\w+, ?["'])([A-Z]\w+|[a-z]+[A-Z]\w*)(?![\w*{<])/g,
    name: ([, name]) => `hl-${name}`
  },
  {
    kind: "event",
    sign: /User|pattern/,
    pattern: /\b(?:User +|pattern ?= ?["'])([A-Z][a-z0-9]*[A-Z]\w+)(?![\w*{<])/g,
    name: ([, name]) => name
  }
];
function isMapped(line, index) {
  return /(?:map|set)\w*\(.*["'], *$/.test(line.slice(Math.max(0, index - 80), index));
}
function spelledIn(text2, modules) {
  const found = [];
  for (const { kind, sign, pattern: pattern2, name: nameOf } of spellings)
    for (const match of sign.test(text2) ? text2.matchAll(pattern2) : []) {
      const name = nameOf(match, modules);
      if (name) found.push({ kind, name, start: match.index });
    }
  return found;
}
var verb = /^\s*(?::?(?:let|lua|call|echo) +|(?:local )?\w+ = (?=require))?/;
function spelledAtStart(lead, modules) {
  const text2 = lead.replace(verb, "").replace(/^\[\w+\](?=:)/, "");
  const call2 = /^(?:function +)?([A-Za-z_][\w.:#]*)\((?!(?:e?s|\d)\))/.exec(text2)?.[1];
  const called = call2 && !/^(?:require|fun|function)$/.test(call2) ? { kind: "function", name: `${call2}()` } : void 0;
  return spelledIn(text2, modules).find(({ start: start3 }) => start3 === 0) ?? called;
}

// src/tags/automatic/headings.ts
function wishFor(page, node, tag3, rule, reason) {
  return { tag: tag3, id: "heading-tags", rule, page, place: placeOf(node), reason };
}
function tagProject(page, plugin, claims) {
  const { tree, settings, topTags } = page;
  const { projectName, names: names2 } = settings;
  const rest = projectName.startsWith(page.plugin) ? projectName.slice(page.plugin.length) : void 0;
  const plain = rest !== void 0 && /^([-._]|$)/.test(rest) ? plainName(page.plugin) + rest : projectName;
  const cited = [plugin.mainModule ?? "", ...names2, ...collect(tree, "helpLink").map(({ tag: tag3 }) => tag3)];
  const others = rest === "" ? [...plugin.repositories, ...cited.filter((name) => isSpellingOf(name, projectName))] : [];
  const reason = `it is the ${rest === "" ? "project" : "page"}'s name`;
  const isAtTop = (name) => topTags?.some((tag3) => tag3.toLowerCase() === name.toLowerCase());
  for (const name of /* @__PURE__ */ new Set([projectName, plain, ...others]))
    if (!isAtTop(name) && claims.claim(wishFor(page, tree, name, "project", reason))) topTags?.push(name);
}
function tagIds(page, plugin, claims) {
  const { tree, settings } = page;
  const { projectName } = settings;
  for (const node of collect(tree, "heading", "term")) {
    const id = node.data?.id;
    if (id === void 0) continue;
    const spelled = spelledAtStart(id, plugin.modules);
    const name = spelled?.name === id ? id : headingName(id);
    const isWhole = name.startsWith(`${projectName}-`) || spelled && hasPluginName(spelled, plugin);
    const tag3 = isWhole ? name : `${projectName}-${name}`;
    if (name && claims.claim(wishFor(page, node, tag3, "id", "the heading has this id"))) addTag(node, tag3);
  }
}
function tagTopics(page, claims) {
  const { tree, settings } = page;
  const all = collect(tree, "heading", "label");
  const nodes = all.filter((node) => node.type === "heading" || node.data?.isSummary);
  const names2 = nodes.map(
    (node) => shortName(node.type === "heading" ? textOfName(node) : textOf(node), settings.projectName)
  );
  const counts = tally(names2);
  for (const [index, holder] of nodes.entries()) {
    const name = names2[index];
    const tag3 = `${settings.projectName}-${name}`;
    const isTopic = holder.type === "label" ? !/^examples?(-code.*)?$/.test(name) : levelOf(holder) === 3;
    const isTagged = assignedTags(holder).length > 0 || collect(holder, "vimTag").length > 0;
    const isQuestion = holder.type === "heading" && holder.data?.isQuestion;
    if (!isTopic || isTagged || isQuestion || !/\w|[^ -~]/.test(name)) continue;
    const wish = wishFor(page, holder, tag3, "topic", "this heading has a name of its own and no other tag");
    if (counts.get(name) !== 1) claims.refuse(wish, quote(holder), "another heading has the same name");
    else if (tag3.length + 2 > settings.width) claims.refuse(wish, quote(holder), "it is too long for a tag");
    else if (claims.claim(wish)) addTag(holder, tag3);
  }
}
function dropTextTag({ holder, page }, linked, table) {
  const [first, more] = assignedTags(holder);
  if (!first || more || table.origins.has(first) || linked.has(first) || !page.settings.shortTags) return;
  if (holder.type === "heading" ? holder.data?.wantedTags || holder.data?.isMapping : holder.type !== "term")
    return;
  table.release(first);
  holder.data = { ...holder.data, tags: [] };
}
function addShortTags(page, plugin, claims) {
  const headings = collect(page.tree, "heading").filter(({ data }) => !data?.origin);
  const [title, more] = headings.filter(({ depth }) => depth === 1);
  if (page.settings.shortTags || !title || more || !(plugin.name.isIn(textOf(title)) || headings.length > 4))
    return;
  for (const holder of headings.filter(({ depth }) => depth === 2)) {
    const [own = "", tag3] = [assignedTags(holder)[0], `${page.settings.projectName}-${longName(holder)}`];
    const isNamed = own.endsWith(`-${longName(holder)}`) && /[\p{L}\d]/u.test(textOf(holder));
    if (!isNamed || own.endsWith(tag3) || claims.obstacleTo(tag3)) continue;
    if (claims.claim(wishFor(page, holder, tag3, "short-heading", `:help would not find ${own} by that name`)))
      holder.data = { ...holder.data, tags: [tag3, ...assignedTags(holder)] };
  }
}

// src/tags/automatic/mentions.ts
function setsApart(node, edge) {
  return !node || node.type === "break" || node.type === "text" && edge.test(node.value);
}
function linkMentions(outlines, automatic) {
  const [holders, passages] = [new Map(automatic), outlines.flatMap((outline) => outline.passages)];
  const hasBar = memoize((node) => textOf(node).includes("|"));
  for (const page of new Set(passages.map(({ section }) => section.page)))
    for (const parent of collect(page.tree, "heading", "paragraph", "term", "label"))
      for (const node of parent.children) if (node.type === "vimTag") holders.set(node.name, parent);
  for (const { node: parent, form, holder, section } of passages) {
    if (form === "heading" || !section.page.settings.autoTags) continue;
    const children = parent.children;
    children.forEach((node, index) => {
      const target = node.type === "inlineCode" ? holders.get(node.value) : void 0;
      if (node.type !== "inlineCode" || !target || target === holder || target === section.heading) return;
      const link = children[index + 2];
      if (link?.type === "helpLink" && link.data?.words?.includes(node)) return;
      if (!setsApart(children[index - 1], /[\s([]$/) || !setsApart(children[index + 1], /^(?![\w/])/)) return;
      if (hasBar(parent)) return;
      if (section.page.rules.allow("mention-links", node, `made a link of ${node.value}, since it is a tag`))
        children[index] = helpLink(node.value, node.position);
    });
  }
}

// src/tags/automatic/names.ts
var places = {
  heading: "this heading names it",
  listed: "this entry starts with it, in a list of such names",
  entry: "this entry starts with it",
  paragraph: "this paragraph starts with it",
  subcommands: "its subcommands are listed here",
  code: "this code sets it, or starts a line with it",
  mention: "this is its first mention",
  installation: "only the steps to install the plugin name it",
  use: "only this code uses it"
};
function ruleFor({ kind }) {
  return kind === "option" ? "option-tags" : kind === "key" ? "key-tags" : "name-tags";
}

// src/tags/automatic/passages.ts
function shortText(node) {
  return oneLine(textOf(node).slice(0, 300));
}
function lastSentence(node) {
  return node ? oneLine(textOf(node).slice(-200)).replace(/^.*[.!?] /, "") : "";
}
function withoutMarkup(nodes) {
  return nodes.flatMap((node) => {
    const isBold = node.type === "strong" && node.children.every(({ type: type2 }) => type2 === "text");
    if (isBold && (!new RegExp("^\\p{Lu}", "u").test(textOf(node)) || isCompound(textOf(node))))
      return inlineCode(textOf(node).replace(/(?<=\w):$/, ""));
    return isMark(node) ? [] : "children" in node ? withoutMarkup(node.children) : node;
  });
}
function leadsOf(children) {
  const nodes = withoutMarkup(children.slice(0, 20));
  const leads = [];
  let [end2, gap2] = [0, ""];
  for (const [index, node] of nodes.entries()) {
    const last = leads.at(-1);
    if (node.type !== "inlineCode") {
      gap2 += textOf(node);
      if (last ? /^\s*(?:[,/|+]|,? ?(?:or|and))?\s*$/.test(gap2) : !/[\p{L}\p{N}:<[\]]/u.test(gap2)) continue;
      break;
    }
    if (last && /^\s+$/.test(gap2) && /^[a-z]{4,}(?![\w(.])/.test(node.value)) break;
    if (last && /^$|\+/.test(gap2)) last.text += gap2.trim() + node.value;
    else leads.push({ text: node.value.trim().slice(0, 200), isCode: true });
    [end2, gap2] = [index + 1, ""];
  }
  if (leads.length > 0) return { leads, rest: shortText(nodes.slice(end2)) };
  const [text2 = "", ...rest] = shortText(nodes).split(/(?<=\S): | [-–—] /);
  if (text2) leads.push({ text: text2.replace(/(?<=\S):$/, ""), isCode: false });
  return { leads, rest: rest.join(" ") };
}
function isCompound(text2) {
  return /^\S*(?:\w[_.#:]\w|[a-z\d][A-Z]|[A-Z]{2}[a-z]|\w\()/.test(text2);
}
var Outline = class {
  passages = [];
  groups = [];
  blocks = [];
  #trail = new Trail();
  #top;
  #section;
  #runs = { heading: /* @__PURE__ */ new Map(), paragraph: /* @__PURE__ */ new Map() };
  constructor(page) {
    this.#section = this.#top = { page, titles: [] };
    this.#read(page.tree.children);
  }
  #add(node, form, holder = node) {
    const passage = { node, form, holder, section: this.#section, ...leadsOf(node.children) };
    this.passages.push(passage);
    return passage;
  }
  #group(more) {
    const group2 = { members: [], section: this.#section, ...more };
    this.groups.push(group2);
    return group2;
  }
  /** Headings and paragraphs are siblings if they stand under one heading, and start with something like a name. */
  #addToRun(passage, form, section) {
    const [lead] = passage.leads;
    if (!lead || !(lead.isCode || form === "heading" && (isCompound(lead.text) || /^:\S/.test(lead.text))))
      return;
    const group2 = this.#runs[form].get(section) ?? this.#group({ section });
    this.#runs[form].set(section, group2);
    group2.members.push(passage);
  }
  #enter(heading2, level) {
    const section = { page: this.#top.page, heading: heading2, titles: [shortText(heading2)] };
    const above = this.#trail.enter(level, section).at(-1) ?? this.#top;
    section.titles.push(...above.titles);
    this.#section = section;
    this.#addToRun(this.#add(heading2, "heading"), "heading", above);
  }
  /** A paragraph that ends in a colon, and starts with no name, leads into a new run. */
  #readParagraph(node) {
    const passage = this.#add(node, "paragraph");
    if (!passage.leads[0]?.isCode && /:\s*$/.test(textOf(node)))
      this.#runs.paragraph.set(this.#section, this.#group({ leadIn: lastSentence(node) }));
    this.#addToRun(passage, "paragraph", this.#section);
  }
  #readList(node, leadIn2, parent) {
    const group2 = this.#group({ node, leadIn: leadIn2, parent });
    for (const { children, checked, data } of node.children) {
      const [first, ...others] = children;
      if (checked === false) continue;
      const item2 = first?.type === "paragraph" && !data?.marker ? this.#add(first, "item") : void 0;
      if (item2) group2.members.push(Object.assign(item2, { hasBody: others.length > 0 }));
      this.#read(item2 ? others : children, item2);
    }
  }
  #readTable(node, leadIn2) {
    const [header, ...rows] = node.children;
    const columns = (header?.children ?? []).map(
      (cell, index) => this.#group({ node, leadIn: leadIn2, header: shortText(cell), isLaterColumn: index > 0 })
    );
    for (const row of rows)
      row.children.forEach((cell, index) => {
        if (textOf(cell).trim() !== "") columns[index]?.members.push(this.#add(cell, "cell", row));
      });
  }
  #read(blocks, parent) {
    let before = parent?.node.type === "paragraph" ? parent.node : void 0;
    let last = before;
    let opening3;
    let codeFirst;
    for (const node of blocks) {
      if (isMarksOnly(node)) continue;
      if (node.type === "heading") this.#enter(node, node.depth);
      else if (node.type === "label") this.#enter(node, 7);
      else if (node.type === "list") this.#readList(node, lastSentence(before), parent);
      else if (node.type === "table") this.#readTable(node, lastSentence(before));
      else if (node.type === "code") {
        if (opening3?.length === 0) codeFirst = this.#section;
        const isAbove = before && (codeFirst !== this.#section || /[:：]$/.test(lastSentence(before)));
        const leadIn2 = opening3 ?? (before && isAbove ? [before] : []);
        this.blocks.push({ node, section: this.#section, leadIn: leadIn2, lastWords: lastSentence(last) });
      } else if (node.type === "paragraph" && !node.data?.isPicture) this.#readParagraph(node);
      else if (node.type === "term" && !node.data?.wantedTags)
        this.#addToRun(this.#add(node, "heading"), "heading", this.#section);
      else if (node.type !== "term" && "children" in node) this.#read(node.children);
      if (node.type === "labelled" && node.children.length > 1)
        this.#section = this.#trail.above(7).at(-1) ?? this.#top;
      before = node.type === "paragraph" ? node : void 0;
      if (node.type !== "heading") last = before;
      if (before) opening3?.push(before);
      else opening3 = node.type === "heading" || node.type === "label" ? [] : void 0;
    }
  }
};

// src/tags/automatic/aliases.ts
var repository = /(?:github\.com\/|["'])[\w-]+\/([\w.-]+?)(?:\.git)?(?=["'/#\s)]|$)/g;
var nameInCode = new RegExp(
  String.raw`(?:\b[gb]:|\bvim\.g\.|<[Pp]lug>\(?)([A-Za-z]\w+)|(?<![\w:]):([A-Z]\w+)|${requireCall}(\.setup)?`,
  "g"
);
function shortens(short, long) {
  const matched = [...long].reduce((count, letter) => count + Number(letter === short[count]), 0);
  return short[0] === long[0] && matched === short.length;
}
function repositoriesIn(text2) {
  return Array.from(text2.matchAll(repository), ([, name = ""]) => name);
}
function aliasesIn(text2, project, own, others) {
  const [stem, named] = [stemOf(project), new PluginName(project)];
  const uses = /* @__PURE__ */ new Map();
  for (const [, scoped, command, path, setup] of text2.matchAll(nameInCode)) {
    const name = scoped ?? command ?? path ?? "";
    const word = path ? stemOf(path.split(/[./]/)[0] ?? "") : wordsOfName(name)[0] ?? "";
    const alias = named.starts(name) ? stem : word;
    const known2 = (uses.get(alias) ?? /* @__PURE__ */ new Set()).add(name);
    uses.set(alias, setup && alias !== stem ? known2.add("setup").add("require").add("module") : known2);
  }
  const isAlias = (alias, count) => {
    if (alias.length < 2 || /^(?:n?vim|telescope)$/.test(alias) || others.includes(alias)) return false;
    const isEdge = alias.length > 2 && (stem.startsWith(alias.slice(0, 6)) || stem.endsWith(alias));
    const isPart = isEdge || wordsOfName(project).includes(alias) || own.includes(alias);
    if (2 * count <= (uses.get(stem)?.size ?? 0)) return false;
    return isPart ? count >= 2 : count >= 4 && (shortens(alias, stem) || shortens(alias, letters(project)));
  };
  return [...uses].flatMap(([alias, { size }]) => alias !== stem && isAlias(alias, size) ? alias : []);
}
function namesIn2(pages, text2) {
  const { plugin: project, settings, tree, title: taken } = pages[0];
  const stem = stemOf(project);
  const title = textOf(taken ?? tree.children.find((node) => node.type === "heading") ?? []).slice(0, 100);
  const urls = pages.flatMap((page) => collect(page.tree, "link").map(({ url }) => url)).join("\n");
  const [installed, named] = [repositoriesIn(text2), repositoriesIn(settings.repoUrl)];
  const first = installed.find((name2) => stemOf(name2).includes(stem)) ?? "";
  const own = [stem, stemOf(title), stemOf(first), ...named.map(stemOf)];
  const all = new Set([...installed, ...repositoriesIn(urls)].map(stemOf));
  const others = [...all].filter((name2) => !own.includes(name2));
  const aliases = [...named.map(stemOf), ...aliasesIn(text2, project, own, others)].slice(0, 5);
  const longer = others.filter((name2) => name2.startsWith(stem) && name2 !== `${stem}s`);
  const name = new PluginName(project, aliases, longer.slice(0, 200));
  const inTitle = splitTitle(title, project, true)?.name.replace(/^\W+|\W+$/g, "") ?? "";
  const isSpelled = /^[\w.-]+$/.test(inTitle) && inTitle !== plainName(inTitle);
  const repositories = [isSpelled ? inTitle : [], named, stemOf(first) === stem ? first : []].flat();
  const foreign = others.filter((other) => other.length > 2 && !name.starts(other) && !stem.includes(other));
  return { name, others: new PluginName("telescope", foreign.slice(0, 200)), repositories };
}

// src/tags/automatic/plugin.ts
var definitions = [
  [
    /^[ \t]*:?com(?:mand)?!? +(?:-\S+ +)*([A-Z]\w*)|_user_command\(\s*(?:\w+,\s*)?["'](\w+)/gm,
    (word) => `:${word}`
  ],
  [/\bfu(?:n|nc|nction)?! +(?:g:)?([\w#.]+) ?\(|\bfunction +(?:_G\.)?([A-Z]\w+)\(/g, (word) => `${word}()`],
  [/^[ \t]*[a-z]{0,7}map!? +(?:<(?![Pp]lug)\w+> *)*<[Pp]lug>(\S+) +\S/gm, (word) => `<Plug>${word}`]
];
function isEditorCode(node) {
  return /^(|lua|vim|vimrc|fennel|fnl|nix|text|txt|help)$/.test(languageOf(node));
}
function readPlugin(pages, outlines) {
  const blocks = outlines.flatMap((outline) => outline.blocks).filter(({ node }) => isEditorCode(node));
  const code4 = blocks.map(({ node }) => node.value).join("\n");
  const prose = outlines.flatMap(({ passages }) => passages.map(({ node }) => textOf(node)));
  const text2 = `${code4}
${prose.join("\n")}`;
  const names2 = namesIn2(pages, text2);
  const modules = /* @__PURE__ */ new Map();
  const required = [];
  const requires = new RegExp(String.raw`(?:\blocal (\w+) ?= ?)?${requireCall}((?:\.\w+)*)([.:({]?)`, "g");
  for (const [, local, path = "", inner, more] of text2.matchAll(requires)) {
    if (local && !more && !modules.has(local)) modules.set(local, moduleName(path) + inner);
    if (names2.name.starts(path)) required.push(moduleName(path));
  }
  const depthOf = (module) => module.split(".").length;
  const [main] = [...tally(required)].sort((a, b) => depthOf(a[0]) - depthOf(b[0]) || b[1] - a[1]);
  const defined = definitions.flatMap(
    ([pattern2, nameOf]) => Array.from(code4.matchAll(pattern2), ([, word, other = ""]) => nameOf(word ?? other))
  );
  return { ...names2, modules, mainModule: main?.[0], defined: new Set(defined) };
}

// src/tags/automatic/words.ts
var words2 = {
  none: /\b(?:param(?:eter)?s|arg(?:ument)?s|returns?|(?:possible|valid|allowed|accepted) values|one of|choices|examples?|requirements|dependencies|credits)\b/g,
  command: /(?<!auto[- ]?|shell )\b(?:sub-?)?commands?\b(?![- ]line)|命令|コマンド/g,
  function: /\b(?:api|functions?|methods?)\b/g,
  highlight: /highlight|\bhl|\bcolou?rs\b|高亮/g,
  event: /\bevents?\b|auto ?c(?:m|omman)d/g,
  key: /\b(?:keys?\b|key ?(?:map|bind|stroke)|map(?:ping)?s?\b|bindings?\b|shortcuts?\b|hotkeys?\b|text.?objects?\b|motions\b)|快捷键/g,
  option: /option(?!al)|\bopts\b|config|setting|setup|customi[sz]|variables?\b|配置|設定/g
};
function kindsIn(text2) {
  const lower = text2.toLowerCase();
  return Object.entries(words2).filter(([, pattern2]) => lower.search(pattern2) >= 0).flatMap(([kind, pattern2]) => Array.from(lower.matchAll(pattern2), ({ index }) => ({ kind, index }))).sort((a, b) => b.index - a.index).map(({ kind }) => kind);
}

// src/tags/automatic/code.ts
function foundInCode(code4, { kind, name }, rank) {
  const { node, section } = code4.block;
  const place = { ...placeOf(node), line: lineOfCode(node, code4.line) };
  return { kind, name, rank, holder: node, section, code: code4, place };
}
function isAbout({ kind, start: start3 }, line) {
  const before = line.slice(0, start3).replace(/^\s*(?:"|--)\s*(?=let |vim\.|\w*map)/, "");
  if (kind === "mapping") return /map/.test(before) || before.trim() === "";
  if (kind === "function" && /^\s{2}/.test(before)) return false;
  return kind === "highlight" || before.replace(verb, "") === "";
}
function namesInCode(block, plugin) {
  const short = block.node.value.replace(/\S{200,}/g, "\u2026");
  const lines = short.split("\n").map((line) => line.length > 500 ? line.slice(0, line.lastIndexOf(" ", 500) + 1) : line);
  const isProse = !/^(lua|vim)/.test(languageOf(block.node));
  const found = lines.flatMap(
    (text2, line) => spelledIn(text2, plugin.modules).map((name) => {
      const isMapped2 = /map[!. (]|<cmd>|\bdesc ?=|^\s*\{ *["']/i.test(text2);
      const rank = isAbout(name, text2) ? "code" : "use";
      return { ...foundInCode({ block, line, isMapped: isMapped2 }, name, rank), lead: text2.slice(name.start) };
    })
  );
  const commands = found.filter(({ kind, rank }) => kind === "command" && rank === "code");
  const isAnnounced = kindsIn(block.section.titles[0] ?? "")[0] === "command";
  const isList = commands.length > 2 && (isAnnounced || commands.every(({ lead }) => (isProse ? / {2}\S| [-#"] / : / (?:"|--|#) /).test(lead)));
  return found.map((each) => isList && each.rank === "code" ? each : { ...each, lead: "" });
}

// src/tags/options/keys.ts
function isKeyed(field) {
  return /^[A-Za-z_][\w-]*$/.test(field.key ?? "");
}
function optionsIn(fields, path, isOutermost) {
  const keys = fields.flatMap((field, index) => {
    if (!isKeyed(field)) return [];
    const name = path + field.key;
    const comments = [commentAbove(field, fields, index), commentBeside(field, fields, index)];
    const isExplained = comments.some(({ type: type2, lines }) => type2 || lines.some(Boolean));
    const inner = optionsIn(field.table ?? [], `${name}.`, false);
    return { option: { name, field, comments, isExplained }, inner };
  });
  const areAll = isOutermost || 2 * keys.filter(({ option }) => option.isExplained).length >= keys.length;
  return keys.flatMap(({ option, inner }) => areAll || option.isExplained ? [option, ...inner] : inner);
}
var KeyIndex = class {
  #paths = /* @__PURE__ */ new Map();
  #outermost = /* @__PURE__ */ new Set();
  /** The path of a table that does not say whose it is: that of the table whose keys it shares. The first is the options. */
  pathOf(fields, isNamed) {
    const keys = fields.filter(isKeyed).map(({ key }) => key);
    const [shared, { size }] = [keys.filter((key) => this.#outermost.has(key)).length, this.#outermost];
    const isOutermost = isNamed || 2 * shared >= size || shared > 0 && keys.length > size;
    return keys.length < 2 ? void 0 : this.tableOf(keys) ?? (isOutermost ? "" : void 0);
  }
  add(fields, path) {
    for (const { key, table = [] } of fields.filter(isKeyed)) {
      if (path === "") this.#outermost.add(key);
      const paths = this.#paths.get(key) ?? /* @__PURE__ */ new Set();
      if (paths.size < 20) this.#paths.set(key, paths.add(path));
      this.add(table, `${path}${key}.`);
    }
  }
  /** The path of the table that has the most of some keys, if that is half of them. */
  tableOf = (keys) => {
    const counts = tally(keys.flatMap((key) => [...this.#paths.get(key) ?? []]));
    const [[path, count] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length);
    return count > 0 && 2 * count >= keys.length ? path : void 0;
  };
};

// src/tags/options/tables.ts
function openTablesAt({ input, index }) {
  let code4 = input.slice(Math.max(0, index - 2e3), index);
  while (/\{[^{}]*\}/.test(code4)) code4 = code4.replace(/\{[^{}]*\}/g, "");
  return code4.replace(/\b(?:dependencies|requires)\s*=\s*["']\S+/g, "");
}
var whole2 = { path: "" };
var ofSetup = ([, path, local = ""], { name, modules, mainModule = "" }) => {
  const module = path ? moduleName(path) : modules.get(local) ?? local;
  const part = module.startsWith(`${mainModule}.`) ? module.slice(mainModule.length + 1) : "";
  if (!name.starts(module) || path && !part && module !== mainModule) return false;
  return /^(?:core|configs?|init|)$/.test(part) ? whole2 : { path: `${part}.` };
};
var ofExtension = (match, _, project) => stemOf(project).endsWith(letters(match[1] ?? "")) && /\bextensions\W+[^{]*$/.test(openTablesAt(match)) && whole2;
var ofSpec = (match, { name }) => {
  const before = openTablesAt(match);
  const repository2 = before.match(/(?<=["'][\w.-]+\/)[\w.-]+(?=["'])/g)?.at(-1);
  if (repository2) return name.isIn(repository2) && whole2;
  return before.split("{").length <= 2 && before.split("=").length < 6 && "named";
};
var ofVariable = ([, variable = ""], { name }) => name.starts(variable) && /^[^_]+$|_(?:config|opts|options|settings|nvim)$/.test(variable) && whole2;
var setupCall = String.raw`(?:${requireCall}|\b(\w+))[.:](?:setup|config(?:ure)?|init)\s*\(?\s*(?=\{)`;
var assignment = /^ ?(?:local +)?(?:\w+\.)?_?(?:defaults?_?)?(?:defaults?|config(?:uration)?|cfg|options|opts|settings)[ \t]*=\s*(?=\{)/gim;
var openers = [
  [new RegExp(setupCall, "g"), ofSetup],
  [/(?<![\w-])([\w-]{3,})(?:["']\])?\s*=\s*(?=\{)/g, ofExtension],
  [/(?<!local )\bopts\s*=\s*(?=\{)/g, ofSpec],
  [/\bvim\.g\.(\w+)\s*=\s*(?=\{)/g, ofVariable],
  [assignment, () => "named"],
  [/(?:^\s*|\n(?=return))(?:return\s*)?(?=\{\s*(?:\w+|\[.{1,40}\])\s*=)/g, () => "bare"]
];
function doubtOf(owner) {
  return owner === "bare" ? 2 : Number(owner === "named");
}
function tablesIn(block, plugin) {
  const { value, data } = block.node;
  const marker4 = blankLineComments(data?.marker ?? "").trim();
  const source = (marker4.endsWith("{") ? marker4 : "") + value;
  if (!source.includes("{") || !/^(lua|vim|)$/.test(languageOf(block.node)) || isHistory(block.section))
    return [];
  const code4 = blankLineComments(blankLongBrackets(source));
  const starts = openers.flatMap(
    ([pattern2, ownerOf]) => [...code4.matchAll(pattern2)].flatMap((match) => {
      const at = match.index + match[0].length;
      const owner = !/^\{\s*\}/.test(code4.slice(at, at + 200)) && ownerOf(match, plugin, block.section.page.plugin);
      return owner ? { at, owner } : [];
    })
  );
  const least = starts.reduce((doubt, { owner }) => Math.min(doubt, doubtOf(owner)), 2);
  let [reached, line] = [0, 0];
  return starts.sort((a, b) => a.at - b.at).flatMap(({ at, owner }) => {
    if (at < reached || doubtOf(owner) > least) return [];
    const { fields, end: end2 } = readTable(source, at);
    const table = { block, line: line + countLines(source.slice(reached, at)), fields, owner };
    [reached, line] = [end2, line + countLines(source.slice(reached, end2))];
    return owner === "named" && fields.some(({ key }) => key === "noremap") ? [] : table;
  });
}
function mayBeOptions({ node, section, lastWords }) {
  const { path } = placeOf(node);
  if (path.endsWith(".lua")) return !/(?:^|\/)(?:examples?|samples?|tests?|specs?|scripts?)\//i.test(path);
  return [lastWords, ...section.titles].some(
    (text2) => /default/i.test(text2) || kindsIn(text2).includes("option")
  );
}
var mostPagesOfOneModule = 3;
function findOptions(blocks, plugin) {
  const tables = blocks.flatMap((block) => tablesIn(block, plugin));
  tables.sort((a, b) => doubtOf(a.owner) - doubtOf(b.owner) || b.fields.length - a.fields.length);
  const areModules = new Set(tables.map(({ block }) => block.section.page)).size > mostPagesOfOneModule;
  const indexOf = memoize((_module) => new KeyIndex());
  const sizes = /* @__PURE__ */ new Map();
  const options = tables.flatMap(({ block, line, fields, owner }) => {
    const { settings, rules, plugin: project } = block.section.page;
    const module = areModules ? settings.projectName.replace(project, "").replace(/^\W?(.+)/, "$1.") : "";
    const guessed = () => mayBeOptions(block) ? indexOf(module).pathOf(fields, owner === "named") : void 0;
    const path = typeof owner === "object" ? owner.path : guessed();
    if (path === void 0) {
      rules.allow("option-tags", block.node, "took no options from a table, since nothing shows whose it is");
      return [];
    }
    indexOf(module).add(fields, path);
    const own = optionsIn(fields, module + path, true);
    sizes.set(block.node, Math.max(own.length, sizes.get(block.node) ?? 0));
    return own.map(({ name, field, comments, isExplained }) => {
      const code4 = { block, line: line + field.line, field, comments };
      const found = foundInCode(code4, { kind: "option", name }, "code");
      return { ...found, weight: own.length + (isExplained ? 1e6 : 0) };
    });
  });
  return { options, tableOf: indexOf("").tableOf, sizes };
}

// src/tags/automatic/siblings.ts
var bareCommand = new RegExp(
  String.raw`^${range}([A-Z][A-Za-z\d]*[a-z][A-Za-z\d]*)(?:\[?!\]?)*(?:$|\[| (.))`
);
var bareOption = /^(?:(?:opts|config|options)\.)?([a-z_]\w*(?:\.\w+)*)\??(?: ?[=:].*| \(.*\))?$/;
function isKey(text2) {
  const plain = text2.replace(/<[^\s>]+>|\{\w+\}|\[count\]|(?:ctrl|alt|shift)[-+]\w+/gi, "");
  const isOtherWord = /^[a-z]{4}$|^\{\w+\}$|^:\w|^<(?:plug|cmd)>/i.test(text2);
  return /^[!-~]+$/.test(text2) && plain.length <= 4 && !isOtherWord;
}
function isPath(text2) {
  return /^\w+(?:\.\w+)+(?<!\.(?:n?vim|lua))$/.test(text2);
}
var readers = {
  command({ text: text2, isCode }) {
    const [, name, argument = ""] = bareCommand.exec(text2) ?? [];
    return name && (isCode || !/\w/.test(argument)) ? `:${name}` : void 0;
  },
  function({ text: text2, isCode }, { plugin }) {
    if (!isCode && !/_|[a-z][A-Z]|^\w+$/.test(text2)) return void 0;
    const [, head = "", path] = /^([a-z_]\w*|[A-Z]\w*(?=[.:]))((?:[.:#]\w+)*)$/.exec(text2) ?? [];
    return head ? `${path && plugin.modules.get(head) || head}${path}()` : void 0;
  },
  variable: ({ text: text2 }, { plugin }) => /^\w+[_#A-Z][\w#]*$/.test(text2) && plugin.name.starts(text2) ? `g:${text2}` : void 0,
  highlight: ({ text: text2 }, { plugin }) => /^\w+$/.test(text2) && (plugin.name.starts(text2) ? /[A-Z]/ : /^[A-Z].*[a-z\d][A-Z]/).test(text2) ? `hl-${text2}` : void 0,
  event: ({ text: text2 }) => /^[A-Z]\w*$/.test(text2) && isCompound(text2) ? text2 : void 0,
  key({ text: text2 }) {
    const key = text2.replace(/(?<=>)\/.*/, "");
    return isKey(key) ? key.replace(/\{\w+\}|^\[count\]/g, "") : void 0;
  },
  option: ({ text: text2 }) => /^(?:true|false|nil)$|\.(?:n?vim|lua|json|md|txt)$/.test(text2) ? void 0 : bareOption.exec(text2)?.[1]
};
function pathOf2({ parent }, known2) {
  const name = parent && known2.options.get(parent);
  if (!parent || !name) return parent?.leads[0]?.isCode ? void 0 : "";
  const isTable = /\btable\b/i.test(parent.rest) && !/function\b|callback/i.test(parent.rest);
  return isTable || !/\w/.test(parent.rest) ? `${name}.` : void 0;
}
function kindsToTry(group2, known2) {
  const { header = "", leadIn: leadIn2 = "", section, members, isLaterColumn } = group2;
  const ofHeader = /default|link|^descr/i.test(header) ? [] : kindsIn(header);
  const isNameColumn = ofHeader.length > 0 || /^$|name|group|field|propert|action/i.test(header);
  if (isLaterColumn ? ofHeader.length === 0 || /setup|config/i.test(header) : !isNameColumn) return [];
  const bare3 = members.flatMap(({ leads }) => leads.slice(0, 1).map(({ text: text2 }) => text2));
  const seen = bare3.filter((word) => known2.names.has(word));
  const isKnown = seen.some(isCompound) ? 3 * seen.length >= bare3.length : 2 * seen.length > bare3.length + 1;
  const ofSiblings = seen.slice(0, Number(isKnown)).flatMap((word) => known2.names.get(word)?.kind ?? []);
  if (bare3.length > 1 && known2.tableOf(bare3) !== void 0) ofSiblings.unshift("option");
  const { modules } = known2.plugin;
  const isAboutName = spelledIn(leadIn2, modules).some(({ name }) => /^\w:|(?<!setup)\(\)$/.test(name));
  const kindsOf = (text2, isName) => isName ? ["none"] : kindsIn(text2);
  const ofHeadings = section.titles.map(
    (title) => kindsOf(title, spelledAtStart(title, modules) || isPath(title))
  );
  const ofVariables = ofSiblings.filter((kind) => kind === "variable");
  const near = [ofVariables, ofHeader, ofSiblings, kindsOf(leadIn2, isAboutName), ofHeadings[0] ?? []];
  const tried = [];
  for (const [index, kinds] of (isLaterColumn ? [ofHeader] : [...near, ...ofHeadings.slice(1)]).entries()) {
    for (const kind of kinds) {
      if (kind === "none") return tried;
      tried.push({ kind, isNear: index < near.length });
    }
    if (kinds !== ofSiblings && kinds.some((kind) => /function|command|event/.test(kind))) break;
  }
  return tried;
}
function isConvincing(kind, isNear, named, group2) {
  const leads = named.flatMap((member) => member.leads);
  const hasCompound = leads.some(({ text: text2 }) => isCompound(text2) || /[^\w\s]/.test(text2));
  const isCode = leads.every((lead) => lead.isCode);
  const isHeaded = kindsIn(group2.header ?? "").includes(kind);
  const isExplained = named.some(({ form, rest }) => /heading|cell/.test(form) || /\w/.test(rest));
  const isDoubtful = kind === "key" || named.length < 2 || kind === "function" && !hasCompound;
  if (named[0]?.form === "paragraph" && isDoubtful) return false;
  if (kind === "key") return isNear && isExplained && (isCode || isHeaded && hasCompound);
  if (kind === "option" && !isExplained && !group2.parent && !named.some(({ hasBody }) => hasBody))
    return false;
  if (kind === "function" && !isNear) return leads.some(({ text: text2 }) => text2.includes("("));
  return hasCompound || isHeaded || isNear && isCode;
}
function withModule(name, siblings, known2) {
  const bare3 = name.name.replace(/^M\./, "");
  if (name.kind !== "function" || /[.:#]/.test(bare3)) return name;
  const words4 = [name, ...siblings.slice(0, 50)].map((each) => each.name.replace(/^M\.|\(\)$/g, ""));
  const called = words4.map((word) => known2.names.get(word));
  const module = called.find((each) => each?.kind === "function")?.name.replace(/\w+\(\)$/, "");
  return { ...name, name: (module ?? "") + bare3 };
}
function withPath(names2, path, known2) {
  const table = known2.tableOf(names2.flat().flatMap(({ kind, name }) => kind === "option" ? name : []));
  const prefix = table?.endsWith(path) ? table : path;
  const isShort2 = ({ kind, name }) => kind === "option" && !name.startsWith(prefix);
  return names2.map(
    (own) => own.map((each) => isShort2(each) ? { ...each, name: prefix + each.name } : each)
  );
}
var announcedAs = { variable: "option", mapping: "key" };
function readGroup(group2, known2) {
  const { members } = group2;
  const spelled = members.map(
    ({ leads }) => leads.map(({ text: text2 }) => spelledAtStart(text2, known2.plugin.modules))
  );
  const tried = kindsToTry(group2, known2);
  const spelledKinds = spelled.flatMap(([name]) => name?.kind ?? []);
  const ofSpelling = [...new Set(spelledKinds)].map((kind) => ({ kind, isNear: true }));
  const path = pathOf2(group2, known2);
  for (const { kind, isNear } of group2.header ? [...tried, ...ofSpelling] : [...ofSpelling, ...tried]) {
    const isBareAllowed = path !== void 0 && (kind === "option" || path === "");
    const names2 = members.map(
      ({ leads }, member) => leads.flatMap((lead, index) => {
        const name = isBareAllowed ? readers[kind]?.(lead, known2) : void 0;
        return spelled[member]?.[index] ?? (name ? { kind, name } : []);
      })
    );
    const named = members.filter((_, index) => names2[index]?.[0]?.kind === kind);
    const isSpelled = 2 * spelledKinds.filter((each) => each === kind).length >= members.length;
    if (2 * named.length < members.length || !(isSpelled || isConvincing(kind, isNear, named, group2)))
      continue;
    const isAnnounced = tried.some((each) => each.kind === (announcedAs[kind] ?? kind));
    const areCalls = isSpelled && (spelledKinds.length > 1 || named[0]?.form === "heading");
    if (kind === "function" && !isAnnounced && !areCalls) continue;
    const all = names2.flat();
    const whole3 = kind === "option" ? withPath(names2, path ?? "", known2) : names2;
    for (const [index, [first]] of whole3.entries())
      if (first?.kind === "option") known2.options.set(members[index], first.name);
    return { isAnnounced, names: whole3.map((each) => each.map((name) => withModule(name, all, known2))) };
  }
  return void 0;
}

// src/tags/automatic/prose.ts
function foundIn({ holder, section, node }, name, rank) {
  return { kind: name.kind, name: name.name, rank, holder, section, place: placeOf(node) };
}
function namesIt({ form, node }) {
  const words4 = node.children.filter(({ type: type2 }) => type2 !== "inlineCode");
  return form === "heading" && !/\?|(?:\s+\S+){4}/.test(textOf(words4).trim());
}
function rankOfLead(passage) {
  if (passage.form === "heading") return passage.node.type === "label" ? "entry" : "heading";
  return passage.form === "paragraph" ? "paragraph" : "entry";
}
function namedAfterPlugin(word, text2, { section }, plugin) {
  if (!/^[A-Za-z\d]+$/.test(word) || !isCompound(word) || !plugin.name.starts(word)) return [];
  const at = text2.indexOf(word);
  const [before, after] = [text2.slice(0, at).slice(-60), text2.slice(at + word.length).slice(0, 20)];
  if (after.startsWith(" commands") && !/(?:,|and) $/.test(before)) return [];
  const [kind] = [after, before, section.titles[0] ?? ""].flatMap(kindsIn);
  if (kind === "highlight") return [{ kind, name: `hl-${word}` }];
  if (!/^[A-Z]/.test(word) || kind !== "command" && kind !== "event") return [];
  return [{ kind, name: kind === "command" ? `:${word}` : word }];
}
function mentionsIn(passage, plugin) {
  const rank = namesIt(passage) ? rankOfLead(passage) : "mention";
  const text2 = textOf(passage.node);
  return collect(passage.node, "inlineCode", "text", "code").flatMap((node) => {
    const { type: type2, value } = node;
    if (type2 === "text" && !/:[\w[]|\w\(|<[Pp]|vim\./.test(value)) return [];
    const isProse = ({ kind, name }) => kind === "highlight" || kind === "event" || name.length < 4;
    const spelled = spelledIn(value, plugin.modules).filter((name) => type2 !== "text" || !isProse(name));
    const names2 = spelled.length === 0 && type2 === "inlineCode" ? namedAfterPlugin(value, text2, passage, plugin) : spelled;
    return names2.map((name) => ({ ...foundIn(passage, name, rank), place: placeOf(node) }));
  });
}
function bareSubcommands(group2, command) {
  const { members, header, leadIn: leadIn2 = "", section, node, isLaterColumn } = group2;
  const isAnnounced = [header ?? "", leadIn2, section.titles[0] ?? ""].flatMap(kindsIn)[0] === "command";
  if (!command || !node || isLaterColumn || group2.parent || !isAnnounced) return [];
  const initial = /sub-?command/i.test(`${header} ${leadIn2}`) ? "\\w" : "[a-z]";
  const word = new RegExp(`^${initial}[\\w-]*(?:$| [<[{])`);
  const named = members.filter(({ leads: [lead] }) => lead?.isCode && word.test(lead.text));
  if (2 * named.length < members.length) return [];
  return named.map((member) => ({
    ...foundIn(member, { kind: "command", name: command }, "listed"),
    lead: `${command} ${member.leads[0]?.text}`,
    list: node,
    isListed: true
  }));
}
function leadsIn(group2, known2, commandAbove) {
  const subcommands = bareSubcommands(group2, commandAbove);
  if (subcommands.length > 1) return subcommands;
  const listing = readGroup(group2, known2);
  if (!listing && group2.isLaterColumn) return [];
  return group2.members.flatMap((member, index) => {
    const names2 = listing?.names[index] ?? member.leads.flatMap(({ text: text2 }) => spelledAtStart(text2, known2.plugin.modules) ?? []);
    const rank = rankOfLead(member);
    if (member.form === "heading" && member.rest !== "" && !namesIt(member) && !listing) return [];
    return names2.map((name, at) => ({
      ...foundIn(
        member,
        withModule(name, [], known2),
        rank === "entry" && listing?.isAnnounced ? "listed" : rank
      ),
      lead: member.leads[at]?.text ?? "",
      list: group2.node,
      isListed: listing !== void 0
    }));
  });
}

// src/tags/automatic/subcommands.ts
function wordsAfter({ kind, name, lead }) {
  if (kind !== "command") return [];
  const rest = lead.slice(lead.indexOf(name.slice(1)) + name.length - 1);
  const [, ...words4] = /^(?:!|\[!\])? ([A-Z]?[a-z][\w-]*)(?: ([a-z][\w-]*))?(?=$|[ !]|\[)/.exec(rest) ?? [];
  return words4.filter(Boolean);
}
function withSubcommands(usages) {
  const next = /* @__PURE__ */ new Map();
  for (const usage of usages)
    wordsAfter(usage).reduce((path, word) => {
      next.set(path, (next.get(path) ?? /* @__PURE__ */ new Set()).add(word));
      return `${path}-${word}`;
    }, usage.name);
  return usages.flatMap((usage) => {
    let { name } = usage;
    for (const word of wordsAfter(usage)) {
      if ((next.get(name)?.size ?? 0) < 2) break;
      name += `-${word}`;
    }
    if (name === usage.name) return [usage];
    return [
      { ...usage, name },
      { ...usage, rank: usage.code ? "code" : "subcommands", holder: usage.list ?? usage.holder }
    ];
  });
}

// src/tags/automatic/find.ts
function explainedIn(passage, isSole, paths) {
  const [lead] = passage.leads;
  const isStart = passage.form === "heading" ? !passage.rest : (passage.form === "paragraph" || isSole) && lead?.isCode;
  const name = lead && isStart ? paths.get(lead.text) : void 0;
  if (!name || name !== lead?.text && passage.rest) return [];
  return [foundIn(passage, { kind: "option", name }, rankOfLead(passage))];
}
function pathsOf(options) {
  const paths = [...new Set(options.map(({ name }) => name))];
  const keyOf4 = (path) => path.slice(path.lastIndexOf(".") + 1);
  const counts = tally(paths.map(keyOf4));
  const byKey = paths.filter((path) => counts.get(keyOf4(path)) === 1);
  return new Map([
    ...byKey.map((path) => [keyOf4(path), path]),
    ...paths.map((path) => [path, path])
  ]);
}
function ranked(found, sizes, most) {
  const { name, holder, rank, code: code4, section } = found;
  const weight = name.endsWith(".setup()") && sizes.get(holder);
  if (weight) {
    const isOfInnerModule = name.split(".").length > 2;
    if (2 * weight >= most || isOfInnerModule) return { ...found, rank: "code", weight };
    return { ...found, rank: isInstallation(section) ? "installation" : "use" };
  }
  const isWeak = (rank === "code" || rank === "mention") && !code4?.field;
  return isWeak && isInstallation(section) ? { ...found, rank: "installation" } : found;
}
function findAll(outlines, plugin) {
  const passages = outlines.flatMap((outline) => outline.passages);
  const blocks = outlines.flatMap((outline) => outline.blocks);
  const code4 = blocks.filter(({ node }) => isEditorCode(node));
  const mentions = passages.flatMap((passage) => mentionsIn(passage, plugin));
  const inCode = code4.flatMap((block) => namesInCode(block, plugin));
  const { options, tableOf, sizes } = findOptions(code4, plugin);
  const own = [...mentions, ...inCode].filter((each) => !refusalOf(each, plugin)).reverse();
  const bareWord = ({ name }) => name.replace(/^(?:hl-|\w?:|.*\.(?=\w+\())|\(\)$/g, "");
  const names2 = new Map(own.map((each) => [bareWord(each), each]));
  names2.delete("setup");
  const commands = own.filter(({ kind }) => kind === "command");
  const bySection = new Map(commands.map(({ section, name }) => [section, name]));
  const main = commands.find(({ name, section }) => isSpellingOf(name.slice(1), section.page.plugin))?.name;
  const groups = outlines.flatMap((outline) => outline.groups);
  const known2 = { plugin, tableOf, names: names2, options: /* @__PURE__ */ new Map() };
  const leads = groups.flatMap((group2) => leadsIn(group2, known2, bySection.get(group2.section) ?? main));
  const taken = /* @__PURE__ */ new Map();
  for (const { holder, name } of leads) taken.set(holder, (taken.get(holder) ?? /* @__PURE__ */ new Set()).add(name));
  const paths = pathsOf(options);
  const soleItems = new Set(
    groups.flatMap(({ node, members }) => node?.type === "list" && members.length === 1 ? members : [])
  );
  const most = [...sizes.values()].reduce((a, b) => Math.max(a, b), 0);
  const texts = [...passages.filter(({ form }) => form !== "heading"), ...blocks];
  const withText = new Set(texts.map(({ section }) => section.heading));
  const found = [
    ...withSubcommands([...leads, ...inCode]),
    ...passages.flatMap((passage) => explainedIn(passage, soleItems.has(passage), paths)),
    ...options,
    ...mentions.filter(({ holder, name }) => !taken.get(holder)?.has(name))
  ];
  return found.filter(({ name, holder }) => holder.type !== "heading" || withText.has(holder) || !paths.has(name)).map((each) => ranked(each, sizes, most));
}

// src/tags/automatic/requested.ts
function placesOf(typed, found, outlines) {
  const spellings2 = [typed, typed.replaceAll(" ", "-"), `:${typed}`, `hl-${typed}`, `${typed}()`];
  const known2 = found.filter(({ name: name2 }) => spellings2.includes(name2));
  if (known2.length > 0) return known2;
  const kind = spelledAtStart(typed, /* @__PURE__ */ new Map())?.kind ?? "name";
  const name = { kind, name: typed.replaceAll(" ", "-") };
  const word = escapeRegExp(typed.replace(/\(\)$/, ""));
  const pattern2 = new RegExp(word.replace(/^(?=\w)|(?<=\w)$/g, "\\b"));
  return outlines.flatMap(({ passages, blocks }) => [
    ...passages.flatMap((passage) => {
      if (!pattern2.test(textOf(passage.node))) return [];
      const isCode = collect(passage.node, "inlineCode").some(({ value }) => value.search(pattern2) === 0);
      const isLead = passage.leads.some(({ text: text2 }) => text2.search(pattern2) === 0) || isCode && namesIt(passage);
      const rank = isLead ? rankOfLead(passage) : "mention";
      return [{ ...foundIn(passage, name, rank), weight: Number(isCode) }];
    }),
    ...blocks.flatMap((block) => {
      const lines = block.node.value.split("\n");
      const start3 = lines.findIndex((line2) => line2.trimStart().search(pattern2) === 0);
      const line = start3 < 0 ? lines.findIndex((each) => pattern2.test(each)) : start3;
      return line < 0 ? [] : foundInCode({ block, line }, name, start3 < 0 ? "use" : "code");
    })
  ]);
}
function findRequested(pages, found, outlines) {
  const requests = pages.flatMap((page) => page.settings.names.map((name) => [name, page]));
  return [...new Map(requests.reverse())].flatMap(([name, { file, plugin }]) => {
    if (isSpellingOf(name, plugin)) return [];
    const all = placesOf(name, found, outlines);
    const reason = `the setting names has "${name}", but the text does not`;
    if (all.length === 0) file.messages.push(notice({ path: file.path }, reason, "unknown-name"));
    return all.map((each) => ({ ...each, isRequested: true }));
  });
}

// src/tags/automatic/search.ts
var ranks2 = Object.keys(places);
function isBetter(one, other) {
  const order = ranks2.indexOf(other.rank) - ranks2.indexOf(one.rank) || (one.weight ?? 0) - (other.weight ?? 0);
  const isSameFile = one.section.page === other.section.page && one.place.path === other.place.path;
  return order > 0 || order === 0 && isSameFile && one.place.line < other.place.line;
}
function search(pages, outlines, plugin) {
  const found = findAll(outlines, plugin);
  const judged = found.map((each) => ({ each, refusal: refusalOf(each, plugin) }));
  const accepted = new Set(judged.flatMap(({ each, refusal: refusal2 }) => refusal2 ? [] : each.name));
  const isOn = (each) => each.section.page.settings.autoTags && each.section.page.rules.isOn(ruleFor(each));
  const candidates = judged.filter(({ each }) => accepted.has(each.name) && isOn(each)).filter(({ each, refusal: refusal2 }) => !refusal2 || !refusalOf({ ...each, isListed: true }, plugin)).map(({ each }) => each);
  const best = /* @__PURE__ */ new Map();
  for (const each of [...candidates, ...findRequested(pages, found, outlines)]) {
    const other = best.get(each.name);
    if (!other || each.isRequested !== other.isRequested || isBetter(each, other)) best.set(each.name, each);
  }
  for (const { each, refusal: refusal2 } of judged) {
    const isNoise = each.kind === "function" && each.code && !hasPluginName(each, plugin);
    if (!refusal2 || isNoise || !isOn(each) || best.has(each.name) || accepted.has(each.name)) continue;
    each.section.page.rules.allow(ruleFor(each), each.place, `gave ${each.name} no tag, since ${refusal2}`);
    accepted.add(each.name);
  }
  return [...best.values()].sort((a, b) => a.place.line - b.place.line);
}

// src/tags/automatic/index.ts
function tagFor(found, plugin, byFullName, table) {
  const { kind, name, holder, section } = found;
  const isScoped = kind === "variable" || kind === "mapping" || kind === "function";
  if (hasPluginName(found, isScoped ? plugin : byFullName)) return name;
  const tag3 = `${section.page.plugin}-${name}`;
  const isTaken = kind === "option" && table.has(tag3) && !table.isNamed(tag3) && !assignedTags(holder).includes(tag3);
  return isTaken ? `${section.page.plugin}-config.${name}` : tag3;
}
function reasonToSkip(wanted, named, table) {
  const { holder, kind, name, tag: tag3 } = wanted;
  if (tag3 !== name && kind !== "option" && kind !== "key" && table.has(name)) return "it is a tag as it is";
  if (holder.type === "heading" && holder.data?.hasDocName || named.some(({ isSole }) => isSole))
    return "you chose the tag of its heading";
  const own = [...assignedTags(holder).slice(0, 20), ...named.map((node) => node.name)];
  const isCovered = tag3 !== name && own.some((other) => `-${other}`.endsWith(`-${name}`));
  return isCovered ? "the tag of its place stands for it" : void 0;
}
function addAutomaticTags(all, table) {
  const pages = all.filter(({ settings }) => settings.autoTags || settings.names.length > 0);
  if (pages.length === 0) return;
  const automatic = pages.filter(({ settings }) => settings.autoTags);
  const claims = new Claims(pages, table);
  const outlines = pages.map((page) => new Outline(page));
  const plugin = readPlugin(pages, outlines);
  for (const page of automatic) {
    tagProject(page, plugin, claims);
    tagIds(page, plugin, claims);
    addShortTags(page, plugin, claims);
  }
  const byFullName = { ...plugin, name: new PluginName(pages[0]?.plugin ?? "") };
  const linked = new Set(pages.flatMap(({ tree }) => collect(tree, "helpLink").map(({ tag: tag3 }) => tag3)));
  const namedIn = memoize((node) => /^(list|table)$/.test(node.type) ? [] : collect(node, "vimTag"));
  const inBlocks = [];
  for (const found of search(pages, outlines, plugin)) {
    const { kind, holder, section, rank, isRequested } = found;
    const tag3 = tagFor(found, plugin, byFullName, table);
    const id = isRequested ? void 0 : ruleFor(found);
    const wanted = { ...found, tag: tag3, id, rule: kind, page: section.page, reason: places[rank] };
    const refusal2 = reasonToSkip(wanted, namedIn(holder), table) ?? claims.obstacleTo(tag3);
    if (refusal2) claims.refuse(wanted, found.name, refusal2);
    else if (found.code) inBlocks.push(wanted);
    else {
      if (rank === "heading") dropTextTag(wanted, linked, table);
      claims.give(wanted, holder);
    }
  }
  placeInBlocks(inBlocks, claims);
  for (const page of automatic) tagTopics(page, claims);
  linkMentions(outlines, claims.holders);
}

// src/tags/code.ts
function commentStart(language) {
  if (language === "vim") return /^\s*"|\s" [^"]*$/;
  return language === "lua" ? /^(?:[^"']|"[^"]*"|'[^']*')*?--/ : /^\s*(#|\/\/|--|;)|\s(#|\/\/) [^"']*$/;
}
function guardCode(tree, table, warn) {
  for (const node of collect(tree, "code")) {
    if (!node.value.includes("*") || isRawVimdoc(node)) continue;
    const lines = showControls(node.value).split("\n");
    const language = languageOf(node);
    const withBlank = new RegExp(`${tagPattern.source}[ \\t]?`, "g");
    const guarded2 = lines.map(
      (line, index) => line.replace(withBlank, (whole3, name, offset) => {
        if (language && commentStart(language).test(line.slice(0, Math.min(offset, 500))))
          return `*${name}*${NBSP}`;
        node.data = { ...node.data, hidesLanguage: true };
        if (table.claimOptional(name)) return whole3;
        const reason = `old editors would index *${name}* in this code as a second tag, so a no-break space follows it`;
        warn({ ...placeOf(node), line: lineOfCode(node, index) }, reason, "tag-in-code");
        return `*${name}*${NBSP}`;
      })
    );
    node.value = guarded2.join("\n");
  }
}

// src/tags/hidden.ts
function noticeHiddenTags(pages, table) {
  const hiding = new Set(table.names().filter(isListedByEditor));
  for (const page of hiding.size > 0 ? pages : [])
    for (const [tag3, { place }] of tagsOfPage(page)) {
      const reason = `the editor's own help has the tag "${tag3}" too, so \`:help ${tag3}\` will no longer open that`;
      if (hiding.has(tag3)) page.file.messages.push(notice(place, reason, "hides-editor-tag"));
    }
}

// src/tags/links.ts
function wantedTest(pages, table) {
  const linked = new Set(
    pages.flatMap(({ tree }) => collect(tree, "helpLink").map((link) => link.data?.target ?? link.tag))
  );
  return ({ rank, target, names: names2 }) => rank !== "whenLinked" || linked.has(target) || names2.some((name) => linked.has(name) && !table.has(name));
}
function reuseTagsOfStandIns(tree, table) {
  for (const line of collect(tree, "label", "heading", "paragraph"))
    for (const node of line.children) {
      if (node.type !== "anchor" || !node.data?.isStandIn || node.data.leadsTo) continue;
      const others = [line, ...line.children].filter((other) => other !== node);
      const [leadsTo] = [...namedTags(line), ...others.flatMap(assignedTags)];
      if (!leadsTo) continue;
      for (const tag3 of assignedTags(node)) if (tag3 !== leadsTo) table.release(tag3);
      node.data = { leadsTo };
    }
}
function pointLinks(pages, table) {
  for (const { tree } of pages) reuseTagsOfStandIns(tree, table);
  const tagOf = memoize(
    (target) => target.type === "anchor" && target.data?.leadsTo || (target.data?.tags?.[0] ?? namedTags(target)[0])
  );
  for (const { tree, settings } of pages)
    rewriteChildren(tree, (children, parent) => {
      const needless = /* @__PURE__ */ new Set();
      for (const link of children) {
        if (link.type !== "helpLink") continue;
        const { target, words: words4 = [] } = link.data ?? {};
        if (!target) {
          if (!table.isKnown(link.tag) && table.origins.has(`${link.tag}()`)) link.tag += "()";
          continue;
        }
        const said = textOf(words4).trim();
        const own = assignedTags(target).find((tag3) => tag3 === said || tag3 === `${said}()`);
        link.tag = own ?? tagOf(target) ?? settings.fileTag;
        const isFoundByWord = parent.type === "tableCell" && children.length === words4.length + 1 && /^\S{4,}$/.test(said) && link.tag.endsWith(`-${said.toLowerCase()}`);
        for (const node of own ? words4 : isFoundByWord ? [link] : []) needless.add(node);
      }
      return needless.size > 0 ? children.filter((node) => !needless.has(node)) : children;
    });
}

// src/layouts/panvimdoc-spelling.ts
var emojiAndBlank2 = new RegExp(`(?::[\\w+-]+:|${emojiPattern.source}) ?`, "gu");
function textFor(node, { demojify }) {
  const text2 = node.data?.panvimdocText ?? "";
  return demojify ? text2.replace(emojiAndBlank2, "") : text2;
}
function isPlainTag(tag3, allowsHyphens = false) {
  return /^[!-~]+$/.test(tag3) && !/[`"^@*|]|\?./.test(tag3) && (allowsHyphens || !/--|-$/.test(tag3));
}
function hasRoom(tag3, text2) {
  return text2.length + tag3.length + 2 < 78;
}
function panvimdocHeadingTag(heading2, settings) {
  const { typed, origin } = heading2.data ?? {};
  if (!typed || origin || typed.depth > 2) return void 0;
  const path = settings.dedupSubheadings && typed.h1OfPanvimdoc ? [typed.h1OfPanvimdoc, heading2] : [heading2];
  const names2 = path.map((each) => lowerAscii(textFor(each, settings).replace(/\s/g, "-")));
  const tag3 = [settings.projectName, ...names2].join("-");
  const hasComment = path.some(({ data }) => data?.hasComment);
  return isPlainTag(tag3, hasComment) && hasRoom(tag3, textFor(heading2, settings)) ? tag3 : void 0;
}
function panvimdocMappingTag(target, settings) {
  const text2 = textFor(target, settings);
  const name = text2.replace(/\{.+\}/, "").replace(/\[.+\]/, "").trim().replace(/\s/g, "-");
  const tag3 = settings.docMappingProjectName ? `${settings.projectName}-${name}` : name;
  const works = /\w/.test(name) && !text2.includes("<") && hasRoom(tag3, target.type === "term" ? "" : text2);
  return works && isPlainTag(tag3) ? tag3 : void 0;
}

// src/tags/old-tags.ts
function spellingsOfHeading(heading2, above, page) {
  const { projectName } = page.settings;
  const long = [true, false].flatMap((dedupSubheadings) => {
    const settings = { ...page.settings, dedupSubheadings };
    return [
      `${projectName}-${panvimdocLayout.namesOf(heading2, above, { ...page, settings })[0]}`,
      ...[false, true].map((demojify) => panvimdocHeadingTag(heading2, { ...settings, demojify }))
    ];
  });
  const tidy = (each) => tidyName(textOfName(each).slice(0, 1e3), projectName);
  const nested = above ? [longName, tidy].map((nameOf) => `${nameOf(above)}-${nameOf(heading2)}`) : [];
  const short = [tidy(heading2), keywordsOf(tidy(heading2)).join("-"), ...nested];
  return [...long, ...short.map((name) => `${projectName}-${name}`)];
}
function spellingsOf({ target, names: names2, above, isMapping }, page) {
  if (isMapping && (target.type === "heading" || target.type === "term"))
    return [...names2, panvimdocMappingTag(target, page.settings)];
  const heading2 = target.type === "anchor" ? target.data?.formerHeading : target;
  return heading2?.type === "heading" ? [...spellingsOfHeading(heading2, above, page), ...names2] : names2;
}
function keep(tag3, target, { rules }, table) {
  const isHidden2 = tag3.endsWith("?") && table.has(`${tag3.slice(0, -1)}-`);
  if (isHidden2 || !table.claimOptional(tag3)) return false;
  rules.allow("old-tags", target, `tagged ${tag3}, since links to the old help may use it`);
  target.data = { ...target.data, oldTags: [...target.data?.oldTags ?? [], tag3] };
  return true;
}
function addPanvimdocTags(page, requests, table) {
  const { settings, rules } = page;
  if (!layoutOf(settings).addsPanvimdocSpelling || !rules.isOn("old-tags")) return;
  const tagOf = ({ target, isMapping, rank }) => {
    if (target.type !== "heading" && target.type !== "term" || assignedTags(target).length === 0)
      return void 0;
    if (isMapping) return panvimdocMappingTag(target, settings);
    return target.type === "heading" && rank !== "new" ? panvimdocHeadingTag(target, settings) : void 0;
  };
  const found = requests.map((request) => ({ target: request.target, tag: tagOf(request) ?? "" }));
  for (const isQuestion of [false, true])
    for (const { target, tag: tag3 } of found)
      if (tag3 && tag3.endsWith("?") === isQuestion) keep(tag3, target, page, table);
}
function keepOldTags(page, requests, table) {
  const left = new Set([...page.tagsOfOldHelp ?? []].filter((tag3) => !table.has(tag3)));
  if (left.size === 0 || !page.rules.isOn("old-tags")) return;
  const ofTitle = page.title ? [{ target: page.title, rank: "section", names: [] }] : [];
  const places2 = [...ofTitle, ...requests].sort((a, b) => ranks.indexOf(a.rank) - ranks.indexOf(b.rank)).map((request) => ({ target: request.target, spellings: spellingsOf(request, page) }));
  const take = (tag3, target) => tag3 !== void 0 && left.delete(tag3) && keep(tag3, target, page, table);
  for (let index = 0; places2.some(({ spellings: spellings2 }) => index < spellings2.length); index++)
    for (const { target, spellings: spellings2 } of places2) take(spellings2[index], target);
  const numbered = /* @__PURE__ */ new Map();
  for (const tag3 of left) {
    const name = tag3.replace(/-\d+$/, "");
    numbered.set(name, numbered.get(name) ?? []);
    numbered.get(name)?.push(tag3);
  }
  for (const tags of numbered.values()) tags.sort((a, b) => b.length - a.length || (a < b ? 1 : -1));
  const seen = /* @__PURE__ */ new Set();
  for (const { target, spellings: spellings2 } of places2)
    for (const name of new Set(spellings2))
      if (seen.has(name)) take(numbered.get(name ?? "")?.pop(), target);
      else seen.add(name);
}

// src/tags/table.ts
function describePlace(subject) {
  const { path, point } = locate(subject);
  return [path, point?.line, point?.column].filter(Boolean).join(":");
}
var TagTable = class {
  #owners = /* @__PURE__ */ new Map();
  #lastSuffix = /* @__PURE__ */ new Map();
  /** The origin of each automatic tag. */
  origins = /* @__PURE__ */ new Map();
  #neighbours;
  /** `neighbours` are the tags of the other help files in the folder. */
  constructor(neighbours = /* @__PURE__ */ new Set()) {
    this.#neighbours = neighbours;
  }
  has(name) {
    return this.#owners.has(name);
  }
  /** Whether the author named this tag. */
  isNamed(name) {
    return this.#owners.get(name) !== void 0;
  }
  /** The tags of this help. */
  names() {
    return [...this.#owners.keys()];
  }
  /** The tags of the whole folder. */
  knownNames() {
    return [...this.#owners.keys(), ...this.#neighbours];
  }
  /** Whether a link to a name leads somewhere in the folder. */
  isKnown(name) {
    return this.has(name) || this.#neighbours.has(name);
  }
  /** Adds a name that the author chose. It cannot change, so a repeat is an error. */
  reserve(name, subject) {
    if (!isDefinable(name)) {
      throw failure(
        subject,
        `"${name}" cannot be a tag: it must be short and hold no blank, star or bar`,
        "bad-tag"
      );
    }
    if (this.has(name)) {
      const first = this.#owners.get(name);
      const place = first ? `at ${describePlace(first)}` : "by the title";
      throw failure(subject, `the tag "${name}" is already defined ${place}`, "duplicate-tag");
    }
    this.#owners.set(name, subject);
  }
  /** Adds a name if it is free. */
  claim(name) {
    if (this.has(name)) return false;
    this.#owners.set(name, void 0);
    return true;
  }
  /** Adds a name that the help can do without, if no file of the folder has it. */
  claimOptional(name) {
    return !this.#neighbours.has(name) && this.claim(name);
  }
  /** Takes out a name that its node no longer needs. */
  release(name) {
    this.#owners.delete(name);
  }
  /** Adds the first free one of `name-2`, `name-3` and so on. */
  claimNumbered(name) {
    let suffix = this.#lastSuffix.get(name) ?? 1;
    while (!this.claim(`${name}-${++suffix}`)) ;
    this.#lastSuffix.set(name, suffix);
    return `${name}-${suffix}`;
  }
};

// src/tags/typed-links.ts
var mostCompared = 200;
function respelled(tag3, tags, name) {
  const topic = name.restOf(tag3);
  const found = topic ? tags.filter((other) => name.restOf(other) === topic) : [];
  return found.sort((a, b) => a.length - b.length)[0];
}
function checkTypedLinks(pages, table) {
  const name = new PluginName(pages[0]?.plugin ?? "");
  let [known2, compared] = [void 0, 0];
  for (const { tree, settings, plugin, warn, file, rules } of pages) {
    const dead = /* @__PURE__ */ new Map();
    for (const link of collect(tree, "helpLink")) {
      const { tag: tag3 } = link;
      if (link.data?.target || table.isKnown(tag3)) continue;
      const isPrefixed = [plugin, settings.projectName].some((prefix) => tag3.startsWith(`${prefix}-`));
      if (!isPrefixed && (!name.starts(tag3) || /^['+-]|^<(?!plug>)/i.test(tag3) || isEditorTag(tag3))) continue;
      known2 ??= table.knownNames();
      const candidates = compared++ < mostCompared ? known2 : [];
      const lower = tag3.toLowerCase();
      if (candidates.some((other) => other.toLowerCase().includes(lower))) continue;
      const meant = respelled(tag3, candidates, name);
      if (meant && rules.allow("guessed-links", link, `led the link ${tag3} to ${meant}, which says the same`)) {
        link.tag = meant;
        continue;
      }
      const reason = `this help defines no tag "${tag3}"${suggest(tag3, candidates)}`;
      if (isPrefixed) warn(link, reason, "unknown-tag").actual = tag3;
      else if (candidates.length > 0)
        file.messages.push(Object.assign(notice(link, reason, "unknown-tag"), { actual: tag3 }));
      const { typed, words: words4 = [] } = candidates.length > 0 && link.data || {};
      if (typed) for (const node of [...words4, link]) dead.set(node, node === link ? [typed] : []);
    }
    if (dead.size > 0) rewrite(tree, (node) => dead.get(node));
  }
}

// src/tags/index.ts
function fill(pages, table) {
  for (const { settings, title } of pages) {
    table.claim(settings.fileTag);
    if (title) addTag(title, settings.fileTag);
  }
  for (const { tree } of pages) reserveNamedTags(tree, table);
  const requests = pages.map(collectRequests);
  assign(requests.flat().filter(wantedTest(pages, table)), table);
  for (const [index, page] of pages.entries()) addPanvimdocTags(page, requests[index] ?? [], table);
  return requests;
}
function tag2(pages, takenTags) {
  const table = new TagTable(takenTags);
  const requests = fill(pages, table);
  for (const { tree, warn } of pages) guardCode(tree, table, warn);
  for (const page of pages) assignOptional(page, table);
  addAutomaticTags(pages, table);
  for (const [index, page] of pages.entries()) keepOldTags(page, requests[index] ?? [], table);
  pointLinks(pages, table);
  checkTypedLinks(pages, table);
  noticeHiddenTags(pages, table);
  return table;
}
function tagForGithub(page) {
  const table = new TagTable();
  fill([page], table);
  assignOptional(page, table);
}

// src/vim/footer.ts
var words3 = "Generated by panvimdoc-ts";
var pattern = new RegExp(`^${words3}(?: from \`(.+)\`)?$`);
var modeline2 = /(^| )(vi|[vV]im[<=>]?\d*|ex):/;
function footerFor(source) {
  return source && !/[`*|:\p{Cc}]/u.test(source) ? `${words3} from \`${source}\`` : words3;
}
function closingLine(help) {
  const lastLine = (text3) => text3.slice(text3.lastIndexOf("\n") + 1);
  const text2 = help.trimEnd();
  const last = lastLine(text2);
  return modeline2.test(last) ? lastLine(text2.slice(0, -last.length).trimEnd()) : last;
}
function hasFooter(help) {
  const line = closingLine(help);
  return pattern.test(line) || /^Generated by panvimdoc(?: \S?https?:\S+)?$/.test(line);
}
function sourceInFooter(help) {
  return pattern.exec(closingLine(help))?.[1];
}

// src/write/layout/lines.ts
var emptyLine = { text: "" };
var leastGap = 1;
function flush(text2) {
  return { text: text2, fixed: "flush" };
}
function indent(lines, by) {
  const prefix = blanks(by);
  return lines.map((line) => line.fixed || !line.text ? line : { ...line, text: prefix + line.text });
}
function hang(marker4, lines, by) {
  const first = lines.findIndex((line2) => line2.fixed !== "tags" && line2.text !== "");
  if (first < 0) return [...lines];
  const line = lines[first];
  const head = line.fixed ? [{ text: marker4.trimEnd() + NBSP }, emptyLine, line] : [{ ...line, text: marker4 + line.text }];
  return [...lines.slice(0, first), ...head, ...indent(lines.slice(first + 1), by)];
}
function alignRight(text2, width) {
  return blanks(width - widthOf(text2)) + text2;
}
function spread(left, right, width) {
  const gap2 = width - widthOf(left) - widthOf(right);
  const hasLoneBacktick = right.startsWith("*") && left.replace(/`[^`]+`/g, "").includes("`");
  return gap2 >= leastGap && !hasLoneBacktick ? left + blanks(gap2) + right : void 0;
}
function tagLines(tags, width) {
  return tagRows(tags, width).map((row) => ({ text: alignRight(row, width), fixed: "tags" }));
}
function placeTags(title, tags, width) {
  const [first, ...rest] = title;
  let placed = 0;
  let text2 = first?.text ?? "";
  for (let right = ""; first && placed < tags.length; placed++) {
    right = `${right} *${tags[placed]}*`.trimStart();
    const line = spread(first.text, right, width);
    if (line === void 0) break;
    text2 = line;
  }
  return [first ? [{ ...first, text: text2 }, ...rest] : [], tags.slice(placed)];
}

// src/write/vimdoc/code.ts
function expandTabs(line) {
  if (!line.includes("	")) return line;
  let column = 0;
  return line.replace(/([^\t]*)\t/gy, (_, before) => {
    column += widthOf(before);
    const gap2 = 4 - column % 4;
    column += gap2;
    return before + blanks(gap2);
  });
}
var hiddenInProse = /(?<!\\)\|[#-)!+-{}~]+\||\*[#-)!+-~]+\*(?!\S)|`[^`\n]+`|~$| [>`]$/m;
function showsLanguage(node, language, settings) {
  if (!settings.treesitter || node.data?.hidesLanguage) return false;
  return settings.keepsEveryLanguage || language === "lua" || !hiddenInProse.test(node.value);
}
function renderCode(node, { settings }) {
  const lines = trimLines(showControls(node.value).split("\n"));
  if (lines.length === 0) return [];
  if (isRawVimdoc(node)) return (endsInsideBlock(lines) ? [...lines, "<"] : lines).map(flush);
  const language = languageOf(node);
  const needsTabs = language.startsWith("make");
  const body = lines.map((line) => line.trim() ? `    ${needsTabs ? line : expandTabs(line)}` : "");
  const block = [`>${showsLanguage(node, language, settings) ? language : ""}`, ...body, "<"].map(flush);
  return [...tagLines(assignedTags(node), settings.width), ...block];
}

// src/write/layout/hazards.ts
var tokenStart = String.raw`(?:^|[.,()[\]>}'~|*\x60])`;
function unfinished3(opener3) {
  return new RegExp(tokenStart + opener3);
}
var loneBacktick = /^([(["]*)((?<!")`+[^`]*?)((?:(?<=`[^`(])\))?[.,;:]?)$/;
var bracketedPhrase = /(?<=^|[\s(])(\{[^\s{}`|*]+\s[^{}`|*]{0,44}\}|'[a-z]{2,}\s[^'`|*]{0,30}'(?!\w))/;
var wordHazards = [
  // A tag, or stars that are hidden as a tag's.
  { culprit: /\*/, pattern: /\*[^ *|]+\*/ },
  // A tag, a link, an argument or an option that is never finished, which is a parse error in Neovim.
  { culprit: /\*/, pattern: unfinished3(String.raw`\*.`) },
  { culprit: /\|/, pattern: unfinished3(String.raw`\|[^|]`) },
  { culprit: /\{/, pattern: unfinished3(String.raw`\{[^{}][^}]*$`) },
  { culprit: /'/, pattern: unfinished3("'[a-z]{2,}$") },
  { culprit: /\|/, pattern: /'\w+\|[^|]+$/ },
  // A link.
  { culprit: /\|/, pattern: /\|[^ |]+\|/ },
  // A remark such as `{not in Vi}`, coloured up to the next `}` however far that is.
  { culprit: /\{/, pattern: /\{(?:not|only)(?![^{}]*\})/ }
];
var blankHazard = new RegExp(` (?=\\*[^ *|]+\\*(?: |$)|${modelineStart.source})`, "g");
var modelineWord = new RegExp(`^(?:${modelineStart.source})`);
var startHazards = [
  { pattern: modelineWord, remedy: "backticks" },
  // Neovim hides it as the closer of a code block.
  { pattern: /^<(?![-\w])/, atMargin: true, remedy: "backticks" },
  // A list item.
  { pattern: bareMarker, remedy: "joined" }
];
var endHazards = [
  // The opener of a code block.
  { pattern: /^>[a-z0-9]*$/, remedy: "backticks" },
  // A column heading. The tildes of struck text cannot take backticks, as they pair up across words.
  { pattern: /~~$/, remedy: "no-break space" },
  { pattern: /~$/, remedy: "backticks" },
  // A line of graphics, whose backtick is hidden.
  { pattern: /^`$/, remedy: "no-break space" }
];
var lineHazards = {
  headline: /^[A-Z.][-A-Z0-9 .,()_']*\??(?: \*|$)|^[0-9()][-A-Z0-9.()_]+(?: [-A-Z0-9.()_]{2,})*(?: \*|$)/,
  separator: /^===.*===$|^---.*--$/
};

// src/write/layout/cjk.ts
var cjk = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff9f\u{20000}-\u{3ffff}]/u;
var neverFirst = /[、。，．：；！？）］｝〉》」』】〕〗〙ー々ゝゞヽヾ・～ぁぃぅぇぉっゃゅょァィゥェォッャュョ\uff9e\uff9f\p{M}]/u;
var neverLast = /[（［｛〈《「『【〔〖〘]/;
function hasCjk(text2) {
  return cjk.test(text2);
}
function canBreakBetween(before, after) {
  if (neverFirst.test(after) || neverLast.test(before)) return false;
  if (cjk.test(before)) return /[\p{L}\p{N}(]/u.test(after) || cjk.test(after);
  return cjk.test(after) && /[\p{L}\p{N},.;)]/u.test(before);
}
function joinCjkLines(text2) {
  return text2.replace(
    /(?<=(.))\n(?=(.))/gu,
    (end2, before, after) => cjk.test(before) && cjk.test(after) ? "" : end2
  );
}

// src/write/layout/glue.ts
function isMarkup(span3) {
  return span3?.kind === "link" || span3?.kind === "url" || span3?.kind === "code" && !span3.text.includes("`");
}
var endsWord = /(^|\s)[A-Za-z]{2,}[.,:;]?$/;
function unglue(spans) {
  const result = [];
  for (const span3 of spans) {
    if (span3.text === "" && span3.kind !== "break") continue;
    const before = result.at(-1);
    const isGlued = before && span3.kind !== "url" && isMarkup(span3) && before.kind !== "break" && before.kind !== "tag" && (isMarkup(before) || !/[\s([]/.test(before.text.slice(-1)));
    const isSuffix = before?.kind === "code" && span3.kind === "text" && /^'(ed|ing)\b/.test(span3.text);
    const isStroke = before?.kind === "code" && span3.kind === "code" && /^[!-_a-~]{2,4}$/.test(before.text + span3.text) && span3.text.length === 1 && !before.text.includes("-");
    if (isStroke) result.splice(-1, 1, { kind: "code", text: before.text + span3.text });
    else if (isSuffix) result.push({ kind: "text", text: `-${span3.text.slice(1)}` });
    else if (!isGlued) result.push(span3);
    else if (!isMarkup(before) && /^[-+/|,&=]$/.test(before.text) && isMarkup(result.at(-2)))
      result.splice(-1, 1, { kind: "text", text: before.text === "," ? ", " : ` ${before.text} ` }, span3);
    else if (span3.kind === "code" && !isMarkup(before) && isAscii(before.text.slice(-1)) && !endsWord.test(before.text.slice(-40)))
      result.push({ kind: "text", text: span3.text });
    else result.push({ kind: "text", text: " " }, span3);
  }
  return result;
}

// src/write/layout/words.ts
var joint = "\uFDD0";
var delimiters = {
  text: ["", ""],
  break: ["", ""],
  code: ["`", "`"],
  link: ["|", "|"],
  tag: ["*", "*"],
  url: ["<", ">"]
};
function write(spans) {
  return spans.reduce(
    (written, { kind, text: text2 }) => written + delimiters[kind][0] + text2 + delimiters[kind][1],
    ""
  );
}
function toWord(spans, gap2) {
  const written = write(spans);
  const text2 = written.includes(" ") ? written.replace(blankHazard, NBSP) : written;
  let hidden = 0;
  for (const { kind } of spans) if (kind === "code" || kind === "link" || kind === "tag") hidden += 2;
  return { text: text2, width: widthOf(text2), hidden, gap: gap2 };
}
function quoteWhole(spans) {
  const whole3 = spans.map((span3) => span3.text).join("");
  const start3 = whole3.search(/[^("]/);
  const end2 = whole3.search(/[.,;:!?")]{0,4}$/);
  if (whole3[start3 - 1] === '"') return [{ kind: "code", text: whole3 }];
  const isCall = whole3.slice(start3, end2).includes("(") && whole3[end2] === ")";
  const cut2 = isCall ? end2 + 1 : end2;
  return [
    { kind: "text", text: whole3.slice(0, start3) },
    { kind: "code", text: whole3.slice(start3, cut2) },
    { kind: "text", text: whole3.slice(cut2) }
  ];
}
function quoteCulprits(spans, culprits) {
  const pattern2 = new RegExp(`((?:${culprits.map((culprit) => culprit.source).join("|")})+)`);
  return spans.flatMap(
    (span3) => span3.kind === "text" ? span3.text.split(pattern2).map((text2, index) => ({ kind: index % 2 ? "code" : "text", text: text2 })) : [span3]
  );
}
function defuse(spans) {
  const written = write(spans);
  if (!/[*|{'`]/.test(written)) return spans;
  const isText = spans.every(({ kind }) => kind === "text");
  if (isText && loneBacktick.test(written))
    return defuse([{ kind: "text", text: written.replace(loneBacktick, '$1"$2"$3') }]);
  const culprits = wordHazards.filter(({ culprit }) => spans.some((span3) => span3.kind === "text" && culprit.test(span3.text))).filter(({ pattern: pattern2 }) => pattern2.test(written)).map(({ culprit }) => culprit);
  if (culprits.length === 0) return spans;
  const fitsOneSpan = spans.every(
    ({ kind, text: text2 }) => (kind === "text" || kind === "code") && !text2.includes("`")
  );
  return fitsOneSpan && !hasCjk(written) ? quoteWhole(spans) : quoteCulprits(spans, culprits);
}
function splitCjk(spans) {
  if (!spans.some((span3) => span3.kind === "text" && hasCjk(span3.text))) return [spans];
  const parts = [];
  let before = "";
  for (const span3 of spans) {
    const atoms = span3.kind === "text" ? [...span3.text].map((text2) => ({ kind: "text", text: text2 })) : [span3];
    for (const atom of atoms) {
      const character = atom.kind === "text" ? atom.text : "a";
      if (parts.length === 0 || canBreakBetween(before, character)) parts.push([]);
      parts.at(-1)?.push(atom);
      before = character;
    }
  }
  return parts;
}
function eachRun(spans, take) {
  let run = [];
  let gap2 = " ";
  const end2 = () => {
    if (run.length === 0) return;
    take(run, gap2);
    run = [];
    gap2 = " ";
  };
  for (const { kind, text: given } of spans) {
    const text2 = cleanText(given);
    if (kind === "break") {
      end2();
      gap2 = "\n";
    } else if (kind === "tag") {
      end2();
      run.push({ kind, text: text2 });
      end2();
    } else if (kind === "text" || kind === "code" && text2.includes("`")) {
      (hasCjk(text2) ? joinCjkLines(text2) : text2).split(/\s+/).forEach((part, index) => {
        if (index > 0) end2();
        if (part) run.push({ kind: "text", text: part.replace(joint, NBSP) });
      });
    } else if (text2) {
      run.push({ kind, text: text2.replace(/[\t\n]/g, " ") });
    }
  }
  end2();
}
function quotePhrases(span3) {
  return span3.kind === "text" && /[{']/.test(span3.text) ? span3.text.split(bracketedPhrase).map((text2, index) => {
    if (index % 2 === 0) return { kind: "text", text: text2 };
    return text2.startsWith("'") ? { kind: "text", text: text2.replace(/\s/, joint) } : { kind: "code", text: text2 };
  }) : span3;
}
function joined2(first, second) {
  const [width, hidden] = [first.width + 1 + second.width, first.hidden + second.hidden];
  return { text: first.text + NBSP + second.text, width, hidden, gap: first.gap };
}
function toWords(spans) {
  const words4 = [];
  eachRun(unglue(spans.flatMap(quotePhrases)), (run, gap2) => {
    const only = run.length === 1 ? run[0] : void 0;
    if (only?.kind === "text" && /^[A-Za-z][\w./,()"-]*$/.test(only.text)) {
      words4.push({ text: only.text, width: only.text.length, hidden: 0, gap: gap2, isPlain: true });
      return;
    }
    splitCjk(defuse(run)).forEach((part, index) => {
      const word = toWord(part, index > 0 ? "" : gap2);
      const isModeline = word.gap === " " && modelineWord.test(word.text);
      const before = isModeline && words4.at(-1)?.isPlain ? words4.pop() : void 0;
      words4.push(before ? joined2(before, word) : isModeline ? inBackticks(word, modelineWord) : word);
    });
  });
  return words4;
}
function inBackticks(word, edge) {
  const isPlain = word.hidden === 0 && !word.text.includes("`");
  const text2 = isPlain ? `\`${word.text}\`` : word.text.replace(edge, "`$&`");
  return { ...word, text: text2, width: word.width + 2, hidden: word.hidden + 2 };
}

// src/write/layout/wrap.ts
function hazardOf(hazards, word, frame) {
  if (word?.isPlain) return void 0;
  return word && hazards.find((hazard) => (frame.atMargin || !hazard.atMargin) && hazard.pattern.test(word.text));
}
function remedied(hazards, word, frame) {
  const hazard = hazardOf(hazards, word, frame);
  if (hazard?.remedy === "backticks") return inBackticks(word, hazard.pattern);
  if (hazard?.remedy === "no-break space") return { ...word, text: word.text + NBSP, width: word.width + 1 };
  return word;
}
function cellsOf2(word, frame) {
  return frame.isConcealed ? word.width - word.hidden : word.width;
}
function fill2(all, start3, end2, frame) {
  const words4 = all.slice(start3, end2);
  const isMeant = !frame.isHeading && (start3 === 0 || words4[0]?.gap === "\n") && (words4.length > 1 || frame.isCell && start3 === 0);
  if (!isMeant && start3 > 0 && words4[0]?.text === "-") words4[0] = { ...words4[0], text: "--", width: 2 };
  const isJoined = !isMeant && hazardOf(startHazards, words4[0], frame)?.remedy === "joined";
  let text2 = "";
  let width = 0;
  words4.forEach((given, index) => {
    let word = index === 0 ? remedied(startHazards, given, frame) : given;
    if (index === words4.length - 1) word = remedied(endHazards, word, frame);
    if (frame.isHeading && frame.atMargin && word.text === "*" && !/[a-z]/.test(text2))
      word = inBackticks(word, /\*/);
    const gap2 = index === 0 ? "" : index === 1 && isJoined ? NBSP : word.gap;
    text2 += gap2 + word.text;
    width += gap2.length + cellsOf2(word, frame);
  });
  if (isJoined && words4.length === 1) [text2, width] = [text2 + NBSP, width + 1];
  const isWholeParagraph = end2 - start3 === all.length && frame.atMargin && !frame.isHeading;
  if (isWholeParagraph && width < frame.width && !text2.includes("*") && lineHazards.headline.test(text2))
    return { text: text2 + NBSP, width: width + 1, isIndented: false };
  const isIndented = frame.atMargin === true && (lineHazards.separator.test(text2) || !frame.isHeading && lineHazards.headline.test(text2));
  return isIndented ? { text: ` ${text2}`, width: width + 1, isIndented } : { text: text2, width, isIndented };
}
function reach(words4, start3, frame) {
  let width = 0;
  for (let index = start3; index < words4.length; index++) {
    const word = words4[index];
    width += cellsOf2(word, frame) + (index > start3 ? word.gap.length : 0);
    if (index > start3 && (word.gap === "\n" || width > frame.width)) return index;
  }
  return words4.length;
}
function isSafeBreak(words4, index, frame) {
  const next = words4[index];
  if (!next || next.gap === "\n") return true;
  if (index === words4.length - 1 && next.gap === " " && next.width <= 3 && !/[\w\xc0-\u1fff\u3040-\ud7a3]/.test(next.text) && !frame.isCell)
    return false;
  if (hazardOf(endHazards, words4[index - 1], frame) || hazardOf(startHazards, next, frame)) return false;
  const couldBeHeadline = frame.atMargin && /^[-=.()A-Z0-9]/.test(next.text);
  return !couldBeHeadline || !fill2(words4, index, reach(words4, index, frame), frame).isIndented;
}
var mostWordsGivenUp = 6;
function wrap(words4, frame) {
  const only = words4.length === 1 && !frame.atMargin ? words4[0] : void 0;
  if (only?.isPlain) return [{ text: only.text, width: only.width }];
  const lines = [];
  for (let start3 = 0; start3 < words4.length; ) {
    let longest = reach(words4, start3, frame);
    while (longest > start3 + 1 && fill2(words4, start3, longest, frame).width > frame.width) longest--;
    let end2 = longest;
    const shortest = Math.max(start3 + 1, longest - mostWordsGivenUp);
    while (end2 >= shortest && !isSafeBreak(words4, end2, frame)) end2--;
    if (end2 < shortest) end2 = longest;
    lines.push(fill2(words4, start3, end2, frame));
    start3 = end2;
  }
  if (frame.isHeading || lines.filter((line) => line.isIndented).length < 2) return lines;
  return wrap(words4, { ...frame, width: frame.width - 2, atMargin: false }).map(({ text: text2, width }) => ({
    text: `  ${text2}`,
    width: width + 2
  }));
}

// src/write/vimdoc/context.ts
function frameOf(context2) {
  return { width: context2.settings.width - context2.indent, atMargin: context2.indent === 0 };
}
function inside(context2, by) {
  return { ...context2, indent: context2.indent + by };
}
function allowedIndent(context2, wanted) {
  return frameOf(context2).width - wanted >= 20 ? wanted : 0;
}

// src/write/vimdoc/case.ts
var caseSensitive = new RegExp(
  `(${[
    // Keys, Ex commands, scoped variables, URLs, flags, hidden files, arguments and options.
    /<[^\s<>]+>(?:\([^\s()]*\))?|\b[ACMS]-[a-z]\b|(?<!\S):[A-Za-z]\S*|\b[abglstvw]:\w\S*|\bhttps?:\/\/\S+|(?<!\S)(?:--|\.|~\/)\w\S*|\{[^\s{}]+\}|(?<!\w)'[a-z]{2,}'/,
    // A call, with its arguments.
    /(?<![\w.:#])[\w.:#]+\((?!s\))[^()]*\)/,
    // A name in camelCase, in snake_case or with dots.
    /(?<![\w.-])(?=[\w.-]*?(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2}|\w_\w|\bv\d|\w\w\.[A-Za-z]\w))[\w.-]+/
  ].map((pattern2) => pattern2.source).join("|")})`
);
function upperCase(text2) {
  return text2.split(caseSensitive).map((part, index) => index % 2 ? part : part.toUpperCase()).join("");
}
function inCapitals(node) {
  if (node.type === "text") return upperCase(node.value);
  return "children" in node ? node.children.map(inCapitals).join("") : textOf(node);
}
function holdsName(heading2) {
  const last = heading2.children.at(-1);
  const endsInWord = levelOf(heading2) === 2 && heading2.children.length > 1 && last?.type === "inlineCode" && /^\w+$/.test(last.value);
  const words4 = endsInWord ? heading2.children.slice(0, -1) : heading2.children;
  return words4.some((node) => /[a-z]/.test(inCapitals(node)));
}
function shownLevel(heading2) {
  return heading2.data?.isSection ? 1 : levelOf(heading2);
}
function headingsInCapitals(headings) {
  const staysAsTyped = (heading2) => holdsName(heading2) || /[?？]\s*$/.test(textOf(heading2));
  const levels = [2, 3].map((level) => headings.filter((heading2) => shownLevel(heading2) === level));
  return new Set(levels.filter((ofLevel) => !ofLevel.some(staysAsTyped)).flat());
}
function levelMarks(headings, capitals) {
  const trail = new Trail();
  const isPlain = (heading2) => shownLevel(heading2) > 2 && !capitals.has(heading2);
  const stepsTo = (heading2) => trail.enter(shownLevel(heading2), heading2).filter(isPlain).length;
  return new Map(headings.map((heading2) => [heading2, "\u203A ".repeat(stepsTo(heading2))]));
}

// src/write/vimdoc/inline.ts
function mayBeBare(code4, style) {
  if (!style.isCodeBare || code4.trim() === "") return false;
  if (style.isPlain) return true;
  if (!/[^!-/:-@[-`{-~]/.test(code4) || /\s(--|#|\/\/|")\s[^"]*\s[^"]*$/.test(code4)) return false;
  if (/(["']) *[^"' ]* {2}[^"']*\1/.test(code4.slice(0, 200))) return false;
  if (!/[*|{']/.test(code4)) return true;
  const words4 = toWords([span2("text", code4)]).map((word) => word.text);
  return words4.join(" ") === oneLine(code4);
}
function withEdges(code4) {
  const hasBlankEnd = /^ | $/.test(code4) && code4.trim().length <= 4;
  return hasBlankEnd || /^[^`"]+`[^`]*$/.test(code4) ? `"${code4}"` : code4;
}
function shownUrl(url) {
  return url.replace(/^mailto:/i, "").replace(/[\s|`<>]/g, encodeURIComponent);
}
function isAside(emphasis) {
  const said = textOf(emphasis).trim();
  return said.endsWith(":") || said.split(" ", 7).length > 6;
}
function span2(kind, text2) {
  return { kind, text: text2 };
}
function surround(delimiter, spans) {
  const hasText = ({ kind, text: text2 }) => kind !== "break" && (kind !== "text" || text2.trim() !== "");
  const [first, last] = [spans.findIndex(hasText), spans.findLastIndex(hasText)];
  if (delimiter === "_" && spans[first]?.kind === "link") return [...spans];
  return spans.flatMap(({ kind, text: text2 }, index) => {
    if (index !== first && index !== last) return [span2(kind, text2)];
    const [start3, end2] = [index === first ? delimiter : "", index === last ? delimiter : ""];
    if (kind !== "text") return [span2("text", start3), span2(kind, text2), span2("text", end2)];
    const [before, after] = [/^\s/.test(text2) ? " " : "", /\s$/.test(text2) ? " " : ""];
    return [span2("text", before + start3 + text2.trim() + end2 + after)];
  });
}
function toSpans(nodes, style, open = "") {
  const delimited = (delimiter, children) => open.includes(delimiter) ? toSpans(children, style, open) : surround(delimiter, toSpans(children, style, open + delimiter));
  return nodes.flatMap((node) => {
    switch (node.type) {
      case "text":
        return span2("text", style.isUpperCase ? upperCase(node.value) : node.value);
      case "inlineCode":
        return span2(mayBeBare(node.value, style) ? "text" : "code", withEdges(node.value));
      case "break":
        return style.isPlain ? span2("text", " ") : span2("break", "");
      case "emphasis":
        return style.isPlain || isAside(node) ? toSpans(node.children, style, open) : delimited("_", node.children);
      case "delete":
        return delimited("~~", node.children);
      case "helpLink":
        return span2(style.isPlain ? "text" : "link", node.tag);
      case "vimTag":
        return style.omitsTags ? [] : span2(style.isRepeat ? "text" : "tag", node.name);
      case "link": {
        const label = toSpans(node.children, style, open);
        if (style.isPlain) return label;
        if (node.data?.isPath) {
          const path = percentDecode(node.url);
          return isSelfDescribing(node) ? span2("text", path) : [...label, span2("text", ` (${path})`)];
        }
        const url = span2("url", shownUrl(node.url));
        return isSelfDescribing(node) ? url : [...label, span2("text", " "), url];
      }
      default:
        if ("children" in node) return toSpans(node.children, style, open);
        return "value" in node ? span2("text", node.value) : [];
    }
  });
}
function wordsOf2(nodes, style = {}) {
  return toWords(toSpans(nodes, style));
}
function tagsOf(node, withNamed) {
  const tags = /* @__PURE__ */ new Set();
  walk(node, (child) => {
    if (child.type === "vimTag" && withNamed) tags.add(child.name);
    for (const tag3 of assignedTags(child)) tags.add(tag3);
    if (child !== node) for (const tag3 of oldTagsOf(child)) tags.add(tag3);
  });
  return [...tags];
}

// src/write/vimdoc/heading.ts
var headingStyle = { isPlain: true, isCodeBare: true, omitsTags: true };
function wrapAfter(prefix, words4, width) {
  const lines = wrap(words4, { width: width - prefix.length, atMargin: !prefix, isHeading: true });
  if (lines.length === 0) return prefix ? [prefix.trimEnd()] : [];
  return lines.map(({ text: text2 }, index) => (index === 0 ? prefix : blanks(prefix.length)) + text2);
}
function renderColumnHeading(node, context2) {
  const isHeading = node.type === "heading" && !context2.isInEntry;
  const words4 = wordsOf2([text(context2.levelMarks.get(node) ?? ""), ...node.children], {
    ...headingStyle,
    isUpperCase: context2.inCapitals.has(node)
  });
  const frame = frameOf(isHeading ? { ...context2, indent: 0 } : context2);
  const lines = wrap(words4, { ...frame, width: frame.width - 2, isHeading: true });
  return [
    ...tagLines([...tagsOf(node, true), ...oldTagsOf(node)], context2.settings.width),
    ...lines.map(({ text: text2 }) => isHeading ? flush(`${text2} ~`) : { text: `${text2} ~` })
  ];
}
function titleOf2(node, number, width, isUpperCase) {
  const words4 = wordsOf2(node.children, { ...headingStyle, isUpperCase });
  return wrapAfter(number, words4, width).map(flush);
}
function needsRule(node, width, isUpperCase) {
  const [line, more] = titleOf2(node, "", width, isUpperCase);
  return more !== void 0 || !headline.test(line?.text ?? "");
}
function renderHeading(node, context2) {
  const isSection = node.data?.isSection;
  const { width } = context2.settings;
  if (!isSection && (levelOf(node) > 2 || node.data?.isEntry || context2.isInEntry))
    return renderColumnHeading(node, context2);
  const [title, rest] = placeTags(
    titleOf2(node, context2.outline.get(node) ?? "", width, context2.inCapitals.has(node)),
    tagsOf(node, true),
    width
  );
  const more = tagLines([...rest, ...oldTagsOf(node)], width);
  if (!isSection && !context2.hasRuledSubsections) return [...more, ...title];
  return [flush((isSection ? "=" : "-").repeat(width)), ...title, ...more.map(({ text: text2 }) => flush(text2))];
}

// src/write/vimdoc/contents.ts
function renderContents(node, { settings, outline }) {
  const { width } = settings;
  const trail = new Trail();
  const rows = [...outline].flatMap(([heading2, number]) => {
    const tag3 = isInContents(heading2, settings) ? tagsOf(heading2, true)[0] : void 0;
    if (tag3 === void 0) return [];
    const above = trail.enter(heading2.depth, tag3);
    const prefix = heading2.data?.isSection ? number : `${blanks(2 * above.length)}- `;
    const lines = wrapAfter(prefix, wordsOf2(heading2.children, headingStyle), width);
    const last = spread(lines.at(-1) ?? "", `|${tag3}|`, width);
    return last === void 0 ? [...lines, alignRight(`|${tag3}|`, width)] : [...lines.slice(0, -1), last];
  });
  const [title, rest] = placeTags([flush("Table of Contents")], tagsOf(node, true), width);
  return [flush("=".repeat(width)), ...title, ...tagLines(rest, width), emptyLine, ...rows.map(flush)];
}

// src/write/vimdoc/entry.ts
var termStyle = { isCodeBare: true, omitsTags: true };
function sideBySide(term, body, context2) {
  const shown = body.filter((node) => !isMarksOnly(node));
  const isFunction = /(?<!<Plug)[\w#]\(.*\)/.test(textOf(term).slice(0, 200));
  if (isFunction || shown.length > 1 || shown[0]?.type !== "paragraph") return void 0;
  const frame = frameOf(context2);
  const column = Math.floor(frame.width / 2);
  const words4 = wordsOf2(term.children, termStyle);
  const [left, more] = wrap(words4, { ...frame, isConcealed: true, isHeading: true });
  if (!left || more || left.width > column - 2) return void 0;
  const right = context2.blocks(body, inside(context2, column));
  const fits = right.every((line) => line.fixed || widthOf(line.text) <= frame.width - column);
  const isHeadline = frame.atMargin && !/[a-z]/.test(left.text + right[0]?.text);
  if (!fits || isHeadline || right.every((line) => line.fixed)) return void 0;
  return hang(left.text + blanks(column - left.width), right, column);
}
function renderEntry(node, context2) {
  const { width } = context2.settings;
  const frame = frameOf(context2);
  const terms = node.children.filter((child) => child.type === "term");
  const body = node.children.filter((child) => child.type !== "term");
  const tags = [...new Set(terms.flatMap((term) => [...tagsOf(term, true), ...oldTagsOf(term)]))];
  const linesOf = (term) => wrap(wordsOf2(term.children, termStyle), frame);
  const lastTerm = terms.at(-1);
  const columns = node.form === "mapping" && lastTerm && sideBySide(lastTerm, body, context2);
  if (columns) return [...tagLines(tags, width), ...terms.slice(0, -1).flatMap(linesOf), ...columns];
  const by = node.data?.isFlush ? 0 : allowedIndent(context2, 4);
  const title = terms.flatMap(linesOf);
  const [head, above] = node.form === "reference" ? placeTags(title, tags, frame.width) : [title, tags];
  return [...tagLines(above, width), ...head, ...indent(context2.blocks(body, inside(context2, by)), by)];
}

// src/write/vimdoc/help-text.ts
var slack = 2;
var leastRoom = 24;
var shortestFullLine = 60;
var blankBeforeModeline = new RegExp(` (?=${modelineStart.source})`, "g");
var listMarker = /^\s*(?:[-*+•]|\d+[.)])\s+/;
var columnGap = /(?<=\S)(?:\s{3,}|\t\s*|(?<![.!?]) {2})(?=\S)/g;
var namedItem = /^\s*(?:(?:'[^']*'|`[^`]*`|\S+)\s+--?|\S+:)\s/;
function isTagLine(line) {
  return /^\s{8,}\*/.test(line) && line.replace(tagPattern, "").trim() === "";
}
function shownWidth(line) {
  return widthOf(line.replace(/[|`]/g, ""));
}
function indentOf(line) {
  return line.search(/\S|$/);
}
function columnsOf(line) {
  const start3 = listMarker.exec(line)?.[0].length ?? 0;
  const masked = line.replace(/`[^`]+`/g, (code4) => "x".repeat(code4.length));
  return [...masked.matchAll(columnGap)].map((gap2) => gap2.index + gap2[0].length).filter((at) => at > start3);
}
function isRigid(line) {
  return /[─-▟]|[-=_]{4}|^\s*\|\s|~$|\s\s\*\S+\*$/.test(line) || columnsOf(line).length > 1;
}
function hangOf(line, next, room) {
  const isUnder = indentOf(next) > indentOf(line) && !listMarker.test(next) && !isTagLine(next);
  const wanted = [
    ...columnsOf(line).map((at) => widthOf(line.slice(0, at))),
    ...isUnder ? [indentOf(next)] : [],
    listMarker.exec(line)?.[0].length ?? indentOf(line)
  ];
  return wanted.find((column) => room - column >= leastRoom) ?? Math.max(0, room - leastRoom);
}
function goesOn2(above, line, hang2) {
  if (line === "" || indentOf(line) !== hang2 || widthOf(above) < shortestFullLine) return false;
  if (isTagLine(line) || isRigid(line) || columnsOf(line).length > 0) return false;
  if (listMarker.test(line) || namedItem.test(line) || /[.:;!?]$/.test(above)) return false;
  return /[\p{Ll},]$/u.test(above) || new RegExp("^\\s*\\p{Ll}", "u").test(line);
}
function refill([first = "", ...more], hang2, room) {
  const start3 = columnsOf(first)[0] ?? listMarker.exec(first)?.[0].length ?? indentOf(first);
  const parts = [first.slice(start3), ...more].join(" ").match(/(?:`[^`]{1,200}`|[^ \t])+/g) ?? [];
  const words4 = parts.map((part, index) => {
    const text2 = index === 0 ? first.slice(0, start3) + part : part;
    return { text: text2, width: widthOf(text2) - (index === 0 ? hang2 : 0), hidden: 0, gap: " " };
  });
  return wrap(words4, { width: room - hang2 }).map(({ text: text2 }, index) => (index > 0 ? blanks(hang2) : "") + text2);
}
function wrapLongLines(lines, room) {
  const result = [];
  for (let at = 0; at < lines.length; ) {
    const line = lines[at];
    let end2 = at + 1;
    if (shownWidth(line) <= room + slack || isTagLine(line) || isRigid(line)) result.push(line);
    else {
      const hang2 = hangOf(line, lines[end2] ?? "", room);
      while (goesOn2(lines[end2 - 1], lines[end2] ?? "", hang2)) end2++;
      append(result, refill(lines.slice(at, end2), hang2, room));
    }
    at = end2;
  }
  return result;
}
function renderParagraph(typed, { indent: indent2, settings: { width } }) {
  const isDrawn = (line) => isRigid(line) && !isTagLine(line);
  const [from, to] = [typed.findIndex(isDrawn), typed.findLastIndex(isDrawn) + 1];
  const widest2 = typed.filter(isDrawn).reduce((most, line) => Math.max(most, shownWidth(line)), 0);
  const drawnIndent = Math.max(0, Math.min(indent2, width + slack - widest2));
  const place = (lines, by) => (by > 0 ? wrapLongLines(lines, width - by) : lines).flatMap((line) => {
    if (!isTagLine(line)) return [line ? { text: blanks(by) + line, fixed: "typed" } : emptyLine];
    const tags = scanTags(line).map(({ name }) => name);
    return tagLines(tags, width);
  });
  if (from < 0 || drawnIndent === indent2) return place(typed, indent2);
  return [
    ...place(typed.slice(0, from), indent2),
    ...place(typed.slice(from, to), drawnIndent),
    ...place(typed.slice(to), indent2)
  ];
}
function renderHelpText({ value }, context2) {
  const paragraphs = [[]];
  for (const line of showControls(value).split("\n")) {
    const text2 = line.trimEnd().replace(/(?<=^|\s)>[a-z0-9]*$/, "`$&`").replace(blankBeforeModeline, NBSP);
    paragraphs.at(-1)?.push(text2);
    if (text2 === "") paragraphs.push([]);
  }
  return paragraphs.flatMap((lines) => renderParagraph(lines, context2));
}

// src/write/vimdoc/entry-tags.ts
function asEntry(lines, tags, context2, isHeaded = false) {
  const [first] = lines;
  if (!first || first.fixed) return [...tagLines(tags, context2.settings.width), ...lines];
  return [{ ...first, entry: { tags, isOneLine: isHeaded || lines.length === 1 } }, ...lines.slice(1)];
}
function tagsAt(line) {
  return line.entry?.tags ?? [];
}
function beside(line, context2) {
  const tags = tagsAt(line).map((tag3) => `*${tag3}*`);
  const text2 = line.entry?.isOneLine ? spread(line.text, tags.join(" "), frameOf(context2).width) : void 0;
  return text2 === void 0 ? void 0 : { text: text2 };
}
var mostGathered = 2;
function fitAbove2(lines, own, width) {
  const last = lines.findLastIndex((line) => tagsAt(line).length > 0);
  const isFirstTagged = tagsAt(lines.find(({ entry }) => entry) ?? emptyLine).length > 0;
  const rows = tagRows([...own, ...lines.flatMap(tagsAt)], width);
  return isFirstTagged && last < linesInView && rows.length <= mostGathered;
}
function unmarked(lines) {
  return lines.map((line) => line.entry ? { text: line.text } : line);
}
function placeTagsTidily(lines, own, context2) {
  const { width } = context2.settings;
  const atMargin = lines.map((line) => tagsAt(line).length > 0 ? beside(line, context2) : line);
  if (atMargin.every((line) => line !== void 0)) return [...tagLines(own, width), ...unmarked(atMargin)];
  if (!fitAbove2(lines, own, width)) return void 0;
  return [...tagLines([...own, ...lines.flatMap(tagsAt)], width), ...unmarked(lines)];
}
function placeEntryTags(lines, own, context2) {
  const { width } = context2.settings;
  const tidy = placeTagsTidily(lines, own, context2);
  if (tidy) return tidy;
  const each = lines.flatMap((line) => [...tagLines(tagsAt(line), width), line]);
  return [...tagLines(own, width), ...unmarked(each)];
}

// src/write/vimdoc/names-as-tags.ts
function withTagFirst(tag3, { type: type2, children }) {
  const [first, next, ...others] = children;
  const name = first?.type === "strong" && first.children.length === 1 ? first.children[0] : first;
  if (name?.type !== "inlineCode" && name?.type !== "text") return void 0;
  const [, word, args] = /^(\S+)(?: +(.*))?$/s.exec(name.value) ?? [];
  if (word !== tag3 && `:${word}` !== tag3) return void 0;
  const rest = next ? [next, ...others] : [];
  const shown = { type: "vimTag", name: tag3 };
  if (args) return [shown, { ...name, value: args }, ...rest];
  if (type2 === "paragraph" && rest.every(isBlank)) return void 0;
  if (!next || next.type === "break") return [shown, ...rest];
  if (next.type !== "text" || !/^:?(\s|$)/.test(next.value)) return void 0;
  return [shown, { ...next, value: next.value.replace(/^:$/, "").replace(/^:/, " -") }, ...others];
}
function withNamesAsTags(block) {
  const taggedIn = (root) => collect(root, "paragraph", "tableRow", "anchor").filter((node) => assignedTags(node).length > 0);
  if (taggedIn(block).length === 0) return block;
  const copy = copyTree(block);
  for (const holder of taggedIn(copy)) {
    const [tag3 = "", more] = assignedTags(holder);
    const line = holder.type === "tableRow" ? holder.children[0] : holder;
    if (more || line?.type !== "paragraph" && line?.type !== "tableCell") return block;
    const children = withTagFirst(tag3, line);
    if (!children) return block;
    line.children = children;
    holder.data = { ...holder.data, tags: [] };
  }
  return copy;
}

// src/write/vimdoc/word-columns.ts
var shortestList = 12;
var [margin, gap] = [2, 3];
function soleWords({ children: items }) {
  const words4 = [];
  for (const { children, checked, data } of items) {
    const [only, more] = children;
    if (only?.type !== "paragraph" || more || typeof checked === "boolean" || data?.marker) return void 0;
    const [word, next] = wordsOf2(only.children);
    if (!word || next || tagsOf(only, true).length > 0) return void 0;
    const couldBeMarkup = !/^[`|]?[\w.@][^~>]*$/.test(word.text) || /^\d+\.$/.test(word.text);
    if (couldBeMarkup) return void 0;
    words4.push(word);
  }
  return words4;
}
function renderWordColumns(node, context2) {
  const words4 = node.ordered || node.children.length < shortestList ? void 0 : soleWords(node);
  if (!words4) return void 0;
  const pitch = words4.reduce((most, { width }) => Math.max(most, width), 0) + gap;
  const count = Math.floor((frameOf(context2).width - margin + gap) / pitch);
  const reason = `set a list of ${words4.length} items in columns, since each is one word`;
  if (count < 2 || !context2.rules.isOn("word-columns")) return void 0;
  const isRecorded = context2.rules.made.some(({ subject }) => subject === node.children[0]);
  if (!isRecorded) context2.rules.allow("word-columns", node.children[0], reason);
  const shown = words4.reduce((most, { width, hidden }) => Math.max(most, width - hidden), 0) + gap;
  const height = Math.ceil(words4.length / count);
  return Array.from({ length: height }, (_, row) => {
    let text2 = blanks(margin);
    for (let index = row; index < words4.length; index += height) {
      const word = words4[index];
      text2 += word.text + blanks(shown - word.width + word.hidden);
    }
    return { text: text2.trimEnd() };
  });
}

// src/write/vimdoc/list.ts
function renderTask(item2, box, context2) {
  const blocks = startingWith([], item2.children);
  const rest = blocks.slice(1);
  const said = context2.blocks(blocks.slice(0, 1), inside(context2, box.length));
  const task = said.some((line) => !line.fixed) ? hang(box, said, box.length) : [...said, { text: box.trimEnd() }];
  const more = context2.blocks(rest, context2, !item2.spread);
  const gap2 = more.length > 0 && (item2.spread || rest[0]?.type !== "list") ? [emptyLine] : [];
  return [...task, ...gap2, ...more];
}
function renderItem(item2, marker4, context2) {
  const [first] = item2.children;
  if (first?.type === "heading" && !item2.data?.marker) {
    if (marker4 !== "- " && !textOf(first).startsWith(marker4)) first.children.unshift(text(marker4));
    return context2.blocks(item2.children, context2);
  }
  const by = allowedIndent(context2, widthOf(marker4));
  const box = typeof item2.checked === "boolean" ? `[${item2.checked ? "x" : " "}] ` : "";
  if (by === 0)
    return context2.blocks(startingWith([text(marker4 + box)], item2.children), context2, !item2.spread);
  const inner = inside(context2, by);
  if (marker4 === "- " && !box && item2.children[0]?.type === "code")
    return indent(context2.blocks(item2.children, inner), by);
  const lines = box ? renderTask(item2, box, inner) : context2.blocks(item2.children, inner, !item2.spread);
  return hang(marker4, lines, by);
}
function renderItems(node, context2) {
  const columns = renderWordColumns(node, context2);
  if (columns) return columns;
  const lines = [];
  let number = node.start ?? 1;
  let wasSpaced = false;
  for (const item2 of node.children) {
    const marker4 = item2.data?.marker ?? (node.ordered ? `${number++}. ` : "- ");
    const own = renderItem(item2, marker4, context2);
    if (own.length === 0) continue;
    const isSpaced = Boolean(node.spread) || own.some((line) => line.text === "");
    if (lines.length > 0 && (wasSpaced || node.spread)) lines.push(emptyLine);
    append(lines, own);
    wasSpaced = isSpaced;
  }
  return lines;
}
function renderList(node, context2) {
  if (context2.isInList) return renderItems(node, context2);
  const lines = renderItems(withNamesAsTags(node), { ...context2, isInList: true });
  return placeEntryTags(lines, collect(node, "list").flatMap(assignedTags), context2);
}

// src/write/vimdoc/paragraph.ts
function partTags(children) {
  const [words4, tags] = [[], []];
  for (const [index, node] of children.entries()) {
    const [last, next] = [words4.at(-1), children[index + 1]];
    if (node.type !== "vimTag" || !node.isComment || next?.type !== "text" || !/^[:,.;]/.test(next.value)) {
      words4.push(node);
      continue;
    }
    tags.push(node.name);
    if (last?.type === "text") words4[words4.length - 1] = { ...last, value: last.value.trimEnd() };
  }
  return [words4, tags];
}
function renderParagraph2(node, context2) {
  if (isMarksOnly(node)) return tagLines(tagsOf(node, true), context2.settings.width);
  const [words4, named] = partTags(node.children);
  const [lines, tags] = [wrap(wordsOf2(words4), frameOf(context2)), [...tagsOf(node, false), ...named]];
  if (tags.length === 0 && !context2.isInList) return lines;
  if (context2.isInList) return asEntry(lines, tags, context2);
  const own = assignedTags(node);
  return placeEntryTags(asEntry(lines, tags.slice(own.length), context2), own, context2);
}
function renderVerbatim(node, context2) {
  return node.value.split("\n").flatMap((line) => {
    const indent2 = line.search(/\S/);
    if (indent2 < 0) return [];
    const frame = { ...frameOf(inside(context2, indent2)), width: Number.POSITIVE_INFINITY };
    return wrap(toWords([{ kind: "text", text: line }]), frame).map(({ text: text2 }) => ({
      text: blanks(indent2) + text2
    }));
  });
}

// src/write/layout/columns.ts
var readableWidth = 14;
function total(widths) {
  return widths.reduce((sum, width) => sum + width, 0);
}
function fitColumns(columns, room) {
  const widths = columns.map(
    ({ least, most }) => most > 2 * readableWidth ? Math.max(least, readableWidth) : least
  );
  for (let spare = room - total(widths); spare > 0; spare--) {
    let neediest = -1;
    let greatest = 0;
    columns.forEach(({ most }, index) => {
      const width = widths[index] ?? 0;
      const need = width < most ? Math.sqrt(Math.min(most, 2 * room)) / width : 0;
      if (need > greatest) [neediest, greatest] = [index, need];
    });
    if (neediest < 0) break;
    widths[neediest] = (widths[neediest] ?? 0) + 1;
  }
  return total(widths) <= room ? widths : void 0;
}

// src/write/vimdoc/grid.ts
var gaps = [3, 2];
var widestCentred = 14;
var longTable = 15;
var narrowestProse = 30;
var proseIndent = 4;
function wordsOfCell2({ children }, isLast) {
  const isSentence = isLast && children.some((node) => node.type === "inlineCode") && children.some((node) => node.type === "text" && /[a-z]{2}/i.test(node.value));
  return isSentence ? wordsOf2(children).map((word) => ({ ...word, hidden: 0 })) : wordsOf2(children, { isCodeBare: true });
}
function wrapCell(words4, width) {
  return wrap(words4, { width, isConcealed: true, isCell: true });
}
function widest(words4, width) {
  return wrapCell(words4, width).reduce((most, line) => Math.max(most, line.width), 0);
}
function offsetOf(spare, align) {
  if (align === "right") return spare;
  return align === "center" ? Math.floor(spare / 2) : 0;
}
var Grid = class {
  #rows;
  #aligns;
  #context;
  #words;
  /** The width of each cell on one line. */
  #lengths;
  #needs;
  #isCentred;
  constructor(rows, aligns, context2) {
    [this.#rows, this.#aligns, this.#context] = [rows, aligns, context2];
    this.#words = rows.map(
      (row) => row.children.map((cell, column) => wordsOfCell2(cell, column > 0 && column === aligns.length - 1))
    );
    this.#lengths = this.#words.map((row) => row.map((words4) => widest(words4, Number.POSITIVE_INFINITY)));
    this.#isCentred = aligns.map(
      (_, column) => this.#lengths.every((row, index) => index === 0 || (row[column] ?? 0) <= widestCentred)
    );
    this.#needs = aligns.map((_, column) => ({
      least: this.#words.reduce((most, row) => Math.max(most, widest(row[column] ?? [], 1)), 1),
      most: this.#lengths.reduce((most, row) => Math.max(most, row[column] ?? 0), 1)
    }));
  }
  /** With `nameWidth`, the first column gets no more than that. */
  #fit(columns, nameWidth) {
    const needs = columns.map(
      (column) => column === 0 && nameWidth ? { least: nameWidth, most: nameWidth } : this.#needs[column]
    );
    for (const gap2 of gaps) {
      const widths = fitColumns(needs, frameOf(this.#context).width - gap2 * (columns.length - 1));
      if (widths) return { columns, widths, gap: gap2, isHung: nameWidth !== void 0 };
    }
    return void 0;
  }
  /** About how many lines a layout takes. */
  #height({ columns, widths, isHung }) {
    const linesAt = (row, index) => Math.ceil((row[columns[index] ?? 0] ?? 0) / (widths[index] ?? 1));
    const heightOf = (row) => {
      const rest = Math.max(1, ...columns.slice(1).map((_, index) => linesAt(row, index + 1)));
      return isHung ? rest + Number(linesAt(row, 0) > 1) : Math.max(rest, linesAt(row, 0));
    };
    return this.#lengths.slice(0, 200).reduce((sum, row) => sum + heightOf(row), 2);
  }
  #renderRow(cells, { columns, widths, gap: gap2 }) {
    const height = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
    return Array.from({ length: height }, (_, row) => {
      let text2 = "";
      let pending = 0;
      widths.forEach((width, index) => {
        const line = cells[index]?.[row];
        const spare = width - (line?.width ?? 0);
        const align = this.#aligns[columns[index] ?? 0];
        const before = line && (align !== "center" || this.#isCentred[columns[index] ?? 0]) ? offsetOf(spare, align) : 0;
        if (line) [text2, pending] = [text2 + blanks(pending + before) + line.text, 0];
        pending += spare - before + gap2;
      });
      return { text: bareMarker.test(text2.trimStart()) ? text2 + NBSP : text2 };
    });
  }
  /** The length of all the text in a column. */
  #totalOf(column) {
    return this.#lengths.reduce((sum, row) => sum + (row[column] ?? 0), 0);
  }
  /**
   * All parts of a split table but one repeat the first column without its tags. If the tags fit neither beside the rows
   * nor above the table, a row in `headed` starts with a line for its first cell and its tags.
   */
  #render(layout, isRepeat = false, headed = /* @__PURE__ */ new Set()) {
    const { columns, widths, gap: gap2 } = layout;
    const wordsAt = (row, column) => isRepeat && column === 0 ? wordsOf2(this.#rows[row]?.children[0]?.children ?? [], { isCodeBare: true, isRepeat: true }) : this.#words[row]?.[column] ?? [];
    const hangs = (row) => headed.has(row) || layout.isHung === true && (this.#lengths[row]?.[0] ?? 0) > (widths[0] ?? 0);
    const filled = this.#rows.map(
      (_, row) => columns.map(
        (column, index) => column === 0 && hangs(row) ? [] : wrapCell(wordsAt(row, column), widths[index] ?? 1)
      )
    );
    const wrapped = filled.slice(1).filter((row) => row.some((cell) => cell.length > 1));
    const areUnclear = filled.length <= longTable && wrapped.some((row) => row[0]?.length !== 1);
    const isSpaced = layout.below !== void 0 || wrapped.length > 1 && (wrapped.length * 3 >= filled.length || areUnclear);
    const rule = widths.map((width2, index) => "-".repeat(index < widths.length - 1 ? width2 + gap2 - 1 : width2)).join(" ");
    const { width } = frameOf(this.#context);
    const lines = [];
    const [tagged, crowded] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    this.#rows.forEach((row, index) => {
      const name = hangs(index) ? wrap(wordsAt(index, 0), { width, isConcealed: true }) : [];
      const prose = layout.below === void 0 ? [] : wrapCell(wordsAt(index, layout.below), width - proseIndent);
      const own = [...name, ...this.#renderRow(filled[index] ?? [], layout), ...indent(prose, proseIndent)];
      const tags = isRepeat ? [] : tagsOf(row, false);
      if (isSpaced && index > 1 && own.length > 0) lines.push(emptyLine);
      const [placed, left] = placeTags(own.slice(0, 1), tags, width);
      if (tags.length > 0) tagged.add(index);
      if (tags.length > 0 && (left.length > 0 || own.length > 1 && layout.below === void 0))
        crowded.add(index);
      if (headed.size > 0)
        append(lines, [...tagLines(left, this.#context.settings.width), ...placed, ...own.slice(1)]);
      else if (index === 0 && tags.length === 0) append(lines, own);
      else append(lines, asEntry(own, tags, this.#context, layout.below !== void 0));
      if (index === 0 && own.length > 0) lines.push({ text: rule.length === 1 ? "--" : rule });
    });
    if (headed.size > 0) return lines;
    const toHead = crowded.size > 0 && 4 * crowded.size < tagged.size ? crowded : tagged;
    return placeTagsTidily(lines, [], this.#context) ?? this.#render(layout, isRepeat, toHead);
  }
  /** All columns side by side, if they fit. */
  whole() {
    const layout = this.#fit([...this.#aligns.keys()]);
    return layout && this.#render(layout);
  }
  /** For a table whose other columns leave its descriptions too little room. */
  described() {
    const all = [...this.#aligns.keys()];
    const [below] = all.slice(1).sort((a, b) => this.#totalOf(b) - this.#totalOf(a));
    if (below === void 0 || all.length < 3 || (this.#fit(all)?.widths[below] ?? 0) >= narrowestProse)
      return void 0;
    const words4 = this.#words.reduce((sum, row) => sum + (row[below]?.length ?? 0), 0);
    const isProse = words4 >= 6 * (this.#rows.length - 1) && this.#totalOf(below) >= 45 * (this.#rows.length - 1);
    const isLastProse = all.every(
      (column) => column <= below || this.#totalOf(column) <= 16 * this.#rows.length
    );
    const layout = isProse && isLastProse ? this.#fit(all.filter((column) => column !== below)) : void 0;
    return layout && this.#render({ ...layout, below });
  }
  /** For a table of names and their descriptions, which must not be parted. */
  hung() {
    const layouts = [24, 16, 8].flatMap((nameWidth) => this.#fit([...this.#aligns.keys()], nameWidth) ?? []);
    const isReadable = ({ widths }) => this.#needs.some(({ most }, column) => column > 0 && most > 28 && (widths[column] ?? 0) >= 20);
    const [best] = layouts.filter(isReadable).sort((a, b) => this.#height(a) - this.#height(b));
    return best && this.#render(best);
  }
  /** Several tables that each start with the first column, cut where that takes the fewest lines. */
  split() {
    if (this.#lengths.some((row, index) => index > 0 && !row[0] && row.some(Boolean))) return void 0;
    const best = [void 0, { parts: [], height: 0 }];
    for (let end2 = 2; end2 <= this.#aligns.length; end2++) {
      for (let columns = [end2 - 1]; columns[0]; columns = [columns[0] - 1, ...columns]) {
        const [before, part] = [best[columns[0]], this.#fit([0, ...columns])];
        if (!part) break;
        const height = (before?.height ?? 0) + this.#height(part);
        if (before && height < (best[end2]?.height ?? Number.POSITIVE_INFINITY))
          best[end2] = { parts: [...before.parts, part], height };
      }
    }
    const parts = best[this.#aligns.length]?.parts ?? [];
    this.#context.spend(10 * this.#totalOf(0) * parts.length, this.#rows[0]);
    if (parts.length === 0) return void 0;
    const sizes = parts.map(
      ({ columns }) => columns.slice(1).reduce((sum, column) => sum + this.#totalOf(column), 0)
    );
    const main = sizes.indexOf(Math.max(...sizes));
    return parts.flatMap((part, index) => [
      ...index > 0 ? [emptyLine] : [],
      ...this.#render(part, index !== main)
    ]);
  }
};

// src/write/vimdoc/records.ts
function renderPhrasing(nodes, context2, by) {
  const words4 = wordsOf2(nodes, { isCodeBare: true });
  const lines = wrap(words4, { width: frameOf(context2).width - by, isConcealed: true });
  const tags = tagLines(tagsOf(paragraph(nodes), false), context2.settings.width);
  return [...tags, ...lines.slice(0, 1), ...indent(lines.slice(1), by)];
}
function renderField(name, cell, context2) {
  const lead = name ? [text(`${name.replace(/:$/, "")}: `)] : [];
  const only = soleChild(cell);
  if (only?.type === "inlineCode" && only.value.includes(" ") && only.value.length > frameOf(context2).width)
    return [
      ...renderPhrasing(lead, context2, 0),
      ...context2.blocks([{ ...only, type: "code", data: {} }], context2)
    ];
  if (cell.children.every(isPhrasing))
    return renderPhrasing([...lead, ...cell.children], context2, name ? 2 : 0);
  return [...renderPhrasing(lead, context2, 0), ...context2.blocks(toBlocks(cell.children), context2)];
}
function withTags(lines, row, context2) {
  const tags = row.data?.tags ?? [];
  const [placed, left] = lines[0]?.fixed ? [lines, tags] : placeTags(lines, tags, frameOf(context2).width);
  return [...tagLines(left, context2.settings.width), ...placed];
}
function renderRecords([header, ...rows], context2) {
  if (!header) return [];
  const used = /* @__PURE__ */ new Set();
  for (const row of rows) row.children.forEach((cell, column) => void (isBlank(cell) || used.add(column)));
  const isName = (cell, column) => used.has(column) && cell.children.every(isPhrasing) && collect(cell, "link", "helpLink", "vimTag", "anchor").length === 0;
  const names2 = header.children.map((cell) => textOf(cell).trim());
  const lines = header.children.flatMap(
    (cell, column) => isName(cell, column) ? [] : renderField("", cell, context2)
  );
  for (const row of rows) {
    const own = row.children.flatMap((cell, column) => {
      if (isBlank(cell)) return [];
      const name = names2[column] ?? "";
      context2.spend(10 * name.length, row);
      return column === 0 ? renderField(name, cell, context2) : indent(renderField(name, cell, inside(context2, 4)), 4);
    });
    const continuesRow = row.children[0] !== void 0 && isBlank(row.children[0]);
    if (own.length > 0 && lines.length > 0 && !continuesRow) lines.push(emptyLine);
    append(lines, withTags(own, row, context2));
  }
  return lines;
}

// src/write/vimdoc/table.ts
var mostColumns = 60;
function usedColumns({ children: rows }) {
  const used = rows.flatMap((row) => row.children.flatMap((cell, column) => isBlank(cell) ? [] : column));
  return [...new Set(used)].sort((a, b) => a - b);
}
function mapCells(rows, change) {
  const changed = (cell) => ({ ...cell, children: change(cell.children) });
  return rows.map((row) => ({ ...row, children: row.children.map(changed) }));
}
function withNotes(rows, firstNumber) {
  const notes = /* @__PURE__ */ new Map();
  const cite = (node) => {
    if (node.type !== "link" || node.data?.isPath && isSelfDescribing(node))
      return ["children" in node ? { ...node, children: node.children.flatMap(cite) } : node];
    const [label] = notes.get(node.url) ?? [`[${firstNumber + notes.size}]`];
    notes.set(node.url, [label, { ...node, children: [] }]);
    return [...isSelfDescribing(node) ? [] : node.children, text(label)];
  };
  const cited = mapCells(rows, (children) => children.flatMap(cite));
  const width = `[${firstNumber + notes.size - 1}] `.length;
  const items = [...notes.values()].map(
    ([label, link]) => listItem([paragraph([link])], label.padEnd(width))
  );
  return [cited, items];
}
function flattened(rows) {
  const fits = (node) => collect(node, "code", "table", "labelled", "heading", "entry").every(
    (block) => block.type === "code" && !isRawVimdoc(block) && /^.{1,60}$/.test(block.value.trim())
  );
  const nodes = rows.flatMap((row) => row.children.flatMap((cell) => cell.children));
  return nodes.every((node) => isPhrasing(node) || fits(node)) ? mapCells(rows, toPhrasing) : void 0;
}
function renderFitted(given, aligns, context2) {
  const rows = aligns.length <= mostColumns ? flattened(given) : void 0;
  if (!rows) return renderRecords(given, context2);
  const grid = new Grid(rows, aligns, context2);
  const described2 = grid.described();
  const whole3 = described2 ? void 0 : grid.whole();
  const inParts = (of) => of.hung() ?? of.split();
  const [cited, notes] = withNotes(rows, context2.notes.count + 1);
  if (notes.length === 0) return described2 ?? whole3 ?? inParts(grid) ?? renderRecords(rows, context2);
  const narrow = new Grid(cited, aligns, context2);
  const table = narrow.described() ?? narrow.whole() ?? (whole3 ? void 0 : inParts(narrow));
  if (whole3 && (!table || whole3.length <= 1.25 * (table.length + notes.length + 1))) return whole3;
  context2.notes.count += notes.length;
  return [...table ?? renderRecords(cited, context2), emptyLine, ...context2.blocks([list(notes)], context2)];
}
function renderTable(given, context2) {
  const node = withNamesAsTags(given);
  const kept = usedColumns(node);
  const emptyCell = { type: "tableCell", children: [] };
  const rows = node.children.map((row) => ({
    ...row,
    children: kept.slice(0, row.children.length).map((column) => row.children[column] ?? emptyCell)
  }));
  const aligns = kept.map((column) => node.align?.[column] ?? null);
  const lines = indent(renderFitted(rows, aligns, { ...inside(context2, 2), isInList: false }), 2);
  return [...tagLines(assignedTags(node), context2.settings.width), ...lines];
}

// src/write/vimdoc/blocks.ts
function renderIndented(nodes, context2, wanted) {
  const by = allowedIndent(context2, wanted);
  return indent(renderBlocks(nodes, inside(context2, by)), by);
}
function renderLabelled(node, context2) {
  const [label, ...body] = node.children;
  if (label?.type !== "label") return renderBlocks(node.children, context2);
  const head = renderColumnHeading(label, context2);
  const lines = renderIndented(body, context2, node.indent);
  const isSetOff = head.length > 0 && lines.length > 0 && (node.indent === 0 || lines[0]?.fixed === "flush");
  return [...head, ...isSetOff ? [emptyLine] : [], ...lines];
}
function renderBlock(node, before, context2) {
  switch (node.type) {
    case "paragraph":
      return renderParagraph2(node, context2);
    case "heading":
      return renderHeading(node, context2);
    case "code":
      return renderCode(node, context2);
    case "list":
      return renderList(node, context2);
    case "table":
      return renderTable(node, context2);
    case "blockquote":
      return renderIndented(node.children, context2, before?.type === "list" ? 0 : 2);
    case "labelled":
      return renderLabelled(node, context2);
    case "entry":
      return renderEntry(node, context2);
    case "contents":
      return renderContents(node, context2);
    case "helpText":
      return renderHelpText(node, context2);
    case "verbatim":
      return renderVerbatim(node, context2);
    case "thematicBreak":
      return [{ text: "\u2500".repeat(Math.max(1, frameOf(context2).width)) }];
    case "definition":
    case "footnoteDefinition":
    case "yaml":
    case "comment":
      return [];
    default:
      if ("children" in node) return renderBlocks(toBlocks(node.children), context2);
      return "value" in node ? renderParagraph2(paragraph([text(node.value)]), context2) : [];
  }
}
function isOneLineEntry(node) {
  return node.type === "entry" && node.data?.isPacked === true;
}
function emptyLinesBetween(before, after, isTight) {
  if (isOneLineEntry(before) && isOneLineEntry(after)) return 0;
  if (before.type === "heading" && before.data?.isEntry && after.type !== "heading") return 0;
  if (after.type === "heading" && !after.data?.isEntry && (levelOf(after) <= 2 || after.data?.isSection))
    return before.type === "contents" && after.data?.isSection ? 1 : 2;
  return isTight && before.type === "paragraph" && (after.type === "list" || after.type === "helpText") ? 0 : 1;
}
function renderBlocks(nodes, context2, isTight = false, onBlock) {
  const lines = [];
  let before;
  let entryDepth = 0;
  for (const node of nodes) {
    if (node.type === "heading" && node.depth <= entryDepth) entryDepth = 0;
    const by = entryDepth > 0 ? allowedIndent(context2, 4) : 0;
    const inner = by > 0 ? { ...inside(context2, by), isInEntry: true } : context2;
    const block = renderBlock(node, before, inner);
    const own = by > 0 ? indent(block, by) : block;
    if (node.type === "heading" && node.data?.isEntry) entryDepth ||= node.depth;
    if (own.length === 0) continue;
    onBlock?.(own, node);
    if (before) {
      const isUnderTags = lines.at(-1)?.fixed === "tags" && (own[0]?.fixed !== "flush" || node.type === "heading" && levelOf(node) > 2);
      const count = isUnderTags ? 0 : emptyLinesBetween(before, node, isTight && own[0]?.fixed !== "tags");
      append(lines, Array(count).fill(emptyLine));
    }
    append(lines, own);
    before = node;
  }
  return lines;
}

// src/write/vimdoc/title.ts
var dateLabel = "Last change:";
function fill3(text2, width, tags = []) {
  const left = new Set(tags);
  const spans = text2.split(tagPattern).map((part, index) => {
    if (index % 2 === 1 && left.delete(part)) return { kind: "tag", text: part };
    return { kind: "text", text: index % 2 === 1 ? `*${part}*` : part };
  });
  return wrap(toWords(spans), { width }).map((line) => line.text);
}
function oneLineTitle(tag3, facts, width) {
  const [first, second] = facts;
  if (first === void 0) return tag3;
  const gap2 = second === void 0 ? 0 : Math.floor((width - widthOf(tag3 + first + second)) / 2);
  if (second !== void 0 && gap2 < 2) return void 0;
  return spread(tag3, first + blanks(gap2) + (second ?? ""), width);
}
function factLines(facts, width) {
  const joined3 = facts.join(blanks(4));
  const lines = widthOf(joined3) <= width ? [joined3] : facts.flatMap((fact) => fill3(fact, width - 1));
  return lines.filter(Boolean).map((line) => alignRight(line, width));
}
function layOut(settings, tags, mayLead) {
  const { width, fileTag } = settings;
  const tag3 = `*${fileTag}*`;
  const version = settings.noVimVersion || !settings.vimVersion ? "" : `For ${settings.vimVersion}`;
  const date = settings.noDate ? "" : `${dateLabel} ${settings.date}`;
  const facts = [version, date].flatMap((fact) => fill3(fact, Number.POSITIVE_INFINITY));
  const below = (lines) => lines.map((line2) => alignRight(line2, width));
  const alone = fill3(settings.description, width - 1, tags);
  if (!mayLead(tag3)) return ["=".repeat(width), tag3, ...below(alone), ...factLines(facts, width)];
  const beside2 = fill3(settings.description, Math.max(20, width - widthOf(tag3) - 2), tags);
  const [first, ...overflow] = beside2;
  const lead = `${tag3}  `;
  const described2 = first !== void 0 && mayLead(first) ? spread(tag3, first, width) : void 0;
  if (described2 !== void 0 && overflow.length === 0) return [described2, ...factLines(facts, width)];
  const hung = overflow.map((line2) => blanks(widthOf(lead)) + line2);
  if (described2 !== void 0 && widthOf(lead) + 20 <= width)
    return [lead + first, ...hung, ...factLines(facts, width)];
  const line = oneLineTitle(tag3, facts, width);
  return line === void 0 || !mayLead(line) ? [tag3, ...below(alone), ...factLines(facts, width)] : [line, ...below(alone)];
}
function renderTitle({ settings, descriptionTags = [], startsWithUtf8: startsWithUtf82 }) {
  if (!startsWithUtf82) return layOut(settings, descriptionTags, isAscii);
  const [first = "", ...rest] = layOut(settings, descriptionTags, () => true);
  const marked = first.includes("   ") ? first.replace("   ", ` ${NBSP} `) : `${first} ${NBSP}`;
  return [isAscii(first) ? marked : first, ...rest];
}

// src/write/vimdoc/index.ts
var modelineLookAlike = new RegExp(`(?:^|[ \\t])(?:${modelineStart.source})`);
function numberSections(headings, settings) {
  let number = settings.incrementHeadingLevelBy;
  const isTyped2 = headings.some(
    (heading2) => heading2.data?.isSection && /^\s*\d{1,2}([.)]|(\.\d+)+\.?)\s/.test(textOf(heading2))
  );
  const isNumbered = !settings.noHeadingNumbers && !isTyped2;
  const numberOf = ({ data }) => isNumbered && data?.isSection && !data.isUnnumbered ? `${++number}. ` : "";
  return new Map(headings.map((heading2) => [heading2, numberOf(heading2)]));
}
function padding(fromEdge, linesBefore, width) {
  const distance = fromEdge.findIndex((line) => modelineLookAlike.test(line));
  const missing = distance < 0 ? 0 : modelineReach - linesBefore - distance;
  return Array.from({ length: Math.ceil(missing / 2) }, () => "\u2500".repeat(width));
}
function withoutLastBlanks(line) {
  let end2 = line.length;
  while (line[end2 - 1] === " " || line[end2 - 1] === "	") end2--;
  if (end2 === line.length) return line;
  const trimmed = line.slice(0, end2);
  return /^\S/.test(trimmed) && /(~|(^| )>[a-z0-9]*)$/.test(trimmed) ? trimmed + NBSP : trimmed;
}
function writeVimdoc(page) {
  const { tree, settings } = page;
  const headings = collect(tree, "heading").filter(({ data }) => !data?.isEntry);
  const inCapitals2 = headingsInCapitals(headings);
  const subsections = headings.filter((heading2) => levelOf(heading2) === 2 && !heading2.data?.isSection);
  const context2 = {
    settings,
    rules: page.rules,
    indent: 0,
    outline: numberSections(headings, settings),
    inCapitals: inCapitals2,
    levelMarks: levelMarks(headings, inCapitals2),
    hasRuledSubsections: subsections.some((each) => needsRule(each, settings.width, inCapitals2.has(each))),
    notes: { count: page.noteCount ?? 0 },
    blocks: renderBlocks,
    spend: outputCounter()
  };
  const topTags = [...page.topTags ?? [], ...page.title?.data?.oldTags ?? []];
  const title = [...renderTitle(page), ...tagLines(topTags, settings.width).map((line) => line.text)];
  const spend = outputCounter();
  const count = (lines2, node) => {
    for (const line of lines2) spend(line.text.length + 1, node);
  };
  const body = renderBlocks(tree.children, context2, false, count).map((line) => line.text);
  const end2 = [
    ...settings.noFooter ? [] : [footerFor(page.source)],
    ...settings.modeline === "none" ? [] : [settings.modeline]
  ];
  const parts = [
    title.join("\n"),
    ...padding(body.slice(0, modelineReach), title.length + 1, settings.width),
    body.join("\n"),
    ...padding(body.slice(-modelineReach).reverse(), 2 * end2.length, settings.width),
    ...end2
  ];
  const lines = parts.filter(Boolean).join("\n\n").split("\n");
  return `${lines.map(withoutLastBlanks).join("\n")}
`;
}

// src/pipeline.ts
async function readPages(jobs, plugins) {
  const filters = unified4().use(plugins).freeze();
  const pages = [];
  for (const job of jobs) {
    const page = await read({ ...job, main: pages[0] }, filters.data());
    page.tree = await filters.run(page.tree, job.file);
    pages.push(page);
  }
  return pages;
}
function sortByPlace(messages) {
  const order = new Map(
    [...new Set(messages.map((message) => message.file))].map((file, index) => [file, index])
  );
  const rank = (message) => order.get(message.file) ?? 0;
  messages.sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  );
}
function settleMessages({ file, rules }) {
  const shown = file.messages.splice(0).filter(rules.shows);
  sortByPlace(shown);
  append(file.messages, shown);
}
function editAndTag(pages, takenTags) {
  for (const page of pages) readAdded(page);
  edit(pages);
  const table = tag2(pages, takenTags);
  for (const page of pages) settleMessages(page);
  return table;
}
function toHelp(pages, takenTags) {
  editAndTag(pages, takenTags);
  return pages.map(writeVimdoc);
}
function toTagList(pages, takenTags) {
  return listTags(pages, editAndTag(pages, takenTags));
}
function toExplanation(pages, takenTags) {
  const table = editAndTag(pages, takenTags);
  for (const page of pages) writeVimdoc(page);
  return pages.map((page) => explain(page, table)).join("");
}
async function toMarkdown(page) {
  readAdded(page, true);
  editForGithub(page);
  tagForGithub(page);
  settleMessages(page);
  return new (await import("./write-markdown.js")).MarkdownWriter(page);
}

export {
  cleanText,
  oneLine,
  dedent,
  trimLines,
  escapeRegExp,
  percentDecode,
  countLines,
  printable,
  isForeign,
  holdsPhrasing,
  isMark,
  textOf,
  isBlank,
  isApiDirective,
  walk,
  collect,
  rewrite,
  append,
  copyTree,
  text,
  inlineCode,
  helpLink,
  paragraph,
  paragraphIfAny,
  labelled,
  heading,
  listItem,
  list,
  startingWith,
  mergeText,
  replaceInText,
  optionalTag,
  shiftHeadings,
  tally,
  emojiPattern,
  expandShortcodes,
  memoize,
  anchorMaker,
  hasScheme,
  isRoutePage,
  AnchorIndex,
  plainName,
  isProjectName,
  isSpellingOf,
  splitTitle,
  PluginName,
  placeOf,
  severityOf,
  failure,
  codeOf,
  reasonOf,
  suggest,
  isTagName,
  isDefinable,
  scanTags,
  tagNames,
  warnTo,
  noticeTo,
  notice,
  limits,
  checkLimit,
  outputCounter,
  pathFrom,
  refusal,
  isHidden,
  isMarkdownName,
  hiddenRefusal,
  isGlob,
  compareNaturally,
  formatDate,
  settingTable,
  runTable,
  optionTable,
  UsageError,
  parseValue,
  parseValues,
  defaultsOf,
  nameFrom,
  checkedSettings,
  Decisions,
  countBlocks,
  sourceOf,
  widthOf,
  blanks,
  marginTags,
  fenceTracker,
  readComments,
  readFragment,
  fileKeys,
  readDocumentSettings,
  placeOfDisable,
  readFileSettings,
  fromBytes,
  tagsOfFile,
  startsWithUtf8,
  tagsFile,
  isHelpName,
  languageFiles,
  MarkdownParser,
  blankLongBrackets,
  blankLineComments,
  readTable,
  parse,
  disabledByMain,
  assemble,
  readApi,
  isPlainTag,
  hasFooter,
  sourceInFooter,
  dateLabel,
  readPages,
  toHelp,
  toTagList,
  toExplanation,
  toMarkdown
};
