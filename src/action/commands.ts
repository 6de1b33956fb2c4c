/** What we say to a GitHub runner. A document's text is always escaped, so it never becomes a command. */

import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import type { VFileMessage } from "vfile-message";
import { cleanText, showBidi } from "../support/text.js";

function escapeData(text: string): string {
  return showBidi(cleanText(text)).replace(/[%\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

export function annotation({ file, line, column, fatal, reason }: VFileMessage): string {
  const properties = Object.entries(file ? { file, line, col: column } : {})
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${[fatal ? "error" : "warning", properties.join(",")].join(" ").trimEnd()}::${escapeData(reason)}\n`;
}

/** Text for the log, in which the runner is told to look for no commands. */
export function plainLog(text: string): string {
  const token = randomUUID();
  // The prefix keeps a line from starting with `::` for any reader of the log.
  const lines = showBidi(cleanText(text)).trimEnd().replace(/^/gm, "| ");
  return `::stop-commands::${token}\n${lines}\n::${token}::\n`;
}

export function setOutput(name: string, value: string): void {
  const file = process.env.GITHUB_OUTPUT;
  if (!file) return;
  const delimiter = randomUUID();
  appendFileSync(
    file,
    /[\r\n]/.test(value) ? `${name}<<${delimiter}\n${value}\n${delimiter}\n` : `${name}=${value}\n`,
  );
}
