/** Works out which files a run was asked to read. */

import { posix, resolve } from "node:path";
import { failure } from "../support/messages.js";
import { isGlob } from "../support/paths.js";
import { listFolder, statOf } from "./disk.js";
import { expandGlob } from "./glob.js";

/** Where GitHub looks for a README, and by which names. */
function findReadme(): string {
  for (const folder of [".", ".github", "docs"]) {
    const names = listFolder(folder).filter((name) => /^readme\.(md|markdown)$/i.test(name));
    const name = names.includes("README.md") ? "README.md" : names[0];
    if (name) return posix.join(folder, name);
  }
  return "README.md";
}

/** panvimdoc left its input to the shell, so `a.md b.md` in one value was two files. */
function splitAtBlanks(name: string): string[] {
  const parts = name.trim().split(/\s+/);
  return parts.length > 1 &&
    !statOf(name) &&
    parts.some((part) => statOf(part) || (isGlob(part) && expandGlob(part).length > 0))
    ? parts
    : [name];
}

/** We expand globs ourselves, since a hook, the Action and Windows have no shell that would. One adds no file that is named already. */
export function findInputs(
  given: readonly string[],
  expand: (glob: string, folder: string) => string[] = expandGlob,
): string[] {
  const names = given.length === 0 ? [findReadme()] : given.flatMap(splitAtBlanks);
  const isPattern = (name: string): boolean => isGlob(name) && !statOf(name);
  const seen = new Set(names.map((name) => resolve(name)));
  return names.flatMap((name) => {
    if (!isPattern(name)) return name;
    const matches = expand(name, ".");
    if (matches.length === 0) throw failure({ path: name }, "no file matches this glob", "read");
    return matches.filter((match) => seen.size < seen.add(resolve(match)).size);
  });
}
