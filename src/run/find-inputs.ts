/** Works out which files a run was asked to read. */

import { posix } from "node:path";
import { failure } from "../support/messages.js";
import { isGlob } from "../support/paths.js";
import type { Disk } from "./disk/index.js";

/** Where GitHub looks for a README, and by which names. */
function findReadme(disk: Disk): string {
  for (const folder of [".", ".github", "docs"]) {
    const names = disk.list(folder).filter((name) => /^readme\.(md|markdown|mkd|mdown)$/i.test(name));
    const name = names.includes("README.md") ? "README.md" : names[0];
    if (name) return posix.join(folder, name);
  }
  return "README.md";
}

/** panvimdoc left its input to the shell, so `a.md b.md` in one value was two files. */
function splitAtBlanks(name: string, disk: Disk): string[] {
  const parts = name.trim().split(/\s+/);
  const isThere = (part: string): boolean =>
    disk.kindOf(part) !== undefined || (isGlob(part) && disk.glob(part, ".", "read").length > 0);
  return parts.length > 1 && !disk.kindOf(name) && parts.some(isThere) ? parts : [name];
}

/** We expand globs ourselves, since a hook, the Action and Windows have no shell that would. One adds no file that is named already. */
export function findInputs(given: readonly string[], disk: Disk): string[] {
  const names = given.length === 0 ? [findReadme(disk)] : given.flatMap((name) => splitAtBlanks(name, disk));
  const seen = new Set(names.map((name) => disk.identityOf(name)));
  return names.flatMap((name) => {
    if (!isGlob(name) || disk.kindOf(name)) return name;
    const matches = disk.glob(name, ".", "read");
    if (matches.length === 0) throw failure({ path: name }, "no file matches this glob", "read");
    return matches.filter((match) => seen.size < seen.add(disk.identityOf(match)).size);
  });
}
