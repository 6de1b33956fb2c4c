/** Writes several files so that all of them change or none does, and a reader never sees half of one. */

import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, failure } from "../../support/messages.js";
import { plainReason } from "./errors.js";
import { realPath, statOf, succeeds } from "./look.js";
import { uninterrupted } from "./signals.js";
import { isStream, pause, writeStream } from "./streams.js";

export interface Write {
  path: string;
  content: string | Buffer;
  /** For a backup, the file whose owner and mode it takes. */
  copyOf?: string;
}

/** Tries for over a second. On Windows, a virus scanner or an indexer holds a new file for a moment. */
function rename(from: string, to: string, milliseconds = 10): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (milliseconds > 1000 || !/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? "")) throw error;
    pause(milliseconds);
    rename(from, to, 2 * milliseconds);
  }
}

/** Writes into the file itself. A write that fails halfway is taken back. */
function overwrite(path: string, content: string | Buffer): void {
  const before = fs.readFileSync(path);
  try {
    fs.writeFileSync(path, content);
  } catch (error) {
    fs.writeFileSync(path, before);
    throw error;
  }
}

/** Returns whether the file has that owner and group now. Only root may give a file away. */
function giveTo({ uid, gid }: fs.BigIntStats, path: string): boolean {
  const own = statOf(path);
  return (
    (own?.uid === uid && own.gid === gid) || succeeds(() => fs.chownSync(path, Number(uid), Number(gid)))
  );
}

/** The file gets the owner and the mode of `model`. If a new file cannot have that owner, the old one is overwritten. */
function replace(path: string, content: string | Buffer, model: fs.BigIntStats | undefined): void {
  const temporary = join(dirname(path), `.panvimdoc-${process.pid}-${Date.now()}.tmp`);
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

/** `undos` collects what takes back each step, the latest first. */
function writeFile({ path, content, copyOf }: Write, undos: (() => void)[]): void {
  const target = realPath(path);
  const missing: string[] = [];
  for (let folder = dirname(target); !statOf(folder) && folder !== dirname(folder); folder = dirname(folder))
    missing.push(folder);
  fs.mkdirSync(dirname(target), { recursive: true });
  undos.unshift(...missing.map((folder) => () => fs.rmdirSync(folder)));
  const old = statOf(target);
  const before = old && fs.readFileSync(target);
  undos.unshift(() => {
    if (!before) fs.rmSync(target, { force: true });
    else if (!before.equals(fs.readFileSync(target))) replace(target, before, old);
  });
  replace(target, content, old ?? statOf(copyOf ?? target));
}

/** Writes in the order given, so a backup must come before the file that it keeps. */
export function commit(writes: readonly Write[]): void {
  const undos: (() => void)[] = [];
  const attempt = (path: string, step: () => void): void => {
    try {
      step();
    } catch (error) {
      // This stops at a file that cannot be restored, so that its backup stays.
      undos.every(succeeds);
      throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
    }
  };
  const streams = writes.filter(({ path }) => isStream(path));
  const files = writes.filter((write) => !streams.includes(write));
  // A pipe may wait for ever for its reader, so it comes first, while CTRL-C still works and has nothing to remove.
  for (const { path, content } of streams) attempt(path, () => writeStream(path, content));
  uninterrupted(() => {
    for (const write of files) attempt(write.path, () => writeFile(write, undos));
  });
}
