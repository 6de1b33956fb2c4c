var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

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
  return text2.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
function dedent(lines) {
  const indent = lines.reduce((least, line) => {
    const start = line.search(/\S/);
    return start < 0 ? least : Math.min(least, start);
  }, Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(indent));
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
function isProjectName(text2, projectName) {
  const bare = (name) => letters(name.trim().replace(/^n?vim-|\.(n?vim|lua)$/gi, ""));
  return bare(text2) === bare(projectName);
}
function printable(text2) {
  return showControls(text2).replace(
    /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `<${mark.charCodeAt(0).toString(16).padStart(4, "0")}>`
  );
}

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
function isBlank(node) {
  if (node.type === "text") return node.value.trim() === "";
  if (node.type === "break") return true;
  return node.type !== "link" && "children" in node && node.children.every(isBlank);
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

// src/tree/walk.ts
function walk(node, visit) {
  if (visit(node) === false) return;
  const { children } = node;
  if (children) for (let index = 0; index < children.length; index++) walk(children[index], visit);
}
function gather(node, types, found) {
  if (types.length === 1 ? node.type === types[0] : types.includes(node.type)) found.push(node);
  const { children } = node;
  if (children)
    for (let index = 0; index < children.length; index++) gather(children[index], types, found);
}
function collect(tree, ...types) {
  const found = [];
  gather(tree, types, found);
  return found;
}
function rewriteChildren(node, change) {
  const { children } = node;
  if (!children) return;
  for (let index = 0; index < children.length; index++) rewriteChildren(children[index], change);
  node.children = change(children, node);
}
function rewrite(node, change) {
  const { children } = node;
  if (!children) return;
  let changed;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    rewrite(child, change);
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
function append(list2, items) {
  for (let index = 0; index < items.length; index++) list2.push(items[index]);
}

// src/support/lazy.ts
import { createRequire } from "node:module";
var require2 = createRequire(import.meta.url);
var loaded = {};
function load(name) {
  loaded[name] ??= require2(name);
  return loaded[name];
}

// src/support/messages.ts
import { VFileMessage } from "vfile-message";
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
function warnTo(messages) {
  return (subject, reason, ruleId) => {
    const message = warning(subject, reason, ruleId);
    messages.push(message);
    return message;
  };
}
function notice(subject, reason, ruleId) {
  const message = warning(subject, reason, ruleId);
  message.fatal = void 0;
  return message;
}
function severityOf({ fatal }) {
  return fatal ? "error" : fatal === false ? "warning" : "notice";
}
function failure(subject, reason, ruleId) {
  const message = warning(subject, reason, ruleId);
  message.fatal = true;
  return message;
}
function describePlace(subject) {
  const { path, point } = locate(subject);
  return [path, point?.line, point?.column].filter(Boolean).join(":");
}
function codeOf(error) {
  return error?.code;
}
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function suggest(name, candidates, prefix = "") {
  const names = [...candidates];
  if (names.length === 0) return "";
  const { closest, distance } = load("fastest-levenshtein");
  const typed = name.slice(0, 200);
  const nearest = closest(typed, names);
  const isPart = (other) => Math.min(typed.length, other.length) > 3 && (other.includes(typed) || typed.includes(other) && 2 * other.length > typed.length);
  const slips = Math.ceil(typed.replace(/^-+|\.\w+$/g, "").length / 3);
  const meant = distance(typed.toLowerCase(), nearest.toLowerCase()) <= slips ? nearest : names.find(isPart);
  return meant === void 0 ? "" : `; did you mean "${prefix}${meant}"?`;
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

// src/vim/syntax.ts
var tagPattern = /(?<=^|[ \t])\*([^ \t|*\n]+)\*(?=[ \t\r]|$)/g;
function tagsInLine(line) {
  return line.includes("*") ? [...line.matchAll(tagPattern)].map((match) => match[0].slice(1, -1)) : [];
}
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
    for (const name of tagsInLine(content)) tags.push({ name, line });
    isInBlock = /(^| )>[a-z0-9]*$/.test(content);
  });
  return tags;
}
var modelineStart = /(?:vi|vim[<=>]?\d*|ex):|Vim[<=>]?\d*:(?=\s*(?:set|$))/;
var modelineReach = 5;
var headline = /^(?!.*(?:CTRL|META|ALT)-)[A-Z][-A-Z0-9.()_]+(?: [A-Z0-9.()][-A-Z0-9.()_]+)*$/;
var bareMarker = /^(?:[-•]|\d{1,3}\.)$/;

// src/support/limits.ts
var MB = 1024 * 1024;
var limits = {
  fileSize: { name: "size", most: 4 * MB, text: "4 MB in one file" },
  totalSize: { name: "total size", most: 8 * MB, text: "8 MB with all included files" },
  includeDepth: { name: "include depth", most: 16, text: "16 levels of includes" },
  includeCount: { name: "include count", most: 2e4, text: "20,000 included files" },
  nesting: { name: "nesting", most: 100, text: "100 levels of nesting" },
  blockSize: { name: "block size", most: 2e5, text: "200,000 line ends and marks in one block" },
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
var allNarrow = /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u2319\u232b-\u23e8\u2500-\u25fc\ue000-\uf8ff]*$/;
var wide = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;
var pictograph = new RegExp("\\p{Extended_Pictographic}\\ufe0f?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?){1,3}|(?=\\p{Emoji})(?![\u3030\u303D\u3297\u3299\u{1F202}\u{1F237}])(?:\\p{Extended_Pictographic}\\ufe0f|(?!\\p{Emoji_Presentation})(\\p{Extended_Pictographic})|\\p{Extended_Pictographic})", "gu");
function widthOf(text2) {
  if (allNarrow.test(text2)) return text2.length;
  const padded = text2.replace(wide, "..").replace(pictograph, (_, asText) => asText ? "." : "..");
  if (allNarrow.test(padded)) return padded.length;
  const stringWidth = load("string-width").default;
  return (text2.match(/.{1,1000}/gsu) ?? []).reduce((sum, slice) => sum + stringWidth(slice), 0);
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
function generatedHeading(name, anchor) {
  return {
    type: "heading",
    depth: 1,
    children: [text(name)],
    data: { origin: "generated", anchors: anchor ? [anchor] : [] }
  };
}
function listItem(children, marker) {
  return { type: "listItem", children, data: { marker } };
}
function list(children, ordered = false) {
  return { type: "list", ordered, children };
}
function withLead(lead, blocks) {
  const [first, ...rest] = blocks;
  return first?.type === "paragraph" ? [paragraph([...lead, ...first.children]), ...rest] : [paragraph(lead), ...blocks];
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
function mergeText(nodes) {
  const merged = [];
  for (const node of nodes) {
    const last = merged.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else merged.push(node);
  }
  return merged;
}
function splitLines(nodes) {
  const lines = [[]];
  for (const node of nodes) {
    if (node.type === "break") lines.push([]);
    else if (node.type !== "text") lines.at(-1)?.push(node);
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
function spareTag(name) {
  return { type: "anchor", id: name, data: { spareTag: name } };
}

export {
  __commonJS,
  __toESM,
  NBSP,
  cleanText,
  cleanSource,
  showControls,
  oneLine,
  isAscii,
  letters,
  dedent,
  trimLines,
  escapeRegExp,
  percentDecode,
  countLines,
  isProjectName,
  printable,
  isPhrasing,
  isForeign,
  holdsPhrasing,
  holdsBlocks,
  isMark,
  textOf,
  isBlank,
  isMarksOnly,
  isSelfDescribing,
  isApiDirective,
  walk,
  collect,
  rewriteChildren,
  rewrite,
  append,
  text,
  paragraph,
  labelled,
  generatedHeading,
  listItem,
  list,
  withLead,
  mapRuns,
  toBlocks,
  toPhrasing,
  mergeText,
  splitLines,
  joinLines,
  positionsIn,
  replaceInText,
  spareTag,
  load,
  placeOf,
  warnTo,
  notice,
  severityOf,
  failure,
  describePlace,
  codeOf,
  reasonOf,
  suggest,
  sortByPlace,
  tagPattern,
  isTagName,
  isDefinable,
  endsInsideBlock,
  scanTags,
  modelineStart,
  modelineReach,
  headline,
  bareMarker,
  limits,
  overLimit,
  checkLimit,
  outputCounter,
  widthOf,
  blanks
};
