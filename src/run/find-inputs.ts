/** Works out which files a run was asked to read. */

import { posix } from "node:path";
import { failure } from "../support/messages.js";
import { compareNaturally, isGlob } from "../support/paths.js";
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

function isThere(name: string, disk: Disk): boolean {
  return disk.kindOf(name) !== undefined || (isGlob(name) && disk.glob(name, ".", "read").length > 0);
}

/** Whether the blanks in a name are its own: it names files as it stands, or starts in a folder that has one. */
function isOneName(name: string, disk: Disk): boolean {
  const [, folder] = /^(\S*\s[^/]*)\//.exec(name) ?? [];
  return (folder !== undefined && disk.kindOf(folder) === "folder") || isThere(name, disk);
}

/** panvimdoc left its input to the shell, so `a.md b.md` in one value was two files. */
function splitAtBlanks(name: string, disk: Disk): string[] {
  const parts = name.trim().split(/\s+/);
  if (parts.length === 1 || disk.kindOf(name) || isOneName(name.replace(/^!/, ""), disk)) return [name];
  return parts.some((part) => isThere(part, disk)) ? parts : [name];
}

/** The files that a name stands for. A folder stands for the Markdown in it, at any depth. */
function filesOf(name: string, disk: Disk): string[] | undefined {
  const kind = disk.kindOf(name);
  if (kind === "folder")
    return disk
      .glob("**/*.{md,markdown,mdx}", name, "read")
      .sort(compareNaturally)
      .map((file) => posix.join(name, file));
  return isGlob(name) && !kind ? disk.glob(name, ".", "read") : undefined;
}

/** We expand globs ourselves, since a hook, the Action and Windows have no shell that would. One adds no file that is named already. */
export function findInputs(given: readonly string[], disk: Disk): string[] {
  const all = given.flatMap((name) => splitAtBlanks(name, disk));
  const isNegated = (name: string): boolean => name.startsWith("!") && !disk.kindOf(name);
  const wanted = all.filter((name) => !isNegated(name));
  const names = wanted.length === 0 ? [findReadme(disk)] : wanted;
  const leftOut = new Set(
    all
      .filter(isNegated)
      .flatMap((name) => filesOf(name.slice(1), disk) ?? name.slice(1))
      .map((file) => disk.identityOf(file)),
  );
  const seen = new Set(names.map((name) => disk.identityOf(name)));
  const files = names.flatMap((name) => {
    const matches = name === "-" ? undefined : filesOf(name, disk);
    if (matches?.length === 0)
      throw failure(
        { path: name },
        disk.kindOf(name) ? "this folder holds no Markdown file" : "no file matches this glob",
        "read",
      );
    return matches?.filter((match) => seen.size < seen.add(disk.identityOf(match)).size) ?? name;
  });
  const kept = files.filter((file) => !leftOut.has(disk.identityOf(file)));
  if (kept.length === 0)
    throw failure({ path: all.filter(isNegated).join(" ") }, "this leaves no file to read", "read");
  return kept;
}
