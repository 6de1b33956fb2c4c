import {
  Decisions,
  MarkdownParser,
  UsageError,
  append,
  codeOf,
  compareNaturally,
  countBlocks,
  dateLabel,
  defaultsOf,
  disabledByMain,
  escapeRegExp,
  failure,
  formatDate,
  fromBytes,
  hasFooter,
  hiddenRefusal,
  isGlob,
  isHelpName,
  isHidden,
  isMarkdownName,
  isPlainTag,
  isRoutePage,
  languageFiles,
  limits,
  noticeTo,
  oneLine,
  parseValue,
  parseValues,
  pathFrom,
  placeOfDisable,
  readComments,
  readDocumentSettings,
  readFileSettings,
  readPages,
  reasonOf,
  refusal,
  runTable,
  scanTags,
  settingTable,
  severityOf,
  sourceInFooter,
  startsWithUtf8,
  suggest,
  tagNames,
  tagsFile,
  tagsOfFile,
  tally,
  toExplanation,
  toHelp,
  toMarkdown,
  toTagList,
  warnTo
} from "./pipeline.js";

// src/run/request.ts
var [stdin, stdout, markdown] = ["standard input", "standard output", "--to markdown"];
var conflicts = {
  "--check": [stdout],
  "--helptags": [stdout, markdown],
  "--each": [stdin, stdout, markdown],
  "--watch": [stdin],
  "--sync": [stdin],
  "--init": [stdin, stdout, "--check", "--watch", "--preview"],
  "--preview": [stdin, stdout, markdown, "--check", "--watch", "--sync"],
  "--list-tags": [markdown, "--check", "--watch", "--sync", "--init", "--preview"],
  "--explain": [markdown, "--check", "--watch", "--sync", "--init", "--preview", "--list-tags"]
};
function checkConflicts(run) {
  if (run.inputFiles.indexOf("-") !== run.inputFiles.lastIndexOf("-"))
    throw new UsageError("standard input can be read only once");
  const used = Object.entries(runTable).map(([key, { flag }]) => run[key] && `--${flag}`);
  used.push(run.inputFiles.includes("-") && stdin, run.output === "-" && stdout, `--to ${run.to}`);
  for (const [flag, others] of Object.entries(conflicts)) {
    const other = used.includes(flag) && others.find((name) => used.includes(name));
    if (other) throw new UsageError(`${flag} cannot go with ${other}`);
  }
}
function readRequest(lookUp) {
  const given = parseValues(runTable, lookUp);
  const run = { ...defaultsOf(runTable), ...given };
  checkConflicts(run);
  return { ...run, given, settings: parseValues(settingTable, lookUp) };
}
function readStep(valueOfInput) {
  return readRequest(({ input, kind }) => {
    const text = input ? valueOfInput(input).trim() : "";
    return [`the input "${input}"`, kind === "list" ? text.split(/\s*\n\s*/) : text];
  });
}
function checkPageName({ given, each }) {
  if (given.pageName && !each) throw new UsageError("--page-name needs --each");
}

// src/run/build.ts
import { VFileMessage } from "vfile-message";

// src/run/disk/git.ts
import { basename as basename2, dirname as dirname2, resolve as resolve2 } from "node:path";

// src/run/disk/look.ts
import { readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
function tried(call) {
  try {
    return call();
  } catch {
    return void 0;
  }
}
function succeeds(call) {
  return tried(() => call() ?? true) !== void 0;
}
function statOf(path) {
  return tried(() => statSync(path, { bigint: true, throwIfNoEntry: false }));
}
function linkTarget(path) {
  return tried(() => readlinkSync(path));
}
var mostLinks = 64;
function realPath(name, links = { left: mostLinks }) {
  const path = resolve(name);
  const real = tried(() => realpathSync.native(path));
  if (real !== void 0 || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), links);
  const target = links.left > 0 ? linkTarget(join(folder, basename(path))) : void 0;
  if (target === void 0) return join(folder, basename(path));
  links.left--;
  return realPath(resolve(folder, target), links);
}

// src/run/disk/git.ts
function git(args, cwd = ".") {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout: stdout2 } = spawnSync("git", args, { cwd, maxBuffer: Number.POSITIVE_INFINITY });
  return status === 0 ? stdout2 : void 0;
}
function isCommitted(path, bytes) {
  const real = realPath(path);
  return git(["cat-file", "blob", `HEAD:./${basename2(real)}`], dirname2(real))?.equals(bytes) === true;
}
function isIgnored(path) {
  return git(["check-ignore", "--quiet", "--", resolve2(path)]) !== void 0;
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
function comparable(text, help, settings) {
  if (!settings.isDateAutomatic) return text;
  const date = new RegExp(`${anyDate(settings.titleDatePattern)}$`, "m");
  const undated = (title2) => date.test(title2) ? oneLine(title2.replace(date, "")) : void 0;
  const [oldTitle = "", title = ""] = [text, help].map((each) => each.split("\n\n", 1)[0]);
  const isSame = undated(title) !== void 0 && undated(oldTitle) === undated(title);
  return isSame ? title + text.slice(oldTitle.length) : text;
}
var longestDiff = 40;
function shortDiff(path, old, wanted) {
  const patch = diff().structuredPatch(path, path, old, wanted, "", "", { context: 1, maxEditLength: 1e3 });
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
    const isCopy = () => disk.identityOf(name) !== disk.identityOf(path) && !disk.boundary.refusal(name, "write") && disk.readIfPresent(name)?.equals(content) === true;
    const isFree = !disk.kindOf(name) && linkTarget(name) === void 0;
    if (isFree || isCopy()) return { path: name, content, copyOf: path };
  }
}
function reportStale({ path, old, text }, run) {
  if (old !== void 0) run.printed += shortDiff(path, old, text);
  const state = old === void 0 ? "missing" : "stale";
  const reason = `this file is ${state}; run the same command without --check to write it`;
  run.messages.push(failure({ path }, reason, "stale"));
}
function wordsOf(text) {
  const spaced = text.toLowerCase().replace(/[\u3040-\u9fff]/g, " $& ");
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}
function dropsOverHalf(old, text) {
  const [words, left] = [wordsOf(old), tally(wordsOf(text))];
  let kept = 0;
  for (const [word, count] of tally(words)) kept += Math.min(count, left.get(word) ?? 0);
  return 2 * kept < words.length;
}
function reasonToKeep({ old, text, replacesWork, isIndex }) {
  if (isIndex || !old?.trim()) return void 0;
  if (replacesWork) return "neither panvimdoc nor panvimdoc-ts wrote the old file";
  return dropsOverHalf(old, text) ? "this run drops over half of the old file" : void 0;
}
function write(changes, { request, disk, notice }) {
  const replaced = changes.flatMap((change) => {
    const [path, reason] = [change.path, reasonToKeep(change)];
    if (!reason) return [];
    const bytes = disk.readOutput(path) ?? Buffer.alloc(0);
    const isInGit = request.isAction && isCommitted(path, bytes);
    return { path, reason, backup: isInGit ? void 0 : backupOf(path, bytes, disk) };
  });
  disk.commit([
    ...replaced.flatMap(({ backup }) => backup ?? []),
    ...changes.map(({ path, text, bytes }) => ({ path, content: bytes ?? text }))
  ]);
  for (const { path, reason, backup } of replaced) {
    const kept = backup ? `is kept as ${backup.path}` : "is replaced; git has it";
    notice({ path }, `${reason}, which ${kept}`, "backup");
  }
}
function applyChanges(changes, run) {
  const { check, failOnChange } = run.request;
  const counted = changes.filter(
    ({ path, old, isIndex }) => !isIndex || check && old !== void 0 || !isIgnored(path)
  );
  if (check) for (const change of counted) reportStale(change, run);
  else write(changes, run);
  run.changed = counted.map(({ path }) => path);
  for (const path of failOnChange && !check ? run.changed : [])
    run.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}

// src/run/help-files.ts
import { basename as basename4, join as join3 } from "node:path";

// src/vim/authorship.ts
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
  if (hasFooter(help)) return true;
  if (!/^(=+\n)?\*\S+\*/.test(help) || !hasOurLayout(help)) return false;
  return hasOurTags(help) || next !== void 0 && hasSameTitle(help, next);
}

// src/run/help-folder.ts
import { basename as basename3, dirname as dirname3, join as join2, resolve as resolve3 } from "node:path";

// src/run/removed-tags.ts
var tagsInOneMessage = 20;
function quoted(names) {
  return names.map((name) => `"${name}"`).join(", ");
}
function listedTags(help) {
  const listed = new Set(help.match(/(?<= \|)\S+(?=\|$)/gm)?.filter((tag) => isPlainTag(tag)));
  listed.delete([...help.matchAll(/^(?:\d+\. )?Links +\*(\S+)\*$/gm)].at(-1)?.[1] ?? "");
  return listed;
}
function reportRemovedTags(change, kept, messages) {
  const { path, old = "", replacesWork } = change;
  const gone = [...new Set(tagNames(old))].filter((tag) => !kept.has(tag));
  if (gone.length === 0) return;
  const linked = replacesWork ? new Set(gone) : listedTags(old);
  for (const isWarning of [true, false]) {
    const tags = gone.filter((tag) => linked.has(tag) === isWarning);
    for (let start = 0; start < tags.length; start += tagsInOneMessage) {
      const named = quoted(tags.slice(start, start + tagsInOneMessage));
      const reason = `this run ${start > 0 ? "also " : ""}removes ${tags.length > 1 ? "tags" : "a tag"} that the old file had: ${named}`;
      const remedy = "to accept that, run once without --strict, or with --disable removed-tag";
      if (isWarning) warnTo(messages)({ path }, `${reason}; ${remedy}`, "removed-tag");
      else noticeTo(messages)({ path }, reason, "removed-tag");
    }
  }
}

// src/run/help-folder.ts
function listFiles(folder, isDeep, disk, above = []) {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join2(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder" ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`) : [name];
  });
}
var HelpFolder = class {
  path;
  /** Whether `:helptags` is run on it. Only then do subfolders count, which they must not in, say, the home folder. */
  #isIndexed;
  /** The other files that `:helptags` would read: the bytes of each as Latin-1, by its name in the folder. */
  neighbours = /* @__PURE__ */ new Map();
  /** The path of the neighbour that defines each tag. */
  owners = /* @__PURE__ */ new Map();
  messages = [];
  warn = warnTo(this.messages);
  notice = noticeTo(this.messages);
  constructor({ paths, request, disk }) {
    const [output = ""] = paths;
    this.path = dirname3(output);
    this.#isIndexed = request.helptags || basename3(resolve3(this.path)) === "doc";
    const own = new Set(paths.map(disk.identityOf));
    for (const name of listFiles(this.path, this.#isIndexed, disk)) {
      const path = join2(this.path, name);
      if (!name.endsWith(languageFiles(output).ending) || own.has(disk.identityOf(path))) continue;
      const bytes = disk.readIfPresent(path)?.toString("latin1");
      if (bytes !== void 0) this.neighbours.set(name, bytes);
      for (const tag of tagsOfFile(bytes ?? "")) this.owners.set(fromBytes(tag), path);
    }
  }
  get tags() {
    return new Set(this.owners.keys());
  }
  /** A tag that two files have stops `:helptags` for every user. A folder that is not for help may hold several versions. */
  reportClashes(path, help) {
    const shared = this.owners.size > 0 ? tagNames(help).filter((tag) => this.owners.has(tag)) : [];
    const other = this.owners.get(shared[0] ?? "");
    if (other === void 0) return;
    const clashes = shared.filter((tag) => this.owners.get(tag) === other);
    const more = clashes.length > 5 ? ` and ${clashes.length - 5} more` : "";
    const reason = `${other} also defines ${quoted(clashes.slice(0, 5))}${more}, so :helptags would stop with E154`;
    const remedy = "rename the tag in one of them, or delete that file and, if it is generated, build it after this one";
    if (this.#isIndexed) throw failure({ path }, `${reason}; ${remedy}`, "duplicate-tag");
    this.warn({ path }, reason, "duplicate-tag");
  }
  /** Vim wants all first lines of one language to be ASCII, or none (E670). Returns whether ours must not be. */
  needsUtf8FirstLine() {
    const files = [...this.neighbours].filter(([, bytes]) => bytes !== "");
    const [plain] = files.find(([, bytes]) => !startsWithUtf8(bytes)) ?? [];
    if (plain === void 0) return files.length > 0;
    const reason = `this first line is not ASCII and that of ${join2(this.path, plain)} is, so :helptags will stop with E670`;
    for (const [name] of files.filter(([, bytes]) => startsWithUtf8(bytes)))
      this.warn({ path: join2(this.path, name), line: 1, column: 1 }, reason, "mixed-encodings");
    return false;
  }
  /** In a run with `--each`, the footer names the page, so that a file is known once that is gone. */
  warnOfOrphans(plugin, disk) {
    for (const [name, bytes] of this.neighbours) {
      const source = sourceInFooter(fromBytes(bytes));
      const isPage = name !== `${plugin}.txt` && [..."-._"].some((mark) => name.startsWith(plugin + mark));
      if (source === void 0 || disk.kindOf(source) && !isPage) continue;
      const state = disk.kindOf(source) ? "which gives no such file now" : "which is gone";
      const reason = `this file was generated from ${source}, ${state}; delete it if it is not needed`;
      this.warn({ path: join2(this.path, name) }, reason, "orphan");
    }
  }
  /** A new file beside a generated one is most often the same help, under a name that the command was not told. */
  noticeSecondHelp(path) {
    const [name] = [...this.neighbours].find(([other, bytes]) => !other.includes("/") && isGenerated(fromBytes(bytes))) ?? [];
    if (name === void 0) return;
    const reason = `this is a second help file beside ${join2(this.path, name)}; to renew that one instead, delete this and run panvimdoc-ts --init`;
    this.notice({ path }, reason, "second-help");
  }
};

// src/run/help-files.ts
function readFolder(pages, run) {
  const olds = run.paths.map((path) => readOldText(path, run.disk));
  for (const [index, page] of pages.entries()) page.tagsOfOldHelp = new Set(tagNames(olds[index] ?? ""));
  return { folder: new HelpFolder(run), olds };
}
function noticeStaleIndex(path, written, folder, { disk }) {
  const index = disk.readIfPresent(path)?.toString();
  if (index === void 0) return;
  const rows = index.split("\n").map((row) => row.split("	"));
  const isStale = (help) => {
    const listed = rows.flatMap(([tag, file]) => file === basename4(help.path) ? [tag] : []);
    return String(listed.sort()) !== String(tagNames(help.text).sort());
  };
  const reason = "this index no longer fits the help; renew it with --helptags, or with :helptags in the editor";
  if (written.some(isStale)) folder.notice({ path }, reason, "stale-tags-file");
}
function planIndex(path, { folder, disk }) {
  const bytes = tagsFile(folder);
  const [old, text] = [readOldText(path, disk), bytes.toString()];
  return old === text ? [] : [{ path, old, text, bytes, isIndex: true }];
}
function planHelp(pages, run) {
  const { request, paths } = run;
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], result: toHelp(pages).join("") };
  const { folder, olds } = readFolder(pages, run);
  const startsWithUtf82 = folder.needsUtf8FirstLine();
  for (const page of pages) page.startsWithUtf8 = startsWithUtf82;
  const texts = toHelp(pages, folder.tags);
  const files = new Map(folder.neighbours);
  const changes = pages.flatMap(({ settings }, index2) => {
    const [path, text, onDisk] = [paths[index2], texts[index2], olds[index2]];
    folder.reportClashes(path, text);
    files.set(basename4(path), Buffer.from(text).toString("latin1"));
    const old = onDisk && comparable(onDisk, text, settings);
    return old === text ? [] : [{ path, old, text, replacesWork: old !== void 0 && !isGenerated(old, text) }];
  });
  run.folder = files;
  const replaced = changes.filter(({ old }) => old !== void 0);
  if (replaced.length > 0) {
    const kept = /* @__PURE__ */ new Set([...folder.tags, ...texts.flatMap(tagNames)]);
    for (const change of replaced) reportRemovedTags(change, kept, folder.messages);
  }
  if (request.each) folder.warnOfOrphans(pages[0]?.plugin ?? "", run.disk);
  else if (!request.preview && olds[0] === void 0) folder.noticeSecondHelp(first);
  const index = join3(folder.path, languageFiles(first).index);
  if (request.helptags) changes.push(...planIndex(index, run));
  else if (!request.check && !request.preview) noticeStaleIndex(index, changes, folder, run);
  return { changes, messages: folder.messages };
}

// src/run/jobs.ts
import { basename as basename6, posix } from "node:path";

// src/run/clock.ts
function buildTime() {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return /* @__PURE__ */ new Date();
  if (!/^\d{1,11}$/.test(seconds))
    throw new UsageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not "${seconds}"`);
  return new Date(Number(seconds) * 1e3);
}

// src/run/inputs.ts
import { basename as basename5, dirname as dirname7, extname as extname2, join as join5 } from "node:path";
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

// src/run/disk/errors.ts
var plainReasons = {
  EACCES: "permission denied",
  EBADF: "it is not open for writing",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a part of its path is a file, not a folder",
  EFBIG: "the file would be larger than the system allows",
  EIO: "the device reports an error",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file, not a folder",
  EPERM: "permission denied",
  EPIPE: "its reader has closed it",
  EROFS: "the file system is read-only"
};
function plainReason(error) {
  const isSystemError = error instanceof Error && "syscall" in error;
  return plainReasons[codeOf(error) ?? ""] ?? (isSystemError ? `${codeOf(error)}` : reasonOf(error));
}

// src/run/disk/index.ts
import { createReadStream, readdirSync as readdirSync3, readFileSync as readFileSync2 } from "node:fs";
import { extname, resolve as resolve7 } from "node:path";

// src/run/disk/boundary.ts
import { dirname as dirname4, resolve as resolve4 } from "node:path";
var Boundary = class {
  #workspace = realPath(".");
  #includeRoot;
  #isConfined;
  /** The real paths that the user named as outputs. The command writes there, wherever that is. */
  #named = [];
  /** A run that `isConfined` trusts no link in the workspace, since a pull request may have made it. */
  constructor(includeRoot, isConfined) {
    this.#isConfined = isConfined;
    this.#includeRoot = this.#workspace;
    if (isConfined && this.#escapes(resolve4(includeRoot)))
      throw new Error("a symbolic link leads the include root out of the workspace");
    this.#includeRoot = realPath(includeRoot);
  }
  /** Takes a file or a folder that the user named as a place to write. */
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
    for (let above = path; above !== dirname4(above); above = dirname4(above))
      if (this.#isInside(dirname4(above))) return true;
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
    const reason = this.#isConfined && real !== resolve4(path) && hiddenRefusal(real, [this.#workspace]);
    return reason ? `through a symbolic link, ${reason}` : void 0;
  }
  /** Why a file may not be touched, if it may not. */
  refusal(path, access) {
    if (access === "include") return this.#includeRefusal(resolve4(path));
    if (access === "read" && !this.#isConfined || !this.#escapes(resolve4(path))) return void 0;
    return this.#isConfined ? "a symbolic link leads it out of the workspace or into .git" : "a symbolic link leads it out of the working directory or into .git, and no option names that place";
  }
};

// src/run/disk/commit.ts
import * as fs from "node:fs";
import { dirname as dirname6, join as join4 } from "node:path";

// src/run/disk/signals.ts
var signals = ["SIGINT", "SIGTERM", "SIGHUP"];
var isHeld = false;
function release() {
  isHeld = false;
  for (const signal of signals) process.off(signal, stop);
}
function stop(signal) {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
function uninterrupted(step) {
  if (!isHeld) for (const signal of signals) process.on(signal, stop);
  isHeld = true;
  try {
    step();
  } finally {
    setImmediate(() => setImmediate(release));
  }
}

// src/run/disk/streams.ts
import { appendFileSync, constants, lstatSync, readdirSync, writeSync } from "node:fs";
import { dirname as dirname5, resolve as resolve5 } from "node:path";
function descriptorName(path, linksLeft = mostLinks) {
  if (/^\/(dev|proc\/.+)\/fd\/\d+$/.test(path)) return path;
  const target = linksLeft > 0 && linkTarget(path);
  return target ? descriptorName(resolve5(realPath(dirname5(path)), target), linksLeft - 1) : void 0;
}
function isStream(path) {
  const stats = statOf(path);
  return !stats?.isDirectory() && (stats?.isFile() === false || descriptorName(resolve5(path)) !== void 0);
}
function pause(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
function writeWhole(descriptor, content) {
  const bytes = Buffer.from(content);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (descriptor === 1 && codeOf(error) === "EPIPE") return;
      if (codeOf(error) !== "EAGAIN") throw error;
      pause(2);
    }
  }
}
function isNodesOwn(descriptor) {
  const target = descriptor > 2 ? linkTarget(`/dev/fd/${descriptor}`) : void 0;
  if (!target?.startsWith("pipe:")) return target?.startsWith("anon_inode:") === true;
  const isReadingEnd = (link) => linkTarget(link) === target && (lstatSync(link).mode & constants.S_IWUSR) === 0;
  return readdirSync("/dev/fd").some((name) => isReadingEnd(`/dev/fd/${name}`));
}
function writeStream(path, content) {
  const [, own] = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(descriptorName(resolve5(path)) ?? "") ?? [];
  if (!own) appendFileSync(path, content);
  else if (isNodesOwn(Number(own))) throw new Error("it is not open for writing");
  else writeWhole(Number(own), content);
}

// src/run/disk/commit.ts
function rename(from, to, milliseconds = 10) {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (milliseconds > 1e3 || !/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? "")) throw error;
    pause(milliseconds);
    rename(from, to, 2 * milliseconds);
  }
}
function overwrite(path, content) {
  const before = fs.readFileSync(path);
  try {
    fs.writeFileSync(path, content);
  } catch (error) {
    fs.writeFileSync(path, before);
    throw error;
  }
}
function giveTo({ uid, gid }, path) {
  const own = statOf(path);
  return own?.uid === uid && own.gid === gid || succeeds(() => fs.chownSync(path, Number(uid), Number(gid)));
}
function replace(path, content, model) {
  const temporary = join4(dirname6(path), `.panvimdoc-${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: "wx" });
    const hasOwner = !model || giveTo(model, temporary);
    if (model) fs.chmodSync(temporary, Number(model.mode));
    if (hasOwner || !succeeds(() => fs.accessSync(path, fs.constants.W_OK))) rename(temporary, path);
    else overwrite(path, content);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
function writeFile({ path, content, copyOf }, undos) {
  const target = realPath(path);
  const missing = [];
  for (let folder = dirname6(target); !statOf(folder) && folder !== dirname6(folder); folder = dirname6(folder))
    missing.push(folder);
  fs.mkdirSync(dirname6(target), { recursive: true });
  undos.unshift(...missing.map((folder) => () => fs.rmdirSync(folder)));
  const old = statOf(target);
  const before = old && fs.readFileSync(target);
  undos.unshift(() => {
    if (!before) fs.rmSync(target, { force: true });
    else if (!before.equals(fs.readFileSync(target))) replace(target, before, old);
  });
  replace(target, content, old ?? statOf(copyOf ?? target));
}
function commit(writes) {
  const undos = [];
  const attempt = (path, step) => {
    try {
      step();
    } catch (error) {
      undos.every(succeeds);
      throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
    }
  };
  const streams = writes.filter(({ path }) => isStream(path));
  const files = writes.filter((write2) => !streams.includes(write2));
  for (const { path, content } of streams) attempt(path, () => writeStream(path, content));
  uninterrupted(() => {
    for (const write2 of files) attempt(write2.path, () => writeFile(write2, undos));
  });
}

// src/run/disk/glob.ts
import { readdirSync as readdirSync2 } from "node:fs";
import { resolve as resolve6 } from "node:path";
import { tinyglobby } from "./packages.cjs";
function splitAtFolder(pattern, isFolder) {
  const parts = pattern.split("/");
  const folderTo = (index) => parts.slice(0, index + 1).join("/");
  const last = parts.slice(0, -1).findLastIndex((part, index) => /[()[\]{}|!]/.test(part) && isFolder(folderTo(index)));
  return [folderTo(last), parts.slice(last + 1).join("/")];
}
function expandGlob(pattern, cwd = ".", isAllowed = () => true) {
  const list = (folder) => (isAllowed(resolve6(folder)) ? readdirSync2(folder, { withFileTypes: true }) : []).map((entry) => {
    if (!entry.isSymbolicLink()) return entry;
    const path = resolve6(folder, entry.name);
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
    (path) => isAllowed(resolve6(cwd, path)) && statOf(resolve6(cwd, path))?.isDirectory() === true
  );
  const options = {
    cwd: resolve6(cwd, start),
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"],
    fs: { readdirSync: list }
  };
  return tinyglobby().globSync(rest, options).map((match) => start ? pathFrom(cwd, resolve6(cwd, start, match)) : match).sort();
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
  boundary;
  /** The identities of the files that the help is made from. */
  #sources = /* @__PURE__ */ new Set();
  /** For each file and glob that the help depends on: how to look at it, and how it looked before it was read. */
  #watched = /* @__PURE__ */ new Map();
  constructor(includeRoot = "", isConfined = false) {
    this.boundary = new Boundary(includeRoot, isConfined);
  }
  /** With `access`, what is outside the boundary counts as missing. */
  kindOf(path, access) {
    const stats = access && this.boundary.refusal(path, access) ? void 0 : statOf(path);
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "stream");
  }
  /** Whether an output is a stream such as /dev/stdout, whose name and folder say nothing of the help. */
  isBareStream(path) {
    return extname(path) === "" && isStream(path);
  }
  /** The same text for all the names of one file or folder. */
  identityOf(path) {
    const stats = statOf(path);
    return stats?.ino ? `${stats.dev} ${stats.ino}` : realPath(path);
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
    const stamp = this.#watch(resolve7(path), () => stampOf(path));
    const refused = this.boundary.refusal(path, access);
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
    const refused = this.boundary.inputRefusal(path);
    if (refused) throw new Error(refused);
    if (this.kindOf(path) !== "stream") return this.readSource(path, "read");
    this.dependOn(path, "read");
    return readStream(createReadStream(path));
  }
  /** The bytes of a regular file, if there is one that may and can be read. */
  readIfPresent(path) {
    return this.kindOf(path, "read") === "file" ? tried(() => readFileSync2(path)) : void 0;
  }
  #checkWritable(path) {
    const refused = this.boundary.refusal(path, "write");
    if (refused) throw failure({ path }, `cannot write this file: ${refused}`, "write");
  }
  /** The bytes that writing a file would replace. A stream has none. */
  readOutput(path) {
    this.#checkWritable(path);
    return isStream(path) ? void 0 : this.readIfPresent(path);
  }
  /** The names in a folder, or none if it may not or cannot be read. */
  list(folder, access = "read") {
    return this.boundary.refusal(folder, access) ? [] : tried(() => readdirSync3(folder).sort()) ?? [];
  }
  /** The files inside the boundary that a glob matches, as paths from `folder`. */
  glob(pattern, folder, access) {
    const look = () => expandGlob(pattern, folder, (path) => !this.boundary.refusal(path, access)).join("\0");
    return this.#watch(`${resolve7(folder)}\0${pattern}`, look).split("\0").filter(Boolean);
  }
  /** Writes all of some files, or none. */
  commit(writes) {
    for (const { path } of writes) this.#checkWritable(path);
    commit(writes);
  }
};

// src/run/inputs.ts
var otherMarkup = /\.(org|rst|rest|adoc|asciidoc)$/i;
var onlyMarkdown = "only Markdown is read; convert it first";
function stemOf(path) {
  return basename5(path, extname2(path));
}
var Inputs = class {
  /** The value of `--encoding`. */
  encoding = "";
  /** Each file as it was first read, by its path. */
  originals = /* @__PURE__ */ new Map();
  #disk;
  #warn;
  constructor(disk, warn) {
    this.#disk = disk;
    this.#warn = warn;
  }
  #decode(bytes, path) {
    const original = decode(path, bytes, this.encoding);
    if (!this.originals.has(path)) this.originals.set(path, original);
    return original.text;
  }
  /** What may have been meant by an input that cannot be read. */
  #hintFor(name) {
    if (isHelpName(name)) return `; to write it, use -o ${name}`;
    const isTwin = (each) => each !== basename5(name) && stemOf(each) === stemOf(name);
    const other = this.#disk.list(dirname7(name)).find((each) => otherMarkup.test(each) && isTwin(each));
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
    const folder = dirname7(path);
    if (this.refusal(folder)) return "";
    if (this.#disk.kindOf(folder) !== "folder") return this.#suggestFile(folder);
    const names = this.#disk.list(folder, "include").filter((name) => !name.startsWith(".") && extname2(name) === extname2(path)).filter((name) => !this.#disk.isSource(join5(folder, name)) && !this.refusal(join5(folder, name)));
    return suggest(basename5(path), names, pathFrom("", folder).replace(/.$/, "$&/"));
  }
  refusal = (path) => this.#disk.boundary.refusal(path, "include");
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
var indexName = /^(readme|index)$/i;
function partsOf(file) {
  return pathFrom(file.cwd, file.path).replace(/\.\w+$/, "").split("/").filter((part) => !part.startsWith("."));
}
function pageNames(files) {
  const paths = files.map(partsOf).map((parts) => {
    const last = parts.at(-1) ?? "";
    return parts.length > 1 && (indexName.test(last) || last === "+page") ? parts.slice(0, -1) : parts;
  });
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
  return each || kind === "folder" || /(^|[/\\])$/.test(output) || !kind && basename6(output) === "doc";
}
function nameOfOutput(request, disk) {
  const { output, to } = request;
  const isHelpFile = to === "vimdoc" && output !== "-" && !namesFolder(request, disk) && !disk.isBareStream(output);
  return isHelpFile ? stemOf(output) : void 0;
}
function jobsOf(files, { request, disk, inputs }) {
  const options = { ...request.settings, now: buildTime(), timeLimit: request.timeLimit };
  const common = {
    options,
    files: inputs,
    isForGithub: request.to === "markdown",
    showsSource: request.each
  };
  const [file, ...moreFiles] = files;
  if (!request.each) return [{ ...common, file, moreFiles, fallbackName: nameOfOutput(request, disk) }];
  const main = mainOf(files);
  const others = files.filter((file2) => file2 !== main);
  const pages = pageNames(others).map((page, index) => {
    const pageName = (project) => request.pageName.replace(/\{(page|project)\}/g, (_, field) => field === "page" ? page : project) || `${project}-${page.toLowerCase()}`;
    return { ...common, file: others[index], pageName };
  });
  return main ? [{ ...common, file: main }, ...pages] : pages;
}
function filesOfJob({ file, moreFiles = [] }) {
  return [file, ...moreFiles];
}
function outputPath({ settings }, { request, disk }) {
  const name = `${settings.projectName}.${request.to === "markdown" ? "md" : "txt"}`;
  return namesFolder(request, disk) ? posix.join(request.output || "doc", name) : request.output;
}

// src/run/markdown-file.ts
import { posix as posix2 } from "node:path";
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
function hasComment(markdown2) {
  const [first = ""] = markdown2.split("\n", 1);
  return first.startsWith(opening) && first.endsWith(closing);
}
async function planMarkdown(page, { paths: [path = ""], disk }) {
  const folder = path === "-" || disk.isBareStream(path) ? "." : posix2.dirname(pathFrom("", path));
  const text = commentFor(page) + (await toMarkdown(page)).whole(folder);
  if (path === "-") return { changes: [], result: text };
  const old = readOldText(path, disk);
  return { changes: old === text ? [] : [{ path, old, text, replacesWork: !hasComment(old ?? "") }] };
}

// src/run/setup.ts
import { dirname as dirname9 } from "node:path";

// src/run/find-inputs.ts
import { posix as posix3 } from "node:path";
function findReadme(disk) {
  for (const folder of [".", ".github", "docs"]) {
    const names = disk.list(folder).filter((name2) => /^readme\.(md|markdown|mkd|mdown)$/i.test(name2));
    const name = names.includes("README.md") ? "README.md" : names[0];
    if (name) return posix3.join(folder, name);
  }
  return "README.md";
}
function splitAtBlanks(name, disk, access) {
  const parts = name.trim().split(/\s+/);
  if (parts.length === 1 || disk.kindOf(name, access)) return [name];
  const isThere = (path) => disk.kindOf(path, access) !== void 0 || isGlob(path) && disk.glob(path, ".", access).length > 0;
  const bare = name.replace(/^!/, "");
  const [, folder] = /^(\S*\s[^/]*)\//.exec(bare) ?? [];
  const isOneName = folder !== void 0 && disk.kindOf(folder, access) === "folder" || isThere(bare);
  return !isOneName && parts.some(isThere) ? parts : [name];
}
function filesOf(name, disk, access) {
  const kind = disk.kindOf(name, access);
  if (kind !== "folder") return isGlob(name) && !kind ? disk.glob(name, ".", access) : void 0;
  const files = disk.glob("**/*.{md,markdown,mdx}", name, access);
  return files.sort(compareNaturally).map((file) => posix3.join(name, file));
}
function isNegated(name, disk) {
  return name.startsWith("!") && !disk.kindOf(name);
}
function findInputs(given, disk, access = "read") {
  const all = given.flatMap((name) => splitAtBlanks(name, disk, access));
  const negated = all.filter((name) => isNegated(name, disk));
  const wanted = all.filter((name) => !negated.includes(name));
  const names = wanted.length === 0 ? [findReadme(disk)] : wanted;
  const leftOut = new Set(
    negated.flatMap((name) => filesOf(name.slice(1), disk, access) ?? name.slice(1)).map(disk.identityOf)
  );
  const seen = new Set(names.map(disk.identityOf));
  const files = names.flatMap((name) => {
    const matches = name === "-" ? void 0 : filesOf(name, disk, access);
    if (matches?.length === 0) {
      const reason = disk.kindOf(name, access) ? "this folder holds no Markdown file" : "no file matches this glob";
      throw failure({ path: name }, reason, "read");
    }
    return matches?.filter((match) => seen.size < seen.add(disk.identityOf(match)).size) ?? name;
  });
  const kept = files.filter((file) => !leftOut.has(disk.identityOf(file)));
  if (kept.length === 0) throw failure({ path: negated.join(" ") }, "this leaves no file to read", "read");
  return kept;
}

// src/run/stored-limits.ts
import { resolve as resolve9 } from "node:path";

// src/run/targets.ts
import { basename as basename7, dirname as dirname8, extname as extname3, resolve as resolve8 } from "node:path";
function isHelpPath(path) {
  return extname3(path).toLowerCase() === ".txt" || isHelpName(path) && basename7(dirname8(resolve8(path))) === "doc";
}
function isHelp(text) {
  return /^\s*\*[^\s*]+\*\s|\bvim?:.{0,200}\b(ft|filetype)=help\b/.test(text) || isGenerated(text) || scanTags(text).length > 0;
}
function isHelpIndex(text) {
  const row = /^$|^!_TAG_FILE_ENCODING\t|^help-tags\t|^[^\t]+\t[^\t]+\t\/\*.*\*$/;
  return text.split("\n").every((line) => row.test(line));
}
function judge({ path, old = "", isIndex, replacesWork }, to) {
  const real = realPath(path);
  if (isIndex) return ["an index of help", basename7(real) === basename7(path) && isHelpIndex(old)];
  const isOursOrEmpty = !replacesWork || old.trim() === "";
  if (to === "markdown") return ["generated Markdown", isMarkdownName(real) && isOursOrEmpty];
  return ["a help file", isHelpPath(real) && (isOursOrEmpty || isHelp(old))];
}
function checkTargets(changes, { request, disk }) {
  for (const change of changes) {
    const { path, isIndex } = change;
    const isLink = linkTarget(path) !== void 0;
    const isNamed = path === request.given.output && !namesFolder(request, disk);
    if (isNamed && !(request.isAction && isLink)) continue;
    const [kind, fits] = judge(change, request.to);
    if (fits) continue;
    const subject = isLink ? `this leads to ${pathFrom("", realPath(path))}, which` : "this";
    const remedy = isIndex ? "move it, or leave out --helptags" : "name it as the output if you mean to replace it";
    throw failure({ path }, `${subject} is not ${kind}; ${remedy}`, "write");
  }
}
function checkOutputs(pages, { request, disk, paths }) {
  if (request.given.output) {
    disk.boundary.allowWriting(request.output);
    if (!namesFolder(request, disk)) disk.boundary.allowWriting(dirname8(request.output));
  }
  const sources = /* @__PURE__ */ new Map();
  for (const [index, path] of paths.entries()) {
    if (request.helptags && disk.isBareStream(path))
      throw new UsageError(`--helptags needs a help file, and the output ${path} is a stream`);
    if (disk.isSource(path))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    const [source, other] = [pages[index]?.file.path ?? "", sources.get(path.toLowerCase())];
    const reason = `this page and ${other} would both be ${path}; name one with the setting "vimdoc"`;
    if (other !== void 0) throw failure({ path: source }, reason, "write");
    sources.set(path.toLowerCase(), source);
  }
}

// src/run/stored-limits.ts
function inputRefusal(name, document, disk) {
  if (name === "-") return "it is standard input";
  if (resolve9(name) === resolve9(document)) return void 0;
  const isStream2 = disk.kindOf(name, "include") === "stream";
  return isStream2 ? "it is not a regular file" : disk.boundary.refusal(name, "include");
}
function findStoredInputs(names, place, disk) {
  const paths = findInputs(names, disk, "include");
  for (const path of paths) {
    const reason = inputRefusal(path, place.path, disk);
    if (reason) throw failure(place, `a document cannot name the input "${path}": ${reason}`, "settings");
  }
  return paths;
}
function placeRefusal(path) {
  const reasonFor = (target, root) => {
    if (isHidden(target, root)) return "it is hidden, or in a hidden folder";
    return refusal(target, root) && "it is outside the working directory";
  };
  const ofLink = reasonFor(realPath(path), realPath("."));
  return reasonFor(resolve9(path), resolve9()) ?? (ofLink && `through a symbolic link, ${ofLink}`);
}
function outputRefusal(output, each, disk) {
  if (output === "-") return "it is standard output";
  const isFit = namesFolder({ output, each }, disk) || isHelpPath(output);
  const unfit = 'it is neither a help file nor a folder; end a new folder with "/"';
  return placeRefusal(output) ?? (isFit ? void 0 : unfit);
}
function refuseWriting(path, reason, remedy, place) {
  const text = `a document cannot have ${path} written: ${reason}; ${remedy} if you mean it`;
  if (reason) throw failure(place, text, "settings");
}
function checkStoredOutputs(changes, place) {
  for (const { path } of changes) refuseWriting(path, placeRefusal(path), "name it with -o", place);
}
function checkStoredSync(changes, place) {
  for (const { path } of changes) {
    const real = realPath(path);
    const isItself = real === resolve9(place.path) && !refusal(real, resolve9());
    const reason = placeRefusal(path) ?? (isMarkdownName(real) ? void 0 : "it is not Markdown");
    if (!isItself) refuseWriting(path, reason, "give --sync", place);
  }
}

// src/run/stored.ts
var blockPattern = /^\ufeff?---[\s\S]*?(?:[\r\n](?:---|\.\.\.)[ \t]*(?=[\r\n])|$)|panvimdoc-config[\s\S]*?(?:-->|$)/g;
function parseHead(file, { request }, wanted = /:/) {
  const text = String(file);
  const last = [...text.matchAll(blockPattern)].findLast(([block]) => wanted.test(block));
  if (!last) return [];
  const end = last.index + last[0].length;
  const rest = text.slice(end).search(/\n[ \t]*\r?\n|$/);
  const parser = new MarkdownParser({}, { timeLimit: request.timeLimit });
  const tree = parser.parseFile(text.slice(0, end + rest + 1), pathFrom(file.cwd, file.path));
  readComments(tree, { warn: warnTo([]), parse: (...args) => parser.parse(...args), isForGithub: false });
  return [tree];
}
function settingsIn(files, run) {
  const trees = files.flatMap((file) => parseHead(file, run));
  return readDocumentSettings(trees, warnTo([]));
}
function isForeign({ key, value, mayBeForeign }) {
  if (!mayBeForeign) return false;
  if (key === "output") return typeof value !== "string" || !/(^|\/)doc(\/|$)/.test(value);
  return runTable[key].kind === "boolean" && !/^(true|false)$/i.test(String(value));
}
function checkedValue(setting, each, disk, warn) {
  const { key, name, value: typed, place } = setting;
  const isList = key === "inputFiles";
  if (typed === void 0 || Array.isArray(typed) && !isList)
    throw new UsageError(`${name} must be ${isList ? "a list of at most 100 names" : "a single value"}`);
  if (!isList && key !== "output") return parseValue(runTable[key], typed, name);
  const texts = isList ? [typed].flat().flatMap((text) => text.split(/\s*\n\s*/)) : [String(typed)];
  const paths = texts.filter(Boolean).filter((path) => {
    const reason = isList ? inputRefusal(path, place.path, disk) : outputRefusal(path, each, disk);
    const ignored = `a document cannot set "${name}" to "${path}", so that is ignored`;
    if (reason) warn(place, `${ignored}: ${reason}`, "settings");
    return !reason;
  });
  if (!isList || paths.length === 0) return paths[0];
  const namesFiles = () => findStoredInputs(paths, place, disk).every((path) => disk.kindOf(path));
  if (setting.mayBeForeign && !tried(namesFiles))
    throw new UsageError(`"${name}" does not name files to read`);
  return paths;
}
function readStored(file, run, warn = warnTo([])) {
  const { values, places } = { values: {}, places: {} };
  const trees = parseHead(file, run, /\b(pandoc|output|each|sync|page[-_]*name)["']?\s*:/i);
  const settings = trees.flatMap(readFileSettings).filter((setting) => !isForeign(setting));
  for (const setting of settings.toSorted((a, b) => Number(b.key === "each") - Number(a.key === "each"))) {
    const { key, place } = setting;
    try {
      const value = key in values ? void 0 : checkedValue(setting, values.each === true, run.disk, warn);
      if (value === void 0) continue;
      Object.assign(values, { [key]: value });
      places[key] = place;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(place, `${error.message}, so it is ignored`, "settings");
    }
  }
  return { values, places };
}

// src/run/setup.ts
function namesOneFile(output, disk) {
  const kind = disk.kindOf(output);
  return output === "-" || (kind ? kind !== "folder" : /\.\w+$/.test(output));
}
function storedFile({ output = "" }, disk) {
  return isHelpName(output) && disk.kindOf(output) !== "folder" ? output : void 0;
}
function merge(request, stored, disk) {
  const { given } = request;
  const usesStdin = request.inputFiles.includes("-");
  const allowsPages = !usesStdin && !(given.output && namesOneFile(given.output, disk));
  const each = given.each ?? (allowsPages && stored.each === true);
  const onlyShows = request.preview || request.explain || request.listTags || given.output === "-";
  const file = storedFile(stored, disk);
  const output = file && each ? dirname9(file) : file ?? stored.output?.replace(/[^/]$/, "$&/");
  return {
    ...request,
    each,
    sync: given.sync ?? (!onlyShows && !usesStdin && stored.sync === true),
    output: given.output ?? output ?? "",
    pageName: given.pageName ?? (each ? stored.pageName ?? "" : "")
  };
}
function storedPaths(names, place, disk) {
  const paths = findStoredInputs(names, place, disk);
  const missing = paths.find((path) => !disk.kindOf(path));
  if (missing === void 0) return paths;
  disk.dependOn(missing, "include");
  throw failure(place, `cannot read the input ${missing}: no such file`, "read");
}
function shareSettings(document, jobs, run) {
  const others = jobs.filter((job) => !filesOfJob(job).includes(document));
  const trees = parseHead(document, run);
  const settings = readDocumentSettings(trees, others.length === jobs.length ? run.warn : warnTo([]));
  for (const job of others) {
    const own = settingsIn(filesOfJob(job), run);
    const isInherited = (key) => key in settingTable && (!(key in own) || key === "projectName" && job.pageName !== void 0);
    job.inherited = Object.fromEntries(Object.entries(settings).filter(([key]) => isInherited(key)));
    job.disablePlace = placeOfDisable(trees);
  }
  return settings.disable ?? [];
}
async function readSetup(run) {
  const { request: asked, disk, inputs } = run;
  const named = findInputs(asked.inputFiles, disk);
  const [name] = named;
  const mayStore = asked.to === "vimdoc" && name !== "-" && disk.kindOf(name) === "file";
  const document = mayStore ? await inputs.readInput(name) : void 0;
  const { values, places } = document ? readStored(document, run, run.warn) : { values: {}, places: {} };
  run.request = merge(asked, values, disk);
  checkPageName(run.request);
  let paths = named;
  if (values.inputFiles && places.inputFiles) {
    const reason = `only ${name} is read, since it was named; name no input to read these`;
    if (asked.inputFiles.every((input) => isNegated(input, disk)))
      paths = storedPaths([...values.inputFiles, ...asked.inputFiles], places.inputFiles, disk);
    else if (named.length === 1 && String(values.inputFiles) !== name)
      run.notice(places.inputFiles, reason, "settings");
  }
  const files = [];
  for (const path of paths) {
    const isRead = document && !files.includes(document) && disk.identityOf(path) === disk.identityOf(name);
    files.push(isRead ? document : await inputs.readInput(path));
  }
  const jobs = jobsOf(files, run);
  const file = storedFile(values, disk);
  for (const job of jobs) job.fallbackName ??= file && stemOf(file);
  const isShared = document && (paths !== named || values.each && run.request.each);
  return { jobs, places, disabled: isShared ? shareSettings(document, jobs, run) : [] };
}

// src/run/sync.ts
import { VFile as VFile2 } from "vfile";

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
function planEdit(path, text, { inputs, disk }) {
  const original = inputs.originals.get(path);
  const { encoding, text: old } = original;
  const bytes = bytesOf(text, encoding);
  if (textOf(bytes, encoding) !== text)
    throw failure({ path }, `the new text cannot be written in ${encoding}; save the file as UTF-8`, "sync");
  if (!bytesOf(old, encoding).equals(original.bytes))
    throw failure({ path }, `writing ${encoding} would change other lines; save the file as UTF-8`, "sync");
  disk.boundary.allowWriting(path);
  if (!disk.readOutput(path)?.equals(original.bytes))
    throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
  return { path, old, text, bytes };
}

// src/run/sync.ts
function synced(text, regions) {
  const lines = linesOf(text);
  const edits = regions.map(([region, markdown2]) => {
    const { after, before } = region;
    const standAlone = /-->\s*$/.test(lines[after - 1] ?? "") && /^\s*<!--/.test(lines[before - 1] ?? "");
    if (before <= after || !standAlone)
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    return { start: after, end: before - 1, text: markdown2 ? `
${markdown2}
` : "" };
  });
  return editLines(text, edits);
}
async function regionsOf(job, textOf2) {
  const copy = (file) => new VFile2({ path: file.path, value: textOf2(file) });
  const copied = { ...job, file: copy(job.file), moreFiles: job.moreFiles?.map(copy), isForGithub: true };
  const [page] = await readPages([copied], []);
  const writer = await toMarkdown(page);
  return (file) => writer.regionsIn(pathFrom(file.cwd, file.path));
}
async function planSync(job, run) {
  const files = filesOfJob(job).filter((file) => String(file).includes("panvimdoc-sync"));
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = /* @__PURE__ */ new Map();
  for (const file of files) {
    const old = run.inputs.originals.get(file.path)?.text ?? "";
    const text = synced(old, regions(file));
    if (text !== old) changes.set(file, planEdit(file.path, text, run));
  }
  if (changes.size === 0) return [];
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, { path, text }] of changes)
    if (synced(text, again(file)) !== text || again(file).length !== regions(file).length)
      throw failure({ path }, "the new text would hide a sync marker", "sync");
  return [...changes.values()];
}

// src/run/build.ts
function checkJoined(job) {
  let blocks = 0;
  for (const file of job.moreFiles?.length ? filesOfJob(job) : [])
    blocks += countBlocks(String(file), { path: pathFrom(file.cwd, file.path), line: 1, column: 1 }, blocks);
}
async function readFiltered(jobs, { request, disk }) {
  if (request.use.length === 0) return readPages(jobs, []);
  const { loadPlugin, flushOutput } = await import("./run-plugins.js");
  const plugins = [];
  for (const name of request.use) plugins.push(await loadPlugin(name, disk));
  try {
    return await readPages(jobs, plugins);
  } catch (error) {
    if (error instanceof VFileMessage) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  } finally {
    await flushOutput();
  }
}
function messageFilter(pages, disabled, run) {
  const ofRun = new Decisions([
    ...run.request.settings.disable ?? [],
    ...disabled,
    ...disabledByMain(pages[0])
  ]);
  const byPath = /* @__PURE__ */ new Map();
  for (const [index, { file, rules }] of pages.entries())
    byPath.set(pathFrom(file.cwd, file.path), rules).set(run.paths[index], rules);
  return (message) => (byPath.get(message.file) ?? ofRun).shows(message);
}
function messagesOf(pages) {
  const seen = /* @__PURE__ */ new Set();
  return pages.flatMap(({ file }) => file.messages).filter(({ ruleId, file, line, reason }) => {
    const key = `${file}:${line}:${reason}`;
    return ruleId !== "unknown-id" || !seen.has(key) && seen.add(key);
  });
}
async function build(run) {
  const { jobs, places, disabled } = await readSetup(run);
  const { request, messages } = run;
  for (const job of jobs) checkJoined(job);
  const pages = await readFiltered(jobs, run);
  run.paths = pages.map((page) => outputPath(page, run));
  run.shows = messageFilter(pages, disabled, run);
  if (request.listTags || request.explain) {
    const takenTags = request.output === "-" ? void 0 : readFolder(pages, run).folder.tags;
    run.printed = (request.explain ? toExplanation : toTagList)(pages, takenTags);
    append(messages, messagesOf(pages));
    return;
  }
  if (request.output !== "-") checkOutputs(pages, run);
  const plan = request.to === "markdown" ? await planMarkdown(pages[0], run) : planHelp(pages, run);
  if (places.output && !request.given.output) checkStoredOutputs(plan.changes, places.output);
  if (!request.preview) checkTargets(plan.changes, run);
  append(messages, [...messagesOf(pages), ...plan.messages ?? []]);
  for (const job of request.sync ? jobs : []) {
    const changes = await planSync(job, run);
    if (places.sync && !request.given.sync) checkStoredSync(changes, places.sync);
    append(plan.changes, changes);
  }
  const warnings = run.shownMessages.filter((message) => severityOf(message) !== "notice").length;
  if (request.strict && warnings > 0) {
    const reason = `--strict fails on ${warnings} warning${warnings > 1 ? "s" : ""}; nothing was written`;
    messages.push(failure({ path: "" }, reason, "strict"));
    if (!request.check) return;
  }
  run.result = plan.result ?? "";
  if (!request.preview) applyChanges(plan.changes, run);
}

export {
  tried,
  applyChanges,
  isGenerated,
  plainReason,
  uninterrupted,
  writeWhole,
  Disk,
  Inputs,
  nameOfOutput,
  hasComment,
  findReadme,
  findInputs,
  readRequest,
  readStep,
  checkPageName,
  inputRefusal,
  outputRefusal,
  settingsIn,
  readStored,
  editLines,
  planEdit,
  build
};
