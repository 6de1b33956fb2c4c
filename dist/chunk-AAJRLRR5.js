// src/support/text.ts
var NBSP = "\xA0";
function cleanText(text) {
  if (/^[ -~\n]*$/.test(text)) return text;
  return text.replace(/\r\n?/g, "\n").replace(/[\f\v\u2028\u2029]/g, " ").replace(/[^\P{Cc}\t\n]|\ufeff/gu, "");
}
var colourCode = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");
function cleanSource(text) {
  return text.replace(/\r\n?/g, "\n").replace(colourCode, "").replace(/^[^\P{Cc}\t\n]+|[\0\ufeff]/gmu, "");
}
function showControls(text) {
  const caret = (control) => control < " " ? `^${String.fromCharCode(control.charCodeAt(0) + 64)}` : "";
  return cleanText(text.replace(/[^\P{Cc}\t\n\r]/gu, caret));
}
function oneLine(text) {
  return cleanText(text).replace(/\s+/g, " ").trim();
}
function isAscii(text) {
  return /^[ -~]*$/.test(text);
}
function letters(text) {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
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
function escapeRegExp(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function percentDecode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function countLines(text) {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
function isProjectName(text, projectName) {
  const bare = (name) => letters(name.trim().replace(/^n?vim-|\.(n?vim|lua)$/gi, ""));
  return bare(text) === bare(projectName);
}
function showBidi(text) {
  return text.replace(
    /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `<${mark.charCodeAt(0).toString(16).padStart(4, "0")}>`
  );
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
  const message = new VFileMessage(showBidi(reason), { place: point, ruleId, source: "panvimdoc-ts" });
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
function scanTags(text) {
  const tags = [];
  let isInBlock = false;
  text.split("\n").forEach((content, line) => {
    if (isInBlock && /^([ \t\r]|$)/.test(content)) return;
    for (const name of tagsInLine(content)) tags.push({ name, line });
    isInBlock = content === ">" || content.endsWith(" >");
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
  time: { name: "time", most: 2500, text: "2.5 s, or 12.5 s for each MB if that is more" },
  outputSize: { name: "output size", most: 16 * MB, text: "16 MB of help" },
  settingsSize: { name: "settings size", most: 32 * 1024, text: "32 KB of YAML" }
};
function overLimit(limit, subject, cause) {
  const { name, text } = limits[limit];
  return failure(subject, `over the ${name} limit of ${text}${cause ? `: ${cause}` : ""}`, "limit");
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

export {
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
  showBidi,
  load,
  placeOf,
  warnTo,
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
  outputCounter
};
