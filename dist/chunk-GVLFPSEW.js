import {
  plainReason,
  uninterrupted
} from "./chunk-7ZBMHGRM.js";
import {
  MarkdownParser,
  UsageError,
  dateLabel,
  defaultsOf,
  formatDate,
  parseValue,
  parseValues,
  placeOfDisable,
  readDocumentSettings,
  readFileSettings,
  toMarkdown
} from "./chunk-YKN2PKN7.js";
import {
  closingLine,
  hasFooter,
  isHelpName,
  languageFiles,
  tally
} from "./chunk-YNHQGTK6.js";
import {
  runTable,
  settingTable
} from "./chunk-SJLGRHZ3.js";
import {
  compareNaturally,
  isGlob,
  pathFrom,
  readComments,
  refusal
} from "./chunk-VEOFQLZM.js";
import {
  isRoutePage,
  limits
} from "./chunk-5DZ7MVR3.js";
import {
  codeOf,
  escapeRegExp,
  failure,
  notice,
  oneLine,
  suggest,
  warnTo
} from "./chunk-ESX2C5VT.js";

// src/run/freshness.ts
import { diff } from "./packages.cjs";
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
function comparable(text, help, settings) {
  if (!settings.isDateAutomatic) return text;
  const date = new RegExp(`${anyDate(settings.titleDatePattern)}$`, "m");
  const undated = (title2) => date.test(title2) ? oneLine(title2.replace(date, "")) : void 0;
  const [oldTitle, oldBody] = splitTitle(text);
  const [title] = splitTitle(help);
  return undated(title) !== void 0 && undated(oldTitle) === undated(title) ? title + oldBody : text;
}
var longestDiff = 40;
function shortDiff(path, old, wanted) {
  const patch = diff().structuredPatch(path, path, old, wanted, "", "", {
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
function readOldText(path, disk) {
  return disk.readOutput(path)?.toString().replaceAll("\r\n", "\n");
}
function backupOf(path, content, disk) {
  for (let number = 1; ; number++) {
    const name = number > 1 ? `${path}.orig.${number}` : `${path}.orig`;
    const isCopy = () => disk.identityOf(name) !== disk.identityOf(path) && !disk.refusal(name, "write") && disk.readIfPresent(name)?.equals(content) === true;
    if (!disk.isTaken(name) || isCopy()) return { path: name, content, copyOf: path };
  }
}
function reportStale({ path, old, text }, outcome) {
  if (old !== void 0) outcome.printed += shortDiff(path, old, text);
  const state = old === void 0 ? "missing" : "stale";
  outcome.messages.push(
    failure({ path }, `this file is ${state}; run the same command without --check to write it`, "stale")
  );
}
function wordsOf(text) {
  return text.toLowerCase().replace(/[\u3040-\u9fff]/g, " $& ").match(/[\p{L}\p{N}]+/gu) ?? [];
}
function dropsOverHalf(old, text) {
  const left = tally(wordsOf(text));
  const words = wordsOf(old);
  const dropped = words.filter((word) => {
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count <= 0;
  });
  return 2 * dropped.length > words.length;
}
function reasonToKeep({ old, text, bytes, replacesWork }) {
  if (!old?.trim()) return void 0;
  if (replacesWork) return "neither panvimdoc nor panvimdoc-ts wrote the old file";
  return !bytes && dropsOverHalf(old, text) ? "this run drops over half of the old file" : void 0;
}
function write(changes, request, disk, { messages }) {
  const replaced = changes.map((change) => ({ path: change.path, reason: reasonToKeep(change) })).filter(({ reason }) => reason);
  const backups = replaced.map(
    ({ path }) => request.isAction ? void 0 : backupOf(path, disk.readOutput(path) ?? Buffer.alloc(0), disk)
  );
  disk.commit([
    ...backups.filter((backup) => backup !== void 0),
    ...changes.map(({ path, text, bytes }) => ({ path, content: bytes ?? text }))
  ]);
  for (const [index, { path, reason }] of replaced.entries()) {
    const kept = backups[index] ? `is kept as ${backups[index].path}` : "is replaced; git has it";
    messages.push(notice({ path }, `${reason}, which ${kept}`, "backup"));
  }
  for (const { path } of request.failOnChange ? changes : [])
    messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}
function applyChanges(changes, request, disk, outcome) {
  if (request.check) for (const change of changes) reportStale(change, outcome);
  else write(changes, request, disk, outcome);
  outcome.changed = changes.map(({ path }) => path);
}

// src/run/disk/index.ts
import { createReadStream, lstatSync as lstatSync2, readdirSync as readdirSync3, readFileSync as readFileSync2 } from "node:fs";
import { extname, resolve as resolve5 } from "node:path";

// src/run/disk/boundary.ts
import { dirname as dirname2 } from "node:path";

// src/run/disk/look.ts
import { readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
function statOf(path) {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function linkTarget(path) {
  try {
    return readlinkSync(path);
  } catch {
    return void 0;
  }
}
var mostLinks = 64;
function realPath(path, links = { left: mostLinks }) {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = realPath(dirname(path), links);
    const target = links.left > 0 ? linkTarget(join(folder, basename(path))) : void 0;
    if (target === void 0) return join(folder, basename(path));
    links.left--;
    return realPath(resolve(folder, target), links);
  }
}

// src/run/disk/boundary.ts
var Boundary = class {
  #workspace;
  #includeRoot;
  #isConfined;
  /** The real paths that the user named as outputs. The command writes there, wherever that is. */
  #named = [];
  /** A run that `isConfined` trusts no link in the workspace, since a pull request may have made it. */
  constructor(workspace, includeRoot, isConfined) {
    this.#workspace = realPath(workspace);
    this.#isConfined = isConfined;
    this.#includeRoot = this.#workspace;
    if (isConfined && this.#escapes(includeRoot))
      throw new Error("a symbolic link leads the include root out of the workspace");
    this.#includeRoot = realPath(includeRoot);
  }
  allowWriting(path) {
    if (!this.#isConfined) this.#named.push(realPath(path));
  }
  #isInside(path) {
    const real = realPath(path);
    return [this.#workspace, this.#includeRoot, ...this.#named].some((root) => !refusal(real, root));
  }
  /** Whether a path passes through the workspace and ends outside it. */
  #escapes(path) {
    if (this.#isInside(path)) return false;
    for (let above = path; above !== dirname2(above); above = dirname2(above))
      if (this.#isInside(dirname2(above))) return true;
    return false;
  }
  /** Why a file may not be touched, if it may not. */
  refusal(path, access) {
    if (access === "include") {
      const reason = refusal(realPath(path), this.#includeRoot);
      return reason && !refusal(path, this.#includeRoot) ? `through a symbolic link, ${reason}` : reason;
    }
    if (access === "read" && !this.#isConfined || !this.#escapes(path)) return void 0;
    return this.#isConfined ? "a symbolic link leads it out of the workspace or into .git" : "a symbolic link leads it out of the working directory or into .git, and no option names that place";
  }
};

// src/run/disk/commit.ts
import * as fs2 from "node:fs";
import { dirname as dirname4, join as join3, resolve as resolve3 } from "node:path";

// src/run/disk/streams.ts
import * as fs from "node:fs";
import { basename as basename2, dirname as dirname3, join as join2, resolve as resolve2 } from "node:path";
function descriptorOf(path) {
  let name = resolve2(path);
  for (let links = 0; links < mostLinks; links++) {
    const [folder, last] = [realPath(dirname3(name)), basename2(name)];
    if (/^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd\/\d+$/.test(`${folder}/${last}`))
      return { number: Number(last), folder };
    const target = linkTarget(join2(folder, last));
    if (target === void 0) return void 0;
    name = resolve2(folder, target);
  }
  return void 0;
}
function isStream(path) {
  const stats = statOf(path);
  if (stats?.isDirectory()) return false;
  return stats !== void 0 && !stats.isFile() || descriptorOf(path) !== void 0;
}
function isOfThisProcess({ folder }) {
  return folder === "/dev/fd" || folder.startsWith(`${realPath("/proc/self")}/`);
}
function isNodesOwn({ number, folder }) {
  const target = number > 2 ? linkTarget(`${folder}/${number}`) : void 0;
  if (!target?.startsWith("pipe:")) return target?.startsWith("anon_inode:") === true;
  const isReadingEnd = (link) => linkTarget(link) === target && (fs.lstatSync(link).mode & fs.constants.S_IWUSR) === 0;
  return fs.readdirSync(folder).some((name) => isReadingEnd(join2(folder, name)));
}
function writeWhole(descriptor, content) {
  const bytes = Buffer.from(content);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
function writeStream(path, content) {
  const descriptor = descriptorOf(path);
  if (!descriptor || !isOfThisProcess(descriptor)) {
    fs.writeFileSync(path, content, { flag: descriptor ? "a" : "w" });
    return;
  }
  if (isNodesOwn(descriptor)) throw new Error("it is not open for writing");
  try {
    writeWhole(descriptor.number, content);
  } catch (error) {
    if (descriptor.number !== 1 || codeOf(error) !== "EPIPE") throw error;
  }
}

// src/run/disk/commit.ts
var pauses = [10, 20, 50, 100, 200, 400, 800];
function rename(from, to) {
  for (const pause of pauses) {
    try {
      fs2.renameSync(from, to);
      return;
    } catch (error) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs2.renameSync(from, to);
}
function giveTo({ uid, gid }, path) {
  const own = statOf(path);
  try {
    if (own?.uid !== uid || own.gid !== gid) fs2.chownSync(path, Number(uid), Number(gid));
    return true;
  } catch {
    return false;
  }
}
function isWritable(path) {
  try {
    fs2.accessSync(path, fs2.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
function inPlace(path, content, before) {
  const undo = () => fs2.writeFileSync(path, before);
  const publish = () => {
    try {
      fs2.writeFileSync(path, content);
    } catch (error) {
      undo();
      throw error;
    }
  };
  return { path, publish, undo };
}
function stage({ path, content, copyOf }, cleanUps) {
  const old = statOf(path);
  if (old?.isDirectory()) throw new Error("it is a folder");
  const target = realPath(resolve3(path));
  const missing = [];
  for (let folder = dirname4(target); !statOf(folder) && folder !== dirname4(folder); folder = dirname4(folder))
    missing.unshift(folder);
  for (const folder of missing) cleanUps.push(() => fs2.rmdirSync(folder));
  fs2.mkdirSync(dirname4(target), { recursive: true });
  const temporary = join3(dirname4(target), `.panvimdoc-${process.pid}-${Date.now()}-${cleanUps.length}.tmp`);
  const model = old ?? (copyOf === void 0 ? void 0 : statOf(copyOf));
  const prepare = (bytes) => {
    fs2.writeFileSync(temporary, bytes, { flag: "wx" });
    if (!model) return true;
    const hasOwner = giveTo(model, temporary);
    fs2.chmodSync(temporary, Number(model.mode));
    return hasOwner;
  };
  cleanUps.push(() => fs2.rmSync(temporary, { force: true }));
  const before = old && fs2.readFileSync(target);
  if (!prepare(content) && before && isWritable(target)) {
    fs2.rmSync(temporary);
    return inPlace(path, content, before);
  }
  const undo = () => {
    if (before) prepare(before);
    if (before) rename(temporary, target);
    else fs2.rmSync(target);
  };
  return { path, publish: () => rename(temporary, target), undo };
}
function commit(writes) {
  const cleanUps = [];
  const attempt = (path, step) => {
    try {
      return step();
    } catch (error) {
      for (const cleanUp of cleanUps.toReversed()) {
        try {
          cleanUp();
        } catch {
        }
      }
      throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
    }
  };
  const streams = writes.filter(({ path }) => isStream(path));
  for (const { path, content } of streams) attempt(path, () => writeStream(path, content));
  uninterrupted(() => {
    const files = writes.filter((write2) => !streams.includes(write2));
    const staged = files.map((write2) => attempt(write2.path, () => stage(write2, cleanUps)));
    for (const { path, publish, undo } of staged) {
      attempt(path, publish);
      cleanUps.push(undo);
    }
  });
}

// src/run/disk/glob.ts
import { readdirSync as readdirSync2 } from "node:fs";
import { resolve as resolve4 } from "node:path";
import { tinyglobby } from "./packages.cjs";
function splitAtFolder(pattern, isFolder) {
  const parts = pattern.split("/");
  const folderTo = (index) => parts.slice(0, index + 1).join("/");
  const last = parts.slice(0, -1).findLastIndex((part, index) => /[()[\]{}|!]/.test(part) && isFolder(folderTo(index)));
  return [folderTo(last), parts.slice(last + 1).join("/")];
}
function expandGlob(pattern, cwd = ".", isAllowed = () => true) {
  const list = (folder) => (isAllowed(resolve4(folder)) ? readdirSync2(folder, { withFileTypes: true }) : []).map((entry) => {
    if (!entry.isSymbolicLink()) return entry;
    const path = resolve4(folder, entry.name);
    const target = isAllowed(path) ? statOf(path) : void 0;
    return {
      name: entry.name,
      isFile: () => target?.isFile(),
      isDirectory: () => target?.isDirectory() && !pattern.includes("**"),
      isSymbolicLink: () => false
    };
  });
  const [start, rest] = splitAtFolder(
    pattern,
    (path) => isAllowed(resolve4(cwd, path)) && statOf(resolve4(cwd, path))?.isDirectory() === true
  );
  const options = {
    cwd: resolve4(cwd, start),
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"],
    fs: { readdirSync: list }
  };
  return tinyglobby().globSync(rest, options).map((match) => start ? pathFrom(cwd, resolve4(cwd, start, match)) : match).sort();
}

// src/run/disk/index.ts
function checkSize(size) {
  const { most, name, text } = limits.fileSize;
  if (size > 2 * most + 2) throw new Error(`it is over the ${name} limit of ${text}`);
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
function stampOf(path) {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : "missing";
}
var Disk = class {
  #boundary;
  /** The identities of the files that the help is made from. */
  #sources = /* @__PURE__ */ new Set();
  /** For each file and glob that the help depends on: how to look at it, and how it looked before it was read. */
  #watched = /* @__PURE__ */ new Map();
  constructor({ includeRoot = "", isConfined = false } = {}) {
    this.#boundary = new Boundary(resolve5(), resolve5(includeRoot), isConfined);
  }
  refusal(path, access) {
    return this.#boundary.refusal(resolve5(path), access);
  }
  /** Takes a file or a folder that the user named as a place to write. */
  allowWriting(path) {
    this.#boundary.allowWriting(resolve5(path));
  }
  kindOf(path) {
    const stats = statOf(path);
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "stream");
  }
  /** Whether an output is a stream such as /dev/stdout, whose name and folder say nothing of the help. */
  isBareStream(path) {
    return extname(path) === "" && isStream(path);
  }
  /** Whether a name is in use, if only by a link that leads nowhere. */
  isTaken(path) {
    return lstatSync2(path, { throwIfNoEntry: false }) !== void 0;
  }
  /** The same text for all the names of one file or folder. */
  identityOf(path) {
    const stats = statOf(path);
    return stats?.ino ? `${stats.dev} ${stats.ino}` : realPath(resolve5(path));
  }
  isSource(path) {
    return this.kindOf(path) === "file" && this.#sources.has(this.identityOf(path));
  }
  #watch(key, look) {
    const state = look();
    if (!this.#watched.has(key)) this.#watched.set(key, [look, state]);
    return state;
  }
  /** Notes that the help depends on a file, which must be inside the boundary. Returns a text that changes with it. */
  dependOn(path, access) {
    const stamp = this.#watch(resolve5(path), () => stampOf(path));
    const refused = this.refusal(path, access);
    if (refused) throw new Error(refused);
    this.#sources.add(this.identityOf(path));
    return stamp;
  }
  /** Whether any file or glob that the help depends on is not as it was. */
  hasChanged() {
    return [...this.#watched.values()].some(([look, known]) => look() !== known);
  }
  readSource(path, access) {
    this.dependOn(path, access);
    const stats = statOf(path);
    if (stats && !stats.isFile())
      throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    checkSize(Number(stats?.size ?? 0));
    return readFileSync2(path);
  }
  /** An input may also be a pipe. */
  async readInput(path) {
    if (this.kindOf(path) !== "stream") return this.readSource(path, "read");
    this.dependOn(path, "read");
    return readStream(createReadStream(path));
  }
  /** The bytes of a regular file, if there is one that may and can be read. */
  readIfPresent(path) {
    try {
      return this.kindOf(path) === "file" && !this.refusal(path, "read") ? readFileSync2(path) : void 0;
    } catch {
      return void 0;
    }
  }
  #checkWritable(path) {
    const refused = this.refusal(path, "write");
    if (refused) throw failure({ path }, `cannot write this file: ${refused}`, "write");
  }
  /** The bytes that writing a file would replace. A stream has none. */
  readOutput(path) {
    this.#checkWritable(path);
    return isStream(path) ? void 0 : this.readIfPresent(path);
  }
  /** The names in a folder, or none if it may not or cannot be read. */
  list(folder, access = "read") {
    try {
      return this.refusal(folder, access) ? [] : readdirSync3(folder).sort();
    } catch {
      return [];
    }
  }
  /** The files inside the boundary that a glob matches, as paths from `folder`. */
  glob(pattern, folder, access) {
    const look = () => expandGlob(pattern, folder, (path) => !this.refusal(path, access)).join("\0");
    return this.#watch(`${resolve5(folder)}\0${pattern}`, look).split("\0").filter(Boolean);
  }
  /** Writes all of some files, or none. */
  commit(writes) {
    for (const { path } of writes) this.#checkWritable(path);
    commit(writes);
  }
};

// src/run/inputs.ts
import { basename as basename3, dirname as dirname5, extname as extname2, join as join4 } from "node:path";
import { VFile } from "vfile";

// src/run/decode.ts
import { isUtf8 } from "node:buffer";

// src/run/guess-encoding.ts
import { chardet } from "./packages.cjs";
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
  const matches = chardet().analyse(Buffer.from(`${words} `.repeat(4), "latin1"));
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
  const known = utf16Order(bytes) ?? (isUtf8(bytes) ? void 0 : encoding);
  const decoded = known === void 0 ? { text: bytes.toString(), encoding: "utf-8" } : known ? { text: decodeAs(known, bytes), encoding: new TextDecoder(known).encoding } : decodeByGuess(bytes);
  if (isBinary(decoded.text)) throw new Error("it is a binary file, not text");
  return decoded;
}

// src/run/inputs.ts
var Inputs = class {
  #disk;
  #encoding;
  #originals = /* @__PURE__ */ new Map();
  #warn;
  constructor(disk, encoding, warn) {
    this.#disk = disk;
    this.#encoding = encoding;
    this.#warn = warn;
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
  async readInput(name) {
    const path = name === "-" ? "<stdin>" : name;
    let value;
    try {
      value = this.#decode(
        await (name === "-" ? readStream(process.stdin) : this.#disk.readInput(name)),
        path
      );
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
    const folder = dirname5(path);
    if (this.refusal(folder)) return "";
    if (this.#disk.kindOf(folder) !== "folder") return this.#suggestFile(folder);
    const names = this.#disk.list(folder, "include").filter((name) => !name.startsWith(".") && extname2(name) === extname2(path)).filter((name) => !this.#disk.isSource(join4(folder, name)));
    return suggest(basename3(path), names, pathFrom("", folder).replace(/.$/, "$&/"));
  }
  refusal = (path) => this.#disk.refusal(path, "include");
  readFile = (path) => {
    try {
      return this.#decode(this.#disk.readSource(path, "include"), pathFrom("", path));
    } catch (error) {
      throw new Error(plainReason(error) + (codeOf(error) === "ENOENT" ? this.#suggestFile(path) : ""));
    }
  };
  findFiles = (glob, folder) => this.#disk.glob(glob, folder, "include");
};

// src/run/jobs.ts
import { basename as basename4, extname as extname3, posix } from "node:path";
var indexName = /^(readme|index)$/i;
function partsOf(file) {
  return pathFrom(file.cwd, file.path).replace(/\.\w+$/, "").split("/").filter((part) => !part.startsWith("."));
}
function pageNames(files) {
  const paths = files.map(
    (file) => partsOf(file).filter(
      (part, index, all) => index === 0 || index < all.length - 1 || !(indexName.test(part) || part === "+page")
    )
  );
  const spell = (parts, length) => parts.slice(-length).join("-");
  const nameOf = (parts, length) => spell(parts, length).toLowerCase();
  return paths.map((parts) => {
    let length = 1;
    while (length < parts.length && paths.some((other) => other !== parts && nameOf(other, length) === nameOf(parts, length)))
      length++;
    return spell(parts, length) || "page";
  });
}
function mainOf(files) {
  const nearest = files.toSorted((a, b) => partsOf(a).length - partsOf(b).length);
  const top = nearest.filter((file) => partsOf(file).length === partsOf(nearest[0]).length);
  return top.find((file) => /^readme$/i.test(file.stem ?? "")) ?? top.find((file) => indexName.test(file.stem ?? "")) ?? top.find((file) => top.length === 1 && isRoutePage(file.basename ?? ""));
}
function namesFolder({ output, each }, disk) {
  const kind = disk.kindOf(output);
  if (output === "-") return false;
  return each || kind === "folder" || /(^|[/\\])$/.test(output) || !kind && basename4(output) === "doc";
}
function jobsOf(files, options, request, disk) {
  const { output } = request;
  if (!request.each) {
    const [file, ...moreFiles] = files;
    const isNamed = output !== "-" && !namesFolder(request, disk) && request.to === "vimdoc" && !disk.isBareStream(output);
    return [
      { file, moreFiles, options, fallbackName: isNamed ? basename4(output, extname3(output)) : void 0 }
    ];
  }
  const main = mainOf(files);
  const others = files.filter((file) => file !== main);
  const names = pageNames(others).map(
    (page) => (project) => request.pageName ? request.pageName.replace(/\{(page|project)\}/g, (_, field) => field === "page" ? page : project) : `${project}-${page.toLowerCase()}`
  );
  return [
    ...main ? [{ file: main, options }] : [],
    ...others.map((file, index) => ({ file, options, pageName: names[index] }))
  ];
}
function outputPath(request, { settings }, disk) {
  const name = `${settings.projectName}.${request.to === "markdown" ? "md" : "txt"}`;
  return namesFolder(request, disk) ? posix.join(request.output || "doc", name) : request.output;
}

// src/run/find-inputs.ts
import { posix as posix2 } from "node:path";
function findReadme(disk) {
  for (const folder of [".", ".github", "docs"]) {
    const names = disk.list(folder).filter((name2) => /^readme\.(md|markdown|mkd|mdown)$/i.test(name2));
    const name = names.includes("README.md") ? "README.md" : names[0];
    if (name) return posix2.join(folder, name);
  }
  return "README.md";
}
function isThere(name, disk) {
  return disk.kindOf(name) !== void 0 || isGlob(name) && disk.glob(name, ".", "read").length > 0;
}
function isOneName(name, disk) {
  const [, folder] = /^(\S*\s[^/]*)\//.exec(name) ?? [];
  return folder !== void 0 && disk.kindOf(folder) === "folder" || isThere(name, disk);
}
function splitAtBlanks(name, disk) {
  const parts = name.trim().split(/\s+/);
  if (parts.length === 1 || disk.kindOf(name) || isOneName(name.replace(/^!/, ""), disk)) return [name];
  return parts.some((part) => isThere(part, disk)) ? parts : [name];
}
function filesOf(name, disk) {
  const kind = disk.kindOf(name);
  if (kind === "folder")
    return disk.glob("**/*.{md,markdown,mdx}", name, "read").sort(compareNaturally).map((file) => posix2.join(name, file));
  return isGlob(name) && !kind ? disk.glob(name, ".", "read") : void 0;
}
function findInputs(given, disk) {
  const all = given.flatMap((name) => splitAtBlanks(name, disk));
  const isNegated = (name) => name.startsWith("!") && !disk.kindOf(name);
  const wanted = all.filter((name) => !isNegated(name));
  const names = wanted.length === 0 ? [findReadme(disk)] : wanted;
  const leftOut = new Set(
    all.filter(isNegated).flatMap((name) => filesOf(name.slice(1), disk) ?? name.slice(1)).map((file) => disk.identityOf(file))
  );
  const seen = new Set(names.map((name) => disk.identityOf(name)));
  const files = names.flatMap((name) => {
    const matches = name === "-" ? void 0 : filesOf(name, disk);
    if (matches?.length === 0)
      throw failure(
        { path: name },
        disk.kindOf(name) ? "this folder holds no Markdown file" : "no file matches this glob",
        "read"
      );
    return matches?.filter((match) => seen.size < seen.add(disk.identityOf(match)).size) ?? name;
  });
  const kept = files.filter((file) => !leftOut.has(disk.identityOf(file)));
  if (kept.length === 0)
    throw failure({ path: all.filter(isNegated).join(" ") }, "this leaves no file to read", "read");
  return kept;
}

// src/run/request.ts
function readRequest(lookUp) {
  const given = parseValues(runTable, lookUp);
  const run = { ...defaultsOf(runTable), ...given };
  const usesStdin = run.inputFiles.filter((path) => path === "-").length;
  const conflicts = [
    [usesStdin > 1, "standard input can be read only once"],
    [run.output === "-" && run.check, "--check needs a file to compare with, not standard output"],
    [run.output === "-" && run.helptags, "--helptags needs a folder, not standard output"],
    [run.watch && usesStdin > 0, "--watch cannot watch standard input"],
    [
      run.each && (run.output === "-" || usesStdin > 0),
      "--each needs files to read and a folder to write to"
    ],
    [
      run.init && (run.check || run.watch || run.preview || run.output === "-" || usesStdin > 0),
      "--init cannot go with --check, --watch, --preview, or standard input or output"
    ],
    [
      (run.listTags || run.explain) && (run.check || run.watch || run.preview || run.init || run.sync || run.to === "markdown"),
      `--${run.explain ? "explain" : "list-tags"} cannot go with --check, --watch, --preview, --init, --sync or --to markdown`
    ],
    [run.listTags && run.explain, "--explain cannot go with --list-tags, whose tags it names too"],
    [run.sync && usesStdin > 0, "--sync cannot write to standard input"],
    [
      run.to === "markdown" && (run.each || run.helptags || run.preview),
      "--each, --helptags and --preview are for help, not for --to markdown"
    ],
    [
      run.preview && (run.check || run.watch || run.sync || run.output === "-" || usesStdin > 0),
      "--preview cannot go with --check, --watch, --sync, or standard input or output"
    ]
  ];
  const conflict = conflicts.find(([isMet]) => isMet);
  if (conflict) throw new UsageError(conflict[1]);
  return { ...run, given, settings: parseValues(settingTable, lookUp) };
}
function checkPageName({ given, each }) {
  if (given.pageName && !each) throw new UsageError("--page-name needs --each");
}

// src/run/stored-limits.ts
import { basename as basename5, dirname as dirname6, join as join5, resolve as resolve6 } from "node:path";

// src/vim/authorship.ts
var panvimdocFooter = /^Generated by panvimdoc(?: \S?https?:\S+)?$/;
function hasOurLayout(help) {
  const prose = help.replace(/^>[a-z0-9]*\n(?:(?: .*)?\n)*<$/gm, "");
  const rules = new Set(prose.match(/^={12,}$/gm));
  return rules.size <= 1 && !/\t| $|\S >[a-z0-9]*$|^ +vim?:/m.test(prose);
}
function hasOurTags(help) {
  const [title = ""] = help.split("\n\n", 1);
  const name = /^\*(\S+)\.txt\*/m.exec(title)?.[1];
  const last = title.slice(title.lastIndexOf("\n") + 1);
  const isNamedAtRight = last.startsWith("  ") && last.trim().split(" ")[0] === `*${name}*`;
  const listed = /^=+\nTable of Contents +\*(\S+)-table-of-contents\*/m.exec(help)?.[1];
  return name !== void 0 && (isNamedAtRight || listed === name);
}
function sharesMostLines(help, next) {
  const lines = help.split("\n").filter(Boolean);
  const kept = new Set(next.split("\n"));
  return 2 * lines.filter((line) => kept.has(line)).length >= lines.length;
}
function hasSameTitle(help, next) {
  const [title = ""] = next.split("\n\n", 1);
  return help.startsWith(`${title}

`) && (/\s/.test(title) || sharesMostLines(help, next));
}
function isGenerated(help, next) {
  if (hasFooter(help) || panvimdocFooter.test(closingLine(help))) return true;
  if (!/^(=+\n)?\*\S+\*/.test(help) || !hasOurLayout(help)) return false;
  return hasOurTags(help) || next !== void 0 && hasSameTitle(help, next);
}

// src/run/stored-limits.ts
var BoundedDisk = class extends Disk {
  #whole;
  constructor(whole) {
    super();
    this.#whole = whole;
  }
  refusal(path, _) {
    return this.#whole.refusal(path, "include");
  }
  kindOf(path) {
    return this.refusal(path, "include") ? void 0 : super.kindOf(path);
  }
  glob(pattern, folder, _) {
    return this.#whole.glob(pattern, folder, "include");
  }
};
function inputRefusal(name, document, disk) {
  if (name === "-") return "it is standard input";
  if (resolve6(name) === resolve6(document)) return void 0;
  return disk.refusal(name, "include") ?? (disk.kindOf(name) === "stream" ? "it is not a regular file" : void 0);
}
function findStoredInputs(names, place, disk) {
  const paths = findInputs(names, new BoundedDisk(disk));
  for (const path of paths) {
    const reason = inputRefusal(path, place.path, disk);
    if (reason) throw failure(place, `a document cannot name the input "${path}": ${reason}`, "settings");
  }
  return paths;
}
function placeRefusal(path) {
  const views = [
    [resolve6(path), resolve6(), ""],
    [realPath(resolve6(path)), realPath(resolve6()), "through a symbolic link, "]
  ];
  for (const [target, root, how] of views) {
    if (/(^|\/)\.(?!\.(\/|$))/.test(pathFrom(root, target)))
      return `${how}it is hidden, or in a hidden folder`;
    if (refusal(target, root)) return `${how}it is outside the working directory`;
  }
  return void 0;
}
function isHelpPath(path) {
  return /\.txt$/i.test(path) || isHelpName(path) && basename5(dirname6(resolve6(path))) === "doc";
}
function outputRefusal(output, each, disk) {
  if (output === "-") return "it is standard output";
  const isFit = () => namesFolder({ output, each }, disk) || isHelpPath(output);
  return placeRefusal(output) ?? (isFit() ? void 0 : 'it is neither a help file nor a folder; end a new folder with "/"');
}
function holdsHelp(path, disk) {
  const kind = disk.kindOf(path);
  if (kind !== "file") return kind === void 0;
  const text = disk.readIfPresent(path)?.toString().replaceAll("\r\n", "\n") ?? "";
  return text.trim() === "" || /^\s*\*[^\s*]+\*\s|\bvim?:.{0,200}\b(ft|filetype)=help\b/.test(text) || isGenerated(text);
}
function checkStoredTargets(paths, hasIndex, place, disk) {
  const check = (path, reason) => {
    if (reason)
      throw failure(
        place,
        `a document cannot have ${path} written: ${reason}; name it with -o if you mean it`,
        "settings"
      );
  };
  for (const path of paths) {
    check(path, placeRefusal(path));
    const isHelp = isHelpPath(realPath(resolve6(path))) && holdsHelp(path, disk);
    check(path, isHelp ? void 0 : "it is not a help file");
  }
  if (!hasIndex) return;
  const [first = ""] = paths;
  const index = join5(dirname6(first), languageFiles(first).index);
  check(index, placeRefusal(index));
  check(
    index,
    basename5(realPath(resolve6(index))) === basename5(index) ? void 0 : "it is a link to another file"
  );
}

// src/run/stored.ts
var blockPattern = /^\ufeff?---[\s\S]*?(?:[\r\n](?:---|\.\.\.)[ \t]*(?=[\r\n])|$)|panvimdoc-config[\s\S]*?(?:-->|$)/g;
var heads = /* @__PURE__ */ new WeakMap();
function parseHead(file, wanted, timeLimit) {
  const text = String(file);
  const last = [...text.matchAll(blockPattern)].findLast(([block]) => wanted.test(block));
  if (!last) return void 0;
  const end = last.index + last[0].length;
  const rest = text.slice(end).search(/\n[ \t]*\r?\n|$/);
  const head = text.slice(0, end + rest + 1);
  const known = heads.get(file);
  if (known?.text === head) return known.tree;
  const parser = new MarkdownParser({}, { timeLimit });
  const tree = parser.parseFile(head, pathFrom(file.cwd, file.path));
  readComments(tree, { warn: warnTo([]), parse: (...args) => parser.parse(...args), isForGithub: false });
  heads.set(file, { text: head, tree });
  return tree;
}
function settingsIn(files, warn = warnTo([]), timeLimit) {
  return readDocumentSettings(
    files.flatMap((file) => parseHead(file, /:/, timeLimit) ?? []),
    warn
  );
}
function isForeign({ key, value, mayBeForeign }) {
  if (!mayBeForeign) return false;
  if (key === "output") return typeof value !== "string" || !/(^|\/)doc(\/|$)/.test(value);
  return key === "each" && !/^(true|false)$/i.test(String(value));
}
function parsedValue({ key, name, value }) {
  const isList = key === "inputFiles";
  if (value === void 0 || Array.isArray(value) && !isList)
    throw new UsageError(`${name} must be ${isList ? "a list of at most 100 names" : "a single value"}`);
  return parseValue(
    runTable[key],
    isList ? [value].flat().flatMap((text) => text.split(/\s*\n\s*/)) : value,
    name
  );
}
function namesFiles(names, path, disk) {
  try {
    return findStoredInputs(names, { path }, disk).every((name) => disk.kindOf(name));
  } catch {
    return false;
  }
}
function readStored(file, disk, warn = warnTo([]), timeLimit) {
  const tree = parseHead(file, /\b(pandoc|output|each|page[-_]*name)["']?\s*:/i, timeLimit);
  const values = {};
  const places = {};
  const settings = tree ? readFileSettings(tree).filter((setting) => !isForeign(setting)) : [];
  for (const setting of settings.toSorted((a, b) => Number(b.key === "each") - Number(a.key === "each"))) {
    const { key, name, place } = setting;
    if (key in values) continue;
    const isAllowed = (text, reason) => {
      if (reason)
        warn(
          place,
          `a document cannot set "${name}" to "${text}", so that is ignored: ${reason}`,
          "settings"
        );
      return !reason;
    };
    let value;
    try {
      value = parsedValue(setting);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(place, `${error.message}, so it is ignored`, "settings");
    }
    if (value === void 0) continue;
    if (key === "output" && !isAllowed(String(value), outputRefusal(String(value), values.each === true, disk)))
      continue;
    if (Array.isArray(value)) {
      const names = value.filter((input) => isAllowed(input, inputRefusal(input, place.path, disk)));
      if (names.length === 0) continue;
      if (setting.mayBeForeign && !namesFiles(names, place.path, disk)) {
        warn(place, `"${name}" does not name files to read, so it is ignored`, "settings");
        continue;
      }
      value = names;
    }
    Object.assign(values, { [key]: value });
    places[key] = place;
  }
  return { values, places };
}
function disablePlaceIn(file, timeLimit) {
  const tree = parseHead(file, /\bdisable["']?\s*:/i, timeLimit);
  return tree && placeOfDisable([tree]);
}

// src/run/line-edits.ts
import { iconv } from "./packages.cjs";
function linesOf(text) {
  return text.split(/(?<=\r\n|\r(?!\n)|\n)/);
}
function lineStarts(bytes, encoding) {
  const isWide = encoding.startsWith("utf-16");
  const units = isWide ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes) : bytes.toString("latin1");
  const mark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(units)?.[0].length ?? 0;
  const ends = [...units.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length);
  return [mark, ...ends].map((offset) => offset * (isWide ? 2 : 1));
}
function encode(text, encoding) {
  return encoding === "utf-8" ? Buffer.from(text) : iconv().encode(text, encoding);
}
function editLines(path, { bytes, text: old, encoding }, edits) {
  const starts = lineStarts(bytes, encoding);
  const [mark = ""] = /^\ufeff?/.exec(old) ?? [];
  const lines = linesOf(old.slice(mark.length));
  const byteAt = (line) => starts[line] ?? bytes.length;
  const [pieces, texts] = [[bytes.subarray(0, byteAt(0))], [mark]];
  let done = 0;
  for (const { start, end, text } of edits) {
    const lineEnd = /\r\n?$|\n$/.exec(lines[Math.max(0, start - 1)] ?? "")?.[0] ?? "\n";
    const copy = text.replaceAll("\n", lineEnd);
    pieces.push(bytes.subarray(byteAt(done), byteAt(start)), encode(copy, encoding));
    texts.push(lines.slice(done, start).join(""), copy);
    done = end;
  }
  return {
    path,
    old,
    text: [...texts, ...lines.slice(done)].join(""),
    bytes: Buffer.concat([...pieces, bytes.subarray(byteAt(done))])
  };
}
function checkEdit({ path, text, bytes }, original, request, disk) {
  if (decode(bytes, request.encoding).text !== text)
    throw failure(
      { path },
      `the new text cannot be written in ${original.encoding}; save the file as UTF-8`,
      "sync"
    );
  disk.allowWriting(path);
  if (!disk.readOutput(path)?.equals(original.bytes))
    throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
}

// src/run/markdown-file.ts
import { posix as posix3 } from "node:path";
var opening = "<!-- Generated by panvimdoc-ts from ";
var closing = ". Edit that, not this file. -->";
function commentFor({ file }) {
  const source = pathFrom(file.cwd, file.path).replace(
    /[<>\p{Cc}]|(?<=-)-/gu,
    (mark) => `&#${mark.charCodeAt(0)};`
  );
  return `${opening}${source}${closing}

`;
}
function hasComment(markdown) {
  const [first = ""] = markdown.split("\n", 1);
  return first.startsWith(opening) && first.endsWith(closing);
}
async function planMarkdown(page, path, request, disk) {
  const folder = path === "-" || disk.isBareStream(path) ? "." : posix3.dirname(pathFrom("", path));
  const body = (await toMarkdown(page)).whole(folder);
  const text = commentFor(page) + body;
  if (path === "-") return { texts: [text], changes: [] };
  const old = readOldText(path, disk);
  const isCurrent = old === text || request.check && old === body;
  const replacesWork = old !== body && !hasComment(old ?? "");
  return { texts: [text], changes: isCurrent ? [] : [{ path, old, text, replacesWork }] };
}

export {
  comparable,
  readOldText,
  applyChanges,
  isGenerated,
  writeWhole,
  Disk,
  Inputs,
  namesFolder,
  jobsOf,
  outputPath,
  hasComment,
  planMarkdown,
  findInputs,
  readRequest,
  checkPageName,
  inputRefusal,
  findStoredInputs,
  outputRefusal,
  checkStoredTargets,
  settingsIn,
  readStored,
  disablePlaceIn,
  linesOf,
  editLines,
  checkEdit
};
