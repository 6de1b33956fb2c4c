import type { Node, Point } from "unist";
import { VFileMessage } from "vfile-message";
import { levenshtein } from "./packages.js";
import { printable } from "./text.js";

/** A point in one of the files that make up a document. */
export interface Place extends Point {
  path: string;
}

/** What a message is about: a node, a point, or a whole file. */
export type Subject = { position?: { start: Point; path?: string } | undefined } | Place | { path: string };

export function placeOf({ position }: Pick<Node, "position">): Place {
  return { path: position?.path ?? "", line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}

export function locate(subject: Subject): { path: string | undefined; point: Point | undefined } {
  if ("line" in subject) return { path: subject.path, point: { line: subject.line, column: subject.column } };
  if ("path" in subject) return { path: subject.path, point: undefined };
  return { path: subject.position?.path, point: subject.position?.start };
}

export function warning(subject: Subject, reason: string, ruleId: string): VFileMessage {
  const { path, point } = locate(subject);
  const message = new VFileMessage(printable(reason), { place: point, ruleId, source: "panvimdoc-ts" });
  message.file = path ?? "";
  message.fatal = false;
  return message;
}

export function severityOf({ fatal }: VFileMessage): "error" | "warning" | "notice" {
  return fatal ? "error" : fatal === false ? "warning" : "notice";
}

/** The error to throw for bad input. */
export function failure(subject: Subject, reason: string, ruleId: string): VFileMessage {
  return Object.assign(warning(subject, reason, ruleId), { fatal: true });
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Two names less the words that both start with, since a shared prefix such as `demo-` makes no names alike. */
function withoutSharedWords(one: string, other: string): [string, string] {
  let shared = 0;
  for (let at = 0; at < one.length && one[at] === other[at]; at++)
    if (/[-_.:#/]/.test(one.charAt(at))) shared = at + 1;
  return [one.slice(shared), other.slice(shared)];
}

/** How far a name is from what was typed, or infinity if it is no slip of it and no longer form. */
function slipsBetween(typed: string, name: string): number {
  const [one, other] = withoutSharedWords(typed.toLowerCase(), name.toLowerCase());
  const slips = levenshtein().distance(one, other);
  const length = one.replace(/\.\w{1,4}$|\(\)$/, "").length;
  const isSwap = slips === 2 && [...one].sort().join() === [...other].sort().join();
  const isLonger = length > 3 && other.startsWith(one) && 2 * one.length > other.length;
  return isSwap || isLonger || slips <= (length > 7 ? 2 : 1) ? slips : Number.POSITIVE_INFINITY;
}

/** The end of a message that offers the nearest of some names, if one is close. */
export function suggest(name: string, candidates: Iterable<string>, prefix = ""): string {
  let [meant, least] = ["", Number.POSITIVE_INFINITY];
  for (const candidate of candidates) {
    const slips = slipsBetween(name.slice(0, 200), candidate.slice(0, 200));
    if (slips < least) [meant, least] = [candidate, slips];
  }
  return meant === "" ? "" : `; did you mean "${prefix}${meant}"?`;
}
