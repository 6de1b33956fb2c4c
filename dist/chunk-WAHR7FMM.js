import {
  NBSP,
  append,
  checkDepth,
  checkLimit,
  cleanSource,
  cleanText,
  codeOf,
  collect,
  convertHtml,
  countLines,
  dedent,
  describePlace,
  elementTest,
  endsInsideBlock,
  failure,
  generatedHeading,
  guarded,
  guessDefined,
  holdsBlocks,
  holdsPhrasing,
  isApiDirective,
  isAscii,
  isBlank,
  isDefinable,
  isMappingHeading,
  isMark,
  isMarksOnly,
  isPhrasing,
  isSelfDescribing,
  isTagName,
  knowing,
  labelled,
  letters,
  limits,
  list,
  listItem,
  literal,
  load,
  matchAt,
  modelineReach,
  modelineStart,
  namesIn,
  normalize,
  oneLine,
  outputCounter,
  overLimit,
  paragraph,
  parseAttributes,
  percentDecode,
  placeOf,
  readComments,
  reasonOf,
  replaceInText,
  rewrite,
  rewriteChildren,
  scanTags,
  shiftHeadings,
  showControls,
  sortByPlace,
  suggest,
  tagPattern,
  text,
  textOf,
  toBlocks,
  trimLines,
  walk,
  warnTo,
  withLead
} from "./chunk-CLASXFE3.js";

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
  const parts2 = [...root.split(sep).slice(-1), ...inner.split(sep)];
  return parts2.some(isGit) ? "it is inside .git" : void 0;
}

// src/options/table.ts
function checkProjectName(name) {
  if (!/[\s\p{Cc}/\\*|"]|^\./u.test(name)) return void 0;
  return 'a name with no blank, slash, star, bar or " and no leading dot';
}
function checkModeline(line) {
  const isModeline = /(^| )(vi|[vV]im[<=>]?\d*|ex):/.test(line) && !/[\p{Cc}*]|[>~]\w*$/u.test(line);
  return isModeline || line === "none" ? void 0 : 'one line such as "vim:tw=78:ft=help:", or "none"';
}
function checkPattern(pattern) {
  try {
    new RegExp(pattern);
    return void 0;
  } catch {
    return "a regular expression";
  }
}
var settingTable = {
  projectName: {
    flag: "project-name",
    input: "vimdoc",
    group: "Title",
    kind: "string",
    default: "",
    defaultText: "the output's base name, else the working directory's",
    check: checkProjectName,
    describe: "Name of the help file and prefix of its tags"
  },
  description: {
    flag: "description",
    input: "description",
    group: "Title",
    kind: "string",
    default: "",
    describe: "Text at the right of the first line"
  },
  vimVersion: {
    flag: "vim-version",
    input: "version",
    group: "Title",
    kind: "string",
    default: "NVIM v0.8.0",
    describe: "Editor version named in the title"
  },
  titleDatePattern: {
    flag: "title-date-pattern",
    input: "titledatepattern",
    group: "Title",
    kind: "string",
    default: "%Y %B %d",
    describe: "strftime pattern of the date, in English and UTC"
  },
  noDate: {
    flag: "no-date",
    input: "nodate",
    group: "Title",
    kind: "boolean",
    default: false,
    describe: "Leave the date out of the title"
  },
  noVimVersion: {
    flag: "no-vim-version",
    input: "novimversion",
    group: "Title",
    kind: "boolean",
    default: false,
    describe: "Leave the editor version out of the title"
  },
  toc: {
    flag: "toc",
    input: "toc",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Write a table of contents"
  },
  tocDepth: {
    flag: "toc-depth",
    input: "tocdepth",
    group: "Headings and tags",
    kind: "integer",
    default: 2,
    min: 1,
    max: 6,
    describe: "Deepest heading level in the contents"
  },
  dedupSubheadings: {
    flag: "dedup-subheadings",
    input: "dedupsubheadings",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Put the name of its H1 in the tag of an H2"
  },
  shortTags: {
    flag: "short-tags",
    input: "shorttags",
    group: "Headings and tags",
    kind: "boolean",
    default: false,
    describe: "Make a lone first H1 the title and keep tags short"
  },
  docMapping: {
    flag: "doc-mapping",
    input: "docmapping",
    group: "Headings and tags",
    kind: "boolean",
    default: false,
    describe: "Tag each H4 as a mapping and keep its case"
  },
  docMappingProjectName: {
    flag: "doc-mapping-project-name",
    input: "docmappingprojectname",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Start the tags of mappings with the project name"
  },
  noHeadingNumbers: {
    flag: "no-heading-numbers",
    input: "noheadingnumbers",
    group: "Headings and tags",
    kind: "boolean",
    default: false,
    describe: "Do not number the sections"
  },
  shiftHeadingLevelBy: {
    flag: "shift-heading-level-by",
    input: "shiftheadinglevelby",
    group: "Headings and tags",
    kind: "integer",
    default: 0,
    min: -6,
    max: 6,
    describe: "Add this to each heading's level; an H1 shifted to 0 is the title"
  },
  incrementHeadingLevelBy: {
    flag: "increment-heading-level-by",
    input: "incrementheadinglevelby",
    group: "Headings and tags",
    kind: "integer",
    default: 0,
    min: -1,
    max: 9999,
    describe: "Add this to each section's number"
  },
  width: {
    flag: "width",
    input: "width",
    group: "Text",
    kind: "integer",
    default: 78,
    min: 30,
    max: 500,
    describe: "Line width in display cells"
  },
  treesitter: {
    flag: "treesitter",
    input: "treesitter",
    group: "Text",
    kind: "boolean",
    default: true,
    describe: "Name the language of each code block"
  },
  demojify: {
    flag: "demojify",
    input: "demojify",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Remove emoji and their shortcodes from prose"
  },
  ignoreRawblocks: {
    flag: "ignore-rawblocks",
    input: "ignorerawblocks",
    group: "Text",
    kind: "boolean",
    default: true,
    describe: "Convert blocks of HTML; false copies them as typed"
  },
  notes: {
    flag: "notes",
    input: "notes",
    group: "Text",
    kind: "string",
    default: "document",
    choices: ["document", "section"],
    describe: "Where notes go: at the end of the document or of each section"
  },
  linksAsNotes: {
    flag: "links-as-notes",
    input: "linksasnotes",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Move URLs out of the prose into notes"
  },
  noNoteUrl: {
    flag: "no-note-url",
    input: "nonoteurl",
    group: "Text",
    kind: "list",
    default: [],
    check: checkPattern,
    describe: "Regular expression for URLs that stay in the prose"
  },
  noFooter: {
    flag: "no-footer",
    input: "nofooter",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Leave out the line that names the generator"
  },
  modeline: {
    flag: "modeline",
    input: "modeline",
    group: "Text",
    kind: "string",
    default: "",
    defaultText: "vim:tw=WIDTH:ts=8:noet:ft=help:norl:",
    check: checkModeline,
    describe: 'Last line of the file, or "none"'
  }
};
var runTable = {
  inputFiles: {
    flag: "input-file",
    input: "pandoc",
    group: "Files",
    kind: "list",
    default: ["README.md"],
    describe: "Markdown file to read, or - for standard input"
  },
  output: {
    flag: "output",
    alias: "o",
    input: "output",
    group: "Files",
    kind: "string",
    default: "",
    defaultText: "doc/PROJECT.txt",
    describe: "Help file to write, or - for standard output"
  },
  includeRoot: {
    flag: "include-root",
    input: "includeroot",
    group: "Files",
    kind: "string",
    default: "",
    defaultText: "the working directory",
    describe: "Folder that included files and API sources must be in"
  },
  use: {
    flag: "use",
    input: "use",
    group: "Files",
    kind: "list",
    default: [],
    describe: "Module with a remark plugin to run before tags are assigned"
  },
  helptags: {
    flag: "helptags",
    input: "helptags",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Write the tags file beside the help file"
  },
  watch: {
    flag: "watch",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Build again whenever a file that was read changes"
  },
  scriptsDir: {
    flag: "scripts-dir",
    group: "Files",
    kind: "string",
    default: "",
    describe: "Accepted for panvimdoc's sake, and ignored"
  },
  check: {
    flag: "check",
    input: "check",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Write nothing; show a diff and fail if the help is stale or missing"
  },
  strict: {
    flag: "strict",
    input: "strict",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Fail on any warning"
  },
  failOnChange: {
    flag: "fail-on-change",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Write the help, then fail if it changed, as a commit hook should"
  }
};
var optionTable = { ...runTable, ...settingTable };

// src/options/settings.ts
function formatDate(pattern, now) {
  return load("strftime").utc()(pattern, now);
}
function nameFrom(base) {
  return base.replace(/[\s\p{Cc}/\\*|"]+/gu, "-").replace(/^[.-]+|-$/g, "") || "help";
}
function resolveSettings(given, document, fallbackName, now) {
  const values = { ...defaultsOf(settingTable), includeAuto: false, ...document, ...given };
  const projectName = values.projectName || nameFrom(fallbackName);
  return {
    ...values,
    projectName,
    fileTag: document.fileTag ? nameFrom(document.fileTag) : `${projectName}.txt`,
    date: values.noDate ? "" : document.date ?? formatDate(values.titleDatePattern, now),
    isDateAutomatic: !values.noDate && document.date === void 0,
    modeline: values.modeline || `vim:tw=${values.width}:ts=8:noet:ft=help:norl:`
  };
}
function checkedSettings({ readFile, includeRoot, now, ...given }) {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(settingTable, key));
  if (unknown)
    throw new UsageError(`unknown option "${unknown}"${suggest(unknown, Object.keys(settingTable))}`);
  return parseValues(settingTable, (_, key) => [key, given[key]]);
}

// src/read/index.ts
import { basename } from "node:path";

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
  const typed = /^(?:\{\.?)?([^\s{}[,:]*)/.exec(node.lang ?? "")?.[1]?.toLowerCase() ?? "";
  const name = languageNames.get(typed) ?? typed;
  return /^[a-z0-9]+$/.test(name) ? name : "";
}
function isRawVimdoc(node) {
  return languageOf(node) === "vimdoc";
}
function lineOfCode({ position, lang }, index) {
  return (position?.start.line ?? 1) + index + (lang ? 1 : 0);
}

// src/read/includes/requests.ts
var shiftKey = "shift-heading-level-by";
function fromFence(node) {
  if (!/^(\{|include\b)/.test(node.lang ?? "")) return void 0;
  const attributes = parseAttributes(`${node.lang} ${node.meta ?? ""}`.replace(/[{}]/g, " "));
  if (!attributes?.classes.includes("include") && node.lang !== "include") return void 0;
  const files = node.value.split("\n").map((line, index) => ({ name: line.trim(), place: { ...placeOf(node), line: lineOfCode(node, index) } })).filter(({ name }) => name !== "" && !/^(\/\/|#)/.test(name));
  return { files, shift: attributes?.values.get(shiftKey) };
}
function requestOf(node) {
  if (node.type === "code") return fromFence(node);
  if (node.type !== "leafDirective" && node.type !== "containerDirective" || node.name !== "include")
    return void 0;
  const name = node.attributes?.file;
  if (!name) throw failure(node, "::include needs a file, as in ::include{file=docs/usage.md}", "include");
  return { files: [{ name, place: placeOf(node) }], shift: node.attributes?.[shiftKey] };
}
function includedFiles(tree) {
  return collect(tree, "code", "leafDirective", "containerDirective").flatMap(
    (node) => requestOf(node)?.files ?? []
  );
}
function expandIncludes(tree, include, isAuto) {
  let lastDepth = 0;
  const expand = (node) => {
    if (node.type === "heading") lastDepth = node.depth;
    if (node.type === "paragraph" || node.type === "heading") return [node];
    if ("children" in node) node.children = node.children.flatMap(expand);
    const request = requestOf(node);
    if (!request) return [node];
    if (request.shift && !/^[-+]?\d$/.test(request.shift)) {
      throw failure(
        node,
        `${shiftKey} must be a whole number from -9 to 9, not "${request.shift}"`,
        "include"
      );
    }
    const shift = request.shift ? Number(request.shift) : isAuto ? lastDepth : 0;
    const blocks = request.files.flatMap(({ name }) => {
      const included = include(name);
      shiftHeadings(included, shift);
      return included.children;
    });
    return node.type === "containerDirective" ? [...blocks, ...node.children] : blocks;
  };
  tree.children = checkDepth(tree.children.flatMap(expand));
}

// src/read/includes/index.ts
function assembleFiles(inputs, assembly) {
  const parts2 = /* @__PURE__ */ new Map();
  const toPart = (source) => ({
    ...source,
    awaitsIncludes: true,
    included: /* @__PURE__ */ new Map(),
    bytes: Buffer.byteLength(source.text),
    files: 0,
    uses: 0
  });
  let distinctBytes = 0;
  const find = (name, place, chain) => {
    const path = assembly.sources.locate(name, place, chain);
    let part = parts2.get(path);
    if (!part) {
      const source = assembly.sources.read(name, place, chain, path);
      distinctBytes += Buffer.byteLength(source.text);
      checkLimit("totalSize", distinctBytes, place);
      part = toPart({ ...source, tree: assembly.parser.parseFile(source.text, path) });
      readComments(part.tree, assembly);
      measure2(part, [...chain, path]);
      parts2.set(path, part);
    }
    return part;
  };
  const measure2 = (part, chain) => {
    normalize(part.tree, assembly);
    for (const { name, place } of includedFiles(part.tree)) {
      const inner = find(name, place, chain);
      part.included.set(name, inner);
      inner.uses++;
      part.bytes += inner.bytes;
      part.files += inner.files + 1;
      checkLimit("totalSize", part.bytes, place);
      checkLimit("includeCount", part.files, place);
    }
  };
  const expand = (part) => {
    const { tree } = part;
    const include = (name) => expand(part.included.get(name));
    if (part.awaitsIncludes) expandIncludes(tree, include, assembly.settings.includeAuto);
    part.awaitsIncludes = false;
    return --part.uses > 0 ? structuredClone(tree) : tree;
  };
  const roots = inputs.map(toPart);
  let bytes = 0;
  for (const root of roots) {
    measure2(root, [root.path]);
    bytes += root.bytes;
    checkLimit("totalSize", bytes, root);
  }
  return roots.flatMap((root) => expand(root).children);
}

// src/read/includes/sources.ts
import { dirname, resolve as resolve2 } from "node:path";
var Sources = class {
  #cwd;
  #root;
  #readFile;
  constructor(cwd, includeRoot, readFile) {
    this.#cwd = cwd;
    this.#root = resolve2(cwd, includeRoot);
    this.#readFile = readFile;
  }
  #fail(name, place, chain, reason) {
    const trail = chain.length > 1 ? ` (${[...chain, name].join(" -> ")})` : "";
    return failure(place, `cannot include ${name}: ${reason}${trail}`, "include");
  }
  /**
   * The path of a file that is named in the last file of `chain`, if it may be read.
   * Names start at the working directory or, in an included file, at its folder.
   */
  locate(name, place, chain) {
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(name))
      throw this.#fail(name, place, chain, "it is a URL, and only files can be included");
    const absolute = resolve2(this.#cwd, chain.length > 1 ? dirname(chain.at(-1)) : "", name);
    const path = pathFrom(this.#cwd, absolute);
    if (chain.includes(path))
      throw failure(place, `these includes form a cycle: ${[...chain, path].join(" -> ")}`, "include");
    const refused2 = refusal(absolute, this.#root);
    if (refused2) throw this.#fail(name, place, chain, refused2);
    checkLimit("includeDepth", chain.length, place);
    return path;
  }
  /** `path` is for a caller that has located the file already. */
  read(name, place, chain, path = this.locate(name, place, chain)) {
    if (!this.#readFile) throw this.#fail(name, place, chain, "the readFile option is not set");
    try {
      return { path, text: this.#readFile(resolve2(this.#cwd, path)) };
    } catch (error) {
      throw this.#fail(name, place, chain, reasonOf(error));
    }
  }
};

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
  const isAutolink = source[node.position?.start.offset ?? -1] === "<";
  return isAutolink && !/^(\w+:\/\/|mailto:)/.test(node.url) ? [text(sourceOf(node, source), node.position)] : void 0;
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
function keepAsTyped(tree, source) {
  rewrite(tree, (node) => {
    if (node.type === "text") node.value = cleanText(node.value);
    if (node.type === "inlineCode") node.value = showControls(node.value);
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
  const isElement = elementTest(
    collect(tree, "html").map((node) => node.value).join("\n")
  );
  let offset = 0;
  rewrite(tree, (node, parent) => {
    if (node.type !== "html") return void 0;
    const isMarkup = isElement(offset + node.value.indexOf("<"));
    offset += node.value.length + 1;
    return isMarkup || !holdsPhrasing(parent) ? void 0 : [text(node.value, node.position)];
  });
}

// src/read/markdown/parser.ts
import remarkParse from "remark-parse";
import { unified as unified2 } from "unified";

// src/support/time.ts
import { createContext, Script } from "node:vm";
var [least, perCharacter] = [limits.time.most, limits.time.most / 2e5];
var call = new Script("work()");
var context;
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}
var TimeBudget = class {
  #complaint;
  #earned = 0;
  #spent = 0;
  /** `complaint` ends the error, and says what took the time. */
  constructor(complaint) {
    this.#complaint = complaint;
  }
  earn(characters) {
    this.#earned += characters * perCharacter;
  }
  /** `work` must be safe to start again. `subject` tells where the error points. */
  run(work, subject) {
    const left = Math.max(least, this.#earned) - this.#spent;
    context ??= createContext();
    for (let timeout = Math.ceil(left); timeout > 0; timeout *= 2) {
      const [clock, processor] = [performance.now(), processorTime()];
      const used = () => Math.min(performance.now() - clock, processorTime() - processor);
      try {
        context.work = work;
        const result = call.runInContext(context, { timeout });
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
    throw overLimit("time", subject(), this.#complaint);
  }
};

// src/read/markdown/extensions.ts
import { htmlFlow, htmlText } from "micromark-core-commonmark";
import { unified } from "unified";

// src/read/markdown/description.ts
var marker = /:(?:(?: {1,5}|\t)(?=\S)|(?=\u00a0))/y;
var leadingBlanks = /[ \t]*(\n|$)?/y;
function isBlankCode(code2) {
  return code2 === 32 || code2 === -2 || code2 === -1;
}
function descriptionConstruct(source) {
  const continuation = {
    tokenize(effects, ok, nok) {
      const indent2 = this.containerState?.descriptionIndent ?? { most: 4 };
      let taken = 0;
      const inside2 = (code2) => {
        if (isBlankCode(code2) && taken < (indent2.used ?? indent2.most)) {
          effects.consume(code2);
          taken++;
          return inside2;
        }
        effects.exit("listItemIndent");
        if (taken < 2) return nok(code2);
        indent2.used ??= taken;
        return ok(code2);
      };
      return (code2) => {
        if (matchAt(leadingBlanks, source, this.now().offset)?.[1] !== void 0) return ok(code2);
        if (!isBlankCode(code2)) return nok(code2);
        effects.enter("listItemIndent");
        return inside2(code2);
      };
    }
  };
  return {
    name: "description",
    continuation,
    exit: (effects) => void effects.exit("description"),
    tokenize(effects, ok, nok) {
      const inside2 = (code2) => {
        if (isBlankCode(code2)) {
          effects.consume(code2);
          return inside2;
        }
        effects.exit("descriptionMarker");
        return ok(code2);
      };
      return (code2) => {
        const match = matchAt(marker, source, this.now().offset);
        if (!match || !this.containerState) return nok(code2);
        this.containerState.descriptionIndent = { most: Math.max(4, match[0].length) };
        effects.enter("description", { _container: true });
        effects.enter("descriptionMarker");
        effects.consume(code2);
        return inside2;
      };
    }
  };
}

// src/read/markdown/gfm.ts
var close = function(token) {
  this.exit(token);
};
function opens(type) {
  return function(token) {
    this.enter({ type, children: [] }, token);
  };
}
var tableNodes = {
  enter: {
    table(token) {
      const align = (token._align ?? []).map((side) => side === "none" ? null : side);
      this.enter({ type: "table", align, children: [] }, token);
    },
    tableRow: opens("tableRow"),
    tableHeader: opens("tableCell"),
    tableData: opens("tableCell")
  },
  exit: {
    table: close,
    tableRow: close,
    tableHeader: close,
    tableData: close
  },
  transforms: [
    (tree) => {
      for (const table of collect(tree, "table"))
        for (const code2 of collect(table, "inlineCode"))
          code2.value = code2.value.replace(/(\\\\)|\\(\|)/g, "$1$2");
    }
  ]
};
function markTask(token) {
  const item = this.stack.at(-2);
  if (item?.type === "listItem") item.checked = token.type === "taskListCheckValueChecked";
}
var taskNodes = {
  exit: { taskListCheckValueChecked: markTask, taskListCheckValueUnchecked: markTask },
  transforms: [
    (tree) => {
      for (const { checked, children } of collect(tree, "listItem")) {
        const first = typeof checked === "boolean" && children.find((child) => child.type === "paragraph");
        const head = first ? first.children[0] : void 0;
        if (!first || head?.type !== "text") continue;
        head.value = head.value.slice(1);
        if (head.value === "") first.children.shift();
        else if (head.position?.start.offset !== void 0) {
          head.position.start.column++;
          head.position.start.offset++;
          if (first.position) first.position.start = { ...head.position.start };
        }
      }
    }
  ]
};
var urlNodes = {
  exit: {
    literalAutolinkHttp(token) {
      const url = this.sliceSerialize(token);
      const link = { type: "link", url, title: null, children: [] };
      this.enter(link, token);
      this.exit(token);
      link.children.push(text(url, structuredClone(link.position)));
    }
  }
};
function bareUrls(source) {
  const isUrl = (offset) => matchAt(/https?:\/\/(?![^\s<]*?[^\w\s]{32})/iy, source, offset) !== null;
  const atLetterH = load("micromark-extension-gfm-autolink-literal").gfmAutolinkLiteral().text?.[104];
  const url = guarded([atLetterH].flat().at(-1), isUrl);
  return { text: { 72: url, 104: url } };
}
var parts = [
  [/(?<!\]\(|=")https?:\/\//i, (source) => [bareUrls(source), urlNodes]],
  [
    /\[\^/,
    () => [
      load("micromark-extension-gfm-footnote").gfmFootnote(),
      load("mdast-util-gfm-footnote").gfmFootnoteFromMarkdown()
    ]
  ],
  [
    /~/,
    () => [
      load("micromark-extension-gfm-strikethrough").gfmStrikethrough(),
      load("mdast-util-gfm-strikethrough").gfmStrikethroughFromMarkdown()
    ]
  ],
  [
    /-[ \t:]*\||\|[ \t:]*-|^[ \t>]*(:-+:?|-+:)[ \t]*$/m,
    () => [load("micromark-extension-gfm-table").gfmTable(), tableNodes]
  ],
  [/\[[ \tx]\]/i, () => [load("micromark-extension-gfm-task-list-item").gfmTaskListItem(), taskNodes]]
];
function gfmFor(source) {
  return parts.filter(([sign]) => sign.test(source)).map(([, make]) => make(source));
}

// src/read/markdown/extensions.ts
function code(character) {
  return character.charCodeAt(0);
}
function loadDirectives() {
  const data = unified().use(load("remark-directive").default).freeze().data();
  return { tokens: data.micromarkExtensions?.[0] ?? {}, tree: data.fromMarkdownExtensions?.flat() ?? [] };
}
var leafDirective = /::(?:toc|include|api)(?![\w-])/y;
var textDirective = /:vim-(?:tag|ref)\[/y;
var directives;
function addDirectives(syntax, source) {
  if (!/::(?:toc|include|api)|:vim-(?:tag|ref)\[/.test(source)) return;
  directives ??= loadDirectives();
  const known2 = (record, pattern) => ({
    [code(":")]: [record?.[code(":")] ?? []].flat().map(
      (construct) => guarded(construct, (offset) => matchAt(pattern, source, offset) !== null)
    )
  });
  const { flow, text: text2 } = directives.tokens;
  syntax.micromarkExtensions.push({ flow: known2(flow, leafDirective), text: known2(text2, textDirective) });
  syntax.fromMarkdownExtensions.push(directives.tree);
}
var oddKey = /<(?:[CSMAD]-){1,3}[\\_*`[\]]>/iy;
var math = /(?<![\w$])(\$\$?)(?![\s$])[^$`\n]{1,500}(?<![\s\\])\1(?![\w${(])/y;
var colonFence = /:{3,}[^\n]*/y;
var ownNodes = {
  enter: {
    description(token) {
      this.enter({ type: "description", children: [] }, token);
    },
    colonFence(token) {
      this.enter({ type: "colonFence", value: this.sliceSerialize(token).trim() }, token);
    }
  },
  exit: {
    description(token) {
      this.exit(token);
    },
    colonFence(token) {
      this.exit(token);
    }
  }
};
function syntaxFor(source, isElement) {
  const own = {
    disable: { null: ["htmlFlow", "htmlText"] },
    document: { [code(":")]: descriptionConstruct(source) },
    flow: {
      [code("<")]: guarded(htmlFlow, isElement),
      [code(":")]: literal("colonFence", colonFence, source)
    },
    text: {
      [code("<")]: [literal("data", oddKey, source), { ...guarded(htmlText, isElement), add: "after" }],
      [code("$")]: literal("data", math, source)
    }
  };
  const syntax = { micromarkExtensions: [own], fromMarkdownExtensions: [ownNodes] };
  for (const [tokens, tree] of gfmFor(source)) {
    syntax.micromarkExtensions.push(tokens);
    syntax.fromMarkdownExtensions.push(tree);
  }
  addDirectives(syntax, source);
  return syntax;
}

// src/read/markdown/front-matter.ts
var start = /^---[ \t]*\n(?:#[^\n]*\n)*(?:["']?[\w-][\w .-]{0,99}["']?:\s|---)/;
var end = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/;
function splitFrontMatter(source, path) {
  const close2 = start.test(source) ? end.exec(source) : null;
  if (!close2) return [void 0, source];
  const head = source.slice(0, close2.index + close2[0].length);
  const point = { line: 1, column: 1 };
  const value = source.slice(source.indexOf("\n"), close2.index);
  return [
    { type: "yaml", value, position: { start: point, end: point, path } },
    head.replace(/[^\n]+/g, "") + source.slice(head.length)
  ];
}

// src/read/markdown/windows.ts
var likelyStart = /(?<=\n\n)\S.*|^(?: {0,3}(?:[-+*]|\d+[.)])(?: |$)|(?:=+|-+)$|[#|:]|```|~~~).*|^(?=.*\|).*/gm;
var fenceLine = /^(?:```|~~~).*/gm;
function endOfMatch(pattern, source, from) {
  pattern.lastIndex = from;
  return pattern.test(source) ? Math.min(source.length, pattern.lastIndex + 1) : source.length;
}
function lineStart(source, node) {
  const offset = node.position?.start.offset ?? 0;
  return offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;
}
function finishCode(node, source, bodyStart) {
  const start2 = lineStart(source, node);
  const opener = node.type === "code" ? /^(`{3,}|~{3,}).*\n$/.exec(source.slice(start2, bodyStart))?.[1] : void 0;
  if (node.type !== "code" || !opener || !node.position) return void 0;
  const closer = new RegExp(`\\n {0,3}${opener[0]}{${opener.length},}[ \\t]*(?=\\n|$)`, "g");
  closer.lastIndex = bodyStart - 1;
  const match = closer.exec(source);
  const end2 = match ? closer.lastIndex : source.length;
  node.value = match ? source.slice(bodyStart, match.index) : source.slice(bodyStart).replace(/\n$/, "");
  const line = node.position.start.line + countLines(source.slice(start2, end2));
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
  const parts2 = last.type === "list" ? last.children : last.type === "table" ? last.children.slice(1) : [];
  return parts2.length > 1 ? parts2.at(-1) : last;
}
function parseInWindows(source, parse2, size = 3e3) {
  const result = [];
  let unfinished;
  let [start2, line, reach2, nextFence] = [0, 0, 0, 0];
  while (start2 < source.length) {
    if (nextFence <= start2) nextFence = endOfMatch(fenceLine, source, start2);
    const end2 = reach2 === 0 && nextFence < start2 + size ? nextFence : endOfMatch(likelyStart, source, start2 + (reach2 || size));
    const header = start2 === 0 ? "" : `
${unfinished?.header ?? ""}`;
    const blocks = parse2({
      text: header + source.slice(start2, end2),
      offset: start2 - header.length,
      line: line - countLines(header)
    });
    const last = blocks.at(-1);
    let next = end2 === source.length || !last ? end2 : finishCode(last, source, end2);
    let open;
    if (last && next === void 0) {
      const restart = restartOf(last);
      next = lineStart(source, restart);
      const isContinued = unfinished !== void 0 && blocks.length === 1;
      if (restart === last && (next <= start2 || isContinued)) {
        reach2 = 4 * (end2 - start2);
        continue;
      }
      if (restart === last) blocks.pop();
      else if (last.type === "list" || last.type === "table") {
        last.children.pop();
        const ownHeader = last.type === "table" ? source.slice(lineStart(source, last), lineStart(source, last.children[1] ?? last)) : "";
        open = isContinued ? unfinished : { node: last, header: ownHeader };
      }
    }
    if (unfinished && blocks[0]) continueBlock(unfinished, blocks.shift());
    append(result, blocks);
    line += countLines(source.slice(start2, next));
    [start2, reach2, unfinished] = [next ?? end2, 0, open];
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
var MarkdownParser = class {
  #added;
  #windowSize;
  /** Where the parser is, for an error about a limit. */
  #reached = { path: "", line: 1, column: 1 };
  #budget = new TimeBudget("the markup from here on is too tangled to parse");
  /** `added` is the syntax of the user's own plugins. */
  constructor(added = {}, windowSize) {
    this.#added = added;
    this.#windowSize = windowSize;
  }
  #parseWindow({ text: text2, offset, line }, origin, isElement, defined) {
    const place = {
      path: origin.path,
      line: origin.line + line,
      column: text2.startsWith("\n") ? 1 : origin.column,
      offset
    };
    const blockStart = text2.lastIndexOf("\n\n", text2.length / 2) + 1;
    this.#reached = { ...place, line: place.line + countLines(text2.slice(0, blockStart + 1)) };
    checkBlockSize(text2, this.#reached);
    const syntax = syntaxFor(text2, (at) => isElement(offset + at));
    const tree = unified2().data("micromarkExtensions", [
      ...this.#added.micromarkExtensions ?? [],
      ...syntax.micromarkExtensions,
      knowing(defined)
    ]).data("fromMarkdownExtensions", [
      ...this.#added.fromMarkdownExtensions ?? [],
      ...syntax.fromMarkdownExtensions
    ]).use(remarkParse).parse(text2);
    locateNodes(tree, place);
    return tree.children;
  }
  /** Adds a file to the input that the time limit grows with. */
  allowFor(text2) {
    this.#budget.earn(text2.length);
  }
  /** Parses Markdown that starts at `origin`. `outer` holds the definitions of the file around it. */
  parse(source, origin, outer) {
    const isElement = elementTest(source);
    syntaxFor(source, isElement);
    return this.#budget.run(
      () => this.#parse(source, origin, isElement, outer),
      () => this.#reached
    );
  }
  #parse(source, origin, isElement, outer) {
    const parseKnowing = (own) => {
      const defined = { has: (name) => own.has(name) || outer?.has(name) === true };
      const parseWindow = (window) => this.#parseWindow(window, origin, isElement, defined);
      const children = parseInWindows(source, parseWindow, this.#windowSize);
      const start2 = { line: origin.line, column: origin.column, offset: 0 };
      return {
        type: "root",
        children,
        position: { start: start2, end: children.at(-1)?.position?.end ?? start2, path: origin.path }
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

// src/read/settings.ts
var extra = { flag: "", group: "Title", describe: "" };
var known = new Map([
  ...Object.entries(settingTable).map(([key, spec]) => [
    spec.input,
    [key, spec]
  ]),
  ["project", ["projectName", settingTable.projectName]],
  ["vimversion", ["vimVersion", settingTable.vimVersion]],
  ["vimdoctitle", ["fileTag", { ...extra, kind: "string", default: "" }]],
  ["date", ["date", { ...extra, kind: "string", default: "" }]],
  ["includeauto", ["includeAuto", { ...extra, kind: "boolean", default: false }]]
]);
var refused = new Set(Object.values(runTable).flatMap((spec) => spec.input ?? []));
function readPairs(yamlText, origin) {
  checkLimit("settingsSize", yamlText.length, origin);
  const yaml = load("yaml");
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
  const scalar = (node) => yaml.isScalar(node) ? String(node.value ?? "").trim() : void 0;
  return document.contents.items.map(({ key, value }) => ({
    name: scalar(key) ?? "",
    place: placeAt(key.range[0]),
    get value() {
      const node = follow(value);
      if (!yaml.isSeq(node)) return node === null ? "" : scalar(node);
      const items = node.items.map((item) => scalar(follow(item)));
      return items.every((item) => item !== void 0) && items.length <= 100 ? items : void 0;
    }
  }));
}
function readBlock(node, settings, warn) {
  const isComment = node.type === "comment";
  for (const pair of readPairs(
    isComment ? node.value.replace(/panvimdoc-config[ \t]*/, "") : node.value,
    placeOf(node)
  )) {
    const { name, place } = pair;
    const plainName = name.toLowerCase().replace(/[-_]/g, "");
    const [key, spec] = known.get(plainName) ?? [];
    if (!key || !spec) {
      if (refused.has(plainName))
        warn(place, `a document cannot set "${name}", so it is ignored`, "settings");
      else if (isComment)
        warn(place, `unknown setting "${name}"${suggest(plainName, known.keys())}`, "settings");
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
      const parsed = parseValue(spec, spec.kind === "list" ? value : oneLine(String(value)), name);
      if (parsed !== void 0) settings[key] = parsed;
    } catch (error) {
      throw failure(place, reasonOf(error), "settings");
    }
  }
}
function readDocumentSettings(trees, warn) {
  const settings = {};
  for (const node of trees.flatMap((tree) => collect(tree, "yaml", "comment"))) {
    if (node.type === "yaml" || /^\s*panvimdoc-config(\s|$)/.test(node.value))
      readBlock(node, settings, warn);
  }
  return settings;
}

// src/read/index.ts
function pathOf(file) {
  return file.path ? pathFrom(file.cwd, file.path) : "";
}
function parse(file, syntax, text2 = String(file)) {
  return new MarkdownParser(syntax).parseFile(text2, pathOf(file));
}
function assemble(tree, job, syntax) {
  const { file, moreFiles = [], options } = job;
  const given = checkedSettings(options);
  const parser = new MarkdownParser(syntax);
  const reader = { warn: warnTo(file.messages), parse: (...args) => parser.parse(...args) };
  if (tree.position?.path === void 0) {
    locateNodes(tree, { path: pathOf(file), line: 1, column: 1 });
    keysToText(tree);
  }
  const inputs = [file, ...moreFiles].map((input) => {
    const [path, text2] = [pathOf(input), String(input)];
    return { path, text: text2, tree: input === file ? tree : parser.parseFile(text2, path) };
  });
  const trees = inputs.map((input) => input.tree);
  for (const each of trees) readComments(each, reader);
  const own = readDocumentSettings(trees, reader.warn);
  const page = {
    ...reader,
    tree,
    file,
    parser,
    settings: resolveSettings(given, own, job.fallbackName ?? basename(file.cwd), options.now ?? /* @__PURE__ */ new Date()),
    sources: new Sources(file.cwd, options.includeRoot ?? "", options.readFile),
    inputPaths: inputs.map(({ path }) => path)
  };
  tree.children = assembleFiles(inputs, page);
  return page;
}
function readApi(page) {
  if (!collect(page.tree, "leafDirective", "containerDirective").some(isApiDirective)) return void 0;
  return import("./chunk-XIIKVCPA.js").then(({ expandApi }) => expandApi(page.tree, page));
}
async function read(tree, job, syntax) {
  const page = assemble(tree, job, syntax);
  await readApi(page);
  return page;
}
function readAddedHtml(page) {
  convertHtml(page.tree, page, () => {
  });
}

// src/pipeline.ts
import { unified as unified3 } from "unified";

// src/edit/badges.ts
var badgeUrl = new RegExp(
  [
    String.raw`//[^/]*\b(shields\.io|badgen\.net|forthebadge\.com|codecov\.io|coveralls\.io|travis-ci\.\w+|circleci\.com|awesome\.re)/`,
    String.raw`//[^/]*\b(place-?hold(er)?\.\w+|readme-swatches\.[\w.]+|buymeacoffee\.com|ko-fi\.com|liberapay\.com|paypalobjects\.com)/`,
    "[/._-](badges?|shield)([/._?-]|$)"
  ].join("|"),
  "i"
);
var separator = String.raw`[\s|•·/,–—-]`;
var onlySeparators = new RegExp(`^${separator}*$`);
function isBadge(node) {
  return node.type === "image" && badgeUrl.test(node.url);
}
function isBadgeGroup(node) {
  if (node.type !== "link" && node.type !== "strong" && node.type !== "emphasis") return isBadge(node);
  return node.children.some(isBadgeGroup) && node.children.every((child) => isBadgeGroup(child) || isBlank(child));
}
function isSeparator(node) {
  return node.type === "break" || node.type === "text" && onlySeparators.test(node.value);
}
function withoutBadges(children) {
  const result = [];
  let gap = [];
  let hasBadge = false;
  for (const node of children) {
    if (isBadgeGroup(node)) hasBadge = true;
    else if (isSeparator(node)) gap.push(node);
    else {
      const kept = result.length === 0 ? [] : gap.slice(0, 1);
      if (hasBadge && result.length === 0 && node.type === "text")
        node.value = node.value.replace(/^\s*[|•·]\s/, "");
      result.push(...hasBadge ? kept : gap, node);
      [gap, hasBadge] = [[], false];
    }
  }
  const last = result.at(-1);
  if (hasBadge && last?.type === "text") last.value = last.value.replace(/\s[|•·]\s*$/, "");
  return hasBadge ? result : [...result, ...gap];
}
function dropBadges(tree) {
  const drop = (children, parent) => {
    if (!children.some(isBadgeGroup) || parent.type !== "root" && isBadgeGroup(parent)) return children;
    return withoutBadges(children);
  };
  for (const table of collect(tree, "table")) {
    const [header, ...rows] = table.children;
    for (const row of rows) {
      row.children.forEach((cell, column) => {
        const isValue = cell.children.every((node) => isBadgeGroup(node) || isBlank(node));
        const name = header?.children[column];
        if (!isValue || !name || letters(textOf(name)) === "") return;
        rewriteChildren(
          cell,
          (children) => children.map((node) => isBadge(node) && node.alt ? text(node.alt) : node)
        );
      });
    }
  }
  rewriteChildren(tree, drop);
}

// src/tree/siblings.ts
function shownBlocks(blocks) {
  return blocks.filter((node) => node.type !== "paragraph" || !isBlank(node));
}
function blockAfter(blocks, index) {
  return blocks[index + (blocks[index + 1]?.type === "thematicBreak" ? 2 : 1)];
}
function isEmptySection(heading, next) {
  return !next || next.type === "heading" && next.depth <= heading.depth;
}

// src/edit/blanks.ts
function dropBlankParagraphs(tree) {
  walk(tree, (node) => {
    if (!holdsBlocks(node)) return false;
    node.children = shownBlocks(node.children);
    return true;
  });
}

// src/tree/anchors.ts
import { posix } from "node:path";
import GithubSlugger, { slug } from "github-slugger";
function hasScheme(url) {
  return /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(url);
}
function anchorKey(anchor) {
  return percentDecode(anchor).replace(/^user-content-/, "").replaceAll("\uFE0F", "").toLowerCase();
}
function slashed(path) {
  return (path ?? "").replaceAll("\\", "/");
}
function pageKey(path) {
  return posix.normalize(path).replace(/\.(md|markdown|html)$/i, "").replace(/(^|\/)(index|readme)$/i, "").replace(/^\.?\/?$|\/$/, "");
}
function addNew(map, key, value) {
  if (!map.has(key)) map.set(key, value);
}
var AnchorIndex = class {
  #pages = /* @__PURE__ */ new Map();
  /** Pages by every tail of their path, for a link from a site's root. */
  #tails = /* @__PURE__ */ new Map();
  #everywhere = /* @__PURE__ */ new Map();
  constructor(tree, title) {
    const targets = title ? [title] : [];
    walk(tree, (node) => {
      if (node.type === "heading" || node.type === "term" || node.type === "anchor" || node.type === "contents")
        targets.push(node);
    });
    for (const target of targets) {
      const page = this.#pageOf(target);
      if (target.type === "heading") page.top ??= target;
      for (const anchor of target.type === "anchor" ? [target.id] : target.data?.anchors ?? [])
        this.#add(page, anchor, target);
    }
    const slugger = new GithubSlugger();
    for (const target of targets) {
      if (target.type !== "heading" && target.type !== "term") continue;
      const text2 = textOf(target).trim();
      const trimmed = anchorKey(slug(text2)).replace(/^-+|(?<!-)-+$/g, "");
      const typed = text2.replace(/\s+/g, "-");
      const hyphenated = text2.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
      for (const anchor of [trimmed, hyphenated, typed, slugger.slug(text2)])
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
    const path = posix.normalize(slashed(node.position?.path));
    let page = this.#pages.get(path);
    if (!page) {
      page = { anchors: /* @__PURE__ */ new Map(), top: void 0 };
      this.#pages.set(path, page);
      if (!node.position) return page;
      const parts2 = pageKey(path).split("/");
      addNew(this.#tails, `=${parts2.join("/")}`, page);
      for (let start2 = 0; start2 < parts2.length; start2++)
        addNew(this.#tails, parts2.slice(start2).join("/"), page);
    }
    return page;
  }
  #findPage(path, from) {
    const relative2 = posix.join(posix.dirname(slashed(from.position?.path)), path);
    const exact = this.#pages.get(path.startsWith("/") ? path.slice(1) : relative2);
    if (exact || /\.md$/i.test(path) && !path.startsWith("/")) return exact;
    const near = path.startsWith("/") ? void 0 : this.#tails.get(`=${pageKey(relative2)}`);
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
      const target2 = this.#pageOf(link).anchors.get(key) ?? this.#everywhere.get(key);
      return { target: target2, fragment, known: this.#everywhere };
    }
    const page = this.#findPage(percentDecode(path), link);
    if (!page || fragment === "" && !page.top) return void 0;
    const target = fragment === "" ? page.top : page.anchors.get(key);
    return target || /\.md$/i.test(path) ? { target, fragment, known: page.anchors } : void 0;
  }
};

// src/edit/contents.ts
function isContentsLabel(node) {
  const isName = node?.type === "heading" || node?.type === "paragraph" || node?.type === "label";
  return isName && /^(tableofcontents?|contents?|toc|目录|目錄|目次|목차)$/.test(letters(textOf(node).slice(0, 99)));
}
function ownLinks(node) {
  const isOnlyLinks = (child) => {
    if (child.type === "link") return child.url.startsWith("#");
    if (child.type === "text") return !new RegExp("\\p{L}", "u").test(child.value);
    const isWrapper = ["list", "listItem", "paragraph", "strong", "emphasis"].includes(child.type);
    return isWrapper && "children" in child ? child.children.every(isOnlyLinks) : isBlank(child);
  };
  return (node.type === "list" || node.type === "paragraph") && isOnlyLinks(node) ? collect(node, "link") : void 0;
}
function coverageTest(tree) {
  let index;
  const sections = collect(tree, "heading").filter((heading) => heading.depth <= 2);
  const limit = tree.children.indexOf(sections[3]);
  const early = new Set(tree.children.slice(0, limit < 0 ? 50 : Math.min(limit, 50)));
  return (links, block) => {
    if (links.length < 2 || !early.has(block)) return false;
    index ??= new AnchorIndex(tree);
    const targets = new Set(links.map((link) => index?.resolve(link)?.target));
    const later = tree.children.slice(tree.children.indexOf(block)).filter((node) => node.type === "heading");
    const depth = Math.min(
      ...new Set(later.filter((heading) => targets.has(heading)).map((heading) => heading.depth))
    );
    const peers = later.filter((heading) => heading.depth === depth);
    const reached = peers.filter((heading) => targets.has(heading)).length;
    return depth <= 2 && reached > 0 && reached * 2 >= peers.length;
  };
}
function givesTags(label, next) {
  const isParent = label.type === "heading" && label.depth === 1 && next?.type === "heading" && next.depth === 2;
  return isParent || collect(label, "vimTag").length > 0;
}
function dropHandWritten(tree, contents) {
  const coversSections = coverageTest(tree);
  const anchors = contents.data?.anchors ?? [];
  const forget = (label) => {
    anchors.push(...label.data?.anchors ?? [], ...collect(label, "anchor").map((anchor) => anchor.id));
  };
  rewriteChildren(tree, (all) => {
    const children = shownBlocks(all);
    const result = [];
    for (const [index, node] of children.entries()) {
      const before = result.at(-1);
      const next = blockAfter(children, index);
      const links = ownLinks(node);
      if (before && isContentsLabel(before) && (links?.length || node.type === "contents")) {
        if (!givesTags(before, next)) forget(result.pop());
        if (node.type === "contents") result.push(node);
      } else if (node.type === "heading" && isContentsLabel(node) && isEmptySection(node, next)) {
        forget(node);
      } else {
        const isSoleContent = before?.type === "heading" && before.depth > 1 && isEmptySection(before, next);
        const isIntroduced = before?.type === "paragraph" && textOf(before).trim().endsWith(":");
        if (!links || isSoleContent || isIntroduced || !coversSections(links, node)) result.push(node);
      }
    }
    return result;
  });
}
function placeContents(tree, { settings, warn }) {
  const contents = { type: "contents", data: { anchors: [] } };
  let isPlaced = false;
  rewrite(tree, (node) => {
    if (node.type !== "leafDirective" || node.name !== "toc") return void 0;
    if (isPlaced) warn(node, "the contents already stand at an earlier ::toc", "repeated-toc");
    const isFirst = !isPlaced;
    isPlaced = true;
    return isFirst && settings.toc ? [contents] : [];
  });
  if (!settings.toc) return;
  dropHandWritten(tree, contents);
  if (!isPlaced) tree.children.unshift(contents);
}
function dropEmptyContents(tree, { settings }) {
  if (collect(tree, "heading").some((heading) => heading.depth <= settings.tocDepth)) return;
  rewrite(tree, (node) => node.type === "contents" && !node.data?.anchors?.length ? [] : void 0);
}

// src/edit/directives.ts
function restoreDirectives(tree) {
  rewrite(tree, (node) => {
    if (node.type !== "textDirective" && node.type !== "leafDirective") return void 0;
    const typed = text(node.data?.typed ?? `:${node.name}`, node.position);
    return [node.type === "textDirective" ? typed : paragraph([typed])];
  });
}

// src/support/emoji.ts
var notEmoji = String.raw`[©®‼⁉™★\u2190-\u21ff\u27a1\u2934\u2935\u2b05-\u2b07〰〽㊗㊙]|[\u25aa-\u25fc](?!\ufe0f)`;
var pictograph = String.raw`[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]`;
var joiners = String.raw`[\ufe0e\ufe0f\u200d\u{e0020}-\u{e007f}]*`;
var emojiPattern = new RegExp(`(?:(?!${notEmoji})${pictograph}${joiners})+|\\ufe0f?\\u20e3`, "gu");
var shortcodes = /(?<![\p{L}\p{N}:])(?::[a-z0-9_+-]+:)+(?![\p{L}\p{N}:])/gu;
function expandShortcodes(text2) {
  if (!text2.includes(":")) return text2;
  return text2.replace(shortcodes, (run) => {
    const { nameToEmoji } = load("gemoji");
    return run.replace(
      /:([^:]+):/g,
      (code2, name) => Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] ?? code2 : code2
    );
  });
}

// src/edit/emoji.ts
var emojiAndBlank = new RegExp(`( ?)(?:${emojiPattern.source})(?=([.,;:!?)]|))`, "gu");
function removeEmoji(text2) {
  return /[^\n -~]/.test(text2) ? text2.replace(emojiAndBlank, (_, blank, mark) => mark ? "" : blank) : text2;
}
function settleEmoji(tree, { settings }) {
  const change = (root, edit2) => walk(root, (node) => {
    if (node.type === "text") node.value = edit2(node.value);
    if (node.type === "image" && node.alt) node.alt = edit2(node.alt);
    return !(edit2 === removeEmoji && node.type === "tableCell" && removeEmoji(textOf(node)).trim() === "" && textOf(node).trim() !== "");
  });
  change(tree, expandShortcodes);
  if (settings.demojify) change(tree, removeEmoji);
}

// src/edit/empty-headings.ts
function settleEmptyHeadings(tree) {
  rewrite(tree, (node) => {
    if (node.type !== "heading" || textOf(node).trim() !== "") return void 0;
    const name = collect(node, "image").find((image) => image.alt?.trim())?.alt;
    if (!name) return [paragraph(node.children, node.position)];
    node.children.push(text(name));
    return void 0;
  });
}

// src/tree/pictures.ts
function hasNoText(node) {
  if (node.type === "image" || isMark(node)) return true;
  return node.type !== "listItem" && "children" in node ? node.children.every(hasNoText) : isBlank(node);
}
function isPictures(node) {
  return hasNoText(node) && collect(node, "image").length > 0;
}

// src/edit/galleries.ts
function flattenGallery(table) {
  const rows = table.children;
  const isCaptions = (index) => {
    const [row, below] = [rows[index], rows[index + 1]];
    const isCaptioned = (cell, column) => isBlank(cell) || isPictures(below?.children[column] ?? cell);
    if (!row) return false;
    return row.children.every(isCaptioned) && collect(row, "link").length === 0;
  };
  if (!rows.some(isPictures) || !rows.every((row, index) => hasNoText(row) || isCaptions(index)))
    return void 0;
  rows.forEach((row, index) => {
    row.children.forEach((cell, column) => {
      const caption = oneLine(textOf(rows[index - 1]?.children[column] ?? []));
      for (const image of caption ? collect(cell, "image") : []) {
        image.alt = image.alt && image.alt !== "image" && image.alt !== caption ? `${caption}: ${image.alt}` : caption;
      }
    });
  });
  return [paragraph(collect(table, "image", "anchor", "vimTag"))];
}
function flattenGalleries(tree) {
  rewrite(tree, (node) => node.type === "table" ? flattenGallery(node) : void 0);
}

// src/edit/heading-levels.ts
function settleLevels(tree, page) {
  const { settings } = page;
  const headings = collect(tree, "heading");
  const [first] = headings;
  const shift = settings.shiftHeadingLevelBy;
  const isLone = first?.depth === 1 && !headings.some((heading2) => heading2.depth === 1 && heading2 !== first);
  const isShortTitle = settings.shortTags && shift === 0 && isLone;
  const heading = isShortTitle ? first : headings.find((candidate, index) => index < 2 && candidate.depth + shift === 0);
  if (heading)
    rewrite(tree, (node) => node === heading ? [paragraph(heading.children.filter(isMark))] : void 0);
  shiftHeadings(tree, isShortTitle ? -1 : shift);
  if (!heading) return;
  page.title = heading;
  const said = oneLine(textOf(heading));
  const bare = (name) => letters(name.replace(/^n?vim-|\.(n?vim|lua)$/gi, ""));
  if (isShortTitle && !settings.description && bare(said) !== bare(settings.projectName))
    page.settings = { ...settings, description: said };
}

// src/edit/heading-urls.ts
function moveUrlsBelowHeadings(tree) {
  const urlsOf = (node) => {
    const links = collect(node, "link").filter(
      (link) => /^https?:/.test(link.url) && textOf(link) !== link.url
    );
    rewrite(node, (child) => child.type === "link" ? child.children : void 0);
    return links.length > 0 ? [paragraph(links.flatMap((link) => [{ ...link, children: [] }, text(" ")]))] : [];
  };
  rewrite(
    tree,
    (node) => node.type === "heading" || node.type === "label" ? [node, ...urlsOf(node)] : void 0
  );
}

// src/edit/help-links.ts
var helpCommand = /^:h(?:elp)?\s+([^\s|*"]+)\s*$/;
var typedLink = /(?<![A-Za-z0-9|\\])\|(?![-=:]+\|)([^\s|*"]+)\|(?![A-Za-z0-9|])/g;
var helpSite = /^https?:\/\/(?:(?:www\.)?(neovim\.io)\/doc\/user|(?:neo\.|www\.)?(vimhelp\.org)|vimdoc\.sourceforge\.net\/htmldoc)(?:\/([\w.-]*)\/?)?(?:\?([^#]*))?(?:#(.*))?$/i;
function tagOfUrl(url) {
  const match = helpSite.exec(url);
  if (!match) return void 0;
  const [, neovim, vimhelp, file = "", query = "", fragment = ""] = match;
  const page = file.replace(/(\.txt)?(\.html)?$/, "");
  if (neovim && /^_./.test(fragment)) return void 0;
  const asked = /(?:^|&)tag=([^&]+)/.exec(query)?.[1];
  if (page === "helptag" && !asked) return void 0;
  const isIndex = page === "" || page === "index" && !vimhelp;
  const pageTag = `${isIndex ? "help" : page === "vimindex" ? "index" : page}.txt`;
  const isTop = fragment === "" || fragment === "top" && !neovim && !vimhelp;
  const tag2 = percentDecode(asked ?? (isTop ? pageTag : fragment));
  return isTagName(tag2) && !tag2.includes('"') ? tag2 : void 0;
}
function fromUrl(node) {
  const tag2 = tagOfUrl(node.url);
  if (tag2 === void 0) return void 0;
  const link = { type: "helpLink", tag: tag2, position: node.position };
  const bare = (name) => name.trim().replace(/^:h(elp)? +/, "").replace(/^'(.+)'$|^(.+)\(\)$/, "$1$2");
  const label = textOf(node);
  const saysTheSame = node.children.every(isBlank) || bare(label) === bare(tag2) || label === node.url;
  return saysTheSame ? [link] : [...node.children, text(" "), link];
}
function findLinks(node) {
  if (node.type === "link") return fromUrl(node);
  if (node.type === "text" && node.value.includes("|")) {
    return replaceInText(node, typedLink, ([, tag3 = ""], position) => [{ type: "helpLink", tag: tag3, position }]);
  }
  if (node.type === "helpLink" && !isTagName(node.tag)) {
    throw failure(node, `cannot link to "${node.tag}": a tag holds no blank, star or bar`, "bad-tag");
  }
  const tag2 = node.type === "inlineCode" ? helpCommand.exec(node.value)?.[1] : void 0;
  return tag2 === void 0 ? void 0 : [{ type: "helpLink", tag: tag2, position: node.position }];
}
function findHelpLinks(tree) {
  walk(tree, (node) => {
    if (node.type !== "paragraph" && node.type !== "tableCell") return true;
    rewrite(node, findLinks);
    return false;
  });
}

// src/edit/images.ts
var linksAnchor = "panvimdoc:links";
function describeNumbers(numbers) {
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  if (numbers.length > 2 && numbers.every((number, index) => number === first + index))
    return `${first} to ${last}`;
  return numbers.length > 1 ? `${numbers.slice(0, -1).join(", ")} and ${last}` : `${first}`;
}
function leavesHole(before, after, parent) {
  if (!before) return !after && parent.type !== "root";
  if (before.type === "label" || before.type === "term") return !after;
  if (before.type === "heading") return isEmptySection(before, after);
  if (before.type !== "paragraph") return false;
  const content = before.children.filter((node) => !isBlank(node));
  return textOf(before).trim().endsWith(":") || content.length === 1 && content[0]?.type === "strong";
}
function dropInlineImages(tree) {
  rewrite(tree, (node) => node.type === "link" && isPictures(node) ? node.children : void 0);
  rewriteChildren(tree, (children, parent) => {
    if (!children.some((node) => node.type === "image")) return children;
    const hasText = (node) => !hasNoText(node);
    const [first, last] = [children.findIndex(hasText), children.findLastIndex(hasText)];
    return children.flatMap((node, index) => {
      if (node.type !== "image") return [node];
      const before = children[index - 1];
      const startsLine = before?.type === "break" || before?.type === "text" && before.value.endsWith("\n");
      const isWord = index > first && index < last && parent.type !== "heading" && !startsLine;
      return isWord && node.alt ? [text(node.alt)] : [];
    });
  });
}
function numberImages(tree) {
  const listed = /* @__PURE__ */ new Map();
  walk(tree, (node) => {
    if (node.type !== "image" && !(node.type === "link" && isPictures(node))) return;
    for (const image of collect(node, "image")) {
      if (image.url === "" || image.url.startsWith("data:") || listed.has(image.url)) continue;
      const target = /^https?:/.test(node.url) && node.url !== image.url ? node.url : void 0;
      listed.set(image.url, { number: listed.size + 1, image, target });
    }
  });
  return listed;
}
function nameImages(nodes, listed) {
  const images = nodes.flatMap((node) => collect(node, "image"));
  const numbers = [...new Set(images.flatMap((image) => listed.get(image.url)?.number ?? []))];
  const noun = images.every((image) => image.data?.isVideo) ? "video" : "image";
  return numbers.length > 0 ? `${noun}${numbers.length > 1 ? "s" : ""} ${describeNumbers(numbers)}` : "";
}
function replacePictureBlocks(parent, listed) {
  const children = parent.children;
  const isPictureBlock = (node) => node?.type === "paragraph" && isPictures(node);
  const result = [];
  let run = [];
  for (const [index, node] of children.entries()) {
    (isPictureBlock(node) ? run : result).push(node);
    if (run.length === 0 || isPictureBlock(children[index + 1])) continue;
    const isHole = leavesHole(result.at(-1), blockAfter(children, index), parent);
    const name = isHole ? nameImages(run, listed) : "";
    const link = { type: "link", url: `#${linksAnchor}`, children: [] };
    const marks = run.flatMap((block) => collect(block, "anchor", "vimTag"));
    const content = [...marks, ...name ? [text(`See ${name} in `), link, text(".")] : []];
    if (content.length > 0) result.push(paragraph(content));
    run = [];
  }
  return result;
}
function itemOf({ image, target }) {
  const link = (url) => ({ type: "link", url, children: [], data: { isExternal: true } });
  const name = oneLine(image.alt ?? "") || (image.data?.isVideo ? "video" : "image");
  return listItem([
    paragraph([text(`${name} `), link(image.url), ...target ? [text(" links to "), link(target)] : []])
  ]);
}
function listImages(tree) {
  if (collect(tree, "image").length === 0) return;
  const listed = numberImages(tree);
  walk(tree, (node) => {
    if (node.type === "tableCell" && isPictures(node)) {
      const name = nameImages([node], listed);
      node.children = [...collect(node, "anchor", "vimTag"), text(name && `(${name})`)];
    }
    if (!holdsBlocks(node)) return false;
    node.children = replacePictureBlocks(node, listed);
    return true;
  });
  dropInlineImages(tree);
  if (listed.size > 0)
    tree.children.push(generatedHeading("Links", linksAnchor), list([...listed.values()].map(itemOf), true));
}

// src/edit/legacy-text.ts
function legacyText(node) {
  if (node.type === "image") return node.data?.origin === "html" ? "" : node.alt ?? "";
  if (node.type === "text") return node.value.replace(/<[A-Za-z][\w-]*>/g, "");
  return "children" in node ? node.children.map(legacyText).join("") : textOf(node);
}
function continuesBlock(heading, before) {
  const takesMore = before?.type === "paragraph" || before?.type === "list" || before?.type === "blockquote";
  const [above, own] = [before?.position, heading.position];
  return takesMore && above?.path === own?.path && (above?.end.line ?? -1) + 1 === own?.start.line;
}
function noteLegacyText(tree, { settings: { demojify } }) {
  const unseen = new Set(
    tree.children.filter(
      (node, index) => node.type === "heading" && continuesBlock(node, tree.children[index - 1])
    )
  );
  for (const node of collect(tree, "heading", "term")) {
    const text2 = legacyText(node).slice(0, 300);
    if (!unseen.has(node))
      node.data = { ...node.data, legacyText: demojify ? text2.replace(/:[\w+-]+: ?/g, "") : text2 };
  }
}

// src/support/memoize.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}

// src/edit/links.ts
var mostSuggestions = 50;
function lettersOf(target) {
  return letters(
    target.type === "anchor" ? target.id : target.type === "contents" ? "Table of Contents" : textOf(target)
  );
}
function repeatsTarget(link, name) {
  const label = textOf(link).trim();
  return label === "" || label === link.url || name !== "" && letters(label) === name;
}
function resolveLinks(tree, { title, warn }) {
  let index;
  const nameOf = memoize(lettersOf);
  let deadLinks = 0;
  rewrite(tree, (node) => {
    if (node.type !== "link" || node.data?.isExternal || hasScheme(node.url)) return void 0;
    index ??= new AnchorIndex(tree, title);
    const found = index.resolve(node);
    if (!found) return void 0;
    const { target, fragment, known: known2 } = found;
    if (target) {
      const link = { type: "helpLink", tag: "", position: node.position, data: { target } };
      return repeatsTarget(node, nameOf(target)) ? [link] : [...node.children, text(" "), link];
    }
    if (!/^(top|readme)?$/i.test(fragment)) {
      const anchor = percentDecode(fragment);
      const names = deadLinks++ < mostSuggestions ? [...known2.keys()].filter((key) => !key.startsWith("panvimdoc:")) : [];
      warn(
        node,
        `nothing in the help has the anchor "#${anchor}"${suggest(anchor, names, "#")}`,
        "dead-anchor"
      );
    }
    return node.children;
  });
}

// src/edit/notes.ts
function exemptLinks(links, patterns) {
  if (patterns.length === 0 || links.length === 0) return /* @__PURE__ */ new Set();
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  const isExempt = (link) => expressions.some((expression) => expression.test(link.url));
  return new Set(
    new TimeBudget("the no-note-url patterns take too long here").run(
      () => links.filter(isExempt),
      () => links[0]
    )
  );
}
function keyOf(node) {
  return `${node.position?.path}
${node.identifier}`;
}
function takeDefinitions(tree) {
  const definitions = /* @__PURE__ */ new Map();
  rewrite(tree, (node) => {
    if (node.type !== "footnoteDefinition") return void 0;
    if (!definitions.has(keyOf(node))) definitions.set(keyOf(node), node);
    return [];
  });
  return definitions;
}
function placeNotes(tree, { settings, warn }) {
  const exempt = exemptLinks(settings.linksAsNotes ? collect(tree, "link") : [], settings.noNoteUrl);
  const definitions = takeDefinitions(tree);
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
      const definition = definitions.get(keyOf(node));
      return [
        definition ? cite(keyOf(node), definition.children, false) : text(`[^${node.label ?? node.identifier}]`)
      ];
    }
    if (node.type !== "link") return void 0;
    const isWanted = node.data?.note ?? (settings.linksAsNotes && !isNote && !exempt.has(node) && !isSelfDescribing(node));
    return isWanted ? [...node.children, cite(node.url, [paragraph([{ ...node, children: [] }])], true)] : void 0;
  });
  const listDue = () => {
    for (const note of due) if (!note.isUrl) citeAll({ type: "root", children: note.content }, true);
    const sorted = [...due].sort((a, b) => a.number - b.number);
    const width = `[${sorted.at(-1)?.number}] `.length;
    due.clear();
    return sorted.length > 0 ? [list(sorted.map((note) => listItem(note.content, `[${note.number}]`.padEnd(width))))] : [];
  };
  const isBySection = settings.notes === "section";
  const result = [];
  const endSection = () => {
    const listed = listDue();
    if (listed.length > 0)
      append(
        result,
        isBySection ? [labelled([text("Notes")], listed, 2)] : [generatedHeading("Notes"), ...listed]
      );
  };
  for (const node of tree.children) {
    if (node.type === "heading" && (isBySection ? node.depth <= 2 : node.data?.origin === "generated"))
      endSection();
    if (node.type === "heading") node.data = { ...node.data, name: textOf(node) };
    citeAll(node, false);
    result.push(node);
  }
  endSection();
  tree.children = result;
  for (const [key, definition] of definitions) {
    if (!notes.has(key))
      warn(
        definition,
        `nothing in the help cites the footnote "${definition.label}", so it is left out`,
        "unused-footnote"
      );
  }
}

// src/edit/rules.ts
function drawsRule(node) {
  return !node || node.type === "thematicBreak" || node.type === "contents" || node.type === "heading" && node.depth === 1;
}
function dropSpareRules(tree) {
  const shown = shownBlocks(tree.children);
  tree.children = shown.filter((node, index) => {
    if (node.type !== "thematicBreak") return true;
    const before = shown[index - 1];
    return before !== void 0 && before.type !== "heading" && !drawsRule(shown[index + 1]);
  });
}

// src/edit/wikilinks.ts
var wikilink = /\[\[#?([^[\]|\n]{1,200})(?:\|([^[\]\n]{1,200}))?\]\]/g;
function readWikilinks(tree) {
  let headings;
  const keyOf2 = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
  rewrite(tree, (node, parent) => {
    if (node.type !== "text" || parent.type === "link" || !node.value.includes("[[")) return void 0;
    headings ??= new Map(
      collect(tree, "heading").map((heading, index) => [keyOf2(textOf(heading)), [heading, index]]).reverse()
    );
    return replaceInText(node, wikilink, ([, name = "", label], position) => {
      const [heading, index] = letters(name) && headings?.get(keyOf2(name)) || [];
      if (!heading) return void 0;
      const anchor = `panvimdoc:heading-${index}`;
      heading.data = { ...heading.data, anchors: [.../* @__PURE__ */ new Set([...heading.data?.anchors ?? [], anchor])] };
      return [{ type: "link", url: `#${anchor}`, children: [text(label ?? name)], position }];
    });
  });
}

// src/edit/index.ts
var passes = [
  // While headings still have their badges and shortcodes.
  noteLegacyText,
  dropBadges,
  settleEmoji,
  // Badges and emoji may have been all that a heading had.
  settleEmptyHeadings,
  readWikilinks,
  // Contents written by hand are known by the levels as typed.
  placeContents,
  // `::toc` was the last directive to be claimed.
  restoreDirectives,
  settleLevels,
  flattenGalleries,
  // What stands beside a picture decides whether it leaves a hole.
  dropBlankParagraphs,
  listImages,
  moveUrlsBelowHeadings,
  findHelpLinks,
  // Every target is in place by now. Only the links that are left can become notes.
  resolveLinks,
  placeNotes,
  // Notes and pictures add headings.
  dropEmptyContents,
  dropSpareRules
];
function edit(page) {
  for (const pass of passes) pass(page.tree, page);
}

// src/tags/code.ts
function guardCode(tree, table, warn) {
  for (const node of collect(tree, "code")) {
    if (!node.value.includes("*") || isRawVimdoc(node)) continue;
    const lines = showControls(node.value).split("\n");
    const withBlank = new RegExp(`${tagPattern.source}[ \\t]?`, "g");
    const guarded2 = lines.map(
      (line, index) => line.replace(withBlank, (whole, name) => {
        node.data = { ...node.data, hidesLanguage: true };
        if (table.claim(name)) return whole;
        const reason = `old editors would index *${name}* in this code as a second tag, so a no-break space follows it`;
        warn({ ...placeOf(node), line: lineOfCode(node, index) }, reason, "tag-in-code");
        return `*${name}*${NBSP}`;
      })
    );
    node.value = guarded2.join("\n");
  }
}

// src/tags/names.ts
var unusable = /[*|"?^`\p{Co}\p{Cf}\p{Cc}\p{Variation_Selector}]/gu;
var longestName = 150;
function cleanWord(word) {
  const marked = (isAscii(word) ? word : word.replace(emojiPattern, "\0")).replace(unusable, "\0");
  return marked.replace(/^\0+-|-\0+$/g, "").replace(/-\0+-/g, "-").replaceAll("\0", "");
}
function hyphenate(text2) {
  const name = [...text2.split(/\s+/).map(cleanWord).filter(Boolean).join("-")].slice(0, longestName).join("");
  return name.replace(/@(?=[A-Za-z]{2}$)/, "");
}
function lowerAscii(text2) {
  return text2.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
function headingName(text2) {
  return lowerAscii(hyphenate(text2));
}
function mappingName(text2) {
  let rest = text2;
  for (let level = 0; level < 3; level++) rest = rest.replace(/\{[^{}]+\}|\[[^[\]]+\]/g, "\0");
  const name = hyphenate(rest.replace(/\0(?:[\s,]*\0)+/g, "\0").replaceAll("\0", ""));
  return name || hyphenate(text2);
}

// src/tags/legacy.ts
function legacyHeadingName(text2) {
  return lowerAscii(text2.replace(/\s/g, "-"));
}
function legacyMappingName(text2) {
  return text2.replace(/\{.+\}/, "").replace(/\[.+\]/, "").trim().replace(/\s/g, "-");
}
function isWorthKeeping(legacyTag, text2) {
  return /^[!-~]+$/.test(legacyTag) && !/--|-$|[`"?^@*|]/.test(legacyTag) && text2.length + legacyTag.length + 2 < 78;
}

// src/tags/wishes.ts
var ranks = ["established", "generated", "new", "whenLinked"];
function ownName(heading) {
  return headingName(heading.data?.name ?? textOf(heading)) || "section";
}
function mappingWish(target, settings) {
  const name = mappingName(target.data?.name ?? textOf(target));
  if (!name) return void 0;
  const prefix = settings.docMappingProjectName ? `${settings.projectName}-` : "";
  const text2 = target.data?.legacyText ?? "";
  const legacy = legacyMappingName(text2);
  const isKept = /\w/.test(legacy) && !text2.includes("<") && isWorthKeeping(prefix + legacy, target.type === "term" ? "" : text2);
  return {
    target,
    rank: "established",
    names: [prefix + name],
    legacy: isKept ? prefix + legacy : void 0
  };
}
function headingWisher(settings) {
  const prefix = `${settings.projectName}-`;
  const nameOf = memoize(ownName);
  const trail = [];
  let section;
  let legacySection;
  return (target) => {
    const { depth, data } = target;
    const name = nameOf(target);
    const above = trail.slice(0, depth).findLast(Boolean);
    trail.length = depth;
    trail[depth] = target;
    if (depth === 1 && !data?.origin) section = target;
    if (section === target && data?.legacyText !== void 0) legacySection = target;
    const isListed = depth <= 2 || settings.toc && depth <= settings.tocDepth;
    const known2 = data?.origin === "generated" ? "generated" : data?.origin || depth > 2 ? "new" : "established";
    const rank = isListed ? known2 : "whenLinked";
    if (settings.shortTags)
      return {
        target,
        rank,
        names: [prefix + name, ...above ? [`${prefix}${nameOf(above)}-${name}`] : []]
      };
    const under = (parent) => parent && depth === 2 && settings.dedupSubheadings ? [parent, target] : [target];
    const legacy = prefix + under(legacySection).map((heading) => legacyHeadingName(heading.data?.legacyText ?? "")).join("-");
    const isKept = rank === "established" && isWorthKeeping(legacy, data?.legacyText ?? "");
    return {
      target,
      rank,
      names: [prefix + under(section).map(nameOf).join("-")],
      legacy: isKept ? legacy : void 0
    };
  };
}
function collectWishes(tree, settings) {
  const wishes = [];
  const wishOfHeading = headingWisher(settings);
  const prefix = `${settings.projectName}-`;
  walk(tree, (node) => {
    if (node.type === "heading" && isMappingHeading(node, settings)) {
      if (!node.data?.hasDocName) wishes.push(mappingWish(node, settings) ?? wishOfHeading(node));
    } else if (node.type === "heading") {
      wishes.push(wishOfHeading(node));
    } else if (node.type === "entry" && node.form === "mapping") {
      for (const term of node.children) if (term.type === "term") wishes.push(mappingWish(term, settings));
    } else if (node.type === "term") {
      for (const name of node.data?.wantedTags ?? [])
        wishes.push({ target: node, rank: "new", names: [name] });
    } else if (node.type === "anchor") {
      const rank = node.data?.isAlwaysTagged ? "new" : "whenLinked";
      wishes.push({ target: node, rank, names: [prefix + (headingName(node.id) || "anchor")] });
    } else if (node.type === "contents") {
      wishes.push({ target: node, rank: "generated", names: [`${prefix}table-of-contents`] });
    }
  });
  return wishes.filter((wish) => wish !== void 0);
}

// src/tags/grant.ts
function reserveNamedTags(tree, table) {
  walk(tree, (node) => {
    if (node.type === "vimTag") table.reserve(node.name, node);
    if (node.type !== "code" || !isRawVimdoc(node)) return;
    for (const { name, line } of scanTags(showControls(node.value)))
      table.reserve(name, { ...placeOf(node), line: lineOfCode(node, line) });
  });
}
function addTag(target, tag2) {
  target.data = { ...target.data, tags: [...target.data?.tags ?? [], tag2] };
}
function namedTags(target) {
  return collect(target, "vimTag").map((tag2) => tag2.name);
}
function grant(wishes, table) {
  const unmet = [];
  const hosts = /* @__PURE__ */ new Map();
  for (const { target } of wishes)
    for (const anchor of target.type === "heading" ? collect(target, "anchor") : [])
      hosts.set(anchor, target);
  for (const rank of ranks) {
    for (const wish of wishes) {
      if (wish.rank !== rank) continue;
      const own = [...namedTags(wish.target), ...hosts.get(wish.target)?.data?.tags ?? []];
      const name = wish.names.find((candidate) => own.includes(candidate) || table.claim(candidate));
      if (name === void 0) unmet.push(wish);
      else addTag(wish.target, name);
    }
  }
  for (const { target, names } of unmet) addTag(target, table.claimNumbered(names.at(-1)));
  for (const { target, legacy } of wishes)
    if (legacy && table.claim(legacy)) target.data = { ...target.data, legacyTag: legacy };
}

// src/tags/links.ts
function wantedTest(tree, table) {
  const linked = new Set(collect(tree, "helpLink").map((link) => link.data?.target ?? link.tag));
  return ({ rank, target, names }) => rank !== "whenLinked" || linked.has(target) || names.some((name) => linked.has(name) && !table.has(name));
}
function pointLinks({ tree, settings, warn }, table) {
  const tagOf = memoize(
    (target) => target.data?.tags?.[0] ?? namedTags(target)[0] ?? settings.fileTag
  );
  for (const link of collect(tree, "helpLink")) {
    if (link.data?.target) link.tag = tagOf(link.data.target);
    else if (link.tag.startsWith(`${settings.projectName}-`) && !table.has(link.tag))
      warn(link, `this help defines no tag "${link.tag}"`, "unknown-tag").actual = link.tag;
  }
}

// src/tags/table.ts
var TagTable = class {
  #owners = /* @__PURE__ */ new Map();
  #lastSuffix = /* @__PURE__ */ new Map();
  has(name) {
    return this.#owners.has(name);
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
  /** Adds the first free one of `name-2`, `name-3` and so on. */
  claimNumbered(name) {
    let suffix = this.#lastSuffix.get(name) ?? 1;
    while (!this.claim(`${name}-${++suffix}`)) ;
    this.#lastSuffix.set(name, suffix);
    return `${name}-${suffix}`;
  }
};

// src/tags/index.ts
function tag(page) {
  const { tree, settings, title, warn } = page;
  const table = new TagTable();
  table.claim(settings.fileTag);
  if (title) addTag(title, settings.fileTag);
  reserveNamedTags(tree, table);
  if (settings.shortTags && table.claim(settings.projectName)) {
    tree.children.unshift({ type: "paragraph", children: [{ type: "vimTag", name: settings.projectName }] });
  }
  grant(collectWishes(tree, settings).filter(wantedTest(tree, table)), table);
  pointLinks(page, table);
  guardCode(tree, table, warn);
}

// src/write/layout/width.ts
var allNarrow = /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u2319\u232b-\u23e8\u2500-\u25fc\ue000-\uf8ff]*$/;
var wide = /[\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;
var pictograph2 = new RegExp("\\p{Extended_Pictographic}\\ufe0f?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?){1,3}|(?=\\p{Emoji})(?![\u3030\u303D\u3297\u3299\u{1F202}\u{1F237}])(?:\\p{Extended_Pictographic}\\ufe0f|(?!\\p{Emoji_Presentation})(\\p{Extended_Pictographic})|\\p{Extended_Pictographic})", "gu");
function widthOf(text2) {
  if (allNarrow.test(text2)) return text2.length;
  const padded = text2.replace(wide, "..").replace(pictograph2, (_, asText) => asText ? "." : "..");
  if (allNarrow.test(padded)) return padded.length;
  const stringWidth = load("string-width").default;
  return (text2.match(/.{1,1000}/gsu) ?? []).reduce((sum, slice) => sum + stringWidth(slice), 0);
}
function blanks(count) {
  return " ".repeat(Math.max(0, count));
}

// src/write/layout/lines.ts
var emptyLine = { text: "" };
function flush(text2) {
  return { text: text2, fixed: "flush" };
}
function indent(lines, by) {
  const prefix = blanks(by);
  return lines.map((line) => line.fixed || !line.text ? line : { text: prefix + line.text });
}
function hang(marker2, lines, by) {
  const first = lines.findIndex((line2) => line2.fixed !== "tags");
  if (first < 0) return [...lines];
  const line = lines[first];
  const head = line.fixed ? [{ text: marker2.trimEnd() }, emptyLine, line] : [{ text: marker2 + line.text }];
  return [...lines.slice(0, first), ...head, ...indent(lines.slice(first + 1), by)];
}
function alignRight(text2, width) {
  return blanks(width - widthOf(text2)) + text2;
}
function spread(left, right, width) {
  const gap = width - widthOf(left) - widthOf(right);
  return gap > 0 ? left + blanks(gap) + right : void 0;
}
function tagLines(tags, width) {
  const rows = [];
  for (const tag2 of tags) {
    const joined = `${rows.at(-1)} *${tag2}*`;
    if (rows.length > 0 && widthOf(joined) <= width) rows[rows.length - 1] = joined;
    else rows.push(`*${tag2}*`);
  }
  return rows.map((row) => ({ text: alignRight(row, width), fixed: "tags" }));
}

// src/write/vimdoc/code.ts
function expandTabs(line) {
  if (!line.includes("	")) return line;
  let column = 0;
  return line.replace(/([^\t]*)\t/gy, (_, before) => {
    column += widthOf(before);
    const gap = 4 - column % 4;
    column += gap;
    return before + blanks(gap);
  });
}
function renderCode(node, { settings }) {
  const lines = trimLines(showControls(node.value).split("\n"));
  if (lines.length === 0) return [];
  if (isRawVimdoc(node)) return (endsInsideBlock(lines) ? [...lines, "<"] : lines).map(flush);
  const language = languageOf(node);
  const needsTabs = language.startsWith("make");
  const body = lines.map((line) => line.trim() ? `    ${needsTabs ? line : expandTabs(line)}` : "");
  return [`>${settings.treesitter && !node.data?.hidesLanguage ? language : ""}`, ...body, "<"].map(flush);
}

// src/write/layout/hazards.ts
var wordHazards = [
  // A tag, or stars that are hidden as a tag's.
  { culprit: /\*/, pattern: /\*[^ *|]+\*/ },
  // An unfinished tag, such as `*.lua`, which is a parse error in Neovim.
  { culprit: /\*/, pattern: /^\*+[\p{L}\p{N}./_]/u },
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
  { pattern: /^<[^\p{L}\p{N}]*$/u, atMargin: true, remedy: "backticks" },
  // A list item. Where the author starts a line with one, a list is what they meant.
  { pattern: /^(?:[-•]|\d{1,3}\.)$/, remedy: "none" }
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
  headline: /^[A-Z.][-A-Z0-9 .,()_']*\??(?: \*|$)|^[0-9(][-A-Z0-9.()_]+(?: [-A-Z0-9.()_]{2,})*$/,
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

// src/write/layout/words.ts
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
function toWord(spans, gap) {
  const written = write(spans);
  const text2 = written.includes(" ") ? written.replace(blankHazard, NBSP) : written;
  let hidden = 0;
  for (const { kind } of spans) if (kind === "code" || kind === "link" || kind === "tag") hidden += 2;
  return { text: text2, width: widthOf(text2), hidden, gap };
}
function quoteWhole(spans) {
  const whole = spans.map((span2) => span2.text).join("");
  const start2 = whole.search(/[^("']/);
  const end2 = whole.search(/[.,;:!?"')]{0,4}$/);
  const isCall = whole.slice(start2, end2).includes("(") && whole[end2] === ")";
  const cut = isCall ? end2 + 1 : end2;
  return [
    { kind: "text", text: whole.slice(0, start2) },
    { kind: "code", text: whole.slice(start2, cut) },
    { kind: "text", text: whole.slice(cut) }
  ];
}
function quoteCulprits(spans, culprits) {
  const pattern = new RegExp(`((?:${culprits.map((culprit) => culprit.source).join("|")})+)`);
  return spans.flatMap(
    (span2) => span2.kind === "text" ? span2.text.split(pattern).map((text2, index) => ({ kind: index % 2 ? "code" : "text", text: text2 })) : [span2]
  );
}
function defuse(spans) {
  const written = write(spans);
  if (!/[*|{]/.test(written)) return spans;
  const culprits = wordHazards.filter(({ culprit }) => spans.some((span2) => span2.kind === "text" && culprit.test(span2.text))).filter(({ pattern }) => pattern.test(written)).map(({ culprit }) => culprit);
  if (culprits.length === 0) return spans;
  const fitsOneSpan = spans.every(
    ({ kind, text: text2 }) => (kind === "text" || kind === "code") && !text2.includes("`")
  );
  return fitsOneSpan && !hasCjk(written) ? quoteWhole(spans) : quoteCulprits(spans, culprits);
}
function splitCjk(spans) {
  if (!spans.some((span2) => span2.kind === "text" && hasCjk(span2.text))) return [spans];
  const parts2 = [];
  let before = "";
  for (const span2 of spans) {
    const atoms = span2.kind === "text" ? [...span2.text].map((text2) => ({ kind: "text", text: text2 })) : [span2];
    for (const atom of atoms) {
      const character = atom.kind === "text" ? atom.text : "a";
      if (parts2.length === 0 || canBreakBetween(before, character)) parts2.push([]);
      parts2.at(-1)?.push(atom);
      before = character;
    }
  }
  return parts2;
}
function eachRun(spans, take) {
  let run = [];
  let gap = " ";
  const end2 = () => {
    if (run.length === 0) return;
    take(run, gap);
    run = [];
    gap = " ";
  };
  for (const { kind, text: given } of spans) {
    const text2 = cleanText(given);
    if (kind === "break") {
      end2();
      gap = "\n";
    } else if (kind === "tag") {
      end2();
      run.push({ kind, text: text2 });
      end2();
    } else if (kind === "text" || kind === "code" && text2.includes("`")) {
      (hasCjk(text2) ? joinCjkLines(text2) : text2).split(/\s+/).forEach((part, index) => {
        if (index > 0) end2();
        if (part) run.push({ kind: "text", text: part });
      });
    } else if (text2) {
      run.push({ kind, text: text2.replace(/[\t\n]/g, " ") });
    }
  }
  end2();
}
function toWords(spans) {
  const words = [];
  eachRun(spans, (run, gap) => {
    const only = run.length === 1 ? run[0] : void 0;
    if (only?.kind === "text" && /^[\w.,()'"-]+$/.test(only.text)) {
      words.push({ text: only.text, width: only.text.length, hidden: 0, gap });
      return;
    }
    splitCjk(defuse(run)).forEach((part, index) => {
      const word = toWord(part, index > 0 ? "" : gap);
      words.push(word.gap === " " && modelineWord.test(word.text) ? inBackticks(word, modelineWord) : word);
    });
  });
  return words;
}
function inBackticks(word, edge) {
  const isPlain = word.hidden === 0 && !word.text.includes("`");
  const text2 = isPlain ? `\`${word.text}\`` : word.text.replace(edge, "`$&`");
  return { ...word, text: text2, width: word.width + 2, hidden: word.hidden + 2 };
}

// src/write/layout/wrap.ts
function hazardOf(hazards, word, frame) {
  return word && hazards.find((hazard) => (frame.atMargin || !hazard.atMargin) && hazard.pattern.test(word.text));
}
function remedied(hazards, word, frame) {
  const hazard = hazardOf(hazards, word, frame);
  if (hazard?.remedy === "backticks") return inBackticks(word, hazard.pattern);
  if (hazard?.remedy === "no-break space") return { ...word, text: word.text + NBSP, width: word.width + 1 };
  return word;
}
function cellsOf(word, frame) {
  return frame.isConcealed ? word.width - word.hidden : word.width;
}
function fill(words, frame) {
  let text2 = "";
  let width = 0;
  words.forEach((given, index) => {
    let word = index === 0 ? remedied(startHazards, given, frame) : given;
    if (index === words.length - 1) word = remedied(endHazards, word, frame);
    const gap = index === 0 ? "" : word.gap;
    text2 += gap + word.text;
    width += gap.length + cellsOf(word, frame);
  });
  const isIndented = frame.atMargin === true && (lineHazards.separator.test(text2) || !frame.isHeading && lineHazards.headline.test(text2));
  return isIndented ? { text: ` ${text2}`, width: width + 1, isIndented } : { text: text2, width, isIndented };
}
function reach(words, start2, frame) {
  let width = 0;
  for (let index = start2; index < words.length; index++) {
    const word = words[index];
    width += cellsOf(word, frame) + (index > start2 ? word.gap.length : 0);
    if (index > start2 && (word.gap === "\n" || width > frame.width)) return index;
  }
  return words.length;
}
function isSafeBreak(words, index, frame) {
  const next = words[index];
  if (!next || next.gap === "\n") return true;
  if (hazardOf(endHazards, words[index - 1], frame) || hazardOf(startHazards, next, frame)) return false;
  const couldBeHeadline = frame.atMargin && /^[-=.(A-Z0-9]/.test(next.text);
  return !couldBeHeadline || !fill(words.slice(index, reach(words, index, frame)), frame).isIndented;
}
var mostWordsGivenUp = 6;
function wrap(words, frame) {
  const lines = [];
  for (let start2 = 0; start2 < words.length; ) {
    let longest = reach(words, start2, frame);
    while (longest > start2 + 1 && fill(words.slice(start2, longest), frame).width > frame.width) longest--;
    let end2 = longest;
    const shortest = Math.max(start2 + 1, longest - mostWordsGivenUp);
    while (end2 >= shortest && !isSafeBreak(words, end2, frame)) end2--;
    if (end2 < shortest) end2 = longest;
    lines.push(fill(words.slice(start2, end2), frame));
    start2 = end2;
  }
  return lines;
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

// src/write/vimdoc/inline.ts
var caseSensitive = /(<[^\s<>]+>(?:\([^\s()]*\))?|(?<!\S):[A-Za-z]\S*|\b[abglstvw]:\w\S*|\bhttps?:\/\/\S+)/;
function upperCase(text2) {
  return text2.split(caseSensitive).map((part, index) => index % 2 ? part : part.toUpperCase()).join("");
}
function shownUrl(url) {
  return url.replace(/^mailto:/i, "").replace(/[\s|`<>]/g, encodeURIComponent);
}
function span(kind, text2) {
  return { kind, text: text2 };
}
function surround(delimiter, spans) {
  const hasText = ({ kind, text: text2 }) => kind !== "break" && (kind !== "text" || text2.trim() !== "");
  const [first, last] = [spans.findIndex(hasText), spans.findLastIndex(hasText)];
  return spans.flatMap(({ kind, text: text2 }, index) => {
    if (index !== first && index !== last) return [span(kind, text2)];
    const [start2, end2] = [index === first ? delimiter : "", index === last ? delimiter : ""];
    if (kind !== "text") return [span("text", start2), span(kind, text2), span("text", end2)];
    const [before, after] = [/^\s/.test(text2) ? " " : "", /\s$/.test(text2) ? " " : ""];
    return [span("text", before + start2 + text2.trim() + end2 + after)];
  });
}
function toSpans(nodes, style, open = "") {
  const delimited = (delimiter, children) => open.includes(delimiter) ? toSpans(children, style, open) : surround(delimiter, toSpans(children, style, open + delimiter));
  return nodes.flatMap((node) => {
    switch (node.type) {
      case "text":
        return span("text", style.isUpperCase ? upperCase(node.value) : node.value);
      case "inlineCode":
        return span(style.isCodeBare && node.value.trim() ? "text" : "code", node.value);
      case "break":
        return style.isPlain ? span("text", " ") : span("break", "");
      case "emphasis":
        return style.isPlain ? toSpans(node.children, style, open) : delimited("_", node.children);
      case "delete":
        return delimited("~~", node.children);
      case "helpLink":
        return span(style.isPlain ? "text" : "link", node.tag);
      case "vimTag":
        return style.omitsTags ? [] : span("tag", node.name);
      case "link": {
        const label = toSpans(node.children, style, open);
        if (style.isPlain) return label;
        const url = span("url", shownUrl(node.url));
        return isSelfDescribing(node) ? url : [...label, span("text", " "), url];
      }
      default:
        if ("children" in node) return toSpans(node.children, style, open);
        return "value" in node ? span("text", node.value) : [];
    }
  });
}
function wordsOf(nodes, style = {}) {
  return toWords(toSpans(nodes, style));
}
function tagsOf(node, withNamed) {
  const tags = /* @__PURE__ */ new Set();
  walk(node, (child) => {
    if (child.type === "vimTag" && withNamed) tags.add(child.name);
    for (const tag2 of child.data?.tags ?? []) tags.add(tag2);
  });
  return [...tags];
}

// src/write/vimdoc/heading.ts
var headingStyle = { isPlain: true, isCodeBare: true, omitsTags: true };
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
function wrapAfter(prefix, words, width) {
  const lines = wrap(words, { width: width - prefix.length, atMargin: !prefix, isHeading: true });
  if (lines.length === 0) return prefix ? [prefix.trimEnd()] : [];
  return lines.map(({ text: text2 }, index) => (index === 0 ? prefix : blanks(prefix.length)) + text2);
}
function renderColumnHeading(node, context2) {
  const words = wordsOf(node.children, { ...headingStyle, isUpperCase: node.type === "heading" });
  const frame = frameOf(context2);
  const lines = wrap(words, { ...frame, width: frame.width - 2, isHeading: true });
  return [
    ...tagLines(tagsOf(node, true), context2.settings.width),
    ...lines.map(({ text: text2 }) => ({ text: `${text2} ~` }))
  ];
}
function renderHeading(node, context2) {
  if (node.depth === 3) return renderColumnHeading(node, context2);
  const { width } = context2.settings;
  const tags = tagsOf(node, true);
  const ownLines = (rest2) => tagLines(rest2.concat(node.data?.legacyTag ?? []), width);
  const isUpperCase = node.depth > 1 && !isMappingHeading(node, context2.settings);
  const words = wordsOf(node.children, { ...headingStyle, isUpperCase });
  if (node.depth > 3) {
    const frame = { ...frameOf(context2), isHeading: true };
    const [title2, rest2] = placeTags(wrap(words, frame), tags, frame.width);
    return [...ownLines(rest2), ...title2];
  }
  const [title, rest] = placeTags(
    wrapAfter(context2.outline.get(node) ?? "", words, width).map(flush),
    tags,
    width
  );
  if (node.depth === 2) return [...ownLines(rest), ...title];
  return [flush("=".repeat(width)), ...title, ...ownLines(rest).map(({ text: text2 }) => flush(text2))];
}

// src/write/vimdoc/contents.ts
function renderContents(node, { settings, outline }) {
  const { width, tocDepth } = settings;
  const rows = [...outline].flatMap(([heading, number]) => {
    const tag2 = heading.depth <= tocDepth ? tagsOf(heading, true)[0] : void 0;
    if (tag2 === void 0) return [];
    const prefix = heading.depth === 1 ? number : `${blanks(2 * (heading.depth - 1))}- `;
    const lines = wrapAfter(prefix, wordsOf(heading.children, headingStyle), width);
    const last = spread(lines.at(-1) ?? "", `|${tag2}|`, width);
    return last === void 0 ? [...lines, alignRight(`|${tag2}|`, width)] : [...lines.slice(0, -1), last];
  });
  const [title, rest] = placeTags([flush("Table of Contents")], tagsOf(node, true), width);
  return [flush("=".repeat(width)), ...title, ...tagLines(rest, width), emptyLine, ...rows.map(flush)];
}

// src/write/vimdoc/entry.ts
var termStyle = { isCodeBare: true, omitsTags: true };
function sideBySide(term, body, context2) {
  if (!body.every((node) => node.type === "paragraph")) return void 0;
  const frame = frameOf(context2);
  const column = Math.floor(frame.width / 2);
  const [left, more] = wrap(wordsOf(term.children, termStyle), {
    ...frame,
    isConcealed: true,
    isHeading: true
  });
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
  const tags = [...new Set(terms.flatMap((term) => tagsOf(term, true).concat(term.data?.legacyTag ?? [])))];
  const linesOf = (term) => wrap(wordsOf(term.children, termStyle), frame);
  const lastTerm = terms.at(-1);
  const columns = node.form === "mapping" && lastTerm && sideBySide(lastTerm, body, context2);
  if (columns) return [...tagLines(tags, width), ...terms.slice(0, -1).flatMap(linesOf), ...columns];
  const by = allowedIndent(context2, 4);
  const title = terms.flatMap(linesOf);
  const [head, above] = node.form === "reference" ? placeTags(title, tags, frame.width) : [title, tags];
  return [...tagLines(above, width), ...head, ...indent(context2.blocks(body, inside(context2, by)), by)];
}

// src/write/vimdoc/list.ts
function renderTask(item, box, context2) {
  const blocks = withLead([], item.children);
  const rest = blocks.slice(1);
  const said = context2.blocks(blocks.slice(0, 1), inside(context2, box.length));
  const task = said.some((line) => !line.fixed) ? hang(box, said, box.length) : [...said, { text: box.trimEnd() }];
  const more = context2.blocks(rest, context2, !item.spread);
  const gap = more.length > 0 && (item.spread || rest[0]?.type !== "list") ? [emptyLine] : [];
  return [...task, ...gap, ...more];
}
function renderItem(item, marker2, context2) {
  const indent2 = allowedIndent(context2, widthOf(marker2));
  const box = typeof item.checked === "boolean" ? `[${item.checked ? "x" : " "}] ` : "";
  if (indent2 === 0)
    return context2.blocks(withLead([text(marker2 + box)], item.children), context2, !item.spread);
  const inner = inside(context2, indent2);
  return hang(
    marker2,
    box ? renderTask(item, box, inner) : context2.blocks(item.children, inner, !item.spread),
    indent2
  );
}
function renderList(node, context2) {
  const lines = [];
  let number = node.start ?? 1;
  let wasSpaced = false;
  for (const item of node.children) {
    const marker2 = item.data?.marker ?? (node.ordered ? `${number++}. ` : "- ");
    const own = renderItem(item, marker2, context2);
    if (own.length === 0) continue;
    const isSpaced = Boolean(node.spread) || own.some((line) => line.text === "");
    if (lines.length > 0 && (wasSpaced || node.spread)) lines.push(emptyLine);
    append(lines, own);
    wasSpaced = isSpaced;
  }
  return lines;
}

// src/write/vimdoc/paragraph.ts
function renderParagraph(node, context2) {
  const hasNoText2 = isMarksOnly(node);
  const tags = tagLines(tagsOf(node, hasNoText2), context2.settings.width);
  return hasNoText2 ? tags : [...tags, ...wrap(wordsOf(node.children), frameOf(context2))];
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
    ({ least: least2, most }) => most > 2 * readableWidth ? Math.max(least2, readableWidth) : least2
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

// src/write/vimdoc/records.ts
function renderPhrasing(nodes, context2, by) {
  const words = wordsOf(nodes, { isCodeBare: true });
  const lines = wrap(words, { width: frameOf(context2).width - by, isConcealed: true });
  const tags = tagLines(tagsOf(paragraph(nodes), false), context2.settings.width);
  return [...tags, ...lines.slice(0, 1), ...indent(lines.slice(1), by)];
}
function renderField(name, cell, context2) {
  const lead = name ? [text(`${name.replace(/:$/, "")}: `)] : [];
  if (cell.children.every(isPhrasing))
    return renderPhrasing([...lead, ...cell.children], context2, name ? 2 : 0);
  return [...renderPhrasing(lead, context2, 0), ...context2.blocks(toBlocks(cell.children), context2)];
}
function captionOf(header, rows) {
  const used = /* @__PURE__ */ new Set();
  for (const row of rows) row.children.forEach((cell, column) => void (isBlank(cell) || used.add(column)));
  const isRepeatedWhole = (cell, column) => column > 0 && used.has(column) && cell.children.every((node) => !/link|tag|anchor/i.test(node.type));
  return header.filter((cell, column) => !isBlank(cell) && !isRepeatedWhole(cell, column)).flatMap((cell, index) => index > 0 ? [text(", "), ...cell.children] : cell.children);
}
function renderRecords([header, ...rows], context2) {
  const names = header?.children.map((cell) => textOf(cell).trim()) ?? [];
  const lines = renderPhrasing(captionOf(header?.children ?? [], rows), context2, 0);
  const ruleWidth = Math.min(widthOf(lines.at(-1)?.text ?? ""), frameOf(context2).width);
  if (lines.length > 0) lines.push({ text: "-".repeat(Math.max(2, ruleWidth)) });
  const start2 = lines.length;
  for (const row of rows) {
    const own = row.children.flatMap((cell, column) => {
      if (isBlank(cell)) return [];
      context2.spend(10 * (names[column]?.length ?? 0), row);
      return column === 0 ? renderField("", cell, context2) : indent(renderField(names[column] ?? "", cell, inside(context2, 4)), 4);
    });
    if (own.length > 0 && lines.length > start2) lines.push(emptyLine);
    append(lines, own);
  }
  return lines;
}

// src/write/vimdoc/table.ts
var margin = 2;
var gaps = [3, 2];
function wrapCell(words, width) {
  return wrap(words, { width, isConcealed: true });
}
function measure(cells) {
  const widest = (width) => cells.reduce(
    (max, words) => wrapCell(words, width).reduce((most, line) => Math.max(most, line.width), max),
    1
  );
  return { least: widest(1), most: widest(Number.POSITIVE_INFINITY) };
}
function offsetOf(spare, align) {
  if (align === "right") return spare;
  return align === "center" ? Math.floor(spare / 2) : 0;
}
function renderRow(cells, widths, aligns, gap) {
  const height = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, row) => {
    let text2 = "";
    let pending = 0;
    widths.forEach((width, column) => {
      const line = cells[column]?.[row];
      const spare = width - (line?.width ?? 0);
      const before = line ? offsetOf(spare, aligns[column]) : 0;
      if (line) [text2, pending] = [text2 + blanks(pending + before) + line.text, 0];
      pending += spare - before + gap;
    });
    return { text: text2 };
  });
}
function renderColumns(rows, aligns, context2) {
  const room = frameOf(context2).width - margin;
  const words = rows.map((row) => row.children.map((cell) => wordsOf(cell.children, { isCodeBare: true })));
  const columns = aligns.map((_, column) => measure(words.map((row) => row[column] ?? [])));
  for (const gap of gaps) {
    const widths = fitColumns(columns, room - gap * (columns.length - 1));
    if (!widths) continue;
    const filled = words.map((row) => row.map((cell, column) => wrapCell(cell, widths[column] ?? 1)));
    const wrapped = filled.slice(1).filter((row) => row.some((cell) => cell.length > 1));
    const isSpaced = wrapped.length * 5 >= rows.length || wrapped.some((row) => row[0]?.length !== 1);
    const rule = widths.map((width, column) => "-".repeat(column < widths.length - 1 ? width + gap - 1 : width)).join(" ");
    const lines = [];
    rows.forEach((row, index) => {
      const own = renderRow(filled[index] ?? [], widths, aligns, gap);
      if (isSpaced && index > 1 && own.length > 0) lines.push(emptyLine);
      append(lines, [...tagLines(tagsOf(row, false), context2.settings.width), ...own]);
      if (index === 0 && own.length > 0) lines.push({ text: rule });
    });
    return lines;
  }
  return void 0;
}
function renderTable(node, context2) {
  const used = /* @__PURE__ */ new Set();
  node.children.forEach((row, index) => {
    const isOverRows = index === 0 && node.children.length > 1;
    row.children.forEach((cell, column) => {
      const isIcon = isOverRows && cell.children.length === 1 && new RegExp("^\\p{So}\\p{M}?$", "u").test(textOf(cell));
      if (!isBlank(cell) && !isIcon) used.add(column);
    });
  });
  const kept = [...used].sort((a, b) => a - b);
  const emptyCell = { type: "tableCell", children: [] };
  const rows = node.children.map((row) => ({
    ...row,
    children: kept.slice(0, row.children.length).map((column) => row.children[column] ?? emptyCell)
  }));
  const mayFit = kept.length < context2.settings.width / 2 && rows.every((row) => row.children.every((cell) => cell.children.every(isPhrasing)));
  const aligns = kept.map((column) => node.align?.[column] ?? null);
  const columns = mayFit ? renderColumns(rows, aligns, context2) : void 0;
  return indent(columns ?? renderRecords(rows, { ...context2, indent: context2.indent + margin }), margin);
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
function renderBlock(node, context2) {
  switch (node.type) {
    case "paragraph":
      return renderParagraph(node, context2);
    case "heading":
      return renderHeading(node, context2);
    case "code":
      return renderCode(node, context2);
    case "list":
      return renderList(node, context2);
    case "table":
      return renderTable(node, context2);
    case "blockquote":
      return renderIndented(node.children, context2, 2);
    case "labelled":
      return renderLabelled(node, context2);
    case "entry":
      return renderEntry(node, context2);
    case "contents":
      return renderContents(node, context2);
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
      return "value" in node ? renderParagraph(paragraph([text(node.value)]), context2) : [];
  }
}
function emptyLinesBetween(before, after, isTight) {
  if (after.type === "heading" && after.depth <= 2)
    return before.type === "contents" && after.depth === 1 ? 1 : 2;
  return isTight && before.type === "paragraph" && after.type === "list" ? 0 : 1;
}
function renderBlocks(nodes, context2, isTight = false, onBlock) {
  const lines = [];
  let before;
  for (const node of nodes) {
    const own = renderBlock(node, context2);
    if (own.length === 0) continue;
    onBlock?.(own, node);
    if (before) {
      const isUnderTags = lines.at(-1)?.fixed === "tags" && own[0]?.fixed !== "flush";
      const count = isUnderTags ? 0 : emptyLinesBetween(before, node, isTight);
      append(lines, Array(count).fill(emptyLine));
    }
    append(lines, own);
    before = node;
  }
  return lines;
}

// src/write/vimdoc/title.ts
var dateLabel = "Last change:";
function wordsIn(text2) {
  return toWords([{ kind: "text", text: text2 }]);
}
function fill2(text2, width) {
  return wrap(wordsIn(text2), { width }).map((line) => line.text);
}
function oneLineTitle(tag2, facts, width) {
  const [first, second] = facts;
  if (first === void 0) return tag2;
  const gap = second === void 0 ? 0 : Math.floor((width - widthOf(tag2 + first + second)) / 2);
  if (second !== void 0 && gap < 2) return void 0;
  const line = spread(tag2, first + blanks(gap) + (second ?? ""), width);
  return line !== void 0 && isAscii(line) ? line : void 0;
}
function factLines(facts, width) {
  const joined = facts.join(blanks(4));
  const lines = widthOf(joined) <= width ? [joined] : facts.flatMap((fact) => fill2(fact, width - 1));
  return lines.filter(Boolean).map((line) => alignRight(line, width));
}
function renderTitle(settings) {
  const { width, fileTag } = settings;
  const tag2 = `*${fileTag}*`;
  const version = settings.noVimVersion ? "" : `For ${settings.vimVersion}`;
  const date = settings.noDate ? "" : `${dateLabel} ${settings.date}`;
  const facts = [version, date].flatMap((fact) => fill2(fact, Number.POSITIVE_INFINITY));
  const below = (lines) => lines.map((line2) => alignRight(line2, width));
  if (!isAscii(tag2)) {
    const rule = "=".repeat(width);
    return [rule, tag2, ...below(fill2(settings.description, width - 1)), ...factLines(facts, width)];
  }
  const description = fill2(settings.description, Math.max(20, width - tag2.length - 2));
  const [first, ...overflow] = description;
  const described = first !== void 0 && description.every(isAscii) ? spread(tag2, first, width) : void 0;
  if (described !== void 0) return [described, ...below(overflow), ...factLines(facts, width)];
  const line = oneLineTitle(tag2, facts, width);
  return line === void 0 ? [tag2, ...below(description), ...factLines(facts, width)] : [line, ...below(description)];
}

// src/write/vimdoc/index.ts
var modelineLookAlike = new RegExp(`(?:^|[ \\t])(?:${modelineStart.source})`);
function numberSections(tree, settings) {
  let number = settings.incrementHeadingLevelBy;
  const isNumbered = (heading) => heading.depth === 1 && !settings.noHeadingNumbers;
  return new Map(
    collect(tree, "heading").map((heading) => [heading, isNumbered(heading) ? `${++number}. ` : ""])
  );
}
function padding(fromEdge, linesBefore, width) {
  const distance = fromEdge.findIndex((line) => modelineLookAlike.test(line));
  const missing = distance < 0 ? 0 : modelineReach - linesBefore - distance;
  return Array.from({ length: Math.ceil(missing / 2) }, () => "\u2500".repeat(width));
}
function writeVimdoc({ tree, settings }) {
  const context2 = {
    settings,
    indent: 0,
    outline: numberSections(tree, settings),
    blocks: renderBlocks,
    spend: outputCounter()
  };
  const title = renderTitle(settings);
  const spend = outputCounter();
  const count = (lines, node) => spend(
    lines.reduce((sum, line) => sum + line.text.length + 1, 0),
    node
  );
  const body = renderBlocks(tree.children, context2, false, count).map((line) => line.text);
  const end2 = [
    ...settings.noFooter ? [] : ["Generated by panvimdoc-ts"],
    ...settings.modeline === "none" ? [] : [settings.modeline]
  ];
  const parts2 = [
    title.join("\n"),
    ...padding(body.slice(0, modelineReach), title.length + 1, settings.width),
    body.join("\n"),
    ...padding(body.slice(-modelineReach).reverse(), 2 * end2.length, settings.width),
    ...end2
  ];
  return `${parts2.filter(Boolean).join("\n\n")}
`;
}

// src/pipeline.ts
async function runPipeline(job, plugins) {
  const filters = unified3().use(plugins).freeze();
  const page = await read(parse(job.file, filters.data()), job, filters.data());
  page.tree = await filters.run(page.tree, job.file);
  job.file.value = finish(page);
  return page;
}
function finish(page) {
  readAddedHtml(page);
  edit(page);
  tag(page);
  const help = writeVimdoc(page);
  sortByPlace(page.file.messages);
  return help;
}

export {
  settingTable,
  runTable,
  optionTable,
  UsageError,
  parseValues,
  defaultsOf,
  formatDate,
  checkedSettings,
  pathFrom,
  refusal,
  parse,
  assemble,
  readApi,
  dateLabel,
  runPipeline,
  finish
};
