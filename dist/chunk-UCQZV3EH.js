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

export {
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
