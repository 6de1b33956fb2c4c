/** Works out which files a run was asked to read. */

import { posix } from "node:path";
import { failure } from "../support/messages.js";
import { compareNaturally, isGlob } from "../support/paths.js";
import type { Access } from "./disk/boundary.js";
import type { Disk } from "./disk/index.js";

/** Where GitHub looks for a README, and by which names. */
export function findReadme(disk: Disk): string {
  for (const folder of [".", ".github", "docs"]) {
    const names = disk.list(folder).filter((name) => /^readme\.(md|markdown|mkd|mdown)$/i.test(name));
    const name = names.includes("README.md") ? "README.md" : names[0];
    if (name) return posix.join(folder, name);
  }
  return "README.md";
}

/** panvimdoc left its input to the shell, so `a.md b.md` in one value was two files. */
function splitAtBlanks(name: string, disk: Disk, access: Access): string[] {
  const parts = name.trim().split(/\s+/);
  if (parts.length === 1 || disk.kindOf(name, access)) return [name];
  const isThere = (path: string): boolean =>
    disk.kindOf(path, access) !== undefined || (isGlob(path) && disk.glob(path, ".", access).length > 0);
  // The blanks are the name's own if it names files as it stands, or starts in a folder that has one.
  const bare = name.replace(/^!/, "");
  const [, folder] = /^(\S*\s[^/]*)\//.exec(bare) ?? [];
  const isOneName = (folder !== undefined && disk.kindOf(folder, access) === "folder") || isThere(bare);
  return !isOneName && parts.some(isThere) ? parts : [name];
}

/** The files that a glob or a folder stands for. A folder stands for the Markdown in it, at any depth. */
function filesOf(name: string, disk: Disk, access: Access): string[] | undefined {
  const kind = disk.kindOf(name, access);
  if (kind !== "folder") return isGlob(name) && !kind ? disk.glob(name, ".", access) : undefined;
  const files = disk.glob("**/*.{md,markdown,mdx}", name, access);
  return files.sort(compareNaturally).map((file) => posix.join(name, file));
}

/** A name that starts with `!` leaves files out, unless a file has that very name. */
export function isNegated(name: string, disk: Disk): boolean {
  return name.startsWith("!") && !disk.kindOf(name);
}

/** We expand globs ourselves, since a hook, the Action and Windows have no shell that would. One adds no file that is named already. */
export function findInputs(given: readonly string[], disk: Disk, access: Access = "read"): string[] {
  const all = given.flatMap((name) => splitAtBlanks(name, disk, access));
  const negated = all.filter((name) => isNegated(name, disk));
  const wanted = all.filter((name) => !negated.includes(name));
  const names = wanted.length === 0 ? [findReadme(disk)] : wanted;
  const leftOut = new Set(
    negated.flatMap((name) => filesOf(name.slice(1), disk, access) ?? name.slice(1)).map(disk.identityOf),
  );
  const seen = new Set(names.map(disk.identityOf));
  const files = names.flatMap((name) => {
    const matches = name === "-" ? undefined : filesOf(name, disk, access);
    if (matches?.length === 0) {
      const reason = disk.kindOf(name, access)
        ? "this folder holds no Markdown file"
        : "no file matches this glob";
      throw failure({ path: name }, reason, "read");
    }
    return matches?.filter((match) => seen.size < seen.add(disk.identityOf(match)).size) ?? name;
  });
  const kept = files.filter((file) => !leftOut.has(disk.identityOf(file)));
  if (kept.length === 0) throw failure({ path: negated.join(" ") }, "this leaves no file to read", "read");
  return kept;
}
