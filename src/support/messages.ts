import { closest, distance } from "fastest-levenshtein";
import type { Node, Point } from "unist";
import { VFileMessage } from "vfile-message";
import { printable } from "./text.js";

/** A point in one of the files that make up a document. */
export interface Place extends Point {
  path: string;
}

/** What a message is about: a node, a point, or a whole file. */
export type Subject = { position?: { start: Point; path?: string } | undefined } | Place | { path: string };

export type Warn = (subject: Subject, reason: string, ruleId: string) => VFileMessage;

export function placeOf({ position }: Pick<Node, "position">): Place {
  return { path: position?.path ?? "", line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}

function locate(subject: Subject): { path: string | undefined; point: Point | undefined } {
  if ("line" in subject) return { path: subject.path, point: { line: subject.line, column: subject.column } };
  if ("path" in subject) return { path: subject.path, point: undefined };
  return { path: subject.position?.path, point: subject.position?.start };
}

function warning(subject: Subject, reason: string, ruleId: string): VFileMessage {
  const { path, point } = locate(subject);
  const message = new VFileMessage(printable(reason), { place: point, ruleId, source: "panvimdoc-ts" });
  message.file = path ?? "";
  message.fatal = false;
  return message;
}

/** Returns the function that adds a warning to a list. */
export function warnTo(messages: VFileMessage[]): Warn {
  return (subject, reason, ruleId) => {
    const message = warning(subject, reason, ruleId);
    messages.push(message);
    return message;
  };
}

/** Something to know that is no fault, so `--strict` lets it pass. */
export function notice(subject: Subject, reason: string, ruleId: string): VFileMessage {
  const message = warning(subject, reason, ruleId);
  message.fatal = undefined;
  return message;
}

export function severityOf({ fatal }: VFileMessage): "error" | "warning" | "notice" {
  return fatal ? "error" : fatal === false ? "warning" : "notice";
}

/** The error to throw for bad input. */
export function failure(subject: Subject, reason: string, ruleId: string): VFileMessage {
  const message = warning(subject, reason, ruleId);
  message.fatal = true;
  return message;
}

/** `README.md:3:5`, for a message that names a second place. */
export function describePlace(subject: Subject): string {
  const { path, point } = locate(subject);
  return [path, point?.line, point?.column].filter(Boolean).join(":");
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The end of a message that offers the nearest of some names, if that is near: within a few slips, or the same but for an end. */
export function suggest(name: string, candidates: Iterable<string>, prefix = ""): string {
  const names = [...candidates];
  if (names.length === 0) return "";
  const typed = name.slice(0, 200);
  const nearest = closest(typed, names);
  const isPart = (other: string): boolean =>
    Math.min(typed.length, other.length) > 3 &&
    (other.includes(typed) || (typed.includes(other) && 2 * other.length > typed.length));
  const slips = Math.ceil(typed.replace(/^-+|\.\w+$/g, "").length / 3);
  const meant = distance(typed.toLowerCase(), nearest.toLowerCase()) <= slips ? nearest : names.find(isPart);
  return meant === undefined ? "" : `; did you mean "${prefix}${meant}"?`;
}

/** Passes find faults in their own order. A reader wants them file by file, from the top. */
export function sortByPlace(messages: VFileMessage[]): void {
  const order = new Map(
    [...new Set(messages.map((message) => message.file))].map((file, index) => [file, index]),
  );
  const rank = (message: VFileMessage): number => order.get(message.file) ?? 0;
  messages.sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}
