import {
  fromBytes,
  isInHelpFolder,
  needsUtf8FirstLine,
  readNeighbours,
  reportClashes,
  reportRemovedTags,
  tagsOfFiles
} from "./chunk-ZD5QSGIF.js";
import {
  Inputs,
  applyChanges,
  checkPageName,
  checkStoredOutputs,
  checkStoredSync,
  checkTargets,
  comparable,
  disablePlaceIn,
  editLines,
  findInputs,
  findStoredInputs,
  jobsOf,
  linesOf,
  namesFolder,
  outputPath,
  planEdit,
  planMarkdown,
  readOldText,
  readStored,
  settingsIn
} from "./chunk-JLLLVG3Q.js";
import {
  isGenerated,
  plainReason
} from "./chunk-R2XWGCEM.js";
import {
  Decisions,
  UsageError,
  countBlocks,
  disabledByMain,
  readPages,
  toExplanation,
  toHelp,
  toMarkdown,
  toTagList
} from "./chunk-CMDJAC53.js";
import {
  isHelpName,
  languageFiles,
  sourceInFooter,
  tagsFile
} from "./chunk-NNF7DXIT.js";
import {
  settingTable
} from "./chunk-5LSWHA3K.js";
import {
  pathFrom
} from "./chunk-TR2TZXZV.js";
import {
  notice,
  warnTo
} from "./chunk-AKQU4XWZ.js";
import {
  append
} from "./chunk-MOC7BAOS.js";
import {
  scanTags
} from "./chunk-4RICKEIZ.js";
import {
  failure,
  reasonOf,
  severityOf
} from "./chunk-FQB6TJJV.js";

// src/run/outcome.ts
import { VFileMessage } from "vfile-message";
function hasFailed(outcome) {
  return outcome.messages.some((message) => message.fatal);
}
function shownMessages({ messages, shows }) {
  return shows ? messages.filter(shows) : messages;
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
  return { ...outcome, messages: shownMessages(outcome) };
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
import { basename, dirname, join } from "node:path";

// src/run/tags-file.ts
function planTags(path, folder, disk) {
  const bytes = tagsFile(folder);
  const [old, text] = [readOldText(path, disk), bytes.toString()];
  return old === text ? [] : [{ path, old, text, bytes, isIndex: true }];
}

// src/run/help-files.ts
function warnOfOrphans(neighbours, folder, plugin, disk, warn) {
  for (const [name, bytes] of neighbours) {
    const source = sourceInFooter(fromBytes(bytes));
    if (source === void 0 || disk.kindOf(source) && ![..."-._"].some((mark) => name.startsWith(plugin + mark) && name !== `${plugin}.txt`))
      continue;
    const state = disk.kindOf(source) ? "which gives no such file now" : "which is gone";
    warn(
      { path: join(folder, name) },
      `this file was generated from ${source}, ${state}; delete it if it is not needed`,
      "orphan"
    );
  }
}
function noticeSecondHelp(path, neighbours) {
  const [name] = [...neighbours].find(([other, bytes]) => !other.includes("/") && isGenerated(fromBytes(bytes))) ?? [];
  if (name === void 0) return [];
  const reason = `this is a second help file beside ${join(dirname(path), name)}; to renew that one instead, delete this and run panvimdoc-ts --init`;
  return [notice({ path }, reason, "second-help")];
}
function noticeStaleIndex(path, written, disk) {
  const rows = disk.readIfPresent(path)?.toString().split("\n").map((row) => row.split("	"));
  const isStale = (help) => {
    const listed = rows?.flatMap(([tag, file]) => file === basename(help.path) ? [tag] : []);
    return String(listed?.sort()) !== String(
      scanTags(help.text).map(({ name }) => name).sort()
    );
  };
  if (!rows || !written.some(isStale)) return [];
  const reason = "this index no longer fits the help; renew it with --helptags, or with :helptags in the editor";
  return [notice({ path }, reason, "stale-tags-file")];
}
function readOldHelp(pages, paths, disk) {
  return pages.map((page, index) => {
    const old = readOldText(paths[index], disk);
    page.tagsOfOldHelp = new Set(scanTags(old ?? "").map(({ name }) => name));
    return old;
  });
}
function planHelp(pages, paths, request, disk, messages) {
  const warn = warnTo(messages);
  const [first = "-"] = paths;
  if (first === "-") return { changes: [], texts: toHelp(pages) };
  const neighbours = readNeighbours(paths, request.helptags, disk);
  const theirs = tagsOfFiles(neighbours);
  const startsWithUtf8 = needsUtf8FirstLine(first, neighbours, warn);
  for (const page of pages) page.startsWithUtf8 = startsWithUtf8;
  const oldTexts = readOldHelp(pages, paths, disk);
  const texts = toHelp(pages, theirs);
  const outputs = new Map(paths.map((path, index2) => [path, texts[index2]]));
  reportClashes(outputs, neighbours, isInHelpFolder(first, request.helptags), warn);
  const folder = new Map([
    ...neighbours,
    ...[...outputs].map(([path, help]) => [basename(path), Buffer.from(help).toString("latin1")])
  ]);
  const kept = pages.length > 1 ? tagsOfFiles(folder) : theirs;
  const changes = pages.flatMap(({ settings }, index2) => {
    const [path, text] = [paths[index2], texts[index2]];
    const onDisk = oldTexts[index2];
    const old = onDisk === void 0 ? void 0 : comparable(onDisk, text, settings);
    if (old !== void 0 && old !== text) reportRemovedTags(path, text, old, kept, messages);
    return old === text ? [] : [{ path, old, text, replacesWork: old !== void 0 && !isGenerated(old, text) }];
  });
  if (!request.each && !request.preview && changes.length > 0 && changes[0]?.old === void 0)
    append(messages, noticeSecondHelp(first, neighbours));
  if (request.each) warnOfOrphans(neighbours, dirname(first), pages[0]?.plugin ?? "", disk, warn);
  const index = join(dirname(first), languageFiles(first).index);
  if (request.helptags) append(changes, planTags(index, folder, disk));
  else if (changes.length > 0 && !request.check && !request.preview)
    append(messages, noticeStaleIndex(index, changes, disk));
  return { changes, texts, folder };
}

// src/run/setup.ts
import { basename as basename2, dirname as dirname2, extname } from "node:path";
function namesOneFile(output, disk) {
  const kind = disk.kindOf(output);
  return output === "-" || (kind ? kind !== "folder" : /\.\w+$/.test(output));
}
function merge(request, stored, disk) {
  const { given } = request;
  const allowsPages = !request.inputFiles.includes("-") && !(given.output && namesOneFile(given.output, disk));
  const each = given.each ?? (allowsPages && stored.each === true);
  const onlyShows = request.preview || request.explain || request.listTags || given.output === "-";
  const allowsSync = !onlyShows && !request.inputFiles.includes("-");
  const { output = "" } = stored;
  const isFile = isHelpName(output) && disk.kindOf(output) !== "folder";
  const ofDocument = isFile ? each ? dirname2(output) : output : output.replace(/[^/]$/, "$&/");
  return {
    ...request,
    each,
    sync: given.sync ?? (allowsSync && stored.sync === true),
    output: given.output ?? ofDocument,
    pageName: given.pageName ?? (each ? stored.pageName ?? "" : "")
  };
}
function namesInputs({ inputFiles }, disk) {
  return inputFiles.some((name) => !name.startsWith("!") || disk.kindOf(name));
}
function storedPaths(names, place, disk) {
  const paths = findStoredInputs(names, place, disk);
  const missing = paths.find((path) => !disk.kindOf(path));
  if (missing === void 0) return paths;
  disk.dependOn(missing, "include");
  throw failure(place, `cannot read the input ${missing}: no such file`, "read");
}
async function readSetup(asked, inputs, disk, messages) {
  const warn = warnTo(messages);
  const named = findInputs(asked.inputFiles, disk);
  const [firstName] = named;
  const hasSay = asked.to === "vimdoc" && firstName !== "-" && disk.kindOf(firstName) === "file";
  const first = hasSay ? await inputs.readInput(firstName) : void 0;
  const { values, places } = first ? readStored(first, disk, warn, asked.timeLimit) : { values: {}, places: {} };
  const request = merge(asked, values, disk);
  checkPageName(request);
  const isNamed = namesInputs(asked, disk);
  const paths = values.inputFiles && places.inputFiles && !isNamed ? storedPaths([...values.inputFiles, ...asked.inputFiles], places.inputFiles, disk) : named;
  const files = [];
  for (const path of paths) {
    const isFirst = first && !files.includes(first) && disk.identityOf(path) === disk.identityOf(firstName);
    files.push(isFirst ? first : await inputs.readInput(path));
  }
  if (!first) return { request, files };
  if (isNamed && places.inputFiles && named.length === 1 && String(values.inputFiles) !== firstName)
    messages.push(
      notice(
        places.inputFiles,
        `only ${firstName} is read, since it was named; name no input to read these`,
        "settings"
      )
    );
  const { output } = values;
  const setup = {
    request,
    files,
    outputPlace: asked.given.output ? void 0 : places.output,
    syncPlace: asked.given.sync ? void 0 : places.sync,
    fallbackName: output && isHelpName(output) && !namesFolder({ output, each: false }, disk) ? basename2(output, extname(output)) : void 0
  };
  if (paths === named && !(values.each && request.each)) return setup;
  const all = settingsIn([first], files.includes(first) ? void 0 : warn, asked.timeLimit);
  const settings = Object.fromEntries(Object.entries(all).filter(([key]) => key in settingTable));
  const disablePlace = all.disable ? disablePlaceIn(first, asked.timeLimit) : void 0;
  return { ...setup, shared: { file: first, settings, disablePlace } };
}
function inheritedBy(job, { shared, request }) {
  const files = [job.file, ...job.moreFiles ?? []];
  if (!shared || files.includes(shared.file)) return {};
  const own = settingsIn(files, void 0, request.timeLimit);
  const isInherited = (key) => !(key in own) || key === "projectName" && job.pageName !== void 0;
  return Object.fromEntries(Object.entries(shared.settings).filter(([key]) => isInherited(key)));
}

// src/run/sync.ts
import { VFile } from "vfile";
function synced(text, regions) {
  const lines = linesOf(text);
  const edits = regions.map(([region, markdown]) => {
    const { after, before } = region;
    if (before <= after || !/-->\s*$/.test(lines[after - 1] ?? "") || !/^\s*<!--/.test(lines[before - 1] ?? ""))
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    return { start: after, end: before - 1, text: markdown ? `
${markdown}
` : "" };
  });
  return editLines(text, edits);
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
async function planSync(job, inputs, disk) {
  const files = [job.file, ...job.moreFiles ?? []].filter(
    (file) => String(file).includes("panvimdoc-sync")
  );
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = /* @__PURE__ */ new Map();
  for (const file of files) {
    const { path } = file;
    const original = inputs.originalOf(path);
    const text = synced(original.text, regions(file));
    if (text !== original.text) changes.set(file, planEdit(path, original, text, disk));
  }
  if (changes.size === 0) return [];
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, { path, text }] of changes)
    if (synced(text, again(file)) !== text || again(file).length !== regions(file).length)
      throw failure({ path }, "the new text would hide a sync marker", "sync");
  return [...changes.values()];
}

// src/run/build.ts
function jobsFor(setup, inputs, disk) {
  const { request, files } = setup;
  const options = { ...request.settings, now: buildTime(), timeLimit: request.timeLimit };
  return jobsOf(files, options, request, disk).map((job) => ({
    ...job,
    inherited: inheritedBy(job, setup),
    fallbackName: job.fallbackName ?? setup.fallbackName,
    disablePlace: setup.shared?.disablePlace,
    files: inputs,
    isForGithub: request.to === "markdown",
    showsSource: request.each
  }));
}
function checkJoined(files) {
  let blocks = 0;
  for (const file of files)
    blocks += countBlocks(String(file), { path: pathFrom(file.cwd, file.path), line: 1, column: 1 }, blocks);
}
async function readFiltered(jobs, request, disk) {
  const plugins = [];
  for (const name of request.use) plugins.push(await (await import("./chunk-ETH2ISML.js")).loadPlugin(name, disk));
  try {
    return await readPages(jobs, plugins);
  } catch (error) {
    if (error instanceof VFileMessage2 || plugins.length === 0) throw error;
    throw failure({ path: request.use.join(", ") }, `a plugin failed: ${reasonOf(error)}`, "plugin");
  } finally {
    if (plugins.length > 0) await (await import("./chunk-O6CTCHAH.js")).flushOutput();
  }
}
function checkOutputs(paths, pages, request, disk) {
  if (request.given.output) {
    disk.allowWriting(request.output);
    if (!namesFolder(request, disk)) disk.allowWriting(dirname3(request.output));
  }
  const firsts = /* @__PURE__ */ new Map();
  paths.forEach((path, index) => {
    if (request.helptags && disk.isBareStream(path))
      throw new UsageError(`--helptags needs a help file, and the output ${path} is a stream`);
    if (disk.isSource(path))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    const first = firsts.get(path.toLowerCase()) ?? index;
    firsts.set(path.toLowerCase(), first);
    if (first < index)
      throw failure(
        { path: pages[index]?.file.path ?? "" },
        `this page and ${pages[first]?.file.path} would both be ${path}; name one with the setting "vimdoc"`,
        "write"
      );
  });
}
function messageFilter(pages, paths, disabled) {
  const ofRun = new Decisions([...disabled, ...disabledByMain(pages[0])]);
  const byPath = new Map(
    pages.flatMap(({ file, rules }, index) => [
      [pathFrom(file.cwd, file.path), rules],
      [paths[index], rules]
    ])
  );
  return (message) => (byPath.get(message.file ?? "") ?? ofRun).shows(message);
}
function messagesOf(pages) {
  const seen = /* @__PURE__ */ new Set();
  return pages.flatMap(({ file }) => file.messages).filter(({ ruleId, file, line, reason }) => {
    const key = `${file}:${line}:${reason}`;
    return ruleId !== "unknown-id" || !seen.has(key) && seen.add(key);
  });
}
async function run(asked, disk, outcome) {
  const { messages } = outcome;
  outcome.shows = new Decisions(asked.settings.disable ?? []).shows;
  const inputs = new Inputs(disk, asked.encoding, warnTo(messages));
  const setup = await readSetup(asked, inputs, disk, messages);
  const { request } = setup;
  const jobs = jobsFor(setup, inputs, disk);
  for (const { file, moreFiles = [] } of jobs) if (moreFiles.length > 0) checkJoined([file, ...moreFiles]);
  const pages = await readFiltered(jobs, request, disk);
  const paths = pages.map((page) => outputPath(request, page, disk));
  outcome.paths = paths;
  outcome.shows = messageFilter(pages, paths, [
    ...request.settings.disable ?? [],
    ...setup.shared?.settings.disable ?? []
  ]);
  if (request.listTags || request.explain) {
    const neighbours = request.output === "-" ? /* @__PURE__ */ new Map() : readNeighbours(paths, false, disk);
    if (request.output !== "-") readOldHelp(pages, paths, disk);
    outcome.printed = (request.explain ? toExplanation : toTagList)(pages, tagsOfFiles(neighbours));
    append(messages, messagesOf(pages));
    return;
  }
  if (request.output !== "-") checkOutputs(paths, pages, request, disk);
  const ofFolder = [];
  const plan = request.to === "markdown" ? await planMarkdown(pages[0], paths[0], request, disk) : planHelp(pages, paths, request, disk, ofFolder);
  if (setup.outputPlace) checkStoredOutputs(plan.changes, setup.outputPlace);
  if (!request.preview) checkTargets(plan.changes, request, disk);
  append(messages, [...messagesOf(pages), ...ofFolder]);
  if (request.sync) {
    const count = messages.length;
    for (const job of jobs) {
      const changes = await planSync(job, inputs, disk);
      if (setup.syncPlace) checkStoredSync(changes, setup.syncPlace);
      append(plan.changes, changes);
    }
    messages.length = count;
  }
  const warnings = shownMessages(outcome).filter((message) => severityOf(message) !== "notice").length;
  if (request.strict && warnings > 0) {
    const count = `${warnings} warning${warnings > 1 ? "s" : ""}`;
    messages.push(failure({ path: "" }, `--strict fails on ${count}; nothing was written`, "strict"));
    if (!request.check) return;
  }
  if (request.output === "-") outcome.result = plan.texts.join("");
  outcome.folder = plan.folder;
  if (!request.preview) applyChanges(plan.changes, request, disk, outcome);
}
function build(request, disk) {
  return outcomeOf((outcome) => run(request, disk, outcome));
}

export {
  hasFailed,
  outcomeOf,
  build
};
