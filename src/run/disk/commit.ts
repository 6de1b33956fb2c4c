/** Writes several files so that all of them change or none does, and a reader never sees half of one. */

import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf, failure } from "../../support/messages.js";
import { plainReason } from "./errors.js";
import { realPath, statOf } from "./look.js";
import { uninterrupted } from "./signals.js";
import { isStream, writeStream } from "./streams.js";

export interface Write {
  path: string;
  content: string | Buffer;
  /** For a backup, the file whose owner and mode it takes. */
  copyOf?: string;
}

/** A file whose new content waits beside it. */
interface Staged {
  path: string;
  publish: () => void;
  undo: () => void;
}

/** Milliseconds between tries. On Windows, a virus scanner or an indexer holds a new file for a moment. */
const pauses = [10, 20, 50, 100, 200, 400, 800];

function rename(from: string, to: string): void {
  for (const pause of pauses) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}

/** Returns whether the file has that owner and group now. Only root may give a file away. */
function giveTo({ uid, gid }: fs.BigIntStats, path: string): boolean {
  const own = statOf(path);
  try {
    if (own?.uid !== uid || own.gid !== gid) fs.chownSync(path, Number(uid), Number(gid));
    return true;
  } catch {
    return false;
  }
}

function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Writes into the file itself, which keeps its owner. A write that fails halfway is taken back. */
function inPlace(path: string, content: string | Buffer, before: Buffer): Staged {
  const undo = (): void => fs.writeFileSync(path, before);
  const publish = (): void => {
    try {
      fs.writeFileSync(path, content);
    } catch (error) {
      undo();
      throw error;
    }
  };
  return { path, publish, undo };
}

/** `cleanUps` collects what takes back each step. */
function stage({ path, content, copyOf }: Write, cleanUps: (() => void)[]): Staged {
  const old = statOf(path);
  if (old?.isDirectory()) throw new Error("it is a folder");
  const target = realPath(resolve(path));
  const missing: string[] = [];
  for (let folder = dirname(target); !statOf(folder) && folder !== dirname(folder); folder = dirname(folder))
    missing.unshift(folder);
  for (const folder of missing) cleanUps.push(() => fs.rmdirSync(folder));
  fs.mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), `.panvimdoc-${process.pid}-${Date.now()}-${cleanUps.length}.tmp`);
  const model = old ?? (copyOf === undefined ? undefined : statOf(copyOf));
  /** Returns whether the owner is the right one. */
  const prepare = (bytes: string | Buffer): boolean => {
    fs.writeFileSync(temporary, bytes, { flag: "wx" });
    if (!model) return true;
    const hasOwner = giveTo(model, temporary);
    fs.chmodSync(temporary, Number(model.mode));
    return hasOwner;
  };
  cleanUps.push(() => fs.rmSync(temporary, { force: true }));
  const before = old && fs.readFileSync(target);
  if (!prepare(content) && before && isWritable(target)) {
    fs.rmSync(temporary);
    return inPlace(path, content, before);
  }
  const undo = (): void => {
    if (before) prepare(before);
    if (before) rename(temporary, target);
    else fs.rmSync(target);
  };
  return { path, publish: () => rename(temporary, target), undo };
}

export function commit(writes: readonly Write[]): void {
  const cleanUps: (() => void)[] = [];
  const attempt = <Result>(path: string, step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      for (const cleanUp of cleanUps.toReversed()) {
        try {
          cleanUp();
        } catch {
          // The first error is the one to report.
        }
      }
      throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
    }
  };
  const streams = writes.filter(({ path }) => isStream(path));
  // A pipe may wait for ever for its reader, so it comes first, while CTRL-C still works and has nothing to remove.
  for (const { path, content } of streams) attempt(path, () => writeStream(path, content));
  uninterrupted(() => {
    const files = writes.filter((write) => !streams.includes(write));
    const staged = files.map((write) => attempt(write.path, () => stage(write, cleanUps)));
    for (const { path, publish, undo } of staged) {
      attempt(path, publish);
      cleanUps.push(undo);
    }
  });
}
