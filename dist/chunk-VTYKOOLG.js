import {
  decode
} from "./chunk-PVIRSGUJ.js";
import {
  UsageError,
  dateLabel,
  defaultsOf,
  formatDate,
  parseValues,
  readPages,
  runTable,
  settingTable,
  toHelp,
  toMarkdown
} from "./chunk-EOWHQGQT.js";
import {
  isGlob,
  pathFrom,
  refusal
} from "./chunk-OV3UIP6C.js";
import {
  append
} from "./chunk-N6FSPNRM.js";
import {
  fromBytes,
  isHelpName,
  languageFiles,
  readNeighbours,
  tagsFile,
  tagsOfFiles,
  warnOfClashes,
  warnOfMixedEncodings,
  warnOfRemovedTags
} from "./chunk-FM4GMXUF.js";
import {
  isSameFile,
  listFolder,
  plainReason,
  readIfPresent,
  readRegularFile,
  readStream,
  realPath,
  statOf,
  writeAtomically
} from "./chunk-ZY322SKL.js";
import {
  sourceInFooter
} from "./chunk-WDXVUEAM.js";
import {
  codeOf,
  escapeRegExp,
  failure,
  load,
  oneLine,
  reasonOf,
  suggest,
  warnTo
} from "./chunk-AAJRLRR5.js";

// src/run/find-inputs.ts
import { posix, resolve } from "node:path";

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
  const seen = new Set(names.map((name) => resolve(name)));
  return names.flatMap((name) => {
    if (!isPattern(name)) return name;
    const matches = expand(name, ".");
    if (matches.length === 0) throw failure({ path: name }, "no file matches this glob", "read");
    return matches.filter((match) => seen.size < seen.add(resolve(match)).size);
  });
}

// src/run/build.ts
import { posix as posix3, resolve as resolve3 } from "node:path";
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
import { basename, dirname, join } from "node:path";
function warnOfOrphans(neighbours, folder, plugin, warn) {
  for (const [name, bytes] of neighbours) {
    const source = sourceInFooter(fromBytes(bytes));
    if (source === void 0 || statOf(source) && !name.startsWith(`${plugin}-`)) continue;
    const state = statOf(source) ? "which gives no such file now" : "which is gone";
    warn(
      { path: join(folder, name) },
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
      (help, index) => [basename(paths[index]), Buffer.from(help).toString("latin1")]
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
  if (request.each) warnOfOrphans(neighbours, dirname(first), pages[0]?.plugin ?? "", warn);
  const tags = request.helptags ? tagsFile(folder) : void 0;
  if (tags)
    append(changes, changeTo(join(dirname(first), languageFiles(first).index), tags.toString(), tags));
  return { changes, texts, folder };
}

// src/run/inputs.ts
import { createReadStream } from "node:fs";
import { basename as basename2, dirname as dirname2, extname, join as join2, resolve as resolve2 } from "node:path";
import { pathToFileURL } from "node:url";
import { VFile } from "vfile";
var Inputs = class {
  #root;
  #encoding;
  #originals = /* @__PURE__ */ new Map();
  #included = /* @__PURE__ */ new Set();
  #warn;
  #onRead;
  constructor({ includeRoot, encoding }, warn, onRead) {
    this.#root = realPath(resolve2(includeRoot));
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
    this.#onRead(resolve2(name));
    const isPipe = statOf(name)?.isFIFO() || statOf(name)?.isCharacterDevice();
    return isPipe ? readStream(createReadStream(name)) : readRegularFile(name);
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
    const folder = dirname2(path);
    if (refusal(folder, this.#root)) return "";
    if (!statOf(folder)?.isDirectory()) return this.#suggestFile(folder);
    const names = listFolder(folder).filter(
      (name) => !name.startsWith(".") && extname(name) === extname(path)
    );
    const unread = names.filter((name) => !this.#included.has(join2(folder, name)));
    return suggest(basename2(path), unread, pathFrom("", folder).replace(/.$/, "$&/"));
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
    this.#onRead(resolve2(folder, glob), () => expandGlob(glob, folder).join("\n"));
    return expandGlob(glob, folder);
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

// src/run/jobs.ts
import { basename as basename3, extname as extname2, posix as posix2 } from "node:path";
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
      { file, moreFiles, options, fallbackName: isNamed ? basename3(output, extname2(output)) : void 0 }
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
    if (request.output === "" && refusal(realPath(resolve3(path)), realPath(resolve3())))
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
    const { planSync } = await import("./chunk-CHXJOJUB.js");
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
  findInputs,
  hasFailed,
  build,
  readRequest
};
