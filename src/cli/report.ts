import type { VFileMessage } from "vfile-message";
import { plainReason } from "../run/disk/errors.js";
import type { Outcome } from "../run/outcome.js";
import { codeOf, severityOf } from "../support/messages.js";
import { cleanText, oneLine, printable } from "../support/text.js";

/** Resolves once the text is out, so that the process may exit. A reader that has seen enough, such as `head`, is no failure. */
export function print(name: "stdout" | "stderr", text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    if (text === "") return resolve();
    const stream = process[name];
    if (stream.listenerCount("error") === 0) stream.on("error", () => {});
    stream.write(text, (error) => {
      if (
        !error ||
        name === "stderr" ||
        codeOf(error) === "EPIPE" ||
        codeOf(error) === "ERR_STREAM_DESTROYED"
      )
        resolve();
      else reject(new Error(`cannot write to standard output: ${plainReason(error)}`));
    });
  });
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
  const { file, line, column, reason } = message;
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return lineOf(`${place}: ${severityOf(message)}: ${reason}`);
}

export async function report({ messages, printed }: Pick<Outcome, "messages" | "printed">): Promise<void> {
  await print("stdout", cleanText(printed));
  await print("stderr", messages.map((message) => `${formatMessage(message)}\n`).join(""));
}

/** What a run that succeeded did to the files. */
export function summaryOf({ changed, paths }: Outcome): string {
  const named = (names: readonly string[]): string =>
    names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(" and ");
  return changed.length > 0
    ? `wrote ${named(changed)}`
    : `nothing to write: ${named(paths)} ${paths.length > 1 ? "are" : "is"} up to date`;
}
