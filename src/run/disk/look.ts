/** Questions about a path. None of them throws. */

import { type BigIntStats, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** More than any system follows, so a path that is still a link after this many cannot be opened. */
export const mostLinks = 64;

/** An absolute path with its symbolic links followed, also one that leads to a file that is yet to be made. */
export function realPath(path: string, links = { left: mostLinks }): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = realPath(dirname(path), links);
    const target = links.left > 0 ? linkTarget(join(folder, basename(path))) : undefined;
    if (target === undefined) return join(folder, basename(path));
    links.left--;
    return realPath(resolve(folder, target), links);
  }
}
