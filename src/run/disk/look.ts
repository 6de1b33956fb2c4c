/** Questions about a path. None of them throws. */

import { type BigIntStats, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** The result of a call, or nothing if it fails. */
export function tried<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export function succeeds(call: () => void): boolean {
  return tried(() => call() ?? true) !== undefined;
}

export function statOf(path: string): BigIntStats | undefined {
  return tried(() => statSync(path, { bigint: true, throwIfNoEntry: false }));
}

export function linkTarget(path: string): string | undefined {
  return tried(() => readlinkSync(path));
}

/** More than any system follows, so a path that is still a link after this many cannot be opened. */
export const mostLinks = 64;

/** The absolute path, with its symbolic links followed, also one that leads to a file that is yet to be made. */
export function realPath(name: string, links = { left: mostLinks }): string {
  const path = resolve(name);
  const real = tried(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), links);
  const target = links.left > 0 ? linkTarget(join(folder, basename(path))) : undefined;
  if (target === undefined) return join(folder, basename(path));
  links.left--;
  return realPath(resolve(folder, target), links);
}
