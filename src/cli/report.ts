import { fstatSync } from "node:fs";
import type { VFileMessage } from "vfile-message";
import { plainReason } from "../run/disk/errors.js";
import { writeWhole } from "../run/disk/streams.js";
import { type Run, reasonWithId } from "../run/state.js";
import { codeOf, severityOf } from "../support/messages.js";
import { cleanText, oneLine, printable } from "../support/text.js";

/** Node's own stream for a file takes a short write, as into a disk that fills up, for a whole one. */
async function write(name: "stdout" | "stderr", text: string): Promise<void> {
  const descriptor = name === "stdout" ? 1 : 2;
  const stats = fstatSync(descriptor);
  if (stats.isFile() || stats.isBlockDevice()) return writeWhole(descriptor, text);
  const stream = process[name];
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}

/** Resolves once the whole text is out. A reader that has seen enough, such as `head`, is no failure. */
export async function print(name: "stdout" | "stderr", text: string): Promise<void> {
  try {
    if (text !== "") await write(name, text);
  } catch (error) {
    if (name === "stderr" || codeOf(error) === "EPIPE" || codeOf(error) === "ERR_STREAM_DESTROYED") return;
    throw new Error(`cannot write to standard output: ${plainReason(error)}`);
  }
}

/** A line for standard error, which a file's name cannot break or make a terminal act on. */
function lineOf(text: string): string {
  return oneLine(printable(text));
}

export function say(text: string): Promise<void> {
  return print("stderr", `panvimdoc-ts: ${lineOf(text)}\n`);
}

/** `README.md:3:5: warning: ...`, which editors can jump to. */
export function formatMessage(message: VFileMessage): string {
  const { file, line, column } = message;
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return lineOf(`${place}: ${severityOf(message)}: ${reasonWithId(message)}`);
}

/** A GitHub runner takes a line that starts with `::` for a command. With `./` before it, a path means the same. */
function withoutCommands(text: string): string {
  return text.replace(/^(?=[^\S\n]*::)/gm, "./");
}

export async function report({ shownMessages: messages, printed, result }: Run): Promise<void> {
  await print("stdout", withoutCommands(cleanText(printed)) + cleanText(result));
  await print("stderr", withoutCommands(messages.map((message) => `${formatMessage(message)}\n`).join("")));
}

/** What a run that succeeded did to the files. */
export function summaryOf({ changed, paths }: Run): string {
  const named = (names: readonly string[]): string =>
    names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(" and ");
  return changed.length > 0
    ? `wrote ${named(changed)}`
    : `nothing to write: ${named(paths)} ${paths.length > 1 ? "are" : "is"} up to date`;
}
