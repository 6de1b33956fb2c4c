"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/launcher/index.ts
var launcher_exports = {};
__export(launcher_exports, {
  launch: () => launch
});
module.exports = __toCommonJS(launcher_exports);
var import_node_path3 = require("node:path");

// src/launcher/cache.ts
var fs = __toESM(require("node:fs"), 1);
var import_node_path = require("node:path");
var import_node_zlib = require("node:zlib");
var prefixSize = 8;
function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME = "" } = process.env;
  const usual = HOME && (0, import_node_path.join)(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, usual].find((path) => path && (0, import_node_path.isAbsolute)(path));
  if (!base) throw new Error("this user has no folder for caches");
  return (0, import_node_path.join)(base, "panvimdoc-ts");
}
function entryPath() {
  return (0, import_node_path.join)(cacheFolder(), `${(0, import_node_zlib.crc32)(__dirname).toString(16)}.bin`);
}
function isPrivate({ uid, mode }) {
  return !process.getuid || uid === process.getuid() && (mode & 18) === 0;
}
function keyOf(files) {
  const stamps = files.map((path) => {
    const { size, ctimeMs } = fs.statSync(path);
    return `${size}@${ctimeMs}`;
  });
  return [__dirname, process.version, process.arch, ...stamps].join(" ");
}
function readEntry() {
  const path = entryPath();
  if (!isPrivate(fs.statSync((0, import_node_path.dirname)(path))) || !fs.lstatSync(path).isFile()) return void 0;
  const file = fs.openSync(path, "r");
  const stats = fs.fstatSync(file);
  const readChecked = (start, end, checksum) => {
    if (end > stats.size) return void 0;
    const bytes = Buffer.allocUnsafe(end - start);
    return fs.readSync(file, bytes, { position: start }) === bytes.length && (0, import_node_zlib.crc32)(bytes) === checksum ? bytes : void 0;
  };
  const prefix = Buffer.alloc(prefixSize);
  fs.readSync(file, prefix, { position: 0 });
  const body = prefixSize + prefix.readUInt32LE(4);
  const json = isPrivate(stats) && readChecked(prefixSize, body, prefix.readUInt32LE());
  const header = json ? JSON.parse(json.toString()) : void 0;
  if (!header || header.key !== keyOf(header.files)) {
    fs.closeSync(file);
    return void 0;
  }
  return (name) => {
    const [start = 0, middle = 0, end = 0, checksum] = header.parts[name] ?? [];
    if (checksum === void 0) return void 0;
    const bytes = readChecked(body + start, body + end, checksum);
    if (!bytes) discard(path);
    return bytes && { source: bytes.toString("latin1", 0, middle - start), code: bytes.subarray(middle - start) };
  };
}
function discard(path) {
  try {
    fs.rmSync(path, { force: true });
  } catch {
  }
}
function isWritable() {
  try {
    let above = cacheFolder();
    while (!fs.existsSync(above) && above !== (0, import_node_path.dirname)(above)) above = (0, import_node_path.dirname)(above);
    const { uid, mode } = fs.statSync(above);
    if (process.getuid && uid !== process.getuid() && (mode & 512) === 0) return false;
    fs.mkdirSync(cacheFolder(), { recursive: true, mode: 448 });
    fs.accessSync(cacheFolder(), fs.constants.W_OK);
    return isPrivate(fs.statSync(cacheFolder()));
  } catch {
    return false;
  }
}

// src/launcher/linked.ts
var import_node_path2 = require("node:path");
var import_node_vm = require("node:vm");
var commandScript = "cli";
function compileLinked(name, source, code) {
  return new import_node_vm.Script(source, { filename: (0, import_node_path2.join)(__dirname, `${name}.linked`), cachedData: code });
}
function startLinked(name, scriptOf) {
  const script = scriptOf(name);
  if (!script) return require(name);
  const module2 = { exports: {} };
  script.runInThisContext()(module2, (other) => startLinked(other, scriptOf));
  return module2.exports;
}

// src/launcher/tuning.ts
var import_node_v8 = require("node:v8");
var shortRunBytes = 6e4;
var lastTestedNode = 24;
function tuneForShortRun() {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > lastTestedNode) return () => {
  };
  (0, import_node_v8.setFlagsFromString)(
    "--no-opt --regexp-tier-up-ticks=200 --semi-space-growth-factor=1 --no-parallel-scavenge"
  );
  let bytes = 0;
  return (size) => {
    if (bytes > shortRunBytes) return;
    bytes += size + 1e3;
    if (bytes > shortRunBytes)
      (0, import_node_v8.setFlagsFromString)(
        `--opt ${node === 20 ? "--interrupt-budget=1000000 " : ""}--semi-space-growth-factor=2 --parallel-scavenge`
      );
  };
}

// src/launcher/index.ts
var plainFlag = /^(-h|--(use|help|version|completion|get-yargs-completions|watch))(=|$)/;
function cachedCommand() {
  try {
    const entry = readEntry();
    const scriptOf = (name) => {
      const part = entry?.(name);
      return part && compileLinked(name, part.source, part.code);
    };
    const own = scriptOf(commandScript);
    if (!own || own.cachedDataRejected) return void 0;
    return startLinked(commandScript, (name) => name === commandScript ? own : scriptOf(name));
  } catch {
    return void 0;
  }
}
async function fillCache() {
  if (!isWritable()) return;
  const { spawnSync } = await import("node:child_process");
  spawnSync(process.execPath, [...process.execArgv, (0, import_node_path3.join)(__dirname, "link.cjs")], {
    stdio: "ignore",
    timeout: 6e4
  });
}
async function launch(args) {
  const usesCache = !process.env.PANVIMDOC_NO_CACHE && !args.some((word) => plainFlag.test(word));
  const onRead = tuneForShortRun();
  const cached = usesCache ? cachedCommand() : void 0;
  const { main } = cached ?? await import("./cli.js");
  const status = await main(args, onRead);
  if (usesCache && !cached && status === 0) await fillCache();
  return status;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  launch
});
