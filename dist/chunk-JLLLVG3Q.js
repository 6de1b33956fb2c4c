import {
  isGenerated,
  plainReason,
  uninterrupted
} from "./chunk-R2XWGCEM.js";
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
  tally,
  toMarkdown
} from "./chunk-CMDJAC53.js";
import {
  isHelpName
} from "./chunk-NNF7DXIT.js";
import {
  runTable,
  settingTable
} from "./chunk-5LSWHA3K.js";
import {
  compareNaturally,
  hiddenRefusal,
  isGlob,
  isHidden,
  isMarkdownName,
  pathFrom,
  readComments,
  refusal
} from "./chunk-TR2TZXZV.js";
import {
  notice,
  warnTo
} from "./chunk-AKQU4XWZ.js";
import {
  isRoutePage,
  limits
} from "./chunk-MOC7BAOS.js";
import {
  scanTags
} from "./chunk-4RICKEIZ.js";
import {
  codeOf,
  escapeRegExp,
  failure,
  oneLine,
  suggest
} from "./chunk-FQB6TJJV.js";

// src/run/disk/git.ts
import { spawnSync } from "node:child_process";
import { basename as basename2, dirname as dirname2, resolve as resolve2 } from "node:path";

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

// src/run/disk/git.ts
function isCommitted(path, bytes) {
  const real = realPath(resolve2(path));
  const { status, stdout } = spawnSync("git", ["cat-file", "blob", `HEAD:./${basename2(real)}`], {
    cwd: dirname2(real),
    maxBuffer: bytes.length + 1
  });
  return status === 0 && stdout.equals(bytes);
}
function isIgnored(path) {
  return spawnSync("git", ["check-ignore", "--quiet", "--", resolve2(path)]).status === 0;
}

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
    // A GitHub runner would take an unchanged line that starts with `::` for a command.
    ...hunk.lines.map((line) => line.replace(/^(\s*)::/, "$1\\::"))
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
function reasonToKeep({ old, text, replacesWork, isIndex }) {
  if (isIndex || !old?.trim()) return void 0;
  if (replacesWork) return "neither panvimdoc nor panvimdoc-ts wrote the old file";
  return dropsOverHalf(old, text) ? "this run drops over half of the old file" : void 0;
}
function write(changes, request, disk, { messages }) {
  const replaced = changes.map((change) => ({ path: change.path, reason: reasonToKeep(change) })).filter(({ reason }) => reason);
  const backups = replaced.map(({ path }) => {
    const bytes = disk.readOutput(path) ?? Buffer.alloc(0);
    return request.isAction && isCommitted(path, bytes) ? void 0 : backupOf(path, bytes, disk);
  });
  disk.commit([
    ...backups.filter((backup) => backup !== void 0),
    ...changes.map(({ path, text, bytes }) => ({ path, content: bytes ?? text }))
  ]);
  for (const [index, { path, reason }] of replaced.entries()) {
    const kept = backups[index] ? `is kept as ${backups[index].path}` : "is replaced; git has it";
    messages.push(notice({ path }, `${reason}, which ${kept}`, "backup"));
  }
}
function applyChanges(changes, request, disk, outcome) {
  const isIgnoredIndex = ({ path, isIndex }) => isIndex === true && isIgnored(path);
  const counted = changes.filter(
    (change) => !isIgnoredIndex(change) || request.check && change.old !== void 0
  );
  if (request.check) for (const change of counted) reportStale(change, outcome);
  else write(changes, request, disk, outcome);
  outcome.changed = counted.map(({ path }) => path);
  for (const path of request.failOnChange && !request.check ? outcome.changed : [])
    outcome.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}

// src/run/disk/index.ts
import { createReadStream, lstatSync as lstatSync2, readdirSync as readdirSync3, readFileSync as readFileSync2 } from "node:fs";
import { extname, resolve as resolve6 } from "node:path";

// src/run/disk/boundary.ts
import { dirname as dirname3 } from "node:path";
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
    for (let above = path; above !== dirname3(above); above = dirname3(above))
      if (this.#isInside(dirname3(above))) return true;
    return false;
  }
  #includeRefusal(path) {
    const isFile = statOf(path)?.isDirectory() === false;
    const hidden = (name) => isFile ? hiddenRefusal(name, [this.#workspace, this.#includeRoot]) : void 0;
    const real = realPath(path);
    const reason = refusal(real, this.#includeRoot) ?? hidden(real);
    if (!reason) return hidden(path);
    return refusal(path, this.#includeRoot) || hidden(path) ? reason : `through a symbolic link, ${reason}`;
  }
  /** Why an input may not be read. A pull request can make the README a link to a hidden file. */
  inputRefusal(path) {
    const real = realPath(path);
    const reason = this.#isConfined && real !== path && hiddenRefusal(real, [this.#workspace]);
    return reason ? `through a symbolic link, ${reason}` : void 0;
  }
  /** Why a file may not be touched, if it may not. */
  refusal(path, access) {
    if (access === "include") return this.#includeRefusal(path);
    if (access === "read" && !this.#isConfined || !this.#escapes(path)) return void 0;
    return this.#isConfined ? "a symbolic link leads it out of the workspace or into .git" : "a symbolic link leads it out of the working directory or into .git, and no option names that place";
  }
};

// src/run/disk/commit.ts
import * as fs2 from "node:fs";
import { dirname as dirname5, join as join3, resolve as resolve4 } from "node:path";

// src/run/disk/streams.ts
import * as fs from "node:fs";
import { basename as basename3, dirname as dirname4, join as join2, resolve as resolve3 } from "node:path";
function descriptorOf(path) {
  let name = resolve3(path);
  for (let links = 0; links < mostLinks; links++) {
    const [folder, last] = [realPath(dirname4(name)), basename3(name)];
    if (/^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd\/\d+$/.test(`${folder}/${last}`))
      return { number: Number(last), folder };
    const target = linkTarget(join2(folder, last));
    if (target === void 0) return void 0;
    name = resolve3(folder, target);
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
  const target = realPath(resolve4(path));
  const missing = [];
  for (let folder = dirname5(target); !statOf(folder) && folder !== dirname5(folder); folder = dirname5(folder))
    missing.unshift(folder);
  for (const folder of missing) cleanUps.push(() => fs2.rmdirSync(folder));
  fs2.mkdirSync(dirname5(target), { recursive: true });
  const temporary = join3(dirname5(target), `.panvimdoc-${process.pid}-${Date.now()}-${cleanUps.length}.tmp`);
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
import { resolve as resolve5 } from "node:path";
import { tinyglobby } from "./packages.cjs";
function splitAtFolder(pattern, isFolder) {
  const parts = pattern.split("/");
  const folderTo = (index) => parts.slice(0, index + 1).join("/");
  const last = parts.slice(0, -1).findLastIndex((part, index) => /[()[\]{}|!]/.test(part) && isFolder(folderTo(index)));
  return [folderTo(last), parts.slice(last + 1).join("/")];
}
function expandGlob(pattern, cwd = ".", isAllowed = () => true) {
  const list = (folder) => (isAllowed(resolve5(folder)) ? readdirSync2(folder, { withFileTypes: true }) : []).map((entry) => {
    if (!entry.isSymbolicLink()) return entry;
    const path = resolve5(folder, entry.name);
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
    (path) => isAllowed(resolve5(cwd, path)) && statOf(resolve5(cwd, path))?.isDirectory() === true
  );
  const options = {
    cwd: resolve5(cwd, start),
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"],
    fs: { readdirSync: list }
  };
  return tinyglobby().globSync(rest, options).map((match) => start ? pathFrom(cwd, resolve5(cwd, start, match)) : match).sort();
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
    this.#boundary = new Boundary(resolve6(), resolve6(includeRoot), isConfined);
  }
  refusal(path, access) {
    return this.#boundary.refusal(resolve6(path), access);
  }
  /** Takes a file or a folder that the user named as a place to write. */
  allowWriting(path) {
    this.#boundary.allowWriting(resolve6(path));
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
    return stats?.ino ? `${stats.dev} ${stats.ino}` : realPath(resolve6(path));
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
    const stamp = this.#watch(resolve6(path), () => stampOf(path));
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
    const refused = this.#boundary.inputRefusal(resolve6(path));
    if (refused) throw new Error(refused);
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
    return this.#watch(`${resolve6(folder)}\0${pattern}`, look).split("\0").filter(Boolean);
  }
  /** Writes all of some files, or none. */
  commit(writes) {
    for (const { path } of writes) this.#checkWritable(path);
    commit(writes);
  }
};

// src/run/inputs.ts
import { basename as basename4, dirname as dirname6, extname as extname2, join as join4 } from "node:path";
import { VFile } from "vfile";

// src/run/decode.ts
import { iconv } from "./packages.cjs";
var byteOrderMarks = Object.entries({ "utf-8": "efbbbf", "utf-16le": "fffe", "utf-16be": "feff" });
function isBinary(text) {
  const sample = text.slice(0, 8192);
  const odd = sample.match(new RegExp("(?!\\p{Cc}\\[\\d)[^\\P{Cc}\\t-\\r]", "gu"))?.length ?? 0;
  const hasSignature = new RegExp("^(%PDF-|PK\\p{Cc}|.PNG\\r?\\n|GIF8[79]a|\\p{Cc}ELF)", "u").test(sample);
  return hasSignature || (sample.includes("\0") ? odd > sample.length / 10 || odd > 16 : odd > 8 && odd > sample.length / 12);
}
function textOf(bytes, encoding) {
  return encoding.startsWith("utf-") ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes) : iconv().decode(bytes, encoding);
}
function bytesOf(text, encoding) {
  return encoding === "utf-8" ? Buffer.from(text) : iconv().encode(text, encoding);
}
function decode(path, bytes, named) {
  const [marked] = byteOrderMarks.find(([, mark]) => bytes.toString("hex", 0, 3).startsWith(mark)) ?? [];
  const { encoding } = new TextDecoder(marked ?? (named || "utf-8"));
  const text = textOf(bytes, encoding);
  const isMisread = text.includes("\uFFFD") && !(encoding.startsWith("utf-") && bytesOf(text, encoding).equals(bytes));
  if (isMisread || isBinary(text))
    throw failure(
      { path },
      `this file is not in ${encoding}, or is binary; save it as UTF-8, or name its encoding with --encoding`,
      "read"
    );
  return { bytes, text, encoding };
}

// src/run/inputs.ts
var otherMarkup = /\.(org|rst|rest|adoc|asciidoc)$/i;
var onlyMarkdown = "only Markdown is read; convert it first";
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
    const original = decode(path, bytes, this.#encoding);
    if (!this.#originals.has(path)) this.#originals.set(path, original);
    return original.text;
  }
  /** What may have been meant by an input that cannot be read. */
  #hintFor(name) {
    if (isHelpName(name)) return `; to write it, use -o ${name}`;
    const stem = basename4(name, extname2(name));
    const other = this.#disk.list(dirname6(name)).find(
      (each) => each !== basename4(name) && otherMarkup.test(each) && basename4(each, extname2(each)) === stem
    );
    return other ? `; there is ${other}, but ${onlyMarkdown}` : "";
  }
  async readInput(name) {
    const path = name === "-" ? "<stdin>" : name;
    let bytes;
    try {
      bytes = await (name === "-" ? readStream(process.stdin) : this.#disk.readInput(name));
    } catch (error) {
      throw failure({ path }, `cannot read this file: ${plainReason(error)}${this.#hintFor(name)}`, "read");
    }
    const value = this.#decode(bytes, path);
    if (isHelpName(name) && /^\ufeff?\*\S+\.txt\*|\bvim?:.*\b(ft|filetype)=help\b.*\s*$/.test(value))
      throw failure({ path }, `this is a help file, not Markdown; to write it, use -o ${name}`, "read");
    if (otherMarkup.test(name))
      this.#warn({ path }, `this file is in another markup, and ${onlyMarkdown}`, "other-markup");
    if (value.trim() === "") this.#warn({ path }, "this file is empty", "empty");
    return new VFile({ path, value });
  }
  /** Offers the nearest name in the deepest folder of a path that exists. */
  #suggestFile(path) {
    const folder = dirname6(path);
    if (this.refusal(folder)) return "";
    if (this.#disk.kindOf(folder) !== "folder") return this.#suggestFile(folder);
    const names = this.#disk.list(folder, "include").filter((name) => !name.startsWith(".") && extname2(name) === extname2(path)).filter((name) => !this.#disk.isSource(join4(folder, name)) && !this.refusal(join4(folder, name)));
    return suggest(basename4(path), names, pathFrom("", folder).replace(/.$/, "$&/"));
  }
  refusal = (path) => this.#disk.refusal(path, "include");
  readFile = (path) => {
    let bytes;
    try {
      bytes = this.#disk.readSource(path, "include");
    } catch (error) {
      throw new Error(plainReason(error) + (codeOf(error) === "ENOENT" ? this.#suggestFile(path) : ""));
    }
    return this.#decode(bytes, pathFrom("", path));
  };
  findFiles = (glob, folder) => this.#disk.glob(glob, folder, "include");
};

// src/run/jobs.ts
import { basename as basename5, extname as extname3, posix } from "node:path";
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
  const counts = tally(paths.flatMap((parts) => parts.map((_, index) => nameOf(parts, index + 1))));
  return paths.map((parts) => {
    let length = 1;
    while (length < parts.length && (counts.get(nameOf(parts, length)) ?? 0) > 1) length++;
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
  return each || kind === "folder" || /(^|[/\\])$/.test(output) || !kind && basename5(output) === "doc";
}
function jobsOf(files, options, request, disk) {
  const { output } = request;
  if (!request.each) {
    const [file, ...moreFiles] = files;
    const isNamed = output !== "-" && !namesFolder(request, disk) && request.to === "vimdoc" && !disk.isBareStream(output);
    return [
      { file, moreFiles, options, fallbackName: isNamed ? basename5(output, extname3(output)) : void 0 }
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
import { resolve as resolve8 } from "node:path";

// src/run/targets.ts
import { basename as basename6, dirname as dirname7, extname as extname4, resolve as resolve7 } from "node:path";
function isHelpPath(path) {
  return extname4(path).toLowerCase() === ".txt" || isHelpName(path) && basename6(dirname7(resolve7(path))) === "doc";
}
function isHelp(text) {
  return /^\s*\*[^\s*]+\*\s|\bvim?:.{0,200}\b(ft|filetype)=help\b/.test(text) || isGenerated(text) || scanTags(text).length > 0;
}
function isHelpIndex(text) {
  const row = /^$|^!_TAG_FILE_ENCODING\t|^help-tags\t|^[^\t]+\t[^\t]+\t\/\*.*\*$/;
  return text.split("\n").every((line) => row.test(line));
}
function judge({ path, old = "", isIndex, replacesWork }, { to }) {
  const real = realPath(resolve7(path));
  if (isIndex) return ["an index of help", basename6(real) === basename6(path) && isHelpIndex(old)];
  const isEmpty = old.trim() === "";
  if (to === "markdown") return ["generated Markdown", isMarkdownName(real) && (isEmpty || !replacesWork)];
  return ["a help file", isHelpPath(real) && (isEmpty || !replacesWork || isHelp(old))];
}
function checkTargets(changes, request, disk) {
  for (const change of changes) {
    const { path, isIndex } = change;
    const isLink = linkTarget(path) !== void 0;
    const isNamed = path === request.given.output && !namesFolder(request, disk);
    if (isNamed && !(request.isAction && isLink)) continue;
    const [kind, fits] = judge(change, request);
    if (fits) continue;
    const subject = isLink ? `this leads to ${pathFrom("", realPath(resolve7(path)))}, which` : "this";
    const remedy = isIndex ? "move it, or leave out --helptags" : "name it as the output if you mean to replace it";
    throw failure({ path }, `${subject} is not ${kind}; ${remedy}`, "write");
  }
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
  if (resolve8(name) === resolve8(document)) return void 0;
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
    [resolve8(path), resolve8(), ""],
    [realPath(resolve8(path)), realPath(resolve8()), "through a symbolic link, "]
  ];
  for (const [target, root, how] of views) {
    if (isHidden(target, root)) return `${how}it is hidden, or in a hidden folder`;
    if (refusal(target, root)) return `${how}it is outside the working directory`;
  }
  return void 0;
}
function outputRefusal(output, each, disk) {
  if (output === "-") return "it is standard output";
  const isFit = () => namesFolder({ output, each }, disk) || isHelpPath(output);
  return placeRefusal(output) ?? (isFit() ? void 0 : 'it is neither a help file nor a folder; end a new folder with "/"');
}
function refuseWriting(path, reason, remedy, place) {
  if (reason)
    throw failure(
      place,
      `a document cannot have ${path} written: ${reason}; ${remedy} if you mean it`,
      "settings"
    );
}
function checkStoredOutputs(changes, place) {
  for (const { path } of changes) refuseWriting(path, placeRefusal(path), "name it with -o", place);
}
function checkStoredSync(changes, place) {
  for (const { path } of changes) {
    const real = realPath(resolve8(path));
    const isItself = real === resolve8(place.path) && !refusal(real, resolve8());
    const reason = placeRefusal(path) ?? (isMarkdownName(real) ? void 0 : "it is not Markdown");
    if (!isItself) refuseWriting(path, reason, "give --sync", place);
  }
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
  return runTable[key].kind === "boolean" && !/^(true|false)$/i.test(String(value));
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
  const tree = parseHead(file, /\b(pandoc|output|each|sync|page[-_]*name)["']?\s*:/i, timeLimit);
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
function linesOf(text) {
  return text.split(/(?<=\r\n|\r(?!\n)|\n)/);
}
function editLines(old, edits) {
  const [mark = ""] = /^\ufeff?/.exec(old) ?? [];
  const lines = linesOf(old.slice(mark.length));
  let [edited, done] = [mark, 0];
  for (const { start, end, text } of edits) {
    const lineEnd = /\r\n?$|\n$/.exec(lines[Math.max(0, start - 1)] ?? "")?.[0] ?? "\n";
    edited += lines.slice(done, start).join("") + text.replaceAll("\n", lineEnd);
    done = end;
  }
  return edited + lines.slice(done).join("");
}
function planEdit(path, original, text, disk) {
  const { encoding, text: old } = original;
  const bytes = bytesOf(text, encoding);
  if (textOf(bytes, encoding) !== text)
    throw failure({ path }, `the new text cannot be written in ${encoding}; save the file as UTF-8`, "sync");
  if (!bytesOf(old, encoding).equals(original.bytes))
    throw failure({ path }, `writing ${encoding} would change other lines; save the file as UTF-8`, "sync");
  disk.allowWriting(path);
  if (!disk.readOutput(path)?.equals(original.bytes))
    throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
  return { path, old, text, bytes };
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
  checkTargets,
  inputRefusal,
  findStoredInputs,
  outputRefusal,
  checkStoredOutputs,
  checkStoredSync,
  settingsIn,
  readStored,
  disablePlaceIn,
  linesOf,
  editLines,
  planEdit
};
