/** Reading and writing files, with errors in plain words. */

import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { limits } from "../support/limits.js";
import { codeOf, reasonOf } from "../support/messages.js";

const plainReasons: Record<string, string> = {
  EACCES: "permission denied",
  EEXIST: "a part of its path is a file, not a folder",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function plainReason(error: unknown): string {
  return plainReasons[codeOf(error) ?? ""] ?? reasonOf(error);
}

/** Reads a file or a pipe, and stops at the size limit, since a pipe may never end. */
export async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(size: number): void {
  const { most, name, text } = limits.fileSize;
  // UTF-16 takes two bytes a letter. The parser checks the text itself.
  if (size > 2 * most + 2) throw new Error(`it is over the ${name} limit of ${text}`);
}

export function readRegularFile(path: string): Buffer {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
  checkSize(stats.size);
  return fs.readFileSync(path);
}

/** The bytes of a regular file, or `undefined` if there is none. */
export function readIfPresent(path: string): Buffer | undefined {
  return statOf(path)?.isFile() ? fs.readFileSync(path) : undefined;
}

export function statOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The names in a folder, or none if it cannot be read. */
export function listFolder(path: string): string[] {
  try {
    return fs.readdirSync(path).sort();
  } catch {
    return [];
  }
}

export function isReadable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.R_OK);
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statOf(a), statOf(b)];
  return first?.isFile() === true && first.ino === second?.ino && first.dev === second.dev;
}

function linkTarget(path: string): string | undefined {
  try {
    return fs.readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** A path with its symbolic links followed, also one that leads to a file that is yet to be made. */
export function realPath(path: string, hops = 0): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = realPath(dirname(path), hops);
    const target = hops < 8 ? linkTarget(join(folder, basename(path))) : undefined;
    return target === undefined ? join(folder, basename(path)) : realPath(resolve(folder, target), hops + 1);
  }
}

/** A reader sees the old file or the new one, never half of either. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const old = statOf(path);
  // A device or a pipe cannot be replaced.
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
