import {
  append,
  blankLineComments,
  blankLongBrackets,
  blanks,
  checkLimit,
  cleanText,
  dedent,
  failure,
  fenceTracker,
  heading,
  helpLink,
  inlineCode,
  isApiDirective,
  isDefinable,
  isGlob,
  isTagName,
  labelled,
  list,
  listItem,
  marginTags,
  notice,
  oneLine,
  optionalTag,
  outputCounter,
  paragraph,
  paragraphIfAny,
  percentDecode,
  placeOf,
  readFragment,
  readTable,
  replaceInText,
  rewrite,
  shiftHeadings,
  sourceOf,
  startingWith,
  suggest,
  text,
  textOf,
  trimLines,
  walk
} from "./pipeline.js";

// src/read/comments/definition.ts
function isDefinition(item) {
  return "signature" in item;
}
function member(name, type, text2 = []) {
  return { name, type, text: text2, values: [] };
}
function callSignature(name, parameters) {
  return `${name}(${parameters.map((parameter) => parameter.replace(/^[^ ]+/, "{$&}")).join(", ")})`;
}
function sinceSentence(text2) {
  const [, version, rest] = /^(v?\d[\w.+-]*)(?:\s+(?:[-#]+\s+)?(.+))?$/.exec(text2) ?? [];
  const said = rest && new RegExp("^\\p{Lu}", "u").test(rest) ? `${version?.replace(/\.$/, "")}. ${rest}` : text2;
  return `Available since ${said}${/[.!?:,]$/.test(said) ? "" : "."}`;
}
function titleOf(name) {
  return name === "seealso" ? "See also" : name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase());
}

// src/read/comments/comment.ts
function hasText(line) {
  return line.text.trim() !== "";
}
function isAnnotation(line) {
  return "name" in line;
}
function restOf(line, rest) {
  const text2 = rest.trimStart();
  return { text: text2, line: line.line, column: line.column + line.text.length - text2.length, isMade: true };
}
var known = /^(param|return|class|field|alias|enum|type|see|private|deprecated|overload|generic|usage|command|function|mapping|option)$/;
function readAnnotations(lines) {
  const isFenced = fenceTracker();
  let bracketed;
  return lines.map((line) => {
    const [, indent = "", name, rest = ""] = /^(\s*)@([a-z_]+)\b(?![./(-])(.*)$/s.exec(line.text) ?? [];
    const isText = bracketed ? name !== bracketed : isFenced(line.text) || indent.length > 1 && !known.test(name ?? "");
    if (!name || isText) return line;
    bracketed = /^(brief|usage)$/.test(name) && rest.endsWith("[[") ? name : void 0;
    return { ...restOf(line, rest), name };
  });
}
function aligned(lines) {
  const sorted = lines.toSorted((a, b) => a.line - b.line);
  const kept = sorted.slice(Math.max(0, sorted.findIndex(hasText)), sorted.findLastIndex(hasText) + 1);
  const indent = kept.reduce(
    (least, line) => !line.isMade && hasText(line) ? Math.min(least, line.text.search(/\S/)) : least,
    1e3
  );
  return kept.map(
    (line) => line.isMade ? line : { ...line, text: line.text.slice(indent), column: line.column + indent }
  );
}
function toMarkdown(kept) {
  const gapBefore = (line, index) => index === 0 ? 0 : Math.max(1, line.line - kept[index - 1].line);
  const textOf2 = ({ text: text2, isMade }) => isMade && text2.startsWith(">") ? `\\${text2}` : text2;
  return kept.map((line, index) => "\n".repeat(gapBefore(line, index)) + textOf2(line)).join("");
}

// src/read/comments/examples.ts
var helpOpener = /(?:^|\s)>([a-z0-9]*)$/;
var helpCloser = /^(\s*<$|<(\s|$))/;
function helpBlockEnd(lines, at, isMarkdown) {
  const { text: text2 } = lines[at];
  const next = endAt(lines, at + 1, (each) => helpCloser.test(each) || helpOpener.test(each));
  const isInQuote = [lines[at - 1], lines[at + 1]].some((line) => /^\s*> /.test(line?.text ?? ""));
  if (isMarkdown && /^\s*>$/.test(text2) && isInQuote) return void 0;
  if (helpCloser.test(lines[next]?.text ?? "")) return next;
  const end = endAt(lines, at + 1, (each) => /^\S/.test(each));
  return lines.slice(at + 1, end).some(hasText) && (!isMarkdown || /:\s+>|>\w/.test(text2)) ? end : void 0;
}
function endAt(lines, from, isCloser) {
  let end = from;
  while (end < lines.length && !isCloser(lines[end]?.text ?? "")) end++;
  return end;
}
function hasExample(lines) {
  return splitExamples(lines, true).some((stretch) => stretch.lang !== void 0);
}
function splitExamples(given, isMarkdown) {
  const lines = [...given];
  const stretches = [{ lines: [] }];
  const addText = (line, text2) => void stretches.at(-1)?.lines.push({ ...line, text: text2 });
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    const [, fence, info] = /^\s*(`{3,}(?!.*`)|~{3,})\s*(\S*)/.exec(line.text) ?? [];
    const opener = fence ? null : helpOpener.exec(line.text);
    let end = opener ? helpBlockEnd(lines, at, isMarkdown) : void 0;
    if (fence)
      end = endAt(lines, at + 1, (text2) => text2.trim().startsWith(fence) && /^\s*[`~]+\s*$/.test(text2));
    else if (line.text.trim() === "<pre>") end = endAt(lines, at + 1, (text2) => text2.trim() === "</pre>");
    if (end === void 0) {
      addText(line, line.text);
      continue;
    }
    if (opener) addText(line, line.text.slice(0, opener.index));
    stretches.push({ lines: lines.slice(at + 1, end), lang: info ?? opener?.[1] ?? "" }, { lines: [] });
    const closer = lines[end];
    if (opener && closer) lines[end] = { ...closer, text: closer.text.replace(/^\s*<(\s+|$)/, "") };
    at = opener ? end - 1 : end;
  }
  return stretches.filter((stretch) => stretch.lines.some(hasText));
}
function asExample(code, lang, at) {
  const fence = "~".repeat(12);
  const { line, column } = at;
  return [fence + lang, ...dedent(code), fence].map((text2) => ({ text: text2, line, column, isMade: true }));
}

// src/read/comments/scope.ts
function positionOf(line, { path }) {
  return { start: { line, column: 1 }, end: { line, column: 1 }, path };
}

// src/read/comments/lua/types.ts
var closers = /* @__PURE__ */ new Map([
  ["(", ")"],
  ["<", ">"],
  ["[", "]"],
  ["{", "}"]
]);
var quoted = /"[^"]*"|'[^']*'|`[^`]*`/y;
var builtIn = "nil|any|boolean|string|number|integer|table|function|userdata|thread|unknown";
var builtInName = new RegExp(`^(${builtIn})$`);
var typeArguments = new RegExp(`^<\\s*((${builtIn})\\b|[\\w.]+\\s*,)`);
var typeStart = new RegExp(`^(${builtIn}|[A-Z]|\\w+[.<([?|]|[{("'])`);
function isBuiltInType(name) {
  return builtInName.test(name);
}
function endsInResultName(before) {
  const name = /[:,]\s*([a-z_]\w*|\.\.\.)\??\s?:$/.exec(before)?.[1];
  return name !== void 0 && !isBuiltInType(name);
}
function startsIntersection(text2) {
  const [, other] = /^&\s*(.*)/.exec(text2) ?? [];
  return other !== void 0 && (typeStart.test(other) || /^(\w+_|\w*$)/.test(other));
}
function goesOn(before, after, isFunction, takesComma) {
  if (before.endsWith("|") || /^\|(?![^\s|]+\|(\s|[.,]|$))/.test(after) || before === "async") return true;
  if (before.endsWith("&") || startsIntersection(after)) return true;
  if (/\w$/.test(before) && typeArguments.test(after)) return true;
  if (/^(\[\]|\?)(?=[\s|?[]|$)/.test(after) || /\bfun$/.test(before) && after.startsWith("(")) return true;
  if (before.endsWith(",")) return takesComma || isFunction;
  if (!isFunction) return false;
  return /\)\s?:$/.test(before) || before.endsWith(")") && after.startsWith(":") || endsInResultName(before);
}
function splitType(text2, takesComma = false) {
  const open = [];
  let isFunction = false;
  let end = 0;
  while (end < text2.length) {
    const character = text2[end];
    quoted.lastIndex = end;
    if (quoted.test(text2)) {
      end = quoted.lastIndex;
      continue;
    }
    if (open.length === 0 && /\s/.test(character)) {
      const next = end + text2.slice(end).search(/\S|$/);
      const [before, after] = [text2.slice(Math.max(0, end - 60), end), text2.slice(next, next + 100)];
      if (!goesOn(before, after, isFunction, takesComma)) break;
      end = next;
      continue;
    }
    isFunction ||= open.length === 0 && /^fun ?\(/.test(text2.slice(end, end + 5));
    if (closers.has(character)) open.push(closers.get(character));
    else if (character === open.at(-1)) open.pop();
    end++;
  }
  return open.length > 0 ? void 0 : [text2.slice(0, end).trimEnd().replace(/[:,]$/, ""), text2.slice(end).trimStart()];
}
function withoutParentheses(type) {
  let depth = 0;
  const end = type.split("").findIndex((character) => {
    depth += Number(character === "(") - Number(character === ")");
    return depth === 0;
  });
  return type.startsWith("(") && end === type.length - 1 ? type.slice(1, -1) : type;
}
function outline(type) {
  let depth = 0;
  return type.replace(/"[^"]*"|'[^']*'|./g, (token) => {
    if (")>]}".includes(token)) depth = Math.max(0, depth - 1);
    const isShown = depth === 0 && token.length === 1;
    if (closers.has(token)) depth++;
    return isShown ? token : "";
  });
}
function hasNil(type) {
  return /(^|\|)\s*nil\b/.test(outline(type).replace(/:.*/, ""));
}
function orNil(type) {
  return hasNil(type) ? type : `nil${type.includes(" | ") ? " | " : "|"}${type}`;
}
function plainType(type) {
  const whole = withoutParentheses(type);
  const inner = withoutParentheses(whole.replace(/\?$/, ""));
  return (/^\(\)\?$/.test(outline(whole)) ? orNil(inner) : whole).replace(
    /"[^"]*"|'[^']*'/g,
    (literal) => /^.(["']).*\1.$/.test(literal) ? literal.slice(1, -1) : literal
  );
}
function optional(type) {
  if (type === "" || hasNil(type)) return type;
  return /[:&]|^\(\)\s*\|/.test(outline(type)) ? orNil(type) : type.replace(/\??$/, "?");
}

// src/read/comments/brackets.ts
var reference = /(?<![\w[\])}])\[(\[)?([^\s[\]|*"]{2,200})\](\])?(?![[\]]| ?=)|(?<![\w|])\|([^\s|*"]{2,200})\|(?=s\b)/g;
var symbol = /^([a-z_][\w.:#-]*\(\)|'[a-z]{2,}'|:[a-z]\w*!?|[bgtvw]:[\w#]+|[a-z_]\w+([.-]\w+)+|[a-z]+(_[a-z]+){2,})$/i;
var neovimMarks = [
  /^\s*@(inlinedoc|nodoc)\b/,
  /(^|[ (])\[[^\s[\]]{1,200}\]\(\)/,
  /^(?!\s*@)(.*[ (])?\[[a-z]\w+([.:][a-z_]\w+)+(\(\))?\](?![[(\]]| ?=)/i
];
var notation = /(a-[fz]|A-[FZ]|0-9)(?![a-z]{2})|^(count|range|optional|\.\.\.)$/;
function isNeovimStyle(source) {
  return [...source.matchAll(/^[ \t]*---(.*)/gm)].some(
    ([, line = ""]) => neovimMarks.some((mark) => mark.test(line))
  );
}
function tagFor(name, { tagOf, types, isNeovimStyle: isNeovimStyle2 }) {
  if (notation.test(name) || isBuiltInType(name)) return void 0;
  if (symbol.test(name)) return tagOf(name.replace(/\(\)$/, "")) ?? name;
  return types.get(name) ?? (isNeovimStyle2 && /^(<[\w-]+>|[a-z_][\w:-]*)$/i.test(name) ? name : void 0);
}
function bracketLinker(markdown, scope) {
  const escaped = new Set(markdown.match(/(?<=\\\[)[^\s[\]\\]+/g));
  return (node) => replaceInText(node, reference, ([, opener, name = "", closer, typed], position) => {
    if (Boolean(opener) !== Boolean(closer)) return void 0;
    const tag = typed ?? (escaped.has(name) ? void 0 : tagFor(name, scope));
    return tag ? [helpLink(tag, position)] : void 0;
  });
}
function bracketTag(link, parent, markdown, { types }) {
  const name = /^\[(`?)(.+)\1\]\(\)$/.exec(sourceOf(link, markdown))?.[2];
  if (!name || !isDefinable(name)) return void 0;
  const tag = types.get(name);
  if (tag) return [helpLink(tag)];
  const isAlone = parent.type === "paragraph" && parent.children.length === 1;
  return isAlone ? [optionalTag(name)] : [optionalTag(name), text(name)];
}

// src/read/comments/text.ts
function symbolLink(link, scope) {
  const name = percentDecode(link.url.slice("lua://".length));
  const tag = scope.tagOf(name);
  if (!tag) return link.children;
  const isRepeat = link.children.every((node) => node.type === "inlineCode") || textOf(link) === name;
  return [...isRepeat ? [] : [...link.children, text(" ")], helpLink(tag)];
}
function readBrackets(tree, markdown, scope) {
  const linksIn = bracketLinker(markdown, scope);
  rewrite(tree, (node, parent) => {
    if (node.type === "link" && node.url === "") return bracketTag(node, parent, markdown, scope);
    return node.type === "text" && parent.type !== "link" && parent.type !== "heading" ? linksIn(node) : void 0;
  });
}
function withBackslashes(markdown) {
  return markdown.replace(
    /^(?: {4}|\t).*|(`{1,3})[^`]+\1|\]\(\S*|\\[\\`]|(\\)(?=["'/]|(?<!\d\\)\))/gm,
    (whole, _, lone) => lone ? "\\\\" : whole
  );
}
function readMarkdown(lines, scope) {
  const kept = aligned(lines);
  if (!kept[0]) return [];
  const { line, column } = kept[0];
  const markdown = withBackslashes(toMarkdown(kept));
  const tree = readFragment(markdown, { path: scope.path, line, column }, scope.assembly);
  if (scope.syntax === "markdown" && /[[|]/.test(markdown)) readBrackets(tree, markdown, scope);
  rewrite(tree, (node, parent) => {
    if (node.type === "link" && node.url.startsWith("lua://")) return symbolLink(node, scope);
    const starred = node.type === "emphasis" && scope.syntax === "docvim" && /^\*([^\s*|]+)\*$/.exec(sourceOf(node, markdown))?.[1];
    if (starred) return [optionalTag(starred), text(starred)];
    const tag = node.type === "inlineCode" && parent.type !== "link" ? scope.types.get(node.value) : void 0;
    return tag ? [helpLink(tag)] : void 0;
  });
  return tree.children;
}
function readWithTags(lines, scope) {
  const blocks = [];
  let [run, marks] = [[], []];
  const endRun = () => {
    const [first, ...rest] = readMarkdown(run, scope);
    if (first?.type === "heading") first.children.push(...marks);
    else if (marks.length > 0) blocks.push(paragraph(marks));
    append(blocks, first ? [first, ...rest] : []);
    [run, marks] = [[], []];
  };
  for (const line of lines) {
    const tags = marginTags(scope.syntax === "docvim" ? line.text.replace(/^\s*(?=\*)/, "	") : line.text);
    if (tags && run.some(hasText)) endRun();
    append(marks, tags?.names.map(optionalTag) ?? []);
    run.push({ ...line, text: tags?.rest ?? line.text });
  }
  endRun();
  return blocks;
}
function readHelp(lines, scope) {
  const position = positionOf(lines[0]?.line ?? 1, scope);
  const typed = lines.map((line) => line.text).join("\n");
  return typed.split(/^[-=]{12,}$(?!\n\S)/m).flatMap((part, index) => {
    const value = trimLines(part.split("\n")).join("\n");
    const rule = index > 0 ? [{ type: "thematicBreak" }] : [];
    return value ? [...rule, { type: "helpText", value, position }] : rule;
  });
}
function blocksOf(lines, scope, headingShift) {
  const children = splitExamples(aligned(lines), scope.syntax !== "help").flatMap(
    ({ lines: own, lang }) => {
      if (lang === void 0) return (scope.syntax === "help" ? readHelp : readWithTags)(own, scope);
      const position = positionOf((own[0]?.line ?? 1) - (lang ? 1 : 0), scope);
      return [{ type: "code", lang, value: dedent(own.map((line) => line.text)).join("\n"), position }];
    }
  );
  const tree = { type: "root", children };
  shiftHeadings(tree, headingShift);
  return tree.children;
}
function reflowed(node) {
  if (node.type !== "helpText" || /\n(\s|[-*•] |\d+\. )|(^|\s)\*\S+\*(\s|$)|~$| {3}/m.test(node.value))
    return node;
  const parts = node.value.split(/`([^`\n]+)`/);
  return paragraph(parts.map((part, index) => index % 2 ? inlineCode(part) : text(part, node.position)));
}

// src/read/comments/nodes.ts
var longestCodeType = 56;
var longestAlignedName = 20;
function entryText(lines, scope) {
  return blocksOf(lines, scope, 2);
}
function typeNodes(type, { types }) {
  if (!type) return [];
  const parts = type.split(/("[^"]*"|'[^']*'|[\p{L}_][\p{L}\p{M}\w.-]*(?:\??\s*:)?)/u);
  if (type.length <= longestCodeType && !parts.some((part) => types.has(part))) return [inlineCode(type)];
  return parts.map(
    (part, index) => types.has(part) ? helpLink(types.get(part)) : text(index % 2 ? part : part.replace(/[|&]/g, " $& "))
  );
}
function withFieldList(lines) {
  const field = /^(\s{2,})(\w+\??) ((?:nil|boolean|string|integer|number|table|fun\(.*?\))\S*)(?= |$)/;
  return hasExample(lines) ? [...lines] : lines.map((line) => ({ ...line, text: line.text.replace(field, "$1- `$2` (`$3`)") }));
}
function inlinedNodes({ inlined }, scope) {
  if (!inlined) return [];
  const { definition, fields, origin } = inlined;
  const lists = definition.lists.filter(({ title }) => title !== "Fields");
  return [
    ...bodyOf({ ...definition, summary: void 0, lists }, [], { ...scope, ...origin }),
    ...fields.length > 0 ? [memberList(fields, "inner", scope)] : []
  ];
}
function memberList(members, form, scope) {
  const isValues = form === "values";
  const keepsLines = scope.syntax === "help" && members.some((each) => each.text.length > 2);
  const isAligned = ({ name }) => form === "names" && !keepsLines && /^[\w.-]+$/.test(name) && name.length <= longestAlignedName;
  const column = members.filter(isAligned).reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const items = members.map((each) => {
    const { name, type } = each;
    const own = { ...scope, ...each.origin };
    const typed = typeNodes(type, scope);
    const label = name.startsWith("[") ? typeNodes(name, scope) : [text(`{${name}}`)];
    const lead = isValues ? [...name ? [inlineCode(name), text(type ? " = " : "")] : [], ...typed] : [...name && !isAligned(each) ? label : [], ...type ? [text(" ("), ...typed, text(")")] : []];
    const said = entryText(withFieldList(each.text), own).map(reflowed);
    const values = [
      ...each.values.length > 0 ? [memberList(each.values, "values", own)] : [],
      ...inlinedNodes(each, scope)
    ];
    const tags = each.inlined?.tags.map(optionalTag) ?? [];
    const isEmpty = lead.length + said.length + values.length === 0;
    if (isEmpty && name) return listItem([paragraph(label)], "\u2022 ");
    return listItem(
      [...startingWith([...tags, ...lead, text(" ")], said), ...values],
      isAligned(each) ? `\u2022 ${`{${name}}`.padEnd(column + 4)}` : "\u2022 "
    );
  });
  return list(items);
}
function seeAlso([line, ...more], scope) {
  if (!line) return [];
  const [whole = "", name = ""] = /^([\w.:#-]*\w)(?:\(\))?(?=\s|$)/.exec(line.text) ?? (scope.syntax === "help" ? /^(?!\w+:\/\/)([^\s|*"`]+)$/.exec(line.text) : null) ?? [];
  const startsProse = /^[A-Z]?[a-z]*:?$/.test(whole) && whole !== line.text;
  const isSymbol = /\w[.#:_]\w|\(\)$/.test(whole) || scope.syntax === "help" && !startsProse;
  const tag = scope.tagOf(name) ?? (isSymbol ? whole : void 0);
  const first = tag ? restOf(line, line.text.slice(whole.length)) : line;
  const said = entryText([first, ...more], scope).map(reflowed);
  return tag ? startingWith([helpLink(tag), text(" ")], said) : said;
}
function bodyOf(definition, added, scope) {
  const { summary, deprecated, lists, sections, see } = definition;
  const blocks = [];
  const addSection = (title, body) => append(blocks, title ? [labelled([text(`${title}:`)], body, 2)] : body);
  if (summary) blocks.push(paragraph([text(`${summary.label} `), ...typeNodes(summary.type, scope)]));
  const reason = deprecated && entryText(deprecated, scope);
  if (reason?.length) addSection("Deprecated", reason);
  else if (reason) blocks.push(paragraph([text("Deprecated.")]));
  append(blocks, [...entryText(definition.text, scope), ...added]);
  for (const { title, members } of lists) {
    const form = title === "Values" || title === "Overloads" ? "values" : "names";
    if (members.length > 0) addSection(title, [memberList(members, form, scope)]);
  }
  for (const section of sections) addSection(section.title, entryText(section.text, scope));
  if (see.length > 0)
    addSection("See also", [list(see.map((lines) => listItem(seeAlso(lines, scope), "\u2022 ")))]);
  return blocks;
}
function definitionNode(definition, added, scope) {
  const { signature, tags, optionalTags = [], line } = definition;
  const position = positionOf(line, scope);
  const words = [text(signature), ...optionalTags.map(optionalTag)];
  const term = { type: "term", children: words, position, data: { wantedTags: tags } };
  const children = [term, ...bodyOf(definition, added, scope)];
  return { type: "entry", form: "reference", children, position, data: { isFlush: scope.isFlush } };
}

// src/read/comments/document.ts
function titleNode({ name, tags, optionalTags = [], isAdded, line }, scope) {
  const wantedTags = tags.filter(isDefinable);
  const data = { ...isAdded && { origin: "comment" }, ...wantedTags[0] && { wantedTags } };
  const children = [text(name), ...optionalTags.map(optionalTag)];
  return heading(scope.depth + 1, children, data, positionOf(line, scope));
}
function proseNodes({ text: lines, isIndented, optionalTags = [] }, scope) {
  const blocks = isIndented ? [{ type: "entry", form: "reference", children: entryText(lines, scope) }] : blocksOf(lines, scope, scope.depth);
  return [...paragraphIfAny(optionalTags.map(optionalTag)), ...blocks];
}
function pluginNodes({ name, text: lines, line }, scope, page) {
  const said = blocksOf(lines, scope, 0);
  const bare = name.toLowerCase();
  if (scope.depth > 0)
    return [titleNode({ kind: "title", name, tags: [], optionalTags: [bare], line }, scope), ...said];
  const { projectName, description: description2 } = page.settings;
  page.optionalTags.top.push(bare, `${projectName}-${bare}`);
  page.optionalTags.contents.push(`${bare}-contents`);
  if (description2) return said;
  page.settings = { ...page.settings, description: oneLine(textOf(said)) };
  return [];
}
function tagAsDocvim(nodes, plugin, depth) {
  for (const node of nodes) {
    if (node.type !== "heading") continue;
    if (node.depth === depth + 1)
      node.children.push(optionalTag(`${plugin}-${textOf(node).trim().replace(/\s+/g, "-")}`.toLowerCase()));
    else node.data = { ...node.data, isUnlisted: true };
  }
}
function withoutTagsOf(above, item) {
  if (above?.kind !== "title") return item;
  const own = (tags = []) => tags.filter((tag) => !above.tags.includes(tag));
  if (isDefinition(item)) return { ...item, tags: own(item.tags) };
  return item.kind === "prose" ? { ...item, optionalTags: own(item.optionalTags) } : item;
}
function documentNodes(found, scopeOf, page) {
  let plugin;
  const nodesOf = (each) => {
    const [{ item }, scope] = [each, scopeOf(each)];
    if (isDefinition(item)) return [definitionNode(item, [], scope)];
    if (item.kind === "title" || item.kind === "prose") {
      const nodes = item.kind === "title" ? [titleNode(item, scope)] : proseNodes(item, scope);
      if (plugin) tagAsDocvim(nodes, plugin, scope.depth);
      return nodes;
    }
    if (item.kind === "plugin") {
      plugin = item.name;
      return pluginNodes(item, scope, page);
    }
    page.optionalTags.contents.push(item.name);
    return [];
  };
  return found.flatMap((each, index) => {
    const nodes = nodesOf({ ...each, item: withoutTagsOf(found[index - 1]?.item, each.item) });
    return each.isFlush && index > 0 && nodes.length > 0 ? [{ type: "thematicBreak" }, ...nodes] : nodes;
  });
}

// src/read/comments/inline.ts
var deepest = 3;
var mostAncestors = 50;
var soleClass = /^(nil ?\| ?)?([^\s|?[]+)((?:\[\])?(?:\?| ?\| ?nil)?)$/;
var Inliner = class {
  #classes = /* @__PURE__ */ new Map();
  #inlined = /* @__PURE__ */ new Set();
  #spend = outputCounter();
  /** `found` is all that was read, hidden classes too. The first class of a name wins. */
  constructor(found) {
    for (const { item, ...origin } of found.toReversed())
      if (isDefinition(item) && item.kind === "type")
        this.#classes.set(item.names[0], { ...origin, item });
  }
  /** A class's fields, then those that it inherits, and the parents that were not read. */
  #fieldsOf(name) {
    const [fields, unknown] = [/* @__PURE__ */ new Map(), []];
    const lineage = /* @__PURE__ */ new Set([name]);
    for (const each of lineage) {
      const found = this.#classes.get(each);
      if (!found) {
        unknown.push(each);
        continue;
      }
      const { item, ...origin } = found;
      for (const field of item.lists.find(({ title }) => title === "Fields")?.members ?? []) {
        const cost = field.text.reduce((sum, line) => sum + line.text.length, 200);
        this.#spend(cost, origin);
        if (!fields.has(field.name)) fields.set(field.name, { ...field, origin });
      }
      for (const parent of item.parents ?? []) if (lineage.size < mostAncestors) lineage.add(parent);
    }
    return { fields: [...fields.values()], unknown };
  }
  /** `around` are the classes whose fields the member stands among. */
  #expand(member2, around) {
    const [, before = "", name = "", after = ""] = soleClass.exec(member2.type) ?? [];
    const found = this.#classes.get(name);
    if (!found?.item.isInline || around.includes(name) || around.length >= deepest) return member2;
    const isTagged = !this.#inlined.has(name) && !found.item.isHidden && !found.item.isPrivate;
    this.#inlined.add(name);
    const { fields, unknown } = this.#fieldsOf(name);
    const { item, ...origin } = found;
    const type = before + (unknown.join(" & ") || "table") + after;
    const tags = isTagged ? [...item.tags, ...item.optionalTags ?? []] : [];
    const expanded = fields.map((field) => this.#expand(field, [...around, name]));
    return { ...member2, type, inlined: { origin, definition: item, tags, fields: expanded } };
  }
  #withFields(found) {
    const { item } = found;
    if (!isDefinition(item)) return found;
    const lists = item.lists.map(({ title, members }) => ({
      title,
      members: members.map((member2) => this.#expand(member2, []))
    }));
    return { ...found, item: { ...item, lists } };
  }
  #withInherited(found) {
    const { fields } = this.#fieldsOf(found.item.names[0]);
    const lists = found.item.lists.map(
      (list2) => list2.title === "Fields" ? { ...list2, members: fields } : list2
    );
    return { ...found, item: { ...found.item, lists } };
  }
  /** To be called for every directive, before `withoutInlined`. */
  inline(found) {
    return found.map((each) => isInlineClass(each) ? this.#withInherited(each) : this.#withFields(each));
  }
  /** Leaves out the entries of the classes that stand elsewhere. One that nothing uses keeps its entry. */
  withoutInlined(found) {
    return found.filter((each) => !(isInlineClass(each) && this.#inlined.has(each.item.names[0])));
  }
};
function isInlineClass(found) {
  return isDefinition(found.item) && found.item.isInline === true;
}

// src/read/comments/sources.ts
import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";

// src/read/comments/dialects.ts
var prefixKinds = ["func", "alias", "class", "type"];
function written({ owner, path }) {
  return owner + path;
}
function inModule(name, module) {
  if (name.isInModule) return name.innerPath ?? name.path;
  return name.owner !== "" && module.endsWith(`.${name.owner}`) ? name.path : `.${written(name)}`;
}
function isSpelledOut(name, { module, isGiven }) {
  if (name.owner !== module.replace(/\..*/, "").replaceAll("-", "_")) return false;
  const repeatsModule = module.includes(".") && written(name).startsWith(`${module}.`);
  return !name.isInModule || repeatsModule || name.innerPath !== void 0 && !isGiven;
}
function renamed(name, { module, isGiven }) {
  return isGiven && name.isInModule ? module + inModule(name, module) : written(name);
}
var dialects = {
  luals: {
    syntax: "markdown",
    shows: "public",
    parentheses: "()",
    title(name, { module }) {
      const path = inModule(name, module);
      return path.startsWith(":") ? module.replace(/.*\./, "") + path : path.slice(1);
    },
    tags(name, naming) {
      const full = isSpelledOut(name, naming) ? written(name) : naming.module + inModule(name, naming.module);
      return [.../* @__PURE__ */ new Set([full, full.replace(":", ".")])];
    }
  },
  vimcats: {
    syntax: "help",
    shows: "exported",
    parentheses: "",
    title: renamed,
    tags: (name, naming) => [
      naming.mod && !naming.isGiven ? naming.mod + (name.innerPath ?? name.path) : renamed(name, naming)
    ],
    endsAtExport: true
  },
  minidoc: {
    syntax: "help",
    shows: "all",
    parentheses: "()",
    title: renamed,
    tags: (name, naming) => [renamed(name, naming)],
    isSectioned: true
  }
};

// src/read/comments/attributes.ts
var names = ["file", "name", "module", "dialect", "prefix"];
var dialectNames = [...Object.keys(dialects), "docvim"];
function readPrefix(value, node) {
  const words = value.trim().split(/\s*,\s*|\s+/);
  return words.flatMap((word) => {
    const kinds = prefixKinds.filter((kind) => kind === word || word === "mod");
    if (kinds.length > 0) return kinds;
    throw failure(node, `prefix must be mod, or any of ${prefixKinds.join(", ")}, not "${word}"`, "api");
  });
}
function readAttributes(node) {
  const fail = (reason) => failure(node, reason, "api");
  const unknown = Object.keys(node.attributes ?? {}).find((name) => !names.includes(name));
  if (unknown) throw fail(`::api has no attribute "${unknown}"${suggest(unknown, names)}`);
  const { file, module, dialect, prefix } = node.attributes ?? {};
  if (typeof dialect === "string" && !dialectNames.includes(dialect))
    throw fail(`dialect must be ${dialectNames.join(" or ")}, not "${dialect}"`);
  if (!file) throw fail("::api needs a file, as in ::api{file=lua/plugin/init.lua}");
  if (module && !isTagName(module)) throw fail(`the module "${module}" cannot be part of a tag`);
  const kinds = typeof prefix === "string" ? readPrefix(prefix, node) : void 0;
  return { file, dialect: dialect ?? void 0, module: module ?? void 0, prefix: kinds };
}

// src/read/comments/lua/doc.ts
function emptyDoc() {
  return {
    text: [],
    parameters: [],
    returns: [],
    fields: [],
    values: [],
    see: [],
    overloads: [],
    generics: [],
    sections: [],
    tags: [],
    isPrivate: false
  };
}
function saysAnything(doc) {
  const { text: text2, deprecated, parameters, returns, see, sections, overloads, tags } = doc;
  return text2.some(hasText) || deprecated !== void 0 || [parameters, returns, see, sections, overloads, tags].some((list2) => list2.length > 0);
}
function isHidden({ isPrivate, isUnlisted }) {
  return isPrivate || isUnlisted === true;
}
function moveAliasText(docs, isNeovimStyle2) {
  let aliases = [];
  for (const doc of docs) {
    if (doc.declares?.kind === "alias" && !isHidden(doc)) {
      aliases.push(doc);
      continue;
    }
    const last = aliases.at(-1);
    const touches = last?.declares && doc.declares?.line === last.declares.line + last.values.length + 1;
    const takes = doc.declares?.kind === "class" && !isHidden(doc) && (isNeovimStyle2 || touches && !doc.text.some(hasText));
    for (const alias of takes ? aliases : []) {
      const isBeside = ({ line }) => line === alias.declares?.line;
      const above = alias.text.filter((line) => !isBeside(line));
      append(doc.text, above);
      alias.text = alias.text.filter(isBeside);
    }
    aliases = [];
  }
}

// src/read/comments/lua/long-types.ts
var mostLines = 50;
function fromType({ name, text: text2 }) {
  if (/^(return|type|overload|vararg)$/.test(name)) return text2;
  if (!/^(param|field|alias)$/.test(name)) return void 0;
  return text2.replace(/^(?:(?:public|private|protected|package)\s+)?\S+\s*/, "");
}
function isUnfinished(text2) {
  const split = splitType(text2);
  return !split || split[1] === "" && /([|&]|\)\s?:)$/.test(text2) && !text2.startsWith("|");
}
function restOfType(start, lines, from) {
  const rest = [];
  while (isUnfinished([start, ...rest].join(" "))) {
    const next = lines[from + rest.length];
    if (!next || isAnnotation(next) || !hasText(next) || rest.length === mostLines) return [];
    rest.push(next.text.trim());
  }
  return rest;
}
function joinLongTypes(lines) {
  const joined = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    const start = isAnnotation(line) ? fromType(line) : void 0;
    const rest = start ? restOfType(start, lines, at + 1) : [];
    const text2 = rest.reduce(
      (all, each) => all + (/[(<]$/.test(all.slice(-1)) || /^[)>]/.test(each) ? "" : " ") + each,
      line.text
    );
    joined.push(rest.length > 0 ? { ...line, text: text2 } : line);
    at += rest.length;
  }
  return joined;
}

// src/read/comments/lua/members.ts
function description(line, rest) {
  return [restOf(line, rest.replace(/^(?:#|--|[:-](?=\s|$)|@(?!\w+\.\w))/, ""))];
}
function resultText(text2, type) {
  const [filler = "", name] = /^(\w+)\s+(?:#\s*|(?=[A-Z])|(?<=^_\s+))/.exec(text2) ?? [];
  if (name === "_" || name === type) return text2.slice(filler.length);
  return text2.replace(/^(\w+|\.\.\.)\s+#\s*/, "$1: ");
}
function readTyped(name, at, text2, warn) {
  const split = text2.startsWith("#") ? ["", text2] : splitType(text2, at.name === "return");
  if (!split) warn(at, `the type in this @${at.name} has a bracket that is never closed`);
  else if (!split[0] && !at.hasValues) warn(at, `this @${at.name} has no type`);
  const [type = "", rest = text2] = split ?? [];
  const bare = plainType(type);
  const named = at.name === "return" ? resultText(rest, bare) : rest;
  return member(name, bare, description(at, named));
}
function readNamed(at, text2, warn) {
  const [whole, name, mark] = /^(\[[^\]]*\]+|\.\.\.|[\p{L}\p{M}\w.-]+)(\?)?(?::?\s+|:?$)/u.exec(text2) ?? [];
  if (!whole || !name) return void warn(at, `this @${at.name} must start with a name`);
  const named = readTyped(name, at, text2.slice(whole.length), warn);
  return mark ? { ...named, type: optional(named.type) } : named;
}
function readValue(line) {
  const start = /^\s?\|[>+]?\s*/.exec(line.text)?.[0];
  const [type, rest = ""] = start && splitType(line.text.slice(start.length)) || [];
  const isTextOrTable = !type || /\|\s*$/.test(line.text) || rest !== "" && !/^(#|--)/.test(rest) && type.endsWith("|");
  return isTextOrTable ? void 0 : member("", plainType(type).replace(/^`(.*)`$/, "$1"), description(line, rest));
}
function readReturns(at, warn) {
  const [list2 = "", comment] = at.text.split(/ #(.*)/s);
  const results = [];
  for (let rest = list2; rest && results.length < 20; ) {
    const [type = "", after = ""] = splitType(rest) ?? [];
    const [whole, name = "", more] = /^(\w+|\.\.\.)(?:\s*,\s*(.+))?$/s.exec(after.trim()) ?? [];
    if (whole === void 0 || !typeStart.test(type)) return [readTyped("", at, at.text, warn)];
    results.push(
      member("", type, [restOf(at, more === void 0 && comment ? `${name}: ${comment.trim()}` : name)])
    );
    rest = more;
  }
  return results.length > 1 ? results : [readTyped("", at, at.text, warn)];
}
var hidingName = /^(private|package|protected|nodoc)$/;
function withFieldScopes(lines) {
  const nameOf2 = (line) => line && isAnnotation(line) ? line.name : "";
  let [isAfterField, isMarked] = [false, false];
  return lines.flatMap((line, index) => {
    const [name, wasMarked] = [nameOf2(line), isMarked];
    isMarked = isAfterField && hidingName.test(name) && nameOf2(lines[index + 1]) === "field";
    if (name && !isMarked) isAfterField = name === "field";
    if (isMarked) return [];
    return wasMarked ? { ...line, text: line.text.replace(/^((public|private|protected|package)\s+)?/, "private ") } : line;
  });
}

// src/read/comments/lua/sections.ts
var silent = /^(diagnostic|cast|meta|module|export|nodiscard|source|as)$/;
function isExample(name) {
  return /^(usage|examples?)$/.test(name);
}
function exampleText(lines) {
  const [first, ...rest] = lines;
  if (!first) return [];
  const [, lang = "lua", brackets, span] = /^(?:(\w+) +)?(?:(\[\[)|`([^`]+)`)$/.exec(first.text) ?? [];
  if (span) return [...asExample([span], lang, first), ...rest];
  if (hasExample(lines) && !brackets) return [...lines];
  const code = rest.map((line) => line.text);
  if (brackets || !hasText(first)) return asExample(code, lang, first);
  return rest.some(hasText) || !/[({=:]/.test(first.text) ? [first, ...asExample(code, lang, first)] : asExample([first.text], lang, first);
}

// src/read/comments/lua/annotations.ts
function readDeclaration(at, kind, doc, warn) {
  const [whole, name, generics = ""] = /^(?:\([\w, ]+\)\s*)?([\p{L}_][\p{L}\p{M}\w.*-]*)(<[^<>]*>)?\s*/u.exec(at.text) ?? [];
  if (!whole || !name) {
    warn(at, `this @${kind} must start with a name`);
    doc.isPrivate = true;
    return;
  }
  const after = at.text.slice(whole.length);
  const hasType = kind === "alias" ? !after.startsWith("#") : after.startsWith(":");
  const split = hasType ? splitType(after.replace(/^:\s*/, ""), kind === "class") : ["", after];
  if (!split) warn(at, `the type in this @${kind} has a bracket that is never closed`);
  const [type = "", rest = after] = split ?? [];
  doc.declares = { kind, name, generics, type: plainType(type), line: at.line };
  doc.text.push(...description(at, rest));
}
function goesOnFrom(above, line) {
  return /^\s{2,}\S/.test(line.text) || /\s\S*[\w,]$/.test(above.text.slice(-40)) && /^ ?[a-z`|]/.test(line.text);
}
var DocReader = class {
  docs = [];
  #warn;
  #doc = emptyDoc();
  /** The last annotation's member, which the lines below it may go on with. */
  #last;
  /** Text that waits to see what follows: above a field or a type, it describes that. */
  #pending = [];
  /** The section that the lines below go on with. */
  #section;
  #dialect;
  #examples = [];
  /** The `@see` that the next line may go on with. */
  #see;
  constructor(typed, dialect, isAboveFunction, warn) {
    this.#warn = warn;
    this.#dialect = dialect;
    const lines = withFieldScopes(joinLongTypes(typed));
    const lastOfTypes = lines.findLastIndex(
      (line) => isAnnotation(line) && /^(class|field|alias|enum)$/.test(line.name)
    );
    for (const [index, line] of lines.entries()) {
      if (this.#see && !isAnnotation(line) && goesOnFrom(this.#see.at(-1), line)) {
        this.#see.push(restOf(line, line.text));
        continue;
      }
      this.#see = void 0;
      if (isAboveFunction && index > lastOfTypes && isAnnotation(line)) this.#startFunction();
      const values = this.#pending.length > 0 || this.#section ? void 0 : this.#last?.values ?? (this.#doc.declares && this.#doc.values);
      const value = values && !isAnnotation(line) ? readValue(line) : void 0;
      if (value) values?.push(value);
      else if (isAnnotation(line))
        this.#annotate({ ...line, hasValues: /^\s?\|/.test(lines[index + 1]?.text ?? "") });
      else (this.#section?.text ?? this.#pending).push(line);
    }
    if (isAboveFunction) this.#startFunction();
    this.#settle();
    for (const section of this.#examples) section.text = exampleText(section.text);
    this.#doc.sections = this.#doc.sections.filter((section) => section.text.some(hasText));
    this.docs.push(this.#doc);
  }
  /** Gives waiting text to the last member, up to an empty line that no indented line follows, and the rest to the whole. */
  #settle() {
    const lines = this.#pending.splice(0);
    const end = lines.findIndex(
      (line, index) => /^ ?\S/.test(line.text) && index > 0 && !hasText(lines[index - 1])
    );
    const own = this.#last ? end < 0 || this.#dialect.isSectioned ? lines.length : end : 0;
    for (const [index, line] of lines.entries()) (index < own ? this.#last : this.#doc)?.text.push(line);
  }
  /** Takes the waiting lines that stand directly above a field or a type, less those indented straight under the member before. */
  #takeAbove() {
    const isSetOff = this.#pending[0]?.text.trim() === "";
    const start = this.#last ? this.#pending.findIndex((line) => hasText(line) && (isSetOff || !/^\s{2}/.test(line.text))) : this.#pending.findLastIndex((line) => !hasText(line)) + 1;
    return start < 0 ? [] : this.#pending.splice(start);
  }
  #startNext() {
    const above = this.#takeAbove();
    this.#settle();
    this.docs.push(this.#doc);
    this.#doc = { ...emptyDoc(), text: above };
    this.#last = void 0;
  }
  /** Text between a type and a function describes the function. */
  #startFunction() {
    if (this.#doc.declares && this.#pending.some(hasText)) this.#startNext();
  }
  #addField(at) {
    const [, scope, text2 = ""] = /^(?:(public|private|protected|package)\s+(?=\S+\s+\S))?(.*)$/s.exec(at.text) ?? [];
    const field = readNamed(at, text2, this.#warn);
    if (field && !field.text.some(hasText)) field.text = this.#takeAbove();
    this.#settle();
    if (this.#doc.declares?.kind !== "class" && !this.#dialect.isSectioned)
      this.#warn(at, "this @field has no @class above it");
    else if (field && (!scope || scope === "public")) this.#doc.fields.push(field);
    this.#last = field;
  }
  #annotate(at) {
    const { name, text: text2 } = at;
    this.#section = void 0;
    const isType = name === "class" || name === "alias" || name === "enum";
    if (this.#doc.declares && (isType || /^(param|vararg|return)$/.test(name))) this.#startNext();
    if (name === "field") {
      this.#addField(at);
      return;
    }
    this.#settle();
    const doc = this.#doc;
    this.#last = void 0;
    if (isType) readDeclaration(at, name, doc, this.#warn);
    else if (name === "param" || name === "vararg") {
      const parameter = readNamed(at, name === "vararg" ? `... ${text2}` : text2, this.#warn);
      if (parameter) doc.parameters.push({ ...parameter, at });
      this.#last = parameter;
    } else if (name === "return" || name === "returns") {
      const results = name === "return" ? readReturns(at, this.#warn) : [member("", "", description(at, text2))];
      append(doc.returns, results);
      this.#last = doc.returns.at(-1);
    } else if (name === "deprecated") {
      doc.deprecated = description(at, text2);
    } else if (name === "see") {
      this.#see = text2 ? [restOf(at, text2.replace(/^#\s/, ""))] : void 0;
      if (this.#see) doc.see.push(this.#see);
      else this.#warn(at, "this @see names nothing");
    } else if (/^(private|package|protected)$/.test(name)) doc.isPrivate = true;
    else if (name === "nodoc") doc.isUnlisted = true;
    else if (name === "inlinedoc") doc.isInline = true;
    else this.#annotateRare(at);
  }
  #annotateRare(at) {
    const { name, text: text2 } = at;
    const doc = this.#doc;
    if (name === "type") {
      const typed = readTyped("", at, text2, () => {
      });
      doc.type = typed.type;
      if (typed.text.some(hasText)) doc.text.push(restOf(at, ""), ...typed.text);
    } else if (name === "overload") {
      this.#last = readTyped("", at, text2, this.#warn);
      doc.overloads.push(this.#last);
    } else if (name === "generic") {
      const bounded = text2.matchAll(/(\w+)\s*:\s*(.+?)(?=,\s*\w+\s*(?:[:,]|$)|$)/g);
      for (const [, generic = "", bound = ""] of bounded)
        doc.generics.push(readTyped(generic, at, bound, this.#warn));
    } else if (name === "tag") append(doc.tags, text2.split(/\s+/).filter(Boolean));
    else if (name === "since" && text2) this.#addSince(at);
    else if (name === "signature") doc.signature = text2;
    else if (name === "toc_entry") doc.contentsLine = text2 ? at : void 0;
    else if (name === "eval" && text2.includes("afterlines_to_code")) doc.tableAt = at;
    else if (name === "eval") this.#warn(at, "no code is run, so the text that this @eval makes is left out");
    else if (!silent.test(name) && text2 !== "]]") this.#startSection(at);
  }
  /** A sentence in a paragraph of its own. Only in mini.doc do the lines below it go on with that. */
  #addSince(at) {
    const section = { title: "", text: [restOf(at, ""), restOf(at, sinceSentence(at.text))] };
    this.#doc.sections.push(section);
    if (this.#dialect.isSectioned) this.#section = section;
  }
  #startSection(at) {
    const { name } = at;
    const doc = this.#doc;
    doc.isText ||= name === "text";
    const first = name === "text" && at.text.startsWith("*") ? { ...at, text: blanks(8) + at.text } : at;
    this.#section = {
      title: name === "text" ? "" : titleOf(name),
      text: [name === "async" ? restOf(at, "It must be called in a coroutine.") : first]
    };
    doc.sections.push(this.#section);
    if (isExample(name) && !this.#dialect.isSectioned) this.#examples.push(this.#section);
    if (name === "async") this.#section = void 0;
  }
};

// src/read/comments/lua/code.ts
var anonymous = "return";
var declaration = /^\s*(local\s+)?function\s+([\w.:]+)\s*\(([^()]*)\)/;
var assignment = /^\s*(local\s+)?([\w.]+(?:\[["'][\w.-]+["']\])?)\s*=(?!=)\s*(?:([\w.]+\s*\(\s*(?:[^(){},]{1,40},\s*)?)?function\s*\(([^()]*)\))?/;
var LuaModule = class {
  #code;
  #locals = /* @__PURE__ */ new Set();
  /** For each local that the module holds, the key that it has there. */
  #exported = /* @__PURE__ */ new Map();
  /** For each line that is directly inside a top-level table constructor, that table's name. */
  #tableAt = /* @__PURE__ */ new Map();
  #returned;
  /** The `.shelf` of `return demo.shelf`. */
  #returnedField;
  constructor({ code, lines }) {
    this.#code = code;
    const lastMatch = (all, pattern) => all.map((line) => pattern.exec(line)?.[1]).findLast(Boolean);
    this.#returned = lastMatch(lines, /^--- ?@export\s+(\w+)/) ?? lastMatch(code, /^return\s+(?:setmetatable\s*\(\s*)?(\w+)/);
    this.#returnedField = lastMatch(code, /^return\s+\w+(\.[\w.]+)\s*$/);
    let table;
    code.forEach((line, index) => {
      for (const name of /^\s*local\s+([\w, ]+)/.exec(line)?.[1]?.split(/[, ]+/) ?? [])
        this.#locals.add(name);
      const indent = line.search(/\S/);
      if (indent === 0) {
        const [, name] = /^(?:local\s+)?([\w.]+)\s*(?:=\s*)?\{\s*$/.exec(line) ?? [];
        table = name ? { name } : void 0;
      } else if (table && indent > 0) {
        table.indent ??= indent;
        if (indent === table.indent) this.#tableAt.set(index, table.name);
      }
      const isOneLine = /^return\s*\{.*\}/.test(line);
      for (const entry of isOneLine ? line.split(/[{,}]/) : [line]) {
        const [, holder = isOneLine ? anonymous : this.#tableAt.get(index), key = "", value] = /^\s*(?:(\w+)\.)?(\w+)\s*=\s*(\w+),?\s*$/.exec(entry) ?? [];
        if (value && (holder === "M" || holder === anonymous || holder && holder === this.#returned))
          this.#exported.set(value, key);
      }
    });
  }
  /** Whether a table is the one that `require` gives. */
  isModule(name) {
    return name === anonymous || name === (this.#returned ?? "M") || name === "M" && !this.#locals.has(name);
  }
  isHidden(name) {
    return name === "self" || this.#locals.has(name) && !this.isModule(name) && !this.#exported.has(name);
  }
  /** The variable or field that a line assigns, with the table around it. */
  targetAt(index) {
    const name = /^\s*(?:local\s+)?([\w.]+)\s*=/.exec(this.#code[index] ?? "")?.[1];
    const table = this.#tableAt.get(index);
    return name && table ? `${table === anonymous ? "M" : table}.${name}` : name;
  }
  /** The variable that a line assigns. */
  variableAt(index) {
    return /^\s*(?:local\s+)?(\w+)\s*=/.exec(this.#code[index] ?? "")?.[1];
  }
  subjectAt(index) {
    const text2 = this.#code.slice(index, index + 50).join(" ");
    const declared = declaration.exec(text2);
    const assigned = declared ? null : assignment.exec(text2);
    const [, local, typed] = declared ?? assigned ?? [];
    if (!typed) return void 0;
    const list2 = declared?.[3] ?? assigned?.[4];
    const isPlain = list2 !== void 0 && !assigned?.[3];
    const table = declared ? void 0 : this.#tableAt.get(index);
    const isBare = !/[.:[]/.test(typed);
    const isInner = /^\s/.test(text2) && !table;
    if (isInner && (local || !isPlain || isBare && !declared)) return void 0;
    if (table && list2 === void 0 && !this.isModule(table)) return void 0;
    const key = isBare && !table ? this.#exported.get(typed) : void 0;
    if (local && key === void 0) return void 0;
    const typedInFull = isBare && table ? `${table}.${typed}` : typed;
    const held = local ? `${this.#returned ?? anonymous}.${key}` : typedInFull;
    const name = held.replace(/\[["']/, ".").replace(/["']\]/, "").replace(/^_G\./, "");
    const [, owner = "", path = name] = /^(\w+)([.:].+)$/.exec(name) ?? [];
    const parameters = list2?.split(",").map((parameter) => parameter.trim()).filter((parameter) => /^(\w+|\.\.\.)$/.test(parameter));
    const field = owner === this.#returned ? this.#returnedField : void 0;
    const innerPath = field && path.startsWith(field) ? /^[.:].+/.exec(path.slice(field.length))?.[0] : void 0;
    const isInModule = owner !== "" && this.isModule(owner);
    const shownOwner = owner === anonymous ? "M" : owner;
    return { owner: shownOwner, path, innerPath, isInModule, parameters, isPlain, line: index + 1 };
  }
};

// src/read/comments/lua/definitions.ts
function isUnderscored(name) {
  return /(^|[.:])_/.test(name);
}
function common(doc, ownTags, dialect) {
  const { text: text2, deprecated, see, sections } = doc;
  const [tags, optionalTags] = dialect.isSectioned && doc.tags.length > 0 ? [doc.tags, []] : [ownTags, doc.tags];
  return { text: text2, deprecated, see, sections, tags, optionalTags };
}
function sharedLists({ generics, overloads, fields }) {
  return [
    { title: "Generics", members: generics },
    { title: "Overloads", members: overloads },
    { title: "Fields", members: fields.filter(({ name }) => !name.startsWith("_")) }
  ];
}
function typeDefinition(doc, declares, dialect, namingOf) {
  const { kind, name, generics, type, line } = declares;
  const { mod } = namingOf(kind === "class" ? "class" : "alias");
  return {
    ...common(doc, [mod ? `${mod}.${name}` : name], dialect),
    kind: "type",
    signature: name + generics,
    names: [name, name.replace(/.*\./, "")],
    isPrivate: isUnderscored(name),
    isHidden: doc.isPrivate || doc.isUnlisted === true,
    isInline: kind === "class" && doc.isInline === true && dialect.syntax === "markdown",
    parents: kind === "class" && type ? type.split(/(?:,|\s?&)\s*(?![^<{]*[>}])/, 20) : [],
    line,
    summary: type ? { label: kind === "alias" ? "Alias of" : "Extends", type } : void 0,
    lists: [...sharedLists(doc), { title: "Values", members: doc.values }]
  };
}
function parametersOf(type) {
  let list2 = type.slice("fun(".length, 1e3);
  for (let level = 0; level < 4; level++) list2 = list2.replace(/\([^()]*\)|<[^<>]*>|\{[^{}]*\}/g, "");
  return list2.replace(/\).*/s, "").split(",").flatMap((part) => /^\s*(\w+|\.\.\.)/.exec(part)?.[1] ?? []);
}
function memberDefinition(doc, subject, dialect, namingOf, warn) {
  const { owner, path, isPlain, line } = subject;
  const listed = doc.parameters.filter(({ name }) => !path.includes(":") || name !== "self");
  const isDescribedSo = listed.length + doc.returns.length + doc.overloads.length > 0;
  const described = isDescribedSo ? listed.map(({ name }) => name).filter((name) => !/\w\./.test(name)) : void 0;
  const typed = doc.type?.startsWith("fun(") ? parametersOf(doc.type) : void 0;
  const parameters = isPlain ? subject.parameters : typed ?? (listed.length > 0 ? described : subject.parameters ?? described);
  for (const { name, at } of isPlain && !parameters?.includes("...") ? doc.parameters : [])
    if (name !== "self" && !parameters?.includes(name.replace(/^(\w+)\..*/, "$1")))
      warn(at, `the function below has no parameter "${name}"`);
  const whole = owner + path;
  const naming = namingOf(parameters ? "func" : "type");
  const [title, tags] = [dialect.title(subject, naming), dialect.tags(subject, naming)];
  const returns = doc.returns.filter(
    ({ type, text: text2, values }) => type || text2.some(hasText) || values.length > 0
  );
  return {
    ...common(doc, parameters ? tags.map((tag) => tag + dialect.parentheses) : tags, dialect),
    kind: parameters ? "function" : "value",
    signature: doc.signature ?? (parameters ? callSignature(title, parameters) : title),
    names: [subject.isInModule ? path.slice(1) : whole, ...tags, whole, path.replace(/.*[.:]/, "")],
    isPrivate: isUnderscored(path),
    line,
    summary: doc.type ? { label: "Type:", type: doc.type } : void 0,
    lists: [
      ...sharedLists(doc),
      { title: "Parameters", members: listed },
      { title: "Return", members: returns }
    ]
  };
}
function taggedByClass(method, name) {
  const tag = `${name}()`;
  const others = [...method.tags, ...method.optionalTags ?? []].filter((other) => other !== tag);
  return { ...method, tags: [tag], optionalTags: others, names: [...method.names, name] };
}

// src/read/comments/lua/scan.ts
function scanLua(source) {
  const withComments = blankLongBrackets(source);
  const lines = withComments.split("\n");
  const code = blankLineComments(withComments).split("\n").map((line) => line.trimEnd());
  const blocks = [];
  let open;
  let isBracketed = false;
  lines.forEach((line, index) => {
    const marker = (open ? /^\s*---(?!-+\s*$|-.*---\s*$)/ : /^\s*---(?!-)/).exec(line)?.[0];
    if (marker) {
      if (!open) blocks.push({ lines: [], subject: void 0 });
      open = blocks.at(-1);
      if (/^--- ?@brief\b/.test(line)) isBracketed = line.includes("[[");
      const text2 = line.slice(marker.length).trimEnd();
      open?.lines.push({ text: text2, line: index + 1, column: marker.length + 1 });
    } else if (open && !/^\s*--/.test(line) && !(isBracketed && line.trim() === "")) {
      if (line.trim()) open.subject = index;
      [open, isBracketed] = [void 0, false];
    } else if (open && line.trim() === "") {
      open.lines.push({ text: "", line: index + 1, column: 4 });
    }
  });
  return { typed: source.split("\n"), lines, code, blocks };
}
function beforeExport(blocks) {
  const isExport = ({ text: text2 }) => /^ ?@export\s+\w/.test(text2);
  const at = blocks.findIndex(({ lines: lines2 }) => lines2.some(isExport));
  const lines = blocks[at]?.lines;
  return lines ? [...blocks.slice(0, at), { lines: lines.slice(0, lines.findIndex(isExport)), subject: void 0 }] : blocks;
}

// src/read/comments/lua/tables.ts
var string = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
function endOfStatement({ code, lines }, start) {
  const startsNext = (at) => /^(---|local |function |\w+\.[\w.]+\s*=)/.test(lines[at] ?? "");
  let [depth, end] = [0, start];
  do {
    for (const [bracket] of code[end]?.replace(string, "").matchAll(/[{(})]/g) ?? [])
      depth += "{(".includes(bracket) ? 1 : -1;
  } while (++end < code.length && depth > 0 && !startsNext(end));
  return end;
}
function statementAt(source, start) {
  let isReplaced = false;
  return source.typed.slice(start, endOfStatement(source, start)).flatMap((line) => {
    const [, indent = "", edge, placeholder] = /^(\s*)--minidoc_replace_(start|end) ?(.*)/.exec(line) ?? [];
    if (edge) isReplaced = edge === "start";
    return placeholder ? [indent + placeholder] : edge || isReplaced ? [] : [line];
  });
}
function isDefaults(source, start) {
  const [, name] = /^(?:local\s+)?([\w.]+)\s*=\s*\{(?!\s*\})/.exec(source.code[start] ?? "") ?? [];
  if (!name) return false;
  const lines = statementAt(source, start);
  const has = (pattern) => lines.some((line) => pattern.test(line));
  if (has(/^\s*---@(param|return)/)) return false;
  return /default|config|opt(ion)?s|settings/i.test(name) || has(/--/) && !has(/\bfunction\b/);
}
function readEnumMembers(source, start) {
  const end = endOfStatement(source, start);
  const opening = source.code[start]?.indexOf("{") ?? -1;
  if (opening < 0) return [];
  const docs = new Map(source.blocks.map((block) => [block.subject, block.lines]));
  const { fields } = readTable(source.typed.slice(start, end).join("\n"), opening);
  return fields.flatMap(({ key, value, table, line, beside: [comment = ""] }) => {
    if (key === void 0) return [];
    const above = line > 0 && docs.get(start + line) || [];
    const column = (source.code[start + line]?.length ?? 0) + 1;
    const beside = { text: comment.replace(/^-+[\s#]*/, ""), line: start + line + 1, column };
    const text2 = [...above.filter((each) => !each.text.trim().startsWith("@")), beside].filter(hasText);
    return { ...member(key, table ? "" : value), text: text2 };
  });
}

// src/read/comments/lua/topics.ts
var standalone = /^(mod|brief|toc|divider)$/;
var contentsLabel = /^(?:#+ )?(?:(?:table of )?contents|(?:[\p{L}']+ ){0,3}[\p{L}']+(?::| ~|: ~))$/iu;
function removeContentsLabel(items, line) {
  const at = items.findLastIndex((item) => item.kind !== "prose" || item.text.some(hasText));
  const above = items[at];
  if (above?.kind !== "prose") return;
  const last = above.text.findLastIndex(hasText);
  const endsSentence = /[\p{L},]$/u.test(above.text[last - 1]?.text ?? "");
  if (endsSentence || !contentsLabel.test(above.text[last]?.text.trim() ?? "")) return;
  above.text.length = last;
  const empty = items.slice(above.text.some(hasText) ? at + 1 : at);
  for (const name of empty.flatMap((prose) => prose.optionalTags?.splice(0) ?? []))
    items.push({ kind: "contents", name, text: [], line });
}
function readTopics(lines, isHelp) {
  if (!lines.some((line) => isAnnotation(line) && standalone.test(line.name)))
    return { items: [], rest: lines };
  const [items, rest] = [[], []];
  const addProse = (optionalTags = []) => {
    const prose = { kind: "prose", text: [], optionalTags };
    items.push(prose);
    return prose.text;
  };
  let target = addProse();
  const lastBrief = lines.findLastIndex((line) => isAnnotation(line) && line.name === "brief");
  for (const [index, line] of lines.entries()) {
    const name = isAnnotation(line) ? line.name : "";
    const [word = ""] = line.text.split(/\s/);
    if (name === "mod") {
      const title = line.text.slice(word.length).trim() || word;
      items.push({ kind: "title", name: title, tags: [word], isAdded: true, line: line.line });
      target = addProse();
    } else if (name === "brief" || name === "text" && target !== rest) {
      target = word === "]]" ? rest : addProse();
      if (word !== "]]") target.push(restOf(line, line.text.replace(/^\[\[/, "")));
    } else if (name === "toc") {
      if (isHelp) removeContentsLabel(items, line.line);
      if (word) items.push({ kind: "contents", name: word, text: [], line: line.line });
    } else if (name === "divider") {
      addProse().push({ ...line, text: "-".repeat(12) });
      target = addProse();
    } else if (name === "tag" && (target !== rest || index < lastBrief)) {
      target = addProse(line.text.split(/\s+/));
    } else {
      if (name) target = rest;
      target.push(line);
    }
  }
  const isEmpty = (item) => item.kind === "prose" && !item.optionalTags?.length && !item.text.some(hasText);
  return { items: items.filter((item) => !isEmpty(item)), rest };
}
function macroExpander() {
  const macros = /* @__PURE__ */ new Map();
  const spend = outputCounter();
  return (lines) => {
    let body;
    return lines.flatMap((line) => {
      if (isAnnotation(line)) body = line.name === "alias" ? [] : void 0;
      if (!body) {
        const name2 = macros.size > 0 ? line.text.match(/[\w.]*\w/g)?.find((word) => macros.has(word)) : void 0;
        const [first, ...more] = name2 && macros.get(name2) || [];
        if (!name2 || !first) return line;
        spend(10 * more.reduce((sum, each) => sum + each.text.length + 1, first.text.length), { path: "" });
        return [
          { ...line, text: line.text.replace(name2, () => first.text) },
          ...more.map((each) => ({ ...each, line: line.line }))
        ];
      }
      const [name = ""] = line.text.split(/\s/);
      if (isAnnotation(line)) macros.set(name, body);
      body.push(isAnnotation(line) ? restOf(line, line.text.slice(name.length)) : line);
      return [];
    });
  };
}

// src/read/comments/lua/index.ts
function moduleName(path) {
  const under = /(?:^|\/)lua\/(.+)$/.exec(path)?.[1] ?? /[^/]+(?:\/init\.lua)?$/.exec(path)?.[0] ?? path;
  return under.replace(/(?:\/init)?\.lua$/i, "").replaceAll("/", ".");
}
function contentsTitle({ text: text2, line }, item) {
  const tags = item?.kind === "prose" ? item.optionalTags : item && isDefinition(item) ? item.tags : [];
  return { kind: "title", name: text2, tags: tags?.slice(0, 1) ?? [], isAdded: true, line };
}
function asProse({ text: text2, sections, tags }) {
  const titled = sections.flatMap(({ title, text: lines }) => {
    const [first] = lines;
    if (!first || !title) return lines;
    return [{ ...first, text: "" }, { ...first, text: `${title}:`, isMade: true }, ...lines];
  });
  return { kind: "prose", text: [...text2, ...titled], optionalTags: tags };
}
var LuaReader = class {
  items = [];
  #source;
  #code;
  #options;
  #mod;
  #expandMacros = macroExpander();
  /** The name of each class, by its variable. A local table that is a class has public methods. */
  #classes = /* @__PURE__ */ new Map();
  /** The tables that are hidden with all their members. */
  #privateTables = /* @__PURE__ */ new Set();
  constructor(source, options) {
    [this.#source, this.#code, this.#options] = [source, new LuaModule(source), options];
  }
  #namingOf = (kind) => {
    const { module, isGiven = false, prefixed } = this.#options;
    return { module, isGiven, mod: prefixed?.includes(kind) ? this.#mod : void 0 };
  };
  #isInPrivateTable({ owner, path }) {
    const name = (owner + path).slice(0, 200);
    return [...name.matchAll(/[.:]/g)].some(({ index }) => this.#privateTables.has(name.slice(0, index)));
  }
  /** Notes what a comment says of the table below it, for the members that follow. */
  #noteTable({ declares, isPrivate }, at) {
    const target = this.#code.targetAt(at);
    if (declares?.kind === "class" && !isPrivate) this.#classes.set(target, declares.name);
    else if (isPrivate && !this.#code.isModule(target ?? "")) this.#privateTables.add(target);
  }
  #isShown({ owner, path, isInModule }) {
    const { shows } = this.#options.dialect;
    const variable = owner || path;
    return shows === "all" || isInModule || shows === "public" && (!this.#code.isHidden(variable) || this.#classes.has(variable));
  }
  /** Puts the table below a comment in its text: where mini.doc's `@eval` asks for it, or else if it holds defaults. */
  #addTable(doc, at) {
    const isModule = this.#code.isModule(this.#code.variableAt(at) ?? "");
    const isCalled = doc.parameters.length + doc.returns.length > 0;
    const isShown = doc.declares?.kind !== "enum" && !isModule && !isCalled && isDefaults(this.#source, at);
    const place = doc.tableAt ?? (isShown ? { text: "", line: at + 1, column: 1 } : void 0);
    if (place) append(doc.text, asExample(statementAt(this.#source, at), "lua", place));
  }
  /** `at` is the index of the line of code that the comment is about, if any. */
  #define(doc, at, warn) {
    const { dialect, isNeovimStyle: isNeovimStyle2 } = this.#options;
    if (at !== void 0) this.#noteTable(doc, at);
    if (doc.declares) {
      if (at !== void 0 && doc.declares.kind === "enum") doc.values = readEnumMembers(this.#source, at);
      if (at !== void 0) this.#addTable(doc, at);
      return typeDefinition(doc, doc.declares, dialect, this.#namingOf);
    }
    const subject = at === void 0 ? void 0 : this.#code.subjectAt(at);
    if (isHidden(doc) || subject && this.#isInPrivateTable(subject)) return void 0;
    if (at === void 0 || !subject || !this.#isShown(subject)) {
      const isTopic = doc.tags.length > 0 || doc.isText || dialect.shows === "all";
      if (at !== void 0 && doc.tableAt) this.#addTable(doc, at);
      return isTopic && saysAnything(doc) ? asProse(doc) : void 0;
    }
    const isTypeEnough = doc.type && (doc.type.startsWith("fun(") || dialect.shows !== "public");
    if (!saysAnything(doc) && !doc.tableAt && !isTypeEnough) return void 0;
    this.#addTable(doc, at);
    const definition = memberDefinition(doc, subject, dialect, this.#namingOf, warn);
    const [table, method] = (subject.owner + subject.path).split(":");
    const owner = isNeovimStyle2 && method ? this.#classes.get(table) : void 0;
    return owner ? taggedByClass(definition, `${owner}:${method}`) : definition;
  }
  read({ lines, subject }, warn) {
    const { dialect } = this.#options;
    const annotated = readAnnotations(lines);
    if (dialect.isSectioned && lines[0]?.column !== 4) return;
    const expanded = dialect.isSectioned ? this.#expandMacros(annotated) : annotated;
    const topics = readTopics(expanded, dialect.syntax === "help");
    append(this.items, topics.items);
    this.#mod = topics.items.findLast((item) => item.kind === "title")?.tags[0] || this.#mod;
    const faults = [];
    const note = (line, reason) => void faults.push([line, reason]);
    const below = subject === void 0 ? void 0 : this.#code.subjectAt(subject);
    const { docs } = new DocReader(topics.rest, dialect, below?.isPlain === true, note);
    moveAliasText(docs, this.#options.isNeovimStyle === true);
    const shown = [];
    for (const doc of docs) {
      const item = this.#define(doc, doc === docs.at(-1) ? subject : void 0, note);
      if (doc.contentsLine && !isHidden(doc)) this.items.push(contentsTitle(doc.contentsLine, item));
      if (item) this.items.push(item);
      if (item && !isHidden(doc)) shown.push(item);
    }
    const isAboutTypes = lines.some((line) => /^\s*@(class|alias|enum|field)\b/.test(line.text));
    const isPublic = below?.isPlain && !docs.some(isHidden) && this.#isShown(below) && !this.#isInPrivateTable(below);
    const isLeftOut = shown.some((item) => isDefinition(item) && item.isPrivate);
    if (!isLeftOut && (shown.length > 0 || isAboutTypes || isPublic))
      for (const fault of faults) warn(...fault);
  }
};
function tagIntroduction(items, { dialect, module }) {
  const first = items.find((item) => !(isDefinition(item) && item.isHidden));
  if (first?.kind !== "prose" || dialect.syntax !== "markdown" || first.optionalTags?.length) return;
  if (module.includes(".")) first.optionalTags = [module];
}
function readLua(text2, options, warn) {
  const source = scanLua(text2);
  const reader = new LuaReader(source, options);
  for (const block of options.dialect.endsAtExport ? beforeExport(source.blocks) : source.blocks)
    reader.read(block, warn);
  tagIntroduction(reader.items, options);
  return reader.items;
}

// src/read/comments/vimscript/google.ts
function pluginOf(name, files) {
  const blocks = files.flatMap((file) => file.blocks);
  const all = blocks.flatMap(({ lines, code }) => [...lines.map(({ text: text2 }) => text2), code]).join("\n");
  return {
    name,
    stylized: /^ ?@stylized +(.+)/m.exec(all)?.[1] ?? name,
    isGoogles: /^ ?@(section|dict|setting|public|library|exception)( |$)|^call \S+\.Flag\(/m.test(all)
  };
}
function exampleLines(lines) {
  const examples = splitExamples(aligned(lines), true).filter(({ lang }) => lang !== void 0);
  return new Set(examples.flatMap((example) => example.lines.map(({ line }) => line)));
}
function withListsEnded(lines) {
  const examples = exampleLines(lines);
  let isInList = false;
  return lines.flatMap((line) => {
    const wasInList = isInList;
    isInList = !examples.has(line.line) && (/^\s*([*+-]|\d+\.)\s/.test(line.text) || isInList && /^\s\s/.test(line.text));
    return wasInList && !isInList && line.text ? [{ ...line, text: "" }, line] : line;
  });
}
function withScope(setting) {
  return setting.replace(/^(?![a-z]:)(?=\w)/, "g:");
}
function linkTo(tag) {
  return `[\`${tag}\`](<lua://${tag}>)`;
}
function withReferences(lines, namespace, plugin) {
  const examples = exampleLines(lines);
  const tags = {
    function: (name) => `${name.replace(/^#/, () => `${namespace}#`)}()`,
    command: (name) => name.replace(/^:?/, ":"),
    setting: withScope,
    flag: (name) => `${plugin.name}:${name}`,
    dict: (name) => `${plugin.name}.${name}`,
    section: (name) => `${plugin.name}-${name}`
  };
  const expand = (text2, isCode) => text2.replace(/(?<=\S |\()@plugin(?![\w(])/g, plugin.isGoogles ? "@plugin()" : "$&").replace(/@plugin\((name|stylized|)\)/g, (_, key) => key === "name" ? plugin.name : plugin.stylized).replace(/@(function|command|setting|flag|dict|section)\(([\w#:.[\]-]+)\)/g, (_, kind, name) => {
    const tag = tags[kind]?.(name) ?? "";
    return isCode ? tag : kind === "section" ? `|${tag}|` : linkTo(tag);
  });
  return lines.map((line) => ({
    ...line,
    text: line.text.replace(
      /`[^`]*`|`?[^`]+/g,
      (part) => expand(part, examples.has(line.line) || /^`.*`$/.test(part))
    )
  }));
}
function sentenceOf({ name, text: text2 }) {
  const [, argument, value] = /^\[?(\w+)\]?\s*=\s*(.*)$/.exec(text2) ?? [];
  if (name === "default")
    return argument ? `If [${argument}] is left out, it is ${value}` : `Default: ${text2}`;
  if (name === "throws")
    return `Throws ${text2.replace(/^(?!E\d|ERROR)[A-Z]\w+/, (error) => linkTo(`ERROR(${error})`))}`;
  if (name === "subsection") return `## ${text2}`;
  return name === "image" ? `![](<${text2.split(" ")[0]}>)` : void 0;
}

// src/read/comments/vimscript/signatures.ts
function commandSignature(flags, name) {
  const prefix = /-range\b/.test(flags) ? "[range]" : /-count\b/.test(flags) ? "[count]" : "";
  const register = /-register\b/.test(flags) ? '["x]' : "";
  const count = /-nargs=(\S)/.exec(flags)?.[1] ?? "0";
  const args = { "1": " {arg}", "+": " {args}", "?": " [arg]", "*": " [args]" }[count] ?? "";
  return `:${prefix}${register}${name}${/-bang\b/.test(flags) ? "[!]" : ""}${args}`;
}
function optionSignature(name, tag, value) {
  const fallback = /^get\([gb]:[\w#.]*,\s*['"][\w#-]+['"],\s*(.*)\)$/.exec(value)?.[1] ?? value;
  const shown = oneLine(fallback);
  const summary = shown && shown.length < 200 ? { label: "Default:", type: shown } : void 0;
  return { kind: "option", signature: name, tag, summary };
}
function splitArguments(list2) {
  const parts = [""];
  let depth = 0;
  for (const [token] of list2.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|./g)) {
    depth += "([{".includes(token) ? 1 : ")]}".includes(token) ? -1 : 0;
    if (depth < 0) break;
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map(oneLine).filter(Boolean);
}
function signatureOfCode(code, plugin) {
  const [, flags = "", command] = /^\s*:?com(?:m|ma|man|mand)?!?((?:\s+-\S+)*)\s+([A-Z]\w*)/.exec(code) ?? [];
  if (command) return { kind: "command", signature: commandSignature(flags, command), tag: `:${command}` };
  const [, variable, path = "", value = ""] = /^\s*let\s+([gb]:[\w#]+)((?:\.\w+|\[\s*(?:'[\w#-]+'|"[\w#-]+")\s*\])*)\s*=\s*(.*)/.exec(code) ?? [];
  if (variable) {
    const tag = variable + path.replace(/\[\s*.([\w#-]+).\s*\]/g, ".$1");
    return { ...optionSignature(variable + path, tag, value.trim()), isKey: path !== "" };
  }
  const [, flag, rest = ""] = /^\s*call\s+\S+\.Flag\(\s*['"]([\w.[\]-]+)['"](.*)/.exec(code) ?? [];
  if (flag) return optionSignature(`${plugin}:${flag}`, `${plugin}:${flag}`, splitArguments(rest)[0] ?? "");
  const [, keys] = /^\s*:?[nvxsoilct]?(?:nore)?map!?\s+(?:<(?:silent|buffer|expr|unique|nowait|script)>\s*)*(\S+)\s+\S/i.exec(
    code
  ) ?? [];
  if (keys)
    return { kind: "mapping", signature: keys, tag: /^<Plug>/i.test(keys) ? keys : `${plugin}-${keys}` };
  const [, name, list2 = ""] = /^\s*:?fu(?:n|nc|nct|ncti|nctio|nction)?(?:!\s*|\s+)([\w#:.<>]+)\s*\((.*)/.exec(code) ?? [];
  if (!name) return void 0;
  const isLocal = /^([sla]:|<SID>|self\.)/i.test(name) || /^\s+\w+\.\w/.test(code.replace(/fu\w*!?\s*/, ""));
  const parameters = splitArguments(list2).map((parameter) => parameter.replace(/^(\w+)\s*=\s*/, "$1 = "));
  const bare = name.replace(/^g:/, "");
  const signature = callSignature(bare, parameters);
  return { kind: "function", signature, tag: `${bare}()`, parameters, isLocal };
}
function renamed2(call, signature, tag) {
  return { ...call, signature, tag, optionalTags: call.isLocal ? [] : [call.tag] };
}
function signatureOfAnnotation(kind, text2, below) {
  if (below?.kind === kind && (!text2 || text2.includes("<>"))) return { ...below, form: text2 || void 0 };
  if (kind === "command") {
    const [, name2, bang] = /^:?(?:\[[^\]]*\]|\{[^}]*\})*([A-Za-z]\w*)(!?)/.exec(text2) ?? [];
    if (!name2) return void 0;
    const [signature, form] = [text2.replace(/^:?/, ":"), /\s/.test(text2) ? text2 : void 0];
    return { kind, signature, form, tag: `:${name2}${bang}`, optionalTags: bang ? [`:${name2}`] : [] };
  }
  if (kind === "function") {
    const name2 = /^[\w#:.]+/.exec(text2)?.[0];
    const form = name2 === text2 ? void 0 : text2;
    const parameters = below?.parameters;
    return name2 ? { kind, signature: form ?? `${name2}()`, tag: `${name2}()`, form, parameters } : void 0;
  }
  const [, name, type, value] = /^(\S+)\s*(\S+)?\s*(.+)?$/s.exec(text2) ?? [];
  if (!name) return void 0;
  if (kind === "mapping") return { kind, signature: text2, tag: name };
  const summary = type ? { label: `${type} (default: ${value ?? "none"})`, type: "" } : void 0;
  return { kind, signature: name, tag: name, summary };
}

// src/read/comments/vimscript/usage.ts
function nameOf(argument) {
  return /\w+/.exec(argument)?.[0] ?? "";
}
function mentionsIn(lines) {
  const examples = exampleLines(lines);
  const found = /* @__PURE__ */ new Map();
  for (const { text: text2, line } of lines)
    for (const [each] of text2.matchAll(/(?<!\S)(\{[a-z_]\w*(\.{3})?\}|\[[a-z_]\w*(\.{3})?\])(?![\w[(])/gi))
      if (!examples.has(line) && (!found.has(nameOf(each)) || each.includes("...")))
        found.set(nameOf(each), each);
  return [...found.values()];
}
function argumentsOf({ parameters }, mentions) {
  const [required = [], optional2 = []] = ["{", "["].map(
    (start) => mentions.filter(([first]) => first === start)
  );
  if (!parameters) return [required, optional2];
  const declared = parameters.filter((each) => each !== "...").map((each) => each.replace(/^[^ ]+/, "{$&}"));
  const names2 = new Set(declared.map(nameOf));
  const takesMore = declared.length < parameters.length;
  const isRenamed = required.some((each) => !names2.has(nameOf(each))) && (takesMore ? required.length >= declared.length : required.length === declared.length);
  return [
    isRenamed ? required : declared,
    takesMore ? optional2.filter((each) => !names2.has(nameOf(each))) : []
  ];
}
function formOfUsage({ kind }, usage, mentions) {
  if (/^[\w#.]+\(.*\)$|^:|<>/.test(usage)) return usage;
  const said = new Set(mentions);
  const words = (usage.match(/[^\s,\\]+/g) ?? []).map(
    (word) => word.replace(/^\w+(\.{3})?$/, said.has(`[${word}]`) ? "[$&]" : "{$&}")
  );
  return kind === "function" ? `<>(${words.join(", ")})` : `<> ${words.join(" ")}`;
}
function usageOf(call, text2) {
  const { kind, signature, parameters, usage } = call;
  if (kind !== "function" && kind !== "command") return signature;
  const head = signature.replace(/[ (].*/, "");
  const mentions = mentionsIn(text2).filter((each) => !head.includes(each));
  const [required, optional2] = argumentsOf(call, mentions);
  const isNamed = required.length + optional2.length > 0;
  const rest = parameters?.includes("...") && optional2.length === 0 && required.length < parameters.length;
  const takesNamed = isNamed && !signature.endsWith(kind === "function" ? "()" : head);
  const ofCode = takesNamed ? formOfUsage(call, rest ? "{] {...}" : "{]", []) : signature;
  const form = usage === void 0 ? call.form ?? ofCode : formOfUsage(call, usage, mentions);
  if (!isNamed && !form.includes("<>")) return form.replace(/^:?/, kind === "command" ? ":" : "");
  const placed = new Set(form.match(/(?<=[{[])\w+/g));
  const holes = {
    "{}": required,
    "[]": optional2,
    "{]": [...required, ...optional2]
  };
  const filled = form.replace(/(?<!= ?|\w)(\{[}\]]|\[\])/g, (hole) => {
    const left = holes[hole]?.filter((each) => !placed.has(nameOf(each))) ?? [];
    for (const each of left) placed.add(nameOf(each));
    return left.join(kind === "function" ? ", " : " ");
  }).replace(/(?<=\(|, )(, )+/g, "").replace(/, (?=\))/g, "").replace("<>", () => head.replace(/^:/, "")).replace(/([<{[])\|(\|*[>}\]])/g, "$1$2");
  return oneLine(filled).replace(/^:?/, kind === "command" ? ":" : "");
}

// src/read/comments/vimscript/blocks.ts
var placing = /^(header|plugin|footer|backmatter|section|setting|(command|function|mapping|option)s?)$/;
var silent2 = /^(library|public|exception|standalone|stylized|dict)$/;
function partOf(kinds) {
  return kinds === "options" ? "config" : kinds;
}
var BlockReader = class {
  groups = [];
  /** The sections' ids, as `@order` lists them. */
  order = [];
  #warn;
  #plugin;
  #path;
  #spend = outputCounter();
  /** The part that loose text goes to. */
  #section = "@body";
  /** The text of each annotation of the comment, by its name. */
  #said = /* @__PURE__ */ new Map();
  /** What the comment has defined, with each form of a call on its own. */
  #forms = [];
  #tags = /* @__PURE__ */ new Set();
  /** The last of those, until another part starts. */
  #form;
  /** Where the next line of text goes. After `@all`, that is every form. */
  #targets = [];
  constructor(path, plugin, warn) {
    [this.#warn, this.#plugin, this.#path] = [warn, plugin, path];
  }
  #start(group) {
    this.groups.push(group);
    [this.#targets, this.#form] = [[], void 0];
  }
  /** What `@dict` or `@exception` makes of a definition, and where that goes. */
  #placed(call) {
    const [dict, method] = this.#said.get("dict")?.split(".") ?? [];
    const exception = this.#said.get("exception");
    const own = call.tag.slice(0, -2).split(/\W/).at(-1);
    if (dict && call.kind === "type") return [call, { part: "dicts", dict }];
    if (call.kind !== "function") return [call, { part: partOf(`${call.kind}s`), isKey: call.isKey }];
    if (!dict && exception === void 0) return [call, { part: "functions" }];
    const name = dict ? `${dict}.${method ?? own}` : `ERROR(${exception || own})`;
    if (!dict) return [{ ...renamed2(call, name, name), kind: "value" }, { part: "exceptions" }];
    const asMethod = renamed2(call, call.signature.replace(/^[^(]*/, name), `${name}()`);
    return [asMethod, { part: "dicts", dict: `${dict}!` }];
  }
  #define(given, line) {
    const [call, place] = this.#placed(given);
    const { kind, signature, summary, tag, optionalTags = [] } = call;
    const names2 = [tag, ...optionalTags].flatMap((each) => [
      each,
      each.replace(/^(:|g:|[\w-]+[:.](?=\w+$))|\(\)$/, "")
    ]);
    const tagged = this.#tags.has(tag) ? { tags: [] } : { tags: [tag], optionalTags };
    const empty = { text: [], lists: [], sections: [], see: [] };
    const definition = { kind, signature, summary, names: names2, line, ...tagged, ...empty };
    this.#start({ ...place, items: [definition] });
    [this.#targets, this.#form] = [[definition.text], { call: { ...call }, definition }];
    this.#forms.push(this.#form);
    this.#tags.add(tag);
  }
  #addUsage({ text: text2, line }, call) {
    if (!this.#form || (call.usage ?? call.form) !== void 0) this.#define(call, line);
    if (this.#form) this.#form.call.usage = text2;
  }
  #addProse(isIndented = false) {
    const prose = { kind: "prose", text: [], isIndented };
    if (this.groups.length === 0) this.#start({ part: this.#section, items: [] });
    this.groups.at(-1)?.items.push(prose);
    this.#targets = [prose.text];
  }
  #addText(line) {
    if (this.#targets.length === 0) this.#addProse();
    this.#spend((this.#targets.length - 1) * (line.text.length + 200), { path: this.#path });
    for (const target of this.#targets) target.push(line);
  }
  #addParagraph({ line, column }, text2) {
    this.#addText({ text: "", line, column: 1 });
    this.#addText({ text: text2, line, column, isMade: true });
  }
  /** Handles an annotation that starts a definition or a part. */
  #place(at, below) {
    const { text: text2, line } = at;
    const name = at.name === "setting" ? "option" : at.name;
    const [word = ""] = text2.split(/\s/);
    const title = { kind: "title", name: text2 || titleOf(name), tags: [], optionalTags: [], line };
    if (name === "command" || name === "function" || name === "mapping" || name === "option") {
      const signature = signatureOfAnnotation(name, at.name === "setting" ? withScope(text2) : text2, below);
      if (!signature) this.#warn(at, `this @${name} must start with a name`);
      else if (at.name === "option" && !signature.summary) this.#warn(at, "this @option has no type");
      if (signature) this.#define(signature, line);
      else this.#start({ part: this.#section, items: [] });
    } else if (name === "plugin") {
      if (!word) this.#warn(at, "this @plugin has no name");
      const front = { kind: name, name: word, text: [restOf(at, text2.slice(word.length))], line };
      this.#start({ part: "@plugin", items: word ? [front] : [] });
    } else if (name === "section") {
      const [, said = text2, id = said.toLowerCase().replace(/\s+/g, "-")] = /^(.*?)(?:(?<!\\),\s*([\w-]+))?$/.exec(text2) ?? [];
      const tags = [`${this.#plugin.name}-${id}`, ...this.#said.get("stylized")?.match(/^\S+$/) ?? []];
      this.#section = id;
      const own = { name: said.replace(/\\([,\\])/g, "$1"), optionalTags: tags, isAdded: true };
      this.#start({ part: id, title: { ...title, ...own }, items: [] });
    } else if (name === "backmatter") this.#start({ part: word || "@footer", isLast: true, items: [] });
    else if (name === "header" || name === "footer") this.#start({ part: `@${name}`, items: [] });
    else this.#start({ part: partOf(name), title, items: [] });
  }
  #annotate(at, below) {
    const { name, text: text2 } = at;
    const [group, call] = [this.groups.at(-1), this.#form?.call ?? below];
    const sentence = sentenceOf(at);
    if (placing.test(name)) this.#place(at, below);
    else if (name === "indent" || name === "dedent") {
      this.#addProse(name === "indent");
      this.#addText(at);
    } else if (name === "order") this.order = text2.split(/\s+/);
    else if (name === "parentsection" && group?.title) group.parent = text2.toLowerCase();
    else if (name === "all") {
      this.#targets = this.#forms.map(({ definition }) => definition.text);
      this.#addText(at);
    } else if (sentence !== void 0) this.#addParagraph(at, sentence);
    else if (name === "since" && text2) this.#addParagraph(at, sinceSentence(text2));
    else if (name === "usage" && (call?.kind === "function" || call?.kind === "command"))
      this.#addUsage(at, call);
    else if (name === "deprecated" && this.#form) this.#form.definition.deprecated = [at];
    else if (!silent2.test(name) && text2) this.#addParagraph(at, `${titleOf(name)}: ${text2}`);
  }
  /** With `@dict`, a comment that stands above no function is about that dictionary, or the method that it names. */
  #signatureBelow(code) {
    const below = signatureOfCode(code, this.#plugin.name);
    const dict = this.#said.get("dict");
    if (!dict || below?.kind === "function") return below;
    if (!dict.includes(".")) return { kind: "type", signature: dict, tag: `${this.#plugin.name}.${dict}` };
    const signature = `${dict}({...})`;
    return { kind: "function", signature, tag: `${dict}()`, parameters: ["..."], isLocal: true };
  }
  read(block) {
    const namespace = /(?:^|\/)autoload\/(.+)\.vim$/.exec(this.#path)?.[1]?.replaceAll("/", "#") ?? "";
    const typed = this.#plugin.isGoogles ? withListsEnded(block.lines) : block.lines;
    const lines = readAnnotations(withReferences(typed, namespace, this.#plugin));
    for (const line of lines.filter(({ text: text2 }) => text2.includes("@plugin(author)")))
      this.#warn(line, "@plugin(author) needs addon-info.json, which is not read; write the name");
    const said = new Map(lines.filter(isAnnotation).map(({ name, text: text2 }) => [name, text2]));
    [this.#said, this.#forms, this.#tags, this.#targets, this.#form] = [said, [], /* @__PURE__ */ new Set(), [], void 0];
    const below = this.#signatureBelow(block.code);
    const isPlaced = [...said.keys()].some((name) => placing.test(name));
    const first = lines.find((line) => isAnnotation(line) || hasText(line));
    const isLocal = below?.isLocal && !said.has("dict");
    if (!first || said.has("private") || isLocal && !isPlaced) return;
    if (isPlaced) {
      const starts = (name) => placing.test(name) || /^(indent|dedent|usage)$/.test(name);
      const at = lines.findIndex((line) => isAnnotation(line) && starts(line.name));
      lines.unshift(...lines.splice(at, 1));
    } else if (below) this.#define(below, first.line);
    else if (this.#plugin.isGoogles && said.size === 0 && block.code.trim()) return;
    else if (!said.has("indent") && !said.has("dedent")) this.#start({ part: this.#section, items: [] });
    for (const line of lines) {
      if (isAnnotation(line)) this.#annotate(line, isLocal ? void 0 : below);
      else this.#addText(line);
    }
    for (const { call, definition } of this.#forms) definition.signature = usageOf(call, definition.text);
  }
};

// src/read/comments/vimscript/index.ts
var titles = /* @__PURE__ */ new Map([
  ["dicts", "Dictionaries"],
  ["commands", "Commands"],
  ["mappings", "Mappings"],
  ["config", "Options"],
  ["functions", "Functions"],
  ["exceptions", "Exceptions"]
]);
var googleOrder = "config commands autocmds settings dicts functions exceptions mappings".split(" ");
var deepest2 = 5;
function merged(order, usual) {
  const all = [...order];
  let at = 0;
  for (const part of usual) {
    if (order.includes(part)) at = all.indexOf(part) + 1;
    else all.splice(at++, 0, part);
  }
  return all;
}
function groupedBy(all, keyOf) {
  const groups = new Map(all.map((each) => [keyOf(each), []]));
  for (const each of all) groups.get(keyOf(each))?.push(each);
  return groups;
}
function sortedBy(all = [], keyOf) {
  return all.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
function readVimscript(files, name) {
  const plugin = pluginOf(name, files);
  let order = [];
  const groups = files.flatMap(({ path, blocks, warn }) => {
    const reader = new BlockReader(path, plugin, warn);
    for (const block of blocks) reader.read(block);
    if (reader.order.length > 0) order = reader.order;
    return reader.groups.map((group) => ({ ...group, path }));
  });
  const needsTitles = new Set(groups.map(({ part, isKey }) => isKey ? "keys" : part)).size > 1;
  const parts = groupedBy(groups, ({ part }) => part);
  const nested = groups.filter(({ part, parent }) => parent && parent !== part && parts.has(parent));
  const children = groupedBy(nested, ({ parent }) => parent);
  const rankOf = ({ title, isLast, dict = "" }) => title ? "0" : isLast ? "2" : `1${dict}`;
  const take = (part, nesting = 0) => {
    const own = sortedBy(parts.get(part), rankOf);
    if (!parts.delete(part)) return [];
    const said = needsTitles ? titles.get(part) : void 0;
    const optionalTags = plugin.isGoogles ? [`${name}-${part}`] : [];
    const added = said ? { kind: "title", name: said, tags: [], optionalTags, isAdded: true, line: 1 } : void 0;
    const found = own.flatMap(({ path, title, items }, index) => {
      const heading2 = index === 0 || title?.isAdded ? title ?? added : void 0;
      return (heading2 ? [heading2, ...items] : items).map(
        (item) => ({ item, path, syntax: "docvim", nesting })
      );
    });
    const below = nesting < deepest2 ? sortedBy(children.get(part), ({ title }) => title?.name ?? "") : [];
    return [...found, ...below.flatMap((child) => take(child.part, nesting + 1))];
  };
  const usual = plugin.isGoogles ? googleOrder : [...titles.keys()];
  const last = ["about", "@footer"];
  const rest = groups.map(({ part }) => part).filter((part) => !last.includes(part));
  const loose = groups.filter(({ part, isLast }) => order.length > 0 ? part === "@body" : !isLast).map(({ part }) => part).filter((part) => !usual.includes(part) && !last.includes(part));
  const inner = new Set(nested.map(({ part }) => part));
  const outer = [
    ...merged(order, [.../* @__PURE__ */ new Set(["@header", "@plugin", "intro", ...loose, ...usual])]),
    ...rest
  ];
  const all = [...outer.filter((part) => !inner.has(part)), "about", ...inner, "@footer"];
  const contents = { kind: "contents", name: `${name}-contents`, text: [], line: 1 };
  const front = plugin.isGoogles ? [{ item: contents, path: "", syntax: "docvim" }] : [];
  return [...front, ...all.flatMap((part) => take(part))];
}

// src/read/comments/vimscript/scan.ts
function scanVimscript(source) {
  const lines = source.split("\n");
  const blocks = [];
  for (let index = 0; index < lines.length; index++) {
    if (!/^\s*""(\s|$)/.test(lines[index])) continue;
    const block = { lines: [], code: "" };
    for (let marker = /^\s*""/; marker.test(lines[index] ?? ""); index++, marker = /^\s*"(?!"(\s|$))/) {
      const line = lines[index];
      const start = marker.exec(line)?.[0].length ?? 0;
      if (!/^"+$/.test(line.slice(start)))
        block.lines.push({ text: line.slice(start).trimEnd(), line: index + 1, column: start + 1 });
    }
    const first = /^\s*if\s+!\s*(exists|has_key|hasmapto)\(/.test(lines[index] ?? "") ? index + 1 : index;
    block.code = lines[first] ?? "";
    for (let next = first + 1; /^\s*(\\|"\\ )/.test(lines[next] ?? ""); next++)
      block.code += lines[next]?.replace(/^\s*(\\|".*)/, " ");
    blocks.push(block);
    index--;
  }
  return blocks;
}

// src/read/comments/sources.ts
var sourceName = /\.(lua|vim)$/i;
function readFrom(node, file, chain, { sources }) {
  const place = placeOf(node);
  if (sourceName.test(file) && !isGlob(file)) return [sources.read(file, place, chain)];
  const names2 = sources.find(isGlob(file) ? file : posix.join(file, "**/*.{lua,vim}"), place, chain);
  const wanted = names2.filter((name) => sourceName.test(name));
  if (wanted.length === 0)
    throw failure(node, `::api reads .lua and .vim files, and ${file} names none`, "api");
  let bytes = 0;
  return wanted.map((name) => {
    const source = sources.read(name, place, chain);
    bytes += source.text.length;
    checkLimit("totalSize", bytes, node);
    return source;
  });
}
function readSources(node, file, assembly) {
  const { path } = placeOf(node);
  const fromRoot = () => readFrom(node, file, [path], assembly);
  if (assembly.inputPaths.includes(path)) return fromRoot();
  try {
    return readFrom(node, file, [assembly.inputPaths[0] ?? "", path], assembly);
  } catch (error) {
    try {
      return fromRoot();
    } catch {
      throw error;
    }
  }
}
function isLua({ path }) {
  return /\.lua$/i.test(path);
}
function readFiles(files, attributes, project) {
  const { module, prefix: prefixed } = attributes;
  const dialect = dialects[attributes.dialect ?? "luals"];
  const { syntax, isSectioned: isFlush = false } = dialect;
  const ofLua = files.filter(isLua).flatMap(({ path, text: text2, warn }) => {
    const style = { isNeovimStyle: syntax === "markdown" && isNeovimStyle(text2) };
    const names2 = { module: module || moduleName(path), isGiven: Boolean(module), prefixed };
    const items = readLua(text2, { ...style, ...names2, dialect }, warn);
    return items.map((item) => ({ ...style, item, path, syntax, isFlush }));
  });
  const scripts = files.flatMap((file) => isLua(file) ? [] : { ...file, blocks: scanVimscript(file.text) });
  return [...ofLua, ...readVimscript(scripts, module || project)];
}
function sourceReader(page) {
  const readings = /* @__PURE__ */ new Map();
  const warned = /* @__PURE__ */ new Set();
  const warnerOf = ({ path, text: text2 }) => {
    const isNew = warned.size < warned.add(path).size;
    checkLimit("fileSize", Buffer.byteLength(text2), { path });
    if (isNew) page.parser.allowFor(text2);
    return ({ line, column }, reason) => void (isNew && page.warn({ path, line, column }, reason, "annotation"));
  };
  const read = (node, attributes) => {
    const { file, dialect } = attributes;
    const files = readSources(node, file, page).filter((source) => !dialect || isLua(source) === (dialect !== "docvim")).map((source) => ({ ...source, text: cleanText(source.text), warn: warnerOf(source) }));
    if (files.length === 0)
      throw failure(node, `the dialect ${dialect} is not for the language of ${file}`, "api");
    const { projectName } = page.settings;
    const found = readFiles(files, attributes, projectName);
    const silent3 = files.map((each) => ({ ...each, warn: () => {
    } }));
    for (const name of ["module", "prefix"]) {
      if (attributes[name] === void 0) continue;
      const without = readFiles(silent3, { ...attributes, [name]: void 0 }, projectName);
      const reason = `the attribute "${name}" changes nothing in the help of ${file}`;
      if (isDeepStrictEqual(found, without)) page.file.messages.push(notice(node, reason, "api"));
    }
    return { found, size: files.reduce((sum, { text: text2 }) => sum + text2.length, 0) };
  };
  return (node) => {
    const attributes = readAttributes(node);
    const key = JSON.stringify([node.position?.path, attributes]);
    if (!readings.has(key)) readings.set(key, read(node, attributes));
    return readings.get(key);
  };
}

// src/read/comments/index.ts
function pick(node, name, found) {
  const namesOf = ({ item }) => isDefinition(item) ? item.names : [];
  const bare = name.replace(/\(\)$/, "");
  const picked = found.find((each) => namesOf(each)[0] === bare) ?? found.find((each) => namesOf(each).includes(bare));
  const isForm = ({ item }) => isDefinition(item) && item.tags.length === 0;
  if (picked)
    return found.filter(
      (each) => each === picked || isForm(each) && namesOf(each)[0] === namesOf(picked)[0]
    );
  const known2 = found.flatMap((each) => namesOf(each).slice(0, 1));
  const nearest = suggest(bare, known2);
  throw failure(node, `${node.attributes?.file} documents nothing public named "${name}"${nearest}`, "api");
}
function definitionsIn(found) {
  return found.map(({ item }) => item).filter(isDefinition);
}
function tagsByName(definitions) {
  const byName = /* @__PURE__ */ new Map();
  for (const { names: names2, tags } of definitions.toReversed())
    for (const name of names2) if (tags[0]) byName.set(name, tags[0]);
  return byName;
}
function expandApi(tree, page) {
  const foundBy = sourceReader(page);
  const requests = /* @__PURE__ */ new Map();
  const readings = /* @__PURE__ */ new Set();
  let [depth, bytes] = [0, 0];
  walk(tree, (node) => {
    if (node.type === "heading") depth = node.depth;
    if (!isApiDirective(node)) return;
    const { found: read, size } = foundBy(node);
    readings.add(read);
    const all = read.filter(({ item }) => !(isDefinition(item) && item.isHidden));
    const name = node.attributes?.name;
    const found = name ? pick(node, name, all) : all.filter(({ item }) => !(isDefinition(item) && item.isPrivate));
    bytes += name ? JSON.stringify(found).length : size;
    checkLimit("totalSize", bytes, node);
    if (found.length === 0) page.warn(node, `${node.attributes?.file} documents nothing public`, "api");
    requests.set(node, { found, depth });
  });
  const definitions = [...requests.values()].flatMap(({ found }) => definitionsIn(found));
  for (const definition of definitions) definition.tags = definition.tags.filter(isDefinable);
  const types = tagsByName(
    definitions.flatMap((each) => each.kind === "type" ? { ...each, names: each.names.slice(0, 1) } : [])
  );
  const everywhere = tagsByName(definitions);
  const inliner = new Inliner([...readings].flat());
  for (const request of requests.values()) request.found = inliner.inline(request.found);
  rewrite(tree, (node) => {
    const request = requests.get(node);
    if (!request || !isApiDirective(node)) return void 0;
    const own = tagsByName(definitionsIn(request.found));
    const tagOf = (name) => own.get(name) ?? everywhere.get(name);
    const scopeOf = ({ item, ...source }) => ({
      ...source,
      depth: request.depth + (source.nesting ?? 0),
      assembly: page,
      types,
      tagOf
    });
    const added = node.type === "containerDirective" ? node.children : [];
    if (node.attributes?.name)
      return request.found.map(
        (each, index) => definitionNode(each.item, index === 0 ? added : [], scopeOf(each))
      );
    return [...added, ...documentNodes(inliner.withoutInlined(request.found), scopeOf, page)];
  });
}
export {
  expandApi
};
