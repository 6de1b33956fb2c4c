import {
  Inputs,
  applyChanges,
  checkEdit,
  comparable,
  editLines,
  findInputs,
  isGenerated,
  jobsOf,
  languageFiles,
  linesOf,
  namesFolder,
  outputPath,
  plainReason,
  readOldText,
  startsWithUtf8,
  tagsFile,
  tagsOfFile
} from "./chunk-4FHBXUWC.js";
import {
  UsageError,
  hasFooter,
  readPages,
  sourceInFooter,
  toHelp,
  toMarkdown
} from "./chunk-HQUR76PJ.js";
import {
  pathFrom
} from "./chunk-HFKW6M3D.js";
import {
  append,
  escapeRegExp,
  failure,
  notice,
  reasonOf,
  scanTags,
  severityOf,
  tagPattern,
  warnTo
} from "./chunk-MLPV5A34.js";

// src/run/outcome.ts
import { VFileMessage } from "vfile-message";
function hasFailed(outcome) {
  return outcome.messages.some((message) => message.fatal);
}
async function outcomeOf(work) {
  const outcome = { messages: [], paths: [], changed: [], printed: "" };
  try {
    await work(outcome);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message = error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
    message.fatal = true;
    outcome.messages.push(message);
  }
  return outcome;
}

// src/run/build.ts
import { dirname as dirname3 } from "node:path";
import { VFileMessage as VFileMessage2 } from "vfile-message";

// src/run/clock.ts
function buildTime() {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return /* @__PURE__ */ new Date();
  if (!/^\d{1,11}$/.test(seconds))
    throw new UsageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not "${seconds}"`);
  return new Date(Number(seconds) * 1e3);
}

// src/run/help-files.ts
import { basename as basename2, dirname as dirname2, join as join2 } from "node:path";

// src/run/help-folder.ts
import { basename, dirname, join, resolve } from "node:path";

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
function listFiles(folder, isDeep, disk, above = []) {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder" ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`) : [name];
  });
}
function readNeighbours(outputs, isTagsWanted, disk) {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const own = new Set(outputs.map((path) => disk.identityOf(path)));
  return new Map(
    listFiles(folder, isTagsWanted || basename(resolve(folder)) === "doc", disk).filter(
      (name) => name.endsWith(languageFiles(output).ending) && !own.has(disk.identityOf(join(folder, name)))
    ).flatMap((name) => {
      const bytes = disk.readIfPresent(join(folder, name));
      return bytes ? [[name, bytes.toString("latin1")]] : [];
    })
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
      `${join(dirname(output), name)} also defines ${some(shared)}, so :helptags will report E154`,
      "duplicate-tag"
    );
  }
}
function warnOfMixedEncodings(output, neighbours, warn) {
  const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
  for (const [name, bytes] of neighbours)
    if (startsWithUtf8(bytes))
      warn({ path: join(dirname(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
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
function warnOfOrphans(neighbours, folder, plugin, disk, warn) {
  for (const [name, bytes] of neighbours) {
    const source = sourceInFooter(fromBytes(bytes));
    if (source === void 0 || disk.kindOf(source) && !name.startsWith(`${plugin}-`)) continue;
    const state = disk.kindOf(source) ? "which gives no such file now" : "which is gone";
    warn(
      { path: join2(folder, name) },
      `this file was generated from ${source}, ${state}; delete it if it is not needed`,
      "orphan"
    );
  }
}
function noticeSecondHelp(path, neighbours) {
  const [name] = [...neighbours].find(([other, bytes]) => !other.includes("/") && isGenerated(fromBytes(bytes))) ?? [];
  if (name === void 0) return [];
  const reason = `this is a second help file beside ${join2(dirname2(path), name)}; to renew that one instead, delete this and run panvimdoc-ts --init`;
  return [notice({ path }, reason, "second-help")];
}
function planTags(path, folder, disk) {
  const bytes = tagsFile(folder);
  const [old, text] = [readOldText(path, disk), bytes.toString()];
  const replacesWork = old?.split("\n").some((line) => line !== "" && !line.includes("	")) === true;
  return old === text ? [] : [{ path, old, text, bytes, replacesWork }];
}
function planHelp(pages, paths, request, disk, messages) {
  const warn = warnTo(messages);
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], texts: toHelp(pages) };
  const neighbours = readNeighbours(paths, request.helptags, disk);
  const theirs = tagsOfFiles(neighbours);
  const texts = toHelp(pages, theirs);
  const folder = new Map([
    ...neighbours,
    ...texts.map(
      (help, index) => [basename2(paths[index]), Buffer.from(help).toString("latin1")]
    )
  ]);
  const kept = pages.length > 1 ? tagsOfFiles(folder) : theirs;
  const changes = pages.flatMap(({ settings }, index) => {
    const [path, text] = [paths[index], texts[index]];
    const onDisk = readOldText(path, disk);
    const old = onDisk === void 0 ? void 0 : comparable(onDisk, text, settings);
    warnOfClashes(path, text, neighbours, warn);
    if (old !== void 0 && old !== text) warnOfRemovedTags(path, text, old, kept, warn);
    return old === text ? [] : [{ path, old, text, replacesWork: old !== void 0 && !isGenerated(old, text) }];
  });
  if (!request.each && !request.preview && changes.length > 0 && changes[0]?.old === void 0)
    append(messages, noticeSecondHelp(first, neighbours));
  warnOfMixedEncodings(first, neighbours, warn);
  if (request.each) warnOfOrphans(neighbours, dirname2(first), pages[0]?.plugin ?? "", disk, warn);
  if (request.helptags)
    append(changes, planTags(join2(dirname2(first), languageFiles(first).index), folder, disk));
  return { changes, texts, folder };
}

// src/run/markdown-file.ts
import { posix } from "node:path";
var opening = "<!-- Generated by panvimdoc-ts";
function commentFor({ file }) {
  const source = pathFrom(file.cwd, file.path).replace(
    /[<>\p{Cc}]|(?<=-)-/gu,
    (mark) => `&#${mark.charCodeAt(0)};`
  );
  return `${opening} from ${source}. Edit that, not this file. -->

`;
}
async function planMarkdown(page, path, request, disk) {
  const body = (await toMarkdown(page)).whole(path === "-" ? "." : posix.dirname(pathFrom("", path)));
  const text = commentFor(page) + body;
  if (path === "-") return { texts: [text], changes: [] };
  const old = readOldText(path, disk);
  const isCurrent = old === text || request.check && old === body;
  const replacesWork = old !== body && !old?.includes(opening);
  return { texts: [text], changes: isCurrent ? [] : [{ path, old, text, replacesWork }] };
}

// src/run/sync.ts
import { VFile } from "vfile";
function editsOf(text, regions) {
  const lines = linesOf(text);
  return regions.map(([region, markdown]) => {
    const { after, before } = region;
    if (before <= after || !/-->\s*$/.test(lines[after - 1] ?? "") || !/^\s*<!--/.test(lines[before - 1] ?? ""))
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    return { start: after, end: before - 1, text: markdown ? `
${markdown}
` : "" };
  });
}
async function regionsOf(job, textOf) {
  const copy = (file) => new VFile({ path: file.path, value: textOf(file) });
  const [page] = await readPages(
    [{ ...job, file: copy(job.file), moreFiles: job.moreFiles?.map(copy) ?? [], isForGithub: true }],
    []
  );
  const writer = await toMarkdown(page);
  return (file) => writer.regionsIn(pathFrom(file.cwd, file.path));
}
async function planSync(job, inputs, request, disk) {
  const files = [job.file, ...job.moreFiles ?? []].filter(
    (file) => String(file).includes("panvimdoc-sync")
  );
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = /* @__PURE__ */ new Map();
  for (const file of files) {
    const { path } = file;
    const original = inputs.originalOf(path);
    const change = editLines(path, original, editsOf(original.text, regions(file)));
    if (change.text === change.old) continue;
    checkEdit(change, original, request, disk);
    changes.set(file, change);
  }
  if (changes.size === 0) return [];
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, change] of changes) {
    const next = editLines(
      change.path,
      { ...inputs.originalOf(change.path), ...change },
      editsOf(change.text, again(file))
    );
    if (next.text !== change.text || again(file).length !== regions(file).length)
      throw failure({ path: change.path }, "the new text would hide a sync marker", "sync");
  }
  return [...changes.values()];
}

// src/run/build.ts
async function readJobs(request, inputs, disk) {
  const options = { ...request.settings, now: buildTime(), timeLimit: request.timeLimit };
  const files = [];
  for (const name of findInputs(request.inputFiles, disk)) files.push(await inputs.readInput(name));
  return jobsOf(files, options, request, disk).map((job) => ({
    ...job,
    files: inputs,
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
    if (error instanceof VFileMessage2 || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  }
}
function checkOutputs(paths, pages, request, disk) {
  if (request.output !== "") disk.allowWriting(request.output);
  if (!namesFolder(request, disk)) disk.allowWriting(dirname3(request.output));
  paths.forEach((path, index) => {
    if (disk.isSource(path))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    const first = paths.findIndex((other) => other.toLowerCase() === path.toLowerCase());
    if (first < index)
      throw failure(
        { path: pages[index]?.file.path ?? "" },
        `this page and ${pages[first]?.file.path} would both be ${path}; name one with the setting "vimdoc"`,
        "write"
      );
  });
}
async function run(request, disk, outcome) {
  const { messages } = outcome;
  const inputs = new Inputs(disk, request.encoding, warnTo(messages));
  const jobs = await readJobs(request, inputs, disk);
  const pages = await readFiltered(jobs, request, inputs);
  const paths = pages.map((page) => outputPath(request, page, disk));
  outcome.paths = paths;
  if (request.output !== "-") checkOutputs(paths, pages, request, disk);
  const ofFolder = [];
  const plan = request.to === "markdown" ? await planMarkdown(pages[0], paths[0], request, disk) : planHelp(pages, paths, request, disk, ofFolder);
  append(messages, [...pages.flatMap(({ file }) => file.messages), ...ofFolder]);
  if (request.sync) {
    const count = messages.length;
    for (const job of jobs) append(plan.changes, await planSync(job, inputs, request, disk));
    messages.length = count;
  }
  const warnings = messages.filter((message) => severityOf(message) !== "notice").length;
  if (request.strict && warnings > 0) {
    const count = `${warnings} warning${warnings > 1 ? "s" : ""}`;
    messages.push(failure({ path: "" }, `--strict fails on ${count}; nothing was written`, "strict"));
    if (!request.check) return;
  }
  if (request.output === "-") outcome.printed = plan.texts.join("");
  outcome.folder = plan.folder;
  if (!request.preview) applyChanges(plan.changes, request, disk, outcome);
}
function build(request, disk) {
  return outcomeOf((outcome) => run(request, disk, outcome));
}

export {
  fromBytes,
  hasFailed,
  outcomeOf,
  build
};
