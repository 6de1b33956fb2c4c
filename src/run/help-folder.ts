/** Checks the new help against the old one, and against the other help files in its folder. */

import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Warn } from "../support/messages.js";
import { automaticTags } from "../vim/automatic-tags.js";
import { type HelpFiles, languageFiles, startsWithUtf8, tagsOfFile } from "../vim/helptags.js";
import { scanTags } from "../vim/syntax.js";
import { footer } from "../write/vimdoc/index.js";
import { isReadable, isSameFile, listFolder, realPath, statOf } from "./disk.js";

/** Follows symbolic links, as Vim does. `above` holds the real folders on the way, so that a loop ends. */
function listHelpFiles(
  folder: string,
  ending: string,
  isDeep: boolean,
  above: readonly string[] = [],
): string[] {
  const real = realPath(resolve(folder));
  if (above.includes(real)) return [];
  return listFolder(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    if (isDeep && statOf(path)?.isDirectory())
      return listHelpFiles(path, ending, isDeep, [...above, real]).map((inner) => `${name}/${inner}`);
    return name.endsWith(ending) && isReadable(path) ? [name] : [];
  });
}

/** The other files that `:helptags` would read. Subfolders count in a help folder, but not in, say, the home folder. */
export function readNeighbours(output: string, isTagsWanted: boolean): HelpFiles {
  const folder = dirname(output);
  const isHelpFolder = isTagsWanted || basename(resolve(folder)) === "doc";
  const names = listHelpFiles(folder, languageFiles(output).ending, isHelpFolder);
  return new Map(
    names
      .filter((name) => !isSameFile(join(folder, name), output))
      .map((name) => [name, readFileSync(join(folder, name), "latin1")]),
  );
}

function fromBytes(tag: string): string {
  return Buffer.from(tag, "latin1").toString();
}

export function tagsOfFiles(files: HelpFiles): Set<string> {
  return new Set([...files.values()].flatMap(tagsOfFile).map(fromBytes));
}

function isOurs(help: string): boolean {
  return help.includes(`\n${footer}\n`);
}

/** A few of many names. */
function some(names: readonly string[]): string {
  const rest = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return (
    names
      .slice(0, 5)
      .map((name) => `"${name}"`)
      .join(", ") + rest
  );
}

/** Returns the tags that the neighbours define. */
export function checkFolder(
  output: string,
  help: string,
  old: string | undefined,
  neighbours: HelpFiles,
  warn: Warn,
): Set<string> {
  const own = new Map(scanTags(help).map(({ name, line }) => [name, line + 1]));
  const theirs = new Set<string>();
  for (const [name, bytes] of neighbours) {
    const path = join(dirname(output), name);
    const tags = tagsOfFile(bytes).map(fromBytes);
    for (const tag of tags) theirs.add(tag);
    // An automatic tag there will yield the next time that file is written.
    const clashes = tags.filter((tag) => own.has(tag));
    const yielding = clashes.length > 0 && isOurs(bytes) ? automaticTags(fromBytes(bytes)) : undefined;
    const shared = clashes.filter((tag) => !yielding?.has(tag));
    if (shared.length > 0) {
      const place = { path: output, line: own.get(shared[0] as string) ?? 1, column: 1 };
      warn(place, `${path} also defines ${some(shared)}, so :helptags will report E154`, "duplicate-tag");
    }
    if (startsWithUtf8(bytes)) {
      const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
      warn({ path, line: 1, column: 1 }, reason, "mixed-encodings");
    }
  }
  const gone = [...new Set(scanTags(old ?? "").map((tag) => tag.name))].filter(
    (tag) => !own.has(tag) && !theirs.has(tag),
  );
  // Where the new file has no footer, neither would an old one of ours.
  const automatic = old && gone.length > 0 && (isOurs(old) || !isOurs(help)) ? automaticTags(old) : undefined;
  const removed = gone.filter((tag) => !automatic?.has(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag",
    );
  return theirs;
}
