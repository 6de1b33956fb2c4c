/** Puts the result of a run on the disk or, in a check, says that it is not there. */

import { failure } from "../support/messages.js";
import type { Outcome } from "./build.js";
import { plainReason, readIfPresent, writeAtomically } from "./disk.js";
import { shortDiff } from "./freshness.js";
import type { Request } from "./request.js";

/** A file as it is and as it should be. */
export interface Change {
  path: string;
  /** As text, for a diff. */
  old: string | undefined;
  text: string;
  /** What to write, if not the text as UTF-8. */
  bytes?: Buffer;
}

/** The change that gives a file some text, if it needs one. A checkout with CRLF needs none for that. */
export function changeTo(path: string, text: string, bytes?: Buffer): Change[] {
  const old = readIfPresent(path)?.toString().replaceAll("\r\n", "\n");
  return old === text ? [] : [{ path, old, text, ...(bytes && { bytes }) }];
}

export function applyChange({ path, old, text, bytes }: Change, request: Request, outcome: Outcome): void {
  if (request.check) {
    if (old !== undefined) outcome.printed += shortDiff(path, old, text);
    const state = old === undefined ? "missing" : "stale";
    outcome.messages.push(
      failure({ path }, `this file is ${state}; run the same command without --check to write it`, "stale"),
    );
  } else {
    try {
      writeAtomically(path, bytes ?? text);
    } catch (error) {
      throw failure({ path }, `cannot write this file: ${plainReason(error)}`, "write");
    }
    if (request.failOnChange)
      outcome.messages.push(failure({ path }, "this file was written; add it to the commit", "changed"));
  }
  outcome.changed.push(path);
}
