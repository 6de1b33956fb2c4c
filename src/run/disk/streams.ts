/** Outputs that are written to and never replaced: devices, pipes, and the names of open descriptors. */

import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { codeOf } from "../../support/messages.js";
import { linkTarget, mostLinks, realPath, statOf } from "./look.js";

interface Descriptor {
  number: number;
  /** The folder that lists it. */
  folder: string;
}

/** What a name such as /dev/stdout stands for. Links are followed one by one, since the last leads on to the open file. */
function descriptorOf(path: string): Descriptor | undefined {
  let name = resolve(path);
  for (let links = 0; links < mostLinks; links++) {
    const [folder, last] = [realPath(dirname(name)), basename(name)];
    if (/^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd\/\d+$/.test(`${folder}/${last}`))
      return { number: Number(last), folder };
    const target = linkTarget(join(folder, last));
    if (target === undefined) return undefined;
    name = resolve(folder, target);
  }
  return undefined;
}

/** A descriptor is a stream also where the shell has opened a regular file for it. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  if (stats?.isDirectory()) return false;
  return (stats !== undefined && !stats.isFile()) || descriptorOf(path) !== undefined;
}

function isOfThisProcess({ folder }: Descriptor): boolean {
  return folder === "/dev/fd" || folder.startsWith(`${realPath("/proc/self")}/`);
}

/** Node takes the numbers that the caller left free for its event loop: event counters, and pipes of which it holds both ends. */
function isNodesOwn({ number, folder }: Descriptor): boolean {
  const target = number > 2 ? linkTarget(`${folder}/${number}`) : undefined;
  if (!target?.startsWith("pipe:")) return target?.startsWith("anon_inode:") === true;
  const isReadingEnd = (link: string): boolean =>
    linkTarget(link) === target && (fs.lstatSync(link).mode & fs.constants.S_IWUSR) === 0;
  return fs.readdirSync(folder).some((name) => isReadingEnd(join(folder, name)));
}

/** One write may take only a part: into a disk that fills up, or a pipe that does not wait for its reader. */
export function writeWhole(descriptor: number, content: string | Buffer): void {
  const bytes = Buffer.from(content);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** A descriptor of this process is used as it is. To open it again would lose its place in a file, and fails for a socket. */
export function writeStream(path: string, content: string | Buffer): void {
  const descriptor = descriptorOf(path);
  if (!descriptor || !isOfThisProcess(descriptor)) {
    fs.writeFileSync(path, content, { flag: descriptor ? "a" : "w" });
    return;
  }
  if (isNodesOwn(descriptor)) throw new Error("it is not open for writing");
  try {
    writeWhole(descriptor.number, content);
  } catch (error) {
    // As with `-o -`, a reader that has seen enough is no failure.
    if (descriptor.number !== 1 || codeOf(error) !== "EPIPE") throw error;
  }
}
