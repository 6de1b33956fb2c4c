import {
  UsageError,
  dateLabel,
  defaultsOf,
  formatDate,
  hasFooter,
  parseValues,
  readPages,
  runTable,
  settingTable,
  sourceInFooter,
  toHelp,
  toMarkdown
} from "./chunk-HA62O4RD.js";
import {
  isGlob,
  pathFrom,
  refusal
} from "./chunk-EDQ2J7YL.js";
import {
  __commonJS,
  __toESM,
  append,
  codeOf,
  escapeRegExp,
  failure,
  limits,
  load,
  oneLine,
  reasonOf,
  scanTags,
  suggest,
  tagPattern,
  warnTo
} from "./chunk-QBWGYB2U.js";

// builtin:node:fs
var require_node_fs = __commonJS({
  "builtin:node:fs"(exports, module) {
    module.exports = process.getBuiltinModule?.("node:fs");
  }
});

// src/run/disk.ts
var fs = __toESM(require_node_fs(), 1);
import { basename, dirname, join, resolve } from "node:path";
var plainReasons = {
  EACCES: "permission denied",
  EEXIST: "a part of its path is a file, not a folder",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only"
};
function plainReason(error) {
  return plainReasons[codeOf(error) ?? ""] ?? reasonOf(error);
}
async function readStream(stream) {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function checkSize(size) {
  const { most, name, text } = limits.fileSize;
  if (size > 2 * most + 2) throw new Error(`it is over the ${name} limit of ${text}`);
}
function readRegularFile(path) {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
  checkSize(stats.size);
  return fs.readFileSync(path);
}
function readIfPresent(path) {
  return statOf(path)?.isFile() ? fs.readFileSync(path) : void 0;
}
function statOf(path) {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return void 0;
  }
}
function listFolder(path) {
  try {
    return fs.readdirSync(path).sort();
  } catch {
    return [];
  }
}
function isReadable(path) {
  try {
    fs.accessSync(path, fs.constants.R_OK);
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}
function isSameFile(a, b) {
  const [first, second] = [statOf(a), statOf(b)];
  return first?.isFile() === true && first.ino === second?.ino && first.dev === second.dev;
}
function linkTarget(path) {
  try {
    return fs.readlinkSync(path);
  } catch {
    return void 0;
  }
}
function realPath(path, hops = 0) {
  try {
    return fs.realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = realPath(dirname(path), hops);
    const target = hops < 8 ? linkTarget(join(folder, basename(path))) : void 0;
    return target === void 0 ? join(folder, basename(path)) : realPath(resolve(folder, target), hops + 1);
  }
}
function writeAtomically(path, content) {
  const old = statOf(path);
  if (old && !old.isFile()) {
    fs.writeFileSync(path, content);
    return;
  }
  const target = realPath(path);
  fs.mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.panvimdoc-${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: "wx" });
    if (old) fs.chmodSync(temporary, Number(old.mode));
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

// src/run/find-inputs.ts
import { posix, resolve as resolve2 } from "node:path";

// src/run/glob.ts
function expandGlob(pattern, cwd = ".") {
  const options = {
    cwd,
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"]
  };
  return load("tinyglobby").globSync(pattern, options).sort();
}

// src/run/find-inputs.ts
function findReadme() {
  for (const folder of [".", ".github", "docs"]) {
    const names = listFolder(folder).filter((name2) => /^readme\.(md|markdown)$/i.test(name2));
    const name = names.includes("README.md") ? "README.md" : names[0];
    if (name) return posix.join(folder, name);
  }
  return "README.md";
}
function splitAtBlanks(name) {
  const parts = name.trim().split(/\s+/);
  return parts.length > 1 && !statOf(name) && parts.some((part) => statOf(part) || isGlob(part) && expandGlob(part).length > 0) ? parts : [name];
}
function findInputs(given, expand = expandGlob) {
  const names = given.length === 0 ? [findReadme()] : given.flatMap(splitAtBlanks);
  const isPattern = (name) => isGlob(name) && !statOf(name);
  const seen = new Set(names.map((name) => resolve2(name)));
  return names.flatMap((name) => {
    if (!isPattern(name)) return name;
    const matches = expand(name, ".");
    if (matches.length === 0) throw failure({ path: name }, "no file matches this glob", "read");
    return matches.filter((match) => seen.size < seen.add(resolve2(match)).size);
  });
}

// src/run/build.ts
import { posix as posix3, resolve as resolve5 } from "node:path";
import { VFileMessage } from "vfile-message";

// src/run/freshness.ts
function anyDate(pattern) {
  const parts = pattern.split(/(%[-_0:]?.)/s).map((part, index) => {
    const isField = index % 2 === 1;
    const tokens = (isField ? formatDate(part, /* @__PURE__ */ new Date(0)) : part).match(/\d+|[A-Za-z]+|\S/g) ?? [];
    return tokens.map((token) => {
      if (isField && /\d/.test(token)) return "\\d{1,12}";
      return isField && /[A-Za-z]/.test(token) ? "[A-Za-z]{1,9}" : escapeRegExp(token);
    });
  });
  return [dateLabel, ...parts.flat()].join("[\\s`]*");
}
function splitTitle(help) {
  const end = help.indexOf("\n\n");
  return end < 0 ? [help, ""] : [help.slice(0, end), help.slice(end)];
}
function comparable(old, help, settings) {
  const text = old.replaceAll("\r\n", "\n");
  if (!settings.isDateAutomatic) return text;
  const date = new RegExp(`${anyDate(settings.titleDatePattern)}$`, "m");
  const undated = (title2) => date.test(title2) ? oneLine(title2.replace(date, "")) : void 0;
  const [oldTitle, oldBody] = splitTitle(text);
  const [title] = splitTitle(help);
  return undated(title) !== void 0 && undated(oldTitle) === undated(title) ? title + oldBody : text;
}
var longestDiff = 40;
function shortDiff(path, old, wanted) {
  const patch = load("diff").structuredPatch(path, path, old, wanted, "", "", {
    context: 1,
    maxEditLength: 1e3
  });
  if (!patch) return "The two differ in more than 1000 lines.\n";
  const lines = patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines
  ]);
  const more = lines.length > longestDiff ? [`... and ${lines.length - longestDiff} more lines`] : [];
  return `${[`--- ${path}`, `+++ ${path} (up to date)`, ...lines.slice(0, longestDiff), ...more].join("\n")}
`;
}

// src/run/changes.ts
function changeTo(path, text, bytes) {
  const old = readIfPresent(path)?.toString().replaceAll("\r\n", "\n");
  return old === text ? [] : [{ path, old, text, ...bytes && { bytes } }];
}
function applyChange({ path, old, text, bytes }, request, outcome) {
  if (request.check) {
    if (old !== void 0) outcome.printed += shortDiff(path, old, text);
    const state = old === void 0 ? "missing" : "stale";
    outcome.messages.push(
      failure({ path }, `this file is ${state}; run the same command without --check to write it`, "stale")
    );
  } else {
    try {
      writeAtomically(path, bytes ?? text);
    } catch (error) {
      throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
    }
    if (request.failOnChange)
      outcome.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
  }
  outcome.changed.push(path);
}

// src/run/clock.ts
function buildTime() {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return /* @__PURE__ */ new Date();
  if (!/^\d{1,11}$/.test(seconds))
    throw new UsageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not "${seconds}"`);
  return new Date(Number(seconds) * 1e3);
}

// src/run/help-files.ts
import { basename as basename3, dirname as dirname3, join as join3 } from "node:path";

// src/vim/helptags.ts
import { isUtf8 } from "node:buffer";
var longestLine = 1024;
function tagsOfFile(bytes) {
  const shortened = bytes.replace(new RegExp(`^([^\\n]{${longestLine}})[^\\n]+`, "gm"), "$1");
  return scanTags(shortened).map((tag) => tag.name);
}
function startsWithUtf8(bytes) {
  const line = /^[^\n]*/.exec(bytes)?.[0] ?? "";
  return /[\x80-\xff]/.test(line) && isUtf8(Buffer.from(line, "latin1"));
}
function tagsFile(files) {
  const rows = [...files].flatMap(([name, bytes]) => {
    const file = Buffer.from(name).toString("latin1");
    return tagsOfFile(bytes).map((tag) => `${tag}	${file}`);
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

// src/run/help-folder.ts
var import_node_fs = __toESM(require_node_fs(), 1);
import { basename as basename2, dirname as dirname2, join as join2, resolve as resolve3 } from "node:path";

// src/vim/automatic-tags.ts
var tags = new RegExp(tagPattern.source, "g");
function namesLine(tag, line, projectName) {
  const name = tag.startsWith(`${projectName}-`) ? tag.slice(projectName.length + 1) : tag.replace(new RegExp(`^${escapeRegExp(projectName.replace(/-.*/, ""))}-`), "");
  const word = /([\w#-]+)\)?(?:\(\))?$/.exec(name.replace(/^hl-/, ""))?.[1];
  const shown = line.replace(/(?<=\S) {2,}\*\S+\*( \*\S+\*)*$/, "");
  const isHeading = shown !== line || line.endsWith(" ~");
  return word !== void 0 && shown.includes(word) && (isHeading || /^( |[-•] |\d+\. )/.test(line) || name === tag && !line.includes(`*${tag}*`));
}
function automaticTags(help) {
  const lines = help.split("\n");
  const projectName = /^\*(\S+?)(\.\w+)?\*/.exec(help)?.[1] ?? "";
  const listed = new Set(
    help.match(/(?<= \|)\S+(?=\|$)/gm)?.filter((tag) => tag.startsWith(`${projectName}-`))
  );
  const found = scanTags(help).filter(({ name, line }) => {
    const subject = lines.slice(line, line + 4).find((text) => text.replace(tags, "").trim() !== "") ?? "";
    const isUnderRule = /^[-=]{12}/.test(lines[line - 2] ?? "");
    return !listed.has(name) && [subject, isUnderRule ? lines[line - 1] ?? "" : ""].some((text) => namesLine(name, text, projectName));
  });
  return /* @__PURE__ */ new Set([projectName, ...found.map(({ name }) => name)]);
}

// src/run/help-folder.ts
function listHelpFiles(folder, ending, isDeep, above = []) {
  const real = realPath(resolve3(folder));
  if (above.includes(real)) return [];
  return listFolder(folder).flatMap((name) => {
    const path = join2(folder, name);
    if (name.startsWith(".")) return [];
    if (isDeep && statOf(path)?.isDirectory())
      return listHelpFiles(path, ending, isDeep, [...above, real]).map((inner) => `${name}/${inner}`);
    return name.endsWith(ending) && isReadable(path) ? [name] : [];
  });
}
function readNeighbours(outputs, isTagsWanted) {
  const [output = ""] = outputs;
  const folder = dirname2(output);
  const isHelpFolder = isTagsWanted || basename2(resolve3(folder)) === "doc";
  const names = listHelpFiles(folder, languageFiles(output).ending, isHelpFolder);
  return new Map(
    names.filter((name) => !outputs.some((each) => isSameFile(join2(folder, name), each))).map((name) => [name, (0, import_node_fs.readFileSync)(join2(folder, name), "latin1")])
  );
}
function fromBytes(tag) {
  return Buffer.from(tag, "latin1").toString();
}
function tagsOfFiles(files) {
  return new Set([...files.values()].flatMap(tagsOfFile).map(fromBytes));
}
function some(names) {
  const rest = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return names.slice(0, 5).map((name) => `"${name}"`).join(", ") + rest;
}
function warnOfClashes(output, help, neighbours, warn) {
  const own = new Map(neighbours.size > 0 ? scanTags(help).map(({ name, line }) => [name, line + 1]) : []);
  for (const [name, bytes] of neighbours) {
    const clashes = tagsOfFile(bytes).map(fromBytes).filter((tag) => own.has(tag));
    const yielding = clashes.length > 0 && hasFooter(bytes) ? automaticTags(fromBytes(bytes)) : void 0;
    const shared = clashes.filter((tag) => !yielding?.has(tag));
    if (shared.length === 0) continue;
    const place = { path: output, line: own.get(shared[0]) ?? 1, column: 1 };
    warn(
      place,
      `${join2(dirname2(output), name)} also defines ${some(shared)}, so :helptags will report E154`,
      "duplicate-tag"
    );
  }
}
function warnOfMixedEncodings(output, neighbours, warn) {
  const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
  for (const [name, bytes] of neighbours)
    if (startsWithUtf8(bytes))
      warn({ path: join2(dirname2(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
}
function warnOfRemovedTags(output, help, old, kept, warn) {
  const own = new Set(scanTags(help).map(({ name }) => name));
  const gone = [...new Set(scanTags(old).map(({ name }) => name))].filter(
    (tag) => !own.has(tag) && !kept.has(tag)
  );
  const automatic = gone.length > 0 && (hasFooter(old) || !hasFooter(help)) ? automaticTags(old) : void 0;
  const removed = gone.filter((tag) => !automatic?.has(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag"
    );
}

// src/run/help-files.ts
function warnOfOrphans(neighbours, folder, plugin, warn) {
  for (const [name, bytes] of neighbours) {
    const source = sourceInFooter(fromBytes(bytes));
    if (source === void 0 || statOf(source) && !name.startsWith(`${plugin}-`)) continue;
    const state = statOf(source) ? "which gives no such file now" : "which is gone";
    warn(
      { path: join3(folder, name) },
      `this file was generated from ${source}, ${state}; delete it if it is not needed`,
      "orphan"
    );
  }
}
function planHelp(pages, paths, request, warn) {
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], texts: toHelp(pages) };
  const neighbours = readNeighbours(paths, request.helptags);
  const theirs = tagsOfFiles(neighbours);
  const texts = toHelp(pages, theirs);
  const folder = new Map([
    ...neighbours,
    ...texts.map(
      (help, index) => [basename3(paths[index]), Buffer.from(help).toString("latin1")]
    )
  ]);
  const kept = pages.length > 1 ? tagsOfFiles(folder) : theirs;
  const changes = pages.flatMap(({ settings }, index) => {
    const [path, text] = [paths[index], texts[index]];
    const onDisk = readIfPresent(path)?.toString();
    const old = onDisk === void 0 ? void 0 : comparable(onDisk, text, settings);
    warnOfClashes(path, text, neighbours, warn);
    if (old !== void 0 && old !== text) warnOfRemovedTags(path, text, old, kept, warn);
    return old === text ? [] : [{ path, old, text }];
  });
  warnOfMixedEncodings(first, neighbours, warn);
  if (request.each) warnOfOrphans(neighbours, dirname3(first), pages[0]?.plugin ?? "", warn);
  const tags2 = request.helptags ? tagsFile(folder) : void 0;
  if (tags2)
    append(changes, changeTo(join3(dirname3(first), languageFiles(first).index), tags2.toString(), tags2));
  return { changes, texts, folder };
}

// src/run/inputs.ts
var import_node_fs2 = __toESM(require_node_fs(), 1);
import { basename as basename4, dirname as dirname4, extname, join as join4, resolve as resolve4 } from "node:path";
import { pathToFileURL } from "node:url";
import { VFile } from "vfile";

// src/run/decode.ts
import { isUtf8 as isUtf82 } from "node:buffer";

// src/run/guess-encoding.ts
var candidates = [
  "GB18030",
  "Shift_JIS",
  "EUC-JP",
  "EUC-KR",
  "Big5",
  "windows-1252",
  "ISO-8859-1",
  "windows-1251",
  "KOI8-R"
];
function decodes(bytes, encoding) {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
function guessEncoding(bytes) {
  const words = bytes.toString("latin1").split(/[\0- ]+/).filter((word) => /[\x80-\xff]/.test(word)).join(" ").slice(0, 2e4);
  const count = (pattern) => words.match(pattern)?.join("").length ?? 0;
  const inRuns = count(/[\x80-\xff]{3,}|(?:[\x81-\x83][@-~]){2,}|(?:[\xa1-\xf9][@-~\xa1-\xfe]){4,}/g);
  if (inRuns < 4 || inRuns < count(/[\x80-\xff]/g) / 2) return void 0;
  const matches = load("chardet").analyse(Buffer.from(`${words} `.repeat(4), "latin1"));
  const confidence = (name) => {
    const given = matches.find((match) => match.name === name)?.confidence ?? 0;
    return given < 80 && !/^(windows|ISO|KOI)/.test(name) ? Math.min(given, 10) : given;
  };
  const [best] = candidates.filter((name) => confidence(name) > 0 && decodes(bytes, name)).sort((a, b) => confidence(b) - confidence(a));
  return best === "windows-1252" || best === "ISO-8859-1" ? void 0 : best;
}

// src/run/decode.ts
var windowsHigh = "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
var sequence = /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g;
function utf16Order(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
  if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (bytes.length % 2 === 1 || !sample.includes(0)) return void 0;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) > Math.max(even, odd) / 10)
    return void 0;
  return odd > even ? "utf-16le" : "utf-16be";
}
function isBinary(text) {
  const sample = text.slice(0, 8192);
  const odd = sample.match(new RegExp("(?!\\p{Cc}\\[\\d)[^\\P{Cc}\\t-\\r]|\\ufffd", "gu"))?.length ?? 0;
  const hasSignature = new RegExp("^(%PDF-|PK\\p{Cc}|.PNG\\r?\\n|GIF8[79]a|\\p{Cc}ELF)", "u").test(sample);
  return hasSignature || (sample.includes("\0") ? odd > sample.length / 10 || odd > 16 : odd > 8 && odd > sample.length / 12);
}
function decodeMixed(bytes) {
  return bytes.toString("latin1").replace(
    sequence,
    (byte, valid) => valid ? Buffer.from(valid, "latin1").toString() : windowsHigh[byte.charCodeAt(0) - 128] ?? byte
  );
}
function decodeAs(encoding, bytes) {
  const decoder = new TextDecoder(encoding ?? "windows-1252");
  return decoder.encoding === "windows-1252" ? decodeMixed(bytes) : decoder.decode(bytes);
}
function decodeByGuess(bytes) {
  const latin = bytes.toString("latin1");
  let [first, strays, valids] = [0, 0, 0];
  for (const match of latin.matchAll(sequence)) {
    if (match[1]) valids++;
    else if (strays++ === 0) first = match.index;
  }
  const encoding = valids >= 2 * strays || isBinary(latin.replace(/[\x80-\xff]/g, "a")) ? void 0 : guessEncoding(bytes);
  const lines = bytes.toString("utf8", 0, first).split(/\r\n?|\n/);
  const guess = {
    encoding: encoding ?? "Windows-1252",
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1
  };
  return {
    text: decodeAs(encoding, bytes),
    encoding: encoding ?? (valids > 0 ? "utf-8" : "windows-1252"),
    guess
  };
}
function decode(bytes, encoding) {
  const known = utf16Order(bytes) ?? (isUtf82(bytes) ? void 0 : encoding);
  const decoded = known === void 0 ? { text: bytes.toString(), encoding: "utf-8" } : known ? { text: decodeAs(known, bytes), encoding: new TextDecoder(known).encoding } : decodeByGuess(bytes);
  if (isBinary(decoded.text)) throw new Error("it is a binary file, not text");
  return decoded;
}

// src/run/inputs.ts
var Inputs = class {
  #root;
  #encoding;
  #originals = /* @__PURE__ */ new Map();
  #included = /* @__PURE__ */ new Set();
  #warn;
  #onRead;
  constructor({ includeRoot, encoding }, warn, onRead) {
    this.#root = realPath(resolve4(includeRoot));
    this.#warn = warn;
    this.#encoding = encoding;
    this.#onRead = onRead;
  }
  originalOf(path) {
    return this.#originals.get(path);
  }
  #decode(bytes, path) {
    const { text, encoding, guess } = decode(bytes, this.#encoding);
    if (!this.#originals.has(path)) this.#originals.set(path, { bytes, text, encoding });
    if (guess)
      this.#warn(
        { path, ...guess },
        `this is not UTF-8, so it was read as ${guess.encoding}; save the file as UTF-8, or give --encoding`,
        "encoding"
      );
    return text;
  }
  async #readBytes(name) {
    if (name === "-") return readStream(process.stdin);
    this.#onRead(resolve4(name));
    const isPipe = statOf(name)?.isFIFO() || statOf(name)?.isCharacterDevice();
    return isPipe ? readStream((0, import_node_fs2.createReadStream)(name)) : readRegularFile(name);
  }
  async readInput(name) {
    const path = name === "-" ? "<stdin>" : name;
    let value;
    try {
      value = this.#decode(await this.#readBytes(name), path);
    } catch (error) {
      throw failure(
        { path },
        `cannot read this file: ${plainReason(error)}${isHelpName(name) ? `; to write it, use -o ${name}` : ""}`,
        "read"
      );
    }
    if (isHelpName(name) && /^\ufeff?\*\S+\.txt\*|\bvim?:.*\b(ft|filetype)=help\b.*\s*$/.test(value))
      throw failure({ path }, `this is a help file, not Markdown; to write it, use -o ${name}`, "read");
    if (value.trim() === "") this.#warn({ path }, "this file is empty", "empty");
    return new VFile({ path, value });
  }
  /** Offers the nearest name in the deepest folder of a path that exists. */
  #suggestFile(path) {
    const folder = dirname4(path);
    if (refusal(folder, this.#root)) return "";
    if (!statOf(folder)?.isDirectory()) return this.#suggestFile(folder);
    const names = listFolder(folder).filter(
      (name) => !name.startsWith(".") && extname(name) === extname(path)
    );
    const unread = names.filter((name) => !this.#included.has(join4(folder, name)));
    return suggest(basename4(path), unread, pathFrom("", folder).replace(/.$/, "$&/"));
  }
  /** The compiler has checked the path as typed. Only the disk knows where its symbolic links lead. */
  readIncluded = (path) => {
    this.#onRead(path);
    const real = realPath(path);
    this.#included.add(real);
    const refused = refusal(real, this.#root);
    if (refused) throw new Error(`through a symbolic link, ${refused}`);
    try {
      return this.#decode(readRegularFile(real), pathFrom("", path));
    } catch (error) {
      throw new Error(plainReason(error) + (codeOf(error) === "ENOENT" ? this.#suggestFile(real) : ""));
    }
  };
  findFiles = (glob, folder) => {
    this.#onRead(resolve4(folder, glob), () => expandGlob(glob, folder).join("\n"));
    return expandGlob(glob, folder);
  };
  async loadPlugin(path) {
    this.#onRead(resolve4(path));
    const stats = statOf(path);
    if (!stats) throw failure({ path }, "cannot load this plugin: no such file", "plugin");
    let plugin;
    try {
      plugin = (await import(`${pathToFileURL(path)}?${stats.mtimeNs}`)).default;
    } catch (error) {
      throw failure({ path }, `cannot load this plugin: ${reasonOf(error)}`, "plugin");
    }
    if (typeof plugin !== "function")
      throw failure({ path }, "the default export of a plugin must be a function", "plugin");
    return plugin;
  }
};

// src/run/jobs.ts
import { basename as basename5, extname as extname2, posix as posix2 } from "node:path";
var indexName = /^(readme|index)$/i;
function partsOf(file) {
  return pathFrom(file.cwd, file.path).replace(/\.\w+$/, "").split("/").filter((part) => !part.startsWith("."));
}
function pageNames(files) {
  const paths = files.map(
    (file) => partsOf(file).filter(
      (part, index, all) => index === 0 || index < all.length - 1 || !indexName.test(part)
    )
  );
  const nameOf = (parts, length) => parts.slice(-length).join("-").toLowerCase();
  return paths.map((parts) => {
    let length = 1;
    while (length < parts.length && paths.some((other) => other !== parts && nameOf(other, length) === nameOf(parts, length)))
      length++;
    return nameOf(parts, length) || "page";
  });
}
function mainOf(files) {
  const nearest = files.toSorted((a, b) => partsOf(a).length - partsOf(b).length);
  const top = nearest.filter((file) => partsOf(file).length === partsOf(nearest[0]).length);
  return top.find((file) => /^readme$/i.test(file.stem ?? "")) ?? top.find((file) => indexName.test(file.stem ?? ""));
}
function isFolder({ output, each }) {
  return output !== "-" && (each || /(^|[/\\])$/.test(output) || statOf(output)?.isDirectory() === true);
}
function jobsOf(files, options, request) {
  const { output } = request;
  if (!request.each) {
    const [file, ...moreFiles] = files;
    const isNamed = output !== "-" && !isFolder(request) && request.to === "vimdoc";
    return [
      { file, moreFiles, options, fallbackName: isNamed ? basename5(output, extname2(output)) : void 0 }
    ];
  }
  const main = mainOf(files);
  const others = files.filter((file) => file !== main);
  const names = pageNames(others);
  return [
    ...main ? [{ file: main, options }] : [],
    ...others.map((file, index) => ({ file, options, pageName: names[index] }))
  ];
}
function outputPath(request, { settings }) {
  const name = `${settings.projectName}.${request.to === "markdown" ? "md" : "txt"}`;
  return isFolder(request) ? posix2.join(request.output || "doc", name) : request.output;
}

// src/run/sync.ts
import { VFile as VFile2 } from "vfile";
function lineStarts(bytes, encoding) {
  const isWide = encoding.startsWith("utf-16");
  const units = isWide ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes) : bytes.toString("latin1");
  return [
    0,
    ...[...units.matchAll(/\r\n?|\n/g)].map((match) => (match.index + match[0].length) * (isWide ? 2 : 1))
  ];
}
function encode(text, encoding) {
  return encoding === "utf-8" ? Buffer.from(text) : load("iconv-lite").encode(text, encoding);
}
function spliced(name, { bytes, text, encoding }, regions) {
  const starts = lineStarts(bytes, encoding);
  const lines = text.split(/(?<=\r\n|\r(?!\n)|\n)/);
  const [pieces, texts] = [[], []];
  let done = 0;
  for (const [region, markdown] of regions) {
    const { after, before } = region;
    const [opener = "", closer = ""] = [lines[after - 1], lines[before - 1]];
    if (before <= after || !/-->\s*$/.test(opener) || !/^\s*<!--/.test(closer))
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    const copy = (markdown ? `
${markdown}
` : "").replaceAll("\n", /\r\n?$|\n$/.exec(opener)?.[0] ?? "\n");
    pieces.push(bytes.subarray(starts[done], starts[after]), encode(copy, encoding));
    texts.push(lines.slice(done, after).join(""), copy);
    done = before - 1;
  }
  return {
    path: name,
    old: text,
    text: [...texts, ...lines.slice(done)].join(""),
    bytes: Buffer.concat([...pieces, bytes.subarray(starts[done])])
  };
}
async function regionsOf(job, textOf) {
  const copy = (file) => new VFile2({ path: file.path, value: textOf(file) });
  const [page] = await readPages(
    [{ ...job, file: copy(job.file), moreFiles: job.moreFiles?.map(copy) ?? [], isForGithub: true }],
    []
  );
  const writer = await toMarkdown(page);
  return (file) => writer.regionsIn(pathFrom(file.cwd, file.path));
}
async function planSync(job, inputs, request) {
  const files = [job.file, ...job.moreFiles ?? []].filter(
    (file) => String(file).includes("panvimdoc-sync")
  );
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = /* @__PURE__ */ new Map();
  for (const file of files) {
    const { path } = file;
    const original = inputs.originalOf(path);
    const change = spliced(path, original, regions(file));
    if (change.text === change.old) continue;
    if (decode(change.bytes, request.encoding).text !== change.text)
      throw failure(
        { path },
        `the new text cannot be written in ${original.encoding}; save the file as UTF-8`,
        "sync"
      );
    if (!readIfPresent(path)?.equals(original.bytes))
      throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
    changes.set(file, change);
  }
  if (changes.size === 0) return [];
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, change] of changes) {
    const next = spliced(change.path, { ...inputs.originalOf(change.path), ...change }, again(file));
    if (next.text !== change.text || again(file).length !== regions(file).length)
      throw failure({ path: change.path }, "the new text would hide a sync marker", "sync");
  }
  return [...changes.values()];
}

// src/run/build.ts
function hasFailed(outcome) {
  return outcome.messages.some((message) => message.fatal);
}
async function readJobs(request, inputs) {
  const { includeRoot, settings } = request;
  const options = {
    ...settings,
    includeRoot,
    now: buildTime(),
    readFile: inputs.readIncluded,
    findFiles: inputs.findFiles
  };
  const files = [];
  for (const name of findInputs(request.inputFiles, inputs.findFiles))
    files.push(await inputs.readInput(name));
  return jobsOf(files, options, request).map((job) => ({
    ...job,
    isForGithub: request.to === "markdown",
    showsSource: request.each
  }));
}
async function readFiltered(jobs, request, inputs) {
  const plugins = [];
  for (const path of request.use) plugins.push(await inputs.loadPlugin(path));
  try {
    return await readPages(jobs, plugins);
  } catch (error) {
    if (error instanceof VFileMessage || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  }
}
function checkOutputs(paths, pages, request, read) {
  paths.forEach((path, index) => {
    if (statOf(path) && [...read].some((input) => isSameFile(input, path)))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    if (request.output === "" && refusal(realPath(resolve5(path)), realPath(resolve5())))
      throw failure(
        { path },
        "a symbolic link leads this out of the working directory; name the output to write it there",
        "write"
      );
    const first = paths.findIndex((other) => other.toLowerCase() === path.toLowerCase());
    if (first < index)
      throw failure(
        { path: pages[index]?.file.path ?? "" },
        `this page and ${pages[first]?.file.path} would both be ${path}; name one with the setting "vimdoc"`,
        "write"
      );
  });
}
async function planMarkdown(page, path) {
  const text = (await toMarkdown(page)).whole(path === "-" ? "." : posix3.dirname(pathFrom("", path)));
  return { texts: [text], changes: path === "-" ? [] : changeTo(path, text) };
}
async function run(request, outcome, onRead) {
  const { messages } = outcome;
  const read = /* @__PURE__ */ new Set();
  const inputs = new Inputs(request, warnTo(messages), (path, matches) => {
    read.add(path);
    onRead?.(path, matches);
  });
  const jobs = await readJobs(request, inputs);
  const pages = await readFiltered(jobs, request, inputs);
  const paths = pages.map((page) => outputPath(request, page));
  outcome.paths = paths;
  if (request.output !== "-") checkOutputs(paths, pages, request, read);
  const ofFolder = [];
  const plan = request.to === "markdown" ? await planMarkdown(pages[0], paths[0]) : planHelp(pages, paths, request, warnTo(ofFolder));
  append(messages, [...pages.flatMap(({ file }) => file.messages), ...ofFolder]);
  if (request.sync) {
    const count = messages.length;
    for (const job of jobs) append(plan.changes, await planSync(job, inputs, request));
    messages.length = count;
  }
  if (request.strict && messages.length > 0) {
    const count = `${messages.length} warning${messages.length > 1 ? "s" : ""}`;
    messages.push(failure({ path: "" }, `--strict fails on ${count}; nothing was written`, "strict"));
    if (!request.check) return;
  }
  if (request.output === "-") outcome.printed = plan.texts.join("");
  outcome.folder = plan.folder;
  if (!request.preview) for (const change of plan.changes) applyChange(change, request, outcome);
}
async function build(request, onRead) {
  const outcome = { messages: [], paths: [], changed: [], printed: "" };
  try {
    await run(request, outcome, onRead);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message = error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
    message.fatal = true;
    outcome.messages.push(message);
  }
  return outcome;
}

// src/run/request.ts
function readRequest(lookUp) {
  const run2 = { ...defaultsOf(runTable), ...parseValues(runTable, lookUp) };
  const usesStdin = run2.inputFiles.filter((path) => path === "-").length;
  const conflicts = [
    [usesStdin > 1, "standard input can be read only once"],
    [run2.output === "-" && run2.check, "--check needs a file to compare with, not standard output"],
    [run2.output === "-" && run2.helptags, "--helptags needs a folder, not standard output"],
    [run2.watch && usesStdin > 0, "--watch cannot watch standard input"],
    [
      run2.each && (run2.output === "-" || usesStdin > 0),
      "--each needs files to read and a folder to write to"
    ],
    [run2.sync && usesStdin > 0, "--sync cannot write to standard input"],
    [
      run2.to === "markdown" && (run2.each || run2.helptags || run2.preview),
      "--each, --helptags and --preview are for help, not for --to markdown"
    ],
    [
      run2.preview && (run2.check || run2.watch || run2.sync || run2.output === "-" || usesStdin > 0),
      "--preview cannot go with --check, --watch, --sync, or standard input or output"
    ]
  ];
  const conflict = conflicts.find(([isMet]) => isMet);
  if (conflict) throw new UsageError(conflict[1]);
  return { ...run2, settings: parseValues(settingTable, lookUp) };
}

export {
  require_node_fs,
  plainReason,
  statOf,
  realPath,
  writeAtomically,
  findInputs,
  tagsOfFile,
  tagsFile,
  languageFiles,
  fromBytes,
  hasFailed,
  build,
  readRequest
};
