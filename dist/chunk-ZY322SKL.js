import {
  codeOf,
  limits,
  reasonOf
} from "./chunk-AAJRLRR5.js";

// src/run/disk.ts
import * as fs from "node:fs";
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
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

export {
  plainReason,
  readStream,
  readRegularFile,
  readIfPresent,
  statOf,
  listFolder,
  isReadable,
  isSameFile,
  realPath,
  writeAtomically
};
