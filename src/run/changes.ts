/** Puts the result of a run on the disk or, in a check, says that it is not there. */

import { notice } from "../rules/warnings.js";
import { failure } from "../support/messages.js";
import { tally } from "../support/tally.js";
import type { Write } from "./disk/commit.js";
import { isCommitted, isIgnored } from "./disk/git.js";
import type { Disk } from "./disk/index.js";
import { shortDiff } from "./freshness.js";
import type { Outcome } from "./outcome.js";
import type { Request } from "./request.js";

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
      !disk.refusal(name, "write") &&
      disk.readIfPresent(name)?.equals(content) === true;
    if (!disk.isTaken(name) || isCopy()) return { path: name, content, copyOf: path };
  }
}

function reportStale({ path, old, text }: Change, outcome: Outcome): void {
  if (old !== undefined) outcome.printed += shortDiff(path, old, text);
  const state = old === undefined ? "missing" : "stale";
  outcome.messages.push(
    failure({ path }, `this file is ${state}; run the same command without --check to write it`, "stale"),
  );
}

/** Chinese and Japanese may be wrapped anywhere, so each of their characters counts as a word. */
function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/[\u3040-\u9fff]/g, " $& ")
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Counts words, in any order and case, so that a new width or layout drops nothing. */
function dropsOverHalf(old: string, text: string): boolean {
  const left = tally(wordsOf(text));
  const words = wordsOf(old);
  const dropped = words.filter((word) => {
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count <= 0;
  });
  return 2 * dropped.length > words.length;
}

/** Why the old file must be kept, if it must. */
function reasonToKeep({ old, text, replacesWork, isIndex }: Change): string | undefined {
  if (isIndex || !old?.trim()) return undefined;
  if (replacesWork) return "neither panvimdoc nor panvimdoc-ts wrote the old file";
  return dropsOverHalf(old, text) ? "this run drops over half of the old file" : undefined;
}

function write(changes: readonly Change[], request: Request, disk: Disk, { messages }: Outcome): void {
  const replaced = changes
    .map((change) => ({ path: change.path, reason: reasonToKeep(change) }))
    .filter(({ reason }) => reason);
  const backups = replaced.map(({ path }) => {
    const bytes = disk.readOutput(path) ?? Buffer.alloc(0);
    return request.isAction && isCommitted(path, bytes) ? undefined : backupOf(path, bytes, disk);
  });
  disk.commit([
    ...backups.filter((backup) => backup !== undefined),
    ...changes.map(({ path, text, bytes }) => ({ path, content: bytes ?? text })),
  ]);
  for (const [index, { path, reason }] of replaced.entries()) {
    const kept = backups[index] ? `is kept as ${backups[index].path}` : "is replaced; git has it";
    messages.push(notice({ path }, `${reason}, which ${kept}`, "backup"));
  }
}

export function applyChanges(
  changes: readonly Change[],
  request: Request,
  disk: Disk,
  outcome: Outcome,
): void {
  // Most plugins have git ignore doc/tags. No commit can hold it then, and a fresh checkout lacks it.
  const isIgnoredIndex = ({ path, isIndex }: Change): boolean => isIndex === true && isIgnored(path);
  const counted = changes.filter(
    (change) => !isIgnoredIndex(change) || (request.check && change.old !== undefined),
  );
  if (request.check) for (const change of counted) reportStale(change, outcome);
  else write(changes, request, disk, outcome);
  outcome.changed = counted.map(({ path }) => path);
  for (const path of request.failOnChange && !request.check ? outcome.changed : [])
    outcome.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
}
