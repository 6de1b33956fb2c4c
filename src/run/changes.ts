/** Puts the result of a run on the disk or, in a check, says that it is not there. */

import type { VFileMessage } from "vfile-message";
import { failure } from "../support/messages.js";
import { tally } from "../support/tally.js";
import type { Write } from "./disk/commit.js";
import { isCommitted, isIgnored } from "./disk/git.js";
import type { Disk } from "./disk/index.js";
import { linkTarget } from "./disk/look.js";
import { shortDiff } from "./freshness.js";
import type { Run } from "./state.js";

/** A file as it is and as it should be. */
export interface Change {
  path: string;
  /** As text, for a diff. */
  old: string | undefined;
  text: string;
  /** What to write, if not the text as UTF-8. */
  bytes?: Buffer;
  /** No generator wrote the old text, so it may be someone's only copy. */
  replacesWork?: boolean;
  /** A tags file, which can be made again at will. */
  isIndex?: boolean;
}

export interface Plan {
  changes: Change[];
  /** With `-o -`, the text to print. */
  result?: string;
  /** What is wrong in the output's folder. */
  messages?: VFileMessage[];
}

/** A checkout with CRLF needs no change for that. */
export function readOldText(path: string, disk: Disk): string | undefined {
  return disk.readOutput(path)?.toString().replaceAll("\r\n", "\n");
}

/** The first of NAME.orig, NAME.orig.2 and so on that is free, or that holds these bytes already. */
function backupOf(path: string, content: Buffer, disk: Disk): Write {
  for (let number = 1; ; number++) {
    const name = number > 1 ? `${path}.orig.${number}` : `${path}.orig`;
    const isCopy = (): boolean =>
      disk.identityOf(name) !== disk.identityOf(path) &&
      !disk.boundary.refusal(name, "write") &&
      disk.readIfPresent(name)?.equals(content) === true;
    const isFree = !disk.kindOf(name) && linkTarget(name) === undefined;
    if (isFree || isCopy()) return { path: name, content, copyOf: path };
  }
}

function reportStale({ path, old, text }: Change, run: Run): void {
  if (old !== undefined) run.printed += shortDiff(path, old, text);
  const state = old === undefined ? "missing" : "stale";
  const reason = `this file is ${state}; run the same command without --check to write it`;
  run.messages.push(failure({ path }, reason, "stale"));
}

/** Chinese and Japanese may be wrapped anywhere, so each of their characters counts as a word. */
function wordsOf(text: string): string[] {
  const spaced = text.toLowerCase().replace(/[\u3040-\u9fff]/g, " $& ");
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Counts words, in any order and case, so that a new width or layout drops nothing. */
function dropsOverHalf(old: string, text: string): boolean {
  const [words, left] = [wordsOf(old), tally(wordsOf(text))];
  let kept = 0;
  for (const [word, count] of tally(words)) kept += Math.min(count, left.get(word) ?? 0);
  return 2 * kept < words.length;
}

/** Why the old file must be kept, if it must. */
function reasonToKeep({ old, text, replacesWork, isIndex }: Change): string | undefined {
  if (isIndex || !old?.trim()) return undefined;
  if (replacesWork) return "neither panvimdoc nor panvimdoc-ts wrote the old file";
  return dropsOverHalf(old, text) ? "this run drops over half of the old file" : undefined;
}

function write(changes: readonly Change[], { request, disk, notice }: Run): void {
  const replaced = changes.flatMap((change) => {
    const [path, reason] = [change.path, reasonToKeep(change)];
    if (!reason) return [];
    const bytes = disk.readOutput(path) ?? Buffer.alloc(0);
    const isInGit = request.isAction && isCommitted(path, bytes);
    return { path, reason, backup: isInGit ? undefined : backupOf(path, bytes, disk) };
  });
  disk.commit([
    ...replaced.flatMap(({ backup }) => backup ?? []),
    ...changes.map(({ path, text, bytes }) => ({ path, content: bytes ?? text })),
  ]);
  for (const { path, reason, backup } of replaced) {
    const kept = backup ? `is kept as ${backup.path}` : "is replaced; git has it";
    notice({ path }, `${reason}, which ${kept}`, "backup");
  }
}

export function applyChanges(changes: readonly Change[], run: Run): void {
  const { check, failOnChange } = run.request;
  // Most plugins have git ignore doc/tags. No commit can hold it then, and a fresh checkout lacks it.
  const counted = changes.filter(
    ({ path, old, isIndex }) => !isIndex || (check && old !== undefined) || !isIgnored(path),
  );
  if (check) for (const change of counted) reportStale(change, run);
  else write(changes, run);
  run.changed = counted.map(({ path }) => path);
  for (const path of failOnChange && !check ? run.changed : [])
    run.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}
