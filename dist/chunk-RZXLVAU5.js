import {
  UsageError,
  dateLabel,
  defaultsOf,
  footer,
  formatDate,
  parseValues,
  pathFrom,
  refusal,
  runPipeline,
  runTable,
  settingTable
} from "./chunk-6TE3XYZA.js";
import {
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
} from "./chunk-F2RGMQSU.js";

// src/run/disk.ts
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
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
function realPath(path) {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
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
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

// src/run/build.ts
import { basename as basename4, dirname as dirname4, extname as extname2, join as join4, resolve as resolve3 } from "node:path";
import { VFileMessage } from "vfile-message";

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

// src/run/clock.ts
function buildTime() {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return /* @__PURE__ */ new Date();
  if (!/^\d{1,11}$/.test(seconds))
    throw new UsageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not "${seconds}"`);
  return new Date(Number(seconds) * 1e3);
}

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

// src/run/help-folder.ts
import { readdirSync as readdirSync2, readFileSync as readFileSync2 } from "node:fs";
import { basename as basename2, dirname as dirname2, join as join2, resolve } from "node:path";

// src/vim/automatic-tags.ts
var tags = new RegExp(tagPattern.source, "g");
function namesLine(tag, line, projectName) {
  const name = tag.startsWith(`${projectName}-`) ? tag.slice(projectName.length + 1) : tag;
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
function listHelpFiles(folder, prefix, isDeep) {
  try {
    return readdirSync2(join2(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      const name = prefix + entry.name;
      if (entry.name.startsWith(".")) return [];
      if (entry.isDirectory()) return isDeep ? listHelpFiles(folder, `${name}/`, isDeep) : [];
      return name.endsWith(".txt") && isReadable(join2(folder, name)) ? [name] : [];
    });
  } catch {
    return [];
  }
}
function readNeighbours(output, isTagsWanted) {
  const folder = dirname2(output);
  const isHelpFolder = isTagsWanted || basename2(resolve(folder)) === "doc";
  const names = listHelpFiles(folder, "", isHelpFolder);
  return new Map(
    names.filter((name) => !isSameFile(join2(folder, name), output)).map((name) => [name, readFileSync2(join2(folder, name), "latin1")])
  );
}
function fromBytes(tag) {
  return Buffer.from(tag, "latin1").toString();
}
function tagsOfFiles(files) {
  return new Set([...files.values()].flatMap(tagsOfFile).map(fromBytes));
}
function isOurs(help) {
  return help.includes(`
${footer}
`);
}
function some(names) {
  const rest = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return names.slice(0, 5).map((name) => `"${name}"`).join(", ") + rest;
}
function checkFolder(output, help, old, neighbours, warn) {
  const own = new Map(scanTags(help).map(({ name, line }) => [name, line + 1]));
  const theirs = /* @__PURE__ */ new Set();
  for (const [name, bytes] of neighbours) {
    const path = join2(dirname2(output), name);
    const tags2 = tagsOfFile(bytes).map(fromBytes);
    for (const tag of tags2) theirs.add(tag);
    const clashes = tags2.filter((tag) => own.has(tag));
    const yielding = clashes.length > 0 && isOurs(bytes) ? automaticTags(fromBytes(bytes)) : void 0;
    const shared = clashes.filter((tag) => !yielding?.has(tag));
    if (shared.length > 0) {
      const place = { path: output, line: own.get(shared[0]) ?? 1, column: 1 };
      warn(place, `${path} also defines ${some(shared)}, so :helptags will report E154`, "duplicate-tag");
    }
    if (startsWithUtf8(bytes)) {
      const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
      warn({ path, line: 1, column: 1 }, reason, "mixed-encodings");
    }
  }
  const gone = [...new Set(scanTags(old ?? "").map((tag) => tag.name))].filter(
    (tag) => !own.has(tag) && !theirs.has(tag)
  );
  const automatic = old && gone.length > 0 && (isOurs(old) || !isOurs(help)) ? automaticTags(old) : void 0;
  const removed = gone.filter((tag) => !automatic?.has(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag"
    );
  return theirs;
}

// src/run/inputs.ts
import { createReadStream } from "node:fs";
import { basename as basename3, dirname as dirname3, extname, join as join3, resolve as resolve2 } from "node:path";
import { pathToFileURL } from "node:url";
import { VFile } from "vfile";

// src/run/decode.ts
import { isUtf8 as isUtf82 } from "node:buffer";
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
  const latin = bytes.toString("latin1");
  let first;
  const text = latin.replace(sequence, (byte, valid, offset) => {
    if (valid) return Buffer.from(valid, "latin1").toString();
    first ??= offset;
    return windowsHigh[byte.charCodeAt(0) - 128] ?? byte;
  });
  const lines = bytes.toString("utf8", 0, first).split(/\r\n?|\n/);
  return { text, guessedAt: { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 } };
}
function decode(bytes) {
  const order = utf16Order(bytes);
  let decoded;
  if (order) decoded = { text: new TextDecoder(order).decode(bytes) };
  else decoded = isUtf82(bytes) ? { text: bytes.toString() } : decodeMixed(bytes);
  if (isBinary(decoded.text))
    throw new Error("it is a binary file, or text in an encoding other than UTF-8, UTF-16 and Windows-1252");
  return decoded;
}

// src/run/inputs.ts
var Inputs = class {
  #root;
  #included = /* @__PURE__ */ new Set();
  #warn;
  #onRead;
  constructor(includeRoot, warn, onRead) {
    this.#root = realPath(resolve2(includeRoot));
    this.#warn = warn;
    this.#onRead = onRead;
  }
  #decode(bytes, path) {
    const { text, guessedAt } = decode(bytes);
    if (guessedAt)
      this.#warn(
        { path, ...guessedAt },
        "this is not UTF-8, so it was read as Windows-1252; save the file as UTF-8",
        "encoding"
      );
    return text;
  }
  async readInput(name) {
    const path = name === "-" ? "<stdin>" : name;
    try {
      if (name === "-")
        return new VFile({ path, value: this.#decode(await readStream(process.stdin), path) });
      this.#onRead(resolve2(name));
      const isPipe = statOf(name)?.isFIFO() || statOf(name)?.isCharacterDevice();
      return new VFile({
        path,
        value: this.#decode(isPipe ? await readStream(createReadStream(name)) : readRegularFile(name), path)
      });
    } catch (error) {
      throw failure({ path }, `cannot read this file: ${plainReason(error)}`, "read");
    }
  }
  /** Offers the nearest name in the deepest folder of a path that exists. */
  #suggestFile(path) {
    const folder = dirname3(path);
    if (refusal(folder, this.#root)) return "";
    if (!statOf(folder)?.isDirectory()) return this.#suggestFile(folder);
    const names = listFolder(folder).filter(
      (name) => !name.startsWith(".") && extname(name) === extname(path)
    );
    const unread = names.filter((name) => !this.#included.has(join3(folder, name)));
    return suggest(basename3(path), unread, pathFrom("", folder).replace(/.$/, "$&/"));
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
  async loadPlugin(path) {
    this.#onRead(resolve2(path));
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

// src/run/build.ts
function hasFailed(outcome) {
  return outcome.messages.some((message) => message.fatal);
}
function outputPath({ output }, { projectName }) {
  return output || `doc/${projectName}.txt`;
}
async function compileInputs(request, inputs) {
  const { output, includeRoot } = request;
  const now = buildTime();
  const files = [];
  for (const name of request.inputFiles) files.push(await inputs.readInput(name));
  const plugins = [];
  for (const path of request.use) plugins.push(await inputs.loadPlugin(path));
  const options = { ...request.settings, includeRoot, now, readFile: inputs.readIncluded };
  const neighbourTags = (settings) => output === "-" ? /* @__PURE__ */ new Set() : tagsOfFiles(readNeighbours(outputPath(request, settings), request.helptags));
  const fallbackName = output && output !== "-" ? basename4(output, extname2(output)) : void 0;
  try {
    const [file, ...moreFiles] = files;
    return await runPipeline({ file, moreFiles, options, fallbackName, neighbourTags }, plugins);
  } catch (error) {
    if (error instanceof VFileMessage || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  }
}
function checkOutputPath(path, request, read) {
  if ([...read].some((input) => isSameFile(input, path)))
    throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
  if (request.output === "" && refusal(realPath(resolve3(path)), realPath(resolve3()))) {
    throw failure(
      { path },
      "a symbolic link leads this out of the working directory; name the output to write it there",
      "write"
    );
  }
}
function planChanges(path, help, settings, request, outcome, warn) {
  const onDisk = readIfPresent(path)?.toString();
  const old = onDisk === void 0 ? void 0 : comparable(onDisk, help, settings);
  const neighbours = readNeighbours(path, request.helptags);
  const known = checkFolder(path, help, old, neighbours, warn);
  outcome.messages = outcome.messages.filter(
    ({ ruleId, actual }) => ruleId !== "unknown-tag" || !known.has(actual ?? "")
  );
  const changes = old === help ? [] : [{ path, old, wanted: help }];
  if (!request.helptags) return changes;
  const tagsPath = join4(dirname4(path), "tags");
  const wanted = tagsFile(new Map([...neighbours, [basename4(path), Buffer.from(help).toString("latin1")]]));
  const oldTags = readIfPresent(tagsPath)?.toString().replaceAll("\r\n", "\n");
  return oldTags === wanted.toString() ? changes : [...changes, { path: tagsPath, old: oldTags, wanted }];
}
function applyChange({ path, old, wanted }, request, outcome) {
  outcome.changed.push(path);
  if (request.check) {
    if (old !== void 0) outcome.printed += shortDiff(path, old, wanted.toString());
    const state = old === void 0 ? "missing" : "stale";
    outcome.messages.push(
      failure({ path }, `this file is ${state}; run the same command without --check to write it`, "stale")
    );
    return;
  }
  try {
    writeAtomically(path, wanted);
  } catch (error) {
    outcome.changed.pop();
    throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
  }
  if (request.failOnChange)
    outcome.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}
async function build(request, onRead) {
  const outcome = { messages: [], path: void 0, changed: [], printed: "" };
  const warn = warnTo(outcome.messages);
  const read = /* @__PURE__ */ new Set();
  const inputs = new Inputs(request.includeRoot, warn, (path) => {
    read.add(path);
    onRead?.(path);
  });
  try {
    const { file, settings } = await compileInputs(request, inputs);
    const help = String(file);
    append(outcome.messages, file.messages);
    const path = outputPath(request, settings);
    outcome.path = path;
    if (path !== "-") checkOutputPath(path, request, read);
    const changes = path === "-" ? [] : planChanges(path, help, settings, request, outcome, warn);
    const count = outcome.messages.length;
    if (request.strict && count > 0) {
      outcome.messages.push(
        failure(
          { path: "" },
          `--strict fails on ${count} warning${count > 1 ? "s" : ""}; nothing was written`,
          "strict"
        )
      );
      if (!request.check) return outcome;
    }
    if (path === "-") outcome.printed = help;
    for (const change of changes) applyChange(change, request, outcome);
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
  const run = { ...defaultsOf(runTable), ...parseValues(runTable, lookUp) };
  const usesStdin = run.inputFiles.filter((path) => path === "-").length;
  const conflicts = [
    [usesStdin > 1, "standard input can be read only once"],
    [run.output === "-" && run.check, "--check needs a file to compare with, not standard output"],
    [run.output === "-" && run.helptags, "--helptags needs a folder, not standard output"],
    [run.watch && usesStdin > 0, "--watch cannot watch standard input"]
  ];
  const conflict = conflicts.find(([isMet]) => isMet);
  if (conflict) throw new UsageError(conflict[1]);
  return { ...run, settings: parseValues(settingTable, lookUp) };
}

export {
  plainReason,
  statOf,
  realPath,
  hasFailed,
  build,
  readRequest
};
