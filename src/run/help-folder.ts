/** Checks the new help against the old one, and against the other help files in its folder. */

import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Warn } from "../support/messages.js";
import { automaticTags } from "../vim/automatic-tags.js";
import { hasFooter } from "../vim/footer.js";
import { type HelpFiles, languageFiles, startsWithUtf8, tagsOfFile } from "../vim/helptags.js";
import { scanTags } from "../vim/syntax.js";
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
export function readNeighbours(outputs: readonly string[], isTagsWanted: boolean): HelpFiles {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const isHelpFolder = isTagsWanted || basename(resolve(folder)) === "doc";
  const names = listHelpFiles(folder, languageFiles(output).ending, isHelpFolder);
  return new Map(
    names
      .filter((name) => !outputs.some((each) => isSameFile(join(folder, name), each)))
      .map((name) => [name, readFileSync(join(folder, name), "latin1")]),
  );
}

export function fromBytes(tag: string): string {
  return Buffer.from(tag, "latin1").toString();
}

export function tagsOfFiles(files: HelpFiles): Set<string> {
  return new Set([...files.values()].flatMap(tagsOfFile).map(fromBytes));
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

export function warnOfClashes(output: string, help: string, neighbours: HelpFiles, warn: Warn): void {
  const own = new Map(neighbours.size > 0 ? scanTags(help).map(({ name, line }) => [name, line + 1]) : []);
  for (const [name, bytes] of neighbours) {
    const clashes = tagsOfFile(bytes)
      .map(fromBytes)
      .filter((tag) => own.has(tag));
    // An automatic tag there will yield the next time that file is written.
    const yielding = clashes.length > 0 && hasFooter(bytes) ? automaticTags(fromBytes(bytes)) : undefined;
    const shared = clashes.filter((tag) => !yielding?.has(tag));
    if (shared.length === 0) continue;
    const place = { path: output, line: own.get(shared[0] as string) ?? 1, column: 1 };
    warn(
      place,
      `${join(dirname(output), name)} also defines ${some(shared)}, so :helptags will report E154`,
      "duplicate-tag",
    );
  }
}

export function warnOfMixedEncodings(output: string, neighbours: HelpFiles, warn: Warn): void {
  const reason = `this first line is not ASCII and that of ${output} is, so :helptags will stop with E670`;
  for (const [name, bytes] of neighbours)
    if (startsWithUtf8(bytes))
      warn({ path: join(dirname(output), name), line: 1, column: 1 }, reason, "mixed-encodings");
}

/** `kept` are the tags that other files in the folder have. */
export function warnOfRemovedTags(
  output: string,
  help: string,
  old: string,
  kept: ReadonlySet<string>,
  warn: Warn,
): void {
  const own = new Set(scanTags(help).map(({ name }) => name));
  const gone = [...new Set(scanTags(old).map(({ name }) => name))].filter(
    (tag) => !own.has(tag) && !kept.has(tag),
  );
  // Where the new file has no footer, neither would an old one of ours.
  const automatic = gone.length > 0 && (hasFooter(old) || !hasFooter(help)) ? automaticTags(old) : undefined;
  const removed = gone.filter((tag) => !automatic?.has(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag",
    );
}
