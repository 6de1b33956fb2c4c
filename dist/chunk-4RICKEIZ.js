import {
  oneLine,
  percentDecode
} from "./chunk-FQB6TJJV.js";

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
function scanTags(text) {
  const tags = [];
  let isInBlock = false;
  text.split("\n").forEach((content, line) => {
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

// src/support/memoize.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}

export {
  isPhrasing,
  isForeign,
  holdsPhrasing,
  holdsBlocks,
  isMark,
  textOf,
  quote,
  isBlank,
  isMarksOnly,
  isSelfDescribing,
  isApiDirective,
  assignedTags,
  oldTagsOf,
  memoize,
  tagPattern,
  isTagName,
  isDefinable,
  endsInsideBlock,
  scanTags,
  modelineStart,
  modelineReach,
  headline,
  bareMarker
};
