/** Outputs that are written to and never replaced: devices, pipes, and the names of open descriptors. */

import { appendFileSync, constants, lstatSync, readdirSync, writeSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { codeOf } from "../../support/messages.js";
import { linkTarget, mostLinks, realPath, statOf } from "./look.js";

/** The name such as /dev/fd/1 that a path leads to. Links are followed one by one, since the last leads on to the open file. */
function descriptorName(path: string, linksLeft = mostLinks): string | undefined {
  if (/^\/(dev|proc\/.+)\/fd\/\d+$/.test(path)) return path;
  const target = linksLeft > 0 && linkTarget(path);
  return target ? descriptorName(resolve(realPath(dirname(path)), target), linksLeft - 1) : undefined;
}

/** A descriptor is a stream also where the shell has opened a regular file for it. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  return !stats?.isDirectory() && (stats?.isFile() === false || descriptorName(resolve(path)) !== undefined);
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** One write may take only a part: into a disk that fills up, or a pipe that does not wait for its reader. */
export function writeWhole(descriptor: number, content: string | Buffer): void {
  const bytes = Buffer.from(content);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // A reader of standard output that has seen enough, such as `head`, is no failure.
      if (descriptor === 1 && codeOf(error) === "EPIPE") return;
      if (codeOf(error) !== "EAGAIN") throw error;
      pause(2);
    }
  }
}

/**
 * Node takes the numbers that the caller left free for its event loop: event counters, and pipes of which it holds both
 * ends. A write to one of those would be lost, or would crash the process.
 */
function isNodesOwn(descriptor: number): boolean {
  const target = descriptor > 2 ? linkTarget(`/dev/fd/${descriptor}`) : undefined;
  if (!target?.startsWith("pipe:")) return target?.startsWith("anon_inode:") === true;
  const isReadingEnd = (link: string): boolean =>
    linkTarget(link) === target && (lstatSync(link).mode & constants.S_IWUSR) === 0;
  return readdirSync("/dev/fd").some((name) => isReadingEnd(`/dev/fd/${name}`));
}

/** A descriptor of this process is used as it is. To open it again would lose its place in a file, and fails for a socket. */
export function writeStream(path: string, content: string | Buffer): void {
  const [, own] = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(descriptorName(resolve(path)) ?? "") ?? [];
  if (!own) appendFileSync(path, content);
  else if (isNodesOwn(Number(own))) throw new Error("it is not open for writing");
  else writeWhole(Number(own), content);
}
