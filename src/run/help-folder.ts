/** Checks the new help against the old one, and against the other help files in its folder. */

import { basename, dirname, join, resolve } from "node:path";
import type { Warn } from "../support/messages.js";
import { automaticTagTest } from "../vim/automatic-tags.js";
import { hasFooter } from "../vim/footer.js";
import { type HelpFiles, languageFiles, startsWithUtf8, tagsOfFile } from "../vim/helptags.js";
import { scanTags } from "../vim/syntax.js";
import type { Disk } from "./disk/index.js";

/** Follows symbolic links, as Vim does. `above` holds the folders on the way, so that a loop ends. */
function listFiles(folder: string, isDeep: boolean, disk: Disk, above: readonly string[] = []): string[] {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder"
      ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`)
      : [name];
  });
}

/** The other files that `:helptags` would read. Subfolders count in a help folder, but not in, say, the home folder. */
export function readNeighbours(outputs: readonly string[], isTagsWanted: boolean, disk: Disk): HelpFiles {
  const [output = ""] = outputs;
  const folder = dirname(output);
  const own = new Set(outputs.map((path) => disk.identityOf(path)));
  return new Map(
    listFiles(folder, isTagsWanted || basename(resolve(folder)) === "doc", disk)
      .filter(
        (name) =>
          name.endsWith(languageFiles(output).ending) && !own.has(disk.identityOf(join(folder, name))),
      )
      .flatMap((name) => {
        const bytes = disk.readIfPresent(join(folder, name));
        return bytes ? [[name, bytes.toString("latin1")]] : [];
      }),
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
    const yields = clashes.length > 0 && hasFooter(bytes) ? automaticTagTest(fromBytes(bytes)) : undefined;
    const shared = clashes.filter((tag) => !yields?.(tag));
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
  const isAutomatic =
    gone.length > 0 && (hasFooter(old) || !hasFooter(help)) ? automaticTagTest(old) : undefined;
  const removed = gone.filter((tag) => !isAutomatic?.(tag));
  if (removed.length > 0)
    warn(
      { path: output },
      `this run removes ${removed.length > 1 ? "tags" : "a tag"} that the old file had: ${some(removed)}`,
      "removed-tag",
    );
}
