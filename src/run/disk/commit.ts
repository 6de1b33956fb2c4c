/** Writes several files so that all of them change or none does, and a reader never sees half of one. */

import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf, failure } from "../../support/messages.js";
import { plainReason } from "./errors.js";
import { realPath, statOf } from "./look.js";

export interface Write {
  path: string;
  content: string | Buffer;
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

/** `cleanUps` collects what takes back each step. */
function stage({ path, content }: Write, cleanUps: (() => void)[]): Staged {
  const old = statOf(path);
  if (old?.isDirectory()) throw new Error("it is a folder");
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return { path, publish: () => fs.writeFileSync(path, content), undo: () => {} };
  const target = realPath(resolve(path));
  const missing: string[] = [];
  for (let folder = dirname(target); !statOf(folder) && folder !== dirname(folder); folder = dirname(folder))
    missing.unshift(folder);
  for (const folder of missing) cleanUps.push(() => fs.rmdirSync(folder));
  fs.mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), `.panvimdoc-${process.pid}-${Date.now()}-${cleanUps.length}.tmp`);
  const prepare = (bytes: string | Buffer): void => {
    fs.writeFileSync(temporary, bytes, { flag: "wx" });
    if (old) fs.chmodSync(temporary, Number(old.mode));
  };
  cleanUps.push(() => fs.rmSync(temporary, { force: true }));
  const before = old && fs.readFileSync(target);
  prepare(content);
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
  const staged = writes.map((write) => attempt(write.path, () => stage(write, cleanUps)));
  for (const { path, publish, undo } of staged) {
    attempt(path, publish);
    cleanUps.push(undo);
  }
}
