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
  return text.toLowerCase().replace(isAscii(text) ? /[^a-z0-9]/g : /[^\p{L}\p{N}]/gu, "");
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
  if (!text.includes("%")) return text;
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
function printable(text) {
  return showControls(text).replace(
    /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `<${mark.charCodeAt(0).toString(16).padStart(4, "0")}>`
  );
}

// src/support/messages.ts
import { VFileMessage } from "vfile-message";
import { levenshtein } from "./packages.cjs";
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
function reasonWithId({ reason, fatal, ruleId }) {
  return fatal || !ruleId ? reason : `${reason} [${ruleId}]`;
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
function sortByPlace(messages) {
  const order = new Map(
    [...new Set(messages.map((message) => message.file))].map((file, index) => [file, index])
  );
  const rank = (message) => order.get(message.file) ?? 0;
  messages.sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  );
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
  printable,
  placeOf,
  locate,
  warning,
  severityOf,
  reasonWithId,
  failure,
  describePlace,
  codeOf,
  reasonOf,
  suggest,
  sortByPlace
};
