import type { VFileMessage } from "vfile-message";
import type { Outcome } from "../run/build.js";
import { cleanText, oneLine } from "../text.js";

/** `README.md:3:5: warning: ...`, which editors can jump to. */
export function formatMessage({ file, line, column, fatal, reason }: VFileMessage): string {
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return oneLine(`${place}: ${fatal ? "error" : "warning"}: ${reason}`);
}

export function report({ messages, printed }: Outcome): void {
  if (printed) process.stdout.write(cleanText(printed));
  if (messages.length > 0)
    process.stderr.write(messages.map((message) => `${formatMessage(message)}\n`).join(""));
}
