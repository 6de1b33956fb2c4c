import type { VFileMessage } from "vfile-message";
import type { Outcome } from "../run/build.js";
import { plainReason } from "../run/disk.js";
import { codeOf } from "../support/messages.js";
import { cleanText, oneLine, showBidi } from "../support/text.js";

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

/** `README.md:3:5: warning: ...`, which editors can jump to. */
export function formatMessage({ file, line, column, fatal, reason }: VFileMessage): string {
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return showBidi(oneLine(`${place}: ${fatal ? "error" : "warning"}: ${reason}`));
}

export async function report({ messages, printed }: Outcome): Promise<void> {
  await print("stdout", cleanText(printed));
  await print("stderr", messages.map((message) => `${formatMessage(message)}\n`).join(""));
}
