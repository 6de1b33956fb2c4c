/** Works out which files a run was asked to read. */

import { posix } from "node:path";
import { listFolder, statOf } from "./disk.js";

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
  return !statOf(name) && parts.some((part) => statOf(part)) ? parts : [name];
}

export function findInputs(names: readonly string[]): string[] {
  return names.length === 0 ? [findReadme()] : names.flatMap(splitAtBlanks);
}
