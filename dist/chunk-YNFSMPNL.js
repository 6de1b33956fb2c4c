import {
  checkLimit,
  cleanText,
  dedent,
  failure,
  fenceTracker,
  isApiDirective,
  isDefinable,
  isTagName,
  labelled,
  list,
  listItem,
  paragraph,
  placeOf,
  readFragment,
  rewrite,
  shiftHeadings,
  suggest,
  text,
  walk,
  withLead
} from "./chunk-2XZ53L7Y.js";

// src/read/comments/definition.ts
function isDefinition(item) {
  return item.kind !== "prose" && item.kind !== "title";
}
function member(name, type, text2 = []) {
  return { name, type, text: text2, values: [] };
}
function callSignature(name, parameters) {
  return `${name}(${parameters.map((parameter) => `{${parameter}}`).join(", ")})`;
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
  return { text: text2, line: line.line, column: line.column + line.text.length - text2.length };
}
function readAnnotations(lines) {
  const isFenced = fenceTracker();
  return lines.map((line) => {
    const [, name, rest = ""] = !isFenced(line.text) && /^\s*@([a-z_]+)\b(?![./])(.*)$/s.exec(line.text) || [];
    return name ? { ...restOf(line, rest), name } : line;
  });
}
function toMarkdown(lines, path) {
  const sorted = lines.toSorted((a, b) => a.line - b.line);
  const kept = sorted.slice(Math.max(0, sorted.findIndex(hasText)), sorted.findLastIndex(hasText) + 1);
  const [first, ...more] = kept;
  if (!first) return void 0;
  const isTail = more.some((line) => line.column < first.column);
  const texts = isTail ? [first.text, ...dedent(more.map((line) => line.text))] : dedent(kept.map((line) => line.text));
  const markdown = kept.map((line, index) => "\n".repeat(line.line - (kept[index - 1] ?? line).line) + texts[index]).join("");
  return {
    markdown,
    origin: { path, line: first.line, column: first.column + first.text.length - (texts[0]?.length ?? 0) }
  };
}

// src/read/comments/lua/types.ts
var closers = /* @__PURE__ */ new Map([
  ["(", ")"],
  ["<", ">"],
  ["[", "]"],
  ["{", "}"]
]);
var quoted = /"[^"]*"|'[^']*'|`[^`]*`/y;
function goesOn(before, after, isFunction, takesComma) {
  if (before.endsWith("|") || /^\|(?![^\s|]+\|(\s|[.,]|$))/.test(after) || before === "async") return true;
  if (before.endsWith(",")) return takesComma || isFunction;
  return isFunction && (/\)\s?:$/.test(before) || before.endsWith(")") && after.startsWith(":"));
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
      if (!goesOn(text2.slice(Math.max(0, end - 6), end), text2.slice(next, next + 100), isFunction, takesComma))
        break;
      end = next;
      continue;
    }
    isFunction ||= open.length === 0 && text2.startsWith("fun(", end);
    if (closers.has(character)) open.push(closers.get(character));
    else if (character === open.at(-1)) open.pop();
    end++;
  }
  return open.length > 0 ? void 0 : [text2.slice(0, end).trimEnd().replace(/[:,]$/, ""), text2.slice(end).trimStart()];
}
function optional(type) {
  if (type === "" || /\?$|(^|\|)\s*nil\b/.test(type) && !type.startsWith("fun(")) return type;
  return /^(async )?fun\(.*\)\s?:/.test(type) ? `(${type})?` : `${type.replace(/\?$/, "")}?`;
}

// src/read/comments/lua/annotations.ts
function emptyDoc() {
  return { text: [], parameters: [], returns: [], fields: [], values: [], see: [], isPrivate: false };
}
function description(line, rest) {
  return [restOf(line, rest.replace(/^(?:#|--|[@:-](?=\s|$))/, ""))];
}
function readTyped(name, at, text2, warn) {
  const split = text2.startsWith("#") ? ["", text2] : splitType(text2, at.name === "return");
  if (!split) warn(at, `the type in this @${at.name} has a bracket that is never closed`);
  else if (!split[0] && !at.hasValues) warn(at, `this @${at.name} has no type`);
  const [type = "", rest = text2] = split ?? [];
  const bare = /^\(([^()]*)\)$/.exec(type)?.[1] ?? type;
  const named = at.name === "return" ? rest.replace(/^(\w+|\.\.\.)\s+#\s*/, "$1: ") : rest;
  return member(name, bare, description(at, named));
}
function readNamed(at, text2, warn) {
  const [whole, name, mark] = /^(\[[^\]]*\]+|\.\.\.|[\w.-]+)(\?)?(?::?\s+|:?$)/.exec(text2) ?? [];
  if (!whole || !name) return void warn(at, `this @${at.name} must start with a name`);
  const named = readTyped(name, at, text2.slice(whole.length), warn);
  return mark ? { ...named, type: optional(named.type) } : named;
}
function readDeclaration(at, kind, doc, warn) {
  const [whole, name, generics = ""] = /^(?:\([\w, ]+\)\s*)?([A-Za-z_][\w.*-]*)(<[^<>]*>)?\s*/.exec(at.text) ?? [];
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
  doc.declares = { kind, name, generics, type, line: at.line };
  doc.text.push(...description(at, rest));
}
function readValue(line) {
  const start = /^\s?\|[>+]?\s*/.exec(line.text)?.[0];
  const [type, rest = ""] = start && splitType(line.text.slice(start.length)) || [];
  const isTextOrTable = !type || /\|\s*$/.test(line.text) || rest !== "" && !/^(#|--)/.test(rest) && type.endsWith("|");
  return isTextOrTable ? void 0 : member("", type.replace(/^'(".*")'$|^`(.*)`$/, "$1$2"), description(line, rest));
}
var DocReader = class {
  docs = [];
  #warn;
  #doc = emptyDoc();
  /** The last annotation's member, which the lines below it may go on with. */
  #last;
  /** Text that waits to see what follows: above a field or a type, it describes that. */
  #pending = [];
  constructor(lines, warn) {
    this.#warn = warn;
    for (const [index, line] of readAnnotations(lines).entries()) {
      const values = this.#pending.length > 0 ? void 0 : this.#last?.values ?? (this.#doc.declares && this.#doc.values);
      const value = values && !isAnnotation(line) ? readValue(line) : void 0;
      if (value) values?.push(value);
      else if (isAnnotation(line))
        this.#annotate({ ...line, hasValues: /^\s?\|/.test(lines[index + 1]?.text ?? "") });
      else this.#pending.push(line);
    }
    this.#settle();
    this.docs.push(this.#doc);
  }
  /** Gives waiting text to the last member, up to an empty line that no indented line follows, and the rest to the whole. */
  #settle() {
    const lines = this.#pending.splice(0);
    const end = lines.findIndex(
      (line, index) => /^ ?\S/.test(line.text) && index > 0 && !hasText(lines[index - 1])
    );
    const own = this.#last ? end < 0 ? lines.length : end : 0;
    for (const [index, line] of lines.entries()) (index < own ? this.#last : this.#doc)?.text.push(line);
  }
  /** Takes the waiting lines that stand directly above a field or a type, less those indented under the member before. */
  #takeAbove() {
    const isContinued = (line) => this.#last !== void 0 && /^\s{2}/.test(line.text);
    const start = this.#last ? this.#pending.findIndex((line) => hasText(line) && !isContinued(line)) : this.#pending.findLastIndex((line) => !hasText(line)) + 1;
    return start < 0 ? [] : this.#pending.splice(start);
  }
  #startNext() {
    const above = this.#takeAbove();
    this.#settle();
    this.docs.push(this.#doc);
    this.#doc = { ...emptyDoc(), text: above };
    this.#last = void 0;
  }
  #addField(at) {
    const [, scope, text2 = ""] = /^(?:(public|private|protected|package)\s+(?=\S+\s+\S))?(.*)$/s.exec(at.text) ?? [];
    const field = readNamed(at, text2, this.#warn);
    if (field && !field.text.some(hasText)) field.text = this.#takeAbove();
    this.#settle();
    if (this.#doc.declares?.kind !== "class") this.#warn(at, "this @field has no @class above it");
    else if (field && (!scope || scope === "public")) this.#doc.fields.push(field);
    this.#last = field;
  }
  #annotate(at) {
    const { name, text: text2 } = at;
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
      const value = name === "return" ? readTyped("", at, text2, this.#warn) : member("", "", description(at, text2));
      doc.returns.push(value);
      this.#last = value;
    } else if (name === "deprecated") {
      doc.deprecated = description(at, text2);
    } else if (name === "see") {
      if (text2) doc.see.push(at);
      else this.#warn(at, "this @see names nothing");
    } else if (/^(private|package|protected|nodoc)$/.test(name)) doc.isPrivate = true;
  }
};
function readDocs(lines, warn) {
  return new DocReader(lines, warn).docs;
}

// src/read/comments/lua/code.ts
var anonymous = "return";
var declaration = /^\s*function\s+([\w.:]+)\s*\(([^()]*)\)/;
var assignment = /^\s*([\w.]+(?:\[["'][\w.-]+["']\])?)\s*=\s*function\s*\(([^()]*)\)/;
var LuaModule = class {
  #code;
  #locals = /* @__PURE__ */ new Set();
  #exported = /* @__PURE__ */ new Set();
  /** For each line that is directly inside a top-level table constructor, that table's name. */
  #tableAt = /* @__PURE__ */ new Map();
  #returned;
  constructor({ code }) {
    this.#code = code;
    let table;
    let returned;
    code.forEach((line, index) => {
      for (const name of /^\s*local\s+([\w, ]+)/.exec(line)?.[1]?.split(/[, ]+/) ?? [])
        this.#locals.add(name);
      const indent = line.search(/\S/);
      if (indent === 0) {
        const [, name] = /^(?:local\s+)?([\w.]+)\s*(?:=\s*)?\{\s*$/.exec(line) ?? [];
        table = name ? { name } : void 0;
        returned = /^return\s+(?:setmetatable\s*\(\s*)?(\w+)/.exec(line)?.[1] ?? returned;
      } else if (table && indent > 0) {
        table.indent ??= indent;
        if (indent === table.indent) this.#tableAt.set(index, table.name);
      }
      const [, holder = this.#tableAt.get(index), value] = /^\s*(?:(\w+)\.)?\w+\s*=\s*(\w+),?\s*$/.exec(line) ?? [];
      if (value && (holder === "M" || holder === anonymous)) this.#exported.add(value);
    });
    this.#returned = returned;
  }
  /** Whether a table is the one that `require` gives. */
  isModule(name) {
    return name === anonymous || name === (this.#returned ?? "M") || name === "M" && !this.#locals.has(name);
  }
  isHidden(name) {
    return name === "self" || this.#locals.has(name) && !this.isModule(name) && !this.#exported.has(name);
  }
  /** The variable that a line assigns. */
  variableAt(index) {
    return /^\s*(?:local\s+)?(\w+)\s*=/.exec(this.#code[index] ?? "")?.[1];
  }
  functionAt(index) {
    const text2 = this.#code.slice(index, index + 50).join(" ");
    const declared = declaration.exec(text2);
    const [, typed, list2 = ""] = declared ?? assignment.exec(text2) ?? [];
    if (!typed) return void 0;
    const table = declared ? void 0 : this.#tableAt.get(index);
    const isBare = !/[.:[]/.test(typed);
    if (isBare && !declared && !table && /^\s/.test(text2)) return void 0;
    const name = (isBare && table ? `${table}.${typed}` : typed).replace(/\[["']/, ".").replace(/["']\]/, "").replace(/^_G\./, "");
    const [, owner, path = name] = /^(\w+)([.:].+)$/.exec(name) ?? [];
    const parameters = list2.split(",").map((parameter) => parameter.trim()).filter((parameter) => /^(\w+|\.\.\.)$/.test(parameter));
    return { owner, path, isMethod: name.includes(":"), parameters };
  }
};
function readEnumMembers({ code, lines, blocks }, start) {
  const members = [];
  let depth = 0;
  let docs;
  for (let index = start; index < code.length && (index === start || depth > 0); index++) {
    const line = code[index];
    const onLine = [];
    for (const [whole, bare, quoted2, value] of line.matchAll(
      /[{}]|(?:\b(\w+)|\[["']([^"']*)["']\])\s*=\s*("[^"]*"|'[^']*'|[^,;{}]*)/g
    )) {
      if (whole === "{" || whole === "}") depth += whole === "{" ? 1 : -1;
      else if (depth === 1) onLine.push(member(bare ?? quoted2 ?? "", value?.trim() ?? ""));
    }
    const last = onLine.at(-1);
    if (!last) continue;
    docs ??= new Map(blocks.map((block) => [block.subject, block.lines]));
    const comment = {
      text: (lines[index] ?? "").slice(line.length).replace(/^-+[\s#]*/, ""),
      line: index + 1,
      column: line.length + 1
    };
    const above = index > start ? docs.get(index) ?? [] : [];
    last.text = [...above.filter((each) => !each.text.trim().startsWith("@")), comment].filter(hasText);
    for (const each of onLine) members.push(each);
  }
  return members;
}

// src/read/comments/lua/scan.ts
var token = /(--)?\[(=*)\[[\s\S]*?(?:\]\2\]|$)|(--.*)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;
function blank(text2) {
  return text2.replace(/[^\n]/g, " ");
}
function scanLua(source) {
  const withComments = source.replace(
    token,
    (whole, _dashes, level) => level === void 0 ? whole : blank(whole)
  );
  const lines = withComments.split("\n");
  const code = withComments.replace(token, (whole, _dashes, _level, comment) => comment ? "" : whole).split("\n");
  const blocks = [];
  let open;
  lines.forEach((line, index) => {
    const marker = /^\s*---(?!-)/.exec(line)?.[0];
    if (marker) {
      if (!open) blocks.push({ lines: [], subject: void 0 });
      open = blocks.at(-1);
      open?.lines.push({
        text: line.slice(marker.length).trimEnd(),
        line: index + 1,
        column: marker.length + 1
      });
    } else if (open && !/^\s*--/.test(line)) {
      if (line.trim()) open.subject = index;
      open = void 0;
    }
  });
  return { lines, code, blocks };
}

// src/read/comments/lua/index.ts
function moduleName(path) {
  const under = /(?:^|\/)lua\/(.+)$/.exec(path)?.[1] ?? /[^/]+(?:\/init\.lua)?$/.exec(path)?.[0] ?? path;
  return under.replace(/(?:\/init)?\.lua$/i, "").replaceAll("/", ".");
}
function shared({ text: text2, deprecated, see }) {
  return { text: text2, deprecated, see };
}
function typeDefinition(doc, { kind, name, generics, type, line }) {
  const lists = [
    { title: "Fields", members: doc.fields },
    { title: "Values", members: doc.values }
  ];
  const summary = type ? { lead: kind === "alias" ? "Alias of" : "Extends", type } : void 0;
  return {
    ...shared(doc),
    kind: "type",
    signature: name + generics,
    tags: [name],
    names: [name, name.replace(/.*\./, "")],
    line,
    summary,
    lists
  };
}
function functionDefinition(doc, found, isInModule, module, line) {
  const { owner = "", path, isMethod, parameters } = found;
  const written = owner + path;
  const inner = isInModule ? path : `.${written}`;
  const full = !isInModule && owner === module.split(".")[0] ? written : module + inner;
  const shown = inner.startsWith(":") ? module.replace(/.*\./, "") + inner : inner.slice(1);
  const listed = doc.parameters.filter((parameter) => !isMethod || parameter.name !== "self");
  return {
    ...shared(doc),
    kind: "function",
    signature: callSignature(shown, parameters),
    // A method is also a field of its table, and is looked up as either.
    tags: [.../* @__PURE__ */ new Set([`${full}()`, `${full.replace(":", ".")}()`])],
    names: [inner.slice(1), full, written, path.replace(/.*[.:]/, "")],
    line,
    lists: [
      { title: "Parameters", members: listed },
      {
        title: "Return",
        members: doc.returns.filter(
          ({ type, text: text2, values }) => type || text2.some(hasText) || values.length > 0
        )
      }
    ]
  };
}
function saysAnything(doc) {
  return doc.text.some(hasText) || doc.deprecated !== void 0 || doc.parameters.length + doc.returns.length + doc.see.length > 0;
}
function readLua(text2, module, warn) {
  const source = scanLua(text2);
  const code = new LuaModule(source);
  const definitions = [];
  const classVariables = /* @__PURE__ */ new Set();
  for (const { lines, subject } of source.blocks) {
    const faults = [];
    const docs = readDocs(lines, (line, reason) => faults.push([line, reason]));
    const found = subject === void 0 ? void 0 : code.functionAt(subject);
    const count = definitions.length;
    for (const doc of docs) {
      const isLast = doc === docs.at(-1) && subject !== void 0;
      if (doc.isPrivate) continue;
      if (doc.declares) {
        if (isLast && doc.declares.kind === "class") classVariables.add(code.variableAt(subject));
        if (isLast && doc.declares.kind === "enum") doc.values = readEnumMembers(source, subject);
        definitions.push(typeDefinition(doc, doc.declares));
      } else if (isLast && found && saysAnything(doc)) {
        const { owner, path, parameters } = found;
        if (code.isHidden(owner ?? path) && !classVariables.has(owner ?? path)) continue;
        for (const { name, at } of doc.parameters) {
          const isKnown = name === "self" || parameters.includes(name.replace(/^(\w+)\..*/, "$1")) || parameters.includes("...");
          if (!isKnown) faults.push([at, `the function below has no parameter "${name}"`]);
        }
        definitions.push(
          functionDefinition(doc, found, owner !== void 0 && code.isModule(owner), module, subject + 1)
        );
      }
    }
    const isAboutTypes = lines.some((line) => /^\s*@(class|alias|enum|field)\b/.test(line.text));
    const isPublic = found !== void 0 && !docs.some((doc) => doc.isPrivate) && !code.isHidden(found.owner ?? found.path);
    if (definitions.length > count || isAboutTypes || isPublic) for (const fault of faults) warn(...fault);
  }
  return definitions;
}

// src/read/comments/nodes.ts
var longestCodeType = 56;
var longestAlignedName = 20;
function blocksOf(lines, scope, headingShift) {
  const comment = toMarkdown(lines, scope.path);
  if (!comment) return [];
  const tree = readFragment(comment.markdown, comment.origin, scope.assembly);
  shiftHeadings(tree, headingShift);
  rewrite(
    tree,
    (node) => node.type === "inlineCode" && scope.types.has(node.value) ? [{ type: "helpLink", tag: node.value }] : void 0
  );
  return tree.children;
}
function entryText(lines, scope) {
  return blocksOf(lines, scope, 2);
}
function typeNodes(type, { types }) {
  const parts = type.split(/("[^"]*"|'[^']*'|[A-Za-z_][\w.-]*(?:\??\s*:)?)/);
  if (type.length <= longestCodeType && !parts.some((part) => types.has(part)))
    return [{ type: "inlineCode", value: type }];
  return parts.map(
    (part, index) => types.has(part) ? { type: "helpLink", tag: part } : text(index % 2 ? part : part.replaceAll("|", " | "))
  );
}
function memberList(members, isValues, scope) {
  const isAligned = ({ name }) => !isValues && /^[\w.-]+$/.test(name) && name.length <= longestAlignedName;
  const column = members.reduce(
    (widest, each) => isAligned(each) ? Math.max(widest, each.name.length) : widest,
    0
  );
  const items = members.map((each) => {
    const { name, type } = each;
    const typed = type ? typeNodes(type, scope) : [];
    const label = name.startsWith("[") ? typeNodes(name, scope) : [text(`{${name}}`)];
    const lead = isValues ? [...name ? [{ type: "inlineCode", value: name }, text(type ? " = " : "")] : [], ...typed] : [...name && !isAligned(each) ? label : [], ...type ? [text(" ("), ...typed, text(")")] : []];
    const said = entryText(each.text, scope);
    const values = each.values.length > 0 ? [memberList(each.values, true, scope)] : [];
    const isEmpty = lead.length + said.length + values.length === 0;
    if (isEmpty && name) return listItem([paragraph(label)], "\u2022 ");
    return listItem(
      [...withLead([...lead, text(" ")], said), ...values],
      isAligned(each) ? `\u2022 ${`{${name}}`.padEnd(column + 4)}` : "\u2022 "
    );
  });
  return list(items);
}
function seeAlso(line, scope) {
  const [whole = "", name = ""] = /^([\w.:#]+)(?:\(\))?(?=\s|$)/.exec(line.text) ?? [];
  const tag = scope.tagOf(name);
  return tag ? withLead(
    [{ type: "helpLink", tag }, text(" ")],
    entryText([restOf(line, line.text.slice(whole.length))], scope)
  ) : entryText([line], scope);
}
function positionOf(line, { path }) {
  return { start: { line, column: 1 }, end: { line, column: 1 }, path };
}
function definitionNode(definition, added, scope) {
  const { summary, deprecated, lists, see } = definition;
  const position = positionOf(definition.line, scope);
  const section = (title, body) => labelled([text(`${title}:`)], body, 2);
  const reason = deprecated && entryText(deprecated, scope);
  const children = [
    { type: "term", children: [text(definition.signature)], position, data: { wantedTags: definition.tags } },
    ...summary ? [paragraph([text(`${summary.lead} `), ...summary.type ? typeNodes(summary.type, scope) : []])] : [],
    ...reason ? [reason.length > 0 ? section("Deprecated", reason) : paragraph([text("Deprecated.")])] : [],
    ...entryText(definition.text, scope),
    ...added,
    ...lists.filter(({ members }) => members.length > 0).map(({ title, members }) => section(title, [memberList(members, title === "Values", scope)])),
    ...see.length > 0 ? [section("See also", [list(see.map((line) => listItem(seeAlso(line, scope), "\u2022 ")))])] : []
  ];
  return { type: "entry", form: "reference", children, position };
}
function itemNodes(item, scope) {
  if (item.kind === "title") {
    const depth = Math.min(6, scope.depth + 1);
    return [{ type: "heading", depth, children: [text(item.name)], position: positionOf(item.line, scope) }];
  }
  if (item.kind !== "prose") return [definitionNode(item, [], scope)];
  return item.isIndented ? [{ type: "entry", form: "reference", children: entryText(item.text, scope) }] : blocksOf(item.text, scope, scope.depth);
}

// src/read/comments/vimscript/signatures.ts
function commandSignature(flags, name) {
  const prefix = /-range\b/.test(flags) ? "[range]" : /-count\b/.test(flags) ? "[count]" : "";
  const count = /-nargs=(\S)/.exec(flags)?.[1] ?? "0";
  const args = { "1": " {arg}", "+": " {args}", "?": " [arg]", "*": " [args]" }[count] ?? "";
  return `:${prefix}${name}${/-bang\b/.test(flags) ? "[!]" : ""}${args}`;
}
function signatureOfCode(code) {
  const [, flags = "", command] = /^\s*:?com(?:m|ma|man|mand)?!?((?:\s+-\S+)*)\s+([A-Z]\w*)/.exec(code) ?? [];
  if (command) return { kind: "command", signature: commandSignature(flags, command), tag: `:${command}` };
  const [, name, list2 = ""] = /^\s*:?fu(?:n|nc|nct|ncti|nctio|nction)?(?:!\s*|\s+)([\w#:.<>]+)\s*\((.*)\)/.exec(code) ?? [];
  if (!name) return void 0;
  if (/^(s:|<SID>)/i.test(name)) return "private";
  const withoutDefaults = list2.replace(/"[^"]*"|'[^']*'|\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)/g, "");
  const parameters = withoutDefaults.split(",").flatMap((parameter) => /^\s*(\w+|\.\.\.)/.exec(parameter)?.[1] ?? []);
  const bare = name.replace(/^g:/, "");
  return {
    kind: "function",
    signature: callSignature(bare, parameters),
    tag: `${bare}()`
  };
}
function signatureOfAnnotation(kind, text2) {
  if (kind === "command") {
    const name2 = /^:?(?:\[[^\]]*\]|\{[^}]*\})*([A-Za-z]\w*)/.exec(text2)?.[1];
    return name2 ? { kind, signature: text2.replace(/^:?/, ":"), tag: `:${name2}` } : void 0;
  }
  if (kind === "function") {
    const name2 = /^[\w#:.]+/.exec(text2)?.[0];
    return name2 ? { kind, signature: name2 === text2 ? `${name2}()` : text2, tag: `${name2}()` } : void 0;
  }
  const [, name, type, value] = /^(\S+)\s*(\S+)?\s*(.+)?$/s.exec(text2) ?? [];
  if (!name) return void 0;
  if (kind === "mapping") return { kind, signature: text2, tag: name };
  return {
    kind,
    signature: name,
    tag: name,
    summary: type ? { lead: value ? `${type} (default: ${value})` : type, type: "" } : void 0
  };
}

// src/read/comments/vimscript/index.ts
var partNames = ["plugin", "body", "commands", "functions", "mappings", "options", "footer"];
function scan(source) {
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
    block.code = lines[index] ?? "";
    for (let next = index + 1; /^\s*\\/.test(lines[next] ?? ""); next++)
      block.code += lines[next]?.replace(/^\s*\\/, " ");
    blocks.push(block);
    index--;
  }
  return blocks;
}
function define({ tag, ...signature }, line) {
  return {
    ...signature,
    tags: [tag],
    names: [tag, tag.replace(/^(:|g:)|\(\)$/, "")],
    line,
    text: [],
    lists: [],
    see: []
  };
}
var BlockReader = class {
  groups = [];
  #warn;
  /** Where the next line of text goes. */
  #target;
  constructor(warn) {
    this.#warn = warn;
  }
  #start(part, isIntroduction, items) {
    this.groups.push({ part, isIntroduction, items });
    this.#target = void 0;
  }
  #define(definition) {
    this.#start(`${definition.kind}s`, false, [definition]);
    this.#target = definition;
  }
  #addProse(isIndented) {
    const prose = { kind: "prose", text: [], isIndented };
    if (this.groups.length === 0) this.#start("body", false, []);
    this.groups.at(-1)?.items.push(prose);
    this.#target = prose;
    return prose;
  }
  #annotate(at, below) {
    const { name, text: text2, line } = at;
    if (name === "command" || name === "function" || name === "mapping" || name === "option") {
      const signature = signatureOfAnnotation(name, text2) ?? (typeof below === "object" && below.kind === name && !text2 ? below : void 0);
      if (!signature) this.#warn(at, `this @${name} must start with a name`);
      else if (name === "option" && !signature.summary) this.#warn(at, "this @option has no type");
      if (signature) this.#define(define(signature, line));
      else this.#start("body", false, []);
    } else if (name === "indent" || name === "dedent") {
      this.#addProse(name === "indent").text.push(at);
    } else if (name === "plugin") {
      const [title = ""] = text2.split(/\s/);
      if (!title) this.#warn(at, "this @plugin has no name");
      this.#start(name, true, title ? [{ kind: "title", name: title, line }] : []);
      this.#addProse(false).text.push(restOf(at, text2.slice(title.length)));
      this.#target = void 0;
    } else if (name === "footer") {
      this.#start(name, true, []);
    } else if (partNames.includes(name) && name !== "body") {
      const isTitled = this.groups.some((group) => group.part === name && group.isIntroduction);
      const title = text2 || name.replace(/^./, (letter) => letter.toUpperCase());
      this.#start(name, true, isTitled ? [] : [{ kind: "title", name: title, line }]);
    }
  }
  read(block) {
    const lines = readAnnotations(block.lines);
    const names = lines.filter(isAnnotation).map((annotation) => annotation.name);
    const below = signatureOfCode(block.code);
    const isPlaced = names.some((name) => /^(plugin|footer|(command|function|mapping|option)s?)$/.test(name));
    if (names.includes("private") || below === "private" && !isPlaced) return;
    this.#target = void 0;
    const [first] = lines.filter((line) => isAnnotation(line) || hasText(line));
    if (!first) return;
    if (!isPlaced && typeof below === "object") this.#define(define(below, first.line));
    const lead = isPlaced ? lines.splice(0, lines.findIndex(isAnnotation)) : [];
    for (const line of lines) {
      if (isAnnotation(line)) this.#annotate(line, below);
      for (const text2 of isAnnotation(line) ? lead.splice(0) : [line])
        (this.#target ?? this.#addProse(false)).text.push(text2);
    }
  }
};
function readVimscript(source, warn) {
  const reader = new BlockReader(warn);
  for (const block of scan(source)) reader.read(block);
  const titled = new Set(reader.groups.filter((group) => group.isIntroduction).map((group) => group.part));
  const rank = ({ part, isIntroduction }) => 2 * partNames.indexOf(titled.has(part) ? part : "body") + (isIntroduction ? 0 : 1);
  return reader.groups.toSorted((a, b) => rank(a) - rank(b)).flatMap((group) => group.items);
}

// src/read/comments/index.ts
var attributeNames = ["file", "name", "module"];
function readSource(node, name, { sources, inputPaths }) {
  const place = placeOf(node);
  const fromRoot = () => sources.read(name, place, [place.path]);
  if (inputPaths.includes(place.path)) return fromRoot();
  try {
    return sources.read(name, place, [inputPaths[0] ?? "", place.path]);
  } catch (error) {
    try {
      return fromRoot();
    } catch {
      throw error;
    }
  }
}
function fileReader(assembly) {
  const files = /* @__PURE__ */ new Map();
  const warned = /* @__PURE__ */ new Set();
  return (node) => {
    const { file, module } = node.attributes ?? {};
    const unknown = Object.keys(node.attributes ?? {}).find((name) => !attributeNames.includes(name));
    if (unknown)
      throw failure(node, `::api has no attribute "${unknown}"${suggest(unknown, attributeNames)}`, "api");
    if (!file) throw failure(node, "::api needs a file, as in ::api{file=lua/plugin/init.lua}", "api");
    if (module && !isTagName(module))
      throw failure(node, `the module "${module}" cannot be part of a tag`, "api");
    const key = [node.position?.path, file, module].join("\n");
    const known = files.get(key);
    if (known) return known;
    const { path, text: text2 } = readSource(node, file, assembly);
    if (!/\.(lua|vim)$/i.test(path))
      throw failure(node, `::api reads .lua and .vim files, not ${file}`, "api");
    checkLimit("fileSize", Buffer.byteLength(text2), { path });
    assembly.parser.allowFor(text2);
    const isNew = warned.size < warned.add(path).size;
    const warn = ({ line, column }, reason) => void (isNew && assembly.warn({ path, line, column }, reason, "annotation"));
    const code = cleanText(text2);
    const items = /\.lua$/i.test(path) ? readLua(code, module || moduleName(path), warn) : readVimscript(code, warn);
    files.set(key, { path, text: text2, items });
    return { path, text: text2, items };
  };
}
function pick(node, name, { path, items }) {
  const definitions = items.filter(isDefinition);
  const bare = name.replace(/\(\)$/, "");
  const found = definitions.find(({ names }) => names[0] === bare) ?? definitions.find(({ names }) => names.includes(bare));
  if (found) return found;
  const nearest = suggest(
    bare,
    definitions.map(({ names }) => names[0])
  );
  throw failure(node, `${path} documents nothing public named "${name}"${nearest}`, "api");
}
function expandApi(tree, assembly) {
  const fileOf = fileReader(assembly);
  const requests = /* @__PURE__ */ new Map();
  let [depth, bytes] = [0, 0];
  walk(tree, (node) => {
    if (node.type === "heading") depth = node.depth;
    if (!isApiDirective(node)) return;
    const file = fileOf(node);
    const name = node.attributes?.name;
    const items = name ? [pick(node, name, file)] : file.items;
    bytes += name ? JSON.stringify(items).length : file.text.length;
    checkLimit("totalSize", bytes, node);
    if (items.length === 0) assembly.warn(node, `${file.path} documents nothing public`, "api");
    requests.set(node, { path: file.path, items, depth });
  });
  const definitions = [...requests.values()].flatMap(({ items }) => items.filter(isDefinition));
  for (const definition of definitions) definition.tags = definition.tags.filter(isDefinable);
  const types = new Set(definitions.flatMap(({ kind, tags }) => kind === "type" ? tags : []));
  const namesOf = (list2) => list2.flatMap(({ names, tags: [tag] }) => tag ? names.map((name) => [name, tag]) : []).reverse();
  const everywhere = new Map(namesOf(definitions));
  rewrite(tree, (node) => {
    const request = requests.get(node);
    if (!request || !isApiDirective(node)) return void 0;
    const own = new Map(namesOf(request.items.filter(isDefinition)));
    const scope = {
      ...request,
      assembly,
      types,
      tagOf: (name) => own.get(name) ?? everywhere.get(name)
    };
    const added = node.type === "containerDirective" ? node.children : [];
    if (node.attributes?.name) return [definitionNode(request.items[0], added, scope)];
    return [...added, ...request.items.flatMap((item) => itemNodes(item, scope))];
  });
}
export {
  expandApi
};
